<!-- Apex, after the Apex Developer Guide and the SOQL and SOSL Reference. No word of it depends on case. -->
<lexer>
  <config>
    <name>Apex</name>
    <alias>apex</alias>
    <linguist>Apex</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="\[(?=\s*(?:select|find)[\s'{])"><token type="Punctuation"/><push state="query"/></rule>
      <rule pattern="\??\.(?=[\p{L}_])"><token type="Punctuation"/><push state="member"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="types"/></rule>
      <rule pattern="[\p{L}_$][\w$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="Name"/></rule>
      <rule pattern="[-+*%&amp;|^~!=&lt;>?:]+|/=?"><token type="Operator"/></rule>
      <rule pattern="[(){}\],;]+|[\[.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;=[\s*])@[a-z]+"><token type="CommentSpecial"/></rule>
      <rule pattern="[^*@]+|\*+|@"><token type="CommentMultiline"/></rule>
    </state>
    <state name="literals">
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="string"/></rule>
      <rule pattern="[0-9]*\.[0-9]+(?:e[-+]?[0-9]+)?d?|[0-9]+d\b"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+l?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
    </state>
    <state name="string">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\\(?:u[0-9a-f]{4}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <!-- After a dot a keyword is a name like any other, as in Trigger.new and Database.insert. -->
    <state name="member">
      <rule pattern="class\b"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="\w+(?=\()"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule pattern="\w+"><token type="NameAttribute"/><pop depth="1"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(class|interface|enum)(\s+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(trigger)(\s+)(\w+)(\s+)(on)\b"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(with|without|inherited)(\s+)(sharing)\b"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/></bygroups></rule>
      <rule pattern="(switch|as)(\s+)(on|user|system)\b"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="@[\p{L}_]\w*"><token type="NameDecorator"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?:break|catch|continue|do|else|finally|for|if|instanceof|new|return|super|switch|this|throw|try|when|while)\b"><token type="Keyword"/></rule>
      <!-- Statements that change records, and the events of a trigger. -->
      <rule pattern="(?:delete|insert|merge|undelete|update|upsert)\b|(?:before|after)(?=\s+(?:delete|insert|undelete|update)\b)"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        abstract|class|enum|extends|final|global|implements|interface|override|private|protected|public|static|testmethod
        |transient|virtual|webservice)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="[gs]et(?=\s*[;{])"><token type="Keyword"/></rule>
    </state>
    <state name="types">
      <!-- Some of these may also name a variable or a field, as in Id id = null. -->
      <rule pattern="(?:blob|date|datetime|id|string|time)(?=[ \t]*(?:[=;:]|!=))"><token type="Name"/></rule>
      <rule pattern="(?:blob|boolean|date|datetime|decimal|double|id|integer|long|object|sobject|string|time|void)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:iterable|iterator|list|map|set)(?=[ \t]*&lt;)"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:
        apexpages|assert|crypto|database|encodingutil|eventbus|json|limits|math|messaging|schema|search|system|test|trigger
        |userinfo)(?=\.)"><token type="NameBuiltin"/></rule>
    </state>
    <!-- SOQL or SOSL in brackets. A semicolon shows that the query was cut off. -->
    <state name="query">
      <rule pattern="[\];]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T[0-9:.]+(?:Z|[-+][0-9:]+)?)?"><token type="LiteralDate"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="\{[^{}\n]*\}"><token type="LiteralString"/></rule>
      <!-- A colon binds a variable of the code around the query. -->
      <rule pattern="(:)([ \t]*)((?!new\b)[\p{L}_]\w*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="query"/></rule>
      <rule pattern="\.(?=[\p{L}_])"><token type="Punctuation"/><push state="member"/></rule>
      <!-- Objects may be named like keywords: Group, Order. -->
      <rule pattern="(from)(\s+)(\w+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?x)(?:
        above|above_or_below|all|asc|at|below|by|category|cube|data|desc|division|else|end|fields|find|first|for|from|group
        |having|highlight|last|limit|listview|metadata|network|new|nulls|offset|order|reference|returning|rollup|rows|scope
        |security_enforced|select|snippet|system_mode|then|tracking|typeof|update|user_mode|using|view|viewstat|when|where
        |with)\b(?!\.)"><token type="Keyword"/></rule>
      <rule pattern="(?:and|excludes|in|includes|like|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:
        yesterday|today|tomorrow|(?:last|this|next)_(?:week|month|(?:fiscal_)?(?:quarter|year))|(?:last|next)_90_days
        |(?:last|next)_n_\w+|n_\w+_ago)\b"><token type="NameConstant"/></rule>
      <rule pattern="\w+(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="\w+"><token type="Name"/></rule>
      <rule pattern="[-+*%&amp;|^!=&lt;>?]+|[/:]"><token type="Operator"/></rule>
      <rule pattern="[(){},.]"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
