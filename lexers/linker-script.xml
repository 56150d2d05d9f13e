<!-- Linker scripts and version scripts, after the "Scripts" chapter of the GNU ld manual. -->
<lexer>
  <config>
    <name>Linker Script</name>
    <alias>linker-script</alias>
    <alias>ld</alias>
    <filename>*.ld</filename>
    <filename>*.lds</filename>
    <filename>*.lds.S</filename>
    <filename>*.ldscript</filename>
    <filename>ld.script</filename>
    <linguist>Linker Script</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+|\\\n"><token type="TextWhitespace"/></rule>
      <rule pattern="/DISCARD/"><token type="Keyword"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <!-- Scripts often pass through the C preprocessor. -->
      <rule pattern="#[ \t]*(?:define|elif|else|endif|error|if|ifdef|ifndef|include|pragma|undef)\b(?:[^/\n]|/(?![*/]))*"><token type="CommentPreproc"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='"[^"\n]*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="((?:GROUP|INPUT|OUTPUT|OUTPUT_ARCH|OUTPUT_FORMAT|SEARCH_DIR|STARTUP|TARGET))([ \t]*)(\()"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="files"/></rule>
      <rule pattern='(INCLUDE)([ \t]+)([^\s";]+)'><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(?x)(?:
        AFTER|ALIGN_WITH_INPUT|ASSERT|AS_NEEDED|AT|BEFORE|CONSTRUCTORS|CREATE_OBJECT_SYMBOLS|ENTRY|EXCLUDE_FILE
        |EXTERN|FILEHDR|FILL|FLAGS|FORCE_COMMON_ALLOCATION|FORCE_GROUP_ALLOCATION|GROUP|HIDDEN|INCLUDE
        |INHIBIT_COMMON_ALLOCATION|INPUT|INPUT_SECTION_FLAGS|INSERT|KEEP|LD_FEATURE|MEMORY|NOCROSSREFS|NOCROSSREFS_TO
        |ONLY_IF_RO|ONLY_IF_RW|OUTPUT|OUTPUT_ARCH|OUTPUT_FORMAT|OVERLAY|PHDRS|PROVIDE|PROVIDE_HIDDEN|REGION_ALIAS
        |REVERSE|SEARCH_DIR|SECTIONS|SORT|SORT_BY_ALIGNMENT|SORT_BY_INIT_PRIORITY|SORT_BY_NAME|SORT_NONE|STARTUP
        |SUBALIGN|TARGET|VERSION|extern
      )\b|(?:global|local)(?=:)"><token type="Keyword"/></rule>
      <rule pattern="(?:ASCIZ|BYTE|COPY|DSECT|INFO|LONG|NOLOAD|QUAD|READONLY|SHORT|SQUAD|TYPE)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:
        ABSOLUTE|ADDR|ALIGN|ALIGNOF|BLOCK|CONSTANT|DATA_SEGMENT_ALIGN|DATA_SEGMENT_END|DATA_SEGMENT_RELRO_END
        |DEFINED|LENGTH|LOADADDR|LOG2CEIL|MAX|MIN|NEXT|ORIGIN|SEGMENT_START|SIZEOF|SIZEOF_HEADERS
      )\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:COMMON|MAXPAGESIZE|COMMONPAGESIZE|(?:PT|SHF|SHT)_[A-Z_]+)\b"><token type="NameConstant"/></rule>
      <rule pattern="(?:0[xX]|\$)[0-9A-Fa-f]+[KkMm]?\b|[0-9][0-9A-Fa-f]*[hH]\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[01]+[bB]\b"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:0[0-7]+|[0-7]+[oO])\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+[KkMmdD]?"><token type="LiteralNumberInteger"/></rule>
      <!-- A section name, which may hold wildcards; a lone dot is the location counter. -->
      <rule pattern="\.[\w$][-\w.$*?]*"><token type="NameLabel"/></rule>
      <rule pattern="\."><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="[\p{L}_$][\w.$]*"><token type="Name"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:@\\]"><token type="Punctuation"/></rule>
    </state>
    <!-- File and format names need no quotes. -->
    <state name="files">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(AS_NEEDED)([ \t]*)(\()"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="files"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"[^"\n]*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern='[^\s(),"]+'><token type="LiteralString"/></rule>
      <rule pattern="[,(]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
