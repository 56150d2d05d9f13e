<!-- After Stata's do-file editor, dark, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="stata-dark" counterpart="stata-light">
  <entry type="Background" style="#cccccc bg:#232629"/>
  <entry type="LineHighlight" style="bg:#49483e"/>
  <entry type="TextWhitespace" style="#bbbbbb"/>
  <entry type="Error" style="#a61717 bg:#e3d2d2"/>
  <entry type="Keyword" style="bold #7686bb"/>
  <entry type="NameOther" style="#e2828e"/>
  <entry type="NameVariable" style="bold #7AB4DB"/>
  <entry type="NameVariableGlobal" style="#BE646C"/>
  <entry type="NameFunction" style="#6a6aff"/>
  <entry type="LiteralString" style="#51cc99"/>
  <entry type="LiteralNumber" style="#4FB8CC"/>
  <entry type="Comment" style="italic #777777"/>
  <entry type="GenericPrompt" style="#ffffff"/>
</style>
