<!-- After the Arduino IDE, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="arduino">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="Error" style="#a61717"/>
  <entry type="Keyword" style="#728E00"/>
  <entry type="KeywordConstant" style="#00979D"/>
  <entry type="KeywordPseudo" style="#00979D"/>
  <entry type="KeywordReserved" style="#00979D"/>
  <entry type="KeywordType" style="#00979D"/>
  <entry type="Name" style="#434f54"/>
  <entry type="NameOther" style="#728E00"/>
  <entry type="NameBuiltin" style="#728E00"/>
  <entry type="NameFunction" style="#D35400"/>
  <entry type="LiteralString" style="#7F8C8D"/>
  <entry type="LiteralNumber" style="#8A7B52"/>
  <entry type="Operator" style="#728E00"/>
  <entry type="Comment" style="#95a5a6"/>
  <entry type="CommentPreproc" style="#728E00"/>
  <entry type="CommentPreprocFile" style="#95a5a6"/>
</style>
