<lexer>
  <config>
    <name>XQuery</name>
    <alias>xquery</alias>
    <alias>xqy</alias>
    <alias>xq</alias>
    <alias>xql</alias>
    <alias>xqm</alias>
    <filename>*.xqy</filename>
    <filename>*.xquery</filename>
    <filename>*.xq</filename>
    <filename>*.xql</filename>
    <filename>*.xqm</filename>
    <mime_type>text/xquery</mime_type>
    <mime_type>application/xquery</mime_type>
    <linguist>XQuery</linguist>
  </config>
  <rules>
    <!-- XQuery 3.1 with the Update Facility. No word is reserved: "root" expects an operand, "operator" follows one, and that -->
    <!-- decides whether "div" or "return" is a name and whether "<" opens an element. -->
    <state name="root">
      <rule><include state="blank"/></rule>
      <rule pattern="(declare)(\s+)(function)(\s+)((?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(function)(\s+)((?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*)(?=\s*\()"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(namespace)(\s+)([\p{L}_][\w.-]*)(?=\s*=)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?:declare|import|module|xquery)(?=\s+[a-z%])"><token type="KeywordDeclaration"/><push state="prolog"/></rule>
      <rule pattern="%(?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*"><token type="NameDecorator"/></rule>
      <rule pattern="variable(?=\s+\$)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:every|for|let|some)(?=\s*\$|\s+(?:sliding|tumbling))|(?:copy|case)(?=\s+[$\w&quot;'(])"><token type="Keyword"/></rule>
      <rule pattern="(?:sliding|tumbling)\s+window\b|(?:delete|insert|rename|replace)\s+(?:value\s+of\s+)?nodes?\b"><token type="Keyword"/></rule>
      <rule pattern="(?:function|if|switch|typeswitch)(?=\s*\()"><token type="Keyword"/></rule>
      <rule pattern="(?:array|attribute|comment|document|element|map|namespace|ordered|processing-instruction|text|try|unordered|validate)(?=\s*\{)|validate\s+(?:lax|strict)\b"><token type="Keyword"/></rule>
      <rule pattern="((?:attribute|element|namespace|processing-instruction))(\s+)((?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*)(?=\s*\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameTag"/></bygroups></rule>
      <rule><include state="kind-test"/></rule>
      <rule pattern="(?x)((?:
        ancestor|ancestor-or-self|attribute|child|descendant|descendant-or-self|following|following-sibling|namespace
        |parent|preceding|preceding-sibling|self))(::)"><bygroups><token type="Keyword"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\$\s*(?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*"><token type="NameVariable"/><push state="operator"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><mutators><push state="operator"/><push state="double"/></mutators></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><mutators><push state="operator"/><push state="single"/></mutators></rule>
      <rule pattern="``\["><token type="LiteralStringBacktick"/><mutators><push state="operator"/><push state="string-constructor"/></mutators></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/><push state="operator"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/><push state="operator"/></rule>
      <rule pattern="(?=&lt;[\p{L}_!?])"><mutators><push state="operator"/><push state="constructor"/></mutators></rule>
      <rule pattern="(?x)(?:fn:)?(?:
        abs|avg|base-uri|boolean|ceiling|collection|concat|contains|count|current-date|current-dateTime|data
        |deep-equal|distinct-values|doc|empty|ends-with|error|exists|false|filter|floor|fold-left|fold-right|for-each
        |format-number|head|index-of|last|local-name|lower-case|matches|max|min|name|node-name|normalize-space|not
        |number|position|remove|replace|reverse|root|round|sort|starts-with|string|string-join|string-length
        |subsequence|substring|substring-after|substring-before|sum|tail|tokenize|trace|translate|true|upper-case)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*(?=\s*\((?!:))"><token type="NameFunction"/></rule>
      <rule pattern="((?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*)(#[0-9]+)"><bygroups><token type="NameFunction"/><token type="LiteralNumberInteger"/></bygroups><push state="operator"/></rule>
      <rule pattern="@(?:\*:)?(?:(?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*|\*)"><token type="NameAttribute"/><push state="operator"/></rule>
      <rule pattern="(?:[\p{L}_][\w.-]*:\*|\*:[\p{L}_][\w.-]*|(?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*)"><token type="NameTag"/><push state="operator"/></rule>
      <rule pattern="\.\.?|\*"><token type="Operator"/><push state="operator"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="enclosed"/></rule>
      <rule pattern="[)\]}]"><token type="Punctuation"/><push state="operator"/></rule>
      <rule pattern="[(\[,;]"><token type="Punctuation"/></rule>
      <rule pattern=":=|[-+/?!=&lt;>|:@#]"><token type="Operator"/></rule>
    </state>
    <state name="blank">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\(:"><token type="Comment"/><push state="comment"/></rule>
      <rule pattern="\(#[\s\S]*?#\)"><token type="CommentPreproc"/></rule>
    </state>
    <state name="comment">
      <rule pattern=":\)"><token type="Comment"/><pop depth="1"/></rule>
      <rule pattern="\(:"><token type="Comment"/><push state="comment"/></rule>
      <rule pattern="[^:(]+|[:(]"><token type="Comment"/></rule>
    </state>
    <state name="kind-test">
      <rule pattern="(?x)((?:
        array|attribute|binary|comment|document-node|element|empty-sequence|item|map|namespace-node|node
        |processing-instruction|schema-attribute|schema-element|text))(\s*)(\()"><bygroups><token type="KeywordType"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><mutators><push state="operator"/><push state="type-arguments"/></mutators></rule>
    </state>
    <state name="prolog">
      <rule><include state="blank"/></rule>
      <rule pattern="(?=function\s+(?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*\s*\(|variable\b|namespace\s+[\p{L}_][\w.-]*\s*=)"><pop depth="1"/></rule>
      <rule pattern="(?x)(?:
        base-uri|boundary-space|collation|construction|context|copy-namespaces|decimal-format|default|element|empty
        |encoding|function|greatest|inherit|least|module|namespace|no-inherit|no-preserve|option|order|ordered|ordering
        |preserve|private|revalidation|schema|strip|unordered|updating|version)(?![\w.-]|:[\p{L}_])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="item\b"><token type="KeywordDeclaration"/><mutators><pop depth="1"/><push state="operator"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="operator">
      <rule><include state="blank"/></rule>
      <rule pattern="(?:as|instance\s+of|(?:cast|castable|treat)\s+as)(?![\w.-]|:[\p{L}_])(?!\s+(?:first|last)\b)"><token type="Keyword"/><push state="type"/></rule>
      <rule pattern="case(?=\s+(?:xs:|[a-z-]+\(\)))"><token type="Keyword"/><push state="type"/></rule>
      <rule pattern="(?:and|div|eq|except|ge|gt|idiv|intersect|is|le|lt|mod|ne|or|to|union)(?![\w.-]|:[\p{L}_])"><token type="OperatorWord"/><pop depth="1"/></rule>
      <!-- Another clause follows these, and no operand. -->
      <rule pattern="(?:(?:ascending|default|descending|external|only|stable)|empty\s+(?:greatest|least)|allowing\s+empty)(?![\w.-]|:[\p{L}_])"><token type="Keyword"/></rule>
      <rule pattern="(?:start|end)(?=\s+when\b)"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:(?:
        after|at|before|case|catch|collation|count|else|encoding|end|for|in|into|let|modify|next|previous|return
        |satisfies|start|then|when|where|with)|(?:group|order)\s+by|as\s+(?:first|last)\s+into)(?![\w.-]|:[\p{L}_])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="[)\]]"><token type="Punctuation"/></rule>
      <rule pattern="&lt;&lt;|>>|[&lt;>!]=|=>|\|\||:=|[-+*=&lt;>|!]"><token type="Operator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type">
      <rule><include state="blank"/></rule>
      <rule pattern="(?x)((?:
        array|attribute|binary|comment|document-node|element|empty-sequence|function|item|map|namespace-node|node
        |processing-instruction|schema-attribute|schema-element|text))(\s*)(\()"><bygroups><token type="KeywordType"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><mutators><pop depth="1"/><push state="occurrence"/><push state="type-arguments"/></mutators></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="occurrence"/><push state="type-arguments"/></mutators></rule>
      <rule pattern="(?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*"><token type="KeywordType"/><mutators><pop depth="1"/><push state="occurrence"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="occurrence">
      <rule pattern="[?*+]"><token type="Operator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="type-arguments">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="blank"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="type-arguments"/></rule>
      <rule pattern="as\b"><token type="Keyword"/></rule>
      <rule pattern="(?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*"><token type="KeywordType"/></rule>
      <rule pattern="&quot;[^&quot;]*&quot;|'[^']*'"><token type="LiteralString"/></rule>
      <rule pattern="[?*+|]"><token type="Operator"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="enclosed">
      <rule pattern="\}"><token type="Punctuation"/><mutators><pop depth="1"/><push state="operator"/></mutators></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="double">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern='[^"&amp;]+|&amp;'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single">
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern="[^'&amp;]+|&amp;"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="reference">
      <rule pattern="&amp;(?:[A-Za-z]+|#[0-9]+|#x[0-9a-fA-F]+);"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="string-constructor">
      <rule pattern="\]``"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule pattern="`\{"><token type="LiteralStringInterpol"/><push state="string-hole"/></rule>
      <rule pattern="[^\]`]+|[\]`]"><token type="LiteralStringBacktick"/></rule>
    </state>
    <state name="string-hole">
      <rule pattern="\}`"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="constructor">
      <rule pattern="(&lt;)((?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*)"><bygroups><token type="Punctuation"/><token type="NameTag"/></bygroups><mutators><pop depth="1"/><push state="start-tag"/></mutators></rule>
      <rule pattern="&lt;!--[\s\S]*?(?:-->|\z)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="&lt;\?[\s\S]*?(?:\?>|\z)"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="(&lt;!\[CDATA\[)([\s\S]*?)(\]\]>|\z)"><bygroups><token type="CommentPreproc"/><token type="LiteralStringOther"/><token type="CommentPreproc"/></bygroups><pop depth="1"/></rule>
      <rule pattern="&lt;"><token type="Operator"/><pop depth="1"/></rule>
    </state>
    <state name="start-tag">
      <rule pattern="/>"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=">"><token type="Punctuation"/><mutators><pop depth="1"/><push state="content"/></mutators></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double-value"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single-value"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="content">
      <rule pattern="(&lt;/)((?:Q\{[^{}]*\}|[\p{L}_][\w.-]*:)?[\p{L}_][\w.-]*)(\s*>)"><bygroups><token type="Punctuation"/><token type="NameTag"/><token type="Punctuation"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(?=&lt;)"><push state="constructor"/></rule>
      <rule><include state="template"/></rule>
      <rule pattern="[^&lt;{}&amp;]+|[}&amp;]"><token type="Text"/></rule>
    </state>
    <state name="double-value">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="template"/></rule>
      <rule pattern='[^"{}&amp;]+|[}&amp;]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single-value">
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="template"/></rule>
      <rule pattern="[^'{}&amp;]+|[}&amp;]"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="template">
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="hole"/></rule>
      <rule><include state="reference"/></rule>
    </state>
    <state name="hole">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
  </rules>
</lexer>
