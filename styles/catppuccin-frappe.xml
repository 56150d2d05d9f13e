<!-- Catppuccin Frappé, by the Catppuccin organisation. The palette is the scheme's; the mapping to token types is
     hl's. -->
<style name="catppuccin-frappe" counterpart="catppuccin-latte">
  <entry type="Background" style="#c6d0f5 bg:#303446"/>
  <entry type="LineHighlight" style="bg:#414559"/>
  <entry type="LineNumbers" style="#838ba7"/>
  <entry type="LineNumbersTable" style="#838ba7"/>
  <entry type="Error" style="#e78284"/>
  <entry type="Keyword" style="#ca9ee6"/>
  <entry type="KeywordConstant" style="#ef9f76"/>
  <entry type="KeywordType" style="#e5c890"/>
  <entry type="NameAttribute" style="#e5c890"/>
  <entry type="NameClass" style="#e5c890"/>
  <entry type="NameConstant" style="#ef9f76"/>
  <entry type="NameDecorator" style="#ef9f76"/>
  <entry type="NameEntity" style="#f4b8e4"/>
  <entry type="NameException" style="#e5c890"/>
  <entry type="NameKeyword" style="#ca9ee6"/>
  <entry type="NameLabel" style="#81c8be"/>
  <entry type="NameNamespace" style="#e5c890"/>
  <entry type="NameOperator" style="#99d1db"/>
  <entry type="NameProperty" style="#babbf1"/>
  <entry type="NameTag" style="#8caaee"/>
  <entry type="NameBuiltin" style="#e78284"/>
  <entry type="NameFunction" style="#8caaee"/>
  <entry type="Literal" style="#ef9f76"/>
  <entry type="LiteralString" style="#a6d189"/>
  <entry type="LiteralStringAffix" style="#ca9ee6"/>
  <entry type="LiteralStringAtom" style="#e78284"/>
  <entry type="LiteralStringEscape" style="#f4b8e4"/>
  <entry type="LiteralStringInterpol" style="#f4b8e4"/>
  <entry type="LiteralStringRegex" style="#f4b8e4"/>
  <entry type="LiteralStringSymbol" style="#e78284"/>
  <entry type="Operator" style="#99d1db"/>
  <entry type="OperatorWord" style="#ca9ee6"/>
  <entry type="OperatorReserved" style="#ca9ee6"/>
  <entry type="Punctuation" style="#949cbb"/>
  <entry type="Comment" style="italic #949cbb"/>
  <entry type="CommentPreproc" style="noitalic #f4b8e4"/>
  <entry type="CommentPreprocFile" style="#a6d189"/>
  <entry type="GenericDeleted" style="#e78284"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#e78284"/>
  <entry type="GenericHeading" style="bold #8caaee"/>
  <entry type="GenericInserted" style="#a6d189"/>
  <entry type="GenericPrompt" style="#ca9ee6"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#81c8be"/>
  <entry type="GenericTraceback" style="#e78284"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
