<!-- Snazzy, by Sindre Sorhus; its base16 form is by Chawye Hsu. The palette is the scheme's; the mapping to token
     types is hl's. -->
<style name="base16-snazzy">
  <entry type="Background" style="#e2e4e5 bg:#282a36"/>
  <entry type="LineHighlight" style="bg:#43454f"/>
  <entry type="LineNumbers" style="#78787e"/>
  <entry type="LineNumbersTable" style="#78787e"/>
  <entry type="Error" style="#ff5c57"/>
  <entry type="Keyword" style="#ff6ac1"/>
  <entry type="KeywordConstant" style="#ff9f43"/>
  <entry type="KeywordDeclaration" style="#ff5c57"/>
  <entry type="KeywordType" style="#9aedfe"/>
  <entry type="NameAttribute" style="#57c7ff"/>
  <entry type="NameClass" style="#f3f99d"/>
  <entry type="NameConstant" style="#ff9f43"/>
  <entry type="NameDecorator" style="#57c7ff"/>
  <entry type="NameEntity" style="#9aedfe"/>
  <entry type="NameException" style="#f3f99d"/>
  <entry type="NameKeyword" style="#ff6ac1"/>
  <entry type="NameLabel" style="#ff9f43"/>
  <entry type="NameNamespace" style="#f3f99d"/>
  <entry type="NameOperator" style="#ff6ac1"/>
  <entry type="NameProperty" style="#ff5c57"/>
  <entry type="NameTag" style="#ff6ac1"/>
  <entry type="NameBuiltin" style="#57c7ff"/>
  <entry type="NameVariable" style="#ff5c57"/>
  <entry type="NameFunction" style="#57c7ff"/>
  <entry type="Literal" style="#ff9f43"/>
  <entry type="LiteralString" style="#5af78e"/>
  <entry type="LiteralStringAffix" style="#ff6ac1"/>
  <entry type="LiteralStringAtom" style="#ff9f43"/>
  <entry type="LiteralStringEscape" style="#9aedfe"/>
  <entry type="LiteralStringInterpol" style="#9aedfe"/>
  <entry type="LiteralStringRegex" style="#9aedfe"/>
  <entry type="LiteralStringSymbol" style="#ff9f43"/>
  <entry type="Operator" style="#ff6ac1"/>
  <entry type="Comment" style="#78787e"/>
  <entry type="CommentPreproc" style="#ff6ac1"/>
  <entry type="CommentPreprocFile" style="#5af78e"/>
  <entry type="GenericDeleted" style="#ff5c57"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ff5c57"/>
  <entry type="GenericHeading" style="bold #57c7ff"/>
  <entry type="GenericInserted" style="#5af78e"/>
  <entry type="GenericPrompt" style="#ff6ac1"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#57c7ff"/>
  <entry type="GenericTraceback" style="#ff5c57"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
