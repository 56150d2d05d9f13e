<!-- Standard ML, as in the Definition of 1997. -->
<lexer>
  <config>
    <name>Standard ML</name>
    <alias>sml</alias>
    <filename>*.sml</filename>
    <filename>*.sig</filename>
    <filename>*.fun</filename>
    <mime_type>text/x-standardml</mime_type>
    <mime_type>application/x-standardml</mime_type>
    <linguist>Standard ML</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='#"'><token type="LiteralStringChar"/><push state="char"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="~?0w?x[\da-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="~?\d+(?:\.\d+(?:[eE]~?\d+)?|[eE]~?\d+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0w\d+|~?\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="'[\w']*"><token type="NameVariable"/></rule>
      <rule pattern="fun(?![\w'])"><token type="KeywordDeclaration"/><push state="function"/></rule>
      <rule pattern="val(?![\w'])"><token type="KeywordDeclaration"/><push state="value"/></rule>
      <rule pattern="and(?![\w'])"><token type="KeywordDeclaration"/><push state="conjunct"/></rule>
      <rule pattern="(?:abstype|datatype|eqtype|type|withtype)(?![\w'])"><token type="KeywordDeclaration"/><push state="type"/></rule>
      <rule pattern="(?:functor|signature|structure)(?![\w'])"><token type="KeywordDeclaration"/><push state="module"/></rule>
      <rule pattern="(?:include|open)(?![\w'])"><token type="KeywordNamespace"/><push state="module"/></rule>
      <rule pattern="(exception)(\s+)([A-Za-z][\w']*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameException"/></bygroups></rule>
      <rule pattern="(?:as|case|do|else|end|exception|fn|handle|if|infixr|infix|in|let|local|nonfix|of|op|raise|rec|sharing|sig|struct|then|where|while|with)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?:andalso|before|div|mod|orelse)(?![\w'])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:false|nil|true)(?![\w'])"><token type="KeywordConstant"/></rule>
      <!-- A member of a module may be spelt like a type or a builtin. -->
      <rule pattern="(\p{Lu}[\w']*)(\.)([\p{Ll}_][\w']*)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="[A-Za-z][\w']*(?=\.)"><token type="NameNamespace"/></rule>
      <rule pattern="(?:array|bool|char|exn|int|list|option|order|real|string|substring|unit|vector|word)(?![\w'])"><token type="KeywordType"/></rule>
      <rule pattern="(?:abs|app|ceil|chr|concat|explode|floor|foldl|foldr|getOpt|hd|ignore|implode|isSome|length|map|not|null|ord|print|ref|rev|round|size|str|tl|trunc|use|valOf)(?![\w'])"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Z][\w']*"><token type="NameClass"/></rule>
      <rule pattern="[A-Za-z][\w']*"><token type="Name"/></rule>
      <rule pattern="#(?:[A-Za-z][\w']*|\d+)"><token type="NameLabel"/></rule>
      <rule pattern="[()\[\]{},;_]|\.+"><token type="Punctuation"/></rule>
      <rule pattern="(?:=>|->|\|)(?![-!%&amp;$#+/:&lt;=>?@\\~`^|*])"><token type="Keyword"/></rule>
      <rule pattern="[-!%&amp;$#+/:&lt;=>?@\\~`^|*]+"><token type="Operator"/></rule>
    </state>
    <state name="type-variables">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="'[\w']*"><token type="NameVariable"/></rule>
      <rule pattern="(\()('[\w']*)"><bygroups><token type="Punctuation"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="[,)]"><token type="Punctuation"/></rule>
    </state>
    <state name="function">
      <rule><include state="type-variables"/></rule>
      <rule pattern="op(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="[A-Za-z][\w']*|[-!%&amp;$#+/:&lt;=>?@\\~`^|*]+"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="value">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:op|rec)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="[a-z][\w']*"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="conjunct">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[A-Za-z][\w']*(?=[ \t]+[\w(\[{])"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule><include state="type-variables"/></rule>
      <rule pattern="[A-Za-z][\w']*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="module">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?=sig(?![\w']))"><pop depth="1"/></rule>
      <rule pattern="[A-Za-z][\w']*(?:\.[A-Za-z][\w']*)*"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:\d{3}|u[\da-fA-F]{4}|\^.|\s+\\|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="char">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringChar"/></rule>
      <rule pattern='"'><token type="LiteralStringChar"/><pop depth="1"/></rule>
      <rule pattern="\\(?:\d{3}|u[\da-fA-F]{4}|\^.|\s+\\|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringChar"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <!-- Inside (* ... *), which nests. -->
    <state name="comment">
      <rule pattern="[^(*]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[(*]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
