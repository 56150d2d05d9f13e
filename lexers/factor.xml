<!-- Factor, as in the handbook's chapter on syntax. -->
<lexer>
  <config>
    <name>Factor</name>
    <alias>factor</alias>
    <filename>*.factor</filename>
    <mime_type>text/x-factor</mime_type>
  </config>
  <rules>
    <!-- Words end at white space only. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="#?!(?!\S).*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*(?!\S)"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="!\[(=*)\[[\s\S]*?(?:\]\1\]|\z)"><token type="CommentMultiline"/></rule>
      <rule pattern="\[(=*)\[(?!\S)[\s\S]*?(?:\]\1\]|\z)"><token type="LiteralString"/></rule>
      <rule pattern='"""'><token type="LiteralString"/><push state="triple"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern='((?:DLL|P|SBUF|URL))(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="string"/></rule>
      <rule pattern="R/\s(?:[^/\\\n]|\\.)*/[a-z-]*"><token type="LiteralStringRegex"/></rule>
      <rule pattern="(STRING:)([ \t]+)(\S+)(.*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/><token type="LiteralStringHeredoc"/></bygroups><push state="heredoc"/></rule>
      <rule pattern="CHAR:\s+\S+"><token type="LiteralStringChar"/></rule>
      <rule pattern="USING:(?!\S)"><token type="KeywordNamespace"/><push state="vocabularies"/></rule>
      <rule pattern="((?:EXCLUDE:|FROM:|IN:|QUALIFIED-WITH:|QUALIFIED:|UNUSE:|USE:))(\s+)(\S+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(M::?)(\s+)(\S+)(\s+)(\S+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="((?:::|:|ALIAS:|C:|DEFER:|GENERIC#:|GENERIC:|HELP:|HOOK:|MACRO::|MACRO:|MAIN:|MATH:|MEMO::|MEMO:|POSTPONE:|SYNTAX:|TYPED::|TYPED:|\\))(\s+)(\S+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="((?:ERROR:|STRUCT:|TUPLE:))(\s+)(\S+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="slots"/></rule>
      <rule pattern="((?:BUILTIN:|INSTANCE:|INTERSECTION:|MIXIN:|PREDICATE:|SINGLETON:|UNION:))(\s+)(\S+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="((?:CONSTANT:|SYMBOL:))(\s+)(\S+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="(:>)(\s+)([^\s(]\S*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(?:call|execute)?\((?!\S)"><token type="NameFunction"/><push state="effect"/></rule>
      <rule pattern="(?:[A-Z][A-Z#-]*:|(?::>|;|&lt;&lt;|&lt;PRIVATE|>>|PRIVATE>|call-next-method|delimiter|deprecated|final|flushable|foldable|inline|recursive))(?!\S)"><token type="Keyword"/></rule>
      <rule pattern="[tf](?!\S)"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:[A-Z]*\{|['$]?\[|(?:\)|\[let|\[\||\]|\||\}))(?!\S)"><token type="Punctuation"/></rule>
      <rule pattern="[-+]?0x[\da-fA-F][\da-fA-F,_]*(?:\.[\da-fA-F]*)?(?:p[-+]?\d+)?(?!\S)"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?0o[0-7,_]+(?!\S)"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[-+]?0b[01,_]+(?!\S)"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[-+]?\d[\d,_]*(?!\S)"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+]?(?:\d+[-+])?\d+/\d+\.?(?!\S)"><token type="LiteralNumber"/></rule>
      <rule pattern="[-+]?(?:\d[\d,_]*(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?(?!\S)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?x)(?:\*|\+|-rot|-|\.|/i|/mod|/|1array|2array|2bi\*|2bi@|2bi|2curry|2dip|2drop|2dup|2each|
        2keep|2map|2nip|2over|2tri|3append|3array|3bi|3dip|3drop|3dup|3keep|&lt;=|&lt;array>|&lt;iota>|&lt;|=|>=|>array|>float|
        >integer|>string|>vector|>|\?if|\?|\^|abs|all\?|and|any\?|append|assoc-each|assoc-map|at\*|at|bi\*|bi@|bitand|
        bitnot|bitor|bitxor|bi|boa|call|case|change|cleanup|cleave|clone|compose|concat|cond|count|curry|cut|
        delete-at|dip|drop|dupd|dup|each-index|each|either\?|empty\?|eq\?|equal\?|even\?|execute|filter|find|first2|
        first3|first|flush|fourth|get-global|get|hashcode|head\?|head|if\*|if-empty|if|inc|index|join|keep|key\?|keys|
        last|length|loop|make|map-as|map-index|map|max|member\?|min|mod|neg|new|nip|nl|not|nth|number>string|odd\?|
        off|on|or|over|pick|pop|prefix|prepend|print|produce|push|readln|read|recover|reduce|reject|remove|replicate|
        rest|rethrow|reverse|rot|second|set-at|set-global|set-nth|set|shift|sift|sort|split|spread|sqrt|sq|
        string>number|subseq|suffix|sum|swapd|swap|tail\?|tail|third|throw|times|tri\*|tri@|tri|tuck|unless\*|unless|
        until|values|when\*|when-empty|when|while|with-scope|with-variable|with|write|xor|zero\?|zip)(?!\S)"><token type="NameBuiltin"/></rule>
      <rule pattern="\S+"><token type="Name"/></rule>
    </state>
    <state name="vocabularies">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="!(?!\S).*"><token type="CommentSingle"/></rule>
      <rule pattern=";(?!\S)"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="\S+"><token type="NameNamespace"/></rule>
    </state>
    <state name="slots">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="!(?!\S).*"><token type="CommentSingle"/></rule>
      <rule pattern=";(?!\S)"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(&lt;)(\s+)(\S+)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="\{(?!\S)"><token type="Punctuation"/><push state="slot"/></rule>
      <rule pattern="\S+"><token type="NameVariable"/></rule>
    </state>
    <state name="slot">
      <rule pattern="\}(?!\S)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[A-Z]*\{(?!\S)"><token type="Punctuation"/><push state="slot"/></rule>
      <rule pattern="(?:initial:|read-only)(?!\S)"><token type="Keyword"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <!-- A stack effect, which may hold others. -->
    <state name="effect">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\)(?!\S)"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule pattern="\((?!\S)"><token type="NameFunction"/><push state="effect"/></rule>
      <rule pattern="--(?!\S)"><token type="Operator"/></rule>
      <rule pattern="\S+"><token type="NameVariable"/></rule>
    </state>
    <state name="heredoc">
      <rule pattern="^;$"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="triple">
      <rule pattern='"""'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{2}|u\{[^}\n]*\}|u[\da-fA-F]{6}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+|["\\]'><token type="LiteralString"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{2}|u\{[^}\n]*\}|u[\da-fA-F]{6}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
    <state name="comment">
      <rule pattern="[^*]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\*"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
