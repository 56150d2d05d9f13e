<!-- GLSL, after The OpenGL Shading Language 4.60 and GLSL ES 3.20, with the Vulkan, mesh and ray tracing extensions. -->
<lexer>
  <config>
    <name>GLSL</name>
    <alias>glsl</alias>
    <filename>*.vert</filename>
    <filename>*.frag</filename>
    <filename>*.geo</filename>
    <mime_type>text/x-glslsrc</mime_type>
    <linguist>GLSL</linguist>
    <extends replace="declarations keywords types builtins labels">c</extends>
  </config>
  <rules>
    <state name="root"/>
    <state name="declarations">
      <rule pattern="(struct)([ \t]+)([a-zA-Z_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <!-- An interface block. -->
      <rule pattern="(uniform|buffer|in|out)([ \t]+)([a-zA-Z_]\w*)(?=\s*\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(layout)([ \t]*)(\()"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="layout"/></rule>
      <rule pattern="(\[\[)(\w+)"><bygroups><token type="Punctuation"/><token type="NameAttribute"/></bygroups></rule>
    </state>
    <!-- Inside layout(...). Qualifiers are no keywords, and a name after = is a value. -->
    <state name="layout">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="[ \t]+|(?&lt;=[(,])\n"><token type="TextWhitespace"/></rule>
      <rule pattern="(=)([ \t]*)([a-zA-Z_]\w*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="Name"/></bygroups></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="[a-zA-Z_]\w*"><token type="NameAttribute"/></rule>
      <rule><include state="numbers"/></rule>
      <rule><include state="comments"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?:break|case|continue|default|demote|discard|do|else|for|if|return|struct|subroutine|switch|while|ignoreIntersectionEXT|terminateRayEXT)\b"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        attribute|buffer|centroid|coherent|const|flat|highp|in|inout|invariant|layout|lowp|mediump|noperspective|out|patch
        |precise|precision|readonly|restrict|sample|shared|smooth|uniform|varying|volatile|writeonly
        |(?:callableData(?:In)?|hitAttribute|nonuniform|perprimitive|pervertex|rayPayload(?:In)?|taskPayloadShared)(?:EXT|NV)
        )\b"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        active|asm|cast|class|common|enum|extern|external|filter|fixed|goto|half|[fh]vec[234]|inline|input|interface|long
        |namespace|noinline|output|partition|public|resource|sampler3DRect|short|sizeof|static|superp|template|this|typedef
        |union|unsigned|using)\b"><token type="KeywordReserved"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        void|bool|u?int|float|double|atomic_uint|u?int(?:8|16|32|64)_t|float(?:16|32|64)_t
        |(?:[bdiu]|[iu]8|[fiu](?:16|32|64))?vec[234]|(?:d|f16|f32|f64)?mat[234](?:x[234])?
        |[iu]?(?:sampler|image|texture)(?:(?:1D|2D|2DMS|Cube)Array|2DMS|Buffer)|[iu]?(?:sampler|image)(?:[123]D|2DRect|Cube)
        |[iu]texture(?:[123]D|2DRect|Cube)|sampler(?:(?:1D|2D|Cube)(?:Array)?|2DRect)?Shadow|sampler|samplerExternalOES
        |[iu]?subpassInput(?:MS)?|accelerationStructure(?:EXT|NV)|rayQueryEXT)\b"><token type="KeywordType"/></rule>
      <!-- Types in Vulkan, but functions in early versions. -->
      <rule pattern="texture(?:[123]D|2DRect|Cube)\b(?![ \t]*\()"><token type="KeywordType"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="gl_\w+"><token type="NameBuiltin"/></rule>
      <rule pattern="__(?:FILE|LINE|VERSION)__\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x)(?:
        radians|degrees|a?(?:cos|sin|tan)h?|pow|exp2?|log2?|(?:inverse)?sqrt|abs|sign|floor|trunc|round(?:Even)?|ceil|fract
        |modf?|min|max|clamp|mix|(?:smooth)?step|isnan|isinf|floatBitsTo(?:Int|Uint)|u?intBitsToFloat|fma|frexp|ldexp
        |(?:un)?pack(?:[SU]norm(?:2x16|4x8)|Half2x16|Double2x32)|length|distance|dot|cross|normalize|ftransform|faceforward
        |reflect|refract|matrixCompMult|outerProduct|transpose|determinant|inverse|(?:less|greater)Than(?:Equal)?|equal
        |notEqual|any|all|not|uaddCarry|usubBorrow|[iu]mulExtended|bitfield(?:Extract|Insert|Reverse)|bitCount|find[LM]SB
        |(?:dFd[xy]|fwidth)(?:Coarse|Fine)?|interpolateAt(?:Centroid|Offset|Sample)|noise[1-4])(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <!-- Textures, images, atomics and the functions of single stages. -->
      <rule pattern="(?x)(?:
        texture(?:Size|Samples|Query(?:Levels|Lod)|Gather(?:Offsets?)?|(?:Proj)?(?:Grad|Lod)?(?:Offset)?)|texelFetch(?:Offset)?
        |(?:texture|shadow)(?:[123]D|2DRect|Cube)(?:Proj)?(?:Grad|Lod)?(?:ARB|EXT)?|image(?:Load|Samples|Size|Store)
        |(?:atomic|imageAtomic)(?:Add|And|CompSwap|Exchange|Max|Min|Or|Xor)|atomicCounter\w*|subpassLoad
        |Emit(?:Stream)?Vertex|End(?:Stream)?Primitive|barrier|groupMemoryBarrier
        |memoryBarrier(?:AtomicCounter|Buffer|Image|Shared)?|anyInvocation|allInvocations(?:Equal)?|subgroup[A-Z]\w*
        |(?:traceRay|reportIntersection|executeCallable|rayQuery\w+|SetMeshOutputs|EmitMeshTasks)EXT)(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
    </state>
    <!-- There is no goto. -->
    <state name="labels"/>
  </rules>
</lexer>
