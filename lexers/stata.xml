<!-- Stata do-files and Mata, as in the User's Guide and the Programming Reference Manual. -->
<lexer>
  <config>
    <name>Stata</name>
    <alias>stata</alias>
    <alias>do</alias>
    <filename>*.do</filename>
    <filename>*.ado</filename>
    <mime_type>text/x-stata</mime_type>
    <mime_type>text/stata</mime_type>
    <mime_type>application/x-stata</mime_type>
    <linguist>Stata</linguist>
  </config>
  <rules>
    <!-- At the start of a command. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\*(?:.*///.*\n)*.*"><token type="CommentSingle"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="#d(?:e(?:l(?:i(?:m(?:it?)?)?)?)?)?[ \t]*;"><token type="CommentPreproc"/><push state="delimited"/></rule>
      <rule pattern="#d(?:e(?:l(?:i(?:m(?:it?)?)?)?)?)?\b.*"><token type="CommentPreproc"/></rule>
      <rule pattern="(python)(:?[ \t]*\n)((?:.*\n)*?)([ \t]*end\b|.*\z)"><bygroups><token type="Keyword"/><token type="Punctuation"/><using lexer="python"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="mata[ \t]*:?(?=[ \t]*$)"><token type="Keyword"/><push state="mata"/></rule>
      <!-- A prefix is followed by another command. -->
      <rule pattern="(?:qui(?:e|et|etl|etly)?|n(?:oi|ois|oisi|oisil|oisily)?|cap(?:t|tu|tur|ture)?|else)\b(?![ \t]*=)"><token type="Keyword"/></rule>
      <rule pattern="[{}:;]"><token type="Punctuation"/></rule>
      <rule pattern="(program)([ \t]+)(drop|dir|list)\b"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="command"/></rule>
      <rule pattern="(pr(?:o|og|ogr|ogra|ogram)?(?:[ \t]+def(?:ine)?\b)?)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="command"/></rule>
      <rule pattern="(loc(?:al?)?|gl(?:o|ob|oba|obal)?|tempvar|tempname|tempfile)([ \t]+)(\w+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="command"/></rule>
      <rule pattern="(foreach|forv(?:a|al|alu|alue|alues)?)([ \t]+)(\w+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="command"/></rule>
      <rule pattern="(?:by|bys|bysort|svy|xi|eststo|bootstrap|jackknife|statsby)\b"><token type="Keyword"/><push state="prefix"/></rule>
      <rule pattern="(?x:adopath|anova|append|areg|args|arima|assert|br|break|browse|cd|char|clear|clonevar|codebook|collapse|compress
        |confirm|constraint|continue|contract|copy|corr|correlate|count|creturn|d|decode|des|desc|describe|destring|di
        |dis|disp|display|do|drop|ds|duplicates|edit|egen|encode|end|erase|ereturn|error|est|estadd|estat|estimates
        |estout|esttab|exit|expand|export|file|fillin|format|frame|g|gen|generate|gettoken|gl|glm|global|gr|graph|gsort
        |help|hist|histogram|if|import|include|infile|infix|input|insheet|isid|ivregress|joinby|kdensity|keep|l|la|lab
        |label|levelsof|li|lincom|line|list|loc|local|log|logistic|logit|lrtest|macro|margins|marginsplot|mark|markout
        |marksample|mat|mata|matrix|merge|mi|mixed|mkdir|mkmat|ml|mlogit|mvdecode|mvencode|nbreg|net|nlcom|notes
        |numlist|ologit|oprobit|order|outreg2|outsheet|pause|pca|poisson|post|postclose|postfile|predict|preserve
        |probit|program|putexcel|pwcorr|python|recast|recode|reg|regress|ren|rename|replace|reshape|restore|ret|return
        |rmdir|run|sample|save|saveold|sca|scalar|scatter|separate|set|shell|sleep|sort|split|sreturn|ssc|stcox|streg
        |sts|stset|su|sum|summ|summarize|svmat|svyset|syntax|sysuse|ta|tab|tab1|tab2|table|tabstat|tabulate|test
        |testparm|timer|tokenize|tostring|tsset|ttest|tw|twoway|unab|use|vers|version|webuse|which|while|xtile|xtlogit
        |xtreg|xtset)\b"><token type="Keyword"/><push state="command"/></rule>
      <!-- Any other word in this place is a command too, though not one that comes with Stata. -->
      <rule pattern="[\p{L}_]\w*"><token type="NameFunction"/><push state="command"/></rule>
      <rule><push state="command"/></rule>
    </state>
    <state name="comments">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(?&lt;!\S)///.*\n?"><token type="CommentSingle"/></rule>
      <rule pattern="(?&lt;!\S)//.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="prefix">
      <rule pattern=":"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="command"/></rule>
    </state>
    <state name="command">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[{};]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="expression">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern='`"'><token type="LiteralStringDouble"/><push state="compound"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule><include state="macros"/></rule>
      <rule pattern="(?:if|in|using|of|varlist|newlist|numlist|local|global)\b(?!\()"><token type="Keyword"/></rule>
      <rule pattern="(?:byte|int|long|float|double|str\d+|strL)\b(?!\()"><token type="KeywordType"/></rule>
      <rule pattern="(?:_n|_N|_b|_se|_cons|_rc|_pi|_all|_merge)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x:abs|ceil|chi2|chi2tail|clock|colsof|comma|cond|cos|date|day|dofc|dofm|e|c|r|s|exp|floor|group|halfyear
        |indexnot|inlist|inrange|int|inv|invnormal|invsym|invttail|J|length|ln|log|log10|lower|ltrim|max|mdy|mean
        |median|mi|min|missing|mod|mofd|month|normal|normalden|proper|quarter|rank|rbinomial|real|regex[mrs]|reverse
        |rnormal|round|rowmax|rowmean|rowmin|rowsof|rowtotal|rtrim|runiform|sd|sign|sin|sqrt|string|strlen|strlower
        |strmatch|strofreal|strpos|strtrim|strupper|subinstr|subinword|substr|sum|td|tm|total|trace|trim|trunc|ttail
        |upper|ustrregex(?:m|ra|rf|s)|word|wordcount|year|ym|yq)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="%-?\d*[.,]?\d*(?:[efgsx]c?\b|t[cCdwmqhy]\w*)"><token type="LiteralStringOther"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+*/^=&lt;>!~&amp;|#\\'?@%$]"><token type="Operator"/></rule>
      <rule pattern="[()\[\],:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="macros">
      <rule pattern="`"><token type="NameVariable"/><push state="local"/></rule>
      <rule pattern="\$(?:[\p{L}_]\w*|\{[^{}\n]*\})"><token type="NameVariableGlobal"/></rule>
    </state>
    <!-- Macro references nest. -->
    <state name="local">
      <rule pattern="'|$"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule pattern='`"'><token type="LiteralStringDouble"/><push state="compound"/></rule>
      <rule pattern="`"><token type="NameVariable"/><push state="local"/></rule>
      <rule pattern="[^`'\n]+"><token type="NameVariable"/></rule>
    </state>
    <!-- Comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^/*]+|[/*]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="expansion">
      <rule pattern="\\[$`]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="`(?:[^`'&quot;\n]|`[^`'&quot;\n]*')*'|\$(?:[\p{L}_]\w*|\{[^{}\n]*\})"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="string">
      <rule pattern='"|$'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern='[^"`$\\\n]+|[`$\\]'><token type="LiteralStringDouble"/></rule>
    </state>
    <!-- Compound quotes nest. -->
    <state name="compound">
      <rule pattern="&quot;'|$"><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='`"'><token type="LiteralStringDouble"/><push state="compound"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern='[^"`$\\\n]+|["`$\\]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="mata">
      <rule pattern="^[ \t]*end\b"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="(?:if|else|for|while|do|break|continue|return|goto|function|class|struct|pragma|external)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:void|real|complex|string|pointer|numeric|transmorphic|scalar|vector|rowvector|colvector|matrix)\b"><token type="KeywordType"/></rule>
      <rule pattern="[{};]"><token type="Punctuation"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <!-- After #delimit ; a command, or a star comment, runs to the next semicolon. -->
    <state name="delimited">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#d(?:e(?:l(?:i(?:m(?:it?)?)?)?)?)?[ \t]+cr\b;?"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="#d[a-z]*[ \t]*;"><token type="CommentPreproc"/></rule>
      <rule pattern="\*[^;]*;?"><token type="CommentMultiline"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="[{}:;]"><token type="Punctuation"/></rule>
      <rule pattern="(?:qui(?:etly)?|noi(?:sily)?|cap(?:ture)?|else)\b"><token type="Keyword"/></rule>
      <rule pattern="[\p{L}_]\w*"><usingself state="root"/><push state="long-command"/></rule>
      <rule><push state="long-command"/></rule>
    </state>
    <state name="long-command">
      <rule pattern="[{};]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="expression"/></rule>
    </state>
  </rules>
</lexer>
