<!-- SQL, after ISO/IEC 9075-2. -->
<lexer>
  <config>
    <name>SQL</name>
    <alias>sql</alias>
    <filename>*.sql</filename>
    <mime_type>text/x-sql</mime_type>
    <linguist>SQL</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <!-- The standard, with the extensions that files of no stated dialect commonly use. Dialects add to the included states or replace them. -->
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="quoted-names"/></rule>
      <rule><include state="variables"/></rule>
      <rule><include state="numbers"/></rule>
      <!-- After a dot, even a reserved word is a name. -->
      <rule pattern="(\.)([\p{L}_]\w*(?:[$#]\w+)*)(?=\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)([\p{L}_]\w*(?:[$#]\w+)*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="create\b"><token type="Keyword"/><push state="create"/></rule>
      <rule><include state="special"/></rule>
      <rule><include state="constants"/></rule>
      <rule><include state="functions"/></rule>
      <rule><include state="types"/></rule>
      <rule><include state="keywords"/></rule>
      <rule pattern="[\p{L}_]\w*(?:[$#]\w+)*"><token type="Name"/></rule>
      <rule><include state="operators"/></rule>
      <rule pattern="[()\[\]{},;.:]"><token type="Punctuation"/></rule>
    </state>
    <state name="special">
      <!-- Text in a templating language. -->
      <rule pattern="\$\{[^{}\n]*\}|\{\{[^{}\n]*\}\}|\{%[^{}\n]*%\}"><token type="CommentPreproc"/></rule>
    </state>
    <state name="comments">
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="^#+(?:[ \t].*|$)"><token type="CommentSingle"/></rule>
      <rule pattern="/\*\+"><token type="CommentSpecial"/><push state="hint"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <!-- Dialects disagree on nesting; an opener nests if a closer is left for the outer comment, unlike the one in dir/*.sql. -->
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="(?x)/\*(?=(?:
        (?:[^*/]|\*(?!/)|/(?!\*))*
        (?:/\* (?:[^*/]|\*(?!/)|/(?!\*))* (?:/\* (?:[^*/]|\*(?!/)|/(?!\*))* \*/ (?:[^*/]|\*(?!/)|/(?!\*))*)? \*/ (?:[^*/]|\*(?!/)|/(?!\*))*){0,2}
        \*/
      ){2})"><token type="CommentMultiline"/><push/></rule>
      <rule pattern="[^*/]+|\*+|/"><token type="CommentMultiline"/></rule>
    </state>
    <state name="hint">
      <rule pattern="\*+/"><token type="CommentSpecial"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentSpecial"/></rule>
    </state>
    <state name="strings">
      <rule pattern="(?:[nbx]|u&amp;|_(?:utf8\w*|latin1|binary))(?=')"><token type="LiteralStringAffix"/></rule>
      <!-- Oracle's alternative quoting, and dollar quotes within a line: longer ones usually hold code. -->
      <rule pattern="(n?q)('(?:\[.*?(?:\]'|$)|\{.*?(?:\}'|$)|\(.*?(?:\)'|$)|&lt;.*?(?:>'|$)|!.*?(?:!'|$)))"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="\$\$[^$\n]*\$\$|\$[a-z_]\w*\$[^$\n]*\$[a-z_]\w*\$"><token type="LiteralStringHeredoc"/></rule>
      <rule pattern="(e)(')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><push state="escaped-string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="string"/></rule>
    </state>
    <!-- A backslash is ordinary, unless the quote after it plainly does not end the string. -->
    <state name="string">
      <rule pattern="[^'\\]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\'(?=\w)"><token type="LiteralStringEscape"/><mutators><pop depth="1"/><push state="escaped-string"/></mutators></rule>
      <rule pattern="\\\\?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
    <state name="escaped-string">
      <rule pattern="[^'\\]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="''|\\(?:[0-7]{1,3}|x[0-9a-f]{1,2}|u[0-9a-f]{4}(?:[0-9a-f]{4})?|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
    <state name="quoted-names">
      <rule pattern='"'><token type="LiteralStringSymbol"/><push state="delimited-name"/></rule>
      <!-- A bracket that follows no operand quotes a name. -->
      <rule pattern="(?&lt;![\w\])])\[[\p{L}_][\w '#$/-]*\]"><token type="Name"/></rule>
      <rule pattern="`(?:[^`\n]|``)*`?"><token type="Name"/></rule>
    </state>
    <state name="variables">
      <rule pattern="(?:@@?|(?&lt;![:\w\])]):)\w+|\$[0-9]+|\?[0-9]*"><token type="NameVariable"/></rule>
      <rule pattern="##?[\p{L}_]\w*(?:[$#]\w+)*"><token type="Name"/></rule>
    </state>
    <state name="numbers">
      <rule pattern="0x[0-9a-f_]+\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7_]+\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01_]+\b"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9]+(?:_[0-9]+)*\.(?:[0-9]+(?:_[0-9]+)*|(?!\.))|(?&lt;![\w.])\.[0-9]+(?:_[0-9]+)*)(?:e[-+]?[0-9]+)?|[0-9]+(?:_[0-9]+)*e[-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+(?:_[0-9]+)*"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="operators">
      <rule pattern="::|:=|\.\.|&lt;=>|[&lt;>!^]=|&lt;>|=>|->>?|\|\||&amp;&amp;|&lt;&lt;|>>|[-+*/%&lt;>=~!^&amp;|#@?$\\]"><token type="Operator"/></rule>
    </state>
    <!-- From CREATE to the name of what is created. -->
    <state name="create">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?x)(?:
        alter|clustered|constraint|editionable|external|foreign|fulltext|global|local|materialized|nonclustered
        |noneditionable|or|public|recursive|replace|spatial|temp|temporary|unique|unlogged|virtual
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?:aggregate|function|proc|procedure|trigger)\b"><token type="Keyword"/><mutators><pop depth="1"/><push state="routine-name"/></mutators></rule>
      <rule pattern="(?:columnfamily|database|domain|index|keyspace|package|schema|sequence|synonym|table|type|view)\b"><token type="Keyword"/><mutators><pop depth="1"/><push state="object-name"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="name-prefix">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:body|concurrently|exists|if|not)\b"><token type="Keyword"/></rule>
      <rule pattern="([\p{L}_]\w*(?:[$#]\w+)*)(\.)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?=(?:as|authorization|on)\b)"><pop depth="1"/></rule>
    </state>
    <state name="object-name">
      <rule><include state="name-prefix"/></rule>
      <rule pattern="[\p{L}_]\w*(?:[$#]\w+)*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="routine-name">
      <rule><include state="name-prefix"/></rule>
      <rule pattern="[\p{L}_]\w*(?:[$#]\w+)*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="constants">
      <rule pattern="(?:false|null|true|unknown)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x)(?:
        current_catalog|current_date|current_path|current_role|current_schema|current_time|current_timestamp|current_user
        |localtime|localtimestamp|session_user|system_user
      )\b"><token type="NameBuiltin"/></rule>
    </state>
    <state name="functions">
      <rule pattern="(?x)(?:
        abs|acos|any_value|array_agg|ascii|asin|atan|atan2|avg|bit_length|btrim|cardinality|ceil|ceiling|char_length
        |character_length|chr|coalesce|concat|concat_ws|convert|corr|cos|cosh|count|covar_pop|covar_samp|cume_dist
        |date_add|date_format|date_part|date_sub|date_trunc|dateadd|datediff|datepart|decode|degrees|dense_rank|exp
        |extract|first_value|floor|format|getdate|greatest|group_concat|hex|ifnull|initcap|instr|isnull|json_array
        |json_arrayagg|json_exists|json_extract|json_object|json_objectagg|json_query|json_table|json_value|julianday|lag
        |last_value|lead|least|left|len|length|listagg|ln|log|log10|lower|lpad|ltrim|max|md5|median|min|mod|now
        |nth_value|ntile|nullif|nvl|octet_length|overlay|percent_rank|percentile_cont|percentile_disc|pi|position|pow
        |power|radians|rand|random|rank|regexp_like|regexp_replace|regexp_substr|repeat|replace|reverse|right|round
        |row_number|rpad|rtrim|sign|sin|sinh|sqrt|stddev|stddev_pop|stddev_samp|strftime|string_agg|substr|substring
        |sum|tan|tanh|to_char|to_date|to_number|to_timestamp|translate|trim|trunc|unnest|upper|var_pop|var_samp
        |variance|width_bucket
      )(?=\()"><token type="NameBuiltin"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        bigint|bigserial|binary|bit|blob|bool|boolean|bytea|char|character|clob|date|datetime|datetime2|dec|decfloat
        |decimal|double|enum|float|int|int2|int4|int8|integer|interval|json|jsonb|longblob|longtext|mediumblob
        |mediumint|mediumtext|money|nchar|nclob|number|numeric|nvarchar|nvarchar2|precision|real|serial|smallint|text
        |time|timestamp|timestamptz|tinyblob|tinyint|tinytext|uniqueidentifier|unsigned|uuid|varbinary|varchar|varchar2
        |varying|xml
      )\b"><token type="KeywordType"/></rule>
    </state>
    <state name="keywords">
      <rule><include state="common-keywords"/></rule>
      <rule pattern="(?x)(?:
        abort|access|admin|aggregate|allocate|analyze|assertion|asymmetric|atomic|attach|auto_increment|autoincrement
        |body|cache|cascaded|catalog|charset|checkpoint|cluster|clustered|collation|comment|condition|conflict|connection
        |copy|corresponding|data|definer|delimiter|descriptor|detach|deterministic|diagnostics|disable|disconnect|domain
        |duplicate|elseif|elsif|enable|engine|exception|exclude|exclusive|exec|extension|external|filter|found|glob|go
        |handler|identified|ignore|ilike|include|inherits|input|invoker|isnull|iterate|language|large|lateral|leave
        |load|location|match_recognize|materialized|maxvalue|minus|minvalue|modifies|modify|module|multiset|names
        |national|nocount|nonclustered|notnull|object|operator|ordinality|output|overlaps|owner|package|partial
        |partitioned|password|pivot|pragma|print|public|qualify|raise|reads|regexp|reindex|resignal|resource|restart
        |result|returning|routine|rowid|rule|scope|search|security|show|signal|similar|source|specific|sqlexception
        |sqlstate|sqlwarning|stable|statement|statistics|stored|strict|symmetric|synonym|system|tablesample|tablespace
        |target|temp|top|type|under|unlock|unpivot|until|usage|use|vacuum|valid|value|virtual|volatile
      )\b"><token type="Keyword"/></rule>
    </state>
    <state name="common-keywords">
      <rule pattern="(?x)(?:
        absolute|action|add|after|all|alter|always|and|any|array|as|asc|at|authorization|before|begin|between|both
        |by|call|cascade|case|cast|check|close|collate|column|columns|commit|committed|connect|constraint|constraints
        |continue|cross|cube|current|cursor|cycle|database|day|deallocate|declare|default|deferrable|deferred|delete
        |desc|describe|distinct|do|drop|each|else|end|escape|except|execute|exists|exit|explain|fetch|first|following
        |for|foreign|from|full|function|generated|global|goto|grant|group|grouping|having|hour|identity|if|immediate
        |in|increment|index|initially|inner|inout|insert|instead|intersect|into|is|isolation|join|key|last|leading
        |left|level|like|limit|local|lock|loop|match|matched|merge|minute|month|natural|new|next|no|not|nothing
        |nulls|of|off|offset|old|on|only|open|option|or|order|others|out|outer|over|partition|preceding|prepare
        |preserve|primary|prior|privileges|procedure|range|read|recursive|references|referencing|relative|release|rename
        |repeat|repeatable|replace|restrict|return|returns|revoke|right|role|rollback|rollup|row|rows|savepoint|schema
        |scroll|second|select|sequence|serializable|session|set|sets|some|sql|start|table|tables|temporary|then|ties
        |to|trailing|transaction|trigger|truncate|unbounded|uncommitted|union|unique|update|user|using|values|view|when
        |whenever|where|while|window|with|within|without|work|write|year|zone
      )\b"><token type="Keyword"/></rule>
    </state>
    <state name="delimited-name">
      <rule pattern='[^"]+|""'><token type="LiteralStringSymbol"/></rule>
      <rule pattern='"'><token type="LiteralStringSymbol"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
