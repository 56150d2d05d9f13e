<!-- Bicep, after Microsoft's documentation of its file structure, data types and functions. -->
<lexer>
  <config>
    <name>Bicep</name>
    <alias>bicep</alias>
    <filename>*.bicep</filename>
    <linguist>Bicep</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#[a-z][a-z-]*.*"><token type="CommentPreproc"/></rule>
      <rule pattern="\$'''"><token type="LiteralStringSingle"/><push state="interpolated-text"/></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><push state="text"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="string"/></rule>
      <rule pattern="@[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)?"><token type="NameDecorator"/></rule>
      <!-- Keywords are contextual: they may also name properties. -->
      <rule pattern="[A-Za-z_]\w*(?=\??:)"><token type="NameProperty"/></rule>
      <rule pattern="(\.\??)([A-Za-z_]\w*)(?![\w(])"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="(param|output)([ \t]+)([A-Za-z_]\w*)([ \t]+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/><token type="TextWhitespace"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="(resource|module|var|param|output|metadata)([ \t]+)(?!in\b)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(type)([ \t]+)(?!in\b)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(func)([ \t]+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:import|using|extension|extends)(?=[ \t]+['{*\w])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:as|existing|for|from|if|in|targetScope|with)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x:
        any|array|base64|base64ToJson|base64ToString|bool|cidrHost|cidrSubnet|coalesce|concat|contains|dataUri
        |dateTimeAdd|deployer|deployment|empty|endsWith|environment|extensionResourceId|fail|filter|first|flatten|format
        |getSecret|groupBy|guid|indexOf|int|intersection|items|join|json|last|lastIndexOf|length|list[A-Z]\w*
        |loadFileAsBase64|loadJsonContent|loadTextContent|loadYamlContent|managementGroup|map|mapValues|max|min|newGuid
        |objectKeys|padLeft|parseCidr|pickZones|range|readEnvironmentVariable|reduce|reference|replace|resourceGroup
        |resourceId|shallowMerge|skip|sort|split|startsWith|string|subscription|subscriptionResourceId|substring|take
        |tenant|tenantResourceId|toLower|toObject|toUpper|trim|union|uniqueString|uri|uriComponent|utcNow
      )(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:array|bool|int|object|string)\b"><token type="KeywordType"/></rule>
      <rule pattern="[A-Za-z_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\.\.\.|=>|[=!]~|[=!&lt;>]=|&amp;&amp;|\|\||\?\?|::|[-+*/%&lt;>=!?|^]"><token type="Operator"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="[()\[\]},:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="string">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\(?:u\{[0-9A-Fa-f]+\}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'\\$\n]+|\$"><token type="LiteralStringSingle"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="text">
      <rule pattern="'{3,}"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^']+|'"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="interpolated-text">
      <rule pattern="'{3,}"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="[^'$]+|['$]"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
