<!-- The Netwide Assembler, after the NASM manual 2.16: "The NASM Language", "The NASM Preprocessor" and "Assembler
     Directives". -->
<lexer>
  <config>
    <name>NASM</name>
    <alias>nasm</alias>
    <filename>*.asm</filename>
    <filename>*.ASM</filename>
    <filename>*.nasm</filename>
    <mime_type>text/x-nasm</mime_type>
    <linguist>Assembly</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <!-- The start of a line: a label, then a directive or a mnemonic. -->
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="(%i?r?macro)([ \t]+)([\p{L}_.?@][\w$#@~.?]*)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="operands"/></rule>
      <rule pattern="(%(?:i?x?define|i?assign|i?def(?:str|tok|alias)|undef))([ \t]+)([\p{L}_.?@][\w$#@~.?]*)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups><push state="operands"/></rule>
      <rule pattern="(%(?:error|warning|fatal|note))([ \t]+)([^;\n]+)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="%[a-z]\w*"><token type="CommentPreproc"/><push state="operands"/></rule>
      <rule pattern="((?:%%|%\$+|\$)?[\w.?@][\w$#@~.?]*)(:)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?:db|dd|do|dq|dt|dw|dy|dz|equ|incbin|resb|resd|reso|resq|rest|resw|resy|resz)\b"><token type="KeywordDeclaration"/><push state="operands"/></rule>
      <!-- The count of "times" is followed by a statement. -->
      <rule pattern="times\b"><token type="Keyword"/><push state="operands"/></rule>
      <rule pattern="(?x)(?:
        absolute|align|alignb|at|bits|common|cpu|default|endstruc|export|extern|float|global|gpostfix|gprefix|group
        |iend|import|istruc|library|list|lpostfix|lprefix|map|org|postfix|prefix|required|sectalign|section|segment
        |static|struc|use16|use32|use64|warning
      )(?![\w.])"><token type="Keyword"/><push state="operands"/></rule>
      <rule pattern="(?:a16|a32|a64|bnd|lock|nobnd|o16|o32|o64|rep|repe|repne|repnz|repz|xacquire|xrelease)\b|\{(?:e?vex[23]?|rex2?|nf)\}"><token type="NameAttribute"/></rule>
      <!-- The colon after a label is optional. -->
      <rule pattern="((?:%%|%\$+)?[\p{L}_.?@][\w$#@~.?]*)([ \t]+)((?:db|dd|do|dq|dt|dw|dy|dz|equ|incbin|resb|resd|reso|resq|rest|resw|resy|resz))\b"><bygroups><token type="NameLabel"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/></bygroups><push state="operands"/></rule>
      <rule pattern="(?x)^[\p{L}_.?@][\w$#@~.?]*(?=[ \t]+(?:
        add|and|call|cmp|dec|div|inc|int|je|jmp|jne|jnz|jz|lea|mov|movzx|mul|nop|or|pop|push|ret|shl|shr|sub|test
        |times|xor
      )\b)"><token type="NameLabel"/></rule>
      <rule pattern="\.[\w$#@~.?]+"><token type="NameLabel"/></rule>
      <rule pattern="[\p{L}_.?@][\w$#@~.?]*"><token type="NameFunction"/><push state="operands"/></rule>
      <!-- The primitive form of a directive: [bits 64]. -->
      <rule pattern="\["><token type="Punctuation"/></rule>
      <rule><push state="operands"/></rule>
    </state>
    <state name="operands">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+|\\\n"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern='"[^"\n]*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'[^'\n]*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="backquoted"/></rule>
      <rule pattern="%(?:[-+]?[0-9]+|(?:%|\$+|!)[\w.?@][\w$#@~.?]*|\{[^{}\n]*\}|\?\??)"><token type="NameVariable"/></rule>
      <rule pattern="%[a-z]\w*(?=\()"><token type="CommentPreproc"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="(?:[re]?(?:[abcd]x|[sd]i|[sb]p)|[abcd][lh]|(?:[sd]i|[sb]p)l|[re]ip|r[0-9]{1,2}[bwdl]?|[c-gs]s|[xyzt]?mm[0-9]{1,2}|(?:st|k|bnd|tr)[0-7]|[cd]r[0-9]{1,2})(?![\w.])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:byte|dword|oword|qword|tword|word|yword|zword)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:(?:db|dd|do|dq|dt|dw|dy|dz|equ|incbin|resb|resd|reso|resq|rest|resw|resy|resz)|dup)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:abs|far|near|nosplit|ptr|rel|short|strict|to)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:seg|wrt)\b"><token type="OperatorWord"/></rule>
      <rule pattern="__\?\w+\?__|\.\.[a-z]+"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="\$?[\p{L}_.?@][\w$#@~.?]*"><token type="Name"/></rule>
      <rule pattern="\$\$?"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},:#\\]"><token type="Punctuation"/></rule>
    </state>
    <!-- The radix is a prefix or a suffix. -->
    <state name="numbers">
      <rule pattern="0[xh][0-9a-f_]+(?:\.[0-9a-f_]*)?p[-+]?[0-9]+|[0-9][0-9_]*\.[0-9_]*(?:e[-+]?[0-9]+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?:0[xh][0-9a-f_]+|\$[0-9][0-9a-f_]*|[0-9][0-9a-f_]*[hx])\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:0[by][01_]+|[01][01_]*[by])\b"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:0[oq][0-7_]+|[0-7][0-7_]*[oq])\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9][0-9_]*e[-+]?[0-9]+\b"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]\w*"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="backquoted">
      <rule pattern="[^`\\\n]+"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|x[0-9a-f]{1,2}|(?-i:u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8})|[abtnvfre'&quot;`?\\])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
