<!-- Isabelle theories: the outer syntax of the Isabelle/Isar Reference Manual. -->
<lexer>
  <config>
    <name>Isabelle</name>
    <alias>isabelle</alias>
    <filename>*.thy</filename>
    <mime_type>text/x-isabelle</mime_type>
    <linguist>Isabelle</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(?:chapter|header)(?![\w'])"><token type="GenericHeading"/><push state="document"/></rule>
      <rule pattern="(?:paragraph|section|subparagraph|subsection|subsubsection)(?![\w'])"><token type="GenericSubheading"/><push state="document"/></rule>
      <rule pattern="(?:text_raw|text|txt)(?![\w'])"><token type="Keyword"/><push state="document"/></rule>
      <rule pattern='\\&lt;comment>|―|--(?=\s*(?:"|\{\*))'><token type="Comment"/><push state="document"/></rule>
      <rule pattern="(?:ML_command|ML_prf|ML_val|ML|local_setup|setup)(?![\w'])"><token type="Keyword"/><push state="ml"/></rule>
      <rule pattern="(?:‹|\\&lt;open>)"><token type="LiteralString"/><push state="cartouche"/></rule>
      <rule pattern="\{\*"><token type="LiteralString"/><push state="verbatim"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="`"><token type="LiteralStringOther"/><push state="alternative"/></rule>
      <rule pattern="theory(?![\w'])"><token type="Keyword"/><push state="theory"/></rule>
      <rule pattern="(?:abbreviation|coinductive|corec|corollary|definition|function|fun|inductive_set|inductive|lemmas|lemma|lift_definition|primcorec|primrec|proposition|schematic_goal|theorem)(?![\w'])"><token type="KeywordNamespace"/><push state="function"/></rule>
      <rule pattern="(?:class|codatatype|datatype|locale|quotient_type|record|type_synonym|typedecl|typedef)(?![\w'])"><token type="Keyword"/><push state="type"/></rule>
      <rule pattern="(?x)(?:ML_file|axiomatization|begin|bundle|code_printing|consts|context|declare|end|experiment|
        export_code|find_consts|find_theorems|global_interpretation|hide_const|hide_fact|hide_type|instance|
        instantiation|interpretation|method_setup|method|named_theorems|nitpick|no_notation|no_syntax|notation|
        notepad|overloading|print_theorems|prop|quickcheck|setup_lifting|sledgehammer|subclass|sublocale|syntax|
        termination|term|thm|translations|typ|unbundle|value)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:also|apply_end|apply|assume|back|by|case|consider|defer|define|done|finally|fix|from|
        guess|have|hence|interpret|let|moreover|next|note|obtain|prefer|presume|proof|qed|show|subgoal|supply|then|
        thus|ultimately|unfolding|using|with|write)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?:oops|sorry)(?![\w'])"><token type="KeywordReserved"/></rule>
      <rule pattern="(?x)(?:abbrevs|and|assumes|binder|constrains|defines|fixes|for|if|imports|includes|infixl|
        infixr|infix|in|is|keywords|monos|notes|obtains|open|output|overloaded|rewrites|shows|structure|when|
        where)(?![\w'])"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?x)(?:OF|THEN|arith|assumption|auto|blast|cases|clarify|clarsimp|coinduct|drule|elim|erule|
        eval|fact|fastforce|fast|force|frule|induction|induct|intro|linarith|meson|metis|of|presburger|rule_tac|rule|
        safe|simp_all|simp|smt|standard|subst|transfer|unfold)(?![\w'])"><token type="NameBuiltin"/></rule>
      <rule pattern="\?'?[\p{L}_](?:[\w']|\\&lt;\^i?sub>|⇩)*(?:\.\d+)?"><token type="NameVariable"/></rule>
      <rule pattern="'[\p{L}_](?:[\w']|\\&lt;\^i?sub>|⇩)*"><token type="KeywordType"/></rule>
      <rule pattern="\\&lt;\^?[A-Za-z]\w*>"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="\d+\.\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_](?:[\w']|\\&lt;\^i?sub>|⇩)*(?:\.[\p{L}_](?:[\w']|\\&lt;\^i?sub>|⇩)*)*"><token type="Name"/></rule>
      <rule pattern="[()\[\]{},;.]"><token type="Punctuation"/></rule>
      <rule pattern="[-!#$%&amp;*+/:&lt;=>?@^|~]+|[^\w\s]"><token type="Operator"/></rule>
      <rule pattern="\w+"><token type="Name"/></rule>
    </state>
    <state name="theory">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\p{L}_](?:[\w']|\\&lt;\^i?sub>|⇩)*"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="target">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(\()(in)(\s+)([\w'.]+)(\))"><bygroups><token type="Punctuation"/><token type="KeywordPseudo"/><token type="TextWhitespace"/><token type="Name"/><token type="Punctuation"/></bygroups></rule>
    </state>
    <state name="function">
      <rule><include state="target"/></rule>
      <rule pattern="(?=(?:assumes|fixes|shows)(?![\w']))"><pop depth="1"/></rule>
      <rule pattern="[\p{L}_](?:[\w']|\\&lt;\^i?sub>|⇩)*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule><include state="target"/></rule>
      <rule pattern="'[\p{L}_](?:[\w']|\\&lt;\^i?sub>|⇩)*"><token type="KeywordType"/></rule>
      <rule pattern="[(,)]"><token type="Punctuation"/></rule>
      <rule pattern="[\p{L}_](?:[\w']|\\&lt;\^i?sub>|⇩)*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- What follows a markup command is prose. -->
    <state name="document">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:‹|\\&lt;open>)"><token type="Comment"/><mutators><pop depth="1"/><push state="prose"/></mutators></rule>
      <rule pattern="\{\*"><token type="Comment"/><mutators><pop depth="1"/><push state="old-prose"/></mutators></rule>
      <rule pattern='"(?:[^"\\]|\\[\s\S])*"'><token type="Comment"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="prose">
      <rule pattern="(?:›|\\&lt;close>)"><token type="Comment"/><pop depth="1"/></rule>
      <rule pattern="(?:‹|\\&lt;open>)"><token type="Comment"/><push state="prose"/></rule>
      <rule pattern="[^‹›\\]+|\\"><token type="Comment"/></rule>
    </state>
    <state name="old-prose">
      <rule pattern="[^*]+"><token type="Comment"/></rule>
      <rule pattern="\*\}"><token type="Comment"/><pop depth="1"/></rule>
      <rule pattern="\*"><token type="Comment"/></rule>
    </state>
    <state name="ml">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(\{\*)([\s\S]*?)(\*\}|\z)"><bygroups><token type="LiteralString"/><using lexer="sml"/><token type="LiteralString"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(‹)((?:[^‹›]|‹[^‹›]*›)*)(›)"><bygroups><token type="LiteralString"/><using lexer="sml"/><token type="LiteralString"/></bygroups><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="cartouche">
      <rule pattern="(?:›|\\&lt;close>)"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="(?:‹|\\&lt;open>)"><token type="LiteralString"/><push state="cartouche"/></rule>
      <rule pattern="\\&lt;\^?[A-Za-z]\w*>"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="[^‹›\\]+|\\"><token type="LiteralString"/></rule>
    </state>
    <state name="verbatim">
      <rule pattern="[^*]+"><token type="LiteralString"/></rule>
      <rule pattern="\*\}"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\*"><token type="LiteralString"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern="\\&lt;\^?[A-Za-z]\w*>"><token type="LiteralStringSymbol"/></rule>
      <rule pattern='\\(?:\d{3}|["\\])'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
    <state name="alternative">
      <rule pattern="[^`\\]+"><token type="LiteralStringOther"/></rule>
      <rule pattern="\\&lt;\^?[A-Za-z]\w*>"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="\\[`\\]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="`"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="\\"><token type="LiteralStringOther"/></rule>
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
