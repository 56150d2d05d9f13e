<!-- Forth 2012, with common Gforth words. -->
<lexer>
  <config>
    <name>Forth</name>
    <alias>forth</alias>
    <filename>*.frt</filename>
    <filename>*.fs</filename>
    <filename>*.fth</filename>
    <mime_type>application/x-forth</mime_type>
    <linguist>Forth</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <!-- Words end at white space only, and parsing words consume the text after them. -->
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\g?(?!\S).*"><token type="CommentSingle"/></rule>
      <rule pattern="\((?!\S)"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(\.\()(\s[^)\n]*\)?)"><bygroups><token type="Keyword"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='[s.]\\"(?!\S)'><token type="LiteralString"/><push state="escaped"/></rule>
      <rule pattern='(?:[.sc,z]|abort)"(?!\S)[^"\n]*"?'><token type="LiteralString"/></rule>
      <rule pattern="(char|\[char\])([ \t]+)(\S+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralStringChar"/></bygroups></rule>
      <rule pattern="((?:'|\['\]|\[compile\]|\[defined\]|\[undefined\]|action-of|is|postpone))([ \t]+)(\S+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="((?::|code|defer|synonym))(\s+)(\S+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="((?:2constant|constant|fconstant))([ \t]+)([^\s;]\S*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="((?:\+field|2value|2variable|begin-structure|buffer:|cfield:|create|field:|fvalue|fvariable|marker|value|variable|vocabulary))([ \t]+)([^\s;,\\(]\S*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="((?:include|needs|require))([ \t]+)(\S+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(?::noname|:|;\]|;code|;|\[:|constant|create|defer|does>|end-code|end-structure|immediate|value|variable)(?!\S)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="\{:?(?!\S)"><token type="KeywordDeclaration"/><push state="locals"/></rule>
      <rule pattern="(?:\[else\]|\[endif\]|\[if\]|\[ifdef\]|\[ifundef\]|\[then\])(?!\S)"><token type="CommentPreproc"/></rule>
      <rule pattern="(?x)(?:\+loop|2literal|\?do|\[|\]|abort|again|ahead|begin|case|catch|do|else|endcase|endif|
        endof|exit|fliteral|if|leave|literal|loop|of|quit|recurse|repeat|sliteral|then|throw|to|unloop|until|
        while)(?!\S)"><token type="Keyword"/></rule>
      <rule pattern="(?:bl|false|true)(?!\S)"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x)(?:!|\#>|\#s|\#|\*/mod|\*/|\*|\+!|\+|,|-rot|-trailing|-|\.r|\.s|\.|/mod|/string|/|0&lt;>|0&lt;|0=|
        0>|1\+|1-|2!|2\*|2/|2>r|2@|2drop|2dup|2over|2r>|2r@|2rot|2swap|&lt;\#|&lt;>|&lt;|=|>body|>float|>in|>number|>r|>|\?dup|
        \?|@|abs|accept|aligned|align|allocate|allot|also|and|at-xy|base|bin|blank|bye|c!|c,|c@|cell\+|cells|char\+|
        chars|close-file|cmove>|cmove|compare|compile,|count|create-file|cr|d\+|d-|d\.r|d\.|d0&lt;|d0=|d2\*|d2/|d&lt;|d=|
        d>f|d>s|dabs|decimal|defer!|defer@|definitions|delete-file|depth|dmax|dmin|dnegate|drop|dump|dup|emit|
        environment\?|erase|evaluate|execute|f!|f\*|f\+|f-|f\.|f/|f0&lt;|f0=|f&lt;|f>d|f@|fabs|fdrop|fdup|file-position|
        file-size|fill|find|floats|fm/mod|fnegate|forth|fover|free|frot|fsqrt|fswap|get-current|get-order|here|hex|
        holds|hold|included|invert|i|j|key\?|key|lshift|m\*/|m\*|m\+|max|min|mod|move|ms|negate|nip|only|open-file|
        order|or|over|pad|page|parse-name|parse|pick|previous|r/o|r/w|r>|r@|read-file|read-line|refill|required|
        resize|restore-input|roll|rot|rshift|s>d|save-input|search-wordlist|search|see|set-current|set-order|sign|
        sm/rem|source-id|source|spaces|space|state|swap|tuck|type|u\.r|u\.|u&lt;|u>|um\*|um/mod|unused|w/o|within|
        wordlist|words|word|write-file|write-line|xor)(?!\S)"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:-?\$|\$-|-?0x)[\da-f]+\.?(?!\S)"><token type="LiteralNumberHex"/></rule>
      <rule pattern="%-?[01]+\.?(?!\S)"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[-+]?\d+(?:\.\d*)?e[-+]?\d*(?!\S)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[#&amp;]?-?\d+(?:\.\d*)?(?!\S)"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="'.'(?!\S)"><token type="LiteralStringChar"/></rule>
      <rule pattern="\S+"><token type="Name"/></rule>
    </state>
    <state name="comment">
      <rule pattern="[^)]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
    </state>
    <!-- Names, up to the part that only describes the results. -->
    <state name="locals">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern=":?\}(?!\S)"><token type="KeywordDeclaration"/><pop depth="1"/></rule>
      <rule pattern="--(?!\S)[^}:\n]*"><token type="Comment"/></rule>
      <rule pattern="\|(?!\S)"><token type="Punctuation"/></rule>
      <rule pattern="\S+"><token type="NameVariable"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="escaped">
      <rule pattern='[^"\\\n]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-f]{2}|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
