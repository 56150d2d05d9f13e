<!-- Rainbow Dash, by René Schwaiger. The colour values are those of Pygments 2.20. -->
<style name="rainbow_dash">
  <entry type="Background" style="#4d4d4d bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#cbcbcb"/>
  <entry type="Error" style="#ffffff bg:#cc0000"/>
  <entry type="Other" style="noinherit"/>
  <entry type="Keyword" style="bold #2c5dcd"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="KeywordType" style="#5918bb"/>
  <entry type="Name" style="noinherit"/>
  <entry type="NameAttribute" style="italic #2c5dcd"/>
  <entry type="NameClass" style="noinherit underline"/>
  <entry type="NameConstant" style="#318495"/>
  <entry type="NameDecorator" style="bold #ff8000"/>
  <entry type="NameEntity" style="bold #5918bb"/>
  <entry type="NameException" style="bold #5918bb"/>
  <entry type="NameKeyword" style="noinherit"/>
  <entry type="NameLabel" style="noinherit"/>
  <entry type="NameNamespace" style="noinherit"/>
  <entry type="NameOperator" style="noinherit"/>
  <entry type="NameOther" style="noinherit"/>
  <entry type="NamePseudo" style="noinherit"/>
  <entry type="NameProperty" style="noinherit"/>
  <entry type="NameTag" style="bold #2c5dcd"/>
  <entry type="NameBuiltin" style="bold #5918bb"/>
  <entry type="NameVariable" style="noinherit"/>
  <entry type="NameVariableAnonymous" style="noinherit"/>
  <entry type="NameVariableClass" style="noinherit"/>
  <entry type="NameVariableGlobal" style="noinherit"/>
  <entry type="NameVariableInstance" style="noinherit"/>
  <entry type="NameVariableMagic" style="noinherit"/>
  <entry type="NameFunction" style="bold #ff8000"/>
  <entry type="Literal" style="noinherit"/>
  <entry type="LiteralDate" style="noinherit"/>
  <entry type="LiteralOther" style="noinherit"/>
  <entry type="LiteralString" style="#00cc66"/>
  <entry type="LiteralStringDoc" style="italic"/>
  <entry type="LiteralStringEscape" style="bold #c5060b"/>
  <entry type="LiteralStringOther" style="#318495"/>
  <entry type="LiteralStringSymbol" style="bold #c5060b"/>
  <entry type="LiteralNumber" style="bold #5918bb"/>
  <entry type="Operator" style="#2c5dcd"/>
  <entry type="OperatorWord" style="bold"/>
  <entry type="Punctuation" style="noinherit"/>
  <entry type="PunctuationMarker" style="noinherit"/>
  <entry type="Comment" style="italic #0080ff"/>
  <entry type="CommentSpecial" style="bold"/>
  <entry type="CommentPreproc" style="noitalic"/>
  <entry type="CommentPreprocFile" style="italic"/>
  <entry type="Generic" style="noinherit"/>
  <entry type="GenericDeleted" style="noinherit bg:#ffcccc border:#c5060b"/>
  <entry type="GenericEmph" style="noinherit italic"/>
  <entry type="GenericError" style="#ff0000"/>
  <entry type="GenericHeading" style="bold #2c5dcd"/>
  <entry type="GenericInserted" style="noinherit bg:#ccffcc border:#00cc00"/>
  <entry type="GenericOutput" style="#aaaaaa"/>
  <entry type="GenericPrompt" style="bold #2c5dcd"/>
  <entry type="GenericStrong" style="noinherit bold"/>
  <entry type="GenericSubheading" style="bold #2c5dcd"/>
  <entry type="GenericTraceback" style="#c5060b"/>
  <entry type="GenericUnderline" style="noinherit"/>
  <entry type="Escape" style="noinherit"/>
</style>
