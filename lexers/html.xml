<!-- HTML, after the tokenizer of the WHATWG HTML Living Standard. -->
<lexer>
  <config>
    <name>HTML</name>
    <alias>html</alias>
    <filename>*.html</filename>
    <filename>*.htm</filename>
    <filename>*.xhtml</filename>
    <mime_type>text/html</mime_type>
    <mime_type>application/xhtml+xml</mime_type>
    <linguist>HTML</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule><include state="markup"/></rule>
      <rule><include state="text"/></rule>
    </state>
    <state name="text">
      <rule pattern="[^&lt;&amp;]+|[&lt;&amp;]"><token type="Text"/></rule>
    </state>
    <state name="markup">
      <rule pattern="&amp;(?:[a-z][a-z0-9]*;|#[0-9]+;?|#x[0-9a-f]+;?)"><token type="NameEntity"/></rule>
      <rule pattern="&lt;!---?>"><token type="CommentMultiline"/></rule>
      <rule pattern="&lt;!--"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="&lt;!\[CDATA\["><token type="CommentPreproc"/><push state="cdata"/></rule>
      <rule pattern="&lt;\?(?:php\b|=)[\s\S]*?(?:\?>|\z)"><token type="CommentPreproc"/></rule>
      <rule pattern="&lt;[!?][^>]*>?"><token type="CommentPreproc"/></rule>
      <!-- The state for an element's content waits under the state for its start tag. -->
      <rule pattern="(&lt;)(script)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="script" state="script-tag"/></rule>
      <rule pattern="(&lt;)(style)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="style" state="style-tag"/></rule>
      <rule pattern="(&lt;)(textarea)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="textarea" state="raw-tag"/></rule>
      <rule pattern="(&lt;)(title)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="title" state="raw-tag"/></rule>
      <rule pattern="(&lt;)(xmp)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="xmp" state="raw-tag"/></rule>
      <rule pattern="(&lt;)(plaintext)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="plaintext" state="raw-tag"/></rule>
      <rule pattern="&lt;/?(?=[a-z])"><token type="Punctuation"/></rule>
      <rule pattern="(?&lt;=[&lt;/])[a-z][^\s/&lt;>]*"><token type="NameTag"/><push state="tag"/></rule>
    </state>
    <state name="comment">
      <rule pattern="--!?>"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^-]+|-"><token type="CommentMultiline"/></rule>
    </state>
    <state name="cdata">
      <rule pattern="\]\]>"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="[^\]]+|\]"><token type="LiteralStringOther"/></rule>
    </state>
    <state name="tag">
      <rule pattern="/?>"><token type="Punctuation"/><pop depth="1"/></rule>
      <!-- The tag was cut off, and another begins. -->
      <rule pattern="(?=&lt;[a-z/!])"><pop depth="1"/></rule>
      <rule><include state="attributes"/></rule>
    </state>
    <!-- As in XHTML and SVG, "/>" leaves the element without content. -->
    <state name="raw-tag">
      <rule pattern="/>"><token type="Punctuation"/><pop depth="2"/></rule>
      <rule pattern=">"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="attributes"/></rule>
    </state>
    <state name="attributes">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="plain-value"/></rule>
      <rule pattern="=(?!\s)"><token type="Operator"/><push state="attribute-value"/></rule>
      <rule pattern="(=)(\s+)"><bygroups><token type="Operator"/><token type="TextWhitespace"/></bygroups><push state="attribute-value"/></rule>
      <rule pattern='[^\s"&apos;&lt;>/=]+'><token type="NameAttribute"/></rule>
      <rule pattern='"[^"&lt;>]*"|&apos;[^&apos;&lt;>]*&apos;'><token type="LiteralString"/></rule>
      <rule pattern='[/&lt;"&apos;]'><token type="Punctuation"/></rule>
    </state>
    <!-- The commonest form of a value needs no state. -->
    <state name="plain-value">
      <rule pattern='=(?=")'><token type="Operator"/></rule>
      <rule pattern='(?&lt;==)"[^"&amp;]*"'><token type="LiteralString"/></rule>
      <rule pattern='(?&lt;==)"'><token type="LiteralString"/><push state="double-value"/></rule>
    </state>
    <state name="attribute-value">
      <rule pattern='"[^"&amp;]*"|&apos;[^&apos;&amp;]*&apos;'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='"'><token type="LiteralString"/><mutators><pop depth="1"/><push state="double-value"/></mutators></rule>
      <rule pattern="'"><token type="LiteralString"/><mutators><pop depth="1"/><push state="single-value"/></mutators></rule>
      <rule pattern="[^\s>]+"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="double-value">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="&amp;(?:[a-z][a-z0-9]*;|#[0-9]+;?|#x[0-9a-f]+;?)"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"&amp;]+|&amp;'><token type="LiteralString"/></rule>
    </state>
    <state name="single-value">
      <rule pattern="'"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="&amp;(?:[a-z][a-z0-9]*;|#[0-9]+;?|#x[0-9a-f]+;?)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'&amp;]+|&amp;"><token type="LiteralString"/></rule>
    </state>
    <!-- A type attribute swaps the waiting content state for another. -->
    <state name="script-tag">
      <rule pattern='type(?=\s*=\s*["&apos;]?(?:[\w.+/-]*json|importmap|speculationrules)\b)'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="script-json" state="raw-tag"/></mutators></rule>
      <rule pattern='lang(?=\s*=\s*["&apos;]?tsx\b)'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="script-tsx" state="raw-tag"/></mutators></rule>
      <rule pattern='(?:type|lang)(?=\s*=\s*["&apos;]?[\w/-]*coffee)'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="script-coffeescript" state="raw-tag"/></mutators></rule>
      <rule pattern='(?:type|lang)(?=\s*=\s*["&apos;]?(?:[\w/-]*typescript|ts)\b)'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="script-typescript" state="raw-tag"/></mutators></rule>
      <rule pattern='type(?=\s*=\s*["&apos;]?text/[\w-]*(?:html|template|tmpl|handlebars|mustache))'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="script-html" state="raw-tag"/></mutators></rule>
      <rule pattern='type(?=\s*=\s*["&apos;]?[\w/.-]*(?:javascript|ecmascript|jscript|livescript|babel|jsx|module|partytown|mathjax-config))'><token type="NameAttribute"/></rule>
      <rule pattern='(?:type|language)(?=\s*=\s*["&apos;]?(?:text/)?vbs)'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="script-vbscript" state="raw-tag"/></mutators></rule>
      <rule pattern='type(?=\s*=\s*["&apos;]?[\w-]+/)'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="script-data" state="raw-tag"/></mutators></rule>
      <rule><include state="raw-tag"/></rule>
    </state>
    <!-- Component formats name a preprocessor with a lang attribute. -->
    <state name="style-tag">
      <rule pattern='lang(?=\s*=\s*["&apos;]?(?:scss|postcss)\b)'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="style-scss" state="raw-tag"/></mutators></rule>
      <rule pattern='lang(?=\s*=\s*["&apos;]?sass\b)'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="style-sass" state="raw-tag"/></mutators></rule>
      <rule pattern='lang(?=\s*=\s*["&apos;]?less\b)'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="style-less" state="raw-tag"/></mutators></rule>
      <rule pattern='lang(?=\s*=\s*["&apos;]?styl)'><token type="NameAttribute"/><mutators><pop depth="2"/><push state="style-stylus" state="raw-tag"/></mutators></rule>
      <rule><include state="raw-tag"/></rule>
    </state>
    <!-- Content runs up to the end tag. Its near misses are spelt out, since one character of lookahead needs no second pass. -->
    <state name="style-scss">
      <rule><include state="style-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!t)|&lt;/st(?!y)|&lt;/sty(?!l)|&lt;/styl(?!e)|&lt;/style(?![\s/>]))+"><using lexer="scss"/></rule>
    </state>
    <state name="style-sass">
      <rule><include state="style-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!t)|&lt;/st(?!y)|&lt;/sty(?!l)|&lt;/styl(?!e)|&lt;/style(?![\s/>]))+"><using lexer="sass"/></rule>
    </state>
    <state name="style-less">
      <rule><include state="style-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!t)|&lt;/st(?!y)|&lt;/sty(?!l)|&lt;/styl(?!e)|&lt;/style(?![\s/>]))+"><using lexer="less"/></rule>
    </state>
    <state name="style-stylus">
      <rule><include state="style-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!t)|&lt;/st(?!y)|&lt;/sty(?!l)|&lt;/styl(?!e)|&lt;/style(?![\s/>]))+"><using lexer="stylus"/></rule>
    </state>
    <!-- Only the end tag ends a script, even inside one of its strings or comments. -->
    <state name="script">
      <rule><include state="script-end"/></rule>
      <!-- But in a script wrapped in a comment, a start tag hides the next end tag. -->
      <rule pattern="\s*(?://\s*)?&lt;!--(?:(?:(?!-->|&lt;/script[\s/>])[\s\S])*?&lt;script[\s/>](?:(?!-->)[\s\S])*?&lt;/script[\s/>])+[\s\S]*?(?=&lt;/script[\s/>]|\z)"><using lexer="javascript"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!c)|&lt;/sc(?!r)|&lt;/scr(?!i)|&lt;/scri(?!p)|&lt;/scrip(?!t)|&lt;/script(?![\s/>]))+"><using lexer="javascript"/></rule>
    </state>
    <state name="script-json">
      <rule><include state="script-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!c)|&lt;/sc(?!r)|&lt;/scr(?!i)|&lt;/scri(?!p)|&lt;/scrip(?!t)|&lt;/script(?![\s/>]))+"><using lexer="json"/></rule>
    </state>
    <state name="script-typescript">
      <rule><include state="script-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!c)|&lt;/sc(?!r)|&lt;/scr(?!i)|&lt;/scri(?!p)|&lt;/scrip(?!t)|&lt;/script(?![\s/>]))+"><using lexer="typescript"/></rule>
    </state>
    <state name="script-tsx">
      <rule><include state="script-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!c)|&lt;/sc(?!r)|&lt;/scr(?!i)|&lt;/scri(?!p)|&lt;/scrip(?!t)|&lt;/script(?![\s/>]))+"><using lexer="tsx"/></rule>
    </state>
    <state name="script-coffeescript">
      <rule><include state="script-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!c)|&lt;/sc(?!r)|&lt;/scr(?!i)|&lt;/scri(?!p)|&lt;/scrip(?!t)|&lt;/script(?![\s/>]))+"><using lexer="coffeescript"/></rule>
    </state>
    <state name="script-vbscript">
      <rule><include state="script-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!c)|&lt;/sc(?!r)|&lt;/scr(?!i)|&lt;/scri(?!p)|&lt;/scrip(?!t)|&lt;/script(?![\s/>]))+"><using lexer="vbscript"/></rule>
    </state>
    <state name="script-html">
      <rule><include state="script-end"/></rule>
      <rule pattern="(&lt;/?)([a-z][^\s/&lt;>]*)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="tag"/></rule>
      <rule pattern="&lt;!--.*?-->"><token type="CommentMultiline"/></rule>
      <rule><include state="escapable-text"/></rule>
    </state>
    <state name="script-data">
      <rule><include state="script-end"/></rule>
      <rule pattern="[^&lt;]+|&lt;"><token type="Text"/></rule>
    </state>
    <state name="script-end">
      <rule pattern="(&lt;/)(script)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><mutators><pop depth="1"/><push state="tag"/></mutators></rule>
    </state>
    <state name="style">
      <rule><include state="style-end"/></rule>
      <rule pattern="(?:[^&lt;]+|&lt;(?!/)|&lt;/(?!s)|&lt;/s(?!t)|&lt;/st(?!y)|&lt;/sty(?!l)|&lt;/styl(?!e)|&lt;/style(?![\s/>]))+"><using lexer="css"/></rule>
    </state>
    <state name="style-end">
      <rule pattern="(&lt;/)(style)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><mutators><pop depth="1"/><push state="tag"/></mutators></rule>
    </state>
    <state name="textarea">
      <rule pattern="(&lt;/)(textarea)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><mutators><pop depth="1"/><push state="tag"/></mutators></rule>
      <rule><include state="escapable-text"/></rule>
    </state>
    <state name="title">
      <rule pattern="(&lt;/)(title)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><mutators><pop depth="1"/><push state="tag"/></mutators></rule>
      <rule><include state="escapable-text"/></rule>
    </state>
    <state name="xmp">
      <rule pattern="(&lt;/)(xmp)(?![^\s/>])"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><mutators><pop depth="1"/><push state="tag"/></mutators></rule>
      <rule pattern="[^&lt;]+|&lt;"><token type="Text"/></rule>
    </state>
    <!-- Nothing ends this element. -->
    <state name="plaintext">
      <rule pattern=".+\n?|\n"><token type="Text"/></rule>
    </state>
    <state name="escapable-text">
      <rule pattern="&amp;(?:[a-z][a-z0-9]*;|#[0-9]+;?|#x[0-9a-f]+;?)"><token type="NameEntity"/></rule>
      <rule><include state="text"/></rule>
    </state>
  </rules>
</lexer>
