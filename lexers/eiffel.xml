<!-- Eiffel, as in ECMA-367. -->
<lexer>
  <config>
    <name>Eiffel</name>
    <alias>eiffel</alias>
    <filename>*.e</filename>
    <mime_type>text/x-eiffel</mime_type>
    <linguist>Eiffel</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <!-- A verbatim string opens at the end of a line. -->
      <rule pattern='"\[[ \t]*\n'><token type="LiteralStringHeredoc"/><push state="verbatim"/></rule>
      <rule pattern='"\{[ \t]*\n'><token type="LiteralStringHeredoc"/><push state="verbatim-left"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:%/\w+/|%.|[^%'\n])'"><token type="LiteralStringChar"/></rule>
      <rule pattern="(?i:true|false|void)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?i:current|result|precursor)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?i:and\s+then|or\s+else|and|or|xor|not|implies)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?i:class|feature|inherit|create|convert|deferred|expanded|frozen|note|indexing|separate|attached|detachable|reference)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?i:(?x:across|agent|alias|all|as|assign|attribute|check|creation|debug|do|else|elseif|end|ensure|export|external|from
        |if|insert|inspect|invariant|is|like|local|loop|obsolete|old|once|only|redefine|rename|require|rescue|retry
        |select|some|then|undefine|unique|until|variant|when))\b"><token type="Keyword"/></rule>
      <rule pattern="(?:ANY|NONE|BOOLEAN|POINTER|TUPLE|ARRAY|DOUBLE|(?:INTEGER|NATURAL|REAL|CHARACTER|STRING)(?:_\d+)?)\b"><token type="KeywordType"/></rule>
      <!-- Class names are written in capitals. -->
      <rule pattern="\p{Lu}[\p{Lu}\d_]*\b"><token type="NameClass"/></rule>
      <rule pattern="(\.)(\p{L}\w*)(?= ?\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="\p{L}\w*"><token type="Name"/></rule>
      <rule pattern="0[xX][\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[cC][0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:\d[\d_]*\.(?![.a-z])[\d_]*|\.\d[\d_]*)(?:[eE][+-]?\d+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="&lt;&lt;|>>"><token type="Punctuation"/></rule>
      <rule pattern=":=|\?=|->|\|?\.\.\|?|/[=~/]|\\\\|[&lt;>]=|[-*/^$?!@#&amp;\\\p{Sm}¦⟳⟲]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='"|$'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="%(?:/\w+/|[ \t]*\n\s*%|.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"%\n]+|%'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="verbatim">
      <rule pattern='^[ \t]*\]"'><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="verbatim-left">
      <rule pattern='^[ \t]*\}"'><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="LiteralStringHeredoc"/></rule>
    </state>
  </rules>
</lexer>
