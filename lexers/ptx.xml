<!-- NVIDIA's Parallel Thread Execution assembly, after the PTX ISA 8. -->
<lexer>
  <config>
    <name>PTX</name>
    <alias>ptx</alias>
    <filename>*.ptx</filename>
    <mime_type>text/x-ptx</mime_type>
  </config>
  <rules>
    <!-- The start of a statement. -->
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="#.*"><token type="CommentPreproc"/></rule>
      <rule pattern="([A-Za-z_$][\w$]*)(:)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <!-- A guard predicate. -->
      <rule pattern="(@!?)(%?[\w$]+)"><bygroups><token type="Operator"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="[{};]"><token type="Punctuation"/></rule>
      <!-- Directives such as .loc and .target end with their line, not with a semicolon. -->
      <rule pattern="(?=[.)(])"><push state="directive"/></rule>
      <rule pattern="call\b"><token type="Keyword"/><push state="call"/></rule>
      <rule pattern="[a-z][a-z0-9_]*"><token type="Keyword"/><push state="operands"/></rule>
      <rule><push state="directive"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="directive">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[;{]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\.(?:entry|func)\b"><token type="KeywordDeclaration"/><push state="function"/></rule>
      <rule pattern="="><token type="Operator"/><push state="initializer"/></rule>
      <rule><include state="types"/></rule>
      <rule pattern="\.(?:const|global|local|param|reg|shared|sreg|tex)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="\.[A-Za-z_]\w*"><token type="Keyword"/></rule>
      <rule><include state="values"/></rule>
    </state>
    <state name="initializer">
      <rule pattern=";"><token type="Punctuation"/><pop depth="2"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="values"/></rule>
    </state>
    <!-- Between .func and the name stands the list of results. -->
    <state name="function">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="results"/></rule>
      <rule pattern="[A-Za-z_$][\w$]*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="results">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="types"/></rule>
      <rule pattern="\.[a-z]+"><token type="KeywordDeclaration"/></rule>
      <rule><include state="values"/></rule>
    </state>
    <state name="operands">
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <!-- A line that ends in neither a comma nor a semicolon is a fragment. -->
      <rule pattern="(,)([ \t]*\n)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="types"/></rule>
      <rule pattern="\.\w+(?:::\w+)*"><token type="KeywordPseudo"/></rule>
      <rule><include state="values"/></rule>
    </state>
    <!-- Compilers spread a call over many lines. -->
    <state name="call">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="operands"/></rule>
    </state>
    <state name="types">
      <rule pattern="\.(?:[bsu](?:1|2|4|8|16|32|64|128)(?:x2)?|b?f16(?:x2)?|t?f32|f64|e[2-5]m[1-3](?:x2)?|pred|v[248]|texref|samplerref|surfref)\b"><token type="KeywordType"/></rule>
    </state>
    <state name="values">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?x)%(?:(?:cluster_ctaid|cluster_nctaid|clusterid|ctaid|nclusterid|nctaid|ntid|tid)(?:\.[xyz])?|(?:
        clock|clock64|clock_hi|cluster_ctarank|cluster_nctarank|dynamic_smem_size|globaltimer|gridid|laneid|nsmid
        |nwarpid|smid|total_smem_size|warpid
      )|lanemask_[a-z]{2}|envreg[0-9]+|pm[0-7])\b|WARP_SZ\b"><token type="NameBuiltin"/></rule>
      <rule pattern="%[\w$]+"><token type="NameVariable"/></rule>
      <rule pattern="0[fF][0-9A-Fa-f]{8}|0[dD][0-9A-Fa-f]{16}|[0-9]+(?:\.[0-9]*(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+U?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01]+U?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0[0-7]+U?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+U?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Za-z_$][\w$]*"><token type="Name"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=?@]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
