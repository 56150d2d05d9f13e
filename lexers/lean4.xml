<!-- Lean 4, as in the Lean Language Reference. -->
<lexer>
  <config>
    <name>Lean 4</name>
    <alias>lean4</alias>
    <alias>lean</alias>
    <filename>*.lean</filename>
    <mime_type>text/x-lean4</mime_type>
    <mime_type>text/x-lean</mime_type>
    <linguist>Lean 4</linguist>
  </config>
  <rules>
    <state name="root">
      <rule><include state="code"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="/-[-!]"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="/-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='r(#*)"[\s\S]*?(?:"\1|\z)'><token type="LiteralString"/></rule>
      <rule pattern='([smf]!)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="interpolated"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[\s\S]))'"><token type="LiteralStringChar"/></rule>
      <rule pattern="@\["><token type="NameDecorator"/><push state="attribute"/></rule>
      <rule pattern="#[a-z_]+(?![\w'!?₀-₉])"><token type="Keyword"/></rule>
      <rule pattern="(?:end|export|import|namespace|open|section)(?![\w'!?₀-₉])"><token type="KeywordNamespace"/><push state="namespace"/></rule>
      <rule pattern="(?:abbrev|axiom|def|instance|lemma|opaque|theorem)(?![\w'!?₀-₉])"><token type="KeywordDeclaration"/><push state="function"/></rule>
      <rule pattern="(?:class|inductive|structure)(?![\w'!?₀-₉])"><token type="KeywordDeclaration"/><push state="type"/></rule>
      <rule pattern="(?x)(?:attribute|declare_syntax_cat|deriving|elab_rules|elab|example|extends|include|infixl|
        infixr|infix|initialize|local|macro_rules|macro|mutual|noncomputable|nonrec|notation|omit|partial|postfix|
        prefix|prelude|private|protected|public|scoped|set_option|syntax|universe|unsafe|variable)(?![\w'!?₀-₉])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:at|break|by|calc|catch|continue|decreasing_by|do|else|finally|forall|for|from|fun|
        generalizing|have|hiding|if|in|let|match|mut|nofun|nomatch|only|rec|renaming|return|show|suffices|
        termination_by|then|try|unless|using|where|while|with)(?![\w'!?₀-₉])|[λ∀∃ΠΣ]"><token type="Keyword"/></rule>
      <rule pattern="(?:admit|sorry)(?![\w'!?₀-₉])"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?:Prop|Sort|Type)(?![\w'!?₀-₉])"><token type="KeywordType"/></rule>
      <rule pattern="(?:false|true)(?![\w'!?₀-₉])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:Array|Bool|Char|Except|Fin|Float|IO|Int|List|Nat|Option|String|UInt16|UInt32|UInt64|UInt8|USize|Unit)(?![\w'!?₀-₉.])"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:aesop|all_goals|any_goals|apply|assumption|by_cases|by_contra|cases|change|congr|
        constructor|contradiction|conv|decide|dsimp|exact|exfalso|ext|funext|generalize|grind|induction|injection|
        intros|intro|linarith|native_decide|norm_num|obtain|omega|rcases|refine|repeat|revert|rewrite|rfl|ring|rintro|
        rwa|rw|simp_all|simpa|simp|specialize|split|subst|trivial|unfold)(?![\w'!?₀-₉.])"><token type="NameBuiltin"/></rule>
      <rule pattern="0[xX][\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d[\d_]*(?:\.\d[\d_]*(?:[eE][-+]?\d+)?|[eE][-+]?\d+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="``?(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»)(?:\.(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»))*"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»)(?:\.(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»))*"><token type="Name"/></rule>
      <rule pattern="&lt;;>"><token type="Operator"/></rule>
      <!-- After a dot a keyword is a field, and digits are a projection. -->
      <rule pattern="\.\.+"><token type="Operator"/></rule>
      <rule pattern="(\.)((?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»)(?:\.(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»))*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="(\.)(\d+)"><bygroups><token type="Punctuation"/><token type="LiteralNumberInteger"/></bygroups></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="[()\[\],;.\p{Ps}\p{Pe}]"><token type="Punctuation"/></rule>
      <!-- Notations may use any other sign. -->
      <rule pattern="(?:[!$%&amp;*+:&lt;=>?^|~\\]|-(?!-))+|[^\w\s}]"><token type="Operator"/></rule>
      <rule pattern="\w"><token type="Name"/></rule>
    </state>
    <state name="namespace">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:hiding|in|renaming|scoped)(?![\w'!?₀-₉])"><token type="Keyword"/></rule>
      <rule pattern="(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»)(?:\.(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»))*"><token type="NameNamespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="function">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»)(?:\.(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»))*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="inductive(?![\w'!?₀-₉])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»)(?:\.(?:[A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ][A-Za-z_α-κμ-ωΑ-ΟΡΤ-Ωϊ-ϻἀ-῾℀-⅏𝒜-𝖟À-ÖØ-öø-ſ0-9'!?₀-₉ₐ-ₜᵢ-ᵪⱼ]*|«[^»\n]*»))*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="attribute">
      <rule pattern='[^\[\]"\n]+'><token type="NameDecorator"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\["><token type="NameDecorator"/><push state="attribute"/></rule>
      <rule pattern="\]"><token type="NameDecorator"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="interpolated">
      <rule pattern='[^"\\{]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- Inside /- ... -/, which nests. -->
    <state name="comment">
      <rule pattern="[^/\-]+"><token type="CommentMultiline"/></rule>
      <rule pattern="-/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="/-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[/\-]"><token type="CommentMultiline"/></rule>
    </state>
    <!-- Inside /- ... -/, which nests. -->
    <state name="doc">
      <rule pattern="[^/\-]+"><token type="LiteralStringDoc"/></rule>
      <rule pattern="-/"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="/-"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="[/\-]"><token type="LiteralStringDoc"/></rule>
    </state>
  </rules>
</lexer>
