<!-- systemd.syntax(7), with the specifiers of systemd.unit(5). -->
<lexer>
  <config>
    <name>systemd</name>
    <alias>systemd</alias>
    <filename>*.automount</filename>
    <filename>*.device</filename>
    <filename>*.dnssd</filename>
    <filename>*.link</filename>
    <filename>*.mount</filename>
    <filename>*.netdev</filename>
    <filename>*.network</filename>
    <filename>*.path</filename>
    <filename>*.scope</filename>
    <filename>*.service</filename>
    <filename>*.slice</filename>
    <filename>*.socket</filename>
    <filename>*.swap</filename>
    <filename>*.target</filename>
    <filename>*.timer</filename>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[#;].*"><token type="CommentSingle"/></rule>
      <rule pattern="\[[^\]\n]*\]?"><token type="Keyword"/></rule>
      <rule pattern="\.include\b.*"><token type="CommentPreproc"/></rule>
      <rule pattern="(Exec[A-Z]\w*)([ \t]*)(=)([ \t]*)([-@:+!|]*)"><bygroups><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="Operator"/></bygroups><push state="value"/></rule>
      <rule pattern="([^\s=]+)([ \t]*)(=)([ \t]*)(?:(yes|no|true|false|on|off|infinity)(?=[ \t]*$))?"><bygroups><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="KeywordConstant"/></bygroups><push state="value"/></rule>
      <rule pattern=".+"><token type="Text"/></rule>
    </state>
    <!-- There are no trailing comments, but comment lines may interrupt a continued value. -->
    <state name="value">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="(\\\n)((?:[ \t]*[#;].*\n)*)"><bygroups><token type="LiteralStringEscape"/><usingself state="root"/></bygroups></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|[0-7]{3}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.)?|%%|\$\$"><token type="LiteralStringEscape"/></rule>
      <rule pattern="%[A-Za-z]|\$\w+|\$\{\w+\}"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="[^\n\\%$]+|[%$]"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
