<!-- One Dark, by the Atom team. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="onedark">
  <entry type="Background" style="#abb2bf bg:#282c34"/>
  <entry type="LineHighlight" style="bg:#2c323c"/>
  <entry type="LineNumbers" style="#7f848e"/>
  <entry type="LineNumbersTable" style="#7f848e"/>
  <entry type="Error" style="#e06c75"/>
  <entry type="Keyword" style="#c678dd"/>
  <entry type="KeywordConstant" style="#d19a66"/>
  <entry type="KeywordType" style="#e5c07b"/>
  <entry type="NameAttribute" style="#d19a66"/>
  <entry type="NameClass" style="#e5c07b"/>
  <entry type="NameConstant" style="#d19a66"/>
  <entry type="NameDecorator" style="#61afef"/>
  <entry type="NameEntity" style="#56b6c2"/>
  <entry type="NameException" style="#e5c07b"/>
  <entry type="NameKeyword" style="#c678dd"/>
  <entry type="NameLabel" style="#d19a66"/>
  <entry type="NameNamespace" style="#e5c07b"/>
  <entry type="NameOperator" style="#56b6c2"/>
  <entry type="NameProperty" style="#e06c75"/>
  <entry type="NameTag" style="#e06c75"/>
  <entry type="NameBuiltin" style="#56b6c2"/>
  <entry type="NameBuiltinPseudo" style="#e5c07b"/>
  <entry type="NameVariable" style="#e06c75"/>
  <entry type="NameFunction" style="#61afef"/>
  <entry type="Literal" style="#d19a66"/>
  <entry type="LiteralString" style="#98c379"/>
  <entry type="LiteralStringAffix" style="#c678dd"/>
  <entry type="LiteralStringAtom" style="#d19a66"/>
  <entry type="LiteralStringEscape" style="#56b6c2"/>
  <entry type="LiteralStringInterpol" style="#56b6c2"/>
  <entry type="LiteralStringRegex" style="#56b6c2"/>
  <entry type="LiteralStringSymbol" style="#d19a66"/>
  <entry type="Operator" style="#56b6c2"/>
  <entry type="OperatorWord" style="#c678dd"/>
  <entry type="OperatorReserved" style="#c678dd"/>
  <entry type="Comment" style="italic #7f848e"/>
  <entry type="CommentPreproc" style="noitalic #c678dd"/>
  <entry type="CommentPreprocFile" style="#98c379"/>
  <entry type="GenericDeleted" style="#e06c75"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#e06c75"/>
  <entry type="GenericHeading" style="bold #e06c75"/>
  <entry type="GenericInserted" style="#98c379"/>
  <entry type="GenericPrompt" style="#c678dd"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#61afef"/>
  <entry type="GenericTraceback" style="#e06c75"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
