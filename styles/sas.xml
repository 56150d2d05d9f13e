<!-- After SAS's program editor, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="sas">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="#a61717 bg:#e3d2d2"/>
  <entry type="Other" style="bg:#ffffe0"/>
  <entry type="Keyword" style="#2c2cff"/>
  <entry type="KeywordConstant" style="bold"/>
  <entry type="KeywordReserved" style="bold #353580"/>
  <entry type="NameBuiltin" style="#2c2cff"/>
  <entry type="NameVariable" style="bold #2c2cff"/>
  <entry type="NameFunction" style="bold italic"/>
  <entry type="LiteralString" style="#800080"/>
  <entry type="LiteralNumber" style="bold #2c8553"/>
  <entry type="Comment" style="italic #008800"/>
  <entry type="Generic" style="#2c2cff"/>
  <entry type="GenericEmph" style="#008800"/>
  <entry type="GenericEmphStrong" style="nobold noitalic"/>
  <entry type="GenericError" style="#d30202"/>
</style>
