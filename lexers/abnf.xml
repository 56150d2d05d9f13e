<lexer>
  <config>
    <name>ABNF</name>
    <alias>abnf</alias>
    <filename>*.abnf</filename>
    <mime_type>text/x-abnf</mime_type>
    <linguist>ABNF</linguist>
  </config>
  <rules>
    <!-- Augmented BNF: RFC 5234, with the case prefixes of RFC 7405 and the "#" lists of RFC 9110. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern='%[sSiI](?=")'><token type="LiteralStringAffix"/></rule>
      <rule pattern='"[^"\n]*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="&lt;[^>\n]*>?"><token type="LiteralStringOther"/></rule>
      <rule pattern="%[xX][0-9a-fA-F]+(?:[-.][0-9a-fA-F]+)*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="%[dD][0-9]+(?:[-.][0-9]+)*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="%[bB][01]+(?:[-.][01]+)*"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Za-z][\w-]*(?=[ \t]*=)"><token type="NameFunction"/></rule>
      <rule pattern="(?:ALPHA|BIT|CHAR|CR|CRLF|CTL|DIGIT|DQUOTE|HEXDIG|HTAB|LF|LWSP|OCTET|SP|VCHAR|WSP)(?![\w-])"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z][\w-]*"><token type="NameClass"/></rule>
      <!-- Older RFCs write alternatives with a bar. -->
      <rule pattern="=/|[=/*#|]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]]"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
