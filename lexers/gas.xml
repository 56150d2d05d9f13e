<!-- The GNU assembler, after "Using as". Each target has its own comment character, so a character that is also an
     operand elsewhere starts a comment only where no operand could stand. -->
<lexer>
  <config>
    <name>GAS</name>
    <alias>gas</alias>
    <alias>asm</alias>
    <filename>*.s</filename>
    <filename>*.S</filename>
    <mime_type>text/x-gas</mime_type>
    <linguist>Unix Assembly</linguist>
  </config>
  <rules>
    <!-- The start of a statement: labels, then a directive or a mnemonic. -->
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern='(#[ \t]*include)([ \t]*)(&lt;[^>\n]*>|"[^"\n]*")'><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups></rule>
      <!-- The body of a C macro is assembly too. -->
      <rule pattern="(#[ \t]*define)([ \t]+)(\w+)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups><push state="operands"/></rule>
      <rule pattern="#[ \t]*(?:elif|else|endif|error|if|ifdef|ifndef|line|pragma|undef|warning)\b(?:[^/\n]|/(?![*/]))*"><token type="CommentPreproc"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="[#;@!|].*|/(?:[ \t].*)?$"><token type="CommentSingle"/></rule>
      <rule pattern='((?:[\w.$]|\\[\w@]+|\\\(\))+|"[^"\n]*")(:+)'><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="([\p{L}_.][\w.$]*)([ \t]*)(==?)"><bygroups><token type="NameVariable"/><token type="TextWhitespace"/><token type="Operator"/></bygroups><push state="operands"/></rule>
      <rule pattern="(\.macro)([ \t]+)([\p{L}_.][\w.$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="operands"/></rule>
      <rule pattern="\.[\w.]+"><token type="Keyword"/><push state="operands"/></rule>
      <!-- Prefixes are followed by a mnemonic. -->
      <rule pattern="(?i:(?:addr32|bnd|data16|lock|notrack|rep|repe|repne|repnz|repz|xacquire|xrelease))\b;?|\{(?:e?vex[23]?|disp8|disp32|load|store|rex)\}"><token type="NameAttribute"/></rule>
      <rule pattern="[\p{L}_][\w.$]*"><token type="NameFunction"/><push state="operands"/></rule>
      <rule><push state="operands"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="operands">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[ \t]+|\\\n"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <!-- After a blank, a semicolon is nearly always the comment of AVR, ARC or Darwin. -->
      <rule pattern="(?&lt;=[ \t]);(?![ \t]*(?:\\|$|\.[a-z]|(?:movs|stos|scas|cmps|lods)[bwlq]?\b)).*"><token type="CommentSingle"/></rule>
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <!-- An Arm immediate follows a comma, or looks like a number. -->
      <rule pattern="(,)([ \t]*)(#)(?=\S)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="#(?=[-+~(:'\\0-9]|[A-Z_][A-Z0-9_]+[ \t]*$)"><token type="Punctuation"/></rule>
      <rule pattern="(?&lt;=\w)##"><token type="Operator"/></rule>
      <!-- After a blank, "@" starts an Arm comment, unless it marks a type or an indirect operand of SuperH. -->
      <rule pattern="(?x)@(?:
        common|except|fini_array|function|gnu_indirect_function|gnu_unique_object|init_array|nobits|note|notype
        |object|preinit_array|progbits|tls_object|unwind
      )\b"><token type="NameAttribute"/></rule>
      <rule pattern="#.*|@(?:[ \t@].*)?$"><token type="CommentSingle"/></rule>
      <rule pattern="@(?=[-(]|r[0-9]+\b)"><token type="Punctuation"/></rule>
      <rule pattern="(?&lt;=[ \t])@.*"><token type="CommentSingle"/></rule>
      <rule><include state="registers"/></rule>
      <rule><include state="values"/></rule>
    </state>
    <state name="registers">
      <rule pattern="%[A-Za-z]\w*\b(?!\()|%st\b"><token type="NameVariable"/></rule>
      <rule pattern="[@%][A-Za-z_]\w*|:[a-z][a-z0-9_]*:"><token type="NameAttribute"/></rule>
      <rule pattern="\$(?:zero|at|[astvkfr][0-9]{1,2}|[gsf]p|ra)\b"><token type="NameVariable"/></rule>
      <rule pattern="(?:[re]?(?:[abcd]x|[sd]i|[sb]p)|[abcd][lh]|[sd]il|[re]ip|r[0-9]{1,2}[bwd]?|[xyz]mm[0-9]{1,2}|[xwvqdsat][0-9]{1,2}|[xw]zr|lr|pc|fp|ra|zero)\b"><token type="NameVariable"/></rule>
      <rule pattern="(?i:(?:byte|dword|fword|qword|tbyte|word|xmmword|ymmword|zmmword)[ \t]+ptr|offset[ \t]+flat)\b"><token type="KeywordType"/></rule>
    </state>
    <state name="values">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:\\.|[^\\\n])'?"><token type="LiteralStringChar"/></rule>
      <rule pattern="\\(?:\w+|[@+]|\(\))"><token type="NameVariable"/></rule>
      <rule pattern="\$?0[xX][0-9A-Fa-f]+[uUlL]*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\$?0[bB][01]+"><token type="LiteralNumberBin"/></rule>
      <!-- 1f and 1b name the next and the previous label "1:". -->
      <rule pattern="[0-9]+[bf$](?!\w)"><token type="NameLabel"/></rule>
      <rule pattern="(?:0[dDeEfF][-+]?)?[0-9]+\.[0-9]+(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+\b"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\$?0[0-7]+\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="\$?[0-9]\w*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_.][\w.$]*"><token type="NameConstant"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},:$@\\'`]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='\\(?:[0-7]{1,3}|[xX][0-9A-Fa-f]+|[bfnrtv"\\\n])'><token type="LiteralStringEscape"/></rule>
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
