<!-- R, after the R Language Definition and the help pages Quotes, NumericConstants and Reserved of R 4. -->
<lexer>
  <config>
    <name>R</name>
    <alias>r</alias>
    <alias>splus</alias>
    <alias>s</alias>
    <filename>*.S</filename>
    <filename>*.R</filename>
    <filename>*.r</filename>
    <filename>.Rhistory</filename>
    <filename>.Rprofile</filename>
    <filename>.Renviron</filename>
    <mime_type>text/S-plus</mime_type>
    <mime_type>text/S</mime_type>
    <mime_type>text/x-r-source</mime_type>
    <mime_type>text/x-r</mime_type>
    <mime_type>text/x-R</mime_type>
    <mime_type>text/x-r-history</mime_type>
    <mime_type>text/x-r-profile</mime_type>
    <linguist>R</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+|\uFEFF"><token type="Text"/></rule>
      <rule pattern="#+'"><token type="CommentSpecial"/><push state="roxygen"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="([\p{L}.][\w\p{Mc}.]*|`[^`\n]+`)([ \t]*)(&lt;&lt;?-|=)([ \t]*)(function|\\)(?=[ \t]*\()"><bygroups><token type="NameFunction"/><token type="Text"/><token type="Operator"/><token type="Text"/><token type="Keyword"/></bygroups></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="builtins"/></rule>
      <rule pattern="([\p{L}.][\w\p{Mc}.]*)(:::?)"><bygroups><token type="NameNamespace"/><token type="Operator"/></bygroups></rule>
      <!-- What follows "$" or "@" is a member, whatever it is called. -->
      <rule pattern="([$@])([\p{L}.][\w\p{Mc}.]*)(?=\()"><bygroups><token type="Operator"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="([$@])([\p{L}.][\w\p{Mc}.]*)"><bygroups><token type="Operator"/><token type="Name"/></bygroups></rule>
      <rule pattern="[\p{L}.][\w\p{Mc}.]*(?=[ \t]*\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}.][\w\p{Mc}.]*|_[\w.]+|`(?:[^`\\\n]|\\.)*`?"><token type="Name"/></rule>
      <rule pattern="%[^%\n]*%|&lt;&lt;-|->>|&lt;-|->|\|>|:=|:::?|[&lt;>=!]=|&amp;&amp;|\|\||\*\*|[-+*/^&lt;>=!&amp;|~?:$@%\\]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;]"><token type="Punctuation"/></rule>
    </state>

    <!-- A documentation comment. -->
    <state name="roxygen">
      <rule pattern="(?&lt;=\s)@[a-zA-Z]\w*"><token type="CommentPreproc"/></rule>
      <rule pattern="[^@\n]+|@"><token type="CommentSpecial"/></rule>
      <rule pattern="\n"><token type="Text"/><pop depth="1"/></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?:break|else|for|function|if|in|next|repeat|while)(?![\w.])|\\(?=[ \t]*\()|(?:return|switch)(?=[ \t]*\()"><token type="Keyword"/></rule>
      <rule pattern="(?:FALSE|Inf|NA|NA_character_|NA_complex_|NA_integer_|NA_real_|NULL|NaN|TRUE)(?![\w.])"><token type="KeywordConstant"/></rule>
      <rule pattern="[TF](?![\w.(])"><token type="KeywordConstant"/></rule>
      <!-- The dots of a variadic function, and the placeholder of a pipe. -->
      <rule pattern="(?:\.\.\.|\.\.\d+|_)(?![\w.])"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?:library|require|requireNamespace)(?=\()"><token type="KeywordNamespace"/></rule>
    </state>

    <!-- The base package's constants, and its common functions where they are called. -->
    <state name="builtins">
      <rule pattern="(?:LETTERS|letters|month\.abb|month\.name|pi|\.GlobalEnv|\.Machine|\.Platform)(?![\w.])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x)(?:as|is)\.(?:
        Date|POSIXct|array|atomic|call|character|complex|data\.frame|double|element|environment|factor
        |finite|function|infinite|integer|list|logical|matrix|na|name|nan|null|numeric|raw|symbol
        |vector
      )(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?:
        \.C|\.Call|\.External|\.Internal|\.Primitive|Filter|Map|NextMethod|Recall|Reduce|Sys\.Date
        |Sys\.getenv|Sys\.setenv|Sys\.time|UseMethod|Vectorize|abs|all|any|anyNA|append|apply|array
        |assign|attr|attributes|basename|bquote|c|cat|cbind|ceiling|character|class|colMeans|colSums
        |colnames|cos|cumprod|cumsum|cut|data\.frame|deparse|diag|diff|dim|dimnames|dirname|do\.call
        |double|duplicated|emptyenv|environment|eval|exists|exp|expression|factor|file\.exists|file\.path
        |floor|force|format|formatC|get|getOption|globalenv|gregexpr|grep|grepl|gsub|identical|ifelse
        |inherits|integer|interactive|intersect|invisible|isFALSE|isTRUE|lapply|length|lengths|levels
        |list|list\.files|local|log|logical|mapply|match|match\.arg|match\.call|matrix|max|mean|merge
        |message|min|missing|names|nchar|ncol|new\.env|nrow|numeric|on\.exit|options|order|outer
        |parent\.frame|parse|paste|paste0|pmax|pmin|print|prod|quote|range|rbind|readLines|readRDS
        |regexpr|regmatches|rep|rev|rm|round|rowMeans|rowSums|rownames|sample|sapply|saveRDS|seq
        |seq_along|seq_len|set\.seed|setdiff|sin|solve|sort|source|split|sprintf|sqrt|startsWith|stop
        |stopifnot|strsplit|structure|sub|subset|substitute|substr|substring|sum|summary|suppressMessages
        |suppressWarnings|t|table|tapply|tolower|toupper|trimws|try|tryCatch|typeof|unclass|union|unique
        |unlist|unname|vapply|vector|warning|which|with|withCallingHandlers|writeLines
      )(?=\()"><token type="NameBuiltin"/></rule>
    </state>

    <state name="numbers">
      <rule pattern="0[xX][\da-fA-F]*(?:\.[\da-fA-F]*)?[pP][-+]?\d+[Li]?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][\da-fA-F]+[Li]?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\d+(?:[eE]\+?\d+)?L"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:(?:\d+\.\d*|\.\d+)(?:[eE][-+]?\d+)?|\d+[eE][-+]?\d+)[Li]?|\d+i"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
    </state>

    <state name="strings">
      <!-- A raw string closes with the bracket, dashes and quote it opened with. -->
      <rule pattern='[rR](["&apos;])(-*)\([\s\S]*?(?:\)\2\1|\z)'><token type="LiteralString"/></rule>
      <rule pattern='[rR](["&apos;])(-*)\[[\s\S]*?(?:\]\2\1|\z)'><token type="LiteralString"/></rule>
      <rule pattern='[rR](["&apos;])(-*)\{[\s\S]*?(?:\}\2\1|\z)'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
    </state>

    <state name="escapes">
      <rule pattern="\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|[uU]\{[\da-fA-F]+\}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[\s\S]?)"><token type="LiteralStringEscape"/></rule>
    </state>

    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escapes"/></rule>
    </state>

    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escapes"/></rule>
    </state>
  </rules>
</lexer>
