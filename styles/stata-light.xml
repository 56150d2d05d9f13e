<!-- After Stata's do-file editor, light, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="stata-light" counterpart="stata-dark">
  <entry type="Background" style="#111111 bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="#a61717 bg:#e3d2d2"/>
  <entry type="Other" style="noinherit"/>
  <entry type="Keyword" style="bold #353580"/>
  <entry type="Name" style="noinherit"/>
  <entry type="NameAttribute" style="noinherit"/>
  <entry type="NameClass" style="noinherit"/>
  <entry type="NameConstant" style="noinherit"/>
  <entry type="NameDecorator" style="noinherit"/>
  <entry type="NameEntity" style="noinherit"/>
  <entry type="NameException" style="noinherit"/>
  <entry type="NameKeyword" style="noinherit"/>
  <entry type="NameLabel" style="noinherit"/>
  <entry type="NameNamespace" style="noinherit"/>
  <entry type="NameOperator" style="noinherit"/>
  <entry type="NameOther" style="#be646c"/>
  <entry type="NamePseudo" style="noinherit"/>
  <entry type="NameProperty" style="noinherit"/>
  <entry type="NameTag" style="noinherit"/>
  <entry type="NameBuiltin" style="noinherit"/>
  <entry type="NameBuiltinPseudo" style="noinherit"/>
  <entry type="NameVariable" style="bold #35baba"/>
  <entry type="NameVariableGlobal" style="#b5565e"/>
  <entry type="NameFunction" style="#2c2cff"/>
  <entry type="Literal" style="noinherit"/>
  <entry type="LiteralDate" style="noinherit"/>
  <entry type="LiteralOther" style="noinherit"/>
  <entry type="LiteralString" style="#7a2424"/>
  <entry type="LiteralNumber" style="#2c2cff"/>
  <entry type="Operator" style="noinherit"/>
  <entry type="OperatorWord" style="noinherit"/>
  <entry type="OperatorReserved" style="noinherit"/>
  <entry type="Punctuation" style="noinherit"/>
  <entry type="PunctuationMarker" style="noinherit"/>
  <entry type="Comment" style="italic #008800"/>
  <entry type="Generic" style="noinherit"/>
  <entry type="GenericDeleted" style="noinherit"/>
  <entry type="GenericEmph" style="noinherit"/>
  <entry type="GenericError" style="noinherit"/>
  <entry type="GenericHeading" style="noinherit"/>
  <entry type="GenericInserted" style="noinherit"/>
  <entry type="GenericOutput" style="noinherit"/>
  <entry type="GenericPrompt" style="noinherit"/>
  <entry type="GenericStrong" style="noinherit"/>
  <entry type="GenericSubheading" style="noinherit"/>
  <entry type="GenericTraceback" style="noinherit"/>
  <entry type="GenericUnderline" style="noinherit"/>
  <entry type="Escape" style="noinherit"/>
</style>
