<!-- Go, after The Go Programming Language Specification. -->
<lexer>
  <config>
    <name>Go</name>
    <alias>go</alias>
    <alias>golang</alias>
    <filename>*.go</filename>
    <mime_type>text/x-gosrc</mime_type>
    <linguist>Go</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <!-- Directives to the compiler and to cgo have the form of comments. -->
      <rule pattern="//(?:go:[a-z].*|line \S*:[0-9]+$|(?:export|extern) \S+$| \+build .*)"><token type="CommentPreproc"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="(package)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?:import|package)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(func)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(type)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:chan|const|func|interface|map|struct|type|var)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(break|continue|goto)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(?:break|case|continue|default|defer|else|fallthrough|for|go|goto|if|range|return|select|switch)\b"><token type="Keyword"/></rule>
      <!-- A selector may be spelt like a predeclared name: s.len, t.string. -->
      <rule pattern="\.\.\."><token type="Operator"/></rule>
      <rule pattern="(\.)([\p{L}_]\w*)(?=\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="NameOther"/></bygroups></rule>
      <rule pattern="(?:false|iota|nil|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x)(?:
        any|bool|byte|comparable|complex128|complex64|error|float32|float64|int|int16|int32|int64|int8|rune|string
        |uint|uint16|uint32|uint64|uint8|uintptr
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:append|cap|clear|close|complex|copy|delete|imag|len|make|max|min|new|panic|print|println|real|recover)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="^[\p{L}_]\w*(?=:$)"><token type="NameLabel"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameOther"/></rule>
      <rule pattern="&lt;-|\+\+|--|&amp;&amp;|\|\||:=|(?:&lt;&lt;|>>|&amp;\^|[-+*/%&amp;|^&lt;>=!])=?|~"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="literals">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="raw-string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'?"><token type="LiteralStringChar"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]*(?:\.[0-9A-Fa-f_]*)?[pP][-+]?[0-9_]+i?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+i?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+i?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)(?:[eE][-+]?[0-9_]+)?i?|[0-9][0-9_]*[eE][-+]?[0-9_]+i?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[oO][0-7_]+i?|0[0-7_]+\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9][0-9_]*i?"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[abfnrtv\\'&quot;]|[0-7]{3}|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8})"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="raw-string">
      <rule pattern="[^`]+"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
