<!-- Luau, after the Syntax, Grammar and Library pages of the Luau documentation. -->
<lexer>
  <config>
    <name>Luau</name>
    <alias>luau</alias>
    <filename>*.luau</filename>
    <linguist>Luau</linguist>
    <extends replace="declarations numbers">lua</extends>
  </config>
  <rules>
    <state name="root"/>

    <state name="comments">
      <rule pattern="--!\w.*"><token type="CommentPreproc"/></rule>
    </state>

    <state name="declarations">
      <rule pattern="(function)([ \t]+)(?=[\p{L}_])"><bygroups><token type="Keyword"/><token type="Text"/></bygroups><push state="function-name"/></rule>
      <rule pattern="export(?=[ \t]+(?:type|function|local|const)\b)"><token type="Keyword"/></rule>
      <rule pattern="type(?=[ \t]+function\b)"><token type="Keyword"/></rule>
      <rule pattern="(type)([ \t]+)([\p{L}_]\w*)(?=[ \t]*[=&lt;])"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="declare(?=[ \t]+[\p{L}_])|const(?=[ \t]+[\p{L}_])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="continue\b(?![ \t]*[-+=(.:\[,])"><token type="Keyword"/></rule>
      <rule pattern="@[\p{L}_]\w*|@(?=\[)"><token type="NameDecorator"/></rule>
      <!-- An annotation has a blank after its colon; a method call has none. -->
      <rule pattern="(::?|->)([ \t]+)((?:[\p{L}_]\w*\.)?\p{Lu}\w*)\b(?!\()"><bygroups><token type="Operator"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:any|boolean|buffer|never|number|string|thread|unknown|userdata|vector)\b(?![.(]|[ \t]*=[^=]|:)"><token type="KeywordType"/></rule>
    </state>

    <state name="builtins">
      <rule pattern="(?:game|plugin|script|shared|workspace|Enum)\b|(?:gcinfo|newproxy|tick|typeof)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="bit32\.(?:byteswap|countlz|countrz)\b|debug\.(?:info|profilebegin|profileend)\b|string\.split\b"><token type="NameBuiltin"/></rule>
      <rule pattern="buffer\.(?:copy|create|fill|fromstring|len|tostring|(?:read|write)(?:[iu](?:8|16|32)|f32|f64|bits|string))\b"><token type="NameBuiltin"/></rule>
      <rule pattern="math\.(?:clamp|lerp|map|noise|round|sign)\b|table\.(?:clear|clone|find|freeze|isfrozen)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="task\.(?:cancel|defer|delay|desynchronize|spawn|synchronize|wait)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="vector\.(?:abs|angle|ceil|clamp|create|cross|dot|floor|magnitude|max|min|normalize|one|sign|zero)\b"><token type="NameBuiltin"/></rule>
    </state>

    <state name="operators">
      <rule pattern="::|->|(?:\.\.|//|[-+*/%^])=|\?"><token type="Operator"/></rule>
    </state>

    <state name="numbers">
      <rule pattern="0_*[xX][\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0_*[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]?[\d_]+)?|\d[\d_]*[eE][-+]?[\d_]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
    </state>

    <state name="strings">
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="backtick"/></rule>
    </state>

    <state name="backtick">
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="embedded"/></rule>
      <rule pattern="[^`\\{\n]+"><token type="LiteralStringBacktick"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern="\n"><token type="Text"/><pop depth="1"/></rule>
    </state>

    <state name="embedded">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="code"/></rule>
    </state>

    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="code"/></rule>
    </state>

    <state name="code"/>

    <state name="escapes"/>
  </rules>
</lexer>
