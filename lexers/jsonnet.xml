<!-- Jsonnet, after its language specification. -->
<lexer>
  <config>
    <name>Jsonnet</name>
    <alias>jsonnet</alias>
    <filename>*.jsonnet</filename>
    <filename>*.libsonnet</filename>
    <linguist>Jsonnet</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?://|#).*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern='@"(?:[^"]|"")*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="@'(?:[^']|'')*'?"><token type="LiteralStringSingle"/></rule>
      <!-- A text block lasts for as long as lines keep the indentation of its first. -->
      <rule pattern="\|\|\|-?[ \t]*\n+([ \t]+).*(?:\n+\1.*)*(?:\s*\|\|\|)?"><token type="LiteralStringHeredoc"/></rule>
      <rule pattern="(local)(\s+)([A-Za-z_]\w*)(?=\()"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(local)(\s+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(?:local|function)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:import|importbin|importstr)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:assert|else|error|for|if|in|tailstrict|then)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:self|super)\b|\$"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="std\.[A-Za-z_]\w*|std\b"><token type="NameBuiltin"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9_]+)?|[eE][-+]?[0-9_]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Za-z_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_]\w*(?=\+?:)"><token type="NameProperty"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="&amp;&amp;|\|\||&lt;&lt;|>>|[&lt;>=!]=|[-+*/%&amp;|^~&lt;>=!]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|.)?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
    </state>
  </rules>
</lexer>
