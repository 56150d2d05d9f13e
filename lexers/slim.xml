<lexer>
  <config>
    <name>Slim</name>
    <alias>slim</alias>
    <filename>*.slim</filename>
    <mime_type>text/x-slim</mime_type>
    <linguist>Slim</linguist>
  </config>
  <rules>
    <!-- Slim's syntax, from its manual. The first mark of a line says what it is; deeper lines belong to a comment or a text block. -->
    <state name="root">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="^([ \t]*)(/(?!\[).*(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><token type="Comment"/></bygroups></rule>
      <rule pattern="^([ \t]*)([|'][&lt;>]*)(.*(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><usingself state="block-text"/></bygroups></rule>
      <rule pattern="^([ \t]*)((?:coffee|css|erb|javascript|less|markdown|ruby|sass|scss))(:)(.*(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><usingbygroup><sublexer_name_group>2</sublexer_name_group><code_group>4</code_group><emitters><token type="TextWhitespace"/><token type="NameDecorator"/><token type="NameDecorator"/><token type="Text"/></emitters></usingbygroup></rule>
      <rule pattern="^([ \t]*)((?:asciidoc|creole|rdoc|textile|wiki):)(.*(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><token type="NameDecorator"/><usingself state="block-text"/></bygroups></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="doctype\b.*|/\[.*"><token type="CommentPreproc"/></rule>
      <rule pattern="(-|==?[&lt;>']*)((?:.*[,\\][ \t]*\n)*.*)"><bygroups><token type="Punctuation"/><using lexer="ruby"/></bygroups></rule>
      <rule pattern="\w(?:[\w:-]*\w)?"><token type="NameTag"/><push state="element"/></rule>
      <rule pattern="(?=[.#*][\w{@-])"><push state="element"/></rule>
      <rule><push state="text"/></rule>
    </state>
    <state name="element">
      <rule pattern="\.[\w-](?:[\w/-]|:(?=\w))*"><token type="NameClass"/></rule>
      <rule pattern="#[\w-]+"><token type="NameFunction"/></rule>
      <rule pattern="[&lt;>']+"><token type="Punctuation"/></rule>
      <!-- A colon puts a child on the same line. -->
      <rule pattern="(:)([ \t]+)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/></bygroups><pop depth="1"/></rule>
      <rule><mutators><pop depth="1"/><push state="attributes"/></mutators></rule>
    </state>
    <state name="attributes">
      <rule pattern="([ \t]*)([\w:@][\w:@.-]*)([ \t]*)(==?)([ \t]*)"><bygroups><token type="TextWhitespace"/><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/></bygroups><push state="value"/></rule>
      <rule pattern="([ \t]*)(\*)((?:[^\s()\[\]{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\((?:[^()&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\((?:[^()]|\([^()]*\))*\))*\)|\[(?:[^\[\]]|\[[^\[\]]*\])*\]|\{(?:[^{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\{[^{}]*\})*\})+)"><bygroups><token type="TextWhitespace"/><token type="Operator"/><using lexer="ruby"/></bygroups></rule>
      <rule pattern="([ \t]*)([(\[{])(?=\s*(?:[*)\]}]|[\w:@][\w:@.-]*\s*[=)\]}\s]))"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="wrapped"/></rule>
      <rule pattern="([ \t]*)(==?[&lt;>']*)((?:.*[,\\][ \t]*\n)*.*)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><using lexer="ruby"/></bygroups><pop depth="1"/></rule>
      <rule pattern="([ \t]*)(:)([ \t]+)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/></bygroups><pop depth="1"/></rule>
      <rule pattern="([ \t]*)(/)$"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><pop depth="1"/></rule>
      <rule><mutators><pop depth="1"/><push state="text"/></mutators></rule>
    </state>
    <state name="wrapped">
      <rule pattern="[)\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(==?)([ \t]*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/></bygroups><push state="value"/></rule>
      <rule pattern="(\*)((?:[^\s()\[\]{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\((?:[^()&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\((?:[^()]|\([^()]*\))*\))*\)|\[(?:[^\[\]]|\[[^\[\]]*\])*\]|\{(?:[^{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\{[^{}]*\})*\})+)"><bygroups><token type="Operator"/><using lexer="ruby"/></bygroups></rule>
      <rule pattern="[\w:@][\w:@.-]*"><token type="NameAttribute"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="value">
      <rule pattern='"'><token type="LiteralStringDouble"/><mutators><pop depth="1"/><push state="double"/></mutators></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><mutators><pop depth="1"/><push state="single"/></mutators></rule>
      <rule pattern="(?:[^\s()\[\]{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\((?:[^()&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\((?:[^()]|\([^()]*\))*\))*\)|\[(?:[^\[\]]|\[[^\[\]]*\])*\]|\{(?:[^{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\{[^{}]*\})*\})+"><using lexer="ruby"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern='[^"#\\]+|[#\\]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^'#\\]+|[#\\]"><token type="LiteralStringSingle"/></rule>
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
      <rule><include state="interpolation"/></rule>
      <rule pattern="&amp;#?\w+;"><token type="NameEntity"/></rule>
      <rule pattern="&lt;/?[A-Za-z][^&lt;>#\n]*>"><using lexer="html"/></rule>
      <rule pattern="[^#&amp;&lt;\\\n]+|[#&amp;&lt;\\]"><token type="Text"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\\[#&quot;'\\]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(#\{)((?:[^{}\n]|\{[^{}\n]*\})*)(\})"><bygroups><token type="LiteralStringInterpol"/><using lexer="ruby"/><token type="LiteralStringInterpol"/></bygroups></rule>
    </state>
  </rules>
</lexer>
