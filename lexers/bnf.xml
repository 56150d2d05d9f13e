<lexer>
  <config>
    <name>BNF</name>
    <alias>bnf</alias>
    <filename>*.bnf</filename>
    <mime_type>text/x-bnf</mime_type>
  </config>
  <rules>
    <!-- Backus-Naur form, as in the ALGOL 60 report, with the quotes, brackets and comments that later writers added. -->
    <state name="root">
      <!-- A semicolon is a terminal too, so it opens a comment only at the start of a line. -->
      <rule pattern="^([ \t]*)((?:;|#|//) .*)"><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="/\*[\s\S]*?\*/"><token type="CommentMultiline"/></rule>
      <rule pattern="(&lt;)([\p{L}\d_][^&lt;>\n]*)(>)(?=\s*(?:::?=|→))"><bygroups><token type="Punctuation"/><token type="NameFunction"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(&lt;)([\p{L}\d_][^&lt;>\n]*)(>)"><bygroups><token type="Punctuation"/><token type="NameClass"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[\p{L}_][\w-]*(?=[ \t]*::=)"><token type="NameFunction"/></rule>
      <rule pattern='"[^"\n]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'[^'\n]*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="::?=|\.\.\.|[|→*+?]"><token type="Operator"/></rule>
      <rule pattern="[(){}\[\]]"><token type="Punctuation"/></rule>
      <!-- Whatever else stands there is a terminal that denotes itself. -->
      <rule pattern="\w[\w-]*|\S"><token type="Literal"/></rule>
    </state>
  </rules>
</lexer>
