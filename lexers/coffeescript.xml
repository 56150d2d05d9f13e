<!-- CoffeeScript, after the language reference of version 2, JSX included. -->
<lexer>
  <config>
    <name>CoffeeScript</name>
    <alias>coffeescript</alias>
    <alias>coffee</alias>
    <alias>coffee-script</alias>
    <filename>*.coffee</filename>
    <filename>Cakefile</filename>
    <mime_type>text/coffeescript</mime_type>
    <linguist>CoffeeScript</linguist>
  </config>
  <rules>
    <!-- Here an operand may start, so "/" opens a regular expression and "<" opens JSX. -->
    <state name="root">
      <rule pattern="[\s\uFEFF]+|\\\n"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="///"><token type="LiteralStringRegex"/><mutators><push state="after-operand"/><push state="block-regex"/></mutators></rule>
      <rule pattern="/(?![*\s])(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[dgimsuvy]*|(?&lt;=[(,=])/(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[dgimsuvy]*|(?&lt;=[(,=] )/(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[dgimsuvy]*"><token type="LiteralStringRegex"/><push state="after-operand"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><mutators><push state="after-operand"/><push state="triple-double"/></mutators></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><mutators><push state="after-operand"/><push state="triple-single"/></mutators></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><mutators><push state="after-operand"/><push state="double"/></mutators></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><mutators><push state="after-operand"/><push state="single"/></mutators></rule>
      <rule pattern="(```)([\s\S]*?)(```|\z)"><bygroups><token type="Punctuation"/><using lexer="javascript"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(`)((?:[^`\\]|\\[\s\S])*)(`?)"><bygroups><token type="Punctuation"/><using lexer="javascript"/><token type="Punctuation"/></bygroups></rule>
      <rule><include state="element"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+n?"><token type="LiteralNumberHex"/><push state="after-operand"/></rule>
      <rule pattern="0[bB][01_]+n?"><token type="LiteralNumberBin"/><push state="after-operand"/></rule>
      <rule pattern="0[oO][0-7_]+n?"><token type="LiteralNumberOct"/><push state="after-operand"/></rule>
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?|[0-9][0-9_]*[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/><push state="after-operand"/></rule>
      <rule pattern="[0-9][0-9_]*n?"><token type="LiteralNumberInteger"/><push state="after-operand"/></rule>
      <rule pattern="\.\.\.?"><token type="Operator"/></rule>
      <!-- A property or a key may be spelt like a keyword. -->
      <rule pattern="\??(?:\.|::)"><token type="Punctuation"/><push state="member"/></rule>
      <rule pattern="@?[\p{L}_$][\w$]*(?=[ \t]*[:=][ \t]*(?:\([^()\n]*\)[ \t]*)?[-=]>)"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_$][\w$]*(?=:[^:])"><token type="NameProperty"/></rule>
      <rule pattern="@(?:[\p{L}_$][\w$]*)?"><token type="NameVariableInstance"/><push state="after-name"/></rule>
      <rule pattern="(class)([ \t]+)(?!extends\b)([\p{L}_$][\w$]*(?:\.[\p{L}_$][\w$]*)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:class|extends)(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:import|export)(?![\w$])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:and|delete|in|instanceof|is|isnt|new|not|of|or|typeof)(?![\w$])"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:
        await|break|by|catch|continue|debugger|default|do|else|finally|for|if|loop|return|switch|then|throw|try
        |unless|until|when|while|yield
      )(?![\w$])|(?:own|from|as)(?=[ \t][\w&quot;'\[{@])"><token type="Keyword"/></rule>
      <rule pattern="(?:Infinity|NaN|false|no|null|off|on|true|undefined|yes)(?![\w$])"><token type="KeywordConstant"/><push state="after-operand"/></rule>
      <rule pattern="(?:arguments|super|this)(?![\w$])"><token type="NameBuiltinPseudo"/><push state="after-name"/></rule>
      <rule pattern="(?x)(?:
        Array|BigInt|Boolean|Date|Error|Function|JSON|Map|Math|Number|Object|Promise|RegExp|Set|String|Symbol
        |console|document|exports|globalThis|isFinite|isNaN|module|parseFloat|parseInt|process|require|window
      )(?![\w$])"><token type="NameBuiltin"/><push state="after-name"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="Name"/><push state="after-name"/></rule>
      <rule pattern="[-=]>"><token type="KeywordDeclaration"/></rule>
      <rule pattern="&lt;&lt;|[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[)\]}]"><token type="Punctuation"/><push state="after-operand"/></rule>
      <rule pattern="[(\[{,;:]"><token type="Punctuation"/></rule>
    </state>
    <state name="comments">
      <rule pattern="###(?!#)"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="member">
      <rule pattern="[\p{L}_$][\w$]*(?=[ \t]*[:=][ \t]*(?:\([^()\n]*\)[ \t]*)?[-=]>)"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="Name"/><mutators><pop depth="1"/><push state="after-name"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A name may be called without parentheses: "f /x/" passes a regular expression, "f / x" and "f/x" divide. -->
    <state name="after-name">
      <rule pattern="[ \t]+(?=/[^\s=/]|///|&lt;[\p{L}>])"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="after-operand"/></rule>
    </state>
    <state name="after-operand">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\+\+|--"><token type="Operator"/></rule>
      <rule pattern="//?=?|&lt;+"><token type="Operator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="escapes">
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|u\{[0-9A-Fa-f]+\}|[\s\S]|\z)"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="embedded">
      <rule><include state="escapes"/></rule>
      <rule pattern="#\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
    </state>
    <state name="double">
      <rule><include state="embedded"/></rule>
      <rule pattern='[^"\\#]+|#'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <state name="triple-double">
      <rule><include state="embedded"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\#]+|["#]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single">
      <rule><include state="escapes"/></rule>
      <rule pattern="[^'\\]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
    <state name="triple-single">
      <rule><include state="escapes"/></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\]+|'"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="block-regex">
      <rule pattern="///[dgimsuvy]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="#\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(?&lt;=\s)#(?:[^/\n]|/(?!//))*"><token type="CommentSingle"/></rule>
      <rule pattern="[^/\\#]+|\\[\s\S]?|[/#]"><token type="LiteralStringRegex"/></rule>
    </state>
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
    <state name="element">
      <rule pattern="&lt;(?:\p{L}[\w:.-]*(?=[\s/>])|(?=>))"><token type="NameTag"/><push state="tag"/></rule>
    </state>
    <state name="tag">
      <rule pattern="/>"><token type="NameTag"/><pop depth="1"/></rule>
      <rule pattern=">"><token type="NameTag"/><mutators><pop depth="1"/><push state="children"/></mutators></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="[\w:-]+"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="&quot;[^&quot;]*&quot;?|'[^']*'?"><token type="LiteralString"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="children">
      <rule pattern="&lt;/[\w:.-]*[ \t]*>"><token type="NameTag"/><pop depth="1"/></rule>
      <rule><include state="element"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="&amp;#?\w+;"><token type="NameEntity"/></rule>
      <rule pattern="[^&lt;{&amp;]+|[&lt;&amp;]"><token type="Text"/></rule>
    </state>
    <state name="comment">
      <rule pattern="###"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^#]+|#"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
