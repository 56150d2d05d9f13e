<!-- SMT-LIB 2.7. -->
<lexer>
  <config>
    <name>SMT-LIB</name>
    <alias>smt</alias>
    <alias>smt2</alias>
    <alias>smtlib</alias>
    <alias>smt-lib</alias>
    <filename>*.smt2</filename>
    <filename>*.smt</filename>
    <linguist>SMT</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern='(\()((?:declare-fun|define-fun-rec|define-fun))(\s+)((?:[^\s()";|]+|\|[^|]*\|))'><bygroups><token type="Punctuation"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern='(\()((?:declare-const|define-const))(\s+)((?:[^\s()";|]+|\|[^|]*\|))'><bygroups><token type="Punctuation"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern='(\()((?:declare-datatype|declare-sort-parameter|declare-sort|define-sort))(\s+)((?:[^\s()";|]+|\|[^|]*\|))'><bygroups><token type="Punctuation"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern='(\()(set-logic)(\s+)((?:[^\s()";|]+|\|[^|]*\|))'><bygroups><token type="Punctuation"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
      <rule pattern='(?:declare-codatatypes|declare-const|declare-datatypes|declare-datatype|declare-fun|declare-sort|define-const|define-fun-rec|define-funs-rec|define-fun|define-sort)(?![^\s()";|])'><token type="KeywordDeclaration"/></rule>
      <rule pattern='(?x)(?:assert-soft|assert|check-sat-assuming|check-sat-using|check-sat|echo|eval|exit|
        get-assertions|get-assignment|get-info|get-model|get-objectives|get-option|get-proof|get-unsat-assumptions|
        get-unsat-core|get-value|maximize|minimize|pop|push|reset-assertions|reset|set-info|set-logic|set-option|
        simplify)(?![^\s()";|])'><token type="Keyword"/></rule>
      <rule pattern='(?:!|BINARY|DECIMAL|HEXADECIMAL|NUMERAL|STRING|_|as|exists|forall|lambda|let|match|par)(?![^\s()";|])'><token type="KeywordReserved"/></rule>
      <rule pattern='(?:\+oo|\+zero|-oo|-zero|NaN|RNA|RNE|RTN|RTP|RTZ|false|sat|true|unknown|unsat)(?![^\s()";|])'><token type="KeywordConstant"/></rule>
      <rule pattern='(?:Array|BitVec|Bool|Float128|Float16|Float32|Float64|FloatingPoint|Int|Real|RegLan|RoundingMode|Seq|Set|String)(?![^\s()";|])'><token type="KeywordType"/></rule>
      <rule pattern='(?:and|distinct|div|ite|mod|not|or|xor)(?![^\s()";|])'><token type="OperatorWord"/></rule>
      <rule pattern='(?:\*|\+|->|-|/|&lt;=|&lt;|=>|=|>=|>)(?![^\s()";|])'><token type="Operator"/></rule>
      <rule pattern='(?x)(?:(?:abs|bv2nat|concat|divisible|extract|fp|int2bv|is_int|repeat|rotate_left|rotate_right|
        select|sign_extend|store|to_fp_unsigned|to_fp|to_int|to_real|zero_extend)|bv(?:add|and|ashr|comp|lshr|mul|
        nand|neg|nor|not|or|sdiv|sge|sgt|shl|sle|slt|smod|srem|sub|udiv|uge|ugt|ule|ult|urem|xnor|xor)|(?:fp|re|seq|
        str)\.[^\s()";|]+)(?![^\s()";|])'><token type="NameBuiltin"/></rule>
      <rule pattern="#x[\da-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="#b[01]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern='\d+\.\d+(?![^\s()";|])'><token type="LiteralNumberFloat"/></rule>
      <rule pattern='(?:bv)?\d+(?![^\s()";|])'><token type="LiteralNumberInteger"/></rule>
      <rule pattern=':[^\s()";|]+'><token type="NameAttribute"/></rule>
      <rule pattern="\|"><token type="NameVariable"/><push state="quoted"/></rule>
      <rule pattern='[^\s()";|]+'><token type="NameVariable"/></rule>
    </state>
    <!-- A symbol between bars may span lines. -->
    <state name="quoted">
      <rule pattern="[^|]+"><token type="NameVariable"/></rule>
      <rule pattern="\|"><token type="NameVariable"/><pop depth="1"/></rule>
    </state>
    <!-- A backslash does not protect a quote; doubling does. -->
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern='""|\\u(?:[\da-fA-F]{4}|\{[\da-fA-F]{1,5}\})'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
