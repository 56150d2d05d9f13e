<!-- Cypher, after the openCypher grammar and the Neo4j Cypher Manual. -->
<lexer>
  <config>
    <name>Cypher</name>
    <alias>cypher</alias>
    <filename>*.cyp</filename>
    <filename>*.cypher</filename>
    <linguist>Cypher</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <!-- Commands of the shell. -->
      <rule pattern="^:[a-z]+\b"><token type="CommentPreproc"/></rule>
      <rule pattern="(:)([\p{L}_]\w*|`(?:[^`\n]|``)*`?)"><bygroups><token type="Punctuation"/><token type="NameLabel"/></bygroups><push state="labels"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="labels">
      <rule pattern="([|&amp;]:?!?)([\p{L}_]\w*|`(?:[^`\n]|``)*`?)"><bygroups><token type="Operator"/><token type="NameLabel"/></bygroups></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- In braces a colon follows a key, unless they hold a subquery's pattern. -->
    <state name="map">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="([\p{L}_]\w*|`(?:[^`\n]|``)*`?)([ \t]*)(:)"><bygroups><token type="NameProperty"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="brackets">
      <rule pattern="[)\]]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=[};])"><pop depth="1"/></rule>
      <rule pattern="(:)([ \t]+)([\p{L}_]\w*|`(?:[^`\n]|``)*`?)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups><push state="labels"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="`(?:[^`\n]|``)*`?"><token type="NameVariable"/></rule>
      <rule pattern="\$(?:\w+|`(?:[^`\n]|``)*`?)"><token type="NameVariableGlobal"/></rule>
      <rule pattern="0x[0-9a-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="\.\."><token type="Operator"/></rule>
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:e[-+]?[0-9]+)?|[0-9]+e[-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(\.)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="NameProperty"/></bygroups></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:and|or|xor|not|in|is|contains)\b|(?:starts|ends)[ \t]+with\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x:
        abs|acos|all|allShortestPaths|any|asin|atan|atan2|avg|ceil|coalesce|collect|cos|count|date|datetime|degrees
        |duration|elementId|endNode|exists|exp|floor|head|id|isEmpty|keys|labels|last|left|length|localdatetime|localtime
        |log|log10|ltrim|max|min|nodes|none|percentileCont|percentileDisc|pi|point|properties|radians|rand|randomUUID
        |range|reduce|relationships|replace|reverse|right|round|rtrim|shortestPath|sign|sin|single|size|split|sqrt
        |startNode|stDev|stDevP|substring|sum|tail|tan|time|timestamp|toBoolean|toFloat|toInteger|toLower|toString
        |toUpper|trim|type
      )(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x:
        add|all|alter|any|as|asc|ascending|assert|by|call|case|collect|commit|constraint|constraints|count|create|csv
        |database|delete|deny|desc|descending|detach|distinct|drop|else|end|exists|explain|fieldterminator|filter|finish
        |for|foreach|from|fulltext|grant|headers|if|index|indexes|insert|let|limit|load|match|merge|next|nodetach|of
        |offset|on|optional|options|order|periodic|profile|remove|rename|require|return|revoke|rows|scan|set|shortest
        |show|skip|then|to|transactions|union|unique|unwind|use|using|when|where|with|yield
      )(?![\w.:])"><token type="Keyword"/></rule>
      <rule pattern="(::)([ \t]*)([\p{L}_]\w*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="[\p{L}_]\w*(?:\.[\p{L}_]\w*){0,6}(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameVariable"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="map"/></rule>
      <rule pattern="[(\[]"><token type="Punctuation"/><push state="brackets"/></rule>
      <rule pattern="[-+*/%^&lt;>=~!|&amp;?]+"><token type="Operator"/></rule>
      <rule pattern="[)\]},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u[0-9a-f]{4}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
    </state>
  </rules>
</lexer>
