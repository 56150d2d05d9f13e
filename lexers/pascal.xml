<!-- Object Pascal, as in the language guides of Free Pascal and Delphi. -->
<lexer>
  <config>
    <name>Pascal</name>
    <alias>pascal</alias>
    <alias>delphi</alias>
    <alias>pas</alias>
    <alias>objectpascal</alias>
    <filename>*.pas</filename>
    <filename>*.dpr</filename>
    <filename>*.pp</filename>
    <filename>*.inc</filename>
    <filename>*.dpk</filename>
    <filename>*.lpr</filename>
    <filename>*.lpk</filename>
    <mime_type>text/x-pascal</mime_type>
    <linguist>Pascal</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\{\$[^}]*\}?|\(\*\$[^*]*(?:\*\))?"><token type="CommentPreproc"/></rule>
      <rule pattern="\{"><token type="CommentMultiline"/><push state="brace-comment"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="star-comment"/></rule>
      <rule pattern="///.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="'''[ \t]*\n"><token type="LiteralStringSingle"/><push state="text-block"/></rule>
      <rule pattern="'(?:[^'\n]|'')*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="#(?:\$[\da-f]+|%[01]+|&amp;[0-7]+|\d+)"><token type="LiteralStringChar"/></rule>
      <rule pattern="asm\b"><token type="Keyword"/><push state="assembly"/></rule>
      <rule pattern="of\s+object\b"><token type="Keyword"/></rule>
      <rule pattern="(?:procedure|function|constructor|destructor)\b"><token type="KeywordDeclaration"/><push state="routine"/></rule>
      <rule pattern="operator(?=[ \t]+\w+[.(])"><token type="KeywordDeclaration"/><push state="routine"/></rule>
      <rule pattern="(property)(\s+)(&amp;?[\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameProperty"/></bygroups><push state="property"/></rule>
      <rule pattern="(?:unit|program|library|uses)(?=\s+[\p{L}_{/])"><token type="KeywordNamespace"/><push state="units"/></rule>
      <rule pattern="(^package)([ \t]+)([\w.]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?:requires|contains)(?=[ \t]*$)"><token type="KeywordNamespace"/><push state="units"/></rule>
      <rule pattern="(&amp;?[\p{L}_]\w*)([ \t]*)(=)([ \t]*)((?:packed[ \t]+)?(?:class|record|object|interface|dispinterface))\b"><bygroups><token type="NameClass"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/></bygroups></rule>
      <rule pattern="(?:class|const|dispinterface|file|interface|label|object|packed|bitpacked|record|resourcestring|set|threadvar|type|var|array)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x:begin|case|do|downto|else|end|except|exports|finalization|finally|for|goto|if|implementation|inherited
        |initialization|of|raise|repeat|then|to|try|until|while|with)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|as|div|in|is|mod|not|or|shl|shr|xor)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|nil)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:self|result)\b"><token type="NameBuiltinPseudo"/></rule>
      <!-- Directives are not reserved, so a variable may bear the name of one. -->
      <rule pattern="(?x:default|message|name|index|read|write|static|local|final|helper|operator|out|on|platform|export|forward|public
        |private|published|protected|register|reference|virtual|dynamic|external)(?=[ \t]*[:,])"><token type="Name"/></rule>
      <rule pattern="(?x:private|protected|public|published|strict|automated|generic|specialize|operator|out|constref|on
        |reference(?=\s+to\b)|helper(?=\s+for\b))\b"><token type="Keyword"/></rule>
      <rule pattern="(?x:absolute|abstract|assembler|cdecl|default|deprecated|dispid|dynamic|experimental|export|external|far|final
        |forward|inline|message|near|noreturn|overload|override|pascal|platform|register|reintroduce|safecall|sealed
        |static|stdcall|varargs|virtual|winapi)\b"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?x:(?:ansi|wide|unicode|short|utf8|rawbyte)?string|p?(?:ansi|wide)?char|boolean|(?:byte|word|long)bool|byte
        |cardinal|comp|currency|double|dword|extended|u?int(?:8|16|32|64)|integer|longint|longword|native(?:u)?int
        |(?:ole)?variant|pbyte|pointer|ptru?int|qword|real|real48|shortint|single|sizeint|smallint|textfile|word
        |tobject|tclass|tdatetime)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:break|continue|exit)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:halt|readln|writeln|randomize)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x:abs|addr|append|arctan|assert|assign|assigned|assignfile|blockread|blockwrite|chr|close|closefile|concat|copy
        |cos|dec|delete|dispose|eof|eoln|exclude|exp|fillchar|finalize|format|frac|freeandnil|freemem|getmem|hi|high
        |inc|include|insert|int|inttostr|length|ln|lo|low|lowercase|move|new|odd|ord|paramstr|pi|pos|pred|random|read
        |reset|rewrite|round|seek|setlength|sin|sizeof|sqr|sqrt|str|strtoint|succ|trim|trunc|typeinfo|upcase|uppercase
        |val|write)(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="\$[\da-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="%[01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="&amp;[0-7]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="\d[\d_]*(?:\.\d[\d_]*(?:e[+-]?\d+)?|e[+-]?\d+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\.\.|[-+*/:&lt;>]=|&lt;>|[-+*=&lt;>@^/]"><token type="Operator"/></rule>
      <rule pattern="(\.)(&amp;?[\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="&amp;?[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="[()\[\],;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="brace-comment">
      <rule pattern="\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^}]+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="star-comment">
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <!-- A multi-line string ends at three quotes that start a line. -->
    <state name="text-block">
      <rule pattern="^[ \t]*'''"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="routine">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(&amp;?[\p{L}_]\w*(?:&lt;[\w, ]+>)?)(\.)"><bygroups><token type="NameClass"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="of\b"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="&amp;?[\p{L}_]\w*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="units">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\{\$[^}]*\}?"><token type="CommentPreproc"/></rule>
      <rule pattern="\{"><token type="CommentMultiline"/><push state="brace-comment"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="in\b"><token type="Keyword"/></rule>
      <rule pattern="'[^'\n]*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="&amp;?[\p{L}_]\w*(?:\.&amp;?[\p{L}_]\w*)*"><token type="NameNamespace"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- The accessor words are keywords only here. -->
    <state name="property">
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?:read|write|index|default|nodefault|stored|implements|readonly|writeonly|dispid)\b"><token type="Keyword"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\[[^\[\]\n]*\]|[\w.]+|[:&lt;>,$-]"><usingself state="root"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="assembly">
      <rule pattern="end\b"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\{\$[^}]*\}?"><token type="CommentPreproc"/></rule>
      <rule pattern="\{"><token type="CommentMultiline"/><push state="brace-comment"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="star-comment"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="'[^'\n]*'?|&quot;[^&quot;\n]*&quot;?"><token type="LiteralString"/></rule>
      <rule pattern="@+\w+"><token type="NameLabel"/></rule>
      <rule pattern="(?:[er]?[abcd]x|[abcd][lh]|[er]?[sd]i|[er]?[sb]p|[c-gs]s|r\d+[dwb]?|[xy]?mm\d+|st)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="\$[\da-f]+|\d\w*"><token type="LiteralNumber"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="[^\w\s]"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
