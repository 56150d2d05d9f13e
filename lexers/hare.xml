<!-- Hare, after the "Lexical analysis" of the Hare specification. -->
<lexer>
  <config>
    <name>Hare</name>
    <alias>hare</alias>
    <filename>*.ha</filename>
    <mime_type>text/x-hare</mime_type>
    <linguist>Hare</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="raw"/></rule>
      <rule pattern="'(?:\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[0abfnrtv\\'&quot;])|[^\\\n])'"><token type="LiteralStringChar"/></rule>
      <rule pattern="0x[0-9A-Fa-f_]+(?:\.[0-9A-Fa-f_]+)?[pP][-+]?[0-9]+(?:f32|f64)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0x[0-9A-Fa-f_]+(?:[iu](?:8|16|32|64)?|z)?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0b[01_]+(?:[iu](?:8|16|32|64)?|z)?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0o[0-7_]+(?:[iu](?:8|16|32|64)?|z)?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?(?:f32|f64)?|(?:[eE][-+]?[0-9]+)?(?:f32|f64))"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?(?:[iu](?:8|16|32|64)?|z)?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="@[a-z]+|#(?=\[)"><token type="NameDecorator"/></rule>
      <rule pattern="(use)([ \t]+)([\p{L}_]\w*(?:::[\p{L}_]\w*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(fn)([ \t]+)([\p{L}_]\w*(?:::[\p{L}_]\w*)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(type)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:const|def|enum|export|fn|let|static|struct|type|union)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:as|is)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:break|case|continue|defer|else|for|if|match|return|switch|use|yield)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:abort|align|alloc|append|assert|delete|free|insert|len|offset|vaarg|vaend|vastart)\b|size(?=\()"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        bool|f32|f64|i16|i32|i64|i8|int|never|nomem|nullable|opaque|rune|size|str|u16|u32|u64|u8|uint|uintptr|valist
        |void
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:done|false|null|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="[\p{L}_]\w*(?=::)"><token type="NameNamespace"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="\.\.\.?|[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="raw">
      <rule pattern="[^`]+"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[0abfnrtv\\'&quot;])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
