<!-- After GNU Emacs, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="emacs">
  <entry type="Background" style="bg:#f8f8f8"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="border:#FF0000"/>
  <entry type="Keyword" style="bold #AA22FF"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="KeywordType" style="#00BB00"/>
  <entry type="NameAttribute" style="#BB4444"/>
  <entry type="NameClass" style="#0000FF"/>
  <entry type="NameConstant" style="#880000"/>
  <entry type="NameDecorator" style="#AA22FF"/>
  <entry type="NameEntity" style="bold #999999"/>
  <entry type="NameException" style="bold #D2413A"/>
  <entry type="NameLabel" style="#A0A000"/>
  <entry type="NameNamespace" style="bold #0000FF"/>
  <entry type="NameTag" style="bold #008000"/>
  <entry type="NameBuiltin" style="#AA22FF"/>
  <entry type="NameVariable" style="#B8860B"/>
  <entry type="NameFunction" style="#00A000"/>
  <entry type="LiteralString" style="#BB4444"/>
  <entry type="LiteralStringDoc" style="italic"/>
  <entry type="LiteralStringEscape" style="bold #BB6622"/>
  <entry type="LiteralStringInterpol" style="bold #BB6688"/>
  <entry type="LiteralStringOther" style="#008000"/>
  <entry type="LiteralStringRegex" style="#BB6688"/>
  <entry type="LiteralStringSymbol" style="#B8860B"/>
  <entry type="LiteralNumber" style="#666666"/>
  <entry type="Operator" style="#666666"/>
  <entry type="OperatorWord" style="bold #AA22FF"/>
  <entry type="Comment" style="italic #008800"/>
  <entry type="CommentSpecial" style="bold noitalic"/>
  <entry type="CommentPreproc" style="noitalic"/>
  <entry type="CommentPreprocFile" style="italic"/>
  <entry type="GenericDeleted" style="#A00000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#FF0000"/>
  <entry type="GenericHeading" style="bold #000080"/>
  <entry type="GenericInserted" style="#00A000"/>
  <entry type="GenericOutput" style="#888888"/>
  <entry type="GenericPrompt" style="bold #000080"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold #800080"/>
  <entry type="GenericTraceback" style="#0044DD"/>
</style>
