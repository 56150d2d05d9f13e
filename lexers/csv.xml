<!-- Comma-separated values, after RFC 4180. -->
<lexer>
  <config>
    <name>CSV</name>
    <alias>csv</alias>
    <filename>*.csv</filename>
    <mime_type>text/csv</mime_type>
    <linguist>CSV</linguist>
  </config>
  <rules>
    <!-- Where a field starts: the only place where a quote is special. -->
    <state name="root">
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\uFEFF"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="quoted"/></rule>
      <rule pattern="[-+]?[0-9]+(?![^,\n])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?(?![^,\n])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]{4}-[0-9]{2}-[0-9]{2}(?:[T ][0-9:.]+(?:Z|[-+][0-9:]+)?)?(?![^,\n])"><token type="LiteralDate"/></rule>
      <rule pattern="[^,\n]+"><token type="LiteralString"/></rule>
    </state>
    <state name="quoted">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <!-- Spreadsheets of some locales put a semicolon or a tab between quoted fields. -->
      <rule pattern='(")([;\t])'><bygroups><token type="LiteralStringDouble"/><token type="Punctuation"/></bygroups><pop depth="1"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"]+'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
