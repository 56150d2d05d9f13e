<!-- Evergarden, by comfysage. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="evergarden">
  <entry type="Background" style="#d6cbb4 bg:#252b2e"/>
  <entry type="LineHighlight" style="bg:#343e44"/>
  <entry type="LineNumbers" style="#6e8585"/>
  <entry type="LineNumbersTable" style="#6e8585"/>
  <entry type="Error" style="#e67e80"/>
  <entry type="Keyword" style="#e67e80"/>
  <entry type="KeywordConstant" style="#d699b6"/>
  <entry type="KeywordType" style="#dbbc7f"/>
  <entry type="NameAttribute" style="#dbbc7f"/>
  <entry type="NameClass" style="#dbbc7f"/>
  <entry type="NameConstant" style="#d699b6"/>
  <entry type="NameDecorator" style="#b2c98f"/>
  <entry type="NameEntity" style="#e69875"/>
  <entry type="NameException" style="#dbbc7f"/>
  <entry type="NameKeyword" style="#e67e80"/>
  <entry type="NameLabel" style="#d699b6"/>
  <entry type="NameNamespace" style="#dbbc7f"/>
  <entry type="NameOperator" style="#859289"/>
  <entry type="NameTag" style="#e67e80"/>
  <entry type="NameBuiltin" style="#e69875"/>
  <entry type="NameFunction" style="#b2c98f"/>
  <entry type="Literal" style="#d699b6"/>
  <entry type="LiteralString" style="#b2c98f"/>
  <entry type="LiteralStringAffix" style="#e67e80"/>
  <entry type="LiteralStringAtom" style="#d699b6"/>
  <entry type="LiteralStringEscape" style="#e69875"/>
  <entry type="LiteralStringInterpol" style="#e69875"/>
  <entry type="LiteralStringRegex" style="#e69875"/>
  <entry type="LiteralStringSymbol" style="#d699b6"/>
  <entry type="Operator" style="#859289"/>
  <entry type="OperatorWord" style="#e67e80"/>
  <entry type="OperatorReserved" style="#e67e80"/>
  <entry type="Comment" style="italic #859289"/>
  <entry type="CommentPreproc" style="noitalic #e67e80"/>
  <entry type="CommentPreprocFile" style="#b2c98f"/>
  <entry type="GenericDeleted" style="#e67e80"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#e67e80"/>
  <entry type="GenericHeading" style="bold #dbbc7f"/>
  <entry type="GenericInserted" style="#b2c98f"/>
  <entry type="GenericPrompt" style="#e67e80"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#dbbc7f"/>
  <entry type="GenericTraceback" style="#e67e80"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
