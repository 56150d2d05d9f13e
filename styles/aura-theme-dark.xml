<!-- Aura Dark, by Dalton Menezes. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="aura-theme-dark">
  <entry type="Background" style="#edecee bg:#15141b"/>
  <entry type="LineHighlight" style="bg:#29263c"/>
  <entry type="LineNumbers" style="#6d6d6d"/>
  <entry type="LineNumbersTable" style="#6d6d6d"/>
  <entry type="Error" style="#ff6767"/>
  <entry type="Keyword" style="#a277ff"/>
  <entry type="KeywordConstant" style="#61ffca"/>
  <entry type="KeywordType" style="#82e2ff"/>
  <entry type="NameAttribute" style="#f694ff"/>
  <entry type="NameClass" style="#82e2ff"/>
  <entry type="NameConstant" style="#61ffca"/>
  <entry type="NameDecorator" style="#f694ff"/>
  <entry type="NameEntity" style="#f694ff"/>
  <entry type="NameException" style="#82e2ff"/>
  <entry type="NameKeyword" style="#a277ff"/>
  <entry type="NameLabel" style="#61ffca"/>
  <entry type="NameNamespace" style="#82e2ff"/>
  <entry type="NameOperator" style="#a277ff"/>
  <entry type="NameProperty" style="#f694ff"/>
  <entry type="NameTag" style="#a277ff"/>
  <entry type="NameBuiltin" style="#ffca85"/>
  <entry type="NameFunction" style="#ffca85"/>
  <entry type="Literal" style="#61ffca"/>
  <entry type="LiteralStringAffix" style="#a277ff"/>
  <entry type="LiteralStringEscape" style="#f694ff"/>
  <entry type="LiteralStringInterpol" style="#f694ff"/>
  <entry type="LiteralStringRegex" style="#f694ff"/>
  <entry type="Operator" style="#a277ff"/>
  <entry type="Comment" style="italic #6d6d6d"/>
  <entry type="CommentPreproc" style="noitalic #a277ff"/>
  <entry type="CommentPreprocFile" style="#61ffca"/>
  <entry type="GenericDeleted" style="#ff6767"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ff6767"/>
  <entry type="GenericHeading" style="bold #a277ff"/>
  <entry type="GenericInserted" style="#61ffca"/>
  <entry type="GenericPrompt" style="#a277ff"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#a277ff"/>
  <entry type="GenericTraceback" style="#ff6767"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
