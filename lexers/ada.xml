<!-- Ada 2022, as in the Ada Reference Manual. -->
<lexer>
  <config>
    <name>Ada</name>
    <alias>ada</alias>
    <alias>ada95</alias>
    <alias>ada2005</alias>
    <filename>*.adb</filename>
    <filename>*.ads</filename>
    <filename>*.ada</filename>
    <mime_type>text/x-ada</mime_type>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern='"(?:[^"\n]|"")*"?'><token type="LiteralStringDouble"/></rule>
      <!-- A tick that touches a name starts an attribute or a qualified expression. -->
      <rule pattern="(?&lt;=[\w)])(')(\p{L}\w*)(?!['\w])"><bygroups><token type="Punctuation"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="(?&lt;=[\w)])(')(\p{L}\w*)(')(?=\()"><bygroups><token type="Punctuation"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?&lt;=[\w)])'(?=\()"><token type="Punctuation"/></rule>
      <rule pattern="'.'(?!\w')"><token type="LiteralStringChar"/></rule>
      <rule pattern="(')(\p{L}\w*)"><bygroups><token type="Punctuation"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="'"><token type="Punctuation"/></rule>
      <rule pattern="&lt;&lt;[ \t]*\p{L}\w*[ \t]*>>"><token type="NameLabel"/></rule>
      <rule pattern="^#.*"><token type="CommentPreproc"/></rule>
      <rule pattern="(pragma)(\s+)(\p{L}\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="CommentPreproc"/></bygroups></rule>
      <rule pattern='(procedure|function|entry)([ \t]+)(\p{L}\w*(?:\.\p{L}\w*)*|"[^"\n]+")(?=\s*(?:[(;]|--|return\b|is\b|renames\b|with\b)|\z)'><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(package(?:\s+body)?)(\s+)(\p{L}\w*(?:\.\p{L}\w*)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="((?:task|protected)\s+(?:type|body)|type|subtype)(\s+)(\p{L}\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="^(?:(?:limited|private) +)*(?:with|use(?: +all)?(?: +type)?)\b"><token type="KeywordNamespace"/><push state="units"/></rule>
      <rule pattern="(?:and\s+then|or\s+else|abs|and|in|mod|not|or|rem|xor)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:procedure|function|entry|package|type|subtype|task|protected|generic|overriding|renames)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:abstract|aliased|constant|limited|private|synchronized|tagged)\b"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?x:abort|accept|access|all|array|at|begin|body|case|declare|delay|delta|digits|do|else|elsif|end|exception|exit
        |for|goto|if|interface|is|loop|new|of|others|out|parallel|pragma|raise|range|record|requeue|return|reverse
        |select|separate|some|terminate|then|until|use|when|while|with)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x:Boolean|(?:Short_|Long_){0,2}(?:Integer|Float)|Natural|Positive|Duration|(?:Wide_){0,2}(?:Character|String)
        |Address|Unbounded_String)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:Constraint|Program|Storage|Tasking)_Error\b"><token type="NameException"/></rule>
      <rule pattern="\p{L}\w*"><token type="Name"/></rule>
      <rule pattern="16#[\da-f_.]+#(?:e[+-]?\d+)?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="8#[0-7_.]+#(?:e[+-]?\d+)?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="2#[01_.]+#(?:e[+-]?\d+)?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d+#[\da-f_.]+#(?:e[+-]?\d+)?"><token type="LiteralNumber"/></rule>
      <rule pattern="\d[\d_]*\.\d[\d_]*(?:e[+-]?\d[\d_]*)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*(?:e\+?\d[\d_]*)?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="@"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="\$\p{L}\w*"><token type="NameVariable"/></rule>
      <rule pattern=":=|=>|\.\.|&lt;>|[&lt;>/]=|\*\*|[-+*/&amp;&lt;>=|]"><token type="Operator"/></rule>
      <rule pattern="[()\[\],;:.]"><token type="Punctuation"/></rule>
    </state>
    <!-- The names of a context clause. -->
    <state name="units">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:function|procedure|package)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="\p{L}\w*(?:\.\p{L}\w*)*"><token type="NameNamespace"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
