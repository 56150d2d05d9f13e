<lexer>
  <config>
    <name>Gettext</name>
    <alias>gettext</alias>
    <alias>pot</alias>
    <alias>po</alias>
    <filename>*.pot</filename>
    <filename>*.po</filename>
    <mime_type>application/x-gettext</mime_type>
    <mime_type>text/x-gettext</mime_type>
    <mime_type>text/gettext</mime_type>
    <linguist>Gettext Catalog</linguist>
  </config>
  <rules>
    <!-- PO files, as described in the GNU gettext manual. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(#:)(.*)"><bygroups><token type="CommentSpecial"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="#,"><token type="CommentSpecial"/><push state="flags"/></rule>
      <rule pattern="#\|.*"><token type="CommentSpecial"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <!-- The entry with the empty identifier holds the header fields. -->
      <rule pattern='(msgid)([ \t]+)("")(\s+)(msgstr)'><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralString"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="header"/></rule>
      <rule pattern="(?:domain|msgctxt|msgid|msgid_plural|msgstr)\b"><token type="Keyword"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\[\]]"><token type="Punctuation"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
    </state>
    <state name="flags">
      <rule pattern="[^\s,]+"><token type="NameDecorator"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="header">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='(")([A-Z][\w-]*:)'><bygroups><token type="LiteralString"/><token type="NameProperty"/></bygroups><push state="string"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|x[0-9a-fA-F]+|.)?"><token type="LiteralStringEscape"/></rule>
      <!-- Placeholders in the styles of C, Python and Qt. -->
      <rule pattern="%(?:[0-9]+\$|\(\w+\))?[-+#0']*(?:[0-9]+|\*)?(?:\.(?:[0-9]+|\*))?(?:hh|ll|[hlLjzt])?[diouxXeEfFgGcrsp@%]|%[0-9]|\{\w*\}"><token type="LiteralStringInterpol"/></rule>
      <rule pattern='[^"\\%{\n]+|[%{]'><token type="LiteralString"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
