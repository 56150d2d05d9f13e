<!-- Metal, after the Metal Shading Language Specification, version 3. -->
<lexer>
  <config>
    <name>Metal</name>
    <alias>metal</alias>
    <filename>*.metal</filename>
    <mime_type>text/x-metal</mime_type>
    <linguist>Metal</linguist>
    <extends>cpp</extends>
  </config>
  <rules>
    <state name="root"/>
    <state name="dialect">
      <rule pattern="\[\["><token type="Punctuation"/><push state="attributes"/></rule>
    </state>
    <!-- Inside [[...]], which binds nearly every argument; here kernel and vertex are attributes too. -->
    <state name="attributes">
      <rule pattern="\]\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\w+(?:::\w+)?"><token type="NameAttribute"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="attribute-arguments"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="attribute-arguments">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="attribute-arguments"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[,\]]"><token type="Punctuation"/></rule>
      <rule><include state="code"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?:constant|device|object_data|ray_data|thread|threadgroup|threadgroup_imageblock)(?![\w$])"><token type="Keyword"/></rule>
      <!-- These qualify a function, so a result type follows. -->
      <rule pattern="(?:fragment|kernel|vertex)(?=\s+[\p{L}_])"><token type="Keyword"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        (?:packed_)?(?:bool|u?(?:char|short|int|long)|half|bfloat|float)[234]?|(?:half|float)[234]x[234]|atomic_float
        |simdgroup_(?:half|bfloat|float)8x8|texture(?:1d|2d|2d_ms|cube)(?:_array)?|texture3d|texture_buffer
        |depth(?:2d|2d_ms|cube)(?:_array)?|sampler|imageblock|(?:instance|primitive)_acceleration_structure
        |(?:intersection|visible)_function_table|patch_control_point)(?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="(?:array|array_ref|atomic|intersector|matrix|mesh|uniform|vec)(?=&lt;)"><token type="KeywordType"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="(?:access|address|compare_func|coord|filter|ma[gx]_filter|mi[np]_filter|mem_flags)(?=::)"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?:
        M_(?:E|LN2|LN10|LOG2E|LOG10E|PI|PI_2|PI_4|1_PI|2_PI|2_SQRTPI|SQRT2|SQRT1_2)_[FH]|MAXFLOAT|MAXHALF|INFINITY|NAN
        |memory_order_relaxed)(?![\w$])"><token type="NameConstant"/></rule>
      <rule pattern="as_type(?=&lt;)"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?&lt;!\.)(?:
        abs|absdiff|a?(?:cos|sin|tan)h?|(?:cos|sin|tan)pi|all|any|atan2|ceil|clamp|c[lt]z|copysign|cross|determinant|dfd[xy]
        |discard_fragment|(?:distance|length)(?:_squared)?|dot|exp(?:2|10)?|fabs|faceforward|floor|fma|f?(?:max|min)3?|fmod
        |fract|frexp|fwidth|is(?:finite|inf|nan|normal)|ldexp|log(?:2|10)?|mix|modf|normalize|popcount|powr?|reflect|refract
        |rint|round|r?sqrt|saturate|select|sign|sincos|(?:smooth)?step|transpose|trunc|(?:simdgroup|threadgroup)_barrier
        |(?:simd|quad)_(?:all|any|ballot|broadcast|max|min|product|shuffle(?:_down|_up|_xor)?|sum)
        |atomic_\w+_explicit)(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
    </state>
  </rules>
</lexer>
