<!-- Dhall, as in the grammar of the language standard. -->
<lexer>
  <config>
    <name>Dhall</name>
    <alias>dhall</alias>
    <filename>*.dhall</filename>
    <linguist>Dhall</linguist>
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
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="\{-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="''"><token type="LiteralStringHeredoc"/><push state="lines"/></rule>
      <rule pattern='https?://[^\s(),\[\]{}&lt;>"]+|env:(?:\w+|"(?:[^"\\\n]|\\.)*")|(?:\.\.?|~)(?:/(?:[^\s"#(),/&lt;>?\[\\\]{}]+|"[^"\n]*"))+'><token type="LiteralStringOther"/></rule>
      <rule pattern="sha256:[\da-fA-F]{64}"><token type="LiteralStringOther"/></rule>
      <rule pattern="//\\\\|/\\|//"><token type="Operator"/></rule>
      <rule pattern='(?:/(?:[^\s"#(),/&lt;>?\[\\\]{}]+|"[^"\n]*"))+'><token type="LiteralStringOther"/></rule>
      <rule pattern='0x"[\da-fA-F]*"'><token type="LiteralStringOther"/></rule>
      <rule pattern="\d{4}-\d\d-\d\d(?:[Tt]\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[-+]\d\d:\d\d)?)?|\d\d:\d\d:\d\d(?:\.\d+)?[Zz]?|[-+]\d\d:\d\d"><token type="LiteralDate"/></rule>
      <rule pattern="[-+]?0x[\da-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?0b[01]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[-+]?\d+(?:\.\d+(?:[eE][-+]?\d+)?|[eE][-+]?\d+)|(?:-?Infinity|NaN)(?![\w/-])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[-+]?\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(let)(\s+)([A-Za-z_][\w/-]*|`[^`\n]*`)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(?:assert|as|else|forall|if|in|let|merge|missing|showConstructor|then|toMap|using|with)(?![\w/-])|[λ∀]|\\"><token type="Keyword"/></rule>
      <rule pattern="(?:False|True)(?![\w/-])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x)(?:(?:None|Some)|Natural/(?:build|even|fold|isZero|odd|show|subtract|
        toInteger)|Integer/(?:clamp|negate|show|toDouble)|List/(?:build|fold|head|indexed|last|length|
        reverse)|Text/replace|(?:Date|Double|Text|TimeZone|Time)/show)(?![\w/-])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:Bool|Bytes|Date|Double|Integer|Kind|List|Location|Natural|Optional|Sort|Text|TimeZone|Time|Type)(?![\w/-])"><token type="KeywordType"/></rule>
      <rule pattern="[A-Z][\w/-]*"><token type="NameClass"/></rule>
      <rule pattern="[A-Za-z_][\w/-]*|`[^`\n]*`"><token type="Name"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="->|===?|!=|&amp;&amp;|\|\||\+\+|::|[→∧⩓⫽≡+*#?=:@]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]&lt;>,.|]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\$\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\(?:u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="[$\\]"><token type="LiteralStringDouble"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <!-- A multi-line string, where quotes do the escaping. -->
    <state name="lines">
      <rule pattern="[^'$]+"><token type="LiteralStringHeredoc"/></rule>
      <rule pattern="'''|''\$\{"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="''"><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern="['$]"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- Inside {- ... -}, which nests. -->
    <state name="comment">
      <rule pattern="[^{\-]+"><token type="CommentMultiline"/></rule>
      <rule pattern="-\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\{-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[{\-]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
