<!-- SAS 9.4: DATA steps, procedures and the macro language. -->
<lexer>
  <config>
    <name>SAS</name>
    <alias>sas</alias>
    <filename>*.SAS</filename>
    <filename>*.sas</filename>
    <mime_type>text/x-sas</mime_type>
    <mime_type>text/sas</mime_type>
    <mime_type>application/x-sas</mime_type>
    <linguist>SAS</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <!-- At the start of a statement. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="%?\*"><token type="CommentMultiline"/><push state="star-comment"/></rule>
      <rule pattern="((?:datalines4|cards4|lines4))(\s*)(;)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="data"/></rule>
      <rule pattern="((?:datalines|cards|lines))(\s*)(;)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="short-data"/></rule>
      <rule pattern="(proc)(\s+)([\p{L}_]\w*)"><bygroups><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="statement"/></rule>
      <rule pattern="(%macro)(\s+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="statement"/></rule>
      <!-- These are followed by another statement. -->
      <rule pattern="%?else\b|otherwise\b"><token type="Keyword"/></rule>
      <!-- A macro call needs no semicolon. -->
      <rule pattern="%(?!(?x:abort|copy|display|do|end|global|goto|if|inc|include|input|keydef|let|list|local|mend|put|return|run|symdel
        |syscall|sysexec|syslput|sysrput|window)\b)[\p{L}_]\w*(?=[ \t]*(?:$|\(|/\*))"><token type="NameFunction"/><push state="macro-call"/></rule>
      <rule pattern="%?[\p{L}_]\w*:"><token type="NameLabel"/></rule>
      <rule pattern="[\p{L}_]\w*(?=[ \t]*=)"><token type="Name"/><push state="statement"/></rule>
      <rule pattern="(?:data|run|quit|endsas)\b"><token type="KeywordReserved"/><push state="statement"/></rule>
      <rule pattern="(?x:abort|alter|array|attrib|axis\d*|by|call|class|contrast|continue|create|dcl|declare|define|delete|do|drop|end
        |endsub|error|estimate|file|filename|footnote\d*|format|freq|function|go|goto|id|if|infile|informat|input
        |insert|invalue|keep|label|leave|legend\d*|length|libname|link|list|lsmeans|merge|missing|model|modify|ods
        |options?|output|picture|plot|put|putlog|random|ranks|redirect|remove|rename|repeated|replace|retain|return
        |scatter|select|series|set|stop|strata|symbol\d*|tables?|title\d*|update|value|var|vbar|weight|when|where
        |window|x)\b"><token type="Keyword"/><push state="statement"/></rule>
      <rule pattern=";"><token type="Punctuation"/></rule>
      <rule><push state="statement"/></rule>
    </state>
    <state name="statement">
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="%?then\b"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="%\*"><token type="CommentMultiline"/><push state="star-comment"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(?:'[\da-f,]+'|&quot;[\da-f,]+&quot;)x\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:'[^'\n]*'|&quot;[^&quot;&amp;%\n]*&quot;)(?:dt|d|t)\b"><token type="LiteralDate"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="(%(?:nr)?(?:str|b?quote))(\()"><bygroups><token type="NameBuiltin"/><token type="Punctuation"/></bygroups><push state="quoted"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="_(?:n|all|null|numeric|character|error|infile|last|data|freq|type|name|temporary|iorc)_\b"><token type="NameVariableMagic"/></rule>
      <rule pattern="(?:and|or|not|in|eq|ne|lt|le|gt|ge|like|between|contains|is)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x:as|asc|by|case|calculated|desc|descending|distinct|do|else|end|except|from|full|group|having|inner|intersect
        |into|join|left(?!\()|of|on|order|outer|right(?!\()|select|separated|set|table|then|to|union|until|values|view
        |when|where|while)\b(?![ \t]*=)"><token type="Keyword"/></rule>
      <rule pattern="(?:data|out|keep|drop|rename|where|obs|firstobs|end)(?=[ \t]*=)"><token type="Keyword"/></rule>
      <rule pattern="(?x:abs|anydigit|avg|byte|cat[stx]?|ceil|coalescec?|compbl|compress|cos|count[cw]?|date|datepart|datetime|day|dhms
        |dif|dim|exist|exp|fileexist|find[cw]?|floor|hbound|hour|ifc|ifn|index[cw]?|input[cn]?|int|intck|intnx|lag\d*
        |lbound|left|length[cn]?|log|log10|log2|lowcase|max|mdy|mean|median|min|missing|mod|month|n|nmiss|probnorm
        |propcase|prx(?:change|match|parse|posn)|put[cn]?|qtr|quote|rand|rannor|ranuni|repeat|reverse|right|round|scan
        |sign|sin|sqrt|std|strip|substr|sum|symget|symputx?|time|timepart|today|translate|tranwrd|trim|upcase|verify
        |vname|weekday|year)(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <!-- A format ends in a period, or in a period and a number of decimals. -->
      <rule pattern="(?:\$\w*|[\p{L}_]\w*)\.\d*(?![\w&amp;.%])"><token type="KeywordType"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="\d[\da-f]*x\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+*/=&lt;>^~¬|!&amp;?@#$%:¦]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},.]"><token type="Punctuation"/></rule>
      <!-- Macro text may hold any character. -->
      <rule pattern="[^\w\s;]"><token type="Text"/></rule>
    </state>
    <state name="macro">
      <rule pattern="&amp;+[\p{L}_]\w*\.?"><token type="NameVariable"/></rule>
      <rule pattern="%(?x:abort|by|copy|display|do|else|end|global|goto|if|inc|include|input|let|list|local|macro|mend|put|return|symdel
        |syscall|sysexec|syslput|sysrput|then|to|until|while|window)\b"><token type="Keyword"/></rule>
      <rule pattern="%(?x:eval|index|length|q?(?:cmpres|left|lowcase|scan|substr|sysfunc|trim|upcase)|superq|symexist|symglobl|symlocal
        |sysevalf|sysget|sysprod|unquote|verify)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="%[\p{L}_]\w*"><token type="NameFunction"/></rule>
    </state>
    <!-- A quoting function hides semicolons, and a percent sign hides a lone quote or parenthesis. -->
    <state name="quoted">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="quoted"/></rule>
      <rule pattern="%['&quot;()%]"><token type="LiteralStringEscape"/></rule>
      <rule pattern=";"><token type="Punctuation"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <state name="star-comment">
      <rule pattern=";"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^;]+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="single">
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'(?:n\b)?"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^']+"><token type="LiteralStringSingle"/></rule>
    </state>
    <!-- Macro references resolve between double quotes. -->
    <state name="double">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"(?:(?:dt|[dtn])\b)?'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="&amp;+[\p{L}_]\w*\.?|%[\p{L}_]\w*(?=\()"><token type="LiteralStringInterpol"/></rule>
      <rule pattern='[^"&amp;%]+|&amp;+|%'><token type="LiteralStringDouble"/></rule>
    </state>
    <!-- The first line with a semicolon ends the data. -->
    <state name="short-data">
      <rule pattern="^[^;\n]+$"><token type="LiteralString"/></rule>
      <rule pattern="[ \t]*\n"><token type="TextWhitespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="data">
      <rule pattern="^;;;;"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=".+"><token type="LiteralString"/></rule>
      <rule pattern="\n+"><token type="TextWhitespace"/></rule>
    </state>
    <state name="macro-call">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="quoted"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
