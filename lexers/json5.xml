<!-- JSON5, after the JSON5 Data Interchange Format 1.0. -->
<lexer>
  <config>
    <name>JSON5</name>
    <alias>json5</alias>
    <filename>*.json5</filename>
    <mime_type>application/json5</mime_type>
    <linguist>JSON5</linguist>
    <extends replace="scalars string keys">json</extends>
  </config>
  <rules>
    <state name="root"/>
    <state name="trivia">
      <rule pattern="[\v\f\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]+"><token type="TextWhitespace"/></rule>
    </state>
    <state name="keys">
      <rule pattern='"(?:[^"\\\n]|\\[\s\S])*"?|&apos;(?:[^&apos;\\\n]|\\[\s\S])*&apos;?|(?:[\w$\p{Mc}\p{Nl}]|\\u[0-9a-fA-F]{4})+'><token type="NameTag"/></rule>
    </state>
    <state name="scalars">
      <rule pattern="(?:'(?:[^'\\\n]|\\.)*'|(?:[\w$\p{Mc}\p{Nl}]|\\u[0-9a-fA-F]{4})+)(?=[ \t]*:)"><token type="NameTag"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single-string"/></rule>
      <rule pattern="[+-]?0[xX][0-9a-fA-F]+\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[+-]?[0-9]+(?![\w.])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?(?![\w.])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?:true|false|null|[+-]?(?:NaN|Infinity))\b"><token type="KeywordConstant"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape-or-end"/></rule>
    </state>
    <state name="single-string">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape-or-end"/></rule>
    </state>
    <!-- Any character may be escaped, a newline included. -->
    <state name="escape-or-end">
      <rule pattern="\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
