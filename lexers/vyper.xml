<!-- Vyper, after the Vyper 0.4 documentation. -->
<lexer>
  <config>
    <name>Vyper</name>
    <alias>vyper</alias>
    <filename>*.vy</filename>
    <filename>*.vyi</filename>
    <linguist>Vyper</linguist>
    <extends replace="soft-keywords keywords builtins">python</extends>
  </config>
  <rules>
    <state name="root">
      <rule pattern="#[ \t]*(?:pragma[ \t]|@version\b).*"><token type="CommentPreproc"/></rule>
    </state>

    <state name="declarations">
      <rule pattern="(contract|enum|event|flag|interface|struct)([ \t]+)([\p{L}_]\w*)(?=[ \t]*:)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(log)([ \t]+)([\p{L}_]\w*)(?![\w.])"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="^(?:exports|implements|initializes|uses)(?=:)"><token type="KeywordNamespace"/></rule>
      <!-- Blanks and line ends are one token, so this rule has to begin with them. -->
      <rule pattern="(\s*\n)(exports|implements|initializes|uses)(?=:)"><bygroups><token type="Text"/><token type="KeywordNamespace"/></bygroups></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?:as|assert|break|continue|def|elif|else|extcall|for|from|if|pass|raise|return|staticcall)\b|log(?=[ \t]+\w)"><token type="Keyword"/></rule>
      <rule pattern="(?:constant|immutable|indexed|public|reentrant|transient)(?=\()|(?:nonpayable|payable|pure|view)(?=[ \t]*(?:$|#))"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:and|in|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:False|None|True|UNREACHABLE)\b"><token type="KeywordConstant"/></rule>
    </state>

    <state name="builtins">
      <rule pattern="(?&lt;!\.)(?:Bytes|DynArray|HashMap|String|address|bool|bytes(?:[12]\d|3[0-2]|[1-9])?|decimal|u?int\d{1,3})\b"><token type="KeywordType"/></rule>
      <rule pattern="(?&lt;!\.)(?:self\b|(?:block|chain|msg|tx)\.\w+)"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x)(?&lt;!\.)(?:
        _?abi_decode|_?abi_encode|abs|as_wei_value|blobhash|blockhash|ceil|concat|convert|create_copy_of
        |create_forwarder_to|create_from_blueprint|create_minimal_proxy_to|ecadd|ecmul|ecrecover|empty
        |epsilon|extract32|floor|isqrt|keccak256|len|max|max_value|method_id|min|min_value|pow_mod256
        |print|range|raw_call|raw_create|raw_log|raw_revert|selfdestruct|send|sha256|shift|slice|sqrt
        |uint256_addmod|uint256_mulmod|uint2str|unsafe_(?:add|div|mul|sub)
      )(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:EMPTY_BYTES32|ZERO_ADDRESS|(?:MAX|MIN)_(?:DECIMAL|INT128|UINT256))\b"><token type="NameConstant"/></rule>
    </state>

    <state name="strings">
      <rule pattern='(x)("[\da-fA-F_]*")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups></rule>
    </state>

    <state name="soft-keywords"/>
  </rules>
</lexer>
