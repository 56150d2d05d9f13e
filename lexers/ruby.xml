<!-- Ruby, after the syntax pages of the Ruby 3.4 documentation. -->
<lexer>
  <config>
    <name>Ruby</name>
    <alias>ruby</alias>
    <alias>rb</alias>
    <alias>duby</alias>
    <filename>*.rb</filename>
    <filename>*.rbw</filename>
    <filename>Rakefile</filename>
    <filename>*.rake</filename>
    <filename>*.gemspec</filename>
    <filename>*.rbx</filename>
    <filename>*.duby</filename>
    <filename>Gemfile</filename>
    <filename>*.gemfile</filename>
    <filename>Vagrantfile</filename>
    <filename>Appraisals</filename>
    <filename>.pryrc</filename>
    <filename>*.json.jbuilder</filename>
    <mime_type>text/x-ruby</mime_type>
    <mime_type>application/x-ruby</mime_type>
    <linguist>Ruby</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="^=begin(?!\S)"><token type="CommentMultiline"/><push state="block-comment"/></rule>
      <rule pattern="^__END__$"><token type="CommentPreproc"/><push state="data"/></rule>
      <rule><include state="infix"/></rule>
      <rule pattern="[ \t]+|\s*\n|\s+|\\\n|\uFEFF"><token type="Text"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule><include state="heredocs"/></rule>
      <rule><include state="strings"/></rule>
      <!-- A label, as in {if: 1}, is never a keyword. -->
      <rule pattern="([a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*[?!]?)(:)(?!:)"><bygroups><token type="LiteralStringSymbol"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern=":(?:(?:@@?|\$)?[a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*(?:[?!](?!=)|=(?==>)|=(?![>~=]))?|\$[^\w\s]|\[\][=?]?|\*\*|&lt;=>|===?|=~|![=~]|&lt;&lt;|>>|[&lt;>]=?|[-+!~]@?|[*/%&amp;|^`])"><token type="LiteralStringSymbol"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="builtins"/></rule>
      <rule><include state="variables"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="\p{Lu}\w*(?:[?!](?!=))?(?=\()"><token type="Name"/></rule>
      <rule pattern="\p{Lu}\w*"><token type="NameConstant"/></rule>
      <rule pattern="[a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*(?:[?!](?!=))?"><token type="Name"/></rule>
      <rule pattern="\.\.\.?"><token type="Operator"/></rule>
      <rule pattern="(&amp;?\.)(\s*)([\p{Ll}\p{Lo}_]\w*(?:[?!](?!=))?)"><bygroups><token type="Operator"/><token type="Text"/><token type="Name"/></bygroups></rule>
      <rule pattern="(&amp;?\.)((?:\s*#.*\n)+\s*)([\p{Ll}\p{Lo}_]\w*(?:[?!](?!=))?)"><bygroups><token type="Operator"/><usingself state="root"/><token type="Name"/></bygroups></rule>
      <rule pattern="(&amp;?\.)(\[\]=?|[/%`]|&lt;&lt;)"><bygroups><token type="Operator"/><token type="Name"/></bygroups></rule>
      <rule pattern="(::)([\p{Ll}_]\w*(?:[?!](?!=))?)"><bygroups><token type="Operator"/><token type="Name"/></bygroups></rule>
      <rule pattern="::|&amp;\.|&lt;=>|&lt;&lt;=?|[-=]>|[=!]~|===?|(?:\*\*|&amp;&amp;|\|\||>>|[-+*/%&amp;|^&lt;>!])=?|[=~?.]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:\\]"><token type="Punctuation"/></rule>
    </state>

    <!-- The marks that open a literal where a value is expected, but are operators after one. -->
    <state name="infix">
      <rule pattern="(?&lt;=(?&lt;![\w.@$:])(?:and|case|do|else|elsif|if|in|not|or|return|then|unless|until|when|while))([ \t]*)(/)"><bygroups><token type="Text"/><token type="LiteralStringRegex"/></bygroups><push state="regex"/></rule>
      <rule pattern='(?&lt;=[\w)\]}"&apos;`])(?:/=?|&lt;&lt;=?|\?)'><token type="Operator"/></rule>
      <rule pattern='(?&lt;=[\w)\]}"&apos;`])(?&lt;!(?&lt;![\w.@$:])(?:and|else|if|in|or|return|then|unless|when))%=?'><token type="Operator"/></rule>
      <rule pattern='(?&lt;=[\w)\]"&apos;`]):(?!:)'><token type="Punctuation"/></rule>
      <rule pattern='(?&lt;=[)\]}"&apos;`])([ \t]+)(/=?|%=?|\?|&lt;&lt;(?![~-])=?)'><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;=[@$]\w+|\b\d\w*)([ \t]+)(/=?|%=?|\?|&lt;&lt;=?)"><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <rule pattern='(?&lt;=[\w)\]}"&apos;`])([ \t]*\\\n[ \t]*)([/%])(?=\s)'><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;=(?&lt;![\w.])(?:end|self|true|false|nil)|\$[^\w\s])([ \t]*)(/=?|%=?|\?)"><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;=\w[?!])([ \t]+)(/)(?=\s)"><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <!-- The first branch of a condition is neither a character nor a label. -->
      <rule pattern="(?&lt;=\w)([ \t]+)(\?)(\w[ \t]*)(:)(?!:)"><bygroups><token type="Text"/><token type="Operator"/><usingself state="root"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?&lt;=\s)(\?)([ \t]+)(\w+)(:)(?!:)"><bygroups><token type="Operator"/><token type="Text"/><usingself state="root"/><token type="Punctuation"/></bygroups></rule>
      <!-- These methods take a pattern, which may then span lines. -->
      <rule pattern="(?&lt;=\.(?:g?sub!?|grep|match|scan|split)|_match|(?&lt;![\w.@$])(?:puts|yield))([ \t]+)(/)(?![\s=])"><bygroups><token type="Text"/><token type="LiteralStringRegex"/></bygroups><push state="regex"/></rule>
      <!-- After a bare name spacing decides: "split /,/" passes an argument, "total / 2" and "a /b + c/2" divide. -->
      <rule pattern="(?&lt;=\w)([ \t]+)(/)(?=(?:(?![\s=])(?:[^/\\\n]|\\.)*?)?/[eimnosux]*(?![\w@$]))"><bygroups><token type="Text"/><token type="LiteralStringRegex"/></bygroups><push state="regex"/></rule>
      <rule pattern="(?&lt;=\w)([ \t]+)(/=?|%=)"><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
    </state>

    <state name="block-comment">
      <rule pattern="^=end(?!\S).*"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern=".+\n?|\n"><token type="CommentMultiline"/></rule>
    </state>

    <state name="data">
      <rule pattern=".+\n?|\n"><token type="Comment"/></rule>
    </state>

    <state name="declarations">
      <rule pattern="(def)([ \t]+)(self)(\.|::)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameBuiltinPseudo"/><token type="Operator"/></bygroups><push state="method-name"/></rule>
      <rule pattern="(def)([ \t]+)(\p{Lu}\w*)(\.|::)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/><token type="Operator"/></bygroups><push state="method-name"/></rule>
      <rule pattern="(def)([ \t]+)(\w+)(\.)"><bygroups><token type="Keyword"/><token type="Text"/><token type="Name"/><token type="Operator"/></bygroups><push state="method-name"/></rule>
      <rule pattern="(def)([ \t]+)"><bygroups><token type="Keyword"/><token type="Text"/></bygroups><push state="method-name"/></rule>
      <rule pattern="(class)([ \t]*)(&lt;&lt;)"><bygroups><token type="Keyword"/><token type="Text"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(class)([ \t]+)((?:::)?\p{Lu}\w*(?:::\w+)*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(module)([ \t]+)((?:::)?\p{Lu}\w*(?:::\w+)*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(undef)([ \t]+)"><bygroups><token type="Keyword"/><token type="Text"/></bygroups><push state="more-method-names" state="method-name"/></rule>
      <rule pattern="(alias)([ \t]+)(\w+[?!=]?|\[\][=?]?|\*\*|&lt;=>|===?|=~|![=~]|&lt;&lt;|>>|[&lt;>]=?|[-+!~]@?|[*/%&amp;|^`])([ \t]+)(\w+[?!=]?|\[\][=?]?|\*\*|&lt;=>|===?|=~|![=~]|&lt;&lt;|>>|[&lt;>]=?|[-+!~]@?|[*/%&amp;|^`])"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
    </state>

    <state name="method-name">
      <rule pattern="[a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*[?!=]?|\[\][=?]?|\*\*|&lt;=>|===?|=~|![=~]|&lt;&lt;|>>|[&lt;>]=?|[-+!~]@?|[*/%&amp;|^`]"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>

    <state name="more-method-names">
      <rule pattern="([ \t]*)(,)(\s*)"><bygroups><token type="Text"/><token type="Punctuation"/><token type="Text"/></bygroups><push state="method-name"/></rule>
      <rule><pop depth="1"/></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?x)(?:
        BEGIN|END|alias|begin|break|case|class|def|do|else|elsif|end|ensure|for|if|in|module|next
        |redo|rescue|retry|return|super|then|undef|unless|until|when|while|yield
      )(?![\w?!])|defined\?"><token type="Keyword"/></rule>
      <rule pattern="(?:and|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:false|nil|true)(?![\w?])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:self|__(?:FILE|LINE|ENCODING|dir|method|callee)__)\b"><token type="NameBuiltinPseudo"/></rule>
    </state>

    <state name="builtins">
      <rule pattern="(?x)(?:
        alias_method|attr|attr_accessor|attr_reader|attr_writer|catch|extend|fail|include|loop
        |module_function|new|prepend|private|private_class_method|private_constant|protected|public
        |public_class_method|raise|refine|throw|using
      )(?![\w?!])"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?x)(?:
        abort|at_exit|autoload|binding|caller|caller_locations|class_eval|const_get|const_set|define_method
        |eval|exec|exit|fork|format|freeze|gets|instance_eval|instance_exec|instance_variable_get
        |instance_variable_set|lambda|load|module_eval|open|p|pp|print|printf|proc|public_send|putc|puts
        |rand|readline|readlines|require|require_relative|select|send|sleep|spawn|sprintf|srand|system
        |trap|warn
      )(?![\w?!])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:block_given|frozen|instance_of|is_a|kind_of|respond_to)\?|exit!"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:Array|Complex|Float|Hash|Integer|Rational|String)(?=\()"><token type="NameBuiltin"/></rule>
    </state>

    <state name="variables">
      <rule pattern="@@[a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*"><token type="NameVariableClass"/></rule>
      <rule pattern="@[a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*"><token type="NameVariableInstance"/></rule>
      <rule pattern='\$(?:[a-zA-Z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*|\d+|-\w|[~*$?!@/\\;,.=:&lt;>"&amp;`&apos;+])'><token type="NameVariableGlobal"/></rule>
    </state>

    <state name="numbers">
      <rule pattern="0[xX][\da-fA-F_]+r?i?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+r?i?"><token type="LiteralNumberBin"/></rule>
      <rule pattern="0[oO]?[0-7_]+(?:r?i|r)?\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="\d+(?:_\d+)*(?:\.\d+(?:_\d+)*(?:[eE][-+]?\d+(?:_\d+)*)?|[eE][-+]?\d+(?:_\d+)*)(?:(?:r?i|r)\b)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="(?:0[dD])?\d+(?:_\d+)*(?:(?:r?i|r)\b)?"><token type="LiteralNumberInteger"/></rule>
    </state>

    <!-- A body starts on the next line, so the rest of the opening line is lexed by itself. -->
    <state name="heredocs">
      <!-- Several on one line have their bodies one after another. From the third on they are read as one, up to the last name. -->
      <rule pattern='(?=&lt;&lt;(?:[~-]|\W?[A-Z])|(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*))(&lt;&lt;[~-]?["&apos;`]?)((?&lt;=["&apos;`])[^"&apos;`\n]+(?=["&apos;`])|(?&lt;!["&apos;`])[\p{L}_]\w*\b)(["&apos;`]?)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*?)(?:(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*)|(?&lt;=\w )(?=&lt;&lt;[~-]))(&lt;&lt;[~-]?["&apos;`]?)((?&lt;=["&apos;`])[^"&apos;`\n]+(?=["&apos;`])|(?&lt;!["&apos;`])[\p{L}_]\w*\b)(["&apos;`]?)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*)(?:(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*)|(?&lt;=\w )(?=&lt;&lt;[~-]))(&lt;&lt;[~-]?["&apos;`]?)((?&lt;=["&apos;`])[^"&apos;`\n]+(?=["&apos;`])|(?&lt;!["&apos;`])[\p{L}_]\w*\b)(["&apos;`]?)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)([\s\S]*?)(^[ \t]*\10$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(?=&lt;&lt;(?:[~-]|\W?[A-Z])|(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*))(&lt;&lt;[~-]?["`]?)((?&lt;=["`])[^"`\n]+(?=["`])|(?&lt;!["`])[\p{L}_]\w*\b)(["`]?)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*?)(?:(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*)|(?&lt;=\w )(?=&lt;&lt;[~-]))(&lt;&lt;[~-]?["`]?)((?&lt;=["`])[^"`\n]+(?=["`])|(?&lt;!["`])[\p{L}_]\w*\b)(["`]?)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(?=&lt;&lt;(?:[~-]|\W?[A-Z])|(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*))(&lt;&lt;[~-]?["`]?)((?&lt;=["`])[^"`\n]+(?=["`])|(?&lt;!["`])[\p{L}_]\w*\b)(["`]?)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*?)(?:(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*)|(?&lt;=\w )(?=&lt;&lt;[~-]))(&lt;&lt;[~-]?&apos;)([^&apos;\n]+)(&apos;)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(?=&lt;&lt;(?:[~-]|\W?[A-Z])|(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*))(&lt;&lt;[~-]?&apos;)([^&apos;\n]+)(&apos;)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*?)(?:(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*)|(?&lt;=\w )(?=&lt;&lt;[~-]))(&lt;&lt;[~-]?["`]?)((?&lt;=["`])[^"`\n]+(?=["`])|(?&lt;!["`])[\p{L}_]\w*\b)(["`]?)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(?=&lt;&lt;(?:[~-]|\W?[A-Z])|(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*))(&lt;&lt;[~-]?&apos;)([^&apos;\n]+)(&apos;)((?:[^\n#"&apos;]|(?&lt;=\S)#|&apos;[^&apos;\n]*&apos;|"(?:[^"\\\n]|\\.)*")*?)(?:(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*)|(?&lt;=\w )(?=&lt;&lt;[~-]))(&lt;&lt;[~-]?&apos;)([^&apos;\n]+)(&apos;)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)([\s\S]*?)(^[ \t]*\6$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;[~-]')([^'\n]+)(')(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(&lt;&lt;[~-]["`])([^"`\n]+)(["`])(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;[~-])([\p{L}_]\w*\b)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <!-- Where only a value can stand this is a heredoc, closed or not. -->
      <rule pattern="(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*)(&lt;&lt;[~-])(\d\w*\b)(.*\n)([\s\S]*?)(^[ \t]*\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*)(&lt;&lt;')([^'\n]+)(')(.*\n)([\s\S]*?)(^\2$|\z)"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(?&lt;=(?:[=(,\[{+;:?]|=>|&amp;&amp;|\|\||^(?&lt;!\\\n))[ \t]*)(&lt;&lt;["`]?)((?&lt;=["`])[^"`\n]+(?=["`])|(?&lt;!["`])\w+\b)(["`]?)(.*\n)([\s\S]*?)(^\2$|\z)'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <!-- "list <<item" appends, unless a line "item" follows. After a name, only a capital is sought to the end of the text. -->
      <!-- The closing line is spelt out and then compared, so that one scan rules it out for every opener before it. -->
      <rule pattern="(&lt;&lt;')([A-Z][^'\n]*)(')(.*\n)([\s\S]*?)(^[A-Z][\w .!-]*$(?&lt;=^\2))"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(&lt;&lt;["`])([A-Z][^"`\n]*)(["`])(.*\n)([\s\S]*?)(^[A-Z][\w .!-]*$(?&lt;=^\2))'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;)([A-Z]\w*\b)(.*\n)([\s\S]*?)(^[A-Z]\w*$(?&lt;=^\2))"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="(&lt;&lt;')((?![A-Z])\w+)(')(.*\n)((?:.*\n){0,60}?)(^\w+$(?&lt;=^\2))"><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='(&lt;&lt;["`]?)((?![A-Z])[\p{L}_]\w*\b)(["`]?)(.*\n)((?:.*\n){0,60}?)(^\w+$(?&lt;=^\2))'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern='&lt;&lt;[~-](?:[\p{L}_]\w*|&apos;[^&apos;\n]+&apos;|"[^"\n]+")'><token type="LiteralStringDelimiter"/></rule>
    </state>

    <state name="heredoc">
      <rule pattern="(#\{)(&lt;&lt;[~-]?)([A-Z_]\w*\b)([^{}\n]*)(\})(.*\n)([\s\S]*?)(^[ \t]*\w+$(?&lt;=^[ \t]*\3))"><bygroups><token type="LiteralStringInterpol"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringInterpol"/><usingself state="heredoc"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern="[^\\#]+|[\\#]"><token type="LiteralStringHeredoc"/></rule>
    </state>

    <state name="strings">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="backtick"/></rule>
      <rule pattern=':"'><token type="LiteralStringSymbol"/><push state="quoted-symbol"/></rule>
      <rule pattern=":'(?:[^'\\\n]|\\.)*'?"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="/"><token type="LiteralStringRegex"/><push state="regex"/></rule>
      <rule pattern="\?(?:(?:\\[CM]-|\\c)*(?:\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{1,2}|[0-7]{1,3}|.)|[^\s\\]))(?!\w)"><token type="LiteralStringChar"/></rule>
      <rule pattern="%[qwis]\("><token type="LiteralStringOther"/><push state="percent-paren"/></rule>
      <rule pattern="%[QWIx]?\("><token type="LiteralStringOther"/><combined state="interpolated" state="percent-paren"/></rule>
      <rule pattern="%r\("><token type="LiteralStringRegex"/><push state="regex-paren"/></rule>
      <rule pattern="%[qwis]\["><token type="LiteralStringOther"/><push state="percent-bracket"/></rule>
      <rule pattern="%[QWIx]?\["><token type="LiteralStringOther"/><combined state="interpolated" state="percent-bracket"/></rule>
      <rule pattern="%r\["><token type="LiteralStringRegex"/><push state="regex-bracket"/></rule>
      <rule pattern="%[qwis]\{"><token type="LiteralStringOther"/><push state="percent-brace"/></rule>
      <rule pattern="%[QWIx]?\{"><token type="LiteralStringOther"/><combined state="interpolated" state="percent-brace"/></rule>
      <rule pattern="%r\{"><token type="LiteralStringRegex"/><push state="regex-brace"/></rule>
      <rule pattern="%[qwis]&lt;"><token type="LiteralStringOther"/><push state="percent-angle"/></rule>
      <rule pattern="%[QWIx]?&lt;"><token type="LiteralStringOther"/><combined state="interpolated" state="percent-angle"/></rule>
      <rule pattern="%r&lt;"><token type="LiteralStringRegex"/><push state="regex-angle"/></rule>
      <!-- Where only a value can stand, even "=" and a blank delimit. -->
      <rule pattern="(?&lt;=[=(,][ ]?)%(?:=[^=\n]*=|[ ][^ \n]*[ ])"><token type="LiteralStringOther"/></rule>
      <rule pattern="(%[qwis])([^\w\s(\[{&lt;])((?:\\[\s\S]|[^\\])*?)(\2|\\?\z)"><bygroups><token type="LiteralStringOther"/><token type="LiteralStringOther"/><token type="LiteralStringOther"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="(%[QWIx]?)([^\w\s(\[{&lt;=)\]}>])((?:\\[\s\S]|#\{[^{}\n]*\}|[^\\])*?)(\2|\\?\z)"><bygroups><token type="LiteralStringOther"/><token type="LiteralStringOther"/><usingself state="percent-text"/><token type="LiteralStringOther"/></bygroups></rule>
      <rule pattern="(%r)([^\w\s(\[{&lt;])((?:\\[\s\S]|#\{[^{}\n]*\}|[^\\])*?)(\2[eimnosux]*|\\?\z)"><bygroups><token type="LiteralStringRegex"/><token type="LiteralStringRegex"/><usingself state="regex-text"/><token type="LiteralStringRegex"/></bygroups></rule>
    </state>

    <state name="interpolation">
      <rule pattern="#\{"><token type="LiteralStringInterpol"/><push state="embedded"/></rule>
      <rule pattern='#(?:@@?|\$)[\p{L}_]\w*|#\$(?:\d+|[~*$?!@/;,.=:"&amp;`&apos;+])'><token type="LiteralStringInterpol"/></rule>
    </state>

    <state name="interpolated">
      <rule><include state="interpolation"/></rule>
      <rule pattern="\\(?:u\{[\da-fA-F ]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{1,2}|[0-7]{1,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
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
      <!-- A heredoc opened inside the string has its body after the string's line. -->
      <rule pattern='(#\{)(&lt;&lt;[~-]["&apos;])([^"&apos;\n]+)(["&apos;])([^{}\n]*)(\})((?:[^"\\\n#]|\\.)*)(#\{)(&lt;&lt;[~-]["&apos;])([^"&apos;\n]+)(["&apos;])([^{}\n]*)(\})([^"\\\n#]*")(.*\n)([\s\S]*?)(^[ \t]*\3$|\z)([\s\S]*?)(^[ \t]*\10$|\z)'><bygroups><token type="LiteralStringInterpol"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringInterpol"/><usingself state="double"/><token type="LiteralStringInterpol"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringInterpol"/><token type="LiteralStringDouble"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups><pop depth="1"/></rule>
      <rule pattern='(#\{)(&lt;&lt;[~-]["&apos;])([^"&apos;\n]+)(["&apos;])([^{}\n]*)(\})([^"\\\n#]*")(.*\n)([\s\S]*?)(^[ \t]*\3$|\z)'><bygroups><token type="LiteralStringInterpol"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringInterpol"/><token type="LiteralStringDouble"/><usingself state="root"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></bygroups><pop depth="1"/></rule>
      <rule pattern='(#\{)(&lt;&lt;[~-]?)([A-Z_]\w*\b)([^{}\n]*)(\})([^"\\\n#]*")(.*\n)([\s\S]*?)(^[ \t]*\3$|\z)'><bygroups><token type="LiteralStringInterpol"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><usingself state="root"/><token type="LiteralStringInterpol"/><token type="LiteralStringDouble"/><usingself state="root"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups><pop depth="1"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern='[^"\\#]+|[\\#]'><token type="LiteralStringDouble"/></rule>
    </state>

    <state name="backtick">
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern="[^`\\#]+|[\\#]"><token type="LiteralStringBacktick"/></rule>
    </state>

    <state name="quoted-symbol">
      <rule pattern='"'><token type="LiteralStringSymbol"/><pop depth="1"/></rule>
      <rule><include state="interpolated"/></rule>
      <rule pattern='[^"\\#]+|[\\#]'><token type="LiteralStringSymbol"/></rule>
    </state>

    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\\[\\']"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'\\]+|\\"><token type="LiteralStringSingle"/></rule>
    </state>

    <state name="regex">
      <rule pattern="/[eimnosux]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^/\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="percent-text">
      <rule><include state="interpolated"/></rule>
      <rule pattern="[^\\#]+|[\\#]"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-text">
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="percent-paren">
      <rule pattern="\("><token type="LiteralStringOther"/><push/></rule>
      <rule pattern="\)"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^\(\)\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-paren">
      <rule pattern="\("><token type="LiteralStringRegex"/><push/></rule>
      <rule pattern="\)[eimnosux]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^\(\)\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="percent-bracket">
      <rule pattern="\["><token type="LiteralStringOther"/><push/></rule>
      <rule pattern="\]"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^\[\]\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-bracket">
      <rule pattern="\["><token type="LiteralStringRegex"/><push/></rule>
      <rule pattern="\][eimnosux]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^\[\]\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="percent-brace">
      <rule pattern="\{"><token type="LiteralStringOther"/><push/></rule>
      <rule pattern="\}"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^\{\}\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-brace">
      <rule pattern="\{"><token type="LiteralStringRegex"/><push/></rule>
      <rule pattern="\}[eimnosux]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^\{\}\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>

    <state name="percent-angle">
      <rule pattern="&lt;"><token type="LiteralStringOther"/><push/></rule>
      <rule pattern=">"><token type="LiteralStringOther"/><pop depth="1"/></rule>
      <rule pattern="[^&lt;>\\#]+|\\[\s\S]?|#"><token type="LiteralStringOther"/></rule>
    </state>

    <state name="regex-angle">
      <rule pattern="&lt;"><token type="LiteralStringRegex"/><push/></rule>
      <rule pattern=">[eimnosux]*"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><include state="interpolation"/></rule>
      <rule pattern="[^&lt;>\\#]+|\\[\s\S]?|#"><token type="LiteralStringRegex"/></rule>
    </state>
  </rules>
</lexer>
