<!-- q, as in the kdb+ 4 reference. -->
<lexer>
  <config>
    <name>Q</name>
    <alias>q</alias>
    <filename>*.q</filename>
    <linguist>q</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <!-- A lone slash opens a block comment; a lone backslash ends the script. -->
      <rule pattern="^/[ \t]*$"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="^\\[ \t]*$"><token type="CommentMultiline"/><push state="ignored"/></rule>
      <!-- A slash after white space comments; after anything else it is an iterator. -->
      <rule pattern="(?&lt;!\S)/.*"><token type="CommentSingle"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="^\\[\w\\](?:[^\s]|[ \t]+[^\s/])*"><token type="CommentPreproc"/></rule>
      <rule pattern="^[qk]\)"><token type="GenericPrompt"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="`(?::[\w.:/-]*|[\w.][\w.:]*)?"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="\d{4}\.\d\d(?:m|\.\d\d(?:[DT](?:\d\d:\d\d(?::\d\d(?:\.\d*)?)?|\d*))?[dpz]?)|\d+D(?:\d\d:\d\d(?::\d\d(?:\.\d*)?)?|\d*)n?|\d\d:\d\d(?::\d\d(?:\.\d*)?)?[tuvnp]?"><token type="LiteralDate"/></rule>
      <rule pattern="0[NW][ghijefcpmdznuvt]?\b|0[nw]\b"><token type="KeywordConstant"/></rule>
      <rule pattern="0x[\da-fA-F]*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[01]+b\b"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[012]:"><token type="Operator"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?[ef]?|\d+(?:e[-+]?\d+[ef]?|[ef]\b)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+[hijcpnuvtd]?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:by|delete|do|exec|from|if|select|update|where|while)\b"><token type="Keyword"/></rule>
      <rule pattern="\.[zQhj]\.\w+"><token type="NameBuiltin"/></rule>
      <rule pattern="\.?[A-Za-z]\w*(?:\.\w+)*(?=[ \t]*::?[ \t]*\{)"><token type="NameFunction"/></rule>
      <rule pattern="(?:and|cross|div|each|except|inter|in|like|mod|not|or|over|peach|prior|scan|union|within)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:abs|acos|aj0|ajf0|ajf|aj|all|any|asc|asin|asof|atan|attr|avgs|avg|binr|bin|ceiling|cols|
        cor|cos|count|cov|csv|cut|deltas|desc|dev|differ|distinct|dsave|ej|ema|enlist|eval|exit|exp|fby|fills|first|
        fkeys|flip|floor|getenv|get|group|gtime|hclose|hcount|hdel|hopen|hsym|iasc|idesc|ijf|ij|insert|inv|keys|key|
        last|ljf|lj|load|log|lower|lsq|ltime|ltrim|mavg|maxs|max|mcount|md5|mdev|med|meta|mins|min|mmax|mmin|mmu|msum|
        neg|next|null|parse|pj|prds|prd|prev|rand|rank|ratios|raze|read0|read1|reciprocal|reval|reverse|rload|rotate|
        rsave|rtrim|save|scov|sdev|setenv|set|show|signum|sin|sqrt|ssr|ss|string|sublist|sums|sum|svar|sv|system|
        tables|tan|til|trim|type|ujf|uj|ungroup|upper|upsert|value|var|views|view|vs|wavg|wj1|wj|wsum|xasc|xbar|xcols|
        xcol|xdesc|xexp|xgroup|xkey|xlog|xprev|xrank)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="[xyz](?![\w.])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="\.?[A-Za-z]\w*(?:\.\w+)*"><token type="Name"/></rule>
      <rule pattern="['/\\]:?"><token type="OperatorWord"/></rule>
      <rule pattern="[()\[\]{};]"><token type="Punctuation"/></rule>
      <rule pattern="[-+*%!&amp;|^=&lt;>~,#_$?@:]+|\."><token type="Operator"/></rule>
    </state>
    <state name="comment">
      <rule pattern="^\\[ \t]*$"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="CommentMultiline"/></rule>
    </state>
    <state name="ignored">
      <rule pattern="[\s\S]+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:[0-7]{3}|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
