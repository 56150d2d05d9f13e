<!-- Janet 1, as in the manual's page on syntax and the parser. -->
<lexer>
  <config>
    <name>Janet</name>
    <alias>janet</alias>
    <filename>*.janet</filename>
    <filename>*.jdn</filename>
    <mime_type>text/x-janet</mime_type>
    <mime_type>application/x-janet</mime_type>
    <linguist>Janet</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="form"/></rule>
      <rule pattern="[)\]}]"><token type="Punctuation"/></rule>
    </state>
    <state name="form">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='@?"'><token type="LiteralString"/><push state="string"/></rule>
      <!-- A long string closes with as many backticks as opened it. -->
      <rule pattern="@?(`+)(?!`)[\s\S]*?(?:\1|\z)"><token type="LiteralString"/></rule>
      <rule pattern="[-+]?0x[\da-fA-F_.]+(?::[nsu])?(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?\d\d?r[\da-zA-Z_.]+(?:&amp;[-+]?[\da-zA-Z]+)?(?::[nsu])?(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="LiteralNumber"/></rule>
      <rule pattern="[-+]?\d[\d_]*(?::[nsu])?(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+]?(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE&amp;][-+]?\d+)?(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?:false|nil|true)(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="KeywordConstant"/></rule>
      <rule pattern=":[^\s()\[\]{}&quot;';`,~|#\\]*"><token type="NameConstant"/></rule>
      <rule pattern="'\(|@[(\[{]|[\[{]"><token type="Punctuation"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="head"/></rule>
      <rule pattern="[',;~|\\]"><token type="Operator"/></rule>
      <rule pattern="(?:&amp;keys|&amp;named|&amp;opt|&amp;)(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="Keyword"/></rule>
      <rule pattern="\$(?:\d*|&amp;)(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="NameVariableMagic"/></rule>
      <rule pattern="\*[^\s()\[\]{}&quot;';`,~|#\\]+\*(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="NameVariableGlobal"/></rule>
      <rule pattern="(?x)(?:(?:array|buffer|debug|ev|ffi|fiber|file|int|math|module|net|os|parser|peg|string|struct|
        table|tuple)/[^\s()\[\]{}&quot;';`,~|#\\]+|(?:%|\*|\+|-|/|&lt;=|&lt;|=|>=|>|accumulate|all|any\?|apply|array\?|array|
        band|blshift|bnot|boolean\?|bor|brshift|buffer\?|buffer|bxor|bytes\?|cancel|cmp|compare|compile|complement|
        comp|count|dec|deep-not=|deep=|describe|dictionary\?|distinct|div|dofile|drop-until|drop-while|drop|dyn|
        empty\?|eprintf|eprint|eprin|errorf|error|eval-string|eval|even\?|every\?|extreme|false\?|fiber\?|filter|
        find-index|find|first|flatten|flush|freeze|frequencies|from-pairs|function\?|gensym|get-in|getline|get|
        group-by|has-key\?|has-value\?|hash|identity|inc|index-of|indexed\?|int\?|interleave|interpose|invert|in|keep|
        keys|keyword\?|keyword|kvs|last|length|macex1|macex|mapcat|map|marshal|max|mean|merge-into|merge|min|mod|
        nat\?|neg\?|next|nil\?|not=|not|number\?|odd\?|one\?|pairs|parse|partial|partition|pos\?|postwalk|pp|prewalk|
        prinf|printf|print|prin|product|propagate|put-in|put|range|reduce2|reduce|require|resume|return|reverse!|
        reverse|scan-number|setdyn|signal|slice|slurp|some|sort-by|sorted-by|sorted|sort|spit|stderr|stdin|stdout|
        string\?|string|struct\?|struct|sum|symbol\?|symbol|table\?|table|take-until|take-while|take|true\?|truthy\?|
        tuple\?|tuple|type|unmarshal|update-in|update|values|walk|yield|zero\?|zipcoll))(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="NameBuiltin"/></rule>
      <rule pattern="[^\s()\[\]{}&quot;';`,~|#\\]+"><token type="NameVariable"/></rule>
    </state>
    <!-- The first item of a tuple. -->
    <state name="head">
      <rule pattern="((?:defmacro-|defmacro|defn-|defn|varfn))(\s+)([^\s()\[\]{}&quot;';`,~|#\\]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><mutators><pop depth="1"/><push state="doc"/></mutators></rule>
      <rule pattern="(fn)(\s+)([^\s()\[\]{}&quot;';`,~|#\\]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(?:def-|defdyn|defglobal|def|fn|var-|varglobal|var)(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="KeywordDeclaration"/><pop depth="1"/></rule>
      <rule pattern="(?:import|use)(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="KeywordNamespace"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:%=|\*=|\+\+|\+=|--|-=|->>|->|-\?>>|-\?>|/=|and|as->|as\?->|assertf|assert|break|case|
        catseq|chr|comment|compif|comptime|compwhen|cond|coro|default|defer|delay|do|eachk|eachp|each|edefer|
        ev/do-thread|ev/gather|ev/spawn|ev/with-deadline|forever|forv|for|generate|if-let|if-not|if-with|if|juxt|
        label|let|loop|match|or|prompt|protect|quasiquote|quote|repeat|seq|set|short-fn|splice|tabseq|toggle|tracev|
        try|unless|unquote|upscope|when-let|when-with|when|while|with-dyns|with-syms|with-vars|
        with)(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:(?:array|buffer|debug|ev|ffi|fiber|file|int|math|module|net|os|parser|peg|string|struct|
        table|tuple)/[^\s()\[\]{}&quot;';`,~|#\\]+|(?:%|\*|\+|-|/|&lt;=|&lt;|=|>=|>|accumulate|all|any\?|apply|array\?|array|
        band|blshift|bnot|boolean\?|bor|brshift|buffer\?|buffer|bxor|bytes\?|cancel|cmp|compare|compile|complement|
        comp|count|dec|deep-not=|deep=|describe|dictionary\?|distinct|div|dofile|drop-until|drop-while|drop|dyn|
        empty\?|eprintf|eprint|eprin|errorf|error|eval-string|eval|even\?|every\?|extreme|false\?|fiber\?|filter|
        find-index|find|first|flatten|flush|freeze|frequencies|from-pairs|function\?|gensym|get-in|getline|get|
        group-by|has-key\?|has-value\?|hash|identity|inc|index-of|indexed\?|int\?|interleave|interpose|invert|in|keep|
        keys|keyword\?|keyword|kvs|last|length|macex1|macex|mapcat|map|marshal|max|mean|merge-into|merge|min|mod|
        nat\?|neg\?|next|nil\?|not=|not|number\?|odd\?|one\?|pairs|parse|partial|partition|pos\?|postwalk|pp|prewalk|
        prinf|printf|print|prin|product|propagate|put-in|put|range|reduce2|reduce|require|resume|return|reverse!|
        reverse|scan-number|setdyn|signal|slice|slurp|some|sort-by|sorted-by|sorted|sort|spit|stderr|stdin|stdout|
        string\?|string|struct\?|struct|sum|symbol\?|symbol|table\?|table|take-until|take-while|take|true\?|truthy\?|
        tuple\?|tuple|type|unmarshal|update-in|update|values|walk|yield|zero\?|zipcoll))(?![^\s()\[\]{}&quot;';`,~|#\\])"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern="(?=[-+]?\.?\d|[:@]|(?:false|nil|true)(?![^\s()\[\]{}&quot;';`,~|#\\]))"><pop depth="1"/></rule>
      <rule pattern="[^\s()\[\]{}&quot;';`,~|#\\]+"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="doc">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="LiteralStringDoc"/><mutators><pop depth="1"/><push state="doc-string"/></mutators></rule>
      <rule pattern="(`+)(?!`)[\s\S]*?(?:\1|\z)"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{6}|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
    <state name="doc-string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDoc"/></rule>
      <rule pattern='"'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{6}|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDoc"/></rule>
    </state>
  </rules>
</lexer>
