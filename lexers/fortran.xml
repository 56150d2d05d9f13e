<!-- Fortran 2023 in free source form. -->
<lexer>
  <config>
    <name>Fortran</name>
    <alias>fortran</alias>
    <alias>f90</alias>
    <filename>*.f03</filename>
    <filename>*.f90</filename>
    <filename>*.F03</filename>
    <filename>*.F90</filename>
    <filename>*.f95</filename>
    <filename>*.F95</filename>
    <filename>*.f08</filename>
    <filename>*.F08</filename>
    <filename>*.f18</filename>
    <mime_type>text/x-fortran</mime_type>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="^[ \t]*#(?:.*\\\n)*.*"><token type="CommentPreproc"/></rule>
      <rule pattern="(^[ \t]*)(\d{1,5})(?=[ \t]+[a-z])"><bygroups><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="!(?:\$(?:omp|acc)|(?:dir|dec|gcc)\$).*"><token type="CommentPreproc"/></rule>
      <rule pattern="!.*"><token type="CommentSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="b(?:'[01]+'|&quot;[01]+&quot;)"><token type="LiteralNumberBin"/></rule>
      <rule pattern="o(?:'[0-7]+'|&quot;[0-7]+&quot;)"><token type="LiteralNumberOct"/></rule>
      <rule pattern="z(?:'[\da-f]+'|&quot;[\da-f]+&quot;)"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\.(?:true|false|nil)\.(?:_\w+)?"><token type="KeywordConstant"/></rule>
      <rule pattern="\.[a-z]+\."><token type="OperatorWord"/></rule>
      <!-- No word is reserved: what is assigned to, or is a component, is a name. -->
      <rule pattern="[a-z_][\w$]*(?=[ \t]*=)"><token type="Name"/></rule>
      <rule pattern="(%)([ \t]*)([a-z_][\w$]*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="Name"/></bygroups></rule>
      <rule pattern="(module)([ \t]+)(procedure)\b"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="module(?=[ \t]+(?:function|subroutine|pure|elemental|recursive)\b)"><token type="Keyword"/></rule>
      <rule pattern="((?:end[ \t]*)?(?:function|subroutine)|entry|call)([ \t]+)([a-z_][\w$]*)(?![\w$%])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="((?:end[ \t]*)?(?:program|module|submodule)|use)([ \t]+)([a-z_][\w$]*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?:type|class)[ \t]+(?:is|default)\b"><token type="Keyword"/></rule>
      <rule pattern="(type)((?:[ \t]*,[ \t]*\w+(?:\(\w+\))?)*[ \t]*::[ \t]*)([a-z_][\w$]*)"><bygroups><token type="KeywordDeclaration"/><usingself state="root"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(use)((?:[ \t]*,[ \t]*\w+)?[ \t]*::[ \t]*)([a-z_][\w$]*)"><bygroups><token type="KeywordNamespace"/><usingself state="root"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="((?:end[ \t]*)?type)([ \t]+)([a-z_][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(type|class|extends)(\()([a-z_][\w$]*)(\))"><bygroups><token type="KeywordDeclaration"/><token type="Punctuation"/><token type="NameClass"/><token type="Punctuation"/></bygroups></rule>
      <!-- An edit descriptor is one word. -->
      <rule pattern="(?:[bdfgioz]|e[nsx]?)\d+\.\d+(?:e\d+)?"><token type="Name"/></rule>
      <rule pattern="(?:integer|real|complex|logical|character|byte|double[ \t]*(?:precision|complex))\b"><token type="KeywordType"/></rule>
      <rule pattern="(?x:allocatable|asynchronous|bind|class|codimension|common|contiguous|deferred|dimension|elemental|enumerator
        |equivalence|extends|external|final|generic|implicit|impure|intent|intrinsic|namelist|non_intrinsic
        |non_overridable|non_recursive|nopass|optional|parameter|pass|pointer|private|procedure|protected|public|pure
        |recursive|save|sequence|simple|target|type|value|volatile)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="end[ \t]*(?x:associate|block[ \t]*data|block|critical|do|enum|file|forall|function|if|interface|module|procedure|program
        |select|submodule|subroutine|team|type|where)\b"><token type="Keyword"/></rule>
      <rule pattern="(?x:else[ \t]*(?:if|where)|go[ \t]*to|select[ \t]*(?:case|type|rank)|error[ \t]*stop|block[ \t]*data|sync[ \t]+
        (?:all|images|memory|team)|(?:change|form)[ \t]+team|event[ \t]+(?:post|wait)|fail[ \t]+image|in[ \t]*out)\b"><token type="Keyword"/></rule>
      <rule pattern="(?x:abstract|allocate|assign|assignment|associate|backspace|block|call|case|close|concurrent|contains|continue
        |critical|cycle|data|deallocate|default|do|else|end|entry|enum|exit|flush|forall|format|function|if|import|in
        |include|inquire|interface|lock|module|none|nullify|only|open|operator|out|pause|print|program|read|result
        |return|rewind|stop|submodule|subroutine|then|unlock|use|wait|where|while|write)\b"><token type="Keyword"/></rule>
      <rule pattern="(?x:c_(?:int|short|long|long_long|size_t|int(?:8|16|32|64|ptr)_t|float|double|(?:float|double)_complex|bool|char|ptr|funptr|null_ptr|null_char)
        |int(?:8|16|32|64)|real(?:32|64|128)|(?:input|output|error)_unit|iostat_(?:end|eor))\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x:[cdi]?abs|achar|d?acos|acosh|adjust[lr]|aimag|aint|all|allocated|alog(?:10)?|amax1|amin1|anint|any|d?asin
        |asinh|associated|d?atan2?|atanh|bessel_[jy][01n]|bit_size|btest|c_associated|c_f_pointer|c_funloc|c_loc
        |c_sizeof|ceiling|char|d?cmplx|command_argument_count|d?conjg|d?cosh?|count|cshift|dble|digits|dim|dmax1|dmin1
        |dot_product|dprod|eoshift|epsilon|erfc?|d?exp|exponent|findloc|float|floor|fraction|gamma|huge|hypot|iachar
        |iand|ibclr|ibits|ibset|ichar|ieor|ifix|index|int|ior|ishftc?|kind|lbound|leadz|len|len_trim|lg[et]|ll[et]
        |d?log(?:10)?|log_gamma|matmul|max0?|maxloc|maxval|merge|min0?|minloc|minval|d?mod|modulo|nearest|new_line|nint
        |norm2|not|null|num_images|pack|popcnt|precision|present|product|radix|range|rank|repeat|reshape|same_type_as
        |scale|scan|selected_(?:char|int|real)_kind|shape|shift[alr]|[di]?sign|d?sinh?|size|sngl|spacing|spread|d?sqrt
        |storage_size|sum|d?tanh?|this_image|tiny|trailz|transfer|transpose|trim|ubound|unpack|verify)(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[a-z_][\w$]*"><token type="Name"/></rule>
      <!-- In 1.eq.2 the first dot belongs to the operator. -->
      <rule pattern="\d+(?=\.[a-z]+\.)"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:(?:\d+\.\d*|\.\d+)(?:[edq][+-]?\d+)?|\d+[edq][+-]?\d+)(?:_\w+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+(?:_\w+)?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\$\{[^{}\n]*\}\$|[@$]:"><token type="CommentPreproc"/></rule>
      <rule pattern="::|[()\[\],;:&amp;.$\\{}]"><token type="Punctuation"/></rule>
      <rule pattern="[-+*/=&lt;>%?@]+"><token type="Operator"/></rule>
    </state>
    <!-- An ampersand at the end of the line continues the string. -->
    <state name="single">
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'|$"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="&amp;[ \t]*\n|[^'&amp;\n]+|&amp;"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="double">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"|$'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='&amp;[ \t]*\n|[^"&amp;\n]+|&amp;'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
