<!-- Dumps of bytes, as hexdump, od, xxd, tcpdump, DEBUG and Format-Hex print them: an offset, columns of digits,
     then the same bytes as text. -->
<lexer>
  <config>
    <name>Hexdump</name>
    <alias>hexdump</alias>
    <filename>*.hexdump</filename>
    <filename>*.xxd</filename>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <!-- Stands for repeated lines. -->
      <rule pattern="\*$"><token type="Punctuation"/></rule>
      <rule pattern="([$#%>])([ \t].*)"><bygroups><token type="GenericPrompt"/><token type="Text"/></bygroups></rule>
      <!-- xxd and tcpdump put a colon after the offset, and nothing around the text. -->
      <rule pattern="((?:0x)?[0-9A-Fa-f]+)(:)([ \t]+)"><bygroups><token type="NameLabel"/><token type="Punctuation"/><token type="TextWhitespace"/></bygroups><push state="groups"/></rule>
      <rule pattern="([0-9A-Fa-f]{4})(:)([0-9A-Fa-f]{4})\b"><bygroups><token type="NameLabel"/><token type="Punctuation"/><token type="NameLabel"/></bygroups><push state="bytes"/></rule>
      <rule pattern="(?:0x)?[0-9A-Fa-f]{4,16}h?\b"><token type="NameLabel"/><push state="bytes"/></rule>
      <!-- A dump without offsets. -->
      <rule pattern="(?=[0-9A-Fa-f]{2}\b|[0-9A-Fa-f]{17})"><push state="bytes"/></rule>
      <rule pattern=".+"><token type="Text"/></rule>
    </state>
    <!-- The first gap of two blanks ends the digits, as the text may look like digits too. -->
    <state name="groups">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="([ \t]{2,})(\|)(.{1,16})(\|)$"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="( {2})((?:[0-9A-Fa-f]{2} ){7}[0-9A-Fa-f]{2})(?=[ \t]|$)"><bygroups><token type="TextWhitespace"/><token type="LiteralNumberHex"/></bygroups></rule>
      <rule pattern="[ \t]{2,}"><token type="TextWhitespace"/><mutators><pop depth="1"/><push state="text"/></mutators></rule>
      <rule pattern="[ \t]"><token type="TextWhitespace"/></rule>
      <rule pattern="[0-9A-Fa-f]+\b"><token type="LiteralNumberHex"/></rule>
      <rule><mutators><pop depth="1"/><push state="text"/></mutators></rule>
    </state>
    <!-- Here two blanks may also part the halves of a line. -->
    <state name="bytes">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="(\|)(.*)(\|)$"><bygroups><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(>)(.*)(&lt;)$"><bygroups><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[ \t]{2,}(?=[^\s|>])(?![0-9A-Fa-f]{2,}(?:[ \-][0-9A-Fa-f]{2}|[ \t]{2}|[ \t]*$))"><token type="TextWhitespace"/><mutators><pop depth="1"/><push state="text"/></mutators></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[0-9A-Fa-f]{2,}(?![^\s-])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?&lt;=[0-9A-Fa-f])-"><token type="Punctuation"/></rule>
      <rule><mutators><pop depth="1"/><push state="text"/></mutators></rule>
    </state>
    <state name="text">
      <rule pattern=".+"><token type="LiteralString"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
