<!-- Crystal, after "Syntax and Semantics" in the Crystal reference. -->
<lexer>
  <config>
    <name>Crystal</name>
    <alias>crystal</alias>
    <alias>cr</alias>
    <filename>*.cr</filename>
    <mime_type>text/x-crystal</mime_type>
    <linguist>Crystal</linguist>
    <extends replace="keywords builtins numbers heredocs">ruby</extends>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\\?\{%-?"><token type="LiteralStringInterpol"/><push state="macro-statement"/></rule>
      <rule pattern="\\?\{\{"><token type="LiteralStringInterpol"/><push state="macro-output"/></rule>
      <rule pattern="(@\[)(\p{Lu}\w*(?:::\w+)*)"><bygroups><token type="Punctuation"/><token type="NameDecorator"/></bygroups></rule>
    </state>

    <state name="macro-statement">
      <!-- The blanks go with it, or the percent sign would be a remainder. -->
      <rule pattern="([ \t]*)(-?%\})"><bygroups><token type="Text"/><token type="LiteralStringInterpol"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(?:for|in|verbatim)\b"><token type="Keyword"/></rule>
      <rule><include state="root"/></rule>
    </state>

    <state name="macro-output">
      <rule pattern="\}\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <!-- The braces opened two tuples after all. -->
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>

    <state name="infix">
      <!-- Floor division, and division of a value that may be nil. -->
      <rule pattern="(?&lt;=[)\]]\?)([ \t]+)(//?)(?=\s)"><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;=[\w)\]}])([ \t]*)(//=?)"><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
    </state>

    <state name="declarations">
      <rule pattern="(fun|macro)([ \t]+)"><bygroups><token type="Keyword"/><token type="Text"/></bygroups><push state="method-name"/></rule>
      <rule pattern="(alias|annotation|enum|lib|struct|type|union)([ \t]+)(\p{Lu}\w*(?:::\w+)*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?:as|is_a|nil|responds_to)\?"><token type="Keyword"/></rule>
      <rule pattern="(?x)(?:
        abstract|alias|alignof|annotation|as|asm|begin|break|case|class|def|do|else|elsif|end|ensure
        |enum|extend|for|forall|fun|if|in|include|instance_alignof|instance_sizeof|lib|macro|module
        |next|of|offsetof|out|pointerof|previous_def|private|protected|require|rescue|return|select
        |sizeof|struct|super|then|typeof|uninitialized|union|unless|until|when|while|with|yield
      )(?![\w?!])"><token type="Keyword"/></rule>
      <rule pattern="(?:false|nil|true)(?![\w?])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:self|__(?:DIR|END_LINE|FILE|LINE)__)\b"><token type="NameBuiltinPseudo"/></rule>
    </state>

    <state name="builtins">
      <rule pattern="(?x)(?:class_)?(?:getter|property|setter)\b[?!]?|(?:
        def_clone|def_equals|def_equals_and_hash|def_hash|delegate|forward_missing_to|record
      )\b"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?:abort|at_exit|caller|exit|gets|loop|p!?|pp!?|print|printf|puts|raise|rand|read_line|sleep|spawn|sprintf|system)(?![\w?!])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?:
        Array|Bool|Bytes|Char|Float(?:32|64)?|Hash|U?Int(?:8|16|32|64|128)|Int|NamedTuple|Nil
        |NoReturn|Number|Pointer|Proc|Range|Regex|Set|Slice|StaticArray|String|Symbol|Tuple|Void
      )\b"><token type="KeywordType"/></rule>
    </state>

    <state name="numbers">
      <rule pattern="0x[\da-fA-F_]+(?:_?[iu](?:8|16|32|64|128))?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0b[01_]+(?:_?[iu](?:8|16|32|64|128))?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0o[0-7_]+(?:_?[iu](?:8|16|32|64|128))?"><token type="LiteralNumberOct"/></rule>
      <rule pattern="\d[\d_]*(?:(?:\.\d[\d_]*(?:[eE][-+]?\d[\d_]*)?|[eE][-+]?\d[\d_]*)(?:f32|f64)?|f32|f64)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*(?:_?[iu](?:8|16|32|64|128))?"><token type="LiteralNumberInteger"/></rule>
    </state>

    <!-- A body starts on the next line, so the rest of the opening line is lexed by itself. -->
    <state name="heredocs">
      <rule pattern="(&lt;&lt;-')(\w+\b)(')([^\n#]*?[ ,(\[+])(&lt;&lt;-')(\w+\b)(')(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;-')(\w+\b)(')([^\n#]*?[ ,(\[+])(&lt;&lt;-'?)(\w+\b)('?)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;-'?)(\w+\b)('?)([^\n#]*?[ ,(\[+])(&lt;&lt;-')(\w+\b)(')(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;-'?)(\w+\b)('?)([^\n#]*?[ ,(\[+])(&lt;&lt;-'?)(\w+\b)('?)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;-')([^'\n]+)(')(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;-)(\w+\b)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
    </state>

    <!-- Single quotes hold one character, and "?" opens nothing. -->
    <state name="strings">
      <rule pattern="'(?:[^'\\\n]|\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|.))'"><token type="LiteralStringChar"/></rule>
      <rule pattern="\?"><token type="Operator"/></rule>
    </state>

    <!-- The operators that Ruby lacks. -->
    <state name="method-name">
      <rule pattern="//|&amp;(?:\*\*|[-+*])"><token type="NameFunction"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
