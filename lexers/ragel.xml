<lexer>
  <config>
    <name>Ragel</name>
    <alias>ragel</alias>
    <filename>*.rl</filename>
    <linguist>Ragel</linguist>
  </config>
  <rules>
    <!-- The Ragel State Machine Compiler Guide, version 6. Machines stand in a program in C, C++, D, Go, Java or Ruby. -->
    <state name="root">
      <rule pattern="%%\{"><token type="CommentPreproc"/><push state="machine"/></rule>
      <rule pattern="%%"><token type="CommentPreproc"/><push state="line"/></rule>
      <!-- Ruby programs hide machines from other tools between these lines; Ragel still reads them. -->
      <rule pattern="^=(?:begin|end)\b"><token type="CommentSingle"/></rule>
      <rule><include state="host"/></rule>
    </state>
    <!-- A fragment may be a bare machine. -->
    <state name="machine">
      <rule pattern="\}%%"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="statement"/></rule>
    </state>
    <state name="line">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule><include state="statement"/></rule>
    </state>
    <state name="statement">
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="(machine)(\s+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(action)(\s+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(write)([ \t]+)([a-z_ ]*[a-z_])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="KeywordPseudo"/></bygroups></rule>
      <rule pattern="(?:access|alphtype|export|getkey|import|include|inwhen|outwhen|postpop|prepush|variable|when|write)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:alnum|alpha|any|ascii|cntrl|digit|empty|extend|graph|lower|null|print|punct|space|upper|xdigit|zlen)\b"><token type="NameBuiltin"/></rule>
      <!-- Actions are embedded by a mark for the place and, for states, a mark or a word for the event. -->
      <rule pattern="(?:&lt;>|[>$%&lt;@])(?:(?:eof|err|lerr|to|from)\b|[/!^~*?])"><token type="Operator"/></rule>
      <rule pattern="[A-Za-z_]\w*(?=\s*:?=(?!>))"><token type="NameVariable"/></rule>
      <rule pattern="[A-Za-z_]\w*(?=:\s)"><token type="NameLabel"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="0x[0-9a-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern='"(?:[^"\\]|\\[\s\S])*"i?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'(?:[^'\\]|\\[\s\S])*'i?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\[(?:[^\]\\]|\\[\s\S])*\]i?|/(?:[^/\\\n\[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/i?"><token type="LiteralStringRegex"/></rule>
      <rule pattern="\{[0-9]*,?[0-9]*\}"><token type="Operator"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="action"/></rule>
      <rule pattern="[(),;}]"><token type="Punctuation"/></rule>
      <rule pattern="[-:=|&amp;*+?!^.&lt;>$%@~/]"><token type="Operator"/></rule>
    </state>
    <state name="action">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="action"/></rule>
      <rule pattern="(?:fbreak|fcall|fentry|fexec|fgoto|fhold|fnext|fret)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:fc|fcurs|fpc|ftargs)\b"><token type="NameBuiltin"/></rule>
      <rule><include state="host"/></rule>
    </state>
    <!-- The file does not name its host language, so only what the hosts share is marked. -->
    <state name="host">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="#[ \t]*(?:define|elif|else|endif|error|if|ifdef|ifndef|import|include|line|pragma|undef)\b.*"><token type="CommentPreproc"/></rule>
      <rule pattern="#(?![{\w]).*"><token type="CommentSingle"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\[\s\S])*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="(?x)(?:
        begin|break|case|class|const|continue|def|default|do|else|elsif|end|enum|extern|for|func|goto|if|import|module
        |namespace|new|package|private|public|raise|require|rescue|return|self|sizeof|static|struct|switch|this|throw
        |typedef|unless|until|var|while)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:bool|boolean|byte|char|double|float|int|long|short|signed|string|unsigned|void)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false|nil|null|NULL)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="0[xX][0-9a-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]+\.[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]\w*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="[(){}\[\],;.]"><token type="Punctuation"/></rule>
      <rule pattern="\S"><token type="Operator"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
