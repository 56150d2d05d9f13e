<!-- Rust, after "Lexical structure" in The Rust Reference. -->
<lexer>
  <config>
    <name>Rust</name>
    <alias>rust</alias>
    <alias>rs</alias>
    <filename>*.rs</filename>
    <filename>*.rs.in</filename>
    <mime_type>text/rust</mime_type>
    <mime_type>text/x-rust</mime_type>
    <linguist>Rust</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="#[ \t]*(?:![ \t]*)?\["><token type="CommentPreproc"/><push state="attribute"/></rule>
      <!-- The manifest of a single-file package. -->
      <rule pattern="\A(#!.*\n\s*)?(---+[ \t]*\w*\n)((?:.*\n)*?)(---+$)"><bygroups><token type="CommentHashbang"/><token type="CommentPreproc"/><using lexer="toml"/><token type="CommentPreproc"/></bygroups></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="'(?:static|_)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="'(?:r#)?[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*(?=:[ \t]*(?:(?:loop|while|for)\b|\{))"><token type="NameLabel"/></rule>
      <rule pattern="(break|continue)([ \t]+)('(?:r#)?[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*)(?![\w'])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="'(?:r#)?[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*"><token type="NameAttribute"/></rule>
      <rule pattern="(fn)(\s+)((?:r#)?[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(struct|enum|trait|type)(\s+)((?:r#)?[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(mod)(\s+)((?:r#)?[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <!-- The weak keywords count only where an item or a raw borrow can follow. -->
      <rule pattern="(union)([ \t]+)((?:r#)?[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*)(?=\s*(?:[{&lt;]|where\b))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(macro_rules!)(\s*)((?:r#)?[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*)"><bygroups><token type="NameFunctionMagic"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:auto(?=[ \t]+trait\b)|safe(?=[ \t]+(?:fn|static)\b)|raw(?=[ \t]+(?:const|mut)\b)|default(?=[ \t]+(?:fn|type|const|impl|unsafe|async)\b)|gen(?=[ \t]+(?:move\b|\{)))"><token type="Keyword"/></rule>
      <rule pattern="r#[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*"><token type="Name"/></rule>
      <rule pattern="let\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:
        as|async|await|break|const|continue|crate|dyn|else|enum|extern|fn|for|if|impl|in|loop|match|mod|move|mut
        |pub|ref|return|static|struct|super|trait|type|unsafe|use|where|while
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:self|Self)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*!(?!=)"><token type="NameFunctionMagic"/></rule>
      <rule pattern="(?:abstract|become|box|do|final|macro|override|priv|try|typeof|unsized|virtual|yield)\b"><token type="KeywordReserved"/></rule>
      <rule pattern="(?:bool|char|f128|f16|f32|f64|i128|i16|i32|i64|i8|isize|str|u128|u16|u32|u64|u8|usize)\b"><token type="KeywordType"/></rule>
      <!-- The prelude. -->
      <rule pattern="(?x)(?:
        AsMut|AsRef|AsyncFn|AsyncFnMut|AsyncFnOnce|Box|Clone|Copy|Default|DoubleEndedIterator|Drop|Eq|Err
        |ExactSizeIterator|Extend|Fn|FnMut|FnOnce|From|FromIterator|Future|Into|IntoFuture|IntoIterator|Iterator|None|Ok
        |Option|Ord|PartialEq|PartialOrd|Result|Send|Sized|Some|String|Sync|ToOwned|ToString|TryFrom|TryInto|Unpin|Vec
      )\b"><token type="NameBuiltin"/></rule>
      <rule pattern="\p{Lu}[\p{Lu}0-9_]+\b"><token type="NameConstant"/></rule>
      <rule pattern="\p{Lu}[\w\p{Mc}\p{Nl}·]*"><token type="NameClass"/></rule>
      <rule pattern="[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*(?=\(|::&lt;)"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*"><token type="Name"/></rule>
      <!-- Macro metavariables, with the fragment they match. -->
      <rule pattern="(\$[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*)(:)((?:block|expr|expr_2021|ident|item|lifetime|literal|meta|pat|pat_param|path|stmt|tt|ty|vis))\b"><bygroups><token type="NameVariable"/><token type="Punctuation"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="\$[\p{L}\p{Nl}_][\w\p{Mc}\p{Nl}·]*"><token type="NameVariable"/></rule>
      <rule pattern="\.\.[.=]?"><token type="Operator"/></rule>
      <!-- The tuple indexes of t.0.1 make no float. -->
      <rule pattern="(\.)([0-9]+)"><bygroups><token type="Punctuation"/><token type="LiteralNumberInteger"/></bygroups></rule>
      <rule pattern="::|->|=>|[()\[\]{},;:.#$]"><token type="Punctuation"/></rule>
      <rule pattern="&amp;&amp;|\|\||(?:&lt;&lt;|>>|[-+*/%^&amp;|&lt;>=!])=?|[?@~]"><token type="Operator"/></rule>
    </state>
    <state name="literals">
      <rule pattern='[bc](?=")'><token type="LiteralStringAffix"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern='([bc]?r)("[^"]*"?)'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='([bc]?r)(#+)("[\s\S]*?(?:"\2|\z))'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="b?'(?:[^'\\\n]|\\(?:x[0-9A-Fa-f]{2}|u\{[0-9A-Fa-f_]+\}|.))'"><token type="LiteralStringChar"/></rule>
      <rule pattern="0x[0-9A-Fa-f_]+(?:[iu](?:8|16|32|64|128|size))?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7_]+(?:[iu](?:8|16|32|64|128|size))?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01_]+(?:[iu](?:8|16|32|64|128|size))?"><token type="LiteralNumberBin"/></rule>
      <!-- A dot that begins a range or a method call is not part of the number. -->
      <rule pattern="[0-9][0-9_]*(?:(?:\.[0-9][0-9_]*)?[eE][-+]?_*[0-9][0-9_]*(?:f(?:16|32|64|128))?|\.[0-9][0-9_]*(?:f(?:16|32|64|128))?|f(?:16|32|64|128)|\.(?![.\w]))"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:[iu](?:8|16|32|64|128|size))?"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[nrt0\\'&quot;\n]|x[0-9A-Fa-f]{2}|u\{[0-9A-Fa-f_]+\})"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//(?:!|/(?!/)).*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*(?:!|\*(?![*/]))"><token type="LiteralStringDoc"/><push state="doc-comment"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc-comment">
      <rule pattern="/\*"><token type="LiteralStringDoc"/><push/></rule>
      <rule pattern="\*/"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="LiteralStringDoc"/></rule>
    </state>
    <!-- Inside #[...]: any tokens, with balanced brackets. -->
    <state name="attribute">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\["><token type="CommentPreproc"/><push/></rule>
      <rule pattern="\]"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="literals"/></rule>
      <rule pattern="\w+|[^\s\w]"><token type="CommentPreproc"/></rule>
    </state>
  </rules>
</lexer>
