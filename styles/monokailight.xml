<!-- Monokai on a light page, after the scheme by Wimer Hazenberg. The palette is the scheme's; the mapping to
     token types is hl's. -->
<style name="monokailight" counterpart="monokai">
  <entry type="Background" style="#272822 bg:#fafafa"/>
  <entry type="LineHighlight" style="bg:#e8e8e3"/>
  <entry type="LineNumbers" style="#75715e"/>
  <entry type="LineNumbersTable" style="#75715e"/>
  <entry type="Error" style="#960050"/>
  <entry type="Keyword" style="#00a8c8"/>
  <entry type="KeywordNamespace" style="#f92672"/>
  <entry type="NameAttribute" style="#75af00"/>
  <entry type="NameClass" style="#75af00"/>
  <entry type="NameConstant" style="#8045ff"/>
  <entry type="NameDecorator" style="#75af00"/>
  <entry type="NameEntity" style="#8045ff"/>
  <entry type="NameException" style="#75af00"/>
  <entry type="NameKeyword" style="#00a8c8"/>
  <entry type="NameLabel" style="#8045ff"/>
  <entry type="NameOperator" style="#f92672"/>
  <entry type="NameTag" style="#f92672"/>
  <entry type="NameFunction" style="#75af00"/>
  <entry type="Literal" style="#ae81ff"/>
  <entry type="LiteralString" style="#d88200"/>
  <entry type="LiteralStringAffix" style="#00a8c8"/>
  <entry type="LiteralStringAtom" style="#8045ff"/>
  <entry type="LiteralStringEscape" style="#8045ff"/>
  <entry type="LiteralStringInterpol" style="#8045ff"/>
  <entry type="LiteralStringRegex" style="#8045ff"/>
  <entry type="LiteralStringSymbol" style="#8045ff"/>
  <entry type="Operator" style="#f92672"/>
  <entry type="Comment" style="#75715e"/>
  <entry type="CommentPreproc" style="#00a8c8"/>
  <entry type="CommentPreprocFile" style="#d88200"/>
  <entry type="GenericDeleted" style="#f92672"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#960050"/>
  <entry type="GenericHeading" style="bold #75af00"/>
  <entry type="GenericInserted" style="#75af00"/>
  <entry type="GenericPrompt" style="#00a8c8"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#75af00"/>
  <entry type="GenericTraceback" style="#960050"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
