<!-- MoonScript, after the MoonScript Language Guide 0.5. -->
<lexer>
  <config>
    <name>MoonScript</name>
    <alias>moonscript</alias>
    <alias>moon</alias>
    <filename>*.moon</filename>
    <mime_type>text/x-moonscript</mime_type>
    <mime_type>application/x-moonscript</mime_type>
    <linguist>MoonScript</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="\[(=*)\[[\s\S]*?(?:\]\1\]|\z)"><token type="LiteralString"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+(?:[uU]?(?:ll|LL))?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]*\.[0-9]+(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+(?:[uU]?(?:ll|LL))?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\.\.\.?"><token type="Operator"/></rule>
      <!-- A field, a method or a key may be spelt like a keyword. -->
      <rule pattern="(\\)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="[\p{L}_]\w*(?=[ \t]*[:=][ \t]*(?:\([^()\n]*\)[ \t]*)?[-=]>)"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*(?=:)"><token type="NameProperty"/></rule>
      <!-- The shorthand :name stands for name: name. -->
      <rule pattern="(?&lt;![\w&quot;'\]])(:)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="NameProperty"/></bygroups></rule>
      <rule pattern="@@\w*"><token type="NameVariableClass"/></rule>
      <rule pattern="@\w*"><token type="NameVariableInstance"/></rule>
      <rule pattern="(class)([ \t]+)(?!extends\b)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:class|export|extends|local)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:import|from)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:and|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:break|continue|do|else|elseif|for|if|in|return|switch|then|unless|using|when|while|with)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:false|nil|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:_G|_VERSION|self|super)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x)(?:
        assert|collectgarbage|dofile|error|getfenv|getmetatable|ipairs|load|loadfile|loadstring|next|pairs|pcall
        |print|rawequal|rawget|rawlen|rawset|require|select|setfenv|setmetatable|tonumber|tostring|type|unpack|xpcall
      )\b|(?:coroutine|debug|io|math|os|package|string|table)(?=\.)"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Z]\w*"><token type="NameClass"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="[-=]>"><token type="KeywordDeclaration"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=#]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.\\]"><token type="Punctuation"/></rule>
    </state>
    <state name="double">
      <rule pattern="\\(?:[0-9]{1,3}|x[0-9A-Fa-f]{2}|u\{[0-9A-Fa-f]+\}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="#\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern='[^"\\#]+|[#\\]'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="single">
      <rule pattern="[^'\\]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\\(?:[0-9]{1,3}|x[0-9A-Fa-f]{2}|u\{[0-9A-Fa-f]+\}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
