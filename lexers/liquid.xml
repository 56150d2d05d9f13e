<lexer>
  <config>
    <name>Liquid</name>
    <alias>liquid</alias>
    <filename>*.liquid</filename>
    <linguist>Liquid</linguist>
    <root_lexer>html</root_lexer>
  </config>
  <rules>
    <!-- Liquid, with the tags that Shopify's themes and Jekyll add. The text outside the tags is lexed as HTML. -->
    <state name="root">
      <rule pattern="\A(---[ \t]*\n)((?:.*\n)*?)(---[ \t]*$)"><bygroups><token type="CommentPreproc"/><using lexer="yaml"/><token type="CommentPreproc"/></bygroups></rule>
      <rule pattern="[^{]+"><token type="Other"/></rule>
      <rule pattern="\{\{-?"><token type="CommentPreproc"/><push state="output"/></rule>
      <rule pattern="(\{%-?)(\s*)(raw)(\s*)(-?%\})"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="CommentPreproc"/></bygroups><push state="raw"/></rule>
      <rule pattern="(\{%-?)(\s*)(comment|doc)(\s*)(-?%\})"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="CommentPreproc"/></bygroups><push state="comment-block"/></rule>
      <rule pattern="(\{%-?\s*)(schema)(\s*-?%\})([\s\S]*?)(?=\{%-?\s*endschema|\z)"><bygroups><token type="CommentPreproc"/><token type="Keyword"/><token type="CommentPreproc"/><using lexer="json"/></bygroups></rule>
      <rule pattern="(\{%-?\s*)(javascript)(\s*-?%\})([\s\S]*?)(?=\{%-?\s*endjavascript|\z)"><bygroups><token type="CommentPreproc"/><token type="Keyword"/><token type="CommentPreproc"/><using lexer="javascript"/></bygroups></rule>
      <rule pattern="(\{%-?\s*)(stylesheet)(\s*-?%\})([\s\S]*?)(?=\{%-?\s*endstylesheet|\z)"><bygroups><token type="CommentPreproc"/><token type="Keyword"/><token type="CommentPreproc"/><using lexer="css"/></bygroups></rule>
      <rule pattern="(\{%-?)(\s*)(liquid)\b"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="lines"/></rule>
      <rule pattern="\{%-?\s*#"><token type="Comment"/><push state="comment"/></rule>
      <rule pattern="\{%-?"><token type="CommentPreproc"/><mutators><push state="tag"/><push state="tag-name"/></mutators></rule>
      <rule pattern="\{"><token type="Other"/></rule>
    </state>
    <state name="raw">
      <rule pattern="(\{%-?)(\s*)(endraw)(\s*)(-?%\})"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="CommentPreproc"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^{]+|\{"><token type="Other"/></rule>
    </state>
    <state name="comment">
      <rule pattern="%\}"><token type="Comment"/><pop depth="1"/></rule>
      <rule pattern="[^%]+|%"><token type="Comment"/></rule>
    </state>
    <state name="comment-block">
      <rule pattern="(\{%-?)(\s*)(endcomment|enddoc)(\s*)(-?%\})"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="CommentPreproc"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^{]+|\{"><token type="Comment"/></rule>
    </state>
    <!-- Plugins add tags, so any first word is one. -->
    <state name="tag-name">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\p{L}_](?:-?\w)*\??"><token type="Keyword"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="tag">
      <rule pattern="-?%\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="tag-words"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <!-- The "liquid" tag holds one tag on each line, without delimiters. -->
    <state name="lines">
      <rule pattern="-?%\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="(?=\{[{%])"><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#(?:[^%\n]|%(?!\}))*"><token type="CommentSingle"/></rule>
      <rule pattern="(comment)(\s[\s\S]*?)(endcomment)\b"><bygroups><token type="Keyword"/><token type="Comment"/><token type="Keyword"/></bygroups></rule>
      <rule><mutators><push state="line"/><push state="tag-name"/></mutators></rule>
    </state>
    <state name="line">
      <rule pattern="(?=\n|-?%\})"><pop depth="1"/></rule>
      <rule><include state="tag-words"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="tag-words">
      <rule pattern="(?:as|for|in|reversed|with)(?![-\w:])"><token type="Keyword"/></rule>
    </state>
    <state name="output">
      <rule pattern="-?\}\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="expression">
      <!-- The next tag ends one that was left open. -->
      <rule pattern="(?=\{%)"><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern='"[^"]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'[^']*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="(\|)(\s*)([\p{L}_](?:-?\w)*\??)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)([\p{L}_](?:-?\w)*\??)"><bygroups><token type="Punctuation"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(?:and|contains|or)(?![-\w])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:blank|empty|false|nil|null|true)(?![-\w])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:forloop|tablerowloop)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="-?[0-9]+\.[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-?[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_](?:-?\w)*\??(?=:)"><token type="NameAttribute"/></rule>
      <rule pattern="[\p{L}_](?:-?\w)*\??"><token type="NameVariable"/></rule>
      <!-- Jekyll allows output inside the arguments of a tag. -->
      <rule pattern="\{\{-?"><token type="CommentPreproc"/><push state="output"/></rule>
      <rule pattern="\.\.|[=!&lt;>]=|&lt;>"><token type="Operator"/></rule>
      <rule pattern="[()\[\],.:]"><token type="Punctuation"/></rule>
      <rule pattern="\S"><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
