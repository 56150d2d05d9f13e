<!-- Vim script and Vim9 script, after Vim's help files (cmdline.txt, eval.txt, map.txt, syntax.txt, vim9.txt). -->
<lexer>
  <config>
    <name>VimL</name>
    <alias>vim</alias>
    <filename>*.vim</filename>
    <filename>.vimrc</filename>
    <filename>.exrc</filename>
    <filename>.gvimrc</filename>
    <filename>_vimrc</filename>
    <filename>_exrc</filename>
    <filename>_gvimrc</filename>
    <filename>vimrc</filename>
    <filename>gvimrc</filename>
    <mime_type>text/x-vim</mime_type>
    <linguist>Vim script</linguist>
  </config>
  <rules>
    <!-- Where an Ex command may start. Built-in commands begin with a small letter and may be abbreviated. -->
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern='".*|#(?!\{[^{]).*'><token type="CommentSingle"/></rule>
      <rule pattern="[:|]"><token type="Punctuation"/></rule>
      <!-- Vim9 continues an expression on a line that starts with an operator. -->
      <rule pattern="(?=\.\.[ \t]|\.[A-Za-z_]\w*\()"><push state="expression"/></rule>
      <rule><include state="range"/></rule>
      <rule pattern="!.*"><token type="LiteralString"/></rule>
      <rule pattern="((?:py|pyt|pyth|pytho|python|py3|python3|pyx|pythonx))([ \t]*)(&lt;&lt;)([ \t]*(?:(?:trim|eval)[ \t]+)*)(\S.*)(\n)((?:.*\n)*?)([ \t]*\5$|.*\z)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Operator"/><usingself state="keyword"/><token type="LiteralStringDelimiter"/><token type="TextWhitespace"/><using lexer="python"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(lua)([ \t]*)(&lt;&lt;)([ \t]*(?:(?:trim|eval)[ \t]+)*)(\S.*)(\n)((?:.*\n)*?)([ \t]*\5$|.*\z)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Operator"/><usingself state="keyword"/><token type="LiteralStringDelimiter"/><token type="TextWhitespace"/><using lexer="lua"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(rub|ruby)([ \t]*)(&lt;&lt;)([ \t]*(?:(?:trim|eval)[ \t]+)*)(\S.*)(\n)((?:.*\n)*?)([ \t]*\5$|.*\z)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Operator"/><usingself state="keyword"/><token type="LiteralStringDelimiter"/><token type="TextWhitespace"/><using lexer="ruby"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(pe|per|perl)([ \t]*)(&lt;&lt;)([ \t]*(?:(?:trim|eval)[ \t]+)*)(\S.*)(\n)((?:.*\n)*?)([ \t]*\5$|.*\z)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Operator"/><usingself state="keyword"/><token type="LiteralStringDelimiter"/><token type="TextWhitespace"/><using lexer="perl"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="((?:py|pyt|pyth|pytho|python|py3|python3|pyx|pythonx))([ \t]*)(&lt;&lt;)([ \t]*\n)((?:.*\n)*?)(\.$|.*\z)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><using lexer="python"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(lua)([ \t]*)(&lt;&lt;)([ \t]*\n)((?:.*\n)*?)(\.$|.*\z)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><using lexer="lua"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="((?:py|pyt|pyth|pytho|python|py3|python3|pyx|pythonx))([ \t]+)([^\s=].*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><using lexer="python"/></bygroups></rule>
      <rule pattern="(lua)([ \t]+)(.*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><using lexer="lua"/></bygroups></rule>
      <!-- Vim9 assigns and calls without a command. -->
      <rule pattern="(?=(?:[bgstvw]:)?[A-Za-z_][\w#.]*(?:[ \t]+(?:[-+*/%]|\.\.)?=[ \t]|\[|->))"><push state="expression"/></rule>
      <rule pattern="(?x:
        if|elsei|elseif|wh|whi|whil|while|for|retu|retur|return|th|thr|thro|throw|cal|call|ec|ech|echo|echon|echom
        |echoms|echomsg|echoe|echoer|echoerr|echowindow|exe|exec|execu|execut|execute|eval|defer|unl|unle|unlet|lockvar
        |unlockvar|cexpr|lexpr
      )(?![\w#])!?"><token type="Keyword"/><push state="expression"/></rule>
      <rule pattern="(?:let|var|const|final)(?![\w#])"><token type="Keyword"/><push state="expression"/></rule>
      <rule pattern="((?:fu|fun|func|funct|functi|functio|function|def)(?:![ \t]*|[ \t]+))((?:&lt;[Ss][Ii][Dd]>)?[\w#:.{}]+)"><bygroups><usingself state="keyword"/><token type="NameFunction"/></bygroups><push state="expression"/></rule>
      <rule pattern="(class|interface|enum|type)([ \t]+)([A-Z]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="expression"/></rule>
      <rule pattern="import(?![\w#(:.\[])"><token type="KeywordNamespace"/><push state="expression"/></rule>
      <!-- Modifiers, which another command follows. -->
      <rule pattern="(?x:
        sil|sile|silen|silent|unsilent|vert|verti|vertic|vertica|vertical|bo|bot|botr|botri|botrig|botrigh|botright|to
        |top|topl|tople|toplef|topleft|abo|abov|above|abovel|abovele|abovelef|aboveleft|bel|belo|below|belowr|belowri
        |belowrig|belowrigh|belowright|lefta|leftab|leftabo|leftabov|leftabove|rightb|rightbe|rightbel|rightbelo
        |rightbelow|keepj|keepju|keepjum|keepjump|keepjumps|keepp|keeppa|keeppat|keeppatt|keeppatte|keeppatter
        |keeppattern|keeppatterns|keepa|keepal|keepalt|keepmarks|lockmarks|noa|noau|noaut|noauto|noautoc|noautocm
        |noautocmd|noswapfile|verb|verbo|verbos|verbose|sandbox|confirm|browse|tab|argdo|bufdo|tabdo|windo|cdo|cfdo
        |export|static|public|abstract|legacy|vim9cmd
      )(?![\w#(:.\[])!?"><token type="Keyword"/></rule>
      <rule pattern="(?:se|set|setl|setlo|setloc|setloca|setlocal|setg|setgl|setglo|setglob|setgloba|setglobal|CompilerSet)(?![\w#(:.\[])"><token type="Keyword"/><push state="options"/></rule>
      <rule pattern="(?:[nvxsoilct]?(?:nore|un)?map|(?x:
        nn|nno|nnor|nnore|nnorem|nnorema|nnoremap|vn|vno|vnor|vnore|vnorem|vnorema|vnoremap|xn|xno|xnor|xnore|xnorem
        |xnorema|xnoremap|ino|inor|inore|inorem|inorema|inoremap|cno|cnor|cnore|cnorem|cnorema|cnoremap|ono|onor|onore
        |onorem|onorema|onoremap|tno|tnor|tnore|tnorem|tnorema|tnoremap|no|nor|nore|norem|norema|noremap|nm|vm|xm|im|om
      )|[ic]?(?:nore)?(?:ab|abbr|abbrev|abbreviate)|[anvoic]?(?:nore)?menu)(?![\w#(:.\[])!?"><token type="Keyword"/><push state="keys"/></rule>
      <rule pattern="(?:norm|norma|normal)(?![\w#])!?"><token type="Keyword"/><push state="normal"/></rule>
      <rule pattern="(?:au|aut|auto|autoc|autocm|autocmd)(?![\w#(:.\[])!?"><token type="Keyword"/><push state="autocommand"/></rule>
      <rule pattern="(?:com|comm|comma|comman|command)(?![\w#(:.\[])!?"><token type="Keyword"/><push state="user-command"/></rule>
      <rule pattern="(?:hi|hig|high|highl|highli|highlig|highligh|highlight)(?![\w#(:.\[])!?"><token type="Keyword"/><push state="highlight"/></rule>
      <rule pattern="((?:sy|syn|synt|synta|syntax))([ \t]+)(keyword)([ \t]+)([\w.]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="syntax-keywords"/></rule>
      <rule pattern="((?:sy|syn|synt|synta|syntax))([ \t]+)(match|region|cluster)([ \t]+)([\w.]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="syntax"/></rule>
      <rule pattern="((?:sy|syn|synt|synta|syntax))([ \t]+)(sync)\b"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="syntax"/></rule>
      <rule pattern='(?![bgstvw]:\w)((?:s|su|sub|subs|subst|substi|substit|substitu|substitut|substitute))()([^\w\s"|\\(.=])((?:\\.|(?!\3)[^\\\n])*)(\3?)((?:\\.|(?!\3)[^\\\n])*)(\3?)([&amp;cegiInp#lr]*)'><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="LiteralStringRegex"/><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/><token type="LiteralStringAffix"/></bygroups></rule>
      <rule pattern='(?![bgstvw]:\w)((?:g|gl|glo|glob|globa|global|v|vg|vgl|vglo|vglob|vgloba|vglobal))(!?)([^\w\s"|\\(.=])((?:\\.|(?!\3)[^\\\n])*)(\3?)'><bygroups><token type="Keyword"/><token type="Keyword"/><token type="Punctuation"/><token type="LiteralStringRegex"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="((?:cat|catc|catch))([ \t]+)(/(?:[^/\\\n]|\\.)*/?)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralStringRegex"/></bygroups></rule>
      <rule pattern="(?=[\w#.]+\(|[abglstvw]:\w|['\\&amp;@\[\]{}()+*?-])"><push state="expression"/></rule>
      <rule pattern="[a-z][a-z0-9]*(?![\w#])!?"><token type="Keyword"/><push state="arguments"/></rule>
      <rule pattern="[A-Z]\w*!?"><token type="NameFunction"/><push state="arguments"/></rule>
      <rule pattern="[\w#]+"><token type="Name"/><push state="arguments"/></rule>
      <rule><push state="arguments"/></rule>
    </state>
    <state name="keyword">
      <rule pattern="\S+"><token type="Keyword"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
    </state>
    <state name="range">
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[%$.,;]|'[\w&lt;>\[\]']"><token type="Operator"/></rule>
      <rule pattern="/(?:[^/\\\n]|\\.)*/?"><token type="LiteralStringRegex"/></rule>
    </state>
    <!-- A backslash at the start of the next line continues this one. -->
    <state name="continuation">
      <rule pattern="(\n[ \t]*)(\\)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern='(\n[ \t]*)("\\ .*)'><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
    </state>
    <state name="end">
      <rule><include state="continuation"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="\|"><token type="Punctuation"/><pop depth="1"/></rule>
    </state>
    <state name="key">
      <rule pattern="&lt;(?:[A-Za-z]-)*(?:[A-Za-z][A-Za-z0-9-]*|(?&lt;=-)[^\s&lt;])>"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="arguments">
      <rule><include state="end"/></rule>
      <rule pattern='"[^"\n]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern='".*|(?&lt;=[ \t])# .*'><token type="CommentSingle"/></rule>
      <rule pattern="'[^'\n]*'"><token type="LiteralStringSingle"/></rule>
      <rule><include state="key"/></rule>
      <rule pattern="[0-9]+\b"><token type="LiteralNumberInteger"/></rule>
      <rule pattern='(?:[^\s|"&lt;\\]|\\.)+|[&lt;\\]'><token type="Text"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\|\|"><token type="Operator"/></rule>
      <rule><include state="end"/></rule>
      <rule><include state="operand"/></rule>
    </state>
    <state name="operand">
      <rule pattern="(=&lt;&lt;)([ \t]*(?:(?:trim|eval)[ \t]+)*)(\w+)([ \t]*)(.*)(\n)((?:.*\n)*?)([ \t]*\3$|.*\z)"><bygroups><token type="Operator"/><usingself state="keyword"/><token type="LiteralStringDelimiter"/><token type="TextWhitespace"/><token type="CommentSingle"/><token type="TextWhitespace"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <!-- A quote that is not closed on its line starts a comment. -->
      <rule pattern='"(?=(?:[^"\\\n]|\\.)*(?:"|\n[ \t]*\\))'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern='".*'><token type="CommentSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern='\$"'><token type="LiteralStringDouble"/><push state="interpolated-double"/></rule>
      <rule pattern="\$'"><token type="LiteralStringSingle"/><push state="interpolated-single"/></rule>
      <rule pattern="#\{|[(\[{]"><token type="Punctuation"/><push state="brackets"/></rule>
      <rule pattern="(?&lt;![^ \t])#.*"><token type="CommentSingle"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+|0[zZ][0-9A-Fa-f.]*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0[oO][0-7]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]+\.[0-9]+(?:[eE][-+]?[0-9]+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?:v:)?(?:true|false|null)\b|v:none\b|null_[a-z]+\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:is|isnot)\b[#?]?"><token type="OperatorWord"/></rule>
      <rule pattern="(?:in|abort|range|closure|as|autoload|extends|implements)(?![\w#])(?!\()"><token type="Keyword"/></rule>
      <rule pattern="(?:any|blob|bool|channel|dict|float|func|job|list|number|string|tuple|void)(?=&lt;)|(?&lt;=: |&lt;)(?:any|blob|bool|channel|float|func|job|number|string|void)(?![\w#(:.\[])"><token type="KeywordType"/></rule>
      <rule pattern="[a-z][a-z0-9_]*(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:&lt;[Ss][Ii][Dd]>|[abglstw]:)?[A-Za-z_][\w#]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="v:\w+"><token type="NameVariableMagic"/></rule>
      <rule pattern='[abglstw]:[\w#]*|&amp;(?:[lg]:)?[a-z]\w*|\$\w+|@[\w"*+/:.%#=@-]'><token type="NameVariable"/></rule>
      <rule pattern="(?:self|this|super)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(\.)([A-Za-z_]\w*)(?![\w(:#])"><bygroups><token type="Operator"/><token type="Name"/></bygroups></rule>
      <rule pattern="[\p{L}_][\w#]*"><token type="Name"/></rule>
      <rule pattern="&lt;(?:[qf]-)?(?:args|bang|line1|line2|count|range|mods|reg|cword|cfile|afile|abuf|amatch|sfile)>"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?:[=!][=~]|[&lt;>]=?)[#?]?|&amp;&amp;|->|=>|[-+*/%.=!?]"><token type="Operator"/></rule>
      <rule pattern="[)\]},:;\\]"><token type="Punctuation"/></rule>
      <rule pattern="[^\s|]"><token type="Text"/></rule>
    </state>
    <!-- Vim9 needs no backslash to continue a line in brackets; a statement shows that they were left open. -->
    <state name="brackets">
      <rule pattern="[)\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\|\|?"><token type="Operator"/></rule>
      <rule><include state="continuation"/></rule>
      <rule pattern='(?=\n[ \t]*(?:"[^"\n]*$|(?:let|call|if|for|while|endif|endfor|enddef|endfunc|endfunction|function|return|var)[\s!]))'><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="operand"/></rule>
    </state>
    <state name="escape">
      <rule pattern="\\(?:[xX][0-9A-Fa-f]{1,2}|u[0-9A-Fa-f]{1,4}|U[0-9A-Fa-f]{1,8}|[0-7]{1,3}|&lt;[\w*-]+>|.)?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escape"/></rule>
      <rule><include state="continuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="single">
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="continuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="interpolated-double">
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern='[^"\\\n{}]+|\}'><token type="LiteralStringDouble"/></rule>
      <rule><include state="double"/></rule>
    </state>
    <state name="interpolated-single">
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="[^'\n{}]+|\}"><token type="LiteralStringSingle"/></rule>
      <rule><include state="single"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\|\|"><token type="Operator"/></rule>
      <rule><include state="operand"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="options">
      <rule><include state="end"/></rule>
      <rule pattern='".*|#.*'><token type="CommentSingle"/></rule>
      <rule pattern="[-+^]?=|:"><token type="Operator"/><push state="option-value"/></rule>
      <rule pattern="\w+"><token type="NameBuiltin"/></rule>
      <rule pattern="[!&amp;?&lt;]"><token type="Operator"/></rule>
      <rule pattern="[^\s|]"><token type="Text"/></rule>
    </state>
    <state name="option-value">
      <rule pattern="[0-9]+(?![^\s|])"><token type="LiteralNumberInteger"/><pop depth="1"/></rule>
      <rule pattern="(?:[^\s|\\]|\\.?)+"><token type="LiteralString"/></rule>
      <rule pattern="(\n[ \t]*)(\\)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/></bygroups></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- In a mapping a quote is a key like any other. -->
    <state name="keys">
      <rule><include state="end"/></rule>
      <rule><include state="key"/></rule>
      <rule pattern="(?:[^\s|&lt;\\]|\\\|?)+|&lt;"><token type="Text"/></rule>
    </state>
    <!-- Not even a bar ends :normal. -->
    <state name="normal">
      <rule pattern=".+"><token type="Text"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- A group, the events, a file pattern, then a command. -->
    <state name="autocommand">
      <rule><include state="end"/></rule>
      <rule pattern='".*'><token type="CommentSingle"/></rule>
      <rule pattern="((?:(?x:
        Buf|Cmd|Color|Complete|Cursor|Diff|Dir|Encoding|Exit|File|Filter|Focus|Func|GUI|Insert|Lsp|Menu|Mode|Option
        |Quick|Quit|Remote|Safe|Search|Session|Shell|Source|Spell|Stdin|Swap|Syntax|Tab|Term|Text|UI|User|Vim|Win
      )[A-Za-z]*,?)+)(?![^\s|])([ \t]*)((?:[^\s|\\]|\\.)*)((?:[ \t]+(?:\+\+once|\+\+nested|nested)\b)*)"><bygroups><token type="NameBuiltin"/><token type="TextWhitespace"/><token type="LiteralString"/><token type="NameAttribute"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^\s|]+"><token type="Name"/></rule>
    </state>
    <state name="user-command">
      <rule><include state="end"/></rule>
      <rule pattern="(-[a-z]+)(?:(=)(\S+))?"><bygroups><token type="NameAttribute"/><token type="Operator"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="\w+"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="highlight">
      <rule><include state="end"/></rule>
      <rule pattern='".*|# .*'><token type="CommentSingle"/></rule>
      <rule pattern="(?:clear|def|defa|defau|defaul|default|link)\b"><token type="Keyword"/></rule>
      <rule pattern="(\w+)(=)('[^'\n]*'|[^\s|]*)"><bygroups><token type="NameAttribute"/><token type="Operator"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='[^\s|"]+'><token type="NameClass"/></rule>
    </state>
    <state name="syntax-option">
      <rule pattern="(?:contains|containedin|nextgroup|matchgroup|add|remove|cchar|minlines|maxlines|linebreaks)="><token type="NameAttribute"/><mutators><push state="group-list"/><push state="list-gap"/></mutators></rule>
      <rule pattern="(?x:
        contained|conceal|concealends|display|excludenl|extend|fold|keepend|oneline|skipempty|skipnl|skipwhite
        |transparent
      )\b"><token type="NameAttribute"/></rule>
    </state>
    <state name="group-list">
      <rule pattern="[^\s,|]+"><token type="NameClass"/></rule>
      <rule pattern=","><token type="Punctuation"/><push state="list-gap"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- Blanks may follow the equals sign and each comma. -->
    <state name="list-gap">
      <rule><include state="continuation"/></rule>
      <rule pattern="\w+="><token type="NameAttribute"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="syntax-keywords">
      <rule><include state="end"/></rule>
      <rule><include state="syntax-option"/></rule>
      <rule pattern='".*'><token type="CommentSingle"/></rule>
      <rule pattern="[^\s|]+"><token type="Text"/></rule>
    </state>
    <state name="syntax">
      <rule><include state="end"/></rule>
      <rule><include state="syntax-option"/></rule>
      <rule pattern="(?:start|skip|end)="><token type="NameAttribute"/></rule>
      <rule pattern="\w+"><token type="Name"/></rule>
      <rule pattern='"[^"\n]*$'><token type="CommentSingle"/></rule>
      <rule><include state="delimited"/></rule>
    </state>
    <!-- Any character delimits a pattern; offsets may follow it. -->
    <state name="delimited">
      <rule pattern="(\S)((?:\\.|\[\^?\]?(?:[^\[\]\\\n]|\\.){0,200}\]|(?!\1).)*\1?)(\S*)"><bygroups><token type="LiteralStringRegex"/><token type="LiteralStringRegex"/><token type="NameAttribute"/></bygroups></rule>
    </state>
  </rules>
</lexer>
