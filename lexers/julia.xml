<!-- Julia 1.11, as in its manual. -->
<lexer>
  <config>
    <name>Julia</name>
    <alias>julia</alias>
    <alias>jl</alias>
    <filename>*.jl</filename>
    <mime_type>text/x-julia</mime_type>
    <mime_type>application/x-julia</mime_type>
    <linguist>Julia</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <!-- A triple-quoted string that starts a line documents what follows. -->
      <rule pattern='^"""'><token type="LiteralStringDoc"/><push state="docstring"/></rule>
      <rule><include state="code"/></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
    </state>
    <state name="code">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#="><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <!-- A quote that touches a value is the adjoint. -->
      <rule pattern="(?&lt;=[\w)\]}'.′\p{No}])'"><token type="Operator"/></rule>
      <rule pattern="'(?:(?:\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[0-7]{1,3}|[\s\S]))+|[^\\\n])'"><token type="LiteralStringChar"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="triple"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="```"><token type="LiteralStringBacktick"/><push state="triple-command"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="command"/></rule>
      <rule pattern='var"[^"\n]*"'><token type="Name"/></rule>
      <rule pattern='(r)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringRegex"/></bygroups><push state="triple-regex"/></rule>
      <rule pattern='(r)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringRegex"/></bygroups><push state="regex"/></rule>
      <rule pattern='([\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="triple-raw"/></rule>
      <rule pattern='([\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="raw"/></rule>
      <rule pattern="([\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*)(`[^`]*`)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringBacktick"/></bygroups></rule>
      <rule pattern="(?:@(?:[\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*(?:\.[\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*)*|\.))"><token type="NameDecorator"/></rule>
      <rule pattern="(?&lt;![\w)\]}:'&quot;′\p{No}]):[\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="(function|macro)([ \t]+)([\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*)(?![\w.!])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(function)([ \t]+)([\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*(?:\.[\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*)*)(\.)([\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameNamespace"/><token type="Operator"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(struct|(?:abstract|primitive)[ \t]+type|mutable[ \t]+struct)([ \t]+)([\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(module|baremodule|using|import)([ \t]+)(\.*[\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*(?:\.[\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?:module|baremodule|using|import|export)(?![\w!′\p{No}])"><token type="KeywordNamespace"/></rule>
      <rule pattern="^public(?= +[\w@])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:function|macro|struct|const|global|local)(?![\w!′\p{No}])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:begin|break|catch|continue|do|else|elseif|end|finally|for|if|let|quote|return|try|while|where)(?![\w!′\p{No}])"><token type="Keyword"/></rule>
      <rule pattern="outer(?= +\w+ +in\b)"><token type="Keyword"/></rule>
      <rule pattern="(?:in|isa)(?![\w!′\p{No}])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|nothing|missing|undef)(?![\w!′\p{No}])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x:ARGS|ENV|LOAD_PATH|DEPOT_PATH|PROGRAM_FILE|VERSION|C_NULL|Inf(?:16|32|64)?|NaN(?:16|32|64)?|im|pi|π|ℯ|stdin
        |stdout|stderr|devnull|Base|Core|Main|Sys|Threads)(?![\w!′\p{No}])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x:Any|Bool|Char|String|Symbol|Nothing|Missing|Number|Real|Integer|Signed|Unsigned|U?Int(?:8|16|32|64|128)?
        |Float(?:16|32|64)|BigInt|BigFloat|Complex(?:F16|F32|F64)?|Rational|Irrational
        |Abstract(?:Array|Vector|Matrix|VecOrMat|String|Char|Dict|Set|Float|Range|UnitRange|Channel)|Array|Vector
        |Matrix|VecOrMat|Memory|Bit(?:Array|Vector|Matrix|Set)|DenseArray|SubArray|SubString|Dict|IdDict|WeakKeyDict
        |Set|Pair|Tuple|NTuple|NamedTuple|Union|UnionAll|Vararg|Type|DataType|Function|Module|Expr|QuoteNode|Val|Ref
        |Ptr|Some|Enum|Regex|RegexMatch|UnitRange|StepRange|LinRange|CartesianIndex|CartesianIndices|Colon|IO|IOBuffer
        |IOStream|IOContext|MIME|Cmd|Task|Channel|ReentrantLock|VersionNumber
        |C(?:u?char|u?short|u?int|u?long|u?longlong|s?size_t|float|double|void|string)|Exception|ErrorException
        |InterruptException|DimensionMismatch
        |(?:Argument|Assertion|Bounds|Divide|Domain|EOF|Inexact|Key|Load|Method|Overflow|System|Type|UndefVar|UndefRef)Error)(?![\w!′\p{No}])"><token type="KeywordType"/></rule>
      <rule pattern="(?x:abs|all|any|append!|axes|ccall|collect|convert|copy|cos|deepcopy|delete!|eachindex|eltype|enumerate|error|eval
        |exp|fill|filter|findall|findfirst|first|floor|get|getfield|haskey|include|isempty|isnothing|iterate|join|keys
        |last|length|log|map|mapreduce|max|maximum|min|minimum|ndims|new|ones|open|parse|pop!|print|println|prod
        |promote|push!|rand|randn|range|read|reduce|reshape|rethrow|round|show|similar|sin|size|sizeof|sort!?|split
        |sqrt|string|sum|throw|typeof|values|view|write|zero|zeros|zip)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*(?=\.?\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*"><token type="Name"/></rule>
      <rule pattern="0x[\da-fA-F_]*\.?[\da-fA-F_]*p[+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0x[\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0b[01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0o[0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="(?:\d[\d_]*\.(?!\.)[\d_]*|\.\d[\d_]*)(?:[eEf][+-]?\d+)?|\d[\d_]*[eEf][+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
      <!-- A field may be spelt like a keyword or a type. -->
      <rule pattern="(\.)((?:begin|end|in|where|module|function))(?![\w!′\p{No}])"><bygroups><token type="Operator"/><token type="Name"/></bygroups></rule>
      <!-- What is named in an annotation or a bound is a type. -->
      <rule pattern="(::|[&lt;>]:)([ \t]*)(\p{Lu}\w*)(?![\w.!′\p{No}&quot;(])"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="@"><token type="NameDecorator"/></rule>
      <rule pattern="::|[&lt;>]:|\.{1,3}|[:?$']|[-+*/\\^%&amp;|!\p{Sm}-[∂∇∞∑∏∫]]+[\p{Lm}\p{No}\p{Mn}′]*|[·…⁝]"><token type="Operator"/></rule>
      <rule pattern="[\[\]{},;]"><token type="Punctuation"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="#="><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="=#"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^#=]+|[#=]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="expansion">
      <rule pattern="\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[0-7]{1,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\$[\p{L}\p{Nl}\p{So}_∂∇∞∑∏∫€£](?:[\w\p{No}\p{So}\p{Mc}′″‴∂∇∞]|!(?!=))*"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parens"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="parens">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parens"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern='[^"\\$]+|[$\\]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="triple">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern='[^"\\$]+|["$\\]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="docstring">
      <rule pattern='"""'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern='[^"\\$]+|["$\\]'><token type="LiteralStringDoc"/></rule>
    </state>
    <state name="command">
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern="[^`\\$]+|[$\\]"><token type="LiteralStringBacktick"/></rule>
    </state>
    <state name="triple-command">
      <rule pattern="```"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern="[^`\\$]+|[`$\\]"><token type="LiteralStringBacktick"/></rule>
    </state>
    <!-- Prefixed literals do not interpolate, and may take a suffix. -->
    <state name="regex">
      <rule pattern='"\w*'><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|\\.?'><token type="LiteralStringRegex"/></rule>
    </state>
    <state name="triple-regex">
      <rule pattern='"""\w*'><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|\\.?|"'><token type="LiteralStringRegex"/></rule>
    </state>
    <state name="raw">
      <rule pattern='"\w*'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|\\.?'><token type="LiteralString"/></rule>
    </state>
    <state name="triple-raw">
      <rule pattern='"""\w*'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|\\.?|"'><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
