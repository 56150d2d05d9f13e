<!-- OCaml 5, as in the manual's chapter on the language. -->
<lexer>
  <config>
    <name>OCaml</name>
    <alias>ocaml</alias>
    <filename>*.ml</filename>
    <filename>*.mli</filename>
    <filename>*.mll</filename>
    <filename>*.mly</filename>
    <mime_type>text/x-ocaml</mime_type>
    <linguist>OCaml</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\(\*\*+\)"><token type="CommentMultiline"/></rule>
      <rule pattern="\(\*\*(?!\*)"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='^#[ \t]*\d+.*|^#[a-z_]+(?=[ \t]+"|;;)'><token type="CommentPreproc"/></rule>
      <!-- The declarations of a parser description. -->
      <rule pattern="^%(?:[{}%]|(?:inline|left|nonassoc|right|start|token|type)\b)"><token type="CommentPreproc"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\{(?:%%?[\w.]+ ?)?([a-z_]*)\|[\s\S]*?(?:\|\1\}|\z)"><token type="LiteralString"/></rule>
      <rule pattern="'(?:[^'\\]|\\(?:\d{3}|x[\da-fA-F]{2}|o[0-3][0-7]{2}|u\{[\da-fA-F]+\}|[\s\S]))'"><token type="LiteralStringChar"/></rule>
      <rule pattern="'[\p{L}_][\w']*"><token type="NameVariable"/></rule>
      <rule pattern="0[xX][\da-fA-F][\da-fA-F_]*(?:\.[\da-fA-F_]*(?:[pP][-+]?\d[\d_]*)?|[pP][-+]?\d[\d_]*)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][\da-fA-F][\da-fA-F_]*[lLn]?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7][0-7_]*[lLn]?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01][01_]*[lLn]?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d[\d_]*(?:\.[\d_]*(?:[eE][-+]?\d[\d_]*)?|[eE][-+]?\d[\d_]*)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*[lLn]?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\[(?:@{1,3}|%%?)[\w.]*"><token type="NameDecorator"/></rule>
      <rule pattern="(?:include|open)(?:!|(?![\w']))"><token type="KeywordNamespace"/><push state="module"/></rule>
      <rule pattern="module(?![\w'])"><token type="KeywordDeclaration"/><push state="module"/></rule>
      <rule pattern="(?:let|and)(?:[*+@$&amp;^|][-!$%&amp;*+./:&lt;=>?@^|~]*|%[\w.]+|(?![\w']))"><token type="KeywordDeclaration"/><push state="binding"/></rule>
      <rule pattern="(?:external|method|val)(?![\w'])"><token type="KeywordDeclaration"/><push state="binding"/></rule>
      <rule pattern="(?:class|type)(?![\w'])"><token type="KeywordDeclaration"/><push state="type"/></rule>
      <rule pattern="(exception)(\s+)(\p{Lu}[\w']*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameException"/></bygroups></rule>
      <rule pattern="(?x)(?:assert|as|begin|constraint|done|downto|do|effect|else|end|exception|for|function|functor|
        fun|if|inherit|initializer|in|lazy|match|mutable|new|nonrec|object|of|private|rec|sig|struct|then|to|try|
        virtual|when|while|with)(?:%[a-z][\w.]*|(?![\w']))"><token type="Keyword"/></rule>
      <rule pattern="(?:asr|land|lor|lsl|lsr|lxor|mod|or)(?![\w'])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:false|true)(?![\w'])"><token type="KeywordConstant"/></rule>
      <rule pattern="\(\)|\[\]"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:array|bool|bytes|char|exn|float|format|in_channel|int32|int64|int|lazy_t|list|nativeint|option|out_channel|result|string|unit)(?![\w'])"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:abs|compare|decr|exit|failwith|float_of_int|float_of_string|fst|ignore|incr|int_of_float|
        int_of_string|invalid_arg|max|min|not|pred|prerr_endline|print_char|print_endline|print_float|print_int|
        print_newline|print_string|raise_notrace|raise|ref|snd|string_of_bool|string_of_float|string_of_int|
        succ)(?![\w'])"><token type="NameBuiltin"/></rule>
      <!-- A member of a module may be spelt like a type or a builtin. -->
      <rule pattern="(\p{Lu}[\w']*)(\.)([\p{Ll}_][\w']*)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="\p{Lu}[\w']*(?=\.)"><token type="NameNamespace"/></rule>
      <rule pattern="`?\p{Lu}[\w']*"><token type="NameClass"/></rule>
      <rule pattern="[~?][\p{Ll}_][\w']*"><token type="NameVariable"/></rule>
      <rule pattern="\\#[\p{Ll}_][\w']*|[\w][\w']*"><token type="Name"/></rule>
      <rule pattern="\[\||\|\]|;;?|[()\[\]{},`']|\.(?![-!$%&amp;*+./:&lt;=>?@^|~])"><token type="Punctuation"/></rule>
      <rule pattern="[-!$%&amp;*+./:&lt;=>?@^|~]+|#+"><token type="Operator"/></rule>
    </state>
    <state name="module">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:of|rec|type)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="\p{Lu}[\w']*(?:\.\p{Lu}[\w']*)*"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A name that is followed by parameters is a function. -->
    <state name="binding">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:mutable|private|rec|virtual)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?=(?:exception|module|open|type)(?![\w']))"><pop depth="1"/></rule>
      <rule pattern="[\p{Ll}_][\w']*(?=\s+as\b)"><token type="Name"/><pop depth="1"/></rule>
      <rule pattern="[\p{Ll}_][\w']*(?=[ \t]+[\w(~?{]|\s*=\s*fun(?:ction)?\b|\s*:[^=\n]*->)"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:nonrec|of|type|virtual)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="[-+]?'[\w']+|_(?![\w'])"><token type="NameVariable"/></rule>
      <rule pattern="[(,]"><token type="Punctuation"/></rule>
      <rule pattern="\)"><token type="Punctuation"/></rule>
      <rule pattern="[\p{Ll}_][\w']*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:\d{3}|x[\da-fA-F]{2}|o[0-3][0-7]{2}|u\{[\da-fA-F]+\}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
    <!-- Comments nest, and a string inside one hides a closer. -->
    <state name="comment">
      <rule pattern="[^(*&quot;']+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="'\\?&quot;'|&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;|."><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc">
      <rule pattern="[^(*&quot;']+"><token type="LiteralStringDoc"/></rule>
      <rule pattern="\*\)"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="\(\*"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="'\\?&quot;'|&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;|."><token type="LiteralStringDoc"/></rule>
    </state>
  </rules>
</lexer>
