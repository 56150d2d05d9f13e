<!-- Windows Registry Editor files, after Microsoft's description of the .reg syntax. -->
<lexer>
  <config>
    <name>Windows Registry</name>
    <alias>registry</alias>
    <alias>reg</alias>
    <filename>*.reg</filename>
    <mime_type>text/x-windows-registry</mime_type>
    <linguist>Windows Registry Entries</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="Windows Registry Editor Version [0-9.]+|REGEDIT4?\b"><token type="CommentPreproc"/></rule>
      <rule pattern="\["><token type="Keyword"/><push state="key"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"?|@'><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/><push state="value"/></rule>
      <rule pattern='[^\s=;"]+'><token type="NameAttribute"/></rule>
    </state>
    <!-- A key's name may hold brackets; the last one closes it. -->
    <state name="key">
      <rule pattern="(?&lt;=\[)-"><token type="Operator"/></rule>
      <rule pattern="(?&lt;=[\[-])(?:HKEY_[a-z_]+|HK(?:CC|CR|CU|LM|U))\b"><token type="NameBuiltin"/></rule>
      <rule pattern="\](?=[ \t]*(?:;|$))"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="[^\]\n]+|\]"><token type="Keyword"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="value">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="-"><token type="Operator"/></rule>
      <rule pattern="(dword|qword|hex(?:\([0-9a-f]+\))?)(:)"><bygroups><token type="KeywordType"/><token type="Punctuation"/></bygroups><mutators><pop depth="1"/><push state="bytes"/></mutators></rule>
      <rule pattern="[0-9]+\b"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[^\s;]+"><token type="LiteralString"/></rule>
    </state>
    <state name="bytes">
      <rule pattern="[0-9a-f]+\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="(\\)([ \t]*\n)"><bygroups><token type="LiteralStringEscape"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><mutators><pop depth="1"/><push state="value"/></mutators></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
