<!-- Transact-SQL, after the Transact-SQL Reference. -->
<lexer>
  <config>
    <name>Transact-SQL</name>
    <alias>tsql</alias>
    <alias>t-sql</alias>
    <filename>*.sql</filename>
    <mime_type>text/x-tsql</mime_type>
    <linguist>TSQL</linguist>
    <case_insensitive>true</case_insensitive>
    <extends replace="comments comment string strings quoted-names variables keywords">sql</extends>
  </config>
  <rules>
    <state name="root">
      <!-- The commands and variables of sqlcmd. -->
      <rule pattern="^:(?:connect|error|exit|on error|out|r|setvar)\b.*|\$\(\w+\)"><token type="CommentPreproc"/></rule>
      <rule pattern="[a-z_]\w*:(?=[ \t]*$)"><token type="NameLabel"/></rule>
      <rule pattern="[$£€¥][0-9]+(?:\.[0-9]*)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0x[0-9a-f]*\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[\p{L}_]\w*[$#@](?!\()[\w$#@]*"><token type="Name"/></rule>
      <rule pattern="[-+*/%&amp;|^]=|![&lt;>]"><token type="Operator"/></rule>
    </state>
    <state name="comments">
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="strings">
      <rule pattern="n(?=')"><token type="LiteralStringAffix"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="string"/></rule>
    </state>
    <state name="quoted-names">
      <rule pattern="\[(?:[^\]\n]|\]\])*\]?"><token type="Name"/></rule>
      <rule pattern='"(?:[^"\n]|"")*"?'><token type="LiteralStringSymbol"/></rule>
    </state>
    <state name="variables">
      <rule pattern="@@\w+|\$(?:action|identity|partition|rowguid)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="@[\w@#$]+"><token type="NameVariable"/></rule>
      <rule pattern="##?[\w@#$]+"><token type="Name"/></rule>
    </state>
    <state name="functions">
      <rule pattern="(?x)(?:
        charindex|checksum|choose|col_length|count_big|datalength|datediff_big|datefromparts|datename|datetrunc|db_id
        |db_name|eomonth|error_line|error_message|error_number|error_procedure|error_severity|error_state|formatmessage
        |getutcdate|hashbytes|host_name|ident_current|iif|isdate|isjson|isnumeric|json_modify|newid|newsequentialid
        |object_id|object_name|objectproperty|openjson|openquery|openrowset|openxml|parse|parsename|patindex|quotename
        |replicate|rowcount_big|schema_id|schema_name|scope_identity|serverproperty|soundex|space|square|stdev|stdevp|str
        |string_escape|string_split|stuff|suser_name|suser_sname|switchoffset|sysdatetime|sysdatetimeoffset|sysutcdatetime
        |try_cast|try_convert|try_parse|unicode|user_name|xact_state
      )(?=\()"><token type="NameBuiltin"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        datetimeoffset|geography|geometry|hierarchyid|image|ntext|rowversion|smalldatetime|smallmoney|sql_variant|sysname
        |vector
      )\b"><token type="KeywordType"/></rule>
    </state>
    <state name="keywords">
      <rule><include state="common-keywords"/></rule>
      <rule pattern="(?x)(?:
        allow_page_locks|allow_row_locks|ansi_nulls|ansi_padding|ansi_warnings|apply|arithabort|auto|backup|break|browse
        |bulk|caller|catch|checkpoint|clustered|columnstore|compute|contains|containstable|dbcc|delay|deny|disable|disk
        |distributed|dynamic|enable|encryption|errlvl|exec|external|fast_forward|file|filegroup|fillfactor|forward_only
        |freetext|freetexttable|go|holdlock|identity_insert|identitycol|ignore_dup_key|include|keyset|kill|lineno|login
        |max|maxdop|maxrecursion|national|nocheck|nocount|nolock|nonclustered|nowait|offsets|output|owner|pad_index|path
        |percent|persisted|pivot|plan|print|proc|public|quoted_identifier|raiserror|read_only|readonly|readpast|readtext
        |recompile|reconfigure|replication|restore|revert|rowcount|rowguidcol|rowlock|rule|save|schemabinding|setuser
        |shutdown|snapshot|source|static|statistics|statistics_norecompute|synonym|system_versioning|tablesample|tablock
        |tablockx|target|textimage_on|textsize|throw|top|tran|try|type|unpivot|updatetext|updlock|use|waitfor|writetext
        |xact_abort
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
  </rules>
</lexer>
