<!-- After the typography of the revised Algol 60 report, without its underlines, by the Pygments team. The colour
     values are those of Pygments 2.20. -->
<style name="algol_nu">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="Error" style="border:#FF0000"/>
  <entry type="Keyword" style="bold"/>
  <entry type="KeywordDeclaration" style="italic"/>
  <entry type="NameClass" style="bold italic #666666"/>
  <entry type="NameConstant" style="bold italic #666666"/>
  <entry type="NameNamespace" style="bold italic #666666"/>
  <entry type="NameBuiltin" style="bold italic"/>
  <entry type="NameVariable" style="bold italic #666666"/>
  <entry type="NameFunction" style="bold italic #666666"/>
  <entry type="LiteralString" style="italic #666666"/>
  <entry type="OperatorWord" style="bold"/>
  <entry type="Comment" style="italic #888888"/>
  <entry type="CommentSpecial" style="bold noitalic"/>
  <entry type="CommentPreproc" style="bold noitalic"/>
  <entry type="CommentPreprocFile" style="nobold italic"/>
</style>
