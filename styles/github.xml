<!-- GitHub's light theme, by GitHub's Primer team. The palette is the scheme's; the mapping to token types is
     hl's. -->
<style name="github" counterpart="github-dark">
  <entry type="Background" style="#1f2328 bg:#f7f7f7"/>
  <entry type="LineHighlight" style="bg:#fff8c5"/>
  <entry type="LineNumbers" style="#6a737d"/>
  <entry type="LineNumbersTable" style="#6a737d"/>
  <entry type="Error" style="#82071e"/>
  <entry type="Keyword" style="#cf222e"/>
  <entry type="KeywordConstant" style="#0550ae"/>
  <entry type="NameAttribute" style="#0550ae"/>
  <entry type="NameClass" style="#953800"/>
  <entry type="NameConstant" style="#0550ae"/>
  <entry type="NameDecorator" style="#6639ba"/>
  <entry type="NameEntity" style="#0550ae"/>
  <entry type="NameException" style="#953800"/>
  <entry type="NameKeyword" style="#cf222e"/>
  <entry type="NameLabel" style="#0550ae"/>
  <entry type="NameOperator" style="#0550ae"/>
  <entry type="NameProperty" style="#0550ae"/>
  <entry type="NameTag" style="#116329"/>
  <entry type="NameBuiltin" style="#0550ae"/>
  <entry type="NameVariable" style="#953800"/>
  <entry type="NameFunction" style="#6639ba"/>
  <entry type="Literal" style="#0550ae"/>
  <entry type="LiteralString" style="#0a3069"/>
  <entry type="LiteralStringAffix" style="#cf222e"/>
  <entry type="LiteralStringAtom" style="#0550ae"/>
  <entry type="LiteralStringEscape" style="#0550ae"/>
  <entry type="LiteralStringInterpol" style="#0550ae"/>
  <entry type="LiteralStringRegex" style="#0550ae"/>
  <entry type="LiteralStringSymbol" style="#0550ae"/>
  <entry type="Operator" style="#0550ae"/>
  <entry type="OperatorWord" style="#cf222e"/>
  <entry type="OperatorReserved" style="#cf222e"/>
  <entry type="Comment" style="#57606a"/>
  <entry type="CommentPreproc" style="#cf222e"/>
  <entry type="CommentPreprocFile" style="#0a3069"/>
  <entry type="GenericDeleted" style="#82071e bg:#ffebe9"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#82071e"/>
  <entry type="GenericHeading" style="bold #0550ae"/>
  <entry type="GenericInserted" style="#116329 bg:#dafbe1"/>
  <entry type="GenericPrompt" style="#cf222e"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#6639ba"/>
  <entry type="GenericTraceback" style="#82071e"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
