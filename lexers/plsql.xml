<!-- PL/SQL, after Oracle's PL/SQL Language Reference, with the commands of SQL*Plus. -->
<lexer>
  <config>
    <name>PL/SQL</name>
    <alias>plsql</alias>
    <alias>oracle</alias>
    <linguist>PLSQL</linguist>
    <case_insensitive>true</case_insensitive>
    <extends replace="comments comment string strings variables keywords">sql</extends>
  </config>
  <rules>
    <state name="root">
      <!-- The commands of SQL*Plus take the rest of their line as text. -->
      <rule pattern="^rem(?:ark)?(?:[ \t].*|$)"><token type="CommentSingle"/></rule>
      <rule pattern="^(prompt|spool)([ \t].*|$)"><bygroups><token type="KeywordPseudo"/><token type="Text"/></bygroups></rule>
      <rule pattern="^/(?=[ \t]*$)"><token type="Punctuation"/></rule>
      <rule pattern="^@@?.*"><token type="CommentPreproc"/></rule>
      <rule pattern="(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:e[-+]?[0-9]+)?[fd]\b"><token type="LiteralNumberFloat"/></rule>
    </state>
    <state name="comments">
      <rule pattern="--\+.*"><token type="CommentSpecial"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*\+"><token type="CommentSpecial"/><push state="hint"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="strings">
      <!-- Alternative quoting: a bracket is closed by its partner, any other character by itself. -->
      <rule pattern="(n?q)('(?:\[[\s\S]*?(?:\]'|\z)|\{[\s\S]*?(?:\}'|\z)|\([\s\S]*?(?:\)'|\z)|&lt;[\s\S]*?(?:>'|\z)))"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="(n?q)(')([^\s\[{(&lt;])([\s\S]*?(?:\3'|\z))"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringOther"/><token type="LiteralStringOther"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="n(?=')"><token type="LiteralStringAffix"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="string"/></rule>
    </state>
    <state name="variables">
      <rule pattern=":\w+|&amp;&amp;?\w+"><token type="NameVariable"/></rule>
      <rule pattern="\$(?:if|then|elsif|else|end|error)\b|\$\$\w+"><token type="CommentPreproc"/></rule>
    </state>
    <state name="special">
      <rule pattern="(function|procedure)(\s+)([\p{L}_][\w$#]*)(?=\s*[(;]|\s+(?:is|as|return)\b)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="&lt;&lt;[ \t]*[\p{L}_][\w$#]*[ \t]*>>"><token type="NameLabel"/></rule>
      <rule pattern="%(?:bulk_exceptions|bulk_rowcount|found|isopen|notfound|rowcount|rowtype|type)\b"><token type="NameAttribute"/></rule>
      <rule pattern="(?x)(?:
        access_into_null|case_not_found|collection_is_null|cursor_already_open|dup_val_on_index|invalid_cursor|invalid_number
        |login_denied|no_data_found|not_logged_on|program_error|rowtype_mismatch|storage_error|subscript_beyond_count
        |subscript_outside_limit|timeout_on_resource|too_many_rows|value_error|zero_divide
      )\b"><token type="NameException"/></rule>
      <rule pattern="(?:dbms|utl)_\w+|(?:deleting|dual|inserting|rownum|sqlcode|sqlerrm|sysdate|systimestamp|updating)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="\p{L}\w*[$#][\w$#]*"><token type="Name"/></rule>
    </state>
    <state name="functions">
      <rule pattern="(?x)(?:
        add_months|bitand|empty_blob|empty_clob|hextoraw|last_day|lengthb|lnnvl|months_between|next_day|nls_upper
        |numtodsinterval|numtoyminterval|nvl2|raise_application_error|ratio_to_report|rawtohex|regexp_count|regexp_instr
        |soundex|substrb|sys_connect_by_path|sys_context|sys_guid|to_clob|to_nchar|to_timestamp_tz|treat|userenv|xmlagg
        |xmlelement|xmltable
      )(?=\s*\()"><token type="NameBuiltin"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        bfile|binary_double|binary_float|binary_integer|long|naturaln|pls_integer|positive|positiven|raw|rowid|signtype
        |simple_integer|string|sys_refcursor|urowid|xmltype
      )\b"><token type="KeywordType"/></rule>
    </state>
    <state name="keywords">
      <rule><include state="common-keywords"/></rule>
      <rule pattern="(?x)(?:
        accessible|analyze|audit|authid|autonomous_transaction|body|bulk|byte|cache|cluster|collect|comment|compile
        |compound|compress|connect_by_root|constant|constructor|context|define|definer|deterministic|directory|disable
        |elsif|enable|errors|exception|exception_init|exceptions|exclusive|exec|external|final|forall|force|identified
        |indices|initrans|instantiable|java|keep|language|library|locked|logging|map|materialized|maxtrans|maxvalue
        |member|minus|minvalue|mode|model|modify|multiset|noaudit|nocache|nocompress|nocopy|nocycle|nologging|noorder
        |nowait|object|online|oracle|overriding|package|parallel|parallel_enable|pctfree|pctused|pipe|pipelined|pivot
        |pragma|public|purge|raise|record|ref|resource|restrict_references|result|result_cache|returning|reverse|save
        |self|serially_reusable|serveroutput|share|show|siblings|skip|static|storage|subtype|synonym|tablespace|type
        |under|unpivot|validate|varray|wait
      )\b"><token type="Keyword"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern="[^']+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
