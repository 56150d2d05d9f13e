<!-- The scene description language of POV-Ray 3.7. -->
<lexer>
  <config>
    <name>POVRay</name>
    <alias>povray</alias>
    <alias>pov</alias>
    <filename>*.pov</filename>
    <filename>*.inc</filename>
    <mime_type>text/x-povray</mime_type>
    <linguist>POV-Ray SDL</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="(#[ \t]*macro)(\s+)([A-Za-z_]\w*)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="#[ \t]*(?:declare|local)\b"><token type="CommentPreproc"/></rule>
      <rule pattern="#[ \t]*(?x:break|case|debug|default|else|elseif|end|error|fclose|fopen|for|if|ifdef|ifndef|include|macro|range|read
        |render|statistics|switch|undef|version|warning|while|write)\b"><token type="CommentPreproc"/></rule>
      <rule pattern="(?:true|false|yes|no|on|off)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:pi|tau)\b"><token type="NameConstant"/></rule>
      <rule pattern="(?x:[xyztuv]|clock|clock_delta|clock_on|(?:initial|final)_(?:clock|frame)|frame_number|image_(?:width|height)
        |input_file_name|now|version)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x:bicubic_patch|blob|box|cone|cubic|cylinder|difference|disc|height_field|intersection|isosurface|julia_fractal
        |lathe|light_group|light_source|merge|mesh|mesh2|object|ovus|parametric|plane|poly|polygon|polynomial|prism
        |quadric|quartic|smooth_triangle|sor|sphere|sphere_sweep|superellipsoid|text|torus|triangle|union)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?x:abs|a?(?:cos|sin|tan)h?|asc|atan2|bitwise_(?:and|or|xor)|ceil|chr|concat|datetime|defined|degrees
        |dimension_size|dimensions|div|exp|file_exists|floor|inside|int|ln|log|max|max_extent|min|min_extent|mod|pow
        |prod|radians|rand|seed|select|sqrt|str|strcmp|strlen|strlwr|strupr|substr|sum|trace|val|vaxis_rotate|vcross
        |vdot|vlength|vnormalize|vrotate|vstr|vturbulence)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x:array|background|camera|density|finish|fog|function|global_settings|interior|interior_texture|material|media
        |normal|photons|pigment|radiosity|rainbow|sky_sphere|spline|subsurface|texture|transform|warp
        |(?:colou?r|density|image|material|normal|pigment|slope|texture|bump)_map)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x:aa_level|aa_threshold|absorption|accuracy|adaptive|adc_bailout|agate|agate_turb|albedo|all|all_intersections
        |alpha|altitude|always_sample|ambient|ambient_light|angle|aperture|append|arc_angle|area_illumination
        |area_light|assumed_gamma|autostop|average|b_spline|bezier_spline|black_hole|blue|blur_samples|bmp|bounded_by
        |boxed|bozo|brick|brick_size|brightness|brilliance|bump_size|bumps|caustics|cells|charset|checker|circular
        |clipped_by|collect|colou?r|component|composite|confidence|conic_sweep|conserve_energy|contained_by|control[01]
        |coords|count|crackle|crand|cube|cubic_spline|cubic_wave|cutaway_textures|cylindrical|density_file|dents|df3
        |diffuse|direction|dispersion|dispersion_samples|dist_exp|distance|double_illuminate|eccentricity|emission
        |error_bound|evaluate|expand_thresholds|exponent|exr|exterior|extinction|face_indices|facets|fade_colou?r
        |fade_distance|fade_power|falloff|falloff_angle|filter|fisheye|flatness|flip|focal_point|fog_alt|fog_offset
        |fog_type|form|frequency|fresnel|gamma|gather|gif|gradient|granite|gray|gray_threshold|green|hdr|hexagon
        |hierarchy|hollow|hypercomplex|iff|image_pattern|importance|inside_vector|interpolate|intervals|inverse|ior
        |irid|irid_wavelength|jitter|jpeg|julia|lambda|leopard|linear_spline|linear_sweep|load_file|location|look_at
        |looks_like|low_error_factor|magnet|major_radius|mandel|map_type|marble|matrix|max_gradient|max_intersections
        |max_iteration|max_sample|max_trace|max_trace_level|maximum_reuse|media_attenuation|media_interaction|metallic
        |method|metric|minimum_reuse|mm_per_unit|mortar|natural_spline|nearest_count|no_bump_scale|no_image
        |no_radiosity|no_reflection|no_shadow|noise_generator|normal_indices|normal_vectors|number_of_waves|octaves
        |offset|omega|omnimax|once|onion|open|orient|orientation|orthographic|panoramic|parallel|pass_through|pattern
        |pavement|perspective|pgm|phase|phong|phong_size|pigment_pattern|planar|png|point_at|poly_wave|pot|ppm
        |precision|precompute|pretrace_end|pretrace_start|projected_through|quadratic_spline|quaternion|quick_colou?r
        |quilted|radial|radius|ramp_wave|ratio|read|reciprocal|recursion_limit|red|reflection|reflection_exponent
        |refraction|repeat|s?rgbf?t?|right|ripples|rotate|roughness|samples|save_file|scale|scallop_wave|scattering
        |shadowless|sine_wave|size|sky|slice|slope|smooth|solid|spacing|specular|spherical|spiral[12]|split_union
        |spotlight|spotted|square|strength|sturm|sys|target|texture_list|tga|thickness|threshold|tiff|tightness|tile2
        |tiles|tiling|tolerance|toroidal|translate|translucency|transmit|triangle_wave|triangular|ttf|turb_depth
        |turbulence|type|u_steps|ultra_wide_angle|up|use_alpha|use_colou?r|use_index|utf8|uv_indices|uv_mapping
        |uv_vectors|v_steps|variance|vertex_vectors|water_level|waves|width|wood|wrinkles|write)\b"><token type="Keyword"/></rule>
      <rule pattern="[A-Za-z_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+*/=!&amp;|?:]|[&lt;>]="><token type="Operator"/></rule>
      <rule pattern="[()\[\]{}&lt;>,;.#]"><token type="Punctuation"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^/*]+|[/*]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:u[\da-fA-F]{4}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
