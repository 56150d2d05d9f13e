<!-- Groovy, after the syntax, operators and semantics chapters of the Apache Groovy 4 documentation. -->
<lexer>
  <config>
    <name>Groovy</name>
    <alias>groovy</alias>
    <filename>*.groovy</filename>
    <filename>*.gradle</filename>
    <mime_type>text/x-groovy</mime_type>
    <linguist>Groovy</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+|\\\n"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="[?*]?\.[@&amp;]?(?=[\p{L}_]|\$[\w$])"><token type="Operator"/><push state="member"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="names"/></rule>
      <rule><include state="operators"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*\*(?![*/])"><token type="CommentMultiline"/><push state="doc-comment"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc-comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;=[\s{*])@[a-zA-Z]+"><token type="CommentSpecial"/></rule>
      <rule pattern="[^*@]+|\*+|@"><token type="CommentMultiline"/></rule>
    </state>
    <state name="strings">
      <rule pattern="'''"><token type="LiteralStringSingle"/><push state="triple-single"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="triple-double"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="\$/"><token type="LiteralStringRegex"/><push state="dollar-slashy"/></rule>
      <!-- A slash opens a string where an operand is due, and divides anywhere else. -->
      <rule pattern="(?&lt;=(?:[=~(,:;\[{?&amp;|!*%]|&lt;&lt;|[^-]-|->|[^+]\+|\b(?:assert|case|else|in|return))[ \t]*)/"><token type="LiteralStringRegex"/><push state="slashy"/></rule>
      <rule pattern="(?&lt;=^[ \t]*)/(?![\s=])"><token type="LiteralStringRegex"/><push state="slashy"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u+[0-9a-fA-F]{4}|[0-7]{1,3}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <!-- Without braces a placeholder is a dotted name. -->
    <state name="placeholder">
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\$[\p{L}_]\w*(?:\.[\p{L}_]\w*)*"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="triple-single">
      <rule pattern="'{3,5}"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\]+|'"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="placeholder"/></rule>
      <rule pattern='[^"\\$\n]+|\$'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="triple-double">
      <rule pattern='"{3,5}'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="placeholder"/></rule>
      <rule pattern='[^"\\$]+|["$]'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <!-- May span lines. A backslash escapes only a slash. -->
    <state name="slashy">
      <rule pattern="/"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="\\/"><token type="LiteralStringEscape"/></rule>
      <rule><include state="placeholder"/></rule>
      <rule pattern="[^/\\$]+|[\\$]"><token type="LiteralStringRegex"/></rule>
    </state>
    <!-- Here the dollar is the escape character. -->
    <state name="dollar-slashy">
      <rule pattern="/\$"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="\$[$/]"><token type="LiteralStringEscape"/></rule>
      <rule><include state="placeholder"/></rule>
      <rule pattern="[^/$]+|[/$]"><token type="LiteralStringRegex"/></rule>
    </state>
    <!-- Inside ${...}; braces are counted so that only the matching one ends it. -->
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <!-- A digit must follow the point, so 1..5 is a range and 3.times a call. G makes a BigInteger or BigDecimal. -->
    <state name="numbers">
      <rule pattern="0[xX][0-9a-fA-F_]+(?:\.[0-9a-fA-F_]*)?[pP][-+]?[0-9]+[dDfFgG]?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9a-fA-F_]+[gGiIlL]?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+[gGiIlL]?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*)?[dDfFgG]?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*[dDfFgG]?|[dDfF])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[0-7_]+[gGiIlL]?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9][0-9_]*[gGiIlL]?"><token type="LiteralNumberInteger"/></rule>
    </state>
    <!-- After a dot a keyword is a name like any other. -->
    <state name="member">
      <rule pattern="(?:class|super|this)(?![\w$])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="[\p{L}_$][\w$]*(?=\()"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="NameAttribute"/><pop depth="1"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(import)([ \t]+)(static)([ \t]+)([\p{L}_$][\w$.]*\*?)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(import|package)([ \t]+)([\p{L}_$][\w$.]*\*?)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(class|enum|@?interface)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(record|trait)([ \t]+)(\p{Lu}[\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(new)([ \t]+)((?:[a-z][\w$]*\.)*)(\p{Lu}[\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameNamespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="@[\p{L}_$][\w$]*(?:\.[\p{L}_$][\w$]*)*"><token type="NameDecorator"/></rule>
      <!-- A key of a map or a named argument, which may be spelled like a keyword. -->
      <rule pattern="(?&lt;=[\[(,] ?)[\p{L}_$][\w$]*(?=:[^:])"><token type="NameLabel"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?:as|assert|break|case|catch|continue|default|do|else|finally|for|if|new|return|super|switch|this|throw|try|while)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="!?(?:in|instanceof)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        abstract|class|def|enum|extends|final|implements|interface|native|non-sealed|private|protected|public|static
        |strictfp|synchronized|throws|transient|volatile)(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:import|package)(?![\w$])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:const|goto|threadsafe)(?![\w$])"><token type="KeywordReserved"/></rule>
      <rule pattern="(?:boolean|byte|char|double|float|int|long|short|void)(?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false|null)(?![\w$])"><token type="KeywordConstant"/></rule>
      <!-- Contextual keywords, which are names unless what follows fits. -->
      <rule pattern="(?:permits|sealed|var)(?=[ \t]+(?!(?:as|in|instanceof)\b)[\p{L}_$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern='yield(?=[ \t]+[\w$"&apos;(\[])'><token type="Keyword"/></rule>
    </state>
    <state name="names">
      <rule pattern="it(?![\w$])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:print|printf|println|sprintf)(?![\w$])"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_$][\w$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="Name"/></rule>
      <rule pattern="(?:\\u+[0-9a-fA-F]{4}|[\p{Sc}\p{Nl}\p{Mc}])[\w$]*"><token type="Name"/></rule>
    </state>
    <state name="operators">
      <rule pattern="\.\.\.?|[?*]?\.[@&amp;]?|[-+*%&amp;|^~!=&lt;>?:]+|/=?"><token type="Operator"/></rule>
      <rule pattern="[()\[\],;]+|[{}]"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
