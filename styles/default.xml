<!-- Pygments' default, by the Pygments team and Tiberius Teng, after Emacs 22. The colour values are those of
     Pygments 2.20. -->
<style name="default">
  <entry type="Background" style="bg:#f8f8f8"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="border:#FF0000"/>
  <entry type="Keyword" style="bold #008000"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="KeywordType" style="nobold #B00040"/>
  <entry type="NameAttribute" style="#687822"/>
  <entry type="NameClass" style="bold #0000FF"/>
  <entry type="NameConstant" style="#880000"/>
  <entry type="NameDecorator" style="#AA22FF"/>
  <entry type="NameEntity" style="bold #717171"/>
  <entry type="NameException" style="bold #CB3F38"/>
  <entry type="NameLabel" style="#767600"/>
  <entry type="NameNamespace" style="bold #0000FF"/>
  <entry type="NameTag" style="bold #008000"/>
  <entry type="NameBuiltin" style="#008000"/>
  <entry type="NameVariable" style="#19177C"/>
  <entry type="NameFunction" style="#0000FF"/>
  <entry type="LiteralString" style="#BA2121"/>
  <entry type="LiteralStringDoc" style="italic"/>
  <entry type="LiteralStringEscape" style="bold #AA5D1F"/>
  <entry type="LiteralStringInterpol" style="bold #A45A77"/>
  <entry type="LiteralStringOther" style="#008000"/>
  <entry type="LiteralStringRegex" style="#A45A77"/>
  <entry type="LiteralStringSymbol" style="#19177C"/>
  <entry type="LiteralNumber" style="#666666"/>
  <entry type="Operator" style="#666666"/>
  <entry type="OperatorWord" style="bold #AA22FF"/>
  <entry type="Comment" style="italic #3D7B7B"/>
  <entry type="CommentPreproc" style="noitalic #9C6500"/>
  <entry type="CommentPreprocFile" style="italic #3D7B7B"/>
  <entry type="GenericDeleted" style="#A00000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#E40000"/>
  <entry type="GenericHeading" style="bold #000080"/>
  <entry type="GenericInserted" style="#008400"/>
  <entry type="GenericOutput" style="#717171"/>
  <entry type="GenericPrompt" style="bold #000080"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold #800080"/>
  <entry type="GenericTraceback" style="#0044DD"/>
</style>
