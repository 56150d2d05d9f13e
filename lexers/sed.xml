<!-- POSIX sed with the extensions of the GNU sed manual. -->
<lexer>
  <config>
    <name>Sed</name>
    <alias>sed</alias>
    <alias>gsed</alias>
    <alias>ssed</alias>
    <filename>*.sed</filename>
    <filename>*.[gs]sed</filename>
    <mime_type>text/x-sed</mime_type>
    <linguist>sed</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[$!~+]"><token type="Operator"/></rule>
      <rule pattern="[,;{}]"><token type="Punctuation"/></rule>
      <rule pattern="/"><token type="Punctuation"/><mutators><push state="address-flags"/><push state="regex"/></mutators></rule>
      <rule pattern="(\\)([^\\\n])((?:\\[\s\S]|(?!\2)[^\\\n])*)(\2?)"><bygroups><token type="Punctuation"/><token type="Punctuation"/><token type="LiteralStringRegex"/><token type="Punctuation"/></bygroups><push state="address-flags"/></rule>
      <rule pattern="(s)(/)"><bygroups><token type="Keyword"/><token type="Punctuation"/></bygroups><mutators><push state="flags"/><push state="replacement"/><push state="regex"/></mutators></rule>
      <!-- Any other delimiter needs a backreference. -->
      <rule pattern="(s)([^\\\n])((?:\\[\s\S]|(?!\2)[^\\\n])*)(\2?)((?:\\[\s\S]|(?!\2)[^\\\n])*)(\2?)"><bygroups><token type="Keyword"/><token type="Punctuation"/><token type="LiteralStringRegex"/><token type="Punctuation"/><usingself state="replacement-text"/><token type="Punctuation"/></bygroups><push state="flags"/></rule>
      <rule pattern="(y)([^\\\n])((?:\\[\s\S]|(?!\2)[^\\\n])*)(\2?)((?:\\[\s\S]|(?!\2)[^\\\n])*)(\2?)"><bygroups><token type="Keyword"/><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="([:btT])([ \t]*)([^\s;}]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="[aic]"><token type="Keyword"/><push state="text"/></rule>
      <rule pattern="[rRwWe]"><token type="Keyword"/><push state="file"/></rule>
      <rule pattern="(v)([ \t]*)([0-9.]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralNumber"/></bygroups></rule>
      <rule pattern="[=dDFgGhHlLnNpPqQsxyz]"><token type="Keyword"/></rule>
    </state>
    <state name="address-flags">
      <rule pattern="[IM]+"><token type="LiteralStringAffix"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="regex">
      <rule pattern="/"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\[\^?\]?"><token type="LiteralStringRegex"/><push state="bracket"/></rule>
      <rule pattern="[^/\[\\\n]+|\\[\s\S]?"><token type="LiteralStringRegex"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- Neither the delimiter nor a backslash is special in a bracket expression. -->
    <state name="bracket">
      <rule pattern="\]"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="\[:[a-z]+:\]|[^\[\]\n]+|\["><token type="LiteralStringRegex"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="replacement">
      <rule pattern="/"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[^/\\&amp;\n]+"><token type="LiteralString"/></rule>
      <rule><include state="reference"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="replacement-text">
      <rule pattern="[^\\&amp;]+"><token type="LiteralString"/></rule>
      <rule><include state="reference"/></rule>
    </state>
    <state name="reference">
      <rule pattern="&amp;|\\[0-9]"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="flags">
      <rule pattern="[gpiImMe]+"><token type="LiteralStringAffix"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="w"><token type="LiteralStringAffix"/><mutators><pop depth="1"/><push state="file"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="file">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern=".+"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- The text of a, i and c runs on for as long as lines end in a backslash. -->
    <state name="text">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^\\\n]+"><token type="LiteralString"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
