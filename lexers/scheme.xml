<!-- Scheme, as in R7RS and R6RS, with common Guile extensions. -->
<lexer>
  <config>
    <name>Scheme</name>
    <alias>scheme</alias>
    <alias>scm</alias>
    <filename>*.scm</filename>
    <filename>*.ss</filename>
    <mime_type>text/x-scheme</mime_type>
    <mime_type>application/x-scheme</mime_type>
    <linguist>Scheme</linguist>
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
      <rule pattern="(?:[^\s()\[\]{}&quot;;'`,|#]|\|(?:[^|\\\n]|\\.)*\|)(?:[^\s()\[\]{}&quot;;'`,|]|\|(?:[^|\\\n]|\\.)*\|)*"><token type="NameVariable"/></rule>
    </state>
    <state name="form">
      <rule pattern="(')(\()"><bygroups><token type="Operator"/><token type="Punctuation"/></bygroups><push state="data"/></rule>
      <rule><include state="atom"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><push state="list"/><push state="head"/></mutators></rule>
      <rule pattern="[\[{]"><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="(?:\.\.\.|=>|_|else)(?![^\s()\[\]{}&quot;;'`,|])"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:c[ad]{1,4}r|(?:\*|\+|-|/|&lt;=|&lt;|=|>=|>|abs|acos|angle|append|apply|asin|assoc|assq|assv|
        atan|binary-port\?|boolean=\?|boolean\?|bytevector-append|bytevector-copy!|bytevector-copy|bytevector-length|
        bytevector-u8-ref|bytevector-u8-set!|bytevector\?|bytevector|call-with-current-continuation|
        call-with-input-file|call-with-output-file|call-with-port|call-with-values|call/cc|ceiling|char->integer|
        char-alphabetic\?|char-downcase|char-foldcase|char-lower-case\?|char-numeric\?|char-ready\?|char-upcase|
        char-upper-case\?|char-whitespace\?|char\?|close-input-port|close-output-port|close-port|command-line|
        complex\?|cons\*|cons|cos|current-error-port|current-input-port|current-jiffy|current-output-port|
        current-second|datum->syntax|delete-file|denominator|digit-value|display|dynamic-wind|environment|
        eof-object\?|eof-object|eq\?|equal\?|eqv\?|error-object-irritants|error-object-message|error-object\?|error|
        eval|even\?|exact->inexact|exact-integer-sqrt|exact-integer\?|exact\?|exact|exit|expt|exp|features|
        file-error\?|file-exists\?|filter|find|finite\?|floor-quotient|floor-remainder|floor/|floor|flush-output-port|
        fold-left|fold-right|fold|for-each|force|gcd|get-environment-variable|get-output-bytevector|get-output-string|
        identifier\?|imag-part|inexact->exact|inexact\?|inexact|infinite\?|input-port\?|integer->char|integer\?|
        interaction-environment|iota|lcm|length|list->string|list->vector|list-copy|list-ref|list-set!|list-tail|
        list\?|list|load|log|magnitude|make-bytevector|make-list|make-parameter|make-polar|make-promise|
        make-rectangular|make-string|make-vector|map|max|member|memq|memv|min|modulo|nan\?|negative\?|newline|not|
        null\?|number->string|number\?|numerator|odd\?|open-input-bytevector|open-input-file|open-input-string|
        open-output-bytevector|open-output-file|open-output-string|output-port\?|pair\?|peek-char|peek-u8|port\?|
        positive\?|procedure\?|promise\?|quotient|raise-continuable|raise|rational\?|rationalize|read-bytevector|
        read-char|read-error\?|read-line|read-string|read-u8|read|real-part|real\?|remainder|reverse|round|set-car!|
        set-cdr!|sin|sqrt|square|string->list|string->number|string->symbol|string->utf8|string->vector|string-append|
        string-copy!|string-copy|string-downcase|string-fill!|string-for-each|string-length|string-map|string-ref|
        string-set!|string-upcase|string\?|string|substring|symbol->string|symbol=\?|symbol\?|syntax->datum|tan|
        textual-port\?|truncate-quotient|truncate-remainder|truncate/|truncate|utf8->string|values|vector->list|
        vector->string|vector-append|vector-copy!|vector-copy|vector-fill!|vector-for-each|vector-length|vector-map|
        vector-ref|vector-set!|vector\?|vector|with-exception-handler|with-input-from-file|with-output-to-file|
        write-bytevector|write-char|write-shared|write-simple|write-string|write-u8|write|
        zero\?)|(?:char|string)(?:-ci)?(?:[&lt;>]=?|=)\?)(?![^\s()\[\]{}&quot;;'`,|])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:[^\s()\[\]{}&quot;;'`,|#]|\|(?:[^|\\\n]|\\.)*\|)(?:[^\s()\[\]{}&quot;;'`,|]|\|(?:[^|\\\n]|\\.)*\|)*"><token type="NameVariable"/></rule>
    </state>
    <state name="atom">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="#\|"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#;"><token type="CommentMultiline"/><push state="skip"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="#\\(?:\w+|[\s\S])"><token type="LiteralStringChar"/></rule>
      <rule pattern="(?i)(?:#[ei])?#x(?:#[ei])?[-+]?[\da-f][\da-f./]*(?![^\s()\[\]{}&quot;;'`,|])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?i)(?:#[ei])?#o(?:#[ei])?[-+]?[0-7][0-7./]*(?![^\s()\[\]{}&quot;;'`,|])"><token type="LiteralNumberOct"/></rule>
      <rule pattern="(?i)(?:#[ei])?#b(?:#[ei])?[-+]?[01][01./]*(?![^\s()\[\]{}&quot;;'`,|])"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?i)(?:#[eid]){0,2}[-+]?\d+(?![^\s()\[\]{}&quot;;'`,|])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?i)(?:#[eid]){0,2}[-+]?\d+/\d+(?![^\s()\[\]{}&quot;;'`,|])"><token type="LiteralNumber"/></rule>
      <rule pattern="(?i)(?:#[eid]){0,2}(?:[-+]?(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdlt][-+]?\d+)?)|[-+](?:inf|nan)\.[0ft])(?![^\s()\[\]{}&quot;;'`,|])"><token type="LiteralNumberFloat"/></rule>
      <!-- Complex numbers, rectangular and polar. -->
      <rule pattern="(?i)(?:#[eid]){0,2}(?:(?:[-+]?(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdlt][-+]?\d+)?)|[-+](?:inf|nan)\.[0ft])?[-+](?:(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdlt][-+]?\d+)?)|(?:inf|nan)\.[0ft])?i|[-+]?(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdlt][-+]?\d+)?)@[-+]?(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdlt][-+]?\d+)?))(?![^\s()\[\]{}&quot;;'`,|])"><token type="LiteralNumber"/></rule>
      <rule pattern="#(?:true|false|[tfTF])(?![^\s()\[\]{}&quot;;'`,|])"><token type="KeywordConstant"/></rule>
      <rule pattern="#!(?:default|eof|unspecific|void)(?![^\s()\[\]{}&quot;;'`,|])"><token type="KeywordConstant"/></rule>
      <rule pattern="#![^\s()\[\]{}&quot;;'`,|]*"><token type="CommentPreproc"/></rule>
      <rule pattern="#:[^\s()\[\]{}&quot;;'`,|]+"><token type="KeywordDeclaration"/></rule>
      <rule pattern="#(?:vu8|[usfc]\d+)?\("><token type="Punctuation"/><push state="data"/></rule>
      <rule pattern="#\d+[=#]"><token type="NameLabel"/></rule>
      <rule pattern="#?(?:,@|['`,])|\.(?![^\s()\[\]{}&quot;;'`,|])"><token type="Operator"/></rule>
      <rule pattern="#[^\s()\[\]{}&quot;;'`,|]*|\|(?![^|\n]*\|)"><token type="Operator"/></rule>
    </state>
    <!-- The first item of a list. -->
    <state name="head">
      <rule pattern="(define(?:\*|-public|\*-public|-inline|-integrable|-macro|-syntax-rule|-method)?)(\s+)(\()"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><mutators><pop depth="1"/><push state="list"/><push state="defined"/></mutators></rule>
      <rule pattern="(define-syntax|define-macro|defmacro)(\s+)((?:[^\s()\[\]{}&quot;;'`,|#]|\|(?:[^|\\\n]|\\.)*\|)(?:[^\s()\[\]{}&quot;;'`,|]|\|(?:[^|\\\n]|\\.)*\|)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(define-record-type|define-class|define-structure|define-condition-type)(\s+)((?:[^\s()\[\]{}&quot;;'`,|#]|\|(?:[^|\\\n]|\\.)*\|)(?:[^\s()\[\]{}&quot;;'`,|]|\|(?:[^|\\\n]|\\.)*\|)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(?:do|fluid-let|let\*|let-syntax|letrec\*|letrec-syntax|letrec|let|parameterize|with-syntax)(?![^\s()\[\]{}&quot;;'`,|])"><token type="Keyword"/><mutators><pop depth="1"/><push state="bindings"/></mutators></rule>
      <rule pattern="(?:define-values|guard|lambda\*|lambda|named-lambda|receive|syntax-rules|λ)(?![^\s()\[\]{}&quot;;'`,|])"><token type="Keyword"/><mutators><pop depth="1"/><push state="parameters"/></mutators></rule>
      <rule pattern="(?:define-library|define-module|export|import|include-ci|include-library-declarations|include|library|use-modules)(?![^\s()\[\]{}&quot;;'`,|])"><token type="KeywordNamespace"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:_|and-let\*|and|assert|begin|case-lambda|case|cond-expand|cond|cons-stream|cute|cut|
        define\*|define-class|define-condition-type|define-enumeration|define-macro|define-module|define-public|
        define-record-type|define-structure|define-syntax|define|delay-force|delay|else|eval-when|except|
        identifier-syntax|if|let\*-values|let-values|match-lambda|match|only|or|prefix|quasiquote|quasisyntax|quote|
        rename|set!|syntax-case|syntax-error|syntax|unless|unquote-splicing|unquote|unsyntax-splicing|unsyntax|
        when)(?![^\s()\[\]{}&quot;;'`,|])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:c[ad]{1,4}r|(?:\*|\+|-|/|&lt;=|&lt;|=|>=|>|abs|acos|angle|append|apply|asin|assoc|assq|assv|
        atan|binary-port\?|boolean=\?|boolean\?|bytevector-append|bytevector-copy!|bytevector-copy|bytevector-length|
        bytevector-u8-ref|bytevector-u8-set!|bytevector\?|bytevector|call-with-current-continuation|
        call-with-input-file|call-with-output-file|call-with-port|call-with-values|call/cc|ceiling|char->integer|
        char-alphabetic\?|char-downcase|char-foldcase|char-lower-case\?|char-numeric\?|char-ready\?|char-upcase|
        char-upper-case\?|char-whitespace\?|char\?|close-input-port|close-output-port|close-port|command-line|
        complex\?|cons\*|cons|cos|current-error-port|current-input-port|current-jiffy|current-output-port|
        current-second|datum->syntax|delete-file|denominator|digit-value|display|dynamic-wind|environment|
        eof-object\?|eof-object|eq\?|equal\?|eqv\?|error-object-irritants|error-object-message|error-object\?|error|
        eval|even\?|exact->inexact|exact-integer-sqrt|exact-integer\?|exact\?|exact|exit|expt|exp|features|
        file-error\?|file-exists\?|filter|find|finite\?|floor-quotient|floor-remainder|floor/|floor|flush-output-port|
        fold-left|fold-right|fold|for-each|force|gcd|get-environment-variable|get-output-bytevector|get-output-string|
        identifier\?|imag-part|inexact->exact|inexact\?|inexact|infinite\?|input-port\?|integer->char|integer\?|
        interaction-environment|iota|lcm|length|list->string|list->vector|list-copy|list-ref|list-set!|list-tail|
        list\?|list|load|log|magnitude|make-bytevector|make-list|make-parameter|make-polar|make-promise|
        make-rectangular|make-string|make-vector|map|max|member|memq|memv|min|modulo|nan\?|negative\?|newline|not|
        null\?|number->string|number\?|numerator|odd\?|open-input-bytevector|open-input-file|open-input-string|
        open-output-bytevector|open-output-file|open-output-string|output-port\?|pair\?|peek-char|peek-u8|port\?|
        positive\?|procedure\?|promise\?|quotient|raise-continuable|raise|rational\?|rationalize|read-bytevector|
        read-char|read-error\?|read-line|read-string|read-u8|read|real-part|real\?|remainder|reverse|round|set-car!|
        set-cdr!|sin|sqrt|square|string->list|string->number|string->symbol|string->utf8|string->vector|string-append|
        string-copy!|string-copy|string-downcase|string-fill!|string-for-each|string-length|string-map|string-ref|
        string-set!|string-upcase|string\?|string|substring|symbol->string|symbol=\?|symbol\?|syntax->datum|tan|
        textual-port\?|truncate-quotient|truncate-remainder|truncate/|truncate|utf8->string|values|vector->list|
        vector->string|vector-append|vector-copy!|vector-copy|vector-fill!|vector-for-each|vector-length|vector-map|
        vector-ref|vector-set!|vector\?|vector|with-exception-handler|with-input-from-file|with-output-to-file|
        write-bytevector|write-char|write-shared|write-simple|write-string|write-u8|write|
        zero\?)|(?:char|string)(?:-ci)?(?:[&lt;>]=?|=)\?)(?![^\s()\[\]{}&quot;;'`,|])"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern="(?=[-+]?\.?\d)"><pop depth="1"/></rule>
      <rule pattern="(?:[^\s()\[\]{}&quot;;'`,|#]|\|(?:[^|\\\n]|\\.)*\|)(?:[^\s()\[\]{}&quot;;'`,|]|\|(?:[^|\\\n]|\\.)*\|)*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- Before the list of bindings: what opens each of them is a variable, not a call. -->
    <state name="bindings">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[(\[]"><token type="Punctuation"/><mutators><pop depth="1"/><push state="binding-list"/></mutators></rule>
      <rule pattern="(?:[^\s()\[\]{}&quot;;'`,|#]|\|(?:[^|\\\n]|\\.)*\|)(?:[^\s()\[\]{}&quot;;'`,|]|\|(?:[^|\\\n]|\\.)*\|)*"><token type="NameFunction"/></rule>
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
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]+;|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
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
      <rule pattern="(?:#(?:v?u8)?(?![\\\w])|['`,@])*[(\[{]"><token type="CommentMultiline"/><mutators><pop depth="1"/><push state="skipped-list"/></mutators></rule>
      <rule pattern="(?:#(?:v?u8)?(?![\\\w])|['`,@])*(?:#\\.\w*|&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;?|\|[^|\n]*\||[^\s()\[\]{}&quot;;'`,|]+)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="skipped-list">
      <rule pattern="[)\]}]"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[(\[{]"><token type="CommentMultiline"/><push state="skipped-list"/></rule>
      <rule pattern=";.*"><token type="CommentMultiline"/></rule>
      <rule pattern="#\\.\w*|&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;?|\|[^|\n]*\||[^\s()\[\]{}&quot;;'`,|]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\s+|."><token type="CommentMultiline"/></rule>
    </state>
    <!-- The name in a procedure definition, which may be curried. -->
    <state name="defined">
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="list"/><push state="defined"/></mutators></rule>
      <rule pattern="(?:[^\s()\[\]{}&quot;;'`,|#]|\|(?:[^|\\\n]|\\.)*\|)(?:[^\s()\[\]{}&quot;;'`,|]|\|(?:[^|\\\n]|\\.)*\|)*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
