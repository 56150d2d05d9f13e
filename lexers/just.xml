<!-- The Just Programmer's Manual. Recipes use the states of bash.xml. -->
<lexer>
  <config>
    <name>Just</name>
    <alias>just</alias>
    <alias>justfile</alias>
    <filename>justfile</filename>
    <filename>Justfile</filename>
    <filename>JUSTFILE</filename>
    <filename>.justfile</filename>
    <filename>*.just</filename>
    <linguist>Just</linguist>
    <extends replace="root heredoc">bash</extends>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="attributes"/></rule>
      <rule pattern="(set)([ \t]+)([A-Za-z_][A-Za-z0-9_-]*)(?=[ \t]*(?::=|#|$))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameBuiltin"/></bygroups><push state="assignment"/></rule>
      <rule pattern="(alias)([ \t]+)([A-Za-z_][A-Za-z0-9_-]*)([ \t]*)(:=)([ \t]*)([\w:-]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(mod\??)([ \t]+)([A-Za-z_][A-Za-z0-9_-]*)(?=[ \t]*(?:x?['&quot;]|#|$))"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups><push state="assignment"/></rule>
      <rule pattern="import\??(?=[ \t]*x?['&quot;])"><token type="KeywordNamespace"/><push state="assignment"/></rule>
      <rule pattern="(?:(export|unexport)([ \t]+))?([A-Za-z_][A-Za-z0-9_-]*)(?=[ \t]*(?::=|#|$))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="assignment"/></rule>
      <rule pattern="(@?)([A-Za-z_][A-Za-z0-9_-]*)"><bygroups><token type="Operator"/><token type="NameFunction"/></bygroups><push state="parameters"/></rule>
      <rule pattern="\S"><token type="Text"/></rule>
    </state>
    <state name="attributes">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_-]*(?![\w=-])"><token type="NameDecorator"/></rule>
      <rule><include state="term"/></rule>
    </state>
    <state name="assignment">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="term"/></rule>
    </state>
    <state name="parameters">
      <rule pattern=":"><token type="Punctuation"/><mutators><pop depth="1"/><push state="dependencies"/></mutators></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;![=\w-])[A-Za-z_][A-Za-z0-9_-]*(?![\w(-])"><token type="NameVariable"/></rule>
      <rule pattern="[*$]"><token type="Operator"/></rule>
      <rule><include state="term"/></rule>
    </state>
    <state name="dependencies">
      <!-- A recipe that starts with #! is one script, in the language that the line names. -->
      <rule pattern="(\n[ \t]+)(#!.*\b(?:ba|z|k|da)?sh\b.*)((?:\n[ \t].*|\n(?=\n))*)"><bygroups><token type="TextWhitespace"/><token type="CommentHashbang"/><usingself state="script"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(\n[ \t]+)(#!.*)((?:\n[ \t].*|\n(?=\n))*)"><bygroups><token type="TextWhitespace"/><token type="CommentHashbang"/><usingself state="foreign-script"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><mutators><pop depth="1"/><push state="recipe"/></mutators></rule>
      <rule pattern="(\()([ \t]*)([A-Za-z_][A-Za-z0-9_-]*(?:::[A-Za-z_][A-Za-z0-9_-]*)*)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="parentheses"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_-]*(?:::[A-Za-z_][A-Za-z0-9_-]*)*"><token type="NameFunction"/></rule>
      <rule><include state="term"/></rule>
    </state>
    <!-- Otherwise each line goes to a shell of its own. -->
    <state name="recipe">
      <rule pattern="^([ \t]+)(@-?|-@?)?((?:\{\{[^{}]*\}\}|[^\\\n]|\\\n?)*)"><bygroups><token type="TextWhitespace"/><token type="Operator"/><usingself state="script"/></bygroups></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="foreign-script">
      <rule><include state="host"/></rule>
      <rule pattern="[^{]+|\{"><token type="Text"/></rule>
    </state>
    <state name="script"/>
    <!-- The body of a here-document is indented with the recipe, and so is its delimiter. -->
    <state name="heredoc">
      <rule pattern="(&lt;&lt;-?)([ \t]*)(['&quot;\\]?)(\w+)\b(['&quot;]?)(.*\n)([\s\S]*?)(^[ \t]*\4$|\z)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="line-rest"/><usingself state="literal-body"/><token type="LiteralStringDelimiter"/></bygroups></rule>
    </state>
    <state name="line-rest"/>
    <state name="literal-body"/>
    <state name="command">
      <rule pattern="(?=\{\{)"><push state="arguments"/></rule>
    </state>
    <state name="host">
      <rule pattern="\{\{\{\{"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="term"/></rule>
    </state>
    <state name="parentheses">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="term"/></rule>
    </state>
    <state name="brackets">
      <rule pattern="[\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="term"/></rule>
    </state>
    <state name="term">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="(?:if|else)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false)(?![\w-])"><token type="KeywordConstant"/></rule>
      <rule pattern="(f)(&quot;)(?!&quot;&quot;)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="format-string"/></rule>
      <rule pattern="(f)(')(?!'')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><push state="raw-format-string"/></rule>
      <rule pattern="[xf](?=['&quot;])"><token type="LiteralStringAffix"/></rule>
      <rule pattern="'''[\s\S]*?(?:'''|\z)|'[^']*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="indented-string"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="```[\s\S]*?(?:```|\z)|`[^`]*`?"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="(?x:
        absolute_path|append|arch|assert|blake3|blake3_file|canonicalize|capitalize|choose|clean|datetime|datetime_utc
        |encode_uri_component|env|env_var|env_var_or_default|error|extension|file_name|file_stem|invocation_directory
        |invocation_directory_native|is_dependency|join|just_executable|just_pid|justfile|justfile_directory|kebabcase
        |lowercamelcase|lowercase|num_cpus|os|os_family|parent_directory|path_exists|prepend|quote|read|replace|replace_regex
        |require|semver_matches|sha256|sha256_file|shell|shoutykebabcase|shoutysnakecase|snakecase|source_directory|source_file
        |style|titlecase|trim|trim_end|trim_end_match|trim_end_matches|trim_start|trim_start_match|trim_start_matches
        |uppercamelcase|uppercase|uuid|which|without_extension
        |(?:cache|config|config_local|data|data_local|executable|home)_dir(?:ectory)?)(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_-]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_-]*"><token type="NameVariable"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule pattern="[\[{]"><token type="Punctuation"/><push state="brackets"/></rule>
      <rule pattern=":=|[=!][=~]|&amp;&amp;|\|\||[+/=]"><token type="Operator"/></rule>
      <rule pattern="[,:]"><token type="Punctuation"/></rule>
      <rule pattern="\S"><token type="Text"/></rule>
    </state>
    <state name="string-escape">
      <rule pattern="\\(?:u\{[0-9A-Fa-f]+\}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="string-escape"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="format-string">
      <rule><include state="host"/></rule>
      <rule pattern="[^&quot;\\{]+|\{"><token type="LiteralStringDouble"/></rule>
      <rule><include state="string"/></rule>
    </state>
    <state name="raw-format-string">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="host"/></rule>
      <rule pattern="[^'{]+|\{"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="indented-string">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="string-escape"/></rule>
      <rule pattern='[^"\\]+|"'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
