<!-- Debian control files, after chapters 5 and 7 of the Debian Policy Manual and deb822(5). -->
<lexer>
  <config>
    <name>Debian Control file</name>
    <alias>debcontrol</alias>
    <alias>control</alias>
    <filename>control</filename>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="^#.*"><token type="CommentSingle"/></rule>
      <rule pattern="^-----(?:BEGIN|END) PGP .*"><token type="CommentPreproc"/></rule>
      <rule pattern="^(Package|Source)(:)([ \t]*)([\w.+-]*)"><bygroups><token type="Keyword"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="relations"/></rule>
      <rule pattern="^((?x:
        Breaks|Build-Conflicts(?:-Arch|-Indep)?|Build-Depends(?:-Arch|-Indep)?|(?:Static-)?Built-Using|Conflicts|Depends
        |Enhances|Pre-Depends|Provides|Recommends|Replaces|Suggests
      ))(:)"><bygroups><token type="Keyword"/><token type="Punctuation"/></bygroups><push state="relations"/></rule>
      <rule pattern="^(Maintainer|Uploaders|Changed-By|(?:XSBC-)?Original-Maintainer)(:)"><bygroups><token type="Keyword"/><token type="Punctuation"/></bygroups><push state="people"/></rule>
      <rule pattern="^(Description(?:-[a-z_]+)?)(:)([ \t]*)(.*)"><bygroups><token type="Keyword"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="GenericStrong"/></bygroups><push state="prose"/></rule>
      <rule pattern="^(Version|Standards-Version|Installed-Size|Size|Format)(:)([ \t]*)([0-9][\w.+~:-]*)"><bygroups><token type="Keyword"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="LiteralNumber"/></bygroups><push state="value"/></rule>
      <rule pattern="^([^\s:]+)(:)"><bygroups><token type="Keyword"/><token type="Punctuation"/></bygroups><push state="value"/></rule>
      <rule pattern=".+"><token type="Text"/></rule>
    </state>
    <!-- A field goes on over lines that start with a blank, and over comments between them. -->
    <state name="fold">
      <rule pattern="\n[ \t]+|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(\n)(#.*)"><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="\$\{[\w:-]+\}"><token type="NameVariable"/></rule>
    </state>
    <state name="value">
      <rule><include state="fold"/></rule>
      <rule pattern="[a-z]+://\S+"><token type="LiteralStringOther"/></rule>
      <rule pattern="(?:yes|no|any|all)(?!\S)"><token type="KeywordConstant"/></rule>
      <rule pattern="[^\s$]+|\$"><token type="LiteralString"/></rule>
    </state>
    <state name="prose">
      <rule><include state="fold"/></rule>
      <rule pattern="[^\n$]+|\$"><token type="Text"/></rule>
    </state>
    <state name="people">
      <rule><include state="fold"/></rule>
      <rule pattern="&lt;[^\s&lt;>]*>"><token type="GenericStrong"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="[^\s&lt;,$]+|[&lt;$]"><token type="LiteralString"/></rule>
    </state>
    <state name="relations">
      <rule><include state="fold"/></rule>
      <rule pattern="(\()([ \t]*)([&lt;>=]*)([ \t]*)([\w.+~:-]*)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralNumber"/></bygroups></rule>
      <rule pattern="[\[&lt;]"><token type="Punctuation"/><push state="restrictions"/></rule>
      <rule pattern="[|]"><token type="Operator"/></rule>
      <rule pattern="[,)]"><token type="Punctuation"/></rule>
      <rule pattern=":[a-z0-9-]+"><token type="NameAttribute"/></rule>
      <rule pattern="[^\s$(),|\[&lt;:]+|[$:]"><token type="NameFunction"/></rule>
    </state>
    <!-- Architectures and build profiles. -->
    <state name="restrictions">
      <rule pattern="[\]>]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="!"><token type="Operator"/></rule>
      <rule pattern="[\w.-]+"><token type="NameConstant"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
