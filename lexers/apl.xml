<!-- APL, in the dialects of Dyalog and GNU. -->
<lexer>
  <config>
    <name>APL</name>
    <alias>apl</alias>
    <filename>*.apl</filename>
    <filename>*.aplf</filename>
    <filename>*.aplo</filename>
    <filename>*.apln</filename>
    <filename>*.aplc</filename>
    <filename>*.apli</filename>
    <filename>*.dyalog</filename>
    <linguist>APL</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="⍝.*"><token type="CommentSingle"/></rule>
      <!-- GNU APL also takes a hash for a comment; in Dyalog it names the root. -->
      <rule pattern="^[ \t]*#(?![.#←]).*"><token type="CommentSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="string"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?i)(:(?:class|interface|namespace))([ \t]+)([\p{L}_∆⍙][\w∆⍙¯]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?x)(?i):(?:end(?:(?:class|disposable|for|hold|if|interface|namespace|property|repeat|section|
        select|trap|while|with))?|(?:access|andif|attribute|base|caselist|case|class|continue|disposable|elseif|else|
        field|for|goto|hold|if|implements|include|ineach|interface|in|leave|namespace|orif|property|repeat|require|
        return|section|select|signature|trap|until|using|while|with))\b"><token type="Keyword"/></rule>
      <rule pattern="^[ \t]*[)\]][A-Za-z]+\b"><token type="GenericPrompt"/></rule>
      <rule pattern="\s*\n|[^\S\n]+|\uFEFF"><token type="TextWhitespace"/></rule>
      <rule pattern="[⎕⍞](?:[A-Za-z]\w*)?"><token type="NameBuiltin"/></rule>
      <rule pattern="⍺⍺?|⍵⍵?|[⍶⍹]|##?"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="⍬"><token type="KeywordConstant"/></rule>
      <rule pattern="¯?\d+(?![\d.eEjJ])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="¯?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE]¯?\d+)?(?:[jJ]¯?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE]¯?\d+)?)?|¯?∞"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[\p{L}_∆⍙][\w∆⍙¯]*(?=[ \t]*←[ \t]*\{)"><token type="NameFunction"/></rule>
      <rule pattern="^[\p{L}_∆⍙][\w∆⍙¯]*(?=:)"><token type="NameLabel"/></rule>
      <rule pattern="[\p{L}_∆⍙][\w∆⍙¯]*"><token type="NameVariable"/></rule>
      <rule pattern="[←→∇⍫]"><token type="KeywordDeclaration"/></rule>
      <rule pattern="[()\[\]{};:⋄◊]"><token type="Punctuation"/></rule>
      <!-- Operators take functions as operands; the other glyphs are functions. -->
      <rule pattern="[/\\⌿⍀¨⍨⍣.∘⍤⍥⍛@⌸⌺⌶⍠&amp;]"><token type="OperatorWord"/></rule>
      <rule pattern="[-+*!?|~,&lt;=>^$%¯`\p{Sm}\p{So}⌈⌊]"><token type="Operator"/></rule>
    </state>
    <state name="string">
      <rule pattern="[^'\n]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
