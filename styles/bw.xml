<!-- Black and white, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="bw">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="Error" style="border:#FF0000"/>
  <entry type="Keyword" style="bold"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="KeywordType" style="nobold"/>
  <entry type="NameClass" style="bold"/>
  <entry type="NameEntity" style="bold"/>
  <entry type="NameException" style="bold"/>
  <entry type="NameNamespace" style="bold"/>
  <entry type="NameTag" style="bold"/>
  <entry type="LiteralString" style="italic"/>
  <entry type="LiteralStringEscape" style="bold"/>
  <entry type="LiteralStringInterpol" style="bold"/>
  <entry type="OperatorWord" style="bold"/>
  <entry type="Comment" style="italic"/>
  <entry type="CommentPreproc" style="noitalic"/>
  <entry type="CommentPreprocFile" style="italic"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericHeading" style="bold"/>
  <entry type="GenericPrompt" style="bold"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold"/>
</style>
