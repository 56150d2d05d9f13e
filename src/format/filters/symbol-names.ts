// What Isabelle and LaTeX call mathematical symbols. Each table is a list of a character, then its name.

const BOTH = `
  α alpha β beta γ gamma δ delta ε epsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho
  σ sigma τ tau υ upsilon φ phi χ chi ψ psi ω omega
  Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega
  ← leftarrow → rightarrow ↔ leftrightarrow ⇐ Leftarrow ⇒ Rightarrow ⇔ Leftrightarrow ↦ mapsto ↝ leadsto
  ⟵ longleftarrow ⟶ longrightarrow ⟷ longleftrightarrow ⟸ Longleftarrow ⟹ Longrightarrow ⟺ Longleftrightarrow
  ⟼ longmapsto ↩ hookleftarrow ↪ hookrightarrow ↼ leftharpoonup ↽ leftharpoondown ⇀ rightharpoonup
  ⇁ rightharpoondown ↿ upharpoonleft ↾ upharpoonright ↾ restriction ⇃ downharpoonleft ⇂ downharpoonright
  ⇌ rightleftharpoons
  ⟨ langle ⟩ rangle ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor
  ∀ forall ∃ exists ∄ nexists ⊤ top ∅ emptyset ∈ in ∉ notin ∖ setminus ⊎ uplus
  ⊂ subset ⊃ supset ⊆ subseteq ⊇ supseteq ⊏ sqsubset ⊐ sqsupset ⊑ sqsubseteq ⊒ sqsupseteq
  ≤ le ≥ ge ≲ lesssim ⪅ lessapprox ≺ prec ≻ succ ≼ preceq ≽ succeq
  ∼ sim ≃ simeq ≅ cong ≈ approx ≍ asymp ≐ doteq ≜ triangleq ≡ equiv ∝ propto ∥ parallel ⌣ smile ⌢ frown
  × times ÷ div ⋅ cdot ∘ circ ∙ bullet ⋆ star ⊕ oplus ⊖ ominus ⊗ otimes ⊘ oslash ⊙ odot ⋈ Join ⨝ bowtie ⨿ amalg
  ⊲ lhd ⊳ rhd ⊴ unlhd ⊵ unrhd △ triangle ◃ triangleleft ▹ triangleright ◊ lozenge
  √ surd ∂ partial ∇ nabla ∠ angle ℵ aleph ℧ mho ℘ wp … dots ⋯ cdots † dagger ‡ ddagger
  ♠ spadesuit ♡ heartsuit ♢ diamondsuit ♣ clubsuit ♭ flat ♮ natural ♯ sharp © copyright € euro £ pounds ¥ yen`;

const LATEX = `
  ε varepsilon θ vartheta ρ varrho φ varphi
  → to ← gets ↑ uparrow ↓ downarrow ↕ updownarrow ⇑ Uparrow ⇓ Downarrow ⇕ Updownarrow ─ relbar ═ Relbar
  ⊥ bot ¬ neg ¬ lnot ∧ wedge ∧ land ∨ vee ∨ lor ⊢ vdash ⊣ dashv ⊨ models □ Box ◇ Diamond
  ≤ leq ≥ geq ≠ ne ≠ neq ≪ ll ≫ gg ≳ gtrsim ⪆ gtrapprox ± pm ∓ mp ∣ mid ∞ infty … ldots
  ∩ cap ∪ cup ⊓ sqcap ⊔ sqcup ⋀ bigwedge ⋁ bigvee ⋂ bigcap ⋃ bigcup ⨅ bigsqcap ⨆ bigsqcup ⨄ biguplus
  ⨀ bigodot ⨁ bigoplus ⨂ bigotimes ∑ sum ∏ prod ∐ coprod ∫ int ∮ oint
  « flqq » frqq ¢ textcent ¤ textcurrency ° textdegree ® textregistered ª textordfeminine º textordmasculine
  ¼ textonequarter ½ textonehalf ¾ textthreequarters`;

const ISABELLE = `
  𝟬 zero 𝟭 one 𝟮 two 𝟯 three 𝟰 four 𝟱 five 𝟲 six 𝟳 seven 𝟴 eight 𝟵 nine 𝔹 bool ℕ nat ℤ int ℚ rat ℝ real ℂ complex
  ↑ up ↓ down ↕ updown ⇑ Up ⇓ Down ⇕ Updown ─ midarrow ═ Midarrow
  ⦇ lparr ⦈ rparr ⟦ lbrakk ⟧ rbrakk ⦃ lbrace ⦄ rbrace « guillemotleft » guillemotright ‹ open › close
  ⊥ bottom ¬ not ∧ and ∨ or ⋀ And ⋁ Or □ box ◇ diamond ϵ some ∷ Colon
  ⊢ turnstile ⊣ stileturn ⊨ Turnstile ⊩ tturnstile ⊫ TTurnstile
  ≠ noteq ≪ lless ≫ ggreater ≳ greatersim ⪆ greaterapprox ± plusminus ∓ minusplus ¦ bar ∞ infinity ≀ wrong ⋄ struct
  ∩ inter ∪ union ⊓ sqinter ⊔ squnion ⋂ Inter ⋃ Union ⨅ Sqinter ⨆ Squnion ⨄ Uplus
  ⨀ Odot ⨁ Oplus ⨂ Otimes ∑ Sum ∏ Prod ∐ Coprod ∫ integral ∮ ointegral
  ¢ cent ¤ currency ° degree ® registered ª ordfeminine º ordmasculine ¼ onequarter ½ onehalf ¾ threequarters
  § section ¶ paragraph ¡ exclamdown ¿ questiondown \u00ad hyphen ¯ inverse ´ acute ¨ dieresis ¸ cedilla ˝ hungarumlaut
  ı index ⏎ newline ⌂ here ⇩ ^sub ⇧ ^sup ❙ ^bold ⇘ ^bsub ⇙ ^esub ⇗ ^bsup ⇖ ^esup`;

/** Isabelle names script and sans-serif letters by themselves, and Fraktur ones doubled. */
const ALPHABETS = [
  ["𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵𝖺𝖻𝖼𝖽𝖾𝖿𝗀𝗁𝗂𝗃𝗄𝗅𝗆𝗇𝗈𝗉𝗊𝗋𝗌𝗍𝗎𝗏𝗐𝗑𝗒𝗓", 1],
  ["𝔄𝔅ℭ𝔇𝔈𝔉𝔊ℌℑ𝔍𝔎𝔏𝔐𝔑𝔒𝔓𝔔ℜ𝔖𝔗𝔘𝔙𝔚𝔛𝔜ℨ𝔞𝔟𝔠𝔡𝔢𝔣𝔤𝔥𝔦𝔧𝔨𝔩𝔪𝔫𝔬𝔭𝔮𝔯𝔰𝔱𝔲𝔳𝔴𝔵𝔶𝔷", 2],
] as const;

function pairs(table: string): [name: string, character: string][] {
  return [...table.matchAll(/(\S+) (\S+)/g)].map(([, character, name]) => [name, character]);
}

export function latexSymbols(): Map<string, string> {
  return new Map(pairs(BOTH + LATEX));
}

export function isabelleSymbols(): Map<string, string> {
  const letters = ALPHABETS.flatMap(([alphabet, times]) =>
    [...alphabet].map((letter) => [letter.normalize("NFKC").repeat(times), letter] as const),
  );
  return new Map([...pairs(BOTH + ISABELLE), ...letters]);
}
