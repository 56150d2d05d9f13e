<!-- The Dockerfile reference. Commands in shell form use the states of bash.xml. -->
<lexer>
  <config>
    <name>Docker</name>
    <alias>docker</alias>
    <alias>dockerfile</alias>
    <alias>containerfile</alias>
    <filename>Dockerfile</filename>
    <filename>Dockerfile.*</filename>
    <filename>*.Dockerfile</filename>
    <filename>*.docker</filename>
    <filename>Containerfile</filename>
    <filename>Containerfile.*</filename>
    <filename>*.Containerfile</filename>
    <mime_type>text/x-dockerfile-config</mime_type>
    <linguist>Dockerfile</linguist>
    <extends replace="root">bash</extends>
  </config>
  <rules>
    <!-- Parser directives count only at the very top. -->
    <state name="root">
      <rule pattern="#[ \t]*(?i:escape)[ \t]*=[ \t]*`[ \t]*\n?"><token type="CommentPreproc"/><push state="backtick-file"/></rule>
      <rule pattern="#[ \t]*(?i:syntax|escape|check)[ \t]*=.*\n?"><token type="CommentPreproc"/></rule>
      <rule><push state="instructions"/></rule>
    </state>
    <state name="instructions">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="(?i:FROM)(?![^\s\\])"><token type="Keyword"/><push state="from"/></rule>
      <rule pattern="(?i:RUN|CMD|ENTRYPOINT|SHELL)(?![^\s\\\[])"><token type="Keyword"/><push state="run"/></rule>
      <rule pattern="(?i:ENV|ARG|LABEL)(?![^\s\\])"><token type="Keyword"/><push state="first-name"/></rule>
      <rule pattern="(?i:COPY|ADD|VOLUME)(?![^\s\\\[])"><token type="Keyword"/><push state="paths"/></rule>
      <rule pattern="(?i:HEALTHCHECK)(?![^\s\\])"><token type="Keyword"/><push state="healthcheck"/></rule>
      <rule pattern="(?i:EXPOSE|MAINTAINER|STOPSIGNAL|USER|WORKDIR)(?![^\s\\])"><token type="Keyword"/><push state="setting"/></rule>
      <rule pattern="(?i:ONBUILD)(?![^\s\\])"><token type="Keyword"/></rule>
      <rule><include state="line-join"/></rule>
      <rule pattern="\S+"><token type="Text"/><push state="operands"/></rule>
    </state>
    <!-- Comment lines and blank lines inside a continued instruction are dropped before anything else reads it, even within quotes. -->
    <state name="line-join">
      <rule pattern="(\\)([ \t]*\n)((?:[ \t]*(?:#.*)?\n)*)"><bygroups><token type="LiteralStringEscape"/><token type="TextWhitespace"/><usingself state="dropped-lines"/></bygroups></rule>
    </state>
    <state name="dropped-lines">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="host">
      <rule><include state="line-join"/></rule>
    </state>
    <state name="script"/>
    <state name="gap">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule><include state="line-join"/></rule>
    </state>
    <state name="flag">
      <rule pattern='(--[\w-]+)(=)((?:[^\s\\"]|"[^"\n]*")*)'><bygroups><token type="NameAttribute"/><token type="Operator"/><usingself state="flag-value"/></bygroups></rule>
      <rule pattern="--[\w-]+"><token type="NameAttribute"/></rule>
    </state>
    <state name="flag-value">
      <rule><include state="variable"/></rule>
      <rule pattern='"[^"]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="[,=]"><token type="Punctuation"/></rule>
      <rule pattern='[^,="$]+|[$"]'><token type="Text"/></rule>
    </state>
    <state name="variable">
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="(\$\{)(\w+)(:?[-+?]|##?|%%?|//?)?((?:[^{}\n]|\{[^{}\n]*\})*)(\})"><bygroups><token type="LiteralStringInterpol"/><token type="NameVariable"/><token type="Operator"/><usingself state="flag-value"/><token type="LiteralStringInterpol"/></bygroups></rule>
    </state>
    <state name="from">
      <rule><include state="gap"/></rule>
      <rule><include state="flag"/></rule>
      <rule pattern="(?&lt;!\S)(?i:(AS))([ \t]+)([\w.-]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(?&lt;!\S)(?i:AS)(?!\S)"><token type="Keyword"/></rule>
      <rule><include state="string-operand"/></rule>
    </state>
    <state name="setting">
      <rule><include state="gap"/></rule>
      <rule><include state="string-operand"/></rule>
    </state>
    <state name="string-operand">
      <rule pattern="\$\w+|\$\{[^{}\n]*\}"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="[^\s\\$]+|[\\$]"><token type="LiteralString"/></rule>
    </state>
    <state name="healthcheck">
      <rule><include state="gap"/></rule>
      <rule><include state="flag"/></rule>
      <rule pattern="(?i:CMD)\b"><token type="Keyword"/><mutators><pop depth="1"/><push state="run"/></mutators></rule>
      <rule pattern="(?i:NONE)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="\S+"><token type="Text"/></rule>
    </state>
    <state name="run">
      <rule><include state="gap"/></rule>
      <rule><include state="flag"/></rule>
      <rule pattern='\[(?=(?:\s|\\\s|#.*\n)*["\]])'><token type="Punctuation"/><mutators><pop depth="1"/><push state="exec-form"/></mutators></rule>
      <!-- A here-document on its own is the script, unless its first line names another interpreter. -->
      <rule pattern="(&lt;&lt;-?)(['&quot;]?)([\w.-]+)(\2)([ \t]*\n)(?=#!(?!.*sh\b))([\s\S]*?)(^\t*\3$|\z)"><bygroups><token type="Operator"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="TextWhitespace"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;-?)(['&quot;]?)([\w.-]+)(\2)([ \t]+(?:/\S*/)?(?:ba)?sh\b.*\n|[ \t]*\n)([\s\S]*?)(^\t*\3$|\z)"><bygroups><token type="Operator"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="script"/><using lexer="bash"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule><include state="with-heredoc"/></rule>
      <rule pattern="(?:[^\\\n]|\\[ \t]*\n(?:[ \t]*(?:#.*)?\n)*|\\)+"><usingself state="script"/></rule>
    </state>
    <!-- The instruction runs on to the delimiter of its last here-document. -->
    <state name="with-heredoc">
      <rule pattern="(?:[^\\\n'&quot;]|\\[ \t]*\n|\\\S|'[^'\n]*'|&quot;[^&quot;\n]*&quot;|(?&lt;=&lt;)['&quot;][\w.-]+['&quot;])*(?&lt;!&lt;)&lt;&lt;-?['&quot;]?([A-Za-z_][\w.-]*)(?![\w.-])(?![^\n]*\)\))[\s\S]*?(?:^\t*\1$|\z)"><usingself state="script"/></rule>
    </state>
    <state name="exec-form">
      <rule pattern="\]"><token type="Punctuation"/><mutators><pop depth="1"/><push state="operands"/></mutators></rule>
      <rule><include state="gap"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="json-string"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern='[^\s\\",\]]+|\\'><token type="Text"/></rule>
    </state>
    <state name="json-string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="line-join"/></rule>
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="paths">
      <rule><include state="gap"/></rule>
      <rule><include state="flag"/></rule>
      <rule pattern='\[(?=(?:\s|\\\s|#.*\n)*["\]])'><token type="Punctuation"/><mutators><pop depth="1"/><push state="exec-form"/></mutators></rule>
      <rule><include state="with-heredoc"/></rule>
      <rule><mutators><pop depth="1"/><push state="operands"/></mutators></rule>
    </state>
    <!-- The older form, ENV NAME value, has no equals sign. -->
    <state name="first-name">
      <rule><include state="gap"/></rule>
      <rule pattern="[\w.-]+(?![^\s\\])"><token type="NameVariable"/><mutators><pop depth="1"/><push state="operands"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="operands"/></mutators></rule>
    </state>
    <state name="operands">
      <rule><include state="gap"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern="(?&lt;!\S)([\w./-]+)(=)"><bygroups><token type="NameVariable"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;=&quot;)="><token type="Operator"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="quoted-operand"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\[ \t]*\n|\\)*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?&lt;![^\s=])[0-9]+(?!\S)"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[^\s\\$&quot;']+|[$']"><token type="Text"/></rule>
    </state>
    <state name="quoted-operand">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="line-join"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern='\\["$\\]'><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\$\n]+|[\\$]'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <!-- With the backtick as escape character, as on Windows, a backslash is plain text and commands are not for a POSIX shell. -->
    <state name="backtick-file">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#[ \t]*(?i:syntax|check)[ \t]*=.*"><token type="CommentPreproc"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="(?i:ONBUILD)\b"><token type="Keyword"/></rule>
      <rule pattern="(?i:FROM)\b"><token type="Keyword"/><push state="from"/></rule>
      <rule pattern="(?i:(?x:
        ADD|ARG|CMD|COPY|ENTRYPOINT|ENV|EXPOSE|FROM|HEALTHCHECK|LABEL|MAINTAINER|ONBUILD|RUN|SHELL|STOPSIGNAL|USER|VOLUME
        |WORKDIR))\b"><token type="Keyword"/><push state="backtick-operands"/></rule>
      <rule pattern="\S+"><token type="Text"/><push state="backtick-operands"/></rule>
    </state>
    <state name="backtick-operands">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(`)([ \t]*\n)((?:[ \t]*(?:#.*)?\n)*)"><bygroups><token type="LiteralStringEscape"/><token type="TextWhitespace"/><usingself state="dropped-lines"/></bygroups></rule>
      <rule pattern="`.?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$env:\w+|%\w+%"><token type="NameVariable"/></rule>
      <rule><include state="flag"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern='"[^"\n]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'[^'\n]*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="[^\s`$%&quot;']+|[$%&quot;']"><token type="Text"/></rule>
    </state>
  </rules>
</lexer>
