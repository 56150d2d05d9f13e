<!-- Kanagawa Lotus, by Tommaso Laurenzi. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="kanagawa-lotus" counterpart="kanagawa-wave">
  <entry type="Background" style="#545464 bg:#f2ecbc"/>
  <entry type="LineHighlight" style="bg:#e4d794"/>
  <entry type="LineNumbers" style="#a09cac"/>
  <entry type="LineNumbersTable" style="#a09cac"/>
  <entry type="Error" style="#e82424"/>
  <entry type="Keyword" style="#624c83"/>
  <entry type="KeywordConstant" style="#cc6d00"/>
  <entry type="KeywordType" style="#597b75"/>
  <entry type="NameAttribute" style="#77713f"/>
  <entry type="NameClass" style="#597b75"/>
  <entry type="NameConstant" style="#cc6d00"/>
  <entry type="NameDecorator" style="#4d699b"/>
  <entry type="NameEntity" style="#836f4a"/>
  <entry type="NameException" style="#597b75"/>
  <entry type="NameKeyword" style="#624c83"/>
  <entry type="NameLabel" style="#cc6d00"/>
  <entry type="NameNamespace" style="#597b75"/>
  <entry type="NameOperator" style="#836f4a"/>
  <entry type="NameProperty" style="#77713f"/>
  <entry type="NameTag" style="#624c83"/>
  <entry type="NameBuiltin" style="#6693bf"/>
  <entry type="NameBuiltinPseudo" style="#c84053"/>
  <entry type="NameFunction" style="#4d699b"/>
  <entry type="Literal" style="#b35b79"/>
  <entry type="LiteralString" style="#6f894e"/>
  <entry type="LiteralStringAffix" style="#624c83"/>
  <entry type="LiteralStringAtom" style="#cc6d00"/>
  <entry type="LiteralStringEscape" style="#836f4a"/>
  <entry type="LiteralStringInterpol" style="#836f4a"/>
  <entry type="LiteralStringRegex" style="#836f4a"/>
  <entry type="LiteralStringSymbol" style="#cc6d00"/>
  <entry type="Operator" style="#836f4a"/>
  <entry type="OperatorWord" style="#624c83"/>
  <entry type="OperatorReserved" style="#624c83"/>
  <entry type="Punctuation" style="#4e8ca2"/>
  <entry type="Comment" style="italic #8a8980"/>
  <entry type="CommentPreproc" style="noitalic #c84053"/>
  <entry type="CommentPreprocFile" style="#6f894e"/>
  <entry type="GenericDeleted" style="#d7474b"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#e82424"/>
  <entry type="GenericHeading" style="bold #4d699b"/>
  <entry type="GenericInserted" style="#6e915f"/>
  <entry type="GenericPrompt" style="#624c83"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#4d699b"/>
  <entry type="GenericTraceback" style="#e82424"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
