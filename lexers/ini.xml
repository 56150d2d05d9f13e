<!-- INI has no standard: this covers the dialects of Windows, Python's configparser, Git and EditorConfig. -->
<lexer>
  <config>
    <name>INI</name>
    <alias>ini</alias>
    <alias>cfg</alias>
    <alias>dosini</alias>
    <filename>*.ini</filename>
    <filename>*.cfg</filename>
    <filename>*.inf</filename>
    <filename>*.service</filename>
    <filename>*.socket</filename>
    <filename>*.container</filename>
    <filename>*.network</filename>
    <filename>*.build</filename>
    <filename>*.pod</filename>
    <filename>*.kube</filename>
    <filename>*.volume</filename>
    <filename>*.image</filename>
    <filename>.gitconfig</filename>
    <filename>.editorconfig</filename>
    <filename>pylintrc</filename>
    <filename>.pylintrc</filename>
    <mime_type>text/x-ini</mime_type>
    <mime_type>text/inf</mime_type>
    <linguist>INI</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[;#].*"><token type="CommentSingle"/></rule>
      <!-- Brackets nest in EditorConfig's globs, and Git quotes its subsections. -->
      <rule pattern='\[(?:[^\[\]\n"]|"(?:[^"\\\n]|\\.)*"|\[[^\[\]\n]*\])*\](?![ \t]*=)|\[[^\n=]*$'><token type="Keyword"/></rule>
      <rule pattern="^!include(?:dir)?\b.*"><token type="CommentPreproc"/></rule>
      <!-- After a key at the margin with nothing beside it, the indented lines are its value. -->
      <rule pattern="^([^\s=:;#](?:[^\s=:]|[ \t]+(?=[^\s=:;#]))*)([ \t]*)([=:])([ \t]*)$"><bygroups><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/></bygroups><push state="list"/></rule>
      <rule pattern="([^\s=:;#](?:[^\s=:]|[ \t]+(?=[^\s=:;#]))*)([ \t]*)(=|:(?!\S))([ \t]*)"><bygroups><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/></bygroups><push state="value"/></rule>
      <rule pattern="([^\s=;#](?:[^\s=]|[ \t]+(?=[^\s=;#]))*)([ \t]*)(=)([ \t]*)"><bygroups><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/></bygroups><push state="value"/></rule>
      <rule pattern="([^\s=:;#](?:[^\s=:]|[ \t]+(?=[^\s=:;#]))*)([ \t]*)(:)"><bygroups><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Operator"/></bygroups><push state="value"/></rule>
      <rule pattern="[^\s=;#](?:[^\s=]|[ \t]+(?=[^\s=;#]))*"><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/><push state="value"/></rule>
    </state>
    <state name="value">
      <!-- An indented line that is no entry continues the value. -->
      <rule pattern="(\n[ \t]+)([^\s=;#\[](?:[^\s=:]|:(?=\S)|[ \t]+(?=[^\s=;#]))*)(?=[ \t]*$|[ \t]+[;#])"><bygroups><token type="TextWhitespace"/><usingself state="text"/></bygroups></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="text"/></rule>
    </state>
    <state name="list">
      <rule pattern="\n(?:[ \t]*\n)*(?:[ \t]+|(?=[;#]))"><token type="TextWhitespace"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="text"/></rule>
    </state>
    <!-- ; and # start a comment only after a blank or a closing quote, and never inside quotes. -->
    <state name="text">
      <rule pattern="(?&lt;![^\s&quot;])(?:;.*|#(?![0-9A-Fa-f]{3,8}\b).*)"><token type="CommentSingle"/></rule>
      <rule pattern="[ \t]+(?=[;#\n])"><token type="TextWhitespace"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"|"[^"\n]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?&lt;![^\s=])'[^'\n]*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\\\n(?=[ \t])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="%\([\w. -]+\)[sd]|\$\{[^{}\n]*\}|%\w+%"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="(?:[^\s&quot;%$\\]|[^\S\n]+(?=[^\s;#']))+|[^\S\n]+|[&quot;%$\\]"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
