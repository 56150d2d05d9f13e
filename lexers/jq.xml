<!-- jq, after the jq 1.8 manual. -->
<lexer>
  <config>
    <name>JQ</name>
    <alias>jq</alias>
    <filename>*.jq</filename>
    <mime_type>application/x-jq</mime_type>
    <linguist>jq</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <!-- An odd number of backslashes carries a comment onto the next line. -->
      <rule pattern="#(?:[^\\\n]|\\[\s\S]?)*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="(def)(\s+)([A-Za-z_]\w*(?:::[A-Za-z_]\w*)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="\$(?:ENV|ARGS|__loc__|__prog_args)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="\$[A-Za-z_]\w*(?:::[A-Za-z_]\w*)*"><token type="NameVariable"/></rule>
      <rule pattern="@\w+"><token type="NameDecorator"/></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\.[A-Za-z_]\w*"><token type="NameProperty"/></rule>
      <rule pattern="(?:import|include|module)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:as|break|catch|def|elif|else|end|foreach|if|label|reduce|then|try)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|or|not)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x:
        abs|acos|add|all|any|arrays|ascii|ascii_downcase|ascii_upcase|asin|atan|atan2|booleans|bsearch|builtins|capture
        |cbrt|ceil|combinations|contains|cos|debug|del|delpaths|empty|endswith|env|error|exp|exp10|exp2|explode|fabs
        |finites|first|flatten|floor|from_entries|fromdate|fromdateiso8601|fromjson|fromstream|getpath|gmtime|group_by
        |gsub|halt|halt_error|has|have_decnum|implode|in|IN|INDEX|index|indices|infinite|input|input_filename
        |input_line_number|inputs|inside|isempty|isfinite|isinfinite|isnan|isnormal|iterables|join|JOIN|keys
        |keys_unsorted|last|leaf_paths|length|limit|localtime|log|log10|log2|ltrim|ltrimstr|map|map_values|match|max
        |max_by|min|min_by|mktime|modulemeta|nan|normals|now|nth|nulls|numbers|objects|path|paths|pick|pow|range|recurse
        |repeat|reverse|rindex|round|rtrim|rtrimstr|scalars|scan|select|setpath|sin|skip|sort|sort_by|split|splits|sqrt
        |startswith|stderr|strflocaltime|strftime|strings|strptime|sub|tan|test|to_entries|toboolean|todate|todateiso8601
        |tojson|tonumber|tostream|tostring|transpose|trim|trimstr|trunc|truncate_stream|type|unique|unique_by|until
        |utf8bytelength|values|walk|while|with_entries
      )\b"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_]\w*(?:::[A-Za-z_]\w*)*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_]\w*(?:::[A-Za-z_]\w*)*"><token type="Name"/></rule>
      <rule pattern="\?//|//=?|\.\.?|[-+*/%&lt;>=!|]=?|\?"><token type="Operator"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="group"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><mutators><push state="object"/><push state="key"/></mutators></rule>
      <rule pattern="[)\[\]},;:]"><token type="Punctuation"/></rule>
    </state>
    <state name="group">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="object">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=","><token type="Punctuation"/><push state="key"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="array"/></rule>
      <rule pattern="(?=\))"><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="array">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="array"/></rule>
      <rule pattern="(?=[)}])"><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <!-- A key may be spelt like a keyword or a builtin. -->
    <state name="key">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="NameProperty"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|.)?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
  </rules>
</lexer>
