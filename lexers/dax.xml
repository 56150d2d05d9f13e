<!-- Data Analysis Expressions, after Microsoft's DAX syntax and function reference. -->
<lexer>
  <config>
    <name>Dax</name>
    <alias>dax</alias>
    <filename>*.dax</filename>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?://|--).*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='dt"[^"\n]*"?'><token type="LiteralDate"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <!-- Quotes name a table, brackets a column or measure. -->
      <rule pattern="'(?:[^'\n]|'')*'?"><token type="NameClass"/></rule>
      <rule pattern="\[(?:[^\]\n]|\]\])*\]?"><token type="NameAttribute"/></rule>
      <rule pattern="(var)(\s+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="[\p{L}_]\w*(?=\[)"><token type="NameClass"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:in|not)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x:
        abs|addcolumns|addmissingitems|all|allcrossfiltered|allexcept|allnoblankrow|allselected|and
        |approximatedistinctcount|average|averagea|averagex|blank|calculate|calculatetable|calendar|calendarauto|ceiling
        |closingbalance(?:month|quarter|year)|coalesce|combinevalues|concatenate|concatenatex|contains|containsrow
        |containsstring|convert|count|counta|countax|countblank|countrows|countx|crossfilter|crossjoin|currency
        |currentgroup|datatable|date|dateadd|datediff|datesbetween|datesinperiod|dates[mqy]td|datevalue|day|distinct
        |distinctcount|distinctcountnoblank|divide|earlier|earliest|edate|endof(?:month|quarter|year)|eomonth|error|even
        |exact|except|exp|filter|filters|find|firstdate|firstnonblank|firstnonblankvalue|fixed|floor|format|generate
        |generateall|generateseries|geomean|geomeanx|groupby|hasonefilter|hasonevalue|hour|if|if\.eager|iferror|ignore
        |index|int|intersect|isblank|iscrossfiltered|isempty|iserror|iseven|isfiltered|isinscope|islogical|isnumber|isodd
        |isonorafter|issubtotal|istext|keepfilters|lastdate|lastnonblank|lastnonblankvalue|left|len|ln|log|log10
        |lookupvalue|lower|matchby|max|maxa|maxx|median|medianx|mid|min|mina|minute|minx|mod|month|mround|nameof
        |naturalinnerjoin|naturalleftouterjoin|networkdays|next(?:day|month|quarter|year)|now|odd|offset
        |openingbalance(?:month|quarter|year)|or|orderby|parallelperiod|partitionby|path|pathcontains|pathitem|pathlength
        |percentilex?\.(?:exc|inc)|pi|power|previous(?:day|month|quarter|year)|product|productx|quarter|quotient|rand
        |randbetween|rank|rank\.eq|rankx|related|relatedtable|removefilters|replace|rept|right|rollup|rollupaddissubtotal
        |rollupgroup|round|rounddown|roundup|row|rownumber|sameperiodlastyear|sample|search|second|selectcolumns
        |selectedmeasure|selectedvalue|sign|sqrt|startof(?:month|quarter|year)|stdevx?\.[ps]|substitute|sum|summarize
        |summarizecolumns|sumx|switch|time|timevalue|today|topn|total[mqy]td|treatas|trim|trunc|unichar|unicode|union
        |upper|userelationship|username|userprincipalname|utcnow|value|values|varx?\.[ps]|weekday|weeknum|window|xirr
        |xnpv|year|yearfrac
      )(?=\s*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:asc|at|by|column|define|desc|evaluate|function|measure|order|return|start|table|var)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:boolean|currency|datetime|double|integer|string)\b"><token type="KeywordType"/></rule>
      <rule pattern="[\p{L}_][\w.]*(?=[ \t]*\()"><token type="NameFunction"/></rule>
      <rule pattern="@\w+"><token type="NameVariable"/></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?|[0-9]+e[-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_][\w.]*"><token type="Name"/></rule>
      <rule pattern=":=|&amp;&amp;|\|\||&lt;>|[&lt;>=]=|=>|[-+*/^&amp;=&lt;>]"><token type="Operator"/></rule>
      <rule pattern="[(){},;:.]"><token type="Punctuation"/></rule>
      <!-- The name before the equals sign of a measure is free text: "Margin %". -->
      <rule pattern="[%#$€£?!]"><token type="Name"/></rule>
    </state>
    <state name="string">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"]+'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
