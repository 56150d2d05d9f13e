<!-- Dracula, by Zeno Rocha; mapped to Pygments by Chris Bracco. The colour values are those of Pygments 2.20. -->
<style name="dracula">
  <entry type="Background" style="#f8f8f2 bg:#282a36"/>
  <entry type="LineHighlight" style="bg:#44475a"/>
  <entry type="LineNumbers" style="#f1fa8c bg:#44475a"/>
  <entry type="LineNumbersTable" style="#f1fa8c bg:#44475a"/>
  <entry type="LineNumbersSpecial" style="#50fa7b bg:#6272a4"/>
  <entry type="Keyword" style="#ff79c6"/>
  <entry type="KeywordDeclaration" style="italic #8be9fd"/>
  <entry type="KeywordType" style="#8be9fd"/>
  <entry type="NameAttribute" style="#50fa7b"/>
  <entry type="NameClass" style="#50fa7b"/>
  <entry type="NameLabel" style="italic #8be9fd"/>
  <entry type="NameTag" style="#ff79c6"/>
  <entry type="NameBuiltin" style="italic #8be9fd"/>
  <entry type="NameBuiltinPseudo" style="#f8f8f2"/>
  <entry type="NameVariable" style="italic #8be9fd"/>
  <entry type="NameFunction" style="#50fa7b"/>
  <entry type="LiteralString" style="#bd93f9"/>
  <entry type="LiteralNumber" style="#ffb86c"/>
  <entry type="Operator" style="#ff79c6"/>
  <entry type="Comment" style="#6272a4"/>
  <entry type="CommentPreproc" style="#ff79c6"/>
  <entry type="CommentPreprocFile" style="#6272a4"/>
  <entry type="GenericDeleted" style="#8b080b"/>
  <entry type="GenericEmph" style="underline"/>
  <entry type="GenericHeading" style="bold"/>
  <entry type="GenericInserted" style="bold"/>
  <entry type="GenericOutput" style="#44475a"/>
  <entry type="GenericSubheading" style="bold"/>
  <entry type="Escape" style="noinherit"/>
</style>
