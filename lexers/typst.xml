<lexer>
  <config>
    <name>Typst</name>
    <alias>typst</alias>
    <alias>typ</alias>
    <filename>*.typ</filename>
    <mime_type>text/x-typst</mime_type>
    <linguist>Typst</linguist>
  </config>
  <rules>
    <!-- The Typst syntax reference: its three modes are markup, code and mathematics. -->
    <state name="root">
      <rule pattern="^([ \t]*)(=[ \t])"><bygroups><token type="TextWhitespace"/><token type="GenericHeading"/></bygroups><push state="heading"/></rule>
      <rule pattern="^([ \t]*)(={2,}[ \t])"><bygroups><token type="TextWhitespace"/><token type="GenericSubheading"/></bygroups><push state="subheading"/></rule>
      <rule pattern="^([ \t]*)([-+]|[0-9]+\.)(?=\s)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="^([ \t]*)(/)([ \t][^:\n#$*_`\[\]]+)(:)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="GenericStrong"/><token type="Punctuation"/></bygroups></rule>
      <rule><include state="inline"/></rule>
      <rule pattern="(?&lt;![\p{L}\p{N}])\*"><token type="GenericStrong"/><push state="strong"/></rule>
      <rule pattern="(?&lt;![\p{L}\p{N}])_"><token type="GenericEmph"/><push state="emphasis"/></rule>
      <rule pattern="~|---?|-\?|\.\.\."><token type="LiteralStringEscape"/></rule>
      <!-- Words are taken with the blanks between them, but never run into a link. -->
      <rule pattern="(?:[^\\/`$#&lt;@*_\[\]~.\nh-]|\Bh)+|[\s\S]"><token type="Text"/></rule>
    </state>
    <state name="inline">
      <rule><include state="comments"/></rule>
      <rule><include state="raw"/></rule>
      <rule pattern="\\(?:u\{[0-9a-fA-F]+\}|\S)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="https?://(?:[^\s&lt;>()\[\]&quot;]|\([^\s()]*\))*[^\s&lt;>()\[\]&quot;.,;:!?'*]"><token type="NameAttribute"/></rule>
      <rule pattern="&lt;[\w:.-]+>|@[\w-]+(?:[:.][\w-]+)*"><token type="NameLabel"/></rule>
      <rule pattern="\$"><token type="LiteralStringDelimiter"/><push state="math"/></rule>
      <rule><include state="embedded"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="content"/></rule>
    </state>
    <state name="content">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="heading">
      <rule pattern="(?=[\n\]])"><pop depth="1"/></rule>
      <rule><include state="inline"/></rule>
      <rule pattern="[^\\/`$#&lt;@\[\]\nh]+|."><token type="GenericHeading"/></rule>
    </state>
    <state name="subheading">
      <rule pattern="(?=[\n\]])"><pop depth="1"/></rule>
      <rule><include state="inline"/></rule>
      <rule pattern="[^\\/`$#&lt;@\[\]\nh]+|."><token type="GenericSubheading"/></rule>
    </state>
    <state name="strong">
      <rule pattern="\*"><token type="GenericStrong"/><pop depth="1"/></rule>
      <rule pattern="(?=\]|\n[ \t]*\n)"><pop depth="1"/></rule>
      <rule><include state="inline"/></rule>
      <rule pattern="[^\\/`$#&lt;@\[\]\nh*]+|[\s\S]"><token type="GenericStrong"/></rule>
    </state>
    <state name="emphasis">
      <rule pattern="_(?![\p{L}\p{N}])"><token type="GenericEmph"/><pop depth="1"/></rule>
      <rule pattern="(?=\]|\n[ \t]*\n)"><pop depth="1"/></rule>
      <rule><include state="inline"/></rule>
      <rule pattern="[^\\/`$#&lt;@\[\]\nh_]+|[\s\S]"><token type="GenericEmph"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="raw">
      <rule pattern="(`{3,})([\w+#-]*)([\s\S]*?)(\1|\z)"><usingbygroup><sublexer_name_group>2</sublexer_name_group><code_group>3</code_group><emitters><token type="LiteralStringBacktick"/><token type="LiteralStringAffix"/><token type="LiteralStringBacktick"/><token type="LiteralStringBacktick"/></emitters></usingbygroup></rule>
      <rule pattern="`[^`]*`?"><token type="LiteralStringBacktick"/></rule>
    </state>
    <!-- A hash embeds one statement, or one atom with its fields and calls. -->
    <state name="embedded">
      <rule pattern="(#let)([ \t]+)([\p{L}_][\w-]*)(?=\()"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="statement"/></rule>
      <rule pattern="#(?:let|set|show)(?![\w-])"><token type="KeywordDeclaration"/><push state="statement"/></rule>
      <rule pattern="#(?:import|include)(?![\w-])"><token type="KeywordNamespace"/><push state="statement"/></rule>
      <rule pattern="#(?:for|if|while)(?![\w-])"><token type="Keyword"/><push state="condition"/></rule>
      <rule pattern="#context[ \t]+"><token type="Keyword"/><push state="atom"/></rule>
      <rule pattern="#(?:break|continue|return)(?![\w-])"><token type="Keyword"/><push state="statement"/></rule>
      <rule pattern="#(?:auto|false|none|true)(?![\w-])"><token type="KeywordConstant"/></rule>
      <rule pattern="#[\p{L}_][\w-]*(?=[(\[])"><token type="NameFunction"/><push state="postfix"/></rule>
      <rule pattern="#[\p{L}_][\w-]*"><token type="NameVariable"/><push state="postfix"/></rule>
      <rule pattern='#(?=[({\["0-9])'><token type="Punctuation"/><push state="atom"/></rule>
    </state>
    <state name="atom">
      <rule pattern="(?:for|if|while)(?![\w-])"><token type="Keyword"/><mutators><pop depth="1"/><push state="condition"/></mutators></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="postfix"/><push state="parentheses"/></mutators></rule>
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="postfix"/><push state="block"/></mutators></rule>
      <rule pattern="\["><token type="Punctuation"/><mutators><pop depth="1"/><push state="postfix"/><push state="content"/></mutators></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><mutators><pop depth="1"/><push state="postfix"/><push state="string"/></mutators></rule>
      <rule pattern="[\p{L}_][\w-]*(?=[(\[])"><token type="NameFunction"/><mutators><pop depth="1"/><push state="postfix"/></mutators></rule>
      <rule pattern="[\p{L}_][\w-]*"><token type="NameVariable"/><mutators><pop depth="1"/><push state="postfix"/></mutators></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+)?[a-z%]*"><token type="LiteralNumber"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="postfix">
      <rule pattern="(\.)([\p{L}_][\w-]*)(?=[(\[])"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)([\p{L}_][\w-]*)"><bygroups><token type="Punctuation"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="content"/></rule>
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="statement">
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=[\n\]])"><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="condition">
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="else"/><push state="block"/></mutators></rule>
      <rule pattern="\["><token type="Punctuation"/><mutators><pop depth="1"/><push state="else"/><push state="content"/></mutators></rule>
      <rule pattern="(?=[\n\]])"><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="else">
      <rule pattern="([ \t]*)(else)(?![\w-])"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups><mutators><pop depth="1"/><push state="condition"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="parentheses">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[\p{L}_][\w-]*(?=:)"><token type="NameAttribute"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="block">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="code">
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="raw"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\$"><token type="LiteralStringDelimiter"/><push state="math"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="block"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="content"/></rule>
      <rule pattern="&lt;[\w:.-]+>"><token type="NameLabel"/></rule>
      <rule pattern="(\.)([\p{L}_][\w-]*)(?=[(\[])"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="\.\."><token type="Operator"/></rule>
      <rule pattern="(\.)([\p{L}_][\w-]*)"><bygroups><token type="Punctuation"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(?:let|set|show)(?![\w-])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:as|import|include)(?![\w-])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:break|context|continue|else|for|if|in|return|while)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="(?:and|not|or)(?![\w-])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:auto|false|none|true)(?![\w-])"><token type="KeywordConstant"/></rule>
      <rule pattern="0x[0-9a-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9]*\.[0-9]+(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)(?:(?:cm|deg|em|fr|in|mm|pt|rad)|%)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+(?:(?:cm|deg|em|fr|in|mm|pt|rad)|%)?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_][\w-]*(?=[(\[])"><token type="NameFunction"/></rule>
      <rule pattern="(?x)(?:
        aqua|black|blue|bottom|btt|calc|center|eastern|emoji|fuchsia|gray|green|horizon|left|lime|ltr|maroon|navy
        |olive|orange|purple|red|right|rtl|silver|std|sym|sys|teal|top|ttb|white|yellow)(?![\w-])"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_][\w-]*"><token type="NameVariable"/></rule>
      <rule pattern="[-+*/=!&lt;>]"><token type="Operator"/></rule>
      <rule pattern="[,;:.)\]}]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:u\{[0-9a-fA-F]+\}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <!-- One letter stands for itself; a longer name is looked up. -->
    <state name="math">
      <rule pattern="\$"><token type="LiteralStringDelimiter"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="embedded"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\\(?:u\{[0-9a-fA-F]+\}|\S)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+)?"><token type="LiteralNumber"/></rule>
      <rule pattern="\p{L}[\p{L}\p{N}]+(?:\.\p{L}+)*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="\p{L}[\p{L}\p{N}]+(?:\.\p{L}+)*"><token type="NameBuiltin"/></rule>
      <rule pattern="\p{L}"><token type="NameVariable"/></rule>
      <rule pattern="[(){}\[\],;]"><token type="Punctuation"/></rule>
      <rule pattern="\S"><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
