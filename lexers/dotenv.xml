<!-- Dotenv has no standard: this covers the files that Node.js, Docker Compose and the dotenv libraries read. -->
<lexer>
  <config>
    <name>Dotenv</name>
    <alias>dotenv</alias>
    <filename>.env</filename>
    <filename>.env.*</filename>
    <filename>*.env</filename>
    <linguist>Dotenv</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="export(?=[ \t]+[^\s=])"><token type="Keyword"/></rule>
      <rule pattern="([^\s=:#]+)([ \t]*)(=|:(?!\S))"><bygroups><token type="NameVariable"/><token type="TextWhitespace"/><token type="Operator"/></bygroups><push state="value-start"/></rule>
      <rule pattern="[\w.-]+(?=[ \t]*$|[ \t]+#)"><token type="NameVariable"/></rule>
      <rule pattern=".+"><token type="Text"/></rule>
    </state>
    <!-- Quotes count only at the start of a value, and may then span lines. -->
    <state name="value-start">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><mutators><pop depth="1"/><push state="value" state="triple-double"/></mutators></rule>
      <rule pattern="'''[\s\S]*?(?:'''|\z)"><token type="LiteralStringSingle"/><mutators><pop depth="1"/><push state="value"/></mutators></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><mutators><pop depth="1"/><push state="value" state="double"/></mutators></rule>
      <rule pattern="'(?:[^'\\]|\\'(?!$)|\\)*'?"><token type="LiteralStringSingle"/><mutators><pop depth="1"/><push state="value"/></mutators></rule>
      <rule pattern="`[^`]*`?"><token type="LiteralStringBacktick"/><mutators><pop depth="1"/><push state="value"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="value"/></mutators></rule>
    </state>
    <state name="value">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;![^\s&quot;'`])#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[ \t]+(?=[#\n])"><token type="TextWhitespace"/></rule>
      <rule pattern="\\[$\n]"><token type="LiteralStringEscape"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern="(?:[^\s$\\]|[^\S\n]+(?=[^\s#]))+|[^\S\n]+|[$\\]"><token type="LiteralString"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="quoted"/></rule>
    </state>
    <state name="triple-double">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/></rule>
      <rule><include state="quoted"/></rule>
    </state>
    <state name="quoted">
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern='[^"\\$]+|\$'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="expansion">
      <rule pattern='\$(?:[A-Za-z_]\w*|\{(?:[^{}\n"]|\{[^{}\n]*\})*\}|\([^()\n]*\))'><token type="LiteralStringInterpol"/></rule>
    </state>
  </rules>
</lexer>
