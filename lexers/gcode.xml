<!-- G-code, as in RS274/NGC, with the macros of common machine tools and 3D printers. -->
<lexer>
  <config>
    <name>G-code</name>
    <alias>gcode</alias>
    <filename>*.gcode</filename>
    <linguist>G-code</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="^%.*"><token type="CommentPreproc"/></rule>
      <rule pattern="\("><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"(?:[^"\n]|"")*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="n\d+|o(?:\d+|&lt;[^&lt;>\n]*>)|^:\d+"><token type="NameLabel"/></rule>
      <!-- These commands take a message or a file name. -->
      <rule pattern='(m(?:23|28|30|32|117|118|928))([ \t]+)([^\s;("][^;\n]*)'><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="[gm]\d+(?:\.\d+)?"><token type="Keyword"/></rule>
      <rule pattern="#+(?:\d+|&lt;[^&lt;>\n]*>)?|\$\w*"><token type="NameVariable"/></rule>
      <rule pattern="(?x:if|then|else|elseif|elif|endif|while|endwhile|do|end|goto[bfc]?|sub|endsub|call|return|break|continue|repeat
        |endrepeat|until|for|to|endfor|loop|endloop|def|proc|ret|var|global|set|echo|abort)(?![a-z_])"><token type="Keyword"/></rule>
      <rule pattern="(?:bool|int|real|char|string|axis|frame)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:eq|ne|gt|ge|lt|le|and|or|xor|not|mod)(?![a-z_])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:abs|acos|asin|atan|cos|exists|exp|fix|fup|ln|round|sin|sqrt|tan|trunc)(?![a-z_])"><token type="NameBuiltin"/></rule>
      <!-- A macro or variable name; parentheses that touch one hold arguments. -->
      <rule pattern="([a-z_]{2}\w*)(\()"><bygroups><token type="NameFunction"/><token type="Punctuation"/></bygroups><push state="arguments"/></rule>
      <rule pattern="[a-z_]{2}\w*"><token type="Name"/></rule>
      <!-- An address letter and its value. -->
      <rule pattern="([a-z])([+-]?(?:\d+\.\d*|\.\d+))"><bygroups><token type="NameAttribute"/><token type="LiteralNumberFloat"/></bygroups></rule>
      <rule pattern="([a-z])([+-]?\d+)"><bygroups><token type="NameAttribute"/><token type="LiteralNumberInteger"/></bygroups></rule>
      <rule pattern="[a-z]"><token type="NameAttribute"/></rule>
      <rule pattern="\d+\.\d*|\.\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+*/=&lt;>!&amp;|^?%@~]"><token type="Operator"/></rule>
      <rule pattern="[\[\]{},:.)'\\_]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\)|$"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\([^()\n]*\)|[^()\n]+|\("><token type="CommentMultiline"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="arguments"/></rule>
      <rule pattern="$"><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><include state="root"/></rule>
    </state>
  </rules>
</lexer>
