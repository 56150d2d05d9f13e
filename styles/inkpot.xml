<!-- Inkpot, by Ciaran McCreesh. The colour values are those of Pygments 2.20. -->
<style name="inkpot">
  <entry type="Background" style="#cfbfad bg:#1e1e27"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="TextWhitespace" style="#434357"/>
  <entry type="Error" style="#ffffff bg:#6e2e2e"/>
  <entry type="Keyword" style="#808bed"/>
  <entry type="KeywordType" style="#ff8bff"/>
  <entry type="NameClass" style="#ff8bff"/>
  <entry type="NameConstant" style="#409090"/>
  <entry type="NameDecorator" style="#409090"/>
  <entry type="NameException" style="#ff0000"/>
  <entry type="NameLabel" style="#808bed"/>
  <entry type="NameNamespace" style="#ff0000"/>
  <entry type="NameBuiltin" style="#808bed"/>
  <entry type="NameBuiltinPseudo" style="#ffff00"/>
  <entry type="NameFunction" style="#c080d0"/>
  <entry type="Literal" style="noinherit"/>
  <entry type="LiteralDate" style="noinherit"/>
  <entry type="LiteralOther" style="noinherit"/>
  <entry type="LiteralString" style="#ffcd8b bg:#404040"/>
  <entry type="LiteralStringDoc" style="#808bed"/>
  <entry type="LiteralNumber" style="#f0ad6d"/>
  <entry type="Operator" style="#666666"/>
  <entry type="Comment" style="#cd8b00"/>
  <entry type="CommentSpecial" style="#808bed"/>
  <entry type="CommentPreproc" style="#409090"/>
  <entry type="CommentPreprocFile" style="#ffcd8b bg:#404040"/>
  <entry type="Generic" style="noinherit"/>
  <entry type="GenericDeleted" style="#A00000"/>
  <entry type="GenericEmph" style="noinherit italic"/>
  <entry type="GenericError" style="#FF0000"/>
  <entry type="GenericHeading" style="bold #000080"/>
  <entry type="GenericInserted" style="#00A000"/>
  <entry type="GenericOutput" style="#888888"/>
  <entry type="GenericPrompt" style="bold #000080"/>
  <entry type="GenericStrong" style="noinherit bold"/>
  <entry type="GenericSubheading" style="bold #800080"/>
  <entry type="GenericTraceback" style="#0044DD"/>
  <entry type="GenericUnderline" style="noinherit"/>
  <entry type="Escape" style="noinherit"/>
</style>
