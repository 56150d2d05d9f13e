<lexer>
  <config>
    <name>Go Template</name>
    <alias>go-template</alias>
    <alias>go-text-template</alias>
    <alias>go-html-template</alias>
    <alias>gotmpl</alias>
    <filename>*.gotmpl</filename>
    <filename>*.go.tmpl</filename>
    <linguist>Go Template</linguist>
  </config>
  <rules>
    <!-- Go's text/template and html/template. The text outside the actions can be in any language and is left to a root lexer. -->
    <state name="root">
      <rule pattern="[^{]+"><token type="Other"/></rule>
      <rule pattern="\{\{(?:-\s+)?/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\{\{(?:-(?=\s))?"><token type="CommentPreproc"/><push state="action"/></rule>
      <rule pattern="\{"><token type="Other"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/(?:\s*-?\}\})?"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <state name="action">
      <rule pattern="-?\}\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <!-- The next action ends one that was left open. -->
      <rule pattern="(?=\{\{)"><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="/\*[\s\S]*?\*/"><token type="CommentMultiline"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="`[^`]*`?"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'?"><token type="LiteralStringChar"/></rule>
      <rule pattern="(?:block|break|continue|define|else|end|if|range|template|with)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|nil)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:and|not|or|eq|ge|gt|le|lt|ne)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:call|html|index|js|len|print|printf|println|slice|urlquery)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="[-+]?0[xX][0-9a-fA-F_]*(?:\.[0-9a-fA-F_]*)?[pP][-+]?[0-9_]+i?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[-+]?0[xX][0-9a-fA-F_]+i?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?0[bB][01_]+i?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[-+]?0[oO][0-7_]+i?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[-+]?(?:(?:[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)(?:[eE][-+]?[0-9_]+)?|[0-9][0-9_]*[eE][-+]?[0-9_]+)i?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[-+]?[0-9][0-9_]*i?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\$\w*"><token type="NameVariable"/></rule>
      <rule pattern="\.[\p{L}_]\w*"><token type="NameAttribute"/></rule>
      <rule pattern="\."><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameFunction"/></rule>
      <rule pattern=":?=|\|"><token type="Operator"/></rule>
      <rule pattern="[(),]"><token type="Punctuation"/></rule>
      <!-- Tools that embed templates, such as Hugo with its shortcodes, add marks of their own. -->
      <rule pattern="[^\w\s]"><token type="Operator"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|[0-7]{3}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
