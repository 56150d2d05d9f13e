<!-- Svelte components, after the template syntax of Svelte 4 and 5. -->
<lexer>
  <config>
    <name>Svelte</name>
    <alias>svelte</alias>
    <filename>*.svelte</filename>
    <mime_type>application/x-svelte</mime_type>
    <linguist>Svelte</linguist>
    <extends replace="text plain-value attribute-value double-value single-value">html</extends>
    <extends replace="root">typescript</extends>
  </config>
  <rules>
    <!-- The markup is HTML's; what stands in braces is TypeScript, which takes in JavaScript. -->
    <state name="root"/>
    <state name="markup">
      <!-- <Title> and <Textarea> are components, not the elements of HTML. -->
      <rule pattern="(&lt;/?)([A-Z][\w.:-]*)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="tag"/></rule>
    </state>
    <state name="text">
      <rule pattern="(\{)(\s*)(/(?:await|each|if|key|snippet))(\s*)(\})"><bygroups><token type="LiteralStringInterpol"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralStringInterpol"/></bygroups></rule>
      <rule pattern="(\{)(\s*)(#await)"><bygroups><token type="LiteralStringInterpol"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="await-block"/></rule>
      <rule><include state="expression"/></rule>
      <rule pattern="[^&lt;&amp;{]+|[&lt;&amp;]"><token type="Text"/></rule>
    </state>
    <state name="expression">
      <rule pattern="(\{)(\s*)(:else\s+if\b|[#:@][a-z]+)"><bygroups><token type="LiteralStringInterpol"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="substitution"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="substitution"/></rule>
    </state>
    <state name="await-block">
      <rule pattern="(?&lt;=\s)then\b"><token type="Keyword"/></rule>
      <rule><include state="substitution"/></rule>
    </state>
    <state name="substitution"/>
    <state name="attributes">
      <rule><include state="expression"/></rule>
      <rule pattern='((?:animate|bind|class|in|let|on|out|style|transition|use):)([^\s"&apos;&lt;>/={]*)'><bygroups><token type="Keyword"/><token type="NameAttribute"/></bygroups></rule>
    </state>
    <state name="plain-value"/>
    <state name="attribute-value">
      <rule pattern='"'><token type="LiteralString"/><mutators><pop depth="1"/><push state="double-value"/></mutators></rule>
      <rule pattern="'"><token type="LiteralString"/><mutators><pop depth="1"/><push state="single-value"/></mutators></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><mutators><pop depth="1"/><push state="substitution"/></mutators></rule>
      <rule pattern="(?:[^\s>{/]|/(?!>))+"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="double-value">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="substitution"/></rule>
      <rule pattern="&amp;#?[a-zA-Z0-9]+;"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"&amp;{]+|&amp;'><token type="LiteralString"/></rule>
    </state>
    <state name="single-value">
      <rule pattern="'"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="substitution"/></rule>
      <rule pattern="&amp;#?[a-zA-Z0-9]+;"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'&amp;{]+|&amp;"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
