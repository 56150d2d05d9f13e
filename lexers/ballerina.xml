<!-- Ballerina, after the Ballerina Language Specification 2024R1. -->
<lexer>
  <config>
    <name>Ballerina</name>
    <alias>ballerina</alias>
    <filename>*.bal</filename>
    <mime_type>text/x-ballerina</mime_type>
    <linguist>Ballerina</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="#.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="(xml)([ \t]*)(`)"><bygroups><token type="KeywordType"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups><push state="xml"/></rule>
      <rule pattern="(re)([ \t]*)(`)"><bygroups><token type="KeywordType"/><token type="TextWhitespace"/><token type="LiteralStringRegex"/></bygroups><push state="regex"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="template"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]*(?:\.[0-9A-Fa-f]+(?:[pP][-+]?[0-9]+)?|[pP][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]*\.[0-9]+(?:[eE][-+]?[0-9]+)?[fFdD]?|[0-9]+(?:[eE][-+]?[0-9]+[fFdD]?|[fFdD]\b)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="@[\p{L}_]\w*(?::[\p{L}_]\w*)?"><token type="NameDecorator"/></rule>
      <rule pattern="(import|package)([ \t]+)([\w./']+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(resource)([ \t]+)(function)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(function)([ \t]+)(?!returns\b)((?:'\w|[\p{L}_]|\\.)(?:\w|\\.)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(type|class|enum)([ \t]+)((?:'\w|[\p{L}_]|\\.)(?:\w|\\.)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?x)(?:
        abstract|annotation|class|client|configurable|const|distinct|enum|external|final|function|isolated|listener
        |object|private|public|record|remote|resource|service|transactional|type|var|worker|xmlns
      )\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:
        as|ascending|base16|base64|break|by|catch|check|checkpanic|collect|commit|conflict|continue|descending|do
        |else|equals|fail|finally|flush|foreach|fork|from|if|import|in|is|join|let|limit|lock|match|new|on|outer
        |panic|retry|return|returns|rollback|select|start|throw|transaction|trap|try|typeof|wait|where|while
      )\b|(?:order|group)(?=[ \t]+by\b)"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        any|anydata|boolean|byte|decimal|error|float|future|handle|int|json|map|never|readonly|stream|string|table
        |typedesc|xml
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:false|null|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="self\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="([\p{L}_]\w*)(:)(?=[\p{L}_'])"><bygroups><token type="NameNamespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?:'\w|[\p{L}_]|\\.)(?:\w|\\.)*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?:'\w|[\p{L}_]|\\.)(?:\w|\\.)*"><token type="Name"/></rule>
      <rule pattern="\.\.[.&lt;]"><token type="Operator"/></rule>
      <rule pattern="\{\||\|\}|[()\[\]{},;:.@]"><token type="Punctuation"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
    </state>
    <state name="template">
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="[^`$]+|\$"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
    </state>
    <state name="regex">
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="[^`$]+|\$"><token type="LiteralStringRegex"/></rule>
      <rule pattern="`"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
    </state>
    <state name="xml">
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="`"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="&lt;!--(?:[^-`]|-[^-`])*(?:-->)?"><token type="CommentMultiline"/></rule>
      <rule pattern="&lt;[/?]?[\w:.-]+"><token type="NameTag"/><push state="xml-tag"/></rule>
      <rule pattern="&amp;#?\w+;"><token type="NameEntity"/></rule>
      <rule pattern="[^`$&lt;&amp;]+|[$&lt;&amp;]"><token type="LiteralString"/></rule>
    </state>
    <state name="xml-tag">
      <rule pattern="[/?]?>"><token type="NameTag"/><pop depth="1"/></rule>
      <rule pattern="(?=`)"><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="[\w:.-]+"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="&quot;[^&quot;`$]*&quot;|'[^'`$]*'|."><token type="LiteralString"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="nested"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\|?\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="nested"/></rule>
    </state>
    <state name="nested">
      <rule pattern="\{\|?"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='\\(?:u\{[0-9A-Fa-f]+\}|[tnr"\\])'><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
