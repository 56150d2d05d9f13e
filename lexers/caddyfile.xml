<!-- The Caddyfile of Caddy 2, after "Caddyfile Concepts" in its documentation. -->
<lexer>
  <config>
    <name>Caddyfile</name>
    <alias>caddyfile</alias>
    <alias>caddy</alias>
    <filename>Caddyfile*</filename>
    <filename>*.caddyfile</filename>
    <linguist>Caddyfile</linguist>
  </config>
  <rules>
    <!-- At the top level a line names sites or a snippet, unless the file has one site and no braces. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="&amp;?\([\w.-]+\)"><token type="NameLabel"/></rule>
      <rule pattern="\{(?!\S)"><token type="Punctuation"/><push state="block"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule><include state="placeholder"/></rule>
      <rule pattern="(?:localhost|[^\s,{.:]*[.:][^\s,{]*)(?![^\s,{])"><token type="GenericHeading"/></rule>
      <rule><include state="directive"/></rule>
    </state>
    <state name="block">
      <rule pattern="\}(?!\S)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\{(?!\S)"><token type="Punctuation"/><push state="block"/></rule>
      <rule><include state="directive"/></rule>
    </state>
    <state name="directive">
      <rule pattern="import(?!\S)"><token type="KeywordNamespace"/><push state="arguments"/></rule>
      <rule pattern="@\S+"><token type="NameDecorator"/><mutators><push state="arguments"/><push state="matcher"/></mutators></rule>
      <rule pattern="[a-z_][a-z0-9_]*(?!\S)"><token type="Keyword"/><push state="arguments"/></rule>
      <rule pattern="\}"><token type="Punctuation"/></rule>
      <rule><push state="arguments"/></rule>
    </state>
    <state name="matcher">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="not(?!\S)"><token type="OperatorWord"/></rule>
      <rule pattern="[a-z_]+(?!\S)"><token type="Keyword"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="(?=[{}](?!\S))"><pop depth="1"/></rule>
      <rule pattern="(&lt;&lt;)([\w-]+)(\n)((?:.*\n)*?)([ \t]*\2(?![\w-])|.*\z)"><bygroups><token type="Operator"/><token type="LiteralStringDelimiter"/><token type="TextWhitespace"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="`[^`]*`?"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="@[\w.-]+(?!\S)"><token type="NameDecorator"/></rule>
      <rule pattern="\*(?!\S)"><token type="Operator"/></rule>
      <rule pattern="(?:on|off|true|false)(?!\S)"><token type="KeywordConstant"/></rule>
      <rule pattern="[0-9]+(?!\S)"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:[0-9]+(?:\.[0-9]+)?(?:ns|us|ms|[smhd]|[kKMGT]i?[Bb]))+(?!\S)|[1-5]xx(?!\S)"><token type="LiteralNumber"/></rule>
      <rule pattern='\{\$[^{}\n]+\}|\{[\w?%>][^\s{}"]*\}'><token type="NameVariable"/><push state="word"/></rule>
      <rule pattern="[^\s{]+|\{"><token type="LiteralString"/><push state="word"/></rule>
    </state>
    <state name="placeholder">
      <rule pattern='\{\$[^{}\n]+\}|\{[\w?%>][^\s{}"]*\}'><token type="NameVariable"/></rule>
    </state>
    <state name="word">
      <rule><include state="placeholder"/></rule>
      <rule pattern="[^\s{]+|\{"><token type="LiteralString"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule><include state="placeholder"/></rule>
      <rule pattern='[^"\\{]+|\{'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
