<!-- Darcula, by JetBrains. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="darcula">
  <entry type="Background" style="#a9b7c6 bg:#2b2b2b"/>
  <entry type="LineHighlight" style="bg:#323232"/>
  <entry type="LineNumbers" style="#606366"/>
  <entry type="LineNumbersTable" style="#606366"/>
  <entry type="Error" style="#ff6b68"/>
  <entry type="Keyword" style="#cc7832"/>
  <entry type="NameAttribute" style="#bababa"/>
  <entry type="NameConstant" style="#9876aa"/>
  <entry type="NameDecorator" style="#bbb529"/>
  <entry type="NameEntity" style="#cc7832"/>
  <entry type="NameKeyword" style="#cc7832"/>
  <entry type="NameLabel" style="#9876aa"/>
  <entry type="NameProperty" style="#9876aa"/>
  <entry type="NameTag" style="#e8bf6a"/>
  <entry type="NameBuiltin" style="#8888c6"/>
  <entry type="NameBuiltinPseudo" style="#9876aa"/>
  <entry type="NameVariable" style="#9876aa"/>
  <entry type="NameFunction" style="#ffc66d"/>
  <entry type="Literal" style="#6897bb"/>
  <entry type="LiteralString" style="#6a8759"/>
  <entry type="LiteralStringAffix" style="#cc7832"/>
  <entry type="LiteralStringAtom" style="#9876aa"/>
  <entry type="LiteralStringEscape" style="#cc7832"/>
  <entry type="LiteralStringInterpol" style="#cc7832"/>
  <entry type="LiteralStringRegex" style="#cc7832"/>
  <entry type="LiteralStringSymbol" style="#9876aa"/>
  <entry type="OperatorWord" style="#cc7832"/>
  <entry type="OperatorReserved" style="#cc7832"/>
  <entry type="Comment" style="#808080"/>
  <entry type="CommentPreproc" style="#bbb529"/>
  <entry type="CommentPreprocFile" style="#6a8759"/>
  <entry type="GenericDeleted" style="#ff6b68"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ff6b68"/>
  <entry type="GenericHeading" style="bold #ffc66d"/>
  <entry type="GenericInserted" style="#6a8759"/>
  <entry type="GenericPrompt" style="#cc7832"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#ffc66d"/>
  <entry type="GenericTraceback" style="#ff6b68"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
