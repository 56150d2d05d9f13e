<!-- The text format of Protocol Buffers, after the Text Format Language Specification. -->
<lexer>
  <config>
    <name>Protocol Buffer Text Format</name>
    <alias>textproto</alias>
    <alias>txtpb</alias>
    <filename>*.txtpb</filename>
    <filename>*.textproto</filename>
    <filename>*.textpb</filename>
    <filename>*.pbtxt</filename>
    <mime_type>application/x-protobuf-text</mime_type>
    <linguist>Protocol Buffer Text Format</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#[ \t]*proto-(?:file|message|import):.*"><token type="CommentPreproc"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule><include state="literals"/></rule>
      <!-- The name of an extension, or the type URL of an Any. -->
      <rule pattern="(\[)([A-Za-z_][\w./-]*)(\])(?=\s*[:{&lt;])"><bygroups><token type="Punctuation"/><token type="NameDecorator"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[A-Za-z_]\w*(?=[ \t]*[:{&lt;\[])"><token type="NameTag"/></rule>
      <rule pattern=":"><token type="Punctuation"/><push state="value"/></rule>
      <rule><include state="words"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="NameTag"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="[\]{}&lt;>,;]"><token type="Punctuation"/></rule>
    </state>
    <!-- After a colon a bare word is an enum value. -->
    <state name="value">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <!-- A value that is missing does not take the next field. -->
      <rule pattern="(?=\w+[ \t]*:)"><pop depth="1"/></rule>
      <rule pattern="(?:[Tt]rue|[Ff]alse|[tf])\b"><token type="KeywordConstant"/><pop depth="1"/></rule>
      <rule pattern="-"><token type="Operator"/></rule>
      <rule pattern="(?i:inf|infinity|nan)\b"><token type="LiteralNumberFloat"/><pop depth="1"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="NameConstant"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- Inside [...]: scalars, or messages that hold fields again. -->
    <state name="list">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule><include state="literals"/></rule>
      <rule><include state="words"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="NameConstant"/></rule>
      <rule pattern="[,./]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="words">
      <rule pattern="(?:[Tt]rue|[Ff]alse)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?i:inf|infinity|nan)\b"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-"><token type="Operator"/></rule>
    </state>
    <state name="literals">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double-quoted"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single-quoted"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?[fF]?|[0-9]+(?:[eE][-+]?[0-9]+[fF]?|[fF])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[0-7]+\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:[xX][0-9A-Fa-f]{1,2}|[0-7]{1,3}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.?)"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="double-quoted">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="single-quoted">
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
