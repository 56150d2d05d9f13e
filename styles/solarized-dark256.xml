<!-- Solarized, dark, in the shades of a 256-colour terminal, by Ethan Schoonover. The palette is the scheme's; the
     mapping to token types is hl's. -->
<style name="solarized-dark256" counterpart="solarized-light">
  <entry type="Background" style="#8a8a8a bg:#1c1c1c"/>
  <entry type="LineHighlight" style="bg:#262626"/>
  <entry type="LineNumbers" style="#4e4e4e"/>
  <entry type="LineNumbersTable" style="#4e4e4e"/>
  <entry type="Error" style="#af0000"/>
  <entry type="Keyword" style="#5f8700"/>
  <entry type="KeywordConstant" style="#d75f00"/>
  <entry type="KeywordDeclaration" style="#0087ff"/>
  <entry type="KeywordType" style="#af8700"/>
  <entry type="NameAttribute" style="#af8700"/>
  <entry type="NameClass" style="#af8700"/>
  <entry type="NameConstant" style="#d75f00"/>
  <entry type="NameDecorator" style="#0087ff"/>
  <entry type="NameEntity" style="#af0000"/>
  <entry type="NameException" style="#af8700"/>
  <entry type="NameKeyword" style="#5f8700"/>
  <entry type="NameLabel" style="#d75f00"/>
  <entry type="NameNamespace" style="#af8700"/>
  <entry type="NameProperty" style="#0087ff"/>
  <entry type="NameTag" style="#0087ff"/>
  <entry type="NameBuiltin" style="#0087ff"/>
  <entry type="NameVariable" style="#0087ff"/>
  <entry type="NameFunction" style="#0087ff"/>
  <entry type="Literal" style="#00afaf"/>
  <entry type="LiteralStringAffix" style="#5f8700"/>
  <entry type="LiteralStringAtom" style="#d75f00"/>
  <entry type="LiteralStringEscape" style="#af0000"/>
  <entry type="LiteralStringInterpol" style="#af0000"/>
  <entry type="LiteralStringRegex" style="#af0000"/>
  <entry type="LiteralStringSymbol" style="#d75f00"/>
  <entry type="OperatorWord" style="#5f8700"/>
  <entry type="OperatorReserved" style="#5f8700"/>
  <entry type="Comment" style="italic #4e4e4e"/>
  <entry type="CommentPreproc" style="noitalic #d75f00"/>
  <entry type="CommentPreprocFile" style="#00afaf"/>
  <entry type="GenericDeleted" style="#af0000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#af0000"/>
  <entry type="GenericHeading" style="bold #d75f00"/>
  <entry type="GenericInserted" style="#5f8700"/>
  <entry type="GenericPrompt" style="#5f8700"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#0087ff"/>
  <entry type="GenericTraceback" style="#af0000"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
