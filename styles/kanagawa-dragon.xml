<!-- Kanagawa Dragon, by Tommaso Laurenzi. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="kanagawa-dragon" counterpart="kanagawa-lotus">
  <entry type="Background" style="#c5c9c5 bg:#181616"/>
  <entry type="LineHighlight" style="bg:#393836"/>
  <entry type="LineNumbers" style="#625e5a"/>
  <entry type="LineNumbersTable" style="#625e5a"/>
  <entry type="Error" style="#e82424"/>
  <entry type="Keyword" style="#8992a7"/>
  <entry type="KeywordConstant" style="#b6927b"/>
  <entry type="KeywordType" style="#8ea4a2"/>
  <entry type="NameAttribute" style="#c4b28a"/>
  <entry type="NameClass" style="#8ea4a2"/>
  <entry type="NameConstant" style="#b6927b"/>
  <entry type="NameDecorator" style="#8ba4b0"/>
  <entry type="NameEntity" style="#c4746e"/>
  <entry type="NameException" style="#8ea4a2"/>
  <entry type="NameKeyword" style="#8992a7"/>
  <entry type="NameLabel" style="#b6927b"/>
  <entry type="NameNamespace" style="#8ea4a2"/>
  <entry type="NameOperator" style="#c4746e"/>
  <entry type="NameProperty" style="#c4b28a"/>
  <entry type="NameTag" style="#8992a7"/>
  <entry type="NameBuiltin" style="#949fb5"/>
  <entry type="NameBuiltinPseudo" style="#c4746e"/>
  <entry type="NameFunction" style="#8ba4b0"/>
  <entry type="Literal" style="#a292a3"/>
  <entry type="LiteralString" style="#8a9a7b"/>
  <entry type="LiteralStringAffix" style="#8992a7"/>
  <entry type="LiteralStringAtom" style="#b6927b"/>
  <entry type="LiteralStringEscape" style="#c4746e"/>
  <entry type="LiteralStringInterpol" style="#c4746e"/>
  <entry type="LiteralStringRegex" style="#c4746e"/>
  <entry type="LiteralStringSymbol" style="#b6927b"/>
  <entry type="Operator" style="#c4746e"/>
  <entry type="OperatorWord" style="#8992a7"/>
  <entry type="OperatorReserved" style="#8992a7"/>
  <entry type="Punctuation" style="#9e9b93"/>
  <entry type="Comment" style="italic #737c73"/>
  <entry type="CommentPreproc" style="noitalic #c4746e"/>
  <entry type="CommentPreprocFile" style="#8a9a7b"/>
  <entry type="GenericDeleted" style="#c34043 bg:#43242b"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#e82424"/>
  <entry type="GenericHeading" style="bold #8ba4b0"/>
  <entry type="GenericInserted" style="#76946a bg:#2b3328"/>
  <entry type="GenericPrompt" style="#8992a7"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#8ba4b0"/>
  <entry type="GenericTraceback" style="#e82424"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
