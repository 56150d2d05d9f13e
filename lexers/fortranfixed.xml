<!-- Fortran in fixed source form, as in FORTRAN 77. -->
<lexer>
  <config>
    <name>FortranFixed</name>
    <alias>fortranfixed</alias>
    <filename>*.f</filename>
    <filename>*.F</filename>
    <filename>*.f77</filename>
    <filename>*.for</filename>
    <filename>*.FOR</filename>
    <filename>*.ftn</filename>
    <mime_type>text/x-fortran</mime_type>
    <linguist>Fortran</linguist>
    <case_insensitive>true</case_insensitive>
    <extends>fortran</extends>
  </config>
  <rules>
    <state name="root">
      <rule pattern="^[c*](?:\$omp|\$acc|dir\$|dec\$).*"><token type="CommentPreproc"/></rule>
      <rule pattern="^[c*].*"><token type="CommentSingle"/></rule>
      <rule pattern="^d(?=[ \d]{4})"><token type="CommentPreproc"/></rule>
      <!-- Anything but a blank or a zero in column 6, or a digit after a tab, continues the statement. -->
      <rule pattern="(^ {5})([^\s0])"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(^\t)([1-9])"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(^ {0,4})(\d{1,5})(?=\s)"><bygroups><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <!-- Columns 73 to 80 number the card. -->
      <rule pattern="\w[\w ]{6}\d$(?&lt;=^.{80})"><token type="Comment"/></rule>
      <!-- A Hollerith constant counts its characters; a long one is taken up to the next separator. -->
      <rule pattern="(?&lt;=[\s(,/=])(?:1h.|2h.{2}|3h.{3}|4h.{4}|5h.{5}|6h.{6}|7h.{7}|8h.{8}|9h.{9}|\d\d+h[^,/)\n]*)"><token type="LiteralStringOther"/></rule>
    </state>
    <state name="single">
      <rule pattern="\n {5}[^\s0]"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="double">
      <rule pattern="\n {5}[^\s0]"><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
