<!-- ANSI Rexx, with the directives and messages of Open Object Rexx. -->
<lexer>
  <config>
    <name>Rexx</name>
    <alias>rexx</alias>
    <alias>arexx</alias>
    <filename>*.rexx</filename>
    <filename>*.rex</filename>
    <filename>*.rx</filename>
    <filename>*.arexx</filename>
    <mime_type>text/x-rexx</mime_type>
    <linguist>REXX</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="--.*"><token type="CommentSingle"/></rule>
      <rule pattern="(?:'[\da-f ]*'|&quot;[\da-f ]*&quot;)x(?![\w.!?@#$])"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:'[01 ]*'|&quot;[01 ]*&quot;)b(?![\w.!?@#$])"><token type="LiteralNumberBin"/></rule>
      <rule pattern="'(?:[^'\n]|'')*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern='"(?:[^"\n]|"")*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(::[ \t]*class)([ \t]+)([\p{L}_!?@#$][\w.!?@#$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(::[ \t]*(?:method|routine|attribute|constant))([ \t]+)([\p{L}_!?@#$][\w.!?@#$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="::[ \t]*\w+"><token type="KeywordDeclaration"/></rule>
      <rule pattern="([\p{L}_!?@#$][\w.!?@#$]*)(:)"><bygroups><token type="NameFunction"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?:rc|result|sigl|self|super)(?![\w.!?@#$])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:if|when|while|until|say|return)(?![\w.!?@#$])"><token type="Keyword"/></rule>
      <!-- No word is reserved: what is assigned to is a variable. -->
      <rule pattern="[\p{L}_!?@#$][\w.!?@#$]*(?=[ \t]*=[^=])"><token type="Name"/></rule>
      <rule pattern="(?:call|signal)[ \t]+(?:on|off)(?![\w.!?@#$])"><token type="Keyword"/></rule>
      <rule pattern="(call)([ \t]+)([\p{L}_!?@#$][\w.!?@#$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?x:abbrev|abs|address|arg|b2x|bitand|bitor|bitxor|c2d|c2x|center|centre|changestr|charin|charout|chars|compare
        |condition|copies|countstr|d2c|d2x|datatype|date|delstr|delword|digits|errortext|form|format|fuzz|insert
        |lastpos|left|length|linein|lineout|lines|listdsi|lower|max|min|msg|outtrap|overlay|pos|qualify|queued|random
        |reverse|right|sign|sourceline|space|stream|strip|substr|subword|symbol|sysdsn|sysvar|time|trace|translate
        |trunc|upper|userid|value|verify|word|wordindex|wordlength|wordpos|words|x2b|x2c|x2d|xrange)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:then|else)(?![\w.!?@#$])"><token type="Keyword"/></rule>
      <rule pattern="[\p{L}_!?@#$][\w.!?@#$]*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?x:address|arg|by|call|caseless|digits|do|drop|end|engineering|error|exit|expose|failure|for|forever|form|forward
        |fuzz|guard|halt|inherit|interpret|iterate|leave|linein|loop|nop|notready|novalue|numeric|off|on|options
        |otherwise|over|parse|private|procedure|public|pull|push|queue|raise|reply|scientific|select|signal|source
        |strict|subclass|syntax|to|trace|upper|use|value|var|version|with)(?![\w.!?@#$])"><token type="Keyword"/></rule>
      <rule pattern="\.(?:true|false|nil)(?![\w.!?@#$])"><token type="KeywordConstant"/></rule>
      <rule pattern="(~~?)([\p{L}_!?@#$][\w.!?@#$]*)"><bygroups><token type="Operator"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="[\p{L}_!?@#$][\w.!?@#$]*"><token type="Name"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?(?![\w.!?@#$])|\d+e[+-]?\d+(?![\w.!?@#$])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+(?![\w.!?@#$])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\d.][\w.!?@#$]+"><token type="NameConstant"/></rule>
      <rule pattern="[-+*/%|&amp;=&lt;>\\¬^~¦]"><token type="Operator"/></rule>
      <rule pattern="[()\[\],;:.]"><token type="Punctuation"/></rule>
    </state>
    <!-- Comments nest. -->
    <state name="comment">
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^/*]+|[/*]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
