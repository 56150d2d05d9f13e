<!-- Emacs Lisp, as in the GNU Emacs Lisp Reference Manual. -->
<lexer>
  <config>
    <name>Emacs Lisp</name>
    <alias>emacs-lisp</alias>
    <alias>emacslisp</alias>
    <alias>elisp</alias>
    <alias>emacs</alias>
    <filename>*.el</filename>
    <mime_type>text/x-elisp</mime_type>
    <mime_type>application/x-elisp</mime_type>
    <linguist>Emacs Lisp</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="form"/></rule>
      <rule pattern="[)\]]"><token type="Punctuation"/></rule>
    </state>
    <!-- Inside brackets. -->
    <state name="list">
      <rule pattern="[)\]]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="form"/></rule>
    </state>
    <!-- Inside a quoted list or a vector, where no symbol is an operator. -->
    <state name="data">
      <rule pattern="[)\]]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="atom"/></rule>
      <rule pattern="[(\[]"><token type="Punctuation"/><push state="data"/></rule>
      <rule pattern="(?:[^\s()\[\]&quot;;'`,\\#]|\\[\s\S])+"><token type="NameVariable"/></rule>
    </state>
    <state name="form">
      <rule pattern="(')(\()"><bygroups><token type="Operator"/><token type="Punctuation"/></bygroups><push state="data"/></rule>
      <rule><include state="atom"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><push state="list"/><push state="head"/></mutators></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="&amp;(?:aux|body|key|optional|rest)(?![^\s()\[\]&quot;;'`,])"><token type="Keyword"/></rule>
      <rule pattern="(?:[^\s()\[\]&quot;;'`,\\#]|\\[\s\S])+"><token type="NameVariable"/></rule>
    </state>
    <state name="atom">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="^;;;###.*"><token type="CommentSpecial"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <!-- A character may carry modifiers, and may be a quote or a bracket. -->
      <rule pattern="\?(?:\\(?:[ACHMSs]-|\^))*(?:\\(?:N\{[^}\n]*\}|[xuU][\da-fA-F]+|[0-7]{1,3}|[\s\S])|[^\\])"><token type="LiteralStringChar"/></rule>
      <rule pattern="[-+]?\d+\.?(?![^\s()\[\]&quot;;'`,])|#\d+[rR][-+]?[\da-zA-Z]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+]?(?:\d*\.\d+|\d+\.?(?=[eE]))(?:[eE](?:[-+]?\d+|\+INF|\+NaN))?(?![^\s()\[\]&quot;;'`,])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="#[xX][-+]?[\da-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="#[oO][-+]?[0-7]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="#[bB][-+]?[01]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:nil|t)(?![^\s()\[\]&quot;;'`,])"><token type="KeywordConstant"/></rule>
      <rule pattern=":(?:[^\s()\[\]&quot;;'`,\\#]|\\[\s\S])+"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:'|#:)(?:[^\s()\[\]&quot;;'`,\\#]|\\[\s\S])+"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="#'(?:[^\s()\[\]&quot;;'`,\\#]|\\[\s\S])+"><token type="NameFunction"/></rule>
      <rule pattern="#(?:s?\(|\^*\[)"><token type="Punctuation"/><push state="data"/></rule>
      <rule pattern="#\d+[=#]"><token type="NameLabel"/></rule>
      <rule pattern=",@?|['`]|\.(?![^\s()\[\]&quot;;'`,])|#['&amp;$#]?|\\\z"><token type="Operator"/></rule>
    </state>
    <!-- The first item of a list. -->
    <state name="head">
      <rule pattern="((?:cl-)?(?:defgeneric|defmacro|defmethod|defsubst|defun)|(?:define-derived-mode|define-inline|define-minor-mode|ert-deftest))(\s+)((?:[^\s()\[\]&quot;;'`,\\#]|\\[\s\S])+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><mutators><pop depth="1"/><push state="doc"/><push state="parameters"/></mutators></rule>
      <rule pattern="((?:defconst|defcustom|defface|defgroup|defvar-local|defvar))(\s+)((?:[^\s()\[\]&quot;;'`,\\#]|\\[\s\S])+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><mutators><pop depth="1"/><push state="doc"/><push state="value"/></mutators></rule>
      <rule pattern="((?:cl-defstruct|cl-deftype|defclass))(\s+)((?:[^\s()\[\]&quot;;'`,\\#]|\\[\s\S])+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(?:and-let\*|cl-do|dlet|if-let\*|if-let|let\*|letrec|let|when-let\*|when-let|while-let)(?![^\s()\[\]&quot;;'`,])"><token type="Keyword"/><mutators><pop depth="1"/><push state="bindings"/></mutators></rule>
      <rule pattern="(?:cl-destructuring-bind|dolist|dotimes|lambda|seq-let)(?![^\s()\[\]&quot;;'`,])"><token type="Keyword"/><mutators><pop depth="1"/><push state="parameters"/></mutators></rule>
      <rule pattern="(?:autoload|provide|require)(?![^\s()\[\]&quot;;'`,])"><token type="KeywordNamespace"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:and|catch|cl-assert|cl-block|cl-case|cl-decf|cl-defstruct|cl-ecase|cl-flet|cl-incf|
        cl-labels|cl-letf|cl-loop|cl-macrolet|cl-pushnew|cl-return-from|cl-return|cl-typecase|
        condition-case-unless-debug|condition-case|cond|declare-function|declare|defadvice|defalias|defconst|
        defcustom|defface|defgroup|define-advice|define-error|define-globalized-minor-mode|defmacro|defun|
        defvar-keymap|defvar|eval-and-compile|eval-when-compile|function|if|ignore-errors|ignore-error|interactive|
        named-let|or|pcase-dolist|pcase-let\*|pcase-let|pcase|pop|prog1|prog2|progn|push|quote|rx|save-current-buffer|
        save-excursion|save-match-data|save-restriction|save-selected-window|save-window-excursion|setf|setopt|
        setq-default|setq-local|setq|thread-first|thread-last|throw|unless|unwind-protect|use-package|when|while|
        with-current-buffer|with-eval-after-load|with-output-to-string|with-selected-window|with-silent-modifications|
        with-syntax-table|with-temp-buffer|with-temp-file)(?![^\s()\[\]&quot;;'`,])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:c[ad]{1,4}r|(?:%|\*|\+|-|/=|/|1\+|1-|&lt;=|&lt;|=|>=|>|abs|add-hook|add-text-properties|
        add-to-list|advice-add|advice-remove|alist-get|append|apply|aref|arrayp|aset|ash|assoc|assq|atom|
        backward-char|beginning-of-line|bobp|bolp|boundp|buffer-file-name|buffer-live-p|buffer-name|buffer-string|
        buffer-substring-no-properties|buffer-substring|bufferp|butlast|call-interactively|call-process|car-safe|
        cdr-safe|ceiling|char-after|char-before|char-to-string|completing-read|concat|consp|cons|copy-sequence|
        current-buffer|current-column|current-time|default-value|define-key|delete-char|delete-dups|delete-file|
        delete-region|delete|delq|directory-files|display-buffer|downcase|elt|end-of-line|eobp|eolp|eql|equal|eq|
        erase-buffer|error|eval|executable-find|expand-file-name|expt|fboundp|featurep|file-directory-p|file-exists-p|
        file-name-directory|file-name-nondirectory|find-file|float|floor|format-time-string|format|forward-char|
        forward-line|fset|funcall|functionp|generate-new-buffer|get-buffer-create|get-buffer|get-text-property|getenv|
        gethash|get|global-set-key|goto-char|identity|ignore|insert-file-contents|insert|integerp|intern|kbd|
        keymap-set|kill-buffer|last|length|line-beginning-position|line-end-position|listp|list|load|logand|logior|
        looking-at|make-hash-table|make-list|make-local-variable|make-overlay|make-sparse-keymap|make-string|
        make-symbol|make-vector|mapcan|mapcar|mapconcat|mapc|maphash|match-beginning|match-end|match-string|max|
        member|memq|message|min|mod|narrow-to-region|nconc|not|nreverse|nthcdr|nth|null|number-to-string|numberp|
        overlay-get|overlay-put|plist-get|plist-put|point-max|point-min|point|pop-to-buffer|prin1|princ|print|
        propertize|put-text-property|puthash|put|rassq|re-search-backward|re-search-forward|read-string|read|
        regexp-opt|regexp-quote|region-beginning|region-end|remhash|remove-hook|remove|replace-match|
        replace-regexp-in-string|reverse|round|run-hooks|search-backward|search-forward|selected-window|seq-filter|
        seq-find|seq-map|seq-reduce|set-buffer|setcar|setcdr|set|signal|skip-chars-backward|skip-chars-forward|sort|
        split-string|string-equal|string-join|string-match-p|string-match|string-prefix-p|string-to-number|
        string-trim|string&lt;|string=|stringp|string|substring|switch-to-buffer|symbol-function|symbol-name|
        symbol-value|symbolp|upcase|user-error|vconcat|vectorp|vector|widen|y-or-n-p|yes-or-no-p|
        zerop))(?![^\s()\[\]&quot;;'`,])"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern="(?=[-+]?\.?\d+[\s).]|[:&amp;?]|(?:t|nil)(?![^\s()\[\]&quot;;'`,]))"><pop depth="1"/></rule>
      <rule pattern="(?:[^\s()\[\]&quot;;'`,\\#]|\\[\s\S])+"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- Before the list of bindings: what opens each of them is a variable, not a call. -->
    <state name="bindings">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="binding-list"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="binding-list">
      <rule pattern="[)\]]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="list"/></rule>
      <rule><include state="form"/></rule>
    </state>
    <state name="parameters">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="binding-list"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- The initial value that stands between a variable and its documentation. -->
    <state name="value">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="LiteralString"/><mutators><pop depth="1"/><push state="string"/></mutators></rule>
      <rule pattern="(')(\()"><bygroups><token type="Operator"/><token type="Punctuation"/></bygroups><mutators><pop depth="1"/><push state="data"/></mutators></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="list"/><push state="head"/></mutators></rule>
      <rule pattern="(?:nil|t)(?![^\s()\[\]&quot;;'`,])"><token type="KeywordConstant"/><pop depth="1"/></rule>
      <rule pattern="\d+(?![^\s()\[\]&quot;;'`,])"><token type="LiteralNumberInteger"/><pop depth="1"/></rule>
      <rule pattern="'(?:[^\s()\[\]&quot;;'`,\\#]|\\[\s\S])+"><token type="LiteralStringSymbol"/><pop depth="1"/></rule>
      <rule pattern="\?\\?[^\s\\](?![^\s)])|(?:#'|(?!\?))[^\s()\[\]&quot;;'`,\\#]+(?![^\s()\[\]&quot;;'`,])"><usingself state="form"/><pop depth="1"/></rule>
      <rule pattern="\["><token type="Punctuation"/><mutators><pop depth="1"/><push state="list"/></mutators></rule>
      <rule><pop depth="2"/></rule>
    </state>
    <state name="doc">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="LiteralStringDoc"/><mutators><pop depth="1"/><push state="doc-string"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:N\{[^}\n]*\}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
    <state name="doc-string">
      <rule pattern="`[^\s`'&quot;\\]+'"><token type="LiteralStringSymbol"/></rule>
      <rule pattern='[^"\\`]+|`'><token type="LiteralStringDoc"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
