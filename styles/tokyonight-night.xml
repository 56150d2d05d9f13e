<!-- Tokyo Night, night, by Folke Lemaitre, after enkia's theme. The palette is the scheme's; the mapping to token
     types is hl's. -->
<style name="tokyonight-night" counterpart="tokyonight-day">
  <entry type="Background" style="#c0caf5 bg:#1a1b26"/>
  <entry type="LineHighlight" style="bg:#292e42"/>
  <entry type="LineNumbers" style="#565f89"/>
  <entry type="LineNumbersTable" style="#565f89"/>
  <entry type="Error" style="#f7768e"/>
  <entry type="Keyword" style="#bb9af7"/>
  <entry type="KeywordConstant" style="#ff9e64"/>
  <entry type="KeywordNamespace" style="#7dcfff"/>
  <entry type="KeywordType" style="#7dcfff"/>
  <entry type="NameAttribute" style="#e0af68"/>
  <entry type="NameClass" style="#7dcfff"/>
  <entry type="NameConstant" style="#ff9e64"/>
  <entry type="NameDecorator" style="#e0af68"/>
  <entry type="NameEntity" style="#bb9af7"/>
  <entry type="NameException" style="#7dcfff"/>
  <entry type="NameKeyword" style="#bb9af7"/>
  <entry type="NameLabel" style="#ff9e64"/>
  <entry type="NameNamespace" style="#7dcfff"/>
  <entry type="NameOperator" style="#89ddff"/>
  <entry type="NameProperty" style="#73daca"/>
  <entry type="NameTag" style="#f7768e"/>
  <entry type="NameBuiltin" style="#7aa2f7"/>
  <entry type="NameBuiltinPseudo" style="#f7768e"/>
  <entry type="NameFunction" style="#7aa2f7"/>
  <entry type="Literal" style="#ff9e64"/>
  <entry type="LiteralString" style="#9ece6a"/>
  <entry type="LiteralStringAffix" style="#bb9af7"/>
  <entry type="LiteralStringAtom" style="#ff9e64"/>
  <entry type="LiteralStringEscape" style="#bb9af7"/>
  <entry type="LiteralStringInterpol" style="#bb9af7"/>
  <entry type="LiteralStringRegex" style="#73daca"/>
  <entry type="LiteralStringSymbol" style="#ff9e64"/>
  <entry type="Operator" style="#89ddff"/>
  <entry type="OperatorWord" style="#bb9af7"/>
  <entry type="OperatorReserved" style="#bb9af7"/>
  <entry type="Comment" style="italic #565f89"/>
  <entry type="CommentPreproc" style="noitalic #7dcfff"/>
  <entry type="CommentPreprocFile" style="#9ece6a"/>
  <entry type="GenericDeleted" style="#f7768e"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#f7768e"/>
  <entry type="GenericHeading" style="bold #7aa2f7"/>
  <entry type="GenericInserted" style="#9ece6a"/>
  <entry type="GenericPrompt" style="#bb9af7"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#7dcfff"/>
  <entry type="GenericTraceback" style="#f7768e"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
