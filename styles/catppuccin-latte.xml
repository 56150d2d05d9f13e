<!-- Catppuccin Latte, by the Catppuccin organisation. The palette is the scheme's; the mapping to token types is
     hl's. -->
<style name="catppuccin-latte" counterpart="catppuccin-mocha">
  <entry type="Background" style="#4c4f69 bg:#eff1f5"/>
  <entry type="LineHighlight" style="bg:#ccd0da"/>
  <entry type="LineNumbers" style="#8c8fa1"/>
  <entry type="LineNumbersTable" style="#8c8fa1"/>
  <entry type="Error" style="#d20f39"/>
  <entry type="Keyword" style="#8839ef"/>
  <entry type="KeywordConstant" style="#fe640b"/>
  <entry type="KeywordType" style="#df8e1d"/>
  <entry type="NameAttribute" style="#df8e1d"/>
  <entry type="NameClass" style="#df8e1d"/>
  <entry type="NameConstant" style="#fe640b"/>
  <entry type="NameDecorator" style="#fe640b"/>
  <entry type="NameEntity" style="#ea76cb"/>
  <entry type="NameException" style="#df8e1d"/>
  <entry type="NameKeyword" style="#8839ef"/>
  <entry type="NameLabel" style="#179299"/>
  <entry type="NameNamespace" style="#df8e1d"/>
  <entry type="NameOperator" style="#04a5e5"/>
  <entry type="NameProperty" style="#7287fd"/>
  <entry type="NameTag" style="#1e66f5"/>
  <entry type="NameBuiltin" style="#d20f39"/>
  <entry type="NameFunction" style="#1e66f5"/>
  <entry type="Literal" style="#fe640b"/>
  <entry type="LiteralString" style="#40a02b"/>
  <entry type="LiteralStringAffix" style="#8839ef"/>
  <entry type="LiteralStringAtom" style="#d20f39"/>
  <entry type="LiteralStringEscape" style="#ea76cb"/>
  <entry type="LiteralStringInterpol" style="#ea76cb"/>
  <entry type="LiteralStringRegex" style="#ea76cb"/>
  <entry type="LiteralStringSymbol" style="#d20f39"/>
  <entry type="Operator" style="#04a5e5"/>
  <entry type="OperatorWord" style="#8839ef"/>
  <entry type="OperatorReserved" style="#8839ef"/>
  <entry type="Punctuation" style="#7c7f93"/>
  <entry type="Comment" style="italic #7c7f93"/>
  <entry type="CommentPreproc" style="noitalic #ea76cb"/>
  <entry type="CommentPreprocFile" style="#40a02b"/>
  <entry type="GenericDeleted" style="#d20f39"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#d20f39"/>
  <entry type="GenericHeading" style="bold #1e66f5"/>
  <entry type="GenericInserted" style="#40a02b"/>
  <entry type="GenericPrompt" style="#8839ef"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#179299"/>
  <entry type="GenericTraceback" style="#d20f39"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
