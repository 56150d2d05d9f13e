<!-- The PowerShell Language Specification, with the additions of PowerShell 7. -->
<lexer>
  <config>
    <name>PowerShell</name>
    <alias>powershell</alias>
    <alias>pwsh</alias>
    <alias>posh</alias>
    <alias>ps1</alias>
    <alias>psm1</alias>
    <alias>psd1</alias>
    <filename>*.ps1</filename>
    <filename>*.psm1</filename>
    <filename>*.psd1</filename>
    <mime_type>text/x-powershell</mime_type>
    <linguist>PowerShell</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="statement"/></rule>
      <rule pattern="[)}\]]"><token type="Punctuation"/></rule>
    </state>
    <state name="blank">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="`\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="^#(?:requires|region|endregion)\b.*"><token type="CommentPreproc"/></rule>
      <rule pattern="^(#[ \t]*)(\.(?x:
        synopsis|description|parameter|example|inputs|outputs|notes|link|component|role|functionality|forwardhelptargetname
        |forwardhelpcategory|remotehelprunspace|externalhelp))\b(.*)"><bygroups><token type="CommentSingle"/><token type="LiteralStringDoc"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="&lt;#"><token type="CommentMultiline"/><push state="block-comment"/></rule>
    </state>
    <state name="block-comment">
      <rule pattern="#>"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;![^\s#])\.(?x:
        synopsis|description|parameter|example|inputs|outputs|notes|link|component|role|functionality|forwardhelptargetname
        |forwardhelpcategory|remotehelprunspace|externalhelp)\b"><token type="LiteralStringDoc"/></rule>
      <rule pattern="[^#.]+|[#.]"><token type="CommentMultiline"/></rule>
    </state>
    <!-- Expression mode. A bare word that is no keyword is a command, and what follows it is read in argument mode. -->
    <state name="statement">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="blank"/></rule>
      <!-- A key of a hash table, a named argument of an attribute or a member of an enum; keywords are allowed as these. -->
      <rule pattern="[\p{L}_][\w-]*(?=[ \t]*=)"><token type="NameProperty"/></rule>
      <!-- After a pipe these are the short names of ForEach-Object and Where-Object. -->
      <rule pattern="(\|)(\s*)(%|\?|foreach)(?![^\s{])"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameBuiltin"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(function|filter|workflow|configuration)([ \t]+)([^\s;|&amp;,(){}&lt;>$`&quot;“”„'‘’‚‛]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(class|enum)([ \t]+)(\w+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="class-head"/></rule>
      <rule pattern="(using)([ \t]+)(namespace|module|assembly)\b(?:([ \t]+)(\w[\w.]*)(?![^\s;]))?"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(break|continue)([ \t]+)(\w+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(?x:
        begin|break|catch|class|clean|continue|data|default|do|dynamicparam|else|elseif|end|enum|exit|filter|finally|for
        |foreach|function|hidden|if|in|inlinescript|parallel|param|process|return|sequence|static|switch|throw|trap|try
        |until|while|workflow)(?![\w\-./\\:])"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;!\S):[\p{L}_]\w*(?=\s+(?:for|foreach|while|do|switch)\b)"><token type="NameLabel"/></rule>
      <rule pattern="[-–—](?:[ci]?(?:eq|ne|g[te]|l[te]|(?:not)?(?:like|match|contains|in)|replace|split)|(?:and|or|xor|not|band|bor|bxor|bnot|shl|shr|is|isnot|as|join|f))(?![\p{L}_])"><token type="OperatorWord"/></rule>
      <rule pattern="[-–—]\p{L}\w*"><token type="NameAttribute"/></rule>
      <rule pattern="0x[0-9a-f]+(?:u[lsy]?|[lsynd])?(?:[kmgtp]b)?(?!\w)"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0b[01]+(?:u[lsy]?|[lsynd])?(?:[kmgtp]b)?(?!\w)"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:(?:[0-9]+|(?&lt;![\w)\].]))\.[0-9]+(?:e[-+]?[0-9]+)?|[0-9]+e[-+]?[0-9]+)(?:u[lsy]?|[lsynd])?(?:[kmgtp]b)?(?!\w)"><token type="LiteralNumberFloat"/></rule>
      <rule><include state="redirection"/></rule>
      <rule pattern="[0-9]+(?:u[lsy]?|[lsynd])?(?:[kmgtp]b)?(?!\w)"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?&lt;=[\w)\]}&quot;'”’])(\??\.|::)([\p{L}_]\w*)(?=[({])"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?&lt;=[\w)\]}&quot;'”’])(\??\.|::)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="NameProperty"/></bygroups></rule>
      <!-- A chain of calls may break after the dot. -->
      <rule pattern="(?&lt;=[\w)\]}&quot;'”’])(\.)([ \t]*\n\s*)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameProperty"/></bygroups></rule>
      <rule pattern="(?&lt;![\w)}&quot;'])(\[)([\p{L}_][\w.+`]*)(\()"><bygroups><token type="Punctuation"/><token type="NameDecorator"/><token type="Punctuation"/></bygroups><push state="index" state="attribute"/></rule>
      <rule pattern="(?&lt;![\w)}&quot;'])\[(?=[ ]*[\p{L}_])"><token type="Punctuation"/><push state="type"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="index"/></rule>
      <rule><include state="value"/></rule>
      <rule pattern="&amp;&amp;|\|\|"><token type="Operator"/></rule>
      <!-- The call and dot-source operators. -->
      <rule pattern="&amp;|(?&lt;![^\s;({|])\.(?=[\s$&quot;'({])"><token type="Operator"/><push state="arguments"/></rule>
      <rule pattern="(?&lt;![^\s;({|=])(?:\.\.?|~)[\\/][^\s;|&amp;,(){}&lt;>$`&quot;“”„'‘’‚‛]*"><token type="Text"/><push state="arguments"/></rule>
      <rule pattern="(?&lt;![^\s;({|=])(?:/\p{L}|\\)[^\s;|&amp;,(){}&lt;>$`&quot;“”„'‘’‚‛]*"><token type="Text"/><push state="arguments"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?x:
        add|approve|assert|backup|block|build|checkpoint|clear|close|compare|complete|compress|confirm|connect|convert
        |convertfrom|convertto|copy|debug|deny|deploy|disable|disconnect|dismount|edit|enable|enter|exit|expand|export|find
        |foreach|format|get|grant|group|hide|import|initialize|install|invoke|join|limit|lock|measure|merge|mount|move
        |new|open|optimize|out|ping|pop|protect|publish|push|read|receive|redo|register|remove|rename|repair|request
        |reset|resize|resolve|restart|restore|resume|revoke|save|search|select|send|set|show|skip|sort|split|start|step
        |stop|submit|suspend|switch|sync|tee|test|trace|unblock|undo|uninstall|unlock|unprotect|unpublish|unregister|update
        |use|wait|watch|where|write)-\w+(?![\w\-./\\:])"><token type="NameBuiltin"/><push state="arguments"/></rule>
      <rule pattern="(?x:
        cat|cd|chdir|clear|cls|copy|cp|del|dir|echo|erase|fl|ft|fw|gal|gc|gci|gcm|gi|gl|gm|gp|gps|group|gsv|gv
        |gwmi|help|history|icm|iex|ii|ipmo|irm|iwr|kill|ls|man|md|measure|mkdir|move|mv|ni|popd|ps|pushd|pwd|rd|ren
        |ri|rm|rmdir|sc|select|set|si|sl|sleep|sls|sort|start|sv|tee|type|where|write)(?![\w\-./\\:])"><token type="NameBuiltin"/><push state="arguments"/></rule>
      <rule pattern="\p{L}+-\w+(?![\w\-./\\:])"><token type="NameFunction"/><push state="arguments"/></rule>
      <rule pattern="\w[^\s;|&amp;,(){}&lt;>$`&quot;“”„'‘’‚‛]*"><token type="Name"/><push state="arguments"/></rule>
      <rule pattern="\.\.|::|\?\?=?|\+\+|--|[-+*/%]=?|[=!?:&lt;–—]"><token type="Operator"/></rule>
      <rule pattern="[;,|.]"><token type="Punctuation"/></rule>
      <rule pattern="`.?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^\s)}\]]"><token type="Text"/></rule>
    </state>
    <state name="redirection">
      <rule pattern="[1-6*]?>(?:&amp;[12]|>)?"><token type="Operator"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="&amp;&amp;|\|\|"><token type="Operator"/><pop depth="1"/></rule>
      <rule pattern="[;&amp;]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=[|)}])"><pop depth="1"/></rule>
      <rule pattern="(?&lt;=\w)#"><token type="Text"/><push state="bare-word"/></rule>
      <rule><include state="blank"/></rule>
      <rule><include state="redirection"/></rule>
      <!-- The stop-parsing token passes the rest of the line on as it is. -->
      <rule pattern="(--%)([^\n|]*)"><bygroups><token type="Operator"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(?&lt;!\S)[-–—]{1,2}[\p{L}_?][\w-]*(?::|(?![^\s;|&amp;,(){}=&quot;'$]))"><token type="NameAttribute"/></rule>
      <rule pattern="(?&lt;![^\s,:])0x[0-9a-f]+(?:u[lsy]?|[lsynd])?(?:[kmgtp]b)?(?![^\s;|&amp;,(){}&lt;>])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?&lt;![^\s,:])-?[0-9]+\.[0-9]+(?:u[lsy]?|[lsynd])?(?:[kmgtp]b)?(?![^\s;|&amp;,(){}&lt;>])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?&lt;![^\s,:])-?[0-9]+(?:u[lsy]?|[lsynd])?(?:[kmgtp]b)?(?![^\s;|&amp;,(){}&lt;>])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?&lt;=[\w)\]}&quot;'])(\.|::)([\p{L}_]\w*)(?=\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?&lt;=[\w)\]}&quot;'])(\.|::)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="NameProperty"/></bygroups></rule>
      <rule pattern="(?&lt;=[\w)\]])\["><token type="Punctuation"/><push state="index"/></rule>
      <rule><include state="value"/></rule>
      <rule pattern="(,)(\s*)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="`.?"><token type="LiteralStringEscape"/><push state="bare-word"/></rule>
      <rule pattern="[^\s;|&amp;,(){}$`&quot;“”„'‘’‚‛]+|\$"><token type="Text"/><push state="bare-word"/></rule>
    </state>
    <!-- Up to the next blank or separator, quotes and variables join the word, and # starts no comment. -->
    <state name="bare-word">
      <rule pattern="[^\s;|&amp;,(){}$`&quot;“”„'‘’‚‛]+"><token type="Text"/></rule>
      <rule pattern="`."><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=[({])"><pop depth="1"/></rule>
      <rule><include state="value"/></rule>
      <rule pattern="\$"><token type="Text"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="value">
      <rule pattern="\$(?:true|false|null)(?![\w:])"><token type="KeywordConstant"/></rule>
      <rule pattern="\$(?x:
        _|args|error|event|executioncontext|foreach|home|host|input|iscoreclr|islinux|ismacos|iswindows|lastexitcode|matches
        |myinvocation|pid|profile|psboundparameters|pscmdlet|pscommandpath|psculture|psedition|pshome|psitem|psscriptroot
        |psuiculture|psversiontable|pwd|sender|shellid|stacktrace|switch|this)(?![\w:])"><token type="NameVariableMagic"/></rule>
      <rule pattern="\$(?:(?:\w+:(?!:))?\w+|\{(?:[^}`\n]|`.)*\}|[$?^])|@\w+(?::\w+)?"><token type="NameVariable"/></rule>
      <rule pattern='@["“”„][ \t]*\n'><token type="LiteralStringHeredoc"/><push state="expandable-here-string"/></rule>
      <rule pattern="@['‘’‚‛][ \t]*\n"><token type="LiteralStringHeredoc"/><push state="verbatim-here-string"/></rule>
      <rule pattern='["“”„]'><token type="LiteralStringDouble"/><push state="expandable-string"/></rule>
      <rule pattern="['‘’‚‛]"><token type="LiteralStringSingle"/><push state="verbatim-string"/></rule>
      <rule pattern="[$@]?\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule pattern="@?\{"><token type="Punctuation"/><push state="braces"/></rule>
    </state>
    <state name="parentheses">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\})"><pop depth="1"/></rule>
      <rule><include state="statement"/></rule>
      <rule pattern="\]"><token type="Punctuation"/></rule>
    </state>
    <!-- A named argument may stand without a value. -->
    <state name="attribute">
      <rule pattern="(?&lt;![^\s(,])[\p{L}_]\w*(?=\s*[,)])"><token type="NameProperty"/></rule>
      <rule><include state="parentheses"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="statement"/></rule>
      <rule pattern="[)\]]"><token type="Punctuation"/></rule>
    </state>
    <state name="index">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=[)}])"><pop depth="1"/></rule>
      <rule><include state="statement"/></rule>
    </state>
    <state name="type">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="type"/></rule>
      <rule pattern="[\p{L}_][\w.+`]*"><token type="KeywordType"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="class-head">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[:,]"><token type="Punctuation"/></rule>
      <rule pattern="[\p{L}_][\w.+`]*"><token type="KeywordType"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="type"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="verbatim-string">
      <rule pattern="['‘’‚‛]{2}"><token type="LiteralStringEscape"/></rule>
      <rule pattern="['‘’‚‛]"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'‘’‚‛]+"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="expandable-string">
      <rule pattern='["“”„]{2}'><token type="LiteralStringEscape"/></rule>
      <rule pattern='["“”„]'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern='[^"“”„`$]+|\$'><token type="LiteralStringDouble"/></rule>
    </state>
    <!-- The closer counts only in the first column. -->
    <state name="verbatim-here-string">
      <rule pattern="^['‘’‚‛]@"><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern=".+\n?|\n"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="expandable-here-string">
      <rule pattern='^["“”„]@'><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^`$\n]+|[$\n]"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="`(?:u\{[0-9a-f]{1,6}\}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\("><token type="LiteralStringInterpol"/><push state="subexpression"/></rule>
      <rule pattern="\$(?:(?:\w+:(?!:))?\w+|\{(?:[^}`\n]|`.)*\}|[$?^])"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="subexpression">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="statement"/></rule>
      <rule pattern="[}\]]"><token type="Punctuation"/></rule>
    </state>
  </rules>
</lexer>
