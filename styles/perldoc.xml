<!-- After the code blocks of perldoc.perl.org, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="perldoc">
  <entry type="Background" style="bg:#eeeedd"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="#a61717 bg:#e3d2d2"/>
  <entry type="Keyword" style="bold #8B008B"/>
  <entry type="KeywordType" style="#00688B"/>
  <entry type="NameAttribute" style="#658b00"/>
  <entry type="NameClass" style="bold #008b45"/>
  <entry type="NameConstant" style="#00688B"/>
  <entry type="NameDecorator" style="#707a7c"/>
  <entry type="NameException" style="bold #008b45"/>
  <entry type="NameNamespace" style="underline #008b45"/>
  <entry type="NameTag" style="bold #8B008B"/>
  <entry type="NameBuiltin" style="#658b00"/>
  <entry type="NameVariable" style="#00688B"/>
  <entry type="NameFunction" style="#008b45"/>
  <entry type="LiteralString" style="#CD5555"/>
  <entry type="LiteralStringHeredoc" style="italic #1c7e71"/>
  <entry type="LiteralStringOther" style="#cb6c20"/>
  <entry type="LiteralStringRegex" style="#1c7e71"/>
  <entry type="LiteralNumber" style="#B452CD"/>
  <entry type="OperatorWord" style="#8B008B"/>
  <entry type="Comment" style="#228B22"/>
  <entry type="CommentSpecial" style="bold #8B008B"/>
  <entry type="CommentPreproc" style="#1e889b"/>
  <entry type="CommentPreprocFile" style="#228B22"/>
  <entry type="GenericDeleted" style="#aa0000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#aa0000"/>
  <entry type="GenericHeading" style="bold #000080"/>
  <entry type="GenericInserted" style="#00aa00"/>
  <entry type="GenericOutput" style="#888888"/>
  <entry type="GenericPrompt" style="#555555"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold #800080"/>
  <entry type="GenericTraceback" style="#aa0000"/>
</style>
