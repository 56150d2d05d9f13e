<!-- HLSL, after the Reference for HLSL (Shader Model 6, HLSL 2021) and the effect file format. -->
<lexer>
  <config>
    <name>HLSL</name>
    <alias>hlsl</alias>
    <filename>*.hlsl</filename>
    <filename>*.hlsli</filename>
    <filename>*.cginc</filename>
    <filename>*.fx</filename>
    <filename>*.fxh</filename>
    <mime_type>text/x-hlsl</mime_type>
    <linguist>HLSL</linguist>
    <extends replace="declarations keywords types builtins labels">c</extends>
  </config>
  <rules>
    <state name="root"/>
    <state name="numbers">
      <rule pattern="1\.#INF"><token type="LiteralNumberFloat"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(struct|class|interface|cbuffer|tbuffer|technique(?:10|11)?|pass|fxgroup)([ \t]+)([a-zA-Z_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(namespace)([ \t]+)([a-zA-Z_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(register|packoffset)([ \t]*)(\()([ \t]*)([a-zA-Z][0-9]+)\b"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameBuiltin"/></bygroups></rule>
      <!-- A semantic after a colon. Case does not matter, but in lower case the old ones are also common names. -->
      <rule pattern="(?x)(?&lt;=:[ \t]*)(?:
        [Ss][Vv]_\w+|(?:BINORMAL|BLENDINDICES|BLENDWEIGHT|COLOR|DEPTH|FOG|NORMAL|POSITIONT?|PSIZE|TANGENT|TESSFACTOR
        |TEXCOORD|VFACE|VPOS)[0-9]*)\b"><token type="NameDecorator"/></rule>
      <!-- A bracket that follows no operand opens an attribute. -->
      <rule pattern="(?&lt;=(?:^|[;{}])[ \t]*)(\[)([ \t]*)([a-zA-Z_]\w*)(?=[ \t]*[(\]])"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameDecorator"/></bygroups></rule>
      <rule pattern="(\[\[)(\w+(?:::\w+)?)"><bygroups><token type="Punctuation"/><token type="NameDecorator"/></bygroups></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?x)(?:
        asm|asm_fragment|break|case|cbuffer|class|compile|compile_fragment|continue|default|discard|do|else|enum|for|fxgroup
        |if|interface|namespace|operator|packoffset|pass|register|return|sampler_state|sizeof|stateblock(?:_state)?|struct
        |switch|tbuffer|technique(?:10|11)?|template|this|typedef|typename|using|while)\b"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        centroid|column_major|const|export|extern|globallycoherent|groupshared|in|inline|inout|lineadj|linear
        |nointerpolation|noperspective|out|precise|row_major|shared|snorm|static|triangleadj|uniform|unorm|unsigned
        |volatile)\b"><token type="Keyword"/></rule>
      <!-- Modifiers only before a type. -->
      <rule pattern="(?:indices|line|payload|point|primitives|sample|triangle|vertices)(?=[ \t]+[a-zA-Z_])"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|NULL)\b"><token type="KeywordConstant"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        (?:bool|u?int|dword|half|fixed|float|double|min(?:10|16)float|min(?:12|16)int|min16uint|(?:u?int|float)(?:16|32|64)_t)
        (?:[1-4](?:x[1-4])?)?|matrix|string|vector|void)\b"><token type="KeywordType"/></rule>
      <!-- Resources, and the objects of effect files. -->
      <rule pattern="(?x)(?:
        (?:RW|RasterizerOrdered)?(?:(?:ByteAddress|Structured)?Buffer|Texture(?:(?:1D|2D|2DMS|Cube)(?:Array)?|3D))
        |(?:Append|Consume)StructuredBuffer|(?:Constant|Texture)Buffer|FeedbackTexture2D(?:Array)?|(?:Input|Output)Patch
        |(?:Line|Point|Triangle)Stream|(?:sampler|texture)(?:[123]D|CUBE)?|Sampler(?:Comparison)?State
        |(?:Blend|DepthStencil|Rasterizer)State|(?:DepthStencil|RenderTarget)View
        |(?:Compute|Domain|Geometry|Hull|Pixel|Vertex)Shader|(?:pixel|vertex)(?:fragment|shader)|Ray(?:Desc|Query)
        |RaytracingAccelerationStructure|BuiltInTriangleIntersectionAttributes)\b"><token type="KeywordType"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="(?:[cdghpv]s|fx|lib)_[1-6]_[0-9abx]\w*"><token type="NameConstant"/></rule>
      <rule pattern="(?x)(?&lt;!\.)(?:
        abort|abs|acos|all|and|any|as(?:double|float|u?int)|asin|atan2?|ceil|clamp|clip|cosh?|countbits|cross
        |dd[xy](?:_coarse|_fine)?|degrees|determinant|distance|dot|dst|errorf|exp2?|f16tof32|f32tof16|faceforward
        |firstbit(?:high|low)|floor|fma|fmod|frac|frexp|fwidth|is(?:finite|inf|nan)|ldexp|length|lerp|lit|log(?:2|10)?|mad
        |max|min|modf|msad4|mul|noise|normalize|or|pow|printf|radians|rcp|reflect|refract|reversebits|round|r?sqrt|saturate
        |select|sign|sincos|sinh?|(?:smooth)?step|tanh?|tex(?:[123]D|CUBE)(?:bias|grad|lod|proj)?|transpose|trunc
        )(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?&lt;!\.)(?:
        (?:All|Device|Group)MemoryBarrier(?:WithGroupSync)?|Interlocked(?:Add|And|Compare(?:Exchange|Store)|Exchange|Max|Min|Or|Xor)
        |EvaluateAttribute(?:AtCentroid|AtSample|Snapped)|GetRenderTargetSample(?:Count|Position)|CheckAccessFullyMapped
        |D3DCOLORtoUBYTE4|NonUniformResourceIndex|Wave(?:Active|Get|Is|Prefix|Read)\w+|QuadRead\w+|CompileShader|DispatchMesh
        |SetMeshOutputCounts|TraceRay|CallShader|ReportHit|IgnoreHit|AcceptHitAndEndSearch|DispatchRays(?:Dimensions|Index)
        |(?:Object|World)Ray(?:Direction|Origin)|RayT(?:Current|Min))(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
    </state>
    <!-- There is no goto. -->
    <state name="labels"/>
  </rules>
</lexer>
