<lexer>
  <config>
    <name>Haml</name>
    <alias>haml</alias>
    <filename>*.haml</filename>
    <mime_type>text/x-haml</mime_type>
    <linguist>Haml</linguist>
  </config>
  <rules>
    <!-- The Haml reference. The first mark of a line says what it is; deeper lines belong to a comment or a filter. -->
    <state name="root">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="^([ \t]*)(-#.*(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><token type="Comment"/></bygroups></rule>
      <rule pattern="^([ \t]*)(/[ \t]*$(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><token type="Comment"/></bygroups></rule>
      <rule pattern="^([ \t]*)(:)((?:coffee|coffeescript|css|erb|javascript|less|markdown|ruby|sass|scss))([ \t]*$(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><usingbygroup><sublexer_name_group>3</sublexer_name_group><code_group>4</code_group><emitters><token type="TextWhitespace"/><token type="NameDecorator"/><token type="NameDecorator"/><token type="Text"/></emitters></usingbygroup></rule>
      <rule pattern="^([ \t]*)(:[\w-]+)([ \t]*$(?:\n(?:[ \t]*\n)*\1[ \t].*)*)"><bygroups><token type="TextWhitespace"/><token type="NameDecorator"/><usingself state="filter"/></bygroups></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="!!!.*"><token type="CommentPreproc"/></rule>
      <rule pattern="/!?\[[^\]\n]*\]"><token type="CommentPreproc"/><push state="text"/></rule>
      <rule pattern="/.*"><token type="CommentSingle"/></rule>
      <rule pattern="%[\w:-]+"><token type="NameTag"/><push state="element"/></rule>
      <rule pattern="(?=\.[\w-]|#[\w-])"><push state="element"/></rule>
      <rule pattern="(-)((?:.*,[ \t]*\n|.* \|[ \t]*\n(?=.* \|[ \t]*$))*.*)"><bygroups><token type="Punctuation"/><using lexer="ruby"/></bygroups></rule>
      <rule pattern="\\"><token type="LiteralStringEscape"/><push state="text"/></rule>
      <rule><include state="content"/></rule>
    </state>
    <state name="element">
      <rule pattern="\.[\w:@-]+(?:/[0-9]+)?"><token type="NameClass"/></rule>
      <rule pattern="#[\w:-]+"><token type="NameFunction"/></rule>
      <rule pattern="\{(?:[^{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\{(?:[^{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\{(?:[^{}]|\{[^{}]*\})*\})*\})*\}|\[[^\[\]\n]*\]"><using lexer="ruby"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="attributes"/></rule>
      <rule pattern="[&lt;>/]"><token type="Punctuation"/></rule>
      <rule><mutators><pop depth="1"/><push state="after-element"/></mutators></rule>
    </state>
    <state name="after-element">
      <rule pattern="(?:[&amp;!]?==|[&amp;!](?= ))"><token type="Punctuation"/><mutators><pop depth="1"/><push state="text"/></mutators></rule>
      <rule pattern="([&amp;!]?[=~])((?:.*,[ \t]*\n|.* \|[ \t]*\n(?=.* \|[ \t]*$))*.*)"><bygroups><token type="Punctuation"/><using lexer="ruby"/></bygroups><pop depth="1"/></rule>
      <rule><mutators><pop depth="1"/><push state="text"/></mutators></rule>
    </state>
    <state name="content">
      <rule pattern="(?:[&amp;!]?==|[&amp;!](?= ))"><token type="Punctuation"/><push state="text"/></rule>
      <rule pattern="([&amp;!]?[=~])((?:.*,[ \t]*\n|.* \|[ \t]*\n(?=.* \|[ \t]*$))*.*)"><bygroups><token type="Punctuation"/><using lexer="ruby"/></bygroups></rule>
      <rule><push state="text"/></rule>
    </state>
    <state name="attributes">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="^(?=[ \t]*%)"><pop depth="1"/></rule>
      <rule pattern="[ \t]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern='(=)([ \t]*)(")'><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDouble"/></bygroups><push state="string"/></rule>
      <rule pattern="(=)([ \t]*)('[^']*')"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringSingle"/></bygroups></rule>
      <rule pattern="(=)([ \t]*)([^\s()]*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><using lexer="ruby"/></bygroups></rule>
      <rule pattern="[^\s=()]+"><token type="NameAttribute"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern='[^"#\\]+|[#\\]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="text">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="prose"/></rule>
    </state>
    <state name="filter">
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
      <rule pattern='\\[#"\\]'><token type="LiteralStringEscape"/></rule>
      <rule pattern="(#\{)((?:[^{}\n]|\{[^{}\n]*\})*)(\})"><bygroups><token type="LiteralStringInterpol"/><using lexer="ruby"/><token type="LiteralStringInterpol"/></bygroups></rule>
    </state>
  </rules>
</lexer>
