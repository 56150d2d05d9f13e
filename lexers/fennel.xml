<!-- Fennel 1, as in the Fennel Reference. -->
<lexer>
  <config>
    <name>Fennel</name>
    <alias>fennel</alias>
    <alias>fnl</alias>
    <filename>*.fnl</filename>
    <filename>*.fnlm</filename>
    <filename>*.fennel</filename>
    <mime_type>text/x-fennel</mime_type>
    <mime_type>application/x-fennel</mime_type>
    <linguist>Fennel</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="form"/></rule>
      <rule pattern="[)\]}]"><token type="Punctuation"/></rule>
    </state>
    <state name="form">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="[-+]?0[xX][\da-fA-F_.]+(?:[pP][-+]?\d+)?(?![^\s()\[\]{}&quot;';`,~@])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[-+]?\d[\d_]*(?![^\s()\[\]{}&quot;';`,~@])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+]?(?:(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?|\.inf|\.nan)(?![^\s()\[\]{}&quot;';`,~@])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?:false|nil|true)(?![^\s()\[\]{}&quot;';`,~@])"><token type="KeywordConstant"/></rule>
      <!-- In a table, a lone colon names the key after the value. -->
      <rule pattern=":(?![^\s()\[\]{}])"><token type="Operator"/></rule>
      <rule pattern=":[^\s()\[\]{}&quot;';`,~@]+"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="head"/></rule>
      <rule pattern="[\[{]"><token type="Punctuation"/></rule>
      <rule pattern="#(?=[^\s)])|['`,~@]"><token type="Operator"/></rule>
      <rule pattern="(?:&amp;as|&amp;into|&amp;until|&amp;)(?![^\s()\[\]{}&quot;';`,~@])"><token type="Keyword"/></rule>
      <rule pattern="(?:\$(?:\d|\.\.\.)?|\.\.\.)(?![^\s()\[\]{}&quot;';`,~@])"><token type="NameVariableMagic"/></rule>
      <rule pattern="(?x)(?:(?:_G|_VERSION|arg|assert|collectgarbage|dofile|error|getmetatable|ipairs|loadfile|load|
        next|pairs|pcall|print|rawequal|rawget|rawlen|rawset|require|select|setmetatable|tonumber|tostring|type|
        unpack|xpcall)|(?:coroutine|debug|io|math|os|package|string|table|utf8)(?:\.\w+)?)(?![^\s()\[\]{}&quot;';`,~@])"><token type="NameBuiltin"/></rule>
      <rule pattern="[^\s()\[\]{}&quot;';`,~@]+"><token type="NameVariable"/></rule>
    </state>
    <!-- The first item of a list. -->
    <state name="head">
      <rule pattern="((?:fn|lambda|macro|λ))(\s+)([^\s()\[\]{}&quot;';`,~@]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><mutators><pop depth="1"/><push state="doc"/><push state="parameters"/></mutators></rule>
      <rule pattern="(?:fn|lambda|λ)(?![^\s()\[\]{}&quot;';`,~@])"><token type="KeywordDeclaration"/><mutators><pop depth="1"/><push state="doc"/><push state="parameters"/></mutators></rule>
      <rule pattern="(?:global|let|local|macros|var)(?![^\s()\[\]{}&quot;';`,~@])"><token type="KeywordDeclaration"/><pop depth="1"/></rule>
      <rule pattern="(?:import-macros|include|require-macros)(?![^\s()\[\]{}&quot;';`,~@])"><token type="KeywordNamespace"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:->>|->|-\?>>|-\?>|\.\.|\.|:|\?\.|accumulate|assert-repl|case-try|case|catch|collect|
        comment|doto|do|each|eval-compiler|faccumulate|fcollect|for|hashfn|icollect|if|length|lua|macrodebug|
        match-try|match|partial|pick-args|pick-values|quote|set-forcibly!|set|tail!|tset|values|when|where|while|
        with-open)(?![^\s()\[\]{}&quot;';`,~@])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?:and|band|bnot|bor|bxor|lshift|not=|not|or|rshift)(?![^\s()\[\]{}&quot;';`,~@])"><token type="OperatorWord"/><pop depth="1"/></rule>
      <rule pattern="(?:#|%|\*|\+|-|//|/|&lt;=|&lt;|=|>=|>|\^|~=)(?![^\s()\[\]{}&quot;';`,~@])"><token type="Operator"/><pop depth="1"/></rule>
      <rule pattern="(?x)(?:(?:_G|_VERSION|arg|assert|collectgarbage|dofile|error|getmetatable|ipairs|loadfile|load|
        next|pairs|pcall|print|rawequal|rawget|rawlen|rawset|require|select|setmetatable|tonumber|tostring|type|
        unpack|xpcall)|(?:coroutine|debug|io|math|os|package|string|table|utf8)(?:\.\w+)?)(?![^\s()\[\]{}&quot;';`,~@])"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern="[^\s()\[\]{}&quot;';`,~@:#\d][^\s()\[\]{}&quot;';`,~@]*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="parameters">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\["><token type="Punctuation"/><mutators><pop depth="1"/><push state="parameter-list"/></mutators></rule>
      <rule><pop depth="2"/></rule>
    </state>
    <state name="parameter-list">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="parameter-list"/></rule>
      <rule pattern="[)}]"><token type="Punctuation"/></rule>
      <rule><include state="form"/></rule>
    </state>
    <!-- A string that ends the body is the value, not documentation. -->
    <state name="doc">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"(?:[^"\\]|\\[\s\S])*"(?!\))'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{2}|u\{[\da-fA-F]+\}|\d{1,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
