<!-- Nim, after "Lexical Analysis" in the Nim Manual 2.2. -->
<lexer>
  <config>
    <name>Nim</name>
    <alias>nim</alias>
    <alias>nimrod</alias>
    <filename>*.nim</filename>
    <filename>*.nimrod</filename>
    <filename>*.nims</filename>
    <filename>*.nimble</filename>
    <mime_type>text/x-nim</mime_type>
    <linguist>Nim</linguist>
  </config>
  <rules>
    <state name="root">
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="##\["><token type="LiteralStringDoc"/><push state="doc-comment"/></rule>
      <rule pattern="#\["><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="##.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="\{\.(?!\.)"><token type="Punctuation"/><push state="pragma"/></rule>
      <rule pattern="(proc|func|method|iterator|converter|macro|template)([ \t]+)([\p{L}_]\w*|`[^`\n]+`)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:const|converter|func|iterator|let|macro|method|proc|template|type|var)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:export|from|import|include)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:and|div|in|is|isnot|mod|not|notin|or|shl|shr|xor)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:
        addr|as|asm|bind|block|break|case|cast|concept|continue|defer|discard|distinct|do|elif|else|end|enum|except
        |finally|for|if|interface|mixin|object|of|out|ptr|raise|ref|return|static|try|tuple|using|when|while|yield
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?:false|nil|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x)(?:
        Natural|Positive|any|array|auto|bool|byte|cchar|cdouble|cfloat|char|cint|clong|csize_t|cstring|cuint|culong
        |float|float32|float64|int|int16|int32|int64|int8|lent|openArray|openarray|pointer|range|seq|set|sink|string
        |typed|typedesc|uint|uint16|uint32|uint64|uint8|untyped|varargs|void
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:result|isMainModule)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x)(?:
        assert|chr|dec|declared|defined|doAssert|echo|high|inc|len|low|new|newException|newSeq|newString|ord|quit
        |repr|sizeof|typeof
      )\b"><token type="NameBuiltin"/></rule>
      <!-- By convention only types and constants start with a capital. -->
      <rule pattern="[A-Z][A-Z0-9_]+\b"><token type="NameConstant"/></rule>
      <rule pattern="[A-Z]\w*"><token type="NameClass"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*|`[^`\n]+`"><token type="Name"/></rule>
      <rule pattern="\.\.+|[-=+*/&lt;>@$~&amp;%|!?^\\∙∘×★⊗⊘⊙⊛⊠⊡∩∧⊓±⊕⊖⊞⊟∪∨⊔]+"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.`]"><token type="Punctuation"/></rule>
    </state>
    <state name="numbers">
      <rule pattern="(?:0[xX][0-9A-Fa-f_]+'[fFdD][0-9]*|0[bBoO][0-7_]+(?:'?(?:[fF](?:32|64|128)?|[dD])))"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+(?:'?[iIuU](?:8|16|32|64)?|'\w+)?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+(?:'?[iIuU](?:8|16|32|64)?|'\w+)?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0[ocC][0-7_]+(?:'?[iIuU](?:8|16|32|64)?|'\w+)?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9_]+)?|[eE][-+]?[0-9_]+)(?:(?:'?(?:[fF](?:32|64|128)?|[dD]))|'[\p{L}_]\w*)?|[0-9][0-9_]*(?:'?(?:[fF](?:32|64|128)?|[dD]))\b"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:'?[iIuU](?:8|16|32|64)?|'\w+)?"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="strings">
      <rule pattern='(fmt|&amp;)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="format-triple"/></rule>
      <rule pattern='(fmt)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="format-raw"/></rule>
      <rule pattern='(&amp;)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="format"/></rule>
      <rule pattern='"""'><token type="LiteralString"/><push state="triple"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <!-- Any name before a quote makes the string raw. -->
      <rule pattern='([\p{L}_]\w*)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="triple"/></rule>
      <rule pattern='([\p{L}_]\w*)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="raw"/></rule>
      <rule pattern="'(?:\\(?:[0-9]+|[xX][0-9A-Fa-f]{2}|u(?:[0-9A-Fa-f]{4}|\{[0-9A-Fa-f]+\})|[prcnlftvabePRCNLFTVABE\\&quot;'])|[^\\\n])'"><token type="LiteralStringChar"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[0-9]+|[xX][0-9A-Fa-f]{2}|u(?:[0-9A-Fa-f]{4}|\{[0-9A-Fa-f]+\})|[prcnlftvabePRCNLFTVABE\\&quot;'])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="raw">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <!-- The last three quotes of a run close the string. -->
    <state name="triple">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"]+|"'><token type="LiteralString"/></rule>
    </state>
    <state name="fields">
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern='(\{)([^{}"\n:]*)((?::[^{}"\n]*)?\})'><bygroups><token type="LiteralStringInterpol"/><usingself state="code"/><token type="LiteralStringInterpol"/></bygroups></rule>
    </state>
    <state name="format">
      <rule><include state="fields"/></rule>
      <rule pattern='[^"\\{}\n]+|[{}]'><token type="LiteralStringDouble"/></rule>
      <rule><include state="string"/></rule>
    </state>
    <state name="format-raw">
      <rule><include state="fields"/></rule>
      <rule pattern='[^"{}\n]+|[{}]'><token type="LiteralStringDouble"/></rule>
      <rule><include state="raw"/></rule>
    </state>
    <state name="format-triple">
      <rule><include state="fields"/></rule>
      <rule pattern='[^"{}]+|[{}]'><token type="LiteralString"/></rule>
      <rule><include state="triple"/></rule>
    </state>
    <state name="pragma">
      <rule pattern="\.?\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="^(?=\S)"><pop depth="1"/></rule>
      <rule pattern="(?&lt;=\{\.)[\p{L}_]\w*|[\p{L}_]\w*(?=[ \t]*(?:[,:]|\.?\}))"><token type="NameDecorator"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- Both kinds of block comment nest. -->
    <state name="comment">
      <rule pattern="#\["><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\]#"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^#\]]+|[#\]]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc-comment">
      <rule pattern="##\["><token type="LiteralStringDoc"/><push state="doc-comment"/></rule>
      <rule pattern="\]##"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="[^#\]]+|[#\]]"><token type="LiteralStringDoc"/></rule>
    </state>
  </rules>
</lexer>
