<!-- Dart, after the Dart language specification and the accepted features of Dart 3. -->
<lexer>
  <config>
    <name>Dart</name>
    <alias>dart</alias>
    <filename>*.dart</filename>
    <mime_type>text/x-dart</mime_type>
    <linguist>Dart</linguist>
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
      <rule pattern="///"><token type="CommentSingle"/><push state="doc-comment"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[^*/]+|\*+|/"><token type="CommentMultiline"/></rule>
    </state>
    <!-- A name in brackets refers to a declaration. -->
    <state name="doc-comment">
      <rule pattern="\[[\w$.]+\]"><token type="CommentSpecial"/></rule>
      <rule pattern="[^\[\n]+|\["><token type="CommentSingle"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="strings">
      <rule pattern="(r)(''')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><push state="raw-triple-single"/></rule>
      <rule pattern='(r)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="raw-triple-double"/></rule>
      <rule pattern="(r)('[^'\n]*'?)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups></rule>
      <rule pattern='(r)("[^"\n]*"?)'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><push state="triple-single"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="triple-double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="#(?:[a-zA-Z_$][\w$]*(?:\.[a-zA-Z_$][\w$]*)*|\[\]=?|[-+*/%~&amp;|^&lt;>=]+)"><token type="LiteralStringSymbol"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\$\n]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="string-part"/></rule>
    </state>
    <state name="triple-single">
      <rule pattern="'''"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\$]+|'"><token type="LiteralStringSingle"/></rule>
      <rule><include state="string-part"/></rule>
    </state>
    <state name="raw-triple-single">
      <rule pattern="'''"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^']+|'"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\$\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="string-part"/></rule>
    </state>
    <state name="triple-double">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\$]+|"'><token type="LiteralStringDouble"/></rule>
      <rule><include state="string-part"/></rule>
    </state>
    <state name="raw-triple-double">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"]+|"'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="string-part">
      <rule pattern="\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|u\{[0-9a-fA-F]{1,6}\}|[^\n])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(\$)([a-zA-Z_][a-zA-Z0-9_]*)"><bygroups><token type="LiteralStringInterpol"/><token type="Name"/></bygroups></rule>
      <rule pattern="\$"><token type="LiteralString"/></rule>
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
      <rule pattern="0[xX][0-9a-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*)?|[0-9][0-9_]*[eE][-+]?[0-9][0-9_]*"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="declarations">
      <rule pattern='(?&lt;!\.)(?:import|export|part)(?=\s*r?[&apos;"])|library(?=;)'><token type="KeywordNamespace"/></rule>
      <rule pattern="(part)([ \t]+)(of)([ \t]+)([\w$.]+(?=;)|)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(library)([ \t]+)([\w$.]+)(?=;)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(extension)([ \t]+)(type)([ \t]+)(?:(const)([ \t]+))?([a-zA-Z_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="mixin(?=\s+class\b)|extension(?=\s+on\b|&lt;\w)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(class|enum)(\s+)([a-zA-Z_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(mixin|extension)([ \t]+)(_?[A-Z$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(new)([ \t]+)(_?[A-Z][\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(break|continue)([ \t]+)([a-zA-Z_$][\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(?&lt;!\.)(get|set)([ \t]+)((?!(?:in|is|as)\b)[a-zA-Z_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="@[a-zA-Z_$][\w$]*(?:\.[a-zA-Z_$][\w$]*)*"><token type="NameDecorator"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?x)(?:
        assert|break|case|catch|continue|default|do|else|finally|for|if|in|is|new|rethrow|return|super|switch|this
        |throw|try|while)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(?:class|const|enum|extends|final|var|with)(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:true|false|null)(?![\w$])"><token type="KeywordConstant"/></rule>
      <!-- Built-in identifiers and contextual keywords are names unless what follows fits, and after a dot. -->
      <rule pattern="[a-z]+(?=[ \t]+(?:in|is)\b)"><token type="Name"/></rule>
      <rule pattern="(?&lt;!\.)(?:abstract|covariant|external|factory|implements|late|required|static|typedef)(?=\s+[\w$(@])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?&lt;!\.)(?:base|interface|sealed)(?=\s+(?:class|mixin)\b)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?&lt;!\.)operator(?=[ \t]*(?:[-+*/%~&amp;|^&lt;>=]+|\[\]=?)[ \t]*\()"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?&lt;!\.)(?:(?:async|sync|yield)\*|async(?=\s*(?:\{|=>))|await(?![\w$])|yield(?=\s+[^\s=]))"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;!\.)(?:as|deferred|hide|on|show|when)(?=\s+(?:[\w$(]|![^=]))"><token type="Keyword"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?:bool|double|dynamic|int|num|void|Function|Never|Null|Object|Record|String)(?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:
        BigInt|Comparable|DateTime|Duration|Enum|Error|Exception|Future|FutureOr|Iterable|Iterator|List|Map|MapEntry
        |Pattern|RegExp|Set|StackTrace|Stream|StringBuffer|Symbol|Type|Uri)(?![\w$])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?&lt;!\.)(?:print|identical)(?=\()"><token type="NameBuiltin"/></rule>
    </state>
    <state name="names">
      <rule pattern="([a-zA-Z_$][\w$]*)(:)(?=\s*(?:for|while|do)\b)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="_?[A-Z][\w$]*(?=\()"><token type="NameClass"/></rule>
      <rule pattern="[a-zA-Z_$][\w$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[a-zA-Z_$][\w$]*"><token type="Name"/></rule>
    </state>
    <state name="operators">
      <rule pattern="\.\.\.?|[-+*%&amp;|^~!=&lt;>?]+|/=?"><token type="Operator"/></rule>
      <rule pattern="[()\[\],;:]+|[{}.]"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
