<!-- NSIS 3, as in the manual's scripting reference. -->
<lexer>
  <config>
    <name>NSIS</name>
    <alias>nsis</alias>
    <alias>nsi</alias>
    <alias>nsh</alias>
    <filename>*.nsi</filename>
    <filename>*.nsh</filename>
    <mime_type>text/x-nsis</mime_type>
    <linguist>NSIS</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <!-- At the start of a line, where the command stands. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="(!macro|!insertmacro)([ \t]+)([\w.]+)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(!define|!undef|!ifn?def)([ \t]+)([\w.]+)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups><push state="arguments"/></rule>
      <rule pattern="![a-z]+"><token type="CommentPreproc"/><push state="arguments"/></rule>
      <rule pattern="(function)([ \t]+)([\w.]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(var)([ \t]+)(/global)([ \t]+)(\w+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameAttribute"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(var)([ \t]+)(\w+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(call)([ \t]+)([\w.]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(goto)([ \t]+)([a-z_.][\w.]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups><push state="arguments"/></rule>
      <rule pattern='(?:function|functionend|section|sectionend|sectiongroup|sectiongroupend|subsection|subsectionend|pageex|pageexend|var)(?![^\s;#"])'><token type="KeywordDeclaration"/><push state="arguments"/></rule>
      <rule pattern="(\w+)(::)(\w+)"><bygroups><token type="NameNamespace"/><token type="Punctuation"/><token type="NameFunction"/></bygroups><push state="arguments"/></rule>
      <rule pattern="[\w.${}-]+:(?!\S)"><token type="NameLabel"/></rule>
      <rule pattern="\$\{(?x:(?:and|or|else)?(?:if|ifnot|unless)|else|endif|endunless|ifthen|ifcmd|select|switch|case[2-5]?|caseelse
        |default|endselect|endswitch|for|foreach|next|exitfor|do|dowhile|dountil|loop|loopwhile|loopuntil|exitdo|while
        |endwhile|exitwhile|break|continue)\}"><token type="Keyword"/><push state="arguments"/></rule>
      <rule pattern='(?x:abort|addbrandingimage|addsize|allowrootdirinstall|allowskipfiles|autoclosewindow|bgfont|bggradient
        |brandingtext|bringtofront|call|callinstdll|caption|changeui|checkbitmap|clearerrors|completedtext
        |componenttext|copyfiles|cpu|crccheck|create(?:directory|font|shortcut)
        |delete(?:inisec|inistr|regkey|regvalue)?|detailprint|detailsbuttontext|dir(?:show|text|var|verify)
        |enablewindow|enumreg(?:key|value)|exch|exec(?:shell)?(?:wait)?|expandenvstrings
        |file(?:bufsize|close|errortext|open|(?:read|write)(?:byte|utf16le|word)?|seek)?
        |find(?:close|first|next|window)|flushini
        |get(?:curinsttype|currentaddress|dlgitem|dllversion(?:local)?|errorlevel|filetime(?:local)?|fullpathname|functionaddress|instdirerror|knownfolderpath|labeladdress|regview|shellvarcontext|tempfilename|winver)
        |goto|hidewindow|icon|if(?:abort|altregview|errors|fileexists|rebootflag|rtllanguage|shellvarcontextall|silent)
        |initpluginsdir|install(?:buttontext|colors|dir|dirregkey)|instprogressflags|insttype(?:[gs]ettext)?
        |int(?:64|ptr)?(?:cmpu?|fmt|op)|iswindow|langstring|license(?:bkcolor|data|forceselection|langstring|text)
        |loadandsetimage|loadlanguagefile|lockwindow|logset|logtext|manifest\w+|messagebox|miscbuttontext|name|nop
        |outfile|page|pagecallbacks|pe(?:addresource|dllcharacteristics|removeresource|subsysver)|pop|push|quit
        |read(?:envstr|inistr|memory|regdword|regstr)|reboot|regdll|rename|requestexecutionlevel|reservefile|return
        |rmdir|searchpath|section[gs]et(?:flags|insttypes|size|text)|sectionin|sectioninsttype|sendmessage
        |set(?:autoclose|brandingimage|compress|compressionlevel|compressor|compressordictsize|ctlcolors|curinsttype|datablockoptimize|datesave|detailsprint|detailsview|errorlevel|errors|fileattributes|font|outpath|overwrite|pluginunload|rebootflag|regview|shellvarcontext|silent)
        |show(?:instdetails|uninstdetails|window)|silent(?:un)?install|sleep|spacetexts|strcmps?|strcpy|strlen
        |subcaption|target|unicode|uninstall(?:buttontext|caption|icon|subcaption|text)|uninstpage|unregdll
        |unsafestrcpy|viaddversionkey|vifileversion|viproductversion|windowicon
        |write(?:inistr|reg(?:bin|dword|expandstr|multistr|none|str)|uninstaller)|xpstyle)(?![^\s;#"])'><token type="Keyword"/><push state="arguments"/></rule>
      <rule><push state="arguments"/></rule>
    </state>
    <!-- A backslash continues even a comment. -->
    <state name="comments">
      <rule pattern="[;#](?:.*\\\n)*.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\[ \t]*\n"><token type="Punctuation"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="backtick"/></rule>
      <rule pattern="\$(?:\$|\\.)"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\{(?:[^{}\n]|\{[^{}\n]*\})*\}|\$\([^()\n]*\)|\$%\w+%"><token type="NameConstant"/></rule>
      <rule pattern="\$(?x:r?\d|instdir|outdir|cmdline|language|programfiles(?:32|64)?|commonfiles(?:32|64)?|desktop|exedir|exefile
        |exepath|windir|sysdir|temp|startmenu|smprograms|smstartup|quicklaunch|documents|sendto|recent|favorites|music
        |pictures|videos|fonts|templates|appdata|localappdata|profile|admintools|hwndparent|pluginsdir)\b"><token type="NameVariableGlobal"/></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="(?&lt;!\S)/[a-z]\w*=?"><token type="NameAttribute"/></rule>
      <rule pattern="(?:hk(?:cr|lm|cu|u|cc|dd|pd)(?:32|64)?|hkey_\w+|shctx|mb_\w+|sw_\w+|id(?:abort|cancel|ignore|no|ok|retry|yes)|file_attribute_\w+)\b"><token type="NameConstant"/></rule>
      <rule pattern='(?x:true|false|on|off|auto|force|try|ifnewer|ifdiff|lastused|all|current|none|user|highest|admin|show|hide
        |nevershow|normal|silent|silentlog|both|textonly|listonly|zlib|bzip2|lzma|custom|license|components|directory
        |instfiles|uninstconfirm|ro)(?![^\s;#"])'><token type="KeywordConstant"/></rule>
      <rule pattern="0x[\da-f]+(?![^\s|])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[+-]?\d+(?![^\s|])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+*/%|&amp;^~!=&lt;>]+(?!\S)|\|"><token type="Operator"/></rule>
      <!-- An unquoted argument; a comment mark inside one is part of it. -->
      <rule pattern='(?:[^\s$|\\"]|\\[^\s$])+|[$\\]'><token type="Text"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <state name="expansion">
      <rule pattern="\$(?:\$|\\.)|\\[ \t]*\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$(?:\{(?:[^{}\n]|\{[^{}\n]*\})*\}|\([^()\n]*\)|%\w+%|\w+)"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="double">
      <rule pattern='"|$'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern='[^"$\\\n]+|[$\\]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single">
      <rule pattern="'|$"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern="[^'$\\\n]+|[$\\]"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="backtick">
      <rule pattern="`|$"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule><include state="expansion"/></rule>
      <rule pattern="[^`$\\\n]+|[$\\]"><token type="LiteralStringBacktick"/></rule>
    </state>
  </rules>
</lexer>
