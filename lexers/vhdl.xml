<!-- VHDL, after "Lexical elements" in IEEE 1076-2019. -->
<lexer>
  <config>
    <name>VHDL</name>
    <alias>vhdl</alias>
    <filename>*.vhdl</filename>
    <filename>*.vhd</filename>
    <mime_type>text/x-vhdl</mime_type>
    <linguist>VHDL</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="`.*"><token type="CommentPreproc"/></rule>
      <rule pattern='[0-9]*[us]?x"[^"\n]*"'><token type="LiteralNumberHex"/></rule>
      <rule pattern='[0-9]*[us]?b"[^"\n]*"'><token type="LiteralNumberBin"/></rule>
      <rule pattern='[0-9]*[us]?o"[^"\n]*"'><token type="LiteralNumberOct"/></rule>
      <rule pattern='[0-9]*d"[^"\n]*"'><token type="LiteralNumberInteger"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <!-- Right after a name, a tick starts an attribute or a qualified expression: character'('a'). -->
      <rule pattern="(?&lt;=[\w)\]])'\p{L}\w*"><token type="NameAttribute"/></rule>
      <rule pattern="(?&lt;=\w)'(?=\((?:[^']|'.'))"><token type="Punctuation"/></rule>
      <rule pattern="'.'"><token type="LiteralStringChar"/></rule>
      <rule pattern="16#[0-9a-f_.]+#(?:e[-+]?[0-9]+)?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="2#[01_.]+#(?:e[-+]?[0-9]+)?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="8#[0-7_.]+#(?:e[-+]?[0-9]+)?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+#[0-9a-f_.]+#(?:e[-+]?[0-9]+)?"><token type="LiteralNumber"/></rule>
      <rule pattern="[0-9][0-9_]*\.[0-9][0-9_]*(?:e[-+]?[0-9]+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:e\+?[0-9]+)?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(library|use|context)([ \t]+)(?!(?:entity|configuration|open)\b)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/></bygroups><push state="selected-name"/></rule>
      <rule pattern="(package)([ \t]+)(body)([ \t]+)(\p{L}\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(architecture|configuration)([ \t]+)(\p{L}\w*)([ \t]+)(of)([ \t]+)(\p{L}\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(entity|architecture|component|package|type|subtype)([ \t]+)(?!(?:is|body)\b)(\p{L}\w*(?:\.\p{L}\w*)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(function|procedure)([ \t]+)(?!is\b)(\p{L}\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:abs|and|mod|nand|nor|not|or|rem|rol|ror|sla|sll|sra|srl|xnor|xor)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:
        access|after|alias|all|architecture|array|assert|assume|attribute|begin|block|body|buffer|bus|case|component
        |configuration|constant|context|cover|default|disconnect|downto|else|elsif|end|entity|exit|fairness|file|for
        |force|function|generate|generic|group|guarded|if|impure|in|inertial|inout|is|label|library|linkage|literal
        |loop|map|new|next|null|of|on|open|others|out|package|parameter|port|postponed|private|procedure|process
        |property|protected|pure|range|record|register|reject|release|report|restrict|return|select|sequence|severity
        |shared|signal|strong|subtype|then|to|transport|type|unaffected|units|until|use|variable|view|vmode|vpkg
        |vprop|vunit|wait|when|while|with
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        bit|bit_vector|boolean|boolean_vector|character|delay_length|file_open_kind|file_open_status|integer
        |integer_vector|natural|positive|real|real_vector|severity_level|sfixed|signed|std_logic|std_logic_vector
        |std_ulogic|std_ulogic_vector|string|time|time_vector|ufixed|unsigned
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:error|failure|fs|hr|ms|note|ns|ps|sec|us|warning)\b"><token type="NameConstant"/></rule>
      <rule pattern="(?x)(?:
        falling_edge|maximum|minimum|resize|rising_edge|rotate_left|rotate_right|shift_left|shift_right|to_hstring
        |to_integer|to_signed|to_string|to_unsigned
      )\b"><token type="NameBuiltin"/></rule>
      <rule pattern="\p{L}\w*|\\(?:[^\\\n]|\\\\)+\\"><token type="Name"/></rule>
      <rule pattern=":=|[-+*/&amp;|&lt;>=?^@]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.']"><token type="Punctuation"/></rule>
    </state>
    <state name="selected-name">
      <rule pattern="all\b"><token type="Keyword"/></rule>
      <rule pattern="\p{L}\w*"><token type="NameNamespace"/></rule>
      <rule pattern="\.|,"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
