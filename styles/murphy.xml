<!-- CodeRay's Murphy, by Kornelius Kalnbach. The colour values are those of Pygments 2.20. -->
<style name="murphy">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="#FF0000 bg:#FFAAAA"/>
  <entry type="Keyword" style="bold #228899"/>
  <entry type="KeywordPseudo" style="#0088ff"/>
  <entry type="KeywordType" style="#6666ff"/>
  <entry type="NameAttribute" style="#000077"/>
  <entry type="NameClass" style="bold #ee99ee"/>
  <entry type="NameConstant" style="bold #55eedd"/>
  <entry type="NameDecorator" style="bold #555555"/>
  <entry type="NameEntity" style="#880000"/>
  <entry type="NameException" style="bold #FF0000"/>
  <entry type="NameLabel" style="bold #997700"/>
  <entry type="NameNamespace" style="bold #0e84b5"/>
  <entry type="NameTag" style="#007700"/>
  <entry type="NameBuiltin" style="#007722"/>
  <entry type="NameVariable" style="#003366"/>
  <entry type="NameVariableClass" style="#ccccff"/>
  <entry type="NameVariableGlobal" style="#ff8844"/>
  <entry type="NameVariableInstance" style="#aaaaff"/>
  <entry type="NameFunction" style="bold #55eedd"/>
  <entry type="LiteralString" style="bg:#e0e0ff"/>
  <entry type="LiteralStringChar" style="noinherit #8888FF"/>
  <entry type="LiteralStringDoc" style="noinherit #DD4422"/>
  <entry type="LiteralStringEscape" style="bold #666666"/>
  <entry type="LiteralStringInterpol" style="bg:#eeeeee"/>
  <entry type="LiteralStringOther" style="#ff8888"/>
  <entry type="LiteralStringRegex" style="#000000"/>
  <entry type="LiteralStringSymbol" style="noinherit #ffcc88"/>
  <entry type="LiteralNumber" style="bold #6600EE"/>
  <entry type="LiteralNumberHex" style="#005588"/>
  <entry type="LiteralNumberInteger" style="#6666ff"/>
  <entry type="LiteralNumberIntegerLong" style="#6666ff"/>
  <entry type="LiteralNumberOct" style="#4400EE"/>
  <entry type="Operator" style="#333333"/>
  <entry type="OperatorWord" style="bold #000000"/>
  <entry type="Comment" style="italic #666666"/>
  <entry type="CommentSpecial" style="bold #cc0000"/>
  <entry type="CommentPreproc" style="noitalic #557799"/>
  <entry type="CommentPreprocFile" style="italic #666666"/>
  <entry type="GenericDeleted" style="#A00000"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#FF0000"/>
  <entry type="GenericHeading" style="bold #000080"/>
  <entry type="GenericInserted" style="#00A000"/>
  <entry type="GenericOutput" style="#888888"/>
  <entry type="GenericPrompt" style="bold #c65d09"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold #800080"/>
  <entry type="GenericTraceback" style="#0044DD"/>
</style>
