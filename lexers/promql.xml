<!-- PromQL, after the "Querying" pages of the Prometheus 3 documentation. -->
<lexer>
  <config>
    <name>PromQL</name>
    <alias>promql</alias>
    <filename>*.promql</filename>
  </config>
  <rules>
    <state name="root">
      <rule><include state="common"/></rule>
      <rule pattern="(?i:by|without|on|ignoring|group_left|group_right)(?![\w:])"><token type="Keyword"/><push state="grouping"/></rule>
      <rule pattern="(?i:bool|offset)(?![\w:])"><token type="Keyword"/></rule>
      <rule pattern="(?i:and|or|unless|atan2)(?![\w:])"><token type="OperatorWord"/></rule>
      <rule pattern="(?i)(?:avg|bottomk|count|count_values|group|limit_ratio|limitk|max|min|quantile|stddev|stdvar|sum|topk)(?![\w:])"><token type="Keyword"/></rule>
      <rule pattern="(?i:inf|nan)(?![\w:])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?x:
        abs|absent|acosh?|asinh?|atanh?|ceil|changes|clamp|clamp_max|clamp_min|cosh?|day_of_month|day_of_week
        |day_of_year|days_in_month|deg|delta|deriv|double_exponential_smoothing|end|exp|floor|histogram_avg
        |histogram_count|histogram_fraction|histogram_quantile|histogram_stddev|histogram_stdvar|histogram_sum
        |holt_winters|hour|idelta|increase|info|irate|label_join|label_replace|ln|log10|log2|minute|month|pi
        |predict_linear|rad|rate|resets|round|scalar|sgn|sinh?|sort|sort_by_label|sort_by_label_desc|sort_desc|sqrt|start
        |tanh?|time|timestamp|vector|year|[a-z_]+_over_time
      )(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_:][\w:]*"><token type="NameVariable"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="labels"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="range"/></rule>
      <rule pattern="[()\]}]"><token type="Punctuation"/></rule>
    </state>
    <state name="common">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="`[^`]*`?"><token type="LiteralStringBacktick"/></rule>
      <!-- A duration. -->
      <rule pattern="(?:[0-9]+(?:ms|[smhdwy]))+\b"><token type="Literal"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)(?:[eE][-+]?[0-9]+)?|[0-9][0-9_]*[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <!-- Dashboards put their variables into queries. -->
      <rule pattern="\$(?:\w+|\{[\w:]+\})"><token type="NameVariableGlobal"/></rule>
      <rule pattern="[=!]~|[=!&lt;>]=|[-+*/%^&lt;>=@]"><token type="Operator"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
    </state>
    <state name="grouping">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="labels"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="labels">
      <rule pattern="[})]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[A-Za-z_][\w.]*"><token type="NameLabel"/></rule>
      <rule><include state="common"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="range">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[:()]"><token type="Punctuation"/></rule>
      <rule><include state="common"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[0-7]{3}|.)?"><token type="LiteralStringEscape"/></rule>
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
  </rules>
</lexer>
