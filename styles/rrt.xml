<!-- rrt, by the Pygments team, after the defaults of Zap and Emacs. The colour values are those of Pygments 2.20. -->
<style name="rrt">
  <entry type="Background" style="#dddddd bg:#000000"/>
  <entry type="LineHighlight" style="bg:#0000ff"/>
  <entry type="Keyword" style="#ff0000"/>
  <entry type="KeywordType" style="#ee82ee"/>
  <entry type="NameConstant" style="#7fffd4"/>
  <entry type="NameEntity" style="#eedd82"/>
  <entry type="NameTag" style="#7fffd4"/>
  <entry type="NameVariable" style="#eedd82"/>
  <entry type="NameFunction" style="#ffff00"/>
  <entry type="LiteralString" style="#87ceeb"/>
  <entry type="LiteralNumber" style="#ff00ff"/>
  <entry type="OperatorWord" style="#ff0000"/>
  <entry type="Comment" style="#00ff00"/>
  <entry type="CommentPreproc" style="#e5e5e5"/>
  <entry type="CommentPreprocFile" style="#00ff00"/>
  <entry type="GenericEmph" style="#ffffff"/>
  <entry type="GenericEmphStrong" style="nobold noitalic"/>
  <entry type="GenericHeading" style="#ffff00"/>
  <entry type="GenericStrong" style="#ffffff"/>
  <entry type="GenericSubheading" style="#ffff00"/>
</style>
