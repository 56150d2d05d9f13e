<!-- The Meson build language, after its syntax description and reference manual. -->
<lexer>
  <config>
    <name>Meson</name>
    <alias>meson</alias>
    <alias>meson.build</alias>
    <filename>meson.build</filename>
    <filename>meson.options</filename>
    <filename>meson_options.txt</filename>
    <mime_type>text/x-meson</mime_type>
    <linguist>Meson</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(f)(''')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><push state="long-format"/></rule>
      <rule pattern="(f)(')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><push state="format"/></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><push state="long-string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="string"/></rule>
      <rule pattern="(\.)([A-Za-z_]\w*)"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(foreach)([ \t]+)([A-Za-z_]\w*)([ \t]*,[ \t]*)([A-Za-z_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Name"/><usingself state="root"/><token type="Name"/></bygroups></rule>
      <rule pattern="(?:break|continue|elif|else|endforeach|endif|foreach|if)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|in|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:build_machine|host_machine|meson|target_machine)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x:
        add_global_arguments|add_global_link_arguments|add_languages|add_project_arguments|add_project_dependencies
        |add_project_link_arguments|add_test_setup|alias_target|assert|benchmark|both_libraries|build_target
        |configuration_data|configure_file|custom_target|debug|declare_dependency|dependency|disabler|environment|error
        |executable|files|find_program|generator|get_option|get_variable|import|include_directories|install_data
        |install_emptydir|install_headers|install_man|install_subdir|install_symlink|is_disabler|is_variable|jar
        |join_paths|library|message|option|project|range|run_command|run_target|set_variable|shared_library|shared_module
        |static_library|structured_sources|subdir|subdir_done|subproject|summary|test|unset_variable|vcs_tag|warning
      )(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[=!&lt;>+]=|[-+*/%&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[(,]"><token type="Punctuation"/><push state="keyword-argument"/></rule>
      <rule pattern="[)\[\]{}:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="keyword-argument">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[A-Za-z_]\w*(?=[ \t]*:)"><token type="NameAttribute"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\\(?:[\\'abfnrtv]|[0-7]{1,3}|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|N\{[\w -]+\})"><token type="LiteralStringEscape"/></rule>
      <rule pattern="@[0-9]+@"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="[^'\\@\n]+|[\\@]"><token type="LiteralStringSingle"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="format">
      <rule pattern="@[A-Za-z_]\w*@"><token type="LiteralStringInterpol"/></rule>
      <rule><include state="string"/></rule>
    </state>
    <!-- Nothing is escaped between three quotes. -->
    <state name="long-string">
      <rule pattern="'''"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="@[0-9]+@"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="[^'@]+|['@]"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="long-format">
      <rule pattern="@[A-Za-z_]\w*@"><token type="LiteralStringInterpol"/></rule>
      <rule><include state="long-string"/></rule>
    </state>
  </rules>
</lexer>
