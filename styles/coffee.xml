<!-- Coffee, by the Pygments team, after Pavel Pertsev's gruvbox. The colour values are those of Pygments 2.20. -->
<style name="coffee">
  <entry type="Background" style="#ddd0c0 bg:#262220"/>
  <entry type="LineHighlight" style="bg:#ddd0c0"/>
  <entry type="LineNumbers" style="#4e4e4e"/>
  <entry type="LineNumbersTable" style="#4e4e4e"/>
  <entry type="LineNumbersSpecial" style="#8f9494 bg:#ffffc0"/>
  <entry type="Error" style="#af5f5f"/>
  <entry type="Keyword" style="#919191"/>
  <entry type="KeywordConstant" style="#875f5f"/>
  <entry type="KeywordDeclaration" style="#875f5f"/>
  <entry type="KeywordNamespace" style="#875f5f"/>
  <entry type="KeywordReserved" style="#b46276"/>
  <entry type="KeywordType" style="#af875f"/>
  <entry type="NameClass" style="#875f5f"/>
  <entry type="NameConstant" style="#af8787"/>
  <entry type="NameDecorator" style="#fdd0c0"/>
  <entry type="NameException" style="#877575"/>
  <entry type="NameProperty" style="#dfaf87"/>
  <entry type="NameTag" style="#87afaf"/>
  <entry type="NameBuiltinPseudo" style="#87afaf"/>
  <entry type="NameFunction" style="#fdd0c0"/>
  <entry type="Literal" style="#af875f"/>
  <entry type="LiteralString" style="#c9b98f"/>
  <entry type="LiteralStringAffix" style="#dfaf87"/>
  <entry type="LiteralStringDoc" style="#878787"/>
  <entry type="LiteralStringEscape" style="#af5f5f"/>
  <entry type="LiteralStringInterpol" style="#af5f5f"/>
  <entry type="LiteralStringOther" style="#fdd0c0"/>
  <entry type="LiteralStringRegex" style="#af5f5f"/>
  <entry type="LiteralStringSymbol" style="#af5f5f"/>
  <entry type="LiteralNumber" style="#87afaf"/>
  <entry type="Operator" style="#878787"/>
  <entry type="Comment" style="#70757A"/>
  <entry type="CommentHashbang" style="#8f9f9f"/>
  <entry type="CommentSpecial" style="#af5f5f"/>
  <entry type="CommentPreproc" style="#fdd0c0"/>
  <entry type="CommentPreprocFile" style="#c9b98f"/>
  <entry type="GenericDeleted" style="#bb6868"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericEmphStrong" style="nobold noitalic"/>
  <entry type="GenericError" style="#af5f5f"/>
  <entry type="GenericInserted" style="#849155"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericTraceback" style="#af5f5f"/>
</style>
