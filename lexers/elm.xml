<!-- Elm 0.19. -->
<lexer>
  <config>
    <name>Elm</name>
    <alias>elm</alias>
    <filename>*.elm</filename>
    <mime_type>text/x-elm</mime_type>
    <linguist>Elm</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="\{-\|"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="\{-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"""'><token type="LiteralString"/><push state="triple"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\(?:u\{[\da-fA-F]+\}|.))'"><token type="LiteralStringChar"/></rule>
      <rule pattern="(\[glsl\|)([\s\S]*?)(\|\]|\z)"><bygroups><token type="Punctuation"/><using lexer="glsl"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\b(module|import)(\s+)(\p{Lu}\w*(?:\.\p{Lu}\w*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="\b(type)(\s+)(alias)\b"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/></bygroups></rule>
      <rule pattern="(?:port|type)\b|^(?:effect|infix)(?=\s+(?:left|module|non|right)\b)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:as|exposing|import|module)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:(?:case|else|if|in|let|of|then)|where)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:False|True)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="\p{Lu}\w*(?=\.\p{L})"><token type="NameNamespace"/></rule>
      <rule pattern="\p{Lu}\w*"><token type="KeywordType"/></rule>
      <!-- A name at the margin starts a declaration. -->
      <rule pattern="^\p{Ll}\w*"><token type="NameFunction"/></rule>
      <rule pattern="(?:abs|always|ceiling|clamp|compare|floor|identity|max|min|modBy|negate|never|not|remainderBy|round|sqrt|toFloat|truncate|xor)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(\.)(\p{Ll}\w*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="0x[\da-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\d+(?:\.\d+(?:[eE][-+]?\d+)?|[eE][-+]?\d+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\w[\w']*"><token type="Name"/></rule>
      <rule pattern="[()\[\]{},]"><token type="Punctuation"/></rule>
      <rule pattern="(?:[+*/=.&lt;>:&amp;|^?%!#@~$]|-(?!-))+|[\\`]"><token type="Operator"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:u\{[\da-fA-F]+\}|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="triple">
      <rule pattern='"""'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:u\{[\da-fA-F]+\}|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+|["\\]'><token type="LiteralString"/></rule>
    </state>
    <!-- Inside {- ... -}, which nests. -->
    <state name="comment">
      <rule pattern="[^{\-]+"><token type="CommentMultiline"/></rule>
      <rule pattern="-\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\{-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[{\-]"><token type="CommentMultiline"/></rule>
    </state>
    <!-- Inside {- ... -}, which nests. -->
    <state name="doc">
      <rule pattern="[^{\-]+"><token type="LiteralStringDoc"/></rule>
      <rule pattern="-\}"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="\{-"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="[{\-]"><token type="LiteralStringDoc"/></rule>
    </state>
  </rules>
</lexer>
