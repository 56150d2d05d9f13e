<!-- MDX, after the syntax of MDX 3. -->
<lexer>
  <config>
    <name>MDX</name>
    <alias>mdx</alias>
    <filename>*.mdx</filename>
    <mime_type>text/mdx</mime_type>
    <linguist>MDX</linguist>
    <extends replace="indented-code-start html-blocks html">markdown</extends>
  </config>
  <rules>
    <!-- Markdown without indented code, and with JSX in place of HTML. -->
    <state name="root">
      <!-- A module statement runs to a blank line that no indented line or closer follows. -->
      <rule pattern="^(?:import|export)[ \t{*].*(?:\n[ \t]*\S.*|\n(?:[ \t]*\n)+(?:[ \t]+\S|[})\]]).*)*"><using lexer="jsx"/></rule>
    </state>
    <state name="indented-code-start"/>
    <state name="html-blocks"/>
    <state name="html">
      <rule pattern="(&lt;/?)([A-Za-z_$][\w$.:-]*)(?=[\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="element"/></rule>
      <rule pattern="&lt;/?>"><token type="Punctuation"/></rule>
      <rule pattern="&lt;!--[^&lt;>]*-->"><token type="CommentMultiline"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\{/\*"><token type="CommentMultiline"/><push state="expression-comment"/></rule>
      <!-- Braces are balanced to a depth of six. -->
      <rule pattern="(\{)((?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*\})*\})*)(\})"><bygroups><token type="Punctuation"/><using lexer="jsx"/><token type="Punctuation"/></bygroups></rule>
    </state>
    <state name="expression-comment">
      <rule pattern="\*+/[ \t]*\}?"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="element">
      <rule pattern="/?>"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\n[ \t]*\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern="[\w$:.-]+"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="&quot;[^&quot;]*&quot;|'[^']*'"><token type="LiteralString"/></rule>
      <rule><include state="expression"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
