<!-- Maxima 5, as in its manual. -->
<lexer>
  <config>
    <name>Maxima</name>
    <alias>maxima</alias>
    <alias>macsyma</alias>
    <filename>*.mac</filename>
    <filename>*.max</filename>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <!-- The rest of this line is Lisp. -->
      <rule pattern="(^:lisp(?:-quiet)?)([ \t].*)"><bygroups><token type="Keyword"/><using lexer="common-lisp"/></bygroups></rule>
      <rule pattern="(?:if|then|else|elseif|for|from|in|step|next|thru|while|unless|do)(?![\w%\\])"><token type="Keyword"/></rule>
      <rule pattern="(?:block|lambda|return|go|catch|throw|local)(?=\s*\()"><token type="Keyword"/></rule>
      <rule pattern="(?:and|or|not)(?![\w%\\])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false)(?![\w%\\])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:%pi|%e|%i|%phi|%gamma|%catalan|inf|minf|infinity|und|ind|zeroa|zerob)(?![\w%\\])"><token type="NameConstant"/></rule>
      <rule pattern="(?:%%?|__?|%[io]\d+)(?![\w%\\])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x:abs|acosh?|addcol|addrow|allroots|append|apply|args|array|asinh?|assume|at|atan[2h]?|atom|batch|bfloat
        |binomial|ceiling|charpoly|coeff|col|concat|conjugate|cons|cosh?|cot|csc|declare|define|denom|depends|desolve
        |determinant|diff|disp|display|divide|draw[23]d|eigenvalues|eigenvectors|emptyp|endcons|equal|errcatch|error|ev
        |evenp|exp|expand|factor|factorial|find_root|first|flatten|float|floor|forget|freeof|gamma|gcd|genmatrix|ident
        |ilt|imagpart|integerp|integrate|invert|is|kill|laplace|last|length|lhs|limit|linsolve|listp|load|log
        |logcontract|makelist|map|mapatom|matchdeclare|matrix|max|member|min|mod|num|numberp|oddp|ode2|op|part|partfrac
        |plot[23]d|primep|print|printf|product|quotient|radcan|random|rat|ratsimp|ratsubst|realpart|remainder|remove
        |rest|reverse|rhs|row|sconcat|sec|second|setify|signum|sinh?|solve|sort|sqrt|string|sublist|subst|sum|tanh?
        |taylor|tellsimp|transpose|trigexpand|trigreduce|trigsimp|union)(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:[\p{L}_%]|\\.)(?:[\w%]|\\.)*(?=[ \t]*\()"><token type="NameFunction"/></rule>
      <rule pattern="(?:[\p{L}_%]|\\.)(?:[\w%]|\\.)*"><token type="Name"/></rule>
      <rule pattern="\?(?:[\p{L}_%]|\\.)(?:[\w%]|\\.)*"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="(?:\d+\.\d+|\.\d+)(?:[ebdfslEBDFSL][+-]?\d+)?|\d+\.?[ebdfslEBDFSL][+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+\.?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="::?=?|[-+*/^=&lt;>#!'.@?~|&amp;`]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;$]"><token type="Punctuation"/></rule>
    </state>
    <!-- Comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^/*]+|[/*]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
