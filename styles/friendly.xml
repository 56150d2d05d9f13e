<!-- Friendly, by the Pygments team, after the Vim theme pyte. The colour values are those of Pygments 2.20. -->
<style name="friendly">
  <entry type="Background" style="bg:#f0f0f0"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="LineNumbers" style="#666666"/>
  <entry type="LineNumbersTable" style="#666666"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="border:#FF0000"/>
  <entry type="Keyword" style="bold #007020"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="KeywordType" style="nobold #902000"/>
  <entry type="NameAttribute" style="#4070a0"/>
  <entry type="NameClass" style="bold #0e84b5"/>
  <entry type="NameConstant" style="#60add5"/>
  <entry type="NameDecorator" style="bold #555555"/>
  <entry type="NameEntity" style="bold #d55537"/>
  <entry type="NameException" style="#007020"/>
  <entry type="NameLabel" style="bold #002070"/>
  <entry type="NameNamespace" style="bold #0e84b5"/>
  <entry type="NameTag" style="bold #062873"/>
  <entry type="NameBuiltin" style="#007020"/>
  <entry type="NameVariable" style="#bb60d5"/>
  <entry type="NameFunction" style="#06287e"/>
  <entry type="LiteralString" style="#4070a0"/>
  <entry type="LiteralStringDoc" style="italic"/>
  <entry type="LiteralStringEscape" style="bold"/>
  <entry type="LiteralStringInterpol" style="italic #70a0d0"/>
  <entry type="LiteralStringOther" style="#c65d09"/>
  <entry type="LiteralStringRegex" style="#235388"/>
  <entry type="LiteralStringSymbol" style="#517918"/>
  <entry type="LiteralNumber" style="#40a070"/>
  <entry type="Operator" style="#666666"/>
  <entry type="OperatorWord" style="bold #007020"/>
  <entry type="Comment" style="italic #60a0b0"/>
  <entry type="CommentSpecial" style="noitalic bg:#fff0f0"/>
  <entry type="CommentPreproc" style="noitalic #007020"/>
  <entry type="CommentPreprocFile" style="italic #60a0b0"/>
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
