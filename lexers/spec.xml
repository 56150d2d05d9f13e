<!-- RPM spec files, after the spec file format and macro syntax of the RPM reference manual. -->
<lexer>
  <config>
    <name>RPMSpec</name>
    <alias>spec</alias>
    <alias>rpmspec</alias>
    <filename>*.spec</filename>
    <mime_type>text/x-rpm-spec</mime_type>
    <linguist>RPM Spec</linguist>
  </config>
  <rules>
    <!-- The preamble of a package. -->
    <state name="root">
      <rule><include state="line"/></rule>
      <rule pattern="(?i)((?x:
        BuildConflicts|BuildPreReq|BuildRequires|Conflicts|Enhances|Obsoletes|OrderWithRequires|PreReq|Provides
        |Recommends|Requires|Suggests|Supplements
      ))(\([\w, ]*\))?([ \t]*:)"><bygroups><token type="Keyword"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups><push state="dependencies"/></rule>
      <rule pattern="([A-Za-z]+[0-9]*)(\([\w.@-]*\))?([ \t]*:)"><bygroups><token type="Keyword"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups><push state="value"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="[^\s%]+"><token type="Text"/></rule>
    </state>
    <!-- What any section may hold at the start of a line. -->
    <state name="line">
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule pattern="(?&lt;![^\s])#.*|%dnl\b.*"><token type="CommentSingle"/></rule>
      <rule><include state="directive"/></rule>
    </state>
    <!-- A section ends where the next begins; each heading unwinds to the preamble first. -->
    <state name="directive">
      <rule pattern="^%package\b"><token type="NameDecorator"/><push state="value"/></rule>
      <rule pattern="^%description\b"><token type="NameDecorator"/><mutators><push state="description"/><push state="value"/></mutators></rule>
      <rule pattern="^%changelog\b"><token type="NameDecorator"/><push state="changelog"/></rule>
      <rule pattern="^%files\b"><token type="NameDecorator"/><mutators><push state="files"/><push state="value"/></mutators></rule>
      <rule pattern="^%(?x:
        prep|conf|generate_buildrequires|build|install|check|clean|pre|post|preun|postun|pretrans|posttrans|preuntrans
        |postuntrans|verifyscript|(?:trans)?(?:file)?trigger(?:prein|in|un|postun)?
      )\b"><token type="NameDecorator"/><mutators><push state="script"/><push state="value"/></mutators></rule>
      <rule pattern="^%(?:sourcelist|patchlist|end)\b"><token type="NameDecorator"/></rule>
      <rule><include state="conditional"/></rule>
    </state>
    <state name="conditional">
      <rule pattern="%(?:if|ifarch|ifnarch|ifos|ifnos|elif|elifarch|elifos|else|endif|include)\b"><token type="CommentPreproc"/><push state="condition"/></rule>
      <rule pattern="(%(?:define|global|undefine))([ \t]+)(\w+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups><push state="value"/></rule>
    </state>
    <state name="section-end">
      <rule pattern="^(?=%(?x:
        package|description|changelog|files|prep|conf|generate_buildrequires|build|install|check|clean|pre|post|preun
        |postun|pretrans|posttrans|preuntrans|postuntrans|verifyscript|(?:trans)?(?:file)?trigger(?:prein|in|un|postun)?
        |sourcelist|patchlist|end
      )\b)"><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule><include state="conditional"/></rule>
    </state>
    <state name="macro">
      <rule pattern="%%"><token type="LiteralStringEscape"/></rule>
      <rule pattern="%\{lua:"><token type="LiteralStringInterpol"/><push state="lua"/></rule>
      <rule pattern="(%\{)([!?]*)([\w*#-]*)"><bygroups><token type="LiteralStringInterpol"/><token type="Operator"/><token type="NameVariable"/></bygroups><push state="macro-body"/></rule>
      <rule pattern="%\("><token type="LiteralStringInterpol"/><push state="shell-body"/></rule>
      <rule pattern="%\["><token type="LiteralStringInterpol"/><push state="expression-body"/></rule>
      <rule pattern="%[!?]*[A-Za-z_]\w*|%[0-9*#]"><token type="NameVariable"/></rule>
      <rule pattern="%"><token type="Text"/></rule>
    </state>
    <state name="macro-body">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Text"/><push state="nested-braces"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="[^%{}]+"><token type="Text"/></rule>
    </state>
    <state name="nested-braces">
      <rule pattern="\}"><token type="Text"/><pop depth="1"/></rule>
      <rule><include state="macro-body"/></rule>
    </state>
    <state name="lua">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="lua-table"/></rule>
      <rule pattern="[^{}]+"><using lexer="lua"/></rule>
    </state>
    <state name="lua-table">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="lua"/></rule>
    </state>
    <state name="shell-body">
      <rule pattern="\)"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\("><token type="LiteralStringBacktick"/><push state="shell-group"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="[^%()]+"><token type="LiteralStringBacktick"/></rule>
    </state>
    <state name="shell-group">
      <rule pattern="\)"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule><include state="shell-body"/></rule>
    </state>
    <state name="expression-body">
      <rule pattern="\]"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="condition"/></rule>
    </state>
    <state name="value">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="[^\s%\\]+"><token type="Text"/></rule>
    </state>
    <state name="condition">
      <rule pattern="[&lt;>=!]=?|&amp;&amp;|\|\|"><token type="Operator"/></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
      <rule pattern="[0-9]+\b"><token type="LiteralNumberInteger"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\w+|\]"><token type="Text"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="dependencies">
      <rule pattern="[&lt;>]=?|="><token type="Operator"/></rule>
      <rule pattern="[(),]"><token type="Punctuation"/></rule>
      <rule pattern="(?:and|or|if|else|with|without|unless)(?!\S)"><token type="OperatorWord"/></rule>
      <rule pattern="[0-9][\w.:~^+-]*"><token type="LiteralNumber"/></rule>
      <rule pattern="[^\s%\\(),&lt;>=]+"><token type="Text"/></rule>
      <rule><include state="value"/></rule>
    </state>
    <state name="description">
      <rule><include state="section-end"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="^#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[^%\n]+"><token type="Text"/></rule>
    </state>
    <state name="changelog">
      <rule><include state="section-end"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="^\*.*"><token type="GenericSubheading"/></rule>
      <rule pattern="^#.*"><token type="CommentSingle"/></rule>
      <rule pattern="^-"><token type="Punctuation"/></rule>
      <rule pattern="[^%\n]+"><token type="Text"/></rule>
    </state>
    <state name="files">
      <rule><include state="section-end"/></rule>
      <rule pattern="(?&lt;!\S)#.*"><token type="CommentSingle"/></rule>
      <rule pattern="%(?:artifact|attr|caps|config|defattr|dir|doc|docdir|exclude|ghost|lang|license|missingok|readme|verify)\b"><token type="Keyword"/></rule>
      <rule><include state="macro"/></rule>
      <rule pattern="[(),]"><token type="Punctuation"/></rule>
      <rule pattern="[^\s%(),]+"><token type="Text"/></rule>
    </state>
    <!-- Shell, in which macros are expanded first, even between single quotes. -->
    <state name="script">
      <rule><include state="section-end"/></rule>
      <rule pattern="(?&lt;!\S)#.*"><token type="CommentSingle"/></rule>
      <rule pattern="%(?:autopatch|autosetup|patch[0-9]*|setup)\b"><token type="Keyword"/></rule>
      <rule><include state="macro"/></rule>
      <rule><include state="shell-variable"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?:case|do|done|elif|else|esac|fi|for|if|in|then|until|while)(?![^\s;])"><token type="Keyword"/></rule>
      <rule pattern="(?:cd|echo|eval|exec|exit|export|popd|printf|pushd|read|set|test|unset)(?![^\s;])"><token type="NameBuiltin"/></rule>
      <rule pattern="[&amp;|&lt;>=]+"><token type="Operator"/></rule>
      <rule pattern="[;()`]"><token type="Punctuation"/></rule>
      <rule pattern="[^\s%$&quot;'\\&amp;|&lt;>=;()`]+|\$"><token type="Text"/></rule>
    </state>
    <state name="shell-variable">
      <rule pattern="\$(?:\w+|\{[^{}%\n]*\}|[@*#?$!])"><token type="NameVariable"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\%$\n]+|%(?![\w{(%?])'><token type="LiteralStringDouble"/></rule>
      <rule><include state="macro"/></rule>
      <rule><include state="shell-variable"/></rule>
      <rule pattern="\$"><token type="LiteralStringDouble"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'%\n]+|%(?![\w{(%?])"><token type="LiteralStringSingle"/></rule>
      <rule><include state="macro"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
