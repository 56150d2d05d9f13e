<!-- Turtle and TriG, after the W3C recommendations RDF 1.1 Turtle and TriG and the triple terms of RDF 1.2. -->
<lexer>
  <config>
    <name>Turtle</name>
    <alias>turtle</alias>
    <alias>trig</alias>
    <filename>*.ttl</filename>
    <filename>*.trig</filename>
    <mime_type>text/turtle</mime_type>
    <mime_type>application/x-turtle</mime_type>
    <linguist>Turtle</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="@(?:prefix|base|version)\b"><token type="Keyword"/></rule>
      <rule><include state="term"/></rule>
      <rule pattern="(?i:prefix|base|version|graph)\b"><token type="Keyword"/></rule>
      <rule pattern="&lt;&lt;\(?|\)?>>|\{\||\|\}|[.,;()\[\]{}~]"><token type="Punctuation"/></rule>
      <rule pattern="[\w-]+"><token type="Name"/></rule>
    </state>
    <!-- What SPARQL shares. -->
    <state name="term">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='&lt;[^\s&lt;>"{}|^`]*>'><token type="NameLabel"/></rule>
      <rule pattern="_:\w(?:\.*[\w-])*"><token type="NameVariable"/></rule>
      <!-- A name may hold dots but not end in one. -->
      <rule pattern="((?:\p{L}(?:\.*[\w\u00B7-]){0,63})?)(:)((?:(?:[\w:\u00B7-]|%[0-9A-Fa-f]{2}|\\[^\s\w]|\\_)(?:\.*(?:[\w:\u00B7-]|%[0-9A-Fa-f]{2}|\\[^\s\w]|\\_))*)?)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="NameTag"/></bygroups></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="long-double"/></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><push state="long-single"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="@[A-Za-z]+(?:--?[A-Za-z0-9]+)*"><token type="NameDecorator"/></rule>
      <rule pattern="\^\^"><token type="Operator"/></rule>
      <rule pattern="[-+]?(?:(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)[eE][-+]?[0-9]+|[0-9]*\.[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[-+]?[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="a\b"><token type="Keyword"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.)?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="long-double">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|"'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="long-single">
      <rule pattern="'''"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\]+|'"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
    </state>
  </rules>
</lexer>
