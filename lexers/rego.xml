<!-- Rego, after the Open Policy Agent policy reference. -->
<lexer>
  <config>
    <name>Rego</name>
    <alias>rego</alias>
    <filename>*.rego</filename>
    <mime_type>text/x-rego</mime_type>
    <linguist>Open Policy Agent</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="`[^`]*`?"><token type="LiteralStringBacktick"/></rule>
      <rule pattern='\$"'><token type="LiteralStringDouble"/><push state="template"/></rule>
      <rule pattern="\$`"><token type="LiteralStringBacktick"/><push state="raw-template"/></rule>
      <rule pattern="(package|import)([ \t]+)([\w.]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <!-- A namespaced builtin. -->
      <rule pattern="(?x:
        array|base64|base64url|bits|crypto|glob|graph|graphql|hex|http|io|json|net|numbers|object|opa|providers|rand
        |regex|rego|semver|strings|time|units|urlquery|uuid|yaml
      )(?:\.[A-Za-z_]\w*){1,3}(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x:
        abs|all|any|ceil|concat|contains|count|endswith|floor|format_int|indexof|indexof_n|intersection|is_array
        |is_boolean|is_null|is_number|is_object|is_set|is_string|lower|max|min|print|product|replace|round|set|sort|split
        |sprintf|startswith|substring|sum|to_number|trace|trim|trim_left|trim_prefix|trim_right|trim_space|trim_suffix
        |type_name|union|upper|walk
      )(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(\.)([A-Za-z_]\w*)(?![\w(])"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="(?:as|contains|default|else|every|if|import|in|not|package|some|with)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:data|input|_)\b"><token type="NameBuiltinPseudo"/></rule>
      <!-- A rule's head starts its line. -->
      <rule pattern="^[A-Za-z_]\w*|[A-Za-z_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="[0-9]*\.[0-9]+(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[:=!&lt;>]=|[-+*/%&amp;|&lt;>=]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|.)?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="template">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern='[^"\\\n{]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="raw-template">
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule pattern="\\\{"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="[^`\\{]+|\\"><token type="LiteralStringBacktick"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
  </rules>
</lexer>
