<!-- The POSIX shell command language and the Bash Reference Manual, with the commonest forms of ksh and zsh. -->
<lexer>
  <config>
    <name>Bash</name>
    <alias>bash</alias>
    <alias>sh</alias>
    <alias>ksh</alias>
    <alias>zsh</alias>
    <alias>shell</alias>
    <alias>openrc</alias>
    <filename>*.sh</filename>
    <filename>*.ksh</filename>
    <filename>*.bash</filename>
    <filename>*.ebuild</filename>
    <filename>*.eclass</filename>
    <filename>*.exheres-0</filename>
    <filename>*.exlib</filename>
    <filename>*.zsh</filename>
    <filename>*.zshrc</filename>
    <filename>.bashrc</filename>
    <filename>bashrc</filename>
    <filename>.bash_*</filename>
    <filename>bash_*</filename>
    <filename>zshrc</filename>
    <filename>.zshrc</filename>
    <filename>.kshrc</filename>
    <filename>kshrc</filename>
    <filename>APKBUILD</filename>
    <filename>PKGBUILD</filename>
    <mime_type>application/x-sh</mime_type>
    <mime_type>application/x-shellscript</mime_type>
    <mime_type>text/x-shellscript</mime_type>
    <linguist>Shell</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="script"/></rule>
    </state>
    <!-- A run of commands that no closer can leave. -->
    <state name="script">
      <rule><include state="command"/></rule>
      <rule pattern="\)"><token type="Punctuation"/></rule>
    </state>
    <!-- Empty here. A language that embeds the shell puts its own syntax in this state; runs of text stop at $, {, \ and line ends for it. -->
    <state name="host"/>
    <!-- Where a command may start: the only place where reserved words are reserved. -->
    <state name="command">
      <rule pattern="[ \t]+|\n"><token type="TextWhitespace"/></rule>
      <rule><include state="line-join"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="case(?![^\s;&amp;|&lt;>()])"><token type="Keyword"/><push state="case-subject"/></rule>
      <rule pattern="(for|select|foreach)([ \t]+)([A-Za-z_][A-Za-z0-9_]*)(\s+)(in)(?![^\s;&amp;|&lt;>()])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(for|select|foreach)([ \t]+)([A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(function)([ \t]+)([^\s;&amp;|&lt;>()$&quot;'`\\{}]+)(?:([ \t]*)(\([ \t]*\)))?"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(coproc)([ \t]+)([A-Za-z_][A-Za-z0-9_]*)(?=[ \t]+[{(])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(time)([ \t]+)(-p)(?![^\s;&amp;|&lt;>()])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="(?:if|then|elif|else|fi|for|select|while|until|do|done|esac|function|time|coproc)(?![^\s;&amp;|&lt;>()])"><token type="Keyword"/></rule>
      <rule pattern="!(?![^\s;&amp;|&lt;>()])"><token type="Operator"/></rule>
      <rule pattern="\[\[(?![^\s;&amp;|&lt;>()])"><token type="Keyword"/><push state="condition"/></rule>
      <rule pattern="\(\("><token type="Punctuation"/><push state="arithmetic-command"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="subshell"/></rule>
      <rule pattern="\{(?![^\s;&amp;|&lt;>()])|\}"><token type="Punctuation"/></rule>
      <rule pattern="([A-Za-z_][A-Za-z0-9_]*)(\+?=)"><bygroups><token type="NameVariable"/><token type="Operator"/></bygroups><push state="value"/></rule>
      <rule pattern="([A-Za-z_][A-Za-z0-9_]*)(\[)((?:[^\[\]\n]|\[[^\[\]\n]*\])*)(\])(\+?=)"><bygroups><token type="NameVariable"/><token type="Punctuation"/><usingself state="index"/><token type="Punctuation"/><token type="Operator"/></bygroups><push state="value"/></rule>
      <rule pattern="([^\s;&amp;|&lt;>()$&quot;'`\\{}=]+)([ \t]*)(\([ \t]*\))"><bygroups><token type="NameFunction"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?:break|continue|return)(?![^\s;&amp;|&lt;>()])"><token type="Keyword"/><push state="arguments"/></rule>
      <rule pattern="(?:alias|declare|export|local|readonly|typeset|unset|read|mapfile|readarray|let)(?![^\s;&amp;|&lt;>()])"><token type="NameBuiltin"/><push state="declaration"/></rule>
      <rule pattern="(?x:
        \.|:|\[|bg|bind|builtin|caller|cd|command|compgen|complete|compopt|dirs|disown|echo|enable|eval|exec|exit|false
        |fc|fg|getopts|hash|help|history|jobs|kill|logout|popd|printf|pushd|pwd|set|shift|shopt|source|suspend|test
        |times|trap|true|type|ulimit|umask|unalias|wait|autoload|bindkey|compdef|emulate|print|setopt|unfunction|unsetopt
        |whence|zle|zmodload|zparseopts|zstyle)(?![^\s;&amp;|&lt;>()])"><token type="NameBuiltin"/><push state="arguments"/></rule>
      <rule pattern="&amp;&amp;|\|\|"><token type="Operator"/></rule>
      <!-- A redirection may come before the command's name. -->
      <rule><include state="heredoc"/></rule>
      <rule pattern="[^\s;&amp;|&lt;>()$&quot;'`\\{}]+(?![&lt;>])"><token type="Text"/><push state="arguments"/></rule>
      <rule pattern="(?=&amp;>)"><push state="arguments"/></rule>
      <rule pattern=";;&amp;?|;[&amp;|]?|\|&amp;?|&amp;"><token type="Punctuation"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?=[^)])"><push state="arguments"/></rule>
    </state>
    <!-- After the command's name, up to the next control operator. -->
    <state name="arguments">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="&amp;&amp;|\|\|"><token type="Operator"/><pop depth="1"/></rule>
      <rule pattern=";(?![;&amp;|])|\|&amp;?|&amp;(?!>)"><token type="Punctuation"/><pop depth="1"/></rule>
      <!-- In zsh a group may close without a semicolon. -->
      <rule pattern="(?&lt;=[ \t])(?=\}(?![^\s;&amp;|)]))"><pop depth="1"/></rule>
      <rule pattern="(?=[;)])"><pop depth="1"/></rule>
      <rule><include state="heredoc"/></rule>
      <rule><include state="argument"/></rule>
    </state>
    <state name="argument">
      <rule pattern="([ \t]+)(#.*)"><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups></rule>
      <!-- A joined line continues the word before it. -->
      <rule pattern="(?&lt;=\S\\\n)#"><token type="Text"/></rule>
      <rule pattern="^#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[&lt;>]\("><token type="Keyword"/><push state="substitution"/></rule>
      <rule pattern="(?:[0-9]+|\{[A-Za-z_][A-Za-z0-9_]*\})?(?:[&lt;>]&amp;(?:[0-9]+-?|-)?|&lt;&lt;&lt;|&lt;&lt;-?|&lt;>|>>|>\||[&lt;>])|&amp;>>?"><token type="Operator"/></rule>
      <rule pattern="(?&lt;!\S)(--?[A-Za-z0-9][\w-]*)(=)"><bygroups><token type="NameAttribute"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;!\S)--?[A-Za-z][\w-]*(?![^\s;&amp;|&lt;>()$&quot;'`])"><token type="NameAttribute"/></rule>
      <rule pattern="(?&lt;!\S)([A-Za-z_][A-Za-z0-9_]*)(\+?=)"><bygroups><token type="NameVariable"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;!\S)(?:==?|!=?)(?!\S)"><token type="Operator"/></rule>
      <rule pattern="(?&lt;!\S)\](?![^\s;&amp;|&lt;>()])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?&lt;![^\s=])-?[0-9]+(?![^\s;&amp;|&lt;>()])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="list"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <!-- The operands of declare, export, read and the like are names. -->
    <state name="declaration">
      <rule pattern="(?&lt;!\S)([A-Za-z_][\w.-]*)(\+?=)"><bygroups><token type="NameVariable"/><token type="Operator"/></bygroups><push state="value"/></rule>
      <rule pattern="(?&lt;!\S)([A-Za-z_][A-Za-z0-9_]*)(\[)([^\[\]\s]*)(\])(\+?=)"><bygroups><token type="NameVariable"/><token type="Punctuation"/><usingself state="index"/><token type="Punctuation"/><token type="Operator"/></bygroups><push state="value"/></rule>
      <rule pattern="(?&lt;!\S)[A-Za-z_][A-Za-z0-9_]*(?![^\s;&amp;|&lt;>()])"><token type="NameVariable"/></rule>
      <rule><include state="arguments"/></rule>
    </state>
    <!-- The one word after the = of an assignment. -->
    <state name="value">
      <rule pattern="\("><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="(?&lt;==)-?[0-9]+(?![^\s;&amp;|&lt;>()])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?=[\s;&amp;|&lt;>)])"><pop depth="1"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <!-- The elements of an array, or the alternatives of an extended pattern. -->
    <state name="list">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="(?&lt;![^\s(])(\[)([^\[\]\n]*)(\])(\+?=)"><bygroups><token type="Punctuation"/><usingself state="index"/><token type="Punctuation"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;=\()#[ \t].*"><token type="CommentSingle"/></rule>
      <rule pattern="(?&lt;=\()[0-9]+(?![^\s;&amp;|&lt;>()])"><token type="LiteralNumberInteger"/></rule>
      <rule><include state="argument"/></rule>
      <rule pattern="[|;&amp;]"><token type="Punctuation"/></rule>
    </state>
    <state name="word">
      <rule><include state="quoting"/></rule>
      <rule pattern="\{(?:-?[0-9]+\.\.-?[0-9]+|[A-Za-z]\.\.[A-Za-z])(?:\.\.-?[0-9]+)?\}"><token type="Literal"/></rule>
      <rule pattern="[^\s;&amp;|&lt;>()$&quot;'`\\{}]+|[${}]"><token type="Text"/></rule>
    </state>
    <state name="line-join">
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="quoting">
      <rule><include state="host"/></rule>
      <rule><include state="line-join"/></rule>
      <rule pattern="\$'"><token type="LiteralStringSingle"/><push state="ansi-c"/></rule>
      <rule pattern='\$?"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringEscape"/></rule>
      <rule><include state="expansion"/></rule>
      <rule><include state="backticks"/></rule>
    </state>
    <state name="backticks">
      <rule pattern="(`)((?:[^`\\]|\\[\s\S])*)(`)"><bygroups><token type="LiteralStringBacktick"/><usingself state="script"/><token type="LiteralStringBacktick"/></bygroups></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/></rule>
    </state>
    <state name="expansion">
      <rule pattern="\$\(\("><token type="Keyword"/><push state="arithmetic-expansion"/></rule>
      <rule pattern="\$\("><token type="Keyword"/><push state="substitution"/></rule>
      <rule pattern="\$\["><token type="Keyword"/><push state="old-arithmetic"/></rule>
      <rule pattern="\$\{(?:\||(?=\s))"><token type="Keyword"/><push state="brace-substitution"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="parameter"/></rule>
      <rule pattern="\$(?:\+?[A-Za-z_][A-Za-z0-9_]*|[0-9@*#?$!-])"><token type="NameVariable"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="host"/></rule>
      <rule pattern="[^'\\${\n]+|[\\${\n]"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="ansi-c">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="host"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|x[0-9A-Fa-f]{1,2}|u[0-9A-Fa-f]{1,4}|U[0-9A-Fa-f]{1,8}|c[^'\\]|[abeEfnrtv\\'&quot;?])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'\\${\n]+|[\\${\n]"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="host"/></rule>
      <rule pattern='\\[$`"\\\n]'><token type="LiteralStringEscape"/></rule>
      <rule><include state="expansion"/></rule>
      <rule><include state="backticks"/></rule>
      <rule pattern='[^"`\\${\n]+|[\\${\n]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="subshell">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="command"/></rule>
    </state>
    <state name="substitution">
      <rule pattern="\)"><token type="Keyword"/><pop depth="1"/></rule>
      <rule><include state="command"/></rule>
    </state>
    <!-- ${ command; } -->
    <state name="brace-substitution">
      <rule pattern="\}"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="\{(?![^\s;&amp;|&lt;>()])"><token type="Punctuation"/><push state="brace-group"/></rule>
      <rule><include state="script"/></rule>
    </state>
    <state name="brace-group">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{(?![^\s;&amp;|&lt;>()])"><token type="Punctuation"/><push state="brace-group"/></rule>
      <rule><include state="script"/></rule>
    </state>
    <!-- Just after ${. Flags in parentheses and the prefixes + = ~ ^ are zsh's. -->
    <state name="parameter">
      <rule pattern="\([^()\n]*\)"><token type="Operator"/></rule>
      <rule pattern="[#!+=~^](?=[\w@*#?$!=~^])"><token type="Operator"/></rule>
      <rule pattern="(?=\$[({])"><mutators><pop depth="1"/><push state="parameter-operator"/></mutators></rule>
      <rule pattern="[A-Za-z0-9_]+|[@*#?$!-]"><token type="NameVariable"/><mutators><pop depth="1"/><push state="parameter-operator"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="parameter-operator"/></mutators></rule>
    </state>
    <state name="parameter-operator">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="subscript"/></rule>
      <rule pattern=":?[-=?+]|##?|%%?|/[/#%]?|\^\^?|,,?|@[A-Za-z]?|[:*]"><token type="Operator"/><mutators><pop depth="1"/><push state="parameter-word"/></mutators></rule>
      <rule><include state="host"/></rule>
      <rule><include state="expansion"/></rule>
      <rule><mutators><pop depth="1"/><push state="parameter-word"/></mutators></rule>
    </state>
    <state name="parameter-word">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <!-- Within double quotes an apostrophe may stand alone here. -->
      <rule pattern="'(?:[^'\n}]*|[^'\s]*)'|(?&lt;!\w)'[^']*'(?=\})"><token type="LiteralStringSingle"/></rule>
      <rule pattern="[^}&quot;'`\\${\n]+|'"><token type="Text"/></rule>
      <rule><include state="quoting"/></rule>
      <rule pattern="[${\n]"><token type="Text"/></rule>
    </state>
    <state name="subscript">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=[}\n])"><pop depth="1"/></rule>
      <rule><include state="index"/></rule>
    </state>
    <state name="index">
      <rule><include state="arithmetic"/></rule>
      <rule pattern="[^\n]"><token type="Text"/></rule>
    </state>
    <state name="arithmetic-command">
      <rule pattern="\)\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <!-- A lone closer shows that these were two subshells. -->
      <rule pattern="\)"><token type="Punctuation"/><mutators><pop depth="1"/><push state="subshell"/></mutators></rule>
      <rule><include state="index"/></rule>
    </state>
    <state name="arithmetic-expansion">
      <rule pattern="\)\)"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="\)"><token type="Punctuation"/><mutators><pop depth="1"/><push state="substitution"/></mutators></rule>
      <rule><include state="index"/></rule>
    </state>
    <state name="old-arithmetic">
      <rule pattern="\]"><token type="Keyword"/><pop depth="1"/></rule>
      <rule><include state="index"/></rule>
    </state>
    <state name="arithmetic-group">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="index"/></rule>
    </state>
    <state name="arithmetic">
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]+#[0-9A-Za-z@_]*"><token type="LiteralNumber"/></rule>
      <rule pattern="[0-9]+\.[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[0-7]+\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*"><token type="NameVariable"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="arithmetic-group"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="subscript"/></rule>
      <rule><include state="quoting"/></rule>
      <rule pattern="[-+*/%&lt;>=!&amp;|^~?:@]+"><token type="Operator"/></rule>
      <rule pattern="[,;]"><token type="Punctuation"/></rule>
    </state>
    <!-- Inside [[ ]], where < and > compare. -->
    <state name="condition">
      <rule pattern="\]\](?![^\s;&amp;|&lt;>()])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;!\S)#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern="(=~)([ \t]+)"><bygroups><token type="Operator"/><token type="TextWhitespace"/></bygroups><push state="regex"/></rule>
      <rule pattern="(?&lt;![^\s(])(?:-(?:[A-Za-z]|eq|ne|[lg][te]|[no]t|ef)|==?|!=?)(?![^\s;&amp;|&lt;>()])|&amp;&amp;|\|\||[&lt;>]"><token type="Operator"/></rule>
      <rule pattern="(?&lt;!\S)-?[0-9]+(?![^\s;&amp;|&lt;>()])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[()|&amp;]"><token type="Punctuation"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <state name="regex">
      <rule pattern="(?=[\s)])"><pop depth="1"/></rule>
      <rule><include state="regex-part"/></rule>
    </state>
    <state name="regex-group">
      <rule pattern="\)"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="LiteralStringRegex"/></rule>
      <rule><include state="regex-part"/></rule>
    </state>
    <state name="regex-part">
      <rule pattern="\("><token type="LiteralStringRegex"/><push state="regex-group"/></rule>
      <rule><include state="quoting"/></rule>
      <rule pattern="[^\s()$&quot;'`\\]+|\$"><token type="LiteralStringRegex"/></rule>
    </state>
    <state name="case-subject">
      <rule pattern="(?&lt;!\S)in(?![^\s;&amp;|&lt;>()])"><token type="Keyword"/><mutators><pop depth="1"/><push state="case-pattern"/></mutators></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="(?=[;&amp;|)])"><pop depth="1"/></rule>
      <rule><include state="argument"/></rule>
    </state>
    <state name="case-pattern">
      <rule pattern="(?&lt;![^\s;&amp;])esac(?![^\s;&amp;|&lt;>)])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;![^\s;&amp;])#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern="\)"><token type="Punctuation"/><push state="case-body"/></rule>
      <rule pattern="(?&lt;=[?*+@!])\("><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="[(|;&amp;&lt;>]"><token type="Punctuation"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <state name="case-body">
      <rule pattern=";;&amp;?|;[&amp;|]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="esac(?![^\s;&amp;|&lt;>()])"><token type="Keyword"/><pop depth="2"/></rule>
      <rule><include state="script"/></rule>
    </state>
    <!-- A body starts on the line after its operator, so the rest of that line is matched too. Quoting the delimiter turns expansion off. -->
    <state name="heredoc">
      <rule pattern="(?&lt;!\S)[0-9]+(?=&lt;&lt;[^&lt;])"><token type="Operator"/></rule>
      <!-- Several on one line: the bodies follow in order, up to the last delimiter. -->
      <rule pattern="(&lt;&lt;-?)([ \t]*)(['&quot;\\]?)((?&lt;=['&quot;])[^'&quot;\n]+|\w[\w.-]*)(?![\w.-])(['&quot;]?)((?:[^\n#'&quot;(]|'[^'\n]*'|&quot;[^&quot;\n]*&quot;)*)(?&lt;!&lt;)(&lt;&lt;-?)([ \t]*)(['&quot;\\]?)((?&lt;=['&quot;])[^'&quot;\n]+|\w[\w.-]*)(['&quot;]?)(.*)(\n|\z)([\s\S]*?)(^\t*\4\n|\z)([\s\S]*?)(^\t*\10$|\z)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="line-rest"/><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="line-rest"/><token type="TextWhitespace"/><usingself state="literal-body"/><token type="LiteralStringDelimiter"/><usingself state="literal-body"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <!-- Within $( ) the closer may follow the delimiter. Such a line is text if the delimiter stands alone later, before any other operator. -->
      <rule pattern="(&lt;&lt;-)([ \t]*)([^\s;&amp;|&lt;>()&quot;'`\\]*)(['&quot;\\])((?&lt;=\\)|(?&lt;=')[^'\n]*|(?&lt;=&quot;)[^&quot;\n]*)(['&quot;]?)([^\s;&amp;|&lt;>()&quot;'`\\]*)(?![^\s;&amp;|&lt;>()])((?:[ \t]#.*|[ \t]'[^']*'|[ \t]&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;|'[^'\n]*'|&quot;[^&quot;\n\\]*&quot;|\\[\s\S]?|[^\\\n])*)(\n|\z)([\s\S]*?)(^\t*\3\5\7(?:$|(?=\))(?!(?:[^&lt;]|&lt;(?!&lt;))*?\n\t*\3\5\7$))|\z)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="line-rest"/><token type="TextWhitespace"/><usingself state="literal-body"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;-)([ \t]*)([^\s;&amp;|&lt;>()&quot;'`\\]+)(?![^\s;&amp;|&lt;>()])((?:[ \t]#.*|[ \t]'[^']*'|[ \t]&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;|'[^'\n]*'|&quot;[^&quot;\n\\]*&quot;|\\[\s\S]?|[^\\\n])*)(\n|\z)([\s\S]*?)(^(?&lt;![^\\]\\\n)\t*\3(?:$|(?=\))(?!(?:[^&lt;]|&lt;(?!&lt;))*?\n\t*\3$))|\z)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><usingself state="line-rest"/><token type="TextWhitespace"/><usingself state="expanded-body"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;)(?!-)([ \t]*)([^\s;&amp;|&lt;>()&quot;'`\\]*)(['&quot;\\])((?&lt;=\\)|(?&lt;=')[^'\n]*|(?&lt;=&quot;)[^&quot;\n]*)(['&quot;]?)([^\s;&amp;|&lt;>()&quot;'`\\]*)(?![^\s;&amp;|&lt;>()])((?:[ \t]#.*|[ \t]'[^']*'|[ \t]&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;|'[^'\n]*'|&quot;[^&quot;\n\\]*&quot;|\\[\s\S]?|[^\\\n])*)(\n|\z)([\s\S]*?)(^\3\5\7(?:$|(?=\))(?!(?:[^&lt;]|&lt;(?!&lt;))*?\n\3\5\7$))|\z)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="line-rest"/><token type="TextWhitespace"/><usingself state="literal-body"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;)(?!-)([ \t]*)([^\s;&amp;|&lt;>()&quot;'`\\]+)(?![^\s;&amp;|&lt;>()])((?:[ \t]#.*|[ \t]'[^']*'|[ \t]&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;|'[^'\n]*'|&quot;[^&quot;\n\\]*&quot;|\\[\s\S]?|[^\\\n])*)(\n|\z)([\s\S]*?)(^(?&lt;![^\\]\\\n)\3(?:$|(?=\))(?!(?:[^&lt;]|&lt;(?!&lt;))*?\n\3$))|\z)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><usingself state="line-rest"/><token type="TextWhitespace"/><usingself state="expanded-body"/><token type="LiteralStringDelimiter"/></bygroups></rule>
    </state>
    <state name="line-rest">
      <!-- The end of a quoted substitution that began before the operator. -->
      <rule pattern="(\))(&quot;)(?![^\s;&amp;|&lt;>)])"><bygroups><token type="Keyword"/><token type="LiteralStringDouble"/></bygroups></rule>
      <rule pattern="\)"><token type="Punctuation"/></rule>
      <rule pattern="&amp;&amp;|\|\|"><token type="Operator"/><push state="script"/></rule>
      <rule pattern=";+|\|&amp;?|&amp;(?!>)"><token type="Punctuation"/><push state="script"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><push state="script"/></rule>
      <rule><include state="argument"/></rule>
    </state>
    <state name="literal-body">
      <rule><include state="host"/></rule>
      <rule pattern="[^\\${\n]+|[\\${\n]"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="expanded-body">
      <rule><include state="host"/></rule>
      <rule pattern="\\[$`\\\n]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$(?:[A-Za-z_][A-Za-z0-9_]*|[0-9@*#?$!-]|\{[A-Za-z_][A-Za-z0-9_]*\})"><token type="LiteralStringInterpol"/></rule>
      <rule><include state="expansion"/></rule>
      <rule><include state="backticks"/></rule>
      <rule pattern="[^`\\${\n]+|[\\${\n]"><token type="LiteralStringHeredoc"/></rule>
    </state>
  </rules>
</lexer>
