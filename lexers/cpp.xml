<!-- C++, after ISO/IEC 14882:2024 (C++23). The preprocessor, literals and operators come from C. -->
<lexer>
  <config>
    <name>C++</name>
    <alias>cpp</alias>
    <alias>c++</alias>
    <filename>*.cpp</filename>
    <filename>*.hpp</filename>
    <filename>*.c++</filename>
    <filename>*.h++</filename>
    <filename>*.cc</filename>
    <filename>*.hh</filename>
    <filename>*.cxx</filename>
    <filename>*.hxx</filename>
    <filename>*.C</filename>
    <filename>*.H</filename>
    <filename>*.cp</filename>
    <filename>*.CPP</filename>
    <filename>*.tpp</filename>
    <filename>*.cppm</filename>
    <filename>*.ixx</filename>
    <filename>*.mxx</filename>
    <mime_type>text/x-c++hdr</mime_type>
    <mime_type>text/x-c++src</mime_type>
    <linguist>C++</linguist>
    <extends>c</extends>
  </config>
  <rules>
    <state name="root"/>
    <state name="strings">
      <!-- The suffix of a user-defined literal; one in capitals is a macro such as PRIu64. -->
      <rule pattern='(?&lt;=["&apos;])(?:_\w+|sv?)(?![\w$])'><token type="LiteralStringAffix"/></rule>
    </state>
    <state name="declarations">
      <!-- import and module are keywords only at the start of a declaration. -->
      <rule pattern='(import)([ \t]*)(&lt;[\w./+-]+>|"[^"\n]*")(?=[ \t]*;)'><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups></rule>
      <rule pattern="(import|module)([ \t]+)(:?[\p{L}_][\w.]*(?::[\w.]+)?)(?=[ \t]*(?:;|\[\[))"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="^module(?=[ \t]*[;:])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(namespace)([ \t]+)([\p{L}_$][\w$]*(?:::[\p{L}_$][\w$]*)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(enum)([ \t]+)(class|struct)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="enum(?=[ \t]+(?:class|struct)\b)|class(?=[ \t]+(?:__attribute__|__declspec|alignas)\b)"><token type="Keyword"/></rule>
      <!-- A macro in capitals between the keyword and the name sets the class's visibility. -->
      <rule pattern="(class|struct)([ \t]+)([A-Z_][A-Z0-9_]{2,})([ \t]+)((?!final\b)[\p{L}_$][\w$]*)(?=\s*(?:[:{]|final\b))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Name"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(class|struct)([ \t]+)(\[\[[^\[\]\n]*\]\])([ \t]*)([\p{L}_$][\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><usingself state="root"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(class|concept)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(using)([ \t]+)([\p{L}_$][\w$]*)(?=[ \t]*=)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <!-- final and override are ordinary names except after a declarator or a class's name. -->
      <rule pattern="(?&lt;=(?:\)|\bconst|\bnoexcept|\bfinal|\boverride)[ \t&amp;]*)(?:final|override)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="override(?=\s*[;{])|final(?=\s*[:{])"><token type="Keyword"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?x)(?:
        catch|class|co_await|co_return|co_yield|concept|const_cast|consteval|constinit|contract_assert|decltype|delete
        |dynamic_cast|explicit|export|friend|mutable|namespace|new|noexcept|operator|private|protected|public
        |reinterpret_cast|requires|static_cast|template|this|throw|try|typeid|typename|using|virtual)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(?:and|and_eq|bitand|bitor|compl|not|not_eq|or|or_eq|xor|xor_eq)(?![\w$])"><token type="OperatorWord"/></rule>
      <!-- A keyword of C alone. -->
      <rule pattern="restrict(?![\w$])"><token type="Name"/></rule>
    </state>
  </rules>
</lexer>
