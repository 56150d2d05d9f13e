<!-- Alloy 6, as in its language reference. -->
<lexer>
  <config>
    <name>Alloy</name>
    <alias>alloy</alias>
    <filename>*.als</filename>
    <mime_type>text/x-alloy</mime_type>
    <linguist>Alloy</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?://|--).*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(module|open)(\s+)([\w/]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern='(?:enum|sig)(?![\w"])'><token type="KeywordDeclaration"/><push state="signature"/></rule>
      <rule pattern="(pred|fun)(\s+)([\p{L}_][\w'&quot;]*)(\.)([\p{L}_][\w'&quot;]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="((?:assert|fact|fun|pred))(\s+)([\p{L}_][\w'&quot;]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(extends)(\s+)([\p{L}_][\w'&quot;]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern='(?:abstract|assert|fact|fun|pred|private|var)(?![\w"])'><token type="KeywordDeclaration"/></rule>
      <rule pattern='(?:all|as|but|check|disj|else|exactly|expect|extends|for|let|lone|no|one|run|seq|set|some|steps|sum)(?![\w"])'><token type="Keyword"/></rule>
      <rule pattern='(?:after|always|and|before|eventually|historically|iff|implies|in|not|once|or|releases|since|triggered|until)(?![\w"])'><token type="OperatorWord"/></rule>
      <rule pattern='(?:iden|none|univ)(?![\w"])'><token type="KeywordConstant"/></rule>
      <rule pattern='this(?![\w"])'><token type="NameBuiltinPseudo"/></rule>
      <rule pattern='(?:Int|String|int)(?![\w"])'><token type="KeywordType"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\w+(?=/\w)"><token type="NameNamespace"/></rule>
      <rule pattern='[\p{L}_][\w"$]*'><token type="Name"/></rule>
      <rule pattern="[()\[\]{},|]|:(?!>)"><token type="Punctuation"/></rule>
      <rule pattern="&lt;=>|=>|->|&lt;:|:>|\+\+|&amp;&amp;|\|\||=&lt;|[&lt;>!]=|&lt;&lt;|>>>?|[-+*/&amp;~^#!=&lt;>.@';%$]"><token type="Operator"/></rule>
    </state>
    <state name="signature">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="([\p{L}_][\w'&quot;]*)(\s*,)"><bygroups><token type="NameClass"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[\p{L}_][\w'&quot;]*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="[^*]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\*"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
