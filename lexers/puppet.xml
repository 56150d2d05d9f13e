<!-- The Puppet language, after the Puppet 8 language reference. -->
<lexer>
  <config>
    <name>Puppet</name>
    <alias>puppet</alias>
    <filename>*.pp</filename>
    <linguist>Puppet</linguist>
  </config>
  <rules>
    <!-- A value may start here, so a slash opens a regular expression. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="/(?:[^/\\\n]|\\.)*/?"><token type="LiteralStringRegex"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <!-- Heredocs interpolate only when the tag is quoted. -->
      <rule pattern='(@\([ \t]*")([^"\n]+)("[^()\n]*\))(.*\n)((?:.*\n)*?)([ \t]*(?:\|[ \t]*)?(?:-[ \t]*)?\2[ \t]*$|.*\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="heredoc-rest"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(@\([ \t]*)([^\s:/()"]+(?: [^\s:/()"]+)*)([ \t]*(?:[:/][^()\n]*)?\))(.*\n)((?:.*\n)*?)([ \t]*(?:\|[ \t]*)?(?:-[ \t]*)?\2[ \t]*$|.*\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="heredoc-rest"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="\$(?:::)?\w+(?:::\w+)*"><token type="NameVariable"/><push state="operator"/></rule>
      <rule pattern="[a-z_]\w*(?=\s*[=+]>)(?&lt;!\bdefault)"><token type="NameAttribute"/></rule>
      <rule pattern="(class|define|plan|inherits)([ \t]+)((?:::)?[a-z_]\w*(?:::[a-z_]\w*)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(function)([ \t]+)((?:::)?[a-z_]\w*(?:::[a-z_]\w*)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:application|case|class|default|define|else|elsif|function|if|import|inherits|node|plan|site|type|unless)(?![\w(]|::)|(?:if|elsif|unless|case)(?=\()"><token type="Keyword"/></rule>
      <rule pattern="(?:and|in|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|undef)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:absent|directory|installed|latest|link|present|purged|running|stopped)\b(?!::)"><token type="NameConstant"/></rule>
      <rule pattern="(?:contain|include|realize|require)\b(?!::)"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?x:
        alert|assert_type|create_resources|crit|debug|defined|dig|each|emerg|empty|epp|err|fail|file|filter|flatten
        |fqdn_rand|generate|hiera|info|inline_epp|inline_template|join|keys|length|lest|lookup|map|match|md5|new|notice
        |reduce|regsubst|sha1|shellquote|size|slice|sort|split|sprintf|step|tag|tagged|template|then|type|unique|values
        |versioncmp|warning|with
      )(?=\(|[ \t]+[|'&quot;$])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:::)?[A-Z]\w*(?:::[A-Z]\w*)*"><token type="KeywordType"/></rule>
      <rule pattern="(?:::)?[a-z_]\w*(?:::[a-z_]\w*)*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?:::)?[a-z_]\w*(?:::[a-z_]\w*)*(?=[ \t]*\{)"><token type="NameClass"/></rule>
      <rule pattern="(?:::)?[a-z_]\w*(?:::[a-z_]\w*)*(?:-\w+)*"><token type="Name"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/><push state="operator"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/><push state="operator"/></rule>
      <rule pattern="0[0-7]+\b"><token type="LiteralNumberOct"/><push state="operator"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/><push state="operator"/></rule>
      <rule pattern="&lt;?&lt;\||\|>>?|[-~=+]>|&lt;[-~]|[=!]~|[=!&lt;>+-]=|&lt;&lt;|>>|@@?|[-+*%&lt;>=!?]"><token type="Operator"/></rule>
      <rule pattern="[)\]]"><token type="Punctuation"/><push state="operator"/></rule>
      <rule pattern="[(\[{},;:.|]"><token type="Punctuation"/></rule>
    </state>
    <!-- After a value, where a slash divides. -->
    <state name="operator">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="/(?!\*)"><token type="Operator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\\['\\]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'\\]+|\\"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="expansion">
      <rule pattern="\\(?:u\{[0-9A-Fa-f]{1,6}\}|u[0-9A-Fa-f]{4}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <!-- The first name in braces is a variable without its dollar sign. -->
      <rule pattern="\$\{(?:::)?\w+(?:::\w+)*(?![\w(:])"><token type="LiteralStringInterpol"/><mutators><push state="interpolation"/><push state="operator"/></mutators></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\$(?:::)?\w+(?:::\w+)*"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern='[^"\\$]+|\$'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="heredoc">
      <rule><include state="expansion"/></rule>
      <rule pattern="[^\\$]+|\$"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <!-- The rest of the line that opens a heredoc. It does not look for another, which keeps nesting bounded. -->
    <state name="heredoc-rest">
      <rule pattern="@"><token type="Operator"/></rule>
      <rule><include state="root"/></rule>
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
