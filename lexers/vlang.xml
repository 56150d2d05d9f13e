<!-- The V programming language, after the V documentation 0.4. -->
<lexer>
  <config>
    <name>V</name>
    <alias>vlang</alias>
    <filename>*.v</filename>
    <filename>*.vv</filename>
    <filename>*.vsh</filename>
    <filename>v.mod</filename>
    <mime_type>text/x-v</mime_type>
    <linguist>V</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <!-- Lines for the C compiler. -->
      <rule pattern="#[a-z].*"><token type="CommentPreproc"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="@\[|^\[(?=[a-z_]+(?:[:;][^\]\n]*)?\]$)"><token type="NameDecorator"/><push state="attribute"/></rule>
      <rule pattern="(r)('[^']*'?|&quot;[^&quot;]*&quot;?)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(?:c|js)(?=['&quot;])"><token type="LiteralStringAffix"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="`(?:\\.|[^\\`\n])+`"><token type="LiteralStringChar"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0[oO][0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(module|import)([ \t]+)([\w.]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(fn)([ \t]+)([a-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:__global|atomic|const|enum|fn|interface|mut|pub|shared|static|struct|type|union|volatile)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:in|is|as)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:
        __offsetof|asm|assert|break|continue|defer|else|for|go|goto|if|implements|import|isreftype|lock|match|module
        |or|return|rlock|select|sizeof|spawn|typeof|unsafe
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        any|bool|byte|byteptr|chan|char|charptr|f32|f64|i128|i16|i32|i64|i8|int|isize|map|rune|string|thread|u128
        |u16|u32|u64|u8|usize|voidptr
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:false|nil|none|true)\b"><token type="KeywordConstant"/></rule>
      <!-- Evaluated at compile time: $if, $embed_file, @FN. -->
      <rule pattern="\$[\p{L}_]\w*|@[A-Z_]+\b"><token type="CommentPreproc"/></rule>
      <rule pattern="(?:dump|eprint|eprintln|error|error_with_code|exit|panic|print|print_backtrace|println)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Z]\w*"><token type="NameClass"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="@?[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="\.\.\.?|:=|[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.#$]"><token type="Punctuation"/></rule>
    </state>
    <state name="attribute">
      <rule pattern="\]"><token type="NameDecorator"/><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameDecorator"/></rule>
      <rule pattern="[^\w\s\]'&quot;]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="embedded">
      <rule pattern="\\(?:[0-7]{3}|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[abefnrtv0\\'&quot;`$\n])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\$[\p{L}_]\w*(?:\.[\p{L}_]\w*)*"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="single">
      <rule><include state="embedded"/></rule>
      <rule pattern="[^'\\$]+|[\\$]"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
    <state name="double">
      <rule><include state="embedded"/></rule>
      <rule pattern='[^"\\$]+|[\\$]'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="(?::[-+ #0-9.]*[A-Za-z]?)?\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
