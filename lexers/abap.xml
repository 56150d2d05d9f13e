<!-- ABAP 7.5, as in the ABAP Keyword Documentation. -->
<lexer>
  <config>
    <name>ABAP</name>
    <alias>abap</alias>
    <filename>*.abap</filename>
    <filename>*.ABAP</filename>
    <mime_type>text/x-abap</mime_type>
    <linguist>ABAP</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="^\*.*"><token type="CommentSingle"/></rule>
      <rule pattern='"!.*'><token type="LiteralStringDoc"/></rule>
      <rule pattern='"#EC.*'><token type="CommentSpecial"/></rule>
      <rule pattern='".*'><token type="CommentSingle"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="##\w+(?:\[[^\[\]\n]*\])*"><token type="CommentPreproc"/></rule>
      <rule pattern="'(?:[^'\n]|'')*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="`(?:[^`\n]|``)*`?"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="\|"><token type="LiteralString"/><push state="template"/></rule>
      <rule pattern="&lt;[\w/]+>"><token type="NameVariable"/></rule>
      <rule pattern="(?:sy|syst)-\w+|(?:me|super)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:abap_true|abap_false|abap_undefined|space)(?![\w~-])"><token type="KeywordConstant"/></rule>
      <rule pattern="(class|interface)([ \t]+)((?:/\w+/)?[\p{L}_%$][\w%$]*)(?=\s+(?:definition|implementation|public|deferred)\b|\.)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="((?:class-)?methods?|form|function|module)([ \t]+)((?:/\w+/)?[\p{L}_%$][\w%$]*(?:~\w+)?)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(perform)([ \t]+)((?:/\w+/)?[\p{L}_%$][\w%$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(report|program|function-pool)([ \t]+)((?:/\w+/)?[\p{L}_%$][\w%$]*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(type)(\s+)((?:[cdfinptx]|int[1248]|decfloat(?:16|34)|x?string|utclong|abap_bool|any|clike|csequence|xsequence|numeric|simple))(?![\w~-])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="(?x:class-data|class-events|class-methods|class-pool|constants|data|field-symbols|final|parameters?|ranges
        |select-options|statics|tables|types|type-pools|aliases|events|interfaces|methods)(?![\w~-])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x:add-corresponding|authority-check|break-point|selection-screen|(?:start|end)-of-selection
        |end-of-(?:definition|page)|top-of-page|load-of-program|line-(?:size|count|selection)|user-command
        |move-corresponding|message-id|new-(?:line|page)|non-unique|no-(?:gap|gaps|display|zero|sign|extension)
        |read-only|value-request|help-request|pf-status|(?:end-)?test-(?:seam|injection)
        |(?:end-)?enhancement(?:-point|-section)?|(?:left|right)-justified|exit-command|field-symbol)(?![\w~-])"><token type="Keyword"/></rule>
      <rule pattern="(?:and|or|not|equiv|eq|ne|lt|le|gt|ge|co|cn|ca|na|cs|ns|cp|np|between|in|is|div|mod|bit-(?:and|or|xor|not))(?![\w~-])"><token type="OperatorWord"/></rule>
      <rule pattern="end(?:at|case|catch|class|do|exec|form|function|if|interface|loop|method|module|on|provide|select|try|while)(?![\w~-])"><token type="Keyword"/></rule>
      <rule pattern="(?x:abstract|accepting|add|adjacent|all|alpha|analyzer|append|appending|as|ascending|assert|assign|assigned
        |assigning|at|avg|base|begin|binary|block|bound|by|byte|call|case|cast|casting|catch|changing|character|check
        |checkbox|class|cleanup|clear|client|close|collect|comment|commit|comparing|component|components|compute
        |concatenate|cond|condense|continue|conv|convert|corresponding|count|create|currency|cursor|database|dataset
        |decimals|default|deferred|define|definition|delete|descending|describe|destination|display|distinct|divide|do
        |duplicates|duration|else|elseif|empty|encoding|end|entries|enum|event|exact|except|exception|exceptions|exec
        |exit|export|exporting|fetch|field|fields|filter|find|first|for|form|format|frame|free|friends|from|function
        |get|group|handle|handler|harmless|hashed|having|header|id|if|ignoring|implementation|import|importing|include
        |index|inheriting|init|initial|initialization|inner|input|insert|instance|interface|into|join|key|leading|leave
        |left|length|let|level|like|line|lines|list|local|loop|lower|mapping|matchcode|max|memory|message|method|min
        |modif|modify|module|move|multiply|new|next|no|number|object|obligatory|occurrences?|occurs|of|off|offset|on
        |open|optional|order|others|outer|output|overlay|package|pack|perform|preferred|private|protected|public
        |radiobutton|raise|raising|range|read|receiving|redefinition|reduce|ref|reference|refresh|regex|replace
        |requested|respecting|results?|resumable|return|returning|right|risk|rollback|rows|screen|search|section|select
        |separated|set|shift|short|single|skip|sort|sorted|split|sql|stamp|standard|starting|step|stop|structure|submit
        |subtract|sum|supplied|suppress|switch|table|task|testing|text|then|throw|time|times|title|to|trailing
        |transaction|transfer|transformation|translate|transporting|try|type|uline|unassign|union|unique|unpack|until
        |up|update|upper|using|value|values|wait|when|where|while|with|work|write)(?![\w~-])"><token type="Keyword"/></rule>
      <rule pattern="(?x:abs|boolc|ceil|concat_lines_of|contains|floor|frac|ipow|line_exists|line_index|matches|nmax|nmin|numofchar
        |repeat|reverse|round|sign|sqrt|strlen|substring(?:_after|_before|_from|_to)?|to_lower|to_upper|trunc|xsdbool
        |xstrlen)(?=\()"><token type="NameBuiltin"/></rule>
      <!-- Components and members may be spelt like keywords. -->
      <rule pattern="(->|=>|~)((?:/\w+/)?[\p{L}_%$][\w%$]*)(?=\()"><bygroups><token type="Operator"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(->|=>|(?&lt;=[\w>)\]])[-~])((?:/\w+/)?[\p{L}_%$][\w%$]*)"><bygroups><token type="Operator"/><token type="NameProperty"/></bygroups></rule>
      <rule pattern="(?:/\w+/)?[\p{L}_%$][\w%$]*(?==>)"><token type="NameClass"/></rule>
      <rule pattern="(?:/\w+/)?[\p{L}_%$][\w%$]*(?=\(\s)"><token type="NameFunction"/></rule>
      <rule pattern="(?:/\w+/)?[\p{L}_%$][\w%$]*"><token type="Name"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="->|=>|[-+*/=&lt;>?&amp;@!~^\\#]"><token type="Operator"/></rule>
      <rule pattern="[()\[\],.:;{}]"><token type="Punctuation"/></rule>
    </state>
    <state name="template">
      <rule pattern="\||$"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\."><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="embedded"/></rule>
      <rule pattern="[^|\\{\n]+|\\"><token type="LiteralString"/></rule>
    </state>
    <state name="embedded">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="(?:align|alpha|case|country|currency|date|decimals|exponent|number|pad|sign|style|time|timestamp|timezone|width|xsd|zero)(?=\s+=)"><token type="Keyword"/></rule>
      <rule><include state="root"/></rule>
    </state>
  </rules>
</lexer>
