<!-- Ignore lists, after gitignore(5). -->
<lexer>
  <config>
    <name>Ignore List</name>
    <alias>gitignore</alias>
    <filename>.gitignore</filename>
    <filename>*.gitignore</filename>
    <filename>.dockerignore</filename>
    <filename>.npmignore</filename>
    <filename>.ignore</filename>
    <linguist>Ignore List</linguist>
  </config>
  <rules>
    <!-- # and ! are special only in the first column. -->
    <state name="root">
      <rule pattern="^#.*"><token type="CommentSingle"/></rule>
      <rule pattern="^!"><token type="Operator"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\*+|\?"><token type="Operator"/></rule>
      <rule pattern="\[[!^]?\]?(?:[^\[\]\\\n]|\\.|\[:[a-z]+:\])*\]"><token type="LiteralStringRegex"/></rule>
      <rule pattern="/"><token type="Punctuation"/></rule>
      <rule pattern="[^\s\\*?\[/]+|\["><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
