<!-- AutoIt 3, as in its language reference. -->
<lexer>
  <config>
    <name>AutoIt</name>
    <alias>autoit</alias>
    <filename>*.au3</filename>
    <mime_type>text/x-autoit</mime_type>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="#(?:cs|comments-start)\b"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(#include)([ \t]*)(&lt;[^&lt;>\n]*>|&quot;[^&quot;\n]*&quot;|'[^'\n]*')"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups></rule>
      <rule pattern="#[^;\n]*"><token type="CommentPreproc"/></rule>
      <rule pattern='"(?:[^"\n]|"")*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'(?:[^'\n]|'')*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="@\w+"><token type="NameVariableGlobal"/></rule>
      <rule pattern="(func)([ \t]+)([a-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:byref|const|dim|endfunc|enum|func|global|local|redim|static|volatile)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x:case|continuecase|continueloop|do|else|elseif|endif|endselect|endswitch|endwith|exit|exitloop|for|if|in|next
        |return|select|step|switch|then|to|until|wend|while|with)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|or|not)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|default|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(\.)([a-z_]\w*)"><bygroups><token type="Punctuation"/><token type="NameProperty"/></bygroups></rule>
      <rule pattern="(?x:abs|acos|adlib(?:un)?register|ascw?|asin|assign|atan|autoit(?:setoption|wingettitle|winsettitle)|beep
        |binary(?:len|mid|tostring)?|bit(?:and|not|or|rotate|shift|xor)|blockinput|break|call|cdtray|ceiling|chrw?
        |clip(?:get|put)|console(?:read|write|writeerror)
        |control(?:click|command|disable|enable|focus|get(?:focus|handle|pos|text)|hide|listview|move|send|settext|show|treeview)
        |cos|dec|dir(?:copy|create|getsize|move|remove)
        |dll(?:call|calladdress|callback(?:free|getptr|register)|close|open|struct(?:create|getdata|getptr|getsize|setdata))
        |drive(?:get|map|set|space|status)[a-z]*|env(?:get|set|update)|eval|execute|exp
        |file(?:changedir|close|copy|create(?:ntfslink|shortcut)|delete|exists|find(?:first|next)file|flush|get[a-z]+|install|move|open|opendialog|read|readline|readtoarray|recycle|recycleempty|savedialog|selectfolder|set[a-z]+|write|writeline)
        |floor|ftpsetproxy|funcname|gui(?:create|delete|get[a-z]+|registermsg|set[a-z]+|startgroup|switch)
        |guictrl(?:create[a-z]+|delete|gethandle|getstate|read|recvmsg|registerlistviewsort|sendmsg|sendtodummy|set[a-z]+)
        |hex|hotkeyset|httpset(?:proxy|useragent)|hwnd|inet(?:close|get|getinfo|getsize|read)
        |ini(?:delete|read|readsection|readsectionnames|renamesection|write|writesection)|inputbox|int
        |is(?:admin|array|binary|bool|declared|dllstruct|float|func|hwnd|int|keyword|map|number|obj|ptr|string)|log
        |map(?:append|exists|keys|remove)|memgetstats|mod|mouse(?:click|clickdrag|down|getcursor|getpos|move|up|wheel)
        |msgbox|number|obj(?:create|createinterface|event|get|name)|onautoitexit(?:un)?register|opt|ping
        |pixel(?:checksum|getcolor|search)|process(?:close|exists|getstats|list|setpriority|wait|waitclose)
        |progress(?:off|on|set)|ptr|random|reg(?:delete|enumkey|enumval|read|write)|round|run(?:as)?(?:wait)?|send
        |sendkeepactive|seterror|setextended|shellexecute(?:wait)?|shutdown|sin|sleep|sound(?:play|setwavevolume)
        |splash(?:imageon|off|texton)|sqrt|srandom|statusbargettext|std(?:errread|inwrite|ioclose|outread)
        |string(?:addcr|compare|format|fromasciiarray|instr|is[a-z]+|left|len|lower|mid|regexp|regexpreplace|replace|reverse|right|split|stripcr|stripws|toasciiarray|tobinary|trimleft|trimright|upper)?
        |tan|tcp(?:accept|closesocket|connect|listen|nametoip|recv|send|shutdown|startup)|timer(?:diff|init)|tooltip
        |tray(?:create(?:item|menu)|getmsg|item[a-z]+|set[a-z]+|tip)|ubound
        |udp(?:bind|closesocket|open|recv|send|shutdown|startup)|vargettype
        |win(?:activate|active|close|exists|flash|get[a-z]+|kill|list|menuselectitem|minimizeall|minimizeallundo|move|set[a-z]+|wait|waitactive|waitclose|waitnotactive))\b"><token type="NameBuiltin"/></rule>
      <rule pattern="_\b"><token type="Punctuation"/></rule>
      <rule pattern="[a-z_]\w*(?=[ \t]*\()"><token type="NameFunction"/></rule>
      <rule pattern="[a-z_]\w*"><token type="Name"/></rule>
      <rule pattern="0x[\da-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+*/^&amp;=&lt;>?:]"><token type="Operator"/></rule>
      <rule pattern="[()\[\],.]"><token type="Punctuation"/></rule>
    </state>
    <!-- Comment blocks nest, and their markers start a line. -->
    <state name="comment">
      <rule pattern="^[ \t]*#(?:cs|comments-start)\b"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="^[ \t]*#(?:ce|comments-end)\b.*"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
