<!-- QBasic and QuickBASIC 4.5, with the extensions of QB64. -->
<lexer>
  <config>
    <name>QBasic</name>
    <alias>qbasic</alias>
    <alias>basic</alias>
    <filename>*.BAS</filename>
    <filename>*.bas</filename>
    <mime_type>text/basic</mime_type>
    <linguist>QuickBASIC</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="(^[ \t]*)(\d+)(?=[ \t]|$)"><bygroups><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="^(?:beep|cls|do|else|end|loop|next|print|randomize|restore|return|stop|wend)(?=:)"><token type="Keyword"/></rule>
      <rule pattern="^[a-z_][\w.]*:"><token type="NameLabel"/></rule>
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:'|rem\b)[ \t]*\$(?:include|static|dynamic)\b.*|\$[a-z].*"><token type="CommentPreproc"/></rule>
      <rule pattern="'.*|rem(?![\w.$%&amp;!#]).*"><token type="CommentSingle"/></rule>
      <rule pattern='"[^"\n]*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?:close|get|input|print|put|write)(?=#\d)"><token type="Keyword"/></rule>
      <rule pattern="data(?![\w.$%&amp;!#])"><token type="Keyword"/><push state="data"/></rule>
      <rule pattern="(?:end|exit)[ \t]+(?:sub|function|def|type|if|select|do|for|declare)(?![\w.$%&amp;!#])"><token type="Keyword"/></rule>
      <rule pattern="(sub|function)([ \t]+)([a-z_][\w.]*~?[$%&amp;!#]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(type)([ \t]+)([a-z_][\w.]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(goto|gosub)([ \t]+)([\w.]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(call)([ \t]+)([a-z_][\w.]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:common|const|declare|def|def(?:int|lng|sng|dbl|str)|dim|redim|shared|static|type|sub|function|_define|_preserve)(?![\w.$%&amp;!#])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:integer|long|single|double|string|any|_bit|_byte|_integer64|_float|_offset|_unsigned|_mem)(?![\w.$%&amp;!#])"><token type="KeywordType"/></rule>
      <rule pattern="(?:and|eqv|imp|mod|not|or|xor|_andalso|_orelse|_negate)(?![\w.$%&amp;!#])"><token type="OperatorWord"/></rule>
      <rule pattern="(?x:access|alias|append|as|base|beep|binary|bload|bsave|byval|calls?|case|cdecl|chain|chdir|circle|clear|close|cls
        |color|com|do|draw|else|elseif|end|endif|environ|erase|error|exit|field|files|for|get|gosub|goto|if|input|ioctl
        |is|key|kill|let|library|line|list|local|locate|lock|loop|lprint|lset|mkdir|name|next|off|on|open|option|out
        |output|paint|palette|pcopy|pen|play|poke|preset|print|pset|put|random|randomize|read|reset|restore|resume
        |return|rmdir|rset|run|screen|seek|seg|select|shell|sleep|sound|step|stop|swap|system|then|to|troff|tron|unlock
        |until|using|view|wait|wend|while|width|window|write)(?![\w.$%&amp;!#])"><token type="Keyword"/></rule>
      <rule pattern="(?x:chr|command|date|environ|erdev|hex|inkey|input|ioctl|lcase|left|ltrim|mid|mk[dils]|mk[ds]mbf|oct|right|rtrim
        |space|str|string|time|ucase|varptr)\$"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x:abs|asc|atn|cdbl|cint|clng|cos|csng|csrlin|cv[dils]|cv[ds]mbf|eof|erdev|erl|err|exp|fileattr|fix|fre|freefile
        |inp|instr|int|lbound|len|loc|lof|log|lpos|peek|pmap|point|pos|rnd|sadd|setmem|sgn|sin|spc|sqr|stick|strig|tab
        |tan|timer|ubound|val|varptr|varseg)(?![\w.$%&amp;!#])"><token type="NameBuiltin"/></rule>
      <!-- Every extension word of QB64 starts with an underscore. -->
      <rule pattern="_[a-z]\w*\$?"><token type="NameBuiltin"/></rule>
      <rule pattern="[a-z_][\w.]*(?:~?(?:%%|&amp;&amp;|%&amp;|[%&amp;`])|##?|[$!])?"><token type="NameVariable"/></rule>
      <rule pattern="&amp;h[\da-f]+~?[%&amp;]*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="&amp;b[01]+~?[%&amp;]*"><token type="LiteralNumberBin"/></rule>
      <rule pattern="&amp;o?[0-7]+~?[%&amp;]*"><token type="LiteralNumberOct"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:[ed][+-]?\d+)?[!#]?|\d+(?:[ed][+-]?\d+[!#]?|[!#])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+~?[%&amp;]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\?"><token type="Keyword"/></rule>
      <rule pattern="&lt;>|[&lt;>]=|[-+*/\\^&lt;>=]"><token type="Operator"/></rule>
      <rule pattern="[(),;:#.]"><token type="Punctuation"/></rule>
    </state>
    <!-- Items need no quotes. -->
    <state name="data">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern='"[^"\n]*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="[+-]?[\d.]+(?=[ \t]*(?:[,:]|$))"><token type="LiteralNumber"/></rule>
      <rule pattern='[^,:"\n]+'><token type="LiteralString"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
