<!-- Windows batch files, after Microsoft's reference for cmd.exe and its commands. -->
<lexer>
  <config>
    <name>Batchfile</name>
    <alias>batch</alias>
    <alias>bat</alias>
    <alias>dosbatch</alias>
    <alias>winbatch</alias>
    <filename>*.bat</filename>
    <filename>*.cmd</filename>
    <mime_type>application/x-dos-batch</mime_type>
    <linguist>Batchfile</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule><include state="command"/></rule>
      <!-- Outside a block a closing parenthesis is text. -->
      <rule pattern="\)"><token type="Text"/><push state="message"/></rule>
    </state>
    <state name="block">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="command"/></rule>
    </state>
    <!-- Where a command may start. -->
    <state name="command">
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern="::.*"><token type="CommentSingle"/></rule>
      <rule pattern="rem(?![^\s,;=/.:]).*"><token type="CommentSingle"/></rule>
      <rule pattern="(:)([^\s:+&amp;|&lt;>]+)(.*)"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="[@,;=]"><token type="Punctuation"/></rule>
      <rule pattern="&amp;&amp;?|\|\|?"><token type="Operator"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="block"/></rule>
      <rule><include state="redirection"/></rule>
      <rule pattern='if(?![^\s&amp;|&lt;>(),;=/"%!^:])'><token type="Keyword"/><push state="condition"/></rule>
      <rule pattern='else(?![^\s&amp;|&lt;>(),;=/"%!^:])'><token type="Keyword"/></rule>
      <rule pattern='for(?![^\s&amp;|&lt;>(),;=/"%!^:])'><token type="Keyword"/><push state="loop"/></rule>
      <rule pattern='do(?![^\s&amp;|&lt;>(),;=/"%!^:])'><token type="Keyword"/></rule>
      <rule pattern="(echo)([ \t]+)(on|off)(?=[ \t]*(?:[\n&amp;|)]|\z))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="KeywordConstant"/></bygroups></rule>
      <rule pattern='echo[(.:]|(?:echo|title)(?![^\s&amp;|&lt;>(),;=/\\.:+\[\]"%!^])'><token type="Keyword"/><push state="message"/></rule>
      <rule pattern="(set)([ \t]*)(/a)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups><push state="arithmetic"/></rule>
      <rule pattern='set(?![^\s&amp;|&lt;>(),;=/"%!^:])'><token type="Keyword"/><push state="assignment"/></rule>
      <rule pattern="(goto)(?:([ \t]+)(:?)|(:))([^\s&amp;|&lt;>()%!:]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="Punctuation"/><token type="NameLabel"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(call)([ \t]*)(:)([^\s&amp;|&lt;>()%!]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="NameLabel"/></bygroups><push state="arguments"/></rule>
      <rule pattern='call(?![^\s&amp;|&lt;>(),;=/"%!^:])'><token type="Keyword"/></rule>
      <rule pattern='(?:cd|chdir)(?![^\s&amp;|&lt;>(),;=/\\.:+\[\]"%!^])|(?x:
        assoc|break|cls|color|copy|date|del|dir|dpath|endlocal|erase|exit|ftype|goto|keys|md|mkdir|mklink|move|path
        |pause|popd|prompt|pushd|rd|ren|rename|rmdir|setlocal|shift|start|time|type|ver|verify|vol
      )(?![^\s&amp;|&lt;>(),;=/"%!^:])'><token type="Keyword"/><push state="arguments"/></rule>
      <rule pattern="(?=[^)])"><push state="arguments"/></rule>
    </state>
    <state name="redirection">
      <rule pattern="[0-9]?[&lt;>]&amp;[0-9]"><token type="Operator"/></rule>
      <rule pattern="([0-9]?(?:>>|[&lt;>]))([ \t]*)(nul|con)\b"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="KeywordConstant"/></bygroups></rule>
      <rule pattern="[0-9]?(?:>>|[&lt;>])"><token type="Operator"/><push state="operand"/></rule>
    </state>
    <state name="expansion">
      <rule pattern="%%(?:~[fdpnxsatz]*(?:\$\w+:)?)?[a-z#$@?]"><token type="NameVariable"/></rule>
      <rule pattern="%%|\^[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="%(?:\*|(?:~[fdpnxsatz]*(?:\$\w+:)?)?[0-9])"><token type="NameVariable"/></rule>
      <rule pattern='%[^%\s"&amp;|&lt;>:][^%\n"&amp;|&lt;>:]*(?::[^%\n]*)?%'><token type="NameVariable"/></rule>
      <rule pattern='![^!\s"&amp;|&lt;>:=]+(?::[^!\n]*)?!'><token type="NameVariable"/></rule>
    </state>
    <state name="word">
      <rule><include state="expansion"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="[0-9]+(?![^\s&amp;|&lt;>(),;=])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern='[^\s&amp;|&lt;>()"%!^,;=]+|[%!]'><token type="Text"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"%!\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern="[%!]"><token type="LiteralStringDouble"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="end">
      <rule pattern="(?=[\n&amp;|)])"><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule><include state="redirection"/></rule>
    </state>
    <state name="arguments">
      <rule><include state="end"/></rule>
      <rule pattern="\("><token type="Text"/><push state="parenthesis"/></rule>
      <rule pattern="[,;=]"><token type="Punctuation"/></rule>
      <rule pattern="/[a-z?][\w-]*"><token type="NameAttribute"/></rule>
      <rule pattern="(?:enabledelayedexpansion|disabledelayedexpansion|enableextensions|disableextensions)\b"><token type="KeywordPseudo"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <state name="message">
      <rule><include state="end"/></rule>
      <rule pattern="\("><token type="Text"/><push state="parenthesis"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern='[^\s&amp;|&lt;>()"%!^]+|[%!]'><token type="Text"/></rule>
    </state>
    <!-- A pair of parentheses in plain text ends no block. -->
    <state name="parenthesis">
      <rule pattern="\)"><token type="Text"/><pop depth="1"/></rule>
      <rule><include state="message"/></rule>
    </state>
    <!-- One word. -->
    <state name="operand">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><mutators><pop depth="1"/><push state="operand-text"/></mutators></rule>
    </state>
    <state name="operand-text">
      <rule><include state="word"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="condition">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="/i\b"><token type="NameAttribute"/></rule>
      <rule pattern="not\b"><token type="OperatorWord"/></rule>
      <rule pattern='(defined)([ \t]+)([^\s&amp;|&lt;>()"%!^]*)'><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><mutators><pop depth="1"/><push state="operand-text"/></mutators></rule>
      <rule pattern="(?:exist|errorlevel|cmdextversion)\b"><token type="Keyword"/><mutators><pop depth="1"/><push state="operand"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="comparison"/><push state="compared"/></mutators></rule>
    </state>
    <!-- An operand of a comparison may be wrapped in parentheses. -->
    <state name="compared">
      <rule pattern="[ \t]*\((?=[%!)])"><token type="Text"/><push state="parenthesis"/></rule>
      <rule><include state="word"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="comparison">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(==)([ \t]*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/></bygroups><mutators><pop depth="1"/><push state="compared"/></mutators></rule>
      <rule pattern="(equ|neq|lss|leq|gtr|geq)\b([ \t]*)"><bygroups><token type="OperatorWord"/><token type="TextWhitespace"/></bygroups><mutators><pop depth="1"/><push state="compared"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="loop">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="/[dflr]\b"><token type="NameAttribute"/></rule>
      <rule pattern="in\b"><token type="Keyword"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="loop-set"/></mutators></rule>
      <rule><include state="word"/></rule>
      <rule pattern="[,;=]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="loop-set">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="'[^'\n]*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="`[^`\n]*`"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="[,;=]"><token type="Punctuation"/></rule>
      <rule pattern="[&amp;|&lt;>]"><token type="Operator"/></rule>
      <rule pattern="\("><token type="Text"/><push state="parenthesis"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <state name="assignment">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="/p\b"><token type="NameAttribute"/></rule>
      <rule pattern='(")([^"=\n%!]+)(=)'><bygroups><token type="LiteralStringDouble"/><token type="NameVariable"/><token type="Operator"/></bygroups><mutators><pop depth="1"/><push state="message"/><push state="string"/></mutators></rule>
      <rule pattern="="><token type="Operator"/><mutators><pop depth="1"/><push state="message"/></mutators></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern='[^\s=&amp;|&lt;>()"%!^]+'><token type="NameVariable"/></rule>
      <rule><mutators><pop depth="1"/><push state="message"/></mutators></rule>
    </state>
    <state name="arithmetic">
      <rule pattern="(?=[\n&amp;|)])"><pop depth="1"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="quoted-arithmetic"/></rule>
      <rule><include state="redirection"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="group"/></rule>
      <rule><include state="term"/></rule>
    </state>
    <state name="group">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="arithmetic"/></rule>
    </state>
    <state name="quoted-arithmetic">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
      <rule pattern="[&amp;|&lt;>^]+"><token type="Operator"/></rule>
      <rule><include state="term"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="term">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="%%(?![a-z~])"><token type="Operator"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern="0x[0-9a-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+*/%=!~]"><token type="Operator"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern='[^\s&amp;|&lt;>()"%!^,=~*/+-]+'><token type="NameVariable"/></rule>
    </state>
  </rules>
</lexer>
