<lexer>
  <config>
    <name>Pug</name>
    <alias>pug</alias>
    <alias>jade</alias>
    <filename>*.pug</filename>
    <filename>*.jade</filename>
    <mime_type>text/x-pug</mime_type>
    <mime_type>text/x-jade</mime_type>
    <linguist>Pug</linguist>
  </config>
  <rules>
    <!-- The Pug language reference. The first mark of a line says what it is; deeper lines belong to a comment or a text block. -->
    <state name="root">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="^([ \t]*)(//.*(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><token type="Comment"/></bygroups></rule>
      <rule pattern="^([ \t]*)(-)([ \t]*$(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><using lexer="javascript"/></bygroups></rule>
      <!-- A dot at the end of a tag makes the lines under it text. -->
      <rule pattern="^([ \t]*)(script(?:[.#][\w-]+|\((?:[^()&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\((?:[^()]|\([^()]*\))*\))*\))*)(\.)([ \t]*$(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><usingself state="line"/><token type="Punctuation"/><using lexer="javascript"/></bygroups></rule>
      <rule pattern="^([ \t]*)(style(?:[.#][\w-]+|\((?:[^()&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\((?:[^()]|\([^()]*\))*\))*\))*)(\.)([ \t]*$(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><usingself state="line"/><token type="Punctuation"/><using lexer="css"/></bygroups></rule>
      <rule pattern="^([ \t]*)((?:\w[\w:-]*)?(?:[.#][\w-]+|\((?:[^()&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\((?:[^()]|\([^()]*\))*\))*\))*)(\.)([ \t]*$(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><usingself state="line"/><token type="Punctuation"/><usingself state="block-text"/></bygroups></rule>
      <rule pattern="^([ \t]*)(:)((?:coffee|less|markdown|sass|scss|stylus|typescript))([\w:-]*(?:\(.*\))?)(.*(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><usingbygroup><sublexer_name_group>3</sublexer_name_group><code_group>5</code_group><emitters><token type="TextWhitespace"/><token type="NameDecorator"/><token type="NameDecorator"/><token type="NameDecorator"/><token type="Text"/></emitters></usingbygroup></rule>
      <rule pattern="^([ \t]*)(:[\w:-]+(?:\(.*\))?)(.*(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><token type="NameDecorator"/><token type="Text"/></bygroups></rule>
      <rule><include state="line"/></rule>
    </state>
    <state name="line">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="doctype\b.*"><token type="CommentPreproc"/></rule>
      <rule pattern="((?:extends?|include))((?::[\w-]+)*)([ \t]+)(.*)"><bygroups><token type="KeywordNamespace"/><token type="NameDecorator"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(block[ \t]+(?:append|prepend)|(?:append|block|prepend))([ \t]+)([^\n/]*)(.*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="(mixin)([ \t]+)([\w-]+)(.*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/><using lexer="javascript"/></bygroups></rule>
      <rule pattern="(each|for)([ \t]+[\w$, ]+ )(in|of)\b(.*)"><bygroups><token type="Keyword"/><using lexer="javascript"/><token type="Keyword"/><using lexer="javascript"/></bygroups></rule>
      <rule pattern="(when)([ \t](?:[^:&quot;'\n]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`)*)(:?)"><bygroups><token type="Keyword"/><using lexer="javascript"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(default)(:)(?=[ \t])"><bygroups><token type="Keyword"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(else[ \t]+if|(?:block|case|default|else|if|unless|while|yield))(?![\w:.#=-])(.*)"><bygroups><token type="Keyword"/><using lexer="javascript"/></bygroups></rule>
      <rule pattern="(\+[ \t]*[\w-]+)((?:\((?:[^()&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\((?:[^()]|\([^()]*\))*\))*\))?)"><bygroups><token type="NameFunction"/><using lexer="javascript"/></bygroups><push state="element"/></rule>
      <rule pattern="(-|!?=)(.*)"><bygroups><token type="Punctuation"/><using lexer="javascript"/></bygroups></rule>
      <rule pattern="\|"><token type="Punctuation"/><push state="text"/></rule>
      <rule pattern="\w(?:[\w:-]*\w)?"><token type="NameTag"/><push state="element"/></rule>
      <rule pattern="(?=[.#][\w{-])"><push state="element"/></rule>
      <rule><push state="text"/></rule>
    </state>
    <state name="element">
      <rule><include state="tag-parts"/></rule>
      <!-- A colon puts a child on the same line. -->
      <rule pattern="(:)([ \t]+)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(!?=)(.*)"><bygroups><token type="Punctuation"/><using lexer="javascript"/></bygroups><pop depth="1"/></rule>
      <rule><mutators><pop depth="1"/><push state="text"/></mutators></rule>
    </state>
    <state name="tag-parts">
      <rule pattern="\.[\w-]+"><token type="NameClass"/></rule>
      <rule pattern="#[\w-]+"><token type="NameFunction"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="attributes"/></rule>
      <rule pattern="(&amp;attributes)(\((?:[^()&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\((?:[^()]|\([^()]*\))*\))*\))"><bygroups><token type="Keyword"/><using lexer="javascript"/></bygroups></rule>
      <rule pattern="[/.]"><token type="Punctuation"/></rule>
    </state>
    <state name="attributes">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <!-- A value is an expression: blanks end it, unless an operator bridges them. -->
      <rule pattern="(!?=)(\s*)((?:(?:new|typeof) )?(?:[^\s,()\[\]{}&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\((?:[^()&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\((?:[^()]|\([^()]*\))*\))*\)|\[(?:[^\[\]]|\[[^\[\]]*\])*\]|\{(?:[^{}&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\{(?:[^{}]|\{[^{}]*\})*\})*\})+(?:[ \t]+(?:[-+*/%?:&lt;>]|[=!]==?|[&lt;>]=|&amp;&amp;|\|\|)\s+(?:[^\s,()\[\]{}&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\((?:[^()&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\((?:[^()]|\([^()]*\))*\))*\)|\[(?:[^\[\]]|\[[^\[\]]*\])*\]|\{(?:[^{}&quot;'`]|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\{(?:[^{}]|\{[^{}]*\})*\})*\})+)*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><using lexer="javascript"/></bygroups></rule>
      <rule pattern="&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|`[^`]*`|(?:[^\s,=!()&quot;']|\([\w.]+\))+"><token type="NameAttribute"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="text">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="prose"/></rule>
    </state>
    <state name="block-text">
      <rule pattern="\n"><token type="Text"/></rule>
      <rule><include state="prose"/></rule>
    </state>
    <state name="prose">
      <rule pattern="\\[#!][{\[]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="([#!]\{)((?:[^{}\n]|\{[^{}\n]*\})*)(\})"><bygroups><token type="LiteralStringInterpol"/><using lexer="javascript"/><token type="LiteralStringInterpol"/></bygroups></rule>
      <rule pattern="(#\[)((?:[^\[\]\n]|\[[^\[\]\n]*\])*)(\])"><bygroups><token type="LiteralStringInterpol"/><usingself state="line"/><token type="LiteralStringInterpol"/></bygroups></rule>
      <rule pattern="&amp;#?\w+;"><token type="NameEntity"/></rule>
      <rule pattern="&lt;/?[A-Za-z][^&lt;>#\n]*>"><using lexer="html"/></rule>
      <rule pattern="[^#!&amp;&lt;\\\n]+|[#!&amp;&lt;\\]"><token type="Text"/></rule>
    </state>
  </rules>
</lexer>
