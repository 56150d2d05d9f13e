<!-- D, after the "Lexical" chapter of the D Language Specification 2.109. -->
<lexer>
  <config>
    <name>D</name>
    <alias>d</alias>
    <filename>*.d</filename>
    <filename>*.di</filename>
    <mime_type>text/x-dsrc</mime_type>
    <mime_type>text/x-d</mime_type>
    <linguist>D</linguist>
    <interpreter>rdmd</interpreter>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <!-- The compiler reads no further. -->
      <rule pattern="__EOF__\b"><token type="KeywordPseudo"/><push state="ignored"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="ignored">
      <rule pattern=".+|\n"><token type="Comment"/></rule>
    </state>
    <state name="code">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="/\+"><token type="CommentMultiline"/><push state="nesting-comment"/></rule>
      <rule pattern="#[ \t]*line\b.*"><token type="CommentPreproc"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="(module|import)([ \t]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/></bygroups><push state="module"/></rule>
      <rule pattern="(class|struct|interface|union|template)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="@[\p{L}_]\w*"><token type="NameDecorator"/></rule>
      <rule pattern="(?x)(?:
        __gshared|abstract|alias|align|auto|class|const|deprecated|enum|export|extern|final|immutable|inout
        |interface|lazy|nothrow|out|override|package|private|protected|public|pure|ref|scope|shared|static|struct
        |synchronized|template|union
      )\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:
        __parameters|__rvalue|__traits|__vector|asm|assert|break|case|cast|catch|continue|debug|default|delegate
        |delete|do|else|finally|for|foreach|foreach_reverse|function|goto|if|import|in|invariant|is|mixin|module|new
        |pragma|return|super|switch|this|throw|try|typeid|typeof|unittest|version|while|with
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        bool|byte|cdouble|cent|cfloat|char|creal|dchar|double|float|idouble|ifloat|int|ireal|long|real|short|ubyte
        |ucent|uint|ulong|ushort|void|wchar
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:false|null|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="__(?:DATE|FILE|FILE_FULL_PATH|FUNCTION|LINE|MODULE|PRETTY_FUNCTION|TIME|TIMESTAMP|VENDOR|VERSION)__\b"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?:dstring|noreturn|ptrdiff_t|size_t|string|wstring)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="\.\.\.?|[-+*/%&amp;|^~!&lt;>=?$]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.@#]"><token type="Punctuation"/></rule>
    </state>
    <state name="module">
      <rule pattern="[\p{L}_]\w*(?:\.[\p{L}_]\w*)*"><token type="NameNamespace"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="numbers">
      <rule pattern="0[xX][0-9A-Fa-f_]*(?:\.[0-9A-Fa-f_]*)?[pP][-+]?[0-9_]+[fFL]?i?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+[uUL]*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+[uUL]*"><token type="LiteralNumberBin"/></rule>
      <!-- The dot of 1..2 and of 1.max is not a decimal point. -->
      <rule pattern="(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9_]+)?[fFL]?i?|[0-9][0-9_]*(?:[eE][-+]?[0-9_]+[fFL]?i?|[fF]i?|L?i)|[0-9][0-9_]*\.(?![.\w])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*[uUL]*"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="strings">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern='(i)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="interpolated"/></rule>
      <rule pattern="(i)(`)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringBacktick"/></bygroups><push state="interpolated-raw"/></rule>
      <rule pattern='[rx]"'><token type="LiteralString"/><push state="raw"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="backquoted"/></rule>
      <rule pattern="'(?:\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[0-7]{1,3}|&amp;\w+;|[abfnrtv'&quot;?\\$])|[^\\\n])'"><token type="LiteralStringChar"/></rule>
      <rule pattern="i?q\{"><token type="LiteralString"/><push state="token-string"/></rule>
      <rule pattern='q"\('><token type="LiteralString"/><push state="parenthesised"/></rule>
      <rule pattern='q"\['><token type="LiteralString"/><push state="bracketed"/></rule>
      <rule pattern='q"\{'><token type="LiteralString"/><push state="braced"/></rule>
      <rule pattern='q"&lt;'><token type="LiteralString"/><push state="angled"/></rule>
      <rule pattern='q"([\p{L}_]\w*)\n(?:.*\n)*?(?:\1"[cwd]?|.*\z)'><token type="LiteralStringHeredoc"/></rule>
      <rule pattern='q"([^\w\s])[\s\S]*?(?:\1"[cwd]?|\z)'><token type="LiteralString"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[0-7]{1,3}|&amp;\w+;|[abfnrtv'&quot;?\\$])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"[cwd]?'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <state name="raw">
      <rule pattern='[^"]+'><token type="LiteralString"/></rule>
      <rule pattern='"[cwd]?'><token type="LiteralString"/><pop depth="1"/></rule>
    </state>
    <state name="backquoted">
      <rule pattern="[^`]+"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="`[cwd]?"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
    </state>
    <state name="interpolated">
      <rule pattern="\$\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern='[^"\\$]+|\$'><token type="LiteralStringDouble"/></rule>
      <rule><include state="string"/></rule>
    </state>
    <state name="interpolated-raw">
      <rule pattern="\$\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="[^`$]+|\$"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="parentheses">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- A token string holds tokens, so it is shown as code. -->
    <state name="token-string">
      <rule pattern="\}[cwd]?"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- The brackets of a delimited string nest. -->
    <state name="parenthesised">
      <rule pattern='\)(?:"[cwd]?)?'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="LiteralString"/><push state="parenthesised"/></rule>
      <rule pattern="[^()]+"><token type="LiteralString"/></rule>
    </state>
    <state name="bracketed">
      <rule pattern='\](?:"[cwd]?)?'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\["><token type="LiteralString"/><push state="bracketed"/></rule>
      <rule pattern="[^\[\]]+"><token type="LiteralString"/></rule>
    </state>
    <state name="braced">
      <rule pattern='\}(?:"[cwd]?)?'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="LiteralString"/><push state="braced"/></rule>
      <rule pattern="[^{}]+"><token type="LiteralString"/></rule>
    </state>
    <state name="angled">
      <rule pattern='>(?:"[cwd]?)?'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="&lt;"><token type="LiteralString"/><push state="angled"/></rule>
      <rule pattern="[^&lt;>]+"><token type="LiteralString"/></rule>
    </state>
    <state name="nesting-comment">
      <rule pattern="/\+"><token type="CommentMultiline"/><push state="nesting-comment"/></rule>
      <rule pattern="\+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^+/]+|[+/]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
