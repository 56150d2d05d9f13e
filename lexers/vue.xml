<!-- Vue single-file components, after the SFC specification and the template syntax of Vue 3. -->
<lexer>
  <config>
    <name>Vue</name>
    <alias>vue</alias>
    <alias>vuejs</alias>
    <filename>*.vue</filename>
    <mime_type>text/x-vue</mime_type>
    <mime_type>application/x-vue</mime_type>
    <linguist>Vue</linguist>
    <extends replace="text">html</extends>
  </config>
  <rules>
    <state name="root">
      <rule pattern='^(&lt;)(template)(?=[^&lt;>]*\slang=["&apos;]?(?:pug|jade)\b)'><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="pug" state="raw-tag"/></rule>
      <rule pattern='^(&lt;)(i18n)(?=\s*>\s*\{|[^&lt;>]*\slang=["&apos;]?json)'><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="messages" state="raw-tag"/></rule>
    </state>
    <state name="markup">
      <!-- Unlike HTML, the template is case-sensitive: <Title> and <Textarea> are components. -->
      <rule pattern="(&lt;/?)([A-Z][\w.:-]*)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="tag"/></rule>
    </state>
    <state name="text">
      <rule pattern="(\{\{)((?:[^}&lt;]|\}(?!\})|&lt;(?!/))*)(\}\})"><bygroups><token type="LiteralStringInterpol"/><using lexer="typescript"/><token type="LiteralStringInterpol"/></bygroups></rule>
      <rule pattern="[^&lt;&amp;{]+|[&lt;&amp;{]"><token type="Text"/></rule>
    </state>
    <state name="attributes">
      <rule pattern='(v-[\w-]+|[:@#.])((?:\[[^\]\s]*\]|[^\s"&apos;&lt;>/=\[])*)'><bygroups><token type="Keyword"/><token type="NameAttribute"/></bygroups><push state="directive-value"/></rule>
    </state>
    <!-- A directive's value is an expression. -->
    <state name="directive-value">
      <rule pattern='(\s*)(=)(\s*)(")([^"]*)(")'><bygroups><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralString"/><using lexer="typescript"/><token type="LiteralString"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(\s*)(=)(\s*)(')([^']*)(')"><bygroups><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralString"/><using lexer="typescript"/><token type="LiteralString"/></bygroups><pop depth="1"/></rule>
      <rule pattern='(=)([^\s"&apos;>]+)'><bygroups><token type="Operator"/><using lexer="typescript"/></bygroups><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="pug">
      <rule pattern="(&lt;/)(template)(?=>)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><mutators><pop depth="1"/><push state="tag"/></mutators></rule>
      <rule pattern="[\s\S]+?(?=&lt;/template>|\z)"><using lexer="pug"/></rule>
    </state>
    <state name="messages">
      <rule pattern="(&lt;/)(i18n)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><mutators><pop depth="1"/><push state="tag"/></mutators></rule>
      <rule pattern="[\s\S]+?(?=&lt;/i18n|\z)"><using lexer="json5"/></rule>
    </state>
  </rules>
</lexer>
