<!-- The Kusto Query Language, after Microsoft's KQL reference. -->
<lexer>
  <config>
    <name>Kusto</name>
    <alias>kql</alias>
    <alias>kusto</alias>
    <filename>*.kql</filename>
    <filename>*.kusto</filename>
    <filename>*.csl</filename>
    <linguist>Kusto</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="```"><token type="LiteralStringHeredoc"/><push state="fenced"/></rule>
      <rule pattern="~~~"><token type="LiteralStringHeredoc"/><push state="tilde-fenced"/></rule>
      <rule pattern='[hH]?@"(?:[^"\n]|"")*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="[hH]?@'(?:[^'\n]|'')*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern='[hH]?"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="[hH]?'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <!-- Management commands. -->
      <rule pattern="^\.[a-z]+(?:-[a-z]+)*"><token type="Keyword"/></rule>
      <rule pattern="(\.)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="(datetime)(\()([0-9][0-9TZ:./ +-]*)(\))"><bygroups><token type="KeywordType"/><token type="Punctuation"/><token type="LiteralDate"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(guid)(\()([0-9A-Fa-f-]+)(\))"><bygroups><token type="KeywordType"/><token type="Punctuation"/><token type="Literal"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(let)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+)?(?:d|days?|h|hrs?|hours?|m|min|minutes?|s|sec|seconds?|ms|milliseconds?|microseconds?|ticks?)\b"><token type="LiteralNumber"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="!?in~|!?(?:between|in|has_all|has_any|(?:contains|endswith|has|hasprefix|hassuffix|startswith|like)(?:_cs)?)\b|(?:and|or|not|matches|regex)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x:
        graph-match|graph-shortest-paths|graph-to-table|make-graph|make-series|mv-apply|mv-expand|parse-kv|parse-where
        |project-away|project-keep|project-rename|project-reorder|sample-distinct|top-hitters|top-nested
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?:count|range)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x:
        access|alias|as|asc|by|consume|count|database(?!\()|datatable|declare|desc|distinct|evaluate|extend|externaldata
        |facet|filter|find|first|fork|from|getschema|hint|invoke|join|kind|last|let|limit|lookup|materialize|mvexpand
        |nulls|of|on|order|parse|partition|pattern|print|project|query_parameters|range|reduce|render|restrict|sample
        |scan|search|serialize|set|sort|step|summarize|take|to|top|typeof|union|view|where|with|withsource
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?x:
        anti|fullouter|inner|innerunique|leftanti|leftouter|leftsemi|rightanti|rightouter|rightsemi|areachart|barchart
        |columnchart|linechart|piechart|scatterchart|timechart
      )\b"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?:bool|boolean|datetime|decimal|double|dynamic|guid|int|long|real|string|timespan)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?x:
        abs|ago|arg_max|arg_min|array_concat|array_length|array_slice|avg|avgif|bag_keys|bag_pack|bag_unpack|bin|case
        |ceiling|cluster|coalesce|countif|database|datetime_add|datetime_diff|dcount|dcountif|endofday|extract
        |extract_all|floor|format_datetime|hash|iff|iif|indexof|isempty|isnotempty|isnotnull|isnull|make_bag|make_list
        |make_set|max|min|next|now|pack|pack_array|parse_json|parse_url|percentile|percentiles|prev|replace_regex
        |replace_string|round|row_number|split|startofday|startofmonth|startofweek|stdev|strcat|strcat_array|strlen
        |substring|sum|sumif|table|take_any|tobool|todatetime|todouble|todynamic|toint|tolong|tolower|toreal|toscalar
        |tostring|totimespan|toupper|trim
      )(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="\$\w+"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="\.\.|[=!]~|[-+*/%&lt;>=!]=?|\|"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.?]"><token type="Punctuation"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|.)?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="fenced">
      <rule pattern="```"><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern="[^`]+|`"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="tilde-fenced">
      <rule pattern="~~~"><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern="[^~]+|~"><token type="LiteralStringHeredoc"/></rule>
    </state>
  </rules>
</lexer>
