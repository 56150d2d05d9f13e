<!-- Modus Vivendi, by Protesilaos Stavrou. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="modus-vivendi" counterpart="modus-operandi">
  <entry type="Background" style="#ffffff bg:#000000"/>
  <entry type="LineHighlight" style="bg:#1e1e1e"/>
  <entry type="LineNumbers" style="#a8a8a8"/>
  <entry type="LineNumbersTable" style="#a8a8a8"/>
  <entry type="Error" style="#ffbfbf"/>
  <entry type="Keyword" style="#b6a0ff"/>
  <entry type="KeywordConstant" style="#00bcff"/>
  <entry type="KeywordType" style="#6ae4b9"/>
  <entry type="NameAttribute" style="#00d3d0"/>
  <entry type="NameClass" style="#6ae4b9"/>
  <entry type="NameConstant" style="#00bcff"/>
  <entry type="NameDecorator" style="#feacd0"/>
  <entry type="NameEntity" style="#f78fe7"/>
  <entry type="NameException" style="#6ae4b9"/>
  <entry type="NameKeyword" style="#b6a0ff"/>
  <entry type="NameLabel" style="#00bcff"/>
  <entry type="NameNamespace" style="#6ae4b9"/>
  <entry type="NameProperty" style="#00d3d0"/>
  <entry type="NameTag" style="#b6a0ff"/>
  <entry type="NameBuiltin" style="#f78fe7"/>
  <entry type="NameVariable" style="#00d3d0"/>
  <entry type="NameFunction" style="#feacd0"/>
  <entry type="Literal" style="#00bcff"/>
  <entry type="LiteralString" style="#79a8ff"/>
  <entry type="LiteralStringAffix" style="#b6a0ff"/>
  <entry type="LiteralStringAtom" style="#00bcff"/>
  <entry type="LiteralStringEscape" style="#f78fe7"/>
  <entry type="LiteralStringInterpol" style="#f78fe7"/>
  <entry type="LiteralStringRegex" style="#f78fe7"/>
  <entry type="LiteralStringSymbol" style="#00bcff"/>
  <entry type="OperatorWord" style="#b6a0ff"/>
  <entry type="OperatorReserved" style="#b6a0ff"/>
  <entry type="Comment" style="#a8a8a8"/>
  <entry type="CommentPreproc" style="#ff7f9f"/>
  <entry type="CommentPreprocFile" style="#79a8ff"/>
  <entry type="GenericDeleted" style="#ffbfbf bg:#4f1119"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ffbfbf"/>
  <entry type="GenericHeading" style="bold #feacd0"/>
  <entry type="GenericInserted" style="#a0e0a0 bg:#00381f"/>
  <entry type="GenericPrompt" style="#b6a0ff"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#feacd0"/>
  <entry type="GenericTraceback" style="#ffbfbf"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
