<!-- Raku, after the language documentation: "Syntax", "Quoting constructs", "Regexes", "Variables" and "Pod6". The
     code that a regex or a string embeds is lexed as code. -->
<lexer>
  <config>
    <name>Raku</name>
    <alias>raku</alias>
    <alias>perl6</alias>
    <alias>pl6</alias>
    <filename>*.raku</filename>
    <filename>*.rakumod</filename>
    <filename>*.rakutest</filename>
    <filename>*.rakudoc</filename>
    <filename>*.nqp</filename>
    <filename>*.p6</filename>
    <filename>*.6pl</filename>
    <filename>*.p6l</filename>
    <filename>*.pl6</filename>
    <filename>*.6pm</filename>
    <filename>*.p6m</filename>
    <filename>*.pm6</filename>
    <filename>*.pl</filename>
    <filename>*.pm</filename>
    <filename>*.t</filename>
    <mime_type>text/x-perl6</mime_type>
    <mime_type>application/x-perl6</mime_type>
    <linguist>Raku</linguist>
  </config>
  <rules>
    <!-- Here a term may start, so "/" opens a regex, "<" a list of words, and "%" and "&" are sigils. -->
    <state name="root">
      <rule><include state="pod"/></rule>
      <rule pattern="\s*\n|[^\S\n]+|\uFEFF"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="heredocs"/></rule>
      <rule><include state="quotes"/></rule>
      <rule><include state="regexes"/></rule>
      <rule><include state="numbers"/></rule>
      <rule><include state="variables"/></rule>
      <!-- A key may be spelt like a keyword. -->
      <rule pattern="[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?=[ \t]*=>)"><token type="LiteralString"/></rule>
      <rule pattern=":!?[0-9]*[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*"><token type="LiteralStringSymbol"/><push state="after-term"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="words"/></rule>
      <rule pattern="[.!][\^?+*&amp;]?(?=[\p{L}_])"><token type="Punctuation"/><push state="member"/></rule>
      <!-- Set operators, and the feeds and arrows that start with "<". -->
      <rule pattern="\((?:[&lt;>]=?|[-+|&amp;^.]|==|elem|cont)\)|&lt;==|&lt;->"><token type="Operator"/></rule>
      <rule pattern="&lt;(?!=>|=\s)"><token type="LiteralString"/><mutators><push state="after-term"/><push state="word-list"/></mutators></rule>
      <rule pattern="«[^«»]*»|&lt;&lt;[^&lt;>]*>>"><token type="LiteralString"/><push state="after-term"/></rule>
      <!-- A reduction: [+] @list. -->
      <rule pattern="\[\\?(?:[-+*/~&lt;>=&amp;|^%?!]+|max|min|gcd|lcm)\](?=[\s(])"><token type="Operator"/></rule>
      <rule pattern="[)\]}]"><token type="Punctuation"/><push state="after-term"/></rule>
      <rule pattern="::?="><token type="Operator"/></rule>
      <rule pattern="[(\[{,;]|::?|\.(?!\.)"><token type="Punctuation"/></rule>
      <rule pattern="\*(?![*@%$&amp;])"><token type="NameBuiltinPseudo"/><push state="after-term"/></rule>
      <rule><include state="operators"/></rule>
    </state>
    <state name="operators">
      <rule pattern="\.\.+|-->|&lt;?->|=>|&lt;=>|&lt;=|//|[^\w\s&quot;'#$@()\[\]{},;:.]"><token type="Operator"/></rule>
      <rule pattern="[$@]"><token type="Punctuation"/></rule>
    </state>
    <state name="after-term">
      <rule pattern="(?&lt;=\S)(&lt;)([^&lt;>\n;=$]*)(>)"><bygroups><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\+\+|--|[²³¹⁰⁴-⁹⁻]+"><token type="Operator"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/><mutators><pop depth="1"/><push state="infix"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="infix"/></mutators></rule>
    </state>
    <!-- After a term these characters are operators. -->
    <state name="infix">
      <rule pattern="(?:&lt;&lt;|«|>>|»)[-+*/~%=&lt;>!]+(?:&lt;&lt;|«|>>|»)|&lt;[&lt;=]*>?|«|//?=?|[%&amp;]+(?![\p{L}_!*.])|\*\*?|[+~?][&lt;>&amp;|^]|!!|!(?:=+|~~)|(?:xx?|[XZ])(?![\w]|[-'][\p{L}_])"><token type="Operator"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="member">
      <rule pattern="[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*"><token type="NameFunction"/><mutators><pop depth="1"/><push state="after-term"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="pod">
      <rule pattern="^[ \t]*=finish\b[\s\S]*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="^[ \t]*=begin[ \t]+(\w+)(?:.*\n)*?(?:[ \t]*=end[ \t]+\1\b.*|.*\z)"><token type="LiteralStringDoc"/></rule>
      <!-- Any other block ends at a blank line. -->
      <rule pattern="^[ \t]*=[A-Za-z].*(?:\n[ \t]*\S.*)*"><token type="LiteralStringDoc"/></rule>
    </state>
    <state name="comments">
      <rule pattern="#[`|=]\("><token type="CommentMultiline"/><push state="comment-parentheses"/></rule>
      <rule pattern="#[`|=]\["><token type="CommentMultiline"/><push state="comment-brackets"/></rule>
      <rule pattern="#[`|=]\{"><token type="CommentMultiline"/><push state="comment-braces"/></rule>
      <rule pattern="#[`|=]&lt;"><token type="CommentMultiline"/><push state="comment-angles"/></rule>
      <rule pattern="#[`|=](?:«[^»]*»?|「[^」]*」?)"><token type="CommentMultiline"/></rule>
      <rule pattern="#[|=]\s.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="comment-parentheses">
      <rule pattern="\("><token type="CommentMultiline"/><push state="comment-parentheses"/></rule>
      <rule pattern="\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^()]+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="comment-brackets">
      <rule pattern="\["><token type="CommentMultiline"/><push state="comment-brackets"/></rule>
      <rule pattern="\]"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^\[\]]+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="comment-braces">
      <rule pattern="\{"><token type="CommentMultiline"/><push state="comment-braces"/></rule>
      <rule pattern="\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^{}]+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="comment-angles">
      <rule pattern="&lt;"><token type="CommentMultiline"/><push state="comment-angles"/></rule>
      <rule pattern=">"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^&lt;>]+"><token type="CommentMultiline"/></rule>
    </state>
    <!-- The rest of the opening line is still code. -->
    <state name="heredocs">
      <rule pattern="((?:qq?|Q)(?:[ \t]*:\w+)*?[ \t]*:?(?:to|heredoc)(?::\w+)*[ \t]*)([/'&quot;&lt;\[({|«])([^/'&quot;>\])}|»\n]+)(.)(.*\n)((?:.*\n)*?)([ \t]*\3$|.*\z)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
    </state>
    <state name="quotes">
      <rule pattern='"'><token type="LiteralStringDouble"/><mutators><push state="after-term"/><push state="double"/></mutators></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><mutators><push state="after-term"/><push state="single"/></mutators></rule>
      <rule pattern="｢[^｣]*｣?|[‘‚][^‘’]*[‘’]?|[“„][^“”]*[“”]?"><token type="LiteralString"/><push state="after-term"/></rule>
      <rule pattern="qq(?:ww?|x)?(?![\w]|[-'][\p{L}_])(?:[ \t]*:!?\w+(?:\([^()\n]*\))?)*[ \t]*(?=[/{\[&lt;|!&quot;'`«~^%@])"><token type="LiteralStringAffix"/><mutators><push state="after-term"/><push state="interpolating"/></mutators></rule>
      <rule pattern="[qQ](?:ww?|x)?(?![\w]|[-'][\p{L}_])(?:[ \t]*:!?\w+(?:\([^()\n]*\))?)*[ \t]*(?=[/{\[&lt;|!&quot;'`«｢~^%@]|(?&lt;=[ \t])\()"><token type="LiteralStringAffix"/><mutators><push state="after-term"/><push state="quoted"/></mutators></rule>
    </state>
    <state name="quoted">
      <rule pattern="\{"><token type="LiteralString"/><mutators><pop depth="1"/><push state="quoted-braces"/></mutators></rule>
      <rule pattern="\["><token type="LiteralString"/><mutators><pop depth="1"/><push state="quoted-brackets"/></mutators></rule>
      <rule pattern="\("><token type="LiteralString"/><mutators><pop depth="1"/><push state="quoted-parentheses"/></mutators></rule>
      <rule pattern="&lt;"><token type="LiteralString"/><mutators><pop depth="1"/><push state="word-list"/></mutators></rule>
      <rule pattern="«[^»]*»?|｢[^｣]*｣?|(.)(?:\\[\s\S]|(?!\1)[^\\])*\1?"><token type="LiteralString"/><pop depth="1"/></rule>
    </state>
    <state name="quoted-braces">
      <rule pattern="\{"><token type="LiteralString"/><push state="quoted-braces"/></rule>
      <rule pattern="\}"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="[^{}]+"><token type="LiteralString"/></rule>
    </state>
    <state name="quoted-brackets">
      <rule pattern="\["><token type="LiteralString"/><push state="quoted-brackets"/></rule>
      <rule pattern="\]"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="[^\[\]]+"><token type="LiteralString"/></rule>
    </state>
    <state name="quoted-parentheses">
      <rule pattern="\("><token type="LiteralString"/><push state="quoted-parentheses"/></rule>
      <rule pattern="\)"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="[^()]+"><token type="LiteralString"/></rule>
    </state>
    <state name="word-list">
      <rule pattern="&lt;"><token type="LiteralString"/><push state="word-list"/></rule>
      <rule pattern=">"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="[^&lt;>]+"><token type="LiteralString"/></rule>
    </state>
    <state name="interpolating">
      <rule pattern='"'><token type="LiteralStringDouble"/><mutators><pop depth="1"/><push state="double"/></mutators></rule>
      <rule pattern="/"><token type="LiteralStringDouble"/><mutators><pop depth="1"/><push state="interpolating-slashes"/></mutators></rule>
      <rule pattern="\{"><token type="LiteralStringDouble"/><mutators><pop depth="1"/><push state="interpolating-braces"/></mutators></rule>
      <rule pattern="\["><token type="LiteralStringDouble"/><mutators><pop depth="1"/><push state="interpolating-brackets"/></mutators></rule>
      <rule><include state="quoted"/></rule>
    </state>
    <state name="interpolating-slashes">
      <rule pattern="/"><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="embedded"/></rule>
      <rule pattern="[^/\\$@%&amp;{]+|."><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="interpolating-braces">
      <rule pattern="\{"><token type="LiteralStringDouble"/><push state="interpolating-braces"/></rule>
      <rule pattern="\}"><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="embedded"/></rule>
      <rule pattern="[^\\$@%&amp;{}]+|."><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="interpolating-brackets">
      <rule pattern="\["><token type="LiteralStringDouble"/><push state="interpolating-brackets"/></rule>
      <rule pattern="\]"><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="embedded"/></rule>
      <rule pattern="[^\\$@%&amp;{\[\]]+|."><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single">
      <rule pattern="\\['\\]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'\\]+|\\"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="embedded"/></rule>
      <rule pattern='[^"\\$@%&amp;{]+|.'><token type="LiteralStringDouble"/></rule>
    </state>
    <!-- Only a scalar interpolates without a subscript or a call. -->
    <state name="embedded">
      <rule pattern="\\(?:[xoc]\[[^\]\n]*\]|x[0-9A-Fa-f]+|o[0-7]+|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="block"/></rule>
      <rule pattern="(?:\$(?:[*!.^?]?[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*|[0-9]+|&lt;[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*>)|[@%&amp;][*!.^?]?[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*(?=[\[&lt;(]))(?:\[[^\[\]&quot;\n]*\]|&lt;[-\w ]*>|(?:\.[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)?\([^()&quot;\n]*\))*"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="block">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="regexes">
      <rule pattern="(token|rule|regex)([ \t]+)([\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*(?::\w+(?:&lt;[^>\n]*>|«[^»\n]*»)?)?)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="regex-head"/></rule>
      <rule pattern="(?:token|rule|regex)(?=[ \t]*\{)"><token type="KeywordDeclaration"/><push state="regex-head"/></rule>
      <rule pattern="((?:ss?|S)(?:[ \t]*:!?\w+(?:\([^()\n]*\))?)*[ \t]*)(/)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringRegex"/></bygroups><mutators><push state="after-term"/><push state="interpolating-slashes"/><push state="regex-slashes"/></mutators></rule>
      <rule pattern="((?:tr|TR)(?:[ \t]*:!?\w+(?:\([^()\n]*\))?)*[ \t]*)(/(?:[^/\\\n]|\\.)*/(?:[^/\\\n]|\\.)*/)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringRegex"/></bygroups><push state="after-term"/></rule>
      <rule pattern="((?:ms?|rx)(?:[ \t]*:!?\w+(?:\([^()\n]*\))?)*[ \t]*)(/)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringRegex"/></bygroups><mutators><push state="after-term"/><push state="regex-slashes"/></mutators></rule>
      <rule pattern="((?:ms?|rx|ss?|S)(?:[ \t]*:!?\w+(?:\([^()\n]*\))?)*[ \t]*)(\{)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringRegex"/></bygroups><mutators><push state="after-term"/><push state="regex-braces"/></mutators></rule>
      <rule pattern="((?:ms?|rx|ss?|S)(?:[ \t]*:!?\w+(?:\([^()\n]*\))?)*[ \t]*)(\[)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringRegex"/></bygroups><mutators><push state="after-term"/><push state="regex-brackets"/></mutators></rule>
      <rule pattern="((?:ms?|rx)(?:[ \t]*:!?\w+(?:\([^()\n]*\))?)*[ \t]*)(![^!\n]*!|\|[^|\n]*\|)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringRegex"/></bygroups><push state="after-term"/></rule>
      <rule pattern="((?:ss?|S)(?:[ \t]*:!?\w+(?:\([^()\n]*\))?)*[ \t]*)(![^!\n]*![^!\n]*!|\|[^|\n]*\|[^|\n]*\|)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringRegex"/></bygroups><push state="after-term"/></rule>
      <rule pattern="/(?![/=])"><token type="LiteralStringRegex"/><mutators><push state="after-term"/><push state="regex-slashes"/></mutators></rule>
    </state>
    <state name="regex-head">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\([^()\n]*\)"><usingself state="root"/></rule>
      <rule pattern="\{"><token type="LiteralStringRegex"/><mutators><pop depth="1"/><push state="regex-braces"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="regex-slashes">
      <rule pattern="/"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="regex"/></rule>
    </state>
    <state name="regex-braces">
      <rule pattern="\}"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="regex"/></rule>
    </state>
    <state name="regex-brackets">
      <rule pattern="\["><token type="LiteralStringRegex"/><push state="regex-brackets"/></rule>
      <rule pattern="\]"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="regex"/></rule>
    </state>
    <state name="regex">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="block"/></rule>
      <!-- In a character class, quotes, "#" and "/" stand for themselves. -->
      <rule pattern="&lt;[-+!?]?(?::?\w+[ \t]*[-+][ \t]*)*\[(?:[^\]\\]|\\[\s\S]|\][ \t]*[-+][ \t]*\[)*\]?"><token type="LiteralStringRegex"/></rule>
      <rule pattern="&lt;[ \t][^&lt;>\n]*>"><token type="LiteralStringRegex"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[$@](?:[*!.]?[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*|&lt;[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*>)"><token type="NameVariable"/></rule>
      <rule pattern="(&lt;[.?!&amp;]?)([\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*)"><bygroups><token type="LiteralStringRegex"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="\w+|."><token type="LiteralStringRegex"/></rule>
    </state>
    <state name="numbers">
      <rule pattern="v[0-9]+(?:\.(?:[0-9]+|[a-z*]))*\+?(?![\w]|[-'][\p{L}_])"><token type="Literal"/><push state="after-term"/></rule>
      <rule pattern="0x[0-9A-Fa-f_]+"><token type="LiteralNumberHex"/><push state="after-term"/></rule>
      <rule pattern="0b[01_]+"><token type="LiteralNumberBin"/><push state="after-term"/></rule>
      <rule pattern="0o[0-7_]+"><token type="LiteralNumberOct"/><push state="after-term"/></rule>
      <rule pattern=":[0-9]+&lt;[\w.]+>|[\p{No}∞]"><token type="LiteralNumber"/><push state="after-term"/></rule>
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?i?|[0-9][0-9_]*[eE][-+]?[0-9]+i?"><token type="LiteralNumberFloat"/><push state="after-term"/></rule>
      <rule pattern="(?:0d)?[0-9][0-9_]*i?"><token type="LiteralNumberInteger"/><push state="after-term"/></rule>
    </state>
    <!-- The twigil after the sigil gives the scope. -->
    <state name="variables">
      <rule pattern="&amp;(?:(?:in|pre|post|(?:post)?circum)fix:(?:&lt;\S+?>|«[^»\n]*»)|\[[^\w\s\]]+\])"><token type="NameVariable"/><push state="after-term"/></rule>
      <rule pattern="[$@%&amp;]\*[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*"><token type="NameVariableGlobal"/><push state="after-term"/></rule>
      <rule pattern="[$@%&amp;][!.][\p{L}_]\w*(?:[-'][\p{L}_]\w*)*"><token type="NameVariableInstance"/><push state="after-term"/></rule>
      <rule pattern="[$@%&amp;][?=~][\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*|[$@%]_(?![\w]|[-'][\p{L}_])|\$[/!¢]|\$[0-9]+|[$@%]&lt;[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*>"><token type="NameVariableMagic"/><push state="after-term"/></rule>
      <rule pattern="[$@%&amp;]+(?:[\^:]|::)?[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*"><token type="NameVariable"/><push state="after-term"/></rule>
      <rule pattern="\$"><token type="NameVariable"/><push state="after-term"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(class|role|grammar|module|package|enum|subset)([ \t]+)([\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(sub|method|submethod|macro)([ \t]+)([!^]?[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*(?::(?:sym)?(?:&lt;[^\s]+?>|«[^»\n]*»))?)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(multi|proto)([ \t]+)(?!(?:sub|method|submethod|token|rule|regex)\b)([\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*(?::(?:&lt;[^\s]+?>|«[^»\n]*»))?)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(use|need|import|require)([ \t]+)(?!v[0-9])([\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?x)(is)([ \t]+)((?:
        DEPRECATED|assoc|built|cached|copy|default|dynamic|equiv|export|looser|native|nodal|pure|raw|readonly|repr
        |required|rw|tighter
      ))(?![\w]|[-'][\p{L}_])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameDecorator"/></bygroups></rule>
    </state>
    <state name="words">
      <rule pattern="(?x)(?:
        anon|augment|class|constant|enum|grammar|has|let|macro|method|module|multi|my|only|our|package|proto|role
        |state|sub|submethod|subset|supersede|temp|unit
      )(?![\w]|[-'][\p{L}_])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:import|need|no|require|use)(?![\w]|[-'][\p{L}_])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?x)(?:
        BEGIN|CATCH|CHECK|CLOSE|CONTROL|END|ENTER|FIRST|INIT|KEEP|LAST|LEAVE|NEXT|POST|PRE|QUIT|UNDO|also|default|do
        |does|eager|else|elsif|emit|for|gather|given|handles|hyper|if|is|last|lazy|loop|make|next|of|once|orwith
        |proceed|quietly|race|react|redo|repeat|return|return-rw|returns|sink|start|succeed|supply|take|take-rw
        |trusts|try|unless|until|when|whenever|where|while|will|with|without
      )(?![\w]|[-'][\p{L}_])"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        after|and|andthen|before|but|cmp|coll|div|eq|eqv|ff|fff|gcd|ge|gt|lcm|le|leg|lt|max|min|minmax|mod|ne|not
        |notandthen|or|orelse|so|unicmp|xor
      )(?![\w]|[-'][\p{L}_])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:Empty|False|Inf|NaN|Nil|True|pi|tau|π|τ)(?![\w]|[-'][\p{L}_])"><token type="KeywordConstant"/><push state="after-term"/></rule>
      <rule pattern="self(?![\w]|[-'][\p{L}_])"><token type="NameBuiltinPseudo"/><push state="after-term"/></rule>
      <rule pattern="(?x)(?:u?int(?:8|16|32|64)?|num(?:32|64)?|str|(?:
        Any|Array|Associative|Bag|BagHash|Blob|Block|Bool|Buf|Callable|Capture|Channel|Code|Complex|Cool|Date
        |DateTime|Duration|Exception|Failure|FatRat|Grammar|Hash|IO|Instant|Int|Iterable|Iterator|Junction|List|Map
        |Match|Method|Mix|Mu|Num|Numeric|Order|Pair|Parameter|Positional|Proc|Promise|Range|Rat|Real|Regex|Routine
        |Scalar|Seq|Set|SetHash|Signature|Slip|Str|Stringy|Sub|Supplier|Supply|UInt|Version|Whatever
      ))(?::[DU_]\b)?(?![\w]|[-'][\p{L}_]|::)"><token type="KeywordType"/><push state="after-term"/></rule>
      <rule pattern="(?x)(?:
        EVAL|abs|all|any|await|bag|callsame|callwith|ceiling|chars|chomp|chr|close|comb|dd|defined|die|dir|elems
        |exit|fail|first|flat|floor|get|grep|index|join|keys|kv|lc|lines|map|nextsame|nextwith|none|note|one|open|ord
        |pairs|pick|pop|print|printf|prompt|push|put|reduce|reverse|roll|round|run|samewith|say|set|shell|shift|sleep
        |slip|slurp|sort|splice|split|sprintf|spurt|sqrt|substr|sum|uc|unique|unshift|values|warn|words|zip
      )(?![\w]|[-'][\p{L}_])"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="\p{Lu}\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*(?::[DU_]\b)?"><token type="NameClass"/><push state="after-term"/></rule>
      <rule pattern="[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*(?:::[\p{L}_]\w*(?:[-'][\p{L}_]\w*)*)*"><token type="Name"/><push state="after-name"/></rule>
    </state>
    <!-- A bare name may be a call, so "f /x/" and "f <a b>" pass a term. -->
    <state name="after-name">
      <rule pattern="[ \t]+(?=[/&lt;][^\s=/])"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="after-term"/></rule>
    </state>
  </rules>
</lexer>
