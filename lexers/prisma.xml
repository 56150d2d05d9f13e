<lexer>
  <config>
    <name>Prisma</name>
    <alias>prisma</alias>
    <filename>*.prisma</filename>
    <linguist>Prisma</linguist>
  </config>
  <rules>
    <!-- The Prisma Schema Language. Keywords count only outside blocks, as a field may be called "type" or "model". -->
    <state name="root">
      <rule><include state="blank"/></rule>
      <rule pattern="((?:model|type|view))([ \t]+)([\p{L}_][\w-]*)([ \t]*)(\{)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="fields"/></rule>
      <rule pattern="(enum)([ \t]+)([\p{L}_][\w-]*)([ \t]*)(\{)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="enum"/></rule>
      <rule pattern="((?:datasource|generator))([ \t]+)([\p{L}_][\w-]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(type)([ \t]+)([\p{L}_][\w-]*)(?=[ \t]*=)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule><include state="setting"/></rule>
      <rule><include state="field"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="blank">
      <rule pattern="\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="///.*"><token type="LiteralStringDoc"/></rule>
      <rule><include state="comments"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="setting">
      <rule pattern="[\p{L}_][\w-]*(?=[ \t]*=)"><token type="NameProperty"/></rule>
    </state>
    <state name="fields">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="^(?=(?:model|type|view|enum) [\p{L}_][\w-]* \{)"><pop depth="1"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="field"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="field">
      <rule pattern="([\p{L}_][\w-]*)([ \t]+)((?:BigInt|Boolean|Bytes|DateTime|Decimal|Float|Int|Json|String|Unsupported))\b"><bygroups><token type="NameProperty"/><token type="TextWhitespace"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="([\p{L}_][\w-]*)([ \t]+)([\p{L}_][\w-]*)"><bygroups><token type="NameProperty"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
    </state>
    <state name="enum">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[\p{L}_][\w-]*"><token type="NameConstant"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\})"><pop depth="1"/></rule>
      <rule pattern="[\p{L}_][\w-]*(?=:)"><token type="NameAttribute"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="value">
      <rule pattern="@@?[\p{L}_][\w-]*(?:\.[\p{L}_][\w-]*)*"><token type="NameDecorator"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="arguments"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:auto|autoincrement|cuid|dbgenerated|env|nanoid|now|raw|sequence|ulid|uuid)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:Asc|Cascade|Desc|NoAction|Restrict|SetDefault|SetNull)\b"><token type="NameConstant"/></rule>
      <rule pattern="-?[0-9]+\.[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-?[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_][\w-]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_][\w-]*"><token type="Name"/></rule>
      <rule pattern="[=?!]"><token type="Operator"/></rule>
      <rule pattern="[){}\[\],:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:u[0-9a-fA-F]{4}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
