<lexer>
  <config>
    <name>Mermaid</name>
    <alias>mermaid</alias>
    <filename>*.mmd</filename>
    <filename>*.mermaid</filename>
    <mime_type>text/vnd.mermaid</mime_type>
    <linguist>Mermaid</linguist>
  </config>
  <rules>
    <!-- Mermaid's syntax reference. The first word names the kind of diagram, and each kind has a grammar of its own. -->
    <state name="root">
      <rule pattern="\A(---[ \t]*\n)((?:.*\n)*?)(---[ \t]*$)"><bygroups><token type="CommentPreproc"/><using lexer="yaml"/><token type="CommentPreproc"/></bygroups></rule>
      <rule><include state="blank"/></rule>
      <rule pattern="(?:flowchart(?:-elk)?|graph|block(?:-beta)?)(?![\w-])"><token type="KeywordDeclaration"/><push state="flowchart"/></rule>
      <rule pattern="sequenceDiagram\b"><token type="KeywordDeclaration"/><push state="sequence"/></rule>
      <rule pattern="(?:classDiagram|stateDiagram)(?:-v2)?\b"><token type="KeywordDeclaration"/><push state="structure"/></rule>
      <rule pattern="erDiagram\b"><token type="KeywordDeclaration"/><push state="entities"/></rule>
      <rule pattern="(?:gantt|journey|timeline)\b"><token type="KeywordDeclaration"/><push state="schedule"/></rule>
      <rule pattern="(?:kanban|mindmap)\b"><token type="KeywordDeclaration"/><push state="mindmap"/></rule>
      <rule pattern="(?x)(?:
        C4(?:Component|Container|Context|Deployment|Dynamic)|architecture|gitGraph|info|packet|pie|quadrantChart|radar
        |requirementDiagram|sankey|treemap|xychart|zenuml)(?:-beta)?\b"><token type="KeywordDeclaration"/><push state="chart"/></rule>
      <!-- A fragment without its first line. -->
      <rule><push state="flowchart"/></rule>
    </state>
    <state name="blank">
      <rule pattern="\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="%%\{[\s\S]*?\}%%"><token type="CommentPreproc"/></rule>
      <rule pattern="%%.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="common">
      <rule><include state="blank"/></rule>
      <rule pattern="(accDescr)([ \t]*)(\{)([^}]*)(\})"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(accTitle|accDescr)([ \t]*:)(.*)"><bygroups><token type="Keyword"/><token type="Punctuation"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(title)(:?[ \t]+)(.*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(classDef|linkStyle|style)([ \t]+)([\w,-]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups><push state="style"/></rule>
      <rule pattern="(direction)([ \t]+)((?:BT|LR|RL|TB|TD))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="KeywordConstant"/></bygroups></rule>
      <rule pattern="(:::)(\w+(?:[-.]\w+)*)"><bygroups><token type="Operator"/><token type="NameClass"/></bygroups></rule>
      <rule pattern='"[^"]*"'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="style">
      <rule pattern="(?=[\n;])"><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="[\w-]+(?=:)"><token type="NameAttribute"/></rule>
      <rule pattern="[:,]"><token type="Punctuation"/></rule>
      <rule pattern="#[0-9a-fA-F]+\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9.]+[a-z%]*"><token type="LiteralNumber"/></rule>
      <rule pattern="[^\s,;:]+"><token type="NameConstant"/></rule>
    </state>
    <state name="rest">
      <rule pattern="[0-9]+(?:\.[0-9]+)?(?!\w)"><token type="LiteralNumber"/></rule>
      <rule pattern="\w+(?:[-.]\w+)*"><token type="Name"/></rule>
      <rule pattern="[(){}\[\],;:]"><token type="Punctuation"/></rule>
      <rule pattern="\S"><token type="Operator"/></rule>
    </state>
    <state name="label">
      <rule pattern="(?=\n|%%)"><pop depth="1"/></rule>
      <rule pattern="&lt;br ?/?>|#\w+;"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^\n&lt;#%]+|[&lt;#%]"><token type="LiteralString"/></rule>
    </state>
    <state name="flowchart">
      <rule><include state="common"/></rule>
      <rule pattern="(?:call|class|click|columns|end|href|space|subgraph)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="(?:BT|LR|RL|TB|TD)(?![\w-])"><token type="KeywordConstant"/></rule>
      <!-- The text of a link stands inside the arrow, or between bars after it. -->
      <rule pattern="(&lt;?(?:--|==|-\.))([ \t][^\n]*?)(-{2,}[->ox]|={2,}[=>ox]|\.+->?)"><bygroups><token type="Operator"/><token type="LiteralString"/><token type="Operator"/></bygroups></rule>
      <rule pattern="(?:&lt;|\b[ox])?(?:-{2,}|={2,}|-\.+-)(?:>|[ox])?|~~~+"><token type="Operator"/></rule>
      <rule pattern="(\|)([^|\n]*)(\|)"><bygroups><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="@\{"><token type="Punctuation"/><push state="properties"/></rule>
      <rule pattern="\[[\[(/\\]?|\([(\[]?\(?|\{\{?|(?&lt;=\w)>"><token type="Punctuation"/><push state="shape"/></rule>
      <rule><include state="rest"/></rule>
    </state>
    <state name="shape">
      <rule pattern="\]\)|[/\\)\]]?\]|\)+|\}+"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule pattern='"[^"]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="&lt;br ?/?>|#\w+;"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^\])}"/\\&lt;#\n]+|["/\\&lt;#]'><token type="LiteralString"/></rule>
    </state>
    <state name="properties">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\w+(?=:)"><token type="NameAttribute"/></rule>
      <rule><include state="blank"/></rule>
      <rule pattern='"[^"]*"'><token type="LiteralStringDouble"/></rule>
      <rule><include state="rest"/></rule>
    </state>
    <state name="sequence">
      <rule><include state="common"/></rule>
      <rule pattern="((?:alt|and|break|box|critical|else|loop|opt|option|par|par_over|rect))(?=\s)"><token type="Keyword"/><push state="label"/></rule>
      <rule pattern="as(?=[ \t])"><token type="Keyword"/><push state="label"/></rule>
      <rule pattern="(?:actor|participant)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?i:activate|autonumber|create|deactivate|destroy|end|links?|note|over|(?:left|right) of)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:&lt;&lt;)?--?(?:>>?|[x)])[-+]?"><token type="Operator"/></rule>
      <rule pattern=":"><token type="Punctuation"/><push state="label"/></rule>
      <rule pattern="\w+"><token type="Name"/></rule>
      <rule><include state="rest"/></rule>
    </state>
    <state name="structure">
      <rule><include state="common"/></rule>
      <rule pattern="((?:class|namespace|state))([ \t]+)(\w+(?:[-.]\w+)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(note)([ \t]+)((?:left|right) of)([ \t]+\w+(?:[-.]\w+)*[ \t]*\n)([\s\S]*?)(end note)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/><token type="Name"/><token type="LiteralString"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(?:(?:as|callback|class|click|cssClass|for|href|link|note|state)|(?:left|right) of)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="&lt;&lt;[\w ]+>>"><token type="NameDecorator"/></rule>
      <rule pattern="\[\*\]"><token type="KeywordConstant"/></rule>
      <rule pattern="~[^~\n]+~+"><token type="KeywordType"/></rule>
      <rule pattern="(?:&lt;\||[&lt;*]|\bo)?(?:--|\.\.)(?:\|>|[>*]|o\b)?"><token type="Operator"/></rule>
      <rule pattern=":"><token type="Punctuation"/><push state="label"/></rule>
      <rule pattern="\w+(?=\()"><token type="NameFunction"/></rule>
      <rule><include state="rest"/></rule>
    </state>
    <state name="entities">
      <rule><include state="common"/></rule>
      <rule pattern="(?:[|}][|o])(?:--|\.\.)(?:[|o][|{])"><token type="Operator"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="entity"/></rule>
      <rule pattern=":"><token type="Punctuation"/><push state="label"/></rule>
      <rule pattern="\w+(?:[-.]\w+)*"><token type="NameClass"/></rule>
      <rule><include state="rest"/></rule>
    </state>
    <state name="entity">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="^([ \t]*)([\w()\[\],-]+)([ \t]+)([\w*-]+)"><bygroups><token type="TextWhitespace"/><token type="KeywordType"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="(?:FK|PK|UK)\b"><token type="Keyword"/></rule>
      <rule><include state="blank"/></rule>
      <rule pattern='"[^"]*"'><token type="LiteralStringDouble"/></rule>
      <rule><include state="rest"/></rule>
    </state>
    <state name="schedule">
      <rule><include state="common"/></rule>
      <rule pattern="(section)([ \t]+)(.*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="GenericSubheading"/></bygroups></rule>
      <rule pattern="(?:axisFormat|click|dateFormat|excludes|includes|tickInterval|todayMarker|weekday|weekend)\b"><token type="Keyword"/><push state="label"/></rule>
      <rule pattern="(?:inclusiveEndDates|topAxis)\b"><token type="Keyword"/></rule>
      <rule pattern=":"><token type="Punctuation"/><push state="task"/></rule>
      <rule pattern="[^:%\n]+|%"><token type="Text"/></rule>
    </state>
    <state name="task">
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="blank"/></rule>
      <rule pattern="(?:active|after|crit|done|milestone|until|vert)\b"><token type="Keyword"/></rule>
      <rule pattern="[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{2}:[0-9]{2}"><token type="LiteralDate"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+)?(?:ms|[smhdwMy])?\b"><token type="LiteralNumber"/></rule>
      <rule><include state="rest"/></rule>
    </state>
    <state name="mindmap">
      <rule><include state="common"/></rule>
      <rule pattern="(::icon)(\()([^)\n]*)(\))"><bygroups><token type="Keyword"/><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="@\{"><token type="Punctuation"/><push state="properties"/></rule>
      <rule pattern="(\)\)?)([^()\n]+)(\(\(?)"><bygroups><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\[|\(\(?|\{\{"><token type="Punctuation"/><push state="shape"/></rule>
      <rule pattern="[^\s\[(){@:]+|\S"><token type="Text"/></rule>
    </state>
    <state name="chart">
      <rule><include state="common"/></rule>
      <rule pattern="(?x)(?:
        axis|bar|branch|checkout|cherry-pick|commit|curve|designConstraint|element|functionalRequirement|group
        |horizontal|in|interfaceRequirement|junction|line|merge|performanceRequirement|physicalRequirement
        |quadrant-[1-4]|requirement|service|showData|switch|x-axis|y-axis)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="(?:contains|copies|derives|refines|satisfies|traces|verifies)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:HIGHLIGHT|NORMAL|REVERSE|BT|LR|TB)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:docref|id|order|parent|risk|tag|text|type|verifymethod)(?=:)"><token type="NameAttribute"/></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="\w+(?=\()"><token type="NameFunction"/></rule>
      <rule><include state="rest"/></rule>
    </state>
  </rules>
</lexer>
