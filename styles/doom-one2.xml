<!-- Doom One with blue keywords, by Henrik Lissner, in Chroma's shades. The palette is the scheme's; the mapping
     to token types is hl's. -->
<style name="doom-one2">
  <entry type="Background" style="#b0c4de bg:#282c34"/>
  <entry type="LineHighlight" style="bg:#3f444a"/>
  <entry type="LineNumbers" style="#8a93a5"/>
  <entry type="LineNumbersTable" style="#8a93a5"/>
  <entry type="Error" style="#fd7474"/>
  <entry type="Keyword" style="#76a9f9"/>
  <entry type="KeywordConstant" style="#bda26f"/>
  <entry type="KeywordType" style="#e5c07b"/>
  <entry type="NameAttribute" style="#cebc3a"/>
  <entry type="NameClass" style="#ca72ff"/>
  <entry type="NameConstant" style="#bda26f"/>
  <entry type="NameDecorator" style="#aa89ea"/>
  <entry type="NameEntity" style="#d26464"/>
  <entry type="NameException" style="#ca72ff"/>
  <entry type="NameKeyword" style="#76a9f9"/>
  <entry type="NameLabel" style="#bda26f"/>
  <entry type="NameNamespace" style="#ca72ff"/>
  <entry type="NameOperator" style="#54b1c7"/>
  <entry type="NameProperty" style="#dcaeea"/>
  <entry type="NameTag" style="#76a9f9"/>
  <entry type="NameBuiltin" style="#e5c07b"/>
  <entry type="NameVariable" style="#dcaeea"/>
  <entry type="NameFunction" style="#00b1f7"/>
  <entry type="Literal" style="#d19a66"/>
  <entry type="LiteralString" style="#98c379"/>
  <entry type="LiteralStringAffix" style="#76a9f9"/>
  <entry type="LiteralStringAtom" style="#bda26f"/>
  <entry type="LiteralStringEscape" style="#d26464"/>
  <entry type="LiteralStringInterpol" style="#d26464"/>
  <entry type="LiteralStringRegex" style="#56b6c2"/>
  <entry type="LiteralStringSymbol" style="#bda26f"/>
  <entry type="Operator" style="#54b1c7"/>
  <entry type="OperatorWord" style="#76a9f9"/>
  <entry type="OperatorReserved" style="#76a9f9"/>
  <entry type="Punctuation" style="#abb2bf"/>
  <entry type="Comment" style="italic #8a93a5"/>
  <entry type="CommentPreproc" style="noitalic #76a9f9"/>
  <entry type="CommentPreprocFile" style="#98c379"/>
  <entry type="GenericDeleted" style="#fd7474"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#fd7474"/>
  <entry type="GenericHeading" style="bold #a2cbff"/>
  <entry type="GenericInserted" style="#98c379"/>
  <entry type="GenericPrompt" style="#76a9f9"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#a2cbff"/>
  <entry type="GenericTraceback" style="#fd7474"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
