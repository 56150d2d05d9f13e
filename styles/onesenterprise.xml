<!-- After the editor of 1C:Enterprise, by 1C Company. The palette is the scheme's; the mapping to token types is
     hl's. -->
<style name="onesenterprise">
  <entry type="Background" style="#0000ff bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#e5e5e5"/>
  <entry type="LineNumbers" style="#7f7f7f"/>
  <entry type="LineNumbersTable" style="#7f7f7f"/>
  <entry type="Error" style="#ff0000"/>
  <entry type="Keyword" style="#ff0000"/>
  <entry type="NameConstant" style="#000000"/>
  <entry type="NameDecorator" style="#963200"/>
  <entry type="NameEntity" style="#000000"/>
  <entry type="NameKeyword" style="#ff0000"/>
  <entry type="NameLabel" style="#000000"/>
  <entry type="NameOperator" style="#ff0000"/>
  <entry type="NameTag" style="#ff0000"/>
  <entry type="Literal" style="#000000"/>
  <entry type="LiteralStringAffix" style="#ff0000"/>
  <entry type="Operator" style="#ff0000"/>
  <entry type="Punctuation" style="#ff0000"/>
  <entry type="Comment" style="#008000"/>
  <entry type="CommentPreproc" style="#963200"/>
  <entry type="CommentPreprocFile" style="#000000"/>
  <entry type="GenericDeleted" style="#ff0000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ff0000"/>
  <entry type="GenericHeading" style="bold"/>
  <entry type="GenericInserted" style="#008000"/>
  <entry type="GenericOutput" style="#000000"/>
  <entry type="GenericPrompt" style="#ff0000"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericTraceback" style="#ff0000"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
