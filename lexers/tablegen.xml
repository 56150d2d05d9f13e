<!-- LLVM's TableGen, after the TableGen Programmer's Reference. -->
<lexer>
  <config>
    <name>TableGen</name>
    <alias>tablegen</alias>
    <alias>td</alias>
    <filename>*.td</filename>
    <mime_type>text/x-tablegen</mime_type>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#(?:(?:define|ifdef|ifndef)[ \t]+\w+|(?:else|endif)\b)"><token type="CommentPreproc"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\[\{"><token type="LiteralStringOther"/><push state="code"/></rule>
      <rule pattern="include\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(class|multiclass|deftype)([ \t]+)([0-9]*[A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(defm?)([ \t]+)([0-9]*[A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="(?:class|def|defm|defset|deftype|defvar|field|multiclass)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:assert|dump|else|foreach|if|in|let|then)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:bit|bits|code|dag|int|list|string)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false)\b|\?"><token type="KeywordConstant"/></rule>
      <rule pattern="NAME\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="![a-z][a-z0-9_]*"><token type="NameBuiltin"/></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="0x[0-9A-Fa-f]+\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0b[01]+\b"><token type="LiteralNumberBin"/></rule>
      <!-- A name may start with digits. -->
      <rule pattern="[0-9]*[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+=#]|\.\.\."><token type="Operator"/></rule>
      <rule pattern="[()\[\]{}&lt;>,;:.]"><token type="Punctuation"/></rule>
    </state>
    <!-- A code literal is a string that may span lines. -->
    <state name="code">
      <rule pattern="\}\]"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^}]+|\}"><token type="LiteralStringOther"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[tn&quot;'\\])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
