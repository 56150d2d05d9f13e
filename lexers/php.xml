<!-- PHP, after the Language Reference of the PHP 8.4 manual. Code is lexed in the state "php". -->
<lexer>
  <config>
    <name>PHP</name>
    <alias>php</alias>
    <alias>php3</alias>
    <alias>php4</alias>
    <alias>php5</alias>
    <alias>html+php</alias>
    <filename>*.php</filename>
    <filename>*.php[345]</filename>
    <filename>*.inc</filename>
    <filename>*.phtml</filename>
    <mime_type>text/x-php</mime_type>
    <mime_type>application/x-php</mime_type>
    <mime_type>application/x-httpd-php</mime_type>
    <mime_type>application/x-httpd-php3</mime_type>
    <mime_type>application/x-httpd-php4</mime_type>
    <mime_type>application/x-httpd-php5</mime_type>
    <linguist>PHP</linguist>
    <root_lexer>html</root_lexer>
  </config>
  <rules>
    <!-- A file is markup until its first opening tag; a snippet without one is code from the start. -->
    <state name="root">
      <rule pattern="\A#!.*\n?"><token type="CommentHashbang"/></rule>
      <rule pattern='\A(?=(?:\s|//.*\n|/\*(?:[^*]|\*(?!/))*\*/)*(?:\$\w+(?:\s*=|->)|(?:namespace|use)[ \t]+\w*\\|echo[ \t]+["&apos;$]|&lt;&lt;&lt;|function[ \t]+\w+\([^()\n]*\$|(?:(?:final|abstract)[ \t]+)?class[ \t]+\w+\s*\{|(?:private|protected|public)[ \t]+(?:function|static)\b))'><push state="php"/></rule>
      <rule pattern="\A(?!\uFEFF?\s*&lt;|(?:[^?]|\?(?!>))*?&lt;\?(?:[pP][hH][pP]\b|[=\s]))"><push state="php"/></rule>
      <rule pattern="&lt;\?(?:(?i:php)\b|=|(?![xX][mM][lL]))"><token type="CommentPreproc"/><push state="php"/></rule>
      <rule pattern="[^&lt;]+|&lt;"><token type="Other"/></rule>
    </state>

    <!-- After a closing tag. It lies on top of "php", so that lexing can start in either. -->
    <state name="markup">
      <rule pattern="&lt;\?(?:(?i:php)\b|=|(?![xX][mM][lL]))"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="[^&lt;]+|&lt;"><token type="Other"/></rule>
    </state>

    <state name="php">
      <rule pattern="\?>"><token type="CommentPreproc"/><push state="markup"/></rule>
      <rule pattern="&lt;\?(?:(?i:php)\b|=)"><token type="CommentPreproc"/></rule>
      <rule pattern="(?i)(__halt_compiler)(\(\);)"><bygroups><token type="Keyword"/><token type="Punctuation"/></bygroups><push state="data"/></rule>
      <rule><include state="code"/></rule>
    </state>

    <state name="data">
      <rule pattern=".+\n?|\n"><token type="Comment"/></rule>
    </state>

    <state name="code">
      <rule pattern="\s+"><token type="Text"/></rule>
      <rule pattern="#\["><token type="Punctuation"/><push state="attribute"/></rule>
      <!-- A closing tag ends a line comment. -->
      <rule pattern="(?://|#)(?:[^?\n]|\?(?!>))*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*\*(?=\s)"><token type="LiteralStringDoc"/><push state="doc-comment"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="block-comment"/></rule>
      <rule><include state="strings"/></rule>
      <rule pattern="\$this\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="\$(?:GLOBALS|_(?:COOKIE|ENV|FILES|GET|POST|REQUEST|SERVER|SESSION))\b"><token type="NameVariableGlobal"/></rule>
      <rule pattern="\$+[a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*|\$+"><token type="NameVariable"/></rule>
      <!-- Members may be named like keywords. -->
      <rule pattern="(\??->|::)(\s*)([a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*)(?=\s*\()"><bygroups><token type="Operator"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\??->)(\s*)([a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*)"><bygroups><token type="Operator"/><token type="Text"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="(::)(class)\b"><bygroups><token type="Operator"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(::)([a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*)"><bygroups><token type="Operator"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="(?i)(\()([ \t]*)(array|binary|bool|boolean|double|float|int|integer|object|string)([ \t]*)(\))"><bygroups><token type="Punctuation"/><token type="Text"/><token type="KeywordType"/><token type="Text"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="([(,])(\s*)([a-z_]\w*)(:)(?!:)"><bygroups><token type="Punctuation"/><token type="Text"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups></rule>
      <rule><include state="declarations"/></rule>
      <rule pattern="\\?(?:[\p{L}_]\w*\\)+"><token type="NameNamespace"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="builtins"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="[a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*(?=[ \t]*\()"><token type="NameFunction"/></rule>
      <rule pattern="\p{Lu}\w*(?=::)"><token type="NameClass"/></rule>
      <rule pattern="[A-Z][A-Z\d_]+\b"><token type="NameConstant"/></rule>
      <rule pattern="\p{Lu}\w*"><token type="NameClass"/></rule>
      <rule pattern="[a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*"><token type="NameOther"/></rule>
      <rule pattern="\.\.\.|&lt;=>|[=!]==|=>|\??->|::|\+\+|--|\|>|&lt;>|(?:\*\*|\?\?|&lt;&lt;|>>|[-+*/%&amp;|^.&lt;>=!])=|\*\*|\?\?|&lt;&lt;|>>|&amp;&amp;|\|\||[-+*/%&amp;|^.&lt;>=!~?:@]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;\\]"><token type="Punctuation"/></rule>
    </state>

    <state name="block-comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>

    <state name="doc-comment">
      <rule pattern="\*/"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="LiteralStringDoc"/></rule>
    </state>

    <!-- Between "#[" and "]". -->
    <state name="attribute">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\\?[\p{L}_]\w*(?:\\\w+)*"><token type="NameDecorator"/></rule>
      <rule pattern="[(\[]"><token type="Punctuation"/><push state="attribute-arguments"/></rule>
      <rule><include state="code"/></rule>
    </state>

    <state name="attribute-arguments">
      <rule pattern="[)\]]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[(\[]"><token type="Punctuation"/><push state="attribute-arguments"/></rule>
      <rule pattern="[a-z_]\w*(?=: )"><token type="NameAttribute"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule><include state="code"/></rule>
    </state>

    <state name="declarations">
      <rule pattern="(?i)(use)(\s+)(function|const)\b"><bygroups><token type="KeywordNamespace"/><token type="Text"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(?i)(function)(\s+)(&amp;?)(__\w+)"><bygroups><token type="Keyword"/><token type="Text"/><token type="Operator"/><token type="NameFunctionMagic"/></bygroups></rule>
      <rule pattern="(?i)(function)(\s*)(&amp;)(\s*)([a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="Operator"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?i)(function)(\s+)([a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?i)(class)(\s+)(extends|implements)\b"><bygroups><token type="Keyword"/><token type="Text"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(?i)new(?=\s+(?:class|readonly)\b)"><token type="Keyword"/></rule>
      <rule pattern="(?i)(new|instanceof)(\s+)(self|parent|static)\b"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameBuiltinPseudo"/></bygroups></rule>
      <rule pattern="(?i)(class|interface|trait|enum)([ \t]+)([a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?i)(new|extends|implements|instanceof|insteadof)([ \t]+)(\\?(?:\w+\\)*)([a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameNamespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?i)(namespace)([ \t]+)(\\?[\p{L}_]\w*(?:\\\w+)*)"><bygroups><token type="KeywordNamespace"/><token type="Text"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?i)(const)([ \t]+)((?:[?\w|\\]+[ \t]+)?)([a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*)(?=\s*=)"><bygroups><token type="Keyword"/><token type="Text"/><usingself state="code"/><token type="NameConstant"/></bygroups></rule>
      <!-- An enumeration's case may be named like a keyword. -->
      <rule pattern="(case)([ \t]+)(\p{Lu}\w*)(?=[ \t]*(?:;|=[^=]))"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="(?i)(goto)([ \t]+)([a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(?i)(yield)(\s+)(from)\b"><bygroups><token type="Keyword"/><token type="Text"/><token type="Keyword"/></bygroups></rule>
      <!-- Property hooks, and the visibility of writing. -->
      <rule pattern="(?:get|set)(?=[ \t]*(?:\{|=>|;))|set(?=[ \t]*\([^()\n]*\$\w+\)\s*(?:\{|=>))"><token type="Keyword"/></rule>
      <rule pattern="(?i)(?:private|protected|public)\(set\)"><token type="KeywordDeclaration"/></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?ix)(?:
        __halt_compiler|as|break|case|catch|class|clone|const|continue|declare|default|die|do|echo
        |else|elseif|empty|enddeclare|endfor|endforeach|endif|endswitch|endwhile|eval|exit|extends
        |finally|fn|for|foreach|function|goto|if|implements|include|include_once|instanceof|insteadof
        |interface|isset|list|match|new|print|require|require_once|return|switch|throw|trait|try|unset
        |while|yield
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?i)(?:abstract|final|global|private|protected|public|readonly|static|var)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?i)(?:namespace|use)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?i)(?:and|or|xor)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?i)(?:false|null|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?i:array|callable)\b|(?:bool|float|int|iterable|mixed|never|object|string|void)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:parent|self)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?i)__(?:CLASS|DIR|FILE|FUNCTION|LINE|METHOD|NAMESPACE|PROPERTY|TRAIT)__\b"><token type="NameConstant"/></rule>
    </state>

    <!-- The functions of the core and the bundled extensions, where they are called. -->
    <state name="builtins">
      <rule pattern="(?x)array_(?:
        all|any|change_key_case|chunk|column|combine|count_values|u?diff(?:_u?(?:assoc|key))?|fill
        |fill_keys|filter|find|find_key|first|flip|u?intersect(?:_u?(?:assoc|key))?|is_list|key_exists
        |key_first|key_last|keys|last|map|merge|merge_recursive|multisort|pad|pop|product|push|rand
        |reduce|replace|replace_recursive|reverse|search|shift|slice|splice|sum|unique|unshift|values
        |walk|walk_recursive
      )(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)is_(?:
        a|array|bool|callable|countable|dir|executable|file|finite|float|infinite|int|integer|iterable
        |link|nan|null|numeric|object|readable|resource|scalar|string|subclass_of|uploaded_file|writable
      )(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:ctype|curl|date|filter|gmp|hash|iconv|json|libxml|mb|mysqli|ob|openssl|password|pcntl|pg|posix|preg|proc|session|simplexml|socket|sodium|spl|stream|xml)_[a-z\d_]+(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?:
        abs|acos|addcslashes|addslashes|arsort|asin|asort|assert|atan|atan2|base64_decode|base64_encode
        |base_convert|basename|bin2hex|bindec|boolval|call_user_func|call_user_func_array|ceil|chdir
        |checkdate|chmod|chown|chr|chunk_split|class_alias|class_exists|class_implements|clearstatcache
        |closedir|compact|constant|copy|cos|count|crc32|current|date|debug_backtrace|decbin|dechex
        |decoct|define|defined|dirname|end|enum_exists|error_get_last|error_log|error_reporting
        |escapeshellarg|escapeshellcmd|exec|exp|explode|extension_loaded|extract|fclose|fdiv|feof|fflush
        |fgetc|fgetcsv|fgets|file|file_exists|file_get_contents|file_put_contents|filemtime|filesize
        |floatval|flock|floor|flush|fmod|fopen|fprintf|fputcsv|fputs|fread|fscanf|fseek|fsockopen|fstat
        |ftell|ftruncate|func_get_arg|func_get_args|func_num_args|function_exists|fwrite|gc_collect_cycles
        |get_called_class|get_class|get_class_methods|get_debug_type|get_object_vars|get_parent_class|getcwd
        |getdate|getenv|getopt|gettext|gettype|glob|gmdate|hash|header|header_remove|headers_sent|hex2bin
        |hexdec|hrtime|html_entity_decode|htmlentities|htmlspecialchars|htmlspecialchars_decode
        |http_build_query|http_response_code|hypot|iconv|implode|in_array|ini_get|ini_set|intdiv
        |interface_exists|intval|ip2long|iterator_count|iterator_to_array|join|key|krsort|ksort|lcfirst
        |levenshtein|log|log10|long2ip|ltrim|mail|max|md5|md5_file|memory_get_peak_usage|memory_get_usage
        |method_exists|microtime|min|mkdir|mktime|move_uploaded_file|mt_rand|mt_srand|natcasesort|natsort
        |next|nl2br|number_format|octdec|opendir|ord|pack|parse_ini_file|parse_str|parse_url|passthru
        |pathinfo|pclose|php_sapi_name|php_uname|phpinfo|phpversion|pi|popen|pow|prev|print_r|printf
        |property_exists|putenv|rand|random_bytes|random_int|range|rawurldecode|rawurlencode|readdir
        |readfile|readlink|realpath|register_shutdown_function|rename|reset|restore_error_handler|rewind
        |rmdir|round|rsort|rtrim|scandir|serialize|set_error_handler|set_exception_handler|set_include_path
        |set_time_limit|setcookie|setlocale|settype|sha1|sha1_file|shell_exec|shuffle|similar_text|sin
        |sizeof|sleep|sort|sprintf|sqrt|sscanf|stat|str_contains|str_ends_with|str_getcsv|str_ireplace
        |str_pad|str_repeat|str_replace|str_split|str_starts_with|str_word_count|strcasecmp|strchr|strcmp
        |strcspn|strip_tags|stripos|stripslashes|stristr|strlen|strnatcmp|strncasecmp|strncmp|strpbrk
        |strpos|strrchr|strrev|strripos|strrpos|strspn|strstr|strtok|strtolower|strtotime|strtoupper
        |strtr|strval|substr|substr_compare|substr_count|substr_replace|symlink|sys_get_temp_dir|system|tan
        |tempnam|time|tmpfile|touch|trait_exists|trigger_error|trim|uasort|ucfirst|ucwords|uksort|umask
        |uniqid|unlink|unpack|unserialize|urldecode|urlencode|usleep|usort|var_dump|var_export
        |version_compare|vprintf|vsprintf|wordwrap
      )(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
    </state>

    <state name="numbers">
      <rule pattern="0[xX][\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:\d+(?:_\d+)*\.(?:\d+(?:_\d+)*)?|\.\d+(?:_\d+)*)(?:[eE][-+]?\d+(?:_\d+)*)?|\d+(?:_\d+)*[eE][-+]?\d+(?:_\d+)*"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[oO]?[0-7_]+\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="\d+(?:_\d+)*"><token type="LiteralNumberInteger"/></rule>
    </state>

    <state name="strings">
      <rule pattern="'[^'\\\n]*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern='"[^"\\$\n]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="([bB]?)(')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><push state="single"/></rule>
      <rule pattern='([bB]?)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="double"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="backtick"/></rule>
      <!-- The closing name may be indented, and code may follow it. -->
      <rule pattern="([bB]?&lt;&lt;&lt;[ \t]*')(\w+)(')(\n[\s\S]*?)(^[ \t]*\2\b|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='([bB]?&lt;&lt;&lt;[ \t]*"?)(\w+)("?)(\n[\s\S]*?)(^[ \t]*\2\b|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
    </state>

    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\\[\\']"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'\\]+|\\"><token type="LiteralStringSingle"/></rule>
    </state>

    <state name="interpolated">
      <rule pattern='\\(?:[\\$"`efnrtv]|[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]+\})'><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$[\p{L}_]\w*(?:\[-?\$?\w+\]|\??->[\p{L}_]\w*)?"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="\{(?=\$)|\$\{"><token type="LiteralStringInterpol"/><push state="embedded"/></rule>
    </state>

    <state name="embedded">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="code"/></rule>
    </state>

    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="code"/></rule>
    </state>

    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern='[^"\\${]+|\\\{|[\\${]'><token type="LiteralStringDouble"/></rule>
    </state>

    <state name="backtick">
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern="[^`\\${]+|\\\{|[\\${]"><token type="LiteralStringBacktick"/></rule>
    </state>

    <state name="heredoc">
      <rule><include state="interpolated"/></rule>
      <rule pattern="[^\\${]+|\\\{|[\\${]"><token type="LiteralStringHeredoc"/></rule>
    </state>
  </rules>
</lexer>
