<!-- ANSI Common Lisp, with the standard readtable. -->
<lexer>
  <config>
    <name>Common Lisp</name>
    <alias>common-lisp</alias>
    <alias>cl</alias>
    <alias>lisp</alias>
    <filename>*.cl</filename>
    <filename>*.lisp</filename>
    <mime_type>text/x-common-lisp</mime_type>
    <linguist>Common Lisp</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="form"/></rule>
      <rule pattern="\)"><token type="Punctuation"/></rule>
    </state>
    <!-- Inside parentheses. -->
    <state name="list">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="form"/></rule>
    </state>
    <!-- Inside a quoted list, where no symbol is an operator. -->
    <state name="data">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="atom"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="data"/></rule>
      <rule pattern="(?:[^\s()&quot;;'`,|\\#]|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="NameVariable"/></rule>
    </state>
    <state name="form">
      <rule pattern="(')(\()"><bygroups><token type="Operator"/><token type="Punctuation"/></bygroups><push state="data"/></rule>
      <rule><include state="atom"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><push state="list"/><push state="head"/></mutators></rule>
      <rule pattern="&amp;(?:allow-other-keys|aux|body|environment|key|optional|rest|whole)(?![^\s()&quot;;'`,])"><token type="Keyword"/></rule>
      <rule pattern="\*[^\s()&quot;;'`,|\\]+\*(?![^\s()&quot;;'`,])"><token type="NameVariableGlobal"/></rule>
      <rule pattern="\+[^\s()&quot;;'`,|\\]+\+(?![^\s()&quot;;'`,])|(?:char-code-limit|internal-time-units-per-second|most-negative-fixnum|most-positive-fixnum|pi)(?![^\s()&quot;;'`,])"><token type="NameConstant"/></rule>
      <rule pattern="(?x)(?:array|bignum|bit-vector|bit|boolean|character|condition|double-float|fixnum|hash-table|
        integer|keyword|long-float|number|package|ratio|readtable|real|sequence|short-float|signed-byte|simple-array|
        simple-error|simple-string|simple-vector|single-float|standard-class|standard-object|stream|symbol|type-error|
        unsigned-byte|warning)(?![^\s()&quot;;'`,])"><token type="KeywordType"/></rule>
      <rule pattern="(?:[^\s()&quot;;'`,|\\#]|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="NameVariable"/></rule>
    </state>
    <state name="atom">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="#\|"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern='(#p)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="string"/></rule>
      <rule pattern="#\\[\s\S][^\s()&quot;;'`,|\\]*"><token type="LiteralStringChar"/></rule>
      <rule pattern="[-+]?\d+\.?(?![^\s()&quot;;'`,])|#\d+r[-+]?[\da-z/]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+]?\d+/\d+(?![^\s()&quot;;'`,])"><token type="LiteralNumber"/></rule>
      <rule pattern="[-+]?(?:\d*\.\d+(?:[esfdl][-+]?\d+)?|\d+(?:\.\d*)?[esfdl][-+]?\d+)(?![^\s()&quot;;'`,])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="#x[-+]?[\da-f/]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="#o[-+]?[0-7/]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="#b[-+]?[01/]+|#\d*\*[01]*"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:nil|t)(?![^\s()&quot;;'`,])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:#?:|')(?:[^\s()&quot;;'`,|\\#]|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="#'(?:[^\s()&quot;;'`,|\\#]|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="NameFunction"/></rule>
      <!-- A feature test. -->
      <rule pattern="#[-+](?:[^\s()&quot;;'`,|\\#]|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="CommentPreproc"/></rule>
      <rule pattern="#[-+]\("><token type="CommentPreproc"/><push state="feature"/></rule>
      <rule pattern="#(?:\d*a?|[cs])\("><token type="Punctuation"/><push state="data"/></rule>
      <rule pattern="#\d+[=#]"><token type="NameLabel"/></rule>
      <rule pattern=",[@.]?|['`]|\.(?![^\s()&quot;;'`,])|#['.]?|\|(?![^|\n]*\|)|\\\z"><token type="Operator"/></rule>
    </state>
    <state name="feature">
      <rule pattern="[^()]+"><token type="CommentPreproc"/></rule>
      <rule pattern="\("><token type="CommentPreproc"/><push state="feature"/></rule>
      <rule pattern="\)"><token type="CommentPreproc"/><pop depth="1"/></rule>
    </state>
    <!-- The first item of a list. -->
    <state name="head">
      <rule pattern="((?:defgeneric|define-compiler-macro|define-modify-macro|define-setf-expander|defmacro|defmethod|defun))(\s+)((?:[^\s()&quot;;'`,|\\#]|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><mutators><pop depth="1"/><push state="doc"/><push state="parameters"/></mutators></rule>
      <rule pattern="((?:defclass|define-condition|defstruct|deftype))(\s+)((?:[^\s()&quot;;'`,|\\#]|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><mutators><pop depth="1"/><push state="parameters"/></mutators></rule>
      <rule pattern="(?:do\*|do|handler-bind|let\*|let|prog\*|prog|symbol-macrolet)(?![^\s()&quot;;'`,])"><token type="Keyword"/><mutators><pop depth="1"/><push state="bindings"/></mutators></rule>
      <rule pattern="(?:destructuring-bind|dolist|dotimes|lambda|multiple-value-bind|with-input-from-string|with-open-file|with-output-to-string|with-slots)(?![^\s()&quot;;'`,])"><token type="Keyword"/><mutators><pop depth="1"/><push state="parameters"/></mutators></rule>
      <rule pattern="(defgeneric|defmethod|defun)(\s+)(\()(setf)(\s+)([^\s()&quot;;'`,|\\#][^\s()&quot;;'`,|\\]*)(\))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/><token type="Punctuation"/></bygroups><mutators><pop depth="1"/><push state="doc"/><push state="parameters"/></mutators></rule>
      <rule pattern="(?:flet|labels|macrolet)(?![^\s()&quot;;'`,])"><token type="Keyword"/><mutators><pop depth="1"/><push state="functions"/></mutators></rule>
      <rule pattern="loop(?![^\s()&quot;;'`,])"><token type="Keyword"/><mutators><pop depth="1"/><push state="loop"/></mutators></rule>
      <rule pattern="(?:defpackage|in-package)(?![^\s()&quot;;'`,])"><token type="KeywordNamespace"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:and|assert|block|case|catch|ccase|check-type|cond|ctypecase|decf|declaim|declare|
        defclass|defconstant|defgeneric|define-method-combination|define-symbol-macro|defmacro|defmethod|defparameter|
        defsetf|defstruct|defun|defvar|do-all-symbols|do-external-symbols|do-symbols|dynamic-extent|ecase|etypecase|
        eval-when|flet|formatter|ftype|function|go|handler-case|if|ignorable|ignore-errors|ignore|incf|inline|labels|
        load-time-value|locally|loop-finish|macrolet|multiple-value-call|multiple-value-list|multiple-value-prog1|
        multiple-value-setq|notinline|nth-value|optimize|or|otherwise|pop|pprint-logical-block|
        print-unreadable-object|prog1|prog2|progn|progv|psetf|psetq|pushnew|push|quote|remf|restart-bind|restart-case|
        return-from|return|rotatef|setf|setq|shiftf|special|step|tagbody|the|throw|time|trace|typecase|type|unless|
        untrace|unwind-protect|when|with-accessors|with-compilation-unit|with-condition-restarts|
        with-hash-table-iterator|with-open-stream|with-package-iterator|with-simple-restart|
        with-standard-io-syntax)(?![^\s()&quot;;'`,])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:c[ad]{1,4}r|(?:char|string)(?:/?=|[&lt;>]=?|-equal|-lessp|-greaterp)|n?subst(?:itute)?(?:-if(?:-not)?)?|(?:assoc|
        count|delete|find|member|position|rassoc|remove)(?:-if(?:-not)?)?|(?:\*|\+|-|/=|/|1\+|1-|&lt;=|&lt;|=|>=|>|abort|
        abs|acons|acos|adjoin|adjust-array|alpha-char-p|alphanumericp|append|apply|aref|array-dimensions|
        array-dimension|array-rank|array-total-size|arrayp|ash|asin|atan|atom|boundp|break|butlast|byte|
        call-next-method|ceiling|cerror|change-class|char-code|char-downcase|char-upcase|characterp|char|class-name|
        class-of|close|clrhash|code-char|coerce|compile-file|compile|complement|complex|concatenate|consp|constantly|
        constantp|cons|continue|copy-alist|copy-list|copy-seq|copy-tree|cos|decode-universal-time|delete-duplicates|
        delete-file|denominator|describe|digit-char-p|directory|dpb|eighth|elt|endp|ensure-directories-exist|eql|
        equalp|equal|eq|error|eval|evenp|every|export|expt|exp|fboundp|fdefinition|fifth|file-length|file-position|
        fill-pointer|fill|find-class|find-package|find-restart|find-symbol|finish-output|first|floatp|float|floor|
        force-output|format|fourth|fresh-line|funcall|functionp|gcd|gensym|get-internal-real-time|
        get-output-stream-string|get-universal-time|getf|gethash|get|hash-table-count|hash-table-p|identity|import|
        initialize-instance|integer-length|integerp|intern|intersection|invoke-restart|isqrt|keywordp|last|lcm|ldb|
        length|list\*|list-length|listp|list|load|logand|logbitp|logior|lognot|logxor|log|macro-function|
        macroexpand-1|macroexpand|make-array|make-condition|make-hash-table|make-instance|make-list|make-package|
        make-pathname|make-sequence|make-string-input-stream|make-string-output-stream|make-string|make-symbol|
        map-into|mapcan|mapcar|mapcon|mapc|maphash|maplist|mapl|map|max|merge-pathnames|merge|minusp|min|mismatch|mod|
        namestring|nconc|ninth|notany|notevery|not|nreverse|nthcdr|nth|null|numberp|numerator|oddp|open|package-name|
        pairlis|parse-integer|pathname-directory|pathname-name|pathname-type|pathname|peek-char|plusp|pprint|
        prin1-to-string|prin1|princ-to-string|princ|print-object|print|probe-file|proclaim|provide|random|rational|
        read-byte|read-char|read-from-string|read-line|read-sequence|read|realp|reduce|remhash|remove-duplicates|rem|
        replace|require|rest|revappend|reverse|round|row-major-aref|rplaca|rplacd|schar|search|second|set-difference|
        set-dispatch-macro-character|set-macro-character|set|seventh|shadow|signal|signum|sin|sixth|sleep|slot-boundp|
        slot-value|some|sort|sqrt|stable-sort|streamp|string-capitalize|string-downcase|string-left-trim|
        string-right-trim|string-trim|string-upcase|stringp|string|sublis|subseq|subsetp|subtypep|svref|sxhash|
        symbol-function|symbol-name|symbol-package|symbol-plist|symbol-value|symbolp|tan|tenth|terpri|third|truename|
        truncate|type-of|typep|union|unread-char|use-package|values-list|values|vector-pop|vector-push-extend|
        vector-push|vectorp|vector|warn|write-byte|write-char|write-line|write-sequence|write-string|write-to-string|
        write|zerop))(?![^\s()&quot;;'`,])"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern="(?=[-+]?\.?\d+[\s)./]|[:&amp;*]|(?:t|nil)(?![^\s()&quot;;'`,]))"><pop depth="1"/></rule>
      <rule pattern="(?:[^\s()&quot;;'`,|\\#]|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- The clause words of loop are plain symbols elsewhere. -->
    <state name="loop">
      <rule pattern="(?x)(?:above|across|always|and|appending|append|as|being|below|by|collecting|collect|counting|
        count|doing|downfrom|downto|do|each|else|end|finally|for|from|hash-keys|hash-key|hash-values|hash-value|if|
        initially|into|in|it|maximize|maximizing|minimize|minimizing|named|nconcing|nconc|never|of-type|of|on|repeat|
        return|summing|sum|then|thereis|the|to|unless|until|upfrom|upto|using|when|while|with)(?![^\s()&quot;;'`,])"><token type="Keyword"/></rule>
      <rule pattern="(?=\))"><pop depth="1"/></rule>
      <rule><include state="form"/></rule>
    </state>
    <!-- Before the list of bindings: what opens each of them is a variable, not a call. -->
    <state name="bindings">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="binding-list"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="binding-list">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="list"/></rule>
      <rule><include state="form"/></rule>
    </state>
    <!-- Before a lambda list. -->
    <state name="parameters">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=":(?:[^\s()&quot;;'`,|\\#]|\\[\s\S]|\|[^|\n]*\|)(?:[^\s()&quot;;'`,|\\]|\\[\s\S]|\|[^|\n]*\|)*"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="binding-list"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A string that ends the body is the value, not documentation. -->
    <state name="doc">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"(?:[^"\\]|\\[\s\S])*"(?!\))'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
    <!-- Inside #| ... |#, which nests. -->
    <state name="comment">
      <rule pattern="[^#|]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\|#"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="#\|"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[#|]"><token type="CommentMultiline"/></rule>
    </state>
    <!-- Before a list of local functions, each with a name and a lambda list. -->
    <state name="functions">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="function-list"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="function-list">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(\()([^\s()&quot;;'`,|\\#][^\s()&quot;;'`,|\\]*)"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups><mutators><push state="list"/><push state="parameters"/></mutators></rule>
      <rule><include state="form"/></rule>
    </state>
  </rules>
</lexer>
