<!-- The colours of Igor Pro, by WaveMetrics. The colour values are those of Pygments 2.20. -->
<style name="igor">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="Keyword" style="#0000FF"/>
  <entry type="NameClass" style="#007575"/>
  <entry type="NameDecorator" style="#CC00A3"/>
  <entry type="NameFunction" style="#C34E00"/>
  <entry type="LiteralString" style="#009C00"/>
  <entry type="Comment" style="italic #FF0000"/>
</style>
