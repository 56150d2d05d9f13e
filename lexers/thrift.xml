<lexer>
  <config>
    <name>Thrift</name>
    <alias>thrift</alias>
    <filename>*.thrift</filename>
    <mime_type>application/x-thrift</mime_type>
    <linguist>Thrift</linguist>
  </config>
  <rules>
    <!-- The Apache Thrift interface description language. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="(namespace)([ \t]+)([\w.]+|\*)([ \t]+)([\w.-]*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="Name"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="((?:enum|exception|senum|service|struct|union))(\s+)([A-Za-z_][\w.]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(extends)(\s+)([A-Za-z_][\w.]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:cpp_include|include|namespace)(?![\w.])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:const|enum|exception|senum|service|struct|typedef|union)(?![\w.])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:async|cpp_type|extends|oneway|optional|required|throws|xsd_all|xsd_attrs|xsd_nillable|xsd_optional)(?![\w.])"><token type="Keyword"/></rule>
      <rule pattern="(?:binary|bool|byte|double|i8|i16|i32|i64|list|map|set|slist|string|uuid|void)(?![\w.])"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false)(?![\w.])"><token type="KeywordConstant"/></rule>
      <rule pattern="[-+]?0[xX][0-9a-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?(?:[0-9]*\.[0-9]+(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[-+]?[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <!-- Structured annotations are an extension of the fbthrift compiler. -->
      <rule pattern="@[A-Za-z_][\w.]*"><token type="NameDecorator"/></rule>
      <rule pattern="[A-Za-z_][\w.]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_][\w.]*"><token type="Name"/></rule>
      <rule pattern="[=*&amp;]"><token type="Operator"/></rule>
      <rule pattern="[(){}\[\]&lt;>,;:]"><token type="Punctuation"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="string-rest"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="string-rest"/></rule>
    </state>
    <state name="string-rest">
      <rule pattern="\\.?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
