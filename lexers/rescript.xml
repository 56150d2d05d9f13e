<!-- ReScript 12, with JSX. -->
<lexer>
  <config>
    <name>ReScript</name>
    <alias>rescript</alias>
    <alias>res</alias>
    <filename>*.res</filename>
    <filename>*.resi</filename>
    <linguist>ReScript</linguist>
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
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*\*/"><token type="CommentMultiline"/></rule>
      <rule pattern="/\*\*"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern='\\"[^"\n]*"'><token type="Name"/></rule>
      <rule pattern="([a-z_][\w']*)?(`)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringBacktick"/></bygroups><push state="template"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\(?:\d{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|[\s\S]))'"><token type="LiteralStringChar"/></rule>
      <rule pattern="'[A-Za-z_][\w']*"><token type="NameVariable"/></rule>
      <rule pattern="0[xX][\da-fA-F_]+n?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7_]+n?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01_]+n?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d[\d_]*(?:\.[\d_]*(?:[eE][-+]?\d+)?|[eE][-+]?\d+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*[nL]?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:@@?|%%?)[a-zA-Z][\w.]*"><token type="NameDecorator"/></rule>
      <rule pattern="#(?:\w[\w']*|&quot;[^&quot;\n]*&quot;)"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="(?:include|open)(?:!|(?![\w']))"><token type="KeywordNamespace"/><push state="module"/></rule>
      <rule pattern="module(?![\w'])"><token type="KeywordDeclaration"/><push state="module"/></rule>
      <rule pattern="(?:and|external|let)(?![\w'])"><token type="KeywordDeclaration"/><push state="binding"/></rule>
      <rule pattern="type(?![\w'])"><token type="KeywordDeclaration"/><push state="type"/></rule>
      <rule pattern="(?:assert|async|as|await|catch|constraint|downto|else|exception|for|if|in|lazy|mutable|of|private|rec|switch|to|try|when|while|with)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?:asr|land|lor|lsl|lsr|lxor|mod)(?![\w'])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:false|true)(?![\w'])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:dict|list)(?=\{)"><token type="Keyword"/></rule>
      <rule pattern="(?:array|bigint|bool|char|dict|exn|float|int|list|option|promise|result|string|unit|unknown)(?![\w'])"><token type="KeywordType"/></rule>
      <rule pattern="(?:failwith|fst|ignore|raise|ref|snd|throw)(?![\w'])"><token type="NameBuiltin"/></rule>
      <rule pattern="(&lt;/)([A-Za-z][\w.-]*)(>)"><bygroups><token type="Punctuation"/><token type="NameTag"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="&lt;/?>"><token type="Punctuation"/></rule>
      <!-- Straight after a name or a closer, the bracket compares or opens type arguments. -->
      <rule pattern="(?&lt;![\w)\]])(&lt;)([A-Za-z][\w.-]*)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="tag"/></rule>
      <!-- Where an operand is due, a slash opens a regular expression. -->
      <rule pattern="(=>?|->)([ \t]*)(/(?![*/>\s])(?:[^/\\\n\[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[a-z]*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringRegex"/></bygroups></rule>
      <rule pattern="([(,\[])([ \t]*)(/(?![*/>\s])(?:[^/\\\n\[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[a-z]*)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="LiteralStringRegex"/></bygroups></rule>
      <!-- A member of a module may be spelt like a type or a builtin. -->
      <rule pattern="(\p{Lu}[\w']*)(\.)([\p{Ll}_][\w']*)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="[A-Z][\w']*(?=\.)"><token type="NameNamespace"/></rule>
      <rule pattern="[A-Z][\w']*"><token type="NameClass"/></rule>
      <rule pattern="~[a-z_][\w']*"><token type="NameVariable"/></rule>
      <rule pattern="\w[\w']*"><token type="Name"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="[()\[\];,']|\.(?!\.)"><token type="Punctuation"/></rule>
      <rule pattern="[-!$%&amp;*+.:=>?@^|~#\\][-!$&amp;*+.:=>?^|]*|&lt;[-=&lt;]?|/\.?"><token type="Operator"/></rule>
    </state>
    <state name="tag">
      <rule pattern="/?>"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[a-z_][\w'-]*(?==)"><token type="NameAttribute"/></rule>
      <rule pattern="(?=[;,])"><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="module">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:of|rec|type)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="[A-Z][\w']*(?:\.[A-Z][\w']*)*"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A name that is bound to an arrow is a function. -->
    <state name="binding">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="rec(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="[a-z_][\w']*(?=\s*[=:]\s*(?:async\b|(?:\(.*\)(?::[^=\n]+)?|[\w']+)\s*=>))"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:nonrec|of|rec)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="[a-z_][\w']*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:\d{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="template">
      <rule pattern="[^`\\$]+"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\(?:\d{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule pattern="[$\\]"><token type="LiteralStringBacktick"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- Inside /* ... */, which nests. -->
    <state name="comment">
      <rule pattern="[^/*]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[/*]"><token type="CommentMultiline"/></rule>
    </state>
    <!-- Inside /* ... */, which nests. -->
    <state name="doc">
      <rule pattern="[^/*]+"><token type="LiteralStringDoc"/></rule>
      <rule pattern="\*/"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="[/*]"><token type="LiteralStringDoc"/></rule>
    </state>
  </rules>
</lexer>
