<!-- The Wolfram Language, in its input syntax. -->
<lexer>
  <config>
    <name>Mathematica</name>
    <alias>mathematica</alias>
    <alias>mma</alias>
    <alias>nb</alias>
    <alias>wl</alias>
    <alias>wolfram</alias>
    <filename>*.nb</filename>
    <filename>*.cdf</filename>
    <filename>*.nbp</filename>
    <filename>*.ma</filename>
    <filename>*.wl</filename>
    <filename>*.wls</filename>
    <filename>*.m</filename>
    <filename>*.mt</filename>
    <filename>*.mx</filename>
    <mime_type>application/mathematica</mime_type>
    <mime_type>application/vnd.wolfram.mathematica</mime_type>
    <mime_type>application/vnd.wolfram.mathematica.package</mime_type>
    <mime_type>application/vnd.wolfram.cdf</mime_type>
    <mime_type>application/vnd.wolfram.wl</mime_type>
    <linguist>Wolfram Language</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\(\* ::[\w:]+:: \*\)"><token type="CommentSpecial"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\\\[(?x:And|Or|Not|Element|NotElement|Equal|NotEqual|LessEqual|GreaterEqual|Rule|RuleDelayed|Function|Times|Divide
        |Cross|Implies|Equivalent|Distributed|DirectedEdge|UndirectedEdge|Transpose|Integral|DifferentialD|PartialD|Sum
        |Product|Sqrt|CircleTimes|CirclePlus|CenterDot|Union|Intersection)\]"><token type="Operator"/></rule>
      <rule pattern="(?:True|False|Null|None|All|Automatic|Infinity|ComplexInfinity|Indeterminate|Nothing)(?![\p{L}\d$`])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:Pi|E|I|Degree|GoldenRatio|EulerGamma|Catalan|π)(?![\p{L}\d$`])|∞"><token type="NameConstant"/></rule>
      <rule pattern="(?x:Module|Block|With|DynamicModule|Function|If|Which|Switch|Do|For|While|Until|Return|Break|Continue|Throw|Catch
        |Check|Abort|Goto|Label|Enclose|Confirm)(?![\p{L}\d$`])"><token type="Keyword"/></rule>
      <rule pattern="(?:BeginPackage|EndPackage|Begin|End|Needs|Get)(?![\p{L}\d$`])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(`?(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*(?:`(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*)*`?)(_{1,3})(`?(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*(?:`(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*)*`?)"><bygroups><token type="NameVariable"/><token type="Operator"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="(`?(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*(?:`(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*)*`?)(_{1,3})"><bygroups><token type="NameVariable"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(_{1,3})(`?(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*(?:`(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*)*`?)"><bygroups><token type="Operator"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="##?\d*(?:(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*)?|%+\d*"><token type="NameVariable"/></rule>
      <rule pattern="(::)((?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*)"><bygroups><token type="Operator"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="\$\p{Lu}[\p{L}\d$]*(?![\p{L}\d$`])"><token type="NameVariableGlobal"/></rule>
      <rule pattern="(?x:Abs|Accumulate|AllTrue|And|AnyTrue|Append|AppendTo|Apply|Arc(?:Cos|Sin|Tan)h?|Arg|Array|AspectRatio|Assert
        |AssociateTo|Association|Assuming|Assumptions|AtomQ|Attributes|Axes|AxesLabel|Binomial|Boole|BoxData|Cases
        |Ceiling|Cell|CellGroupData|Characters|Chop|Circle|Clear|ClearAll|Coefficient|Collect|Column|Compile|Complement
        |Complex|Complexes|Conjugate|ConstantArray|ContourPlot|Cosh?|Cot|Count|Cross|D|Dataset|DateString|Delete
        |DeleteCases|DeleteDuplicates|Denominator|Derivative|Det|Differences|Dimensions|Disk|Divisors|Dot|DownValues
        |Drop|DSolve|Dynamic|Eigen(?:system|values|vectors)|Element|Equal|Evaluate|EvenQ|Except|Exp|Expand|Export
        |Extract|Factor|Factorial|Fibonacci|FileNameJoin|FindMinimum|FindRoot|First|Fit|FixedPoint|Flat|Flatten|Floor
        |Fold|FoldList|Format|Fourier|Frame|FreeQ|FromDigits|FullForm|FullSimplify|Gamma|GatherBy|GCD|Graph
        |Graphics(?:3D)?|Grid|GroupBy|Head|Histogram|Hold|Hold(?:All|First|Form|Pattern|Rest)|Identity|IdentityMatrix
        |Im|Image|ImageSize|Import|Inner|InputForm|Insert|Integers?|IntegerDigits|IntegerQ|Integrate|Interpolation
        |Intersection|Inverse|Join|KeyExistsQ|Keys|KeyValueMap|Last|LCM|Length|Limit|Line|LinearSolve|List|Listable
        |ListLinePlot|ListPlot|ListQ|Log|Lookup|MakeBoxes|Manipulate|Map|MapAt|MapIndexed|MapThread|MatchQ|MatrixForm
        |Max|Mean|Median|MemberQ|Merge|Message|Method|Min|Missing|Mod|Most|N|NDSolve|Nest|NestList|NestWhile|NIntegrate
        |NMinimize|Norm|Normal|Not|Notebook|NSolve|NumberQ|Numerator|NumericQ|OddQ|Off|On|Options|OptionsPattern
        |OptionValue|Or|Orderless|Outer|PadLeft|PadRight|ParametricPlot|Part|Partition|Permutations|Pick|Piecewise
        |Plot(?:3D|Label|Range|Style)?|Plus|Point|Polygon|Position|Positive|Power|Prepend|Prime|PrimeQ|Print|Product
        |Protect|Protected|Quantity|Quiet|Quotient|Random(?:Choice|Integer|Real|Sample)|Range|Rational|Re|Read|Reals?
        |Reap|Reduce|RegularExpression|ReleaseHold|Remove|Replace(?:All|Part|Repeated)?|Rest|Reverse|RGBColor|Riffle
        |Rotate(?:Left|Right)?|Round|Row|RowBox|Rule|RuleDelayed|SameQ|Scan|Select|Sequence|Series|Set|SetAttributes
        |SetDelayed|SetOptions|Show|Sign|Simplify|Sinh?|Solve|Sort|SortBy|Sow|SparseArray|Split|Sqrt
        |String(?:Cases|Drop|Join|Length|MatchQ|Q|Replace|Riffle|Split|Take|Trim)?|Style|Subscript|Subsets|Sum|Symbol
        |Table|Take|Tally|Tanh?|Text|Thread|Through|Times|Timing|ToExpression|Together|ToString|Total|Tr|Transpose
        |TrueQ|Tuples|Unevaluated|Union|Unprotect|Values)(?![\p{L}\d$`])"><token type="NameBuiltin"/></rule>
      <rule pattern="`?(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*(?:`(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*)*`?(?=\[(?!\[))"><token type="NameFunction"/></rule>
      <rule pattern="`?(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*(?:`(?:[\p{L}$]|\\\[[A-Za-z]+\])(?:[\p{L}\d$]|\\\[[A-Za-z]+\])*)*`?"><token type="Name"/></rule>
      <rule pattern="\d+\^\^[\da-zA-Z.]+(?:``?(?:[+-]?\d+\.?\d*)?)?(?:\*\^[+-]?\d+)?"><token type="LiteralNumber"/></rule>
      <rule pattern="(?:\d+\.(?!\.)\d*|\.\d+)(?:``?(?:[+-]?\d+\.?\d*)?)?(?:\*\^[+-]?\d+)?|\d+`+[\d.]*(?:\*\^[+-]?\d+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+(?:\*\^[+-]?\d+)?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\\(?::[\da-fA-F]{4}|\.[\da-fA-F]{2}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="&lt;\||\|>|[()\[\]{},〚〛]"><token type="Punctuation"/></rule>
      <rule pattern=";;|/;"><token type="Operator"/></rule>
      <rule pattern=";"><token type="Punctuation"/></rule>
      <rule pattern="[-+*/^=&lt;>!&amp;|@~?:._'`\p{S}\p{Co}\p{No}\p{Pd}\p{Ps}\p{Pe}·…′]"><token type="Operator"/></rule>
    </state>
    <!-- Comments nest. -->
    <state name="comment">
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^(*]+|[(*]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:\[[A-Za-z]+\]|:[\da-fA-F]{4}|\|[\da-fA-F]{6}|\.[\da-fA-F]{2}|[0-7]{3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+|\\'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
