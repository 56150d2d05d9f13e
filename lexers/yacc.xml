<lexer>
  <config>
    <name>Yacc</name>
    <alias>yacc</alias>
    <alias>bison</alias>
    <filename>*.y</filename>
    <filename>*.yacc</filename>
    <filename>*.yy</filename>
    <mime_type>text/x-yacc</mime_type>
    <mime_type>text/x-bison</mime_type>
    <linguist>Yacc</linguist>
    <extends replace="root">c</extends>
  </config>
  <rules>
    <!-- POSIX yacc and GNU Bison: declarations, rules and an epilogue, parted by "%%". The states for code come from C. -->
    <state name="root">
      <rule pattern="%%"><token type="KeywordNamespace"/><push state="rules"/></rule>
      <rule pattern="%\{"><token type="CommentPreproc"/><push state="prologue"/></rule>
      <rule pattern="(%define)([ \t]+)([A-Za-z_.][\w.-]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <!-- A fragment may hold rules alone. -->
      <rule pattern="^[A-Za-z_.][\w.-]*(?=\s*:)"><token type="NameFunction"/></rule>
      <rule><include state="grammar"/></rule>
    </state>
    <state name="rules">
      <rule pattern="^%%"><token type="KeywordNamespace"/><push state="epilogue"/></rule>
      <rule pattern="%\{"><token type="CommentPreproc"/><push state="prologue"/></rule>
      <rule pattern="[A-Za-z_.][\w.-]*(?=(?:\[[A-Za-z_.][\w.-]*\])?\s*:)"><token type="NameFunction"/></rule>
      <rule><include state="grammar"/></rule>
    </state>
    <state name="grammar">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="%[A-Za-z][\w-]*|%\?"><token type="Keyword"/></rule>
      <rule pattern="(&lt;)((?:[^&lt;>\n]|->|&lt;[^&lt;>\n]*>)*)(>)"><bygroups><token type="Punctuation"/><token type="KeywordType"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(\[)([A-Za-z_.][\w.-]*)(\])"><bygroups><token type="Punctuation"/><token type="NameVariable"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="action"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'?"><token type="LiteralStringChar"/></rule>
      <rule pattern="0[xX][0-9a-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="error(?![\w.-])"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Z][A-Z0-9_]*(?![\w.-])"><token type="NameConstant"/></rule>
      <rule pattern="[A-Za-z_.][\w.-]*"><token type="Name"/></rule>
      <rule pattern="#.*"><token type="CommentPreproc"/></rule>
      <rule pattern="[;,()]"><token type="Punctuation"/></rule>
      <!-- Besides the colon and the bar, the marks of yacc's ports to other languages. -->
      <rule pattern="[^\w\s]"><token type="Operator"/></rule>
    </state>
    <state name="prologue">
      <rule pattern="%\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="host"/></rule>
    </state>
    <state name="epilogue">
      <rule><include state="host"/></rule>
    </state>
    <state name="action">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="action"/></rule>
      <rule pattern="^(?=%%)"><pop depth="1"/></rule>
      <rule pattern="(\$)(&lt;)([^&lt;>\n]*)(>)(\$|-?[0-9]+|\w*)"><bygroups><token type="NameVariable"/><token type="Punctuation"/><token type="KeywordType"/><token type="Punctuation"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="[$@](?:\$|-?[0-9]+|[A-Za-z_]\w*|\[[A-Za-z_.][\w.-]*\])"><token type="NameVariable"/></rule>
      <!-- C would take a brace together with the marks before it. -->
      <rule pattern="[()\],;]+"><token type="Punctuation"/></rule>
      <rule><include state="host"/></rule>
    </state>
    <state name="host">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?x)(?:
        YYABORT|YYACCEPT|YYBACKUP|YYEMPTY|YYEOF|YYERROR|YYLTYPE|YYNOMEM|YYRECOVERING|YYSTYPE|yychar|yyclearin|yydebug
        |yyerrok|yylloc|yylval|yynerrs)\b"><token type="NameBuiltin"/></rule>
      <rule><include state="directives"/></rule>
      <rule><include state="code"/></rule>
      <rule pattern="[@`\\]"><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
