<!-- The freedesktop.org Desktop Entry Specification. -->
<lexer>
  <config>
    <name>Desktop Entry</name>
    <alias>desktop</alias>
    <alias>desktop_entry</alias>
    <filename>*.desktop</filename>
    <mime_type>application/x-desktop</mime_type>
    <linguist>desktop</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="[#;].*"><token type="CommentSingle"/></rule>
      <rule pattern="\[[^\]\n]*\]?"><token type="Keyword"/></rule>
      <rule pattern="(Exec)([ \t]*)(=)([ \t]*)"><bygroups><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/></bygroups><push state="command"/></rule>
      <rule pattern="(Actions|Categories|Implements|Keywords|MimeType|NotShowIn|OnlyShowIn)(\[[^\]\n]*\])?([ \t]*)(=)([ \t]*)"><bygroups><token type="NameAttribute"/><token type="NameNamespace"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/></bygroups><push state="list"/></rule>
      <rule pattern="([^\s=\[]+)((?:\[[^\]\n]*\])*)([ \t]*)(=)([ \t]*)(?:(true|false)(?=[ \t]*$))?"><bygroups><token type="NameAttribute"/><token type="NameNamespace"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="KeywordConstant"/></bygroups><push state="value"/></rule>
      <rule pattern=".+"><token type="Text"/></rule>
    </state>
    <state name="common">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="\\[sntr\\;\n]"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="value">
      <rule><include state="common"/></rule>
      <rule pattern="[^\n\\]+|\\"><token type="LiteralString"/></rule>
    </state>
    <state name="list">
      <rule><include state="common"/></rule>
      <rule pattern=";"><token type="LiteralStringDelimiter"/></rule>
      <rule pattern="[^\n\\;]+|\\"><token type="LiteralString"/></rule>
    </state>
    <!-- Field codes stand for files, URLs and the entry's own keys. -->
    <state name="command">
      <rule><include state="common"/></rule>
      <rule pattern="%%"><token type="LiteralStringEscape"/></rule>
      <rule pattern="%[fFuUickdDnNvm]"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="[^\n\\%]+|[\\%]"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
