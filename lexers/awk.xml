<!-- POSIX awk with the extensions of the GNU Awk User's Guide. -->
<lexer>
  <config>
    <name>Awk</name>
    <alias>awk</alias>
    <alias>gawk</alias>
    <alias>mawk</alias>
    <alias>nawk</alias>
    <filename>*.awk</filename>
    <mime_type>application/x-awk</mime_type>
    <linguist>Awk</linguist>
  </config>
  <rules>
    <!-- An operand may start here, so a slash opens a regular expression. -->
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="@?/"><token type="LiteralStringRegex"/><mutators><push state="operator"/><push state="regex"/></mutators></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><mutators><push state="operator"/><push state="string"/></mutators></rule>
      <rule pattern="(function|func)([ \t]+)([A-Za-z_]\w*(?:::[A-Za-z_]\w*)?)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="@(?:include|load|namespace|nsinclude)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:BEGIN|BEGINFILE|END|ENDFILE)\b"><token type="KeywordReserved"/></rule>
      <rule pattern="(?:if|while|for)\b"><token type="Keyword"/><push state="head"/></rule>
      <rule pattern="(?x:
        break|case|continue|default|delete|do|else|exit|func|function|next|nextfile|print|printf|getline|return|switch
      )\b"><token type="Keyword"/></rule>
      <rule pattern="in\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x:
        and|asort|asorti|atan2|bindtextdomain|close|compl|cos|dcgettext|dcngettext|exp|fflush|gensub|gsub|index|int
        |isarray|length|log|lshift|match|mkbool|mktime|or|patsplit|rand|rshift|sin|split|sprintf|sqrt|srand|strftime
        |strtonum|sub|substr|system|systime|tolower|toupper|typeof|xor
      )\b"><token type="NameBuiltin"/><push state="operator"/></rule>
      <rule pattern="(?x:
        ARGC|ARGIND|ARGV|BINMODE|CONVFMT|ENVIRON|ERRNO|FIELDWIDTHS|FILENAME|FNR|FPAT|FS|FUNCTAB|IGNORECASE|LINT|NF|NR
        |OFMT|OFS|ORS|PREC|PROCINFO|RLENGTH|ROUNDMODE|RS|RSTART|RT|SUBSEP|SYMTAB|TEXTDOMAIN
      )\b"><token type="NameBuiltin"/><push state="operator"/></rule>
      <rule pattern="@?[A-Za-z_]\w*(?:::[A-Za-z_]\w*)?(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_]\w*(?:::[A-Za-z_]\w*)?"><token type="Name"/><push state="operator"/></rule>
      <rule pattern="\$(?:[0-9]+|[A-Za-z_]\w*(?:::[A-Za-z_]\w*)?)"><token type="NameVariable"/><push state="operator"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/><push state="operator"/></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/><push state="operator"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/><push state="operator"/></rule>
      <rule pattern="[-+*%^&lt;>=!~&amp;|?:$@]+"><token type="Operator"/></rule>
      <rule pattern="[)\]]"><token type="Punctuation"/><push state="operator"/></rule>
      <rule pattern="[(\[{};,]"><token type="Punctuation"/></rule>
    </state>
    <!-- After the condition of a statement an operand may follow again. -->
    <state name="head">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="parentheses"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="parentheses">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><push state="operator"/><push state="parentheses"/></mutators></rule>
      <rule pattern="(?=[{}])"><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <!-- After an operand, where a slash divides. -->
    <state name="operator">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\+\+|--"><token type="Operator"/></rule>
      <rule pattern="/=?"><token type="Operator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|x[0-9A-Fa-f]{1,2}|u[0-9A-Fa-f]{1,8}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="regex">
      <rule pattern="/"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="\[\^?\]?"><token type="LiteralStringRegex"/><push state="bracket"/></rule>
      <rule pattern="[^/\[\\\n]+|\\[\s\S]?"><token type="LiteralStringRegex"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A slash in a bracket expression closes nothing. -->
    <state name="bracket">
      <rule pattern="\]"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="\[:[a-z]+:\]|[^\[\]\\\n]+|\[|\\.?"><token type="LiteralStringRegex"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
