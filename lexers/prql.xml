<!-- PRQL, after the language reference in the PRQL book. -->
<lexer>
  <config>
    <name>PRQL</name>
    <alias>prql</alias>
    <filename>*.prql</filename>
    <mime_type>application/prql</mime_type>
    <mime_type>application/x-prql</mime_type>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#!.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='([fs])(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="long-template"/></rule>
      <rule pattern='([fs])(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="double-template"/></rule>
      <rule pattern="([fs])(')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><push state="single-template"/></rule>
      <rule pattern="(r)(&quot;[^&quot;]*&quot;?|'[^']*'?)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='("{3,})[\s\S]*?(?:\1|\z)'><token type="LiteralStringDouble"/></rule>
      <rule pattern="('{3,})[\s\S]*?(?:\1|\z)"><token type="LiteralStringSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="`[^`\n]*`?"><token type="NameVariable"/></rule>
      <rule pattern="@[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T[0-9:]+(?:\.[0-9]+)?(?:Z|[-+][0-9:]+)?)?|@[0-9:]+(?:\.[0-9]+)?(?:Z|[-+][0-9:]+)?"><token type="LiteralDate"/></rule>
      <rule pattern="@"><token type="NameDecorator"/></rule>
      <rule pattern="0x[0-9A-Fa-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[0-9][0-9_]*(?:microseconds|milliseconds|seconds|minutes|hours|days|weeks|months|years)\b"><token type="LiteralNumber"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="\.\."><token type="Operator"/></rule>
      <rule pattern="(?:date|math|text|std)\.[\p{L}_]\w*"><token type="NameBuiltin"/></rule>
      <rule pattern="(\.)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="(let|into)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(module)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="[\p{L}_]\w*(?=:)"><token type="NameAttribute"/></rule>
      <rule pattern="[\p{L}_]\w*(?=[ \t]*=[^=>])"><token type="NameVariable"/></rule>
      <rule pattern="(?:enum|func|import|internal|into|let|module|prql|type)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:aggregate|append|case|derive|filter|from|from_text|group|intersect|join|loop|remove|select|sort|take|window)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:this|that)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:bool|float|int|int8|int16|int32|int64|int128|timestamp)\b|(?&lt;=&lt;)(?:date|text|time)(?=>)"><token type="KeywordType"/></rule>
      <rule pattern="(?x:
        all|any|as|average|concat_array|count|count_distinct|every|first|in|lag|last|lead|max|min|rank|rank_dense
        |read_csv|read_json|read_parquet|round|row_number|stddev|sum
      )\b"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="[-+*/%&lt;>=!~?&amp;|]+"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},:.\\]"><token type="Punctuation"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u\{[0-9A-Fa-f]{1,6}\}|x[0-9A-Fa-f]{2}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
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
    <state name="interpolation">
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{[^{}&quot;'\n]*\}"><token type="LiteralStringInterpol"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="long-template">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern='[^"\\{}]+|["{}]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="double-template">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern='[^"\\{}]+|[{}]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single-template">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^'\\{}]+|[{}]"><token type="LiteralStringSingle"/></rule>
    </state>
  </rules>
</lexer>
