<!-- Swift, after the language reference of "The Swift Programming Language" (Swift 6). -->
<lexer>
  <config>
    <name>Swift</name>
    <alias>swift</alias>
    <filename>*.swift</filename>
    <mime_type>text/x-swift</mime_type>
    <linguist>Swift</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="regexes"/></rule>
      <rule><include state="directives"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="\.(?=[\w`\x{1F000}-\x{1FAFF}])"><token type="Punctuation"/><push state="member"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="types"/></rule>
      <rule><include state="names"/></rule>
      <rule><include state="operators"/></rule>
    </state>
    <state name="comments">
      <rule pattern="(//[ \t]*)((?:MARK|TODO|FIXME):)(.*)"><bygroups><token type="CommentSingle"/><token type="CommentSpecial"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <!-- Block comments nest. -->
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[^*/]+|\*+|/"><token type="CommentMultiline"/></rule>
    </state>
    <state name="directives">
      <rule pattern="#(?:if|elseif)\b"><token type="CommentPreproc"/><push state="condition"/></rule>
      <rule pattern="#(?:else|endif)\b"><token type="CommentPreproc"/></rule>
      <rule pattern="#(?:available|unavailable|selector|keyPath|file|fileID|filePath|line|column|function|dsohandle|isolation|sourceLocation|colorLiteral|imageLiteral|fileLiteral|warning|error)\b"><token type="Keyword"/></rule>
      <!-- A freestanding macro. -->
      <rule pattern="#[\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*"><token type="NameDecorator"/></rule>
    </state>
    <state name="condition">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="[^\n/]+|/"><token type="CommentPreproc"/></rule>
    </state>
    <state name="strings">
      <rule pattern='"""'><token type="LiteralString"/><push state="multiline"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <!-- Between n hashes, an escape and the end both need n hashes. -->
      <rule pattern='#"""(?=[ \t]*\n)'><token type="LiteralString"/><push state="multiline-1"/></rule>
      <rule pattern='#"'><token type="LiteralString"/><push state="string-1"/></rule>
      <rule pattern='##"""(?=[ \t]*\n)'><token type="LiteralString"/><push state="multiline-2"/></rule>
      <rule pattern='##"'><token type="LiteralString"/><push state="string-2"/></rule>
      <rule pattern='(?&lt;!#)(#{3,})("""[ \t]*\n)([\s\S]*?)("""\1|\z)'><bygroups><token type="LiteralString"/><token type="LiteralString"/><usingself state="text-3"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern='(?&lt;!#)(#{3,})(")(.*?)("\1|$)'><bygroups><token type="LiteralString"/><token type="LiteralString"/><usingself state="text-3"/><token type="LiteralString"/></bygroups></rule>
    </state>
    <state name="escape">
      <rule pattern="\\\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\(?:u\{[0-9a-fA-F]{1,8}\}|[^\n])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralString"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="multiline">
      <rule pattern='"""'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|"'><token type="LiteralString"/></rule>
      <rule><include state="escape"/></rule>
    </state>
    <state name="escape-1">
      <rule pattern="\\#\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\#(?:u\{[0-9a-fA-F]{1,8}\}|[^\n])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="string-1">
      <rule pattern='"#'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="escape-1"/></rule>
      <rule pattern='[^"\\\n]+|["\\]'><token type="LiteralString"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="multiline-1">
      <rule pattern='"""#'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="escape-1"/></rule>
      <rule pattern='[^"\\]+|["\\]'><token type="LiteralString"/></rule>
    </state>
    <state name="escape-2">
      <rule pattern="\\##\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\##(?:u\{[0-9a-fA-F]{1,8}\}|[^\n])?"><token type="LiteralStringEscape"/></rule>
    </state>
    <state name="string-2">
      <rule pattern='"##'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="escape-2"/></rule>
      <rule pattern='[^"\\\n]+|["\\]'><token type="LiteralString"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="multiline-2">
      <rule pattern='"""##'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule><include state="escape-2"/></rule>
      <rule pattern='[^"\\]+|["\\]'><token type="LiteralString"/></rule>
    </state>
    <!-- Counting stops at three hashes. -->
    <state name="text-3">
      <rule pattern="\\#{3,}\("><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\\#{3,}(?:u\{[0-9a-fA-F]{1,8}\}|[^\n])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^\\]+|\\"><token type="LiteralString"/></rule>
    </state>
    <!-- Inside \(...); parentheses are counted so that only the matching one ends it. -->
    <state name="interpolation">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="parentheses">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="parentheses"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="regexes">
      <rule pattern="#/(?=[ \t]*\n)"><token type="LiteralStringRegex"/><push state="regex-multiline"/></rule>
      <rule pattern="#/"><token type="LiteralStringRegex"/><push state="regex-extended"/></rule>
      <rule pattern="(?&lt;!#)(#{2,})/[\s\S]*?(?:/\1|\z)"><token type="LiteralStringRegex"/></rule>
      <!-- A bare slash opens a regex where a prefix operator could stand, if the line closes it, with no blank inside either end and no stray ")". -->
      <rule pattern="(?&lt;=(?:[=(,:\[{?&amp;|]|^|\b(?:return|case|try|in|await))[ \t]*)/(?=(?![\s*\]]|[^(/\\\[\n]*\))(?:[^/\\\n]|\\.)*(?:[^/\\\s]|\\.)/)"><token type="LiteralStringRegex"/><push state="regex"/></rule>
      <rule pattern="(?&lt;=[ \t;])/(?=(?![*\]]|[^(/\\\[\n]*\)|[-=+!*/%&lt;>&amp;|^~?.,]*[\s;])(?:[^/\\\n]|\\.)*(?:[^/\\\s]|\\.)/)"><token type="LiteralStringRegex"/><push state="regex"/></rule>
    </state>
    <state name="regex">
      <rule pattern="/"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="(?:[^/\\\n]|\\.?)+"><token type="LiteralStringRegex"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="regex-extended">
      <rule pattern="/#"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="[^/\\\n]+|\\.?|/"><token type="LiteralStringRegex"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="regex-multiline">
      <rule pattern="/#"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule pattern="[^/\\]+|\\.?|/"><token type="LiteralStringRegex"/></rule>
    </state>
    <state name="numbers">
      <rule pattern="0x[0-9a-fA-F][0-9a-fA-F_]*(?:\.[0-9a-fA-F_]+)?[pP][-+]?[0-9][0-9_]*"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0x[0-9a-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][-+]?[0-9][0-9_]*)?|[eE][-+]?[0-9][0-9_]*)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
    </state>
    <!-- After a dot any word is a member's name, and digits index a tuple. -->
    <state name="member">
      <rule pattern="(?:self|init|Type|Protocol)\b"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?:[\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*|`[^`\n]+`)(?=\()"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule pattern="(?:[\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*|`[^`\n]+`)"><token type="Name"/><pop depth="1"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(import)([ \t]+)(typealias|struct|class|enum|protocol|let|var|func)([ \t]+)([\w.]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(import)([ \t]+)([\w.]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="class(?=[ \t]+(?:func|var|let|subscript|override|final|open|public|internal|fileprivate|private|package|nonisolated|dynamic|where)\b)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(class|struct|enum|protocol|extension|typealias|associatedtype|precedencegroup)([ \t]+)((?:[\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*|`[^`\n]+`))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(actor)([ \t]+)(\p{Lu}\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(func)([ \t]+)((?:[\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*|`[^`\n]+`))"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(func|operator)([ \t]+)((?:[-=+!*%&lt;>&amp;|^~?\p{Sm}\p{So}]|[./])+?)(?=[\s(:]|&lt;\w)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(macro)([ \t]+)((?:[\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*|`[^`\n]+`))(?=[(&lt;])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(let|var)([ \t]+)((?:[\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*|`[^`\n]+`))(?![\w.(])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(break|continue)([ \t]+)([\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="@[\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*"><token type="NameDecorator"/></rule>
    </state>
    <state name="keywords">
      <!-- Nearly every keyword may label an argument. -->
      <rule pattern="(?&lt;=[(,]\s*)(?!(?:let|var|inout|case) |(?:true|false|nil|self):)[a-z]+(?=(?: [\w`]+)?:)"><token type="Name"/></rule>
      <rule pattern="(?x)(?:
        as|await|break|case|catch|continue|default|defer|do|else|fallthrough|for|guard|if|in|is|repeat|rethrows|return
        |switch|throw|throws|where|while)\b"><token type="Keyword"/></rule>
      <rule pattern="try\b[?!]?"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        associatedtype|class|deinit|enum|extension|fileprivate|func|init|inout|internal|let|operator|private|protocol
        |public|static|struct|subscript|typealias|var)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="import\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:true|false|nil)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:self|Self|super|_)\b"><token type="Keyword"/></rule>
      <!-- Contextual keywords, which are names unless what follows fits. -->
      <rule pattern="[a-z]+(?=[ \t]+(?:in|is|as|else|where)\b)"><token type="Name"/></rule>
      <rule pattern="(?:borrowing|consuming|convenience|distributed|dynamic|final|indirect|infix|isolated|lazy|mutating|nonisolated|nonmutating|open|optional|override|package|postfix|prefix|required|sending|unowned|weak)(?=[ \t]+[\p{L}_@])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:unowned|nonisolated)(?=\((?:safe|unsafe|nonsending)\))|(?:open|package)(?=\(set\))"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:some|any|each)(?=[ \t]+[\p{L}_(])|(?:consume|copy|discard)(?=[ \t]+\p{Ll})|unsafe(?=[ \t]+[\p{L}_])|async(?=[ \t]*(?:[{}\n]|->)|[ \t]+\w)"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=\) )async\b"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=\[\w+ )of(?= [\p{L}_\[(])"><token type="Keyword"/></rule>
      <rule pattern="(?:get|set|willSet|didSet|_read|_modify)(?=(?:\(\w+\))?[ \t]*\{|[ \t]+(?:\}|set\b|get\b|async\b|throws\b))"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;=\b(?:private|fileprivate|internal|public|package|open)\()set\b"><token type="Keyword"/></rule>
      <rule pattern="(?:associativity|higherThan|lowerThan)(?=:)"><token type="Keyword"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?:Any|AnyObject|Never|Void|Bool|Character|Double|Float|Float(?:16|32|64|80)|String|U?Int(?:8|16|32|64|128)?)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:
        AnyHashable|Array|ArraySlice|AsyncSequence|AsyncStream|BidirectionalCollection|BinaryInteger|CaseIterable
        |ClosedRange|Codable|CodingKey|Collection|Comparable|Copyable|CustomDebugStringConvertible
        |CustomStringConvertible|Decodable|Decoder|Dictionary|Duration|Encodable|Encoder|Equatable|Error|FloatingPoint
        |Hashable|Hasher|Identifiable|IteratorProtocol|KeyPath|MainActor|MemoryLayout|Mirror|Numeric|ObjectIdentifier
        |OptionSet|Optional|RandomAccessCollection|Range|RawRepresentable|Regex|Result|Sendable|Sequence|Set
        |StaticString|Substring|Task|Unmanaged|Unsafe(?:Mutable)?(?:Raw)?(?:Buffer)?Pointer|WritableKeyPath)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:abs|assert|assertionFailure|debugPrint|dump|fatalError|max|min|precondition|preconditionFailure|print|readLine|stride|swap|type|zip)(?=\()"><token type="NameBuiltin"/></rule>
    </state>
    <state name="names">
      <rule pattern="([\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*)(:)(?= (?:for|while|repeat|do)\b)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="(?:[\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*|`[^`\n]+`)(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?:[\p{L}_\x{1F000}-\x{1FAFF}][\w$\x{1F000}-\x{1FAFF}]*|`[^`\n]+`)"><token type="Name"/></rule>
    </state>
    <state name="operators">
      <rule pattern="\.\.[.&lt;]|(?:[-=+!*%&lt;>&amp;|^~?\p{Sm}\p{So}]|/(?![/*]))+|\\"><token type="Operator"/></rule>
      <rule pattern="[\[\]{},;:]+|[().]"><token type="Punctuation"/></rule>
      <!-- Names and operators reach over most of Unicode. -->
      <rule pattern="[^\x00-\x7f]\w*"><token type="Name"/></rule>
    </state>
  </rules>
</lexer>
