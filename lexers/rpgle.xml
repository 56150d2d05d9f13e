<!-- ILE RPG in fixed and free form, as in the ILE RPG Reference. -->
<lexer>
  <config>
    <name>RPGLE</name>
    <alias>rpgle</alias>
    <alias>sqlrpgle</alias>
    <alias>rpg iv</alias>
    <filename>*.RPGLE</filename>
    <filename>*.rpgle</filename>
    <filename>*.SQLRPGLE</filename>
    <filename>*.sqlrpgle</filename>
    <mime_type>text/x-rpgle</mime_type>
    <mime_type>text/x-sqlrpgle</mime_type>
    <linguist>RPGLE</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <!-- Without the FREE line, columns 1 to 5 are a margin and column 6 names the specification. -->
    <state name="root">
      <rule pattern="\A\*\*free\b.*"><token type="CommentPreproc"/><push state="free"/></rule>
      <rule pattern="^\*\*(?:ctdata\b.*|[ \t].*|$)"><token type="CommentPreproc"/><push state="data"/></rule>
      <rule pattern="^.{5}[ hfdicop]\*.*"><token type="CommentSingle"/></rule>
      <rule pattern="(^.{5})([ hfdicop]/(?:copy|include|free|end-free|define|undefine|if|elseif|else|endif|eof|eject|title|space|set|restore|exec|end-exec)\b.*)"><bygroups><token type="Comment"/><token type="CommentPreproc"/></bygroups></rule>
      <!-- A fixed-form specification ends at column 80. -->
      <rule pattern="(^[\w ]{5}[hfdicop].{74})(.+)"><bygroups><usingself state="root"/><token type="Comment"/></bygroups></rule>
      <rule pattern="(^.{5})(c\+)(.*)"><bygroups><token type="Comment"/><token type="KeywordDeclaration"/><using lexer="sql"/></bygroups></rule>
      <rule pattern="(^[\w ]{5})(c)([ \w][ \w]{4}.{14})([a-z][\w()-]{0,9})(.*)"><bygroups><token type="Comment"/><token type="KeywordDeclaration"/><usingself state="code"/><token type="Keyword"/><usingself state="code"/></bygroups></rule>
      <rule pattern="(^[\w ]{5})(d)([ \w#@$]{17}[ \w]{9}[ \d+]{6}\d)([a-z*])(.*)"><bygroups><token type="Comment"/><token type="KeywordDeclaration"/><usingself state="code"/><token type="KeywordType"/><usingself state="code"/></bygroups></rule>
      <rule pattern="(^[\w ]{5})(d)([ \w#@$]{15}[ e][ su])(ds|pr|pi|[sc]\b)(.*)"><bygroups><token type="Comment"/><token type="KeywordDeclaration"/><usingself state="code"/><token type="KeywordDeclaration"/><usingself state="code"/></bygroups></rule>
      <rule pattern="(^[\w ]{5})(p)([ \w#@$]{15}  )([be]\b)(.*)"><bygroups><token type="Comment"/><token type="KeywordDeclaration"/><usingself state="code"/><token type="KeywordDeclaration"/><usingself state="code"/></bygroups></rule>
      <rule pattern="(^ {5}|^\w[\w ]{3}\d)([hfdicop])"><bygroups><token type="Comment"/><token type="KeywordDeclaration"/></bygroups></rule>
      <rule pattern="^\w[\w ]{3}\d(?= )"><token type="Comment"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="free">
      <rule pattern="^\*\*ctdata\b.*"><token type="CommentPreproc"/><push state="data"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="(/(?:copy|include))([ \t]+)(\S+)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups></rule>
      <rule pattern="(?&lt;![\w)])/(?:free|end-free|define|undefine|if|elseif|else|endif|eof|eject|title|space|set|restore|charcount)\b.*"><token type="CommentPreproc"/></rule>
      <rule pattern="exec[ \t]+sql\b"><token type="Keyword"/><push state="sql"/></rule>
      <rule pattern="x'[\da-f]*'"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[dtz]'[^'\n]*'"><token type="LiteralDate"/></rule>
      <rule pattern="[gu]?'"><token type="LiteralStringSingle"/><push state="string"/></rule>
      <rule pattern="%[a-z]\w*"><token type="NameBuiltin"/></rule>
      <rule pattern="(dcl-proc|dcl-pr|dcl-pi|begsr)([ \t]+)([\p{L}_#@$][\w#@$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:ctl-opt|dcl-(?:c|f|s|ds|pi|pr|proc|parm|subf|enum)|end-(?:ds|pi|pr|proc|enum))(?![\w#@$-])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x:acq|begsr|callp|chain|clear|close|commit|data-gen|data-into|dealloc|delete|dou|dow|dsply|dump|else|elseif
        |enddo|endfor|endif|endmon|endsl|endsr|eval|eval-corr|evalr|except|exfmt|exsr|feod|for|for-each|force|if|in
        |iter|leave|leavesr|monitor|next|on-error|on-excp|on-exit|open|other|out|post|read|readc|reade|readp|readpe|rel
        |reset|return|rolbk|select|setgt|setll|snd-msg|sorta|test|unlock|update|when|when-in|when-is|write|xml-into
        |xml-sax)(?![\w#@$-])"><token type="Keyword"/></rule>
      <rule pattern="(?:to|downto|by)(?![\w#@$-])"><token type="Keyword"/></rule>
      <rule pattern="(?:and|or|not)(?![\w#@$-])"><token type="OperatorWord"/></rule>
      <rule pattern="(?&lt;![\w)])\*(?:in\w{0,2}|(?x:all|blanks?|zeros?|hival|loval|null|on|off|n|omit|nopass|varsize|string|trim|entry|start|end|yes|no|caller|new
        |iso|eur|usa|jis|ymd|mdy|dmy|jul|hms|days?|months?|years?|hours?|minutes?|m?seconds?|date|input|output|update
        |delete|srcstmt|nodebugio|nounref|dclcase|auto|var|next|key|ext|lda|proc|program|file|pssr|inzsr|sys|job
        |convert|exact|escape))\b"><token type="NameConstant"/></rule>
      <rule pattern="(?:bindec|char|date|float|graph|ind|int|object|packed|pointer|time|timestamp|ucs2|uns|varchar|vargraph|varucs2|zoned|sqltype)(?![\w#@$-])"><token type="KeywordType"/></rule>
      <rule pattern="(?x:actgrp|alias|align|alwnull|ascend|based|bnddir|ccsid|const|copyright|ctdata|datfmt|debug|decedit|descend
        |dftactgrp|dim|disk|dtaara|export|extdesc|extfile|extfld|extname|extpgm|extproc|import|indds|infds|inz|keyed
        |len|like|likeds|likefile|likerec|main|nomain|occurs|oflind|opdesc|options?|overlay|perrcd|pos|prefix|printer
        |procptr|psds|qualified|rename|rtnparm|sfile|static|template|thread|timfmt|usage|usropn|value|varying|workstn)(?![\w#@$-])"><token type="KeywordPseudo"/></rule>
      <rule pattern="[\p{L}_#@$][\w#@$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_#@$][\w#@$]*"><token type="Name"/></rule>
      <rule pattern="\d*\.\d+(?:e[+-]?\d+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+*/=&lt;>]"><token type="Operator"/></rule>
      <rule pattern="[():;.,]"><token type="Punctuation"/></rule>
    </state>
    <!-- A plus or minus at the end of the line continues the literal. -->
    <state name="string">
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'|$"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[+-][ \t]*\n|[^'+\n-]+|[+-]"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="sql">
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?:[^;']|'[^'\n]*'?)+"><using lexer="sql"/></rule>
    </state>
    <!-- Compile-time data runs to the end of the source. -->
    <state name="data">
      <rule pattern="^\*\*.*"><token type="CommentPreproc"/></rule>
      <rule pattern=".+"><token type="LiteralString"/></rule>
      <rule pattern="\n+"><token type="TextWhitespace"/></rule>
    </state>
  </rules>
</lexer>
