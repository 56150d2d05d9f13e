<!-- The WebGPU Shading Language, after the W3C specification. -->
<lexer>
  <config>
    <name>WebGPU Shading Language</name>
    <alias>wgsl</alias>
    <filename>*.wgsl</filename>
    <mime_type>text/wgsl</mime_type>
    <linguist>WGSL</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF\u200E\u200F]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <!-- Not in the specification, but engines run shaders through a preprocessor. -->
      <rule pattern="#.*"><token type="CommentPreproc"/></rule>
      <rule pattern="(@(?:builtin|interpolate|diagnostic))(\()"><bygroups><token type="NameDecorator"/><token type="Punctuation"/></bygroups><push state="context-names"/></rule>
      <rule pattern="@[ \t]*[\p{L}_]\w*"><token type="NameDecorator"/></rule>
      <rule pattern="(fn)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(struct|alias)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(var)(&lt;)"><bygroups><token type="KeywordDeclaration"/><token type="Punctuation"/></bygroups><push state="context-names"/></rule>
      <rule pattern="(?:alias|const|fn|let|override|struct|var)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:
        break|case|const_assert|continue|continuing|default|diagnostic|discard|else|enable|for|if|loop|requires
        |return|switch|while
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:vec[234][fhiu]?|mat[234]x[234][fh]?|texture_(?:(?:depth_|storage_)?(?:[123]d|cube|multisampled_2d)(?:_array)?|external)|(?:array|atomic|bool|f16|f32|i32|ptr|sampler|sampler_comparison|u32))\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:(?:function|private|read|read_write|storage|uniform|workgroup|write)|(?:rgba|bgra|rg|r)(?:8|16|32)(?:[su]norm|[su]int|float))(?=[ \t]*[,>])"><token type="NameConstant"/></rule>
      <rule pattern="(?x)bitcast\b|(?:(?:un)?pack[24]x\w+|(?:
        abs|acos|acosh|all|any|arrayLength|asin|asinh|atan|atan2|atanh|atomicAdd|atomicAnd|atomicCompareExchangeWeak
        |atomicExchange|atomicLoad|atomicMax|atomicMin|atomicOr|atomicStore|atomicSub|atomicXor|ceil|clamp|cos|cosh
        |countLeadingZeros|countOneBits|countTrailingZeros|cross|degrees|determinant|distance|dot|dot4I8Packed
        |dot4U8Packed|dpdx|dpdxCoarse|dpdxFine|dpdy|dpdyCoarse|dpdyFine|exp|exp2|extractBits|faceForward
        |firstLeadingBit|firstTrailingBit|floor|fma|fract|frexp|fwidth|fwidthCoarse|fwidthFine|insertBits|inverseSqrt
        |ldexp|length|log|log2|max|min|mix|modf|normalize|pow|quantizeToF16|radians|reflect|refract|reverseBits|round
        |saturate|select|sign|sin|sinh|smoothstep|sqrt|step|storageBarrier|tan|tanh|textureBarrier|textureDimensions
        |textureGather|textureGatherCompare|textureLoad|textureNumLayers|textureNumLevels|textureNumSamples
        |textureSample|textureSampleBaseClampToEdge|textureSampleBias|textureSampleCompare|textureSampleCompareLevel
        |textureSampleGrad|textureSampleLevel|textureStore|transpose|trunc|workgroupBarrier|workgroupUniformLoad
      ))(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="0[xX](?:[0-9A-Fa-f]*\.[0-9A-Fa-f]*(?:[pP][-+]?[0-9]+[fh]?)?|[0-9A-Fa-f]+[pP][-+]?[0-9]+[fh]?)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+[iu]?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?[fh]?|[0-9]+(?:[eE][-+]?[0-9]+[fh]?|[fh])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+[iu]?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="->|[()\[\]{},;:.@]"><token type="Punctuation"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=]"><token type="Operator"/></rule>
    </state>
    <!-- Address spaces, built-in values and the like are special only in these lists. -->
    <state name="context-names">
      <rule pattern="[\p{L}_]\w*"><token type="NameConstant"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[,.]"><token type="Punctuation"/></rule>
      <rule pattern="[)>]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
