<!-- VBScript 5.8, as in its language reference. -->
<lexer>
  <config>
    <name>VBScript</name>
    <alias>vbscript</alias>
    <filename>*.vbs</filename>
    <filename>*.VBS</filename>
    <linguist>VBScript</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="'.*|rem\b.*"><token type="CommentSingle"/></rule>
      <rule pattern='"(?:[^"\n]|"")*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="#[\w/:,\-. ]+#"><token type="LiteralDate"/></rule>
      <rule pattern="(?:end|exit)[ \t]+(?:sub|function|property|class|if|select|with|do|for)\b"><token type="Keyword"/></rule>
      <rule pattern="option[ \t]+explicit\b|on[ \t]+error\b"><token type="Keyword"/></rule>
      <rule pattern="(sub|function|property[ \t]+(?:get|let|set))([ \t]+)((?:\p{L}\w*|\[[^\[\]\n]*\]))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(class)([ \t]+)((?:\p{L}\w*|\[[^\[\]\n]*\]))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(new)([ \t]+)((?:\p{L}\w*|\[[^\[\]\n]*\]))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(const)([ \t]+)((?:\p{L}\w*|\[[^\[\]\n]*\]))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="(?:dim|redim|preserve|public|private|default|byval|byref|const|class|sub|function|property)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x:call|case|do|each|else|elseif|end|erase|exit|for|goto|if|in|let|loop|new|next|randomize|resume|select|set|step
        |stop|then|to|until|wend|while|with)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|eqv|imp|is|mod|not|or|xor)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|empty|nothing|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:me|err|wscript)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="vb(?x:cr|crlf|lf|newline|tab|verticaltab|formfeed|nullchar|nullstring|objecterror|true|false|usedefault
        |(?:binary|text)compare|ok|cancel|abort|retry|ignore|yes|no|okonly|okcancel|abortretryignore|yesno|yesnocancel
        |retrycancel|critical|question|exclamation|information|defaultbutton[1-4]|(?:application|system)modal|empty
        |null|integer|long|single|double|currency|date|string|object|error|boolean|variant|dataobject|decimal|byte
        |array|black|red|green|yellow|blue|magenta|cyan|white|(?:sun|mon|tues|wednes|thurs|fri|satur)day
        |usesystemdayofweek|firstjan1|firstfourdays|firstfullweek|generaldate|(?:long|short)(?:date|time))\b"><token type="NameConstant"/></rule>
      <rule pattern="(?x:abs|array|asc[bw]?|atn|cbool|cbyte|ccur|cdate|cdbl|chr[bw]?|cint|clng|cos|createobject|csng|cstr|date|dateadd
        |datediff|datepart|dateserial|datevalue|day|escape|eval|execute|executeglobal|exp|filter|fix
        |format(?:currency|datetime|number|percent)|getlocale|getobject|getref|hex|hour|inputbox|instrb?|instrrev|int
        |is(?:array|date|empty|null|numeric|object)|join|lbound|lcase|leftb?|lenb?|loadpicture|log|ltrim|midb?|minute
        |month|monthname|msgbox|now|oct|replace|rgb|rightb?|rnd|round|rtrim|scriptengine|second|setlocale|sgn|sin|space
        |split|sqr|strcomp|string|strreverse|tan|time|timer|timeserial|timevalue|trim|typename|ubound|ucase|unescape
        |vartype|weekday|weekdayname|year)\b"><token type="NameBuiltin"/></rule>
      <!-- A member may be spelt like a keyword. -->
      <rule pattern="(\.)((?:\p{L}\w*|\[[^\[\]\n]*\]))"><bygroups><token type="Punctuation"/><token type="NameProperty"/></bygroups></rule>
      <rule pattern="(?:\p{L}\w*|\[[^\[\]\n]*\])"><token type="Name"/></rule>
      <rule pattern="&amp;h[\da-f]+&amp;?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="&amp;o[0-7]+&amp;?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="&lt;>|[&lt;>]=|[-+*/\\^&amp;&lt;>=]"><token type="Operator"/></rule>
      <rule pattern="[(),.:_]"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
