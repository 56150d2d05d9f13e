<lexer>
  <config>
    <name>YANG</name>
    <alias>yang</alias>
    <filename>*.yang</filename>
    <mime_type>application/yang</mime_type>
    <linguist>YANG</linguist>
  </config>
  <rules>
    <!-- YANG 1.1, RFC 7950. A statement is a keyword, at most one argument, and then a semicolon or a block. -->
    <state name="root">
      <rule><include state="blank"/></rule>
      <rule pattern="(?:module|submodule|import|include|belongs-to|prefix)(?![^\s;{}&quot;'])"><token type="KeywordNamespace"/><mutators><push state="argument"/><push state="module-name"/></mutators></rule>
      <rule pattern="(?:type|base|uses)(?![^\s;{}&quot;'])"><token type="Keyword"/><mutators><push state="argument"/><push state="type"/></mutators></rule>
      <rule pattern="(?:typedef|grouping|identity|extension|feature)(?![^\s;{}&quot;'])"><token type="KeywordDeclaration"/><mutators><push state="argument"/><push state="type"/></mutators></rule>
      <rule pattern="(?:action|anydata|anyxml|bit|case|choice|container|enum|leaf|leaf-list|list|notification|rpc)(?![^\s;{}&quot;'])"><token type="KeywordDeclaration"/><mutators><push state="argument"/><push state="node-name"/></mutators></rule>
      <rule pattern="(?x)(?:
        argument|augment|config|contact|default|description|deviate|deviation|error-app-tag|error-message
        |fraction-digits|if-feature|input|key|length|mandatory|max-elements|min-elements|modifier|must|namespace
        |ordered-by|organization|output|path|pattern|position|presence|range|reference|refine|require-instance|revision
        |revision-date|status|unique|units|value|when|yang-version|yin-element)(?![^\s;{}&quot;'])"><token type="Keyword"/><push state="argument"/></rule>
      <!-- A prefix marks the keyword of an extension. -->
      <rule pattern="([A-Za-z_][\w.-]*)(:)([A-Za-z_][\w.-]*)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="KeywordPseudo"/></bygroups><push state="argument"/></rule>
      <rule pattern="[{};]"><token type="Punctuation"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="blank">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="module-name">
      <rule><include state="blank"/></rule>
      <rule pattern="[A-Za-z_][\w.-]*(?![^\s;{}&quot;'])"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="node-name">
      <rule><include state="blank"/></rule>
      <rule pattern="[A-Za-z_][\w.-]*(?![^\s;{}&quot;'])"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule><include state="blank"/></rule>
      <rule pattern="(?:binary|bits|boolean|decimal64|empty|enumeration|identityref|instance-identifier|u?int(?:8|16|32|64)|leafref|string|union)(?![^\s;{}&quot;'])"><token type="KeywordType"/><pop depth="1"/></rule>
      <rule pattern="([A-Za-z_][\w.-]*)(:)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[A-Za-z_][\w.-]*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="argument">
      <rule pattern="[{};]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="value">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'[^']*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\+(?![^\s&quot;'])"><token type="Operator"/></rule>
      <rule pattern="(?:add|current|delete|deprecated|false|invert-match|max|min|not-supported|obsolete|replace|system|true|unbounded|user)(?![^\s;{}&quot;'])"><token type="KeywordConstant"/></rule>
      <rule pattern="[0-9]{4}-[0-9]{2}-[0-9]{2}(?![^\s;{}&quot;'])"><token type="LiteralDate"/></rule>
      <rule pattern="[-+]?[0-9]+\.[0-9]+(?![^\s;{}&quot;'])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[-+]?0x[0-9a-fA-F]+(?![^\s;{}&quot;'])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?[0-9]+(?![^\s;{}&quot;'])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:[^\s;{}&quot;'/]|/(?![/*]))+"><token type="Name"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|\\(?![nt"\\])'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\."><token type="LiteralStringEscape"/></rule>
    </state>
  </rules>
</lexer>
