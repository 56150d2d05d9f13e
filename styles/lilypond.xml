<!-- For LilyPond scores, by the Pygments team. The colour values are those of Pygments 2.20. -->
<style name="lilypond">
  <entry type="Background" style="bg:#ffffff"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="Keyword" style="bold"/>
  <entry type="LiteralString" style="#AB0909"/>
  <entry type="LiteralStringEscape" style="#C46C6C"/>
  <entry type="LiteralStringSymbol" style="noinherit"/>
  <entry type="LiteralNumber" style="#976806"/>
  <entry type="Comment" style="italic #A3AAB2"/>
</style>
