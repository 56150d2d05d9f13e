<!-- MiniZinc 2.8, as in its specification. -->
<lexer>
  <config>
    <name>MiniZinc</name>
    <alias>minizinc</alias>
    <alias>mzn</alias>
    <filename>*.mzn</filename>
    <filename>*.dzn</filename>
    <filename>*.fzn</filename>
    <mime_type>text/minizinc</mime_type>
    <linguist>MiniZinc</linguist>
  </config>
  <rules>
    <state name="root">
      <rule><include state="code"/></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
    </state>
    <state name="code">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="%.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*\*(?!/)"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="include\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(predicate|test|annotation)(\s+)((?:_?[\p{L}]\w*|'[^'\n]+'))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(enum|type)(\s+)((?:_?[\p{L}]\w*|'[^'\n]+'))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:annotation|constraint|enum|function|output|par|predicate|solve|test|type|var|opt)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:case|else|elseif|endif|if|let|maximize|minimize|of|op|satisfy|then|where)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:ann|any|array|bool|float|int|list|record|set|string|tuple)\b|\$\$?\w+"><token type="KeywordType"/></rule>
      <rule pattern="(?:default|diff|div|in|intersect|mod|not|subset|superset|symdiff|union|xor)\b|`(?:_?[\p{L}]\w*|'[^'\n]+')`"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|infinity)\b|&lt;>"><token type="KeywordConstant"/></rule>
      <rule pattern="(::)(\s*)((?:_?[\p{L}]\w*|'[^'\n]+'))"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="NameDecorator"/></bygroups></rule>
      <rule pattern="(?x:abort|abs|absent|all_?different(?:_except_0)?|all_equal|among|arg_max|arg_min|array[1-6X]d|array_union|assert
        |at_least|at_most|bin_packing|bool2int|card|ceil|circuit|col|concat|cos|count|cumulative|decreasing|deopt|diffn
        |disjunctive|dom|element|enum_next|enum_prev|exactly|exists|exp|fix|floor|forall|format|global_cardinality
        |iffall|implied_constraint|increasing|index_set(?:_\dof\d)?|int2float|inverse|is_fixed|join|lb|length
        |lex_less(?:eq)?|ln|log(?:2|10)?|max|member|min|nvalue|occurs|pow|product|redundant_constraint|regular|reverse
        |round|row|set2array|show(?:2d|_int|_float)?|sin|sort|sort_by|sqrt|subcircuit|sum|symmetry_breaking_constraint
        |table|tan|to_enum|trace|ub|xorall|(?:bool|float|int|seq|set)_search)(?=\s*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:_?[\p{L}]\w*|'[^'\n]+')(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?:_?[\p{L}]\w*|'[^'\n]+')|_"><token type="Name"/></rule>
      <rule pattern="0[xX][\da-fA-F]*\.?[\da-fA-F]*[pP][+-]?\d+|\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0x[\da-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\[\]{},;|]"><token type="Punctuation"/></rule>
      <rule pattern="&lt;->|->|&lt;-|/\\|\\/|\.\.|::|[-*/^!\p{Sm}]|⁻¹"><token type="Operator"/></rule>
      <rule pattern="[:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc">
      <rule pattern="\*/"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="LiteralStringDoc"/></rule>
    </state>
    <state name="string">
      <rule pattern='"|$'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parens"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="parens">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parens"/></rule>
      <rule><include state="code"/></rule>
    </state>
  </rules>
</lexer>
