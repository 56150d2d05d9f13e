<!-- CSS, after CSS Syntax Level 3, Selectors Level 4 and CSS Nesting. -->
<lexer>
  <config>
    <name>CSS</name>
    <alias>css</alias>
    <filename>*.css</filename>
    <mime_type>text/css</mime_type>
    <linguist>CSS</linguist>
  </config>
  <rules>
    <!-- The start of a rule or a declaration. With nesting either may stand anywhere, so blocks need no state. -->
    <state name="root">
      <rule><include state="trivia"/></rule>
      <rule pattern="[{};]"><token type="Punctuation"/></rule>
      <!-- What hides a style sheet from the parser of the page around it. -->
      <rule pattern="&lt;!--|-->|&lt;!\[CDATA\[|\]\]>"><token type="CommentPreproc"/></rule>
      <rule><include state="statements"/></rule>
      <rule><push state="selector"/></rule>
    </state>
    <state name="statements">
      <rule pattern="@scope(?![\w-])"><token type="Keyword"/><push state="scope"/></rule>
      <rule pattern="@(?:nest|custom-selector|page)(?![\w-])"><token type="Keyword"/><push state="selector"/></rule>
      <rule pattern="(@(?:-[a-z]+-)?keyframes)([ \t]+)([\w-]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="prelude"/></rule>
      <rule pattern="@(?:--|-?[A-Z_a-z\u00A1-\x{10FFFF}]|-?\\(?:[0-9a-fA-F]{1,6} ?|.))(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))*"><token type="Keyword"/><push state="prelude"/></rule>
      <rule pattern="--(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))*(?=\s*:)"><token type="NameVariable"/><push state="custom-property"/></rule>
      <rule><include state="nested-type-selector"/></rule>
      <!-- The usual property, which needs no second look. -->
      <rule pattern="-?[a-z][a-z-]*(?=:)"><token type="Keyword"/><push state="declaration"/></rule>
      <!-- "*" and "_" before a property are hacks for old browsers; "$" is for PostCSS. -->
      <rule pattern="[*$]?(?:--|-?[A-Z_a-z\u00A1-\x{10FFFF}]|-?\\(?:[0-9a-fA-F]{1,6} ?|.))(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))*(?=\s*(?:/\*(?:[^*]|\*(?!/))*\*/\s*)?:)"><token type="Keyword"/><push state="declaration"/></rule>
    </state>
    <!-- "a:hover" is a selector and "top:auto" is not: only the former runs into a brace. -->
    <state name="nested-type-selector">
      <rule pattern='(?:--|-?[A-Z_a-z\u00A1-\x{10FFFF}]|-?\\(?:[0-9a-fA-F]{1,6} ?|.))(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))*(?=\s*::|\s*:[a-zA-Z-](?:[^;{}"&apos;/\\]|\\.|"[^"\n]*"|&apos;[^&apos;\n]*&apos;|/\*(?:[^*]|\*(?!/))*\*/|//[^\n;{}]*\n|[#@]\{[^{}]*\})*(?&lt;![#@])\{)'><token type="NameTag"/><push state="selector"/></rule>
    </state>
    <state name="trivia">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="(?:[^*]|\*(?!/))+"><token type="CommentMultiline"/></rule>
    </state>
    <!-- For dialects. -->
    <state name="interpolation"/>
    <state name="statement-end">
      <rule pattern="[{};]"><token type="Punctuation"/><pop depth="1"/></rule>
    </state>
    <state name="selector">
      <rule><include state="statement-end"/></rule>
      <rule><include state="selectors"/></rule>
    </state>
    <state name="scope">
      <rule pattern="to(?=\s*\()"><token type="Keyword"/></rule>
      <rule><include state="selector"/></rule>
    </state>
    <state name="selectors">
      <rule><include state="trivia"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule><include state="strings"/></rule>
      <rule pattern="(\.)((?:--|-?[A-Z_a-z\u00A1-\x{10FFFF}]|-?\\(?:[0-9a-fA-F]{1,6} ?|.))(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))*)"><bygroups><token type="Punctuation"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(#)((?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))+)"><bygroups><token type="Punctuation"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(:)(nth-[a-z-]+)(\()"><bygroups><token type="Punctuation"/><token type="NameDecorator"/><token type="Punctuation"/></bygroups><push state="nth"/></rule>
      <rule pattern="(::?)((?:--|-?[A-Z_a-z\u00A1-\x{10FFFF}]|-?\\(?:[0-9a-fA-F]{1,6} ?|.))(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))*)"><bygroups><token type="Punctuation"/><token type="NameDecorator"/></bygroups></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="attribute-selector"/></rule>
      <rule pattern="[+-]?[0-9]*\.?[0-9]+(?:[eE][+-]?[0-9]+)?%"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:--|-?[A-Z_a-z\u00A1-\x{10FFFF}]|-?\\(?:[0-9a-fA-F]{1,6} ?|.))(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))*|\*"><token type="NameTag"/></rule>
      <rule pattern="[->+~|&amp;/]"><token type="Operator"/></rule>
      <rule pattern="[(),.:#]"><token type="Punctuation"/></rule>
    </state>
    <!-- The An+B of :nth-child() and its kin. -->
    <state name="nth">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="of(?![\w-])"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?:even|odd|[nN])(?![a-zA-Z])"><token type="KeywordConstant"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[+-]"><token type="Operator"/></rule>
      <rule><include state="arguments"/></rule>
    </state>
    <state name="attribute-selector">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="trivia"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule><include state="strings"/></rule>
      <rule pattern="([~|^$*]?=)(\s*)((?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))+)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="[~|^$*]?=|[|*]"><token type="Operator"/></rule>
      <rule pattern='(?&lt;=[\s"&apos;])[iIsS](?=\s*\])'><token type="Keyword"/></rule>
      <rule pattern="(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))+"><token type="NameAttribute"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="declaration">
      <rule><include state="statement-end"/></rule>
      <rule><include state="values"/></rule>
    </state>
    <!-- The value of a custom property may hold blocks of any tokens. -->
    <state name="custom-property">
      <rule pattern="\{"><token type="Punctuation"/><push state="value-block"/></rule>
      <rule><include state="declaration"/></rule>
    </state>
    <state name="value-block">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="value-block"/></rule>
      <rule pattern=";"><token type="Punctuation"/></rule>
      <rule pattern="[a-zA-Z][\w-]*(?=:)"><token type="Keyword"/></rule>
      <rule><include state="values"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=";"><token type="Punctuation"/></rule>
      <rule><include state="values"/></rule>
      <rule pattern="(?&lt;=[(,]\s*)\{"><token type="Punctuation"/><push state="value-block"/></rule>
      <!-- The parenthesis was never closed. -->
      <rule pattern="(?=[{}])"><pop depth="1"/></rule>
    </state>
    <state name="values">
      <rule><include state="trivia"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule><include state="strings"/></rule>
      <rule pattern='([uU][rR][lL])(\()(\s*)((?:[^\s"&apos;()\\]|\\.)+)(\s*)(\))'><bygroups><token type="NameBuiltin"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="LiteralStringOther"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[uU]\+[0-9a-fA-F?]{1,6}(?:-[0-9a-fA-F]{1,6})?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="#[0-9a-fA-F]+(?![\w-])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="#(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))+"><token type="NameNamespace"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="!\s*(?i:important)\b"><token type="CommentPreproc"/></rule>
      <rule pattern="--(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))*"><token type="NameVariable"/></rule>
      <rule pattern="(?:progid:)[\w.]+"><token type="NameFunction"/></rule>
      <rule pattern="(?x)(?:abs|acos|anchor|anchor-size|asin|atan|atan2|attr|blur|brightness|calc|calc-size|circle|clamp|color
        |color-mix|conic-gradient|contrast|cos|counter|counters|cross-fade|cubic-bezier|drop-shadow|ellipse|env|exp
        |fit-content|format|grayscale|hsl|hsla|hue-rotate|hwb|hypot|if|image-set|inset|invert|lab|layer|lch|light-dark
        |linear|linear-gradient|local|log|matrix|matrix3d|max|min|minmax|mod|oklab|oklch|opacity|path|perspective
        |polygon|pow|radial-gradient|rect|rem|repeat|repeating-conic-gradient|repeating-linear-gradient
        |repeating-radial-gradient|rgb|rgba|rotate|rotate3d|rotateX|rotateY|rotateZ|round|saturate|scale|scale3d|scaleX
        |scaleY|scaleZ|scroll|sepia|sign|sin|skew|skewX|skewY|sqrt|steps|supports|tan|translate|translate3d|translateX
        |translateY|translateZ|url|var|view)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:--|-?[A-Z_a-z\u00A1-\x{10FFFF}]|-?\\(?:[0-9a-fA-F]{1,6} ?|.))(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?:--|-?[A-Z_a-z\u00A1-\x{10FFFF}]|-?\\(?:[0-9a-fA-F]{1,6} ?|.))(?:[-\w\u00A1-\x{10FFFF}]|\\(?:[0-9a-fA-F]{1,6} ?|.))*"><token type="KeywordConstant"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="arguments"/></rule>
      <rule pattern="[\[\]),:.]"><token type="Punctuation"/></rule>
      <!-- A custom property may hold any delimiter. -->
      <rule pattern="[-+*/=&lt;>~|&amp;^%!?$@#`]"><token type="Operator"/></rule>
    </state>
    <state name="numbers">
      <rule pattern="([+-]?(?:[0-9]*\.[0-9]+(?:[eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+))(%|[a-zA-Z]+|)"><bygroups><token type="LiteralNumberFloat"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="([+-]?[0-9]+)(%|[a-zA-Z]+)"><bygroups><token type="LiteralNumberInteger"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="[+-]?[0-9]+"><token type="LiteralNumberInteger"/></rule>
    </state>
    <!-- Between an at-keyword and its block or semicolon. -->
    <state name="prelude">
      <rule><include state="statement-end"/></rule>
      <rule><include state="conditions"/></rule>
    </state>
    <state name="conditions">
      <rule pattern="\("><token type="Punctuation"/><push state="condition"/></rule>
      <rule pattern="(?:and|not|only|or)(?![\w-])"><token type="OperatorWord"/></rule>
      <rule pattern="(selector)(\()((?:[^(){};]|\([^(){};]*\))*)(\))"><bygroups><token type="NameBuiltin"/><token type="Punctuation"/><usingself state="selectors"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern='(url-prefix|domain)(\()([^\s"&apos;()]*)(\))'><bygroups><token type="NameBuiltin"/><token type="Punctuation"/><token type="LiteralStringOther"/><token type="Punctuation"/></bygroups></rule>
      <rule><include state="values"/></rule>
    </state>
    <!-- Inside the parentheses of a media, container or feature query. -->
    <state name="condition">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="-?[a-zA-Z][\w-]*(?=\s*:)"><token type="Keyword"/></rule>
      <rule><include state="conditions"/></rule>
      <rule pattern="(?=[{};])"><pop depth="1"/></rule>
    </state>
    <state name="strings">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double-string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single-string"/></rule>
    </state>
    <state name="double-string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule><include state="string-rest"/></rule>
      <rule pattern='[^"\\\n#@]+|[#@]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single-string">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule><include state="string-rest"/></rule>
      <rule pattern="[^'\\\n#@]+|[#@]"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="string-rest">
      <rule pattern="\\(?:[0-9a-fA-F]{1,6} ?|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <!-- An unclosed string ends with its line. -->
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
