<!-- Monokai, by Wimer Hazenberg; mapped to Pygments by Nam T. Nguyen. The colour values are those of Pygments
     2.20. -->
<style name="monokai" counterpart="monokailight">
  <entry type="Background" style="#f8f8f2 bg:#272822"/>
  <entry type="LineHighlight" style="bg:#49483e"/>
  <entry type="Error" style="#ed007e bg:#1e0010"/>
  <entry type="Keyword" style="#66d9ef"/>
  <entry type="KeywordNamespace" style="#ff4689"/>
  <entry type="NameAttribute" style="#a6e22e"/>
  <entry type="NameClass" style="#a6e22e"/>
  <entry type="NameConstant" style="#66d9ef"/>
  <entry type="NameDecorator" style="#a6e22e"/>
  <entry type="NameException" style="#a6e22e"/>
  <entry type="NameOther" style="#a6e22e"/>
  <entry type="NameTag" style="#ff4689"/>
  <entry type="NameFunction" style="#a6e22e"/>
  <entry type="Literal" style="#ae81ff"/>
  <entry type="LiteralDate" style="#e6db74"/>
  <entry type="LiteralString" style="#e6db74"/>
  <entry type="LiteralStringEscape" style="#ae81ff"/>
  <entry type="Operator" style="#ff4689"/>
  <entry type="Comment" style="#959077"/>
  <entry type="GenericDeleted" style="#ff4689"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericInserted" style="#a6e22e"/>
  <entry type="GenericOutput" style="#66d9ef"/>
  <entry type="GenericPrompt" style="bold #ff4689"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#959077"/>
</style>
