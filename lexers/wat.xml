<!-- The WebAssembly text format, after the Core Specification 3.0, with the commands of its test scripts and the
     older spellings of instructions. -->
<lexer>
  <config>
    <name>WebAssembly</name>
    <alias>wat</alias>
    <alias>wast</alias>
    <filename>*.wat</filename>
    <filename>*.wast</filename>
    <linguist>WebAssembly</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern=";;.*"><token type="CommentSingle"/></rule>
      <rule pattern="\(;"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='(\()(@[^\s()";]+)'><bygroups><token type="Punctuation"/><token type="NameDecorator"/></bygroups></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern='(func)([ \t]+)(\$[^\s()";]+)'><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern='\$(?:[^\s()";]+|"[^"\n]*")'><token type="NameVariable"/></rule>
      <rule pattern="(offset|align)(=)"><bygroups><token type="NameAttribute"/><token type="Operator"/></bygroups></rule>
      <rule pattern='[-+]?(?:inf|nan(?::(?:0x[0-9A-Fa-f_]+|canonical|arithmetic))?)(?![^\s()";])'><token type="LiteralNumberFloat"/></rule>
      <rule pattern='[-+]?0x[0-9A-Fa-f_]+(?![^\s()";])'><token type="LiteralNumberHex"/></rule>
      <rule pattern='[-+]?0x[0-9A-Fa-f_]+(?:\.[0-9A-Fa-f_]*)?(?:[pP][-+]?[0-9_]+)?(?![^\s()";])'><token type="LiteralNumberFloat"/></rule>
      <rule pattern='[-+]?[0-9][0-9_]*(?![^\s()";])'><token type="LiteralNumberInteger"/></rule>
      <rule pattern='[-+]?[0-9][0-9_]*(?:\.[0-9_]*)?(?:[eE][-+]?[0-9_]+)?(?![^\s()";])'><token type="LiteralNumberFloat"/></rule>
      <rule pattern='(?x)(?:
        any|anyfunc|anyref|arrayref|eq|eqref|exn|exnref|extern|externref|f32|f32x4|f64|f64x2|funcref|i16|i16x8|i31
        |i31ref|i32|i32x4|i64|i64x2|i8|i8x16|noexn|noextern|nofunc|none|nullexnref|nullexternref|nullfuncref|nullref
        |structref|v128
      )(?![^\s()";])'><token type="KeywordType"/></rule>
      <rule pattern='(?x)(?:
        alias|array|canon|component|core|data|elem|export|field|func|global|import|instance|local|memory|module
        |param|rec|result|start|struct|sub|table|tag|type
      )(?![^\s()";])'><token type="KeywordDeclaration"/></rule>
      <rule pattern='(?x)(?:
        block|catch|catch_all|catch_all_ref|catch_ref|declare|delegate|do|else|end|final|if|item|loop|mut|null
        |offset|ref|shared|then|try|try_table
      )(?![^\s()";])'><token type="Keyword"/></rule>
      <rule pattern='(?:assert_[a-z_]+|(?:binary|get|invoke|quote|register))(?![^\s()";])'><token type="Keyword"/></rule>
      <rule pattern='(?x)(?:
        br|br_if|br_on_cast|br_on_cast_fail|br_on_non_null|br_on_null|br_table|call|call_indirect|call_ref
        |current_memory|drop|get_global|get_local|grow_memory|nop|rethrow|return|return_call|return_call_indirect
        |return_call_ref|select|set_global|set_local|tee_local|throw|throw_ref|unreachable
      )(?![^\s()";])'><token type="NameBuiltin"/></rule>
      <!-- Every other instruction is named after what it works on. -->
      <rule pattern="(?:[ifv][0-9]+(?:x[0-9]+)?|(?:any|array|atomic|data|elem|extern|global|local|memory|ref|struct|table))\.[\w./]+"><token type="NameBuiltin"/></rule>
      <rule pattern='[^\s()";]+'><token type="Name"/></rule>
      <rule pattern=";"><token type="Punctuation"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="\(;"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern=";\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^(;]+|[(;]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[0-9A-Fa-f]{2}|u\{[0-9A-Fa-f_]+\}|[tnr&quot;'\\])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
