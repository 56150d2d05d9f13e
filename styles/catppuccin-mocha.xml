<!-- Catppuccin Mocha, by the Catppuccin organisation. The palette is the scheme's; the mapping to token types is
     hl's. -->
<style name="catppuccin-mocha" counterpart="catppuccin-latte">
  <entry type="Background" style="#cdd6f4 bg:#1e1e2e"/>
  <entry type="LineHighlight" style="bg:#313244"/>
  <entry type="LineNumbers" style="#7f849c"/>
  <entry type="LineNumbersTable" style="#7f849c"/>
  <entry type="Error" style="#f38ba8"/>
  <entry type="Keyword" style="#cba6f7"/>
  <entry type="KeywordConstant" style="#fab387"/>
  <entry type="KeywordType" style="#f9e2af"/>
  <entry type="NameAttribute" style="#f9e2af"/>
  <entry type="NameClass" style="#f9e2af"/>
  <entry type="NameConstant" style="#fab387"/>
  <entry type="NameDecorator" style="#fab387"/>
  <entry type="NameEntity" style="#f5c2e7"/>
  <entry type="NameException" style="#f9e2af"/>
  <entry type="NameKeyword" style="#cba6f7"/>
  <entry type="NameLabel" style="#94e2d5"/>
  <entry type="NameNamespace" style="#f9e2af"/>
  <entry type="NameOperator" style="#89dceb"/>
  <entry type="NameProperty" style="#b4befe"/>
  <entry type="NameTag" style="#89b4fa"/>
  <entry type="NameBuiltin" style="#f38ba8"/>
  <entry type="NameFunction" style="#89b4fa"/>
  <entry type="Literal" style="#fab387"/>
  <entry type="LiteralString" style="#a6e3a1"/>
  <entry type="LiteralStringAffix" style="#cba6f7"/>
  <entry type="LiteralStringAtom" style="#f38ba8"/>
  <entry type="LiteralStringEscape" style="#f5c2e7"/>
  <entry type="LiteralStringInterpol" style="#f5c2e7"/>
  <entry type="LiteralStringRegex" style="#f5c2e7"/>
  <entry type="LiteralStringSymbol" style="#f38ba8"/>
  <entry type="Operator" style="#89dceb"/>
  <entry type="OperatorWord" style="#cba6f7"/>
  <entry type="OperatorReserved" style="#cba6f7"/>
  <entry type="Punctuation" style="#9399b2"/>
  <entry type="Comment" style="italic #9399b2"/>
  <entry type="CommentPreproc" style="noitalic #f5c2e7"/>
  <entry type="CommentPreprocFile" style="#a6e3a1"/>
  <entry type="GenericDeleted" style="#f38ba8"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#f38ba8"/>
  <entry type="GenericHeading" style="bold #89b4fa"/>
  <entry type="GenericInserted" style="#a6e3a1"/>
  <entry type="GenericPrompt" style="#cba6f7"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#94e2d5"/>
  <entry type="GenericTraceback" style="#f38ba8"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
