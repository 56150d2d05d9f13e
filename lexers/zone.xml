<!-- DNS master files, after RFC 1035 section 5, RFC 3597 and BIND's $TTL and $GENERATE. -->
<lexer>
  <config>
    <name>Zone</name>
    <alias>zone</alias>
    <alias>bind</alias>
    <alias>dns</alias>
    <filename>*.zone</filename>
    <mime_type>text/dns</mime_type>
    <linguist>DNS Zone</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <!-- The owner starts in the first column; a time to live and a class may precede the type. -->
    <state name="root">
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="^\$INCLUDE\b"><token type="Keyword"/><push state="include"/></rule>
      <rule pattern="^(\$GENERATE)([ \t]+)(\S+)([ \t]+)(\S+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralNumber"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="^\$[a-z]+"><token type="Keyword"/><push state="data"/></rule>
      <rule pattern="^@(?![^\s;()])"><token type="Operator"/></rule>
      <rule pattern='^(?:[^\s;()"\\]|\\.?)+'><token type="NameClass"/></rule>
      <rule><include state="duration"/></rule>
      <rule pattern="(?:IN|CH|HS|CS|CLASS[0-9]+)(?![^\s;()])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x:
        A|A6|AAAA|AFSDB|AMTRELAY|ANY|APL|CAA|CDNSKEY|CDS|CERT|CNAME|CSYNC|DHCID|DLV|DNAME|DNSKEY|DS|EUI48|EUI64|HINFO
        |HIP|HTTPS|IPSECKEY|ISDN|KEY|KX|LOC|MB|MG|MINFO|MR|MX|NAPTR|NS|NSAP|NSEC|NSEC3|NSEC3PARAM|NULL|NXT|OPENPGPKEY|PTR
        |PX|RP|RRSIG|RT|SIG|SMIMEA|SOA|SPF|SRV|SSHFP|SVCB|TKEY|TLSA|TSIG|TXT|URI|WKS|X25|ZONEMD|TYPE[0-9]+
      )(?![^\s;()])"><token type="KeywordType"/><push state="data"/></rule>
      <rule><push state="data"/></rule>
    </state>
    <state name="duration">
      <rule pattern="(?:[0-9]+[smhdw])*[0-9]+[smhdw]?(?![^\s;()])"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="include">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[^\s;]+"><token type="LiteralString"/><mutators><pop depth="1"/><push state="data"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="data">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="group"/></rule>
      <rule pattern="\)"><token type="Punctuation"/></rule>
      <rule><include state="field"/></rule>
    </state>
    <!-- Parentheses carry a record over several lines. -->
    <state name="group">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="field"/></rule>
    </state>
    <state name="field">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="(?:@|\\#)(?![^\s;()])"><token type="Operator"/></rule>
      <rule><include state="duration"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+)+m?(?![^\s;()])"><token type="LiteralNumber"/></rule>
      <rule pattern="[0-9a-f]*:[0-9a-f:.]+(?![^\s;()])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="([a-z][a-z0-9-]{0,20})(=)(?=[^\s=])"><bygroups><token type="NameAttribute"/><token type="Operator"/></bygroups></rule>
      <rule pattern='(?:[^\s;()"\\]|\\.?)+'><token type="Name"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:[0-9]{3}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
