<lexer>
  <config>
    <name>Graphviz</name>
    <alias>graphviz</alias>
    <alias>dot</alias>
    <alias>gv</alias>
    <filename>*.gv</filename>
    <filename>*.dot</filename>
    <mime_type>text/x-graphviz</mime_type>
    <mime_type>text/vnd.graphviz</mime_type>
    <linguist>Graphviz (DOT)</linguist>
  </config>
  <rules>
    <!-- The DOT language of Graphviz. Its keywords ignore case. -->
    <state name="root">
      <rule><include state="blank"/></rule>
      <rule pattern="((?i:digraph|graph|subgraph))([ \t]+)([^\x00-@\[-^`{-\x7f][^\x00-/:-@\[-^`{-\x7f]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?i:digraph|edge|graph|node|strict|subgraph)\b"><token type="Keyword"/></rule>
      <rule pattern="[^\x00-@\[-^`{-\x7f][^\x00-/:-@\[-^`{-\x7f]*(?=[ \t]*=)"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/><push state="value"/></rule>
      <rule pattern="->|--|\+"><token type="Operator"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="attributes"/></rule>
      <rule pattern="(:)((?:n|ne|e|se|s|sw|w|nw|c|_))\b"><bygroups><token type="Punctuation"/><token type="NameConstant"/></bygroups></rule>
      <rule><include state="literal"/></rule>
      <rule pattern="[^\x00-@\[-^`{-\x7f][^\x00-/:-@\[-^`{-\x7f]*"><token type="NameTag"/></rule>
      <rule pattern="[{};,:\]]"><token type="Punctuation"/></rule>
    </state>
    <state name="blank">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <!-- Lines left by the C preprocessor are skipped. -->
      <rule pattern="#.*"><token type="CommentPreproc"/></rule>
      <rule><include state="comments"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="attributes">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=[{}])"><pop depth="1"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="literal"/></rule>
      <rule pattern="[^\x00-@\[-^`{-\x7f][^\x00-/:-@\[-^`{-\x7f]*"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/><push state="value"/></rule>
      <rule pattern="[,;]"><token type="Punctuation"/></rule>
      <rule pattern="\+"><token type="Operator"/></rule>
    </state>
    <state name="value">
      <rule><include state="blank"/></rule>
      <rule pattern="[^\x00-@\[-^`{-\x7f][^\x00-/:-@\[-^`{-\x7f]*"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="literal">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="&lt;"><token type="Punctuation"/><push state="html"/></rule>
      <rule pattern="-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"><token type="LiteralNumber"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
    </state>
    <!-- An HTML string ends at the angle bracket that balances its first. -->
    <state name="html">
      <rule pattern=">"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="&lt;!--[\s\S]*?-->"><token type="CommentMultiline"/></rule>
      <rule pattern="&lt;[^&lt;>]*>"><using lexer="html"/></rule>
      <rule pattern="&amp;#?\w+;"><token type="NameEntity"/></rule>
      <rule pattern="[^&lt;>&amp;]+|[&lt;&amp;]"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
