<!-- COBOL 2014 in fixed and free reference format, with IBM and GnuCOBOL extensions. -->
<lexer>
  <config>
    <name>COBOL</name>
    <alias>cobol</alias>
    <filename>*.cob</filename>
    <filename>*.COB</filename>
    <filename>*.cpy</filename>
    <filename>*.CPY</filename>
    <mime_type>text/x-cobol</mime_type>
    <linguist>COBOL</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <!-- Reference format: a sequence area, an indicator in column 7, and an identification area from column 73. -->
    <state name="margin">
      <rule pattern="^[\w ]{6}[*/].*|^\*.*"><token type="CommentSingle"/></rule>
      <rule pattern="(^[\d ]{6})(-)(?=[ \t])"><bygroups><token type="Comment"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(^[\d ]{6})(d)(?= {2})"><bygroups><token type="Comment"/><token type="CommentPreproc"/></bygroups></rule>
      <rule pattern="^\d{6}(?!\S)"><token type="Comment"/></rule>
      <rule pattern="^[a-z][a-z\d]{3}\d\d(?= {2})"><token type="Comment"/></rule>
      <rule pattern="[\w.-]{8}$(?&lt;=^.{80})"><token type="Comment"/></rule>
      <rule pattern="\*>.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="root">
      <!-- A name alone in area A, ended by a period, starts a paragraph. -->
      <rule pattern="(^\d{6})( {1,4})(?!(?:author|installation|date-written|date-compiled|security|remarks|(?:program|function|class|method|interface)-id)\.)(\w+(?:-+\w+)*\.)(?=\s|\z)"><bygroups><token type="Comment"/><token type="TextWhitespace"/><usingself state="paragraph"/></bygroups></rule>
      <rule><include state="margin"/></rule>
      <rule pattern="(^ {7,10}|^)(?!(?:author|installation|date-written|date-compiled|security|remarks|(?:program|function|class|method|interface)-id)\.)(\w+(?:-+\w+)*\.)(?=\s|\z)"><bygroups><token type="TextWhitespace"/><usingself state="paragraph"/></bygroups></rule>
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern=">>.*|\$(?:set|if|else|end)\b.*"><token type="CommentPreproc"/></rule>
      <rule pattern="((?:author|installation|date-written|date-compiled|security|remarks))(\.)(.*)"><bygroups><token type="Keyword"/><token type="Punctuation"/><token type="Comment"/></bygroups></rule>
      <rule pattern="((?:program-id|function-id|class-id|method-id|interface-id))(\.)([ \t]*)(\w+(?:-+\w+)*)?"><bygroups><token type="Keyword"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="exec\s+sql(?![\w-])"><token type="Keyword"/><push state="sql"/></rule>
      <rule pattern="pic(?:ture)?(?:[ \t]+is)?(?![\w-])"><token type="Keyword"/><push state="picture"/></rule>
      <rule pattern="[nb]?x(?:&quot;[\da-f]*&quot;|'[\da-f]*')|h(?:&quot;[\da-f]*&quot;|'[\da-f]*')"><token type="LiteralNumberHex"/></rule>
      <rule pattern="b(?:&quot;[01]*&quot;|'[01]*')"><token type="LiteralNumberBin"/></rule>
      <rule pattern='[ngzu]?"(?:[^"\n]|"")*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="[ngzu]?'(?:[^'\n]|'')*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="(function)([ \t]+)(\w+(?:-+\w+)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameBuiltin"/></bygroups></rule>
      <rule><include state="words"/></rule>
      <rule pattern="\w+(?:-+\w+)*(?=[ \t]+section(?![\w-]))"><token type="NameFunction"/></rule>
      <rule pattern="[+-]?\d*\.\d+(?:e[+-]?\d+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[+-]?\d+(?![\w-])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\w+(?:-+\w+)*"><token type="NameVariable"/></rule>
      <rule pattern="[-+*/=&lt;>&amp;]+"><token type="Operator"/></rule>
      <rule pattern="[.,;:()#@$]"><token type="Punctuation"/></rule>
    </state>
    <state name="paragraph">
      <rule><include state="words"/></rule>
      <rule pattern="\w+(?:-+\w+)*"><token type="NameFunction"/></rule>
      <rule pattern="\."><token type="Punctuation"/></rule>
    </state>
    <state name="words">
      <rule pattern="(?:zero|zeros|zeroes|spaces?|high-values?|low-values?|quotes?|nulls?|true|false)(?![\w-])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x:binary|binary-(?:char|short|long|double)|comp(?:utational)?(?:-[1-6xn])?|display-1
        |float-(?:short|long|extended)|index|national|packed-decimal|pointer|(?:procedure|program|function)-pointer)(?![\w-])"><token type="KeywordType"/></rule>
      <rule pattern="(?x:return-code|sort-return|tally|when-compiled|linage-counter|line-counter|page-counter|debug-item|xml-code
        |xml-event|xml-text|json-code|self|super)(?![\w-])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:and|or|not|equals?|greater|less|than)(?![\w-])"><token type="OperatorWord"/></rule>
      <rule pattern="(?x:identification|id|environment|data|procedure|division|section|configuration|input-output|file-control
        |i-o-control|working-storage|local-storage|linkage|source-computer|object-computer|special-names|repository
        |declaratives|copy)(?![\w-])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:end-)?(?x:accept|add|call|compute|delete|display|divide|evaluate|exec|if|invoke|json|multiply|perform|read|receive
        |return|rewrite|search|start|string|subtract|unstring|write|xml)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="(?x:allocate|alter|cancel|close|commit|continue|else|end|entry|exit|free|generate|go|goback|initialize|initiate
        |inspect|merge|move|open|raise|release|replace|resume|rollback|set|sort|stop|suppress|terminate|then|unlock|use
        |validate|when)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="(?x:access|address|advancing|after|all|alphabet|alphabetic(?:-lower|-upper)?|alphanumeric(?:-edited)?|also
        |alternate|any|are|areas?|ascending|assign|at|author|auto|background-color|based|before|bell|blank|blink|block
        |bottom|by|cd|cf|ch|characters?|cics|class|code|code-set|col|collating|columns?|comma|common|constant|contains
        |content|controls?|converting|corr|corresponding|count|crt|currency|cursor|cycle|date|day|day-of-week|de
        |debugging|decimal-point|default|delimited|delimiter|depending|descending|detail|down|duplicates|dynamic
        |end-of-page|eop|erase|error|exception|exclusive|extend|external|factory|fd|file|filler|final|first|footing|for
        |foreground-color|from|full|function|giving|global|group|heading|highlight|i-o|in|indexed|indicate|inherits
        |initial|input|interface|into|intrinsic|invalid|is|just|justified|key|label|last|leading|left|length|limits?
        |linage|lines?|lock|lowlight|memory|method|mode|native|negative|next|no|number|numeric(?:-edited)?|object
        |occurs|of|off|omitted|on|optional|order|organization|other|output|overflow|override|padding|page|paragraph
        |parse|pf|ph|plus|position|positive|procedures|proceed|processing|program|property|random|rd|recording|records?
        |recursive|redefines|reel|reference|relative|remainder|removal|renames|replacing|reports?|required|reserve
        |reset|returning|reverse-video|reversed|rewind|rf|rh|right|rounded|run|same|screen|sd|secure|select|sentence
        |separate|sequence|sequential|sharing|sign|size|sort-merge|source|standard(?:-[12])?|status|sum|symbolic|sync
        |synchronized|table|tallying|tape|terminal|test|through|thru|times?|to|top|trailing|type|typedef|underline|unit
        |until|up|upon|usage|using|values?|varying|with|words)(?![\w-])"><token type="KeywordReserved"/></rule>
    </state>
    <state name="picture">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:[^\s.,;]|[.,](?=\S))+"><token type="KeywordType"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- Taken a line at a time, so that the margins are still seen. -->
    <state name="sql">
      <rule><include state="margin"/></rule>
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="end-exec(?![\w-])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern=":\w+(?:-+\w+)*"><token type="NameVariable"/></rule>
      <rule pattern="'[^'\n]*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="[^\n:']+?(?=end-exec|[:']|$)"><using lexer="sql"/></rule>
      <rule pattern=":"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
