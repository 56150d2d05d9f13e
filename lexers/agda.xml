<!-- Agda 2, as in the user manual's chapter on lexical structure. -->
<lexer>
  <config>
    <name>Agda</name>
    <alias>agda</alias>
    <filename>*.agda</filename>
    <mime_type>text/x-agda</mime_type>
    <linguist>Agda</linguist>
  </config>
  <rules>
    <!-- Nearly any run of non-blank characters is one name, so every word is matched whole. -->
    <state name="root">
      <!-- A signature in a block. -->
      <rule pattern="(^[ \t]+)([^\s.;{}()@&quot;-][^\s.;{}()@&quot;]*)(?=[ \t]+:\s)"><bygroups><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="\{-#"><token type="CommentPreproc"/><push state="pragma"/></rule>
      <rule pattern="\{-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\{!"><token type="CommentSpecial"/><push state="hole"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\(?:x[\da-fA-F]+|o[0-7]+|\d+|[A-Z]{2,3}|[\s\S]))'(?![^\s.;{}()@&quot;])"><token type="LiteralStringChar"/></rule>
      <rule pattern='(?:import|module)(?![^\s.;{}()@"])'><token type="KeywordNamespace"/><push state="module"/></rule>
      <rule pattern='(open)(\s+)(import)(?![^\s.;{}()@"])'><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="KeywordNamespace"/></bygroups><push state="module"/></rule>
      <rule pattern='open(?![^\s.;{}()@"])'><token type="KeywordNamespace"/><push state="module"/></rule>
      <rule pattern='(data|record)(\s+)([^\s.;{}()@"]+)'><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern='(?x)(?:abstract|coinductive|constructor|data|do|eta-equality|field|forall|hiding|inductive|
        infixl|infixr|infix|instance|interleaved|in|let|macro|mutual|no-eta-equality|opaque|overlap|pattern|postulate|
        primitive|private|public|quoteTerm|quote|record|renaming|rewrite|syntax|tactic|unfolding|unquoteDecl|
        unquoteDef|unquote|using|variable|where|with)(?![^\s.;{}()@"])'><token type="Keyword"/></rule>
      <rule pattern='(?:Set|Prop|SSet)ω?[\d₀-₉]*(?![^\s.;{}()@"])'><token type="KeywordType"/></rule>
      <rule pattern='(?:->|:|=|\?|\||λ|→|∀)(?![^\s.;{}()@"])|\\'><token type="OperatorWord"/></rule>
      <rule pattern='-?0x[\da-fA-F_]+(?![^\s.;{}()@"])'><token type="LiteralNumberHex"/></rule>
      <rule pattern='-?0b[01_]+(?![^\s.;{}()@"])'><token type="LiteralNumberBin"/></rule>
      <rule pattern='-?\d+(?:\.\d+(?:[eE][-+]?\d+)?|[eE][-+]?\d+)(?![^\s.;{}()@"])'><token type="LiteralNumberFloat"/></rule>
      <rule pattern='-?\d[\d_]*(?![^\s.;{}()@"])'><token type="LiteralNumberInteger"/></rule>
      <rule pattern='[.;{}()@]|[⦃⦄](?![^\s.;{}()@"])'><token type="Punctuation"/></rule>
      <rule pattern='^[^\s.;{}()@"]+(?=[ \t]+:\s)'><token type="NameFunction"/></rule>
      <rule pattern='[\p{Sm}\p{So}*/^&amp;!%#:$-]+(?![^\s.;{}()@"])'><token type="Operator"/></rule>
      <rule pattern='\p{Lu}[^\s.;{}()@"]*(?=\.)'><token type="NameNamespace"/></rule>
      <rule pattern='[^\s.;{}()@"]+'><token type="Name"/></rule>
    </state>
    <state name="module">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern='([^\s;{}()@"]+)([ \t]+)(as)([ \t]+)([^\s.;{}()@"]+)'><bygroups><token type="NameNamespace"/><token type="TextWhitespace"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups><pop depth="1"/></rule>
      <rule pattern='[^\s;{}()@"]+'><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]+|o[0-7]+|\d+|[A-Z]{2,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="pragma">
      <rule pattern="[^#]+"><token type="CommentPreproc"/></rule>
      <rule pattern="#-\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="#"><token type="CommentPreproc"/></rule>
    </state>
    <!-- Inside {- ... -}, which nests. -->
    <state name="comment">
      <rule pattern="[^{\-]+"><token type="CommentMultiline"/></rule>
      <rule pattern="-\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\{-"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[{\-]"><token type="CommentMultiline"/></rule>
    </state>
    <!-- Inside {! ... !}, which nests. -->
    <state name="hole">
      <rule pattern="[^{!]+"><token type="CommentSpecial"/></rule>
      <rule pattern="!\}"><token type="CommentSpecial"/><pop depth="1"/></rule>
      <rule pattern="\{!"><token type="CommentSpecial"/><push state="hole"/></rule>
      <rule pattern="[{!]"><token type="CommentSpecial"/></rule>
    </state>
  </rules>
</lexer>
