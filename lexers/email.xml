<lexer>
  <config>
    <name>E-mail</name>
    <alias>email</alias>
    <alias>eml</alias>
    <filename>*.eml</filename>
    <mime_type>message/rfc822</mime_type>
    <linguist>E-mail</linguist>
  </config>
  <rules>
    <!-- Internet messages (RFC 5322) with MIME parts (RFC 2045 to 2047), alone or in an mbox file. -->
    <state name="root">
      <rule pattern="^(From)( .*\n?)"><bygroups><token type="Keyword"/><usingself state="field"/></bygroups></rule>
      <rule pattern="^\n"><token type="TextWhitespace"/><push state="body"/></rule>
      <rule pattern="^((?i:content-type))(:)([ \t]*)((?i:message/rfc822))"><bygroups><token type="NameTag"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><mutators><push state="enclosing"/><push state="parameters"/></mutators></rule>
      <rule><include state="header"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><push state="body"/></rule>
    </state>
    <state name="header">
      <rule pattern="^((?i:subject))(:)"><bygroups><token type="NameTag"/><token type="Punctuation"/></bygroups><push state="subject"/></rule>
      <rule pattern="^((?i:content-type|content-disposition|content-transfer-encoding))(:)([ \t]*)([\w.+/-]*)"><bygroups><token type="NameTag"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="parameters"/></rule>
      <rule pattern="^((?i:received))(:)"><bygroups><token type="NameTag"/><token type="Punctuation"/></bygroups><push state="received"/></rule>
      <rule pattern="^([A-Za-z][!-9;-~]*)(:)"><bygroups><token type="NameTag"/><token type="Punctuation"/></bygroups><push state="field"/></rule>
    </state>
    <!-- The body of such a part is a message, so a second header follows. -->
    <state name="enclosing">
      <rule pattern="^\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="header"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A line that starts with a blank continues the field. -->
    <state name="folding">
      <rule pattern="\n[ \t]+|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="=\?[\w*-]+\?[BbQq]\?[^?\s]*\?="><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="subject">
      <rule><include state="folding"/></rule>
      <rule pattern="\S+"><token type="GenericHeading"/></rule>
    </state>
    <state name="parameters">
      <rule><include state="folding"/></rule>
      <rule pattern='([\w*-]+)(=)([^\s;"]*)'><bygroups><token type="NameAttribute"/><token type="Operator"/><token type="LiteralString"/></bygroups></rule>
      <rule><include state="field"/></rule>
    </state>
    <state name="received">
      <rule pattern="(?:by|for|from|id|via|with)(?!\S)"><token type="Keyword"/></rule>
      <rule pattern="(?:E|UTF8)?[LS]MTPS?A?\b"><token type="KeywordConstant"/></rule>
      <rule><include state="field"/></rule>
    </state>
    <state name="field">
      <rule><include state="folding"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.|\n[ \t])*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),\s+)?[0-9]{1,2} +[A-Z][a-z]{2} [0-9]{2,4}\s+[0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?(?: (?:[-+][0-9]{4}|[A-Z]{2,4}\b))?"><token type="LiteralDate"/></rule>
      <rule pattern="[\w.+=$%/-]+@[\w.-]+"><token type="NameLabel"/></rule>
      <rule pattern="[0-9]{1,3}(?:\.[0-9]{1,3}){3}\b"><token type="LiteralNumber"/></rule>
      <rule pattern="[&lt;>()\[\],;:]"><token type="Punctuation"/></rule>
      <rule pattern='[^\s&lt;>()\[\],;:"]+|"'><token type="Text"/></rule>
    </state>
    <state name="body">
      <rule pattern="^(?=From \S+ +[A-Z][a-z]{2} [A-Z][a-z]{2} )"><pop depth="1"/></rule>
      <!-- A boundary is known by the header that follows it. -->
      <rule pattern="^--\S.*\n(?=(?i:content-|mime-|x-)[\w-]*:)"><token type="LiteralStringDelimiter"/><pop depth="1"/></rule>
      <rule pattern="^--[^\s-].*--$|^-{3,}[^\s-]\S*--$"><token type="LiteralStringDelimiter"/></rule>
      <rule pattern="^-- \n"><token type="CommentSingle"/><push state="signature"/></rule>
      <rule pattern="^>.*"><token type="GenericEmph"/></rule>
      <rule pattern="^[A-Za-z0-9+/]{60,}={0,2}$"><token type="LiteralStringOther"/><push state="base64"/></rule>
      <rule pattern=".+|\n"><token type="Text"/></rule>
    </state>
    <state name="base64">
      <rule pattern="\n[A-Za-z0-9+/=]+$"><token type="LiteralStringOther"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="signature">
      <rule pattern="(?!--).+\n?"><token type="CommentSingle"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
