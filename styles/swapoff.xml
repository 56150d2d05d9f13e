<!-- Swapoff, by Alec Thomas. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="swapoff">
  <entry type="Background" style="#e5e5e5 bg:#000000"/>
  <entry type="LineHighlight" style="bg:#1a1a1a"/>
  <entry type="LineNumbers" style="#007f7f"/>
  <entry type="LineNumbersTable" style="#007f7f"/>
  <entry type="Error" style="#ff0000"/>
  <entry type="Keyword" style="bold #ffffff"/>
  <entry type="NameAttribute" style="#007f7f"/>
  <entry type="NameConstant" style="#ffff00"/>
  <entry type="NameEntity" style="#ffff00"/>
  <entry type="NameKeyword" style="bold #ffffff"/>
  <entry type="NameLabel" style="#ffff00"/>
  <entry type="NameTag" style="bold #ffffff"/>
  <entry type="NameBuiltin" style="bold #ffffff"/>
  <entry type="NameBuiltinPseudo" style="nobold"/>
  <entry type="Literal" style="bold #ffff00"/>
  <entry type="LiteralString" style="#00ffff"/>
  <entry type="LiteralStringAffix" style="nobold #ffffff"/>
  <entry type="LiteralStringAtom" style="nobold #ffff00"/>
  <entry type="LiteralStringEscape" style="nobold #ffff00"/>
  <entry type="LiteralStringInterpol" style="nobold #ffff00"/>
  <entry type="LiteralStringRegex" style="nobold #ffff00"/>
  <entry type="LiteralStringSymbol" style="nobold #ffff00"/>
  <entry type="OperatorWord" style="bold #ffffff"/>
  <entry type="OperatorReserved" style="bold #ffffff"/>
  <entry type="Comment" style="#007f7f"/>
  <entry type="CommentPreproc" style="bold #00ff00"/>
  <entry type="CommentPreprocFile" style="nobold #00ffff"/>
  <entry type="GenericDeleted" style="#ff0000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ff0000"/>
  <entry type="GenericHeading" style="bold #ffffff"/>
  <entry type="GenericInserted" style="#00ff00"/>
  <entry type="GenericPrompt" style="#ffffff"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#ffffff"/>
  <entry type="GenericTraceback" style="#ff0000"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
