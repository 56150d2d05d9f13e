<!-- Fruity, by Armin Ronacher. The colour values are those of Pygments 2.20. -->
<style name="fruity">
  <entry type="Background" style="#ffffff bg:#111111"/>
  <entry type="LineHighlight" style="bg:#333333"/>
  <entry type="TextWhitespace" style="#888888"/>
  <entry type="Keyword" style="bold #fb660a"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="KeywordType" style="#cdcaa9"/>
  <entry type="NameAttribute" style="bold #ff0086"/>
  <entry type="NameConstant" style="#0086d2"/>
  <entry type="NameTag" style="bold #fb660a"/>
  <entry type="NameVariable" style="#fb660a"/>
  <entry type="NameFunction" style="bold #ff0086"/>
  <entry type="LiteralString" style="#0086d2"/>
  <entry type="LiteralNumber" style="bold #0086f7"/>
  <entry type="Comment" style="italic #008800 bg:#0f140f"/>
  <entry type="CommentPreproc" style="bold #ff0007"/>
  <entry type="CommentPreprocFile" style="nobold #008800"/>
  <entry type="GenericHeading" style="bold"/>
  <entry type="GenericOutput" style="#444444 bg:#222222"/>
  <entry type="GenericSubheading" style="bold"/>
</style>
