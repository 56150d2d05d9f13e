<!-- Reason 3, with JSX. -->
<lexer>
  <config>
    <name>ReasonML</name>
    <alias>reasonml</alias>
    <alias>reason</alias>
    <filename>*.re</filename>
    <filename>*.rei</filename>
    <mime_type>text/x-reasonml</mime_type>
    <linguist>Reason</linguist>
  </config>
  <rules>
    <state name="root">
      <rule><include state="code"/></rule>
      <rule pattern="\}"><token type="Punctuation"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*\*/"><token type="CommentMultiline"/></rule>
      <rule pattern="/\*\*"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\{([a-z_]*)\|[\s\S]*?(?:\|\1\}|\z)"><token type="LiteralString"/></rule>
      <rule pattern="'(?:[^'\\]|\\(?:\d{3}|x[\da-fA-F]{2}|o[0-3][0-7]{2}|u\{[\da-fA-F]+\}|[\s\S]))'"><token type="LiteralStringChar"/></rule>
      <rule pattern="'[A-Za-z_][\w']*"><token type="NameVariable"/></rule>
      <rule pattern="0[xX][\da-fA-F][\da-fA-F_]*(?:\.[\da-fA-F_]*(?:[pP][-+]?\d[\d_]*)?|[pP][-+]?\d[\d_]*)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][\da-fA-F][\da-fA-F_]*[lLn]?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7][0-7_]*[lLn]?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01][01_]*[lLn]?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d[\d_]*(?:\.[\d_]*(?:[eE][-+]?\d[\d_]*)?|[eE][-+]?\d[\d_]*)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*[lLn]?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\[(?:@{1,3}|%%?)[\w.]*"><token type="NameDecorator"/></rule>
      <rule pattern="(?:include|open)(?![\w'])"><token type="KeywordNamespace"/><push state="module"/></rule>
      <rule pattern="module(?![\w'])"><token type="KeywordDeclaration"/><push state="module"/></rule>
      <rule pattern="(?:and|external|let|pri|pub|val)(?:[%.][\w.]+|(?![\w']))"><token type="KeywordDeclaration"/><push state="binding"/></rule>
      <rule pattern="(?:class|type)(?![\w'])"><token type="KeywordDeclaration"/><push state="type"/></rule>
      <rule pattern="(?x)(?:assert|as|begin|constraint|done|downto|do|else|end|exception|for|functor|fun|if|inherit|
        initializer|in|lazy|mutable|new|nonrec|object|of|private|rec|sig|struct|switch|then|to|try|virtual|when|while|
        with)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?:asr|land|lor|lsl|lsr|lxor|mod|or)(?![\w'])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:false|true)(?![\w'])"><token type="KeywordConstant"/></rule>
      <rule pattern="\(\)|\[\]"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:array|bool|bytes|char|exn|float|format|in_channel|int32|int64|int|lazy_t|list|nativeint|option|out_channel|result|string|unit)(?![\w'])"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:abs|compare|decr|exit|failwith|float_of_int|float_of_string|fst|ignore|incr|int_of_float|
        int_of_string|invalid_arg|max|min|not|pred|prerr_endline|print_char|print_endline|print_float|print_int|
        print_newline|print_string|raise_notrace|raise|ref|snd|string_of_bool|string_of_float|string_of_int|
        succ)(?![\w'])"><token type="NameBuiltin"/></rule>
      <rule pattern="(&lt;/)([A-Za-z][\w.-]*)(>)"><bygroups><token type="Punctuation"/><token type="NameTag"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="&lt;/?>"><token type="Punctuation"/></rule>
      <!-- Straight after a name or a closer, the bracket compares or opens type arguments. -->
      <rule pattern="(?&lt;![\w)\]])(&lt;)([A-Za-z][\w.-]*)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="tag"/></rule>
      <!-- A member of a module may be spelt like a type or a builtin. -->
      <rule pattern="(\p{Lu}[\w']*)(\.)([\p{Ll}_][\w']*)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="[A-Z][\w']*(?=\.)"><token type="NameNamespace"/></rule>
      <rule pattern="`?[A-Z][\w']*"><token type="NameClass"/></rule>
      <rule pattern="~[a-z_][\w']*"><token type="NameVariable"/></rule>
      <rule pattern="\w[\w']*"><token type="Name"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="\[\||\|\]|[()\[\];,`']|\.(?!\.)"><token type="Punctuation"/></rule>
      <rule pattern="[-!$%&amp;*+.:=>?@^|~#\\][-!$%&amp;*+.:=>?@^|~#]*|&lt;[-=>|&lt;]*|/\.?"><token type="Operator"/></rule>
    </state>
    <state name="tag">
      <rule pattern="/?>"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[a-z_][\w'-]*(?==)"><token type="NameAttribute"/></rule>
      <rule pattern="(?=[;,])"><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="module">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:of|rec|type)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="[A-Z][\w']*(?:\.[A-Z][\w']*)*"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A name that is bound to an arrow is a function. -->
    <state name="binding">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:mutable|rec|virtual)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?=(?:module|open)(?![\w']))"><pop depth="1"/></rule>
      <rule pattern="[a-z_][\w']*(?=\s*[=:]\s*(?:fun\b|(?:\([^;\n]*\)|\w+)\s*=>))"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:nonrec|of|rec|type|virtual)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="[a-z_][\w']*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:\d{3}|x[\da-fA-F]{2}|o[0-3][0-7]{2}|u\{[\da-fA-F]+\}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
    <!-- Inside /* ... */, which nests. -->
    <state name="comment">
      <rule pattern="[^/*]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[/*]"><token type="CommentMultiline"/></rule>
    </state>
    <!-- Inside /* ... */, which nests. -->
    <state name="doc">
      <rule pattern="[^/*]+"><token type="LiteralStringDoc"/></rule>
      <rule pattern="\*/"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="[/*]"><token type="LiteralStringDoc"/></rule>
    </state>
  </rules>
</lexer>
