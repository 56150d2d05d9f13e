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
      <rule pattern="^(?:\([^()\n]+\) ?)*(?:[\w.-]+@[\w.-]+(?::[^\n$#%]*|(?: [^\s$#%]+)?(?: \([^()\n]*\))? ?)|\[[^\]\n]*[@:~/][^\]\n]*\] ?)[$#%](?:[ \t]+|$)"><token type="GenericPrompt"/><push state="input"/></rule>
      <rule pattern="^(?:\([^()\n]+\) ?)*(?:[\w.-]+@[\w.-]+:[~/][^\s$#]*|\[[\w.-]+@[^\]\n]*\])[$#]"><token type="GenericPrompt"/><push state="input"/></rule>
      <!-- bash-5.2$, ~/src $, / #, host:dir user$, host$ -->
      <rule pattern="^(?:\([^()\n]+\) ?)*(?:(?:ba|k|z)?sh(?:-[0-9.]+)?[$#%]|(?:[\w.-]+:)?[~/][^\s$#:]*(?: \([^()\n]*\))? ?[$#]|[\w.-]+:[^\s$]+ [\w.-]+\$|[A-Za-z][\w.-]*\$|\[[\w. -]+\]\$)(?:[ \t]+|$)"><token type="GenericPrompt"/><push state="input"/></rule>
      <rule pattern="^(?:\([^()\n]+\) ?)*(?:[ \t]*\$|[#%❯]|└─[$#])(?:[ \t]+|$)"><token type="GenericPrompt"/><push state="input"/></rule>
      <rule pattern="^➜ +(?:\S+ +(?:git:\([^()\n]*\) +(?:✗ +)?)?)"><token type="GenericPrompt"/><push state="input"/></rule>
      <rule pattern=".+\n?|\n"><token type="GenericOutput"/></rule>
    </state>
    <!-- One command, with the lines that complete it. It is lexed apart, so an open quote cannot reach the output. -->
    <state name="input">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <!-- A here-document, up to its delimiter or the next prompt. -->
      <rule pattern="(?:.*\\\n)*[^#\n]*(?&lt;!&lt;)&lt;&lt;-?[ \t]*['&quot;\\]?([A-Za-z_][\w-]*)(?![\w-])(?![^\n]*\)\))[\s\S]*?(?:^(?:> )?\t*\1$|(?=\n\$ )|\z)"><usingself state="script"/></rule>
      <!-- After a line that is plainly unfinished, > is the secondary prompt; after any other it is output. -->
      <rule pattern="(?:(?:for|while|until|if|case|select|function)\b.*|.*(?:[\\|{(]|&amp;&amp;|\b(?:do|then))[ \t]*|(?:[^'&quot;\n]|'[^'\n]*'|&quot;[^&quot;\n]*&quot;)*(?:'[^'\n]*|&quot;[^&quot;\n]*))(?:\n>(?: .*)?$)+"><usingself state="script"/></rule>
      <!-- Documentation leaves that prompt out: follow backslashes, trailing pipes and quotes that close within the paragraph. -->
      <rule pattern="(?:(?&lt;![^ \t])#.*|\\\n|\\.|(?:\||&amp;&amp;)[ \t]*\n(?![$\n])|'[^'\n]*'|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|(?&lt;=[ =])'(?:[^'\n]|\n(?![$\n]))*'|(?&lt;=[ =])&quot;(?:[^&quot;\\\n]|\\[\s\S]|\n(?![$\n]))*&quot;|.)+"><usingself state="script"/></rule>
    </state>
    <state name="script"/>
    <state name="host">
      <rule pattern="(?&lt;=\n)>(?: |$)"><token type="GenericPrompt"/></rule>
    </state>
    <state name="command">
      <rule><include state="host"/></rule>
    </state>
    <state name="argument">
      <rule><include state="host"/></rule>
    </state>
  </rules>
</lexer>
