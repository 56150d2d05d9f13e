<!-- Scilab 6 and later, as in its help pages. -->
<lexer>
  <config>
    <name>Scilab</name>
    <alias>scilab</alias>
    <filename>*.sci</filename>
    <filename>*.sce</filename>
    <filename>*.tst</filename>
    <mime_type>text/scilab</mime_type>
    <linguist>Scilab</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <!-- A quote that touches a value is the transpose. -->
      <rule pattern="(?&lt;=[\w)\]}.$'&quot;])'"><token type="Operator"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="function(?![\w#!$?])"><token type="KeywordDeclaration"/><push state="signature"/></rule>
      <rule pattern="(?:endfunction|global)(?![\w#!$?])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:abort|break|case|catch|continue|do|else|elseif|end|for|if|otherwise|pause|quit|resume|return|select|switch|then|try|while)(?![\w#!$?])"><token type="Keyword"/></rule>
      <rule pattern="%[tTfF](?![\w#!$?])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:%(?:pi|e|i|eps|inf|nan|s|z|io)|SCI|SCIHOME|TMPDIR)(?![\w#!$?])"><token type="NameConstant"/></rule>
      <rule pattern="(?:ans|varargin|varargout|nargin|nargout)(?![\w#!$?])|\$"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(\.)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="(?x:abs|acos|and|argn|asin|assert_check\w+|atan|bool2s|cat|cd|ceil|cell|chol|clc|clean|clear|clf|close|coeff
        |complex|cond|conj|convol|cos|cosh|csim|csvRead|csvWrite|cumprod|cumsum|deff|degree|derivat|det|diag|diff|disp
        |double|error|evstr|exec|execstr|exists|exp|expm|eye|fft|figure|file|find|fix|floor|fsolve|fullfile|gca|gce|gcf
        |get|getd|gettext|grand|grep|gsort|horner|imag|input|int|u?int(?:8|16|32|64)|integrate|interp1|intg|inv|isdef
        |isempty|isequal|isfield|isinf|isnan|isreal|kron|legend|length|linspace|list|load|log|log10|log2|logspace
        |lstcat|lu|matrix|max|mclose|mean|median|meshgrid|mfprintf|mgetl|min|mlist|modulo|mopen|mprintf|mputl|msprintf
        |ndims|norm|null|ode|ones|optim|or|part|pinv|plot|plot[23]d|poly|printf|prod|qr|rand|rank|read|real|regexp
        |repmat|roots|round|save|scf|set|sign|sin|sinh|size|sparse|spec|sprintf|sqrt|stdev|strcat|strindex|string
        |strsplit|strsubst|struct|subplot|sum|surf|svd|syslin|tan|tanh|tic|timer|title|tlist|toc|trace|tril|triu|type
        |typeof|unique|warning|write|xgrid|xlabel|xtitle|ylabel|zeros)(?![\w#!$?])"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_%#!?][\w#!$?]*"><token type="Name"/></rule>
      <rule pattern="(?:\d+\.(?![*/\\^'.])\d*|\.\d+)(?:[eEdD][+-]?\d+)?|\d+[eEdD][+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\.{2,}"><token type="Punctuation"/></rule>
      <rule pattern="\.[*/\\]\.(?!\d)|\.[*/\\^']|[-+*/\\^&lt;>=~&amp;|:@]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <!-- Either quote is doubled inside either kind of string. -->
    <state name="string">
      <rule pattern="&quot;&quot;|''|'&quot;(?=.*&quot;)|&quot;'"><token type="LiteralStringEscape"/></rule>
      <rule pattern='"|$'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="[^&quot;'\n]+|'"><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single">
      <rule pattern="''|&quot;&quot;"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'|$"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^&quot;'\n]+|&quot;"><token type="LiteralStringSingle"/></rule>
    </state>
    <!-- Outputs come before the name. -->
    <state name="signature">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\[[^\[\]\n]*\]"><usingself state="root"/></rule>
      <rule pattern="([\p{L}_%#!?][\w#!$?]*)([ \t]*)(=)"><bygroups><token type="Name"/><token type="TextWhitespace"/><token type="Operator"/></bygroups></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="[\p{L}_%#!?][\w#!$?]*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
