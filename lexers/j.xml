<!-- J 9, as in the J Dictionary and NuVoc. -->
<lexer>
  <config>
    <name>J</name>
    <alias>j</alias>
    <filename>*.ijs</filename>
    <mime_type>text/x-j</mime_type>
    <linguist>J</linguist>
  </config>
  <rules>
    <!-- A dot or colon after a word makes it another word. -->
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="NB\..*"><token type="CommentSingle"/></rule>
      <rule pattern="^[ \t]*Note[ \t]+'.*"><token type="CommentMultiline"/><push state="note"/></rule>
      <rule pattern="'"><token type="LiteralString"/><push state="string"/></rule>
      <!-- A noun definition holds text; other explicit definitions hold code. -->
      <rule pattern="(0[ \t]+:[ \t]*0\b|noun[ \t]+define\b)(.*)"><bygroups><token type="KeywordDeclaration"/><usingself state="root"/></bygroups><push state="text"/></rule>
      <rule pattern="\{\{\)n"><token type="LiteralStringHeredoc"/><push state="direct-text"/></rule>
      <rule pattern="(?:[1-4]|13)[ \t]+:[ \t]*0\b|(?:adverb|conjunction|dyad|monad|verb)[ \t]+def(?:ine)?\b|^[ \t]*[):][ \t]*$"><token type="KeywordDeclaration"/></rule>
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\{\{(?:\)[mdvac*])?(?![.:])|\}\}(?![.:])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:(?:assert|break|case|catchd|catcht|catch|continue|do|elseif|else|end|fcase|for|if|return|select|throw|try|while|whilst)|(?:for|goto|label)_\w+)\."><token type="Keyword"/></rule>
      <rule pattern="[A-Za-z]\w*(?=[ \t]*=[.:][ \t]*(?:[1-4][ \t]+:|\{\{(?!\)n)|(?:adverb|conjunction|dyad|monad|verb)\b))"><token type="NameFunction"/></rule>
      <rule pattern="=[.:]"><token type="Operator"/></rule>
      <rule pattern="a[.:]|_\.(?!\d)"><token type="KeywordConstant"/></rule>
      <rule pattern="_?\d:|__?:"><token type="Operator"/></rule>
      <rule pattern="[A-Za-z][.:]+"><token type="OperatorWord"/></rule>
      <rule pattern="_?\d+x?(?![\w.])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="_?\d[\w.]*|__?(?!\w)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[xyuvmn]\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x)(?:CRLF|CR|LF|TAB|boxopen|coclass|cocurrent|codestroy|coinsert|conew|cutopen|datatype|
        define|def|each|echo|empty|every|exit|fread|fwrite|inv|leaf|load|nameclass|names|require|smoutput|sort|
        tolower|toupper|type)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z]\w*"><token type="NameVariable"/></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
      <!-- Adverbs and conjunctions. -->
      <rule pattern='[/\\~}@&amp;`][.:]*|"(?![.:])|[\^!]:|[!;]\.|[.:]+'><token type="OperatorWord"/></rule>
      <rule pattern='[-+*%=&lt;>$|,;#!\[\]{"?^_][.:]*'><token type="Operator"/></rule>
    </state>
    <state name="string">
      <rule pattern="[^'\n]+"><token type="LiteralString"/></rule>
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="text">
      <rule pattern="^[ \t]*\)[ \t]*$"><token type="KeywordDeclaration"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="note">
      <rule pattern="^[ \t]*\)[ \t]*$"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="CommentMultiline"/></rule>
    </state>
    <state name="direct-text">
      <rule pattern="\}\}"><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern="[^}]+|\}"><token type="LiteralStringHeredoc"/></rule>
    </state>
  </rules>
</lexer>
