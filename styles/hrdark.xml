<!-- After the dark theme of the code editor by HackerRank. The palette is the scheme's; the mapping to token types
     is hl's. -->
<style name="hrdark">
  <entry type="Background" style="#ffffff bg:#1d2432"/>
  <entry type="LineHighlight" style="bg:#2b3446"/>
  <entry type="LineNumbers" style="#828b96"/>
  <entry type="LineNumbersTable" style="#828b96"/>
  <entry type="Error" style="#ff636f"/>
  <entry type="Keyword" style="#ff636f"/>
  <entry type="KeywordConstant" style="#58a1dd"/>
  <entry type="KeywordType" style="#58a1dd"/>
  <entry type="NameAttribute" style="#58a1dd"/>
  <entry type="NameClass" style="#58a1dd"/>
  <entry type="NameConstant" style="#58a1dd"/>
  <entry type="NameDecorator" style="#58a1dd"/>
  <entry type="NameEntity" style="#58a1dd"/>
  <entry type="NameException" style="#58a1dd"/>
  <entry type="NameKeyword" style="#ff636f"/>
  <entry type="NameLabel" style="#58a1dd"/>
  <entry type="NameNamespace" style="#58a1dd"/>
  <entry type="NameOperator" style="#ff636f"/>
  <entry type="NameProperty" style="#58a1dd"/>
  <entry type="NameTag" style="#ff636f"/>
  <entry type="NameBuiltin" style="#58a1dd"/>
  <entry type="NameVariable" style="#58a1dd"/>
  <entry type="NameFunction" style="#58a1dd"/>
  <entry type="Literal" style="#a6be9d"/>
  <entry type="LiteralStringAffix" style="#ff636f"/>
  <entry type="LiteralStringAtom" style="#58a1dd"/>
  <entry type="LiteralStringEscape" style="#58a1dd"/>
  <entry type="LiteralStringInterpol" style="#58a1dd"/>
  <entry type="LiteralStringRegex" style="#58a1dd"/>
  <entry type="LiteralStringSymbol" style="#58a1dd"/>
  <entry type="Operator" style="#ff636f"/>
  <entry type="Comment" style="italic #828b96"/>
  <entry type="CommentPreproc" style="noitalic #ff636f"/>
  <entry type="CommentPreprocFile" style="#a6be9d"/>
  <entry type="GenericDeleted" style="#ff636f"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ff636f"/>
  <entry type="GenericHeading" style="bold #58a1dd"/>
  <entry type="GenericInserted" style="#a6be9d"/>
  <entry type="GenericPrompt" style="#ff636f"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#58a1dd"/>
  <entry type="GenericTraceback" style="#ff636f"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
