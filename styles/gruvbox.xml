<!-- gruvbox, dark, by Pavel Pertsev. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="gruvbox" counterpart="gruvbox-light">
  <entry type="Background" style="#ebdbb2 bg:#282828"/>
  <entry type="LineHighlight" style="bg:#3c3836"/>
  <entry type="LineNumbers" style="#7c6f64"/>
  <entry type="LineNumbersTable" style="#7c6f64"/>
  <entry type="Error" style="#fb4934"/>
  <entry type="Keyword" style="#fb4934"/>
  <entry type="KeywordConstant" style="#d3869b"/>
  <entry type="KeywordDeclaration" style="#fe8019"/>
  <entry type="KeywordType" style="#fabd2f"/>
  <entry type="NameAttribute" style="#8ec07c"/>
  <entry type="NameClass" style="#fabd2f"/>
  <entry type="NameConstant" style="#d3869b"/>
  <entry type="NameDecorator" style="#8ec07c"/>
  <entry type="NameEntity" style="#fe8019"/>
  <entry type="NameException" style="#fabd2f"/>
  <entry type="NameKeyword" style="#fb4934"/>
  <entry type="NameLabel" style="#d3869b"/>
  <entry type="NameNamespace" style="#8ec07c"/>
  <entry type="NameOperator" style="#fe8019"/>
  <entry type="NameProperty" style="#83a598"/>
  <entry type="NameTag" style="#fb4934"/>
  <entry type="NameBuiltin" style="#fe8019"/>
  <entry type="NameVariable" style="#83a598"/>
  <entry type="NameFunction" style="#fabd2f"/>
  <entry type="Literal" style="#d3869b"/>
  <entry type="LiteralString" style="#b8bb26"/>
  <entry type="LiteralStringAffix" style="#fb4934"/>
  <entry type="LiteralStringAtom" style="#83a598"/>
  <entry type="LiteralStringEscape" style="#fe8019"/>
  <entry type="LiteralStringInterpol" style="#fe8019"/>
  <entry type="LiteralStringRegex" style="#fe8019"/>
  <entry type="LiteralStringSymbol" style="#83a598"/>
  <entry type="Operator" style="#fe8019"/>
  <entry type="OperatorWord" style="#fb4934"/>
  <entry type="OperatorReserved" style="#fb4934"/>
  <entry type="Comment" style="italic #928374"/>
  <entry type="CommentPreproc" style="noitalic #8ec07c"/>
  <entry type="CommentPreprocFile" style="#b8bb26"/>
  <entry type="GenericDeleted" style="#fb4934"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#fb4934"/>
  <entry type="GenericHeading" style="bold #b8bb26"/>
  <entry type="GenericInserted" style="#b8bb26"/>
  <entry type="GenericPrompt" style="#fb4934"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#83a598"/>
  <entry type="GenericTraceback" style="#fb4934"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
