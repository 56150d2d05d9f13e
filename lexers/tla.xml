<!-- TLA+ version 2, with its proof language and PlusCal. -->
<lexer>
  <config>
    <name>TLA+</name>
    <alias>tla</alias>
    <alias>tla+</alias>
    <alias>tlaplus</alias>
    <filename>*.tla</filename>
    <linguist>TLA</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\*.*"><token type="CommentSingle"/></rule>
      <rule pattern="\(\*(?=[\s*]*--(?:fair|algorithm)\b)"><token type="CommentMultiline"/><push state="algorithm"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(-{4,})(\s*)(MODULE)(\s+)(\w+)(\s*)(-{4,})"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/><token type="TextWhitespace"/><token type="CommentPreproc"/></bygroups></rule>
      <rule pattern="={4,}"><token type="CommentPreproc"/><push state="after"/></rule>
      <rule pattern="-{4,}"><token type="CommentPreproc"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="(?:EXTENDS|INSTANCE)\b"><token type="KeywordNamespace"/><push state="modules"/></rule>
      <rule pattern="(?:ASSUME|ASSUMPTION|AXIOM|CONSTANTS|CONSTANT|COROLLARY|LEMMA|LOCAL|PROPOSITION|RECURSIVE|THEOREM|VARIABLES|VARIABLE)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:ACTION|BY|CASE|CHOOSE|DEFINE|DEFS|DEF|DOMAIN|ELSE|ENABLED|EXCEPT|HAVE|HIDE|IF|IN|LAMBDA|
        LET|MODULE|NEW|OBVIOUS|OMITTED|ONLY|OTHER|PICK|PROOF|PROVE|QED|STATE|SUBSET|SUFFICES|TAKE|TEMPORAL|THEN|
        UNCHANGED|UNION|USE|WITH|WITNESS)\b|[WS]F_"><token type="Keyword"/></rule>
      <rule pattern="(?:FALSE|TRUE)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:BOOLEAN|Int|Nat|Real|STRING)\b"><token type="KeywordType"/></rule>
      <rule pattern="\d*[\p{L}_]\w*(?=(?:\([\w\s,()]*\)|\[[^\]\n]*\])?[ \t]*(?:==(?!=)|≜))"><token type="NameFunction"/></rule>
      <rule pattern="(?:Append|Assert|Cardinality|Head|IsFiniteSet|Len|Permutations|PrintT|Print|SelectSeq|Seq|SortSeq|SubSeq|Tail)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="&lt;(?:\d+|[*+])>\w*"><token type="NameLabel"/></rule>
      <rule pattern="\\[hH][\da-fA-F]+\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\\[oO][0-7]+\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="\\[bB][01]+\b"><token type="LiteralNumberBin"/></rule>
      <rule pattern="/\\|\\/"><token type="Operator"/></rule>
      <rule pattern="\\[A-Za-z]+"><token type="OperatorWord"/></rule>
      <rule pattern="\d*[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="\d+\.\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\[\]|&lt;>|\([-+./]\)|\(\\X\)"><token type="Operator"/></rule>
      <rule pattern="&lt;&lt;|>>_?|\]_|[()\[\]{},;⟨⟩]"><token type="Punctuation"/></rule>
      <rule pattern="&lt;=>|&lt;[-=:]|[-+*=>~#&amp;$%^|!?@:.]+|/[=/]?|[&lt;\\'\p{Sm}\p{So}]"><token type="Operator"/></rule>
    </state>
    <state name="modules">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(\w+)(,)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\w+"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- Text after the end of a module is not part of it. -->
    <state name="after">
      <rule pattern="(?=-{4,}\s*MODULE\b)"><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?=\w+(?:\([\w\s,]*\))?\s*==|={4,})"><pop depth="1"/></rule>
      <rule pattern=".+"><token type="Comment"/></rule>
    </state>
    <!-- A comment that holds a PlusCal algorithm. -->
    <state name="algorithm">
      <rule pattern="\*+\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;=[*])\*+"><token type="CommentMultiline"/></rule>
      <rule pattern="--(?:fair|algorithm)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:algorithm|assert|await|begin|call|define|do|either|else|elsif|end|fair|goto|if|macro|or|print|procedure|process|return|skip|then|variables|variable|when|while|with)\b"><token type="Keyword"/></rule>
      <rule pattern="self\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="\d*[\p{L}_]\w*:(?=[-+]?\s)"><token type="NameLabel"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\."><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <!-- Inside (* ... *), which nests. -->
    <state name="comment">
      <rule pattern="[^(*]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[(*]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
