<lexer>
  <config>
    <name>Web IDL</name>
    <alias>webidl</alias>
    <filename>*.webidl</filename>
    <linguist>WebIDL</linguist>
  </config>
  <rules>
    <!-- Web IDL, as in the WHATWG standard. -->
    <state name="root">
      <rule pattern="\[(?!\])"><token type="Punctuation"/><push state="extended-attributes"/></rule>
      <rule pattern="(interface)(\s+)(mixin)(\s+)([_-]?[A-Za-z][\w-]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="callback(?=\s+interface\b)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="((?:callback|dictionary|enum|exception|interface|namespace))(\s+)([_-]?[A-Za-z][\w-]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <!-- Browsers run their IDL files through a preprocessor. -->
      <rule pattern="#.*"><token type="CommentPreproc"/></rule>
      <rule><include state="common"/></rule>
    </state>
    <state name="common">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern='"[^"]*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?x)(?:
        async|async_iterable|attribute|const|constructor|deleter|getter|implements|includes|inherit|iterable
        |legacycaller|maplike|optional|or|partial|readonly|required|serializer|setlike|setter|static|stringifier
        |typedef)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        any|bigint|boolean|byte|double|float|long|object|octet|record|sequence|async_sequence|short|symbol|undefined
        |unrestricted|unsigned|void|ArrayBuffer|SharedArrayBuffer|BigInt64Array|BigUint64Array|ByteString|DataView
        |DOMString|Float(?:16|32|64)Array|FrozenArray|(?:Int|Uint)(?:8|16|32)Array|Uint8ClampedArray|ObservableArray
        |Promise|USVString)(?![\w-])"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false|null|-?Infinity|NaN)(?![\w-])"><token type="KeywordConstant"/></rule>
      <rule pattern="-?0[xX][0-9a-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="-?(?:(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-?0[0-7]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="-?[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[_-]?[A-Za-z][\w-]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Z][A-Z0-9_]+(?=[ \t]*=)"><token type="NameConstant"/></rule>
      <rule pattern="[A-Z][\w-]*"><token type="NameClass"/></rule>
      <rule pattern="[_-]?[A-Za-z][\w-]*|_\w*"><token type="Name"/></rule>
      <rule pattern="\.\.\.|[=?*]"><token type="Operator"/></rule>
      <rule pattern="[(){}\[\]&lt;>,;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="extended-attributes">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=[;{}])"><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="arguments"/></rule>
      <rule pattern="(=)(\s*)([_-]?[A-Za-z][\w-]*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="Name"/></bygroups></rule>
      <rule pattern="[_-]?[A-Za-z][\w-]*"><token type="NameDecorator"/></rule>
      <rule><include state="common"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=[;\]])"><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="arguments"/></rule>
      <rule pattern="\[(?!\])"><token type="Punctuation"/><push state="extended-attributes"/></rule>
      <rule pattern="\[\]"><token type="Punctuation"/></rule>
      <rule><include state="common"/></rule>
    </state>
  </rules>
</lexer>
