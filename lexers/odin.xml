<!-- The Odin programming language, after its Overview and specification. Not the openEHR data notation of the same
     name. -->
<lexer>
  <config>
    <name>Odin</name>
    <alias>odin</alias>
    <filename>*.odin</filename>
    <mime_type>text/odin</mime_type>
    <linguist>Odin</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#\+.*|#[\p{L}_]\w*"><token type="CommentPreproc"/></rule>
      <rule pattern="@\("><token type="NameDecorator"/><push state="attribute"/></rule>
      <rule pattern="@[\p{L}_]\w*"><token type="NameDecorator"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="raw"/></rule>
      <rule pattern="'(?:\\(?:[0-7]{3}|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[abefnrtv\\'&quot;])|[^\\\n])'"><token type="LiteralStringChar"/></rule>
      <rule pattern="0[xh][0-9A-Fa-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0b[01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0o[0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0d[0-9_]+|0z[0-9abAB_]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?[ijk]?|[0-9][0-9_]*(?:[eE][-+]?[0-9]+[ijk]?|[ijk]\b)|[0-9][0-9_]*\.(?![.\w])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(package)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?:foreign|import|package)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:bit_field|bit_set|distinct|dynamic|enum|map|matrix|proc|struct|union)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:in|not_in)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:
        asm|auto_cast|break|case|cast|context|continue|defer|do|else|fallthrough|for|if|or_break|or_continue|or_else
        |or_return|return|switch|transmute|using|when|where
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?:[iu](?:16|32|64|128)(?:le|be)?|f(?:16|32|64)(?:le|be)?|b(?:8|16|32|64)|complex(?:32|64|128)|quaternion(?:64|128|256)|(?:any|bool|byte|cstring|i8|int|rawptr|rune|string|typeid|u8|uint|uintptr))\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:true|false|nil)\b|---"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x)(?:
        abs|align_of|append|assert|cap|clamp|clear|complex|conj|copy|delete|delete_key|expand_values|free|free_all
        |imag|jmag|kmag|len|make|max|min|new|new_clone|offset_of|panic|pop|quaternion|raw_data|real|reserve|resize
        |size_of|swizzle|type_info_of|type_of|typeid_of|unimplemented|unreachable
      )(?=\()"><token type="NameBuiltin"/></rule>
      <!-- A declaration names the thing first: main :: proc(). -->
      <rule pattern="[\p{L}_]\w*(?=[ \t]*::[ \t]*(?:#force_(?:no_)?inline[ \t]+)?proc\b|\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*(?=[ \t]*::[ \t]*(?:struct|union|enum|bit_field|bit_set|distinct)\b)"><token type="NameClass"/></rule>
      <rule pattern="\$[\p{L}_]\w*"><token type="NameVariable"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="\.\.[&lt;=]?|:[:=]|[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.\\$]"><token type="Punctuation"/></rule>
    </state>
    <state name="attribute">
      <rule pattern="\)"><token type="NameDecorator"/><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameDecorator"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern="[,.]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="raw">
      <rule pattern="[^`]+"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[0-7]{3}|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[abefnrtv\\'&quot;])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
