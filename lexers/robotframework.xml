<lexer>
  <config>
    <name>RobotFramework</name>
    <alias>robotframework</alias>
    <alias>robot</alias>
    <filename>*.robot</filename>
    <filename>*.resource</filename>
    <mime_type>text/x-robotframework</mime_type>
    <linguist>RobotFramework</linguist>
  </config>
  <rules>
    <!-- The Robot Framework User Guide. Two blanks, a tab or a bar part the cells, and a cell's place gives its meaning. -->
    <state name="root">
      <rule pattern="^(?:\| )?\*+ ?(?i:settings?|metadata)\b.*"><token type="GenericHeading"/><push state="settings"/></rule>
      <rule pattern="^(?:\| )?\*+ ?(?i:variables?)\b.*"><token type="GenericHeading"/><push state="variables"/></rule>
      <rule pattern="^(?:\| )?\*+ ?(?i:test ?cases?|tasks?|(?:user )?keywords?)\b.*"><token type="GenericHeading"/><push state="cases"/></rule>
      <rule pattern="^(?:\| )?\*+ ?(?i:comments?)\b.*"><token type="GenericHeading"/><push state="ignored"/></rule>
      <!-- A fragment may hold steps alone. -->
      <rule><include state="steps"/></rule>
    </state>
    <!-- Once a file has a template, the rows of its tests are data for that keyword. -->
    <state name="templated">
      <rule pattern="^(?:\| )?\*+ ?(?i:test ?cases?|tasks?)\b.*"><token type="GenericHeading"/><push state="data-cases"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="data-cases">
      <rule><include state="section"/></rule>
      <rule pattern="^\| +(?=[^\s|.#])"><token type="Punctuation"/><mutators><push state="data-row"/><push state="name"/></mutators></rule>
      <rule pattern="^(?=[^\s#|.])"><mutators><push state="data-row"/><push state="name"/></mutators></rule>
      <rule><include state="blank"/></rule>
      <rule><push state="data-row"/></rule>
    </state>
    <state name="data-row">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\|(?!\S)"><token type="Punctuation"/></rule>
      <rule pattern="(?=\[[A-Za-z ]+\]|(?:FOR|END|IF|ELSE)\b)"><mutators><pop depth="1"/><push state="call"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
    </state>
    <!-- The same for one test, up to the next line that is not indented. -->
    <state name="data-rows">
      <rule pattern="^(?=[^\s#])"><pop depth="1"/></rule>
      <rule><include state="blank"/></rule>
      <rule><push state="data-row"/></rule>
    </state>
    <state name="section">
      <rule pattern="^(?=(?:\| )?\*+ ?\p{L})"><pop depth="1"/></rule>
    </state>
    <state name="ignored">
      <rule><include state="section"/></rule>
      <rule pattern=".+|\n"><token type="Comment"/></rule>
    </state>
    <state name="blank">
      <rule pattern="\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\|(?!\S)"><token type="Punctuation"/></rule>
      <rule pattern="\.\.\.(?![^ \t\n]| [^\s|])"><token type="Punctuation"/><push state="arguments"/></rule>
    </state>
    <state name="settings">
      <rule><include state="section"/></rule>
      <rule><include state="blank"/></rule>
      <rule pattern="(?i:(?:test|task) template)(?![^ \t\n]| [^\s|])"><token type="KeywordNamespace"/><mutators><pop depth="1"/><push state="templated"/><push state="settings"/><push state="call"/></mutators></rule>
      <rule pattern="(?i:(?:suite|test|task) (?:setup|teardown|precondition|postcondition))(?![^ \t\n]| [^\s|])"><token type="KeywordNamespace"/><push state="call"/></rule>
      <rule pattern="((?i:library|resource|variables))((?:[ \t]+\|(?:[ \t]+|$)|[ \t]{2,}|\t))([^\s$#|][^\s$]*)(?![^ \t\n]| [^\s|])"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups><push state="arguments"/></rule>
      <rule pattern="\S+(?: [^\s|]\S*)*"><token type="KeywordNamespace"/><push state="arguments"/></rule>
    </state>
    <state name="variables">
      <rule><include state="section"/></rule>
      <rule><include state="blank"/></rule>
      <rule pattern="([$@&amp;]\{[^{}\n]*\})( ?=|)"><bygroups><token type="NameVariable"/><token type="Operator"/></bygroups><push state="arguments"/></rule>
      <rule><push state="arguments"/></rule>
    </state>
    <state name="cases">
      <rule><include state="section"/></rule>
      <rule><include state="steps"/></rule>
    </state>
    <state name="steps">
      <rule pattern="^\| +(?=[^\s|.#])"><token type="Punctuation"/><mutators><push state="call"/><push state="name"/></mutators></rule>
      <rule pattern="^(?=[^\s#|.])"><mutators><push state="call"/><push state="name"/></mutators></rule>
      <rule><include state="blank"/></rule>
      <rule><push state="call"/></rule>
    </state>
    <state name="name">
      <rule pattern="(?=(?:[ \t]+\|(?:[ \t]+|$)|[ \t]{2,}|\t)|\n)"><pop depth="1"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern="[^\s$@&amp;%]+|."><token type="GenericSubheading"/></rule>
    </state>
    <!-- Cells before the keyword: assignments, settings and control words. -->
    <state name="call">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\|(?!\S)|\\(?![^ \t\n]| [^\s|])"><token type="Punctuation"/></rule>
      <rule pattern="\[(?i:template)\](?![ \t]*(?:NONE|$))"><token type="KeywordNamespace"/><mutators><pop depth="1"/><push state="data-rows"/><push state="call"/></mutators></rule>
      <rule pattern="\[(?i:setup|teardown|template)\]"><token type="KeywordNamespace"/></rule>
      <rule pattern="\[[A-Za-z ]+\]"><token type="KeywordNamespace"/><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
      <rule pattern="(?::? ?FOR|ELSE IF|(?:BREAK|CONTINUE|END|EXCEPT|FINALLY|GROUP|IF|RETURN|TRY|VAR|WHILE))(?![^ \t\n]| [^\s|])"><token type="Keyword"/><mutators><pop depth="1"/><push state="arguments"/></mutators></rule>
      <rule pattern="ELSE(?![^ \t\n]| [^\s|])"><token type="Keyword"/></rule>
      <rule pattern="([$@&amp;]\{(?:[^{}\n]|\{[^{}\n]*\})*\}(?:\[[^\]\n]*\])*)( ?=|)(?![^ \t\n]| [^\s|])"><bygroups><token type="NameVariable"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?i:given|when|then|and|but)(?= \S)"><token type="Keyword"/><mutators><pop depth="1"/><push state="arguments"/><push state="keyword"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="arguments"/><push state="keyword"/></mutators></rule>
    </state>
    <state name="keyword">
      <rule pattern="(?=(?:[ \t]+\|(?:[ \t]+|$)|[ \t]{2,}|\t)|\n)"><pop depth="1"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern="[^\s$@&amp;%]+|."><token type="NameFunction"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\|(?!\S)"><token type="Punctuation"/></rule>
      <rule pattern="(?:AND|ELSE)(?![^ \t\n]| [^\s|])"><token type="Keyword"/><mutators><pop depth="1"/><push state="call"/></mutators></rule>
      <rule pattern="(?:ELSE IF|IN(?: ENUMERATE| RANGE| ZIP)?|AS|WITH NAME)(?![^ \t\n]| [^\s|])"><token type="Keyword"/></rule>
      <rule pattern="([A-Za-z_]\w*)(=)"><bygroups><token type="NameAttribute"/><token type="Operator"/></bygroups><push state="argument"/></rule>
      <rule><push state="argument"/></rule>
    </state>
    <state name="argument">
      <rule pattern="(?=(?:[ \t]+\|(?:[ \t]+|$)|[ \t]{2,}|\t)|\n)"><pop depth="1"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern="\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^\s$@&amp;%\\]+|."><token type="LiteralString"/></rule>
    </state>
    <state name="variable">
      <rule pattern="(\$\{\{)(.*?)(\}\})"><bygroups><token type="NameVariable"/><using lexer="python"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="[$@&amp;%]\{"><token type="NameVariable"/><push state="variable-name"/></rule>
    </state>
    <state name="variable-name">
      <rule pattern="\}\["><token type="NameVariable"/><mutators><pop depth="1"/><push state="item"/></mutators></rule>
      <rule pattern="\}"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern="[^}$@&amp;%\n]+|."><token type="NameVariable"/></rule>
    </state>
    <state name="item">
      <rule pattern="\]\["><token type="NameVariable"/></rule>
      <rule pattern="\]"><token type="NameVariable"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern="[^\]$@&amp;%\n]+|."><token type="NameVariable"/></rule>
    </state>
  </rules>
</lexer>
