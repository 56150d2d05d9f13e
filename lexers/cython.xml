<!-- Cython, after "Language Basics" and "Using C++ in Cython" in the Cython 3 Users Guide. -->
<lexer>
  <config>
    <name>Cython</name>
    <alias>cython</alias>
    <alias>pyx</alias>
    <alias>pyrex</alias>
    <filename>*.pyx</filename>
    <filename>*.pxd</filename>
    <filename>*.pxi</filename>
    <mime_type>text/x-cython</mime_type>
    <mime_type>application/x-cython</mime_type>
    <extends>python</extends>
  </config>
  <rules>
    <state name="root"/>

    <state name="declarations">
      <rule pattern="(from)([ \t]+|\b)([.\w]+)([ \t]+|\b)(cimport)\b"><bygroups><token type="KeywordNamespace"/><token type="Text"/><token type="NameNamespace"/><token type="Text"/><token type="KeywordNamespace"/></bygroups></rule>
      <rule pattern="cimport\b"><token type="KeywordNamespace"/><push state="modules"/></rule>
      <rule pattern='include(?=[ \t]+["&apos;])'><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:cdef|cpdef|ctypedef)\b"><token type="Keyword"/><push state="c-declaration"/></rule>
      <rule pattern='(cppclass|struct|union|enum|fused)([ \t]+)([\p{L}_]\w*)(?=[ \t]*[:\[("\n])'><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <!-- A prototype in an extern block has no "cdef". -->
      <rule pattern="(bint|char|double|float|int|long|short|size_t|void)([ \t]+)(\**)(?!(?:and|else|if|in|is|not|or)\b)([\p{L}_]\w*)(?=\()"><bygroups><token type="KeywordType"/><token type="Text"/><token type="Operator"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(property)([ \t]+)([\p{L}_]\w*)(?=:)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern='(?:DEF|IF|ELIF)(?=[ \t]+[\w("&apos;])|ELSE(?=:)'><token type="CommentPreproc"/></rule>
    </state>

    <!-- Modifiers and a type, up to the name of a function or the first mark that is no part of a type. -->
    <state name="c-declaration">
      <rule pattern="[ \t]+"><token type="Text"/></rule>
      <rule pattern="(class|cppclass|struct|union|enum|fused)([ \t]+)(class[ \t]+|)([\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="Keyword"/><token type="NameClass"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(?:api|const|enum|extern|from|inline|namespace|packed|public|readonly|static|volatile)\b"><token type="Keyword"/></rule>
      <rule><include state="c-types"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><include state="builtins"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="[*&amp;.]+"><token type="Operator"/></rule>
      <rule pattern="(\[)([^\[\]\n]*)(\])"><bygroups><token type="Punctuation"/><usingself state="expression"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(\()([\w ]+,[\w ,]+)(\))(?=[ \t]+\w)"><bygroups><token type="Punctuation"/><usingself state="expression"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[\[\]]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>

    <state name="keywords">
      <rule pattern='(?&lt;!\.)(?:const|gil|noexcept|nogil|sizeof|typeof|volatile)\b|(?:new|namespace)(?=[ \t]+["\p{Lu}])|new(?=[ \t]+\w+[(\[])|by(?=[ \t]+[-\d])'><token type="Keyword"/></rule>
      <rule pattern="NULL\b"><token type="KeywordConstant"/></rule>
      <rule><include state="c-types"/></rule>
    </state>

    <state name="c-types">
      <rule pattern="(?x)(?&lt;!\.)(?:
        Py_UCS4|Py_UNICODE|Py_hash_t|Py_ssize_t|bint|char|double|long|ptrdiff_t|short|signed|s?size_t
        |u?int(?:8|16|32|64|ptr)_t|unsigned|void
      )\b|(?&lt;!\.)(?:float|int)(?![\w(.])"><token type="KeywordType"/></rule>
    </state>

    <!-- C's suffixes. -->
    <state name="numbers">
      <rule pattern="0[xX][\da-fA-F_]+(?:[uU][lL]{0,2}|[lL]{1,2}[uU]?)"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\d[\d_]*(?:[uU][lL]{0,2}|[lL]{1,2}[uU]?)\b"><token type="LiteralNumberInteger"/></rule>
    </state>

    <state name="strings">
      <rule pattern="(c)('(?:[^'\\\n]|\\[^'\n]*'?)')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringChar"/></bygroups></rule>
    </state>

    <state name="builtins"/>
  </rules>
</lexer>
