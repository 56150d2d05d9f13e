<!-- Aura Dark Soft, by Dalton Menezes. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="aura-theme-dark-soft">
  <entry type="Background" style="#bdbdbd bg:#15141b"/>
  <entry type="LineHighlight" style="bg:#29263c"/>
  <entry type="LineNumbers" style="#6d6d6d"/>
  <entry type="LineNumbersTable" style="#6d6d6d"/>
  <entry type="Error" style="#c55858"/>
  <entry type="Keyword" style="#8464c6"/>
  <entry type="KeywordConstant" style="#54c59f"/>
  <entry type="KeywordType" style="#6cb2c7"/>
  <entry type="NameAttribute" style="#c17ac8"/>
  <entry type="NameClass" style="#6cb2c7"/>
  <entry type="NameConstant" style="#54c59f"/>
  <entry type="NameDecorator" style="#c17ac8"/>
  <entry type="NameEntity" style="#c17ac8"/>
  <entry type="NameException" style="#6cb2c7"/>
  <entry type="NameKeyword" style="#8464c6"/>
  <entry type="NameLabel" style="#54c59f"/>
  <entry type="NameNamespace" style="#6cb2c7"/>
  <entry type="NameOperator" style="#8464c6"/>
  <entry type="NameProperty" style="#c17ac8"/>
  <entry type="NameTag" style="#8464c6"/>
  <entry type="NameBuiltin" style="#c7a06f"/>
  <entry type="NameFunction" style="#c7a06f"/>
  <entry type="Literal" style="#54c59f"/>
  <entry type="LiteralStringAffix" style="#8464c6"/>
  <entry type="LiteralStringEscape" style="#c17ac8"/>
  <entry type="LiteralStringInterpol" style="#c17ac8"/>
  <entry type="LiteralStringRegex" style="#c17ac8"/>
  <entry type="Operator" style="#8464c6"/>
  <entry type="Comment" style="italic #6d6d6d"/>
  <entry type="CommentPreproc" style="noitalic #8464c6"/>
  <entry type="CommentPreprocFile" style="#54c59f"/>
  <entry type="GenericDeleted" style="#c55858"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#c55858"/>
  <entry type="GenericHeading" style="bold #8464c6"/>
  <entry type="GenericInserted" style="#54c59f"/>
  <entry type="GenericPrompt" style="#8464c6"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#8464c6"/>
  <entry type="GenericTraceback" style="#c55858"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
