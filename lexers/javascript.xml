<!-- JavaScript, after ECMA-262 (2025) with its Annex B, decorators and the JSX specification. -->
<lexer>
  <config>
    <name>JavaScript</name>
    <alias>javascript</alias>
    <alias>js</alias>
    <filename>*.js</filename>
    <filename>*.jsm</filename>
    <filename>*.mjs</filename>
    <filename>*.cjs</filename>
    <mime_type>application/javascript</mime_type>
    <mime_type>application/x-javascript</mime_type>
    <mime_type>text/x-javascript</mime_type>
    <mime_type>text/javascript</mime_type>
    <linguist>JavaScript</linguist>
  </config>
  <rules>
    <!-- Brackets are not tracked here, so that a run of them is one token. -->
    <state name="root">
      <rule pattern="[{}()\[\];,]+"><token type="Punctuation"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/><push state="comment-end"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- Inside {...}, where the closing brace matters: in a template or a JSX element. -->
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="nested-code"/></rule>
    </state>
    <state name="substitution">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="nested-code"/></rule>
    </state>
    <state name="nested-code">
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="[()\[\];,]+"><token type="Punctuation"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- The (...) of if, for, while and with. Its ")" ends no operand: a statement follows. -->
    <state name="before-head">
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="head"/></mutators></rule>
      <rule pattern="await(?![\w$])"><token type="Keyword"/></rule>
      <rule><include state="trivia"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="head">
      <rule pattern="\)(?=\s*[/&lt;])"><token type="Punctuation"/><mutators><pop depth="1"/><push state="before-operand"/></mutators></rule>
      <rule><include state="parentheses"/></rule>
    </state>
    <state name="parentheses">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="[\[\];,]+"><token type="Punctuation"/></rule>
      <rule pattern="(?=\})"><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <rule><include state="ambiguous"/></rule>
      <rule><include state="trivia"/></rule>
      <rule><include state="regex"/></rule>
      <rule><include state="elements"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule><include state="members"/></rule>
      <rule><include state="words"/></rule>
      <rule><include state="operators"/></rule>
    </state>
    <!-- "/" and "<" are operators after an operand and start a literal elsewhere. The character before them tells which. -->
    <state name="ambiguous">
      <rule pattern='(?&lt;=[\w$\p{Mc})\]&apos;"`])\s+(?=/)'><token type="TextWhitespace"/><push state="after-operand"/></rule>
      <rule pattern='(?&lt;=[\w$\p{Mc})\]&apos;"`])//[^\n\u2028\u2029]*'><token type="CommentSingle"/><push state="after-operand"/></rule>
      <rule pattern='(?&lt;=[\w$\p{Mc})\]&apos;"`])/\*'><token type="CommentMultiline"/><push state="after-operand" state="block-comment"/></rule>
      <rule pattern='(?&lt;=[\w$\p{Mc})\]&apos;"`])/=?'><token type="Operator"/></rule>
      <rule pattern='(?&lt;=[\w$\p{Mc})\]&apos;"`.+-])&lt;(?=[\w$>])'><token type="Operator"/></rule>
      <rule pattern='(?&lt;=[\w$\p{Mc})\]&apos;"`])([ \t]+)(&lt;)(?=[\w$>])'><bygroups><token type="TextWhitespace"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;=[\w$\p{Mc})\]!][ \t]*)(?:\+\+|--)(?=\s*/|[ \t]*&lt;)"><token type="Operator"/><push state="after-operand"/></rule>
      <rule pattern="[0-9][0-9_]*\.(?=\s*/)"><token type="LiteralNumberFloat"/><push state="after-operand"/></rule>
      <!-- "}" may end a block or an operand. A regex that begins a statement on the same line is of no use without a member. -->
      <rule pattern="(?&lt;=\})([ \t]*)(/(?![*/])(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[dgimsuvy]*)(?=\s*\.[a-zA-Z]|[\[;]|$)"><bygroups><token type="TextWhitespace"/><token type="LiteralStringRegex"/></bygroups></rule>
      <rule pattern="(?&lt;=\})([ \t]*)(/)(?![*/])"><bygroups><token type="TextWhitespace"/><token type="Operator"/></bygroups></rule>
    </state>
    <state name="after-operand">
      <rule><include state="trivia"/></rule>
      <rule pattern="/(?![*/])(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[a-z]*(?=\.(?:test|exec)\()"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="/=?|(?&lt;!^[ \t]*)&lt;&lt;?=?"><token type="Operator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- After a keyword, which ends in a letter but is no operand. -->
    <state name="before-operand">
      <rule><include state="trivia"/></rule>
      <rule><include state="elements"/></rule>
      <rule pattern="/(?![*/])(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[a-z]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="regex">
      <rule pattern="/(?![*/])(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[a-z]*(?=[ \t]*/)"><token type="LiteralStringRegex"/><push state="after-operand"/></rule>
      <rule pattern="/(?![*/])(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[a-z]*"><token type="LiteralStringRegex"/></rule>
    </state>
    <state name="trivia">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//[^\n\u2028\u2029]*"><token type="CommentSingle"/><push state="comment-end"/></rule>
      <rule pattern="/\*\*(?!/)"><token type="CommentMultiline"/><push state="doc-comment"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="block-comment"/></rule>
      <rule pattern="&lt;!--.*|(?&lt;=^[ \t]*)-->.*"><token type="CommentSingle"/><push state="comment-end"/></rule>
    </state>
    <!-- Steps over the line break, so that the last word of a comment is not seen as an operand. -->
    <state name="comment-end">
      <rule pattern="[\s\S]"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="block-comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="(?:[^*]|\*(?!/))+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc-comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;=[\s*{])@[a-zA-Z]+"><token type="CommentSpecial"/></rule>
      <rule pattern="(?:[^*@]|\*(?!/))+|@"><token type="CommentMultiline"/></rule>
    </state>
    <state name="strings">
      <rule pattern='"[^"\\\n]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'[^'\\\n]*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double-string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single-string"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="template"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|u\{[0-9a-fA-F]+\}|[0-3][0-7]{0,2}|[4-7][0-7]?|[\s\S])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="double-string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="single-string">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escape"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="template">
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="substitution"/></rule>
      <rule pattern="(?:[^`\\$]|\$(?!\{))+"><token type="LiteralStringBacktick"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="numbers">
      <rule pattern="0[xX][0-9a-fA-F_]+n?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+n?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0[oO][0-7_]+n?|0[0-7]+(?![0-9])"><token type="LiteralNumberOct"/></rule>
      <rule pattern="(?:[0-9][0-9_]*\.(?:[0-9][0-9_]*)?|\.[0-9][0-9_]*)(?:[eE][+-]?[0-9][0-9_]*)?|[0-9][0-9_]*[eE][+-]?[0-9][0-9_]*"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*n"><token type="LiteralNumberIntegerLong"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
    </state>
    <!-- After a dot no word is reserved. -->
    <state name="members">
      <rule pattern="(?&lt;=\.)#?[\w$\p{Mc}]+(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?&lt;=\.)#?[\w$\p{Mc}]+"><token type="NameProperty"/></rule>
      <rule pattern="#[\w$\p{Mc}]+(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="#[\w$\p{Mc}]+"><token type="NameProperty"/></rule>
      <rule pattern="@(?:[\w$]+(?:\.#?[\w$]+)*)?"><token type="NameDecorator"/></rule>
    </state>
    <!-- A dot at the end of a line still makes the next word a member. -->
    <state name="distant-member">
      <rule><include state="trivia"/></rule>
      <rule pattern="[\w$\p{Mc}]+(?=\()"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;=[ \t])[\w$\p{Mc}]+"><token type="NameProperty"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- The one word after "...", which is not a member. -->
    <state name="spread">
      <rule pattern="(?&lt;!\.)"><pop depth="1"/></rule>
      <rule><include state="numbers"/></rule>
      <rule><include state="words"/></rule>
    </state>
    <state name="words">
      <rule pattern="(?x)(?:break|case|catch|class|const|continue|delete|do|else|enum|export|extends|finally|for|function|if|import
        |in|instanceof|new|return|switch|throw|try|typeof|var|while|with)(?=\??:)"><token type="NameProperty"/></rule>
      <rule pattern="(?:await|break|case|continue|debugger|default|do|else|return|throw|yield)(?=\s*/|[ \t]*&lt;)"><token type="Keyword"/><push state="before-operand"/></rule>
      <rule pattern="(?:delete|in|instanceof|new|typeof|void)(?=\s*/)"><token type="OperatorWord"/><push state="before-operand"/></rule>
      <rule pattern="extends(?=\s*/)"><token type="Keyword"/><push state="before-operand"/></rule>
      <!-- Collections and iterators have methods of these names. -->
      <rule pattern="(?:delete|return|throw)(?=\([\w$, ]*\)[ \t]*\{|\(\):|\([\w$]+\??:)"><token type="NameFunction"/></rule>
      <rule pattern="(?&lt;=[\w$][ \t]+|[\]}][ \t]*)of(?=\s*/)"><token type="Keyword"/><push state="before-operand"/></rule>
      <!-- Before a binary operator, a contextual keyword is a plain name. -->
      <rule pattern="(?:accessor|async|from|get|of|set|static|using)(?=[ \t]+(?:in|instanceof|of)[ \t])"><token type="NameOther"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="builtins"/></rule>
      <rule><include state="names"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(function)(\s*)(\*)(\s*)([\w$\p{Mc}]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(function)(\s*)(\*)(\s*)(&lt;)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(function)(\s+)([\w$\p{Mc}]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(class)(\s+)(extends|implements)(?![\w$])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(class)(\s+)([\w$\p{Mc}]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:class|const|function|let|var)(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:export|import)(?![\w$])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:for|if|while|with)(?![\w$])"><token type="Keyword"/><push state="before-head"/></rule>
      <rule pattern="(?:await|break|case|catch|continue|debugger|default|do|else|extends|finally|return|super|switch|this|throw|try|yield)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(?:delete|in|instanceof|new|typeof|void)(?![\w$])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:false|Infinity|NaN|null|true|undefined)(?![\w$])"><token type="KeywordConstant"/></rule>
      <rule pattern="enum(?![\w$])"><token type="KeywordReserved"/></rule>
      <!-- These are keywords only where something that they govern follows. -->
      <rule pattern='async(?=[ \t]+[\w$#\[&apos;"&lt;]|[ \t]*[(*])'><token type="Keyword"/></rule>
      <rule pattern='(?:accessor|get|set)(?=[ \t]+[\w$#\[&apos;"])'><token type="Keyword"/></rule>
      <rule pattern='static(?=[ \t]+[\w$&apos;"]|\s*[{#*\[])'><token type="Keyword"/></rule>
      <rule pattern="using(?=[ \t]+[\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern='from(?=\s*[&apos;"])'><token type="KeywordNamespace"/></rule>
      <rule pattern='(?:as|of)(?=\s+[\w$\[({&apos;"`]|[{&apos;"`])'><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=[ \]}])of(?=\[)"><token type="Keyword"/></rule>
      <rule pattern="(?:defer|source)(?=[ \t]+(?:\*[ \t]*as|[\w$]+[ \t]+from)\b)"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:implements|interface|package|private|protected|public)(?=[ \t]+[\w$])"><token type="KeywordReserved"/></rule>
      <rule pattern="constructor(?=\s*\()"><token type="NameFunctionMagic"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="(?:AggregateError|DOMException|Error|EvalError|RangeError|ReferenceError|SuppressedError|SyntaxError|TypeError|URIError)(?![\w$])"><token type="NameException"/></rule>
      <rule pattern="(?x)(?:Array|ArrayBuffer|AsyncDisposableStack|Atomics|BigInt|BigInt64Array|BigUint64Array|Boolean|DataView|Date
        |DisposableStack|FinalizationRegistry|Float16Array|Float32Array|Float64Array|Function|Int16Array|Int32Array|Int8Array
        |Intl|Iterator|JSON|Map|Math|Number|Object|Promise|Proxy|Reflect|RegExp|Set|SharedArrayBuffer|String|Symbol
        |Temporal|Uint16Array|Uint32Array|Uint8Array|Uint8ClampedArray|WeakMap|WeakRef|WeakSet|WebAssembly)(?![\w$])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?:clearInterval|clearTimeout|console|decodeURI|decodeURIComponent|document|encodeURI|encodeURIComponent|eval
        |globalThis|isFinite|isNaN|parseFloat|parseInt|queueMicrotask|require|setInterval|setTimeout|structuredClone
        |window)(?![\w$:])"><token type="NameBuiltin"/></rule>
      <rule pattern="arguments(?![\w$])"><token type="NameBuiltinPseudo"/></rule>
    </state>
    <!-- Classes and constants are told by the usual spelling. -->
    <state name="names">
      <rule pattern="[A-Z][A-Z0-9]*[a-z][\w$\p{Mc}]*"><token type="NameClass"/></rule>
      <rule pattern="[\w$\p{Mc}]+(?=[(`])"><token type="NameFunction"/></rule>
      <rule pattern="[A-Z][A-Z0-9_]+(?![\w$])"><token type="NameConstant"/></rule>
      <rule pattern="(?:[\w$\p{Mc}\p{Nl}\u00B7\u2118\u212E\u309B\u309C\u30FB\uFF65]|\\u[0-9a-fA-F]{4}|\\u\{[0-9a-fA-F]+\})+"><token type="NameOther"/></rule>
    </state>
    <state name="operators">
      <rule pattern="\.\.\.(?=[\w$])"><token type="Operator"/><push state="spread"/></rule>
      <rule pattern="\.\.\.|\?\.(?![0-9])"><token type="Operator"/></rule>
      <rule pattern="\.(?=\s)"><token type="Punctuation"/><push state="distant-member"/></rule>
      <rule pattern="\."><token type="Punctuation"/></rule>
      <rule pattern="[-+*%&amp;|^~!?:=>]+|&lt;&lt;?=?|/=?"><token type="Operator"/></rule>
    </state>
    <!-- JSX. Where an operand is due, "<" can mean nothing else, so plain .js files get it too. -->
    <state name="elements">
      <rule><include state="element-or-generic"/></rule>
    </state>
    <state name="element-or-generic">
      <!-- The type parameters of a function, in Flow and TypeScript. -->
      <rule pattern="&lt;(?=const\s+[\w$]|[\w$]+(?:\s*(?:/\*[^*\n]*\*/\s*)?[,=]|:\s|\s+extends\s+[^\s=/>]))"><token type="Operator"/></rule>
      <!-- An element's text holds no arrow and no closing brace. -->
      <rule pattern="&lt;(?=[\w$]+>\s*\([^&lt;>{}]*(?:=>|\}))"><token type="Operator"/></rule>
      <!-- <T>(...) is an element with text, unless an arrow follows, or a return type follows typed parameters. -->
      <rule pattern="&lt;(?=[\w$]+>\s*\((?:[^()&lt;]|&lt;(?!/)|\((?:[^()&lt;]|&lt;(?!/)|\((?:[^()&lt;]|&lt;(?!/))*\))*\))*\)\s*=>)"><token type="Operator"/></rule>
      <rule pattern="&lt;(?=[A-Z][\w$]*>\s*\((?:[^():&lt;]*:(?:[^()&lt;]|&lt;(?!/)|\((?:[^()&lt;]|&lt;(?!/)|\((?:[^()&lt;]|&lt;(?!/))*\))*\))*)?\)\s*:)"><token type="Operator"/></rule>
      <!-- With a blank or a comment after it, "<" opens a tag only where no operand can have ended. -->
      <rule pattern="(?&lt;=(?:[=(,?:]|=>|&amp;&amp;|\breturn)\s*)&lt;(?=(?:\s|/\*[^*]*\*/|//.*\n)+(?:>|[\p{L}$_][\w$.:-]*(?:\s*(?:/>|>(?!\s*\())|\s+(?!extends\b)[\w$:-]+=|\s+\{)))"><token type="Punctuation"/><push state="jsx-children" state="jsx-tag" state="jsx-tag-name"/></rule>
      <rule><include state="element"/></rule>
    </state>
    <state name="element">
      <rule pattern="(&lt;)([\p{L}$_][\w$.:-]*)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><push state="jsx-children" state="jsx-tag"/></rule>
      <rule pattern="&lt;>"><token type="Punctuation"/><push state="jsx-children"/></rule>
    </state>
    <state name="jsx-tag-name">
      <rule><include state="trivia"/></rule>
      <rule pattern="[\p{L}$_][\w$.:-]*"><token type="NameTag"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="jsx-tag">
      <rule pattern="/\s*>"><token type="Punctuation"/><pop depth="2"/></rule>
      <rule pattern=">"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="trivia"/></rule>
      <rule pattern="[\w$][\w$:-]*"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <!-- An attribute's string has no backslash escapes and may span lines. -->
      <rule pattern='"[^"]*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'[^']*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="(?&lt;=[\w$])&lt;"><token type="Operator"/><push state="type-arguments"/></rule>
      <rule><include state="element"/></rule>
      <!-- It was not a tag after all. -->
      <rule><pop depth="2"/></rule>
    </state>
    <state name="type-arguments">
      <rule pattern=">"><token type="Operator"/><pop depth="1"/></rule>
      <rule pattern="&lt;"><token type="Operator"/><push state="type-arguments"/></rule>
      <rule pattern="=>|[-|&amp;?:=]"><token type="Operator"/></rule>
      <rule pattern="[{}()\[\];,.]"><token type="Punctuation"/></rule>
      <rule><include state="trivia"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule><include state="words"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="jsx-children">
      <rule pattern="(&lt;\s*/)(\s*)([\w$.:-]*)(\s*)(>?)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameTag"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><pop depth="1"/></rule>
      <rule><include state="element"/></rule>
      <rule pattern="&lt;(?=\s+[\p{L}$_])"><token type="Punctuation"/><push state="jsx-children" state="jsx-tag" state="jsx-tag-name"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="&amp;#?[a-zA-Z0-9]+;"><token type="NameEntity"/></rule>
      <rule pattern="[^&lt;{&amp;]+|[&lt;&amp;]"><token type="Text"/></rule>
    </state>
  </rules>
</lexer>
