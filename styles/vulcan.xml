<!-- Vulcan, by Chroma's contributors. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="vulcan">
  <entry type="Background" style="#c9c9c9 bg:#282c34"/>
  <entry type="LineHighlight" style="bg:#43454f"/>
  <entry type="LineNumbers" style="#78787e"/>
  <entry type="LineNumbersTable" style="#78787e"/>
  <entry type="Error" style="#cf5967"/>
  <entry type="Keyword" style="#7fbaf5"/>
  <entry type="KeywordConstant" style="#cf5967"/>
  <entry type="KeywordDeclaration" style="#bc74c4"/>
  <entry type="KeywordType" style="#ecbe7b"/>
  <entry type="NameAttribute" style="#bc74c4"/>
  <entry type="NameClass" style="#ecbe7b"/>
  <entry type="NameConstant" style="#56b6c2"/>
  <entry type="NameDecorator" style="#57c7ff"/>
  <entry type="NameEntity" style="#56b6c2"/>
  <entry type="NameException" style="#ecbe7b"/>
  <entry type="NameKeyword" style="#7fbaf5"/>
  <entry type="NameLabel" style="#56b6c2"/>
  <entry type="NameNamespace" style="#ecbe7b"/>
  <entry type="NameOperator" style="#bc74c4"/>
  <entry type="NameProperty" style="#bc74c4"/>
  <entry type="NameTag" style="#bc74c4"/>
  <entry type="NameBuiltin" style="#57c7ff"/>
  <entry type="NameVariable" style="#bc74c4"/>
  <entry type="NameFunction" style="#57c7ff"/>
  <entry type="Literal" style="#56b6c2"/>
  <entry type="LiteralString" style="#82cc6a"/>
  <entry type="LiteralStringAffix" style="#7fbaf5"/>
  <entry type="LiteralStringAtom" style="#56b6c2"/>
  <entry type="LiteralStringEscape" style="#56b6c2"/>
  <entry type="LiteralStringInterpol" style="#56b6c2"/>
  <entry type="LiteralStringRegex" style="#56b6c2"/>
  <entry type="LiteralStringSymbol" style="#56b6c2"/>
  <entry type="Operator" style="#bc74c4"/>
  <entry type="OperatorWord" style="#7fbaf5"/>
  <entry type="OperatorReserved" style="#7fbaf5"/>
  <entry type="Comment" style="#78787e"/>
  <entry type="CommentPreproc" style="#7fbaf5"/>
  <entry type="CommentPreprocFile" style="#82cc6a"/>
  <entry type="GenericDeleted" style="#cf5967"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#cf5967"/>
  <entry type="GenericHeading" style="bold #57c7ff"/>
  <entry type="GenericInserted" style="#82cc6a"/>
  <entry type="GenericPrompt" style="#7fbaf5"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#57c7ff"/>
  <entry type="GenericTraceback" style="#cf5967"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
