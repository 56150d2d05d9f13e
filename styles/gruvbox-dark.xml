<!-- gruvbox, dark, by Pavel Pertsev. The colour values are those of Pygments 2.20. -->
<style name="gruvbox-dark" counterpart="gruvbox-light">
  <entry type="Background" style="#dddddd bg:#282828"/>
  <entry type="LineHighlight" style="bg:#ebdbb2"/>
  <entry type="Error" style="#282828 bg:#fb4934"/>
  <entry type="Keyword" style="#fb4934"/>
  <entry type="NameAttribute" style="#fabd2f"/>
  <entry type="NameClass" style="#8ec07c"/>
  <entry type="NameConstant" style="#d3869b"/>
  <entry type="NameDecorator" style="#fb4934"/>
  <entry type="NameException" style="#fb4934"/>
  <entry type="NameNamespace" style="#8ec07c"/>
  <entry type="NameTag" style="#8ec07c"/>
  <entry type="NameBuiltin" style="#fe8019"/>
  <entry type="NameVariable" style="#83a598"/>
  <entry type="NameFunction" style="#8ec07c"/>
  <entry type="LiteralString" style="#b8bb26"/>
  <entry type="LiteralStringEscape" style="#fe8019"/>
  <entry type="LiteralNumber" style="#d3869b"/>
  <entry type="OperatorWord" style="#fb4934"/>
  <entry type="Comment" style="italic #928374"/>
  <entry type="CommentSpecial" style="bold #ebdbb2"/>
  <entry type="GenericDeleted" style="#282828 bg:#fb4934"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#fb4934"/>
  <entry type="GenericHeading" style="bold #ebdbb2"/>
  <entry type="GenericInserted" style="#282828 bg:#b8bb26"/>
  <entry type="GenericOutput" style="#f2e5bc"/>
  <entry type="GenericPrompt" style="#a89984"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="underline #ebdbb2"/>
  <entry type="GenericTraceback" style="#fb4934"/>
</style>
