<!-- tcsh(1). -->
<lexer>
  <config>
    <name>Tcsh</name>
    <alias>tcsh</alias>
    <alias>csh</alias>
    <filename>*.tcsh</filename>
    <filename>*.csh</filename>
    <mime_type>application/x-csh</mime_type>
    <linguist>Tcsh</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="command"/></rule>
    </state>
    <state name="command">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?:if|while|switch)(?![^\s;&amp;|&lt;>()])"><token type="Keyword"/><push state="condition"/></rule>
      <rule pattern="(foreach)([ \t]+)(\w+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(goto|onintr)([ \t]+)(\w+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(repeat)([ \t]+)([0-9]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralNumberInteger"/></bygroups></rule>
      <rule pattern="default:|(?:then|else|endif|end|endsw|breaksw|break|continue|default)(?![^\s;&amp;|&lt;>()])"><token type="Keyword"/></rule>
      <rule pattern="(?:case|goto|repeat|foreach|onintr)(?![^\s;&amp;|&lt;>()])"><token type="Keyword"/><push state="arguments"/></rule>
      <rule pattern="[\w.-]+:(?!\S)"><token type="NameLabel"/></rule>
      <rule pattern="(setenv|unsetenv|unset)([ \t]+)(\w+)"><bygroups><token type="NameBuiltin"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="arguments"/></rule>
      <rule pattern="set(?![^\s;&amp;|&lt;>()])"><token type="NameBuiltin"/><push state="assignments"/></rule>
      <rule pattern="(@)([ \t]*)(\w*)"><bygroups><token type="NameBuiltin"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="arithmetic"/></rule>
      <rule pattern="(?x:
        :|alias|alloc|bg|bindkey|builtins|bye|cd|chdir|complete|dirs|echo|echotc|eval|exec|exit|fg|filetest|glob
        |hashstat|history|hup|jobs|kill|limit|log|login|logout|ls-F|newgrp|nice|nohup|notify|popd|printenv|pushd|rehash
        |sched|setenv|settc|setty|shift|source|stop|suspend|telltc|termname|time|umask|unalias|uncomplete|unhash|unlimit
        |unset|unsetenv|wait|watchlog|where|which)(?![^\s;&amp;|&lt;>()])"><token type="NameBuiltin"/><push state="arguments"/></rule>
      <rule pattern="&amp;&amp;|\|\|"><token type="Operator"/></rule>
      <rule pattern="[;&amp;|()]"><token type="Punctuation"/></rule>
      <rule pattern="[^\s;&amp;|&lt;>()$&quot;'`\\#!]+"><token type="Text"/><push state="arguments"/></rule>
      <rule><push state="arguments"/></rule>
    </state>
    <state name="condition">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="expression"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="operand"/></rule>
    </state>
    <state name="arithmetic">
      <rule pattern="[\n;]"><token type="Text"/><pop depth="1"/></rule>
      <rule pattern="\)"><token type="Punctuation"/></rule>
      <rule><include state="operand"/></rule>
    </state>
    <state name="operand">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="expression"/></rule>
      <rule pattern="-[A-Za-z]+(?!\S)"><token type="Operator"/></rule>
      <rule pattern="[0-9]+(?![\w.])"><token type="LiteralNumberInteger"/></rule>
      <rule><include state="quoting"/></rule>
      <rule pattern="[\w.][\w./-]*|/[\w./-]+"><token type="Text"/></rule>
      <rule pattern="[-+*/%&lt;>=!~&amp;|^]+"><token type="Operator"/></rule>
      <rule pattern="\S"><token type="Text"/></rule>
    </state>
    <state name="assignments">
      <rule pattern="(?&lt;!\S)(\w+)(?:(\[)([^\]\n]*)(\]))?([ \t]*)(=)"><bygroups><token type="NameVariable"/><token type="Punctuation"/><usingself state="arithmetic"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="Operator"/></bygroups></rule>
      <rule><include state="arguments"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="&amp;&amp;|\|\|"><token type="Operator"/><pop depth="1"/></rule>
      <rule pattern="\|&amp;?|[;&amp;)]"><token type="Punctuation"/><pop depth="1"/></rule>
      <!-- The closing line repeats the word exactly, quotes and all; scripts written for other csh versions leave them off. -->
      <rule pattern="(&lt;&lt;)([ \t]*)(['&quot;\\])([^\s'&quot;;&amp;|&lt;>]+)(['&quot;]?)(.*\n)([\s\S]*?)(^\3?\4\5?$|\z)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="rest-of-line"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(&lt;&lt;)([ \t]*)([^\s'&quot;\\;&amp;|&lt;>()]+)(?![^\s;&amp;|&lt;>()])(.*\n)([\s\S]*?)(^\3$|\z)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><usingself state="rest-of-line"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups><pop depth="1"/></rule>
      <rule><include state="argument"/></rule>
    </state>
    <state name="rest-of-line">
      <rule><include state="argument"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="[;&amp;|)]+"><token type="Punctuation"/><push state="command"/></rule>
    </state>
    <state name="argument">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern=">>?&amp;?!?|&lt;&lt;?"><token type="Operator"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="(?&lt;!\S)--?[A-Za-z][\w-]*(?![^\s;&amp;|&lt;>()])"><token type="NameAttribute"/></rule>
      <rule pattern="(?&lt;![^\s=(])-?[0-9]+(?![^\s;&amp;|&lt;>()])"><token type="LiteralNumberInteger"/></rule>
      <rule><include state="quoting"/></rule>
      <rule pattern="[^\s;&amp;|&lt;>()$&quot;'`\\#!]+|[$!]"><token type="Text"/></rule>
    </state>
    <state name="list">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="argument"/></rule>
      <rule pattern="[;&amp;|]"><token type="Punctuation"/></rule>
    </state>
    <!-- In a script an unquoted # starts a comment even inside a word. -->
    <state name="quoting">
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='\$(?:\{[#?%]?\w+(?:\[[^\]\n]*\])?(?::[ga]{0,2}(?:[htreulqxQ&amp;]|s/[^/\n]*/[^/\n]*/))*\}|[#?%]?\w+(?:\[[^\]\n"]*\])?(?::[ga]{0,2}(?:[htreulqxQ&amp;]|s/[^/\n]*/[^/\n]*/))*|[*$!&lt;#?](?::[ga]{0,2}(?:[htreulqxQ&amp;]|s/[^/\n]*/[^/\n]*/))*)'><token type="NameVariable"/></rule>
      <rule><include state="history"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="(`)((?:[^`\\\n]|\\\n?)*)(`?)"><bygroups><token type="LiteralStringBacktick"/><usingself state="command"/><token type="LiteralStringBacktick"/></bygroups></rule>
    </state>
    <state name="history">
      <rule pattern="\\?!(?:[!*$^]|:[0-9*$^-]+|-?[0-9]+)(?::[ga]{0,2}(?:[htreulqxQ&amp;]|s/[^/\n]*/[^/\n]*/))*"><token type="LiteralStringInterpol"/></rule>
    </state>
    <!-- A backslash does not protect a quote, and a string ends with its line unless the newline is escaped. -->
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="history"/></rule>
      <rule pattern="\\[\n!]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'\\\n]+|\\"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="history"/></rule>
      <rule pattern="\\[\n!]"><token type="LiteralStringEscape"/></rule>
      <rule pattern='\$(?:\{[#?%]?\w+(?:\[[^\]\n]*\])?(?::[ga]{0,2}(?:[htreulqxQ&amp;]|s/[^/\n]*/[^/\n]*/))*\}|[#?%]?\w+(?:\[[^\]\n"]*\])?(?::[ga]{0,2}(?:[htreulqxQ&amp;]|s/[^/\n]*/[^/\n]*/))*|[*$!&lt;#?](?::[ga]{0,2}(?:[htreulqxQ&amp;]|s/[^/\n]*/[^/\n]*/))*)'><token type="LiteralStringInterpol"/></rule>
      <rule pattern="`[^`\n]*`"><token type="LiteralStringBacktick"/></rule>
      <rule pattern='[^"\\\n$`]+|[\\$`]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="heredoc">
      <rule pattern="\\[$`\\]"><token type="LiteralStringEscape"/></rule>
      <rule pattern='\$(?:\{[#?%]?\w+(?:\[[^\]\n]*\])?(?::[ga]{0,2}(?:[htreulqxQ&amp;]|s/[^/\n]*/[^/\n]*/))*\}|[#?%]?\w+(?:\[[^\]\n"]*\])?(?::[ga]{0,2}(?:[htreulqxQ&amp;]|s/[^/\n]*/[^/\n]*/))*|[*$!&lt;#?](?::[ga]{0,2}(?:[htreulqxQ&amp;]|s/[^/\n]*/[^/\n]*/))*)'><token type="LiteralStringInterpol"/></rule>
      <rule pattern="`[^`\n]*`"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="[^\\$`]+|[\\$`]"><token type="LiteralStringHeredoc"/></rule>
    </state>
  </rules>
</lexer>
