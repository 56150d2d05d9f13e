<!-- After Borland's IDEs, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="borland">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="#a61717 bg:#e3d2d2"/>
  <entry type="Keyword" style="bold #000080"/>
  <entry type="NameAttribute" style="#FF0000"/>
  <entry type="NameTag" style="bold #000080"/>
  <entry type="LiteralString" style="#0000FF"/>
  <entry type="LiteralStringChar" style="#800080"/>
  <entry type="LiteralNumber" style="#0000FF"/>
  <entry type="OperatorWord" style="bold"/>
  <entry type="Comment" style="italic #008800"/>
  <entry type="CommentSpecial" style="bold noitalic"/>
  <entry type="CommentPreproc" style="noitalic #008080"/>
  <entry type="CommentPreprocFile" style="italic #008800"/>
  <entry type="GenericDeleted" style="#000000 bg:#ffdddd"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#aa0000"/>
  <entry type="GenericHeading" style="#999999"/>
  <entry type="GenericInserted" style="#000000 bg:#ddffdd"/>
  <entry type="GenericOutput" style="#888888"/>
  <entry type="GenericPrompt" style="#555555"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#aaaaaa"/>
  <entry type="GenericTraceback" style="#aa0000"/>
</style>
