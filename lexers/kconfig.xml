<!-- Kconfig, after "Kconfig Language" and "Kconfig macro language" in the Linux documentation. -->
<lexer>
  <config>
    <name>Kconfig</name>
    <alias>kconfig</alias>
    <alias>menuconfig</alias>
    <alias>linux-config</alias>
    <alias>kernel-config</alias>
    <filename>Kconfig*</filename>
    <filename>*Config.in*</filename>
    <filename>external.in*</filename>
    <filename>standard-modules.in</filename>
    <mime_type>text/x-kconfig</mime_type>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <!-- Help text ends at the first line indented less than its own first line. A tab reaches as far as eight blanks. -->
      <rule pattern="(help|---help---)([ \t]*\n(?:[ \t]*\n)*)(?=(?:\t| {8})  )((?:(?:\t\t|\t {2}| {8}\t| {9}).*\n?|[ \t]*\n)+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralStringDoc"/></bygroups></rule>
      <rule pattern="(help|---help---)([ \t]*\n(?:[ \t]*\n)*)([ \t]+)(\S.*(?:\n(?:[ \t]*\n)*(?:\3|(?:\t| {8})[ \t]).*)*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="TextWhitespace"/><token type="LiteralStringDoc"/></bygroups></rule>
      <rule pattern="(config|menuconfig|choice)([ \t]+)(\w+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="^([\w-]+)([ \t]*)([:+]?=)(.*)"><bygroups><token type="NameVariable"/><token type="TextWhitespace"/><token type="Operator"/><usingself state="macro-value"/></bygroups></rule>
      <rule pattern="(?:bool|boolean|def_bool|def_hex|def_int|def_string|def_tristate|hex|int|string|tristate)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:source|rsource|osource|orsource)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="---help---|(?x:
        choice|comment|config|configdefault|default|depends|endchoice|endif|endmenu|help|if|imply|mainmenu|menu
        |menuconfig|modules|on|option|optional|prompt|range|select|transitional|visible
      )\b"><token type="Keyword"/></rule>
      <rule pattern="[ymn]\b"><token type="KeywordConstant"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="-?[0-9]+\b"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\w./-]+"><token type="Name"/></rule>
      <rule pattern="&amp;&amp;|\|\||[!&lt;>]=?|="><token type="Operator"/></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
      <rule pattern="[$*,:]"><token type="Text"/></rule>
    </state>
    <state name="macro">
      <rule pattern="(\$\()([\w-]*)"><bygroups><token type="LiteralStringInterpol"/><token type="NameVariable"/></bygroups><push state="macro-arguments"/></rule>
    </state>
    <state name="macro-arguments">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="LiteralString"/><push state="macro-group"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="[^$(),\n]+|\$"><token type="LiteralString"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="macro-group">
      <rule pattern="\)"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="macro-arguments"/></rule>
    </state>
    <state name="macro-value">
      <rule><include state="macro"/></rule>
      <rule pattern="[^$]+|\$"><token type="LiteralString"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern='[^"\\$\n]+|\$'><token type="LiteralStringDouble"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="[^'\\$\n]+|\$"><token type="LiteralStringSingle"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
