<lexer>
  <config>
    <name>YARA</name>
    <alias>yara</alias>
    <alias>yar</alias>
    <filename>*.yar</filename>
    <filename>*.yara</filename>
    <mime_type>text/x-yara</mime_type>
    <linguist>YARA</linguist>
  </config>
  <rules>
    <!-- YARA 4 rules, and the additions of YARA-X. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="(rule)(\s+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:import|include)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:global|private|rule)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:condition|meta|strings)(?=\s*:)"><token type="Keyword"/></rule>
      <!-- After an equals sign a brace opens a pattern of bytes. -->
      <rule pattern="(=)(\s*)(\{)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="hex"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <!-- Division is written with a backslash, so a slash always opens a regular expression. -->
      <rule pattern="/(?:[^/\\\n]|\\.)+(?:/[is]{0,2})?"><token type="LiteralStringRegex"/></rule>
      <rule pattern="[$#@]\w*\*?|![A-Za-z_]\w*"><token type="NameVariable"/></rule>
      <rule pattern="(\.)([A-Za-z_]\w*)(?=\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)([A-Za-z_]\w*)"><bygroups><token type="Punctuation"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="(?:all|any|ascii|at|base64|base64wide|for|fullword|in|nocase|none|of|them|wide|with|xor)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|contains|defined|endswith|icontains|iendswith|iequals|istartswith|matches|not|or|startswith)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:entrypoint|filesize|(?:u?int(?:8|16|32)|float(?:32|64))(?:be)?)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="0x[0-9a-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+\.[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:KB|MB)?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="\.\.|[-+*\\%&amp;|^~&lt;>=!]"><token type="Operator"/></rule>
      <rule pattern="[(){}\[\],:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="hex">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="(?:[0-9a-fA-F?]{2})+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="jump"/></rule>
      <rule pattern="[|~]"><token type="Operator"/></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="jump">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="-"><token type="Operator"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[0-9a-fA-F]{2}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
