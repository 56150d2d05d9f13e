<!-- Verilog, after IEEE 1364-2005. SystemVerilog extends this lexer through the states "dialect" and "words". -->
<lexer>
  <config>
    <name>Verilog</name>
    <alias>verilog</alias>
    <alias>v</alias>
    <filename>*.v</filename>
    <mime_type>text/x-verilog</mime_type>
    <linguist>Verilog</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+|\\\n"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule><include state="dialect"/></rule>
      <rule><include state="directives"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule><include state="numbers"/></rule>
      <!-- An attribute, as against the event control @(*). -->
      <rule pattern="\(\*(?![ \t]*\))"><token type="NameDecorator"/><push state="attribute"/></rule>
      <rule pattern="\$[\w$]+"><token type="NameBuiltin"/></rule>
      <rule><include state="words"/></rule>
      <!-- An escaped name runs to the next blank. -->
      <rule pattern="[A-Za-z_][\w$]*|\\\S+"><token type="Name"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.#@$]"><token type="Punctuation"/></rule>
    </state>
    <state name="dialect">
      <rule pattern="(module|macromodule|primitive)([ \t]+)([A-Za-z_][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:function|task)(?![\w$])"><token type="KeywordDeclaration"/><push state="routine"/></rule>
    </state>
    <state name="directives">
      <rule pattern='(`include)([ \t]*)("[^"\n]*"|&lt;[^>\n]*>)'><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups></rule>
      <rule pattern="(`(?:define|undef|ifdef|ifndef|elsif))([ \t]+)([A-Za-z_][\w$]*)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="`(?:timescale|pragma|line|default_nettype)\b[^/\n]*(?:/(?![/*])[^/\n]*)*"><token type="CommentPreproc"/></rule>
      <rule pattern="(?x)`(?:
        begin_keywords|celldefine|define|else|elsif|end_keywords|endcelldefine|endif|ifdef|ifndef|include
        |nounconnected_drive|resetall|unconnected_drive|undef|undefineall
      )\b"><token type="CommentPreproc"/></rule>
      <rule pattern="`[A-Za-z_][\w$]*"><token type="NameConstant"/></rule>
    </state>
    <!-- Digits may be unknown (x) or floating (z, ?), and blanks may stand around the base. -->
    <state name="numbers">
      <rule pattern="(?:[0-9][0-9_]*[ \t]*)?'[sS]?[hH][ \t]*[0-9A-Fa-fxXzZ?_]*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:[0-9][0-9_]*[ \t]*)?'[sS]?[bB][ \t]*[01xXzZ?_]*"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9][0-9_]*[ \t]*)?'[sS]?[oO][ \t]*[0-7xXzZ?_]*"><token type="LiteralNumberOct"/></rule>
      <rule pattern="(?:[0-9][0-9_]*[ \t]*)?'[sS]?[dD][ \t]*[0-9xXzZ?_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9_]+)?|[eE][-+]?[0-9_]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="words">
      <rule pattern="(?x)(?:
        event|genvar|integer|real|realtime|reg|signed|supply0|supply1|time|tri|tri0|tri1|triand|trior|trireg
        |unsigned|uwire|wand|wire|wor
      )(?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="(?:automatic|defparam|inout|input|localparam|output|parameter|specparam)(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:
        always|assign|begin|case|casex|casez|cell|config|deassign|default|design|disable|edge|else|end|endcase
        |endconfig|endfunction|endgenerate|endmodule|endprimitive|endspecify|endtable|endtask|for|force|forever|fork
        |generate|highz0|highz1|if|ifnone|incdir|include|initial|instance|join|large|liblist|library|macromodule
        |medium|module|negedge|noshowcancelled|posedge|primitive|pull0|pull1|pulsestyle_ondetect|pulsestyle_onevent
        |release|repeat|scalared|showcancelled|small|specify|strong0|strong1|table|use|vectored|wait|weak0|weak1
        |while
      )(?![\w$])"><token type="Keyword"/></rule>
      <!-- Gates and switches. -->
      <rule pattern="(?x)(?:
        and|buf|bufif0|bufif1|cmos|nand|nmos|nor|not|notif0|notif1|or|pmos|pulldown|pullup|rcmos|rnmos|rpmos|rtran
        |rtranif0|rtranif1|tran|tranif0|tranif1|xnor|xor
      )(?![\w$])"><token type="Keyword"/></rule>
    </state>
    <!-- The name of a function follows its type. -->
    <state name="routine">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[A-Za-z_][\w$]*(?=[ \t]*[(;])"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><include state="words"/></rule>
      <rule pattern="\[[^\[\]\n]*\]"><usingself state="root"/></rule>
      <rule pattern="[A-Za-z_][\w$]*"><token type="Name"/></rule>
      <rule pattern="::"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="attribute">
      <rule pattern="\*\)"><token type="NameDecorator"/><pop depth="1"/></rule>
      <rule pattern="(?=;)"><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="[A-Za-z_][\w$]*"><token type="NameAttribute"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},:.`]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='\\(?:[0-7]{1,3}|x[0-9A-Fa-f]{1,2}|[ntvfa"\\\n])'><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
