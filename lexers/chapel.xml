<!-- Chapel, after "Lexical Structure" in the Chapel Language Specification 2. -->
<lexer>
  <config>
    <name>Chapel</name>
    <alias>chapel</alias>
    <alias>chpl</alias>
    <filename>*.chpl</filename>
    <linguist>Chapel</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="b(?=[&quot;'])"><token type="LiteralStringAffix"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="triple-double"/></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><push state="triple-single"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]*(?:\.[0-9A-Fa-f_]+(?:[pP][-+]?[0-9]+)?|\.?[pP][-+]?[0-9]+)i?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+i?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+i?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0[oO][0-7_]+i?"><token type="LiteralNumberOct"/></rule>
      <!-- The dots of 1..n are not a decimal point. -->
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?i?|[0-9][0-9_]*(?:\.?[eE][-+]?[0-9]+i?|i\b)|[0-9][0-9_]*\.(?![.\w])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="@[\w.]+"><token type="NameDecorator"/></rule>
      <rule pattern="(module|use|import)([ \t]+)([\p{L}_][\w$]*(?:\.[\p{L}_][\w$]*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(class|record|union|enum|interface)([ \t]+)([\p{L}_][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:proc|iter|operator)(?![\w$])"><token type="KeywordDeclaration"/><push state="routine"/></rule>
      <rule><include state="intents"/></rule>
      <rule pattern="(?:class|config|enum|export|extern|inline|interface|module|override|private|prototype|public|record|union|var)(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:
        align|as|begin|break|by|catch|cobegin|coforall|continue|defer|delete|dmapped|do|else|except|for|forall
        |foreach|forwarding|if|implements|import|in|include|index|init|inout|label|lambda|let|lifetime|local|manage
        |new|noinit|on|only|otherwise|out|postinit|pragma|reduce|require|return|scan|select|serial|then|throw|throws
        |try|use|when|where|while|with|yield|zip
      )(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        atomic|bool|borrowed|bytes|complex|domain|imag|int|locale|nothing|opaque|owned|range|real|shared|single
        |sparse|string|subdomain|sync|uint|unmanaged|void
      )(?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="(?:false|nil|none|true)(?![\w$])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:LocaleSpace|Locales|here|numLocales|super|this)(?![\w$])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:assert|halt|read|readln|write|writef|writeln)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_][\w$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_][\w$]*"><token type="Name"/></rule>
      <rule pattern="\.\.\.?|[-+*/%&amp;|^~!&lt;>=?#]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="intents">
      <rule pattern="(?:const|param|ref|type)(?![\w$])"><token type="KeywordDeclaration"/></rule>
    </state>
    <state name="routine">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><include state="intents"/></rule>
      <rule pattern="([\p{L}_][\w$]*)(\.)"><bygroups><token type="NameClass"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[\p{L}_][\w$]*|[-+*/%&amp;|^~!&lt;>=#:]+"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="triple-double">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"]+|"'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="triple-single">
      <rule pattern="'''"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^']+|'"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="double">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{1,2}|[abfnrtv?\\'&quot;\n])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="single">
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{1,2}|[abfnrtv?\\'&quot;\n])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
