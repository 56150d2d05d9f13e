<!-- Astro components, after the Astro template syntax reference. -->
<lexer>
  <config>
    <name>Astro</name>
    <alias>astro</alias>
    <filename>*.astro</filename>
    <mime_type>text/x-astro</mime_type>
    <linguist>Astro</linguist>
    <extends replace="text script">html</extends>
    <extends replace="root element jsx-children">tsx</extends>
  </config>
  <rules>
    <!-- The markup is HTML's; what stands in braces is TSX. -->
    <state name="root">
      <rule pattern="\A(\s*)(---)(?=[ \t]*\n)"><bygroups><token type="TextWhitespace"/><token type="CommentPreproc"/></bygroups><push state="frontmatter"/></rule>
    </state>
    <state name="frontmatter">
      <rule pattern="^---"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="[\s\S]+?(?=^---|\z)"><using lexer="typescript"/></rule>
    </state>
    <state name="markup">
      <!-- <Title> and <Script> are components, not the elements of HTML. -->
      <rule pattern="(&lt;/?)([A-Z][\w.:-]*)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="tag"/></rule>
      <rule pattern="&lt;/?>"><token type="Punctuation"/></rule>
    </state>
    <state name="text">
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="substitution"/></rule>
      <rule pattern="[^&lt;&amp;{]+|[&lt;&amp;]"><token type="Text"/></rule>
    </state>
    <state name="attributes">
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="substitution"/></rule>
      <rule pattern="((?:client|define|is|server|set|transition):)([\w-]+)"><bygroups><token type="Keyword"/><token type="NameAttribute"/></bygroups></rule>
    </state>
    <state name="attribute-value">
      <rule pattern="\{"><token type="LiteralStringInterpol"/><mutators><pop depth="1"/><push state="substitution"/></mutators></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><mutators><pop depth="1"/><push state="template"/></mutators></rule>
    </state>
    <state name="script">
      <rule><include state="script-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!c)|&lt;/sc(?!r)|&lt;/scr(?!i)|&lt;/scri(?!p)|&lt;/scrip(?!t)|&lt;/script(?![\s/>]))+"><using lexer="typescript"/></rule>
    </state>
    <state name="script-end"/>
    <!-- Elements inside an expression keep HTML's attributes, comments, void elements and raw text. -->
    <state name="element">
      <rule pattern="(&lt;)(script)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="script" state="script-tag"/></rule>
      <rule pattern="(&lt;)(style)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="style" state="style-tag"/></rule>
      <rule pattern="(&lt;)((?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr))(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="tag"/></rule>
      <rule pattern="(&lt;)([a-zA-Z][\w.:-]*)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="jsx-children" state="raw-tag"/></rule>
      <rule pattern="&lt;>"><token type="Punctuation"/><push state="jsx-children"/></rule>
    </state>
    <state name="trivia">
      <rule pattern="&lt;!--"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="jsx-children">
      <rule pattern="(&lt;/)([\w.:-]*)(\s*)(>?)"><bygroups><token type="Punctuation"/><token type="NameTag"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><pop depth="1"/></rule>
      <rule pattern="&lt;!--"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="&amp;#?[a-zA-Z0-9]+;"><token type="NameEntity"/></rule>
      <rule><include state="element"/></rule>
      <rule><include state="text"/></rule>
    </state>
  </rules>
</lexer>
