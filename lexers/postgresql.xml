<!-- PostgreSQL, after "SQL Syntax", "PL/pgSQL" and "psql" in its manual. -->
<lexer>
  <config>
    <name>PostgreSQL</name>
    <alias>postgresql</alias>
    <alias>postgres</alias>
    <alias>plpgsql</alias>
    <alias>pl/pgsql</alias>
    <alias>postgresql sql dialect</alias>
    <mime_type>text/x-postgresql</mime_type>
    <mime_type>text/x-plpgsql</mime_type>
    <linguist>PLpgSQL</linguist>
    <case_insensitive>true</case_insensitive>
    <extends replace="comments comment string strings quoted-names variables operators keywords special">sql</extends>
  </config>
  <rules>
    <state name="root">
      <!-- The rows that follow COPY in a dump are data. -->
      <rule pattern="(from)(\s+)(stdin)\b([^;\n]*)(;)(?=[ \t]*\n)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/><usingself state="root"/><token type="Punctuation"/></bygroups><push state="copy-data"/></rule>
      <!-- A meta-command of psql. -->
      <rule pattern="\\(?:[a-z_]+\+?|[!?.;])"><token type="KeywordPseudo"/><push state="meta-command"/></rule>
    </state>
    <state name="copy-data">
      <rule pattern="^\\\.$"><token type="KeywordPseudo"/><pop depth="1"/></rule>
      <rule pattern="[\t\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="^(?=--|(?:select|insert|create|drop|alter|copy)[ ])"><pop depth="1"/></rule>
      <rule pattern="\\N\b"><token type="KeywordConstant"/></rule>
      <rule pattern="[^\t\n]+"><token type="LiteralOther"/></rule>
    </state>
    <state name="meta-command">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern='"[^"\n]*"?'><token type="LiteralStringSymbol"/></rule>
      <rule><include state="variables"/></rule>
      <rule pattern="[^\s'&quot;]+"><token type="Text"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="strings">
      <!-- The body of a routine is code: in the language named after it, or else SQL and PL/pgSQL. -->
      <rule pattern="(as|do)\b(\s*)(\$(?:[\p{L}_]\w*)?\$)([^$]*(?:\$[^$]*)*?)((?-i:\3)|\z)(?:(\s*(?:(?:immutable|stable|volatile|strict|security\s+\w+|parallel\s+\w+)\s+)*)(language)(\s+)(pl)(python|perl|tcl|lua|r)(\d?u?)\b)?"><usingbygroup><sublexer_name_group>10</sublexer_name_group><code_group>4</code_group><emitters><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="Keyword"/><token type="TextWhitespace"/><token type="Name"/><token type="Name"/><token type="Name"/></emitters></usingbygroup></rule>
      <rule pattern="(do)(\s+language\s+plpgsql\s+)(\$(?:[\p{L}_]\w*)?\$)([^$]*(?:\$[^$]*)*?)((?-i:\3)|\z)"><bygroups><token type="Keyword"/><usingself state="root"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(\$(?:[\p{L}_]\w*)?\$)([^$]*(?:\$[^$]*)*?)((?-i:\1)|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(e)(')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><push state="escaped-string"/></rule>
      <rule pattern="(?:[nbx]|u&amp;)(?=['&quot;])"><token type="LiteralStringAffix"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="string"/></rule>
    </state>
    <state name="special">
      <rule pattern="(language)(\s+)(plpython\d?u?)\b(?=[\w\s]*\$)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Name"/></bygroups><push state="python-body"/></rule>
      <rule pattern="(language)(\s+)(plperlu?)\b(?=[\w\s]*\$)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Name"/></bygroups><push state="perl-body"/></rule>
      <rule pattern="(language)(\s+)(plv8)\b(?=[\w\s]*\$)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Name"/></bygroups><push state="javascript-body"/></rule>
      <rule pattern="\B&lt;&lt;\w+>>"><token type="NameLabel"/></rule>
      <!-- Dollars continue a name. -->
      <rule pattern="[\p{L}_]\w*\$[\w$]*"><token type="Name"/></rule>
      <rule pattern="%(?:row)?type\b"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:
        found|sqlerrm|sqlstate|tg_argv|tg_event|tg_level|tg_name|tg_nargs|tg_op|tg_relid|tg_relname|tg_table_name
        |tg_table_schema|tg_tag|tg_when
      )\b"><token type="NameVariableMagic"/></rule>
    </state>
    <state name="python-body">
      <rule pattern="(\$(?:[\p{L}_]\w*)?\$)([^$]*(?:\$[^$]*)*?)((?-i:\1)|\z)"><bygroups><token type="LiteralStringDelimiter"/><using lexer="python"/><token type="LiteralStringDelimiter"/></bygroups><pop depth="1"/></rule>
      <rule><include state="routine-options"/></rule>
    </state>
    <state name="perl-body">
      <rule pattern="(\$(?:[\p{L}_]\w*)?\$)([^$]*(?:\$[^$]*)*?)((?-i:\1)|\z)"><bygroups><token type="LiteralStringDelimiter"/><using lexer="perl"/><token type="LiteralStringDelimiter"/></bygroups><pop depth="1"/></rule>
      <rule><include state="routine-options"/></rule>
    </state>
    <state name="javascript-body">
      <rule pattern="(\$(?:[\p{L}_]\w*)?\$)([^$]*(?:\$[^$]*)*?)((?-i:\1)|\z)"><bygroups><token type="LiteralStringDelimiter"/><using lexer="javascript"/><token type="LiteralStringDelimiter"/></bygroups><pop depth="1"/></rule>
      <rule><include state="routine-options"/></rule>
    </state>
    <state name="routine-options">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\w+"><token type="Keyword"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="quoted-names">
      <rule pattern='"'><token type="LiteralStringSymbol"/><push state="delimited-name"/></rule>
    </state>
    <state name="variables">
      <rule pattern="\$[0-9]+|(?&lt;![:\w\[\])]):(?:[\p{L}_]\w*|'\w+'|&quot;\w+&quot;)"><token type="NameVariable"/></rule>
    </state>
    <!-- Any run of these characters is an operator, up to the start of a comment. -->
    <state name="operators">
      <rule pattern="::|:=|\.\.|(?:[+*&lt;>=~!@#%^&amp;|`?]|-(?!-)|/(?!\*))+"><token type="Operator"/></rule>
      <rule pattern="[$\\]"><token type="Punctuation"/></rule>
    </state>
    <state name="functions">
      <rule pattern="(?x)(?:
        age|array_append|array_cat|array_length|array_lower|array_position|array_prepend|array_remove|array_to_json
        |array_to_string|array_upper|bit_and|bit_or|bool_and|bool_or|cbrt|clock_timestamp|current_database|current_setting
        |currval|date_bin|encode|every|gen_random_uuid|generate_series|generate_subscripts|json_agg|json_array_elements
        |json_build_array|json_build_object|json_each|json_object_agg|jsonb_agg|jsonb_array_elements|jsonb_array_elements_text
        |jsonb_array_length|jsonb_build_array|jsonb_build_object|jsonb_each|jsonb_each_text|jsonb_extract_path|jsonb_object_agg
        |jsonb_object_keys|jsonb_path_query|jsonb_pretty|jsonb_set|jsonb_typeof|justify_interval|lastval|make_date
        |make_interval|make_timestamp|nextval|pg_notify|pg_sleep|pg_typeof|plainto_tsquery|quote_ident|quote_literal
        |quote_nullable|regexp_match|regexp_matches|regexp_split_to_array|regexp_split_to_table|row_to_json|set_config|setval
        |setweight|split_part|starts_with|statement_timestamp|string_to_array|strpos|timezone|to_hex|to_json|to_jsonb
        |to_regclass|to_tsquery|to_tsvector|ts_rank|websearch_to_tsquery
      )(?=\()"><token type="NameBuiltin"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        anyarray|anycompatible|anyelement|anyenum|anynonarray|anyrange|box|bpchar|cidr|circle|citext|cstring
        |datemultirange|daterange|event_trigger|float4|float8|hstore|inet|int4multirange|int4range|int8multirange|int8range
        |jsonpath|lseg|macaddr|macaddr8|nummultirange|numrange|oid|pg_lsn|pg_snapshot|point|polygon|record|refcursor
        |regclass|regconfig|regnamespace|regoper|regproc|regprocedure|regrole|regtype|serial2|serial4|serial8|smallserial
        |timetz|tsmultirange|tsquery|tsrange|tstzmultirange|tstzrange|tsvector|txid_snapshot|varbit|void|xid
      )\b"><token type="KeywordType"/></rule>
    </state>
    <state name="keywords">
      <rule><include state="common-keywords"/></rule>
      <rule pattern="(?x)(?:
        abort|access|admin|aggregate|also|analyse|analyze|assignment|asymmetric|atomic|attach|attribute|backward|breadth
        |cache|called|cascaded|chain|characteristics|checkpoint|class|cluster|collation|comment|comments|compression
        |concurrently|configuration|conflict|connection|content|conversion|copy|cost|csv|data|defaults|definer|delimiter
        |depends|depth|detach|dictionary|disable|discard|document|domain|enable|encoding|encrypted|event|exclude
        |excluding|exclusive|expression|extension|external|family|filter|force|forward|freeze|functions|granted|groups
        |handler|header|hold|ilike|immutable|implicit|import|include|including|indexes|inherit|inherits|inline|input
        |insensitive|invoker|isnull|label|language|large|lateral|leakproof|listen|load|location|locked|logged|mapping
        |materialized|maxvalue|method|minvalue|mode|move|name|names|national|none|notify|notnull|nowait|object|oids
        |operator|options|ordinality|overlaps|overriding|owned|owner|parallel|parameter|parser|partial|password|placing
        |policy|prepared|procedural|procedures|program|publication|quote|reassign|refresh|reindex|replica|reset|restart
        |restricted|returning|routine|routines|rule|safe|schemas|search|security|sequences|server|setof|share|show
        |similar|simple|skip|snapshot|stable|statement|statistics|stdin|stdout|storage|stored|strict|subscription
        |support|symmetric|system|tablesample|tablespace|temp|template|transform|trusted|type|types|uescape|unlisten
        |unlogged|unsafe|until|usage|vacuum|valid|validate|validator|value|variadic|verbose|version|views|volatile
        |wrapper
      )\b"><token type="Keyword"/></rule>
      <!-- PL/pgSQL. -->
      <rule pattern="(?x)(?:
        alias|assert|constant|debug|detail|diagnostics|elseif|elsif|errcode|exception|foreach|get|hint|info|log
        |message|notice|perform|query|raise|reverse|row_count|slice|stacked|warning
      )\b"><token type="Keyword"/></rule>
    </state>
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push/></rule>
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*/]+|\*+|/"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern="[^']+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
    <state name="comments">
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <!-- A string that goes on in the next line keeps its escapes. -->
    <state name="escaped-string">
      <rule pattern="('[ \t]*)(--.*)?(\n\s*)(')"><bygroups><token type="LiteralStringSingle"/><token type="CommentSingle"/><token type="TextWhitespace"/><token type="LiteralStringSingle"/></bygroups></rule>
    </state>
  </rules>
</lexer>
