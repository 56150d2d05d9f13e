<!-- TOML 1.1. -->
<lexer>
  <config>
    <name>TOML</name>
    <alias>toml</alias>
    <filename>*.toml</filename>
    <filename>Pipfile</filename>
    <filename>poetry.lock</filename>
    <filename>uv.lock</filename>
    <mime_type>application/toml</mime_type>
    <mime_type>text/x-toml</mime_type>
    <linguist>TOML</linguist>
  </config>
  <rules>
    <!-- A key may look like a number, a date or a boolean, so keys and values have states of their own. -->
    <state name="root">
      <rule><include state="blank"/></rule>
      <rule pattern="\[\[?"><token type="Keyword"/><push state="header"/></rule>
      <rule pattern="="><token type="Operator"/><push state="value"/></rule>
      <rule><include state="key"/></rule>
      <rule pattern="[\]{},]"><token type="Punctuation"/></rule>
      <rule pattern="[^\s\w#&quot;'=\[\]{},.-]+"><token type="Text"/></rule>
    </state>
    <state name="blank">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="key">
      <rule pattern="[\w-]+"><token type="NameAttribute"/></rule>
      <rule pattern="\."><token type="Punctuation"/></rule>
      <rule><include state="one-line-string"/></rule>
    </state>
    <state name="header">
      <rule pattern="\]\]?"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="[\w.-]+"><token type="Keyword"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><include state="one-line-string"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="value">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule><include state="datum"/></rule>
      <!-- What is left of an array or a table in a fragment. -->
      <rule pattern="[,\]}]"><token type="Punctuation"/></rule>
    </state>
    <state name="datum">
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="multi-line-basic"/></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><push state="multi-line-literal"/></rule>
      <rule><include state="one-line-string"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="[0-9]{4}-[0-9]{2}-[0-9]{2}(?:[Tt ][0-9]{2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?(?:[Zz]|[-+][0-9]{2}:[0-9]{2})?)?|[0-9]{2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?"><token type="LiteralDate"/></rule>
      <rule pattern="0x[0-9A-Fa-f][0-9A-Fa-f_]*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7][0-7_]*"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01][01_]*"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[-+]?(?:[0-9](?:_?[0-9])*(?:\.[0-9](?:_?[0-9])*(?:[eE][-+]?[0-9](?:_?[0-9])*)?|[eE][-+]?[0-9](?:_?[0-9])*)|(?:inf|nan)\b)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[-+]?[0-9](?:_?[0-9])*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="array"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="inline-table"/></rule>
      <!-- Not TOML, but common in templates and examples. -->
      <rule pattern="[^\s,\]}#]+"><token type="Text"/></rule>
    </state>
    <state name="array">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <!-- A key shows that the array was never closed. -->
      <rule pattern="^(?=[\w.-]+[ \t]*=)"><pop depth="1"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="datum"/></rule>
      <rule pattern="\}"><token type="Punctuation"/></rule>
    </state>
    <state name="inline-table">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="="><token type="Operator"/><push state="inline-value"/></rule>
      <rule pattern="^(?=\[)"><pop depth="1"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="key"/></rule>
      <rule pattern="[^\s}]"><token type="Text"/></rule>
    </state>
    <state name="inline-value">
      <rule pattern="(?=[,}\n#])"><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule><include state="datum"/></rule>
      <rule pattern="\]"><token type="Punctuation"/></rule>
    </state>
    <state name="one-line-string">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="basic"/></rule>
      <rule pattern="'[^'\n]*'?"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.)?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="basic">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="escape"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <!-- One or two quotes may stand right before the closing three. -->
    <state name="multi-line-basic">
      <rule pattern='"{3,5}'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="escape"/></rule>
      <rule pattern='[^"\\]+|"'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="multi-line-literal">
      <rule pattern="'{3,5}"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^']+|'"><token type="LiteralStringSingle"/></rule>
    </state>
  </rules>
</lexer>
