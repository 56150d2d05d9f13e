<!-- Tcl 8.6 and 9.0, after the Tcl(n), expr(n) and Tk manual pages. -->
<lexer>
  <config>
    <name>Tcl</name>
    <alias>tcl</alias>
    <filename>*.tcl</filename>
    <filename>*.rvt</filename>
    <mime_type>text/x-tcl</mime_type>
    <mime_type>text/x-script.tcl</mime_type>
    <mime_type>application/x-tcl</mime_type>
    <linguist>Tcl</linguist>
    <interpreter>expect</interpreter>
    <interpreter>jimsh</interpreter>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="command"/></rule>
      <rule pattern="[\]}]"><token type="Punctuation"/></rule>
    </state>
    <!-- Where a command may start: the only place for a comment. -->
    <state name="command">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern=";"><token type="Punctuation"/></rule>
      <rule pattern="#(?:[^\\\n]|\\[\s\S]?)*"><token type="CommentSingle"/></rule>
      <rule pattern='(proc|method)([ \t]+)([^\s;\[\]{}$\\"]+)'><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="parameters"/></rule>
      <rule pattern="(namespace)([ \t]+)(eval)([ \t]+)([\w:]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(?:namespace|package)(?![^\s;\]}])"><token type="KeywordNamespace"/><push state="subcommand"/></rule>
      <rule pattern="(?:if|elseif|while)(?![^\s;\]}])"><token type="Keyword"/><mutators><push state="arguments"/><push state="condition"/></mutators></rule>
      <rule pattern="expr(?![^\s;\]}])"><token type="Keyword"/><mutators><push state="arguments"/><push state="condition"/></mutators></rule>
      <rule pattern="(for)([ \t]+)(\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><mutators><push state="arguments"/><push state="condition"/><push state="braces"/></mutators></rule>
      <rule pattern="(?:set|incr|append|lappend|unset|variable|global)(?![^\s;\]}])"><token type="Keyword"/><mutators><push state="arguments"/><push state="variable-name"/></mutators></rule>
      <rule pattern="(?x:
        after|apply|break|catch|constructor|continue|coroutine|default|destructor|else|error|eval|finally|for|foreach
        |lmap|method|my|next|on|proc|rename|return|superclass|switch|tailcall|then|throw|trap|try|update|uplevel|upvar
        |vwait|yield|yieldto
      )(?![^\s;\]}])"><token type="Keyword"/><push state="arguments"/></rule>
      <rule pattern="(?:regexp|regsub)(?![^\s;\]}])"><token type="NameBuiltin"/><mutators><push state="arguments"/><push state="pattern"/></mutators></rule>
      <rule pattern="(?:::)?(?:array|binary|chan|clock|dict|encoding|file|info|interp|string|trace|winfo|wm|zlib|oo::class)(?![^\s;\]}])"><token type="NameBuiltin"/><push state="subcommand"/></rule>
      <rule pattern="(?:::)?(?x:
        bgerror|cd|close|concat|const|eof|exec|exit|fblocked|fconfigure|fcopy|fileevent|flush|format|gets|glob|history
        |join|lassign|ledit|lindex|linsert|list|llength|load|lpop|lrange|lremove|lrepeat|lreplace|lreverse|lsearch|lseq
        |lset|lsort|open|pid|puts|pwd|read|scan|seek|self|socket|source|split|subst|tell|time|unload|oo::define
        |oo::objdefine|bind|bindtags|button|canvas|checkbutton|destroy|entry|event|focus|font|frame|grab|grid|image|label
        |labelframe|listbox|menu|menubutton|pack|panedwindow|place|radiobutton|scale|scrollbar|spinbox|text|tkwait
        |toplevel|ttk::\w+
      )(?![^\s;\]}])"><token type="NameBuiltin"/><push state="arguments"/></rule>
      <rule pattern="(?=[^\]}])"><push state="arguments"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="[\n]"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="(?=[;\]}])"><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="elseif(?![^\s;\]}])"><token type="Keyword"/><push state="condition"/></rule>
      <rule pattern="(?:else|then|finally|trap)(?![^\s;\]}])"><token type="Keyword"/></rule>
      <rule pattern="\{\*\}(?=\S)"><token type="Operator"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <state name="word">
      <!-- A quote opens a string only at the start of a word. -->
      <rule pattern='(?&lt;![^\s{\[;}])"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <!-- A lone quote, bracket or colour in braces is data, not the start of a script. -->
      <rule pattern='\{(?:["\[]|#\w*)\}'><token type="LiteralString"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="substitution"/></rule>
      <rule pattern="[-+]?0[xX][0-9A-Fa-f_]+(?![^\s;\]}])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?0[bB][01_]+(?![^\s;\]}])"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[-+]?0[oO][0-7_]+(?![^\s;\]}])"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[-+]?[0-9]+(?![^\s;\]}])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?(?![^\s;\]}])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-[A-Za-z][\w-]*(?![^\s;\]}])"><token type="NameAttribute"/></rule>
      <rule pattern="[^\s;\[\]{}$\\]+|\$"><token type="Text"/></rule>
    </state>
    <state name="substitution">
      <rule pattern="\["><token type="Punctuation"/><push state="brackets"/></rule>
      <rule pattern="\$\{[^{}\n]*\}"><token type="NameVariable"/></rule>
      <rule pattern="\$(?:::)?\w+(?:::+\w+)*\("><token type="NameVariable"/><push state="index"/></rule>
      <rule pattern="\$(?:::)?\w+(?:::+\w+)*"><token type="NameVariable"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{1,2}|u[0-9A-Fa-f]{1,4}|U[0-9A-Fa-f]{1,8}|[0-7]{1,3}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="index">
      <rule pattern="\)"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule pattern='(?=[\n}\]"])'><pop depth="1"/></rule>
      <rule><include state="substitution"/></rule>
      <rule pattern='[^\n)}\[\]"$\\]+|\$'><token type="NameVariable"/></rule>
    </state>
    <!-- Braces hold a script more often than data. -->
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\]"><token type="Text"/></rule>
      <rule><include state="command"/></rule>
    </state>
    <state name="brackets">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <!-- The enclosing braces end first, whatever they hold. -->
      <rule pattern="(?=\})"><pop depth="1"/></rule>
      <rule><include state="command"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\[$\\]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="substitution"/></rule>
      <rule pattern="\$"><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="subcommand">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[a-z]+(?![^\s;\]}])"><token type="NameBuiltin"/><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
    </state>
    <state name="variable-name">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:::)?\w+(?:::+\w+)*\("><token type="NameVariable"/><mutators><pop depth="1"/><push state="index"/></mutators></rule>
      <rule pattern="(?:::)?\w+(?:::+\w+)*"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="parameters">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="arguments"/><push state="parameter-list"/></mutators></rule>
      <rule pattern="\w+"><token type="NameVariable"/><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
    </state>
    <state name="parameter-list">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(\{)([ \t]*)(\w+)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="default-value"/></rule>
      <rule pattern="\w+"><token type="NameVariable"/></rule>
      <rule pattern="[\];]"><token type="Text"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <state name="default-value">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\];]"><token type="Text"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <!-- The first word after the switches is a regular expression. -->
    <state name="pattern">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="-[a-z-]+(?![^\s;\]}])"><token type="NameAttribute"/></rule>
      <rule pattern="\{"><token type="LiteralStringRegex"/><mutators><pop depth="1"/><push state="regex"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="regex">
      <rule pattern="\}"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="LiteralStringRegex"/><push state="regex"/></rule>
      <rule pattern="[^{}\\]+|\\[\s\S]?"><token type="LiteralStringRegex"/></rule>
    </state>
    <state name="condition">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="expression"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\{"><token type="LiteralString"/><push state="literal"/></rule>
      <rule><include state="substitution"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0[oO][0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:eq|ne|lt|gt|le|ge|in|ni)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|yes|no|on|off|Inf|NaN)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="\w+(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="\w+"><token type="Text"/></rule>
      <rule pattern="#[^\n{}]*"><token type="CommentSingle"/></rule>
      <rule pattern="[-+*/%&lt;>=!&amp;|^~?:]+"><token type="Operator"/></rule>
      <rule pattern="[(),]"><token type="Punctuation"/></rule>
      <rule pattern="\S"><token type="Text"/></rule>
    </state>
    <state name="literal">
      <rule pattern="\}"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="LiteralString"/><push state="literal"/></rule>
      <rule pattern="[^{}\\]+|\\[\s\S]?"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
