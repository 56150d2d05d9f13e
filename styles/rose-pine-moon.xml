<!-- Rosé Pine Moon, by the Rosé Pine team. The palette is the scheme's; the mapping to token types is hl's. -->
<style name="rose-pine-moon" counterpart="rose-pine-dawn">
  <entry type="Background" style="#e0def4 bg:#232136"/>
  <entry type="LineHighlight" style="bg:#393552"/>
  <entry type="LineNumbers" style="#6e6a86"/>
  <entry type="LineNumbersTable" style="#6e6a86"/>
  <entry type="Error" style="#eb6f92"/>
  <entry type="Keyword" style="#3e8fb0"/>
  <entry type="KeywordConstant" style="#ea9a97"/>
  <entry type="KeywordType" style="#9ccfd8"/>
  <entry type="NameAttribute" style="#c4a7e7"/>
  <entry type="NameClass" style="#9ccfd8"/>
  <entry type="NameConstant" style="#f6c177"/>
  <entry type="NameDecorator" style="#c4a7e7"/>
  <entry type="NameEntity" style="#3e8fb0"/>
  <entry type="NameException" style="#9ccfd8"/>
  <entry type="NameKeyword" style="#3e8fb0"/>
  <entry type="NameLabel" style="#f6c177"/>
  <entry type="NameNamespace" style="#9ccfd8"/>
  <entry type="NameOperator" style="#908caa"/>
  <entry type="NameProperty" style="#9ccfd8"/>
  <entry type="NameTag" style="#9ccfd8"/>
  <entry type="NameBuiltin" style="#eb6f92"/>
  <entry type="NameFunction" style="#ea9a97"/>
  <entry type="Literal" style="#f6c177"/>
  <entry type="LiteralStringAffix" style="#3e8fb0"/>
  <entry type="LiteralStringEscape" style="#3e8fb0"/>
  <entry type="LiteralStringInterpol" style="#3e8fb0"/>
  <entry type="LiteralStringRegex" style="#c4a7e7"/>
  <entry type="Operator" style="#908caa"/>
  <entry type="OperatorWord" style="#3e8fb0"/>
  <entry type="OperatorReserved" style="#3e8fb0"/>
  <entry type="Punctuation" style="#908caa"/>
  <entry type="Comment" style="italic #6e6a86"/>
  <entry type="CommentPreproc" style="noitalic #c4a7e7"/>
  <entry type="CommentPreprocFile" style="#f6c177"/>
  <entry type="GenericDeleted" style="#eb6f92"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#eb6f92"/>
  <entry type="GenericHeading" style="bold #c4a7e7"/>
  <entry type="GenericInserted" style="#9ccfd8"/>
  <entry type="GenericPrompt" style="#3e8fb0"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#9ccfd8"/>
  <entry type="GenericTraceback" style="#eb6f92"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
