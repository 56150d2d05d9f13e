<!-- MIPS assembly, after "MIPS32 Architecture for Programmers" and the assembler syntax of SPIM, MARS and GNU as. -->
<lexer>
  <config>
    <name>MIPS</name>
    <alias>mips</alias>
    <filename>*.mips</filename>
    <filename>*.MIPS</filename>
  </config>
  <rules>
    <!-- The first word of a statement is an instruction, a pseudo-instruction or a macro. -->
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#(?:define|elif|else|endif|if|ifdef|ifndef|include|undef)\b.*"><token type="CommentPreproc"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="([\w.$]+)([ \t]*)(:)"><bygroups><token type="NameLabel"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="([\p{L}_.$][\w.$]*)([ \t]*)(=)"><bygroups><token type="NameConstant"/><token type="TextWhitespace"/><token type="Operator"/></bygroups><push state="operands"/></rule>
      <rule pattern="(\.macro)([ \t]+)([\p{L}_.$][\w.$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="operands"/></rule>
      <rule pattern="\.[\w.]+"><token type="KeywordDeclaration"/><push state="operands"/></rule>
      <rule pattern="[\p{L}_][\w.]*"><token type="Keyword"/><push state="operands"/></rule>
      <rule><push state="operands"/></rule>
    </state>
    <state name="comments">
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="operands">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+|\\\n"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:\\(?:[0-7]{1,3}|.)|[^\\\n])'?"><token type="LiteralStringChar"/></rule>
      <rule pattern="\$(?:[0-9]{1,2}|zero|at|v[01]|a[0-7]|t[0-9]|s[0-8]|kt?[01]|[gsf]p|ra|[fw][0-9]{1,2}|fcc[0-7]|ac[0-3]|hi|lo|pc)\b"><token type="NameBuiltin"/></rule>
      <!-- Relocations, as against the parameters of a macro. -->
      <rule pattern="(?x)%(?:
        call16|call_hi|call_lo|dtprel_hi|dtprel_lo|got|got_disp|got_hi|got_lo|got_ofst|got_page|gottprel|gp_rel|hi
        |higher|highest|lo|neg|pcrel_hi|pcrel_lo|tlsgd|tlsldm|tprel_hi|tprel_lo
      )\b"><token type="OperatorWord"/></rule>
      <rule pattern="[%\\][\p{L}_]\w*"><token type="NameVariable"/></rule>
      <rule pattern="@\w+"><token type="NameAttribute"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[0-9]+[bf]\b"><token type="NameLabel"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]*(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_.$][\w.$]*"><token type="Name"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},:\\@]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|x[0-9A-Fa-f]+|[bfnrt&quot;'\\])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
