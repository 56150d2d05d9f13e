<!-- Vala, after the Vala Reference Manual (0.56). -->
<lexer>
  <config>
    <name>Vala</name>
    <alias>vala</alias>
    <alias>vapi</alias>
    <filename>*.vala</filename>
    <filename>*.vapi</filename>
    <mime_type>text/x-vala</mime_type>
    <linguist>Vala</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="#[ \t]*(?:if|elif|else|endif)\b[^/\n]*"><token type="CommentPreproc"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="names"/></rule>
      <rule pattern="[-+*%&amp;|^~!=&lt;>?]+|/=?|::"><token type="Operator"/></rule>
      <rule pattern="\.(?=[\w@])"><token type="Punctuation"/><push state="member"/></rule>
      <rule pattern="[{},;]+|\.\.\.|[()\[\].:]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;=[\s{*])@(?:deprecated|inheritDoc|link|param|return|see|since|throws)\b"><token type="CommentSpecial"/></rule>
      <rule pattern="[^*@]+|\*+|@"><token type="CommentMultiline"/></rule>
    </state>
    <state name="strings">
      <rule pattern='"""'><token type="LiteralString"/><push state="verbatim"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern='(@)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="verbatim-template"/></rule>
      <rule pattern='(@)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="template"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'?"><token type="LiteralStringChar"/></rule>
      <!-- A slash opens a regular expression where an operand is due. -->
      <rule pattern="(?&lt;=(?:[=(,:;\[{?&amp;|!]|=>|\breturn)[ \t]*)/"><token type="LiteralStringRegex"/><push state="regex"/></rule>
    </state>
    <state name="regex">
      <rule pattern="/[imosx]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="[^/\\\n]+|\\.?"><token type="LiteralStringRegex"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\$\n]+|\$'><token type="LiteralString"/></rule>
      <rule pattern="\\(?:x[0-9a-fA-F]{1,2}|u[0-9a-fA-F]{4}|[0-7]{1,3}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <!-- Quotes before the last three are content. -->
    <state name="verbatim">
      <rule pattern='"{3,}'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"$]+|["$]'><token type="LiteralString"/></rule>
    </state>
    <state name="template">
      <rule><include state="placeholder"/></rule>
      <rule><include state="string"/></rule>
    </state>
    <state name="verbatim-template">
      <rule><include state="placeholder"/></rule>
      <rule><include state="verbatim"/></rule>
    </state>
    <state name="placeholder">
      <rule pattern="\$\$"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\$[a-zA-Z_]\w*"><token type="LiteralStringInterpol"/></rule>
    </state>
    <!-- Inside $(...); parentheses are counted so that only the matching one ends it. -->
    <state name="interpolation">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="parentheses">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="numbers">
      <rule pattern="0[xX][0-9a-fA-F]*(?:\.[0-9a-fA-F]*)?[pP][-+]?[0-9]+[dDfF]?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9a-fA-F]+[uUlL]{0,3}"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01]+[uUlL]{0,3}"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+(?:[eE][-+]?[0-9]+)?[dDfF]?|[eE][-+]?[0-9]+[dDfF]?|[dDfF])\b"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[oO]?[0-7]+[uUlL]{0,3}\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+[uUlL]{0,3}\b"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(namespace|using)([ \t]+)(@?\w[\w.]*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <!-- class also marks a member that belongs to the class structure. -->
      <rule pattern="(class|enum|errordomain|interface|struct)([ \t]+)((?!construct\b)@?\w[\w.]*)(?=\s*[:{&lt;]|[ \t]*$)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(new)([ \t]+)((?:[A-Z]\w*\.)*[A-Z]\w*)(?=[ \t]*[(&lt;\[.])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <!-- An attribute opens a line or a parameter; elsewhere a bracket is an index. -->
      <rule pattern="(?&lt;=(?:^|[(,{;]|\] )[ \t]*)(\[)([A-Z]\w*)"><bygroups><token type="Punctuation"/><token type="NameDecorator"/></bygroups></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?x)(?:
        as|base|break|case|catch|continue|default|delete|do|else|ensures|finally|for|foreach|if|in|is|lock|new|out|ref
        |requires|return|sizeof|switch|this|throw|throws|try|typeof|unlock|while|yield)\b"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        abstract|async|class|const|construct|delegate|dynamic|enum|errordomain|extern|inline|interface|internal|override
        |owned|params|partial|private|protected|public|sealed|signal|static|struct|unowned|var|virtual|volatile
        |weak)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="[gs]et(?=\s*(?:[;{]|construct\b))|with(?=[ \t]*\()|global(?=::)"><token type="Keyword"/></rule>
      <rule pattern="(?:namespace|using)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x)(?:
        bool|u?char|unichar2?|u?short|u?int(?:8|16|32|64|ptr)?|u?long|s?size_t|time_t|float|double|string(?:16|32)?|va_list
        |void)\b"><token type="KeywordType"/></rule>
    </state>
    <!-- An @ lets a keyword be a name, and a name may start with a digit. A blank before the call's bracket is the custom. -->
    <state name="names">
      <rule pattern="(?:assert|assert_not_reached|critical|debug|error|info|message|print|printerr|warning)(?= ?\()"><token type="NameBuiltin"/></rule>
      <rule pattern="@?\w+(?= ?\()"><token type="NameFunction"/></rule>
      <rule pattern="@?\w+"><token type="Name"/></rule>
    </state>
    <!-- After a dot a keyword is a name like any other, as in list.foreach. -->
    <state name="member">
      <rule pattern="@?\w+(?= ?\()"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule pattern="@?\w+"><token type="NameAttribute"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
