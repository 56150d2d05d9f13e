<!-- Friendly in shades of grey, by Oliver Kopp. The colour values are those of Pygments 2.20. -->
<style name="friendly_grayscale">
  <entry type="Background" style="bg:#f0f0f0"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="border:#898989"/>
  <entry type="Keyword" style="bold #575757"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="KeywordType" style="nobold #4F4F4F"/>
  <entry type="NameAttribute" style="#707070"/>
  <entry type="NameClass" style="bold #7E7E7E"/>
  <entry type="NameConstant" style="#A5A5A5"/>
  <entry type="NameDecorator" style="bold #555555"/>
  <entry type="NameEntity" style="bold #848484"/>
  <entry type="NameException" style="#575757"/>
  <entry type="NameLabel" style="bold #363636"/>
  <entry type="NameNamespace" style="bold #7E7E7E"/>
  <entry type="NameTag" style="bold #3B3B3B"/>
  <entry type="NameBuiltin" style="#575757"/>
  <entry type="NameVariable" style="#9A9A9A"/>
  <entry type="NameFunction" style="#3F3F3F"/>
  <entry type="LiteralString" style="#717171"/>
  <entry type="LiteralStringDoc" style="italic"/>
  <entry type="LiteralStringEscape" style="bold"/>
  <entry type="LiteralStringInterpol" style="italic #9F9F9F"/>
  <entry type="LiteralStringOther" style="#7E7E7E"/>
  <entry type="LiteralStringRegex" style="#575757"/>
  <entry type="LiteralStringSymbol" style="#676767"/>
  <entry type="LiteralNumber" style="#888888"/>
  <entry type="Operator" style="#666666"/>
  <entry type="OperatorWord" style="bold #575757"/>
  <entry type="Comment" style="italic #959595"/>
  <entry type="CommentSpecial" style="noitalic bg:#F4F4F4"/>
  <entry type="CommentPreproc" style="noitalic #575757"/>
  <entry type="CommentPreprocFile" style="italic #959595"/>
  <entry type="GenericDeleted" style="#545454"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#898989"/>
  <entry type="GenericHeading" style="bold #373737"/>
  <entry type="GenericInserted" style="#7D7D7D"/>
  <entry type="GenericOutput" style="#888888"/>
  <entry type="GenericPrompt" style="bold #7E7E7E"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold #5A5A5A"/>
  <entry type="GenericTraceback" style="#6D6D6D"/>
</style>
