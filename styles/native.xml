<!-- Native, by Armin Ronacher. The colour values are those of Pygments 2.20. -->
<style name="native">
  <entry type="Background" style="#d0d0d0 bg:#202020"/>
  <entry type="LineHighlight" style="bg:#404040"/>
  <entry type="LineNumbers" style="#aaaaaa"/>
  <entry type="LineNumbersTable" style="#aaaaaa"/>
  <entry type="TextWhitespace" style="#666666"/>
  <entry type="Error" style="#a61717 bg:#e3d2d2"/>
  <entry type="Keyword" style="bold #6ebf26"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="NameAttribute" style="#bbbbbb"/>
  <entry type="NameClass" style="underline #71adff"/>
  <entry type="NameConstant" style="#40ffff"/>
  <entry type="NameDecorator" style="#ffa500"/>
  <entry type="NameException" style="#bbbbbb"/>
  <entry type="NameNamespace" style="underline #71adff"/>
  <entry type="NameTag" style="bold #6ebf26"/>
  <entry type="NameBuiltin" style="#2fbccd"/>
  <entry type="NameVariable" style="#40ffff"/>
  <entry type="NameFunction" style="#71adff"/>
  <entry type="LiteralString" style="#ed9d13"/>
  <entry type="LiteralStringOther" style="#ffa500"/>
  <entry type="LiteralNumber" style="#51b2fd"/>
  <entry type="OperatorWord" style="bold #6ebf26"/>
  <entry type="Comment" style="italic #ababab"/>
  <entry type="CommentSpecial" style="bold noitalic #e50808 bg:#520000"/>
  <entry type="CommentPreproc" style="bold noitalic #ff3a3a"/>
  <entry type="CommentPreprocFile" style="nobold italic #ababab"/>
  <entry type="GenericDeleted" style="#ff3a3a"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ff3a3a"/>
  <entry type="GenericHeading" style="bold #ffffff"/>
  <entry type="GenericInserted" style="#589819"/>
  <entry type="GenericOutput" style="#cccccc"/>
  <entry type="GenericPrompt" style="#aaaaaa"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="underline #ffffff"/>
  <entry type="GenericTraceback" style="#ff3a3a"/>
</style>
