<lexer>
  <config>
    <name>Lex</name>
    <alias>lex</alias>
    <alias>flex</alias>
    <filename>*.l</filename>
    <filename>*.lex</filename>
    <mime_type>text/x-lex</mime_type>
    <linguist>Lex</linguist>
    <extends replace="root">c</extends>
  </config>
  <rules>
    <!-- POSIX lex and flex: definitions, rules and user code, parted by "%%". The states for code come from C. -->
    <state name="root">
      <rule pattern="^%%.*"><token type="KeywordNamespace"/><push state="rules"/></rule>
      <rule pattern="^%top[ \t]*\{"><token type="CommentPreproc"/><push state="block"/></rule>
      <rule pattern="^%\{"><token type="CommentPreproc"/><push state="verbatim"/></rule>
      <rule pattern="^%[A-Za-z]\w*"><token type="Keyword"/><push state="options"/></rule>
      <rule><include state="comments"/></rule>
      <!-- Alex, the lex of Haskell, opens with a block of code and has a syntax of its own. -->
      <rule pattern="^(\{[ \t]*\n)((?:.*\n)*?)(\}|\z)"><bygroups><token type="Punctuation"/><using lexer="haskell"/><token type="Punctuation"/></bygroups><push state="alex"/></rule>
      <rule pattern="^([A-Za-z_][\w-]*)([ \t]+)"><bygroups><token type="NameVariable"/><token type="TextWhitespace"/></bygroups><push state="definition"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><push state="line"/></rule>
    </state>
    <state name="options">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Za-z_][\w-]*"><token type="NameAttribute"/></rule>
      <rule pattern="\S"><token type="Operator"/></rule>
    </state>
    <state name="definition">
      <rule pattern="$"><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?&lt;=[ \t])/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule><include state="regex"/></rule>
    </state>
    <state name="rules">
      <rule pattern="^%%.*"><token type="KeywordNamespace"/><push state="user-code"/></rule>
      <rule pattern="^[ \t]*%\{"><token type="CommentPreproc"/><push state="verbatim"/></rule>
      <rule pattern="^[ \t]*/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="^[ \t]+//.*"><token type="CommentSingle"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="^([ \t]*)(&lt;)([\w,* -]+)(>)(\{)(?=[ \t]*(?:$|/\*))"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="NameLabel"/><token type="Punctuation"/><token type="Punctuation"/></bygroups><push state="scope"/></rule>
      <!-- Indented lines are code. -->
      <rule pattern="(?=[^\S\n])"><push state="line"/></rule>
      <rule><include state="rule"/></rule>
    </state>
    <!-- Inside the scope of a start condition, rules may be indented. -->
    <state name="scope">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="^(?=%%)"><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(&lt;)([\w,* -]+)(>)(\{)(?=[ \t]*(?:$|/\*))"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="Punctuation"/><token type="Punctuation"/></bygroups><push state="scope"/></rule>
      <rule><include state="rule"/></rule>
    </state>
    <state name="rule">
      <rule pattern="(&lt;)([\w,* -]+)(>)"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="Punctuation"/></bygroups><push state="pattern"/></rule>
      <rule><push state="pattern"/></rule>
    </state>
    <!-- The first blank outside quotes and brackets ends a pattern. -->
    <state name="pattern">
      <rule pattern="(?=\s)"><mutators><pop depth="1"/><push state="line"/></mutators></rule>
      <rule><include state="regex"/></rule>
    </state>
    <state name="regex">
      <rule pattern="&lt;&lt;EOF>>"><token type="KeywordConstant"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="\{[A-Za-z_][\w-]*\}"><token type="NameVariable"/></rule>
      <rule pattern="\{[0-9]+(?:,[0-9]*)?\}|\{[-+]\}|[*+?|/^$.]"><token type="Operator"/></rule>
      <rule pattern="\[\^?\]?(?:\[:\^?[a-z]+:\]|[^\]\\\n]|\\.)*\]?"><token type="LiteralStringRegex"/></rule>
      <rule pattern="\\(?:x[0-9a-fA-F]{1,2}|[0-7]{1,3}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\(\?#[^)]*\)"><token type="Comment"/></rule>
      <rule pattern="\(\?[isx-]*:|[()]"><token type="Punctuation"/></rule>
      <rule pattern="\w+|\S"><token type="LiteralStringRegex"/></rule>
    </state>
    <!-- An action lasts to the end of the line, or of the braces that it opens. -->
    <state name="line">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="%\{"><token type="CommentPreproc"/><push state="verbatim"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="block"/></rule>
      <rule pattern="[()\],;]+"><token type="Punctuation"/></rule>
      <rule><include state="host"/></rule>
    </state>
    <state name="block">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="block"/></rule>
      <rule pattern="^(?=%%)"><pop depth="1"/></rule>
      <rule pattern="[()\],;]+"><token type="Punctuation"/></rule>
      <rule><include state="host"/></rule>
    </state>
    <state name="verbatim">
      <rule pattern="%\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="host"/></rule>
    </state>
    <state name="user-code">
      <rule><include state="host"/></rule>
    </state>
    <state name="host">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?x)(?:
        BEGIN|ECHO|INITIAL|REJECT|YY_START|YY_CURRENT_BUFFER|yyextra|yyin|yyleng|yyless|yylineno|yylloc|yylval|yymore
        |yyout|yyterminate|yytext|yy_pop_state|yy_push_state|yy_top_state|unput)\b"><token type="NameBuiltin"/></rule>
      <rule><include state="directives"/></rule>
      <rule><include state="code"/></rule>
      <rule pattern="[@`\\]"><token type="Operator"/></rule>
    </state>
    <state name="alex">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="^(\{[ \t]*\n)((?:.*\n)*?)(\}|\z)"><bygroups><token type="Punctuation"/><using lexer="haskell"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(\{)(?![0-9])((?:[^{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^\\\n]|\\.)'|'|\{[^{}]*\})*)(\})"><bygroups><token type="Punctuation"/><using lexer="haskell"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="%[a-z]+|:-"><token type="Keyword"/></rule>
      <rule pattern="[$@]\w+"><token type="NameVariable"/></rule>
      <rule pattern="(&lt;)([\w, ]+)(>)"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern='"[^"\n]*"'><token type="LiteralString"/></rule>
      <rule pattern="[=;#~]"><token type="Operator"/></rule>
      <rule><include state="regex"/></rule>
    </state>
  </rules>
</lexer>
