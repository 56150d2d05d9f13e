<!-- hl's own, and its default on terminals. It names only colours of the terminal's palette and sets no
     background, so it follows the user's theme. It leaves out what vanishes on common palettes: black, white,
     both greys, bright yellow, and the dark blue that is lost on black. -->
<style name="terminal">
  <entry type="Error" style="#ansidarkred"/>
  <entry type="Keyword" style="#ansipurple"/>
  <entry type="KeywordConstant" style="#ansibrown"/>
  <entry type="KeywordType" style="#ansiblue"/>
  <entry type="NameAttribute" style="#ansibrown"/>
  <entry type="NameBuiltin" style="#ansiblue"/>
  <entry type="NameClass" style="bold #ansiblue"/>
  <entry type="NameConstant" style="#ansibrown"/>
  <entry type="NameDecorator" style="#ansibrown"/>
  <entry type="NameEntity" style="#ansibrown"/>
  <entry type="NameException" style="bold #ansiblue"/>
  <entry type="NameFunction" style="#ansiblue"/>
  <entry type="NameKeyword" style="#ansipurple"/>
  <entry type="NameLabel" style="#ansibrown"/>
  <entry type="NameTag" style="#ansiblue"/>
  <entry type="NameVariable" style="#ansiblue"/>
  <entry type="Literal" style="#ansibrown"/>
  <entry type="LiteralString" style="#ansidarkgreen"/>
  <entry type="LiteralStringEscape" style="#ansibrown"/>
  <entry type="LiteralStringInterpol" style="#ansipurple"/>
  <entry type="LiteralStringSymbol" style="#ansibrown"/>
  <entry type="OperatorWord" style="#ansipurple"/>
  <entry type="Comment" style="italic #ansiteal"/>
  <entry type="CommentPreproc" style="noitalic #ansipurple"/>
  <entry type="CommentPreprocFile" style="#ansidarkgreen"/>
  <entry type="GenericDeleted" style="#ansidarkred"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ansidarkred"/>
  <entry type="GenericHeading" style="bold"/>
  <entry type="GenericInserted" style="#ansidarkgreen"/>
  <entry type="GenericPrompt" style="#ansipurple"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#ansiteal"/>
  <entry type="GenericTraceback" style="#ansidarkred"/>
  <entry type="GenericUnderline" style="underline"/>
  <entry type="LineNumbers" style="#ansiteal"/>
  <entry type="LineNumbersTable" style="#ansiteal"/>
  <entry type="LineHighlight" style="bold"/>
</style>
