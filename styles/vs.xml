<!-- The colours of Visual Studio, by Microsoft. The colour values are those of Pygments 2.20. -->
<style name="vs">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="Error" style="border:#FF0000"/>
  <entry type="Keyword" style="#0000ff"/>
  <entry type="KeywordType" style="#2b91af"/>
  <entry type="NameClass" style="#2b91af"/>
  <entry type="LiteralString" style="#a31515"/>
  <entry type="OperatorWord" style="#0000ff"/>
  <entry type="Comment" style="#008000"/>
  <entry type="CommentPreproc" style="#0000ff"/>
  <entry type="CommentPreprocFile" style="#008000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericHeading" style="bold"/>
  <entry type="GenericPrompt" style="bold"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold"/>
</style>
