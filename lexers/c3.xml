<!-- C3, after the C3 specification 0.7. The case of a name says whether it is a constant, a type or neither. -->
<lexer>
  <config>
    <name>C3</name>
    <alias>c3</alias>
    <filename>*.c3</filename>
    <filename>*.c3i</filename>
    <filename>*.c3t</filename>
    <linguist>C3</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="&lt;\*"><token type="LiteralStringDoc"/><push state="contract"/></rule>
      <rule pattern="(x|b64)(&quot;[^&quot;]*&quot;?|'[^']*'?|`[^`]*`?)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="raw"/></rule>
      <rule pattern="'(?:\\.|[^\\'\n])+'"><token type="LiteralStringChar"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+(?:\.[0-9A-Fa-f_]+)?[pP][-+]?[0-9]+(?:f[0-9]*|d)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+(?:[uUiI](?:8|16|32|64|128)|[uU]?[lL]{0,2})"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+(?:[uUiI](?:8|16|32|64|128)|[uU]?[lL]{0,2})"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0[oO][0-7_]+(?:[uUiI](?:8|16|32|64|128)|[uU]?[lL]{0,2})"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9][0-9_]*(?:(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)(?:f[0-9]*|d)?|f[0-9]*|d)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:[uUiI](?:8|16|32|64|128)|[uU]?[lL]{0,2})"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(module|import)([ \t]+)(\w+(?:::\w+)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?x)(?:
        alias|attrdef|bitstruct|const|constdef|def|distinct|enum|extern|faultdef|fn|inline|interface|macro|static
        |struct|tlocal|typedef|union|var
      )\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:
        asm|assert|break|case|catch|continue|default|defer|do|else|for|foreach|foreach_r|if|import|module|nextcase
        |return|switch|try|while
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        any|anyfault|bfloat|bool|char|double|fault|float|float128|float16|ichar|int|int128|iptr|isz|long|short
        |typeid|uint|uint128|ulong|uptr|ushort|usz|void
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:false|null|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="\$\$\w+"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)\$(?:
        alignof|assert|assignable|case|default|defined|echo|else|embed|endfor|endforeach|endif|endswitch|error|eval
        |evaltype|exec|extnameof|feature|for|foreach|if|include|is_const|kindof|nameof|offsetof|qnameof|sizeof
        |stringify|switch|typefrom|typeof|vaarg|vaconst|vacount|vaexpr|varef|vasplat|vatype
      )\b"><token type="CommentPreproc"/></rule>
      <rule pattern="[$#]\w+"><token type="NameVariable"/></rule>
      <rule pattern="@\w+"><token type="NameDecorator"/></rule>
      <rule pattern="_*[A-Z][A-Z0-9_]*\b"><token type="NameConstant"/></rule>
      <rule pattern="_*[A-Z]\w*"><token type="NameClass"/></rule>
      <rule pattern="[\p{L}_]\w*(?=::)"><token type="NameNamespace"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="\.\.\.?|[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <!-- A doc comment, whose tags the compiler checks. -->
    <state name="contract">
      <rule pattern="\*>"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="@[a-z]+"><token type="NameDecorator"/></rule>
      <rule pattern="[^*@]+|[*@]"><token type="LiteralStringDoc"/></rule>
    </state>
    <state name="raw">
      <rule pattern="``"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^`]+"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[0abefnrtv\\'&quot;])"><token type="LiteralStringEscape"/></rule>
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
