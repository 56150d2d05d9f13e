<!-- Doom One, by Henrik Lissner, in Chroma's shades. The palette is the scheme's; the mapping to token types is
     hl's. -->
<style name="doom-one">
  <entry type="Background" style="#b0c4de bg:#282c34"/>
  <entry type="LineHighlight" style="bg:#3f444a"/>
  <entry type="LineNumbers" style="#8a93a5"/>
  <entry type="LineNumbersTable" style="#8a93a5"/>
  <entry type="Error" style="#fd7474"/>
  <entry type="Keyword" style="#c678dd"/>
  <entry type="KeywordConstant" style="#bda26f"/>
  <entry type="KeywordType" style="#ef8383"/>
  <entry type="NameAttribute" style="#b3d23c"/>
  <entry type="NameClass" style="#76a9f9"/>
  <entry type="NameConstant" style="#bda26f"/>
  <entry type="NameDecorator" style="#e5c07b"/>
  <entry type="NameEntity" style="#d26464"/>
  <entry type="NameException" style="#76a9f9"/>
  <entry type="NameKeyword" style="#c678dd"/>
  <entry type="NameLabel" style="#bda26f"/>
  <entry type="NameNamespace" style="#76a9f9"/>
  <entry type="NameOperator" style="#c7bf54"/>
  <entry type="NameProperty" style="#cebc3a"/>
  <entry type="NameTag" style="#e06c75"/>
  <entry type="NameBuiltin" style="#ef8383"/>
  <entry type="NameVariable" style="#dcaeea"/>
  <entry type="NameFunction" style="#00b1f7"/>
  <entry type="Literal" style="#d19a66"/>
  <entry type="LiteralString" style="#98c379"/>
  <entry type="LiteralStringAffix" style="#c678dd"/>
  <entry type="LiteralStringAtom" style="#bda26f"/>
  <entry type="LiteralStringEscape" style="#d26464"/>
  <entry type="LiteralStringInterpol" style="#d26464"/>
  <entry type="LiteralStringRegex" style="#56b6c2"/>
  <entry type="LiteralStringSymbol" style="#bda26f"/>
  <entry type="Operator" style="#c7bf54"/>
  <entry type="OperatorWord" style="#c678dd"/>
  <entry type="OperatorReserved" style="#c678dd"/>
  <entry type="Comment" style="italic #8a93a5"/>
  <entry type="CommentPreproc" style="noitalic #c678dd"/>
  <entry type="CommentPreprocFile" style="#98c379"/>
  <entry type="GenericDeleted" style="#fd7474"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#fd7474"/>
  <entry type="GenericHeading" style="bold #a2cbff"/>
  <entry type="GenericInserted" style="#98c379"/>
  <entry type="GenericPrompt" style="#c678dd"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#a2cbff"/>
  <entry type="GenericTraceback" style="#fd7474"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
