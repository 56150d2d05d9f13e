<!-- The Tango Desktop Project's palette, mapped by Andre Roberge. The colour values are those of Pygments 2.20. -->
<style name="tango">
  <entry type="Background" style="bg:#f8f8f8"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#f8f8f8"/>
  <entry type="Error" style="#a40000 border:#ef2929"/>
  <entry type="Other" style="#000000"/>
  <entry type="Keyword" style="bold #204a87"/>
  <entry type="Name" style="#000000"/>
  <entry type="NameAttribute" style="#c4a000"/>
  <entry type="NameDecorator" style="bold #5c35cc"/>
  <entry type="NameEntity" style="#ce5c00"/>
  <entry type="NameException" style="bold #cc0000"/>
  <entry type="NameLabel" style="#f57900"/>
  <entry type="NameTag" style="bold #204a87"/>
  <entry type="NameBuiltin" style="#204a87"/>
  <entry type="NameBuiltinPseudo" style="#3465a4"/>
  <entry type="Literal" style="#000000"/>
  <entry type="LiteralString" style="#4e9a06"/>
  <entry type="LiteralStringDoc" style="italic #8f5902"/>
  <entry type="LiteralNumber" style="bold #0000cf"/>
  <entry type="Operator" style="bold #ce5c00"/>
  <entry type="OperatorWord" style="#204a87"/>
  <entry type="Punctuation" style="bold #000000"/>
  <entry type="Comment" style="italic #8f5902"/>
  <entry type="Generic" style="#000000"/>
  <entry type="GenericDeleted" style="#a40000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ef2929"/>
  <entry type="GenericHeading" style="bold #000080"/>
  <entry type="GenericInserted" style="#00A000"/>
  <entry type="GenericOutput" style="italic"/>
  <entry type="GenericPrompt" style="#8f5902"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold #800080"/>
  <entry type="GenericTraceback" style="bold #a40000"/>
</style>
