<!-- MySQL and MariaDB, after "Language Structure" in the MySQL Reference Manual. -->
<lexer>
  <config>
    <name>MySQL</name>
    <alias>mysql</alias>
    <alias>mariadb</alias>
    <filename>*.sql</filename>
    <mime_type>text/x-mysql</mime_type>
    <mime_type>text/x-mariadb</mime_type>
    <case_insensitive>true</case_insensitive>
    <extends replace="comments comment strings quoted-names variables keywords">sql</extends>
  </config>
  <rules>
    <state name="root">
      <!-- The client's command, whose argument is any text. -->
      <rule pattern="^(delimiter)([ \t]+)(\S+)"><bygroups><token type="KeywordPseudo"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\$\$|\\g"><token type="Punctuation"/></rule>
      <!-- A name may begin with digits. -->
      <rule pattern="[0-9]+(?:[acdf-wyz_]|[be][a-z_]|x[0-9a-f]*[g-z_])\w*"><token type="Name"/></rule>
    </state>
    <state name="comments">
      <!-- Two dashes need a blank after them: 1-(-2) may be written without the parentheses. -->
      <rule pattern="(?:#|--(?!\S)).*"><token type="CommentSingle"/></rule>
      <!-- The server runs what stands in a versioned comment. -->
      <rule pattern="/\*M?![0-9]*"><token type="CommentSpecial"/><push state="versioned"/></rule>
      <rule pattern="/\*\+"><token type="CommentSpecial"/><push state="hint"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="versioned">
      <rule pattern="\*/"><token type="CommentSpecial"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="strings">
      <rule pattern="x'[0-9a-f]*'"><token type="LiteralNumberHex"/></rule>
      <rule pattern="b'[01]*'"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:n|_[a-z][a-z0-9]+)(?=['&quot;])"><token type="LiteralStringAffix"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single-quoted"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double-quoted"/></rule>
    </state>
    <state name="single-quoted">
      <rule pattern="[^'\\]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="''|\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
    <state name="double-quoted">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='""|\\[\s\S]?'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <state name="quoted-names">
      <rule pattern="`(?:[^`\n]|``)*`?"><token type="Name"/></rule>
    </state>
    <state name="variables">
      <!-- The at sign of an account joins a user to a host. -->
      <rule pattern="(?&lt;=['&quot;`\w])@"><token type="Punctuation"/></rule>
      <rule pattern="@@?(?:\w[\w.]*|'[^'\n]*'|&quot;[^&quot;\n]*&quot;|`[^`\n]*`)|\?|\B:\w+"><token type="NameVariable"/></rule>
    </state>
    <state name="functions">
      <rule pattern="(?x)(?:
        adddate|addtime|aes_decrypt|aes_encrypt|bin|bin_to_uuid|bit_count|connection_id|conv|convert_tz|crc32|curdate
        |curtime|dayname|dayofmonth|dayofweek|dayofyear|elt|field|find_in_set|found_rows|from_base64|from_days
        |from_unixtime|get_lock|inet_aton|inet_ntoa|json_contains|json_keys|json_length|json_merge_patch|json_remove
        |json_search|json_set|json_type|json_unquote|json_valid|last_day|last_insert_id|lcase|load_file|locate|log2
        |makedate|mid|monthname|quote|regexp_instr|release_lock|row_count|sec_to_time|sha1|sha2|sleep|soundex|space
        |str_to_date|strcmp|subdate|substring_index|sysdate|time_format|time_to_sec|timediff|timestampadd|timestampdiff
        |to_base64|to_days|ucase|unhex|unix_timestamp|utc_date|utc_time|utc_timestamp|uuid|uuid_to_bin|version|weekday
        |yearweek
      )(?=\()"><token type="NameBuiltin"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        fixed|geometry|geometrycollection|inet6|linestring|long|multilinestring|multipoint|multipolygon|point|polygon
        |signed|vector|zerofill
      )\b"><token type="KeywordType"/></rule>
    </state>
    <state name="keywords">
      <rule><include state="common-keywords"/></rule>
      <rule pattern="(?x)(?:
        account|against|algorithm|analyze|auto_increment|avg_row_length|binlog|btree|cascaded|change|charset|checksum
        |collation|comment|compact|completion|compressed|condition|contains|data|databases|day_hour|day_minute|day_second
        |definer|delayed|deterministic|diagnostics|disable|distinctrow|div|dual|dumpfile|duplicate|dynamic|elseif|enable
        |enclosed|ends|engine|engines|escaped|event|events|every|expansion|extended|fields|flush|force|found|fulltext
        |get|grants|handler|hash|high_priority|hour_minute|hour_second|identified|ignore|indexes|infile|install|invisible
        |invoker|iterate|keys|kill|language|lateral|leave|less|linear|lines|list|load|locked|logs|low_priority|master
        |max_rows|maxvalue|member|microsecond|min_rows|minute_second|mod|mode|modifies|modify|names|national|nowait
        |optimize|optionally|outfile|partitions|password|plugin|processlist|purge|quarter|query|quick|reads|regexp
        |reorganize|repair|replica|replication|require|reset|resignal|returning|rlike|routine|row_format|schedule|schemas
        |security|separator|share|show|signal|skip|slave|sounds|spatial|sql_big_result|sql_buffer_result|sql_cache
        |sql_calc_found_rows|sql_no_cache|sql_small_result|sqlexception|sqlstate|sqlwarning|starting|starts|status|stop
        |stored|straight_join|subpartition|tablespace|terminated|than|triggers|undefined|undo|uninstall|unlock|until
        |usage|use|value|variables|virtual|visible|warnings|week|xa|xor|year_month
      )\b"><token type="Keyword"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
