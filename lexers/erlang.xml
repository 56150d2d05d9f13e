<!-- Erlang/OTP 28, as in the Erlang Reference Manual. -->
<lexer>
  <config>
    <name>Erlang</name>
    <alias>erlang</alias>
    <filename>*.erl</filename>
    <filename>*.hrl</filename>
    <filename>*.es</filename>
    <filename>*.escript</filename>
    <mime_type>text/x-erlang</mime_type>
    <linguist>Erlang</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="%.*"><token type="CommentSingle"/></rule>
      <rule pattern="^(- ?)((?:define|ifdef|ifndef|undef))(\()([\w@]+)"><bygroups><token type="Punctuation"/><token type="CommentPreproc"/><token type="Punctuation"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="^(- ?)((?:define|elif|else|endif|ifdef|ifndef|if|include_lib|include|undef))(?![\w@])"><bygroups><token type="Punctuation"/><token type="CommentPreproc"/></bygroups></rule>
      <rule pattern="^(- ?)((?:behavior|behaviour|import|module))(\()((?:\p{Ll}[\w@]*|'(?:[^'\\\n]|\\.)*'))"><bygroups><token type="Punctuation"/><token type="NameEntity"/><token type="Punctuation"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="^(- ?)(record)(\()((?:\p{Ll}[\w@]*|'(?:[^'\\\n]|\\.)*'))"><bygroups><token type="Punctuation"/><token type="NameEntity"/><token type="Punctuation"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="^(- ?)([a-z]\w*)"><bygroups><token type="Punctuation"/><token type="NameEntity"/></bygroups></rule>
      <!-- Three or more quotes open a string that ends at a line starting with as many. -->
      <rule pattern='~[bBsS]?(?=""")'><token type="LiteralStringAffix"/></rule>
      <rule pattern='("{3,})[ \t]*\n(?:.*\n)*?(?:[ \t]*\1|.*\z)'><token type="LiteralStringHeredoc"/></rule>
      <rule pattern="(~[BS])(&quot;[^&quot;]*&quot;|'[^']*'|`[^`]*`|/[^/]*/|\|[^|]*\||#[^#]*#|\([^)]*\)|\[[^\]]*\]|\{[^}]*\}|&lt;[^>]*>)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='(~[bs]?)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="string"/></rule>
      <rule pattern="(~[bs]?)('(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`|/(?:[^/\\]|\\.)*/|\|(?:[^|\\]|\\.)*\||#(?:[^#\\]|\\.)*#|\((?:[^)\\]|\\.)*\)|\[(?:[^\]\\]|\\.)*\]|\{(?:[^}\\]|\\.)*\}|&lt;(?:[^>\\]|\\.)*>)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="\$(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|x\{[\da-fA-F]+\}|\^.|[\s\S])|[\s\S])?"><token type="LiteralStringChar"/></rule>
      <rule pattern="\d\d?#[\da-zA-Z_]+\.[\da-zA-Z_]+(?:#[eE][-+]?\d+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="16#[\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="8#[0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="2#[01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d\d?#[\da-zA-Z_]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\d[\d_]*\.\d[\d_]*(?:[eE][-+]?\d[\d_]*)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:after|begin|case|catch|cond|else|end|fun|if|let|maybe|of|receive|try|when)(?![\w@])"><token type="Keyword"/></rule>
      <rule pattern="(?:andalso|and|band|bnot|bor|bsl|bsr|bxor|div|not|orelse|or|rem|xor)(?![\w@])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:false|true|undefined)(?![\w@])"><token type="KeywordConstant"/></rule>
      <rule pattern="\?\??(?:[\w@]+|'[^'\n]*')"><token type="NameConstant"/></rule>
      <rule pattern="(#)(\p{Ll}[\w@]*)(\.)(\p{Ll}[\w@]*)"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="Punctuation"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="(#)((?:\p{Ll}[\w@]*|'(?:[^'\\\n]|\\.)*'))"><bygroups><token type="Punctuation"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="^(?:\p{Ll}[\w@]*|'(?:[^'\\\n]|\\.)*')(?=\s*\()"><token type="NameFunction"/></rule>
      <rule pattern="(?x)(?:abs|apply|atom_to_binary|atom_to_list|binary_part|binary_to_atom|binary_to_existing_atom|
        binary_to_float|binary_to_integer|binary_to_list|binary_to_term|bit_size|byte_size|ceil|date|demonitor|
        element|erase|error|exit|float_to_binary|float_to_list|float|floor|get|group_leader|halt|hd|integer_to_binary|
        integer_to_list|iolist_size|iolist_to_binary|is_atom|is_binary|is_bitstring|is_boolean|is_float|is_function|
        is_integer|is_list|is_map_key|is_map|is_number|is_pid|is_port|is_process_alive|is_record|is_reference|
        is_tuple|length|link|list_to_atom|list_to_binary|list_to_existing_atom|list_to_float|list_to_integer|
        list_to_pid|list_to_tuple|make_ref|map_get|map_size|max|min|monitor_node|monitor|nodes|node|open_port|
        pid_to_list|port_close|port_command|process_flag|process_info|processes|put|registered|register|round|self|
        setelement|size|spawn_link|spawn_monitor|spawn_opt|spawn|split_binary|term_to_binary|throw|time|tl|trunc|
        tuple_size|tuple_to_list|unlink|unregister|whereis)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?:any|arity|atom|binary|bitstring|boolean|byte|char|function|integer|iodata|iolist|list|
        map|mfa|module|neg_integer|no_return|non_neg_integer|nonempty_list|none|number|pid|port|pos_integer|reference|
        string|term|timeout|tuple)(?=\(\))"><token type="KeywordType"/></rule>
      <rule pattern="((?:\p{Ll}[\w@]*|'(?:[^'\\\n]|\\.)*'))(:)((?:\p{Ll}[\w@]*|'(?:[^'\\\n]|\\.)*'))(?=\(|/\d)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:\p{Ll}[\w@]*|'(?:[^'\\\n]|\\.)*')(?=\(|/\d)"><token type="NameFunction"/></rule>
      <rule pattern="\p{Ll}[\w@]*"><token type="Name"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="[\p{Lu}_][\w@]*"><token type="NameVariable"/></rule>
      <rule pattern="\w+"><token type="Name"/></rule>
      <rule pattern="&lt;&lt;|>>|->|\|\||[()\[\]{},;#]|\.(?!\.)"><token type="Punctuation"/></rule>
      <rule pattern="=[:/]=|&lt;:?[-=]|[=/>?:]=|=[&lt;>]|\+\+|--|::|&amp;&amp;|\.\.\.?|[-+*/&lt;>=!|?]"><token type="Operator"/></rule>
      <rule pattern=":"><token type="Punctuation"/></rule>
      <rule pattern="'.*"><token type="LiteralStringSymbol"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\~]+'><token type="LiteralString"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|x\{[\da-fA-F]+\}|\^.|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern='~(?:-?\d+|\*)?(?:\.(?:\d+|\*)?(?:\.[^"\\])?)?[tlkK]*[~cfegswpWPBX#bx+ni]'><token type="LiteralStringInterpol"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="[~\\]"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
