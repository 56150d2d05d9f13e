<!-- OpenSSH client and server configuration, after ssh_config(5) and sshd_config(5). -->
<lexer>
  <config>
    <name>SSH Config</name>
    <alias>ssh-config</alias>
    <filename>ssh_config</filename>
    <filename>sshd_config</filename>
    <linguist>SSH Config</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="Host\b"><token type="KeywordNamespace"/><push state="hosts"/></rule>
      <rule pattern="Match\b"><token type="KeywordNamespace"/><push state="criteria"/></rule>
      <rule pattern="Include\b"><token type="KeywordNamespace"/><mutators><push state="arguments"/><push state="separator"/></mutators></rule>
      <!-- These hand the rest of the line to a shell. -->
      <rule pattern="(?:ProxyCommand|LocalCommand|RemoteCommand|KnownHostsCommand|ForceCommand)\b"><token type="Keyword"/><mutators><push state="command"/><push state="separator"/></mutators></rule>
      <rule pattern="\w+"><token type="Keyword"/><mutators><push state="arguments"/><push state="separator"/></mutators></rule>
      <rule><push state="arguments"/></rule>
    </state>
    <state name="separator">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="="><token type="Operator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="common">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?&lt;=[ \t])#.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
    </state>
    <state name="token">
      <rule pattern="%[%a-z]"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="\$\{\w+\}"><token type="NameVariable"/></rule>
    </state>
    <state name="hosts">
      <rule><include state="common"/></rule>
      <rule pattern="[*?!=]"><token type="Operator"/></rule>
      <rule pattern='[^\s",*?!=]+'><token type="NameLabel"/></rule>
    </state>
    <state name="criteria">
      <rule pattern="(?x:
        all|canonical|final|exec|localnetwork|host|originalhost|tagged|command|user|localuser|version|sessiontype|group
        |address|localaddress|localport|rdomain|invalid-user
      )(?!\S)"><token type="Keyword"/></rule>
      <rule><include state="hosts"/></rule>
    </state>
    <state name="arguments">
      <rule><include state="common"/></rule>
      <rule><include state="token"/></rule>
      <rule pattern="(?x:
        yes|no|none|any|all|ask|auto|autoask|confirm|always|force|accept-new|prohibit-password|forced-commands-only|inet
        |inet6|quiet|fatal|error|info|verbose|debug[123]?
      )(?![^\s,])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:[0-9]+[smhdwkg]?)+(?![^\s,])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?&lt;=[ \t=])[-+^](?=\w)"><token type="Operator"/></rule>
      <rule pattern='[^\s",%$]+|[%$]'><token type="LiteralString"/></rule>
    </state>
    <state name="command">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="token"/></rule>
      <rule pattern="[^\n%$]+|[%$]"><token type="LiteralString"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="token"/></rule>
      <rule pattern="\\."><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\n%$\\]+|[%$\\]'><token type="LiteralStringDouble"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
