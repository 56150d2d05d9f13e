<lexer>
  <config>
    <name>Groff</name>
    <alias>groff</alias>
    <alias>nroff</alias>
    <alias>man</alias>
    <alias>troff</alias>
    <alias>roff</alias>
    <filename>*.[1-9]</filename>
    <filename>*.man</filename>
    <filename>*.1p</filename>
    <filename>*.3pm</filename>
    <mime_type>application/x-troff</mime_type>
    <mime_type>text/troff</mime_type>
    <linguist>Roff</linguist>
  </config>
  <rules>
    <!-- The roff language of groff(7), with the man, mdoc and ms macros. A line that starts with a dot or an apostrophe is a request. -->
    <state name="root">
      <!-- Generated manual pages often double the backslash of a comment. -->
      <rule pattern="^[.'][ \t]*\\\\?[&quot;#].*"><token type="CommentSingle"/></rule>
      <rule pattern="^([.'])([ \t]*)(ig)([ \t]*)$"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/></bygroups><push state="ignored"/></rule>
      <rule pattern="^[.']"><token type="Punctuation"/><push state="request"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern="[^\\\n]+|\n"><token type="Text"/></rule>
    </state>
    <state name="ignored">
      <rule pattern="^\.\."><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="CommentMultiline"/></rule>
    </state>
    <state name="request">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:if|ie|while)(?![\w-])"><token type="Keyword"/><mutators><pop depth="1"/><push state="body"/><push state="condition"/></mutators></rule>
      <rule pattern="(?:el|nop)(?![\w-])"><token type="Keyword"/><mutators><pop depth="1"/><push state="body"/></mutators></rule>
      <rule pattern="do(?=[ \t])"><token type="Keyword"/></rule>
      <rule pattern="((?:am|am1|de|de1))([ \t]+)([^\s\\]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
      <rule pattern="((?:as|as1|ds|ds1))([ \t]+)([^\s\\]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><mutators><pop depth="1"/><push state="string-value"/></mutators></rule>
      <rule pattern="((?:af|nr|rr))([ \t]+)([^\s\\]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
      <rule pattern="[^\s\\]+"><token type="Keyword"/><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
    </state>
    <state name="condition">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="!"><token type="Operator"/></rule>
      <rule pattern="[entov](?![^\s\\])"><token type="KeywordConstant"/><pop depth="1"/></rule>
      <rule pattern="([cdFmrS])([ \t]*)([^\s\\]+)"><bygroups><token type="KeywordConstant"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><pop depth="1"/></rule>
      <rule pattern="'[^'\n]*'[^'\n]*'|&quot;[^&quot;\n]*&quot;[^&quot;\n]*&quot;"><usingself state="compared"/><pop depth="1"/></rule>
      <rule><mutators><pop depth="1"/><push state="number"/></mutators></rule>
    </state>
    <state name="compared">
      <rule><include state="escapes"/></rule>
      <rule pattern="[^\\]+"><token type="LiteralString"/></rule>
    </state>
    <state name="number">
      <rule pattern="(?=\s|\\\{)"><pop depth="1"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern="[0-9.]+[icpPmMnuvszf]?"><token type="LiteralNumber"/></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
      <rule pattern="[a-zA-Z]+"><token type="Name"/></rule>
      <rule pattern="."><token type="Operator"/></rule>
    </state>
    <!-- What follows a condition is read as a line of its own. -->
    <state name="body">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\{|\\\n"><token type="Punctuation"/></rule>
      <rule pattern="[.']"><token type="Punctuation"/><mutators><pop depth="1"/><push state="request"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="quoted"/></rule>
      <rule pattern="[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)[icpPmMnuvszf]?(?![^\s\\])"><token type="LiteralNumber"/></rule>
      <rule pattern="[^\s\\]+"><token type="LiteralString"/></rule>
    </state>
    <state name="quoted">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="string-value">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern="[^\\\n]+"><token type="LiteralString"/></rule>
    </state>
    <state name="escapes">
      <rule pattern='\\["#].*'><token type="CommentSingle"/></rule>
      <!-- In a macro's body the backslash is doubled, to delay the look-up. -->
      <rule pattern="\\+(?:n[-+]?|[*$gV])(?:\([^\n]{2}|\[(?:[^\[\]\n]|\[[^\[\]\n]*\])*\]|[^\n])"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="\\[{}]"><token type="Punctuation"/></rule>
      <rule pattern="\\[fFmMkY](?:\([^\n]{2}|\[(?:[^\[\]\n]|\[[^\[\]\n]*\])*\]|[^\n])|\\s[-+]?(?:\([-+]?[0-9]{2}|\[[^\]\n]*\]|'[^'\n]*'|[1-3][0-9]|[0-9])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\[AbBCDhHlLNoRSvwxXZ]'(?:[^'\\\n]|\\w'[^'\n]*'|\\.)*'"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\(?:(?:\([^\n]{2}|\[(?:[^\[\]\n]|\[[^\[\]\n]*\])*\]|[^\n])|\n)?"><token type="LiteralStringEscape"/></rule>
    </state>
  </rules>
</lexer>
