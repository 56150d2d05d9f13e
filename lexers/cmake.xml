<!-- cmake-language(7) and cmake-generator-expressions(7). -->
<lexer>
  <config>
    <name>CMake</name>
    <alias>cmake</alias>
    <filename>*.cmake</filename>
    <filename>CMakeLists.txt</filename>
    <mime_type>text/x-cmake</mime_type>
    <linguist>CMake</linguist>
  </config>
  <rules>
    <state name="root">
      <rule><include state="blank"/></rule>
      <rule pattern="(?i:if|elseif|else|endif|while|endwhile)(?=[ \t]*\()"><token type="Keyword"/><push state="condition-call"/></rule>
      <rule pattern="(?i:(function|macro))([ \t]*)(\()(\s*)([\w.-]+)(?![^\s()#])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(?i:function|endfunction|macro|endmacro|foreach|endforeach|block|endblock|break|continue|return)(?=[ \t]*\()"><token type="Keyword"/></rule>
      <rule pattern="(?i:(?x:
        add_compile_definitions|add_compile_options|add_custom_command|add_custom_target|add_definitions|add_dependencies
        |add_executable|add_library|add_link_options|add_subdirectory|add_test|aux_source_directory|build_command|cmake_file_api
        |cmake_host_system_information|cmake_instrumentation|cmake_language|cmake_minimum_required|cmake_parse_arguments|cmake_path
        |cmake_pkg_config|cmake_policy|configure_file|create_test_sourcelist|ctest_build|ctest_configure|ctest_coverage
        |ctest_empty_binary_directory|ctest_memcheck|ctest_read_custom_files|ctest_run_script|ctest_sleep|ctest_start|ctest_submit
        |ctest_test|ctest_update|ctest_upload|define_property|enable_language|enable_testing|exec_program|execute_process|export
        |file|find_file|find_library|find_package|find_path|find_program|fltk_wrap_ui|get_cmake_property|get_directory_property
        |get_filename_component|get_property|get_source_file_property|get_target_property|get_test_property|include
        |include_directories|include_external_msproject|include_guard|include_regular_expression|install|install_files
        |install_programs|install_targets|link_directories|link_libraries|list|load_cache|make_directory|mark_as_advanced|math
        |message|option|project|remove|remove_definitions|separate_arguments|set|set_directory_properties|set_property
        |set_source_files_properties|set_target_properties|set_tests_properties|site_name|source_group|string|subdirs
        |target_compile_definitions|target_compile_features|target_compile_options|target_include_directories|target_link_directories
        |target_link_libraries|target_link_options|target_precompile_headers|target_sources|try_compile|try_run|unset
        |variable_watch|write_file))(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="\w+(?=[ \t]*\()"><token type="NameFunction"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="arguments"/></rule>
      <!-- Templates for configure_file, and fragments, have references and arguments out here. -->
      <rule pattern="@\w+@"><token type="NameVariable"/></rule>
      <rule pattern="\)"><token type="Punctuation"/></rule>
      <rule><include state="argument"/></rule>
    </state>
    <state name="blank">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#\[(=*)\[[\s\S]*?(?:\]\1\]|\z)"><token type="CommentMultiline"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="condition-call">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="condition"/></mutators></rule>
    </state>
    <state name="condition">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="condition"/></rule>
      <rule pattern="(?&lt;![^\s()])(?x:
        AND|OR|NOT|COMMAND|POLICY|TARGET|TEST|DEFINED|EXISTS|IS_READABLE|IS_WRITABLE|IS_EXECUTABLE|IS_NEWER_THAN|IS_DIRECTORY
        |IS_SYMLINK|IS_ABSOLUTE|MATCHES|IN_LIST|PATH_EQUAL|(?:STR|VERSION_)?(?:LESS|GREATER|EQUAL|LESS_EQUAL|GREATER_EQUAL))(?![^\s()#])"><token type="OperatorWord"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="argument"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="arguments"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="argument"/></rule>
    </state>
    <!-- Every argument is a string. Words in capitals are by custom keywords or the names of variables. -->
    <state name="argument">
      <rule pattern="(?&lt;![^\s()])\[(=*)\[[\s\S]*?(?:\]\1\]|\z)"><token type="LiteralStringOther"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="quoted"/></rule>
      <rule pattern="(?&lt;![^\s()])(?:ON|OFF|TRUE|FALSE|YES|NO|NOTFOUND)(?![^\s()#])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?&lt;![^\s()])-?[0-9]+(?![^\s()#])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?&lt;![^\s()])[0-9]+(?:\.+[0-9]+)+(?![^\s()#])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?&lt;![^\s()])[A-Z][A-Z0-9_]*(?![^\s()#])"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="\$(?:ENV|CACHE)?\{"><token type="Operator"/><push state="reference"/></rule>
      <rule pattern="\$&lt;"><token type="Operator"/><push state="generator"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="@\w+@"><token type="NameVariable"/></rule>
      <rule pattern='[^\s()#"\\$]+|\$\(\w+\)|\$'><token type="LiteralString"/></rule>
    </state>
    <state name="reference">
      <rule pattern="\}"><token type="Operator"/><pop depth="1"/></rule>
      <rule pattern="\$(?:ENV|CACHE)?\{"><token type="Operator"/><push state="reference"/></rule>
      <rule pattern='(?:[^\s{}$"()\\]|\\.|\(\w+\))+'><token type="NameVariable"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- $<NAME:argument,...> -->
    <state name="generator">
      <rule pattern=">"><token type="Operator"/><pop depth="1"/></rule>
      <rule pattern="\$&lt;"><token type="Operator"/><push state="generator"/></rule>
      <rule pattern="\$(?:ENV|CACHE)?\{"><token type="Operator"/><push state="reference"/></rule>
      <rule pattern="(?&lt;=&lt;)\w+"><token type="NameBuiltin"/></rule>
      <rule pattern="[:,;]"><token type="Punctuation"/></rule>
      <rule pattern="\\."><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^\s()#"\\$>:,;]+|\$'><token type="Literal"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="&quot;"><token type="LiteralStringDouble"/><push state="quoted"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="quoted">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$(?:ENV|CACHE)?\{"><token type="LiteralStringInterpol"/><push state="quoted-reference"/></rule>
      <rule pattern="@\w+@"><token type="LiteralStringInterpol"/></rule>
      <rule pattern='[^"\\$@]+|[$@]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="quoted-reference">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\$(?:ENV|CACHE)?\{"><token type="LiteralStringInterpol"/><push state="quoted-reference"/></rule>
      <rule pattern='[^\s{}$"\\]+'><token type="LiteralStringInterpol"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
