<!-- The default of a PHP port of Pygments, by Manni. The colour values are those of Pygments 2.20. -->
<style name="manni">
  <entry type="Background" style="bg:#f0f3f3"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="#AA0000 bg:#FFAAAA"/>
  <entry type="Keyword" style="bold #006699"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="KeywordType" style="#007788"/>
  <entry type="NameAttribute" style="#330099"/>
  <entry type="NameClass" style="bold #00AA88"/>
  <entry type="NameConstant" style="#336600"/>
  <entry type="NameDecorator" style="#9999FF"/>
  <entry type="NameEntity" style="bold #999999"/>
  <entry type="NameException" style="bold #CC0000"/>
  <entry type="NameLabel" style="#9999FF"/>
  <entry type="NameNamespace" style="bold #00CCFF"/>
  <entry type="NameTag" style="bold #330099"/>
  <entry type="NameBuiltin" style="#336666"/>
  <entry type="NameVariable" style="#003333"/>
  <entry type="NameFunction" style="#CC00FF"/>
  <entry type="LiteralString" style="#CC3300"/>
  <entry type="LiteralStringDoc" style="italic"/>
  <entry type="LiteralStringEscape" style="bold"/>
  <entry type="LiteralStringInterpol" style="#AA0000"/>
  <entry type="LiteralStringRegex" style="#33AAAA"/>
  <entry type="LiteralStringSymbol" style="#FFCC33"/>
  <entry type="LiteralNumber" style="#FF6600"/>
  <entry type="Operator" style="#555555"/>
  <entry type="OperatorWord" style="bold #000000"/>
  <entry type="Comment" style="italic #0099FF"/>
  <entry type="CommentSpecial" style="bold"/>
  <entry type="CommentPreproc" style="noitalic #009999"/>
  <entry type="CommentPreprocFile" style="italic #0099FF"/>
  <entry type="GenericDeleted" style="bg:#FFCCCC border:#CC0000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#FF0000"/>
  <entry type="GenericHeading" style="bold #003300"/>
  <entry type="GenericInserted" style="bg:#CCFFCC border:#00CC00"/>
  <entry type="GenericOutput" style="#AAAAAA"/>
  <entry type="GenericPrompt" style="bold #000099"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold #003300"/>
  <entry type="GenericTraceback" style="#99CC66"/>
</style>
