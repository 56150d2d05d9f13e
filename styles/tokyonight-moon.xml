<!-- Tokyo Night, moon, by Folke Lemaitre, after enkia's theme. The palette is the scheme's; the mapping to token
     types is hl's. -->
<style name="tokyonight-moon" counterpart="tokyonight-day">
  <entry type="Background" style="#c8d3f5 bg:#222436"/>
  <entry type="LineHighlight" style="bg:#2f334d"/>
  <entry type="LineNumbers" style="#636da6"/>
  <entry type="LineNumbersTable" style="#636da6"/>
  <entry type="Error" style="#ff757f"/>
  <entry type="Keyword" style="#c099ff"/>
  <entry type="KeywordConstant" style="#ff966c"/>
  <entry type="KeywordNamespace" style="#86e1fc"/>
  <entry type="KeywordType" style="#86e1fc"/>
  <entry type="NameAttribute" style="#ffc777"/>
  <entry type="NameClass" style="#86e1fc"/>
  <entry type="NameConstant" style="#ff966c"/>
  <entry type="NameDecorator" style="#ffc777"/>
  <entry type="NameEntity" style="#c099ff"/>
  <entry type="NameException" style="#86e1fc"/>
  <entry type="NameKeyword" style="#c099ff"/>
  <entry type="NameLabel" style="#ff966c"/>
  <entry type="NameNamespace" style="#86e1fc"/>
  <entry type="NameOperator" style="#89ddff"/>
  <entry type="NameProperty" style="#4fd6be"/>
  <entry type="NameTag" style="#ff757f"/>
  <entry type="NameBuiltin" style="#82aaff"/>
  <entry type="NameBuiltinPseudo" style="#ff757f"/>
  <entry type="NameFunction" style="#82aaff"/>
  <entry type="Literal" style="#ff966c"/>
  <entry type="LiteralString" style="#c3e88d"/>
  <entry type="LiteralStringAffix" style="#c099ff"/>
  <entry type="LiteralStringAtom" style="#ff966c"/>
  <entry type="LiteralStringEscape" style="#c099ff"/>
  <entry type="LiteralStringInterpol" style="#c099ff"/>
  <entry type="LiteralStringRegex" style="#4fd6be"/>
  <entry type="LiteralStringSymbol" style="#ff966c"/>
  <entry type="Operator" style="#89ddff"/>
  <entry type="OperatorWord" style="#c099ff"/>
  <entry type="OperatorReserved" style="#c099ff"/>
  <entry type="Comment" style="italic #636da6"/>
  <entry type="CommentPreproc" style="noitalic #86e1fc"/>
  <entry type="CommentPreprocFile" style="#c3e88d"/>
  <entry type="GenericDeleted" style="#ff757f"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ff757f"/>
  <entry type="GenericHeading" style="bold #82aaff"/>
  <entry type="GenericInserted" style="#c3e88d"/>
  <entry type="GenericPrompt" style="#c099ff"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#86e1fc"/>
  <entry type="GenericTraceback" style="#ff757f"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
