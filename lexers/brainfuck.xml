<!-- Brainfuck has eight commands of one character each. Every other character is a comment. -->
<lexer>
  <config>
    <name>Brainfuck</name>
    <alias>brainfuck</alias>
    <alias>bf</alias>
    <filename>*.bf</filename>
    <filename>*.b</filename>
    <mime_type>application/x-brainfuck</mime_type>
    <linguist>Brainfuck</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <!-- The pointer, the cell, input and output, and loops. -->
      <rule pattern="[&lt;>]+"><token type="NameVariable"/></rule>
      <rule pattern="[-+]+"><token type="NameBuiltin"/></rule>
      <rule pattern="[.,]+"><token type="NameTag"/></rule>
      <rule pattern="[\[\]]+"><token type="Keyword"/></rule>
      <rule pattern="[^-+&lt;>.,\[\]\s][^-+&lt;>.,\[\]\n]*"><token type="Comment"/></rule>
    </state>
  </rules>
</lexer>
