<!-- Modus Operandi, by Protesilaos Stavrou. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="modus-operandi" counterpart="modus-vivendi">
  <entry type="Background" style="#000000 bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#f0f0f0"/>
  <entry type="LineNumbers" style="#505050"/>
  <entry type="LineNumbersTable" style="#505050"/>
  <entry type="Error" style="#8f1313"/>
  <entry type="Keyword" style="#5317ac"/>
  <entry type="KeywordConstant" style="#0000c0"/>
  <entry type="KeywordType" style="#005a5f"/>
  <entry type="NameAttribute" style="#00538b"/>
  <entry type="NameClass" style="#005a5f"/>
  <entry type="NameConstant" style="#0000c0"/>
  <entry type="NameDecorator" style="#721045"/>
  <entry type="NameEntity" style="#8f0075"/>
  <entry type="NameException" style="#005a5f"/>
  <entry type="NameKeyword" style="#5317ac"/>
  <entry type="NameLabel" style="#0000c0"/>
  <entry type="NameNamespace" style="#005a5f"/>
  <entry type="NameProperty" style="#00538b"/>
  <entry type="NameTag" style="#5317ac"/>
  <entry type="NameBuiltin" style="#8f0075"/>
  <entry type="NameVariable" style="#00538b"/>
  <entry type="NameFunction" style="#721045"/>
  <entry type="Literal" style="#0000c0"/>
  <entry type="LiteralString" style="#2544bb"/>
  <entry type="LiteralStringAffix" style="#5317ac"/>
  <entry type="LiteralStringAtom" style="#0000c0"/>
  <entry type="LiteralStringEscape" style="#8f0075"/>
  <entry type="LiteralStringInterpol" style="#8f0075"/>
  <entry type="LiteralStringRegex" style="#8f0075"/>
  <entry type="LiteralStringSymbol" style="#0000c0"/>
  <entry type="OperatorWord" style="#5317ac"/>
  <entry type="OperatorReserved" style="#5317ac"/>
  <entry type="Comment" style="#505050"/>
  <entry type="CommentPreproc" style="#a0132f"/>
  <entry type="CommentPreprocFile" style="#2544bb"/>
  <entry type="GenericDeleted" style="#8f1313 bg:#ffd8d5"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#8f1313"/>
  <entry type="GenericHeading" style="bold #721045"/>
  <entry type="GenericInserted" style="#005000 bg:#c1f2d1"/>
  <entry type="GenericPrompt" style="#5317ac"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#721045"/>
  <entry type="GenericTraceback" style="#8f1313"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
