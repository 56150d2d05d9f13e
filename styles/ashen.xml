<!-- Ashen, by Daniel Fichtinger. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="ashen">
  <entry type="Background" style="#b4b4b4 bg:#121212"/>
  <entry type="LineHighlight" style="bg:#212121"/>
  <entry type="LineNumbers" style="#737373"/>
  <entry type="LineNumbersTable" style="#737373"/>
  <entry type="Error" style="#c53030"/>
  <entry type="Keyword" style="#b14242"/>
  <entry type="KeywordConstant" style="#4a8b8b"/>
  <entry type="KeywordType" style="#4a8b8b"/>
  <entry type="NameAttribute" style="#d87c4a"/>
  <entry type="NameClass" style="#4a8b8b"/>
  <entry type="NameConstant" style="#4a8b8b"/>
  <entry type="NameDecorator" style="#d5d5d5"/>
  <entry type="NameEntity" style="#d87c4a"/>
  <entry type="NameException" style="#4a8b8b"/>
  <entry type="NameKeyword" style="#b14242"/>
  <entry type="NameLabel" style="#4a8b8b"/>
  <entry type="NameNamespace" style="#4a8b8b"/>
  <entry type="NameOperator" style="#d87c4a"/>
  <entry type="NameTag" style="#b14242"/>
  <entry type="NameBuiltin" style="#d87c4a"/>
  <entry type="NameFunction" style="#d5d5d5"/>
  <entry type="Literal" style="#4a8b8b"/>
  <entry type="LiteralString" style="#df6464"/>
  <entry type="LiteralStringAffix" style="#b14242"/>
  <entry type="LiteralStringAtom" style="#4a8b8b"/>
  <entry type="LiteralStringEscape" style="#d87c4a"/>
  <entry type="LiteralStringInterpol" style="#d87c4a"/>
  <entry type="LiteralStringRegex" style="#d87c4a"/>
  <entry type="LiteralStringSymbol" style="#4a8b8b"/>
  <entry type="Operator" style="#d87c4a"/>
  <entry type="OperatorWord" style="#b14242"/>
  <entry type="OperatorReserved" style="#b14242"/>
  <entry type="Punctuation" style="#949494"/>
  <entry type="Comment" style="italic #737373"/>
  <entry type="CommentPreproc" style="noitalic #b14242"/>
  <entry type="CommentPreprocFile" style="#df6464"/>
  <entry type="GenericDeleted" style="#c53030"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#c53030"/>
  <entry type="GenericHeading" style="bold #b14242"/>
  <entry type="GenericInserted" style="#4a8b8b"/>
  <entry type="GenericOutput" style="#a7a7a7"/>
  <entry type="GenericPrompt" style="#b14242"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#b14242"/>
  <entry type="GenericTraceback" style="#c53030"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
