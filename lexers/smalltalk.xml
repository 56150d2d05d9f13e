<!-- Smalltalk-80 and ANSI Smalltalk, with Pharo's literals and the chunk format. -->
<lexer>
  <config>
    <name>Smalltalk</name>
    <alias>smalltalk</alias>
    <alias>squeak</alias>
    <alias>st</alias>
    <filename>*.st</filename>
    <mime_type>text/x-smalltalk</mime_type>
    <linguist>Smalltalk</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="Comment"/><push state="comment"/></rule>
      <rule pattern="'"><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="\$[\s\S]?"><token type="LiteralStringChar"/></rule>
      <rule pattern="#+(?:[\p{L}_]\w*(?::\w*)*|[-+*/\\~&lt;>=@%|&amp;?,]+|'(?:[^']|'')*')"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="#\("><token type="Punctuation"/><push state="array"/></rule>
      <rule pattern="#[\[{]"><token type="Punctuation"/></rule>
      <!-- A chunk header of a file-out: the first line of each chunk after it is a method pattern. -->
      <rule pattern="(!)([\p{L}_]\w*)([ \t]+)(class[ \t]+)?(\s*)(methodsFor:)"><bygroups><token type="Punctuation"/><token type="NameClass"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="header"/></rule>
      <rule pattern="(!)([\p{L}_]\w*)([ \t]+)(commentStamp:)"><bygroups><token type="Punctuation"/><token type="NameClass"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><mutators><push state="prose"/><push state="header"/></mutators></rule>
      <rule><include state="expression"/></rule>
      <rule pattern="!"><token type="Punctuation"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\d+r-?[\dA-Z]+(?:\.[\dA-Z]+)?(?:e-?\d+)?"><token type="LiteralNumber"/></rule>
      <rule pattern="\d+(?:\.\d+(?:[edq]-?\d+|s\d*)?|[edq]-?\d+|s\d*\b)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+(?:_\d+)*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?&lt;![^\s\[])(&lt;)([\p{L}_]\w*:)(?=[^\n]*>[ \t]*$)"><bygroups><token type="Punctuation"/><token type="NameDecorator"/></bygroups><push state="pragma"/></rule>
      <rule pattern=":=|[\^←↑]|_(?!\w)"><token type="Operator"/></rule>
      <rule pattern="[\p{L}_]\w*:(?!=)"><token type="NameFunction"/></rule>
      <rule pattern="(?:false|nil|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:self|super|thisContext)\b"><token type="NameBuiltinPseudo"/></rule>
      <!-- This bar ends the parameters of a block; it does not open temporaries. -->
      <rule pattern="(:[\p{L}_]\w*)(\s*)(\|)"><bygroups><token type="NameVariable"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern=":[\p{L}_]\w*"><token type="NameVariable"/></rule>
      <rule pattern="(?&lt;![^\s\[])(\|)((?:\s*[\p{L}_]\w*)*\s*)(\|)"><bygroups><token type="Punctuation"/><usingself state="temporaries"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\p{Lu}\w*"><token type="NameClass"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="[()\[\]{}.;:#`]"><token type="Punctuation"/></rule>
      <rule pattern="[-+*/\\~&lt;>=@%|&amp;?,]+|[\p{Sm}]"><token type="Operator"/></rule>
    </state>
    <state name="temporaries">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\w+"><token type="NameVariable"/></rule>
    </state>
    <!-- In a literal array, bare words are symbols. -->
    <state name="array">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="#?\("><token type="Punctuation"/><push state="array"/></rule>
      <rule pattern='"'><token type="Comment"/><push state="comment"/></rule>
      <rule pattern="'"><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="\$[\s\S]?"><token type="LiteralStringChar"/></rule>
      <rule pattern="(?:false|nil|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="-?\d+(?:r[\dA-Z]+|(?:\.\d+)?(?:[edq]-?\d+)?)"><token type="LiteralNumber"/></rule>
      <rule pattern="#?(?:[\w:]+|[-+*/\\~&lt;>=@%|&amp;?,]+)|\S"><token type="LiteralStringSymbol"/></rule>
    </state>
    <state name="header">
      <rule pattern="!"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="'"><token type="LiteralString"/><push state="string"/></rule>
      <rule><include state="expression"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A class comment runs to the next single exclamation mark. -->
    <state name="prose">
      <rule pattern="(?:[^!]|!!)+"><token type="Comment"/></rule>
      <rule pattern="!"><token type="Punctuation"/><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern="[^']+"><token type="LiteralString"/></rule>
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralString"/><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern='[^"]+'><token type="Comment"/></rule>
      <rule pattern='"'><token type="Comment"/><pop depth="1"/></rule>
    </state>
    <state name="pragma">
      <rule pattern=">"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[\p{L}_]\w*:(?!=)"><token type="NameDecorator"/></rule>
      <rule pattern="$"><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule><include state="root"/></rule>
    </state>
  </rules>
</lexer>
