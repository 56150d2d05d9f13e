<!-- Zenburn, by Jani Nurminen. The colour values are those of Pygments 2.20. -->
<style name="zenburn">
  <entry type="Background" style="#dcdccc bg:#3f3f3f"/>
  <entry type="LineHighlight" style="bg:#484848"/>
  <entry type="LineNumbers" style="#5d6262 bg:#353535"/>
  <entry type="LineNumbersTable" style="#5d6262 bg:#353535"/>
  <entry type="LineNumbersSpecial" style="#7a8080 bg:#353535"/>
  <entry type="Error" style="bold #e37170"/>
  <entry type="Keyword" style="#efdcbc"/>
  <entry type="KeywordConstant" style="#dca3a3"/>
  <entry type="KeywordDeclaration" style="#f0dfaf"/>
  <entry type="KeywordNamespace" style="#f0dfaf"/>
  <entry type="KeywordType" style="bold #dfdfbf"/>
  <entry type="NameAttribute" style="#efef8f"/>
  <entry type="NameClass" style="#efef8f"/>
  <entry type="NameConstant" style="#dca3a3"/>
  <entry type="NameEntity" style="#cfbfaf"/>
  <entry type="NameException" style="bold #c3bf9f"/>
  <entry type="NameTag" style="bold #e89393"/>
  <entry type="NameBuiltin" style="#efef8f"/>
  <entry type="NameBuiltinPseudo" style="#dcdccc"/>
  <entry type="NameFunction" style="#efef8f"/>
  <entry type="Literal" style="#9fafaf"/>
  <entry type="LiteralString" style="#cc9393"/>
  <entry type="LiteralStringDoc" style="#7f9f7f"/>
  <entry type="LiteralStringInterpol" style="bold #dca3a3"/>
  <entry type="LiteralNumber" style="#8cd0d3"/>
  <entry type="LiteralNumberFloat" style="#c0bed1"/>
  <entry type="Operator" style="#f0efd0"/>
  <entry type="Punctuation" style="#f0efd0"/>
  <entry type="Comment" style="italic #7f9f7f"/>
  <entry type="CommentSpecial" style="bold #dfdfdf"/>
  <entry type="CommentPreproc" style="bold #dfaf8f"/>
  <entry type="CommentPreprocFile" style="nobold #cc9393"/>
  <entry type="Generic" style="bold #ecbcbc"/>
  <entry type="GenericDeleted" style="#c3bf9f bg:#313c36"/>
  <entry type="GenericEmph" style="#ffffff"/>
  <entry type="GenericEmphStrong" style="bold noitalic"/>
  <entry type="GenericHeading" style="#efefef"/>
  <entry type="GenericInserted" style="#709080 bg:#313c36"/>
  <entry type="GenericOutput" style="#5b605e"/>
  <entry type="GenericSubheading" style="#efefef"/>
  <entry type="GenericTraceback" style="#80d4aa bg:#2f2f2f"/>
</style>
