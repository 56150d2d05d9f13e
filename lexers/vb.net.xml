<!-- Visual Basic .NET, as in the Visual Basic Language Specification. -->
<lexer>
  <config>
    <name>VB.net</name>
    <alias>vb.net</alias>
    <alias>vbnet</alias>
    <alias>lobas</alias>
    <alias>oobas</alias>
    <alias>sobas</alias>
    <alias>visual-basic</alias>
    <alias>visualbasic</alias>
    <filename>*.vb</filename>
    <filename>*.bas</filename>
    <mime_type>text/x-vbnet</mime_type>
    <mime_type>text/x-vba</mime_type>
    <linguist>Visual Basic .NET</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern='(^[ \t]*)(#region)([ \t]*)(".*)'><bygroups><token type="TextWhitespace"/><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="LiteralStringDouble"/></bygroups></rule>
      <rule pattern="(^[ \t]*)(#[ \t]*(?:if|elseif|else|end[ \t]*(?:if|region|externalsource)|const|region|externalsource|externalchecksum|(?:en|dis)able[ \t]+warning))\b"><bygroups><token type="TextWhitespace"/><token type="CommentPreproc"/></bygroups></rule>
      <!-- An attribute block opens a line. -->
      <rule pattern="(^[ \t]*)(&lt;)((?:(?:assembly|module):[ \t]*)?[\w.]+)(?=[(>,])"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="NameDecorator"/></bygroups><push state="attribute"/></rule>
      <!-- An XML literal stands where a value is expected. -->
      <rule pattern="(=|return|select)([ \t]+)(&lt;[\p{L}_][\w:.-]*)"><bygroups><usingself state="code"/><token type="TextWhitespace"/><token type="NameTag"/></bygroups><push state="xml-tag"/></rule>
      <rule><include state="code"/></rule>
      <rule pattern="[{}]"><token type="Punctuation"/></rule>
    </state>
    <state name="code">
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="'''.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="['‘’].*|rem\b.*"><token type="CommentSingle"/></rule>
      <rule pattern='"(?:[^"\n]|"")"c\b'><token type="LiteralStringChar"/></rule>
      <rule pattern='["“”]'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern='\$"'><token type="LiteralStringDouble"/><push state="interpolated"/></rule>
      <rule pattern="#[ \t]*\d[\d/:\- ]*(?:[ap]m[ \t]*)?#"><token type="LiteralDate"/></rule>
      <rule pattern="_(?!\w)"><token type="Punctuation"/></rule>
      <rule pattern="(end)([ \t]+)((?:sub|function|property|operator|class|module|structure|interface|enum|namespace|event|get|set))\b"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/></bygroups></rule>
      <rule pattern="(?:exit|continue)[ \t]+(?:sub|function|property|do|for|while|select|try)\b"><token type="Keyword"/></rule>
      <rule pattern="(sub)([ \t]+)(new)\b"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(sub|function|property(?:[ \t]+(?:get|let|set)\b)?|event)([ \t]+)((?:[\p{L}_]\w*|\[\w+\]))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(class|module|structure|interface|enum)([ \t]+)((?:[\p{L}_]\w*|\[\w+\]))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(imports|namespace)([ \t]+)((?:[\p{L}_]\w*|\[\w+\])(?:\.(?:[\p{L}_]\w*|\[\w+\]))*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="option[ \t]+(?:explicit|strict|infer|compare|base)(?:[ \t]+(?:on|off|binary|text))?\b"><token type="Keyword"/></rule>
      <rule pattern="(?:date|error|string)\$"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:true|false|nothing)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:me|mybase|myclass|my)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:boolean|byte|char|date|decimal|double|integer|long|object|sbyte|short|single|string|uinteger|ulong|ushort|variant|currency)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:addressof|and|andalso|is|isnot|like|mod|not|or|orelse|typeof|xor)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x:async|class|const|custom|declare|default|delegate|dim|enum|event|friend|function|interface|iterator|module
        |mustinherit|mustoverride|narrowing|notinheritable|notoverridable|operator|overloads|overridable|overrides
        |partial|private|property|protected|public|readonly|shadows|shared|static|structure|sub|widening|withevents
        |writeonly)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x:addhandler|alias|as|await|byref|byval|call|case|catch|continue|do|each|else|elseif|end|endif|erase|error|exit
        |finally|for|get|gettype|getxmlnamespace|global|gosub|goto|handles|if|implements|in|inherits|let|lib|loop
        |nameof|new|next|of|on|optional|paramarray|raiseevent|redim|removehandler|resume|return|select|set|step|stop
        |synclock|then|throw|to|try|until|using|wend|when|while|with|yield|cbool|cbyte|cchar|cdate|cdbl|cdec|cint|clng
        |cobj|csbyte|cshort|csng|cstr|ctype|cuint|culng|cushort|directcast|trycast)\b"><token type="Keyword"/></rule>
      <!-- Query words and other contextual keywords count only before an operand. -->
      <rule pattern="(?:from|aggregate|where|(?:order|group)[ \t]+by|group(?:[ \t]+join)?|join|into|equals|(?:skip|take)(?:[ \t]+while)?|preserve)(?=[ \t]+(?:[b-z_({\d]|a[^s]))"><token type="Keyword"/></rule>
      <rule pattern="(?:ascending|descending|distinct)\b"><token type="Keyword"/></rule>
      <rule pattern="(?x:ascw?|chrw?|createobject|dateadd|datediff|format|iif|inputbox|instr|instrrev|isdbnull|isnothing|isnumeric
        |lbound|lcase|left|len|mid|msgbox|replace|right|split|trim|ubound|ucase|val)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="vb(?:cr|crlf|lf|newline|tab|nullchar|nullstring|back|formfeed|ok|cancel|yes|no|yesno|okonly|okcancel)\b"><token type="NameConstant"/></rule>
      <!-- A member may be spelt like a keyword. -->
      <rule pattern="(\.)((?:[\p{L}_]\w*|\[\w+\])\$?)(?=\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)((?:[\p{L}_]\w*|\[\w+\])[$%]?)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="(\.(?:\.\.)?)(@[\w:]+|&lt;[\w:-]+>)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups></rule>
      <rule pattern="(?:[\p{L}_]\w*|\[\w+\])[$%@#]?"><token type="Name"/></rule>
      <rule pattern="&amp;h[\da-f_]+(?:u?[sil]|[%&amp;])?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="&amp;o[0-7_]+(?:u?[sil]|[%&amp;])?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="&amp;b[01_]+(?:u?[sil]|[%&amp;])?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:\d[\d_]*)?\.\d[\d_]*(?:e[+-]?\d+)?[frd!#@]?|\d[\d_]*(?:e[+-]?\d+[frd!#@]?|[frd!#@])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*(?:u?[sil]|[%&amp;])?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern=":=|[-+*/\\^&amp;&lt;>=]=?|[?!]"><token type="Operator"/></rule>
      <rule pattern="[(),.:;#@]"><token type="Punctuation"/></rule>
    </state>
    <!-- Strings may span lines. -->
    <state name="string">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='["“”]'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"“”]+'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="interpolated">
      <rule pattern='""|\{\{|\}\}'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="hole"/></rule>
      <rule pattern='[^"{}]+|\}'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="hole">
      <rule pattern='(?::[^{}()"\n=]*)?\}'><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="xml-tag">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="/>"><token type="NameTag"/><pop depth="1"/></rule>
      <rule pattern=">"><token type="NameTag"/><mutators><pop depth="1"/><push state="xml-content"/></mutators></rule>
      <rule pattern="&lt;%="><token type="LiteralStringInterpol"/><push state="xml-hole"/></rule>
      <rule pattern="[\w:.-]+"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="&quot;[^&quot;]*&quot;|'[^']*'"><token type="LiteralString"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="xml-content">
      <rule pattern="&lt;/[\w:.-]*\s*>"><token type="NameTag"/><pop depth="1"/></rule>
      <rule pattern="&lt;%="><token type="LiteralStringInterpol"/><push state="xml-hole"/></rule>
      <rule pattern="&lt;!--(?:[^-]|-[^-])*(?:-->)?"><token type="CommentMultiline"/></rule>
      <rule pattern="&lt;!\[CDATA\[[\s\S]*?(?:\]\]>|\z)"><token type="CommentPreproc"/></rule>
      <rule pattern="&lt;[\w:.-]*"><token type="NameTag"/><push state="xml-tag"/></rule>
      <rule pattern="&amp;#?\w+;"><token type="NameEntity"/></rule>
      <rule pattern="[^&lt;&amp;]+|&amp;"><token type="Text"/></rule>
    </state>
    <state name="xml-hole">
      <rule pattern="%>"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="&lt;[\p{L}_][\w:.-]*"><token type="NameTag"/><push state="xml-tag"/></rule>
      <rule><include state="code"/></rule>
      <rule pattern="[{}]"><token type="Punctuation"/></rule>
    </state>
    <state name="attribute">
      <rule pattern=">"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(,)(\s*)([\p{L}_][\w.]*)(?=[(>,])"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameDecorator"/></bygroups></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="attribute-arguments"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="attribute-arguments">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="attribute-arguments"/></rule>
      <!-- A declaration starts, so the parenthesis was left open. -->
      <rule pattern="(?=^[ \t]*(?:public|private|end)\b)"><pop depth="1"/></rule>
      <rule pattern="[{}]"><token type="Punctuation"/></rule>
      <rule><include state="code"/></rule>
    </state>
  </rules>
</lexer>
