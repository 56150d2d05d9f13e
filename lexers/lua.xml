<!-- Lua, after the Lua 5.4 Reference Manual, with the additions of 5.5 and LuaJIT and the library of 5.1. -->
<lexer>
  <config>
    <name>Lua</name>
    <alias>lua</alias>
    <filename>*.lua</filename>
    <filename>*.wlua</filename>
    <mime_type>text/x-lua</mime_type>
    <mime_type>application/x-lua</mime_type>
    <linguist>Lua</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#.*"><token type="CommentHashbang"/></rule>
      <rule><include state="code"/></rule>
    </state>

    <state name="code">
      <rule><include state="comments"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="builtins"/></rule>
      <rule><include state="numbers"/></rule>
      <!-- A call needs no parentheses around one string or table. -->
      <rule pattern='[\p{L}_]\w*(?=[ \t]*[({"&apos;])'><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule><include state="operators"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>

    <state name="comments">
      <rule pattern="\s+|\uFEFF"><token type="Text"/></rule>
      <rule pattern="--\[\["><token type="CommentMultiline"/><push state="long-comment"/></rule>
      <rule pattern="--\[(=+)\[[\s\S]*?(?:\]\1\]|\z)"><token type="CommentMultiline"/></rule>
      <rule pattern="---(?!-).*"><token type="CommentSpecial"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
    </state>

    <state name="long-comment">
      <rule pattern="\]\]"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^\]]+|\]"><token type="CommentMultiline"/></rule>
    </state>

    <state name="operators">
      <rule pattern="\.\.\.?|[=~&lt;>]=|&lt;&lt;|>>|//|[-+*/%^#&amp;|~&lt;>=]"><token type="Operator"/></rule>
    </state>

    <state name="declarations">
      <rule pattern="(function)([ \t]+)(?=[\p{L}_])"><bygroups><token type="Keyword"/><token type="Text"/></bygroups><push state="function-name"/></rule>
      <rule pattern="(goto)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(::)([ \t]*)([\p{L}_]\w*)([ \t]*)(::)"><bygroups><token type="Punctuation"/><token type="Text"/><token type="NameLabel"/><token type="Text"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(&lt;)([ \t]*)(const|close)([ \t]*)(>)"><bygroups><token type="Punctuation"/><token type="Text"/><token type="NameDecorator"/><token type="Text"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="global(?=[ \t]+[\p{L}_*&lt;])"><token type="KeywordDeclaration"/></rule>
    </state>

    <state name="function-name">
      <rule pattern="([\p{L}_]\w*)([.:])"><bygroups><token type="NameClass"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?:break|do|else|elseif|end|for|function|if|in|repeat|return|then|until|while)\b"><token type="Keyword"/></rule>
      <rule pattern="local\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:and|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:false|nil|true)\b"><token type="KeywordConstant"/></rule>
    </state>

    <!-- A field is never a built-in name, but what follows ".." may be. -->
    <state name="builtins">
      <rule pattern='([.:])([\p{L}_]\w*)(?=[ \t]*[({"&apos;])'><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)(__[a-z]+)\b"><bygroups><token type="Punctuation"/><token type="NameVariableMagic"/></bygroups></rule>
      <rule pattern="(\.)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="self\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:_ENV|_G|_VERSION)\b"><token type="NameVariableGlobal"/></rule>
      <rule pattern="(?x)__(?:
        add|band|bnot|bor|bxor|call|close|concat|div|eq|gc|idiv|index|le|len|lt|metatable|mod|mode
        |mul|name|newindex|pairs|pow|shl|shr|sub|tostring|unm
      )\b"><token type="NameVariableMagic"/></rule>
      <rule pattern="(?x)(?:
        assert|collectgarbage|dofile|error|getfenv|getmetatable|ipairs|load|loadfile|loadstring|next
        |pairs|pcall|print|rawequal|rawget|rawlen|rawset|require|select|setfenv|setmetatable|tonumber
        |tostring|type|unpack|warn|xpcall
      )\b(?![ \t]*=[^=])"><token type="NameBuiltin"/></rule>
      <rule pattern="bit32\.(?:arshift|band|bnot|bor|btest|bxor|extract|lrotate|lshift|replace|rrotate|rshift)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="coroutine\.(?:close|create|isyieldable|resume|running|status|wrap|yield)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="debug\.(?:debug|[gs]et(?:hook|local|metatable|upvalue|uservalue)|getinfo|getregistry|traceback|upvalueid|upvaluejoin)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="io\.(?:close|flush|input|lines|open|output|popen|read|stderr|stdin|stdout|tmpfile|type|write)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="math\.(?:abs|acos|asin|atan2?|ceil|cosh?|deg|exp|floor|fmod|frexp|huge|ldexp|log|log10|max|maxinteger|min|mininteger|modf|pi|pow|rad|random|randomseed|sinh?|sqrt|tanh?|tointeger|type|ult)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="os\.(?:clock|date|difftime|execute|exit|getenv|remove|rename|setlocale|time|tmpname)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="package\.(?:config|cpath|loaded|loaders|loadlib|path|preload|searchers|searchpath)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="string\.(?:byte|char|dump|find|format|gmatch|gsub|len|lower|match|pack|packsize|rep|reverse|sub|unpack|upper)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="table\.(?:concat|create|insert|maxn|move|pack|remove|sort|unpack)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="utf8\.(?:char|charpattern|codepoint|codes|len|offset)\b"><token type="NameBuiltin"/></rule>
    </state>

    <!-- The suffixes are LuaJIT's. -->
    <state name="numbers">
      <rule pattern="0[xX](?:[\da-fA-F]*\.[\da-fA-F]*(?:[pP][-+]?\d+)?|[\da-fA-F]+[pP][-+]?\d+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][\da-fA-F]+(?:[uU]?[lL][lL])?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01]+(?:[uU]?[lL][lL])?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:(?:\d+\.\d*|\.\d+)(?:[eE][-+]?\d+)?|\d+[eE][-+]?\d+)(?:i\b)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+(?:[uU]?[lL][lL]|i\b)?"><token type="LiteralNumberInteger"/></rule>
    </state>

    <state name="strings">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="\[\["><token type="LiteralString"/><push state="long-string"/></rule>
      <rule pattern="\[(=+)\[[\s\S]*?(?:\]\1\]|\z)"><token type="LiteralString"/></rule>
    </state>

    <state name="long-string">
      <rule pattern="\]\]"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="[^\]]+|\]"><token type="LiteralString"/></rule>
    </state>

    <state name="escapes">
      <rule pattern="\\(?:z\s*|\d{1,3}|x[\da-fA-F]{2}|u\{[\da-fA-F]+\}|[\s\S]?)"><token type="LiteralStringEscape"/></rule>
    </state>

    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern="\n"><token type="Text"/><pop depth="1"/></rule>
    </state>

    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern="\n"><token type="Text"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
