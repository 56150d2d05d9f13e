<!-- Rosé Pine Dawn, by the Rosé Pine team. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="rose-pine-dawn" counterpart="rose-pine">
  <entry type="Background" style="#575279 bg:#faf4ed"/>
  <entry type="LineHighlight" style="bg:#f2e9e1"/>
  <entry type="LineNumbers" style="#9893a5"/>
  <entry type="LineNumbersTable" style="#9893a5"/>
  <entry type="Error" style="#b4637a"/>
  <entry type="Keyword" style="#286983"/>
  <entry type="KeywordConstant" style="#d7827e"/>
  <entry type="KeywordType" style="#56949f"/>
  <entry type="NameAttribute" style="#907aa9"/>
  <entry type="NameClass" style="#56949f"/>
  <entry type="NameConstant" style="#ea9d34"/>
  <entry type="NameDecorator" style="#907aa9"/>
  <entry type="NameEntity" style="#286983"/>
  <entry type="NameException" style="#56949f"/>
  <entry type="NameKeyword" style="#286983"/>
  <entry type="NameLabel" style="#ea9d34"/>
  <entry type="NameNamespace" style="#56949f"/>
  <entry type="NameOperator" style="#797593"/>
  <entry type="NameProperty" style="#56949f"/>
  <entry type="NameTag" style="#56949f"/>
  <entry type="NameBuiltin" style="#b4637a"/>
  <entry type="NameFunction" style="#d7827e"/>
  <entry type="Literal" style="#ea9d34"/>
  <entry type="LiteralStringAffix" style="#286983"/>
  <entry type="LiteralStringEscape" style="#286983"/>
  <entry type="LiteralStringInterpol" style="#286983"/>
  <entry type="LiteralStringRegex" style="#907aa9"/>
  <entry type="Operator" style="#797593"/>
  <entry type="OperatorWord" style="#286983"/>
  <entry type="OperatorReserved" style="#286983"/>
  <entry type="Punctuation" style="#797593"/>
  <entry type="Comment" style="italic #9893a5"/>
  <entry type="CommentPreproc" style="noitalic #907aa9"/>
  <entry type="CommentPreprocFile" style="#ea9d34"/>
  <entry type="GenericDeleted" style="#b4637a"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#b4637a"/>
  <entry type="GenericHeading" style="bold #907aa9"/>
  <entry type="GenericInserted" style="#56949f"/>
  <entry type="GenericPrompt" style="#286983"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#56949f"/>
  <entry type="GenericTraceback" style="#b4637a"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
