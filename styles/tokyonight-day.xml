<!-- Tokyo Night, day, by Folke Lemaitre, after enkia's theme. The palette is the scheme's; the mapping to token
     types is hl's. -->
<style name="tokyonight-day" counterpart="tokyonight-night">
  <entry type="Background" style="#3760bf bg:#e1e2e7"/>
  <entry type="LineHighlight" style="bg:#c4c8da"/>
  <entry type="LineNumbers" style="#848cb5"/>
  <entry type="LineNumbersTable" style="#848cb5"/>
  <entry type="Error" style="#c64343"/>
  <entry type="Keyword" style="#9854f1"/>
  <entry type="KeywordConstant" style="#b15c00"/>
  <entry type="KeywordNamespace" style="#007197"/>
  <entry type="KeywordType" style="#007197"/>
  <entry type="NameAttribute" style="#8c6c3e"/>
  <entry type="NameClass" style="#007197"/>
  <entry type="NameConstant" style="#b15c00"/>
  <entry type="NameDecorator" style="#8c6c3e"/>
  <entry type="NameEntity" style="#9854f1"/>
  <entry type="NameException" style="#007197"/>
  <entry type="NameKeyword" style="#9854f1"/>
  <entry type="NameLabel" style="#b15c00"/>
  <entry type="NameNamespace" style="#007197"/>
  <entry type="NameOperator" style="#006a83"/>
  <entry type="NameProperty" style="#387068"/>
  <entry type="NameTag" style="#c64343"/>
  <entry type="NameBuiltin" style="#2e7de9"/>
  <entry type="NameBuiltinPseudo" style="#c64343"/>
  <entry type="NameFunction" style="#2e7de9"/>
  <entry type="Literal" style="#b15c00"/>
  <entry type="LiteralString" style="#587539"/>
  <entry type="LiteralStringAffix" style="#9854f1"/>
  <entry type="LiteralStringAtom" style="#b15c00"/>
  <entry type="LiteralStringEscape" style="#9854f1"/>
  <entry type="LiteralStringInterpol" style="#9854f1"/>
  <entry type="LiteralStringRegex" style="#387068"/>
  <entry type="LiteralStringSymbol" style="#b15c00"/>
  <entry type="Operator" style="#006a83"/>
  <entry type="OperatorWord" style="#9854f1"/>
  <entry type="OperatorReserved" style="#9854f1"/>
  <entry type="Comment" style="italic #848cb5"/>
  <entry type="CommentPreproc" style="noitalic #007197"/>
  <entry type="CommentPreprocFile" style="#587539"/>
  <entry type="GenericDeleted" style="#c64343"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#c64343"/>
  <entry type="GenericHeading" style="bold #2e7de9"/>
  <entry type="GenericInserted" style="#587539"/>
  <entry type="GenericPrompt" style="#9854f1"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#007197"/>
  <entry type="GenericTraceback" style="#c64343"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
