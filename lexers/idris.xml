<!-- Idris 2, with the keywords of Idris 1. -->
<lexer>
  <config>
    <name>Idris</name>
    <alias>idris</alias>
    <alias>idr</alias>
    <filename>*.idr</filename>
    <mime_type>text/x-idris</mime_type>
    <linguist>Idris</linguist>
  </config>
  <rules>
    <state name="root">
      <rule><include state="code"/></rule>
      <rule pattern="\}"><token type="Punctuation"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <!-- A signature in a block. -->
      <rule pattern="(^[ \t]+)([\p{Ll}_][\w']*)(?=[ \t]+:\s)"><bygroups><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(^[ \t]*)(dsl|syntax)(?= [^:=])"><bygroups><token type="TextWhitespace"/><token type="KeywordDeclaration"/></bygroups></rule>
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?&lt;![^\s])\|\|\|(?![-:!#$%&amp;*+./&lt;=>?@\\^|~\p{Sm}]).*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="--+(?![-:!#$%&amp;*+./&lt;=>?@\\^|~\p{Sm}]).*"><token type="CommentSingle"/></rule>
      <rule pattern="\{-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="%[a-z_]+"><token type="CommentPreproc"/></rule>
      <rule pattern='"""'><token type="LiteralString"/><push state="triple"/></rule>
      <rule pattern='(#+)"[\s\S]*?(?:"\1|\z)'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\(?:x[\da-fA-F]+|o[0-7]+|\d+|[A-Z]{2,3}|[\s\S]))'"><token type="LiteralStringChar"/></rule>
      <rule pattern="(?:import|module|namespace)(?![\w'])"><token type="KeywordNamespace"/><push state="module"/></rule>
      <rule pattern="((?:class|codata|data|interface|record))(\s+)(\p{Lu}[\w']*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="(?x)(?:(?:covering|export|partial|private|public|total)|(?:abstract|autobind|class|codata|
        constructor|data|failing|implementation|infixl|infixr|infix|instance|interface|mutual|parameters|postulate|
        prefix|record|typebind|using))(?![\w'])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:auto|case|default|do|else|forall|if|impossible|in|let|of|proof|rewrite|then|where|with)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?:False|True)(?![\w'])"><token type="KeywordConstant"/></rule>
      <rule pattern="\p{Lu}[\w']*(?=\.[\p{L}(])"><token type="NameNamespace"/></rule>
      <rule pattern="\p{Lu}[\w']*"><token type="KeywordType"/></rule>
      <!-- A name before a colon at the start of its line is being declared. -->
      <rule pattern="^[\p{L}_][\w']*"><token type="NameFunction"/></rule>
      <rule pattern="\?[\p{L}_][\w']*"><token type="NameVariable"/></rule>
      <rule pattern="`[\w.']+`"><token type="OperatorWord"/></rule>
      <rule pattern="0[xX][\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d+(?:\.\d+(?:[eE][-+]?\d+)?|[eE][-+]?\d+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_][\w']*"><token type="Name"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="[()\[\],;`']"><token type="Punctuation"/></rule>
      <rule pattern="(?:->|&lt;-|=>|[=:|\\])(?![-:!#$%&amp;*+./&lt;=>?@\\^|~\p{Sm}])"><token type="OperatorWord"/></rule>
      <rule pattern="[-:!#$%&amp;*+./&lt;=>?@\\^|~\p{Sm}]+"><token type="Operator"/></rule>
    </state>
    <state name="module">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="public(?![\w'])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="([\w.']+)([ \t]+)(as)([ \t]+)([\w.']+)"><bygroups><token type="NameNamespace"/><token type="TextWhitespace"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[\w.']+"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralString"/></rule>
      <rule pattern="\\\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]+|o[0-7]+|\d+|[A-Z]{2,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="triple">
      <rule pattern='"""'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]+|o[0-7]+|\d+|[A-Z]{2,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+|["\\]'><token type="LiteralString"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- Inside {- ... -}, which nests. -->
    <state name="comment">
      <rule pattern="[^{\-]+"><token type="CommentMultiline"/></rule>
      <rule pattern="-\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\{-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[{\-]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
