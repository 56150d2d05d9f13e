<!-- Hy 1, as in the manual's chapter on syntax. -->
<lexer>
  <config>
    <name>Hy</name>
    <alias>hy</alias>
    <alias>hylang</alias>
    <filename>*.hy</filename>
    <mime_type>text/x-hy</mime_type>
    <mime_type>application/x-hy</mime_type>
    <linguist>Hy</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#![ /].*"><token type="CommentHashbang"/></rule>
      <rule><include state="form"/></rule>
      <rule pattern="[)\]}]"><token type="Punctuation"/></rule>
    </state>
    <!-- Inside brackets. -->
    <state name="list">
      <rule pattern="[)\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="form"/></rule>
    </state>
    <!-- Inside a quoted list, where no symbol is an operator. -->
    <state name="data">
      <rule pattern="[)\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="atom"/></rule>
      <rule pattern="[(\[{]"><token type="Punctuation"/><push state="data"/></rule>
      <rule pattern="[^\s()\[\]{};&quot;'`~]+"><token type="NameVariable"/></rule>
    </state>
    <state name="form">
      <rule pattern="(')(\()"><bygroups><token type="Operator"/><token type="Punctuation"/></bygroups><push state="data"/></rule>
      <rule><include state="atom"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><push state="list"/><push state="head"/></mutators></rule>
      <rule pattern="[\[{]"><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="(?:cls|self)(?![^\s()\[\]{};&quot;'`~])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:[A-Z]\w*(?:Error|Warning)|(?:BaseException|Exception|KeyboardInterrupt|StopIteration|SystemExit))(?![^\s()\[\]{};&quot;'`~])"><token type="NameException"/></rule>
      <rule pattern="(?x)(?:abs|all|any|ascii|bin|bool|bytearray|bytes|callable|chr|classmethod|compile|complex|
        delattr|dict|dir|divmod|enumerate|eval|exec|filter|float|format|frozenset|getattr|globals|hasattr|hash|hex|id|
        input|int|isinstance|issubclass|iter|len|list|locals|map|max|min|next|object|oct|open|ord|pow|print|property|
        range|repr|reversed|round|setattr|set|slice|sorted|staticmethod|str|sum|super|tuple|type|vars|
        zip)(?![^\s()\[\]{};&quot;'`~])"><token type="NameBuiltin"/></rule>
      <rule pattern="[^\s()\[\]{};&quot;'`~]+"><token type="NameVariable"/></rule>
    </state>
    <state name="atom">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="#_"><token type="CommentMultiline"/><push state="skip"/></rule>
      <rule pattern='([ft])(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="format"/></rule>
      <rule pattern='(b?r|rb|fr|rf)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="raw"/></rule>
      <rule pattern='(b)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="string"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <!-- A bracket string closes with the delimiter that opened it. -->
      <rule pattern="#\[([^\[\]\s]*)\[[\s\S]*?(?:\]\1\]|\z)"><token type="LiteralString"/></rule>
      <rule pattern="[-+]?0[xX][\da-fA-F_,]+(?![^\s()\[\]{};&quot;'`~])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?0[oO][0-7_,]+(?![^\s()\[\]{};&quot;'`~])"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[-+]?0[bB][01_,]+(?![^\s()\[\]{};&quot;'`~])"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[-+]?\d[\d_,]*(?![^\s()\[\]{};&quot;'`~])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:[-+]?(?:\d[\d_,]*(?:\.[\d_,]*)?|\.\d[\d_,]*)(?:[eE][-+]?\d+)?(?:(?:[-+](?:\d[\d_,]*(?:\.[\d_,]*)?|\.\d[\d_,]*)(?:[eE][-+]?\d+)?)?[jJ])?|NaN|-?Inf)(?![^\s()\[\]{};&quot;'`~])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?:\.\.\.|Ellipsis|False|None|NotImplemented|True)(?![^\s()\[\]{};&quot;'`~])"><token type="KeywordConstant"/></rule>
      <rule pattern=":[^\s()\[\]{};&quot;'`~]*"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="#[({]"><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="~@?|['`]|#(?:\*\*?|\^)"><token type="Operator"/></rule>
      <rule pattern="#[^\s()\[\]{};&quot;'`~]*"><token type="NameDecorator"/></rule>
    </state>
    <!-- The first item of an expression. -->
    <state name="head">
      <rule pattern="(?:defmacro|defn/a|defn|defreader)(?![^\s()\[\]{};&quot;'`~])"><token type="KeywordDeclaration"/><mutators><pop depth="1"/><push state="function"/></mutators></rule>
      <rule pattern="defclass(?![^\s()\[\]{};&quot;'`~])"><token type="KeywordDeclaration"/><mutators><pop depth="1"/><push state="class"/></mutators></rule>
      <rule pattern="(?:export|import|require)(?![^\s()\[\]{};&quot;'`~])"><token type="KeywordNamespace"/><pop depth="1"/></rule>
      <rule pattern="(?:deftype|fn/a|fn|global|let|nonlocal|setv|setx)(?![^\s()\[\]{};&quot;'`~])"><token type="KeywordDeclaration"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:->>|->|\.|annotate|as->|assert|await|break|chainc|cond|continue|cut|del|dfor|do-mac|doto|
        do|else|eval-and-compile|eval-when-compile|except\*|except|finally|for|get|gfor|if|lfor|match|pys|py|
        quasiquote|quote|raise|return|sfor|try|unless|unpack-iterable|unpack-mapping|unquote-splice|unquote|when|
        while|with|yield-from|yield)(?![^\s()\[\]{};&quot;'`~])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?:and|bnot|in|is-not|is|not-in|not|or)(?![^\s()\[\]{};&quot;'`~])"><token type="OperatorWord"/><pop depth="1"/></rule>
      <rule pattern="(?:(?:[-+%@&amp;|^]|\*\*?|//?|&lt;&lt;?|>>?)=?|!?=)(?![^\s()\[\]{};&quot;'`~])"><token type="Operator"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:abs|all|any|ascii|bin|bool|bytearray|bytes|callable|chr|classmethod|compile|complex|
        delattr|dict|dir|divmod|enumerate|eval|exec|filter|float|format|frozenset|getattr|globals|hasattr|hash|hex|id|
        input|int|isinstance|issubclass|iter|len|list|locals|map|max|min|next|object|oct|open|ord|pow|print|property|
        range|repr|reversed|round|setattr|set|slice|sorted|staticmethod|str|sum|super|tuple|type|vars|
        zip)(?![^\s()\[\]{};&quot;'`~])"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern='(?=[-+]?\.?\d|[:#]|[rbf]+")'><pop depth="1"/></rule>
      <rule pattern="[^\s()\[\]{};&quot;'`~]+"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- The name comes after any decorators and annotation. -->
    <state name="function">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=":[^\s()\[\]{};&quot;'`~]+"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="(#\^)(\s*)([^\s()\[\]{};&quot;'`~]+)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="[^\s()\[\]{};&quot;'`~]+"><token type="NameFunction"/><mutators><pop depth="1"/><push state="doc"/><push state="parameters"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="class">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="[^\s()\[\]{};&quot;'`~]+"><token type="NameClass"/><mutators><pop depth="1"/><push state="doc"/><push state="parameters"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="parameters">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\["><token type="Punctuation"/><mutators><pop depth="1"/><push state="list"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A string that ends the body is the value, not documentation. -->
    <state name="doc">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"(?:[^"\\]|\\[\s\S])*"(?!\))'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:N\{[^}\n]*\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
    <state name="raw">
      <rule pattern='(?:[^"\\]|\\[\s\S]?)+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
    </state>
    <state name="format">
      <rule pattern='[^"\\{}]+'><token type="LiteralString"/></rule>
      <rule pattern="\{\{|\}\}|\\(?:N\{[^}\n]*\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="field"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="[}\\]"><token type="LiteralString"/></rule>
    </state>
    <state name="field">
      <rule pattern='(?:![rsa]\s*)?(?::(?:[^{}"]|\{[^{}"]*\})*)?\}'><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="![rsa]"><token type="LiteralStringInterpol"/></rule>
      <rule><include state="form"/></rule>
      <rule pattern="[)\]]"><token type="Punctuation"/></rule>
    </state>
    <!-- The one datum that a comment mark removes. -->
    <state name="skip">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="#_"><token type="CommentMultiline"/><push state="skip"/></rule>
      <rule pattern="[#'`~@]*[(\[{]"><token type="CommentMultiline"/><mutators><pop depth="1"/><push state="skipped-list"/></mutators></rule>
      <rule pattern="[#'`~@]*(?:[rbf]*&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;?|[^\s()\[\]{};&quot;'`~]+)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="skipped-list">
      <rule pattern="[)\]}]"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[(\[{]"><token type="CommentMultiline"/><push state="skipped-list"/></rule>
      <rule pattern=";.*"><token type="CommentMultiline"/></rule>
      <rule pattern="[rbf]*&quot;(?:[^&quot;\\]|\\[\s\S])*&quot;?|[^\s()\[\]{};&quot;'`~]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\s+|."><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
