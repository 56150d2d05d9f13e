<!-- go.mod and go.work files, after the Go Modules Reference. -->
<lexer>
  <config>
    <name>Go Module</name>
    <alias>go-mod</alias>
    <alias>gomod</alias>
    <filename>go.mod</filename>
    <filename>go.work</filename>
    <linguist>Go Module</linguist>
  </config>
  <rules>
    <state name="root">
      <!-- A directive is the first word of a line outside parentheses. -->
      <rule pattern='(?:exclude|go|godebug|ignore|module|replace|require|retract|tool|toolchain|use)(?![^\s("`])'><token type="Keyword"/><push state="arguments"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule><push state="arguments"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="block"/></rule>
      <rule><include state="values"/></rule>
    </state>
    <state name="block">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="values"/></rule>
    </state>
    <state name="values">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="`[^`\n]*`?"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="=>?"><token type="Operator"/></rule>
      <rule pattern="[()\[\],]"><token type="Punctuation"/></rule>
      <rule pattern="(?:v[0-9]+(?:\.[0-9]+){0,2}(?:[-+][\w.+-]+)?|(?:go)?[0-9]+(?:\.[0-9]+)*(?:(?:rc|beta)[0-9]+)?)(?=$|[\s,\])]|//)"><token type="LiteralNumber"/></rule>
      <rule pattern="\w+(?==[^>])"><token type="NameAttribute"/></rule>
      <rule pattern='(?:[^\s"`()\[\],=/]|/(?!/))+'><token type="NameNamespace"/></rule>
    </state>
  </rules>
</lexer>
