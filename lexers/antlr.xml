<lexer>
  <config>
    <name>ANTLR</name>
    <alias>antlr</alias>
    <alias>antlr4</alias>
    <filename>*.g4</filename>
    <linguist>ANTLR</linguist>
  </config>
  <rules>
    <!-- ANTLR 4 grammars, and the tree operators and rewrite rules of ANTLR 3. -->
    <state name="root">
      <rule><include state="blank"/></rule>
      <rule pattern="(grammar|import|mode)(\s+)(\p{L}\w*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?:lexer|parser|tree)(?=\s+grammar\b)"><token type="KeywordNamespace"/></rule>
      <rule pattern="((?:options|tokens|channels))(\s*)(\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="settings"/></rule>
      <rule pattern="(?:fragment|private|protected|public)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:catch|finally|locals|returns|scope|throws)\b"><token type="Keyword"/></rule>
      <rule pattern="@\p{L}\w*(?:::\p{L}\w*)?"><token type="NameDecorator"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="arguments"/></rule>
      <!-- Brackets hold a set of characters in a lexer rule, whose name is capitalised, and arguments in a parser rule. -->
      <rule pattern="(\p{Lu}\w*)(\s*)(:)"><bygroups><token type="NameConstant"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="lexer-rule"/></rule>
      <rule pattern="(\p{L}\w*)(\s*)(:)"><bygroups><token type="NameFunction"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="parser-rule"/></rule>
      <rule pattern="\p{L}\w*(?=\s*(?:\[|@|(?:returns|locals|options|throws|scope)\b))"><token type="NameFunction"/></rule>
      <rule pattern="\p{Lu}\w*(?=\s*/[/*])"><token type="NameConstant"/><push state="lexer-rule"/></rule>
      <rule pattern=":"><token type="Punctuation"/><push state="parser-rule"/></rule>
      <rule><include state="element"/></rule>
    </state>
    <state name="blank">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="settings">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\p{Ll}\w*(?=\s*=)"><token type="NameAttribute"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="element"/></rule>
    </state>
    <state name="lexer-rule">
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\[(?:[^\]\\\n]|\\.)*\]?"><token type="LiteralStringRegex"/></rule>
      <rule pattern="->"><token type="Operator"/><push state="commands"/></rule>
      <rule><include state="rule"/></rule>
    </state>
    <state name="commands">
      <rule pattern="(?=[;|])"><pop depth="1"/></rule>
      <rule pattern="(?:channel|mode|more|popMode|pushMode|skip|type)\b"><token type="Keyword"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="element"/></rule>
    </state>
    <state name="parser-rule">
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(#)([ \t]*)(\p{L}\w*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="arguments"/></rule>
      <rule><include state="rule"/></rule>
    </state>
    <state name="rule">
      <rule><include state="blank"/></rule>
      <rule pattern="(options)(\s*)(\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="settings"/></rule>
      <rule pattern="\p{L}\w*(?=[ \t]*\+?=(?!>))"><token type="NameVariable"/></rule>
      <rule><include state="element"/></rule>
    </state>
    <state name="element">
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="literal"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="&lt;&lt;[\s\S]*?>>"><token type="LiteralStringHeredoc"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="action"/></rule>
      <rule pattern="\$\p{L}\w*"><token type="NameVariable"/></rule>
      <rule pattern="(?:DEFAULT_MODE|DEFAULT_TOKEN_CHANNEL|EOF|HIDDEN)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="\p{Lu}\w*"><token type="NameConstant"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="->|=>|\+=|\.\.|[-=|*+?~!^.#%@]"><token type="Operator"/></rule>
      <rule pattern="[()&lt;>,;:}\]]"><token type="Punctuation"/></rule>
    </state>
    <state name="literal">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\\(?:u[0-9a-fA-F]{4}|u\{[0-9a-fA-F]+\}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="action">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="action"/></rule>
      <rule><include state="target"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="arguments"/></rule>
      <rule><include state="target"/></rule>
    </state>
    <!-- Code in the target language, which the grammar need not name: only what the targets share is marked. -->
    <state name="target">
      <rule><include state="blank"/></rule>
      <rule pattern="\$[\p{L}_]\w*"><token type="NameVariable"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="(?x)(?:
        break|case|catch|class|const|continue|def|else|final|for|func|function|if|import|let|new|package|private
        |protected|public|return|self|static|switch|this|throw|try|using|var|while)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:bool|boolean|char|double|float|int|long|void)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false|null|True|False|None|nil|nullptr)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="[0-9]\w*(?:\.[0-9]+)?"><token type="LiteralNumber"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="[(){}\[\],;.]"><token type="Punctuation"/></rule>
      <rule pattern="\\.|\S"><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
