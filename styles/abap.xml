<!-- After SAP's ABAP workbench, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="abap">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="Error" style="#FF0000"/>
  <entry type="Keyword" style="#0000ff"/>
  <entry type="Name" style="#000000"/>
  <entry type="LiteralString" style="#55aa22"/>
  <entry type="LiteralNumber" style="#33aaff"/>
  <entry type="OperatorWord" style="#0000ff"/>
  <entry type="Comment" style="italic #888888"/>
</style>
