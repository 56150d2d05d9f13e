<!-- Java, after The Java Language Specification, Java SE 25. -->
<lexer>
  <config>
    <name>Java</name>
    <alias>java</alias>
    <filename>*.java</filename>
    <mime_type>text/x-java</mime_type>
    <linguist>Java</linguist>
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
      <!-- The string templates previewed in Java 21 and 22 follow their processor's dot. -->
      <rule pattern='(?&lt;=\.)"""'><token type="LiteralString"/><push state="block-template"/></rule>
      <rule pattern='(?&lt;=\.)"'><token type="LiteralString"/><push state="template"/></rule>
      <rule pattern='"""'><token type="LiteralString"/><push state="text-block"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'?"><token type="LiteralStringChar"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralString"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="text-block">
      <rule pattern='"""'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|"'><token type="LiteralString"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="template">
      <rule pattern="\\\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule><include state="string"/></rule>
    </state>
    <state name="block-template">
      <rule pattern="\\\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule><include state="text-block"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="nested-code"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="nested-code"/></rule>
    </state>
    <state name="nested-code">
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="[()\[\],;]+"><token type="Punctuation"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u+[0-9a-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|.)?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="numbers">
      <rule pattern="0[xX][0-9a-fA-F_]*\.?[0-9a-fA-F_]*[pP][-+]?[0-9][0-9_]*[fFdD]?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9a-fA-F_]+[lL]?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+[lL]?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)(?:[eE][-+]?[0-9][0-9_]*)?[fFdD]?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*[fFdD]?|[fFdD])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[0-7_]+[lL]?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9][0-9_]*[lL]?"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(import)(\s+)(static|module)(\s+)([\p{L}_$][\w$]*(?:\.[\p{L}_$][\w$]*)*(?:\.\*)?)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(import|package)(\s+)([\p{L}_$][\w$]*(?:\.[\p{L}_$][\w$]*)*(?:\.\*)?)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?&lt;=\.)class(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(class|interface|enum|@interface)(\s+)([\p{L}_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(record)(\s+)([\p{L}_$][\w$]*)(?=\s*[(&lt;])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(open)(\s+)(?=module\s)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="(module)(\s+)([\p{L}_$][\w$.]*)(\s*)(\{)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameNamespace"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="module"/></rule>
      <rule pattern="(new)(\s+)((?:[a-z][\w$]*\.)*)(\p{Lu}[\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameNamespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(break|continue)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="@[\p{L}_$][\w$]*(?:\.[\p{L}_$][\w$]*)*"><token type="NameDecorator"/></rule>
    </state>
    <!-- The directives of module-info.java are keywords nowhere else. -->
    <state name="module">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="(?:requires|transitive|static|exports|opens|to|uses|provides|with)(?=\s)"><token type="Keyword"/></rule>
      <rule pattern="[\p{L}_$][\w$.]*"><token type="NameNamespace"/></rule>
      <rule pattern="[,;]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?x)(?:
        assert|break|case|catch|continue|default|do|else|finally|for|if|instanceof|new|return|super|switch|this|throw
        |try|while)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        abstract|class|enum|extends|final|implements|interface|native|private|protected|public|static|strictfp
        |synchronized|throws|transient|volatile)(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:import|package)(?![\w$])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:const|goto)(?![\w$])"><token type="KeywordReserved"/></rule>
      <rule pattern="(?:boolean|byte|char|double|float|int|long|short|void)(?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false|null)(?![\w$])"><token type="KeywordConstant"/></rule>
      <!-- Contextual keywords, which are names unless what follows fits. -->
      <rule pattern="(?:var|sealed|permits|record|when|yield)(?=\s+instanceof\b)"><token type="Name"/></rule>
      <rule pattern="non-sealed\b|(?:var|sealed|permits)(?=\s+[\p{L}_$@])"><token type="KeywordDeclaration"/></rule>
      <rule pattern='yield(?=["&apos;]|[ \t]+(?:[\w$"&apos;(~]|[-+!][^=;]))'><token type="Keyword"/></rule>
      <rule pattern='(?&lt;=[\w$)]\s+)(?&lt;!\breturn\s+)when(?=\s+(?:[\w$"&apos;(]|![^=]))'><token type="Keyword"/></rule>
    </state>
    <state name="names">
      <rule pattern="([\p{L}_$][\w$]*)(:)(?=\s*(?:for|while|do)\b)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[\p{L}_$][\w$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_$][\w$]*(?= \()"><token type="NameFunction"/></rule>
      <rule pattern="(?&lt;=\.)[\p{L}_$][\w$]*"><token type="NameAttribute"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="Name"/></rule>
      <rule pattern="(?:\\u+[0-9a-fA-F]{4}|[\p{Sc}\p{Nl}\p{Mc}\p{Pc}])[\w$]*"><token type="Name"/></rule>
    </state>
    <state name="operators">
      <rule pattern="[(){}\[\],;]+|\.\.\.|[.@]"><token type="Punctuation"/></rule>
      <rule pattern="[-+*%&amp;|^~!=&lt;>?:]+|/=?"><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
