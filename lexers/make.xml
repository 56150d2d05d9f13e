<!-- The GNU Make manual, with the directives of BSD make and NMAKE. Recipes use the states of bash.xml. -->
<lexer>
  <config>
    <name>Makefile</name>
    <alias>make</alias>
    <alias>makefile</alias>
    <alias>mf</alias>
    <alias>bsdmake</alias>
    <filename>*.mak</filename>
    <filename>*.mk</filename>
    <filename>Makefile</filename>
    <filename>makefile</filename>
    <filename>Makefile.*</filename>
    <filename>GNUmakefile</filename>
    <filename>BSDmakefile</filename>
    <mime_type>text/x-makefile</mime_type>
    <linguist>Makefile</linguist>
    <extends replace="root expansion heredoc">bash</extends>
  </config>
  <rules>
    <!-- Before the first rule, and after an assignment, a line that starts with a tab is an ordinary line. -->
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?=(?:(?:export|override|private)[ \t]+)*(?:[^\s:=#$]|\$(?:\((?:[^()\n]|\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\))*\)|\{(?:[^{}\n]|\{[^{}\n]*\})*\}|[^({\n]))+?[ \t]*(?::{1,3}=|[+?!]?=))"><push state="assignment"/></rule>
      <rule><include state="conditional"/></rule>
      <rule pattern="((?:(?:export|override|private)[ \t]+)*define)([ \t]+)([^\s:=+?!#]+)([ \t]*)(:{1,3}=|[+?!]?=)?(?:([ \t]*)(#.*))?"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><usingself state="variable-name"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups><push state="define"/></rule>
      <rule pattern="(?:[-s]?include|-?load)(?![^ \t])"><token type="KeywordNamespace"/><push state="text"/></rule>
      <rule pattern="(?:export|unexport|override|private|undefine)(?!\S)"><token type="Keyword"/><push state="names"/></rule>
      <rule pattern="(?:vpath|endef)(?!\S)"><token type="Keyword"/><push state="text"/></rule>
      <rule pattern="(?=(?:[^:=#$\\\n]|\\[\s\S]|\$(?:\((?:[^()\n]|(?&lt;=\\)\n|\((?:[^()\n]|(?&lt;=\\)\n|\((?:[^()\n]|(?&lt;=\\)\n|\([^()\n]*\))*\))*\))*\)|\{(?:[^{}\n]|\{[^{}\n]*\})*\}|[^({\n]))*:)"><push state="recipes" state="targets"/></rule>
      <rule><push state="text"/></rule>
    </state>
    <!-- Lines that may stand between the recipe lines of one rule: GNU, BSD and NMAKE conditionals, and comments. -->
    <state name="conditional">
      <rule><include state="comment"/></rule>
      <rule pattern="(?:else[ \t]+)?ifn?def(?!\S)"><token type="Keyword"/><push state="names"/></rule>
      <rule pattern="(?:else[ \t]+)?ifn?eq(?![^\s(&quot;'])"><token type="Keyword"/><push state="test"/></rule>
      <rule pattern="(?:else|endif)(?![^\s#])"><token type="Keyword"/><push state="text"/></rule>
      <rule pattern='^\.[ \t]*(?x:
        if|ifn?def|ifn?make|elif|elifn?def|elifn?make|else|endif|for|endfor|break|undef|[-sd]?include
        |export(?:-env|-literal)?|unexport(?:-env)?|error|warning|info)(?![^\s(!&lt;"#])'><token type="CommentPreproc"/><push state="test"/></rule>
      <rule pattern="^![ \t]*(?i:if|ifn?def|else|elseif|elseifn?def|endif|include|message|error|undef|cmdswitches)\b"><token type="CommentPreproc"/><push state="test"/></rule>
      <!-- Automake's form. -->
      <rule pattern="^if(?=[ \t]+!?\w+[ \t]*$)"><token type="Keyword"/><push state="names"/></rule>
    </state>
    <state name="comment">
      <rule pattern="#(?:[^\\\n]|\\[\s\S]?)*"><token type="CommentSingle"/></rule>
    </state>
    <state name="line-end">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\[\n#]"><token type="LiteralStringEscape"/></rule>
      <rule><include state="comment"/></rule>
    </state>
    <state name="test">
      <rule><include state="line-end"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern="(?:defined|make|empty|exists|target|commands)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?&lt;!\S)in(?!\S)"><token type="Keyword"/></rule>
      <rule pattern="&quot;[^&quot;$\n]*&quot;|'[^'$\n]*'"><token type="LiteralString"/></rule>
      <rule pattern="[=!&lt;>]=|&amp;&amp;|\|\||[!&lt;>]"><token type="Operator"/></rule>
      <rule pattern="[(),]"><token type="Punctuation"/></rule>
      <rule pattern="[^\s#\\$(),=!&lt;>&amp;|&quot;']+|\S"><token type="Text"/></rule>
    </state>
    <state name="names">
      <rule><include state="line-end"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern="[^\s#\\$]+|\S"><token type="NameVariable"/></rule>
    </state>
    <state name="assignment">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="((?:export|override|private))([ \t]+)(?=[^\s:=+?!])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="!="><token type="Operator"/><mutators><pop depth="1"/><push state="shell-value"/></mutators></rule>
      <rule pattern=":{1,3}=|[+?!]?="><token type="Operator"/><mutators><pop depth="1"/><push state="text"/></mutators></rule>
      <rule><include state="reference"/></rule>
      <rule pattern="[^\s:=$+?!]+|\S"><token type="NameVariable"/></rule>
    </state>
    <state name="variable-name">
      <rule><include state="reference"/></rule>
      <rule pattern="[^$]+|\$"><token type="NameVariable"/></rule>
    </state>
    <state name="shell-value">
      <rule pattern="(?:[^\\\n#]|\\[\s\S]?)+"><usingself state="script"/></rule>
      <rule><mutators><pop depth="1"/><push state="text"/></mutators></rule>
    </state>
    <!-- Quotes mean nothing to make: a # between them still starts a comment. -->
    <state name="text">
      <rule><include state="line-end"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern="&quot;(?:[^&quot;\\\n#]|\\.)*&quot;|'(?:[^'\\\n#]|\\.)*'"><usingself state="quoted-text"/></rule>
      <rule pattern="(?&lt;![^\s=])[0-9]+(?!\S)"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[^\s#\\$&quot;']+|\\.|\S"><token type="Text"/></rule>
    </state>
    <state name="quoted-text">
      <rule><include state="reference"/></rule>
      <rule pattern="[^$]+|\$"><token type="LiteralString"/></rule>
    </state>
    <state name="define">
      <rule pattern="^([ \t]*)(endef)(?![^\s#])"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups><pop depth="1"/></rule>
      <rule pattern="^([ ]*)(define)([ \t]+)(\S+)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><usingself state="variable-name"/></bygroups><push state="define"/></rule>
      <rule pattern="^([ \t]*)(#.*)"><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="^([ ]*)((?:ifn?eq|ifn?def|else|endif))(?![^\s(])"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern="&quot;(?:[^&quot;\\\n]|\\.)*&quot;|(?&lt;!\w)'[^'\n]*'"><usingself state="quoted-text"/></rule>
      <rule pattern="[^\s\\$&quot;']+|\\.|\S"><token type="Text"/></rule>
    </state>
    <state name="targets">
      <rule pattern="(&amp;?::?)([ \t]*)(?=(?:(?:export|override|private)[ \t]+)*(?:[^\s:=#$]|\$(?:\((?:[^()\n]|\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\))*\)|\{(?:[^{}\n]|\{[^{}\n]*\})*\}|[^({\n]))+?[ \t]*(?::{1,3}=|[+?!]?=))"><bygroups><token type="Operator"/><token type="TextWhitespace"/></bygroups><mutators><pop depth="1"/><push state="assignment"/></mutators></rule>
      <rule pattern="&amp;?::?"><token type="Operator"/><mutators><pop depth="1"/><push state="prerequisites"/></mutators></rule>
      <rule><include state="line-end"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern="\.(?x:
        PHONY|SUFFIXES|DEFAULT|PRECIOUS|INTERMEDIATE|NOTINTERMEDIATE|SECONDARY|SECONDEXPANSION|DELETE_ON_ERROR|IGNORE
        |LOW_RESOLUTION_TIME|SILENT|EXPORT_ALL_VARIABLES|NOTPARALLEL|ONESHELL|POSIX|WAIT|BEGIN|END|MAIN|ORDER|PATH|INTERRUPT)(?![^\s:])"><token type="NameBuiltin"/></rule>
      <rule pattern="[^\s:#\\$&amp;]+|\\.|\S"><token type="NameFunction"/></rule>
    </state>
    <state name="prerequisites">
      <rule pattern="(;)([ \t]*)([@+-]*)((?:[^\\\n]|\\[\s\S]?)*)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="Operator"/><usingself state="script"/></bygroups></rule>
      <rule pattern="[|:]"><token type="Operator"/></rule>
      <rule><include state="line-end"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern="[^\s;|:#\\$]+|\\.|\S"><token type="Text"/></rule>
    </state>
    <!-- Each logical line goes to a shell of its own, so an open quote ends with it. -->
    <state name="recipes">
      <rule pattern="^(\t[ \t]*)([@+-]*)((?:[^\\\n]|\\[\s\S]?)*)"><bygroups><token type="TextWhitespace"/><token type="Operator"/><usingself state="script"/></bygroups></rule>
      <!-- The usual choice for .RECIPEPREFIX. -->
      <rule pattern="^(>)([ \t]*)([@+-]*)((?:[^\\\n]|\\[\s\S]?)*)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="Operator"/><usingself state="script"/></bygroups></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <!-- Copied text often has spaces for the tab. -->
      <rule pattern="^([ ]+)(?=(?:ifn?eq|ifn?def|else|endif|include|define|export|override)\b|#|\$\(|[\w.-]+[ \t]*[:+?]?=|[^\s:]+:(?!\S))"><token type="TextWhitespace"/></rule>
      <rule pattern="^([ ]+)([@+-]*)((?:[^\\\n]|\\[\s\S]?)*)"><bygroups><token type="TextWhitespace"/><token type="Operator"/><usingself state="script"/></bygroups></rule>
      <rule><include state="conditional"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="script"/>
    <state name="heredoc"/>
    <state name="command">
      <!-- A reference in front of a command often stands for @ or for nothing. -->
      <rule pattern="(?=\$[^$])"><push state="arguments"/></rule>
    </state>
    <!-- In a recipe make reads a single $ first, even in single quotes, and hands $$ to the shell as $. -->
    <state name="host">
      <rule><include state="make-reference"/></rule>
    </state>
    <state name="single">
      <rule pattern="\$\$"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="quoting">
      <rule pattern="\$\$'"><token type="LiteralStringSingle"/><push state="ansi-c"/></rule>
    </state>
    <state name="expansion">
      <rule pattern="\$\$\(\("><token type="Keyword"/><push state="arithmetic-expansion"/></rule>
      <rule pattern="\$\$\("><token type="Keyword"/><push state="substitution"/></rule>
      <rule pattern="\$\$\{"><token type="LiteralStringInterpol"/><push state="parameter"/></rule>
      <rule pattern="\$\$(?:[A-Za-z_]\w*|[0-9@*#?!-]|\$\$)"><token type="NameVariable"/></rule>
      <rule pattern="\$\$"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="reference">
      <rule pattern="\$\$"><token type="LiteralStringEscape"/></rule>
      <rule><include state="make-reference"/></rule>
    </state>
    <state name="make-reference">
      <rule pattern="\$(?:[@%&lt;?^+|*]|\([@%&lt;?^+|*][DF]?\)|\{[@%&lt;?^+|*][DF]?\})"><token type="NameVariableMagic"/></rule>
      <rule pattern="\$(?:\([\w.-]+\)|\{[\w.-]+\}|\w)"><token type="NameVariable"/></rule>
      <rule pattern="(\$\()((?x:
        abspath|addprefix|addsuffix|and|basename|call|dir|error|eval|file|filter|filter-out|findstring|firstword|flavor
        |foreach|guile|if|info|intcmp|join|lastword|let|notdir|or|origin|patsubst|realpath|shell|sort|strip|subst|suffix
        |value|warning|wildcard|word|wordlist|words))(?=[ \t]|\\\n)"><bygroups><token type="Keyword"/><token type="NameBuiltin"/></bygroups><push state="paren-arguments"/></rule>
      <rule pattern="(\$\{)((?x:
        abspath|addprefix|addsuffix|and|basename|call|dir|error|eval|file|filter|filter-out|findstring|firstword|flavor
        |foreach|guile|if|info|intcmp|join|lastword|let|notdir|or|origin|patsubst|realpath|shell|sort|strip|subst|suffix
        |value|warning|wildcard|word|wordlist|words))(?=[ \t]|\\\n)"><bygroups><token type="Keyword"/><token type="NameBuiltin"/></bygroups><push state="brace-arguments"/></rule>
      <rule pattern="\$\("><token type="NameVariable"/><push state="paren-name"/></rule>
      <rule pattern="\$\{"><token type="NameVariable"/><push state="brace-name"/></rule>
    </state>
    <state name="paren-name">
      <rule pattern="\)"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="NameVariable"/><push state="paren-name"/></rule>
      <rule><include state="name-part"/></rule>
      <rule pattern="[{}]"><token type="NameVariable"/></rule>
    </state>
    <state name="brace-name">
      <rule pattern="\}"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="NameVariable"/><push state="brace-name"/></rule>
      <rule><include state="name-part"/></rule>
      <rule pattern="[()]"><token type="NameVariable"/></rule>
    </state>
    <state name="name-part">
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern="[:=]"><token type="Operator"/></rule>
      <rule pattern="[^(){}$:=\\\n]+|[$\\]"><token type="NameVariable"/></rule>
    </state>
    <!-- Only brackets of the call's own kind nest, and # is no comment here. -->
    <state name="paren-arguments">
      <rule pattern="\)"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Text"/><push state="paren-text"/></rule>
      <rule><include state="argument-part"/></rule>
      <rule pattern="[{}]"><token type="Text"/></rule>
    </state>
    <state name="paren-text">
      <rule pattern="\)"><token type="Text"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Text"/><push state="paren-text"/></rule>
      <rule><include state="argument-part"/></rule>
      <rule pattern="[{}]"><token type="Text"/></rule>
    </state>
    <state name="brace-arguments">
      <rule pattern="\}"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Text"/><push state="brace-text"/></rule>
      <rule><include state="argument-part"/></rule>
      <rule pattern="[()]"><token type="Text"/></rule>
    </state>
    <state name="brace-text">
      <rule pattern="\}"><token type="Text"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Text"/><push state="brace-text"/></rule>
      <rule><include state="argument-part"/></rule>
      <rule pattern="[()]"><token type="Text"/></rule>
    </state>
    <state name="argument-part">
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="&quot;(?:[^&quot;(){}\n]|\$\([\w.-]+\)|\$\{[\w.-]+\})*&quot;|(?&lt;!\w)'(?:[^'(){}\n]|\$\([\w.-]+\)|\$\{[\w.-]+\})*'"><usingself state="quoted-text"/></rule>
      <rule pattern="[^\s(){}$,\\&quot;']+|[$\\&quot;']"><token type="Text"/></rule>
    </state>
  </rules>
</lexer>
