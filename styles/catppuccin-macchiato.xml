<!-- Catppuccin Macchiato, by the Catppuccin organisation. The palette is the scheme's; the mapping to token types
     is hl's. -->
<style name="catppuccin-macchiato" counterpart="catppuccin-latte">
  <entry type="Background" style="#cad3f5 bg:#24273a"/>
  <entry type="LineHighlight" style="bg:#363a4f"/>
  <entry type="LineNumbers" style="#8087a2"/>
  <entry type="LineNumbersTable" style="#8087a2"/>
  <entry type="Error" style="#ed8796"/>
  <entry type="Keyword" style="#c6a0f6"/>
  <entry type="KeywordConstant" style="#f5a97f"/>
  <entry type="KeywordType" style="#eed49f"/>
  <entry type="NameAttribute" style="#eed49f"/>
  <entry type="NameClass" style="#eed49f"/>
  <entry type="NameConstant" style="#f5a97f"/>
  <entry type="NameDecorator" style="#f5a97f"/>
  <entry type="NameEntity" style="#f5bde6"/>
  <entry type="NameException" style="#eed49f"/>
  <entry type="NameKeyword" style="#c6a0f6"/>
  <entry type="NameLabel" style="#8bd5ca"/>
  <entry type="NameNamespace" style="#eed49f"/>
  <entry type="NameOperator" style="#91d7e3"/>
  <entry type="NameProperty" style="#b7bdf8"/>
  <entry type="NameTag" style="#8aadf4"/>
  <entry type="NameBuiltin" style="#ed8796"/>
  <entry type="NameFunction" style="#8aadf4"/>
  <entry type="Literal" style="#f5a97f"/>
  <entry type="LiteralString" style="#a6da95"/>
  <entry type="LiteralStringAffix" style="#c6a0f6"/>
  <entry type="LiteralStringAtom" style="#ed8796"/>
  <entry type="LiteralStringEscape" style="#f5bde6"/>
  <entry type="LiteralStringInterpol" style="#f5bde6"/>
  <entry type="LiteralStringRegex" style="#f5bde6"/>
  <entry type="LiteralStringSymbol" style="#ed8796"/>
  <entry type="Operator" style="#91d7e3"/>
  <entry type="OperatorWord" style="#c6a0f6"/>
  <entry type="OperatorReserved" style="#c6a0f6"/>
  <entry type="Punctuation" style="#939ab7"/>
  <entry type="Comment" style="italic #939ab7"/>
  <entry type="CommentPreproc" style="noitalic #f5bde6"/>
  <entry type="CommentPreprocFile" style="#a6da95"/>
  <entry type="GenericDeleted" style="#ed8796"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ed8796"/>
  <entry type="GenericHeading" style="bold #8aadf4"/>
  <entry type="GenericInserted" style="#a6da95"/>
  <entry type="GenericPrompt" style="#c6a0f6"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#8bd5ca"/>
  <entry type="GenericTraceback" style="#ed8796"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
