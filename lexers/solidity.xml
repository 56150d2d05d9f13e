<!-- Solidity and its inline assembly, Yul, after the language grammar of Solidity 0.8. -->
<lexer>
  <config>
    <name>Solidity</name>
    <alias>solidity</alias>
    <alias>sol</alias>
    <filename>*.sol</filename>
    <linguist>Solidity</linguist>
  </config>
  <rules>
    <state name="root">
      <rule><include state="trivia"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="(pragma)([ \t]+)(\w+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="pragma"/></rule>
      <rule pattern="import\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="assembly\b"><token type="Keyword"/><push state="assembly"/></rule>
      <rule pattern="(contract|interface|library|struct|enum)([ \t]+)([A-Za-z_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(function|modifier|event)([ \t]+)([A-Za-z_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(error)([ \t]+)([A-Za-z_$][\w$]*)(?=[ \t]*\()"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:u?int[0-9]*|bytes[0-9]*|u?fixed(?:[0-9]+x[0-9]+)?|(?:address|bool|byte|mapping|string))(?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:
        abstract|anonymous|calldata|constant|constructor|contract|enum|event|external|fallback|function|immutable
        |indexed|interface|internal|library|memory|modifier|override|payable|private|public|pure|receive|storage
        |struct|transient|var|view|virtual
      )(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:
        as|break|catch|continue|delete|do|else|emit|for|if|is|new|return|returns|revert|throw|try|type|unchecked
        |using|while
      )(?![\w$])|from(?=[ \t]*[&quot;'])"><token type="Keyword"/></rule>
      <rule pattern="(?:days|ether|false|finney|gwei|hours|minutes|seconds|szabo|true|weeks|wei|years)(?![\w$])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:abi|block|msg|now|super|this|tx)(?![\w$])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:addmod|assert|blobhash|blockhash|ecrecover|gasleft|keccak256|mulmod|require|ripemd160|selfdestruct|sha256)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_$][\w$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_$][\w$]*"><token type="Name"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="trivia">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="///"><token type="CommentSingle"/><push state="natspec-line"/></rule>
      <rule pattern="/\*\*(?!/)"><token type="CommentMultiline"/><push state="natspec-block"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="literals">
      <rule pattern="(?:hex|unicode)(?=[&quot;'])"><token type="LiteralStringAffix"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="0x[0-9A-Fa-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE]-?[0-9_]+)?|[0-9][0-9_]*[eE]-?[0-9_]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="pragma">
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[0-9][\w.*]*"><token type="LiteralNumber"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="\w+"><token type="Name"/></rule>
      <rule pattern="[-^~&lt;>=|*]+"><token type="Operator"/></rule>
    </state>
    <!-- Between the keyword and the block stand a dialect and flags. -->
    <state name="assembly">
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="yul"/></mutators></rule>
      <rule><include state="trivia"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="[(),]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="yul">
      <rule pattern="\{"><token type="Punctuation"/><push state="yul"/></rule>
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="trivia"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="(function)([ \t]+)([A-Za-z_$][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:break|case|continue|default|for|if|leave|let|switch)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x)(?:log[0-4]|(?:
        add|addmod|address|and|balance|basefee|blobbasefee|blobhash|blockhash|byte|call|callcode|calldatacopy
        |calldataload|calldatasize|caller|callvalue|chainid|codecopy|codesize|coinbase|create|create2|delegatecall
        |difficulty|div|eq|exp|extcodecopy|extcodehash|extcodesize|gas|gaslimit|gasprice|gt|invalid|iszero|keccak256
        |lt|mcopy|mload|mod|msize|mstore|mstore8|mul|mulmod|not|number|or|origin|pop|prevrandao|return|returndatacopy
        |returndatasize|revert|sar|sdiv|selfbalance|selfdestruct|sgt|shl|shr|signextend|sload|slt|smod|sstore
        |staticcall|stop|sub|timestamp|tload|tstore|xor
      ))(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_$][\w$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_$][\w$]*"><token type="Name"/></rule>
      <rule pattern=":=|->|=:"><token type="Operator"/></rule>
      <rule pattern="[(),.:]"><token type="Punctuation"/></rule>
    </state>
    <state name="natspec-line">
      <rule pattern="@[a-z][-a-z:]*"><token type="CommentSpecial"/></rule>
      <rule pattern="[^@\n]+|@"><token type="CommentSingle"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="natspec-block">
      <rule pattern="@[a-z][-a-z:]*"><token type="CommentSpecial"/></rule>
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^@*]+|\*+|@"><token type="CommentMultiline"/></rule>
    </state>
    <state name="double">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|[nrt'&quot;\\\n])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="single">
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|[nrt'&quot;\\\n])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
