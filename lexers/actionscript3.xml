<!-- ActionScript 3, after the ActionScript 3.0 Language Specification and ECMA-357 for XML literals. -->
<lexer>
  <config>
    <name>ActionScript 3</name>
    <alias>actionscript3</alias>
    <alias>as3</alias>
    <alias>actionscript</alias>
    <alias>as</alias>
    <filename>*.as</filename>
    <mime_type>application/x-actionscript3</mime_type>
    <mime_type>text/x-actionscript3</mime_type>
    <mime_type>text/actionscript3</mime_type>
    <mime_type>application/x-actionscript</mime_type>
    <mime_type>text/x-actionscript</mime_type>
    <mime_type>text/actionscript</mime_type>
    <linguist>ActionScript</linguist>
  </config>
  <rules>
    <!-- Here an operand may start, so "/" opens a regular expression and "<" opens XML. -->
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#include\b"><token type="CommentPreproc"/></rule>
      <rule pattern="/(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[gimsx]*"><token type="LiteralStringRegex"/><push state="after-operand"/></rule>
      <rule><include state="markup"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><mutators><push state="after-operand"/><push state="double"/></mutators></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><mutators><push state="after-operand"/><push state="single"/></mutators></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/><push state="after-operand"/></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/><push state="after-operand"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/><push state="after-operand"/></rule>
      <!-- Metadata: [Embed(source="a.png")]. -->
      <rule pattern="(?&lt;![^\s\]])(\[)([A-Z][a-z]\w*|SWF)(?=\(|\][ \t]*(?:$|[a-z\[]))"><bygroups><token type="Punctuation"/><token type="NameDecorator"/></bygroups></rule>
      <rule pattern="(package|import)([ \t]+)([\p{L}_$][\w$]*(?:\.(?:[\p{L}_$][\w$]*|\*))*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(function)([ \t]+)(get|set)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(function)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(class|interface|extends|implements)([ \t]+)([\p{L}_$][\w$]*(?:\.[\p{L}_$][\w$]*)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(new)([ \t]*)(&lt;)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(new)([ \t]+)(?!function\b)([\p{L}_$][\w$]*(?:\.[\p{L}_$][\w$]*)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="KeywordType"/></bygroups><push state="after-operand"/></rule>
      <rule pattern="(var|const)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="declared"/></rule>
      <rule pattern="(?x)(?:
        class|const|dynamic|extends|final|function|implements|interface|internal|namespace|native|override|private
        |protected|public|static|var
      )(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:import|include|package|use)(?![\w$])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?x)(?:
        as|break|case|catch|continue|default|delete|do|each|else|finally|for|if|in|instanceof|is|new|return|switch
        |throw|try|typeof|while|with
      )(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(?:Infinity|NaN|false|null|true|undefined)(?![\w$])"><token type="KeywordConstant"/><push state="after-operand"/></rule>
      <rule pattern="(?:this|super)(?![\w$])"><token type="NameBuiltinPseudo"/><push state="after-operand"/></rule>
      <rule pattern="(?x)(?:
        Array|Boolean|Class|Date|Error|Function|Namespace|Number|Object|QName|RegExp|String|Vector|XML|XMLList|int
        |uint|void
      )(?![\w$])"><token type="KeywordType"/><push state="after-operand"/></rule>
      <rule pattern="(?x)(?:
        decodeURI|decodeURIComponent|encodeURI|encodeURIComponent|escape|isFinite|isNaN|parseFloat|parseInt|trace
        |unescape
      )(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_$][\w$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Z]\w*[a-z][\w$]*"><token type="NameClass"/><push state="after-operand"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="Name"/><push state="after-operand"/></rule>
      <rule pattern="@(?:[\p{L}_$][\w$]*|\*)?"><token type="NameAttribute"/><push state="after-operand"/></rule>
      <rule pattern="(\.)(&lt;)"><bygroups><token type="Punctuation"/><token type="Operator"/></bygroups></rule>
      <rule pattern="[)\]]"><token type="Punctuation"/><push state="after-operand"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[(\[{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="after-operand">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\+\+|--"><token type="Operator"/></rule>
      <rule pattern="/(?![/*])|&lt;+"><token type="Operator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="declared">
      <rule pattern="(:)([ \t]*)([\p{L}_$][\w$]*(?:\.[\p{L}_$][\w$]*)*|\*)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="KeywordType"/></bygroups><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="markup">
      <rule pattern="&lt;!--[\s\S]*?(?:-->|\z)"><token type="CommentMultiline"/></rule>
      <rule pattern="&lt;!\[CDATA\[[\s\S]*?(?:\]\]>|\z)"><token type="LiteralString"/></rule>
      <rule pattern="&lt;\?.*?(?:\?>|$)"><token type="CommentPreproc"/></rule>
      <rule pattern="&lt;(?:[\p{L}_][\w:.-]*|(?=[{>]))"><token type="NameTag"/><push state="tag"/></rule>
    </state>
    <state name="tag">
      <rule pattern="/>"><token type="NameTag"/><pop depth="1"/></rule>
      <rule pattern=">"><token type="NameTag"/><mutators><pop depth="1"/><push state="children"/></mutators></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\w:.-]+"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="&quot;[^&quot;]*&quot;?|'[^']*'?"><token type="LiteralString"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="embedded"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="children">
      <rule pattern="&lt;/[^&lt;>\n]*>"><token type="NameTag"/><pop depth="1"/></rule>
      <rule><include state="markup"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="embedded"/></rule>
      <rule pattern="&amp;#?\w+;"><token type="NameEntity"/></rule>
      <rule pattern="[^&lt;{&amp;]+|[&lt;&amp;]"><token type="Text"/></rule>
    </state>
    <state name="embedded">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="double">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|[0bfnrtv\\'&quot;\n])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="single">
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|[0bfnrtv\\'&quot;\n])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
