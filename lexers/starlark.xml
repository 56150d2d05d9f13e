<!-- Starlark, after the Starlark language specification, with the global functions of Bazel. -->
<lexer>
  <config>
    <name>Starlark</name>
    <alias>starlark</alias>
    <alias>bazel</alias>
    <filename>*.bzl</filename>
    <filename>*.star</filename>
    <filename>BUCK</filename>
    <filename>BUILD</filename>
    <filename>BUILD.bazel</filename>
    <filename>WORKSPACE</filename>
    <filename>WORKSPACE.bzlmod</filename>
    <filename>WORKSPACE.bazel</filename>
    <filename>MODULE.bazel</filename>
    <filename>REPO.bazel</filename>
    <linguist>Starlark</linguist>
    <extends replace="soft-keywords declarations keywords builtins">python</extends>
  </config>
  <rules>
    <!-- Python's tokens, with Starlark's own words. -->
    <state name="root"/>

    <state name="declarations">
      <rule pattern="(def)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?:break|continue|def|elif|else|for|if|lambda|pass|return)\b"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;!\.)load\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:and|in|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:False|None|True)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:as|assert|async|await|class|del|except|finally|from|global|import|is|nonlocal|raise|try|while|with|yield)\b"><token type="KeywordReserved"/></rule>
    </state>

    <!-- The language's functions, then Bazel's. -->
    <state name="builtins">
      <rule pattern="(?x)(?&lt;!\.)(?:
        abs|all|any|bool|bytes|dict|dir|enumerate|fail|float|getattr|hasattr|hash|int|len|list|max
        |min|print|range|repr|reversed|set|sorted|str|tuple|type|zip
      )(?![\w=])(?![ ]=[^=])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?&lt;!\.)(?:
        DefaultInfo|Label|OutputGroupInfo|archive_override|aspect|bazel_dep|configuration_field|depset
        |exec_group|exports_files|git_override|glob|licenses|local_path_override|macro|module
        |module_extension|package|package_group|provider|register_execution_platforms|register_toolchains
        |repository_rule|rule|select|single_version_override|struct|subpackages|tag_class|transition
        |use_extension|use_repo|use_repo_rule|visibility|workspace
      )(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?&lt;!\.)(?:attr|config|json|native)(?=\.)"><token type="NameBuiltinPseudo"/></rule>
      <!-- A build file is mostly calls of rules. -->
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
    </state>

    <state name="soft-keywords"/>
  </rules>
</lexer>
