<!-- Python, after "Lexical analysis" in the Python 3.14 Language Reference, with the literals of Python 2. -->
<lexer>
  <config>
    <name>Python</name>
    <alias>python</alias>
    <alias>py</alias>
    <alias>sage</alias>
    <alias>python3</alias>
    <alias>py3</alias>
    <alias>pyi</alias>
    <filename>*.py</filename>
    <filename>*.pyw</filename>
    <filename>*.pyi</filename>
    <filename>*.jy</filename>
    <filename>*.sage</filename>
    <filename>*.sc</filename>
    <filename>SConstruct</filename>
    <filename>SConscript</filename>
    <filename>*.tac</filename>
    <filename>*.pye</filename>
    <mime_type>text/x-python</mime_type>
    <mime_type>application/x-python</mime_type>
    <mime_type>text/x-python3</mime_type>
    <mime_type>application/x-python3</mime_type>
    <linguist>Python</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <!-- A triple-quoted string that starts a line is documentation, unless the line before left an expression open. -->
      <rule pattern='(?&lt;![(\[{,=%+])(^[ \t]*|\s*\n[ \t]*)([uU]?)(""")'><bygroups><token type="Text"/><token type="LiteralStringAffix"/><token type="LiteralStringDoc"/></bygroups><combined state="escapes" state="doc-double"/></rule>
      <rule pattern='(?&lt;![(\[{,=%+])(^[ \t]*|\s*\n[ \t]*)([rR])(""")'><bygroups><token type="Text"/><token type="LiteralStringAffix"/><token type="LiteralStringDoc"/></bygroups><push state="doc-double"/></rule>
      <rule pattern="(?&lt;![(\[{,=%+])(^[ \t]*|\s*\n[ \t]*)([uU]?)(''')"><bygroups><token type="Text"/><token type="LiteralStringAffix"/><token type="LiteralStringDoc"/></bygroups><combined state="escapes" state="doc-single"/></rule>
      <rule pattern="(?&lt;![(\[{,=%+])(^[ \t]*|\s*\n[ \t]*)([rR])(''')"><bygroups><token type="Text"/><token type="LiteralStringAffix"/><token type="LiteralStringDoc"/></bygroups><push state="doc-single"/></rule>
      <rule><include state="soft-keywords"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="expression"/></rule>
    </state>

    <!-- These are keywords only at the start of a statement, and where a name could not stand. -->
    <state name="soft-keywords">
      <rule pattern="(^[ \t]*|\s*\n[ \t]*)(match|case)(?=[ \t]+(?:and|as|else|for|if|in|is|not[ \t]+in|or)\b)"><bygroups><token type="Text"/><token type="Name"/></bygroups></rule>
      <rule pattern="(^[ \t]*|\s*\n[ \t]*)(case)([ \t]+)(_)\b"><bygroups><token type="Text"/><token type="Keyword"/><token type="Text"/><token type="Keyword"/></bygroups></rule>
      <rule pattern='(^[ \t]*|\s*\n[ \t]*)(match|case)(?=[ \t]+[\w~]|[ \t]*["&apos;{]|[ \t]*\\\n)'><bygroups><token type="Text"/><token type="Keyword"/></bygroups></rule>
      <!-- Before a bracket or a sign the word could be a name: a colon after the brackets decides, or a bracket left open. -->
      <rule pattern='(^[ \t]*|\s*\n[ \t]*)(match)(?=[ \t]*[-+*(\[](?:[^\n#"&apos;]|"[^"\n]*"|&apos;[^&apos;\n]*&apos;)*:[ \t]*(?:#|$)|[ \t]+[(\[][^\n)\]]*$)'><bygroups><token type="Text"/><token type="Keyword"/></bygroups></rule>
      <rule pattern='(^[ \t]*|\s*\n[ \t]*)(case)(?=[ \t]*[-*(\[](?:[^\n#"&apos;]|"[^"\n]*"|&apos;[^&apos;\n]*&apos;)*:[ \t]*(?:#|$)|[ \t]+(?:[(\[]|-\d|\*\w)|[(\[][^\n#]*[)\]]:[ \t](?![\w.\[\]]+ = ))'><bygroups><token type="Text"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="([:;])([ \t]*)(type)([ \t]+)([\p{L}\p{Nl}_℘℮][\w\p{Mc}\p{Nl}·℘℮]*)(?=[ \t]*=|\[.*\][ \t]*=)"><bygroups><token type="Punctuation"/><token type="Text"/><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(^[ \t]*|\s*\n[ \t]*)(type)([ \t]+)([\p{L}\p{Nl}_℘℮][\w\p{Mc}\p{Nl}·℘℮]*)(?=[ \t]*[=\[])"><bygroups><token type="Text"/><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="lazy(?=[ \t]+(?:import|from)\b)"><token type="KeywordNamespace"/></rule>
    </state>

    <state name="declarations">
      <rule pattern="(def)([ \t]+)(__\w+__)\b"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunctionMagic"/></bygroups></rule>
      <rule pattern="(def)([ \t]+)([\p{L}\p{Nl}_℘℮][\w\p{Mc}\p{Nl}·℘℮]*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(class)([ \t]+)([\p{L}\p{Nl}_℘℮][\w\p{Mc}\p{Nl}·℘℮]*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
      <!-- The "from" of "yield from" and "raise from" has no "import" after it. -->
      <rule pattern="(from)([ \t]+|\b)([.\w]+)([ \t]+|\b)(import)\b"><bygroups><token type="KeywordNamespace"/><token type="Text"/><token type="NameNamespace"/><token type="Text"/><token type="KeywordNamespace"/></bygroups></rule>
      <rule pattern="import\b"><token type="KeywordNamespace"/><push state="modules"/></rule>
      <!-- After a value on the same line the at sign multiplies. -->
      <rule pattern="(?&lt;=[\w)\]])([ \t]+)(@=?)"><bygroups><token type="Text"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?&lt;![\w)\]])@[\p{L}\p{Nl}_℘℮][\w\p{Mc}\p{Nl}·℘℮]*(?:\.[\p{L}\p{Nl}_℘℮][\w\p{Mc}\p{Nl}·℘℮]*)*"><token type="NameDecorator"/></rule>
    </state>

    <!-- After a plain "import". -->
    <state name="modules">
      <rule pattern="[ \t]+|\\\n"><token type="Text"/></rule>
      <rule pattern="as\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="[.\w]+"><token type="NameNamespace"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>

    <state name="expression">
      <rule pattern="\s+|\\\n[ \t]*|\\\z|\uFEFF"><token type="Text"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="builtins"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="[\p{L}\p{Nl}_℘℮][\w\p{Mc}\p{Nl}·℘℮]*"><token type="Name"/></rule>
      <rule pattern="[()\[\]{},;]+"><token type="Punctuation"/></rule>
      <rule><include state="operators"/></rule>
      <rule pattern=":"><token type="Punctuation"/></rule>
    </state>

    <state name="operators">
      <rule pattern="[-+*/%&amp;|^~&lt;>=@]+|[:!]=|\.\.\.|\."><token type="Operator"/></rule>
      <!-- Python 2's repr quotes, and the help and shell marks of interactive shells. -->
      <rule pattern="[`?!]"><token type="Operator"/></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?x)(?:
        as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global
        |if|lambda|nonlocal|pass|raise|return|try|while|with|yield
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|in|is|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:False|None|True)\b"><token type="KeywordConstant"/></rule>
    </state>

    <!-- A built-in name is an ordinary one after a dot, and before the "=" of a keyword argument. -->
    <state name="builtins">
      <rule pattern="(?&lt;!\.)(?:self|cls|Ellipsis|NotImplemented)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x)(?&lt;!\.)(?:
        __import__|abs|aiter|all|anext|any|ascii|bin|bool|breakpoint|bytearray|bytes|callable|chr
        |classmethod|compile|complex|delattr|dict|dir|divmod|enumerate|eval|exec|filter|float|format
        |frozenset|getattr|globals|hasattr|hash|help|hex|id|input|int|isinstance|issubclass|iter|len
        |list|locals|map|max|memoryview|min|next|object|oct|open|ord|pow|print|property|range|repr
        |reversed|round|set|setattr|slice|sorted|staticmethod|str|sum|super|tuple|type|vars|zip
      )(?![\w=])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?&lt;!\.)(?:
        Arithmetic|Assertion|Attribute|BlockingIO|BrokenPipe|Buffer|ChildProcess|Connection
        |ConnectionAborted|ConnectionRefused|ConnectionReset|EOF|Environment|FileExists|FileNotFound
        |FloatingPoint|IO|Import|Indentation|Index|Interrupted|IsADirectory|Key|Lookup|Memory
        |ModuleNotFound|Name|NotADirectory|NotImplemented|OS|Overflow|Permission|ProcessLookup
        |PythonFinalization|Recursion|Reference|Runtime|Syntax|System|Tab|Timeout|Type|UnboundLocal
        |Unicode|UnicodeDecode|UnicodeEncode|UnicodeTranslate|Value|Windows|ZeroDivision
      )Error\b"><token type="NameException"/></rule>
      <rule pattern="(?&lt;!\.)(?:Bytes|Deprecation|Encoding|Future|Import|PendingDeprecation|Resource|Runtime|Syntax|Unicode|User)?Warning\b"><token type="NameException"/></rule>
      <rule pattern="(?&lt;!\.)(?:(?:Base)?Exception(?:Group)?|GeneratorExit|KeyboardInterrupt|Stop(?:Async)?Iteration|SystemExit)\b"><token type="NameException"/></rule>
      <rule pattern="(?x)__(?:
        all|annotations|bases|builtins|cached|cause|class|closure|code|context|debug|defaults|dict|doc
        |file|func|globals|kwdefaults|loader|match_args|module|mro|name|objclass|package|path|qualname
        |self|slots|spec|suppress_context|traceback|type_params|weakref|wrapped
      )__\b"><token type="NameVariableMagic"/></rule>
      <rule pattern="__[ir]?(?:add|and|floordiv|lshift|matmul|mod|mul|or|pow|rshift|sub|truediv|xor)__\b"><token type="NameFunctionMagic"/></rule>
      <rule pattern="(?x)__(?:
        abs|aenter|aexit|aiter|anext|await|bool|buffer|bytes|call|ceil|class_getitem|complex|contains
        |copy|deepcopy|del|delattr|delete|delitem|dir|divmod|enter|eq|exit|float|floor|format|fspath
        |ge|get|getattr|getattribute|getitem|getstate|gt|hash|index|init|init_subclass|instancecheck|int
        |invert|iter|le|len|length_hint|lt|missing|mro_entries|ne|neg|new|next|pos|post_init|prepare
        |rdivmod|reduce|reduce_ex|release_buffer|repr|reversed|round|set|set_name|setattr|setitem
        |setstate|sizeof|str|subclasscheck|subclasshook|trunc
      )__\b"><token type="NameFunctionMagic"/></rule>
    </state>

    <state name="numbers">
      <rule pattern="0[xX][\da-fA-F_]+[lL]?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:\d[\d_]*\.(?:\d[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d[\d_]*)?[jJ]?|\d[\d_]*(?:[eE][-+]?\d[\d_]*[jJ]?|[jJ])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+[lL]\b"><token type="LiteralNumberIntegerLong"/></rule>
      <rule pattern="\d[\d_]*"><token type="LiteralNumberInteger"/></rule>
    </state>

    <!-- The prefix chooses the escapes and fields; the quote chooses the state that reads the rest. -->
    <state name="strings">
      <!-- Most strings hold nothing special and are one token. -->
      <rule pattern='"[^"\\\n%{]+"|""(?!")'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'[^'\\\n%{]+'|''(?!')"><token type="LiteralStringSingle"/></rule>
      <rule pattern='([uU]?)(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><combined state="escapes" state="placeholders" state="triple-double"/></rule>
      <rule pattern='([bB])(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><combined state="byte-escapes" state="triple-double"/></rule>
      <rule pattern='([rR][bB]?|[bBuU][rR])(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="triple-double"/></rule>
      <rule pattern='([fFtT])(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><combined state="escapes" state="fields" state="triple-double"/></rule>
      <rule pattern='([fFtT][rR]|[rR][fFtT])(""")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><combined state="fields" state="triple-double"/></rule>
      <rule pattern="([uU]?)(''')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><combined state="escapes" state="placeholders" state="triple-single"/></rule>
      <rule pattern="([bB])(''')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><combined state="byte-escapes" state="triple-single"/></rule>
      <rule pattern="([rR][bB]?|[bBuU][rR])(''')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><push state="triple-single"/></rule>
      <rule pattern="([fFtT])(''')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><combined state="escapes" state="fields" state="triple-single"/></rule>
      <rule pattern="([fFtT][rR]|[rR][fFtT])(''')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><combined state="fields" state="triple-single"/></rule>
      <rule pattern='([uU]?)(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><combined state="escapes" state="placeholders" state="double"/></rule>
      <rule pattern='([bB])(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><combined state="byte-escapes" state="double"/></rule>
      <rule pattern='([rR][bB]?|[bBuU][rR])(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><push state="double"/></rule>
      <rule pattern='([fFtT])(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><combined state="escapes" state="fields" state="double"/></rule>
      <rule pattern='([fFtT][rR]|[rR][fFtT])(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringDouble"/></bygroups><combined state="fields" state="double"/></rule>
      <rule pattern="([uU]?)(')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><combined state="escapes" state="placeholders" state="single"/></rule>
      <rule pattern="([bB])(')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><combined state="byte-escapes" state="single"/></rule>
      <rule pattern="([rR][bB]?|[bBuU][rR])(')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><push state="single"/></rule>
      <rule pattern="([fFtT])(')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><combined state="escapes" state="fields" state="single"/></rule>
      <rule pattern="([fFtT][rR]|[rR][fFtT])(')"><bygroups><token type="LiteralStringAffix"/><token type="LiteralStringSingle"/></bygroups><combined state="fields" state="single"/></rule>
    </state>

    <state name="byte-escapes">
      <rule pattern='\\(?:[\n\\&apos;"abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{2})'><token type="LiteralStringEscape"/></rule>
    </state>

    <state name="escapes">
      <rule><include state="byte-escapes"/></rule>
      <rule pattern="\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[\w -]+\})"><token type="LiteralStringEscape"/></rule>
    </state>

    <!-- What the % operator and str.format would fill in. -->
    <state name="placeholders">
      <rule pattern="%(?:\(\w+\))?[-+#0]*(?:[1-9]\d*|\*)?(?:\.(?:\d+|\*))?[acdeEfFgGiorsuxX%]"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="(?&lt;!\{)\{(?:\w+(?:\.\w+|\[\w+\])*)?(?:![ars])?(?::[-+&lt;>^=#,.%*\w]+)?\}"><token type="LiteralStringInterpol"/></rule>
    </state>

    <state name="double">
      <rule pattern='[^"\\\n%{}]+|\\[\\"\n]?|[%{}]'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="Text"/><pop depth="1"/></rule>
    </state>

    <state name="triple-double">
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\%{}]+|\\[\\"]?|[%{}"]'><token type="LiteralStringDouble"/></rule>
    </state>

    <state name="doc-double">
      <rule pattern='"""'><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+|\\[\\"]?|"'><token type="LiteralStringDoc"/></rule>
    </state>

    <state name="single">
      <rule pattern="[^'\\\n%{}]+|\\[\\'\n]?|[%{}]"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="Text"/><pop depth="1"/></rule>
    </state>

    <state name="triple-single">
      <rule pattern="'''"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\%{}]+|\\[\\']?|[%{}']"><token type="LiteralStringSingle"/></rule>
    </state>

    <state name="doc-single">
      <rule pattern="'''"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="[^'\\]+|\\[\\']?|'"><token type="LiteralStringDoc"/></rule>
    </state>

    <!-- In f-strings and t-strings. -->
    <state name="fields">
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="field"/></rule>
    </state>

    <!-- Any expression, the enclosing quotes included (PEP 701). -->
    <state name="field">
      <rule pattern="(?:=[ \t]*)?(?:![ars][ \t]*)?\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="(?:=[ \t]*)?(?:![ars][ \t]*)?:"><token type="LiteralStringInterpol"/><mutators><pop depth="1"/><push state="format-spec"/></mutators></rule>
      <!-- A statement cannot continue a field, so the string was cut off. -->
      <rule pattern="\n(?=[ \t]*(?:(?:class|def|import|return|while)\b|\w+ = \w))"><token type="Text"/><pop depth="2"/></rule>
      <rule pattern='["&apos;]$'><token type="LiteralString"/><pop depth="2"/></rule>
      <rule><include state="field-expression"/></rule>
    </state>

    <state name="field-expression">
      <rule pattern="[(\[{]"><token type="Punctuation"/><push state="field-brackets"/></rule>
      <rule pattern="[)\],;]"><token type="Punctuation"/></rule>
      <rule><include state="expression"/></rule>
    </state>

    <!-- In brackets ":" and "!" do not end the expression. -->
    <state name="field-brackets">
      <rule pattern="[)\]}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="field-expression"/></rule>
    </state>

    <state name="format-spec">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="LiteralStringInterpol"/><push state="field"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern="[^{}\\\n]+|\\"><token type="LiteralString"/></rule>
      <rule pattern="\n(?=[^{}&quot;&apos;\n]*\n?\s*\})"><token type="LiteralString"/></rule>
      <rule pattern="\n"><token type="Text"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
