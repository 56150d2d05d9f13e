<lexer>
  <config>
    <name>Mako</name>
    <alias>mako</alias>
    <filename>*.mao</filename>
    <filename>*.mako</filename>
    <mime_type>application/x-mako</mime_type>
    <linguist>Mako</linguist>
  </config>
  <rules>
    <!-- Mako templates. The text outside the constructs can be in any language and is left to a root lexer. -->
    <state name="root">
      <rule pattern="^[ \t]*%%"><token type="Other"/></rule>
      <rule pattern="^([ \t]*)(##.*)"><bygroups><token type="Other"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="^([ \t]*)(%)([ \t]*)(end[a-z]+)"><bygroups><token type="Other"/><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="^([ \t]*)(%)((?:\\\n|.)*)"><bygroups><token type="Other"/><token type="CommentPreproc"/><using lexer="python"/></bygroups></rule>
      <rule pattern="&lt;%doc>"><token type="CommentMultiline"/><push state="doc"/></rule>
      <rule pattern="(&lt;%)(text)\b"><bygroups><token type="CommentPreproc"/><token type="Keyword"/></bygroups><mutators><push state="text"/><push state="tag"/></mutators></rule>
      <rule pattern="(&lt;/?%)((?:block|call|def|include|inherit|namespace|page|text))(?![\w:.])"><bygroups><token type="CommentPreproc"/><token type="Keyword"/></bygroups><push state="tag"/></rule>
      <rule pattern="(&lt;/?%)(\w+[:.][\w:.]+)(?=[\s/>])"><bygroups><token type="CommentPreproc"/><token type="NameFunction"/></bygroups><push state="tag"/></rule>
      <rule pattern="(&lt;%!?)([\s\S]*?)(%>|\z)"><bygroups><token type="CommentPreproc"/><using lexer="python"/><token type="CommentPreproc"/></bygroups></rule>
      <rule><include state="substitution"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^&lt;$\\\n]+|[&lt;$\\\n]"><token type="Other"/></rule>
    </state>
    <state name="substitution">
      <rule pattern="(\$\{)((?:[^{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\{(?:[^{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*'|\{(?:[^{}&quot;']|&quot;(?:[^&quot;\\\n]|\\.)*&quot;|'(?:[^'\\\n]|\\.)*')*\})*\})*)(\})"><bygroups><token type="CommentPreproc"/><using lexer="python"/><token type="CommentPreproc"/></bygroups></rule>
    </state>
    <state name="doc">
      <rule pattern="&lt;/%doc>"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^&lt;]+|&lt;"><token type="CommentMultiline"/></rule>
    </state>
    <state name="text">
      <rule pattern="(&lt;/%)(text)(>)"><bygroups><token type="CommentPreproc"/><token type="Keyword"/><token type="CommentPreproc"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^&lt;]+|&lt;"><token type="Other"/></rule>
    </state>
    <state name="tag">
      <rule pattern="/?>"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="(?=&lt;)"><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <!-- These attributes hold Python. -->
      <rule pattern='(name)(=)(")(\w+\([^"]*)(")'><bygroups><token type="NameAttribute"/><token type="Operator"/><token type="LiteralStringDouble"/><using lexer="python"/><token type="LiteralStringDouble"/></bygroups></rule>
      <rule pattern='(args|expr)(=)(")([^"]*)(")'><bygroups><token type="NameAttribute"/><token type="Operator"/><token type="LiteralStringDouble"/><using lexer="python"/><token type="LiteralStringDouble"/></bygroups></rule>
      <rule pattern="[\w:.-]+"><token type="NameAttribute"/></rule>
      <rule pattern="[=,]"><token type="Operator"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="substitution"/></rule>
      <rule pattern='[^"$]+|\$'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="substitution"/></rule>
      <rule pattern="[^'$]+|\$"><token type="LiteralStringSingle"/></rule>
    </state>
  </rules>
</lexer>
