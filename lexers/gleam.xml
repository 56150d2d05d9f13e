<!-- Gleam 1. -->
<lexer>
  <config>
    <name>Gleam</name>
    <alias>gleam</alias>
    <filename>*.gleam</filename>
    <mime_type>text/x-gleam</mime_type>
    <linguist>Gleam</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="////?.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="@[a-z_]\w*"><token type="NameDecorator"/></rule>
      <rule pattern="(import)(\s+)([a-z_]\w*(?:/[a-z_]\w*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(fn)(\s+)([a-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(const)(\s+)([a-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="(?:const|fn|let|opaque|pub|type)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:assert|as|case|echo|else|if|import|panic|todo|use)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:auto|delegate|derive|implement|macro|test)\b"><token type="KeywordReserved"/></rule>
      <rule pattern="(?:False|Nil|True)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:BitArray|Bool|Float|Int|List|Result|String|UtfCodepoint)\b"><token type="KeywordType"/></rule>
      <rule pattern="[A-Z]\w*"><token type="NameClass"/></rule>
      <rule pattern="0[xX][\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d[\d_]*\.[\d_]*(?:e-?\d[\d_]*)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
      <!-- In pair.0.1 the digits are two indexes. -->
      <rule pattern="(\.)(\d+)"><bygroups><token type="Punctuation"/><token type="LiteralNumberInteger"/></bygroups></rule>
      <!-- A name before a called function or a type is taken for a module. -->
      <rule pattern="[a-z_]\w*(?=\.(?:[A-Z]|[a-z_]\w*\())"><token type="NameNamespace"/></rule>
      <rule pattern="[a-z_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[a-z_]\w*"><token type="Name"/></rule>
      <rule pattern="&lt;&lt;"><token type="Punctuation"/><push state="bits"/></rule>
      <rule pattern="\.\.|->|&lt;-|\|>|&lt;>|&amp;&amp;|\|\||[=!]=|(?:[&lt;>]=?|[-+*/])\.?|[=%!|]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},:.#]"><token type="Punctuation"/></rule>
    </state>
    <!-- Inside a bit array, where segment options are words of the language. -->
    <state name="bits">
      <rule pattern=">>"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="([:-])((?:big|bits|bytes|float|int|little|native|signed|size|unit|unsigned|utf16_codepoint|utf16|utf32_codepoint|utf32|utf8_codepoint|utf8))\b"><bygroups><token type="Punctuation"/><token type="KeywordPseudo"/></bygroups></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:u\{[\da-fA-F]+\}|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
