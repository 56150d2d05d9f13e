<!-- pkg-config metadata, after pc(5) and pkg-config(1). -->
<lexer>
  <config>
    <name>PkgConfig</name>
    <alias>pkgconfig</alias>
    <filename>*.pc</filename>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="([\w.]+)([ \t]*)(=)"><bygroups><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Operator"/></bygroups><push state="value"/></rule>
      <rule pattern="(Requires(?:\.\w+)?|Conflicts|Provides)([ \t]*)(:)"><bygroups><token type="NameTag"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="packages"/></rule>
      <rule pattern="((?:Libs|C[Ff]lags)(?:\.\w+)?)([ \t]*)(:)"><bygroups><token type="NameTag"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="flags"/></rule>
      <rule pattern="([\w.]+)([ \t]*)(:)"><bygroups><token type="NameTag"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="value"/></rule>
      <rule><push state="value"/></rule>
    </state>
    <state name="common">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\$\$|\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(\$\{)([^{}\n]*)(\})"><bygroups><token type="LiteralStringInterpol"/><token type="NameAttribute"/><token type="LiteralStringInterpol"/></bygroups></rule>
    </state>
    <state name="value">
      <rule><include state="common"/></rule>
      <rule pattern="[^\s#$\\]+|\$"><token type="Text"/></rule>
    </state>
    <state name="packages">
      <rule><include state="common"/></rule>
      <rule pattern="[&lt;>!]?=|[&lt;>]"><token type="Operator"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="[0-9][\w.+~-]*"><token type="LiteralNumber"/></rule>
      <rule pattern="[^\s#$\\&lt;>=!,]+|[$!]"><token type="NameNamespace"/></rule>
    </state>
    <state name="flags">
      <rule pattern="(?&lt;=\s)-[DILlUW]"><token type="Keyword"/></rule>
      <rule pattern="&quot;[^&quot;\n$]*&quot;|'[^'\n$]*'"><token type="LiteralString"/></rule>
      <rule><include state="value"/></rule>
    </state>
  </rules>
</lexer>
