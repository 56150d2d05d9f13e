<!-- Rosé Pine, by the Rosé Pine team. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="rose-pine" counterpart="rose-pine-dawn">
  <entry type="Background" style="#e0def4 bg:#191724"/>
  <entry type="LineHighlight" style="bg:#26233a"/>
  <entry type="LineNumbers" style="#6e6a86"/>
  <entry type="LineNumbersTable" style="#6e6a86"/>
  <entry type="Error" style="#eb6f92"/>
  <entry type="Keyword" style="#31748f"/>
  <entry type="KeywordConstant" style="#ebbcba"/>
  <entry type="KeywordType" style="#9ccfd8"/>
  <entry type="NameAttribute" style="#c4a7e7"/>
  <entry type="NameClass" style="#9ccfd8"/>
  <entry type="NameConstant" style="#f6c177"/>
  <entry type="NameDecorator" style="#c4a7e7"/>
  <entry type="NameEntity" style="#31748f"/>
  <entry type="NameException" style="#9ccfd8"/>
  <entry type="NameKeyword" style="#31748f"/>
  <entry type="NameLabel" style="#f6c177"/>
  <entry type="NameNamespace" style="#9ccfd8"/>
  <entry type="NameOperator" style="#908caa"/>
  <entry type="NameProperty" style="#9ccfd8"/>
  <entry type="NameTag" style="#9ccfd8"/>
  <entry type="NameBuiltin" style="#eb6f92"/>
  <entry type="NameFunction" style="#ebbcba"/>
  <entry type="Literal" style="#f6c177"/>
  <entry type="LiteralStringAffix" style="#31748f"/>
  <entry type="LiteralStringEscape" style="#31748f"/>
  <entry type="LiteralStringInterpol" style="#31748f"/>
  <entry type="LiteralStringRegex" style="#c4a7e7"/>
  <entry type="Operator" style="#908caa"/>
  <entry type="OperatorWord" style="#31748f"/>
  <entry type="OperatorReserved" style="#31748f"/>
  <entry type="Punctuation" style="#908caa"/>
  <entry type="Comment" style="italic #6e6a86"/>
  <entry type="CommentPreproc" style="noitalic #c4a7e7"/>
  <entry type="CommentPreprocFile" style="#f6c177"/>
  <entry type="GenericDeleted" style="#eb6f92"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#eb6f92"/>
  <entry type="GenericHeading" style="bold #c4a7e7"/>
  <entry type="GenericInserted" style="#9ccfd8"/>
  <entry type="GenericPrompt" style="#31748f"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#9ccfd8"/>
  <entry type="GenericTraceback" style="#eb6f92"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
