<!-- Nordic, by AlexvZyl, after Arctic Ice Studio's Nord. The palette is the scheme's; the mapping to token types
     is hl's. -->
<style name="nordic">
  <entry type="Background" style="#bbc3d4 bg:#242933"/>
  <entry type="LineHighlight" style="bg:#1e222a"/>
  <entry type="LineNumbers" style="#4c566a"/>
  <entry type="LineNumbersTable" style="#4c566a"/>
  <entry type="Error" style="#c5727a"/>
  <entry type="Keyword" style="#d08770"/>
  <entry type="KeywordConstant" style="#b48ead"/>
  <entry type="KeywordType" style="#ebcb8b"/>
  <entry type="NameAttribute" style="#8fbcbb"/>
  <entry type="NameClass" style="#ebcb8b"/>
  <entry type="NameConstant" style="#b48ead"/>
  <entry type="NameDecorator" style="#88c0d0"/>
  <entry type="NameEntity" style="#b48ead"/>
  <entry type="NameException" style="#ebcb8b"/>
  <entry type="NameKeyword" style="#d08770"/>
  <entry type="NameLabel" style="#b48ead"/>
  <entry type="NameNamespace" style="#ebcb8b"/>
  <entry type="NameOperator" style="#eceff4"/>
  <entry type="NameProperty" style="#8fbcbb"/>
  <entry type="NameTag" style="#5e81ac"/>
  <entry type="NameBuiltin" style="#5e81ac"/>
  <entry type="NameFunction" style="#88c0d0"/>
  <entry type="Literal" style="#b48ead"/>
  <entry type="LiteralString" style="#a3be8c"/>
  <entry type="LiteralStringAffix" style="#d08770"/>
  <entry type="LiteralStringAtom" style="#b48ead"/>
  <entry type="LiteralStringEscape" style="#b48ead"/>
  <entry type="LiteralStringInterpol" style="#b48ead"/>
  <entry type="LiteralStringRegex" style="#b48ead"/>
  <entry type="LiteralStringSymbol" style="#b48ead"/>
  <entry type="Operator" style="#eceff4"/>
  <entry type="OperatorWord" style="#d08770"/>
  <entry type="OperatorReserved" style="#d08770"/>
  <entry type="Comment" style="italic #4c566a"/>
  <entry type="CommentPreproc" style="noitalic #c5727a"/>
  <entry type="CommentPreprocFile" style="#a3be8c"/>
  <entry type="GenericDeleted" style="#c5727a"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#c5727a"/>
  <entry type="GenericHeading" style="bold #88c0d0"/>
  <entry type="GenericInserted" style="#a3be8c"/>
  <entry type="GenericPrompt" style="#d08770"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#88c0d0"/>
  <entry type="GenericTraceback" style="#c5727a"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
