<lexer>
  <config>
    <name>Java Server Page</name>
    <alias>jsp</alias>
    <filename>*.jsp</filename>
    <filename>*.jspf</filename>
    <mime_type>application/x-jsp</mime_type>
    <linguist>Java Server Pages</linguist>
    <root_lexer>html</root_lexer>
  </config>
  <rules>
    <!-- Jakarta Server Pages and the Expression Language. The text outside them, custom tags included, is lexed as HTML. -->
    <state name="root">
      <rule pattern="[^&lt;$#\\]+|\\[$#]"><token type="Other"/></rule>
      <rule pattern="&lt;%--"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(&lt;%@)(\s*)(\w*)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="directive"/></rule>
      <rule><include state="script"/></rule>
      <rule pattern="(&lt;jsp:(?:declaration|expression|scriptlet)>)(?!\s*&lt;!\[)([\s\S]*?)(?=&lt;/jsp:|\z)"><bygroups><token type="Other"/><using lexer="java"/></bygroups></rule>
      <rule pattern="[$#]\{"><token type="CommentPreproc"/><push state="expression"/></rule>
      <rule pattern="[&lt;$#\\]"><token type="Other"/></rule>
    </state>
    <!-- The end of a scripting element is found before Java reads it, so it counts even inside a string. -->
    <state name="script">
      <rule pattern="(&lt;%[!=]?)([\s\S]*?)(%>|\z)"><bygroups><token type="CommentPreproc"/><using lexer="java"/><token type="CommentPreproc"/></bygroups></rule>
    </state>
    <state name="comment">
      <rule pattern="--%>"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^-]+|-"><token type="CommentMultiline"/></rule>
    </state>
    <state name="directive">
      <rule pattern="%>"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="(?=&lt;)"><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\w:-]+"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern='"(?:[^"\\]|\\.)*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'(?:[^'\\]|\\.)*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="/"><token type="Punctuation"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="operand"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="operand"/></rule>
    </state>
    <state name="operand">
      <rule pattern="(?=&lt;/|[$#]\{)"><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="([\p{L}_]\w*)(:)([\p{L}_]\w*)(?=\()"><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:and|div|empty|eq|ge|gt|instanceof|le|lt|mod|ne|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:applicationScope|cookie|header|headerValues|initParam|pageContext|pageScope|param|paramValues|requestScope|sessionScope)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(\.)([\p{L}_]\w*)(?![\w(])"><bygroups><token type="Punctuation"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameVariable"/></rule>
      <rule pattern="[()\[\],.;]"><token type="Punctuation"/></rule>
      <rule pattern="\S"><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
