<!-- Clojure 1.12 and edn, as in the reference page on the reader. -->
<lexer>
  <config>
    <name>Clojure</name>
    <alias>clojure</alias>
    <alias>clj</alias>
    <alias>edn</alias>
    <filename>*.clj</filename>
    <filename>*.cljc</filename>
    <filename>*.edn</filename>
    <filename>*.cljs</filename>
    <filename>*.bb</filename>
    <mime_type>text/x-clojure</mime_type>
    <mime_type>application/x-clojure</mime_type>
    <mime_type>application/edn</mime_type>
    <linguist>Clojure</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#![ /].*"><token type="CommentHashbang"/></rule>
      <rule><include state="form"/></rule>
      <rule pattern="[)\]}]"><token type="Punctuation"/></rule>
    </state>
    <!-- Inside brackets. -->
    <state name="list">
      <rule pattern="[)\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="form"/></rule>
    </state>
    <!-- Inside a quoted list, where no symbol is an operator. -->
    <state name="data">
      <rule pattern="[)\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="atom"/></rule>
      <rule pattern="#?[(\[{]"><token type="Punctuation"/><push state="data"/></rule>
      <rule pattern="[^\s,()\[\]{}&quot;;@^`~\\#':][^\s,()\[\]{}&quot;;@^`~\\]*"><token type="NameVariable"/></rule>
    </state>
    <state name="form">
      <rule pattern="'\("><token type="Punctuation"/><push state="data"/></rule>
      <rule><include state="atom"/></rule>
      <rule pattern="#?\("><token type="Punctuation"/><mutators><push state="list"/><push state="head"/></mutators></rule>
      <rule pattern="[\[{]"><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern='(?:catch|def|do|finally|fn\*|if|let\*|letfn\*|loop\*|monitor-enter|monitor-exit|new|quote|recur|set!|throw|try)(?![^\s,()\[\]{}";@^`~\\])'><token type="Keyword"/></rule>
      <rule pattern='(?:%(?:\d+|&amp;)?|&amp;form|&amp;env)(?![^\s,()\[\]{}";@^`~\\])'><token type="NameVariableMagic"/></rule>
      <rule pattern='&amp;(?![^\s,()\[\]{}";@^`~\\])'><token type="Keyword"/></rule>
      <rule pattern='\*[^\s,()\[\]{}";@^`~\\*]+\*(?![^\s,()\[\]{}";@^`~\\])'><token type="NameVariableGlobal"/></rule>
      <rule pattern="(?x)(?:\*'|\*|\+'|\+|-'|-|/|&lt;=|&lt;|==|=|>=|>|abs|aclone|add-watch|agent|aget|alength|all-ns|
        alter-meta!|alter-var-root|alter|ancestors|any\?|apply|array-map|aset|assoc!|assoc-in|associative\?|assoc|
        atom|await|bigdec|bigint|bit-and|bit-not|bit-or|bit-shift-left|bit-shift-right|bit-test|bit-xor|boolean\?|
        boolean|bounded-count|butlast|byte-array|byte|cast|cat|char\?|char|class|coll\?|commute|comparator|
        compare-and-set!|compare|complement|completing|comp|concat|conj!|conj|constantly|cons|contains\?|counted\?|
        count|cycle|dec|dedupe|deliver|denominator|deref|derive|descendants|disj|dissoc|distinct\?|distinct|doall|
        dorun|double\?|double|drop-last|drop-while|drop|eduction|empty\?|empty|ensure|eval|even\?|every-pred|every\?|
        ex-cause|ex-data|ex-info|ex-message|extend|false\?|ffirst|filterv|filter|find-ns|find|first|flatten|float\?|
        float|flush|fn\?|fnil|force|format|frequencies|gensym|get-in|get|group-by|hash-map|hash-set|hash|ident\?|
        identical\?|identity|ifn\?|inc|instance\?|int\?|integer\?|interleave|intern|interpose|into-array|into|int|
        isa\?|iterate|iteration|juxt|keep-indexed|keep|keys|keyword\?|keyword|key|last|line-seq|list\*|list\?|list|
        load-file|load|long|macroexpand-1|macroexpand|make-array|map-indexed|map\?|mapcat|mapv|map|max-key|max|
        memoize|merge-with|merge|meta|min-key|min|mod|namespace|name|nat-int\?|neg\?|newline|next|nfirst|nil\?|nnext|
        not-any\?|not-empty|not-every\?|not=|not|nthnext|nthrest|nth|number\?|numerator|odd\?|parse-double|parse-long|
        partial|partition-all|partition-by|partition|peek|persistent!|pmap|pop|pos-int\?|pos\?|pr-str|print-str|
        printf|println|print|prn-str|prn|promise|pr|quot|rand-int|rand-nth|random-uuid|rand|range|ratio\?|re-find|
        re-groups|re-matcher|re-matches|re-pattern|re-seq|read-line|read-string|read|realized\?|reduce-kv|reduced|
        reduce|reductions|ref-set|ref|remove-watch|remove|rem|repeatedly|repeat|replace|requiring-resolve|reset!|
        resolve|rest|reverse|rseq|run!|satisfies\?|second|select-keys|send-off|send|seq\?|seqable\?|sequence|
        sequential\?|seq|set\?|set|short|shuffle|slurp|some-fn|some\?|some|sort-by|sorted-map-by|sorted-map|
        sorted-set|sort|spit|split-at|split-with|string\?|str|subseq|subs|subvec|swap!|symbol\?|symbol|take-last|
        take-nth|take-while|take|tap>|to-array|trampoline|transduce|transient|tree-seq|true\?|type|update-in|
        update-keys|update-vals|update|vals|val|vary-meta|vector\?|vector|vec|volatile!|vreset!|vswap!|with-meta|
        zero\?|zipmap)(?![^\s,()\[\]{}&quot;;@^`~\\])"><token type="NameBuiltin"/></rule>
      <rule pattern='([\w.*+!?-]+)(/)([^\s,()\[\]{}";@^`~\\]+)'><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern='(?:[a-z][\w]*\.)*[A-Z][\w$]*(?![^\s,()\[\]{}";@^`~\\])'><token type="NameClass"/></rule>
      <rule pattern="[^\s,()\[\]{}&quot;;@^`~\\#':][^\s,()\[\]{}&quot;;@^`~\\]*"><token type="NameVariable"/></rule>
    </state>
    <state name="atom">
      <rule pattern="[\s,]+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*|#!.*"><token type="CommentSingle"/></rule>
      <rule pattern="#_"><token type="CommentMultiline"/><push state="skip"/></rule>
      <rule pattern='#"'><token type="LiteralStringRegex"/><push state="regex"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="\\(?:(?:backspace|formfeed|newline|return|space|tab)|u[\da-fA-F]{4}|o[0-7]{1,3}|[\s\S])?"><token type="LiteralStringChar"/></rule>
      <rule pattern='[-+]?0[xX][\da-fA-F]+N?(?![^\s,()\[\]{}";@^`~\\])'><token type="LiteralNumberHex"/></rule>
      <rule pattern='[-+]?0[0-7]+N?(?![^\s,()\[\]{}";@^`~\\])'><token type="LiteralNumberOct"/></rule>
      <rule pattern='[-+]?(?:\d+N?|\d\d?[rR][\da-zA-Z]+)(?![^\s,()\[\]{}";@^`~\\])'><token type="LiteralNumberInteger"/></rule>
      <rule pattern='[-+]?\d+/\d+(?![^\s,()\[\]{}";@^`~\\])'><token type="LiteralNumber"/></rule>
      <rule pattern='[-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?M?(?![^\s,()\[\]{}";@^`~\\])|##(?:-?Inf|NaN)'><token type="LiteralNumberFloat"/></rule>
      <rule pattern='(?:false|nil|true)(?![^\s,()\[\]{}";@^`~\\])'><token type="KeywordConstant"/></rule>
      <rule pattern='#?:[^\s,()\[\]{}";@^`~\\]*'><token type="LiteralStringSymbol"/></rule>
      <rule pattern='\^(?:[:\w][^\s,()\[\]{}";@^`~\\]*)'><token type="NameDecorator"/></rule>
      <rule pattern='#[a-zA-Z][^\s,()\[\]{}";@^`~\\]*'><token type="NameDecorator"/></rule>
      <rule pattern="#\{"><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="#\?@?\("><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="~@|#['=^]|['`~@^]|#(?!\()"><token type="Operator"/></rule>
    </state>
    <!-- The first item of a list. -->
    <state name="head">
      <rule pattern='(?:definline|defmacro|defmulti|defn-|defn|deftest)(?![^\s,()\[\]{}";@^`~\\])'><token type="KeywordDeclaration"/><mutators><pop depth="1"/><push state="function"/></mutators></rule>
      <rule pattern='(?:defmethod|fn)(?![^\s,()\[\]{}";@^`~\\])'><token type="KeywordDeclaration"/><mutators><pop depth="1"/><push state="name"/></mutators></rule>
      <rule pattern='(?:defonce|def)(?![^\s,()\[\]{}";@^`~\\])'><token type="KeywordDeclaration"/><mutators><pop depth="1"/><push state="variable"/></mutators></rule>
      <rule pattern='(?:definterface|defprotocol|defrecord|defstruct|deftype)(?![^\s,()\[\]{}";@^`~\\])'><token type="KeywordDeclaration"/><mutators><pop depth="1"/><push state="type"/></mutators></rule>
      <rule pattern='ns(?![^\s,()\[\]{}";@^`~\\])'><token type="KeywordNamespace"/><mutators><pop depth="1"/><push state="namespace"/></mutators></rule>
      <rule pattern='(?:import|in-ns|refer-clojure|refer|require|use)(?![^\s,()\[\]{}";@^`~\\])'><token type="KeywordNamespace"/><pop depth="1"/></rule>
      <rule pattern='(?x)(?:->>|->|\.\.|\.|and|as->|assert|binding|bound-fn|case|catch|comment|cond->>|cond->|condp|
        cond|declare|delay|doseq|dosync|dotimes|doto|do|extend-protocol|extend-type|finally|fn\*|for|future|if-let|
        if-not|if-some|if|io!|lazy-cat|lazy-seq|let\*|letfn|let|locking|loop\*|loop|memfn|monitor-enter|monitor-exit|
        new|or|proxy|quote|recur|reify|set!|some->>|some->|throw|time|try|var|when-first|when-let|when-not|when-some|
        when|while|with-bindings|with-in-str|with-local-vars|with-open|with-out-str|with-precision|
        with-redefs)(?![^\s,()\[\]{}";@^`~\\])'><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:\*'|\*|\+'|\+|-'|-|/|&lt;=|&lt;|==|=|>=|>|abs|aclone|add-watch|agent|aget|alength|all-ns|
        alter-meta!|alter-var-root|alter|ancestors|any\?|apply|array-map|aset|assoc!|assoc-in|associative\?|assoc|
        atom|await|bigdec|bigint|bit-and|bit-not|bit-or|bit-shift-left|bit-shift-right|bit-test|bit-xor|boolean\?|
        boolean|bounded-count|butlast|byte-array|byte|cast|cat|char\?|char|class|coll\?|commute|comparator|
        compare-and-set!|compare|complement|completing|comp|concat|conj!|conj|constantly|cons|contains\?|counted\?|
        count|cycle|dec|dedupe|deliver|denominator|deref|derive|descendants|disj|dissoc|distinct\?|distinct|doall|
        dorun|double\?|double|drop-last|drop-while|drop|eduction|empty\?|empty|ensure|eval|even\?|every-pred|every\?|
        ex-cause|ex-data|ex-info|ex-message|extend|false\?|ffirst|filterv|filter|find-ns|find|first|flatten|float\?|
        float|flush|fn\?|fnil|force|format|frequencies|gensym|get-in|get|group-by|hash-map|hash-set|hash|ident\?|
        identical\?|identity|ifn\?|inc|instance\?|int\?|integer\?|interleave|intern|interpose|into-array|into|int|
        isa\?|iterate|iteration|juxt|keep-indexed|keep|keys|keyword\?|keyword|key|last|line-seq|list\*|list\?|list|
        load-file|load|long|macroexpand-1|macroexpand|make-array|map-indexed|map\?|mapcat|mapv|map|max-key|max|
        memoize|merge-with|merge|meta|min-key|min|mod|namespace|name|nat-int\?|neg\?|newline|next|nfirst|nil\?|nnext|
        not-any\?|not-empty|not-every\?|not=|not|nthnext|nthrest|nth|number\?|numerator|odd\?|parse-double|parse-long|
        partial|partition-all|partition-by|partition|peek|persistent!|pmap|pop|pos-int\?|pos\?|pr-str|print-str|
        printf|println|print|prn-str|prn|promise|pr|quot|rand-int|rand-nth|random-uuid|rand|range|ratio\?|re-find|
        re-groups|re-matcher|re-matches|re-pattern|re-seq|read-line|read-string|read|realized\?|reduce-kv|reduced|
        reduce|reductions|ref-set|ref|remove-watch|remove|rem|repeatedly|repeat|replace|requiring-resolve|reset!|
        resolve|rest|reverse|rseq|run!|satisfies\?|second|select-keys|send-off|send|seq\?|seqable\?|sequence|
        sequential\?|seq|set\?|set|short|shuffle|slurp|some-fn|some\?|some|sort-by|sorted-map-by|sorted-map|
        sorted-set|sort|spit|split-at|split-with|string\?|str|subseq|subs|subvec|swap!|symbol\?|symbol|take-last|
        take-nth|take-while|take|tap>|to-array|trampoline|transduce|transient|tree-seq|true\?|type|update-in|
        update-keys|update-vals|update|vals|val|vary-meta|vector\?|vector|vec|volatile!|vreset!|vswap!|with-meta|
        zero\?|zipmap)(?![^\s,()\[\]{}&quot;;@^`~\\])"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern='(?=[-+]?\d|(?:false|nil|true)(?![^\s,()\[\]{}";@^`~\\]))'><pop depth="1"/></rule>
      <rule pattern='([\w.*+!?-]+)(/)([^\s,()\[\]{}";@^`~\\]+)'><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="NameFunction"/></bygroups><pop depth="1"/></rule>
      <rule pattern='[A-Za-z][\w.$]*\.(?![^\s,()\[\]{}";@^`~\\])'><token type="NameClass"/><pop depth="1"/></rule>
      <rule pattern="[^\s,()\[\]{}&quot;;@^`~\\#':][^\s,()\[\]{}&quot;;@^`~\\]*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="metadata">
      <rule pattern="[\s,]+"><token type="TextWhitespace"/></rule>
      <rule pattern='\^[:\w][^\s,()\[\]{}";@^`~\\]*'><token type="NameDecorator"/></rule>
      <rule pattern="(\^)(\{)"><bygroups><token type="Operator"/><token type="Punctuation"/></bygroups><push state="list"/></rule>
    </state>
    <state name="function">
      <rule><include state="metadata"/></rule>
      <rule pattern="[^\s,()\[\]{}&quot;;@^`~\\#':][^\s,()\[\]{}&quot;;@^`~\\]*"><token type="NameFunction"/><mutators><pop depth="1"/><push state="doc"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="name">
      <rule><include state="metadata"/></rule>
      <rule pattern="[^\s,()\[\]{}&quot;;@^`~\\#':][^\s,()\[\]{}&quot;;@^`~\\]*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="variable">
      <rule><include state="metadata"/></rule>
      <rule pattern="[^\s,()\[\]{}&quot;;@^`~\\#':][^\s,()\[\]{}&quot;;@^`~\\]*"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule><include state="metadata"/></rule>
      <rule pattern="[^\s,()\[\]{}&quot;;@^`~\\#':][^\s,()\[\]{}&quot;;@^`~\\]*"><token type="NameClass"/><mutators><pop depth="1"/><push state="doc"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="namespace">
      <rule><include state="metadata"/></rule>
      <rule pattern="[^\s,()\[\]{}&quot;;@^`~\\#':][^\s,()\[\]{}&quot;;@^`~\\]*"><token type="NameNamespace"/><mutators><pop depth="1"/><push state="doc"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="doc">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="LiteralStringDoc"/><mutators><pop depth="1"/><push state="doc-string"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:u[\da-fA-F]{4}|[0-7]{1,3}|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
    <state name="doc-string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDoc"/></rule>
      <rule pattern='"'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="\\(?:u[\da-fA-F]{4}|[0-7]{1,3}|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDoc"/></rule>
    </state>
    <state name="regex">
      <rule pattern='(?:[^"\\]|\\[\s\S]?)+'><token type="LiteralStringRegex"/></rule>
      <rule pattern='"'><token type="LiteralStringRegex"/><pop depth="1"/></rule>
    </state>
    <!-- The one datum that a comment mark removes. -->
    <state name="skip">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="#_"><token type="CommentMultiline"/><push state="skip"/></rule>
      <!-- Metadata goes with the form that it marks. -->
      <rule pattern="\^"><token type="CommentMultiline"/><push state="skip"/></rule>
      <rule pattern="(?:#\?@?|[#'`~@])*[(\[{]"><token type="CommentMultiline"/><mutators><pop depth="1"/><push state="skipped-list"/></mutators></rule>
      <rule pattern="(?:#\?@?|[#'`~@])*(?:\\.\w*|&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;?|[^\s,()\[\]{}&quot;;@^`~\\]+)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="skipped-list">
      <rule pattern="[)\]}]"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[(\[{]"><token type="CommentMultiline"/><push state="skipped-list"/></rule>
      <rule pattern=";.*"><token type="CommentMultiline"/></rule>
      <rule pattern='\\.\w*|"(?:[^"\\]|\\[\s\S])*"?|[^\s,()\[\]{}";@^`~\\]+'><token type="CommentMultiline"/></rule>
      <rule pattern="\s+|."><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
