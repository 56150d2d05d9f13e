<!-- Haskell, after the Haskell 2010 Report and the extensions in the GHC User's Guide. -->
<lexer>
  <config>
    <name>Haskell</name>
    <alias>haskell</alias>
    <alias>hs</alias>
    <filename>*.hs</filename>
    <mime_type>text/x-haskell</mime_type>
    <linguist>Haskell</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule><include state="preprocessor"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="literals"/></rule>
      <rule><include state="quotations"/></rule>
      <rule pattern="import(?![\w'\p{No}\p{Mc}])"><token type="KeywordNamespace"/><push state="import"/></rule>
      <rule pattern="(module)(\s+)([\p{Lu}\p{Lt}][\w'\p{No}\p{Mc}]*(?:\.[\p{Lu}\p{Lt}][\w'\p{No}\p{Mc}]*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="names"/></rule>
      <rule><include state="operators"/></rule>
    </state>
    <state name="preprocessor">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="^#[ \t]*(?:define|elif|else|endif|error|if|ifdef|ifndef|include|let|line|pragma|undef|warning)\b(?:\\\n|.)*"><token type="CommentPreproc"/></rule>
    </state>
    <state name="comments">
      <rule pattern="\{-#"><token type="CommentPreproc"/><push state="pragma"/></rule>
      <rule pattern="\{-[ ]?[|^]"><token type="CommentSpecial"/><push state="doc-comment"/></rule>
      <rule pattern="\{-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <!-- Haddock's comments run on over the comment lines that follow. -->
      <rule pattern="--[ ][|^].*(?:\n[ \t]*--+(?![-!#%&amp;*./?@\\:+&lt;=>^|~$\p{Sm}\p{So}\p{Sc}\p{Pd}·•†‡‼]).*)*"><token type="CommentSpecial"/></rule>
      <!-- Dashes that run into another symbol are an operator. -->
      <rule pattern="--+(?![-!#%&amp;*./?@\\:+&lt;=>^|~$\p{Sm}\p{So}\p{Sc}\p{Pd}·•†‡‼]).*"><token type="CommentSingle"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\{-"><token type="CommentMultiline"/><push/></rule>
      <rule pattern="-+\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^-{]+|-+|\{"><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc-comment">
      <rule pattern="\{-"><token type="CommentSpecial"/><push/></rule>
      <rule pattern="-+\}"><token type="CommentSpecial"/><pop depth="1"/></rule>
      <rule pattern="[^-{]+|-+|\{"><token type="CommentSpecial"/></rule>
    </state>
    <state name="pragma">
      <rule pattern="\{-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="-+\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="[^-{]+|-+|\{"><token type="CommentPreproc"/></rule>
    </state>
    <state name="literals">
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="multiline-string"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\(?:[abfnrtv\\&quot;'&amp;]|\^[@-_]|[0-9]+|o[0-7]+|x[0-9A-Fa-f]+|NUL|SOH|STX|ETX|EOT|ENQ|ACK|BEL|BS|HT|LF|VT|FF|CR|SO|SI|DLE|DC[1-4]|NAK|SYN|ETB|CAN|EM|SUB|ESC|FS|GS|RS|US|SP|DEL))'#?"><token type="LiteralStringChar"/></rule>
      <rule pattern="0[xX]_*[0-9A-Fa-f][0-9A-Fa-f_]*(?:\.[0-9A-Fa-f][0-9A-Fa-f_]*(?:[pP][-+]?[0-9][0-9_]*)?|[pP][-+]?[0-9][0-9_]*)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX]_*[0-9A-Fa-f][0-9A-Fa-f_]*#*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO]_*[0-7][0-7_]*#*"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB]_*[01][01_]*#*"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*)?|[eE][-+]?[0-9][0-9_]*)#*"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*#*"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="escapes">
      <rule pattern="\\(?:[abfnrtv\\&quot;'&amp;]|\^[@-_]|[0-9]+|o[0-7]+|x[0-9A-Fa-f]+|NUL|SOH|STX|ETX|EOT|ENQ|ACK|BEL|BS|HT|LF|VT|FF|CR|SO|SI|DLE|DC[1-4]|NAK|SYN|ETB|CAN|EM|SUB|ESC|FS|GS|RS|US|SP|DEL)"><token type="LiteralStringEscape"/></rule>
      <!-- A gap: white space between two backslashes, over any number of lines. -->
      <rule pattern="\\\s+\\"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern='"#?'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="multiline-string">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|"'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escapes"/></rule>
    </state>
    <state name="quotations">
      <!-- Without blanks, a list comprehension looks like a quasi-quotation, but it has a generator or closes without a bar. -->
      <rule pattern="\[(?=[\p{Ll}\p{Lo}_][\w'\p{No}\p{Mc}]*\|(?:(?:[\w \t(),:'@!~]|\[[\w ,]*\])*&lt;-|\|[ \w(]|let[ ])(?![^\[\]]*\|\]))"><token type="Punctuation"/></rule>
      <rule pattern="\[(?=[\p{Ll}\p{Lo}_][\w'\p{No}\p{Mc}]*\|(?:[^\[\]|]|\|(?!\])|\[[^\[\]]*\])+\](?!(?:[^\[]|\[(?![\w.']*\|))*\|\]))"><token type="Punctuation"/></rule>
      <!-- Template Haskell's brackets hold code; a quasi-quoter's hold text. -->
      <rule pattern="\[[edtp]?\|\|?|\|\|?\]"><token type="Punctuation"/></rule>
      <rule pattern="(\[)((?:[\p{Lu}\p{Lt}][\w'\p{No}\p{Mc}]*\.)*[\p{Ll}\p{Lo}_][\w'\p{No}\p{Mc}]*)(\|)"><bygroups><token type="Punctuation"/><token type="NameFunction"/><token type="Punctuation"/></bygroups><push state="quasi-quotation"/></rule>
    </state>
    <state name="quasi-quotation">
      <rule pattern="\|\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[^|]+|\|"><token type="LiteralStringOther"/></rule>
    </state>
    <!-- The words qualified, as and hiding are reserved only here. -->
    <state name="import">
      <rule pattern="[ \t]+|\n[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="(?:as|hiding|qualified|safe)(?![\w'\p{No}\p{Mc}])"><token type="Keyword"/></rule>
      <rule pattern='"[^"\n]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="[\p{Lu}\p{Lt}][\w'\p{No}\p{Mc}]*(?:\.[\p{Lu}\p{Lt}][\w'\p{No}\p{Mc}]*)*"><token type="NameNamespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(foreign)([ \t]+)(import|export)([ \t]+)((?:capi|ccall|javascript|prim|stdcall)\b)([ \t]*)((?:safe|unsafe|interruptible)\b)?"><bygroups><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="KeywordReserved"/></bygroups></rule>
      <rule pattern="(type|data)([ \t]+)(family|role)(?![\w'\p{No}\p{Mc}])"><bygroups><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="KeywordReserved"/></bygroups></rule>
      <rule pattern="(deriving)([ \t]+)(stock|anyclass|via)(?![\w'\p{No}\p{Mc}])"><bygroups><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="KeywordReserved"/></bygroups></rule>
      <rule pattern="proc(?=[ \t]+(?:\w+|\([\w, ]*\))[ \t]*->[ \t]*do\b)"><token type="KeywordReserved"/></rule>
      <rule pattern="(?:pattern|via)(?=[ \t]+\(?\p{Lu})"><token type="KeywordReserved"/></rule>
      <rule pattern="(\\)(cases)(?![\w'\p{No}\p{Mc}])"><bygroups><token type="Operator"/><token type="KeywordReserved"/></bygroups></rule>
      <rule pattern="(?x)(?:
        _|case|class|data|default|deriving|do|else|forall|foreign|if|in|infix|infixl|infixr|instance|let|mdo|module
        |newtype|of|then|type|where
      )(?![\w'\p{No}\p{Mc}])"><token type="KeywordReserved"/></rule>
    </state>
    <state name="names">
      <rule pattern="(?:[\p{Lu}\p{Lt}][\w'\p{No}\p{Mc}]*\.)+(?=[\p{L}_]|[-!#%&amp;*./?@\\:+&lt;=>^|~$\p{Sm}\p{So}\p{Sc}\p{Pd}·•†‡‼])"><token type="NameNamespace"/></rule>
      <rule pattern="(?:True|False)(?![\w'\p{No}\p{Mc}])"><token type="KeywordConstant"/></rule>
      <rule pattern="[\p{Lu}\p{Lt}][\w'\p{No}\p{Mc}]*(?:#+(?!\)))?"><token type="KeywordType"/></rule>
      <rule pattern="(?:error|undefined)(?![\w'\p{No}\p{Mc}])"><token type="NameException"/></rule>
      <!-- What begins a line is being defined. -->
      <rule pattern="^[\p{Ll}\p{Lo}_][\w'\p{No}\p{Mc}]*#*"><token type="NameFunction"/></rule>
      <rule pattern="[\p{Ll}\p{Lo}_][\w'\p{No}\p{Mc}]*(?:#+(?!\)))?"><token type="Name"/></rule>
      <rule pattern="`(?:[\p{Lu}\p{Lt}][\w'\p{No}\p{Mc}]*\.)*(?:[\p{Ll}\p{Lo}_][\w'\p{No}\p{Mc}]*|[\p{Lu}\p{Lt}][\w'\p{No}\p{Mc}]*)#*`"><token type="OperatorWord"/></rule>
    </state>
    <state name="operators">
      <rule pattern="(?:::|->|&lt;-|=>|\.\.|[=|\\∷→←⇒∀⊸])(?![-!#%&amp;*./?@\\:+&lt;=>^|~$\p{Sm}\p{So}\p{Sc}\p{Pd}·•†‡‼])"><token type="OperatorWord"/></rule>
      <rule pattern="[-!#%&amp;*./?@\\:+&lt;=>^|~$\p{Sm}\p{So}\p{Sc}\p{Pd}·•†‡‼]+"><token type="Operator"/></rule>
      <!-- Ticks promote a constructor or quote a name. -->
      <rule pattern="''?"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;`\p{Ps}\p{Pe}]"><token type="Punctuation"/></rule>
      <rule pattern="[\p{S}\p{P}]"><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
