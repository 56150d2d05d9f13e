<!-- LLVM IR, after the LLVM Language Reference Manual. -->
<lexer>
  <config>
    <name>LLVM</name>
    <alias>llvm</alias>
    <filename>*.ll</filename>
    <mime_type>text/x-llvm</mime_type>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='^(?:[-\w$.]+|"[^"\n]*"):'><token type="NameLabel"/></rule>
      <rule pattern='@(?:[-\w$.]+|"[^"\n]*")(?=\()'><token type="NameFunction"/></rule>
      <rule pattern='[@$](?:[-\w$.]+|"[^"\n]*")'><token type="NameVariableGlobal"/></rule>
      <rule pattern='%(?:[-\w$.]+|"[^"\n]*")'><token type="NameVariable"/></rule>
      <rule pattern="#dbg_[a-z_]+"><token type="NameBuiltin"/></rule>
      <rule pattern="[#^][0-9]+"><token type="NameDecorator"/></rule>
      <rule pattern="![A-Z]\w*(?=\()"><token type="NameClass"/></rule>
      <rule pattern="![-\w$.\\]+"><token type="NameVariable"/></rule>
      <rule pattern='(c)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="string"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <!-- The fields of specialised metadata nodes. -->
      <rule pattern="[A-Za-z_]\w*(?=:)"><token type="NameAttribute"/></rule>
      <rule pattern="[us]?0x[KLMHR]?[0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?[0-9]+\.[0-9]*(?:[eE][-+]?[0-9]+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-?[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:i[0-9]+|(?:bfloat|double|float|fp128|half|label|metadata|opaque|ppc_fp128|ptr|token|void|x86_amx|x86_fp80|x86_mmx))\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:false|none|null|poison|true|undef|zeroinitializer)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x)(?:
        alias|attributes|comdat|constant|declare|define|global|ifunc|module|source_filename|target|type|uselistorder
        |uselistorder_bb
      )\b"><token type="KeywordDeclaration"/></rule>
      <rule><include state="instructions"/></rule>
      <rule><include state="modifiers"/></rule>
      <rule pattern="(?:DW_|DIFlag|DISPFlag|CSK_)\w+|(?:FullDebug|LineTablesOnly|NoDebug)\b"><token type="NameConstant"/></rule>
      <rule pattern="[A-Za-z_][\w.]*"><token type="Name"/></rule>
      <rule pattern="[=*|!]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{}&lt;>,:]|\.\.\."><token type="Punctuation"/></rule>
    </state>
    <state name="instructions">
      <rule pattern="(?x)(?:
        add|addrspacecast|alloca|and|ashr|atomicrmw|bitcast|blockaddress|br|call|callbr|catchpad|catchret
        |catchswitch|cleanuppad|cleanupret|cmpxchg|dso_local_equivalent|extractelement|extractvalue|fadd|fcmp|fdiv
        |fence|fmul|fneg|fpext|fptosi|fptoui|fptrunc|freeze|frem|fsub|getelementptr|icmp|indirectbr|insertelement
        |insertvalue|inttoptr|invoke|landingpad|load|lshr|mul|no_cfi|or|phi|ptrtoaddr|ptrtoint|resume|ret|sdiv|select
        |sext|shl|shufflevector|sitofp|splat|srem|store|sub|switch|trunc|udiv|uitofp|unreachable|urem|va_arg|xor|zext
      )\b"><token type="Keyword"/></rule>
      <!-- Predicates, and the operations of atomicrmw. -->
      <rule pattern="(?x)(?:
        eq|fmax|fmin|max|min|nand|ne|oeq|oge|ogt|ole|olt|one|ord|sge|sgt|sle|slt|udec_wrap|ueq|uge|ugt|uinc_wrap|ule
        |ult|umax|umin|une|uno|xchg
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?:asm|caller|catch|cleanup|datalayout|distinct|filter|from|musttail|notail|tail|to|triple|unwind|vscale|within|x)\b"><token type="Keyword"/></rule>
    </state>
    <state name="modifiers">
      <!-- Linkage, visibility and placement. -->
      <rule pattern="(?x)(?:
        addrspace|align|any|appending|available_externally|common|default|dllexport|dllimport|dso_local
        |dso_preemptable|exactmatch|extern_weak|external|externally_initialized|gc|hidden|initialexec|internal
        |largest|linkonce|linkonce_odr|local_unnamed_addr|localdynamic|localexec|nodeduplicate|partition|personality
        |prefix|private|prologue|protected|samesize|section|thread_local|unnamed_addr|weak|weak_odr
      )\b"><token type="Keyword"/></rule>
      <!-- Calling conventions. -->
      <rule pattern="(?x)(?:cc[0-9]*|(?:x86|arm|aarch64|amdgpu|ptx|spir|riscv)_\w+|(?:
        anyreg|c|cfguard_check|cold|cxx_fast_tls|fast|ghc|preserve_all|preserve_most|preserve_none|swift|swifttail
        |tail|win64
      )cc)\b"><token type="Keyword"/></rule>
      <!-- Flags and memory orderings. -->
      <rule pattern="(?x)(?:
        acq_rel|acquire|afn|arcp|atomic|contract|disjoint|exact|fast|inbounds|inrange|inteldialect|monotonic|ninf
        |nnan|nneg|nsw|nsz|nusw|nuw|reassoc|release|samesign|seq_cst|sideeffect|syncscope|unordered|volatile
      )\b"><token type="Keyword"/></rule>
      <!-- Attributes of parameters and functions. -->
      <rule pattern="(?x)(?:
        address|address_is_null|alignstack|allocalign|allockind|allocptr|allocsize|alwaysinline|argmemonly|builtin
        |byref|byval|captures|cold|convergent|dead_on_unwind|dereferenceable|dereferenceable_or_null|elementtype|hot
        |immarg|inaccessiblememonly|inalloca|initializes|inlinehint|inreg|jumptable|memory|minsize|mustprogress|naked
        |nest|noalias|nobuiltin|nocallback|nocapture|nocf_check|noduplicate|nofpclass|nofree|noimplicitfloat|noinline
        |nomerge|nonlazybind|nonnull|noprofile|norecurse|noredzone|noreturn|nosync|noundef|nounwind
        |null_pointer_is_valid|optnone|optsize|preallocated|provenance|range|read|read_provenance|readnone|readonly
        |readwrite|returned|returns_twice|safestack|sanitize_address|sanitize_hwaddress|sanitize_memory
        |sanitize_thread|shadowcallstack|signext|speculatable|sret|ssp|sspreq|sspstrong|strictfp|swiftasync
        |swifterror|swiftself|uwtable|vscale_range|willreturn|writable|write|writeonly|zeroext
      )\b"><token type="Keyword"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[0-9A-Fa-f]{2}|\\)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
