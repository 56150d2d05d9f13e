<!-- Rocq (Coq), as in its reference manual: Gallina, commands and Ltac. -->
<lexer>
  <config>
    <name>Rocq Prover</name>
    <alias>coq</alias>
    <alias>rocq</alias>
    <alias>rocq-prover</alias>
    <filename>*.v</filename>
    <mime_type>text/x-coq</mime_type>
    <mime_type>text/x-rocq</mime_type>
    <linguist>Rocq Prover</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\(\*\*+\)"><token type="CommentMultiline"/></rule>
      <rule pattern="\(\*\*(?=\s)"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="#\["><token type="NameDecorator"/><push state="attribute"/></rule>
      <rule pattern="(?:Axiom|CoFixpoint|Conjecture|Corollary|Definition|Equations|Example|Fact|Fixpoint|Function|Hypothesis|Instance|Lemma|Let|Ltac2|Ltac|Parameter|Property|Proposition|Remark|Theorem)(?![\w'\p{No}])"><token type="KeywordNamespace"/><push state="function"/></rule>
      <rule pattern="(?:Class|CoInductive|Inductive|Record|Structure|Variant)(?![\w'\p{No}])"><token type="KeywordNamespace"/><push state="type"/></rule>
      <rule pattern="(?:End|Export|From|Import|Include|Module|Require|Section)(?![\w'\p{No}])"><token type="KeywordNamespace"/><push state="module"/></rule>
      <rule pattern="(?x)(?:Abort|About|Add|Admitted|Arguments|Axioms|Bind|Canonical|Check|Close|Coercion|Compute|
        Constraint|Constructors|Context|Create|Cumulative|Declare|Defined|Delimit|Derive|Eval|Existing|Extern|
        Extraction|Extract|Fail|Generalizable|Global|Goal|HintDb|Hint|Hypotheses|Immediate|Implicit|Infix|Local|
        Locate|Monomorphic|Morphism|Next|Notation|Obligations|Obligation|Opaque|Open|Parameters|Polymorphic|Primitive|
        Print|Program|Proof|Qed|Register|Relation|Remove|Reserved|Resolve|Restart|Rewrite|Save|Scheme|Scope|Search|
        Show|Strategy|Succeed|Tactic|Time|Transparent|Typeclasses|Types|Undo|Unfold|Universes|Universe|Unset|Unshelve|
        Variables|Variable)(?![\w'\p{No}])"><token type="KeywordNamespace"/></rule>
      <rule pattern="^Set(?= +\p{Lu})"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:Prop|SProp|Set|Type)(?![\w'\p{No}])"><token type="KeywordType"/></rule>
      <rule pattern="(?:as|at|cofix|else|end|exists2|exists|fix|forall|for|fun|if|in|is|lazymatch|let|match|multimatch|of|return|struct|then|using|where|with)(?![\w'\p{No}])|[∀∃]|λ(?![\w'\p{No}])"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:admit|assumption|auto|btauto|by|congruence|contradiction|discriminate|done|eassumption|
        easy|eauto|exact|field|firstorder|intuition|lia|lra|nia|now|nra|omega|reflexivity|ring|tauto|
        trivial)(?![\w'\p{No}])"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?:abstract|do|first|idtac|last|once|progress|repeat|solve|try)(?![\w'\p{No}])"><token type="KeywordReserved"/></rule>
      <rule pattern="(?x)(?:absurd|apply|assert|autorewrite|case_eq|case|cbn|cbv|change|clearbody|clear|compute|
        congr|constructor|cut|decide|dependent|destruct|eapply|econstructor|edestruct|eexists|elim|enough|erewrite|
        exfalso|f_equal|fail|fold|generalize|have|hnf|induction|injection|instantiate|intros|intro|inversion_clear|
        inversion|lazy|left|move|native_compute|pattern|pose|red|refine|remember|rename|replace|revert|rewrite|right|
        setoid_rewrite|set|simpl|specialize|split|subst|suff|symmetry|transitivity|unfold|vm_compute|
        wlog)(?![\w'\p{No}])"><token type="Keyword"/></rule>
      <rule pattern="(?:False|True|false|true|tt)(?![\w'\p{No}])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:bool|list|nat|option|positive|string|unit)(?![\w'\p{No}])"><token type="KeywordType"/></rule>
      <rule pattern="0[xX][\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\d[\d_]*\.\d[\d_]*(?:[eE][-+]?\d+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\p{Lu}[\w']*(?=\.[\p{L}_])"><token type="NameNamespace"/></rule>
      <rule pattern="\?[\p{L}_][\w'\p{No}]*"><token type="NameVariable"/></rule>
      <rule pattern="[\p{L}_][\w'\p{No}]*"><token type="Name"/></rule>
      <rule pattern="[()\[\]{},;.\p{Ps}\p{Pe}]"><token type="Punctuation"/></rule>
      <!-- Notations may use any other sign. -->
      <rule pattern='[^\w\s()\[\]{},;."]+'><token type="Operator"/></rule>
      <rule pattern="\w+"><token type="Name"/></rule>
    </state>
    <state name="function">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\p{L}_][\w'\p{No}]*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\p{L}_][\w'\p{No}]*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="module">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:Export|Import|Require|Type)(?![\w'\p{No}])"><token type="KeywordNamespace"/></rule>
      <rule pattern="[\p{L}_][\w'\p{No}]*(?:\.[\p{L}_][\w'\p{No}]*)*"><token type="NameNamespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="attribute">
      <rule pattern='[^\]"\n]+'><token type="NameDecorator"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\]"><token type="NameDecorator"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <!-- Comments nest, and a string inside one hides a closer. -->
    <state name="comment">
      <rule pattern='[^(*"]+'><token type="CommentMultiline"/></rule>
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"[^"]*"|.'><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc">
      <rule pattern='[^(*"]+'><token type="LiteralStringDoc"/></rule>
      <rule pattern="\*\)"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="\(\*"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern='"[^"]*"|.'><token type="LiteralStringDoc"/></rule>
    </state>
  </rules>
</lexer>
