<!-- hl's own light style. Every type meets WCAG 2 level AA (4.5:1) on the page and on a highlighted line. -->
<style name="hl-light" counterpart="hl-dark">
  <entry type="Background" style="#24272e bg:#fcfcfa"/>
  <entry type="LineHighlight" style="bg:#f6efd0"/>
  <entry type="LineNumbers" style="#666d78"/>
  <entry type="LineNumbersTable" style="#666d78"/>
  <entry type="Error" style="#bd2027"/>
  <entry type="Keyword" style="#7a35b8"/>
  <entry type="KeywordConstant" style="#9c5200"/>
  <entry type="KeywordType" style="#00707a"/>
  <entry type="NameAttribute" style="#9c5200"/>
  <entry type="NameClass" style="#00707a"/>
  <entry type="NameConstant" style="#9c5200"/>
  <entry type="NameDecorator" style="#9c5200"/>
  <entry type="NameEntity" style="#b02a6c"/>
  <entry type="NameException" style="#00707a"/>
  <entry type="NameKeyword" style="#7a35b8"/>
  <entry type="NameLabel" style="#9c5200"/>
  <entry type="NameOperator" style="#4a5363"/>
  <entry type="NameTag" style="#1a58c2"/>
  <entry type="NameBuiltin" style="#1a58c2"/>
  <entry type="NameBuiltinPseudo" style="#b02a6c"/>
  <entry type="NameVariable" style="#b02a6c"/>
  <entry type="NameFunction" style="#1a58c2"/>
  <entry type="Literal" style="#9c5200"/>
  <entry type="LiteralString" style="#24722f"/>
  <entry type="LiteralStringAffix" style="#7a35b8"/>
  <entry type="LiteralStringAtom" style="#9c5200"/>
  <entry type="LiteralStringEscape" style="#b02a6c"/>
  <entry type="LiteralStringInterpol" style="#b02a6c"/>
  <entry type="LiteralStringRegex" style="#00707a"/>
  <entry type="LiteralStringSymbol" style="#9c5200"/>
  <entry type="Operator" style="#4a5363"/>
  <entry type="OperatorWord" style="#7a35b8"/>
  <entry type="OperatorReserved" style="#7a35b8"/>
  <entry type="Punctuation" style="#4a5363"/>
  <entry type="Comment" style="italic #636a76"/>
  <entry type="CommentPreproc" style="noitalic #b02a6c"/>
  <entry type="CommentPreprocFile" style="#24722f"/>
  <entry type="GenericDeleted" style="#bd2027 bg:#fde9e7"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#bd2027"/>
  <entry type="GenericHeading" style="bold #1a58c2"/>
  <entry type="GenericInserted" style="#24722f bg:#e3f5e2"/>
  <entry type="GenericOutput" style="#4a5363"/>
  <entry type="GenericPrompt" style="#7a35b8"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#00707a"/>
  <entry type="GenericTraceback" style="#bd2027"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
