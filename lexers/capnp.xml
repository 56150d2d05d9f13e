<lexer>
  <config>
    <name>Cap'n Proto</name>
    <alias>capnp</alias>
    <alias>capnproto</alias>
    <filename>*.capnp</filename>
    <linguist>Cap'n Proto</linguist>
  </config>
  <rules>
    <!-- The Cap'n Proto schema language. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="`.*"><token type="LiteralStringBacktick"/></rule>
      <rule pattern='0x"[0-9a-fA-F\s]*"?'><token type="LiteralNumberHex"/></rule>
      <!-- Keywords are not reserved: any word before an ordinal names a member. -->
      <rule pattern="([A-Za-z_]\w*)([ \t]*)(@[0-9]+)(?=[ \t]*[(\[])"><bygroups><token type="NameFunction"/><token type="TextWhitespace"/><token type="NameDecorator"/></bygroups></rule>
      <rule pattern="([A-Za-z_]\w*)([ \t]*)(@[0-9]+)\b"><bygroups><token type="NameAttribute"/><token type="TextWhitespace"/><token type="NameDecorator"/></bygroups></rule>
      <rule pattern="@(?:0[xX][0-9a-fA-F]+|[0-9]+)!?"><token type="NameDecorator"/></rule>
      <rule pattern="\$\.?[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*|\$"><token type="NameDecorator"/></rule>
      <rule pattern="((?:enum|interface|struct))(\s+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(const)(\s+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="(annotation)(\s+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameDecorator"/></bygroups></rule>
      <rule pattern="(?:embed|import|using)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:extends|group|stream|union)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|void|inf|nan)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:AnyList|AnyPointer|AnyStruct|Bool|Capability|Data|Float32|Float64|U?Int(?:8|16|32|64)|List|Text|Void)\b"><token type="KeywordType"/></rule>
      <rule pattern="0[xX][0-9a-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[0-7]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Z]\w*"><token type="NameClass"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="->|[-=*]"><token type="Operator"/></rule>
      <rule pattern="[(){}\[\],;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[0-9a-fA-F]{2}|[0-7]{1,3}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
