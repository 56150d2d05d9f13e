<!-- Average, by Chroma's contributors. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="average">
  <entry type="Background" style="#757575 bg:#000000"/>
  <entry type="LineHighlight" style="bg:#1a1a1a"/>
  <entry type="LineNumbers" style="#757575"/>
  <entry type="LineNumbersTable" style="#757575"/>
  <entry type="Error" style="#ec0000"/>
  <entry type="Keyword" style="#ec0000"/>
  <entry type="KeywordConstant" style="#008900"/>
  <entry type="KeywordType" style="#5f5fff"/>
  <entry type="NameAttribute" style="#ec0000"/>
  <entry type="NameClass" style="#5f5fff"/>
  <entry type="NameConstant" style="#008900"/>
  <entry type="NameDecorator" style="#5f5fff"/>
  <entry type="NameEntity" style="#5f5fff"/>
  <entry type="NameException" style="#5f5fff"/>
  <entry type="NameKeyword" style="#ec0000"/>
  <entry type="NameLabel" style="#008900"/>
  <entry type="NameNamespace" style="#5f5fff"/>
  <entry type="NameOperator" style="#ec0000"/>
  <entry type="NameProperty" style="#ec0000"/>
  <entry type="NameTag" style="#ec0000"/>
  <entry type="NameBuiltin" style="#5f5fff"/>
  <entry type="NameVariable" style="#ec0000"/>
  <entry type="NameFunction" style="#5f5fff"/>
  <entry type="Literal" style="#008900"/>
  <entry type="LiteralStringAffix" style="#ec0000"/>
  <entry type="LiteralStringEscape" style="#5f5fff"/>
  <entry type="LiteralStringInterpol" style="#5f5fff"/>
  <entry type="LiteralStringRegex" style="#5f5fff"/>
  <entry type="Operator" style="#ec0000"/>
  <entry type="Comment" style="italic"/>
  <entry type="CommentPreproc" style="noitalic #ec0000"/>
  <entry type="CommentPreprocFile" style="#008900"/>
  <entry type="GenericDeleted" style="#ec0000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ec0000"/>
  <entry type="GenericHeading" style="bold #5f5fff"/>
  <entry type="GenericInserted" style="#008900"/>
  <entry type="GenericPrompt" style="#ec0000"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#5f5fff"/>
  <entry type="GenericTraceback" style="#ec0000"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
