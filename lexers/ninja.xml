<!-- Ninja build files, after the "Ninja file reference" of its manual. -->
<lexer>
  <config>
    <name>Ninja</name>
    <alias>ninja</alias>
    <filename>*.ninja</filename>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="([\w.-]+)([ \t]*)(=)"><bygroups><token type="NameVariable"/><token type="TextWhitespace"/><token type="Operator"/></bygroups><push state="value"/></rule>
      <rule pattern="(rule|pool)([ \t]+)([\w.-]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="build\b"><token type="Keyword"/><push state="outputs"/></rule>
      <rule pattern="default\b"><token type="Keyword"/><push state="paths"/></rule>
      <rule pattern="(?:include|subninja)\b"><token type="KeywordNamespace"/><push state="paths"/></rule>
      <rule pattern="[\w.-]+|\S"><token type="Text"/><push state="paths"/></rule>
    </state>
    <state name="dollar">
      <rule pattern="\$[\n :$]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$(?:in|in_newline|out)(?![\w-])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="\$(?:[\w-]+|\{[\w.-]+\})"><token type="NameVariable"/></rule>
    </state>
    <!-- A # is text here. -->
    <state name="value">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;=[=\n])[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><include state="dollar"/></rule>
      <rule pattern="[^$\n]+|\$"><token type="LiteralString"/></rule>
    </state>
    <state name="outputs">
      <rule pattern="(:)([ \t]*)(phony)(?![\w.-])"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameBuiltin"/></bygroups><mutators><pop depth="1"/><push state="paths"/></mutators></rule>
      <rule pattern=":"><token type="Punctuation"/><mutators><pop depth="1"/><push state="paths"/><push state="rule-name"/></mutators></rule>
      <rule><include state="paths"/></rule>
    </state>
    <state name="rule-name">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\$\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[\w.-]+"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="paths">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule><include state="dollar"/></rule>
      <rule pattern="\|[|@]?"><token type="Operator"/></rule>
      <rule pattern="[^\s$|:]+|[$:]"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
