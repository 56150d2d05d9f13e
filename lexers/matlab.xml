<!-- MATLAB, as in Programming Fundamentals. -->
<lexer>
  <config>
    <name>MATLAB</name>
    <alias>matlab</alias>
    <filename>*.m</filename>
    <mime_type>text/matlab</mime_type>
    <linguist>MATLAB</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="^[ \t]*%\{[ \t]*$"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(^[ \t]*)(!.*)"><bygroups><token type="TextWhitespace"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="(^[ \t]*)((?:properties|methods|events|enumeration|arguments))(?=[ \t]*(?:[(%\n]|\z))"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(^[ \t]*)(import)([ \t]+)([\w.*]+)"><bygroups><token type="TextWhitespace"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(^[ \t]*)(case)(')"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="LiteralStringSingle"/></bygroups><push state="single"/></rule>
      <rule pattern="(^[ \t]*)((?:break|case|catch|continue|else|elseif|end|for|global|if|otherwise|parfor|persistent|return|spmd|switch|try|while))\b"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(^[ \t]*)(function)\b"><bygroups><token type="TextWhitespace"/><token type="KeywordDeclaration"/></bygroups><push state="signature"/></rule>
      <rule pattern="(^[ \t]*)(classdef)\b"><bygroups><token type="TextWhitespace"/><token type="KeywordDeclaration"/></bygroups><push state="class"/></rule>
      <!-- Command syntax: a name, a blank, then a word or an option; the arguments are text. -->
      <rule pattern="(^[ \t]*)((?x:axis|box|cd|clc|clear|clearvars|close|colormap|dbstop|diary|disp|doc|drawnow|echo|edit|figure|format|grid|help
        |hold|legend|lighting|load|material|mex|mkdir|more|pause|pkg|print|rng|run|save|shading|syms|warning|which|who
        |whos|zoom))([ \t]+)(?=[A-Za-z]|-[A-Za-z]|\.\.?/)"><bygroups><token type="TextWhitespace"/><token type="NameBuiltin"/><token type="TextWhitespace"/></bygroups><push state="command"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <rule><include state="comments"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="keywords"/></rule>
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\.\.\..*"><token type="CommentSingle"/></rule>
      <!-- A quote that touches a value is the transpose. -->
      <rule pattern="(?&lt;=[\w)\]}'.&quot;])'"><token type="Operator"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="function\b"><token type="KeywordDeclaration"/><push state="signature"/></rule>
      <rule pattern="(?:break|case|catch|continue|else|elseif|end|for|global|if|otherwise|parfor|persistent|return|spmd|switch|try|while)\b"><token type="Keyword"/></rule>
      <rule pattern="(\.)([A-Za-z_]\w*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:pi|eps|Inf|inf|NaN|nan|NaT|realmax|realmin|intmax|intmin|flintmax|missing)\b"><token type="NameConstant"/></rule>
      <rule pattern="(?:ans|nargin|nargout|varargin|varargout)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:double|single|u?int(?:8|16|32|64)|logical|char|string|cell|struct|table|categorical|datetime|duration|dictionary|function_handle)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?x:abs|accumarray|acosh?|addpath|all|angle|any|arrayfun|asinh?|assert|atan[2h]?|axes|axis|bar|bitand|bitor
        |bitshift|bitxor|blkdiag|bsxfun|cat|cd|ceil|cell2mat|cellfun|cellstr|chol|circshift|class|clc|clear|clf|close
        |colorbar|colormap|complex|cond|conj|contains|contour|conv2?|corrcoef|cos[dh]?|cov|cross|cumprod|cumsum|datestr
        |deal|dec2bin|delete|det|diag|diff|dir|disp|dot|drawnow|eig|endsWith|erfc?|error|errorbar|eval|exist|expm?|eye
        |factorial|fclose|feof|feval|fft[2n]?|fftshift|fgetl|fieldnames|figure|fileparts|filter|find|fix|flip|fliplr
        |flipud|floor|fminsearch|fopen|format|fprintf|fread|fscanf|fullfile|fwrite|fzero|gamma|gca|gcd|gcf|get|gradient
        |grid|hist|histogram|hold|horzcat|hypot|ifft2?|imag|image|imagesc|imread|imshow|imwrite|ind2sub|input
        |inputParser|int2str|integral|interp[123]|intersect|inv|isa|iscell|ischar|isempty|isequal|isfield|isfinite
        |isinf|islogical|ismember|isnan|isnumeric|isreal|isscalar|isspace|isstring|isstruct|isvector|kron|lcm|legend
        |length|linspace|load|log|log10|log2|loglog|logspace|lower|lu|mat2cell|mat2str|max|mean|median|mesh|meshgrid
        |MException|mfilename|min|mod|mode|narginchk|ndgrid|ndims|nnz|norm|null|num2cell|num2str|numel|ode23|ode45
        |odeset|ones|pause|permute|pinv|plot3?|polyfit|polyval|print|prod|pwd|qr|rand[in]?|randperm|rank|readtable|real
        |regexpi?|regexprep|rem|repmat|reshape|rethrow|rmfield|rng|roots|round|save|scatter3?|semilog[xy]|set|setdiff
        |sign|sin[dh]?|size|sort|sortrows|sparse|speye|sprintf|sqrt|squeeze|sscanf|startsWith|std|str2double|str2func
        |str2num|strcat|strcmpi?|strfind|strjoin|strncmpi?|strrep|strsplit|strtok|strtrim|sub2ind|subplot|sum|surf|svd
        |tan[dh]?|text|textscan|throw|tic|title|toc|trace|transpose|trapz|tril|triu|union|unique|upper
        |validateattributes|var|vertcat|warning|writetable|xor|[xyz]label|[xyz]lim|zeros)\b"><token type="NameBuiltin"/></rule>
      <rule><include state="builtins"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="0[xX][\da-fA-F_]+(?:[us](?:8|16|32|64))?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+(?:[us](?:8|16|32|64))?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:\d[\d_]*\.(?![*/\\^'.])[\d_]*|\.\d[\d_]*)(?:[eEdD][+-]?\d+)?[ijIJ]?|\d[\d_]*[eEdD][+-]?\d+[ijIJ]?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*[ijIJ]?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\.[*/\\^']|[-+*/\\^&lt;>=~!&amp;|:@?]+"><token type="Operator"/></rule>
      <rule pattern="[\[{]"><token type="Punctuation"/><push state="matrix"/></rule>
      <rule pattern="[()\]},;.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comments">
      <rule pattern="%%(?:[ \t].*)?$"><token type="CommentSpecial"/></rule>
      <rule pattern="%.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="strings">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
    </state>
    <!-- Hooks for dialects. -->
    <state name="keywords"/>
    <state name="builtins"/>
    <!-- No command syntax between brackets. -->
    <state name="matrix">
      <rule pattern="[\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="^[ \t]*%\{[ \t]*$"><token type="CommentMultiline"/><push state="comment"/></rule>
      <!-- These cannot start a row, so the bracket was left open. -->
      <rule pattern="(?=^(?:function|if|for|while)\b)"><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- The markers stand alone on their lines, and nest. -->
    <state name="comment">
      <rule pattern="^[ \t]*%\{[ \t]*$"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="^[ \t]*%\}[ \t]*$"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="CommentMultiline"/></rule>
    </state>
    <state name="single">
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'|$"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\n]+"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="double">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"|$'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\n]+'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="command">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\.\.\..*\n?"><token type="CommentSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="[^\s,;%#'&quot;][^\s,;%'&quot;]*|#"><token type="LiteralString"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- Outputs come before the name. -->
    <state name="signature">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\.\.\..*\n?"><token type="CommentSingle"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="outputs"/></rule>
      <rule pattern="([A-Za-z_]\w*)([ \t]*)(=)"><bygroups><token type="Name"/><token type="TextWhitespace"/><token type="Operator"/></bygroups></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="outputs">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\.\.\..*\n?"><token type="CommentSingle"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="[,~]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="class">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\([^()\n]*\)"><usingself state="code"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="NameClass"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
