<!-- One Dark, by the Atom team; mapped to Pygments by Tobias Zoghaib. The colour values are those of Pygments
     2.20. -->
<style name="one-dark">
  <entry type="Background" style="#ABB2BF bg:#282C34"/>
  <entry type="LineHighlight" style="bg:#ffffcc"/>
  <entry type="Keyword" style="#C678DD"/>
  <entry type="KeywordConstant" style="#E5C07B"/>
  <entry type="KeywordType" style="#E5C07B"/>
  <entry type="Name" style="#E06C75"/>
  <entry type="NameClass" style="#E5C07B"/>
  <entry type="NameDecorator" style="#61AFEF"/>
  <entry type="NameBuiltin" style="#E5C07B"/>
  <entry type="NameFunction" style="bold #61AFEF"/>
  <entry type="NameFunctionMagic" style="#56B6C2"/>
  <entry type="LiteralString" style="#98C379"/>
  <entry type="LiteralNumber" style="#D19A66"/>
  <entry type="Operator" style="#56B6C2"/>
  <entry type="Comment" style="#7F848E"/>
  <entry type="GenericDeleted" style="#E06C75"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericEmphStrong" style="nobold noitalic"/>
  <entry type="GenericError" style="#E06C75"/>
  <entry type="GenericHeading" style="bold"/>
  <entry type="GenericInserted" style="#98C379"/>
  <entry type="GenericOutput" style="#E06C75"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold"/>
  <entry type="GenericTraceback" style="#E06C75"/>
</style>
