<!-- KDL 2.0, after its specification. The raw strings and bare keywords of 1.0 are read too. -->
<lexer>
  <config>
    <name>KDL</name>
    <alias>kdl</alias>
    <filename>*.kdl</filename>
    <linguist>KDL</linguist>
  </config>
  <rules>
    <!-- Where a node starts. -->
    <state name="root">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="space"/></rule>
      <rule pattern="/-"><token type="CommentMultiline"/><push state="dropped-node"/></rule>
      <rule pattern="[{};]"><token type="Punctuation"/></rule>
      <rule><include state="annotation"/></rule>
      <rule pattern='r?(#+)".*?(?:"\1|$)'><token type="NameTag"/><push state="node"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"|[^\s\\/(){};\[\]"#=\uFEFF]+'><token type="NameTag"/><push state="node"/></rule>
      <rule><push state="node"/></rule>
    </state>
    <state name="space">
      <rule pattern="[^\S\n]+|\uFEFF"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="annotation">
      <rule pattern="(\()([^()\n]*)(\))"><bygroups><token type="Punctuation"/><token type="KeywordType"/><token type="Punctuation"/></bygroups></rule>
    </state>
    <state name="node">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[{};]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="space"/></rule>
      <rule pattern="(\\)([ \t]*)(//.*)?(\n?)"><bygroups><token type="LiteralStringEscape"/><token type="TextWhitespace"/><token type="CommentSingle"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="/-[ \t]*\{"><token type="CommentMultiline"/><push state="dropped-block"/></rule>
      <rule pattern="/-[ \t]*"><token type="CommentMultiline"/><push state="dropped-entry"/></rule>
      <rule><include state="annotation"/></rule>
      <rule pattern='r?(#+)(?:"""[\s\S]*?(?:"""\1|\z)|"[\s\S]*?(?:"\1|\z))|r"[^"]*"?'><token type="LiteralString"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="long-string"/></rule>
      <rule pattern='(?:"(?:[^"\\\n]|\\.)*"|[^\s\\/(){};\[\]"#=\uFEFF]+)(?=[ \t]*=)'><token type="NameAttribute"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern='#(?:true|false|null|inf|-inf|nan)(?![^\s\\/(){};\[\]"#=\uFEFF])|(?:true|false|null)(?![^\s\\/(){};\[\]"#=\uFEFF])'><token type="KeywordConstant"/></rule>
      <rule pattern='[-+]?0x[0-9A-Fa-f_]+(?![^\s\\/(){};\[\]"#=\uFEFF])'><token type="LiteralNumberHex"/></rule>
      <rule pattern='[-+]?0o[0-7_]+(?![^\s\\/(){};\[\]"#=\uFEFF])'><token type="LiteralNumberOct"/></rule>
      <rule pattern='[-+]?0b[01_]+(?![^\s\\/(){};\[\]"#=\uFEFF])'><token type="LiteralNumberBin"/></rule>
      <rule pattern='[-+]?[0-9][0-9_]*(?![^\s\\/(){};\[\]"#=\uFEFF])'><token type="LiteralNumberInteger"/></rule>
      <rule pattern='[-+]?[0-9][0-9_]*(?:\.[0-9][0-9_]*)?(?:[eE][-+]?[0-9][0-9_]*)?(?![^\s\\/(){};\[\]"#=\uFEFF])'><token type="LiteralNumberFloat"/></rule>
      <rule pattern='[^\s\\/(){};\[\]"#=\uFEFF]+'><token type="LiteralString"/></rule>
      <!-- Version 1 allows # in names. -->
      <rule pattern="#+"><token type="LiteralString"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u\{[0-9A-Fa-f]{1,6}\}|\s+|.)?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="long-string">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|"'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
    <!-- A slashdash comments out the next node, entry or block. Strings and comments in it may hold braces. -->
    <state name="dropped-text">
      <rule pattern='(#+)"[\s\S]*?(?:"\1|\z)|"""[\s\S]*?(?:"""|\z)|"(?:[^"\\]|\\[\s\S])*"?|//.*|\\[ \t]*\n?'><token type="CommentMultiline"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='[^\s"#/\\{};]+|#+|/'><token type="CommentMultiline"/></rule>
    </state>
    <state name="dropped-node">
      <rule pattern="\s+"><token type="CommentMultiline"/></rule>
      <rule><mutators><pop depth="1"/><push state="dropped-line"/></mutators></rule>
    </state>
    <state name="dropped-line">
      <rule pattern="\{"><token type="CommentMultiline"/><push state="dropped-block"/></rule>
      <rule pattern="[^\S\n]+"><token type="CommentMultiline"/></rule>
      <rule><include state="dropped-text"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="dropped-block">
      <rule pattern="\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="CommentMultiline"/><push state="dropped-block"/></rule>
      <rule pattern="[\s;]+"><token type="CommentMultiline"/></rule>
      <rule><include state="dropped-text"/></rule>
    </state>
    <state name="dropped-entry">
      <rule><include state="dropped-text"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
