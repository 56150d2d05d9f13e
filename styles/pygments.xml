<!-- The default of earlier Pygments releases, by the Pygments team. The palette is the scheme's; the mapping to
     token types is hl's. -->
<style name="pygments">
  <entry type="Background" style="#000000 bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="LineNumbers" style="#888888"/>
  <entry type="LineNumbersTable" style="#888888"/>
  <entry type="Error" style="#ff0000"/>
  <entry type="Keyword" style="bold #008000"/>
  <entry type="KeywordType" style="nobold #b00040"/>
  <entry type="NameAttribute" style="#7d9029"/>
  <entry type="NameClass" style="bold #0000ff"/>
  <entry type="NameConstant" style="#880000"/>
  <entry type="NameDecorator" style="#aa22ff"/>
  <entry type="NameEntity" style="#bb6622"/>
  <entry type="NameException" style="bold #0000ff"/>
  <entry type="NameKeyword" style="bold #008000"/>
  <entry type="NameLabel" style="#a0a000"/>
  <entry type="NameNamespace" style="bold #0000ff"/>
  <entry type="NameOperator" style="#666666"/>
  <entry type="NameTag" style="bold #008000"/>
  <entry type="NameBuiltin" style="#008000"/>
  <entry type="NameVariable" style="#19177c"/>
  <entry type="NameFunction" style="#0000ff"/>
  <entry type="Literal" style="#666666"/>
  <entry type="LiteralString" style="#ba2121"/>
  <entry type="LiteralStringAtom" style="#19177c"/>
  <entry type="LiteralStringEscape" style="#bb6622"/>
  <entry type="LiteralStringInterpol" style="#bb6688"/>
  <entry type="LiteralStringRegex" style="#bb6688"/>
  <entry type="LiteralStringSymbol" style="#19177c"/>
  <entry type="Operator" style="#666666"/>
  <entry type="OperatorWord" style="bold #aa22ff"/>
  <entry type="OperatorReserved" style="bold #aa22ff"/>
  <entry type="Comment" style="italic #408080"/>
  <entry type="CommentPreproc" style="noitalic #bc7a00"/>
  <entry type="CommentPreprocFile" style="#ba2121"/>
  <entry type="GenericDeleted" style="#a00000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ff0000"/>
  <entry type="GenericHeading" style="bold #000080"/>
  <entry type="GenericInserted" style="#00a000"/>
  <entry type="GenericOutput" style="#888888"/>
  <entry type="GenericPrompt" style="bold #000080"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold #800080"/>
  <entry type="GenericTraceback" style="#ff0000"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
