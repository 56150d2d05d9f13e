<lexer>
  <config>
    <name>Handlebars</name>
    <alias>handlebars</alias>
    <alias>hbs</alias>
    <filename>*.handlebars</filename>
    <filename>*.hbs</filename>
    <mime_type>text/x-handlebars-template</mime_type>
    <linguist>Handlebars</linguist>
    <root_lexer>html</root_lexer>
  </config>
  <rules>
    <!-- The Handlebars language guide, with the sections of Mustache. The text outside the braces is lexed as HTML. -->
    <state name="root">
      <rule pattern="[^{\\]+|\\\\|\\\{\{+"><token type="Other"/></rule>
      <rule pattern="\{\{~?!--"><token type="CommentMultiline"/><push state="long-comment"/></rule>
      <rule pattern="\{\{~?!"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(\{\{\{\{)([ \t]*)([^\s!-#%-,./;->@\[-^`{-~]+)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><mutators><push state="raw"/><push state="expression"/></mutators></rule>
      <rule pattern="(\{\{~?)([ \t]*)(else)\b"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><mutators><push state="expression"/><push state="helper"/></mutators></rule>
      <rule pattern="(\{\{~?)(#[>*]?|[/^>*])"><bygroups><token type="CommentPreproc"/><token type="Keyword"/></bygroups><mutators><push state="expression"/><push state="helper"/></mutators></rule>
      <rule pattern="\{\{~?[{&amp;]?"><token type="CommentPreproc"/><mutators><push state="expression"/><push state="head"/></mutators></rule>
      <rule pattern="[{\\]"><token type="Other"/></rule>
    </state>
    <state name="long-comment">
      <rule pattern="--~?\}\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^-]+|-"><token type="CommentMultiline"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\}\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^}]+|\}"><token type="CommentMultiline"/></rule>
    </state>
    <state name="raw">
      <rule pattern="(\{\{\{\{/)([^\s!-#%-,./;->@\[-^`{-~]+)(\}\}\}\})"><bygroups><token type="CommentPreproc"/><token type="NameFunction"/><token type="CommentPreproc"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^{]+|\{"><token type="Other"/></rule>
    </state>
    <state name="helper">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:each|each-in|if|inline|let|unless|with)(?![^\s~}])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="@?[^\s!-#%-,./;->@\[-^`{-~]+(?:[./][^\s!-#%-,./;->@\[-^`{-~]+)*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- The first name is a helper if arguments follow it. -->
    <state name="head">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:if|unless|yield)(?![^\s~})])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?:log|lookup)(?=\s)"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern="[^\s!-#%-,./;->@\[-^`{-~]+(?=\s+[^\s~})])"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\}\}\}\}|\}?~?\}\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <!-- The next tag ends one that was left open. -->
      <rule pattern="(?=\{\{)"><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"(?:[^"\\]|\\.)*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'(?:[^'\\]|\\.)*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="head"/></rule>
      <rule pattern="as(?=\s+\|)"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|null|undefined)(?![^\s~})])"><token type="KeywordConstant"/></rule>
      <rule pattern="-?[0-9]+\.[0-9]+(?![^\s~})])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-?[0-9]+(?![^\s~})])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="this(?![^\s~})./])|\.\.|@[^\s!-#%-,./;->@\[-^`{-~]+"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="[^\s!-#%-,./;->@\[-^`{-~]+(?=\s*=)"><token type="NameAttribute"/></rule>
      <rule pattern="[^\s!-#%-,./;->@\[-^`{-~]+|\[(?:[^\]\\\n]|\\.)*\]"><token type="NameVariable"/></rule>
      <rule pattern="[)./|]"><token type="Punctuation"/></rule>
      <rule pattern="\S"><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
