<!-- Perl, after perlsyn, perlop, perldata, perlvar and perlfunc of Perl 5.40. -->
<lexer>
  <config>
    <name>Perl</name>
    <alias>perl</alias>
    <alias>pl</alias>
    <filename>*.pl</filename>
    <filename>*.pm</filename>
    <filename>*.t</filename>
    <filename>*.perl</filename>
    <mime_type>text/x-perl</mime_type>
    <mime_type>application/x-perl</mime_type>
    <linguist>Perl</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="^=[a-zA-Z]"><token type="CommentMultiline"/><push state="pod"/></rule>
      <rule pattern="^__(?:END|DATA)__\b"><token type="CommentPreproc"/><push state="data"/></rule>
      <rule><include state="infix"/></rule>
      <rule pattern="[ \t]+|\s*\n|\s+|\uFEFF"><token type="Text"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <!-- A word before "=>", or alone in a subscript, is no keyword and opens no quote. -->
      <rule pattern="[\p{L}_]\w*(?=\s*=>)"><token type="Name"/></rule>
      <rule pattern="(?&lt;=\{)-?[\p{L}_]\w*(?=\})"><token type="Name"/></rule>
      <rule pattern="(\{)([ \t]+)([msy]|q[qrwx]?|tr)(?=[ \t]+\})"><bygroups><token type="Punctuation"/><token type="Text"/><token type="Name"/></bygroups></rule>
      <rule pattern="(->)(\s*)((?:::)?[\p{L}_]\w*(?:::\w+)*(?:::)?)"><bygroups><token type="Operator"/><token type="Text"/><token type="Name"/></bygroups></rule>
      <rule pattern="(->)(\$#\*|[$@%&amp;*]\*|[@%](?=[\[{]))"><bygroups><token type="Operator"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="[\p{L}_]\w*(?:::\w+)+(?=[ \t]*\()"><token type="Name"/></rule>
      <rule pattern="[\p{L}_]\w*(?:(?:::\w+)+(?:::)?|::)"><token type="NameNamespace"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="heredocs"/></rule>
      <rule><include state="quotes"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="builtins"/></rule>
      <rule><include state="variables"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="-[ABCMORSTWXbcdefgkloprstuwxz]\b(?![ \t]*=>)"><token type="Operator"/></rule>
      <!-- The old package separator, in a call. -->
      <rule pattern="[\p{L}_]\w*(?:'[\p{L}_]\w*)+(?=[ \t]*\(|->|;)"><token type="Name"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="&lt;&lt;>>|&lt;\$?[\w:]*>|&lt;(?:[\w.~/$-]|\{[\w.,$-]+\})*[*?](?:[\w.*?/$-]|\{[\w.,*-]+\}|\[[\w.!^-]+\]| [\w./]*\*)*>|&lt;(?:~\w*|\.\.?|\$\w+)?/[\w./{},-]+>"><token type="LiteralStringOther"/></rule>
      <rule pattern="&lt;=>|[-=]>|[=!~]~|\+\+|--|\.\.\.?|::|(?:\*\*|&amp;&amp;|\|\||\^\^|&lt;&lt;|>>|[-+*%&amp;|^&lt;>!=.])=?|[~?:\\]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;]"><token type="Punctuation"/></rule>
    </state>

    <!-- The marks that open a literal or a variable where a value is expected, but are operators after one. -->
    <state name="infix">
      <rule pattern="(?&lt;=(?&lt;![\w$@%>])(?:and|cmp|elsif|eq|grep|if|map|ne|not|or|print|return|say|split|unless|until|when|while|xor))([ \t]*)(/)"><bygroups><token type="Text"/><token type="LiteralStringRegex"/></bygroups><push state="flags" state="regex-slash"/></rule>
      <rule pattern='(?&lt;=[\w)\]}"&apos;])//?=?'><token type="Operator"/></rule>
      <rule pattern='(?&lt;=[)\]"&apos;])([ \t]*)(//?=?|[%*]|&amp;&amp;?)'><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;=\$\w+|@\w+|\b\d\w*|\+\+|--|(?&lt;![$\\])\$[^\w\s{]|->(?:\$#|[@%&amp;*])\*|@[-+]|(?&lt;![\w$@%>])(?:time|times|wait|wantarray|fork|__LINE__))([ \t]*)(//?=?)"><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;=\$\w+|\d|\})(?:[%*](?=[\w$])|&lt;&lt;(?=\w))"><token type="Operator"/></rule>
      <rule pattern="(?&lt;=\b\d+|\])([ \t]*)(&lt;&lt;=?)"><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <!-- After a bare word or a block spacing decides: "ok /x/" passes a match, "PI / 2" divides. -->
      <rule pattern="(?&lt;=[\w}])([ \t]+)(/)(?=(?![\s=/])(?:[^/\\\n]|\\.)*/[acdgilmnopsux]*(?![\w$@(]))"><bygroups><token type="Text"/><token type="LiteralStringRegex"/></bygroups><push state="flags" state="regex-slash"/></rule>
      <rule pattern="(?&lt;=[\w}])([ \t]+)(//?=?)"><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <rule pattern='(?&lt;=[\w)\]}"&apos;])([ \t]*\n\s*)(//?)(?=[ \t])'><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
    </state>

    <state name="pod">
      <rule pattern="^=cut\b.*"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern=".+\n?|\n"><token type="CommentMultiline"/></rule>
    </state>

    <state name="data">
      <rule pattern="^=[a-zA-Z]"><token type="CommentMultiline"/><push state="pod"/></rule>
      <rule pattern=".+\n?|\n"><token type="Comment"/></rule>
    </state>

    <state name="declarations">
      <rule pattern="(sub)(\s+)((?:::)?[\p{L}_]\w*(?:::\w+)*(?:::)?)(\s*)(\([$@%&amp;*;\\\[\]+_ ]*\))"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/><token type="Text"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="(sub)(\s*)(\([$@%&amp;*;\\\[\]+_ ]*\))"><bygroups><token type="Keyword"/><token type="Text"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="(?&lt;=\s):(?:const|does|isa|lvalue|method|param|reader|shared|writer)\b"><token type="NameDecorator"/></rule>
      <rule pattern="(:[ \t]*prototype)(\([^()\n]*\))"><bygroups><token type="NameDecorator"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="(sub)(\s+)((?:::)?[\p{L}_]\w*(?:::\w+)*(?:::)?)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(method)([ \t]+)([\p{L}_]\w*)(?=\s*[({:;])"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(package)(\s+)((?:::)?[\p{L}_]\w*(?:::\w+)*(?:::)?)"><bygroups><token type="KeywordNamespace"/><token type="Text"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(class)([ \t]+)((?:::)?[\p{L}_]\w*(?:::\w+)*(?:::)?)(?=\s*[{:;\dv])"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:field|method)(?=[ \t]+[$@%{])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:use|no|require)(?=[ \t]+v\d)"><token type="KeywordNamespace"/></rule>
      <rule pattern="(use|no|require)([ \t]+)((?:::)?[\p{L}_]\w*(?:::\w+)*(?:::)?)"><bygroups><token type="KeywordNamespace"/><token type="Text"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(format)([ \t]+)([\w:]*)([ \t]*)(=)([ \t]*\n)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/><token type="Text"/><token type="Operator"/><token type="Text"/></bygroups><push state="format"/></rule>
      <rule pattern="(?&lt;=^[ \t]*)[A-Z][A-Z\d_]*:(?=\s)"><token type="NameLabel"/></rule>
    </state>

    <!-- The picture lines of a report format. -->
    <state name="format">
      <rule pattern="^\.$"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=".+\n?|\n"><token type="LiteralStringHeredoc"/></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?:my|our|local|state)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:use|no|require|package)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?x)(?:
        ADJUST|AUTOLOAD|BEGIN|CHECK|DESTROY|END|INIT|UNITCHECK|break|catch|continue|default|defer|do
        |else|elsif|finally|for|foreach|given|goto|if|last|next|redo|return|sub|try|unless|until
        |when|while
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|cmp|eq|ge|gt|isa|le|lt|ne|not|or|x|xor)\b|x(?=\d)"><token type="OperatorWord"/></rule>
      <rule pattern="__(?:CLASS|FILE|LINE|PACKAGE|SUB)__\b|(?:ARGV|ARGVOUT|DATA|STDERR|STDIN|STDOUT)\b"><token type="NameBuiltinPseudo"/></rule>
    </state>

    <state name="builtins">
      <rule pattern="(?x)(?:
        abs|accept|alarm|atan2|bind|binmode|bless|caller|chdir|chmod|chomp|chop|chown|chr|chroot
        |close|closedir|connect|cos|crypt|dbmclose|dbmopen|defined|delete|die|dump|each|end(?:gr|host
        |net|proto|pw|serv)ent|eof|eval|evalbytes|exec|exists|exit|exp|fc|fcntl|fileno|flock|fork
        |format|formline|getc|get(?:gr|host|net|proto|pw|serv)ent|getgrgid|getgrnam|gethostbyaddr
        |gethostbyname|getlogin|getnetbyaddr|getnetbyname|getpeername|getpgrp|getppid|getpriority
        |getprotobyname|getprotobynumber|getpwnam|getpwuid|getservbyname|getservbyport|getsockname|getsockopt
        |glob|gmtime|grep|hex|import|index|int|ioctl|join|keys|kill|lc|lcfirst|length|link|listen
        |localtime|lock|log|lstat|map|mkdir|msgctl|msgget|msgrcv|msgsnd|oct|open|opendir|ord|pack
        |pipe|pop|pos|print|printf|prototype|push|quotemeta|rand|read|readdir|readline|readlink
        |readpipe|recv|ref|rename|reset|reverse|rewinddir|rindex|rmdir|say|scalar|seek|seekdir|select
        |semctl|semget|semop|send|set(?:gr|host|net|proto|pw|serv)ent|setpgrp|setpriority|setsockopt
        |shift|shmctl|shmget|shmread|shmwrite|shutdown|sin|sleep|socket|socketpair|sort|splice|split
        |sprintf|sqrt|srand|stat|study|substr|symlink|syscall|sysopen|sysread|sysseek|system|syswrite
        |tell|telldir|tie|tied|time|times|truncate|uc|ucfirst|umask|undef|unlink|unpack|unshift|untie
        |utime|values|vec|wait|waitpid|wantarray|warn|write
      )\b"><token type="NameBuiltin"/></rule>
    </state>

    <state name="variables">
      <rule pattern="[$@%](?:_|ARGV|ENV|INC|ISA|SIG)\b|[$@%*]\{\^\w+\}|[$%*]\^[A-Z]|\$\d+"><token type="NameVariableMagic"/></rule>
      <rule pattern="(?:\$#|[$@%])\$*(?:::)?[\p{L}_]\w*(?:::\w+|'\p{L}\w*)*(?:::)?|[$%]::|(?:\$#|[$@%])\{\w+\}"><token type="NameVariable"/></rule>
      <rule pattern="&amp;(?:::)?[\p{L}_]\w*(?:::\w+|'\p{L}\w*)*(?:::)?"><token type="NameFunction"/></rule>
      <rule pattern='(?&lt;![\w)\]}])\*(?:(?:::)?[\p{L}_]\w*(?:::\w+)*(?:::)?|[/"&apos;`#](?=[ \t]*[;,)=]))'><token type="NameVariable"/></rule>
      <!-- The sigil of a dereference. -->
      <rule pattern="(?:\$#|[$@%&amp;])\$*(?=\{)|&amp;(?=\$)"><token type="NameVariable"/></rule>
      <rule pattern='\$[-!"#$%&amp;&apos;()*+,./:;&lt;=>?@\[\\\]^`|~]|@[-+]|%[-+!](?![\w$(])'><token type="NameVariableMagic"/></rule>
      <rule pattern="[$@]"><token type="NameVariable"/></rule>
    </state>

    <state name="numbers">
      <rule pattern="0[xX][\da-fA-F_]+(?:\.[\da-fA-F_]*)?[pP][-+]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="v\d+(?:\.\d+)*\b|\d+(?:\.\d+){2,}"><token type="LiteralNumber"/></rule>
      <rule pattern='\d[\d_]*(?:\.(?!\.)[\d_]*(?:[eE][-+]?\d[\d_]*)?|[eE][-+]?\d[\d_]*)|(?&lt;![\w)\]}"&apos;])\.\d[\d_]*(?:[eE][-+]?\d[\d_]*)?'><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[oO]?[0-7_]+\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
    </state>

    <!-- A body starts on the next line, so the rest of the opening line is lexed by itself. -->
    <state name="heredocs">
      <!-- Several on one line have their bodies one after another. From the third on they are read as one, up to the last name. -->
      <rule pattern='(&lt;&lt;~?(?:[ \t]*["&apos;`])?)((?&lt;=["&apos;`])[^"&apos;`\n]+(?=["&apos;`])|(?&lt;!["&apos;`])[a-zA-Z_]\w*\b)(["&apos;`]?)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*?[ ,(.\[])(&lt;&lt;~?(?:[ \t]*["&apos;`])?)((?&lt;=["&apos;`])[^"&apos;`\n]+(?=["&apos;`])|(?&lt;!["&apos;`])[a-zA-Z_]\w*\b)(["&apos;`]?)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*[ ,(.\[])(&lt;&lt;~?(?:[ \t]*["&apos;`])?)((?&lt;=["&apos;`])[^"&apos;`\n]+(?=["&apos;`])|(?&lt;!["&apos;`])[a-zA-Z_]\w*\b)(["&apos;`]?)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)([\s\S]*?)(^[ \t]*\10$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(&lt;&lt;~?(?:[ \t]*["`])?)((?&lt;=["`])[^"`\n]+(?=["`])|(?&lt;!["`])[a-zA-Z_]\w*\b)(["`]?)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*?[ ,(.\[])(&lt;&lt;~?(?:[ \t]*["`])?)((?&lt;=["`])[^"`\n]+(?=["`])|(?&lt;!["`])[a-zA-Z_]\w*\b)(["`]?)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(&lt;&lt;~?(?:[ \t]*["`])?)((?&lt;=["`])[^"`\n]+(?=["`])|(?&lt;!["`])[a-zA-Z_]\w*\b)(["`]?)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*?[ ,(.\[])(&lt;&lt;~?[ \t]*&apos;)([^&apos;\n]+)(&apos;)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(&lt;&lt;~?[ \t]*&apos;)([^&apos;\n]+)(&apos;)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*?[ ,(.\[])(&lt;&lt;~?(?:[ \t]*["`])?)((?&lt;=["`])[^"`\n]+(?=["`])|(?&lt;!["`])[a-zA-Z_]\w*\b)(["`]?)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(&lt;&lt;~?[ \t]*&apos;)([^&apos;\n]+)(&apos;)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*?[ ,(.\[])(&lt;&lt;~?[ \t]*&apos;)([^&apos;\n]+)(&apos;)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;~[ \t]*')([^'\n]*)(')(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(&lt;&lt;~[ \t]*")([^"\n]*)(")(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;~[ \t]*`)([^`\n]*)(`)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;~\\)(\w+\b)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;~)([a-zA-Z_]\w*\b)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;[ \t]*')([^'\n]*)(')(.*\n)([\s\S]*?)(^\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(&lt;&lt;[ \t]*")([^"\n]*)(")(.*\n)([\s\S]*?)(^\2$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;[ \t]*`)([^`\n]*)(`)(.*\n)([\s\S]*?)(^\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;\\)(\w+\b)(.*\n)([\s\S]*?)(^\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;)([a-zA-Z_]\w*\b)(.*\n)([\s\S]*?)(^\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
    </state>

    <state name="heredoc">
      <rule><include state="interpolated"/></rule>
      <rule pattern="[^\\$@]+|[\\$@]"><token type="LiteralStringHeredoc"/></rule>
    </state>

    <state name="quotes">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="backtick"/></rule>
      <rule pattern="/"><token type="LiteralStringRegex"/><push state="flags" state="regex-slash"/></rule>
      <!-- A comment may stand between the word and its delimiter. -->
      <rule pattern="q[qwx]?(?=\s+#)"><token type="LiteralStringOther"/><push state="late-quote"/></rule>
      <rule pattern="(?:m|qr)(?=\s+#)"><token type="LiteralStringRegex"/><push state="flags" state="replacement"/></rule>
      <rule pattern="(?:s|tr|y)(?=\s+#.*\n\s*[(\[{&lt;])"><token type="LiteralStringRegex"/><push state="flags" state="replacement" state="replacement"/></rule>
      <!-- A replacement that is code may open a heredoc. -->
      <rule pattern='(s/(?:[^/\\\n]|\\.)*/)(&lt;&lt;~?["&apos;]?)([a-zA-Z_]\w*\b)(["&apos;]?)([^/\n]*/[a-df-z]*e[a-z]*)(.*\n)([\s\S]*?)(^[ \t]*\3$|\z)'><bygroups><token type="LiteralStringRegex"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringRegex"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <!-- Transliteration, and a pattern in single quotes, interpolate nothing. -->
      <rule pattern="(?:tr|y)/(?:[^/\\]|\\[\s\S])*/(?:[^/\\]|\\[\s\S])*/[cdrs]*|(?:m|qr)'(?:[^'\\]|\\[\s\S])*'[a-z]*"><token type="LiteralStringRegex"/></rule>
      <rule pattern="qw?\s*\("><token type="LiteralStringOther"/><push state="quote-paren"/></rule>
      <rule pattern="q[qx]\s*\("><token type="LiteralStringOther"/><combined state="interpolated" state="quote-paren"/></rule>
      <rule pattern="(?:m|qr)\s*\("><token type="LiteralStringRegex"/><push state="flags" state="regex-paren"/></rule>
      <rule pattern="(?:s|tr|y)\s*\("><token type="LiteralStringRegex"/><push state="flags" state="replacement" state="regex-paren"/></rule>
      <rule pattern="qw?\s*\["><token type="LiteralStringOther"/><push state="quote-bracket"/></rule>
      <rule pattern="q[qx]\s*\["><token type="LiteralStringOther"/><combined state="interpolated" state="quote-bracket"/></rule>
      <rule pattern="(?:m|qr)\s*\["><token type="LiteralStringRegex"/><push state="flags" state="regex-bracket"/></rule>
      <rule pattern="(?:s|tr|y)\s*\["><token type="LiteralStringRegex"/><push state="flags" state="replacement" state="regex-bracket"/></rule>
      <rule pattern="qw?\s*\{"><token type="LiteralStringOther"/><push state="quote-brace"/></rule>
      <rule pattern="q[qx]\s*\{"><token type="LiteralStringOther"/><combined state="interpolated" state="quote-brace"/></rule>
      <rule pattern="(?:m|qr)\s*\{"><token type="LiteralStringRegex"/><push state="flags" state="regex-brace"/></rule>
      <rule pattern="(?:s|tr|y)\s*\{"><token type="LiteralStringRegex"/><push state="flags" state="replacement" state="regex-brace"/></rule>
      <rule pattern="qw?\s*&lt;"><token type="LiteralStringOther"/><push state="quote-angle"/></rule>
      <rule pattern="q[qx]\s*&lt;"><token type="LiteralStringOther"/><combined state="interpolated" state="quote-angle"/></rule>
      <rule pattern="(?:m|qr)\s*&lt;"><token type="LiteralStringRegex"/><push state="flags" state="regex-angle"/></rule>
      <rule pattern="(?:s|tr|y)\s*&lt;"><token type="LiteralStringRegex"/><push state="flags" state="replacement" state="regex-angle"/></rule>
      <rule pattern="(?:m|qr)\s*/"><token type="LiteralStringRegex"/><push state="flags" state="regex-slash"/></rule>
      <rule pattern="(?:s|tr|y)\s*/"><token type="LiteralStringRegex"/><push state="flags" state="regex-slash" state="regex-slash"/></rule>
      <!-- After a blank a letter can delimit. -->
      <rule pattern="q[qw]?[ \t]+([a-zA-Z]).*?\1(?=[ \t]*[;,)])"><token type="LiteralStringOther"/></rule>
      <!-- Any other mark delimits too, but "#" after a blank starts a comment. -->
      <rule pattern="(qw?(?:\s+(?!#))?)([^\w\s)\]}>(\[{&lt;])((?:\\[\s\S]|[^\\])*?)(\2|\\?\z)"><bygroups><token type="LiteralStringOther"/><token type="LiteralStringOther"/><token type="LiteralStringOther"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="(q[qx](?:\s+(?!#))?)([^\w\s)\]}>(\[{&lt;])((?:\\[\s\S]|[^\\])*?)(\2|\\?\z)"><bygroups><token type="LiteralStringOther"/><token type="LiteralStringOther"/><usingself state="quote-text"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="((?:m|qr)(?:\s+(?!#))?)([^\w\s)\]}>(\[{&lt;])((?:\\[\s\S]|[^\\])*?)(\2|\\?\z)"><bygroups><token type="LiteralStringRegex"/><token type="LiteralStringRegex"/><usingself state="regex-text"/><token type="LiteralStringRegex"/></bygroups><push state="flags"/></rule>
      <rule pattern="((?:s|tr|y)(?:\s+(?!#))?)([^\w\s)\]}>(\[{&lt;])((?:\\[\s\S]|[^\\])*?)(\2|\\?\z)((?:\\[\s\S]|[^\\])*?)(\2|\\?\z)"><bygroups><token type="LiteralStringRegex"/><token type="LiteralStringRegex"/><usingself state="regex-text"/><token type="LiteralStringRegex"/><usingself state="regex-text"/><token type="LiteralStringRegex"/></bygroups><push state="flags"/></rule>
    </state>

    <state name="late-quote">
      <rule pattern="\s+"><token type="Text"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\("><token type="LiteralStringOther"/><mutators><pop depth="1"/><push state="quote-paren"/></mutators></rule>
      <rule pattern="\["><token type="LiteralStringOther"/><mutators><pop depth="1"/><push state="quote-bracket"/></mutators></rule>
      <rule pattern="\{"><token type="LiteralStringOther"/><mutators><pop depth="1"/><push state="quote-brace"/></mutators></rule>
      <rule pattern="&lt;"><token type="LiteralStringOther"/><mutators><pop depth="1"/><push state="quote-angle"/></mutators></rule>
      <rule pattern="([^\w\s])((?:\\[\s\S]|[^\\])*?)(\1|\\?\z)"><bygroups><token type="LiteralStringOther"/><token type="LiteralStringOther"/><token type="LiteralStringOther"/></bygroups><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>

    <!-- The second half of s{...}{...}, which has delimiters of its own, or a pattern after a comment. -->
    <state name="replacement">
      <rule pattern="\s+"><token type="Text"/></rule>
      <rule pattern="(?&lt;=\s)#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\("><token type="LiteralStringRegex"/><mutators><pop depth="1"/><push state="regex-paren"/></mutators></rule>
      <rule pattern="\["><token type="LiteralStringRegex"/><mutators><pop depth="1"/><push state="regex-bracket"/></mutators></rule>
      <rule pattern="\{"><token type="LiteralStringRegex"/><mutators><pop depth="1"/><push state="regex-brace"/></mutators></rule>
      <rule pattern="&lt;"><token type="LiteralStringRegex"/><mutators><pop depth="1"/><push state="regex-angle"/></mutators></rule>
      <rule pattern="/"><token type="LiteralStringRegex"/><mutators><pop depth="1"/><push state="regex-slash"/></mutators></rule>
      <rule pattern="([^\w\s])((?:\\[\s\S]|[^\\])*?)(\1|\\?\z)"><bygroups><token type="LiteralStringRegex"/><usingself state="regex-text"/><token type="LiteralStringRegex"/></bygroups><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>

    <state name="flags">
      <rule pattern="[a-z]+"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>

    <state name="interpolation">
      <rule pattern="[$@]\$*(?:[\p{L}_]\w*(?:::\w+)*|\{\^?\w+\})(?:(?:->)?(?:\[-?\$?\w+\]|\{-?\$?\w+\}|\{'[\w -]+'\}))*|\$\d+"><token type="LiteralStringInterpol"/></rule>
    </state>

    <state name="interpolated">
      <!-- The idiom for an expression in a string. It holds no mark that could be the string's delimiter. -->
      <rule pattern='(@\{\[|\$\{\\(?=[ $(]))((?:[^"`\\\n()\[\]{}&lt;>]|[-=]>|\([^"`\\\n()\[\]{}]*\)|\{[\w$&apos;]+\}|\[[\w$-]+\])*)(\]?\})'><bygroups><token type="LiteralStringInterpol"/><usingself state="root"/><token type="LiteralStringInterpol"/></bygroups></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="\\(?:[xoN]\{[\w +-]*\}|x[\da-fA-F]{1,2}|[0-7]{1,3}|c[A-Za-z]|[\s\S])"><token type="LiteralStringEscape"/></rule>
    </state>

    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern='[^"\\$@]+|[\\$@]'><token type="LiteralStringDouble"/></rule>
    </state>

    <state name="backtick">
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern="[^`\\$@]+|[\\$@]"><token type="LiteralStringBacktick"/></rule>
    </state>

    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\\[\\']"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'\\]+|\\"><token type="LiteralStringSingle"/></rule>
    </state>

    <state name="quote-text">
      <rule><include state="interpolated"/></rule>
      <rule pattern="[^\\$@]+|[\\$@]"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-text">
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^\\$@]+|\\[\s\S]?|[$@]"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="regex-slash">
      <rule pattern="/"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^/\\$@]+|\\[\s\S]?|[$@]"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="quote-paren">
      <rule pattern="\("><token type="LiteralStringOther"/><push/></rule>
      <rule pattern="\)"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^\(\)\\$@]+|\\[\s\S]?|[$@]"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-paren">
      <rule pattern="\("><token type="LiteralStringRegex"/><push/></rule>
      <rule pattern="\)"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^\(\)\\$@]+|\\[\s\S]?|[$@]"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="quote-bracket">
      <rule pattern="\["><token type="LiteralStringOther"/><push/></rule>
      <rule pattern="\]"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^\[\]\\$@]+|\\[\s\S]?|[$@]"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-bracket">
      <rule pattern="\["><token type="LiteralStringRegex"/><push/></rule>
      <rule pattern="\]"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^\[\]\\$@]+|\\[\s\S]?|[$@]"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="quote-brace">
      <rule pattern="\{"><token type="LiteralStringOther"/><push/></rule>
      <rule pattern="\}"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^\{\}\\$@]+|\\[\s\S]?|[$@]"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-brace">
      <rule pattern="\{"><token type="LiteralStringRegex"/><push/></rule>
      <rule pattern="\}"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^\{\}\\$@]+|\\[\s\S]?|[$@]"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="quote-angle">
      <rule pattern="&lt;"><token type="LiteralStringOther"/><push/></rule>
      <rule pattern=">"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^&lt;>\\$@]+|\\[\s\S]?|[$@]"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-angle">
      <rule pattern="&lt;"><token type="LiteralStringRegex"/><push/></rule>
      <rule pattern=">"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^&lt;>\\$@]+|\\[\s\S]?|[$@]"><token type="LiteralStringRegex"/></rule>
    </state>
  </rules>
</lexer>
