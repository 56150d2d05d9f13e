<!-- Elixir, after the Syntax reference of Elixir 1.18. -->
<lexer>
  <config>
    <name>Elixir</name>
    <alias>elixir</alias>
    <alias>ex</alias>
    <alias>exs</alias>
    <filename>*.ex</filename>
    <filename>*.eex</filename>
    <filename>*.exs</filename>
    <filename>*.leex</filename>
    <mime_type>text/x-elixir</mime_type>
    <linguist>Elixir</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+|\\\n|\uFEFF"><token type="Text"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule><include state="documentation"/></rule>
      <rule><include state="strings"/></rule>
      <rule pattern="\?(?:\\[\s\S]|[^\\])"><token type="LiteralStringChar"/></rule>
      <!-- A key of a keyword list is an atom, even when it is spelled like a keyword. -->
      <rule pattern="([\p{L}_][\w\p{Mc}@]*[?!]?)(:)(?=\s)"><bygroups><token type="LiteralStringSymbol"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(===?|!==?|=~|\|\|\|?|&amp;&amp;&amp;?|\+\+|--|\*\*|&lt;>|\|>|&lt;-|->|[&lt;>]=|\.\.|&lt;&lt;>>|%?\{\}|[-+*/&lt;>=!^&amp;|@%])(:)(?=[ \n])"><bygroups><token type="LiteralStringSymbol"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="::(?!:)"><token type="Operator"/></rule>
      <rule pattern=":(?:[\p{L}_][\w\p{Mc}@]*[?!]?|&lt;&lt;>>|%?\{\}|%|\.\.//|===?|!==?|=~|&lt;&lt;&lt;|>>>|&lt;&lt;~|~>>|&lt;~>|&lt;\|>|&lt;~|~>|\|\|\|?|&amp;&amp;&amp;?|\^\^\^|~~~|\+\+\+?|---?|\*\*|&lt;>|\|>|&lt;-|->|=>|[&lt;>]=|\\\\|::|\.\.\.?|[-+*/&lt;>=!^&amp;|@.])"><token type="LiteralStringSymbol"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="builtins"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="@[\p{Ll}\p{Lo}\p{Lm}_][\w\p{Mc}]*[?!]?"><token type="NameAttribute"/></rule>
      <rule pattern="&amp;\d+"><token type="NameEntity"/></rule>
      <rule pattern="[A-Z]\w*(?:\.[A-Z]\w*)*"><token type="NameClass"/></rule>
      <rule pattern="[\p{Ll}\p{Lo}\p{Lm}_][\w\p{Mc}]*[?!]?(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{Ll}\p{Lo}\p{Lm}_][\w\p{Mc}]*[?!]?"><token type="Name"/></rule>
      <rule pattern="(\.)([\p{Ll}\p{Lo}\p{Lm}_][\w\p{Mc}]*[?!]?)(?=\()"><bygroups><token type="Operator"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)([\p{Ll}\p{Lo}\p{Lm}_][\w\p{Mc}]*[?!]?)"><bygroups><token type="Operator"/><token type="Name"/></bygroups></rule>
      <rule pattern="&lt;&lt;(?![&lt;~])|>>(?!>)"><token type="Punctuation"/></rule>
      <rule pattern="//|===?|!==?|=~|&lt;&lt;&lt;|>>>|&lt;&lt;~|~>>|&lt;~>|&lt;\|>|&lt;~|~>|\|\|\|?|&amp;&amp;&amp;?|\^\^\^|~~~|\+\+\+?|---?|\*\*|&lt;>|\|>|&lt;-|->|=>|[&lt;>]=|\\\\|::|\.\.\.?|[-+*/&lt;>=!^&amp;|@.]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;%:]"><token type="Punctuation"/></rule>
    </state>

    <state name="documentation">
      <rule pattern="(@(?:module|type|short)?doc)([ \t]+)(~S''')"><bygroups><token type="NameAttribute"/><token type="Text"/><token type="LiteralStringDoc"/></bygroups><push state="doc-raw-single"/></rule>
      <rule pattern='(@(?:module|type|short)?doc)([ \t]+)(~S""")'><bygroups><token type="NameAttribute"/><token type="Text"/><token type="LiteralStringDoc"/></bygroups><push state="doc-raw"/></rule>
      <rule pattern='(@(?:module|type|short)?doc)([ \t]+)((?:~s)?""")'><bygroups><token type="NameAttribute"/><token type="Text"/><token type="LiteralStringDoc"/></bygroups><combined state="interpolated" state="doc"/></rule>
      <rule pattern='(@(?:module|type|short)?doc)([ \t]+)("(?:[^"\\#\n]|\\.)*")'><bygroups><token type="NameAttribute"/><token type="Text"/><token type="LiteralStringDoc"/></bygroups></rule>
    </state>

    <state name="doc-raw">
      <rule pattern='^[ \t]*"""'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern=".+\n?|\n"><token type="LiteralStringDoc"/></rule>
    </state>

    <state name="doc-raw-single">
      <rule pattern="^[ \t]*'''"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern=".+\n?|\n"><token type="LiteralStringDoc"/></rule>
    </state>

    <state name="doc">
      <rule pattern='^[ \t]*"""'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="[^\\#\n]+\n?|[\\#\n]"><token type="LiteralStringDoc"/></rule>
    </state>

    <state name="declarations">
      <rule pattern="(def(?:p|macrop?|guardp?|delegate|np?)?)([ \t]+)(unquote)\b"><bygroups><token type="KeywordDeclaration"/><token type="Text"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(def(?:p|macrop?|guardp?|delegate|np?)?)([ \t]+)([\p{Ll}\p{Lo}\p{Lm}_][\w\p{Mc}]*[?!]?)(?=[(,\n]|[ \t]+(?:do|when)\b|\z)"><bygroups><token type="KeywordDeclaration"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?x)(?:
        after|case|catch|cond|do|else|end|fn|for|if|quote|raise|receive|reraise|rescue|super|throw
        |try|unless|unquote|unquote_splicing|with
      )(?![\w?!])"><token type="Keyword"/></rule>
      <rule pattern="def(?:p|delegate|exception|guardp?|impl|macrop?|module|overridable|protocol|struct)?(?![\w?!])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:alias|import|require|use)(?![\w?!])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:and|in|not|or|when)(?![\w?!])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:false|nil|true)(?![\w?!])"><token type="KeywordConstant"/></rule>
      <rule pattern="__(?:CALLER|DIR|ENV|MODULE|STACKTRACE)__\b|_(?![\w?!])"><token type="NameBuiltinPseudo"/></rule>
    </state>

    <!-- What Kernel imports everywhere, where it is called. -->
    <state name="builtins">
      <rule pattern="(?x)is_(?:
        atom|binary|bitstring|boolean|exception|float|function|integer|list|map|map_key|nil
        |non_struct_map|number|pid|port|reference|struct|tuple
      )(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?:
        abs|apply|binary_part|binary_slice|bit_size|byte_size|ceil|dbg|div|elem|exit|floor
        |function_exported\?|get_and_update_in|get_in|hd|inspect|length|make_ref|map_size|match\?|max|min
        |node|pop_in|put_elem|put_in|rem|round|self|send|spawn|spawn_link|spawn_monitor|struct!?|tap
        |then|tl|to_charlist|to_string|trunc|tuple_size|update_in|var!
      )(?=\()"><token type="NameBuiltin"/></rule>
    </state>

    <state name="numbers">
      <rule pattern="0x[\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d+(?:_\d+)*\.\d+(?:_\d+)*(?:[eE][-+]?\d+(?:_\d+)*)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+(?:_\d+)*"><token type="LiteralNumberInteger"/></rule>
    </state>

    <state name="strings">
      <rule pattern='"""'><token type="LiteralStringHeredoc"/><combined state="interpolated" state="heredoc-double"/></rule>
      <rule pattern="'''"><token type="LiteralStringHeredoc"/><combined state="interpolated" state="heredoc-single"/></rule>
      <rule pattern='("[^"\\#\n]*"|&apos;[^&apos;\\#\n]*&apos;)(:)(?=\s)'><bygroups><token type="LiteralStringSymbol"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern=':"'><token type="LiteralStringSymbol"/><push state="atom-double"/></rule>
      <rule pattern=":'"><token type="LiteralStringSymbol"/><push state="atom-single"/></rule>
      <!-- Only a lower-case sigil has escapes and interpolation. Brackets do not nest in either. -->
      <rule pattern='~[a-z]"""'><token type="LiteralStringHeredoc"/><push state="modifiers" state="sigil-heredoc-double"/></rule>
      <rule pattern='~[A-Z][A-Z\d]*"""'><token type="LiteralStringHeredoc"/><push state="modifiers" state="heredoc-double"/></rule>
      <rule pattern="~[a-z]'''"><token type="LiteralStringHeredoc"/><push state="modifiers" state="sigil-heredoc-single"/></rule>
      <rule pattern="~[A-Z][A-Z\d]*'''"><token type="LiteralStringHeredoc"/><push state="modifiers" state="heredoc-single"/></rule>
      <rule pattern="~r/"><token type="LiteralStringRegex"/><combined state="interpolation" state="regex-slash"/></rule>
      <rule pattern="~[a-z]/"><token type="LiteralStringOther"/><combined state="interpolated" state="sigil-slash"/></rule>
      <rule pattern="~[A-Z][A-Z\d]*/"><token type="LiteralStringOther"/><push state="sigil-slash"/></rule>
      <rule pattern="~r\|"><token type="LiteralStringRegex"/><combined state="interpolation" state="regex-bar"/></rule>
      <rule pattern="~[a-z]\|"><token type="LiteralStringOther"/><combined state="interpolated" state="sigil-bar"/></rule>
      <rule pattern="~[A-Z][A-Z\d]*\|"><token type="LiteralStringOther"/><push state="sigil-bar"/></rule>
      <rule pattern='~r"'><token type="LiteralStringRegex"/><combined state="interpolation" state="regex-double"/></rule>
      <rule pattern='~[a-z]"'><token type="LiteralStringOther"/><combined state="interpolated" state="sigil-double"/></rule>
      <rule pattern='~[A-Z][A-Z\d]*"'><token type="LiteralStringOther"/><push state="sigil-double"/></rule>
      <rule pattern="~r'"><token type="LiteralStringRegex"/><combined state="interpolation" state="regex-single"/></rule>
      <rule pattern="~[a-z]'"><token type="LiteralStringOther"/><combined state="interpolated" state="sigil-single"/></rule>
      <rule pattern="~[A-Z][A-Z\d]*'"><token type="LiteralStringOther"/><push state="sigil-single"/></rule>
      <rule pattern="~r\("><token type="LiteralStringRegex"/><combined state="interpolation" state="regex-paren"/></rule>
      <rule pattern="~[a-z]\("><token type="LiteralStringOther"/><combined state="interpolated" state="sigil-paren"/></rule>
      <rule pattern="~[A-Z][A-Z\d]*\("><token type="LiteralStringOther"/><push state="sigil-paren"/></rule>
      <rule pattern="~r\["><token type="LiteralStringRegex"/><combined state="interpolation" state="regex-bracket"/></rule>
      <rule pattern="~[a-z]\["><token type="LiteralStringOther"/><combined state="interpolated" state="sigil-bracket"/></rule>
      <rule pattern="~[A-Z][A-Z\d]*\["><token type="LiteralStringOther"/><push state="sigil-bracket"/></rule>
      <rule pattern="~r\{"><token type="LiteralStringRegex"/><combined state="interpolation" state="regex-brace"/></rule>
      <rule pattern="~[a-z]\{"><token type="LiteralStringOther"/><combined state="interpolated" state="sigil-brace"/></rule>
      <rule pattern="~[A-Z][A-Z\d]*\{"><token type="LiteralStringOther"/><push state="sigil-brace"/></rule>
      <rule pattern="~r&lt;"><token type="LiteralStringRegex"/><combined state="interpolation" state="regex-angle"/></rule>
      <rule pattern="~[a-z]&lt;"><token type="LiteralStringOther"/><combined state="interpolated" state="sigil-angle"/></rule>
      <rule pattern="~[A-Z][A-Z\d]*&lt;"><token type="LiteralStringOther"/><push state="sigil-angle"/></rule>
    </state>

    <state name="modifiers">
      <rule pattern="[a-zA-Z\d]+"><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>

    <state name="interpolation">
      <rule pattern="#\{"><token type="LiteralStringInterpol"/><push state="embedded"/></rule>
    </state>

    <state name="interpolated">
      <rule><include state="interpolation"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|[xu]\{[\da-fA-F]+\}|[\s\S])"><token type="LiteralStringEscape"/></rule>
    </state>

    <state name="embedded">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>

    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>

    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern='[^"\\#]+|[\\#]'><token type="LiteralStringDouble"/></rule>
    </state>

    <state name="atom-double">
      <rule pattern='"'><token type="LiteralStringSymbol"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern='[^"\\#]+|[\\#]'><token type="LiteralStringSymbol"/></rule>
    </state>

    <state name="heredoc-double">
      <rule pattern='^[ \t]*"""'><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern="[^\\#\n]+\n?|[\\#\n]"><token type="LiteralStringHeredoc"/></rule>
    </state>

    <state name="sigil-heredoc-double">
      <rule><include state="interpolated"/></rule>
      <rule><include state="heredoc-double"/></rule>
    </state>

    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern="[^'\\#]+|[\\#]"><token type="LiteralStringSingle"/></rule>
    </state>

    <state name="atom-single">
      <rule pattern="'"><token type="LiteralStringSymbol"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern="[^'\\#]+|[\\#]"><token type="LiteralStringSymbol"/></rule>
    </state>

    <state name="heredoc-single">
      <rule pattern="^[ \t]*'''"><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern="[^\\#\n]+\n?|[\\#\n]"><token type="LiteralStringHeredoc"/></rule>
    </state>

    <state name="sigil-heredoc-single">
      <rule><include state="interpolated"/></rule>
      <rule><include state="heredoc-single"/></rule>
    </state>

    <state name="sigil-slash">
      <rule pattern="/[a-zA-Z\d]*"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^/\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-slash">
      <rule pattern="/[a-zA-Z]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="[^/\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="sigil-bar">
      <rule pattern="\|[a-zA-Z\d]*"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^\|\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-bar">
      <rule pattern="\|[a-zA-Z]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="[^\|\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="sigil-double">
      <rule pattern='"[a-zA-Z\d]*'><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern='[^"\\#]+|\\[\s\S]?|#'><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-double">
      <rule pattern='"[a-zA-Z]*'><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern='[^"\\#]+|\\[\s\S]?|#'><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="sigil-single">
      <rule pattern="'[a-zA-Z\d]*"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^'\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-single">
      <rule pattern="'[a-zA-Z]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="[^'\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="sigil-paren">
      <rule pattern="\)[a-zA-Z\d]*"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^\)\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-paren">
      <rule pattern="\)[a-zA-Z]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="[^\)\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="sigil-bracket">
      <rule pattern="\][a-zA-Z\d]*"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^\]\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-bracket">
      <rule pattern="\][a-zA-Z]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="[^\]\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="sigil-brace">
      <rule pattern="\}[a-zA-Z\d]*"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^\}\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-brace">
      <rule pattern="\}[a-zA-Z]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="[^\}\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="sigil-angle">
      <rule pattern=">[a-zA-Z\d]*"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^>\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-angle">
      <rule pattern=">[a-zA-Z]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="[^>\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>
  </rules>
</lexer>
