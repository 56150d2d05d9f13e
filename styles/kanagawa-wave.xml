<!-- Kanagawa Wave, by Tommaso Laurenzi. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="kanagawa-wave" counterpart="kanagawa-lotus">
  <entry type="Background" style="#dcd7ba bg:#1f1f28"/>
  <entry type="LineHighlight" style="bg:#363646"/>
  <entry type="LineNumbers" style="#54546d"/>
  <entry type="LineNumbersTable" style="#54546d"/>
  <entry type="Error" style="#e82424"/>
  <entry type="Keyword" style="#957fb8"/>
  <entry type="KeywordConstant" style="#ffa066"/>
  <entry type="KeywordType" style="#7aa89f"/>
  <entry type="NameAttribute" style="#e6c384"/>
  <entry type="NameClass" style="#7aa89f"/>
  <entry type="NameConstant" style="#ffa066"/>
  <entry type="NameDecorator" style="#7e9cd8"/>
  <entry type="NameEntity" style="#c0a36e"/>
  <entry type="NameException" style="#7aa89f"/>
  <entry type="NameKeyword" style="#957fb8"/>
  <entry type="NameLabel" style="#ffa066"/>
  <entry type="NameNamespace" style="#7aa89f"/>
  <entry type="NameOperator" style="#c0a36e"/>
  <entry type="NameProperty" style="#e6c384"/>
  <entry type="NameTag" style="#957fb8"/>
  <entry type="NameBuiltin" style="#7fb4ca"/>
  <entry type="NameBuiltinPseudo" style="#ff5d62"/>
  <entry type="NameFunction" style="#7e9cd8"/>
  <entry type="Literal" style="#d27e99"/>
  <entry type="LiteralString" style="#98bb6c"/>
  <entry type="LiteralStringAffix" style="#957fb8"/>
  <entry type="LiteralStringAtom" style="#ffa066"/>
  <entry type="LiteralStringEscape" style="#c0a36e"/>
  <entry type="LiteralStringInterpol" style="#c0a36e"/>
  <entry type="LiteralStringRegex" style="#c0a36e"/>
  <entry type="LiteralStringSymbol" style="#ffa066"/>
  <entry type="Operator" style="#c0a36e"/>
  <entry type="OperatorWord" style="#957fb8"/>
  <entry type="OperatorReserved" style="#957fb8"/>
  <entry type="Punctuation" style="#9cabca"/>
  <entry type="Comment" style="italic #727169"/>
  <entry type="CommentPreproc" style="noitalic #e46876"/>
  <entry type="CommentPreprocFile" style="#98bb6c"/>
  <entry type="GenericDeleted" style="#c34043 bg:#43242b"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#e82424"/>
  <entry type="GenericHeading" style="bold #7e9cd8"/>
  <entry type="GenericInserted" style="#76946a bg:#2b3328"/>
  <entry type="GenericPrompt" style="#957fb8"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#7e9cd8"/>
  <entry type="GenericTraceback" style="#e82424"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
