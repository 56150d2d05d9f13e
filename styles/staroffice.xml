<!-- After StarOffice's Basic editor, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="staroffice">
  <entry type="Background" style="#000080 bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="Error" style="#800000"/>
  <entry type="Name" style="#008000"/>
  <entry type="Literal" style="#EE0000"/>
  <entry type="Comment" style="#696969"/>
</style>
