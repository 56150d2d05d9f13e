<!-- The line format that java.util.Properties.load reads. -->
<lexer>
  <config>
    <name>Java Properties</name>
    <alias>properties</alias>
    <alias>jproperties</alias>
    <alias>java-properties</alias>
    <filename>*.properties</filename>
    <mime_type>text/x-java-properties</mime_type>
    <linguist>Java Properties</linguist>
  </config>
  <rules>
    <!-- A comment never continues, even if it ends in a backslash. -->
    <state name="root">
      <rule pattern="[ \t\f\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[#!].*"><token type="CommentSingle"/></rule>
      <rule><push state="key"/></rule>
    </state>
    <state name="key">
      <rule pattern="[^ \t\f\n=:\\]+"><token type="NameAttribute"/></rule>
      <rule><include state="escape"/></rule>
      <rule><mutators><pop depth="1"/><push state="separator"/></mutators></rule>
    </state>
    <!-- Blanks alone separate too; only the first = or : does. -->
    <state name="separator">
      <rule pattern="[ \t\f]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="([=:])([ \t\f]*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/></bygroups><mutators><pop depth="1"/><push state="value"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="value"/></mutators></rule>
    </state>
    <state name="value">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="escape"/></rule>
      <!-- Placeholders of MessageFormat and of build tools. -->
      <rule pattern="\$\{[^{}\n\\]*\}|\{[0-9]+(?:,[^{}\n\\]*)?\}"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="[^\n\\${]+|[${]"><token type="LiteralString"/></rule>
    </state>
    <state name="escape">
      <rule pattern="(\\\n)([ \t\f]*)"><bygroups><token type="LiteralStringEscape"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|.)?"><token type="LiteralStringEscape"/></rule>
    </state>
  </rules>
</lexer>
