<!-- Move, after The Move Book and The Move Reference, with the 2024 edition and the specification language. -->
<lexer>
  <config>
    <name>Move</name>
    <alias>move</alias>
    <filename>*.move</filename>
    <linguist>Move</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="///.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#\["><token type="NameDecorator"/><push state="attribute"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="(module|use|friend)([ \t]+)(?!fun\b)(\w+(?:::[a-z_]\w*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(fun)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(struct|enum|schema)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="has\b"><token type="Keyword"/><push state="abilities"/></rule>
      <rule pattern="(?:friend|module|script|use)\b|address(?=[ \t]+\w+[ \t]*\{)"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:const|entry|enum|fun|inline|let|macro|mut|native|phantom|public|struct)\b|package(?=\))"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:abort|acquires|as|break|continue|copy|else|for|if|in|loop|match|move|return|spec|while)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:aborts_if|aborts_with|apply|assume|axiom|emits|ensures|forall|include|invariant|modifies|pragma|requires)(?=[ \t])"><token type="Keyword"/></rule>
      <rule pattern="(?:[ui](?:8|16|32|64|128|256)|(?:address|bool|signer|vector))\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="Self\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:borrow_global|borrow_global_mut|exists|freeze|global|move_from|move_to|old)(?=[&lt;(])"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_]\w*!(?=[(&lt;])"><token type="NameFunctionMagic"/></rule>
      <rule pattern="'[\p{L}_]\w*"><token type="NameLabel"/></rule>
      <rule pattern="\$[\p{L}_]\w*"><token type="NameVariable"/></rule>
      <rule pattern="[A-Z][A-Z0-9_]+\b"><token type="NameConstant"/></rule>
      <rule pattern="[A-Z]\w*"><token type="NameClass"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*|`[^`\n]+`"><token type="Name"/></rule>
      <rule pattern="\.\.|[-+*/%&amp;|^!&lt;>=]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="literals">
      <rule pattern='(b?)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="string"/></rule>
      <rule pattern='(x)("[^"\n]*"?)'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="@\w+"><token type="NameConstant"/></rule>
      <rule pattern="0x[0-9A-Fa-f_]+(?:[ui][0-9]+)?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9][0-9_]*(?:[ui][0-9]+)?"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="abilities">
      <rule pattern="(?:copy|drop|key|store)\b"><token type="KeywordType"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="attribute">
      <rule pattern="\]"><token type="NameDecorator"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameDecorator"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="[(),:]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='\\(?:x[0-9A-Fa-f]{2}|[nrt0"\\])'><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
