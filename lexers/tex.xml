<!-- TeX and LaTeX, after The TeXbook and the LaTeX2e reference, with the usual category codes. -->
<lexer>
  <config>
    <name>TeX</name>
    <alias>tex</alias>
    <alias>latex</alias>
    <filename>*.tex</filename>
    <filename>*.aux</filename>
    <filename>*.toc</filename>
    <mime_type>text/x-tex</mime_type>
    <mime_type>text/x-latex</mime_type>
    <linguist>TeX</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A%[!&amp;].*"><token type="CommentPreproc"/></rule>
      <rule><include state="verbatim"/></rule>
      <rule pattern="(\\begin)([ \t]*\{)((?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math)\*?)(\})"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/></bygroups><push state="math-environment"/></rule>
      <rule pattern="\$\$"><token type="LiteralString"/><push state="display-math"/></rule>
      <rule pattern="\$"><token type="LiteralString"/><push state="inline-math"/></rule>
      <rule pattern="\\[\[(]"><token type="LiteralString"/><push state="bracket-math"/></rule>
      <rule pattern="(\\(?:part|chapter|section)\*?)(\[[^\[\]\\$%\n]*\])?(\{)([^\\{}$%\n]*)"><bygroups><token type="Keyword"/><token type="NameAttribute"/><token type="NameBuiltin"/><token type="GenericHeading"/></bygroups></rule>
      <rule pattern="(\\(?:(?:sub){1,2}section|(?:sub)?paragraph)\*?)(\[[^\[\]\\$%\n]*\])?(\{)([^\\{}$%\n]*)"><bygroups><token type="Keyword"/><token type="NameAttribute"/><token type="NameBuiltin"/><token type="GenericSubheading"/></bygroups></rule>
      <rule pattern="(\\(?:emph|textit))(\{)([^\\{}$%\n]*)"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="GenericEmph"/></bygroups></rule>
      <rule pattern="(\\textbf)(\{)([^\\{}$%\n]*)"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="GenericStrong"/></bygroups></rule>
      <rule pattern="(\\(?:documentclass|usepackage|RequirePackage|LoadClass|input|include))(\[[^\[\]%\\]*\])?(\{)([^\\{}$%#\n]*)"><bygroups><token type="Keyword"/><token type="NameAttribute"/><token type="NameBuiltin"/><token type="NameNamespace"/></bygroups></rule>
      <rule><include state="common"/></rule>
      <!-- The names of expl3 take in underscores and an argument signature. -->
      <rule pattern="\\[A-Za-z@_]+_[A-Za-z@_]*:[NnVvcoxefTFpwD]*|\\(?:[lgcq]_|__)[A-Za-z@_]+"><token type="Keyword"/></rule>
      <rule pattern="(\\[A-Za-z@]+\*?)(\[[^\[\]%\\${}\n]*\])"><bygroups><token type="Keyword"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="\\[A-Za-z@]+\*?|\\.?"><token type="Keyword"/></rule>
      <rule pattern="[{}&amp;~^_]"><token type="NameBuiltin"/></rule>
      <rule pattern="-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:pt|pc|in|bp|cm|mm|dd|cc|sp|ex|em|mu|fil{1,3})\b"><token type="LiteralNumber"/></rule>
      <rule pattern="(?:[^\\%$#{}&amp;~^_0-9]|(?&lt;=\p{L})[0-9]+)+|[0-9]+"><token type="Text"/></rule>
    </state>
    <state name="common">
      <rule pattern="%.*"><token type="Comment"/></rule>
      <rule pattern="(\\(?:begin|end))([ \t]*\{)([^\\{}%#\n]+)(\})"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/></bygroups></rule>
      <rule pattern="(\\(?:label|(?:eq|page|auto|name|[cCv])?ref|(?:no|paren|text|auto|foot)?cite[pt]?))(\{)([^\\{}$%#\n]*)(\})"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameLabel"/><token type="NameBuiltin"/></bygroups></rule>
      <!-- A character constant, as in \catcode`$=12, starts neither mathematics nor a comment. -->
      <rule pattern="(\\(?:catcode|lccode|uccode|mathcode|sfcode|char))([ \t]*)(`\\?.)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralStringChar"/></bygroups></rule>
      <!-- An assignment takes the next character as it is. -->
      <rule pattern="(\\(?:let|chardef)[ ]*\\[A-Za-z@]+)([ ]*=?[ ]*)(`\\?.|\$)"><bygroups><token type="Keyword"/><token type="Text"/><token type="LiteralStringChar"/></bygroups></rule>
      <rule pattern="#+[1-9]?"><token type="NameVariable"/></rule>
    </state>
    <!-- Where the percent sign, the dollar and the backslash are ordinary. -->
    <state name="verbatim">
      <rule pattern="(\\begin)(\{)(minted)(\})(\[(?:[^\[\]{}]|\{[^{}]*\})*\])?(\{)([^{}\n]*)(\})([\s\S]*?)(?=\\end\{minted\}|\z)"><usingbygroup><sublexer_name_group>7</sublexer_name_group><code_group>9</code_group><emitters><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/><token type="NameAttribute"/><token type="NameBuiltin"/><token type="NameAttribute"/><token type="NameBuiltin"/><token type="LiteralStringOther"/></emitters></usingbygroup></rule>
      <rule pattern="(\\begin)(\{)(lstlisting)(\})(\[(?:(?:[^\[\]{}]|\{[^{}]*\})*,)?\s*language[ ]*=[ ]*)([\w+#]+)(\s*(?:,(?:[^\[\]{}]|\{[^{}]*\})*)?\])([\s\S]*?)(?=\\end\{lstlisting\}|\z)"><usingbygroup><sublexer_name_group>6</sublexer_name_group><code_group>8</code_group><emitters><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/><token type="NameAttribute"/><token type="NameAttribute"/><token type="NameAttribute"/><token type="LiteralStringOther"/></emitters></usingbygroup></rule>
      <rule pattern="(\\begin)(\{)(comment)(\})(?=[ \t]*\n)"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/></bygroups><push state="comment-environment"/></rule>
      <rule pattern="(\\begin)(\{)(alltt)(\})(?![ \t]*\})"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/></bygroups><push state="alltt"/></rule>
      <rule pattern="(\\begin)(\{)([BL]?[Vv]erbatim\*?|lstlisting|filecontents\*?)(\})(\[(?:[^\[\]{}]|\{[^{}]*\})*\])?(?![ \t]*\})"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/><token type="NameAttribute"/></bygroups><push state="verbatim-environment"/></rule>
      <rule pattern="(\\(?:[Vv]erb\*?|lstinline))([^A-Za-z@*\s{}\[\\])(.*?(?:\2|$))"><bygroups><token type="Keyword"/><token type="LiteralStringOther"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="(\\(?:lstinline|Verb))(\[[^\[\]\n]*\])([^A-Za-z\s{}\\])(.*?(?:\3|$))"><bygroups><token type="Keyword"/><token type="NameAttribute"/><token type="LiteralStringOther"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="(\\lstinline)(\[[^\[\]\n]*\])?(\{)([^{}\n]*)(\})"><bygroups><token type="Keyword"/><token type="NameAttribute"/><token type="NameBuiltin"/><token type="LiteralStringOther"/><token type="NameBuiltin"/></bygroups></rule>
      <rule pattern="(\\mintinline)(\[[^\[\]\n]*\])?(\{)([\w+#-]+)(\}\{)((?:[^{}\n]|\{[^{}\n]*\})*)(\})"><usingbygroup><sublexer_name_group>4</sublexer_name_group><code_group>6</code_group><emitters><token type="Keyword"/><token type="NameAttribute"/><token type="NameBuiltin"/><token type="NameAttribute"/><token type="NameBuiltin"/><token type="LiteralStringOther"/><token type="NameBuiltin"/></emitters></usingbygroup></rule>
      <rule pattern="(\\mint(?:inline)?)(\[[^\[\]\n]*\])?(\{)([\w+#-]+)(\})([^A-Za-z\s{}\\])(.*?(?:\6|$))"><bygroups><token type="Keyword"/><token type="NameAttribute"/><token type="NameBuiltin"/><token type="NameAttribute"/><token type="NameBuiltin"/><token type="LiteralStringOther"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="(\\(?:url|path))(\|[^|\n]*\|)"><bygroups><token type="Keyword"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="(\\(?:url|href|nolinkurl|path))(\{)([^\\{}#\n][^{}\n]*)(\})"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameAttribute"/><token type="NameBuiltin"/></bygroups></rule>
    </state>
    <state name="verbatim-environment">
      <rule pattern="(\\end)(\{)([BL]?[Vv]erbatim\*?|lstlisting|filecontents\*?)(\})"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^\\]+|\\"><token type="LiteralStringOther"/></rule>
    </state>
    <!-- Like verbatim, but commands and braces keep their meaning. -->
    <state name="alltt">
      <rule pattern="(\\end)(\{)(alltt)(\})"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/></bygroups><pop depth="1"/></rule>
      <rule pattern="\\(?:[A-Za-z@]+|.)?"><token type="Keyword"/></rule>
      <rule pattern="[{}]"><token type="NameBuiltin"/></rule>
      <rule pattern="[^\\{}]+"><token type="LiteralStringOther"/></rule>
    </state>
    <state name="comment-environment">
      <rule pattern="(\\end)(\{)(comment)(\})"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^\\]+|\\"><token type="CommentMultiline"/></rule>
    </state>
    <state name="inline-math">
      <rule pattern="\$"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="math"/></rule>
    </state>
    <state name="display-math">
      <rule pattern="\$\$?"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="math"/></rule>
    </state>
    <state name="bracket-math">
      <rule pattern="\\[\])]"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\$"><token type="LiteralString"/></rule>
      <rule><include state="math"/></rule>
    </state>
    <state name="math-environment">
      <rule pattern="(\\end)([ \t]*\{)((?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math)\*?)(\})"><bygroups><token type="Keyword"/><token type="NameBuiltin"/><token type="NameClass"/><token type="NameBuiltin"/></bygroups><pop depth="1"/></rule>
      <rule pattern="\$"><token type="LiteralString"/></rule>
      <rule><include state="math"/></rule>
    </state>
    <!-- A paragraph's end closes a formula, and so does the end of the definition that opened it. -->
    <state name="math">
      <rule pattern="\n[ \t]*\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="\}"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule><include state="formula"/></rule>
    </state>
    <state name="math-group">
      <rule pattern="\}"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <!-- The argument of a command such as \tag or \parbox may hold a whole formula. -->
      <rule pattern="\$(?=[^$\n]+\$[^${}\n]*\})"><token type="LiteralString"/><push state="inline-math"/></rule>
      <rule pattern="(?=\n[ \t]*\n|\$)"><pop depth="1"/></rule>
      <rule><include state="formula"/></rule>
    </state>
    <state name="formula">
      <rule pattern="\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(\\(?:text(?:rm|bf|it|sf|tt|normal)?|[hmf]box|(?:short)?intertext))(\{)"><bygroups><token type="NameVariable"/><token type="NameBuiltin"/></bygroups><push state="math-text"/></rule>
      <rule><include state="common"/></rule>
      <rule pattern="\\[A-Za-z@]+|\\.?"><token type="NameVariable"/></rule>
      <rule pattern="\{"><token type="NameBuiltin"/><push state="math-group"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+)?"><token type="LiteralNumber"/></rule>
      <rule pattern="[-+*/=&lt;>!|:'^_&amp;~()\[\]]"><token type="Operator"/></rule>
      <rule pattern="[^-+*/=&lt;>!|:'^_&amp;~()\[\]\\%$#{}0-9\s]+"><token type="NameBuiltin"/></rule>
    </state>
    <!-- Words inside a formula, which may hold formulas again. -->
    <state name="math-text">
      <rule pattern="\}"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="NameBuiltin"/><push/></rule>
      <rule pattern="(?=\n[ \t]*\n)"><pop depth="1"/></rule>
      <rule pattern="\$"><token type="LiteralString"/><push state="inline-math"/></rule>
      <rule pattern="\\\("><token type="LiteralString"/><push state="bracket-math"/></rule>
      <rule><include state="common"/></rule>
      <rule pattern="\\[A-Za-z@]+|\\.?"><token type="Keyword"/></rule>
      <rule pattern="[^\\%$#{}\n]+|\n"><token type="Text"/></rule>
    </state>
  </rules>
</lexer>
