<lexer>
  <config>
    <name>Smithy</name>
    <alias>smithy</alias>
    <filename>*.smithy</filename>
    <linguist>Smithy</linguist>
  </config>
  <rules>
    <!-- The Smithy IDL, versions 1.0 and 2.0. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="///.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="text-block"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\$[A-Za-z_]\w*(?=[ \t]*:)"><token type="KeywordDeclaration"/></rule>
      <!-- A member whose target comes from a resource or a mixin. -->
      <rule pattern="\$[A-Za-z_]\w*"><token type="NameAttribute"/></rule>
      <rule pattern="@[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*(?:#[A-Za-z_]\w*)?(?:\$[A-Za-z_]\w*)?"><token type="NameDecorator"/></rule>
      <!-- Keywords are not reserved, so a word before a colon is a member or a key. -->
      <rule pattern="[A-Za-z_]\w*(?=[ \t]*:)"><token type="NameAttribute"/></rule>
      <rule pattern="(namespace|use)([ \t]+)([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*(?:#[A-Za-z_]\w*)?(?:\$[A-Za-z_]\w*)?)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(metadata)([ \t]+)(\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="(?x)((?:
        apply|bigDecimal|bigInteger|blob|boolean|byte|document|double|enum|float|intEnum|integer|list|long|map
        |operation|resource|service|set|short|string|structure|timestamp|union))([ \t]+)([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*(?:\#[A-Za-z_]\w*)?(?:\$[A-Za-z_]\w*)?)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:for|with)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:BigDecimal|BigInteger|Blob|Document|(?:Primitive)?(?:Boolean|Byte|Double|Float|Integer|Long|Short)|String|Timestamp|Unit)\b"><token type="KeywordType"/></rule>
      <rule pattern="-?[0-9]+(?:\.[0-9]+(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-?[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Z][A-Z0-9_]+\b(?![.#$])"><token type="NameConstant"/></rule>
      <rule pattern="[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*(?:#[A-Za-z_]\w*)?(?:\$[A-Za-z_]\w*)?"><token type="NameClass"/></rule>
      <rule pattern=":?="><token type="Operator"/></rule>
      <rule pattern="[(){}\[\],:]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="text-block">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|"'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u[0-9a-fA-F]{4}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
    </state>
  </rules>
</lexer>
