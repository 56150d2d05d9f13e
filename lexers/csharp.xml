<!-- C#, after ECMA-334 and the feature specifications up to C# 14. -->
<lexer>
  <config>
    <name>C#</name>
    <alias>csharp</alias>
    <alias>c#</alias>
    <alias>cs</alias>
    <filename>*.cs</filename>
    <mime_type>text/x-csharp</mime_type>
    <linguist>C#</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="directives"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="contextual"/></rule>
      <rule><include state="names"/></rule>
      <rule><include state="operators"/></rule>
    </state>
    <state name="comments">
      <rule pattern="///(?!/)"><token type="CommentSingle"/><push state="doc-comment"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc-comment">
      <rule pattern="&lt;/?[a-zA-Z][^&lt;>\n]*>"><token type="CommentSpecial"/></rule>
      <rule pattern="[^&lt;\n]+|&lt;"><token type="CommentSingle"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="directives">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="(#[ \t]*(?:if|elif|else|endif|define|undef|nullable|pragma[ \t]+warning)\b[^/\n]*)(//.*)"><bygroups><token type="CommentPreproc"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="#.*"><token type="CommentPreproc"/></rule>
      <!-- A value that NuGet fills in, as in Startup.cs.pp. -->
      <rule pattern="\$\w+\$"><token type="CommentPreproc"/></rule>
    </state>
    <state name="strings">
      <!-- A raw string ends with as many quotes as opened it; the dollars say how many braces open a hole. -->
      <rule pattern='("{4,})[\s\S]*?(?:\1|\z)'><token type="LiteralString"/></rule>
      <rule pattern='(\$)("{4,})([\s\S]*?)(\2|\z)'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/><usingself state="raw-text-1"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='(\$\$)("{4,})([\s\S]*?)(\2|\z)'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/><usingself state="raw-text-2"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='(\${3})("{4,})([\s\S]*?)(\2|\z)'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/><usingself state="raw-text-3"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='(\${4})("{4,})([\s\S]*?)(\2|\z)'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/><usingself state="raw-text-4"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='(\${5,})("{4,})([\s\S]*?)(\2|\z)'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/><usingself state="raw-text-5"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='"""'><token type="LiteralString"/><push state="raw"/></rule>
      <rule pattern='(\$)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="raw-1"/></rule>
      <rule pattern='(\$\$)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="raw-2"/></rule>
      <rule pattern='(\${3})(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="raw-3"/></rule>
      <rule pattern='(\${4})(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="raw-4"/></rule>
      <rule pattern='(\${5,})(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="raw-5"/></rule>
      <rule pattern='(\$@|@\$)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="verbatim-interpolated"/></rule>
      <rule pattern='(\$)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="interpolated"/></rule>
      <rule pattern='(@)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="verbatim"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern='(?&lt;=")[uU]8\b'><token type="LiteralStringAffix"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'?"><token type="LiteralStringChar"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|x[0-9a-fA-F]{1,4}|[^\n])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralString"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="verbatim">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"]+'><token type="LiteralString"/></rule>
    </state>
    <state name="interpolated">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="hole"/></rule>
      <rule pattern='[^"\\{}\n]+|\}'><token type="LiteralString"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="verbatim-interpolated">
      <rule pattern='""|\{\{|\}\}'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="hole"/></rule>
      <rule pattern='[^"{}]+|\}'><token type="LiteralString"/></rule>
    </state>
    <state name="raw">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"]+|""?'><token type="LiteralString"/></rule>
    </state>
    <state name="raw-1">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="raw-text-1"/></rule>
    </state>
    <state name="raw-2">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="raw-text-2"/></rule>
    </state>
    <state name="raw-3">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="raw-text-3"/></rule>
    </state>
    <state name="raw-4">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="raw-text-4"/></rule>
    </state>
    <state name="raw-5">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="raw-text-5"/></rule>
    </state>
    <!-- Of a longer run of braces, the last ones open the hole. -->
    <state name="raw-text-1">
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="hole-1"/></rule>
      <rule pattern='[^"{]+|"'><token type="LiteralString"/></rule>
    </state>
    <state name="raw-text-2">
      <rule pattern="\{\{(?!\{)"><token type="LiteralStringInterpol"/><push state="hole-2"/></rule>
      <rule pattern='[^"{]+|["{]'><token type="LiteralString"/></rule>
    </state>
    <state name="raw-text-3">
      <rule pattern="\{{3}(?!\{)"><token type="LiteralStringInterpol"/><push state="hole-3"/></rule>
      <rule pattern='[^"{]+|["{]'><token type="LiteralString"/></rule>
    </state>
    <state name="raw-text-4">
      <rule pattern="\{{4}(?!\{)"><token type="LiteralStringInterpol"/><push state="hole-4"/></rule>
      <rule pattern='[^"{]+|["{]'><token type="LiteralString"/></rule>
    </state>
    <!-- Counting stops at five dollars. -->
    <state name="raw-text-5">
      <rule pattern="\{{5,}"><token type="LiteralStringInterpol"/><push state="hole-5"/></rule>
      <rule pattern='[^"{]+|["{]'><token type="LiteralString"/></rule>
    </state>
    <state name="hole">
      <!-- No expression holds a semicolon: the string was cut off. -->
      <rule pattern=";"><token type="Punctuation"/><pop depth="2"/></rule>
      <rule><include state="hole-1"/></rule>
    </state>
    <state name="hole-1">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="hole-body"/></rule>
    </state>
    <state name="hole-2">
      <rule pattern="\}\}?"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="hole-body"/></rule>
    </state>
    <state name="hole-3">
      <rule pattern="\}{1,3}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="hole-body"/></rule>
    </state>
    <state name="hole-4">
      <rule pattern="\}{1,4}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="hole-body"/></rule>
    </state>
    <state name="hole-5">
      <rule pattern="\}+"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="hole-body"/></rule>
    </state>
    <!-- Outside brackets a colon starts the format, which is text. -->
    <state name="hole-body">
      <rule pattern="::"><token type="Operator"/></rule>
      <rule pattern='(:)([^}"\n]*)'><bygroups><token type="LiteralStringInterpol"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="[(\[{]"><token type="Punctuation"/><push state="brackets"/></rule>
      <rule pattern="[)\],;]"><token type="Punctuation"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="brackets">
      <rule pattern="[(\[{]"><token type="Punctuation"/><push state="brackets"/></rule>
      <rule pattern="[)\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[,;]"><token type="Punctuation"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="numbers">
      <rule pattern="0[xX][0-9a-fA-F_]+[uUlL]{0,2}"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+[uUlL]{0,2}"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*)?[fFdDmM]?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*[fFdDmM]?|[fFdDmM])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*[uUlL]{0,2}"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(namespace)(\s+)(@?[\p{L}_]\w*(?:\.@?[\p{L}_]\w*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(using)([ \t]+)(static)([ \t]+)(@?[\p{L}_]\w*(?:\.@?[\p{L}_]\w*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(using)([ \t]+)(@?[\p{L}_]\w*(?:\.@?[\p{L}_]\w*)*)(?=[ \t]*[;=])"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <!-- As a constraint, class and struct are followed by no name. -->
      <rule pattern="(?:class|struct)(?=\s+where\b)|record(?=\s+(?:class|struct)\b)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(class|struct|interface|enum)(\s+)(@?[\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(record)([ \t]+)(\p{Lu}\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(record)([ \t]+)(?!(?:in|is|as|with|switch|and|or|when)\b)(@?[\p{L}_]\w*)(?=[(&lt;])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(new)([ \t]+)((?:\p{Lu}\w*\.)*)(\p{Lu}\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameNamespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(goto)([ \t]+)((?!case\b|default\b)@?[\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <!-- Attributes open a line or a parameter; elsewhere a bracket is an index or a collection. -->
      <rule pattern="(\[)(assembly|module|return|field|method|param|property|event|type|typevar)(:)([ \t]*)(@?[\p{L}_]\w*(?:\.@?[\p{L}_]\w*)*)"><bygroups><token type="Punctuation"/><token type="Keyword"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups><push state="attributes"/></rule>
      <rule pattern="(?&lt;=^[ \t]*)(\[)(\p{Lu}[\w.]*)(?=[ \t]*(?:[(,&lt;]|\][ \t]*(?:[\w\[/\n]|\z)))"><bygroups><token type="Punctuation"/><token type="NameAttribute"/></bygroups><push state="attributes"/></rule>
      <rule pattern="(?&lt;=[(,\]] ?)(\[)(\p{Lu}[\w.]*)(?=(?:\([^()\n]*\))?\] [\w\[])"><bygroups><token type="Punctuation"/><token type="NameAttribute"/></bygroups><push state="attributes"/></rule>
    </state>
    <state name="attributes">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="brackets"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="@?[\p{L}_]\w*(?:\.@?[\p{L}_]\w*)*"><token type="NameAttribute"/></rule>
      <rule pattern="[,&lt;>]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?x)(?:
        as|base|break|case|catch|checked|continue|default|do|else|finally|fixed|for|foreach|goto|if|in|is|lock|new|out
        |ref|return|sizeof|stackalloc|switch|this|throw|try|typeof|unchecked|using|while|__arglist|__makeref|__reftype
        |__refvalue)\b"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        abstract|class|const|delegate|enum|event|explicit|extern|implicit|interface|internal|operator|override|params
        |private|protected|public|readonly|sealed|static|struct|unsafe|virtual|volatile)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="namespace\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:bool|byte|char|decimal|double|float|int|long|nint|nuint|object|sbyte|short|string|uint|ulong|ushort|void)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
    </state>
    <!-- These words are keywords only where what follows fits, and never after a dot. -->
    <state name="contextual">
      <rule pattern="(?&lt;!\.)[a-z]+(?=[ \t]+(?:in|is|as|switch)\b)"><token type="Name"/></rule>
      <rule pattern="(?&lt;!\.)(?:var(?=\s+[\p{L}_@(])|dynamic(?=\??\s+[\p{L}_@]|[>\[]))"><token type="KeywordType"/></rule>
      <rule pattern="(?&lt;!\.)(?:async|file|partial|required|scoped)(?=\s+[\p{L}_@(])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?&lt;!\.)(?:set|init|add|remove)(?=\s*\{)"><token type="Keyword"/><push state="setter"/></rule>
      <rule pattern="(?&lt;=(?:[{;}\]]|^|\bprivate|\bprotected|\binternal)[ \t]*)(?:set|init|add|remove)(?=\s*=>)"><token type="Keyword"/><push state="setter"/></rule>
      <rule pattern="(?&lt;!\.)get(?=\s*(?:\{|=>))|(?&lt;=\bget => )field\b"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=(?:[{;}\]]|^|\bprivate|\bprotected|\binternal|\breadonly)[ \t]*)(?:get|set|init)(?=[ \t]*;)"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;!\.)(?:await(?=\s+[\w@(]|\()|yield(?=\s+(?:return|break)\b)|nameof(?=\s*\()|global(?=::|\s+using\b)|with(?=\s*\{)|alias(?= \w+;)|allows(?= ref\b)|async(?=\()|extension(?=[(&lt;]\p{Lu}))"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=(?:^|[{};])[ \t]*)extension(?=\([\w ,.?&lt;>\[\]]+\)\s*\{)"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;!\.)(?:and|or|not|when)(?=\s+(?:[\w@(&quot;'{\[]|[&lt;>]=?\s*[-\w'.]|[-!][\w(]))"><token type="Keyword"/></rule>
      <rule pattern='(?&lt;!\.)(?:from|where|select|group|into|orderby|join|let|on|equals|by)(?=\s+(?:[\w@("$]|[-!][\w(]))'><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=[\w)\]] )(?:ascending|descending)(?=\s*[,\n]|\s+\w)"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=[:,*] )(?:notnull|unmanaged|managed)\b"><token type="Keyword"/></rule>
    </state>
    <!-- The body of an accessor that is handed a value: a block, or an expression up to its semicolon. -->
    <state name="setter">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="#pop" state="setter-block"/></rule>
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\})"><pop depth="1"/></rule>
      <rule><include state="setter-code"/></rule>
    </state>
    <state name="setter-block">
      <rule pattern="\{"><token type="Punctuation"/><push state="setter-block"/></rule>
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="setter-code"/></rule>
    </state>
    <state name="setter-code">
      <rule pattern="(?&lt;!\.)(?:value|field)\b"><token type="Keyword"/></rule>
      <rule pattern="[()\],;]"><token type="Punctuation"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="names">
      <rule pattern="@?[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="@?[\p{L}_]\w*(?= \(|&lt;[\w ,.?\[\]]+>\()"><token type="NameFunction"/></rule>
      <rule pattern="@?[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="(?:@?\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8}|[\p{Nl}\p{Mc}\p{Cf}])\w*"><token type="Name"/></rule>
    </state>
    <state name="operators">
      <rule pattern="\.\.|[-+*%&amp;|^~!=&lt;>?]+|/=?|::"><token type="Operator"/></rule>
      <rule pattern="[(){}\],;]+|[\[.:]"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
