<!-- Xcode's default theme, by Apple. The colour values are those of Pygments 2.20. -->
<style name="xcode" counterpart="xcode-dark">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="Error" style="#000000"/>
  <entry type="Keyword" style="#A90D91"/>
  <entry type="Name" style="#000000"/>
  <entry type="NameAttribute" style="#836C28"/>
  <entry type="NameClass" style="#3F6E75"/>
  <entry type="NameBuiltin" style="#A90D91"/>
  <entry type="NameBuiltinPseudo" style="#5B269A"/>
  <entry type="Literal" style="#1C01CE"/>
  <entry type="LiteralString" style="#C41A16"/>
  <entry type="LiteralStringChar" style="#2300CE"/>
  <entry type="Operator" style="#000000"/>
  <entry type="Comment" style="#177500"/>
  <entry type="CommentPreproc" style="#633820"/>
  <entry type="CommentPreprocFile" style="#177500"/>
</style>
