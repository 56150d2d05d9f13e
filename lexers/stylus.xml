<!-- Stylus, after the Stylus language documentation. -->
<lexer>
  <config>
    <name>Stylus</name>
    <alias>stylus</alias>
    <filename>*.styl</filename>
    <mime_type>text/x-styl</mime_type>
    <linguist>Stylus</linguist>
    <extends replace="statements">css</extends>
  </config>
  <rules>
    <!-- A brace that hugs a name is interpolation, not a block. -->
    <state name="root">
      <rule pattern='(?=(?:\{[a-zA-Z_$-][\w$-]*\}[\w-]*)+(?::[ \t]|[ \t]+[\w$#"&apos;(-]))'><push state="property-name"/></rule>
      <rule pattern="(?=\{[a-zA-Z_$-][\w$-]*\})"><push state="selector"/></rule>
    </state>
    <state name="trivia">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
    </state>
    <!-- Braces, colons and semicolons are all optional, so the start of a line has to say what it is. -->
    <state name="statements">
      <rule pattern="@extends?(?![\w-])"><token type="Keyword"/><push state="selector"/></rule>
      <rule pattern="@[a-z-]+"><token type="Keyword"/><push state="prelude"/></rule>
      <rule pattern="(?:else|for|if|return|unless)(?![\w-])"><token type="Keyword"/><push state="declaration"/></rule>
      <rule pattern="[a-zA-Z_$-][\w$-]*(?=(?:\[[^\]=\n]*\]|\.[\w$]+)*[ \t]*[-+*/%?:]?=)"><token type="NameVariable"/><push state="declaration"/></rule>
      <rule pattern="\+?[a-zA-Z_$-][\w$-]*(?=\()"><token type="NameFunction"/><push state="declaration"/></rule>
      <rule pattern="(?:a|abbr|address|article|aside|audio|b|blockquote|body|br|button|canvas|caption|cite|code|col|dd|details|dialog|div|dl|dt|em|fieldset|figcaption|figure|footer|form|h1|h2|h3|h4|h5|h6|head|header|hr|html|i|iframe|img|input|ins|kbd|label|legend|li|main|mark|menu|nav|ol|optgroup|option|p|picture|pre|progress|q|s|section|select|small|span|strong|sub|summary|sup|svg|table|tbody|td|textarea|tfoot|th|thead|time|tr|u|ul|video)(?![\w$-]|:[ \t])"><token type="NameTag"/><push state="selector"/></rule>
      <rule pattern="(?=[a-zA-Z_$-][\w$-]*::?(?:active|after|before|checked|disabled|first-child|focus|hover|last-child|not|nth-child)(?![\w-]))"><push state="selector"/></rule>
      <rule pattern='(?=[\w-]*(?:\{[a-zA-Z_$-][\w$-]*\}[\w-]*)+(?::[ \t]|[ \t]+[\w$#"&apos;(-]))'><push state="property-name"/></rule>
      <rule pattern="--[\w-]+"><token type="NameVariable"/><push state="declaration"/></rule>
      <rule pattern="\$[\w-]+(?![\w-]|[ \t]*(?:\{|$))"><token type="NameVariable"/><push state="declaration"/></rule>
      <rule pattern="[a-zA-Z_$-][\w$-]*(?=[ \t]+[-+*/%&lt;>=!?]+[ \t])"><token type="NameVariable"/><push state="declaration"/></rule>
      <rule pattern="\*?[a-zA-Z_-][\w-]*(?=[ \t]*:|[ \t]+[^\s{,>/])"><token type="Keyword"/><push state="declaration"/></rule>
      <rule pattern='(?=[0-9]+(?![0-9.]*%)|["&apos;(!])'><push state="declaration"/></rule>
    </state>
    <state name="property-name">
      <rule><include state="braced"/></rule>
      <rule pattern="[\w-]+"><token type="Keyword"/></rule>
      <rule><mutators><pop depth="1"/><push state="declaration"/></mutators></rule>
    </state>
    <state name="braced">
      <rule pattern="(\{)([\w$-][\w$ +*/.-]*)(\})"><bygroups><token type="LiteralStringInterpol"/><usingself state="values"/><token type="LiteralStringInterpol"/></bygroups></rule>
    </state>
    <state name="statement-end">
      <rule><include state="braced"/></rule>
      <rule pattern='(,)([ \t]*\n[ \t]*)(?=[0-9"&apos;#]|[\w-]+\()'><bygroups><token type="Punctuation"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="[ \t]*\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="selectors">
      <rule pattern="\$[\w-]+"><token type="NameVariable"/></rule>
      <rule pattern="(?&lt;=[&amp;}])[\w-]+"><token type="NameClass"/></rule>
      <rule pattern="\^\[[-0-9.]+\]|\.\./"><token type="Operator"/></rule>
      <rule pattern="!optional\b"><token type="CommentPreproc"/></rule>
      <rule pattern="[-%=\\]"><token type="Operator"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="[{}]"><token type="Punctuation"/></rule>
    </state>
    <state name="values">
      <rule pattern="[$@][\w-]+"><token type="NameVariable"/></rule>
      <rule pattern="(?:else|for|if|unless)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="(?:is[ \t]+(?:a|defined|not)|and|in|is|isnt|not|or)(?![\w-])"><token type="OperatorWord"/></rule>
      <rule pattern="arguments(?![\w-])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="url(?=\(\s*\$)"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?:alpha|blue|ceil|complement|darken|define|desaturate|error|floor|green|hue|join|keys|length|lighten
        |lightness|lookup|mix|push|red|s|saturation|selector|shade|spin|tint|typeof|unit|unquote|values|warn)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="\.\.\.?|\\"><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
