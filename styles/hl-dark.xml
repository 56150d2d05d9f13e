<!-- hl's own dark style. Every type meets WCAG 2 level AA (4.5:1) on the page and on a highlighted line. -->
<style name="hl-dark" counterpart="hl-light">
  <entry type="Background" style="#dce0e8 bg:#181b22"/>
  <entry type="LineHighlight" style="bg:#2b303d"/>
  <entry type="LineNumbers" style="#9099aa"/>
  <entry type="LineNumbersTable" style="#9099aa"/>
  <entry type="Error" style="#ff8e8a"/>
  <entry type="Keyword" style="#c7a2fa"/>
  <entry type="KeywordConstant" style="#f0b871"/>
  <entry type="KeywordType" style="#62d0cc"/>
  <entry type="NameAttribute" style="#f0b871"/>
  <entry type="NameClass" style="#62d0cc"/>
  <entry type="NameConstant" style="#f0b871"/>
  <entry type="NameDecorator" style="#f0b871"/>
  <entry type="NameEntity" style="#f597c0"/>
  <entry type="NameException" style="#62d0cc"/>
  <entry type="NameKeyword" style="#c7a2fa"/>
  <entry type="NameLabel" style="#f0b871"/>
  <entry type="NameOperator" style="#aeb7c7"/>
  <entry type="NameTag" style="#80b6ff"/>
  <entry type="NameBuiltin" style="#80b6ff"/>
  <entry type="NameBuiltinPseudo" style="#f597c0"/>
  <entry type="NameVariable" style="#f597c0"/>
  <entry type="NameFunction" style="#80b6ff"/>
  <entry type="Literal" style="#f0b871"/>
  <entry type="LiteralString" style="#9dd48a"/>
  <entry type="LiteralStringAffix" style="#c7a2fa"/>
  <entry type="LiteralStringAtom" style="#f0b871"/>
  <entry type="LiteralStringEscape" style="#f597c0"/>
  <entry type="LiteralStringInterpol" style="#f597c0"/>
  <entry type="LiteralStringRegex" style="#62d0cc"/>
  <entry type="LiteralStringSymbol" style="#f0b871"/>
  <entry type="Operator" style="#aeb7c7"/>
  <entry type="OperatorWord" style="#c7a2fa"/>
  <entry type="OperatorReserved" style="#c7a2fa"/>
  <entry type="Punctuation" style="#aeb7c7"/>
  <entry type="Comment" style="italic #929bad"/>
  <entry type="CommentPreproc" style="noitalic #f597c0"/>
  <entry type="CommentPreprocFile" style="#9dd48a"/>
  <entry type="GenericDeleted" style="#ff8e8a bg:#3a2024"/>
  <entry type="GenericEmph" style="italic"/>
  <entry type="GenericError" style="#ff8e8a"/>
  <entry type="GenericHeading" style="bold #80b6ff"/>
  <entry type="GenericInserted" style="#9dd48a bg:#1b3022"/>
  <entry type="GenericOutput" style="#aeb7c7"/>
  <entry type="GenericPrompt" style="#c7a2fa"/>
  <entry type="GenericStrong" style="bold"/>
  <entry type="GenericSubheading" style="#62d0cc"/>
  <entry type="GenericTraceback" style="#ff8e8a"/>
  <entry type="GenericUnderline" style="underline"/>
</style>
