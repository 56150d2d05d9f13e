<!-- Objective-C, after "The Objective-C Programming Language" and Clang's documents on literals, blocks and ARC. -->
<lexer>
  <config>
    <name>Objective-C</name>
    <alias>objective-c</alias>
    <alias>objectivec</alias>
    <alias>obj-c</alias>
    <alias>objc</alias>
    <filename>*.m</filename>
    <filename>*.h</filename>
    <mime_type>text/x-objective-c</mime_type>
    <linguist>Objective-C</linguist>
    <extends replace="labels">c</extends>
  </config>
  <rules>
    <state name="root">
      <!-- A method's declaration: its sign, the return type, then the selector. -->
      <rule pattern="^([-+])([ \t]*)(\()"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="method" state="method-name" state="method-type"/></rule>
      <rule pattern="^([-+])([ \t]*)([\p{L}_$][\w$]*)(?=[ \t]*[:;{]|[ \t]*\n\{)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="method"/></rule>
      <!-- When indented it could be a sum that goes on from the line before, so it takes more evidence. -->
      <rule pattern="(?&lt;=^[ \t]+)([-+])([ \t]*)(\()(?=(?:void|id|instancetype|IBAction|BOOL)\)|[\w *&lt;>]+\) ?\w+: ?\()"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="method" state="method-name" state="method-type"/></rule>
    </state>
    <state name="method-type">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="method-type"/></rule>
      <rule pattern="(?=[;{}])"><pop depth="1"/></rule>
      <rule pattern="[\],]"><token type="Punctuation"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:in|out|inout|bycopy|byref|oneway|nullable|nonnull|null_unspecified)(?![\w$])"><token type="Keyword"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="method-name">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="method">
      <rule pattern="[;{]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(:)([ \t]*)(\()"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="parameter" state="method-type"/></rule>
      <rule pattern="[\p{L}_$][\w$]*(?=[ \t]*:)"><token type="NameFunction"/></rule>
      <rule pattern="(?=[-+@#}])"><pop depth="1"/></rule>
      <!-- One at a time, so that no run takes the closing semicolon or brace. -->
      <rule pattern="[(),\]]"><token type="Punctuation"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <state name="parameter">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="property-attributes">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?x)(?:
        assign|atomic|class|copy|direct|getter|nonatomic|nonnull|null_resettable|null_unspecified|nullable|readonly
        |readwrite|retain|setter|strong|unsafe_unretained|weak)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="\w+:?"><token type="NameFunction"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule><include state="comments"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="dialect">
      <rule pattern='@"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="(@(?:interface|implementation))([ \t]+)([\p{L}_$][\w$]*)([ \t]*)(:)([ \t]*)([\p{L}_$][\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(@(?:interface|implementation))([ \t]+)([\p{L}_$][\w$]*)([ \t]*)(\()(\w*)(\))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(@(?:interface|implementation|protocol|class|compatibility_alias))([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(@import)([ \t]+)([\w.]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(@property)([ \t]*)(\()"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="property-attributes"/></rule>
      <rule pattern="(@selector)([ \t]*)(\()([\w:]+)(\))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="NameFunction"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="@(?:YES|NO|true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="@(?:autoreleasepool|available|catch|class|defs|dynamic|encode|end|finally|implementation|interface|optional|package|private|property|protected|protocol|public|required|selector|synchronized|synthesize|throw|try)\b"><token type="Keyword"/></rule>
      <!-- Macros written to look like directives, such as @weakify. -->
      <rule pattern="@[\p{L}_$][\w$]*"><token type="NameDecorator"/></rule>
      <rule pattern="@-?(?=[0-9]*\.[0-9])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="@-?(?=[0-9])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="@(?=')"><token type="LiteralStringChar"/></rule>
      <!-- Boxed expressions, arrays and dictionaries. -->
      <rule pattern="@"><token type="Punctuation"/></rule>
      <!-- In a message each part of the selector ends in a colon, and may be spelled like a keyword. -->
      <rule pattern="(\?)([ \t]*)([\p{L}_$][\w$]*)(:)(?!:)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><usingself state="code"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?:default|public|private|protected)(?=:)"><token type="Keyword"/></rule>
      <rule pattern="([\p{L}_$][\w$]*)(:)(?!:)"><bygroups><token type="NameFunction"/><token type="Punctuation"/></bygroups></rule>
      <!-- A nested message to the result of a call is no [[attribute]]. -->
      <rule pattern="\[\[(?=[A-Z]\w*\()"><token type="Punctuation"/></rule>
      <!-- A message without arguments, as in [Shape class]. -->
      <rule pattern="(?&lt;=[\w\]] )[\p{L}_$][\w$]*(?=\])|(?&lt;=\) )(?:alloc|class|new)(?=\])"><token type="NameFunction"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?x)(?:
        __autoreleasing|__block|__bridge|__bridge_retained|__bridge_transfer|__contravariant|__covariant|__kindof
        |__nonnull|__nullable|__strong|__unsafe_unretained|__weak|nonnull|nullable|IBInspectable|IBOutlet
        |IBOutletCollection|IB_DESIGNABLE)(?![\w$])"><token type="Keyword"/></rule>
      <rule pattern="in(?= +[\w\[@(])"><token type="Keyword"/></rule>
      <rule pattern="(?:YES|NO|nil|Nil)(?![\w$])"><token type="KeywordConstant"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?:id|instancetype|BOOL|Class|IMP|SEL|IBAction|NSInteger|NSUInteger|NSTimeInterval|CGFloat|unichar)(?![\w$])"><token type="KeywordType"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="(?:self|super|_cmd)(?![\w$])"><token type="NameBuiltinPseudo"/></rule>
      <!-- The system frameworks own these prefixes. Names in capitals are macros and stay plain. -->
      <rule pattern="(?:NS|UI|CG|CF|CA|CI|CL|AV|MK|WK|MTL)[A-Z]+[a-z]\w*|(?:NS|UI)(?:URL|UUID)\b"><token type="NameBuiltin"/></rule>
    </state>
    <!-- A name before a colon is part of a selector here, not a label. -->
    <state name="labels"/>
  </rules>
</lexer>
