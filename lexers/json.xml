<!-- JSON, after RFC 8259, with JSON Lines, text sequences (RFC 7464) and the comments of JSONC. -->
<lexer>
  <config>
    <name>JSON</name>
    <alias>json</alias>
    <alias>json-object</alias>
    <alias>jsonl</alias>
    <filename>*.json</filename>
    <filename>*.jsonl</filename>
    <filename>*.ndjson</filename>
    <filename>*.jsonc</filename>
    <filename>*.avsc</filename>
    <filename>*.module</filename>
    <filename>*.xc</filename>
    <filename>Pipfile.lock</filename>
    <filename>.luaurc</filename>
    <mime_type>application/json</mime_type>
    <mime_type>application/json-object</mime_type>
    <mime_type>application/x-ndjson</mime_type>
    <mime_type>application/jsonl</mime_type>
    <mime_type>application/json-seq</mime_type>
    <linguist>JSON</linguist>
  </config>
  <rules>
    <!-- Any number of values, as in JSON Lines, or a piece cut from the middle of a document. -->
    <!-- No rule looks past a newline, so a complete line never waits for the next. -->
    <state name="root">
      <rule pattern="[\]},:]"><token type="Punctuation"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="value">
      <rule><include state="trivia"/></rule>
      <rule><include state="openers"/></rule>
      <!-- A key whose object began before the input did, or whose comma is missing. -->
      <rule pattern='"(?:[^"\\\n]|\\.)*"(?=[ \t]*:)'><token type="NameTag"/></rule>
      <rule><include state="scalars"/></rule>
      <!-- One Error for a whole bad word. -->
      <rule pattern='[^\s\[\]{},:"/]+'><token type="Error"/></rule>
    </state>
    <state name="openers">
      <rule pattern="\{"><token type="Punctuation"/><push state="object"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="array"/></rule>
    </state>
    <state name="scalars">
      <rule pattern='"[^"\\\n]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="-?(?:0|[1-9][0-9]*)(?![\w.])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?(?![\w.])"><token type="LiteralNumberFloat"/></rule>
      <!-- Many encoders write the last two, though RFC 8259 has neither. -->
      <rule pattern="(?:true|false|null|NaN|-?Infinity)\b"><token type="KeywordConstant"/></rule>
    </state>
    <!-- Where a key is due. -->
    <state name="object">
      <rule><include state="keys"/></rule>
      <rule pattern=":"><token type="Punctuation"/><push state="member"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="[\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="trivia"/></rule>
      <rule><include state="openers"/></rule>
      <rule pattern='[^\s\[\]{},:"/]+'><token type="Error"/></rule>
    </state>
    <state name="keys">
      <rule pattern='"(?:[^"\\\n]|\\.)*"?'><token type="NameTag"/></rule>
    </state>
    <!-- After a key's colon. -->
    <state name="member">
      <rule pattern=","><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[\]}]"><token type="Punctuation"/><pop depth="2"/></rule>
      <rule pattern=":"><token type="Punctuation"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="array">
      <rule pattern="[\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[,:]"><token type="Punctuation"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})'><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="Error"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="trivia">
      <!-- U+001E separates the records of a JSON text sequence (RFC 7464). -->
      <rule pattern="[ \t\r\x1E\uFEFF]+\n?|\n"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*\n]+\n?|[*\n]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
