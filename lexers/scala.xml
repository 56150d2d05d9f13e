<!-- Scala, after the Scala 2.13 language specification and the Scala 3 syntax summary. -->
<lexer>
  <config>
    <name>Scala</name>
    <alias>scala</alias>
    <filename>*.scala</filename>
    <mime_type>text/x-scala</mime_type>
    <linguist>Scala</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <!-- A script may open with a few lines of shell, closed by !#. -->
      <rule pattern="\A#!(?:.*\n){1,8}?!#"><token type="CommentHashbang"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule><include state="xml"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="names"/></rule>
      <rule><include state="operators"/></rule>
    </state>
    <state name="comments">
      <!-- A directive for the build tool. -->
      <rule pattern="//>[ \t]*using\b.*"><token type="CommentPreproc"/></rule>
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
      <rule pattern='"""'><token type="LiteralString"/><push state="multiline"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <!-- A keyword that touches a quote is no interpolator. -->
      <rule pattern='(?:case|else|return|then|yield)(?=")'><token type="Keyword"/></rule>
      <rule pattern='([\p{L}_$][\w$]*)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="interpolated-multiline"/></rule>
      <rule pattern='(raw)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="interpolated-raw"/></rule>
      <rule pattern='([\p{L}_$][\w$]*)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="interpolated"/></rule>
      <rule pattern="'(?:[^\\\n]|\\(?:u+[0-9a-fA-F]{4}|[0-7]{1,3}|.))'"><token type="LiteralStringChar"/></rule>
      <rule pattern="'[\p{L}_$][\w$]*"><token type="LiteralStringSymbol"/></rule>
      <!-- Quoted code, as in '{ x } and '[T]. -->
      <rule pattern="'"><token type="Operator"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u+[0-9a-fA-F]{4}|[0-7]{1,3}|[^\n$])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralString"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="multiline">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"]+|"'><token type="LiteralString"/></rule>
    </state>
    <state name="splice">
      <rule pattern="\$\$"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(\$)([\p{L}_]\w*)"><bygroups><token type="LiteralStringInterpol"/><token type="Name"/></bygroups></rule>
    </state>
    <state name="interpolated">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='\$"'><token type="LiteralStringEscape"/></rule>
      <rule><include state="splice"/></rule>
      <rule><include state="escape"/></rule>
      <rule pattern='[^"\\$\n]+|\$'><token type="LiteralString"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="interpolated-raw">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='\$"'><token type="LiteralStringEscape"/></rule>
      <rule><include state="splice"/></rule>
      <rule pattern='[^"\\$\n]+|\\["\\]?|\$'><token type="LiteralString"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="interpolated-multiline">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="splice"/></rule>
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
      <rule pattern="0[xX][0-9a-fA-F_]+[lL]?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+[lL]?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*)?[fFdD]?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*[fFdD]?|[fFdD])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*[lL]?"><token type="LiteralNumberInteger"/></rule>
    </state>
    <!-- An XML literal starts after a blank, an opening bracket or another element, with a name directly after the angle. -->
    <state name="xml">
      <rule pattern='(?&lt;![^\s({>])&lt;[\p{L}_][-\w:.]*(?=\s*/?>|\s+[-\w:.]+\s*=\s*["&apos;{])'><token type="NameTag"/><push state="xml-tag"/></rule>
      <rule pattern="(?&lt;![^\s({])&lt;!--(?=.*-->|\s*$)"><token type="CommentMultiline"/><push state="xml-comment"/></rule>
      <rule pattern="(?&lt;![^\s({])&lt;!\[CDATA\["><token type="CommentPreproc"/><push state="xml-cdata"/></rule>
      <rule pattern="(?&lt;![^\s({])&lt;\?[\p{L}_].*?\?>"><token type="CommentPreproc"/></rule>
    </state>
    <state name="xml-tag">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="/>"><token type="NameTag"/><pop depth="1"/></rule>
      <rule pattern=">"><token type="NameTag"/><push state="#pop" state="xml-content"/></rule>
      <rule pattern="[-\w:.]+"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern='"[^"&lt;]*"|&apos;[^&apos;&lt;]*&apos;'><token type="LiteralString"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="xml-content">
      <rule pattern="&lt;/[-\w:.]*\s*>?"><token type="NameTag"/><pop depth="1"/></rule>
      <rule pattern="&lt;[\p{L}_][-\w:.]*"><token type="NameTag"/><push state="xml-tag"/></rule>
      <rule pattern="&lt;!--"><token type="CommentMultiline"/><push state="xml-comment"/></rule>
      <rule pattern="&lt;!\[CDATA\["><token type="CommentPreproc"/><push state="xml-cdata"/></rule>
      <rule pattern="&amp;#?\w+;"><token type="NameEntity"/></rule>
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="[^&lt;&amp;{}]+|[&lt;&amp;}]"><token type="Text"/></rule>
    </state>
    <state name="xml-comment">
      <rule pattern="-->"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^-]+|-"><token type="CommentMultiline"/></rule>
    </state>
    <state name="xml-cdata">
      <rule pattern="\]\]>"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="[^\]]+|\]"><token type="Text"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(package)([ \t]+)(object)([ \t]+)((?:[\p{L}_$][\w$]*|`[^`\n]+`))"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(package)([ \t]+)((?:[\p{L}_$][\w$]*|`[^`\n]+`)(?:\.(?:[\p{L}_$][\w$]*|`[^`\n]+`))*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(import|export)([ \t]+)((?:(?:[\p{L}_$][\w$]*|`[^`\n]+`)\.)+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?&lt;=\.)type(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(class|trait|object|enum|type)([ \t]+)([\p{L}_$][\w$]*_(?:[-!#%&amp;*+:&lt;=>?@\\^|~\p{Sm}\p{So}]|/(?![/*]))+(?=[ \t\[(])|(?:[\p{L}_$][\w$]*|`[^`\n]+`)|(?!=[ >]|[&lt;>]:)(?:[-!#%&amp;*+:&lt;=>?@\\^|~\p{Sm}\p{So}]|/(?![/*]))+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(def)([ \t]+)(this)(?![\w$])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <!-- An operator may end a name after an underscore: unary_! and size_=. -->
      <rule pattern="(def)([ \t]+)([\p{L}_$][\w$]*_(?:[-!#%&amp;*+:&lt;=>?@\\^|~\p{Sm}\p{So}]|/(?![/*]))+|(?:[\p{L}_$][\w$]*|`[^`\n]+`)|(?:[-!#%&amp;*+:&lt;=>?@\\^|~\p{Sm}\p{So}]|/(?![/*]))+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(va[lr])([ \t]+)((?:[\p{L}_$][\w$]*|`[^`\n]+`))(?![\w$(.])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <!-- Directly after a name, @ binds a pattern. -->
      <rule pattern="(?&lt;![\w$])@[\p{L}_$][\w$]*(?:\.[\p{L}_$][\w$]*)*"><token type="NameDecorator"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?:case|catch|do|else|finally|for|forSome|if|macro|match|new|return|super|then|this|throw|try|while|with|yield)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(?:abstract|class|def|enum|extends|final|given|implicit|lazy|object|override|private|protected|sealed|trait|type|val|var)(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:export|import|package)(?![\w$])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:true|false|null)(?![\w$])"><token type="KeywordConstant"/></rule>
      <!-- Soft keywords of Scala 3, which are names unless what follows fits. -->
      <rule pattern="(?&lt;!\.)(?:erased|infix|inline|opaque|open|transparent)(?=[ \t]+(?:abstract|case|class|def|final|given|if|implicit|inline|lazy|object|override|private|protected|sealed|trait|type|val|var)\b)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?&lt;!\.)(?:inline(?= \w+(?::| match\b))|extension(?=[ \t]*[(\[]\w+[ \t]*[:\],&lt;]))"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?&lt;=\()using(?=\s+[\w$(`])"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;!\.)(?:derives(?= +[\p{L}_])|as(?= +[\p{L}_`]))"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=^[ \t]*)(end)([ \t]+)(?=(?:[\p{L}_$][\w$]*|`[^`\n]+`)[ \t]*(?:\n|\z|//))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="(?:Any|AnyRef|AnyVal|Boolean|Byte|Char|Double|Float|Int|Long|Nothing|Null|Short|String|Unit)(?![\w$])"><token type="KeywordType"/></rule>
    </state>
    <state name="names">
      <rule pattern="_(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="\p{Lu}[\w$]*"><token type="NameClass"/></rule>
      <rule pattern="[\p{L}_$][\w$]*_(?!:)(?:[-!#%&amp;*+:&lt;=>?@\\^|~\p{Sm}\p{So}]|/(?![/*]))+"><token type="Name"/></rule>
      <rule pattern="(?:[\p{L}_$][\w$]*|`[^`\n]+`)(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?:[\p{L}_$][\w$]*|`[^`\n]+`)"><token type="Name"/></rule>
      <rule pattern="[\p{Nl}\p{Mc}][\w$]*"><token type="Name"/></rule>
    </state>
    <state name="operators">
      <rule pattern=":(?=[\s\w(])"><token type="Punctuation"/></rule>
      <rule pattern="(?:[-!#%&amp;*+:&lt;=>?@\\^|~\p{Sm}\p{So}]|/(?![/*]))+"><token type="Operator"/></rule>
      <rule pattern="[()\[\],;]+|[{}.]"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
