<!-- Xcode's dark theme, by Apple. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="xcode-dark" counterpart="xcode">
  <entry type="Background" style="#ffffff bg:#1f1f24"/>
  <entry type="LineHighlight" style="bg:#2f3239"/>
  <entry type="LineNumbers" style="#6c7986"/>
  <entry type="LineNumbersTable" style="#6c7986"/>
  <entry type="Error" style="#fc6a5d"/>
  <entry type="Keyword" style="#fc5fa3"/>
  <entry type="KeywordType" style="#5dd8ff"/>
  <entry type="NameAttribute" style="#d0bf69"/>
  <entry type="NameClass" style="#5dd8ff"/>
  <entry type="NameConstant" style="#a167e6"/>
  <entry type="NameDecorator" style="#fd8f3f"/>
  <entry type="NameEntity" style="#d0bf69"/>
  <entry type="NameException" style="#5dd8ff"/>
  <entry type="NameKeyword" style="#fc5fa3"/>
  <entry type="NameLabel" style="#a167e6"/>
  <entry type="NameNamespace" style="#5dd8ff"/>
  <entry type="NameTag" style="#fc5fa3"/>
  <entry type="NameBuiltin" style="#d0a8ff"/>
  <entry type="NameBuiltinPseudo" style="#fc5fa3"/>
  <entry type="NameFunction" style="#41a1c0"/>
  <entry type="Literal" style="#d0bf69"/>
  <entry type="LiteralString" style="#fc6a5d"/>
  <entry type="LiteralStringAffix" style="#fc5fa3"/>
  <entry type="LiteralStringAtom" style="#a167e6"/>
  <entry type="LiteralStringEscape" style="#d0bf69"/>
  <entry type="LiteralStringInterpol" style="#d0bf69"/>
  <entry type="LiteralStringRegex" style="#d0bf69"/>
  <entry type="LiteralStringSymbol" style="#a167e6"/>
  <entry type="OperatorWord" style="#fc5fa3"/>
  <entry type="OperatorReserved" style="#fc5fa3"/>
  <entry type="Comment" style="#6c7986"/>
  <entry type="CommentPreproc" style="#fd8f3f"/>
  <entry type="CommentPreprocFile" style="#fc6a5d"/>
  <entry type="GenericDeleted" style="#fc6a5d"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#fc6a5d"/>
  <entry type="GenericHeading" style="bold #41a1c0"/>
  <entry type="GenericInserted" style="#67b7a4"/>
  <entry type="GenericPrompt" style="#fc5fa3"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#41a1c0"/>
  <entry type="GenericTraceback" style="#fc6a5d"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
