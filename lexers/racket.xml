<!-- Racket, as in the Racket Reference's section on the reader. -->
<lexer>
  <config>
    <name>Racket</name>
    <alias>racket</alias>
    <alias>rkt</alias>
    <filename>*.rkt</filename>
    <filename>*.rktd</filename>
    <filename>*.rktl</filename>
    <mime_type>text/x-racket</mime_type>
    <mime_type>application/x-racket</mime_type>
    <linguist>Racket</linguist>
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
      <rule pattern="[(\[{]"><token type="Punctuation"/><push state="data"/></rule>
      <rule pattern="(?:[^\s()\[\]{}&quot;;'`,|\\#]|#%|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()\[\]{}&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="NameVariable"/></rule>
    </state>
    <state name="form">
      <rule pattern="(')([(\[])"><bygroups><token type="Operator"/><token type="Punctuation"/></bygroups><push state="data"/></rule>
      <rule><include state="atom"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><push state="list"/><push state="head"/></mutators></rule>
      <rule pattern="[\[{]"><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="(?:\.\.\.\+|\.\.\.|=>|_|else)(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:c[ad]{1,4}r|(?:\*|\+|-|/|&lt;=|&lt;|=|>=|>|abs|add1|and/c|andmap|any/c|append\*|append-map|
        append|apply|argmax|argmin|assf|assoc|assq|assv|atan|boolean\?|box\?|box|build-list|build-path|build-string|
        build-vector|bytes->string/utf-8|bytes-append|bytes-length|bytes-ref|bytes\?|bytes|
        call-with-current-continuation|call-with-input-file|call-with-output-file|call-with-values|call/cc|ceiling|
        channel-get|channel-put|char->integer|char\?|close-input-port|close-output-port|compose|cons\?|const|cons|cos|
        count|current-command-line-arguments|current-directory|current-error-port|current-input-port|
        current-output-port|current-seconds|curry|datum->syntax|dict-ref|dict-set|displayln|display|drop|
        dynamic-require|dynamic-wind|empty\?|empty|eof-object\?|eof|eprintf|eq\?|equal\?|eqv\?|error|eval|even\?|
        exact->inexact|exact\?|exit|exn-message|exn:fail\?|expt|exp|fifth|file-exists\?|filter-map|filter-not|filter|
        findf|first|flatten|floor|flush-output|foldl|foldr|for-each|force|format|fourth|fprintf|gcd|gensym|hash->list|
        hash-count|hash-for-each|hash-has-key\?|hash-keys|hash-map|hash-ref!|hash-ref|hash-remove!|hash-remove|
        hash-set!|hash-set|hash-update!|hash-update|hash-values|hash\?|hasheq|hash|identifier\?|identity|in-hash|
        in-lines|in-list|in-naturals|in-range|in-set|in-string|in-vector|inexact->exact|integer->char|integer\?|
        keyword\?|last|lcm|length|list\*|list->set|list->string|list->vector|list-ref|list-tail|list/c|list\?|listof|
        list|log|make-channel|make-hasheq|make-hash|make-list|make-object|make-parameter|make-string|make-vector|map|
        max|member|memf|memq|memv|min|modulo|negative\?|newline|not|null\?|null|number->string|number\?|object%|odd\?|
        open-input-file|open-input-string|open-output-file|open-output-string|or/c|ormap|pair\?|partition|
        path->string|path\?|pi|port->string|positive\?|pretty-print|printf|println|print|procedure\?|quotient|
        raise-argument-error|raise-syntax-error|raise|random|range|read-char|read-line|read-string|read-syntax|read|
        real\?|regexp-match\*|regexp-match\?|regexp-match|regexp-replace\*|regexp-replace|regexp-split|regexp|
        remainder|remove-duplicates|remove|rest|reverse|round|second|set-add|set-box!|set-member\?|set|sin|sleep|sort|
        sqrt|sqr|stream-first|stream-rest|string->list|string->number|string->symbol|string-append|string-downcase|
        string-join|string-length|string-ref|string-replace|string-split|string-trim|string-upcase|string&lt;\?|
        string=\?|string\?|string|sub1|substring|symbol->string|symbol\?|sync|syntax->datum|syntax->list|syntax-e|
        syntax\?|take|tan|third|thread|truncate|unbox|values|vector->list|vector-length|vector-map|vector-ref|
        vector-set!|vector\?|vector|void\?|void|with-input-from-file|with-output-to-file|with-output-to-string|
        write-bytes|write-string|writeln|write|zero\?|~a|~r|~s|~v))(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:[^\s()\[\]{}&quot;;'`,|\\#]|#%|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()\[\]{}&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="Name"/></rule>
    </state>
    <state name="atom">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*|#![ /].*"><token type="CommentSingle"/></rule>
      <rule pattern="#\|"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#;"><token type="CommentMultiline"/><push state="skip"/></rule>
      <rule pattern='#?"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern='#[rp]x#?"'><token type="LiteralStringRegex"/><push state="regex"/></rule>
      <!-- A here string ends at a line that holds only its terminator. -->
      <rule pattern="#&lt;&lt;(.+)\n(?:.*\n)*?(?:\1$|.*\z)"><token type="LiteralStringHeredoc"/></rule>
      <rule pattern="#\\(?:[0-7]{3}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[a-zA-Z]{2,}|[\s\S])"><token type="LiteralStringChar"/></rule>
      <rule pattern="(?i)(?:#[ei])?#x(?:#[ei])?[-+]?[\da-f][\da-f./]*(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?i)(?:#[ei])?#o(?:#[ei])?[-+]?[0-7][0-7./]*(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="LiteralNumberOct"/></rule>
      <rule pattern="(?i)(?:#[ei])?#b(?:#[ei])?[-+]?[01][01./]*(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?i)(?:#[eid]){0,2}[-+]?\d+(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?i)(?:#[eid]){0,2}[-+]?\d+/\d+(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="LiteralNumber"/></rule>
      <rule pattern="(?i)(?:#[eid]){0,2}(?:[-+]?(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdlt][-+]?\d+)?)|[-+](?:inf|nan)\.[0ft])(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="LiteralNumberFloat"/></rule>
      <!-- Complex numbers, rectangular and polar. -->
      <rule pattern="(?i)(?:#[eid]){0,2}(?:(?:[-+]?(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdlt][-+]?\d+)?)|[-+](?:inf|nan)\.[0ft])?[-+](?:(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdlt][-+]?\d+)?)|(?:inf|nan)\.[0ft])?i|[-+]?(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdlt][-+]?\d+)?)@[-+]?(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdlt][-+]?\d+)?))(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="LiteralNumber"/></rule>
      <rule pattern="#(?:true|false|[tfTF])(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="KeywordConstant"/></rule>
      <rule pattern="(#lang|#reader)( +)([\w/.+-]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="#![\w/+-]+"><token type="KeywordNamespace"/></rule>
      <rule pattern="#:[^\s()\[\]{}&quot;;'`,|\\]+"><token type="KeywordDeclaration"/></rule>
      <rule pattern="'(?:[^\s()\[\]{}&quot;;'`,|\\#]|#%|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()\[\]{}&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="#(?:hash(?:eqv?|alw)?|s|f[lx]\d*|\d*)[(\[{]"><token type="Punctuation"/><push state="data"/></rule>
      <rule pattern="#\d+[=#]"><token type="NameLabel"/></rule>
      <rule pattern="#?(?:,@|['`,])|#&amp;|\.(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="Operator"/></rule>
      <rule pattern="#(?!%)[^\s()\[\]{}&quot;;'`,|\\]*|\|(?![^|\n]*\|)|\\\z"><token type="Operator"/></rule>
    </state>
    <!-- The first item of a list. -->
    <state name="head">
      <rule pattern="(define(?:/(?:contract|public|private|override|match|augment)|-syntax|-syntax-rule|-syntax-parse-rule|-for-syntax)?)(\s+)(\()"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><mutators><pop depth="1"/><push state="list"/><push state="defined"/></mutators></rule>
      <rule pattern="(define-syntax)(\s+)((?:[^\s()\[\]{}&quot;;'`,|\\#]|#%|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()\[\]{}&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(struct|define-struct|define-type)(\s+)((?:[^\s()\[\]{}&quot;;'`,|\\#]|#%|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()\[\]{}&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(?:do|let\*|let-syntax|letrec-syntax|letrec|let|parameterize\*|parameterize|with-handlers|with-syntax)(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="Keyword"/><mutators><pop depth="1"/><push state="bindings"/></mutators></rule>
      <rule pattern="(?:define-syntaxes|define-values|lambda|syntax-rules|λ)(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="Keyword"/><mutators><pop depth="1"/><push state="parameters"/></mutators></rule>
      <rule pattern="(?:module\*|module\+|module|provide|require)(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="KeywordNamespace"/><pop depth="1"/></rule>
      <rule pattern="for\*?(?:/(?:and|first|foldr|fold|hasheqv|hasheq|hash|last|lists|list|or|product|set|stream|sum|vector))?(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:\#%app|\#%datum|\#%module-begin|\#%top|->\*|->i|->|:|all-defined-out|all-from-out|and|
        begin-for-syntax|begin0|begin|case-lambda|case|class\*|class|combine-in|cond|contract-out|define-for-syntax|
        define-match-expander|define-signature|define-struct|define-syntax-class|define-syntax-rule|define-syntax|
        define-type|define-unit|define/contract|define/override|define/private|define/public|define|delay|else|
        except-in|except-out|field|for-label|for-meta|for-syntax|for-template|get-field|if|inherit-field|inherit|
        init-field|init|instantiate|interface|lazy|let\*-values|let-values|let/cc|let/ec|letrec-values|local|match\*|
        match-define|match-lambda|match-let\*|match-let|match|mixin|new|only-in|or|prefix-in|prefix-out|quasiquote|
        quasisyntax|quote|rename-in|rename-out|send\*|send|set!-values|set!|set-field!|struct-copy|struct-out|struct|
        submod|super-new|super|syntax-case|syntax-parse|syntax/loc|syntax|thunk|time|unit|unless|unquote-splicing|
        unquote|unsyntax|when|with-continuation-mark)(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:c[ad]{1,4}r|(?:\*|\+|-|/|&lt;=|&lt;|=|>=|>|abs|add1|and/c|andmap|any/c|append\*|append-map|
        append|apply|argmax|argmin|assf|assoc|assq|assv|atan|boolean\?|box\?|box|build-list|build-path|build-string|
        build-vector|bytes->string/utf-8|bytes-append|bytes-length|bytes-ref|bytes\?|bytes|
        call-with-current-continuation|call-with-input-file|call-with-output-file|call-with-values|call/cc|ceiling|
        channel-get|channel-put|char->integer|char\?|close-input-port|close-output-port|compose|cons\?|const|cons|cos|
        count|current-command-line-arguments|current-directory|current-error-port|current-input-port|
        current-output-port|current-seconds|curry|datum->syntax|dict-ref|dict-set|displayln|display|drop|
        dynamic-require|dynamic-wind|empty\?|empty|eof-object\?|eof|eprintf|eq\?|equal\?|eqv\?|error|eval|even\?|
        exact->inexact|exact\?|exit|exn-message|exn:fail\?|expt|exp|fifth|file-exists\?|filter-map|filter-not|filter|
        findf|first|flatten|floor|flush-output|foldl|foldr|for-each|force|format|fourth|fprintf|gcd|gensym|hash->list|
        hash-count|hash-for-each|hash-has-key\?|hash-keys|hash-map|hash-ref!|hash-ref|hash-remove!|hash-remove|
        hash-set!|hash-set|hash-update!|hash-update|hash-values|hash\?|hasheq|hash|identifier\?|identity|in-hash|
        in-lines|in-list|in-naturals|in-range|in-set|in-string|in-vector|inexact->exact|integer->char|integer\?|
        keyword\?|last|lcm|length|list\*|list->set|list->string|list->vector|list-ref|list-tail|list/c|list\?|listof|
        list|log|make-channel|make-hasheq|make-hash|make-list|make-object|make-parameter|make-string|make-vector|map|
        max|member|memf|memq|memv|min|modulo|negative\?|newline|not|null\?|null|number->string|number\?|object%|odd\?|
        open-input-file|open-input-string|open-output-file|open-output-string|or/c|ormap|pair\?|partition|
        path->string|path\?|pi|port->string|positive\?|pretty-print|printf|println|print|procedure\?|quotient|
        raise-argument-error|raise-syntax-error|raise|random|range|read-char|read-line|read-string|read-syntax|read|
        real\?|regexp-match\*|regexp-match\?|regexp-match|regexp-replace\*|regexp-replace|regexp-split|regexp|
        remainder|remove-duplicates|remove|rest|reverse|round|second|set-add|set-box!|set-member\?|set|sin|sleep|sort|
        sqrt|sqr|stream-first|stream-rest|string->list|string->number|string->symbol|string-append|string-downcase|
        string-join|string-length|string-ref|string-replace|string-split|string-trim|string-upcase|string&lt;\?|
        string=\?|string\?|string|sub1|substring|symbol->string|symbol\?|sync|syntax->datum|syntax->list|syntax-e|
        syntax\?|take|tan|third|thread|truncate|unbox|values|vector->list|vector-length|vector-map|vector-ref|
        vector-set!|vector\?|vector|void\?|void|with-input-from-file|with-output-to-file|with-output-to-string|
        write-bytes|write-string|writeln|write|zero\?|~a|~r|~s|~v))(?![^\s()\[\]{}&quot;;'`,|\\])"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern="(?=[-+]?\.?\d)"><pop depth="1"/></rule>
      <rule pattern="(?:[^\s()\[\]{}&quot;;'`,|\\#]|#%|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()\[\]{}&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- Before the list of bindings: what opens each of them is a variable, not a call. -->
    <state name="bindings">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[(\[]"><token type="Punctuation"/><mutators><pop depth="1"/><push state="binding-list"/></mutators></rule>
      <rule pattern="(?:[^\s()\[\]{}&quot;;'`,|\\#]|#%|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()\[\]{}&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="NameFunction"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="binding-list">
      <rule pattern="[)\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[(\[]"><token type="Punctuation"/><push state="list"/></rule>
      <rule><include state="form"/></rule>
    </state>
    <!-- Before a parameter list. -->
    <state name="parameters">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[(\[]"><token type="Punctuation"/><mutators><pop depth="1"/><push state="list"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[0-7]{1,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="regex">
      <rule pattern='(?:[^"\\]|\\[\s\S]?)+'><token type="LiteralStringRegex"/></rule>
      <rule pattern='"'><token type="LiteralStringRegex"/><pop depth="1"/></rule>
    </state>
    <!-- Inside #| ... |#, which nests. -->
    <state name="comment">
      <rule pattern="[^#|]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\|#"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="#\|"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[#|]"><token type="CommentMultiline"/></rule>
    </state>
    <!-- The one datum that a comment mark removes. -->
    <state name="skip">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="#;"><token type="CommentMultiline"/><push state="skip"/></rule>
      <rule pattern="(?:#(?:hash\w*|s|rx|px)|#(?![\\\w])|['`,@])*[(\[{]"><token type="CommentMultiline"/><mutators><pop depth="1"/><push state="skipped-list"/></mutators></rule>
      <rule pattern="(?:#(?:hash\w*|s|rx|px)|#(?![\\\w])|['`,@])*(?:#\\.\w*|&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;?|\|[^|\n]*\||[^\s()\[\]{}&quot;;'`,|\\]+)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="skipped-list">
      <rule pattern="[)\]}]"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[(\[{]"><token type="CommentMultiline"/><push state="skipped-list"/></rule>
      <rule pattern=";.*"><token type="CommentMultiline"/></rule>
      <rule pattern="#\\.\w*|&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;?|\|[^|\n]*\||[^\s()\[\]{}&quot;;'`,|\\]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\s+|."><token type="CommentMultiline"/></rule>
    </state>
    <!-- The name in a procedure definition, which may be curried. -->
    <state name="defined">
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="list"/><push state="defined"/></mutators></rule>
      <rule pattern="(?:[^\s()\[\]{}&quot;;'`,|\\#]|#%|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()\[\]{}&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
