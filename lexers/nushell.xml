<!-- Nushell, after the Nushell Book and its language reference. -->
<lexer>
  <config>
    <name>Nushell</name>
    <alias>nushell</alias>
    <alias>nu</alias>
    <filename>*.nu</filename>
    <linguist>Nushell</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="command"/></rule>
      <rule pattern="[)\]}]"><token type="Punctuation"/></rule>
    </state>
    <!-- Where a pipeline element may start. -->
    <state name="command">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[;|,]"><token type="Punctuation"/></rule>
      <rule pattern="@[a-z][\w-]*"><token type="NameDecorator"/><push state="arguments"/></rule>
      <rule pattern="export(?=[ \t])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:def|extern)(?![^\s;|()\[\]{},])"><token type="KeywordDeclaration"/><push state="definition"/></rule>
      <rule pattern="(let|mut|const)([ \t]+)(\$?[\w-]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="binding"/></rule>
      <rule pattern="(alias)([ \t]+)([^\s=]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="binding"/></rule>
      <rule pattern="(module)([ \t]+)([\w-]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(?:use|source|source-env|overlay|hide|export-env)(?![^\s;|()\[\]{},])"><token type="KeywordNamespace"/><push state="arguments"/></rule>
      <rule pattern="(for)([ \t]+)(\$?\w+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(?:if|else|while|try|catch|return)(?![^\s;|()\[\]{},])"><token type="Keyword"/></rule>
      <rule pattern="(?:break|continue|loop|match)(?![^\s;|()\[\]{},])"><token type="Keyword"/><push state="arguments"/></rule>
      <rule pattern="not(?![^\s;|()\[\]{},])"><token type="OperatorWord"/></rule>
      <rule pattern="([\w-]+)(:)(?=\s)"><bygroups><token type="NameProperty"/><token type="Punctuation"/></bygroups><push state="field"/></rule>
      <rule pattern="(?x:
        bits|bytes|config|date|error|format|from|hash|http|input|into|keybindings|math|path|plugin|random|split|str|sys
        |to|update|url|view
      )[ ][a-z][a-z0-9-]*(?![^\s;|()\[\]{},])"><token type="NameBuiltin"/><push state="arguments"/></rule>
      <rule pattern="(?x:
        all|ansi|any|append|ast|cal|cd|char|chunks|clear|collect|columns|compact|complete|config|cp|debug|decode|default
        |describe|do|drop|du|each|echo|encode|enumerate|every|exec|exit|explore|fill|filter|find|first|flatten|get|glob
        |group-by|headers|help|hide-env|histogram|history|ignore|input|insert|inspect|is-empty|is-not-empty|items|join
        |kill|last|length|lines|load-env|ls|merge|metadata|mkdir|mktemp|move|mv|open|par-each|parse|prepend|print|ps|pwd
        |reduce|reject|rename|reverse|rm|rotate|run-external|save|select|seq|shuffle|skip|sleep|slice|sort|sort-by|start
        |table|take|tee|timeit|touch|transpose|uniq|uniq-by|update|upsert|values|version|watch|where|which|window
        |with-env|wrap|zip
      )(?![^\s;|()\[\]{},])"><token type="NameBuiltin"/><push state="arguments"/></rule>
      <rule pattern="(\^)([^\s;|()\[\]{},&quot;'`]*)"><bygroups><token type="Operator"/><token type="NameFunction"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(?=(?:true|false|null)(?![^\s;|()\[\]{},])|r#+')"><push state="arguments"/></rule>
      <rule pattern="([A-Za-z_]\w*)(=)(?![=>~])([^\s;|()\[\]{},&quot;'`]*)"><bygroups><token type="NameVariable"/><token type="Operator"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="[\p{L}_][^\s;|()\[\]{},&quot;'`]*"><token type="NameFunction"/><push state="arguments"/></rule>
      <rule pattern="(?=[^)\]}])"><push state="arguments"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="(?=[\n;|)\]}])"><pop depth="1"/></rule>
      <rule pattern="(?:else|catch|if)(?![^\s;|()\[\]{},])"><token type="Keyword"/></rule>
      <rule pattern="(?:=|\+=|-=|\*=|/=|\+\+=|=>)(?=\s)"><token type="Operator"/><pop depth="1"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <!-- A value in a record, which may be followed by the next key. -->
    <state name="field">
      <rule pattern="(?=[\n,;|)\]}])"><pop depth="1"/></rule>
      <rule pattern="([\w-]+)(:)(?=\s)"><bygroups><token type="NameProperty"/><token type="Punctuation"/></bygroups></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="value">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="(\{)([ \t]*)(\|)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><mutators><push state="braces"/><push state="closure-parameters"/></mutators></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="string"/></rule>
      <rule pattern="\$(?:env|in|it|nu)\b"><token type="NameBuiltinPseudo"/><push state="cell-path"/></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/><push state="cell-path"/></rule>
      <rule pattern="(?:true|false|null)(?![^\s;|()\[\]{},])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x:
        and|or|xor|not|in|not-in|has|not-has|like|not-like|mod|starts-with|ends-with|bit-and|bit-or|bit-xor|bit-shl
        |bit-shr
      )(?![^\s;|()\[\]{},])"><token type="OperatorWord"/></rule>
      <rule pattern="[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T[0-9:.]+(?:Z|[-+][0-9:]+)?)?(?![^\s;|()\[\]{},])"><token type="LiteralDate"/></rule>
      <rule pattern="0[xob]\[[0-9A-Fa-f\s,]*\]"><token type="LiteralNumber"/></rule>
      <rule pattern="0x[0-9A-Fa-f_]+(?![^\s;|()\[\]{},])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7_]+(?![^\s;|()\[\]{},])"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01_]+(?![^\s;|()\[\]{},])"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[-+]?[0-9][0-9_]*(?:\.[0-9]+)?(?:ns|us|µs|ms|sec|min|hr|day|wk|(?i:[kmgtpe]i?b|b))(?![^\s;|()\[\]{},])"><token type="LiteralNumber"/></rule>
      <rule pattern="[-+]?[0-9][0-9_]*(?:(?![^\s;|()\[\]{},])|(?=\.\.))"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+]?[0-9][0-9_]*(?:\.[0-9_]+)?(?:[eE][-+]?[0-9]+)?(?![^\s;|()\[\]{},])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\.\.\.(?=[$(\[{])|\.\.[&lt;=]?(?![/.])"><token type="Operator"/></rule>
      <rule pattern="(?:o|e|out|err)(?:\+(?:o|e|out|err))?>>?"><token type="Operator"/></rule>
      <rule pattern="--?[A-Za-z][\w-]*=?"><token type="NameAttribute"/></rule>
      <rule pattern="(?:[=!][=~]|[&lt;>]=?|\+\+|\*\*|//|=>|[-+*/=])(?![^\s;|()\[\]{},])"><token type="Operator"/></rule>
      <rule pattern=":(?=\s)"><token type="Punctuation"/></rule>
      <rule pattern="[^\s;|()\[\]{},&quot;'`]+"><token type="Text"/></rule>
    </state>
    <state name="cell-path">
      <rule pattern="(\.)([\w-]+)"><bygroups><token type="Punctuation"/><token type="NameProperty"/></bygroups></rule>
      <rule pattern="[?!]"><token type="Operator"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'[^']*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="`[^`]*`?"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="r(#+)'[\s\S]*?(?:'\1|\z)"><token type="LiteralString"/></rule>
      <rule pattern='\$"'><token type="LiteralStringDouble"/><push state="interpolated-double"/></rule>
      <rule pattern="\$'"><token type="LiteralStringSingle"/><push state="interpolated-single"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:u\{[0-9A-Fa-f]{1,6}\}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="interpolated-double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\(]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="interpolated-single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'(]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="command"/></rule>
      <rule pattern="[\]}]"><token type="Punctuation"/></rule>
    </state>
    <state name="parentheses">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="command"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="command"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="list">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="[,;|]"><token type="Punctuation"/></rule>
      <rule><include state="value"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="binding">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern=":"><token type="Punctuation"/><push state="type"/></rule>
      <rule pattern="="><token type="Operator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="definition">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="--[\w-]+"><token type="NameAttribute"/></rule>
      <rule pattern="&quot;[^&quot;\n]*&quot;|'[^'\n]*'|[^\s\[(]+"><token type="NameFunction"/><mutators><pop depth="1"/><push state="signature"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="signature">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="--[\w-]+"><token type="NameAttribute"/></rule>
      <rule pattern="[\[(]"><token type="Punctuation"/><push state="parameters"/></rule>
      <rule pattern=":|->"><token type="Punctuation"/><push state="type"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="parameters">
      <rule pattern="[\])]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\|"><token type="Punctuation"/></rule>
      <rule><include state="parameter"/></rule>
    </state>
    <state name="closure-parameters">
      <rule pattern="\|"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="parameter"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="parameter">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="--?[\w-]+|\(-\w\)"><token type="NameAttribute"/></rule>
      <rule pattern="\.\.\.|\?"><token type="Operator"/></rule>
      <rule pattern=":"><token type="Punctuation"/><push state="type"/></rule>
      <rule pattern="(=)([ \t]*)([A-Za-z][^\s,\]()|]*(?!\S*'))"><bygroups><token type="Operator"/><token type="TextWhitespace"/><usingself state="value"/></bygroups></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="\$?[\p{L}_][\w-]*"><token type="NameVariable"/></rule>
      <rule pattern="[,;}]"><token type="Punctuation"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="type">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\w+(?:-\w+)*&lt;"><token type="KeywordType"/><mutators><pop depth="1"/><push state="type-arguments"/></mutators></rule>
      <rule pattern='(\w+(?:-\w+)*)(@(?:[\w-]+|"[^"\n]*"))'><bygroups><token type="KeywordType"/><token type="NameFunction"/></bygroups><pop depth="1"/></rule>
      <rule pattern="\w+(?:-\w+)*"><token type="KeywordType"/><pop depth="1"/></rule>
      <rule pattern="\["><token type="Punctuation"/><mutators><pop depth="1"/><push state="type-arguments"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type-arguments">
      <rule pattern=">"><token type="KeywordType"/><pop depth="1"/></rule>
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="->|[,:]"><token type="Punctuation"/></rule>
      <rule pattern="\w+(?=:)"><token type="NameProperty"/></rule>
      <rule pattern="\w+(?:-\w+)*&lt;"><token type="KeywordType"/><push state="type-arguments"/></rule>
      <rule pattern="\w+(?:-\w+)*"><token type="KeywordType"/></rule>
      <rule><include state="string"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
