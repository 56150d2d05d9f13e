<!-- SCSS, after the Sass language documentation. -->
<lexer>
  <config>
    <name>SCSS</name>
    <alias>scss</alias>
    <filename>*.scss</filename>
    <mime_type>text/x-scss</mime_type>
    <linguist>SCSS</linguist>
    <extends>css</extends>
  </config>
  <rules>
    <state name="root"/>
    <state name="trivia">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="#\{"><token type="LiteralStringInterpol"/><push state="interpolated"/></rule>
    </state>
    <state name="interpolated">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="values"/></rule>
      <rule pattern="(?=[{;])"><pop depth="1"/></rule>
    </state>
    <state name="statements">
      <rule pattern="(@(?:mixin|function))(\s+)([\w-]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="declaration"/></rule>
      <rule pattern="(@include)(\s+)([\w-]+)(\.)([\w-]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameNamespace"/><token type="Punctuation"/><token type="NameFunction"/></bygroups><push state="declaration"/></rule>
      <rule pattern="(@include)(\s+)([\w-]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="declaration"/></rule>
      <rule pattern="@(?:use|forward)(?![\w-])"><token type="KeywordNamespace"/><push state="module-rule"/></rule>
      <rule pattern="@(?:extend|at-root)(?![\w-])"><token type="Keyword"/><push state="selector"/></rule>
      <rule pattern="@(?:each|for)(?![\w-])"><token type="Keyword"/><push state="loop"/></rule>
      <rule pattern="@else[ \t]+if(?![\w-])|@(?:content|debug|else|error|if|return|warn|while)(?![\w-])"><token type="Keyword"/><push state="declaration"/></rule>
      <rule pattern="(?=(?:[\w-]+\.)?\$)"><push state="declaration"/></rule>
      <rule pattern="@[\w-]*(?=#\{)"><token type="Keyword"/><push state="prelude"/></rule>
      <!-- A property whose name is partly computed. -->
      <rule pattern='(?=[\w*-]*(?:#\{[^{}\n]*\}[\w-]*)+[ \t]*:(?:[\s$#0-9"&apos;(]|[^\n;{}]*[;}]))'><push state="property-name"/></rule>
    </state>
    <state name="property-name">
      <rule><include state="interpolation"/></rule>
      <rule pattern="[\w*-]+"><token type="Keyword"/></rule>
      <rule><mutators><pop depth="1"/><push state="declaration"/></mutators></rule>
    </state>
    <state name="module-rule">
      <rule pattern="(?:as|hide|show|with)(?![\w-])"><token type="KeywordNamespace"/></rule>
      <rule pattern="[\w-]+"><token type="NameNamespace"/></rule>
      <rule><include state="declaration"/></rule>
    </state>
    <state name="loop">
      <rule pattern="(?:from|in|through|to)(?![\w-])"><token type="Keyword"/></rule>
      <rule><include state="declaration"/></rule>
    </state>
    <state name="declaration"/>
    <!-- Sass leaves the value of a custom property as it is, so a bare URL starts no comment. -->
    <state name="custom-property">
      <rule pattern="(?&lt;=[a-z]:)//[^\s;{}#]*"><token type="LiteralStringOther"/></rule>
    </state>
    <state name="selectors">
      <rule pattern="(%)([\w-]+)"><bygroups><token type="Punctuation"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?&lt;=[&amp;}])[\w-]+"><token type="NameClass"/></rule>
      <rule pattern="!optional\b"><token type="CommentPreproc"/></rule>
      <rule pattern="\$(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))+"><token type="NameVariable"/></rule>
      <rule pattern="%(?=#\{)|(?&lt;=\})%"><token type="Punctuation"/></rule>
    </state>
    <state name="values">
      <rule pattern="\$(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))+"><token type="NameVariable"/></rule>
      <rule pattern="!(?:default|global)\b"><token type="CommentPreproc"/></rule>
      <rule pattern="([a-zA-Z_][\w-]*)(\.)(?=\$|[\w-]+\()"><bygroups><token type="NameNamespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?:and|not|or)(?![\w-])"><token type="OperatorWord"/></rule>
      <rule pattern="using(?=\s*\()"><token type="Keyword"/></rule>
      <!-- An unquoted URL may hold "//" and interpolation; anything with a variable or a call is an expression. -->
      <rule pattern='([uU][rR][lL])(\()(\s*)(?=(?:[^\s"&apos;()$#]|#(?!\{))*#\{)'><bygroups><token type="NameBuiltin"/><token type="Punctuation"/><token type="TextWhitespace"/></bygroups><push state="url"/></rule>
      <rule pattern="url(?=\(\s*(?:[\w-]+\.)?\$)"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:adjust-color|adjust-hue|alpha|append|blue|call|ceil|change-color|comparable|complement|darken|desaturate|fade-in|fade-out|feature-exists|floor|function-exists|get-function|global-variable-exists|green|hue|ie-hex-str|index|inspect|is-bracketed|is-superselector|join|keywords|length|lighten|lightness|list-separator|map-get|map-has-key|map-keys|map-merge|map-remove|map-values|mix|mixin-exists|nth|opacify|percentage|quote|random|red|saturation|scale-color|selector-append|selector-extend|selector-nest|selector-parse|selector-replace|selector-unify|set-nth|simple-selectors|str-index|str-insert|str-length|str-slice|to-lower-case|to-upper-case|transparentize|type-of|unique-id|unit|unitless|unquote|variable-exists|zip)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[=!&lt;>]=|\.\.\."><token type="Operator"/></rule>
    </state>
    <state name="url">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="(?:[^)#\\\n]|\\.)+|#"><token type="LiteralStringOther"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
