<!-- PostScript 3, as in the PostScript Language Reference. -->
<lexer>
  <config>
    <name>PostScript</name>
    <alias>postscript</alias>
    <alias>postscr</alias>
    <filename>*.ps</filename>
    <filename>*.eps</filename>
    <filename>*.epsf</filename>
    <filename>*.epsi</filename>
    <filename>*.pfa</filename>
    <filename>*.t42</filename>
    <mime_type>application/postscript</mime_type>
    <linguist>PostScript</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="^%[!%].*"><token type="CommentPreproc"/></rule>
      <rule pattern="%.*"><token type="CommentSingle"/></rule>
      <rule pattern="\("><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="&lt;&lt;|>>|[\[\]{}]"><token type="Punctuation"/></rule>
      <rule pattern="&lt;~"><token type="LiteralStringOther"/><push state="base85"/></rule>
      <rule pattern="&lt;"><token type="LiteralNumberHex"/><push state="hex"/></rule>
      <rule pattern="//?[^\s()&lt;>\[\]{}/%]*"><token type="NameVariable"/></rule>
      <rule pattern="\d\d?#[\da-zA-Z]+(?![^\s()&lt;>\[\]{}/%])"><token type="LiteralNumber"/></rule>
      <rule pattern="[+-]?\d+(?![^\s()&lt;>\[\]{}/%])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?![^\s()&lt;>\[\]{}/%])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?:true|false|null)(?![^\s()&lt;>\[\]{}/%])"><token type="KeywordConstant"/></rule>
      <!-- What follows is the encrypted part of a font. -->
      <rule pattern="eexec(?![^\s()&lt;>\[\]{}/%])"><token type="Keyword"/><push state="encrypted"/></rule>
      <rule pattern="(?:begin|bind|def|end|exec|exit|for|forall|if|ifelse|loop|quit|repeat|stop|stopped)(?![^\s()&lt;>\[\]{}/%])"><token type="Keyword"/></rule>
      <rule pattern="(?:and|or|not|xor|eq|ne|gt|ge|lt|le)(?![^\s()&lt;>\[\]{}/%])"><token type="OperatorWord"/></rule>
      <rule pattern="(?x:==|=|abs|add|aload|anchorsearch|arcn?|arct|arcto|array|ashow|astore|atan|awidthshow|bitshift|bytesavailable
        |ceiling|charpath|clear|cleartomark|clip|clippath|cliprestore|clipsave|closefile|closepath|colorimage|concat
        |concatmatrix|copy|copypage|cos|count|countdictstack|countexecstack|counttomark|cshow
        |current(?:cmykcolor|color|colorspace|dash|dict|file|flat|font|global|gray|gstate|halftone|hsbcolor|linecap|linejoin|linewidth|matrix|miterlimit|packing|pagedevice|point|rgbcolor|screen|transfer)
        |curveto|cvi|cvlit|cvn|cvr|cvrs|cvs|cvx|defaultmatrix|definefont|defineresource|deletefile|dict|dictstack|div
        |dtransform|dup|eoclip|eofill|erasepage|errordict|exch|execform|execstack|executeonly|exp|file|fileposition
        |fill|filter|findencoding|findfont|findresource|flattenpath|floor|flush|flushfile|FontDirectory|get|getinterval
        |globaldict|glyphshow|grestore|grestoreall|gsave|gstate|identmatrix|idiv|idtransform|image|imagemask|index
        |infill|initclip|initgraphics|initmatrix|instroke|invertmatrix|ISOLatin1Encoding|itransform|known|kshow
        |languagelevel|length|lineto|ln|load|log|makefont|makepattern|mark|matrix|maxlength|mod|moveto|mul|neg|newpath
        |noaccess|nulldevice|packedarray|pathbbox|pathforall|pop|print|product|pstack|put|putinterval|rand|rcheck
        |rcurveto|read|readhexstring|readline|readonly|readstring|realtime|rectclip|rectfill|rectstroke|resourceforall
        |resourcestatus|restore|reversepath|rlineto|rmoveto|roll|rotate|round|rrand|run|save|scale|scalefont|search
        |selectfont
        |set(?:cachedevice2?|charwidth|cmykcolor|color|colorspace|dash|fileposition|flat|font|global|gray|gstate|halftone|hsbcolor|linecap|linejoin|linewidth|matrix|miterlimit|overprint|packing|pagedevice|pattern|rgbcolor|screen|strokeadjust|transfer)
        |shfill|show|showpage|sin|sqrt|srand|stack|StandardEncoding|status|statusdict|store|string|stringwidth|stroke
        |strokepath|sub|systemdict|token|transform|translate|truncate|type|ufill|undef|undefinefont|undefineresource
        |userdict|usertime|ustroke|version|vmstatus|wcheck|where|widthshow|write|writehexstring|writestring|xcheck
        |xshow|xyshow|yshow)(?![^\s()&lt;>\[\]{}/%])"><token type="NameBuiltin"/></rule>
      <rule pattern="[^\s()&lt;>\[\]{}/%]+"><token type="NameFunction"/></rule>
      <!-- Image data read from the file itself may hold stray delimiters. -->
      <rule pattern="[)>]"><token type="Punctuation"/></rule>
    </state>
    <!-- Balanced parentheses need no escape. -->
    <state name="string">
      <rule pattern="\("><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="\)"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^()\\]+"><token type="LiteralString"/></rule>
    </state>
    <state name="hex">
      <rule pattern=">"><token type="LiteralNumberHex"/><pop depth="1"/></rule>
      <rule pattern="[\da-fA-F\s]+"><token type="LiteralNumberHex"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="base85">
      <rule pattern="~>"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^~]+|~"><token type="LiteralStringOther"/></rule>
    </state>
    <state name="encrypted">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\da-fA-F]+(?![^\s()&lt;>\[\]{}/%])"><token type="LiteralNumberHex"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
