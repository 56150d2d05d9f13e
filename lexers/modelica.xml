<!-- Modelica 3.6, as in the Modelica Language Specification. -->
<lexer>
  <config>
    <name>Modelica</name>
    <alias>modelica</alias>
    <filename>*.mo</filename>
    <mime_type>text/x-modelica</mime_type>
    <linguist>Modelica</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <!-- Documentation is HTML, inside a string. -->
      <rule pattern='"(?=\s*&lt;(?i:html)>)'><token type="LiteralStringDoc"/><push state="html"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="end\s+(?:if|for|when|while)\b"><token type="Keyword"/></rule>
      <rule pattern="(end)([ \t]+)(?!(?:and|or|then|else|loop)\b)((?:[A-Za-z_]\w*|'(?:[^'\\\n]|\\.)*'))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:class|model|record|block|connector|type|package|function|operator)(?=\s+(?:record|function|extends)\b)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(function|operator)(\s+)((?:[A-Za-z_]\w*|'(?:[^'\\\n]|\\.)*'))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="((?:class|model|record|block|connector|type|package))(\s+)((?:[A-Za-z_]\w*|'(?:[^'\\\n]|\\.)*'))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(within|import)([ \t]+)((?:[A-Za-z_]\w*|'(?:[^'\\\n]|\\.)*')(?:\.(?:[A-Za-z_]\w*|'(?:[^'\\\n]|\\.)*'))*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(extends|constrainedby)(\s+)((?:[A-Za-z_]\w*|'(?:[^'\\\n]|\\.)*')(?:\.(?:[A-Za-z_]\w*|'(?:[^'\\\n]|\\.)*'))*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:within|import)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?x:block|class|connector|constant|discrete|each|encapsulated|enumeration|expandable|final|flow|function|impure
        |inner|input|model|operator|outer|output|package|parameter|partial|protected|public|pure|record|redeclare
        |replaceable|stream|type)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x:algorithm|annotation|break|connect|constrainedby|der|else|elseif|elsewhen|end|equation|extends|external|for|if
        |in|initial|loop|return|then|when|while)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|or|not)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:Real|Integer|Boolean|String|Clock|StateSelect|AssertionLevel|ExternalObject)\b"><token type="KeywordType"/></rule>
      <rule pattern="time\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x:abs|acos|actualStream|array|asin|assert|atan2?|backSample|cardinality|cat|ceil|change|cosh?|cross|delay
        |diagonal|div|edge|exp|fill|firstTick|floor|getInstanceName|hold|homotopy|identity|initialState|inStream
        |integer|interval|linspace|log|log10|matrix|max|min|mod|ndims|noClock|noEvent|ones|outerProduct|pre|previous
        |product|reinit|rem|sample|scalar|semiLinear|shiftSample|sign|sinh?|size|skew|smooth|spatialDistribution|sqrt
        |subSample|sum|superSample|symmetric|tanh?|terminal|terminate|transition|transpose|vector|zeros)(?=\s*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:[A-Za-z_]\w*|'(?:[^'\\\n]|\\.)*')"><token type="Name"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\.?[-+*/^]|:=|[&lt;>=]=?|&lt;>"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="html">
      <rule pattern='"'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDoc"/></rule>
    </state>
  </rules>
</lexer>
