<!-- F# 9, as in the F# Language Specification and the language reference. -->
<lexer>
  <config>
    <name>F#</name>
    <alias>fsharp</alias>
    <alias>f#</alias>
    <filename>*.fs</filename>
    <filename>*.fsi</filename>
    <filename>*.fsx</filename>
    <mime_type>text/x-fsharp</mime_type>
    <linguist>F#</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="code"/></rule>
      <rule pattern="\}"><token type="Punctuation"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="///(?!/).*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <!-- This is the multiplication operator, not a comment. -->
      <rule pattern="\(\*\)"><token type="Operator"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#(?:elif|else|endif|if)\b[^/\n]*|#(?:I|help|i|light|line|load|nowarn|quit|r|time|warnon)\b"><token type="CommentPreproc"/></rule>
      <rule pattern='(\$\$+)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="triple-holes2"/></rule>
      <rule pattern='(\$)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="triple-holes"/></rule>
      <rule pattern='(\$@|@\$)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="verbatim-holes"/></rule>
      <rule pattern='(\$)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="string-holes"/></rule>
      <rule pattern='"""'><token type="LiteralString"/><push state="triple"/></rule>
      <rule pattern='(@)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="verbatim"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\(?:\d{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[\s\S]))'B?"><token type="LiteralStringChar"/></rule>
      <rule pattern="'[\p{L}_][\w']*"><token type="NameVariable"/></rule>
      <rule pattern="0[xX][\da-fA-F_]+(?:lf|LF|(?:u?[ylsnL]|U?L|u|[IQRZNG])?)"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7_]+(?:u?[ylsnL]|U?L|u|[IQRZNG])?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01_]+(?:lf|LF|(?:u?[ylsnL]|U?L|u|[IQRZNG])?)"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d[\d_]*(?=\.\.)"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\d[\d_]*(?:(?:\.[\d_]*(?:[eE][-+]?\d+)?|[eE][-+]?\d+)[fFmM]?|[fFmM])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*(?:u?[ylsnL]|U?L|u|[IQRZNG])?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\[&lt;"><token type="Punctuation"/><mutators><push state="attribute"/><push state="attribute-name"/></mutators></rule>
      <rule pattern="(?:module|namespace|open)(?![\w'])"><token type="KeywordNamespace"/><push state="namespace"/></rule>
      <rule pattern="(?:and|do|let|match|return|use|while|yield)!"><token type="Keyword"/></rule>
      <rule pattern="(and)([ \t]+)(\p{Lu}[\w']*)(?=[ \t]*[=&lt;])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:and|let|use|val)(?![\w'])"><token type="KeywordDeclaration"/><push state="binding"/></rule>
      <rule pattern="(?:abstract|default|member|override)(?![\w'])"><token type="KeywordDeclaration"/><push state="member"/></rule>
      <rule pattern="(?:exception|type)(?![\w'])"><token type="KeywordDeclaration"/><push state="type"/></rule>
      <rule pattern="(?x)(?:assert|as|base|begin|class|delegate|done|downcast|downto|do|elif|else|end|extern|finally|
        fixed|for|function|fun|global|if|inherit|inline|interface|internal|in|lazy|match|mutable|new|of|private|
        public|rec|return|sig|static|struct|then|to|try|upcast|void|when|while|with|yield)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?:break|checked|component|constraint|const|continue|include|mixin|parallel|process|protected|pure|tailcall|trait|virtual)(?![\w'])"><token type="KeywordReserved"/></rule>
      <rule pattern="(?:asr|land|lor|lsl|lsr|lxor|mod|not|or)(?![\w'])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:__LINE__|__SOURCE_DIRECTORY__|__SOURCE_FILE__|false|null|true)(?![\w'])"><token type="KeywordConstant"/></rule>
      <rule pattern="\(\)|\[\]|this(?![\w'])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x)(?:array|bigint|bool|byte|char|decimal|double|exn|float32|float|int16|int32|int64|int8|int|
        list|nativeint|obj|option|sbyte|seq|single|string|uint16|uint32|uint64|uint8|uint|unativeint|unit|
        voption)(?![\w'])"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:abs|async|box|defaultArg|eprintfn|eprintf|failwithf|failwith|fst|id|ignore|invalidArg|
        invalidOp|isNull|lock|max|min|nameof|printfn|printf|query|raise|ref|reraise|sizeof|snd|sprintf|task|typedefof|
        typeof|unbox)(?![\w'])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:Error|None|Ok|Some|ValueNone|ValueSome)(?![\w'])"><token type="NameClass"/></rule>
      <rule pattern="\p{Lu}[\w']*(?=\.[\p{L}_])"><token type="NameNamespace"/></rule>
      <rule pattern="(\.)((?:[\p{L}_][\w']*|``(?:[^`\n]|`[^`\n])+``))"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="(?:[\p{L}_][\w']*|``(?:[^`\n]|`[^`\n])+``)"><token type="Name"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="\[\||\|\]|[()\[\];,'`]|\.(?!\.)"><token type="Punctuation"/></rule>
      <rule pattern="[-!%&amp;*+.:&lt;=>?^|~][-!%&amp;*+.:&lt;=>?^|~]*|/|[@$#\\]"><token type="Operator"/></rule>
    </state>
    <state name="attribute">
      <rule pattern=">\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=";"><token type="Punctuation"/><push state="attribute-name"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="attribute-name">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(assembly|module|return|param|field|property)(:)"><bygroups><token type="Keyword"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[\p{L}_][\w.]*"><token type="NameDecorator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="modifiers">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:inline|internal|mutable|private|public|rec)(?![\w'])"><token type="Keyword"/></rule>
    </state>
    <state name="namespace">
      <rule><include state="modifiers"/></rule>
      <rule pattern="(?:global|type)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?:[\p{L}_][\w']*|``(?:[^`\n]|`[^`\n])+``)(?:\.(?:[\p{L}_][\w']*|``(?:[^`\n]|`[^`\n])+``))*"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A name that is followed by parameters is a function. -->
    <state name="binding">
      <rule><include state="modifiers"/></rule>
      <rule pattern="(?=(?:new|struct)(?![\w']))"><pop depth="1"/></rule>
      <rule pattern="(?:[\p{L}_][\w']*|``(?:[^`\n]|`[^`\n])+``)(?=[ \t]+[\w(]|[(&lt;]|\s*=\s*fun(?:ction)?\b|\s*:[^=\n]*->)"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="member">
      <rule><include state="modifiers"/></rule>
      <rule pattern="(?:member|val)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="((?:[\p{L}_][\w']*|``(?:[^`\n]|`[^`\n])+``))(\.)"><bygroups><token type="Name"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?:[\p{L}_][\w']*|``(?:[^`\n]|`[^`\n])+``)"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule><include state="modifiers"/></rule>
      <rule pattern="(?:[\p{L}_][\w']*|``(?:[^`\n]|`[^`\n])+``)"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern="\\(?:\d{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern='"B?'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
    <state name="verbatim">
      <rule pattern='[^"]+'><token type="LiteralString"/></rule>
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"B?'><token type="LiteralString"/><pop depth="1"/></rule>
    </state>
    <state name="triple">
      <rule pattern='"""'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"]+|"'><token type="LiteralString"/></rule>
    </state>
    <state name="holes">
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?:%[-+ 0]*\d*(?:\.\d+)?[a-zA-Z])?\{"><token type="LiteralStringInterpol"/><push state="hole"/></rule>
      <rule pattern="[%}]"><token type="LiteralString"/></rule>
    </state>
    <state name="string-holes">
      <rule pattern='[^"\\{}%]+'><token type="LiteralString"/></rule>
      <rule><include state="holes"/></rule>
      <rule pattern="\\(?:\d{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
    <state name="verbatim-holes">
      <rule pattern='[^"{}%]+'><token type="LiteralString"/></rule>
      <rule><include state="holes"/></rule>
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
    </state>
    <state name="triple-holes">
      <rule pattern='"""'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"{}%]+|"'><token type="LiteralString"/></rule>
      <rule><include state="holes"/></rule>
    </state>
    <!-- With more dollars, a single brace is text. -->
    <state name="triple-holes2">
      <rule pattern='"""'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\{\{(?!\{)"><token type="LiteralStringInterpol"/><push state="hole2"/></rule>
      <rule pattern='[^"{]+|["{]'><token type="LiteralString"/></rule>
    </state>
    <state name="hole">
      <rule pattern='(?:,-?\d+)?(?::[^{}"\n:?>=][^{}"\n]*)?\}'><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="hole2">
      <rule pattern="\}\}?"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- Comments nest, and a string inside one hides a closer. -->
    <state name="comment">
      <rule pattern='[^(*"]+'><token type="CommentMultiline"/></rule>
      <rule pattern="\(\*\)"><token type="CommentMultiline"/></rule>
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"|.'><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
