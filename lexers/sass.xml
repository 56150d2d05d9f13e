<!-- The indented syntax of Sass, after the Sass language documentation. -->
<lexer>
  <config>
    <name>Sass</name>
    <alias>sass</alias>
    <filename>*.sass</filename>
    <mime_type>text/x-sass</mime_type>
    <linguist>Sass</linguist>
    <extends replace="nested-type-selector">scss</extends>
  </config>
  <rules>
    <!-- The indented syntax: a statement ends with its line, and a comment holds every line indented under it. -->
    <state name="root">
      <rule pattern="^([ \t]*)(//.*(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="^([ \t]*)(/\*(?:[^*\n]|\*(?!/))*(?:\n(?:[ \t]*\n)*\1[ \t](?:[^*\n]|\*(?!/))*)*(?:(?:\n[ \t]*)?\*/)?)"><bygroups><token type="TextWhitespace"/><token type="CommentMultiline"/></bygroups></rule>
      <rule pattern="[ \t]*\n"><token type="TextWhitespace"/></rule>
    </state>
    <state name="statement-end">
      <rule pattern="[ \t]*\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="statements">
      <rule pattern="(=)([ \t]*)([\w-]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="declaration"/></rule>
      <rule pattern="(\+)([a-zA-Z_-][\w.-]*)"><bygroups><token type="Keyword"/><token type="NameFunction"/></bygroups><push state="declaration"/></rule>
      <rule pattern="(@import)([ \t]+)([\w./-]+)(?![\w./(-])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups><push state="prelude"/></rule>
      <!-- The older spelling of a declaration, ":name value". -->
      <rule pattern='(:)([a-z-]+)(?=[ \t]+[\w$#"&apos;!-])'><bygroups><token type="Punctuation"/><token type="Keyword"/></bygroups><push state="declaration"/></rule>
    </state>
    <!-- With no braces to go by, it is the blank after a colon that marks a property. -->
    <state name="nested-type-selector">
      <rule pattern="[a-zA-Z][\w-]*(?=::?[a-zA-Z-])"><token type="NameTag"/><push state="selector"/></rule>
    </state>
  </rules>
</lexer>
