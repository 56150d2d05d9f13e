<!-- Markdown, after the CommonMark and GitHub Flavored Markdown specifications. -->
<lexer>
  <config>
    <name>Markdown</name>
    <alias>markdown</alias>
    <alias>md</alias>
    <alias>mkd</alias>
    <filename>*.md</filename>
    <filename>*.markdown</filename>
    <filename>*.mkd</filename>
    <mime_type>text/x-markdown</mime_type>
    <mime_type>text/markdown</mime_type>
    <linguist>Markdown</linguist>
  </config>
  <rules>
    <!-- CommonMark, with GitHub's tables, task lists, strikethrough, footnotes and mathematics. -->
    <state name="root">
      <rule pattern="\A\uFEFF"><token type="TextWhitespace"/></rule>
      <rule pattern="\A(---[ \t]*\n)((?:(?:[\w&quot;'#{]|\n+[\w-]+:(?!\S)).*\n(?:.*\n)*?)??)((?:---|\.\.\.)[ \t]*$)"><bygroups><token type="CommentPreproc"/><using lexer="yaml"/><token type="CommentPreproc"/></bygroups></rule>
      <rule pattern="\A(\+\+\+[ \t]*\n)((?:.*\n)*?)(\+\+\+[ \t]*$)"><bygroups><token type="CommentPreproc"/><using lexer="toml"/><token type="CommentPreproc"/></bygroups></rule>
      <rule><include state="indented-code-start"/></rule>
      <!-- A fence indented by four columns closes nothing, outside a list. -->
      <rule pattern="^([ ]{0,3})(`{3,})([ \t]*(?:\{(?:code-(?:block|cell)\}[ ]+|\.)?)?)([\w+#-]*)(?![\w+#-])([^`\n]*(?:\n|\z))((?:.*\n)*?(?:.+\z)??)([ ]{0,3}\2`*[ \t]*$|\z)"><usingbygroup><sublexer_name_group>4</sublexer_name_group><code_group>6</code_group><emitters><token type="TextWhitespace"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/><token type="LiteralStringAffix"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/></emitters></usingbygroup></rule>
      <rule pattern="^[ \t]*(?:(?:\*[ \t]*){3,}|(?:-[ \t]*){3,}|(?:_[ \t]*){3,})$"><token type="Punctuation"/></rule>
      <rule pattern="^([ \t]*)((?:[-+*]|[0-9]{1,9}[.)]))([ \t]+|$)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/></bygroups><mutators><push state="list"/><push state="item-start"/></mutators></rule>
      <rule><include state="blocks"/></rule>
      <rule><include state="inline"/></rule>
    </state>
    <!-- Indented code cannot interrupt a paragraph, so it follows a blank line. -->
    <state name="indented-code-start">
      <rule pattern="(?:^[ \t]*\n|\A)(?=(?:[ ]{4}|[ ]{0,3}\t)[ \t]*\S)"><token type="TextWhitespace"/><push state="indented-code"/></rule>
    </state>
    <state name="indented-code">
      <rule pattern="(?:[ ]{4}|[ ]{0,3}\t).+"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="[ \t]*\n"><token type="TextWhitespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- In a list, indentation continues an item. The list ends at unindented text after a blank line. -->
    <state name="list">
      <rule pattern="^[ \t]*\n(?=\S)"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="^(?=#|```|~~~)"><pop depth="1"/></rule>
      <rule pattern="^[ \t]*(?:(?:\*[ \t]*){3,}|(?:-[ \t]*){3,}|(?:_[ \t]*){3,})$"><token type="Punctuation"/></rule>
      <rule pattern="^([ \t]*)((?:[-+*]|[0-9]{1,9}[.)]))([ \t]+|$)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/></bygroups><push state="item-start"/></rule>
      <rule><include state="blocks"/></rule>
      <rule><include state="inline"/></rule>
    </state>
    <!-- Just after the marker of an item or a quotation, where another block may begin. An unindented line ends a fence with its item. -->
    <state name="item-start">
      <rule pattern="\[[ xX]\](?=[ \t])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="\[!(?:CAUTION|IMPORTANT|NOTE|TIP|WARNING)\]"><token type="NameDecorator"/><pop depth="1"/></rule>
      <rule><include state="quoted-languages"/></rule>
      <rule pattern="((?:[-+*]|[0-9]{1,9}[.)])|>)([ \t]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="#{1,6}[ \t].*"><token type="GenericSubheading"/><pop depth="1"/></rule>
      <rule pattern="&lt;!--(?!-?>)"><token type="CommentMultiline"/><mutators><pop depth="1"/><push state="comment"/></mutators></rule>
      <rule pattern="(~{3,})(?!~)([ \t]*(?:\{(?:code-(?:block|cell)\}[ ]+|\.)?)?)([\w+#-]*)(?![\w+#-])(.*(?:\n|\z))((?:.*\n)*?(?:.+\z)??)([ \t>]*\1~*[ \t]*$|^(?=[^\s>])|\z)"><usingbygroup><sublexer_name_group>3</sublexer_name_group><code_group>5</code_group><emitters><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/><token type="LiteralStringAffix"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/></emitters></usingbygroup><pop depth="1"/></rule>
      <rule pattern="(`{3,})([ \t]*(?:\{(?:code-(?:block|cell)\}[ ]+|\.)?)?)([\w+#-]*)(?![\w+#-])([^`\n]*(?:\n|\z))((?:.*\n)*?(?:.+\z)??)([ \t>]*\1`*[ \t]*$|^(?=[^\s>])|\z)"><usingbygroup><sublexer_name_group>3</sublexer_name_group><code_group>5</code_group><emitters><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/><token type="LiteralStringAffix"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/></emitters></usingbygroup><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="blocks">
      <!-- A heading stops before a comment. -->
      <rule pattern="^[ \t]*#[ \t][^&lt;`\n]*(?=&lt;!--)"><token type="GenericHeading"/></rule>
      <rule pattern="^[ \t]*#{2,6}[ \t][^&lt;`\n]*(?=&lt;!--)"><token type="GenericSubheading"/></rule>
      <rule pattern="^[ \t]*#(?:[ \t].*|$)"><token type="GenericHeading"/></rule>
      <rule pattern="^[ \t]*#{2,6}(?:[ \t].*|$)"><token type="GenericSubheading"/></rule>
      <rule pattern="^([ \t]*)(`{3,})([ \t]*(?:\{(?:code-(?:block|cell)\}[ ]+|\.)?)?)([\w+#-]*)(?![\w+#-])([^`\n]*(?:\n|\z))((?:.*\n)*?(?:.+\z)??)((?!\1[ ]{4})[ \t]*\2`*[ \t]*$|\z)"><usingbygroup><sublexer_name_group>4</sublexer_name_group><code_group>6</code_group><emitters><token type="TextWhitespace"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/><token type="LiteralStringAffix"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/></emitters></usingbygroup></rule>
      <rule pattern="^([ \t]*)(~{3,})(?!~)([ \t]*(?:\{(?:code-(?:block|cell)\}[ ]+|\.)?)?)([\w+#-]*)(?![\w+#-])(.*(?:\n|\z))((?:.*\n)*?(?:.+\z)??)((?!\1[ ]{4})[ \t]*\2~*[ \t]*$|\z)"><usingbygroup><sublexer_name_group>4</sublexer_name_group><code_group>6</code_group><emitters><token type="TextWhitespace"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/><token type="LiteralStringAffix"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/></emitters></usingbygroup></rule>
      <rule><include state="quoted-languages"/></rule>
      <rule pattern="^([ \t]*)((?:>[ \t]*)+)(`{3,}[^`\n]*$)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="LiteralStringBacktick"/></bygroups><push state="quoted-fence"/></rule>
      <rule pattern="^([ \t]*)((?:>[ \t]*)+)(~{3,}.*)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="LiteralStringBacktick"/></bygroups><push state="quoted-tilde-fence"/></rule>
      <rule pattern="^([ \t]*)((?:>[ \t]*)+)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="item-start"/></rule>
      <rule pattern="^([ \t]*)(\$\$[ \t]*\n(?:[ \t]*[^\s$].*\n)+[ \t]*\$\$)"><bygroups><token type="TextWhitespace"/><using lexer="tex"/></bygroups></rule>
      <rule pattern="^([ \t]*)(\[\^)([^\[\]\s]+)(\]:)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="^([ \t]*)(\[)((?:[^\[\]\\\n]|\\.)+)(\]:)([ \t]*\n?[ \t]*)(&lt;[^&lt;>\n]*>|\S+)(?:([ \t]+|[ \t]*\n[ \t]*)(&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'[^'\n]*'|\([^()\n]*\)))?(?=[ \t]*$)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="NameLabel"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameAttribute"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <rule><include state="html-blocks"/></rule>
      <!-- The row under a table's header. -->
      <rule pattern="^[ \t]*(?:\|[ \t]*:?-[-:| \t]*|:?-+:?[ \t]*\|[-:| \t]*)$"><token type="Punctuation"/></rule>
      <rule pattern="^[ ]{0,3}\S.*\n[ ]{0,3}=+[ \t]*$"><token type="GenericHeading"/></rule>
      <rule pattern="^[ ]{0,3}[^\s&lt;|].*\n[ ]{0,3}--+[ \t]*$"><token type="GenericSubheading"/></rule>
    </state>
    <!-- Code in a quotation is lexed a line at a time. It stays plain if it is long, or if a string or comment may span its lines. -->
    <state name="quoted-languages">
      <rule pattern='(?:^[ \t]*|(?&lt;=^[ \t]*(?:[-+*]|[0-9]{1,9}[.)])[ \t]+))(?:>[ \t]*)+(?:(?:[-+*]|[0-9]{1,9}[.)])[ \t]+)?```[ \t]*[\w+#-]+[^`\n]*(?:\n(?![ \t>]*```)(?!.*(?:"""|&apos;&apos;&apos;|/\*(?!.*\*/)(?![\w./*])|/\*\*$|&lt;!--(?!.*-->)|&lt;&lt;[-~&lt;]?["&apos;]?[A-Za-z_])|[^`\n]*`[^`\n]*$)[ \t]*>.*){1,100}\n[ \t]*(?:>[ \t]*)+`{3,}[ \t]*$'><usingself state="quoted-language"/></rule>
      <rule pattern='(?:^[ \t]*|(?&lt;=^[ \t]*(?:[-+*]|[0-9]{1,9}[.)])[ \t]+))(?:>[ \t]*)+(?:(?:[-+*]|[0-9]{1,9}[.)])[ \t]+)?~~~[ \t]*[\w+#-]+.*(?:\n(?![ \t>]*~~~)(?!.*(?:"""|&apos;&apos;&apos;|/\*(?!.*\*/)(?![\w./*])|/\*\*$|&lt;!--(?!.*-->)|&lt;&lt;[-~&lt;]?["&apos;]?[A-Za-z_])|[^`\n]*`[^`\n]*$)[ \t]*>.*){1,100}\n[ \t]*(?:>[ \t]*)+~{3,}[ \t]*$'><usingself state="quoted-language"/></rule>
    </state>
    <!-- One whole fence. Each line of code looks back to the first for the name of the language. -->
    <state name="quoted-language">
      <rule pattern="\A([ \t]*)([^`~]+)([`~]+[ \t]*)([\w+#-]+)(.*\n)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="LiteralStringBacktick"/><token type="LiteralStringAffix"/><token type="LiteralStringBacktick"/></bygroups></rule>
      <rule pattern="^([ \t]*)((?:>[ \t]*)+)([`~]+[ \t]*)\z"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="LiteralStringBacktick"/></bygroups></rule>
      <rule pattern="^(?&lt;=\A[^`~]+[`~]+[ \t]*([\w+#-]+)(?![\w+#-])[\s\S]*)([ \t]*)((?:> ?)+)(.*\n)"><usingbygroup><sublexer_name_group>1</sublexer_name_group><code_group>4</code_group><emitters><token type="Ignore"/><token type="TextWhitespace"/><token type="Keyword"/><token type="LiteralStringBacktick"/></emitters></usingbygroup></rule>
    </state>
    <!-- A fence inside a quotation also ends with the quotation. -->
    <state name="quoted-fence">
      <rule pattern="(\n[ \t]*)((?:>[ \t]*)+)(`{3,}[ \t]*$)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="LiteralStringBacktick"/></bygroups><pop depth="1"/></rule>
      <rule><include state="quoted-code"/></rule>
    </state>
    <state name="quoted-tilde-fence">
      <rule pattern="(\n[ \t]*)((?:>[ \t]*)+)(~{3,}[ \t]*$)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="LiteralStringBacktick"/></bygroups><pop depth="1"/></rule>
      <rule><include state="quoted-code"/></rule>
    </state>
    <state name="quoted-code">
      <rule pattern="(\n[ \t]*)((?:>[ ]?)+)(.*)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="LiteralStringBacktick"/></bygroups></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="html-blocks">
      <rule pattern="^([ \t]*)(&lt;!--)(?!-?>)"><bygroups><token type="TextWhitespace"/><token type="CommentMultiline"/></bygroups><push state="comment"/></rule>
      <rule pattern="^[ \t]*&lt;!\[CDATA\[[\s\S]*?(?:\]\]>|\z)|^[ \t]*&lt;\?php\b[\s\S]*?(?:\?>|\z)"><token type="CommentPreproc"/></rule>
      <rule pattern="^[ \t]*&lt;(?i:script)[\s>][\s\S]*?(?:&lt;/(?i:script)>|\z)"><using lexer="html"/></rule>
      <rule pattern="^[ \t]*&lt;(?i:style)[\s>][\s\S]*?(?:&lt;/(?i:style)>|\z)"><using lexer="html"/></rule>
      <rule pattern="^[ \t]*&lt;(?i:pre|textarea)(?:[ \t][^&lt;>\n]*)?>"><usingself state="tag"/><push state="preformatted"/></rule>
    </state>
    <state name="comment">
      <rule pattern="--+>"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^-]+|-+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="preformatted">
      <rule pattern="&lt;/(?i:pre|textarea)>"><usingself state="tag"/><pop depth="1"/></rule>
      <rule pattern="&lt;/?[A-Za-z][A-Za-z0-9-]*(?:\s+[A-Za-z_:@][\w.:-]*(?:[ ]*=[ ]*(?:&quot;[^&quot;&lt;]*&quot;|&quot;[^&quot;\n]*&quot;|'[^'&lt;]*'|[^\s&quot;'=&lt;>`]+))?)*\s*/?>"><usingself state="tag"/></rule>
      <rule pattern="[^&lt;]+|&lt;"><token type="Text"/></rule>
    </state>
    <state name="inline">
      <rule pattern="\n"><token type="Text"/></rule>
      <rule><include state="spans"/></rule>
      <rule><include state="emphasis"/></rule>
      <rule pattern="https?://(?:[^\s&lt;>()\[\]`]|\([^\s&lt;>()]*\))*(?:[^\s&lt;>()\[\]`.,:;!?*_~&quot;']|\([^\s&lt;>()]*\))"><token type="NameAttribute"/></rule>
      <!-- A dollar next to a blank or before a digit is money. -->
      <rule pattern="\$\$[^$\n]+\$\$|\B\$[^\s$](?:[^$`\n]*[^\s$`])?\$(?!\w)"><token type="LiteralStringOther"/></rule>
      <rule pattern="\|"><token type="Punctuation"/></rule>
      <rule pattern="(?:[^\n\\`*_~\[\]!&lt;&amp;$|{h]|\Bh|h(?!t)|(?&lt;=[\p{L}\p{N}])_+|!(?!\[))+"><token type="Text"/></rule>
      <rule pattern="\*+|_+|`+|~+|."><token type="Text"/></rule>
    </state>
    <state name="spans">
      <rule pattern="\\[!-/:-@\[-`{-~]|\\$"><token type="LiteralStringEscape"/></rule>
      <!-- A code span is closed by a run of the same length, within its paragraph. -->
      <rule pattern="`(?:[^`\n]|\n[ \t]*[^-+*_~`\\>#|\[\]\s])(?:[^`\n]|\n[ \t]*[^-+*_~`\\>#|\[\]\s]|``+[^`\n])*`(?!`)"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="``(?:[^`\n]|\n[ \t]*[^-+*_~`\\>#|\[\]\s])(?:[^`\n]|\n[ \t]*[^-+*_~`\\>#|\[\]\s]|(?:`|```+)[^`\n])*``(?!`)"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="(`{3,})([^`\n].*?(?&lt;!`)\1(?!`))"><bygroups><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/></bygroups></rule>
      <rule pattern="(\[\^)([^\[\]\s]+)(\])"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <!-- Most links hold plain words and have no title. -->
      <rule pattern="(!?\[)([^\[\]\\`&lt;&amp;{\n]+)(\]\()([^\s()\\&lt;]+)(\))"><bygroups><token type="Punctuation"/><token type="NameTag"/><token type="Punctuation"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(!?\[)((?:[^\[\]\\`\n]|\\.|`[^`\n]+`|``[^\[\]`\n]+``|\n[ \t]*(?:[^-+~`\\>#|\[\]\s]|`[^`\n]+`)|\[[^\[\]\n]*\])*)(\]\([ \t]*)(&lt;[^&lt;>\n]*>|(?:[^\s()\\]|\\.|\((?:[^\s()]|\([^\s()]*\))*\))*)(?:(\s+)(&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'[^'\n]*'|\([^()\n]*\)))?([ \t]*\))"><bygroups><token type="Punctuation"/><usingself state="link-text"/><token type="Punctuation"/><token type="NameAttribute"/><token type="TextWhitespace"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(!?\[)((?:[^\[\]\\`\n]|\\.|`[^`\n]+`|``[^\[\]`\n]+``|\n[ \t]*(?:[^-+~`\\>#|\[\]\s]|`[^`\n]+`)|\[[^\[\]\n]*\])*)(\]\[)([^\[\]\n]*)(\])"><bygroups><token type="Punctuation"/><usingself state="link-text"/><token type="Punctuation"/><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="&amp;(?:[A-Za-z][A-Za-z0-9]{1,31}|#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6});"><token type="NameEntity"/></rule>
      <rule><include state="html"/></rule>
    </state>
    <state name="html">
      <rule pattern="&lt;!--(?:-?>|(?:[^-&lt;\n]|-[^-\n]|--+[^->\n]|&lt;[^-!\n]|-*\n[ \t]*[^-&lt;\s])*\n?[ \t]*--+>)"><token type="CommentMultiline"/></rule>
      <rule pattern="(&lt;)([A-Za-z][A-Za-z0-9+.-]{1,31}:[^\s&lt;>]*|[\w.+-]+@[\w.-]+)(>)"><bygroups><token type="Punctuation"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="&lt;/?[A-Za-z][A-Za-z0-9-]*(?:\s+[A-Za-z_:@][\w.:-]*(?:[ ]*=[ ]*(?:&quot;[^&quot;&lt;]*&quot;|&quot;[^&quot;\n]*&quot;|'[^'&lt;]*'|[^\s&quot;'=&lt;>`]+))?)*\s*/?>"><usingself state="tag"/></rule>
      <rule pattern="&lt;[?][^&lt;>\n]*>|&lt;![A-Z][^&lt;>\n]*>"><token type="CommentPreproc"/></rule>
    </state>
    <state name="tag">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(&lt;/?)([\w-]+)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups></rule>
      <rule pattern="(=)([ ]*)(&quot;[^&quot;]*&quot;|'[^']*'|[^\s>]+)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="[^\s=/>]+"><token type="NameAttribute"/></rule>
      <rule pattern="[=/>]"><token type="Punctuation"/></rule>
    </state>
    <!-- A delimiter opens before a non-blank and closes after one; an underscore does neither inside a word. -->
    <state name="emphasis">
      <!-- Most emphasis holds plain words, and needs no second run. -->
      <rule pattern="\*\*[\p{L}\p{N}](?:[^*`\\\[&lt;&amp;{\n]*[^*`\\\[&lt;&amp;{\s])?\*\*(?!\*)"><token type="GenericStrong"/></rule>
      <!-- After a letter, stars open nothing before punctuation. -->
      <rule pattern="(?&lt;=[\p{L}\p{N}])\*+(?=[&quot;'(),.:;!?])"><token type="Text"/></rule>
      <rule pattern="\*\*\*(?=\S)(?:[^*`\\\n]|\\.|`[^`\n]+`|\n[ \t]*[^-+*_~`\\>#|\[\]\s])*(?:[^*`\\\s]|\\.|`[^`\n]+`)\*\*\*"><usingself state="strong"/></rule>
      <rule pattern="(\*)(\*\*[^*\s](?:[^*\n]*[^*\s])?\*\*)([^*\n]*[^*\s]\*)(?!\*)"><bygroups><token type="GenericEmph"/><usingself state="strong"/><usingself state="emphasized"/></bygroups></rule>
      <rule pattern="\*\*(?=\S)(?:(?:[^*`\\\n]|\\.|`[^`\n]+`|\n[ \t]*[^-+*_~`\\>#|\[\]\s])|\*(?!\*))*(?:(?:[^*`\\\s]|\\.|`[^`\n]+`)\*?)\*\*"><usingself state="strong"/></rule>
      <rule pattern="\*(?=[^\s*])(?:(?:[^*`\\\n]|\\.|`[^`\n]+`|\n[ \t]*[^-+*_~`\\>#|\[\]\s])|\*\*[^*\n]+\*\*)*(?:(?:[^*`\\\s]|\\.|`[^`\n]+`)|\*\*[^*\n]+\*\*)\*"><usingself state="emphasized"/></rule>
      <rule pattern="(?&lt;!\w)___?(?=\S)(?:[^_`\\\n]|\\.|`[^`\n]+`|\n[ \t]*[^-+*_~`\\>#|\[\]\s]|(?&lt;=[\p{L}\p{N}])_(?=[\p{L}\p{N}]))*(?:[^_`\\\s]|\\.|`[^`\n]+`)___?(?!\w)"><usingself state="strong"/></rule>
      <rule pattern="(?&lt;!\w)_(?=\S)(?:[^_`\\\n]|\\.|`[^`\n]+`|\n[ \t]*[^-+*_~`\\>#|\[\]\s]|(?&lt;=[\p{L}\p{N}])_(?=[\p{L}\p{N}]))*(?:[^_`\\\s]|\\.|`[^`\n]+`)_(?!\w)"><usingself state="emphasized"/></rule>
      <rule pattern="~~(?=\S)(?:[^~\n]|\n[ \t]*[^-+*_~`\\>#|\[\]\s])*[^\s~]~~"><token type="GenericDeleted"/></rule>
    </state>
    <state name="strong">
      <rule><include state="spans"/></rule>
      <rule pattern="[^\\`\[!&lt;&amp;{]+|`+|."><token type="GenericStrong"/></rule>
    </state>
    <state name="emphasized">
      <rule><include state="spans"/></rule>
      <rule pattern="\*\*[^*\n]+\*\*"><token type="GenericStrong"/></rule>
      <rule pattern="[^\\`\[!&lt;&amp;{*]+|`+|."><token type="GenericEmph"/></rule>
    </state>
    <state name="link-text">
      <rule><include state="spans"/></rule>
      <rule pattern="[^\\`\[!&lt;&amp;{]+|`+|."><token type="NameTag"/></rule>
    </state>
  </rules>
</lexer>
