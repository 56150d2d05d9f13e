<!-- reStructuredText, after its Markup Specification, with Sphinx's code directives. -->
<lexer>
  <config>
    <name>reStructuredText</name>
    <alias>rst</alias>
    <alias>restructuredtext</alias>
    <alias>rest</alias>
    <filename>*.rst</filename>
    <filename>*.rest</filename>
    <mime_type>text/x-rst</mime_type>
    <mime_type>text/prs.fallenstein.rst</mime_type>
    <linguist>reStructuredText</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="^(?:={2,}|-{3,}|~{2,}|\^{2,}|&quot;{3,}|'{3,}|`{3,}|#{2,}|\*{3,}|\+{3,}|_{3,}|\.{3,}|:{3,}|&lt;{3,}|>{4,}|!{3,}|\${3,}|%{3,}|&amp;{3,}|@{3,}|/{3,})[ \t]*\n.*\S.*\n(?:={2,}|-{3,}|~{2,}|\^{2,}|&quot;{3,}|'{3,}|`{3,}|#{2,}|\*{3,}|\+{3,}|_{3,}|\.{3,}|:{3,}|&lt;{3,}|>{4,}|!{3,}|\${3,}|%{3,}|&amp;{3,}|@{3,}|/{3,})[ \t]*$"><token type="GenericHeading"/></rule>
      <!-- A transition, and the borders of tables. -->
      <rule pattern="^(?:={2,}|-{3,}|~{2,}|\^{2,}|&quot;{3,}|'{3,}|`{3,}|#{2,}|\*{3,}|\+{3,}|_{3,}|\.{3,}|:{3,}|&lt;{3,}|>{4,}|!{3,}|\${3,}|%{3,}|&amp;{3,}|@{3,}|/{3,})[ \t]*$|^[ \t]*(?:\+[-=+]+\+|=+(?:[ ]+=+)+|-{2,}(?:[ ]+-{2,})+)[ \t]*$"><token type="Punctuation"/></rule>
      <rule pattern="^\S.*\n=+[ \t]*$"><token type="GenericHeading"/></rule>
      <rule pattern="^\S.*\n(?:={2,}|-{3,}|~{2,}|\^{2,}|&quot;{3,}|'{3,}|`{3,}|#{2,}|\*{3,}|\+{3,}|_{3,}|\.{3,}|:{3,}|&lt;{3,}|>{4,}|!{3,}|\${3,}|%{3,}|&amp;{3,}|@{3,}|/{3,})[ \t]*$"><token type="GenericSubheading"/></rule>
      <!-- A title of one or two characters needs no longer underline. -->
      <rule pattern="^\w\w?\n(?:--|\*\*|\+\+|&quot;&quot;|'')$|^\w\n[~^#]$"><token type="GenericSubheading"/></rule>
      <rule><include state="explicit"/></rule>
      <!-- A directive may begin an item. -->
      <rule pattern="^([ \t]*)([-*+]|[0-9#]\.)([ ]+)(\.\.)([ ]+)(code-block|code|sourcecode)(::)([ \t]*)(\S*)(.*)((?:\n\1[ ]{4,}:[\w-]+:.*)*)((?:\n(?:[ \t]*\n)*\1[ ]{4,}\S.*)*)"><usingbygroup><sublexer_name_group>9</sublexer_name_group><code_group>12</code_group><emitters><token type="TextWhitespace"/><token type="LiteralNumber"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="OperatorWord"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="Keyword"/><token type="Text"/><usingself state="options"/><token type="LiteralString"/></emitters></usingbygroup></rule>
      <rule pattern="^([ \t]*)([-*+]|[0-9#]\.)([ ]+)(\.\.)([ ]+)(\w[\w-]*(?::\w[\w-]*)?)(::)(?!\S)"><bygroups><token type="TextWhitespace"/><token type="LiteralNumber"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="OperatorWord"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="^([ \t]*)(>>>(?:[ ].*)?(?:\n[ \t]*\S.*)*)$"><bygroups><token type="TextWhitespace"/><using lexer="pycon"/></bygroups></rule>
      <rule pattern="^([ \t]*)((?:(?:[-*+•‣⁃]|(?:[0-9]+|#|[a-z]|[ivx]+)[.)]|\((?:[0-9]+|#|[A-Za-z]|[ivx]+)\))(?:[ \t]+|$))+)"><bygroups><token type="TextWhitespace"/><token type="LiteralNumber"/></bygroups></rule>
      <rule pattern="^([ \t]*)(\|)(?!\S)"><bygroups><token type="TextWhitespace"/><token type="Operator"/></bygroups></rule>
      <rule pattern="^([ \t]*)(:[^\s:`](?:[^:`\\\n]|\\.)*:)(?!\S)"><bygroups><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <!-- An item of an option list. -->
      <rule pattern="^([ \t]*)(--?\w[\w-]*(?:[ =][\w&lt;>-]+)?(?:,[ ]--?\w[\w-]*(?:[ =][\w&lt;>-]+)?)*)(?=[ ][ ]|$)"><bygroups><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <!-- Unindented, a literal block takes any indentation, or lines that begin with the same mark. -->
      <rule pattern="^(::)([ \t]*\n(?:[ \t]*\n)+)([ \t]+\S.*(?:\n(?:[ \t]*\n)*[ \t]+\S.*)*)"><bygroups><token type="LiteralStringEscape"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(::)([ \t]*\n(?:[ \t]*\n)+)([>$%|#!])(.*(?:\n\3.*)*)"><bygroups><token type="LiteralStringEscape"/><token type="TextWhitespace"/><token type="LiteralString"/><token type="LiteralString"/></bygroups></rule>
      <!-- A literal block lasts while its lines keep the indentation of the first; only a blank line can end it. -->
      <rule pattern="(::)([ \t]*\n(?:[ \t]*\n)+)([ \t]+)(\S.*(?:\n(?:[ \t]*\n)*\3.*|\n[ \t]+\S.*)*)"><bygroups><token type="LiteralStringEscape"/><token type="TextWhitespace"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="::(?=[ \t]*$)"><token type="LiteralStringEscape"/></rule>
      <rule><include state="inline"/></rule>
    </state>
    <!-- Markup that begins with two dots and takes in the lines indented below it. -->
    <state name="explicit">
      <rule pattern="^([ \t]*)(\.\.)([ \t]+)(code-block|code-cell|code|sourcecode|raw)([ ]?::)([ \t]*)(\S*)(.*)((?:\n\1[ \t]+:[\w-]+:.*)*)((?:\n(?:[ \t]*\n)*\1[ \t]+\S.*)*)"><usingbygroup><sublexer_name_group>7</sublexer_name_group><code_group>10</code_group><emitters><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="OperatorWord"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="Keyword"/><token type="Text"/><usingself state="options"/><token type="LiteralString"/></emitters></usingbygroup></rule>
      <rule pattern="^([ \t]*)(\.\.)([ \t]+)(math)(::)(.*)((?:\n\1[ \t]+:[\w-]+:.*)*)((?:\n(?:[ \t]*\n)*\1[ \t]+\S.*)*)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="OperatorWord"/><token type="Punctuation"/><token type="LiteralStringOther"/><usingself state="options"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="^([ \t]*)(\.\.)([ \t]+)([\p{L}\p{N}]+(?:[-_.:+][\p{L}\p{N}]+)*)([ ]?::)(?!\S)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="OperatorWord"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="^([ \t]*)(\.\.)([ \t]+)(\|[^|\n]+\|)([ \t]+)([\p{L}\p{N}]+(?:[-_.:+][\p{L}\p{N}]+)*)(::)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameTag"/><token type="TextWhitespace"/><token type="OperatorWord"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="^([ \t]*)(\.\.)([ \t]+)(_(?:`[^`\n]+`|(?:[^:\\\n]|\\.|:\S)+):)(.*)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameTag"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="^([ \t]*)(__)([ \t]+\S.*)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="^([ \t]*)(\.\.)([ \t]+)(\[(?:\*|#|#?[\p{L}\p{N}]+(?:[-_.:+][\p{L}\p{N}]+)*)\])(?!\S)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameTag"/></bygroups></rule>
      <!-- An empty comment takes in nothing; any other text after the dots is a comment. -->
      <rule pattern="^([ \t]*)(\.\.)(?=[ \t]*\n[ \t]*$)"><bygroups><token type="TextWhitespace"/><token type="Comment"/></bygroups></rule>
      <rule pattern="^([ \t]*)(\.\.(?:[ \t].*|$)(?:\n(?:[ \t]*\n)*\1[ \t]+\S.*)*)"><bygroups><token type="TextWhitespace"/><token type="Comment"/></bygroups></rule>
    </state>
    <state name="options">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(:[\w-]+:)(.*)"><bygroups><token type="NameClass"/><token type="Text"/></bygroups></rule>
    </state>
    <!-- Markup starts and ends only at the edge of a word. -->
    <state name="inline">
      <rule pattern="\n"><token type="Text"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?&lt;![\w\\*`])``(?=\S)(?:[^`\n]|`[^`\n]|\n[ \t]*[^`\s])+``+"><token type="LiteralString"/></rule>
      <rule pattern="(?&lt;![\w\\*`])\*\*(?=\S)(?:[^*\\\n]|\\.|\*[^*\n]|\n[ \t]*[^*\s])*(?:[^*\\\s]|\\.)\*\*(?![\w*`])"><token type="GenericStrong"/></rule>
      <rule pattern="(?&lt;![\w\\*`])\*(?=[^\s)\]}'&quot;,;])(?:[^*\\\n]|\\.|\n[ \t]*[^*\s])*(?:[^*\\\s]|\\.)\*(?![\w*`])"><token type="GenericEmph"/></rule>
      <rule pattern="(?&lt;![\w\\*`])(:[\p{L}\p{N}][\w.+-]*(?::[\p{L}\p{N}][\w.+-]*){0,3}:)(`(?=\S)(?:[^`\\\n]|\\.|\n[ \t]*[^`\s])+`)"><bygroups><token type="NameAttribute"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(?&lt;![\w\\*`])(`(?:[^`&lt;\n]|\n[ \t]*[^`&lt;\s])*\s*)(&lt;[^`&lt;>]+>)(`__?)"><bygroups><token type="LiteralString"/><token type="LiteralStringInterpol"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(?&lt;![\w\\*`])`(?=\S)(?:[^`\\\n]|\\.|\n[ \t]*[^`\s])+`__?"><token type="LiteralString"/></rule>
      <rule pattern="(?&lt;![\w\\*`])_`(?=\S)(?:[^`\\\n]|\\.|\n[ \t]*[^`\s])+`"><token type="NameTag"/></rule>
      <rule pattern="(?&lt;![\w\\*`])(`(?=\S)(?:[^`\\\n]|\\.|\n[ \t]*[^`\s])+`)(:[\w.+-]+:)?"><bygroups><token type="NameVariable"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="(?&lt;![\w\\*`])\|[^\s|](?:[^|\n]*[^\s|])?\|_{0,2}(?!\w)"><token type="NameTag"/></rule>
      <rule pattern="(?&lt;![\w\\*`])\[(?:\*|#|#?[\p{L}\p{N}]+(?:[-_.:+][\p{L}\p{N}]+)*)\]_"><token type="LiteralString"/></rule>
      <rule pattern="(?:https?|ftps?)://[^\s&lt;>`]*[^\s&lt;>`.,:;!?)\]&quot;']"><token type="NameAttribute"/></rule>
      <rule pattern="[\p{L}\p{N}]+(?:[-_.+][\p{L}\p{N}]+)*__?(?![\w*(])"><token type="LiteralString"/></rule>
      <!-- A run of words stops before one that may be a reference or an address. -->
      <rule pattern="(?:[\p{L}\p{N}]+[,.;]?[ ]+)+"><token type="Text"/></rule>
      <rule pattern="[\p{L}\p{N}]+(?:[-_.+][\p{L}\p{N}]+)*[ ,.]*|[ \t]+|\*+|`+|_+|."><token type="Text"/></rule>
    </state>
  </rules>
</lexer>
