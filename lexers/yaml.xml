<!-- YAML 1.2.2, with the booleans, numbers and timestamps of YAML 1.1. -->
<lexer>
  <config>
    <name>YAML</name>
    <alias>yaml</alias>
    <filename>*.yaml</filename>
    <filename>*.yml</filename>
    <mime_type>text/x-yaml</mime_type>
    <mime_type>application/yaml</mime_type>
    <linguist>YAML</linguist>
  </config>
  <rules>
    <state name="root">
      <!-- A block scalar takes the lines indented more than the key or dash that owns it, so these rules start at the margin. -->
      <!-- Each dash before the owner counts as one more column. Without a digit in the header, the first line sets the indentation. -->
      <rule pattern="^( *)((?:[-?:]|(?:[&amp;!]\S*[ \t]+)*(?:(?:[^\s\-?:,\[\]{}#&amp;*!|>'&quot;]|[-?:](?=\S))(?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\n]|'')*')[ \t]*:)[ \t]+(?:[&amp;!]\S*[ \t]+)*)([|>][-+]?)(?:([ \t]+)(#.*)?)?$(?:((?:\n[ \t]*$)*\n\1)( +)(.*(?:\n\1\7.*|\n[ \t]*$)*))?"><bygroups><token type="TextWhitespace"/><usingself state="line"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="CommentSingle"/><token type="TextWhitespace"/><token type="TextWhitespace"/><token type="Literal"/></bygroups></rule>
      <rule pattern="^( *)([-?:])( +)((?:[-?:]|(?:[&amp;!]\S*[ \t]+)*(?:(?:[^\s\-?:,\[\]{}#&amp;*!|>'&quot;]|[-?:](?=\S))(?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\n]|'')*')[ \t]*:)[ \t]+(?:[&amp;!]\S*[ \t]+)*)([|>][-+]?)(?:([ \t]+)(#.*)?)?$(?:((?:\n[ \t]*$)*\n\1 \3)( +)(.*(?:\n\1 \3\9.*|\n[ \t]*$)*))?"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><usingself state="line"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="CommentSingle"/><token type="TextWhitespace"/><token type="TextWhitespace"/><token type="Literal"/></bygroups></rule>
      <rule pattern="^( *)((?:[-?:]|(?:[&amp;!]\S*[ \t]+)*(?:(?:[^\s\-?:,\[\]{}#&amp;*!|>'&quot;]|[-?:](?=\S))(?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\n]|'')*')[ \t]*:)[ \t]+(?:[&amp;!]\S*[ \t]+)*)([|>](?:[1-9][-+]?|[-+][1-9]))(?:([ \t]+)(#.*)?)?$((?:\n\1 .*|\n[ \t]*$)*)"><bygroups><token type="TextWhitespace"/><usingself state="line"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="CommentSingle"/><token type="Literal"/></bygroups></rule>
      <rule pattern="^( *)([-?:])( +)((?:[-?:]|(?:[&amp;!]\S*[ \t]+)*(?:(?:[^\s\-?:,\[\]{}#&amp;*!|>'&quot;]|[-?:](?=\S))(?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\n]|'')*')[ \t]*:)[ \t]+(?:[&amp;!]\S*[ \t]+)*)([|>](?:[1-9][-+]?|[-+][1-9]))(?:([ \t]+)(#.*)?)?$((?:\n\1 \3 .*|\n[ \t]*$)*)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><usingself state="line"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="CommentSingle"/><token type="Literal"/></bygroups></rule>
      <rule pattern="^( *)([-?:])( +)([-?:])( +)((?:[-?:]|(?:[&amp;!]\S*[ \t]+)*(?:(?:[^\s\-?:,\[\]{}#&amp;*!|>'&quot;]|[-?:](?=\S))(?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\n]|'')*')[ \t]*:)[ \t]+(?:[&amp;!]\S*[ \t]+)*)([|>][-+1-9]{0,2})(?:([ \t]+)(#.*)?)?$((?:\n\1 \3 \5 .*|\n[ \t]*$)*)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><usingself state="line"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="CommentSingle"/><token type="Literal"/></bygroups></rule>
      <!-- A whole document may be one block scalar. -->
      <rule pattern="^(?:(---)([ \t]+(?:[&amp;!]\S*[ \t]+)*))?([|>][-+1-9]{0,2})(?:([ \t]+)(#.*)?)?$"><bygroups><token type="NameNamespace"/><usingself state="line"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups><push state="document-scalar"/></rule>
      <!-- A header on a line of its own. -->
      <rule pattern="([|>][-+1-9]{0,2})(?:([ \t]+)(#.*)?)?$(?:((?:\n[ \t]*$)*\n)( +)(.*(?:\n\5.*|\n[ \t]*$)*))?"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="CommentSingle"/><token type="TextWhitespace"/><token type="TextWhitespace"/><token type="Literal"/></bygroups></rule>
      <!-- A dash that is indented under a plain scalar continues it. -->
      <rule pattern="^( *)(?=.*\n\1 +- )(- +|(?:- +)?(?:[^\s\-?:,\[\]{}#&amp;*!|>'&quot;]|[-?:](?=\S))(?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*: +)((?:[^\s\-?:,\[\]{}#&amp;*!|>'&quot;]|[-?:](?=\S))(?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)* *\n +- +[^\s#](?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*(?: *\n\1 +[^\s#](?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*(?= *$| +#))*)(?= *$| +#)"><bygroups><token type="TextWhitespace"/><usingself state="line"/><token type="Literal"/></bygroups></rule>
      <rule pattern="^(?:---|\.\.\.)(?!\S)"><token type="NameNamespace"/></rule>
      <rule pattern="^%[A-Z]+(?:[ \t]+[^\s#]\S*)*"><token type="CommentPreproc"/></rule>
      <rule><include state="line"/></rule>
    </state>
    <state name="line">
      <rule pattern="\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[-?:](?!\S)"><token type="Punctuation"/></rule>
      <rule pattern="(&lt;&lt;)([ \t]*)(:)(?!\S)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="((?:[^\s\-?:,\[\]{}#&amp;*!|>'&quot;]|[-?:](?=\S))(?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*)([ \t]*)(:)(?!\S)"><bygroups><token type="NameTag"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule><include state="node"/></rule>
      <rule pattern="(?:~|null|Null|NULL|true|True|TRUE|false|False|FALSE|yes|Yes|YES|no|No|NO|on|On|ON|off|Off|OFF)(?=[ \t]*$|[ \t]+#)"><token type="KeywordConstant"/></rule>
      <rule pattern="[-+]?[0-9][0-9_]*(?=[ \t]*$|[ \t]+#)"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+]?0x[0-9A-Fa-f_]+(?=[ \t]*$|[ \t]+#)"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?0o[0-7_]+(?=[ \t]*$|[ \t]+#)"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[-+]?0b[01_]+(?=[ \t]*$|[ \t]+#)"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[-+]?(?:(?:[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN))(?=[ \t]*$|[ \t]+#)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}(?:(?:[Tt]|[ \t]+)[0-9]{1,2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]*)?(?:[ \t]*(?:Z|[-+][0-9]{1,2}(?::[0-9]{2})?))?)?(?=[ \t]*$|[ \t]+#)"><token type="LiteralDate"/></rule>
      <rule pattern="(?:[^\s\-?:,\[\]{}#&amp;*!|>'&quot;]|[-?:](?=\S))(?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*"><token type="Literal"/><push state="plain-lines"/></rule>
      <rule pattern="[,\]}]"><token type="Punctuation"/></rule>
      <rule pattern="\S+"><token type="Literal"/></rule>
    </state>
    <!-- Nodes that look the same in block and flow context, and their properties. -->
    <state name="node">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="[\[{]"><token type="Punctuation"/><push state="flow"/></rule>
      <rule pattern="!(?:&lt;[^>\s]*>|[^\s,\[\]{}]*)"><token type="KeywordType"/></rule>
      <rule pattern="&amp;[^\s,\[\]{}]+"><token type="NameLabel"/></rule>
      <rule pattern="\*[^\s,\[\]{}]+"><token type="NameVariable"/></rule>
    </state>
    <!-- A line after a plain scalar that is neither an entry nor a key continues it, whatever it starts with. -->
    <state name="plain-lines">
      <rule pattern="([ \t]*\n\s*)(?!&quot;[^&quot;\n]*&quot;[ \t]*:\s|'[^'\n]*'[ \t]*:\s)((?:[^\s#?:.-]|[?:.-](?=[^\s.-])|--(?=[^\s-]))(?:[^\s:]|:(?=\S))*(?:[ \t]+(?!#)(?:[^\s:]|:(?=\S))+)*)(?=[ \t]*$|[ \t]+#)"><bygroups><token type="TextWhitespace"/><token type="Literal"/></bygroups></rule>
      <rule pattern="[ \t]*\n?"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="document-scalar">
      <rule pattern="^(?:---|\.\.\.)(?!\S)"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule pattern=".+\n?|\n"><token type="Literal"/></rule>
    </state>
    <state name="flow">
      <rule pattern="[\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="^(?:---|\.\.\.)(?!\S)"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <!-- After a quoted key or a collection the colon needs no blank. -->
      <rule pattern=",|[?:](?![^\s,\[\]{}])|(?&lt;=[&quot;'\]}]):"><token type="Punctuation"/></rule>
      <rule><include state="node"/></rule>
      <rule pattern="((?:[^\s:,\[\]{}#&amp;*!'&quot;]|:(?=[^\s,\[\]{}]))(?:[^\s:,\[\]{}]|:(?=[^\s,\[\]{}]))*(?:[ \t]+(?!#)(?:[^\s:,\[\]{}]|:(?=[^\s,\[\]{}]))+)*)([ \t]*)(:)(?![^\s,\[\]{}])"><bygroups><token type="NameTag"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?:~|null|Null|NULL|true|True|TRUE|false|False|FALSE|yes|Yes|YES|no|No|NO|on|On|ON|off|Off|OFF)(?=[ \t]*(?:[,\]}]|$)|[ \t]+#)"><token type="KeywordConstant"/></rule>
      <rule pattern="[-+]?[0-9][0-9_]*(?=[ \t]*(?:[,\]}]|$)|[ \t]+#)"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+]?0x[0-9A-Fa-f_]+(?=[ \t]*(?:[,\]}]|$)|[ \t]+#)"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?0o[0-7_]+(?=[ \t]*(?:[,\]}]|$)|[ \t]+#)"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[-+]?0b[01_]+(?=[ \t]*(?:[,\]}]|$)|[ \t]+#)"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[-+]?(?:(?:[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN))(?=[ \t]*(?:[,\]}]|$)|[ \t]+#)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}(?:(?:[Tt]|[ \t]+)[0-9]{1,2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]*)?(?:[ \t]*(?:Z|[-+][0-9]{1,2}(?::[0-9]{2})?))?)?(?=[ \t]*(?:[,\]}]|$)|[ \t]+#)"><token type="LiteralDate"/></rule>
      <rule pattern="(?:[^\s:,\[\]{}#&amp;*!'&quot;]|:(?=[^\s,\[\]{}]))(?:[^\s:,\[\]{}]|:(?=[^\s,\[\]{}]))*(?:[ \t]+(?!#)(?:[^\s:,\[\]{}]|:(?=[^\s,\[\]{}]))+)*|[&amp;*]"><token type="Literal"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <!-- A key in the first column shows that the quote was never closed. -->
      <rule pattern="^(?=[\w.-]+:\s)"><pop depth="1"/></rule>
      <rule pattern="^(?:---|\.\.\.)(?!\S)"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\\n]+|\n'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single">
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <!-- A key in the first column shows that the quote was never closed. -->
      <rule pattern="^(?=[\w.-]+:\s)"><pop depth="1"/></rule>
      <rule pattern="^(?:---|\.\.\.)(?!\S)"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule pattern="[^'\n]+|\n"><token type="LiteralStringSingle"/></rule>
    </state>
  </rules>
</lexer>
