<!-- PureScript, after its language reference. -->
<lexer>
  <config>
    <name>PureScript</name>
    <alias>purescript</alias>
    <alias>purs</alias>
    <filename>*.purs</filename>
    <linguist>PureScript</linguist>
    <extends replace="preprocessor quotations keywords">haskell</extends>
  </config>
  <rules>
    <state name="root">
      <!-- A raw string may end in up to five quotes. -->
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="raw-string"/></rule>
      <!-- An alias follows the list of imported names. -->
      <rule pattern="(?&lt;=\))([ \t]+)(as)([ \t]+)(\p{Lu}[\w.]*)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <!-- A typed hole. -->
      <rule pattern="(?&lt;![\w?&lt;>])\?\p{Ll}[\w']*"><token type="NameLabel"/></rule>
    </state>
    <state name="preprocessor"/>
    <state name="quotations"/>
    <state name="raw-string">
      <rule pattern='"{3,5}'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"]+|"'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(foreign)([ \t]+)(import)\b"><bygroups><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="KeywordReserved"/></bygroups></rule>
      <rule pattern="(type)([ \t]+)(role)\b"><bygroups><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="KeywordReserved"/></bygroups></rule>
      <rule pattern="(?:true|false)(?![\w'])"><token type="KeywordConstant"/></rule>
      <rule pattern="(infix[lr]?)([ \t]+)([0-9])([ \t]+)((?:type[ \t]+)?)([\w.']+)([ \t]+)(as)\b"><bygroups><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="LiteralNumberInteger"/><token type="TextWhitespace"/><token type="KeywordReserved"/><token type="Name"/><token type="TextWhitespace"/><token type="KeywordReserved"/></bygroups></rule>
      <rule pattern="(?x)(?:
        _|ado|case|class|data|derive|do|else|forall|foreign|if|in|infix|infixl|infixr|instance|let|module|newtype
        |of|then|type|where
      )(?![\w'])"><token type="KeywordReserved"/></rule>
    </state>
  </rules>
</lexer>
