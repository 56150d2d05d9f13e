<!-- Protocol Buffers, after the language specifications of proto2, proto3 and the editions. -->
<lexer>
  <config>
    <name>Protocol Buffer</name>
    <alias>protobuf</alias>
    <alias>proto</alias>
    <filename>*.proto</filename>
    <linguist>Protocol Buffer</linguist>
  </config>
  <rules>
    <state name="root">
      <rule><include state="blanks"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="(?:syntax|edition)(?=\s*=\s*[&quot;'])"><token type="KeywordNamespace"/></rule>
      <!-- No word is reserved: whatever stands before a field number is a name. -->
      <rule pattern="[A-Za-z_]\w*(?=\s*=)"><token type="NameAttribute"/></rule>
      <rule pattern="(package)(\s+)(\.?[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(import)([ \t]+)(public|weak|option)\b"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="import\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(message|enum|service|extend|group)(\s+)(\.?[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(oneof)(\s+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="(rpc)(\s+)([A-Za-z_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:message|enum|service|extend|oneof)(?=\s*/[/*])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:export|local)(?=\s+(?:message|enum)\b)"><token type="Keyword"/></rule>
      <!-- A key in an option's message value. -->
      <rule pattern="[A-Za-z_]\w*(?=[ \t]*:)"><token type="NameAttribute"/></rule>
      <rule pattern="[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)+"><token type="Name"/></rule>
      <rule pattern="(?:extensions|max|option|optional|repeated|required|reserved|returns|stream|to)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:bool|bytes|double|fixed32|fixed64|float|int32|int64|map|sfixed32|sfixed64|sint32|sint64|string|uint32|uint64)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:false|inf|nan|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="[-+=]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{}&lt;>,;:./]"><token type="Punctuation"/></rule>
    </state>
    <state name="blanks">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="literals">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double-quoted"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single-quoted"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?[fF]?|[0-9]+(?:[eE][-+]?[0-9]+[fF]?|[fF])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[0-7]+\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:[xX][0-9A-Fa-f]{1,2}|[0-7]{1,3}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.?)"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="double-quoted">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="single-quoted">
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
