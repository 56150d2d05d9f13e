<!-- GraphQL, after the GraphQL specification: operations and the type system. -->
<lexer>
  <config>
    <name>GraphQL</name>
    <alias>graphql</alias>
    <alias>graphqls</alias>
    <alias>gql</alias>
    <filename>*.graphql</filename>
    <filename>*.graphqls</filename>
    <mime_type>application/graphql</mime_type>
    <linguist>GraphQL</linguist>
  </config>
  <rules>
    <!-- No word is reserved: a field may be called "type" or "query". Only its place makes a keyword. -->
    <state name="root">
      <rule><include state="ignored"/></rule>
      <rule><include state="descriptions"/></rule>
      <rule><include state="directives"/></rule>
      <rule pattern="(query|mutation|subscription)(\s+)([A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(fragment)(\s+)([A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(scalar|union)(\s+)([A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(type|interface|input)(\s+)([A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="type-head"/></rule>
      <rule pattern="(enum)(\s+)([A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="enum-head"/></rule>
      <rule pattern="(directive)(\s*)(@[A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameDecorator"/></bygroups></rule>
      <rule pattern="schema\b"><token type="KeywordDeclaration"/><push state="type-head"/></rule>
      <rule pattern="(?:query|mutation|subscription)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:extend|on|repeatable)\b"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:ARGUMENT_DEFINITION|ENUM|ENUM_VALUE|FIELD|FIELD_DEFINITION|FRAGMENT_DEFINITION|FRAGMENT_SPREAD|INLINE_FRAGMENT
        |INPUT_FIELD_DEFINITION|INPUT_OBJECT|INTERFACE|MUTATION|OBJECT|QUERY|SCALAR|SCHEMA|SUBSCRIPTION|UNION
        |VARIABLE_DEFINITION)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parameters"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="selections"/></rule>
      <rule pattern="[=|&amp;!]|\.\.\."><token type="Operator"/></rule>
      <rule pattern="[\[\]:})]"><token type="Punctuation"/></rule>
      <rule pattern="[a-z][A-Za-z0-9_]*"><token type="NameProperty"/></rule>
      <rule><include state="type-name"/></rule>
    </state>
    <state name="ignored">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <!-- Code that builds queries splices text in. -->
      <rule pattern="\$\{[^{}]*\}"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="directives">
      <rule pattern="(@[A-Za-z_][A-Za-z0-9_]*)([ \t]*)(\()"><bygroups><token type="NameDecorator"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="arguments"/></rule>
      <rule pattern="@[A-Za-z_][A-Za-z0-9_]*"><token type="NameDecorator"/></rule>
    </state>
    <state name="selections">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="selections"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="arguments"/></rule>
      <rule><include state="ignored"/></rule>
      <rule><include state="directives"/></rule>
      <rule pattern="(\.\.\.)(\s*)(on)(\s+)([A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(\.\.\.)(\s*)([A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="\.\.\."><token type="Operator"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*(?=\s*:)"><token type="NameLabel"/></rule>
      <rule pattern="__(?:typename|schema|type)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*"><token type="NameProperty"/></rule>
      <rule pattern=":"><token type="Punctuation"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="value"/></rule>
      <rule pattern="(?=\})"><pop depth="1"/></rule>
    </state>
    <state name="object">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="value"/></rule>
      <rule pattern="(?=\))"><pop depth="1"/></rule>
    </state>
    <state name="list">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="value"/></rule>
      <rule pattern="(?=[)}])"><pop depth="1"/></rule>
    </state>
    <state name="value">
      <rule><include state="ignored"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*(?=\s*:)"><token type="NameAttribute"/></rule>
      <rule pattern=":"><token type="Punctuation"/></rule>
      <rule pattern="\$[A-Za-z_][A-Za-z0-9_]*"><token type="NameVariable"/></rule>
      <rule pattern='"""'><token type="LiteralStringHeredoc"/><push state="block-string"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="-?[0-9]+(?:\.[0-9]+(?:[eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-?[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:false|null|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*"><token type="NameConstant"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="object"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="list"/></rule>
    </state>
    <!-- The one value after "=" or ":". Every value ends in a character that no blank before it can be. -->
    <state name="default-value">
      <rule pattern="(?&lt;![=:\s])"><pop depth="1"/></rule>
      <rule pattern="(#.*)(\n?)"><bygroups><token type="CommentSingle"/><token type="TextWhitespace"/></bygroups></rule>
      <rule><include state="value"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- The variables of an operation, or the arguments that a field or a directive takes. -->
    <state name="parameters">
      <!-- A field cut from a query has values here, not types. -->
      <rule pattern=':(?=[ \t]*(?:["0-9{-]|\[["0-9{-]|(?:false|null|true)\b))'><token type="Punctuation"/><push state="default-value"/></rule>
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\$[A-Za-z_][A-Za-z0-9_]*"><token type="NameVariable"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*(?=\s*:)"><token type="NameAttribute"/></rule>
      <rule><include state="definition-parts"/></rule>
      <rule pattern="(?=[{}])"><pop depth="1"/></rule>
    </state>
    <!-- A type need not have a body, so the next definition also ends its head. -->
    <state name="type-head">
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="fields"/></mutators></rule>
      <rule pattern="implements\b"><token type="Keyword"/></rule>
      <rule pattern="&amp;"><token type="Operator"/></rule>
      <rule pattern="(?=(?:directive|enum|extend|fragment|input|interface|mutation|query|scalar|schema|subscription|type|union)\b)"><pop depth="1"/></rule>
      <rule><include state="ignored"/></rule>
      <rule><include state="directives"/></rule>
      <rule><include state="type-name"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="fields">
      <rule><include state="cut-off"/></rule>
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parameters"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*(?=\s*[:(])"><token type="NameProperty"/></rule>
      <rule><include state="definition-parts"/></rule>
    </state>
    <!-- The body was never closed, and the next definition begins. -->
    <state name="cut-off">
      <rule pattern="^(?=(?:enum|input|interface|scalar|type|union)[ \t]+[A-Z])"><pop depth="1"/></rule>
    </state>
    <state name="definition-parts">
      <rule><include state="ignored"/></rule>
      <rule><include state="descriptions"/></rule>
      <rule><include state="directives"/></rule>
      <rule><include state="type-name"/></rule>
      <rule pattern="="><token type="Operator"/><push state="default-value"/></rule>
      <rule pattern="!"><token type="Operator"/></rule>
      <rule pattern="[\[\]:]"><token type="Punctuation"/></rule>
    </state>
    <state name="type-name">
      <rule pattern="(?:Boolean|Float|ID|Int|String)\b"><token type="KeywordType"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*"><token type="NameClass"/></rule>
    </state>
    <state name="enum-head">
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="enum-values"/></mutators></rule>
      <rule><include state="ignored"/></rule>
      <rule><include state="directives"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="enum-values">
      <rule><include state="cut-off"/></rule>
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="ignored"/></rule>
      <rule><include state="descriptions"/></rule>
      <rule><include state="directives"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*"><token type="NameConstant"/></rule>
    </state>
    <state name="descriptions">
      <rule pattern='"""'><token type="LiteralStringDoc"/><push state="block-description"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"?'><token type="LiteralStringDoc"/></rule>
    </state>
    <state name="block-description">
      <rule pattern='"""'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern='\\"""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+|["\\]'><token type="LiteralStringDoc"/></rule>
    </state>
    <state name="block-string">
      <rule pattern='"""'><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern='\\"""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+|["\\]'><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:u[0-9a-fA-F]{4}|u\{[0-9a-fA-F]+\}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
