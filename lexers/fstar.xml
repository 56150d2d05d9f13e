<!-- F*, as in Proof-Oriented Programming in F*. -->
<lexer>
  <config>
    <name>F*</name>
    <alias>fstar</alias>
    <filename>*.fst</filename>
    <filename>*.fsti</filename>
    <mime_type>text/x-fstar</mime_type>
    <linguist>F*</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="///.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="\(\*\*+\)"><token type="CommentMultiline"/></rule>
      <rule pattern="\(\*\*(?!\*)"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#(?:(?:pop|push|reset|set|show)-options|restart-solver|print-effects-graph|light|lang-\w+)(?![\w'])"><token type="CommentPreproc"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[\s\S]))'"><token type="LiteralStringChar"/></rule>
      <rule pattern="'[\p{L}_][\w']*"><token type="NameVariable"/></rule>
      <rule pattern="0[xX][\da-fA-F]+(?:u?[ylsL]|UL|u|z|sz)?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7]+(?:u?[ylsL]|UL|u|z|sz)?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01]+(?:u?[ylsL]|UL|u|z|sz)?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d+(?:\.\d+(?:[eE][-+]?\d+)?|[eE][-+]?\d+)R?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+(?:u?[ylsL]|UL|u|z|sz)?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\[@+"><token type="NameDecorator"/></rule>
      <rule pattern="(?:friend|include|module|open)(?![\w'])"><token type="KeywordNamespace"/><push state="module"/></rule>
      <rule pattern="(?:let|and)(?:[!?*+@]+|(?![\w']))"><token type="KeywordDeclaration"/><push state="binding"/></rule>
      <rule pattern="(val)(\s+)([\p{Ll}_][\w']*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(type|class|effect)(\s+)([\p{L}_][\w']*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:class|effect|exception|instance|layered_effect|new_effect|polymonadic_bind|polymonadic_subcomp|sub_effect|type|val)(?![\w'])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:abstract|assert|assume|as|attributes|begin|by|calc|decreases|eliminate|else|end|ensures|
        exists|forall|function|fun|if|inline_for_extraction|inline|introduce|in|irreducible|logic|match|noeq|
        noextract|of|opaque|private|quote|range_of|rec|reflectable|reifiable|reify|requires|returns|set_range_of|
        synth|then|total|try|unfoldable|unfold|unopteq|when|with)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?:False|True|false|true)(?![\w'])"><token type="KeywordConstant"/></rule>
      <rule pattern="\(\)|\[\]"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="\p{Lu}[\w']*(?=\.)"><token type="NameNamespace"/></rule>
      <rule pattern="(?:All|Div|Dv|Exn|Ex|GTot|Ghost|Lemma|ML|Pure|ST|Stack|Tac|Tot|Type0|Type|bool|char|eqtype|int|list|nat|option|pos|prop|squash|string|unit)(?![\w'])"><token type="KeywordType"/></rule>
      <rule pattern="(?:SMTPatOr|SMTPat|admit|assert_norm|failwith|fst|magic|normalize_term|not|snd)(?![\w'])"><token type="NameBuiltin"/></rule>
      <rule pattern="\p{Lu}[\w']*\??"><token type="NameClass"/></rule>
      <rule pattern="\w[\w']*"><token type="Name"/></rule>
      <rule pattern="`[\w.']+`"><token type="OperatorWord"/></rule>
      <rule pattern="[()\[\]{},;`']|\.(?!\.)"><token type="Punctuation"/></rule>
      <rule pattern="/\\|\\/|[-!$%&amp;*+.:&lt;=>?@^|~#\\]+|/|[\p{Sm}\p{So}]"><token type="Operator"/></rule>
    </state>
    <state name="module">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\p{Lu}[\w']*(?:\.\p{Lu}[\w']*)*"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A name that is followed by parameters is a function. -->
    <state name="binding">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:mutable|rec|unfold)(?![\w'])"><token type="Keyword"/></rule>
      <rule pattern="(?=open(?![\w']))"><pop depth="1"/></rule>
      <rule pattern="[\p{Ll}_][\w']*(?=\s+[\w(#])"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
    <!-- Inside (* ... *), which nests. -->
    <state name="comment">
      <rule pattern="[^(*]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[(*]"><token type="CommentMultiline"/></rule>
    </state>
    <!-- Inside (* ... *), which nests. -->
    <state name="doc">
      <rule pattern="[^(*]+"><token type="LiteralStringDoc"/></rule>
      <rule pattern="\*\)"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="\(\*"><token type="LiteralStringDoc"/><push state="doc"/></rule>
      <rule pattern="[(*]"><token type="LiteralStringDoc"/></rule>
    </state>
  </rules>
</lexer>
