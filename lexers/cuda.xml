<!-- CUDA C++, after the language extensions of the CUDA C++ Programming Guide. -->
<lexer>
  <config>
    <name>CUDA</name>
    <alias>cuda</alias>
    <alias>cu</alias>
    <filename>*.cu</filename>
    <filename>*.cuh</filename>
    <mime_type>text/x-cuda</mime_type>
    <linguist>Cuda</linguist>
    <extends>cpp</extends>
  </config>
  <rules>
    <state name="root"/>
    <!-- Where a function runs and where a variable lives. -->
    <state name="keywords">
      <rule pattern="(?x)__(?:
        align|cluster_dims|constant|device|forceinline|global|grid_constant|host|inline_hint|launch_bounds|managed
        |maxnreg|noinline|shared)__(?![\w$])"><token type="KeywordReserved"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?:(?:u?(?:char|short|int|long|longlong)|float|double)[1-4]|dim3|(?:__)?half2?|(?:__)?nv_bfloat162?)(?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="(?x)cuda(?:
        (?:Array|Error|Event|Graph|GraphExec|Stream|SurfaceObject|TextureObject)_t|ChannelFormatDesc|DeviceProp|Extent
        |PitchedPtr)(?![\w$])"><token type="KeywordType"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="(?:blockDim|blockIdx|gridDim|threadIdx|warpSize)(?![\w$])"><token type="NameBuiltin"/></rule>
      <!-- Synchronisation, warp functions, atomics, intrinsics and texture fetches. -->
      <rule pattern="(?x)(?:
        __syncthreads(?:_and|_count|_or)?|__syncwarp|__threadfence(?:_block|_system)?|__activemask|__nanosleep|__ldg
        |__(?:all|any|ballot|shfl(?:_down|_up|_xor)?)(?:_sync)?|__match_(?:all|any)_sync
        |__reduce_(?:add|and|max|min|or|xor)_sync|atomic(?:Add|And|CAS|Dec|Exch|Inc|Max|Min|Or|Sub|Xor)(?:_block|_system)?
        |__(?:brev|clz|ffs|popc)(?:ll)?|__u?mul(?:24|hi|64hi)|__(?:cos|exp|exp10|fdivide|log|log10|log2|pow|saturate|sin|sincos|tan)f
        |__[fd](?:add|div|mul|rcp|sqrt|sub)_r[dnuz]|tex[123]D(?:Grad|Layered|Lod|fetch)?|surf[123]D(?:read|write)|clock64
        |make_(?:u?(?:char|short|int|long|longlong)|float|double)[1-4])(?![\w$])"><token type="NameBuiltin"/></rule>
      <rule pattern="cuda(?:Success|Error[A-Z]\w*|Memcpy(?:(?:Host|Device)To(?:Host|Device)|Default))(?![\w$])"><token type="NameConstant"/></rule>
    </state>
    <state name="names">
      <!-- A kernel, before its launch configuration. -->
      <rule pattern="[\p{L}_$][\w$]*(?= ?&lt;&lt;&lt;)"><token type="NameFunction"/></rule>
    </state>
  </rules>
</lexer>
