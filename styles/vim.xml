<!-- After Vim 7, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="vim">
  <entry type="Background" style="#cccccc bg:#000000"/>
  <entry type="LineHighlight" style="bg:#222222"/>
  <entry type="Error" style="border:#FF0000"/>
  <entry type="Keyword" style="#cdcd00"/>
  <entry type="KeywordDeclaration" style="#00cd00"/>
  <entry type="KeywordNamespace" style="#cd00cd"/>
  <entry type="KeywordType" style="#00cd00"/>
  <entry type="NameClass" style="#00cdcd"/>
  <entry type="NameException" style="bold #666699"/>
  <entry type="NameBuiltin" style="#cd00cd"/>
  <entry type="NameVariable" style="#00cdcd"/>
  <entry type="LiteralString" style="#cd0000"/>
  <entry type="LiteralNumber" style="#cd00cd"/>
  <entry type="Operator" style="#3399cc"/>
  <entry type="OperatorWord" style="#cdcd00"/>
  <entry type="Comment" style="#000080"/>
  <entry type="CommentSpecial" style="bold #cd0000"/>
  <entry type="GenericDeleted" style="#cd0000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#FF0000"/>
  <entry type="GenericHeading" style="bold #000080"/>
  <entry type="GenericInserted" style="#00cd00"/>
  <entry type="GenericOutput" style="#888888"/>
  <entry type="GenericPrompt" style="bold #000080"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold #800080"/>
  <entry type="GenericTraceback" style="#0044DD"/>
</style>
