<!-- After the Pastie paste site, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="pastie">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="#a61717 bg:#e3d2d2"/>
  <entry type="Keyword" style="bold #008800"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="KeywordType" style="#888888"/>
  <entry type="NameAttribute" style="#336699"/>
  <entry type="NameClass" style="bold #bb0066"/>
  <entry type="NameConstant" style="bold #003366"/>
  <entry type="NameDecorator" style="#555555"/>
  <entry type="NameException" style="bold #bb0066"/>
  <entry type="NameLabel" style="italic #336699"/>
  <entry type="NameNamespace" style="bold #bb0066"/>
  <entry type="NameProperty" style="bold #336699"/>
  <entry type="NameTag" style="bold #bb0066"/>
  <entry type="NameBuiltin" style="#003388"/>
  <entry type="NameVariable" style="#336699"/>
  <entry type="NameVariableGlobal" style="#dd7700"/>
  <entry type="NameVariableInstance" style="#3333bb"/>
  <entry type="NameFunction" style="bold #0066bb"/>
  <entry type="LiteralString" style="#dd2200 bg:#fff0f0"/>
  <entry type="LiteralStringEscape" style="#0044dd"/>
  <entry type="LiteralStringInterpol" style="#3333bb"/>
  <entry type="LiteralStringOther" style="#22bb22 bg:#f0fff0"/>
  <entry type="LiteralStringRegex" style="#008800 bg:#fff0ff"/>
  <entry type="LiteralStringSymbol" style="#aa6600"/>
  <entry type="LiteralNumber" style="bold #0000DD"/>
  <entry type="OperatorWord" style="#008800"/>
  <entry type="Comment" style="#888888"/>
  <entry type="CommentSpecial" style="bold #cc0000 bg:#fff0f0"/>
  <entry type="CommentPreproc" style="bold #cc0000"/>
  <entry type="CommentPreprocFile" style="nobold #888888"/>
  <entry type="GenericDeleted" style="#000000 bg:#ffdddd"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#aa0000"/>
  <entry type="GenericHeading" style="#333333"/>
  <entry type="GenericInserted" style="#000000 bg:#ddffdd"/>
  <entry type="GenericOutput" style="#888888"/>
  <entry type="GenericPrompt" style="#555555"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#666666"/>
  <entry type="GenericTraceback" style="#aa0000"/>
</style>
