<!-- Devicetree source, after the Devicetree Specification 0.4, with the C preprocessor lines that kernel builds
     allow. -->
<lexer>
  <config>
    <name>Devicetree</name>
    <alias>devicetree</alias>
    <alias>dts</alias>
    <filename>*.dts</filename>
    <filename>*.dtsi</filename>
    <filename>*.dtso</filename>
    <filename>*.overlay</filename>
    <mime_type>text/x-devicetree</mime_type>
  </config>
  <rules>
    <state name="root">
      <rule><include state="trivia"/></rule>
      <rule pattern="/(?:delete-node|delete-property|dts-v1|include|memreserve|omit-if-no-ref|plugin)/"><token type="Keyword"/></rule>
      <rule pattern="([A-Za-z_]\w*)(:)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="([\w,.+-]+)(@)([\w,.+-]*)"><bygroups><token type="NameClass"/><token type="Operator"/><token type="LiteralNumberHex"/></bygroups></rule>
      <rule pattern="[\w,.+-]+(?=\s*\{)|/"><token type="NameClass"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="([\p{L}_]\w*)(\()"><bygroups><token type="NameFunction"/><token type="Punctuation"/></bygroups><push state="expression"/></rule>
      <!-- Property names may hold "#" and ",": #size-cells, linux,phandle. -->
      <rule pattern="[\w#?][\w,.+?#-]*"><token type="NameAttribute"/></rule>
      <rule><include state="references"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="="><token type="Operator"/><push state="value"/></rule>
      <rule pattern="[{};,()&lt;>]"><token type="Punctuation"/></rule>
    </state>
    <state name="trivia">
      <rule pattern="[\s\uFEFF]+|\\\n"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='(#[ \t]*include)([ \t]*)(&lt;[^>\n]*>|"[^"\n]*")'><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups></rule>
      <rule pattern="#[ \t]*(?:define|elif|else|endif|error|if|ifdef|ifndef|pragma|undef|warning)(?![-\w,])"><token type="CommentPreproc"/><push state="directive"/></rule>
    </state>
    <state name="directive">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(?:[^\\/\n]|\\[\s\S])+|[/\\]"><token type="CommentPreproc"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="references">
      <rule pattern="&amp;(?:[A-Za-z_]\w*|\{[^}\s]*\})"><token type="NameVariable"/></rule>
    </state>
    <state name="value">
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <!-- A value that was cut off ends with its node. -->
      <rule pattern="(?=\})"><pop depth="1"/></rule>
      <rule><include state="trivia"/></rule>
      <rule pattern="/(?:bits|incbin)/"><token type="Keyword"/></rule>
      <rule pattern="([A-Za-z_]\w*)(:)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="bytes"/></rule>
      <rule pattern="[&lt;>,]"><token type="Punctuation"/></rule>
      <rule><include state="terms"/></rule>
    </state>
    <state name="terms">
      <rule><include state="references"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)+'"><token type="LiteralStringChar"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+[UL]*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[0-7]+[UL]*"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+[UL]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameConstant"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="expression"/></rule>
      <rule pattern="[-+*/%&amp;|^~!=?:]"><token type="Operator"/></rule>
    </state>
    <!-- Angle brackets are operators only inside parentheses. -->
    <state name="expression">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=[;}])"><pop depth="1"/></rule>
      <rule><include state="trivia"/></rule>
      <rule><include state="terms"/></rule>
      <rule pattern="[&lt;>]"><token type="Operator"/></rule>
      <rule pattern="[,.]"><token type="Punctuation"/></rule>
    </state>
    <state name="bytes">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=[;}])"><pop depth="1"/></rule>
      <rule><include state="trivia"/></rule>
      <rule pattern="([A-Za-z_]\w*)(:)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameConstant"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|x[0-9A-Fa-f]{1,2}|[abtnvfr&quot;'\\])"><token type="LiteralStringEscape"/></rule>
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
