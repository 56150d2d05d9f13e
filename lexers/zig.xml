<!-- Zig, after the grammar in the Zig Language Reference. -->
<lexer>
  <config>
    <name>Zig</name>
    <alias>zig</alias>
    <filename>*.zig</filename>
    <filename>*.zon</filename>
    <mime_type>text/zig</mime_type>
    <linguist>Zig</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//(?:!|/(?!/)).*"><token type="CommentSpecial"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <!-- Each line of a multi-line string stands alone and knows no escapes. -->
      <rule pattern="\\\\.*"><token type="LiteralStringHeredoc"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)*'?"><token type="LiteralStringChar"/></rule>
      <rule pattern='@"(?:[^"\\\n]|\\.)*"?'><token type="Name"/></rule>
      <rule pattern="@[A-Za-z_][A-Za-z0-9_]*"><token type="NameBuiltin"/></rule>
      <rule pattern="0x[0-9A-Fa-f][0-9A-Fa-f_]*(?:\.[0-9A-Fa-f][0-9A-Fa-f_]*(?:[pP][-+]?[0-9][0-9_]*)?|\.?[pP][-+]?[0-9][0-9_]*)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0x[0-9A-Fa-f][0-9A-Fa-f_]*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*)?|\.?[eE][-+]?[0-9][0-9_]*)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern='(fn)([ \t]+)([A-Za-z_][A-Za-z0-9_]*|@"(?:[^"\\\n]|\\.)*"?)'><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <!-- A container takes its name from the constant that holds it. -->
      <rule pattern="(const)([ \t]+)([A-Za-z_][A-Za-z0-9_]*)(?=[ \t]*=[ \t]*(?:(?:extern|packed)[ \t]+)?(?:struct|enum|union|opaque|error)[ \t]*[({])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(break|continue)([ \t]*)(:)([A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(?:const|enum|error|fn|opaque|struct|union|var)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:
        addrspace|align|allowzero|and|asm|break|callconv|catch|comptime|continue|defer|else|errdefer
        |export|extern|for|if|inline|linksection|noalias|noinline|nosuspend|or|orelse|packed|pub|resume|return|suspend
        |switch|test|threadlocal|try|unreachable|volatile|while
      )\b"><token type="Keyword"/></rule>
      <!-- Since Zig 0.15 these are names; older code puts an operand after them. -->
      <rule pattern="(?:async|await|usingnamespace)(?=[ \t]+(?:[A-Za-z_@(]|\.\{))"><token type="Keyword"/></rule>
      <rule pattern="(?:false|null|true|undefined)\b"><token type="KeywordConstant"/></rule>
      <!-- A field may be spelt like a primitive. -->
      <rule pattern="(?:bool|type|void|[fiu][0-9]+)(?=:)"><token type="Name"/></rule>
      <!-- Integer types come in every width. -->
      <rule pattern="[iu](?:0|[1-9][0-9]*)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:
        anyerror|anyframe|anyopaque|anytype|bool|c_char|c_int|c_long|c_longdouble|c_longlong|c_short|c_uint|c_ulong
        |c_ulonglong|c_ushort|comptime_float|comptime_int|f128|f16|f32|f64|f80|isize|noreturn|type|usize|void
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*(?=:[ \t]*(?:\{|(?:inline[ \t]+)?(?:while|for|switch)\b))"><token type="NameLabel"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_]*"><token type="Name"/></rule>
      <rule pattern="\.\.\.?|\.[*?]"><token type="Operator"/></rule>
      <!-- A field or enum literal may be spelt like a primitive: .type, .void. -->
      <rule pattern="(\.)([A-Za-z_][A-Za-z0-9_]*)(?=\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)([A-Za-z_][A-Za-z0-9_]*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="=>|->|\+\+|\*\*|\|\||(?:[-+*][%|]?|&lt;&lt;\|?|>>|[/%&amp;|^&lt;>=!])=?|[~?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[nrt\\'&quot;]|x[0-9A-Fa-f]{2}|u\{[0-9A-Fa-f]+\})"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
