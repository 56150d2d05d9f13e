<!-- Smali, the assembly of the Dalvik virtual machine, after the "Dalvik bytecode" and "Dalvik executable format"
     references. -->
<lexer>
  <config>
    <name>Smali</name>
    <alias>smali</alias>
    <filename>*.smali</filename>
    <mime_type>text/smali</mime_type>
    <linguist>Smali</linguist>
  </config>
  <rules>
    <!-- The start of a line. -->
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\.(?:end[ \t]+|restart[ \t]+)?[a-z][-a-z]*"><token type="Keyword"/><push state="operands"/></rule>
      <!-- An element of an annotation. -->
      <rule pattern="[\p{L}_$][-\w$]*(?=[ \t]*=)"><token type="NameAttribute"/><push state="operands"/></rule>
      <rule pattern="[a-z][-a-z0-9]*(?:/[a-z0-9]+)?"><token type="NameBuiltin"/><push state="operands"/></rule>
      <rule><push state="operands"/></rule>
    </state>
    <state name="operands">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:\\u.{4}|\\.|[^\\'\n])'"><token type="LiteralStringChar"/></rule>
      <rule pattern="(&lt;(?:cl)?init>|[\p{L}_$][-\w$]*)(\()"><bygroups><token type="NameFunction"/><token type="Punctuation"/></bygroups><push state="parameters"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parameters"/></rule>
      <rule pattern="([\p{L}_$][-\w$]*)(:)(?=[\[A-Z])"><bygroups><token type="NameVariable"/><token type="Punctuation"/></bygroups></rule>
      <!-- After the name of a local, a colon brings in its type. -->
      <rule pattern='(?&lt;="):'><token type="Punctuation"/></rule>
      <rule pattern=":[\w$]+"><token type="NameLabel"/></rule>
      <rule><include state="class"/></rule>
      <rule pattern="\[*[VZBSCIJFD](?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="[vp][0-9]+\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?:
        abstract|annotation|blacklist|bridge|build|constructor|declared-synchronized|enum|final|greylist|interface
        |native|private|protected|public|runtime|static|strictfp|synchronized|synthetic|system|transient|varargs
        |volatile|whitelist
      )\b|\.(?:enum|subannotation)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:false|null|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="-?0[xX][0-9A-Fa-f]+[LlSsTt]?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="-?(?:[0-9]+\.[0-9]*(?:[eE][-+]?[0-9]+)?[fFdD]?|[0-9]+[fFdD]|(?:Infinity|NaN)[fF]?)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-?[0-9]+[LlSsTt]?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_$][-\w$]*"><token type="Name"/></rule>
      <rule pattern="->|\.\.|[{},:@)\[]"><token type="Punctuation"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
    </state>
    <state name="class">
      <rule pattern="(\[*L)((?:[-\w$]+/)*)([-\w$]+)(;)"><bygroups><token type="KeywordType"/><token type="NameNamespace"/><token type="NameClass"/><token type="Punctuation"/></bygroups></rule>
    </state>
    <!-- The types of a signature run together: (I[JLjava/lang/String;)V. -->
    <state name="parameters">
      <rule><include state="class"/></rule>
      <rule pattern="\[*[VZBSCIJFD]"><token type="KeywordType"/></rule>
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|[btnfr&quot;'\\])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
