<!-- Paraíso, light, by Jan T. Sott. The colour values are those of Pygments 2.20. -->
<style name="paraiso-light" counterpart="paraiso-dark">
  <entry type="Background" style="#2f1e2e bg:#e7e9db"/>
  <entry type="LineHighlight" style="bg:#a39e9b"/>
  <entry type="Error" style="#ef6155"/>
  <entry type="Other" style="noinherit"/>
  <entry type="Keyword" style="#815ba4"/>
  <entry type="KeywordNamespace" style="#5bc4bf"/>
  <entry type="KeywordType" style="#fec418"/>
  <entry type="NameAttribute" style="#06b6ef"/>
  <entry type="NameClass" style="#fec418"/>
  <entry type="NameConstant" style="#ef6155"/>
  <entry type="NameDecorator" style="#5bc4bf"/>
  <entry type="NameException" style="#ef6155"/>
  <entry type="NameNamespace" style="#fec418"/>
  <entry type="NameOther" style="#06b6ef"/>
  <entry type="NameTag" style="#5bc4bf"/>
  <entry type="NameVariable" style="#ef6155"/>
  <entry type="NameFunction" style="#06b6ef"/>
  <entry type="Literal" style="#f99b15"/>
  <entry type="LiteralDate" style="#48b685"/>
  <entry type="LiteralString" style="#48b685"/>
  <entry type="LiteralStringChar" style="#2f1e2e"/>
  <entry type="LiteralStringDoc" style="#8d8687"/>
  <entry type="LiteralStringEscape" style="#f99b15"/>
  <entry type="LiteralStringInterpol" style="#f99b15"/>
  <entry type="Operator" style="#5bc4bf"/>
  <entry type="Comment" style="#8d8687"/>
  <entry type="Generic" style="noinherit"/>
  <entry type="GenericDeleted" style="#ef6155"/>
  <entry type="GenericEmph" style="noinherit italic"/>
  <entry type="GenericError" style="noinherit"/>
  <entry type="GenericHeading" style="bold"/>
  <entry type="GenericInserted" style="#48b685"/>
  <entry type="GenericOutput" style="noinherit"/>
  <entry type="GenericPrompt" style="bold #8d8687"/>
  <entry type="GenericStrong" style="noinherit bold"/>
  <entry type="GenericSubheading" style="bold #5bc4bf"/>
  <entry type="GenericTraceback" style="noinherit"/>
  <entry type="GenericUnderline" style="noinherit"/>
  <entry type="Escape" style="noinherit"/>
</style>
