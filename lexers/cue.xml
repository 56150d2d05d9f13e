<!-- CUE, after The CUE Language Specification. -->
<lexer>
  <config>
    <name>CUE</name>
    <alias>cue</alias>
    <filename>*.cue</filename>
    <mime_type>text/x-cue</mime_type>
    <linguist>CUE</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="long-string"/></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><push state="long-bytes"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="bytes"/></rule>
      <rule pattern='#"""'><token type="LiteralStringDouble"/><push state="long-raw-string"/></rule>
      <rule pattern='#"'><token type="LiteralStringDouble"/><push state="raw-string"/></rule>
      <!-- The rarer raw forms are taken whole. -->
      <rule pattern="(#+)(&quot;&quot;&quot;|''')[\s\S]*?(?:\2\1|\z)"><token type="LiteralString"/></rule>
      <rule pattern="(#+)([&quot;']).*?(?:\2\1|$)"><token type="LiteralString"/></rule>
      <rule pattern="_\|_"><token type="KeywordConstant"/></rule>
      <rule pattern="_?#[\p{L}_$][\w$]*"><token type="NameClass"/></rule>
      <rule pattern="@[\p{L}_$][\w$]*\("><token type="NameDecorator"/><push state="attribute"/></rule>
      <!-- Keywords and predeclared names may serve as labels. -->
      <rule pattern="[\p{L}_$][\w$]*(?=[?!]?:)"><token type="NameProperty"/></rule>
      <rule pattern="(package)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="import\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:for|if|in|let)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|null)(?![\w$])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:_|bool|bytes|float(?:32|64)?|u?int(?:8|16|32|64|128)?|number|rune|string)(?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="(?:and|close|div|error|len|matchIf|matchN|mod|or|quo|rem)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\.\.\."><token type="Operator"/></rule>
      <rule pattern="(?:[0-9][0-9_]*(?:\.[0-9_]+)?|\.[0-9][0-9_]*)[KMGTP]i?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)(?:[eE][-+]?[0-9]+)?|[0-9][0-9_]*[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(\.)([\p{L}_$][\w$]*)(?![\w$(#])"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="[\p{L}_$][\w$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="Name"/></rule>
      <rule pattern="#+"><token type="NameClass"/></rule>
      <rule pattern="[=!]~|[=!&lt;>]=|&amp;&amp;|\|\||[-+*/&amp;|&lt;>=!?~]"><token type="Operator"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="group"/></rule>
      <rule pattern="[)\[\]{},:.;]"><token type="Punctuation"/></rule>
    </state>
    <state name="group">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="attribute">
      <rule pattern="\)"><token type="NameDecorator"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="NameDecorator"/><push state="attribute"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern='[^()"\n]+'><token type="NameDecorator"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\(?:[abfnrtv/\\'&quot;]|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|x[0-9A-Fa-f]{2}|[0-7]{3})?"><token type="LiteralStringEscape"/></rule>
    </state>
    <!-- Between #" and "# an escape starts with \#. -->
    <state name="raw-escape">
      <rule pattern="\\#\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\#(?:[abfnrtv/\\'&quot;]|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|x[0-9A-Fa-f]{2}|[0-7]{3})"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="bytes">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="long-string">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|"'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="long-bytes">
      <rule pattern="'''"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\]+|'"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="raw-string">
      <rule pattern='"#'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="raw-escape"/></rule>
      <rule pattern='[^"\\\n]+|["\\]'><token type="LiteralStringDouble"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="long-raw-string">
      <rule pattern='"""#'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="raw-escape"/></rule>
      <rule pattern='[^"\\]+|["\\]'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
