<!-- OpenCL C, after The OpenCL C Specification, version 3.0. -->
<lexer>
  <config>
    <name>OpenCL</name>
    <alias>opencl</alias>
    <linguist>OpenCL</linguist>
    <extends>c</extends>
  </config>
  <rules>
    <state name="root"/>
    <!-- Address spaces and access qualifiers, each with or without the underscores. -->
    <state name="keywords">
      <rule pattern="(?:(?:__)?(?:constant|generic|global|kernel|local|private|read_only|read_write|write_only)|pipe|vec_step)(?![\w$])"><token type="Keyword"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        (?:u?(?:char|short|int|long)|half|float|double)(?:2|3|4|8|16)?|cl_mem_fence_flags|memory_order|memory_scope
        |atomic_(?:float|double)
        |(?:image1d(?:_array|_buffer)?|image2d(?:_array)?(?:_msaa)?(?:_depth)?|image3d|sampler|queue|ndrange|clk_event
        |reserve_id|event)_t)(?![\w$])"><token type="KeywordType"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="(?x)(?:
        CLK_[A-Za-z0-9_]+|MAXFLOAT|HUGE_VALF?|INFINITY|NAN|(?:FLT|DBL|HALF)_(?:EPSILON|MAX|MIN)
        |M_(?:E|LN2|LN10|LOG2E|LOG10E|PI|PI_2|PI_4|1_PI|2_PI|2_SQRTPI|SQRT2|SQRT1_2)(?:_[FH])?
        |memory_order_(?:acq_rel|acquire|relaxed|release|seq_cst)|memory_scope_\w+)(?![\w$])"><token type="NameConstant"/></rule>
      <!-- Work items, synchronisation, atomics, images and conversions. -->
      <rule pattern="(?x)(?:
        get_(?:work_dim|global_(?:id|linear_id|offset|size)|(?:enqueued_)?local_size|local_(?:linear_)?id|num_(?:sub_)?groups
        |(?:sub_)?group_id|sub_group_(?:local_id|size)|image_(?:array_size|channel_data_type|channel_order|depth|dim|height|width))
        |barrier|(?:read_|write_)?mem_fence|(?:work|sub)_group_\w+|async_work_group_(?:strided_)?copy|wait_group_events|prefetch
        |atom(?:ic)?_(?:add|and|cmpxchg|dec|inc|max|min|or|sub|xchg|xor)
        |atomic_(?:compare_exchange_(?:strong|weak)|exchange|fetch_(?:add|and|max|min|or|sub|xor)|init|load|store)(?:_explicit)?
        |(?:read|write)_(?:image(?:f|h|i|ui)|pipe)|v(?:load|store)a?(?:_half)?(?:2|3|4|8|16)?(?:_rt[enpz])?|enqueue_kernel|printf
        |(?:as|convert)_(?:u?(?:char|short|int|long)|half|float|double)(?:2|3|4|8|16)?(?:_sat)?(?:_rt[enpz])?)(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <!-- Mathematical, integer, geometric and relational functions. -->
      <rule pattern="(?x)(?:
        a?(?:cos|sin|tan)(?:h|pi)?|atan2(?:pi)?|cbrt|ceil|copysign|erfc?|exp(?:2|10|m1)?|fabs|fdim|floor|fma|fmax|fmin|fmod
        |fract|frexp|hypot|ilogb|ldexp|[lt]gamma|log(?:2|10|1p|b)?|mad|modf|nextafter|pow[nr]?|remainder|remquo|rint|rootn
        |round|r?sqrt|sincos|trunc|(?:half|native)_(?:cos|divide|exp(?:2|10)?|log(?:2|10)?|powr|recip|r?sqrt|sin|tan)
        |abs(?:_diff)?|(?:add|mad|sub)_sat|r?hadd|c[lt]z|(?:mad|mul)(?:24|_hi)|popcount|rotate|upsample|clamp|degrees|max|min
        |mix|radians|sign|(?:smooth)?step|cross|dot|(?:fast_)?(?:distance|length|normalize)|all|any|(?:bit)?select|shuffle2?
        |signbit|is(?:(?:not)?equal|finite|(?:greater|less)(?:equal)?|inf|nan|normal|(?:un)?ordered))(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
    </state>
  </rules>
</lexer>
