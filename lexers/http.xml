<!-- HTTP messages, after RFC 9110 and RFC 9112, and the request files of editors. -->
<lexer>
  <config>
    <name>HTTP</name>
    <alias>http</alias>
    <filename>*.http</filename>
    <mime_type>message/http</mime_type>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <!-- Files of requests have comments and variables between their messages. -->
      <rule pattern="(?:#|//).*"><token type="CommentSingle"/></rule>
      <rule pattern="(@[\w.-]+)([ \t]*)(=)(.*)"><bygroups><token type="NameVariable"/><token type="TextWhitespace"/><token type="Operator"/><usingself state="value"/></bygroups></rule>
      <rule pattern="(HTTP)(/)([0-9](?:\.[0-9])?)([ \t]+)([0-9]{3})([ \t]*)(.*)"><bygroups><token type="KeywordReserved"/><token type="Operator"/><token type="LiteralNumber"/><token type="TextWhitespace"/><token type="LiteralNumber"/><token type="TextWhitespace"/><token type="NameException"/></bygroups><push state="headers"/></rule>
      <rule pattern="([A-Z][-A-Z_]*)([ \t]+)(\S+)([ \t]+)(HTTP)(/)([0-9](?:\.[0-9])?)"><bygroups><token type="NameFunction"/><token type="TextWhitespace"/><usingself state="target"/><token type="TextWhitespace"/><token type="KeywordReserved"/><token type="Operator"/><token type="LiteralNumber"/></bygroups><push state="headers"/></rule>
      <rule pattern="((?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT|TRACE|QUERY))([ \t]+)(\S.*)"><bygroups><token type="NameFunction"/><token type="TextWhitespace"/><usingself state="target"/></bygroups><push state="headers"/></rule>
      <!-- Headers may be quoted without their first line. -->
      <rule pattern="(?=:?[-!#$%&amp;'*+.^`|~\w]+:(?!//))"><push state="headers"/></rule>
      <rule pattern=".+"><token type="Text"/></rule>
    </state>
    <state name="headers">
      <rule pattern="(?i:(content-type))(:)([ \t]*)(application/x-www-form-urlencoded)(.*(?:\n[ \t]*\S.*)*)(\n[ \t]*\n)?"><bygroups><token type="NameAttribute"/><token type="Operator"/><token type="TextWhitespace"/><token type="Literal"/><usingself state="rest-of-headers"/><token type="TextWhitespace"/></bygroups><mutators><pop depth="1"/><push state="form"/></mutators></rule>
      <!-- The media type picks the body's lexer, so the rest of the message is matched with it. -->
      <rule pattern="(?i:(content-type))(:)([ \t]*)([-+.\w]+/[-+.\w]+)(?![-+.\w])(.*(?:\n[ \t]*\S.*)*)(\n[ \t]*\n|\s*\z)((?:.*\n)*?(?:^(?=HTTP/[0-9](?:\.[0-9])? [0-9]{3}\b|[A-Z]+ \S+ HTTP/[0-9]|###|(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS) (?:https?://|\{\{))|.*\z))"><usingbygroup><sublexer_name_group>4</sublexer_name_group><code_group>7</code_group><emitters><token type="NameAttribute"/><token type="Operator"/><token type="TextWhitespace"/><token type="Literal"/><usingself state="rest-of-headers"/><token type="TextWhitespace"/><token type="Text"/></emitters></usingbygroup><pop depth="1"/></rule>
      <rule pattern="\n[ \t]*\n"><token type="TextWhitespace"/><mutators><pop depth="1"/><push state="body"/></mutators></rule>
      <rule pattern="\n^(?=HTTP/[0-9](?:\.[0-9])? [0-9]{3}\b|[A-Z]+ \S+ HTTP/[0-9]|###)"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="fields"/></rule>
    </state>
    <state name="fields">
      <!-- An indented line continues the field above. -->
      <rule pattern="(\n[ \t]+)(\S.*)"><bygroups><token type="TextWhitespace"/><usingself state="value"/></bygroups></rule>
      <rule pattern="\n|[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:#|//).*"><token type="CommentSingle"/></rule>
      <rule pattern="(:?[-!#$%&amp;'*+.^`|~\w]+)([ \t]*)(:)([ \t]*)(.*)"><bygroups><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><usingself state="value"/></bygroups></rule>
      <rule pattern=".+"><token type="Text"/></rule>
    </state>
    <!-- Begins with the parameters of the media type. -->
    <state name="rest-of-headers">
      <rule pattern="\A.+"><token type="Literal"/></rule>
      <rule><include state="fields"/></rule>
    </state>
    <state name="body">
      <rule pattern="^(?=HTTP/[0-9](?:\.[0-9])? [0-9]{3}\b|[A-Z]+ \S+ HTTP/[0-9]|###)"><pop depth="1"/></rule>
      <rule pattern="^(?=(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT|TRACE|QUERY) (?:https?://|/|\{\{))"><pop depth="1"/></rule>
      <rule pattern=".+\n?|\n"><token type="Text"/></rule>
    </state>
    <state name="target">
      <rule pattern="\{\{[^{}]*\}\}"><token type="NameVariable"/></rule>
      <rule pattern="[^{]+|\{"><token type="NameNamespace"/></rule>
    </state>
    <state name="value">
      <rule pattern="\{\{[^{}]*\}\}"><token type="NameVariable"/></rule>
      <rule pattern="[^{]+|\{"><token type="Literal"/></rule>
    </state>
    <!-- The fields of a submitted form. -->
    <state name="form">
      <rule pattern="\n(?=&amp;)"><token type="TextWhitespace"/></rule>
      <rule pattern="[^\s=&amp;]+(?==)"><token type="NameAttribute"/></rule>
      <rule pattern="(=)([^&amp;\n]*)"><bygroups><token type="Operator"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="&amp;"><token type="Punctuation"/></rule>
      <rule><mutators><pop depth="1"/><push state="body"/></mutators></rule>
    </state>
  </rules>
</lexer>
