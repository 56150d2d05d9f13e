<lexer>
  <config>
    <name>AsciiDoc</name>
    <alias>asciidoc</alias>
    <alias>adoc</alias>
    <filename>*.adoc</filename>
    <filename>*.asciidoc</filename>
    <mime_type>text/x-asciidoc</mime_type>
    <linguist>AsciiDoc</linguist>
  </config>
  <rules>
    <!-- The AsciiDoc language, as Asciidoctor documents it. -->
    <state name="root">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="^/{4,}[ \t]*$"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="^//(?!/).*"><token type="CommentSingle"/></rule>
      <rule pattern="^(\[(?:source(?:[%#.][^,\]\n]*)?)?,[ \t]*)([\w+#-]+)((?:,.*)?\][ \t]*\n)((?:\..*\n)?)(-{4,})([ \t]*\n)((?:.*\n)*?(?:.+\z)??)(\5[ \t]*$|\z)"><usingbygroup><sublexer_name_group>2</sublexer_name_group><code_group>7</code_group><emitters><token type="NameDecorator"/><token type="NameDecorator"/><token type="NameDecorator"/><token type="GenericSubheading"/><token type="LiteralStringDelimiter"/><token type="TextWhitespace"/><token type="LiteralStringBacktick"/><token type="LiteralStringDelimiter"/></emitters></usingbygroup></rule>
      <rule pattern="^(```)([\w+#-]*)(.*\n)((?:.*\n)*?(?:.+\z)??)(```|\z)"><usingbygroup><sublexer_name_group>2</sublexer_name_group><code_group>4</code_group><emitters><token type="LiteralStringDelimiter"/><token type="NameDecorator"/><token type="NameDecorator"/><token type="LiteralStringBacktick"/><token type="LiteralStringDelimiter"/></emitters></usingbygroup></rule>
      <!-- The older form of a title is underlined. A line of four marks opens a block instead. -->
      <rule pattern="^[\p{L}\p{N}].*[^.:\n]\n={5,}$"><token type="GenericHeading"/></rule>
      <rule pattern="^[\p{L}\p{N}].*[^.:\n]\n(?:-{5,}|~{4,}|\^{4,})$"><token type="GenericSubheading"/></rule>
      <rule pattern="^(-{4,}|\.{4,})([ \t]*\n)((?:.*\n)*?(?:.+\z)??)(\1[ \t]*$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="TextWhitespace"/><token type="LiteralStringBacktick"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="^(\+{4,}[ \t]*\n)((?:.*\n)*?(?:.+\z)??)(\+{4,}[ \t]*$|\z)"><bygroups><token type="LiteralStringDelimiter"/><using lexer="html"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="^\|={3,}[ \t]*$"><token type="Punctuation"/><push state="table"/></rule>
      <rule pattern="^(?:={4,}|\*{4,}|_{4,}|--|[,:!]={3,}|'{3,}|&lt;&lt;&lt;|---|\*\*\*|\+)[ \t]*$"><token type="Punctuation"/></rule>
      <rule pattern="^[=#][ \t].*"><token type="GenericHeading"/></rule>
      <rule pattern="^(?:={2,6}|#{2,6})[ \t].*"><token type="GenericSubheading"/></rule>
      <rule pattern="^(:!?[\w-]+!?:)((?:[ \t](?:.* \\\n)*.*)?)$"><bygroups><token type="NameAttribute"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="^((?:endif|ifdef|ifeval|ifndef|include)::)([^\[\n]*)(\[.*\])"><bygroups><token type="CommentPreproc"/><token type="CommentPreprocFile"/><token type="CommentPreproc"/></bygroups></rule>
      <rule pattern="^([a-z][\w-]*::)([^\s\[]*)(\[)"><bygroups><token type="Keyword"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups><push state="macro-text"/></rule>
      <rule pattern="^\[\[[^\]\n]+\]\]"><token type="NameLabel"/></rule>
      <rule pattern="^\[.*\][ \t]*$"><token type="NameDecorator"/></rule>
      <rule pattern="^\.[^\s.].*"><token type="GenericSubheading"/></rule>
      <rule pattern="^(?:CAUTION|IMPORTANT|NOTE|TIP|WARNING):(?= )"><token type="Keyword"/></rule>
      <rule pattern="^([ \t]*)((?:\*+|-|\.+|[0-9]+\.|[a-zA-Z]\.|&lt;(?:[0-9]+|\.)>)(?: \[[ x*]\])?)([ \t]+)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="^([^:;|\n]+)(:{2,4}|;;)(?!\S)"><bygroups><token type="GenericStrong"/><token type="Punctuation"/></bygroups></rule>
      <rule><include state="inline"/></rule>
    </state>
    <state name="comment">
      <rule pattern="^/{4,}[ \t]*$"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="CommentMultiline"/></rule>
    </state>
    <state name="table">
      <rule pattern="^\|={3,}[ \t]*$"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="^//.*"><token type="CommentSingle"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="^(?:[0-9.]+[*+])?[&lt;^>.]*[adehlms]?\||\|"><token type="Punctuation"/></rule>
      <rule><include state="inline"/></rule>
    </state>
    <state name="inline">
      <rule pattern="\\[^\w\s]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\+\+\+.*?\+\+\+|\+\+[^+\n]+\+\+|\B\+[^\s+](?:[^+\n]*[^\s+])?\+\B"><token type="LiteralStringOther"/></rule>
      <rule pattern="``[^\n]+?``|\B`[^\s`](?:[^`\n]*[^\s`])?`\B"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="\*\*[^\n]+?\*\*|\B\*[^\s*](?:[^*\n]*[^\s*])?\*\B"><token type="GenericStrong"/></rule>
      <rule pattern="__[^\n]+?__|\b_[^\s_](?:[^\n]*?\S)??_\b"><token type="GenericEmph"/></rule>
      <rule pattern="##[^\n]+?##|\B#[^\s#](?:[^#\n]*[^\s#])?#\B"><token type="GenericInserted"/></rule>
      <rule pattern="\^[^\s^]+\^|~[^\s~]+~"><token type="LiteralStringOther"/></rule>
      <rule pattern="\{[\w:-]+\}"><token type="NameVariable"/></rule>
      <rule pattern="&lt;&lt;[^&lt;>\n]+>>|\[\[\[?[\w:.-]+(?:,[^\]\n]*)?\]\]\]?"><token type="NameLabel"/></rule>
      <rule pattern="\[[.#][\w.#-]+\]"><token type="NameDecorator"/></rule>
      <rule pattern="\(\(\(?[^()\n]+\)\)\)?"><token type="NameLabel"/></rule>
      <rule pattern="&amp;#?\w+;"><token type="NameEntity"/></rule>
      <rule pattern="((?:asciimath|latexmath|pass|stem):[a-z,]*)(\[)((?:[^\]\\\n]|\\.)*)(\])"><bygroups><token type="Keyword"/><token type="Punctuation"/><token type="LiteralStringOther"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="((?:anchor|btn|footnote|footnoteref|icon|image|indexterm2?|kbd|link|mailto|menu|xref):)([^\s\[]*)(\[)"><bygroups><token type="Keyword"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups><push state="macro-text"/></rule>
      <rule pattern="((?:https?|ftp|irc)://[^\s\[\]&lt;>]+)(\[)"><bygroups><token type="NameAttribute"/><token type="Punctuation"/></bygroups><push state="macro-text"/></rule>
      <rule pattern="(?:https?|ftp|irc)://[^\s\[\]&lt;>]*[^\s\[\]&lt;>.,;:!?)]"><token type="NameAttribute"/></rule>
      <rule pattern="(?&lt;= )\+$"><token type="Punctuation"/></rule>
      <rule pattern="[\p{L}\p{N}]\w*[ ,.]*|."><token type="Text"/></rule>
    </state>
    <state name="macro-text">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule pattern="\{[\w:-]+\}"><token type="NameVariable"/></rule>
      <rule pattern="[^\]{\\\n]+|\\.?|\{"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
