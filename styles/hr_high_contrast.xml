<!-- After the high-contrast theme of the code editor by HackerRank. The palette is the scheme's; the mapping to
     token types is hl's. -->
<style name="hr_high_contrast">
  <entry type="Background" style="#d5d500 bg:#000000"/>
  <entry type="LineHighlight" style="bg:#1f1f1f"/>
  <entry type="LineNumbers" style="#5a8349"/>
  <entry type="LineNumbersTable" style="#5a8349"/>
  <entry type="Error" style="#a87662"/>
  <entry type="Keyword" style="#467faf"/>
  <entry type="KeywordConstant" style="#ffffff"/>
  <entry type="KeywordType" style="#ffffff"/>
  <entry type="NameClass" style="#ffffff"/>
  <entry type="NameConstant" style="#ffffff"/>
  <entry type="NameDecorator" style="#ffffff"/>
  <entry type="NameEntity" style="#ffffff"/>
  <entry type="NameException" style="#ffffff"/>
  <entry type="NameKeyword" style="#467faf"/>
  <entry type="NameLabel" style="#ffffff"/>
  <entry type="NameNamespace" style="#ffffff"/>
  <entry type="NameOperator" style="#e4e400"/>
  <entry type="NameTag" style="#467faf"/>
  <entry type="NameBuiltin" style="#ffffff"/>
  <entry type="NameFunction" style="#ffffff"/>
  <entry type="Literal" style="#ffffff"/>
  <entry type="LiteralString" style="#a87662"/>
  <entry type="LiteralStringAffix" style="#467faf"/>
  <entry type="LiteralStringAtom" style="#ffffff"/>
  <entry type="LiteralStringEscape" style="#ffffff"/>
  <entry type="LiteralStringInterpol" style="#ffffff"/>
  <entry type="LiteralStringRegex" style="#ffffff"/>
  <entry type="LiteralStringSymbol" style="#ffffff"/>
  <entry type="Operator" style="#e4e400"/>
  <entry type="OperatorWord" style="#467faf"/>
  <entry type="OperatorReserved" style="#467faf"/>
  <entry type="Comment" style="#5a8349"/>
  <entry type="CommentPreproc" style="#467faf"/>
  <entry type="CommentPreprocFile" style="#a87662"/>
  <entry type="GenericDeleted" style="#a87662"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#a87662"/>
  <entry type="GenericHeading" style="bold #ffffff"/>
  <entry type="GenericInserted" style="#5a8349"/>
  <entry type="GenericPrompt" style="#467faf"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#ffffff"/>
  <entry type="GenericTraceback" style="#a87662"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
