<!-- Transcripts of a Unix shell: prompts, commands in the syntax of bash.xml, and their output. -->
<lexer>
  <config>
    <name>Shell Session</name>
    <alias>console</alias>
    <alias>shell-session</alias>
    <alias>bash-session</alias>
    <filename>*.sh-session</filename>
    <filename>*.shell-session</filename>
    <mime_type>application/x-shell-session</mime_type>
    <mime_type>application/x-sh-session</mime_type>
    <mime_type>text/x-sh</mime_type>
    <linguist>ShellSession</linguist>
    <extends replace="root">bash</extends>
  </config>
  <rules>
    <state name="root">
      <!-- user@host:dir$, user@host dir %, [user@host dir]$ -->
      <rule pattern="^(?:\([^()\n]+\) ?)*(?:[\w.-]+@[\w.-]+(?::(?:[^\s$#%][^\n$#%]*| ?)|(?: [^\s$#%]+)?(?: \([^()\n]*\))? ?)|\[[^\]\n]*[@:~/][^\]\n]*\] ?)[$#%](?:[ \t]+|$)"><token type="GenericPrompt"/><push state="input"/></rule>
      <rule pattern="^(?:\([^()\n]+\) ?)*(?:[\w.-]+@[\w.-]+:[~/][^\s$#]*|\[[\w.-]+@[^\]\n]*\])[$#]"><token type="GenericPrompt"/><push state="input"/></rule>
      <!-- bash-5.2$, ~/src $, / #, host:dir user$, host$ -->
      <rule pattern="^(?:\([^()\n]+\) ?)*(?:(?:ba|k|z)?sh(?:-[0-9.]+)?[$#%]|(?:[\w.-]+:)?[~/][^\s$#:]*(?: \([^()\n]*\))? ?[$#]|[\w.-]+:[^\s$]+ [\w.-]+\$|[A-Za-z][\w.-]*\$|\[[\w. -]+\]\$)(?:[ \t]+|$)"><token type="GenericPrompt"/><push state="input"/></rule>
      <rule pattern="^(?:\([^()\n]+\) ?)*(?:[ \t]*\$|[#%❯]|└─[$#])(?:[ \t]+|$)"><token type="GenericPrompt"/><push state="input"/></rule>
      <!-- The default of fish. -->
      <rule pattern="^(?:\([^()\n]+\) ?)*[\w.-]+@[\w.-]+ [~/][^\s>]*(?: \([^()\n]*\))?(?: \[[0-9|]+\])?>(?:[ \t]+|$)"><token type="GenericPrompt"/><push state="input"/></rule>
      <rule pattern="^➜ +(?:\S+ +(?:git:\([^()\n]*\) +(?:✗ +)?)?)"><token type="GenericPrompt"/><push state="input"/></rule>
      <rule pattern=".+\n?|\n"><token type="GenericOutput"/></rule>
    </state>
    <!-- One command, with the lines that complete it. It is lexed apart, so an open quote cannot reach the output. -->
    <state name="input">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <!-- A here-document, up to its delimiter or the next prompt. -->
      <rule pattern="(?:.*\\\n)*[^#\n]*(?&lt;!&lt;)&lt;&lt;-?[ \t]*['&quot;\\]?([A-Za-z_][\w-]*)(?![\w-])(?![^\n]*\)\))[\s\S]*?(?:^(?:> )?\t*\1$|(?=\n\$ )|\z)"><usingself state="script"/></rule>
      <!-- After a line that is plainly unfinished, > is the secondary prompt; after any other it is output. -->
      <rule pattern="(?:(?:for|while|until|if|case|select|function)\b.*|.*(?:[\\|{(]|&amp;&amp;|\b(?:do|then))[ \t]*|(?:[^'&quot;\\#\n]|\\.|(?&lt;=\S)#|'[^'\n]*'|&quot;[^&quot;\n]*&quot;)*(?:'[^'\n]*|&quot;[^&quot;\n]*))(?:\n>(?: .*)?$)+"><usingself state="script"/></rule>
      <!-- A compound command without that prompt ends at its closing word in the first column. -->
      <rule pattern="(?:(?:for|while|until|if|case|select)\b.*\b(?:do|then|in)|[^#\n]*[ )]\{)[ \t]*(?:\n[^$\n].*)*?\n(?:(?:done|fi|esac)\b|\}).*"><usingself state="script"/></rule>
      <!-- Documentation leaves that prompt out: follow backslashes, trailing pipes and quotes that close within the paragraph. -->
      <rule pattern="(?:(?&lt;![^ \t])#.*|\\\n|\\.|(?:\||&amp;&amp;)[ \t]*\n(?![$\n])|'[^'\n]*'|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|(?&lt;=[ =])'(?:[^'\n]|\n(?![$\n]))*'|(?&lt;=[ =])&quot;(?:[^&quot;\\\n]|\\[\s\S]|\n(?![$\n]))*&quot;|.)+"><usingself state="script"/></rule>
    </state>
    <state name="script"/>
    <state name="line-rest"/>
    <state name="host">
      <rule pattern="(?&lt;=\n)>(?: |$)"><token type="GenericPrompt"/></rule>
    </state>
    <!-- The secondary prompt may stand before each line of the body and before the delimiter. -->
    <state name="heredoc">
      <rule pattern="(&lt;&lt;-?)([ \t]*)(['&quot;\\]?)([\w.-]+)(?![\w.-])(['&quot;]?)(.*\n)((?:>.*\n)*?)(> )(\t*\4$)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="line-rest"/><usingself state="prompted-body"/><token type="GenericPrompt"/><token type="LiteralStringDelimiter"/></bygroups></rule>
    </state>
    <state name="prompted-body">
      <rule pattern="^> ?"><token type="GenericPrompt"/></rule>
      <rule pattern=".+\n?|\n"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="command">
      <rule><include state="host"/></rule>
    </state>
    <state name="argument">
      <rule><include state="host"/></rule>
    </state>
  </rules>
</lexer>
