<!-- Solarized, dark, by Ethan Schoonover; mapped to Pygments by Camil Staps. The colour values are those of
     Pygments 2.20. -->
<style name="solarized-dark" counterpart="solarized-light">
  <entry type="Background" style="#839496 bg:#002b36"/>
  <entry type="LineHighlight" style="bg:#073642"/>
  <entry type="LineNumbers" style="#586e75 bg:#073642"/>
  <entry type="LineNumbersTable" style="#586e75 bg:#073642"/>
  <entry type="Error" style="bg:#dc322f"/>
  <entry type="Keyword" style="#859900"/>
  <entry type="KeywordConstant" style="#2aa198"/>
  <entry type="KeywordDeclaration" style="#2aa198"/>
  <entry type="KeywordNamespace" style="#cb4b16"/>
  <entry type="KeywordType" style="#b58900"/>
  <entry type="NameClass" style="#268bd2"/>
  <entry type="NameConstant" style="#268bd2"/>
  <entry type="NameDecorator" style="#268bd2"/>
  <entry type="NameEntity" style="#268bd2"/>
  <entry type="NameException" style="#268bd2"/>
  <entry type="NameLabel" style="#268bd2"/>
  <entry type="NameNamespace" style="#268bd2"/>
  <entry type="NameTag" style="#268bd2"/>
  <entry type="NameBuiltin" style="#268bd2"/>
  <entry type="NameVariable" style="#268bd2"/>
  <entry type="NameFunction" style="#268bd2"/>
  <entry type="LiteralString" style="#2aa198"/>
  <entry type="LiteralStringDoc" style="#586e75"/>
  <entry type="LiteralStringRegex" style="#cb4b16"/>
  <entry type="LiteralNumber" style="#2aa198"/>
  <entry type="Operator" style="#586e75"/>
  <entry type="OperatorWord" style="#859900"/>
  <entry type="Comment" style="italic #586e75"/>
  <entry type="CommentPreproc" style="noitalic #d33682"/>
  <entry type="CommentPreprocFile" style="#586e75"/>
  <entry type="GenericDeleted" style="#dc322f"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#dc322f"/>
  <entry type="GenericHeading" style="bold"/>
  <entry type="GenericInserted" style="#859900"/>
  <entry type="GenericPrompt" style="bold #268bd2"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="underline"/>
  <entry type="GenericTraceback" style="#268bd2"/>
</style>
