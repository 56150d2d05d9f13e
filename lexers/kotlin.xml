<!-- Kotlin, after the Kotlin language specification, with the multi-dollar strings of Kotlin 2.2. -->
<lexer>
  <config>
    <name>Kotlin</name>
    <alias>kotlin</alias>
    <filename>*.kt</filename>
    <filename>*.kts</filename>
    <mime_type>text/x-kotlin</mime_type>
    <linguist>Kotlin</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="types"/></rule>
      <rule><include state="names"/></rule>
      <rule><include state="operators"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*\*(?![*/])"><token type="CommentMultiline"/><push state="doc-comment"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[^*/]+|\*+|/"><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc-comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(?&lt;=[\s{*])@[a-zA-Z]+"><token type="CommentSpecial"/></rule>
      <rule pattern="[^*/@]+|\*+|[/@]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="strings">
      <rule pattern='"""'><token type="LiteralString"/><push state="raw"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <!-- Leading dollars say how many it takes to interpolate. -->
      <rule pattern='\$(?=")'><token type="LiteralStringAffix"/></rule>
      <rule pattern='(\$\$)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="raw-2"/></rule>
      <rule pattern='(\$\$)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="string-2"/></rule>
      <rule pattern='(\${3,})(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="raw-3"/></rule>
      <rule pattern='(\${3,})(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="string-3"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'?"><token type="LiteralStringChar"/></rule>
    </state>
    <state name="string">
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(\$)([\p{L}_]\w*|`[^`\n&quot;]+`)"><bygroups><token type="LiteralStringInterpol"/><token type="Name"/></bygroups></rule>
      <rule><include state="string-text"/></rule>
    </state>
    <state name="string-2">
      <rule pattern="\$\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(\$\$)([\p{L}_]\w*|`[^`\n&quot;]+`)"><bygroups><token type="LiteralStringInterpol"/><token type="Name"/></bygroups></rule>
      <rule><include state="string-text"/></rule>
    </state>
    <state name="string-3">
      <rule pattern="\$\$\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(\$\$\$)([\p{L}_]\w*|`[^`\n&quot;]+`)"><bygroups><token type="LiteralStringInterpol"/><token type="Name"/></bygroups></rule>
      <rule><include state="string-text"/></rule>
    </state>
    <state name="string-text">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\$\n]+|\$'><token type="LiteralString"/></rule>
      <rule pattern="\\(?:u[0-9a-fA-F]{4}|[^\n])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="raw">
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(\$)([\p{L}_]\w*|`[^`\n&quot;]+`)"><bygroups><token type="LiteralStringInterpol"/><token type="Name"/></bygroups></rule>
      <rule><include state="raw-text"/></rule>
    </state>
    <state name="raw-2">
      <rule pattern="\$\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(\$\$)([\p{L}_]\w*|`[^`\n&quot;]+`)"><bygroups><token type="LiteralStringInterpol"/><token type="Name"/></bygroups></rule>
      <rule><include state="raw-text"/></rule>
    </state>
    <state name="raw-3">
      <rule pattern="\$\$\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(\$\$\$)([\p{L}_]\w*|`[^`\n&quot;]+`)"><bygroups><token type="LiteralStringInterpol"/><token type="Name"/></bygroups></rule>
      <rule><include state="raw-text"/></rule>
    </state>
    <!-- A backslash is plain here, and quotes before the last three are content. -->
    <state name="raw-text">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"$]+|["$]'><token type="LiteralString"/></rule>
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
    <state name="numbers">
      <rule pattern="0[xX][0-9a-fA-F_]+[uU]?L?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+[uU]?L?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*)?[fF]?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*[fF]?|[fF])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*[uU]?L?"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(package|import)([ \t]+)((?:[\p{L}_]\w*|`[^`\n]+`)(?:\.(?:[\p{L}_]\w*|`[^`\n]+`))*(?:\.\*)?)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?&lt;=:)class\b"><token type="Keyword"/></rule>
      <rule pattern="(class|interface|object|typealias)([ \t]+)((?:[\p{L}_]\w*|`[^`\n]+`))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="fun(?=\s+interface\b)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="fun\b"><token type="KeywordDeclaration"/><push state="function"/></rule>
      <rule pattern="(va[lr])([ \t]+)((?:[\p{L}_]\w*|`[^`\n]+`))(?![\w.&lt;?])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(return|break|continue|this|super)(@(?:[\p{L}_]\w*|`[^`\n]+`))"><bygroups><token type="Keyword"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="@(?:(?:file|field|property|get|set|receiver|param|setparam|delegate|all):)?(?:(?:[\p{L}_]\w*|`[^`\n]+`)(?:\.(?:[\p{L}_]\w*|`[^`\n]+`))*|(?=\[))"><token type="NameDecorator"/></rule>
    </state>
    <!-- After fun: type parameters and a receiver may come before the name. -->
    <state name="function">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:[\p{L}_]\w*|`[^`\n]+`)(?=[ \t]*\()"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule pattern="(?:reified|in|out)\b"><token type="Keyword"/></rule>
      <rule><include state="types"/></rule>
      <rule pattern="(?:[\p{L}_]\w*|`[^`\n]+`)"><token type="Name"/></rule>
      <rule pattern="[&lt;>?*]"><token type="Operator"/></rule>
      <rule pattern="[.,:]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?:break|catch|continue|do|else|finally|for|if|return|super|this|throw|try|typeof|when|while)\b"><token type="Keyword"/></rule>
      <rule pattern="as\?|!?(?:in|is)\b|as\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:class|interface|object|typealias|val|var)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="package\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?&lt;!\.)it\b"><token type="NameBuiltinPseudo"/></rule>
      <!-- Soft keywords and modifiers are names unless what follows fits, and after a dot. -->
      <rule pattern="(?&lt;![.:])[a-z]+(?=[ \t]+(?:in|is|as|to|else|and|or|until)\b)"><token type="Name"/></rule>
      <rule pattern="(?&lt;!\.)(?:abstract|actual|annotation|companion|const|crossinline|expect|external|final|infix|inline|inner|internal|lateinit|noinline|open|operator|override|private|protected|public|reified|sealed|suspend|tailrec|vararg)(?=[ \t]+[\p{L}_@`])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?&lt;!\.)(?:(?:data|enum|value)(?=\s+(?:class|object|inner|private|internal|public)\b)|suspend(?= [({])|constructor(?=\s*\()|init(?=\s*\{)|context(?=\(\w+[ \t]*:[^:]))"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?&lt;!\.)(?:by|out|where)(?=[ \t]+[\p{L}_`(:])"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;!\.)(?:get(?=\(\)[ \t]*[={:])|set(?=\(\w+(?::[^()\n]+)?\)[ \t]*[={]))"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=\b(?:private|protected|internal) )set\b"><token type="Keyword"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        Any|Array|Boolean|Byte|Char|Double|Float|Int|Long|Nothing|Number|Short|String|Unit|U(?:Byte|Short|Int|Long)
        |(?:Boolean|Char|Double|Float|U?Byte|U?Short|U?Int|U?Long)Array)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:CharSequence|Comparable|Enum|Pair|Triple|Sequence|Throwable|(?:Mutable)?(?:Collection|Iterable|Iterator|List|Map|Set))\b"><token type="NameBuiltin"/></rule>
    </state>
    <state name="names">
      <rule pattern="(?:[\p{L}_]\w*|`[^`\n]+`)@"><token type="NameLabel"/></rule>
      <rule pattern="(?:[\p{L}_]\w*|`[^`\n]+`)(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?:[\p{L}_]\w*|`[^`\n]+`)"><token type="Name"/></rule>
      <!-- The JVM allows a dollar in a name. -->
      <rule pattern="[$\p{Nl}\p{Mc}]\w*"><token type="Name"/></rule>
    </state>
    <state name="operators">
      <rule pattern="\.\.&lt;?|\?[.:]|::|[-+*%&amp;|^=&lt;>?]+|!=*|/=?"><token type="Operator"/></rule>
      <rule pattern="[()\[\],;]+|[{}.:]"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
