<lexer>
  <config>
    <name>WebVTT</name>
    <alias>webvtt</alias>
    <alias>vtt</alias>
    <filename>*.vtt</filename>
    <mime_type>text/vtt</mime_type>
    <linguist>WebVTT</linguist>
  </config>
  <rules>
    <!-- The W3C's Web Video Text Tracks format. Blank lines part the blocks. -->
    <state name="root">
      <rule pattern="\A(\uFEFF?WEBVTT)\b(.*)"><bygroups><token type="Keyword"/><token type="CommentSingle"/></bygroups><push state="header"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="NOTE(?!\S)"><token type="CommentMultiline"/><push state="note"/></rule>
      <rule pattern="(STYLE)([ \t]*\n)((?:.+\n?)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><using lexer="css"/></bygroups></rule>
      <rule pattern="REGION[ \t]*$"><token type="Keyword"/><push state="region"/></rule>
      <rule pattern="((?:[0-9]+:)?[0-9]{2}:[0-9]{2}[.,][0-9]{3})([ \t]*)(-->)([ \t]*)((?:[0-9]+:)?[0-9]{2}:[0-9]{2}[.,][0-9]{3})"><bygroups><token type="LiteralDate"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralDate"/></bygroups><mutators><push state="cue"/><push state="settings"/></mutators></rule>
      <rule pattern=".+(?=\n.*-->)"><token type="NameLabel"/></rule>
      <rule><push state="cue"/></rule>
    </state>
    <state name="header">
      <rule pattern="(\n)([\w-]+)([:=])(.*)"><bygroups><token type="TextWhitespace"/><token type="NameAttribute"/><token type="Punctuation"/><token type="LiteralString"/></bygroups></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="note">
      <rule pattern=".+|\n(?!\n)"><token type="CommentMultiline"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="region">
      <rule pattern="\n(?!\n)"><token type="TextWhitespace"/></rule>
      <rule><include state="settings"/></rule>
    </state>
    <state name="settings">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="([a-z]+)(:)"><bygroups><token type="NameAttribute"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="-?[0-9]+(?:\.[0-9]+)?%?(?![^\s,])"><token type="LiteralNumber"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="[^\s,]+"><token type="NameConstant"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="cue">
      <rule pattern="\n(?=\n|(?:[0-9]+:)?[0-9]{2}:[0-9]{2}[.,][0-9]{3}[ \t]*-->)"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="(&lt;)((?:[0-9]+:)?[0-9]{2}:[0-9]{2}[.,][0-9]{3})(>)"><bygroups><token type="Punctuation"/><token type="LiteralDate"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(&lt;/?)([A-Za-z]+)((?:\.[^\s.&lt;>]+)*)([ \t]*)([^&lt;>\n]*)(>)"><bygroups><token type="Punctuation"/><token type="NameTag"/><token type="NameClass"/><token type="TextWhitespace"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="&amp;(?:[A-Za-z]\w*|#[0-9]+|#[xX][0-9a-fA-F]+);"><token type="NameEntity"/></rule>
      <rule pattern="[^&lt;&amp;\n]+|[&lt;&amp;]"><token type="Text"/></rule>
    </state>
  </rules>
</lexer>
