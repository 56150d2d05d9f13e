<!-- BQN, as in the specification's page on tokens. -->
<lexer>
  <config>
    <name>BQN</name>
    <alias>bqn</alias>
    <filename>*.bqn</filename>
    <linguist>BQN</linguist>
  </config>
  <rules>
    <!-- The spelling of a name gives its role: subject, function or modifier. -->
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'[\s\S]'|@"><token type="LiteralStringChar"/></rule>
      <rule pattern="¯?\d[\d_]*(?![\d_.eEiI])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="¯?(?:∞|π|\d[\d_]*(?:\.\d[\d_]*)?)(?:[eE]¯?\d[\d_]*)?(?:[iI]¯?(?:∞|π|\d[\d_]*(?:\.\d[\d_]*)?)(?:[eE]¯?\d[\d_]*)?)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="_𝕣_?|[𝕨𝕩𝕗𝕘𝕤𝕣𝕎𝕏𝔽𝔾𝕊]"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="·"><token type="KeywordConstant"/></rule>
      <rule pattern="•[A-Za-z0-9_]*"><token type="NameBuiltin"/></rule>
      <rule pattern="_[A-Za-z][A-Za-z0-9_¯π∞]*"><token type="OperatorWord"/></rule>
      <rule pattern="[A-Z][A-Za-z0-9_¯π∞]*"><token type="NameFunction"/></rule>
      <rule pattern="[a-z][A-Za-z0-9_¯π∞]*"><token type="NameVariable"/></rule>
      <rule pattern="[←⇐↩]"><token type="KeywordDeclaration"/></rule>
      <rule pattern="[˙˜˘¨⌜⁼´˝`∘○⊸⟜⌾⊘◶⎉⚇⍟⎊]"><token type="OperatorWord"/></rule>
      <rule pattern="[-+×÷⋆√⌊⌈|¬∧∨&lt;>≠=≤≥≡≢⊣⊢⥊∾≍⋈↑↓↕«»⌽⍉/⍋⍒⊏⊑⊐⊒∊⍷⊔!]"><token type="Operator"/></rule>
      <rule pattern="[(){}\[\]⟨⟩‿⋄,.;:?]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
