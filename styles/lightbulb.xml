<!-- After the VS Code theme Lightbulb, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="lightbulb">
  <entry type="Background" style="#d4d2c8 bg:#1d2331"/>
  <entry type="LineHighlight" style="bg:#6e7681"/>
  <entry type="LineNumbers" style="#3c4354"/>
  <entry type="LineNumbersTable" style="#3c4354"/>
  <entry type="LineNumbersSpecial" style="#3c4354 bg:#ffffc0"/>
  <entry type="Error" style="#f88f7f"/>
  <entry type="Keyword" style="#FFAD66"/>
  <entry type="KeywordType" style="#73D0FF"/>
  <entry type="NameAttribute" style="#FFD173"/>
  <entry type="NameClass" style="#73D0FF"/>
  <entry type="NameConstant" style="#FFD173"/>
  <entry type="NameDecorator" style="bold italic #7e8aa1"/>
  <entry type="NameEntity" style="#95E6CB"/>
  <entry type="NameException" style="#73D0FF"/>
  <entry type="NameProperty" style="#FFD173"/>
  <entry type="NameTag" style="#5CCFE6"/>
  <entry type="NameBuiltin" style="#FFD173"/>
  <entry type="NameBuiltinPseudo" style="#5CCFE6"/>
  <entry type="NameFunction" style="#FFD173"/>
  <entry type="Literal" style="#D5FF80"/>
  <entry type="LiteralStringAffix" style="#F29E74"/>
  <entry type="LiteralStringDoc" style="#7e8aa1"/>
  <entry type="LiteralStringEscape" style="#95E6CB"/>
  <entry type="LiteralStringInterpol" style="#95E6CB"/>
  <entry type="LiteralStringOther" style="#95E6CB"/>
  <entry type="LiteralStringRegex" style="#95E6CB"/>
  <entry type="LiteralStringSymbol" style="#DFBFFF"/>
  <entry type="LiteralNumber" style="#DFBFFF"/>
  <entry type="Operator" style="#FFAD66"/>
  <entry type="Comment" style="#7e8aa1"/>
  <entry type="CommentHashbang" style="italic #f88f7f"/>
  <entry type="CommentSpecial" style="italic"/>
  <entry type="CommentPreproc" style="bold #FFAD66"/>
  <entry type="CommentPreprocFile" style="nobold #7e8aa1"/>
  <entry type="GenericDeleted" style="#f88f7f bg:#3d1e20"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericEmphStrong" style="nobold noitalic"/>
  <entry type="GenericError" style="#f88f7f"/>
  <entry type="GenericInserted" style="#6ad4af bg:#19362c"/>
  <entry type="GenericOutput" style="#7e8aa1"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericTraceback" style="#f88f7f"/>
</style>
