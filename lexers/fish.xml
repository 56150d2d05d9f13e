<!-- fish-language(1). -->
<lexer>
  <config>
    <name>Fish</name>
    <alias>fish</alias>
    <alias>fishshell</alias>
    <filename>*.fish</filename>
    <filename>*.load</filename>
    <mime_type>application/x-fish</mime_type>
    <linguist>fish</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="command"/></rule>
      <rule pattern="\)"><token type="Punctuation"/></rule>
    </state>
    <!-- Keywords and builtins are known only where a command starts. -->
    <state name="command">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="(function)([ \t]+)([^\s;&amp;|&lt;>()$&quot;'\\{}*]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(for)([ \t]+)(\w+)(?:([ \t]+)(in)(?![^\s;&amp;|&lt;>)]))?"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameVariable"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(?:if|else|while|begin|end|time)(?![^\s;&amp;|&lt;>)])"><token type="Keyword"/></rule>
      <rule pattern="(?:and|or|not)(?![^\s;&amp;|&lt;>)])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:switch|case|return|break|continue|function|for)(?![^\s;&amp;|&lt;>)])"><token type="Keyword"/><push state="arguments"/></rule>
      <rule pattern="(?:command|builtin|exec)(?=[ \t]+[^\s-])"><token type="NameBuiltin"/></rule>
      <rule pattern="set(?![^\s;&amp;|&lt;>)])"><token type="NameBuiltin"/><push state="variable-name"/></rule>
      <rule pattern="(string|path|status)([ \t]+)([a-z][a-z0-9-]*)(?![^\s;&amp;|&lt;>)])"><bygroups><token type="NameBuiltin"/><token type="TextWhitespace"/><token type="NameBuiltin"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(?x:
        \.|:|\[|_|abbr|alias|argparse|bg|bind|block|breakpoint|builtin|cd|cdh|command|commandline|complete|contains
        |count|dirh|dirs|disown|echo|emit|eval|exec|exit|false|fg|fish_add_path|fish_config|fish_indent|fish_key_reader
        |funced|funcsave|functions|history|isatty|jobs|math|nextd|path|popd|prevd|printf|prompt_pwd|psub|pushd|pwd|random
        |read|realpath|set_color|source|status|string|test|trap|true|type|ulimit|umask|vared|wait)(?![^\s;&amp;|&lt;>)])"><token type="NameBuiltin"/><push state="arguments"/></rule>
      <rule pattern="(\w+)(=)"><bygroups><token type="NameVariable"/><token type="Operator"/></bygroups><push state="override"/></rule>
      <rule pattern="&amp;&amp;|\|\||!(?![^\s;&amp;|&lt;>)])"><token type="Operator"/></rule>
      <rule pattern="[;&amp;|{}]"><token type="Punctuation"/></rule>
      <rule pattern="[^\s;&amp;|&lt;>()$&quot;'\\{}*]+"><token type="Text"/><push state="arguments"/></rule>
      <rule pattern="(?=[^)])"><push state="arguments"/></rule>
    </state>
    <state name="override">
      <rule pattern="(?=[\s;&amp;|&lt;>)])"><pop depth="1"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <state name="variable-name">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="-[\w-]+"><token type="NameAttribute"/></rule>
      <rule pattern="(\w+)(\[)"><bygroups><token type="NameVariable"/><token type="Punctuation"/></bygroups><mutators><pop depth="1"/><push state="arguments" state="index"/></mutators></rule>
      <rule pattern="\w+"><token type="NameVariable"/><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
    </state>
    <state name="arguments">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="&amp;&amp;|\|\|"><token type="Operator"/><pop depth="1"/></rule>
      <!-- Inside a word an ampersand is text. -->
      <rule pattern="(?&lt;![\s&amp;])&amp;(?![\s;&amp;|&lt;>)]|\z)"><token type="Text"/></rule>
      <rule pattern="[0-9]?>\||&amp;\||[;|]|&amp;(?!>)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\))"><pop depth="1"/></rule>
      <!-- Comment lines may stand between continued lines. -->
      <rule pattern="(\\\n)((?:[ \t]*#.*\n)*)"><bygroups><token type="LiteralStringEscape"/><usingself state="command"/></bygroups></rule>
      <rule pattern="([ \t]+)(#.*)"><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:[0-9]|&amp;)?(?:>>?|&lt;)(?:&amp;[0-9-]|\?)?"><token type="Operator"/></rule>
      <rule pattern="(?&lt;!\S)--?[A-Za-z][\w-]*(?![^\s;&amp;|&lt;>()=$&quot;'])"><token type="NameAttribute"/></rule>
      <rule pattern="(?&lt;!\S)!?=(?!\S)"><token type="Operator"/></rule>
      <rule pattern="(?&lt;!\S)\](?![^\s;&amp;|&lt;>)])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?&lt;!\S)-?[0-9]+(?![^\s;&amp;|&lt;>)])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?&lt;!\S)-?[0-9]+\.[0-9]+(?![^\s;&amp;|&lt;>)])"><token type="LiteralNumberFloat"/></rule>
      <rule><include state="word"/></rule>
    </state>
    <state name="word">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="\\(?:[xX][0-9A-Fa-f]{1,2}|[0-7]{1,3}|u[0-9A-Fa-f]{1,4}|U[0-9A-Fa-f]{1,8}|c.|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$?\("><token type="Punctuation"/><push state="substitution"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern="\*+"><token type="Operator"/></rule>
      <rule pattern="[{}]"><token type="Punctuation"/></rule>
      <rule pattern="[^\s;&amp;|&lt;>()$&quot;'\\{}*]+|\$"><token type="Text"/></rule>
    </state>
    <state name="variable">
      <rule pattern="(\$+\w+)(\[)"><bygroups><token type="NameVariable"/><token type="Punctuation"/></bygroups><push state="index"/></rule>
      <rule pattern="\$+\w+"><token type="NameVariable"/></rule>
    </state>
    <state name="index">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="-?[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\.\."><token type="Operator"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\$?\("><token type="Punctuation"/><push state="substitution"/></rule>
      <rule><include state="variable"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="substitution">
      <rule pattern="(\))(\[)"><bygroups><token type="Punctuation"/><token type="Punctuation"/></bygroups><mutators><pop depth="1"/><push state="index"/></mutators></rule>
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="command"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\\['\\]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'\\]+|\\"><token type="LiteralStringSingle"/></rule>
    </state>
    <!-- Only the form with a dollar substitutes inside quotes. -->
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='\\["$\\\n]'><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\("><token type="Punctuation"/><push state="substitution"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern='[^"\\$]+|[\\$]'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
