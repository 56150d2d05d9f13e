<!-- Lovelace, by Miikka Salminen. The colour values are those of Pygments 2.20. -->
<style name="lovelace">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#a89028"/>
  <entry type="Error" style="bg:#a848a8"/>
  <entry type="Keyword" style="#2838b0"/>
  <entry type="KeywordConstant" style="italic #444444"/>
  <entry type="KeywordDeclaration" style="italic"/>
  <entry type="KeywordType" style="italic"/>
  <entry type="NameAttribute" style="#388038"/>
  <entry type="NameClass" style="#287088"/>
  <entry type="NameConstant" style="#b85820"/>
  <entry type="NameDecorator" style="#287088"/>
  <entry type="NameEntity" style="#709030"/>
  <entry type="NameException" style="#908828"/>
  <entry type="NameLabel" style="#289870"/>
  <entry type="NameNamespace" style="#289870"/>
  <entry type="NameTag" style="#2838b0"/>
  <entry type="NameBuiltin" style="#388038"/>
  <entry type="NameBuiltinPseudo" style="italic"/>
  <entry type="NameVariable" style="#b04040"/>
  <entry type="NameVariableGlobal" style="#908828"/>
  <entry type="NameVariableMagic" style="#b85820"/>
  <entry type="NameFunction" style="#785840"/>
  <entry type="NameFunctionMagic" style="#b85820"/>
  <entry type="LiteralString" style="#b83838"/>
  <entry type="LiteralStringAffix" style="#444444"/>
  <entry type="LiteralStringChar" style="#a848a8"/>
  <entry type="LiteralStringDelimiter" style="#b85820"/>
  <entry type="LiteralStringDoc" style="italic #b85820"/>
  <entry type="LiteralStringEscape" style="#709030"/>
  <entry type="LiteralStringInterpol" style="underline"/>
  <entry type="LiteralStringOther" style="#a848a8"/>
  <entry type="LiteralStringRegex" style="#a848a8"/>
  <entry type="LiteralNumber" style="#444444"/>
  <entry type="Operator" style="#666666"/>
  <entry type="OperatorWord" style="#a848a8"/>
  <entry type="Punctuation" style="#888888"/>
  <entry type="Comment" style="italic #888888"/>
  <entry type="CommentHashbang" style="#287088"/>
  <entry type="CommentPreproc" style="noitalic #289870"/>
  <entry type="CommentPreprocFile" style="italic #888888"/>
  <entry type="GenericDeleted" style="#c02828"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#c02828"/>
  <entry type="GenericHeading" style="#666666"/>
  <entry type="GenericInserted" style="#388038"/>
  <entry type="GenericOutput" style="#666666"/>
  <entry type="GenericPrompt" style="#444444"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#444444"/>
  <entry type="GenericTraceback" style="#2838b0"/>
</style>
