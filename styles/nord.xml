<!-- Nord, by Arctic Ice Studio. The colour values are those of Pygments 2.20. -->
<style name="nord">
  <entry type="Background" style="#d8dee9 bg:#2E3440"/>
  <entry type="LineHighlight" style="bg:#3B4252"/>
  <entry type="LineNumbers" style="#D8DEE9 bg:#242933"/>
  <entry type="LineNumbersTable" style="#D8DEE9 bg:#242933"/>
  <entry type="LineNumbersSpecial" style="#242933 bg:#D8DEE9"/>
  <entry type="Error" style="#bf616a"/>
  <entry type="Keyword" style="bold #81a1c1"/>
  <entry type="KeywordPseudo" style="nobold"/>
  <entry type="KeywordType" style="nobold"/>
  <entry type="NameAttribute" style="#8fbcbb"/>
  <entry type="NameClass" style="#8fbcbb"/>
  <entry type="NameConstant" style="#8fbcbb"/>
  <entry type="NameDecorator" style="#d08770"/>
  <entry type="NameEntity" style="#d08770"/>
  <entry type="NameException" style="#bf616a"/>
  <entry type="NameNamespace" style="#8fbcbb"/>
  <entry type="NameTag" style="#81a1c1"/>
  <entry type="NameBuiltin" style="#81a1c1"/>
  <entry type="NameFunction" style="#88c0d0"/>
  <entry type="LiteralString" style="#a3be8c"/>
  <entry type="LiteralStringDoc" style="#616e87"/>
  <entry type="LiteralStringEscape" style="#ebcb8b"/>
  <entry type="LiteralStringRegex" style="#ebcb8b"/>
  <entry type="LiteralNumber" style="#b48ead"/>
  <entry type="Operator" style="bold #81a1c1"/>
  <entry type="Punctuation" style="#eceff4"/>
  <entry type="Comment" style="italic #616e87"/>
  <entry type="CommentPreproc" style="#5e81ac"/>
  <entry type="CommentPreprocFile" style="#616e87"/>
  <entry type="GenericDeleted" style="#bf616a"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#bf616a"/>
  <entry type="GenericHeading" style="bold #88c0d0"/>
  <entry type="GenericInserted" style="#a3be8c"/>
  <entry type="GenericPrompt" style="bold #616e88"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="bold #88c0d0"/>
  <entry type="GenericTraceback" style="#bf616a"/>
</style>
