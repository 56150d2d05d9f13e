<!-- Pony, after the Pony Tutorial and the grammar of its compiler. -->
<lexer>
  <config>
    <name>Pony</name>
    <alias>pony</alias>
    <filename>*.pony</filename>
    <linguist>Pony</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='^"""|(?&lt;=\s\s)"""'><token type="LiteralStringDoc"/><push state="doc-string"/></rule>
      <rule pattern='"""'><token type="LiteralString"/><push state="triple"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:\\.|[^\\'\n])+'"><token type="LiteralStringChar"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\\[\w, ]+\\"><token type="NameDecorator"/></rule>
      <rule pattern="(?:fun|be|new)(?![\w'])"><token type="KeywordDeclaration"/><push state="method"/></rule>
      <rule pattern="use(?![\w'])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:actor|class|embed|interface|let|primitive|struct|trait|type|var)(?![\w'])"><token type="KeywordDeclaration"/></rule>
      <rule><include state="capabilities"/></rule>
      <rule pattern="(?:addressof|and|as|digestof|is|isnt|not|or|xor)(?![\w'])"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:
        break|compile_error|compile_intrinsic|consume|continue|do|else|elseif|end|error|for|if|ifdef|iftype|in|match
        |object|recover|repeat|return|then|try|until|where|while|with
      )(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|__loc)(?![\w'])"><token type="KeywordConstant"/></rule>
      <rule pattern="this(?![\w'])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:[IU](?:8|16|32|64|128|Long|Size)|(?:Any|Array|Bool|Env|F32|F64|Iterator|None|Pointer|String))(?![\w'])"><token type="KeywordType"/></rule>
      <rule pattern="_?[A-Z][\w']*"><token type="NameClass"/></rule>
      <!-- A call of a C function. -->
      <rule pattern="@[\w.]+|_?[a-z][\w']*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_][\w']*"><token type="Name"/></rule>
      <rule pattern="=>|->|\.>|[()\[\]{},;:.@]"><token type="Punctuation"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
    </state>
    <state name="capabilities">
      <rule pattern="(?:(?:box|iso|ref|tag|trn|val)|#(?:alias|any|read|send|share))(?![\w'])"><token type="KeywordPseudo"/></rule>
    </state>
    <state name="method">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><include state="capabilities"/></rule>
      <rule pattern="\\[\w, ]+\\"><token type="NameDecorator"/></rule>
      <rule pattern="@"><token type="Punctuation"/></rule>
      <rule pattern="_?[a-z][\w']*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A triple-quoted string that starts a line documents what is above it. -->
    <state name="doc-string">
      <rule pattern='"{3,}'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern='[^"]+|"'><token type="LiteralStringDoc"/></rule>
    </state>
    <state name="triple">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"]+|"'><token type="LiteralString"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{6}|[0abefnrtv\\'&quot;])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
