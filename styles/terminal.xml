<!-- hl's own, and its default on terminals. It names only colours of the terminal's palette and sets no
     background, so it follows the user's theme. Black, white and the bright colours are left out: each
     vanishes on some light or dark palette. Bright black is too, since Solarized makes it the background. -->
<style name="terminal">
  <entry type="Error" style="#ansidarkred"/>
  <entry type="Keyword" style="#ansipurple"/>
  <entry type="KeywordConstant" style="#ansibrown"/>
  <entry type="KeywordType" style="#ansibrown"/>
  <entry type="NameAttribute" style="#ansibrown"/>
  <entry type="NameBuiltin" style="#ansiteal"/>
  <entry type="NameClass" style="#ansibrown"/>
  <entry type="NameConstant" style="#ansibrown"/>
  <entry type="NameDecorator" style="#ansibrown"/>
  <entry type="NameEntity" style="#ansibrown"/>
  <entry type="NameException" style="#ansibrown"/>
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
</style>
