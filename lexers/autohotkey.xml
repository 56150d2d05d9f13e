<!-- AutoHotkey 1.1 and 2.0, as in their manuals. -->
<lexer>
  <config>
    <name>AutoHotkey</name>
    <alias>autohotkey</alias>
    <alias>ahk</alias>
    <filename>*.ahk</filename>
    <filename>*.ahkl</filename>
    <mime_type>text/x-autohotkey</mime_type>
    <linguist>AutoHotkey</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <!-- At the start of a line. Both versions of the language are read. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <!-- A continuation section is text, unless its first line closes the parenthesis. -->
      <rule pattern="(\()([^()\n]*$)"><bygroups><token type="Punctuation"/><token type="CommentPreproc"/></bygroups><push state="section"/></rule>
      <rule pattern="(:[\w*? -]*:[^\n]+?)(::)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups><push state="text"/></rule>
      <rule pattern="([~*$&lt;>#!^+]*(?:\w+|[^\s\w])(?:[ \t]+&amp;[ \t]+[~*$&lt;>#!^+]*(?:\w+|[^\s\w]))?(?:[ \t]+up)?)(::)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[\p{L}_#@$][\w#@$]*:(?=[ \t]*$|[ \t]+;)"><token type="NameLabel"/></rule>
      <rule pattern="#(?:hot)?if\b"><token type="CommentPreproc"/><push state="expression"/></rule>
      <rule pattern="#[a-z]\w*"><token type="CommentPreproc"/><push state="text"/></rule>
      <rule pattern="(class)([ \t]+)([\p{L}_#@$][\w#@$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="expression"/></rule>
      <rule pattern="(?:else|try|finally)(?![\w#@$])(?:[ \t]*,)?"><token type="Keyword"/></rule>
      <rule pattern="[{}]"><token type="Punctuation"/></rule>
      <rule pattern="(goto|gosub)(,[ \t]*|[ \t]+)([\p{L}_#@$][\w#@$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="loop(?=[ \t]*,)"><token type="Keyword"/><push state="text"/></rule>
      <rule pattern="(?:if|while|for|return|until|throw|switch|case|default|catch|loop|break|continue|global|local|static)(?![\w#@$])"><token type="Keyword"/><push state="expression"/></rule>
      <rule pattern="[\p{L}_#@$][\w#@$]*(?=[ \t]*(?:[-+*/.:|&amp;^]=|\+\+|--))"><token type="Name"/><push state="expression"/></rule>
      <!-- Version 1 assigns literal text with a plain equals sign. -->
      <rule pattern="([\p{L}_#@$][\w#@$]*)([ \t]*)(=)(?!>)"><bygroups><token type="Name"/><token type="TextWhitespace"/><token type="Operator"/></bygroups><push state="text"/></rule>
      <rule pattern="if(?:not)?(?:equal|exist|instring)(?![\w#@$])|if(?:greater(?:orequal)?|less(?:orequal)?|msgbox|win(?:not)?(?:active|exist))(?![\w#@$])"><token type="Keyword"/><push state="text"/></rule>
      <!-- In version 1, the first argument of some commands is a subcommand, and of others a variable to set. -->
      <rule pattern="(control|drive|gui|process|thread|winset)([ \t]*,[ \t]*)([a-z]+)(?=[ \t]*(?:,|$|;))"><bygroups><token type="NameBuiltin"/><usingself state="text"/><token type="Keyword"/></bygroups><push state="text"/></rule>
      <rule pattern="(?x:(controlget\w*|driveget|drivespacefree|envget|fileget(?:attrib|size|time|version)|fileread|filereadline
        |fileselect(?:file|folder)|formattime|getkeystate|guicontrolget|iniread|input|inputbox|mousegetpos|pixelgetcolor
        |random|regread|sort|soundget|splitpath|string(?:getpos|left|len|lower|mid|replace|right|split|trim\w+|upper)
        |sysget|transform|winget(?:activetitle|class|pos|text|title)?))([ \t]*,[ \t]*)([\w#@$]+)(?=[ \t]*(?:,|$|;))"><bygroups><token type="NameBuiltin"/><usingself state="text"/><token type="Name"/></bygroups><push state="text"/></rule>
      <rule pattern="(?x:autotrim|blockinput|click|clipwait
        |control(?:click|focus|get|getfocus|getpos|gettext|move|send|sendraw|settext)?|coordmode|critical
        |detecthidden(?:text|windows)|dir(?:copy|create|delete|move)|drive(?:get|spacefree)?|edit
        |env(?:add|div|get|mult|set|sub|update)|exit|exitapp
        |file(?:append|copy|copydir|createdir|createshortcut|delete|encoding|get\w+|install|move|movedir|read|readline|recycle|removedir|selectfile|selectfolder|setattrib|settime)
        |formattime|getkeystate|group(?:activate|add|close|deactivate)|gui|guicontrol|guicontrolget|hotkey|imagesearch
        |ini(?:delete|read|write)|input|inputbox|keyhistory|keywait|list(?:hotkeys|lines|vars)|menu
        |mouse(?:click|clickdrag|getpos|move)|msgbox|onexit|outputdebug|pause|persistent|pixel(?:getcolor|search)
        |postmessage|process|progress|random|reg(?:delete|read|write)|reload|run|runas|runwait
        |send(?:event|input|level|message|mode|play|raw|text)?
        |set(?:batchlines|capslockstate|controldelay|defaultmousespeed|env|format|keydelay|mousedelay|numlockstate|regview|scrolllockstate|storecapslockmode|timer|titlematchmode|windelay|workingdir)
        |shutdown|sleep|sort|sound(?:beep|get|play|set)|splash(?:image|textoff|texton)|splitpath
        |statusbar(?:gettext|wait)
        |string(?:casesense|getpos|left|len|lower|mid|replace|right|split|trimleft|trimright|upper)|suspend|sysget
        |thread|tooltip|transform|traytip|urldownloadtofile
        |win(?:activate|activatebottom|close|get\w*|hide|kill|maximize|menuselectitem|minimize|minimizeall|move|restore|set\w*|show|wait\w*))(?=[\s,]|\z)"><token type="NameBuiltin"/><push state="arguments"/></rule>
      <rule><push state="expression"/></rule>
    </state>
    <!-- A comma first means the literal arguments of version 1; a quote or a call, an expression. -->
    <state name="arguments">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?=[&quot;'(]|[\w.]+(?:[(\[]|[ \t]+[.&quot;])|a_\w)"><mutators><pop depth="1"/><push state="expression"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="text"/></mutators></rule>
    </state>
    <state name="text">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;=\s);.*"><token type="CommentSingle"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?&lt;=[\s,])%(?=[ \t])"><token type="Operator"/><mutators><pop depth="1"/><push state="expression"/></mutators></rule>
      <rule pattern="%[\w#@$]+%"><token type="NameVariable"/></rule>
      <rule pattern="`."><token type="LiteralStringEscape"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="0x[\da-f]+(?![^\s,])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="-?\d+(?![^\s,])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[^\s,%`]+|[%`]"><token type="LiteralString"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;=\s);.*"><token type="CommentSingle"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="a_\w+|(?:clipboard|clipboardall|comspec|errorlevel|programfiles)(?![\w#@$])"><token type="NameVariableGlobal"/></rule>
      <rule pattern="%[\w#@$]+%"><token type="NameVariable"/></rule>
      <rule pattern="(\.)([\p{L}_#@$][\w#@$]*)(?=\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?&lt;=[\w)\]])(\.)([\p{L}_#@$][\w#@$]*)"><bygroups><token type="Punctuation"/><token type="NameProperty"/></bygroups></rule>
      <rule pattern="(?:true|false|unset)(?![\w#@$])"><token type="KeywordConstant"/></rule>
      <rule pattern="(extends)([ \t]+)([\w.]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:this|super|base)(?![\w#@$])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:and|or|not|is|in|contains|between|new)(?![\w#@$])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:as|byref|else|extends|global|local|return|static)(?![\w#@$])"><token type="Keyword"/></rule>
      <rule pattern="(?x:abs|acos|array|asc|asin|atan|buffer|callbackcreate|ceil|chr|comcall|comobj\w*
        |control(?:click|focus|get\w+|send|settext)|cos|direxist|dllcall|error|exitapp|exp
        |file(?:append|delete|exist|open|read)|float|floor|format|formattime|func|getkey(?:name|sc|state|vk)|gui
        |has(?:base|method|prop)|hotkey|hotstring|il_\w+|iniread|iniwrite|inputbox|inputhook|instr|integer
        |is(?:func|integer|label|number|object|set)|ln|log|ltrim|lv_\w+|map|max|menu|min|mod|msgbox|number|numget
        |numput|obj(?:addref|bindmethod|ect|ptr|release)|onerror|onexit|onmessage|ord|random|regexmatch|regexreplace
        |registercallback|regread|round|rtrim|run|runwait|sb_\w+|send(?:input|message|text)?|settimer|sin|sleep|sqrt
        |str(?:compare|get|ing|len|lower|ptr|put|replace|split|upper)|substr|tan|tooltip|trim|tv_\w+|type
        |varsetcapacity|win(?:activate|active|close|exist|get\w+|move|wait\w*))(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_#@$][\w#@$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="0x[\da-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\d+\.\d*(?:e[+-]?\d+)?|\d+e[+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_#@$][\w#@$]*"><token type="Name"/></rule>
      <rule pattern="`.?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[-+*/=&lt;>!~&amp;|^?:.%\\]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;]"><token type="Punctuation"/></rule>
    </state>
    <state name="double">
      <rule pattern='`.|""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"|$'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"`\n]+|`'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single">
      <rule pattern="`."><token type="LiteralStringEscape"/></rule>
      <rule pattern="'|$"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'`\n]+|`"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="comment">
      <rule pattern="^[ \t]*\*/|\*/[ \t]*$"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*\n]+|[*\n]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="section">
      <rule pattern="(^[ \t]*)(\))([&quot;']?)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="LiteralStringDouble"/></bygroups><mutators><pop depth="1"/><push state="expression"/></mutators></rule>
      <rule pattern=".+|\n"><token type="LiteralStringHeredoc"/></rule>
    </state>
  </rules>
</lexer>
