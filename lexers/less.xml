<!-- Less, after the Less language documentation (version 4). -->
<lexer>
  <config>
    <name>Less</name>
    <alias>less</alias>
    <filename>*.less</filename>
    <mime_type>text/x-less-css</mime_type>
    <linguist>Less</linguist>
    <extends>css</extends>
  </config>
  <rules>
    <state name="root"/>
    <state name="trivia">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="[@$]\{[\w-]+\}"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="statements">
      <rule pattern="@page(?=\s*:(?:first|left|right|blank)\b)"><token type="Keyword"/><push state="selector"/></rule>
      <rule pattern="@[\w-]+(?=\s*:)"><token type="NameVariable"/><push state="declaration"/></rule>
      <!-- A call of a detached ruleset. -->
      <rule pattern="@[\w-]+(?=\(\))"><token type="NameVariable"/><push state="declaration"/></rule>
      <rule pattern="(@import)(\s*)(\()([a-z, ]+)(\))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="KeywordPseudo"/><token type="Punctuation"/></bygroups><push state="prelude"/></rule>
      <!-- "+" and "+_" merge the values of a property. -->
      <rule pattern="([\w-]+)(\+_?)(?=\s*:)"><bygroups><token type="Keyword"/><token type="Operator"/></bygroups><push state="declaration"/></rule>
      <rule pattern='(?=[\w-]*(?:@\{[\w-]+\}[\w-]*)+(?:\+_?)?[ \t]*:(?:[\s@#0-9"&apos;(~]|[^\n;{}]*[;}]))'><push state="property-name"/></rule>
      <rule pattern="(?=each\()"><push state="declaration"/></rule>
    </state>
    <state name="property-name">
      <rule><include state="interpolation"/></rule>
      <rule pattern="[\w-]+"><token type="Keyword"/></rule>
      <rule><mutators><pop depth="1"/><push state="declaration"/></mutators></rule>
    </state>
    <state name="selectors">
      <!-- A mixin, defined or called. -->
      <rule pattern="([.#][\w-]+)(\s*)(\()"><bygroups><token type="NameFunction"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="arguments"/></rule>
      <rule pattern="when(?![\w-])"><token type="Keyword"/><mutators><pop depth="1"/><push state="prelude"/></mutators></rule>
      <rule pattern="all(?=\s*[,)])"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=[&amp;}])[\w-]+"><token type="NameClass"/></rule>
      <rule pattern="!\s*important\b"><token type="CommentPreproc"/></rule>
      <rule pattern="(?&lt;=\})%"><token type="Punctuation"/></rule>
      <rule pattern="(\.)([0-9]+[a-zA-Z_-][\w-]*)"><bygroups><token type="Punctuation"/><token type="NameClass"/></bygroups></rule>
    </state>
    <state name="arguments">
      <rule pattern="\{"><token type="Punctuation"/><push state="ruleset"/></rule>
    </state>
    <!-- A detached ruleset among the arguments of a call. -->
    <state name="ruleset">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="ruleset"/></rule>
      <rule><include state="trivia"/></rule>
      <rule pattern="(?:[^;{}@]|@\{[\w-]+\})+(?=\{)"><usingself state="selectors"/></rule>
      <rule pattern="[\w-]+(?=\s*:)"><token type="Keyword"/></rule>
      <rule pattern=";"><token type="Punctuation"/></rule>
      <rule><include state="values"/></rule>
    </state>
    <state name="values">
      <rule pattern="@@?[\w-]+|\$[\w-]+"><token type="NameVariable"/></rule>
      <rule pattern='~(?=["&apos;`])'><token type="LiteralStringAffix"/></rule>
      <rule pattern="`[^`]*`"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="url(?=\(\s*@[\w@-])"><token type="NameBuiltin"/></rule>
      <rule pattern="[.#][a-zA-Z_][\w-]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?:and|not|or)(?![\w-])"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:alpha|argb|average|blue|boolean|ceil|convert|darken|data-uri|default|desaturate|difference|e|each|escape
        |exclusion|extract|fade|fadein|fadeout|floor|get-unit|green|greyscale|hardlight|hsv|hsva|hue|image-height
        |image-size|image-width|iscolor|isdefined|isem|iskeyword|isnumber|ispercentage|ispixel|isruleset|isstring|isunit
        |isurl|length|lighten|lightness|luma|luminance|mix|multiply|negation|overlay|percentage|pi|range|red|replace
        |saturation|screen|shade|softlight|spin|svg-gradient|tint|unit)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[&lt;>]=|=&lt;|\.\.\."><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
