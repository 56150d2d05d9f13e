<!-- gnuplot 6, as in its manual. -->
<lexer>
  <config>
    <name>Gnuplot</name>
    <alias>gnuplot</alias>
    <filename>*.plot</filename>
    <filename>*.plt</filename>
    <mime_type>text/x-gnuplot</mime_type>
    <linguist>Gnuplot</linguist>
  </config>
  <rules>
    <!-- At the start of a command. -->
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#(?:.*\\\n)*.*"><token type="CommentSingle"/></rule>
      <rule pattern="(function)([ \t]+)(\$[\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="command"/></rule>
      <rule pattern="(\$[\p{L}_]\w*)([ \t]*)(&lt;&lt;)([ \t]*)(\w+)(.*\n(?:.*\n)*?)([ \t]*\5\b|.*\z)"><bygroups><token type="NameVariable"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(!)(.*)"><bygroups><token type="Operator"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="[\p{L}_]\w*(?=\([\w, ]*\)[ \t]*=[^=])"><token type="NameFunction"/><push state="command"/></rule>
      <rule pattern="[\p{L}_]\w*(?=[ \t]*=)"><token type="NameVariable"/><push state="command"/></rule>
      <rule pattern="((?:set?|uns(?:et?)?|sh(?:ow?)?))([ \t]+)(?!for\b)([\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameBuiltin"/></bygroups><push state="command"/></rule>
      <rule pattern="(?x:array|bind|break|call|cd|cl(?:ear)?|continue|do|else|eval(?:uate)?|ex(?:it)?|fit|help|hist(?:ory)?|if|import
        |l(?:oad)?|local|lower|pa(?:use)?|p(?:l|lo|lot)?|pr(?:int)?|printerr|pwd|q(?:uit)?|raise|refresh|remultiplot
        |rep(?:l|lo|lot)?|reread|reset|return|sa(?:ve)?|set|shell|show|sp(?:l|lo|lot)?|stats|system|test|toggle
        |undefine|unset|update|vclear|vfill|warn|while)\b"><token type="Keyword"/><push state="command"/></rule>
      <rule pattern="[{};]"><token type="Punctuation"/></rule>
      <rule><push state="command"/></rule>
    </state>
    <state name="command">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{(?=[ \t]*[-\d.]+[ \t]*,[^{}\n]*\})"><token type="Punctuation"/></rule>
      <rule pattern="[{}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\n?"><token type="Punctuation"/></rule>
      <rule pattern="#(?:.*\\\n)*.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\n\\]|''|\\\n?)*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="`[^`\n]*`?"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="\$(?:\w+|#)|@[\p{L}_]\w*"><token type="NameVariable"/></rule>
      <rule pattern="(?:pi|NaN|Inf)\b"><token type="NameConstant"/></rule>
      <rule pattern="(?:GPVAL|MOUSE|FIT|STATS)_\w+|ARG[\dCV]\b"><token type="NameVariableGlobal"/></rule>
      <rule pattern="(?:eq|ne)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x:abs|a?(?:cos|sin|tan)h?|airy|arg|atan2|bes[ijy][01n]|cbrt|ceil|column|columnhead(?:er)?|conj|Elliptic[KE]
        |erfc?|exists|exp|expint|floor|gamma|gprintf|hsv2rgb|ibeta|igamma|imag|int|inverf|invnorm|join|lambertw|lgamma
        |log|log10|norm|palette|rand|real|rgbcolor|round|sgn|split|sprintf|sqrt|strcol|strftime|stringcolumn|strlen
        |strptime|strstrt|substr|system|time|timecolumn|tm_\w+|trim|valid|value|voigt|voxel|words?
        |[xyz]2?tic(?:labels)?)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:for|if|in|sum|via|u|using|w|with|t|ti|title|notitle|every|index|smooth|axes|at|from|to|binary|matrix|skip)\b"><token type="Keyword"/></rule>
      <rule pattern="(?x:lt|linetype|lw|linewidth|lc|linecolor|ls|linestyle|dt|dashtype|pt|pointtype|ps|pointsize|tc|textcolor|fc
        |fillcolor|fs|fillstyle|rgb|rgbcolor|font|size|offset
        |(?:no)?(?:rotate|enhanced|mirror|border|reverse|writeback|box|head|invert|opaque)|by|left|right|center|top
        |bottom|above|below|inside|outside|front|back|solid|pattern|transparent|empty|graph|screen|first|second
        |character|default|variable|palette|vertical|horizontal)\b"><token type="NameAttribute"/></rule>
      <rule pattern="(?x:l|lines|p|points|lp|linespoints|impulses|dots|steps|fsteps|histeps|boxes|boxplot|boxerrorbars|boxxyerror
        |candlesticks|circles|ellipses|filledcurves|financebars|histograms?|image|labels|pm3d|polygons|rgbimage|vectors
        |(?:xy|[xy])?error(?:bars|lines))\b"><token type="KeywordType"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="0[xX][\da-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+*/%=&lt;>!~&amp;|^?.]"><token type="Operator"/></rule>
      <rule pattern="[()\[\],:]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='"|$'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|U\+[\da-fA-F]{4,5}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
