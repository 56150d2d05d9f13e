<!-- gruvbox, light, by Pavel Pertsev. The colour values are those of Pygments 2.20. -->
<style name="gruvbox-light" counterpart="gruvbox-dark">
  <entry type="Background" style="bg:#fbf1c7"/>
  <entry type="LineHighlight" style="bg:#3c3836"/>
  <entry type="Error" style="#fbf1c7 bg:#9d0006"/>
  <entry type="Keyword" style="#9d0006"/>
  <entry type="NameAttribute" style="#b57614"/>
  <entry type="NameClass" style="#427b58"/>
  <entry type="NameConstant" style="#8f3f71"/>
  <entry type="NameDecorator" style="#9d0006"/>
  <entry type="NameException" style="#9d0006"/>
  <entry type="NameNamespace" style="#427b58"/>
  <entry type="NameTag" style="#427b58"/>
  <entry type="NameBuiltin" style="#af3a03"/>
  <entry type="NameVariable" style="#076678"/>
  <entry type="NameFunction" style="#427b58"/>
  <entry type="LiteralString" style="#79740e"/>
  <entry type="LiteralStringEscape" style="#af3a03"/>
  <entry type="LiteralNumber" style="#8f3f71"/>
  <entry type="OperatorWord" style="#9d0006"/>
  <entry type="Comment" style="italic #928374"/>
  <entry type="CommentSpecial" style="bold #3c3836"/>
  <entry type="GenericDeleted" style="#fbf1c7 bg:#9d0006"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericEmphStrong" style="nobold noitalic"/>
  <entry type="GenericError" style="#9d0006"/>
  <entry type="GenericHeading" style="bold #3c3836"/>
  <entry type="GenericInserted" style="#fbf1c7 bg:#79740e"/>
  <entry type="GenericOutput" style="#32302f"/>
  <entry type="GenericPrompt" style="#7c6f64"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="underline #3c3836"/>
  <entry type="GenericTraceback" style="#9d0006"/>
</style>
