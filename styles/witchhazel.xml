<!-- Witch Hazel, by Thea Flowers. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="witchhazel">
  <entry type="Background" style="#f8f8f2 bg:#433e56"/>
  <entry type="LineHighlight" style="bg:#555166"/>
  <entry type="LineNumbers" style="#b0bec5"/>
  <entry type="LineNumbersTable" style="#b0bec5"/>
  <entry type="Error" style="#f92672"/>
  <entry type="Keyword" style="#c2ffdf"/>
  <entry type="KeywordConstant" style="#c5a3ff"/>
  <entry type="KeywordNamespace" style="#ffb8d1"/>
  <entry type="KeywordType" style="#ceb1ff"/>
  <entry type="NameAttribute" style="#ceb1ff"/>
  <entry type="NameClass" style="#ceb1ff"/>
  <entry type="NameConstant" style="#c5a3ff"/>
  <entry type="NameDecorator" style="#ceb1ff"/>
  <entry type="NameEntity" style="#c5a3ff"/>
  <entry type="NameException" style="#ceb1ff"/>
  <entry type="NameKeyword" style="#c2ffdf"/>
  <entry type="NameLabel" style="#c5a3ff"/>
  <entry type="NameOperator" style="#ffb8d1"/>
  <entry type="NameTag" style="#ffb8d1"/>
  <entry type="NameBuiltin" style="#80cbc4"/>
  <entry type="NameFunction" style="#ceb1ff"/>
  <entry type="Literal" style="#c5a3ff"/>
  <entry type="LiteralString" style="#1bc5e0"/>
  <entry type="LiteralStringAffix" style="#c2ffdf"/>
  <entry type="LiteralStringAtom" style="#c5a3ff"/>
  <entry type="LiteralStringEscape" style="#c5a3ff"/>
  <entry type="LiteralStringInterpol" style="#c5a3ff"/>
  <entry type="LiteralStringRegex" style="#c5a3ff"/>
  <entry type="LiteralStringSymbol" style="#c5a3ff"/>
  <entry type="Operator" style="#ffb8d1"/>
  <entry type="OperatorWord" style="#c2ffdf"/>
  <entry type="OperatorReserved" style="#c2ffdf"/>
  <entry type="Comment" style="#b0bec5"/>
  <entry type="CommentPreproc" style="#c2ffdf"/>
  <entry type="CommentPreprocFile" style="#1bc5e0"/>
  <entry type="GenericDeleted" style="#f92672"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#f92672"/>
  <entry type="GenericHeading" style="bold #ceb1ff"/>
  <entry type="GenericInserted" style="#a6e22e"/>
  <entry type="GenericPrompt" style="#c2ffdf"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#ceb1ff"/>
  <entry type="GenericTraceback" style="#f92672"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
