<lexer>
  <config>
    <name>PlantUML</name>
    <alias>plantuml</alias>
    <alias>puml</alias>
    <filename>*.puml</filename>
    <filename>*.iuml</filename>
    <filename>*.plantuml</filename>
    <linguist>PlantUML</linguist>
  </config>
  <rules>
    <!-- The PlantUML language reference guide: the UML diagrams, mind maps and the preprocessor. -->
    <state name="root">
      <!-- An apostrophe opens a comment only at the start of a line. -->
      <rule pattern="^([ \t]*)('.*)"><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="^([ \t]*)(:)([^:;\n]+)(:)(?=[ \t]*(?:$|as\b|[-.&lt;#]))"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/><token type="NameClass"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="^([ \t]*)((?:#\w+)?)(:)"><bygroups><token type="TextWhitespace"/><token type="NameConstant"/><token type="Punctuation"/></bygroups><push state="activity"/></rule>
      <rule pattern="^([ \t]*)(==+.*==+|\.\.\..*\.\.\.|\|[^|\n].*\|)([ \t]*)$"><bygroups><token type="TextWhitespace"/><token type="GenericSubheading"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern='^([ \t]*)((?i:[rh]?note|floating note|legend))((?:[^:"\n]|::)*$)'><bygroups><token type="TextWhitespace"/><token type="Keyword"/><usingself state="line"/></bygroups><push state="note"/></rule>
      <rule pattern="^([ \t]*)((?i:title|header|footer))([ \t]*)$"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/></bygroups><push state="note"/></rule>
      <rule pattern="^([ \t]*)((?i:caption|footer|header|newpage|title)|(?:alt|break|critical|else|group|loop|opt|par|return))([ \t]+)(?![-.&lt;(]|if\b)(.*)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(@startjson)(.*\n)([\s\S]*?)(?=@endjson|\z)"><bygroups><token type="KeywordNamespace"/><token type="Text"/><using lexer="json"/></bygroups></rule>
      <rule pattern="(@startyaml)(.*\n)([\s\S]*?)(?=@endyaml|\z)"><bygroups><token type="KeywordNamespace"/><token type="Text"/><using lexer="yaml"/></bygroups></rule>
      <rule pattern="@start(?:mindmap|wbs)\b"><token type="KeywordNamespace"/><push state="mindmap"/></rule>
      <rule pattern="(@start[a-z]+)(.*)"><bygroups><token type="KeywordNamespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="@end[a-z]+"><token type="KeywordNamespace"/></rule>
      <rule pattern="(&lt;style>)([\s\S]*?)(&lt;/style>)"><bygroups><token type="NameTag"/><usingself state="settings"/><token type="NameTag"/></bygroups></rule>
      <rule pattern="(skinparam)([ \t]+)([\w.]*(?:&lt;&lt;\w+>>)?)([ \t]*)(\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameAttribute"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="settings"/></rule>
      <rule pattern="(skinparam)([ \t]+)([\w.]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="line"/></rule>
    </state>
    <state name="line">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="/'"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(!(?:import|include|include_many|include_once|includesub|includeurl|theme))([ \t]+)(.*)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups></rule>
      <rule pattern="(!define(?:long)?)([ \t]+)(\w+)([ \t]+)([a-z]+://\S*)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameConstant"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="![a-z]+\b|!(?=\$)"><token type="CommentPreproc"/></rule>
      <rule pattern="%[\p{L}_]\w*(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern='"[^"\n]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="&lt;&lt;[^&lt;>\n]+>>"><token type="NameDecorator"/></rule>
      <rule pattern="\{(?:abstract|classifier|field|method|static)\}"><token type="KeywordPseudo"/></rule>
      <rule pattern="#(?:[0-9a-fA-F]{6,8}|[0-9a-fA-F]{3})\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?&lt;=\S )#\w+"><token type="NameConstant"/></rule>
      <rule pattern="((?:elseif|else|endwhile|if|is|not|then|while|case|switch))([ \t]*)(\()((?:[^()\n]|\([^()\n]*\))*)(\))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\$?[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="((?:annotation|class|enum|exception|interface|protocol|struct))([ \t]+)([\w.]+)((?:&lt;[^&lt;>\n]+>)?)([ \t]*)(\{)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/><token type="KeywordType"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="members"/></rule>
      <rule pattern="((?:annotation|class|enum|exception|interface|protocol|struct))([ \t]+)([\w.]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?x)(?:
        abstract|actor|agent|annotation|artifact|binary|boundary|card|circle|class|clock|cloud|collections|component
        |concise|control|database|diamond|entity|enum|file|folder|frame|hexagon|interface|label|map|namespace|node
        |object|package|participant|partition|person|port|portin|portout|queue|rectangle|robust|sprite|stack|state
        |storage|usecase)(?![\w-])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x)(?:
        activate|again|allowmixing|alt|as|autoactivate|autonumber|backward|bottom|box|break|create|critical|deactivate
        |destroy|detach|direction|else|end|endfork|endif|endswitch|endwhile|extends|fork|group|hide|implements|kill
        |left|link|loop|note|of|on|opt|order|over|par|ref|remove|repeat|return|right|scale|set|show|skinparam|split
        |start|stop|then|to|together|top|while)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="\[\*\]|\(\*\)|\[H\*?\]"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:&lt;\|?|&lt;&lt;|[*#+^]|[|}][|o]|\b[ox])?[-.=]+(?:\[[^\[\]\n]*\])?(?:(?:up|down|left|right|[udlr])[-.=]+|[-.=]*)(?:\|>|>>?|[|o][|{]|[*#+^]|[ox]\b|\\\\?|//?)?"><token type="Operator"/></rule>
      <rule pattern="(\[)([^\[\]\n>-][^\[\]\n]*)(\])"><bygroups><token type="Punctuation"/><token type="NameClass"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="::"><token type="Punctuation"/></rule>
      <rule pattern=":"><token type="Punctuation"/><push state="label"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+)?\b"><token type="LiteralNumber"/></rule>
      <rule pattern="\w+(?:\.\w+)*"><token type="Name"/></rule>
      <rule pattern="[(){}\[\],;]"><token type="Punctuation"/></rule>
      <rule pattern="\S"><token type="Operator"/></rule>
    </state>
    <state name="comment">
      <rule pattern="'/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^']+|'"><token type="CommentMultiline"/></rule>
    </state>
    <state name="members">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=@end)"><pop depth="1"/></rule>
      <rule pattern="^([ \t]*)('.*)"><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern=":"><token type="Punctuation"/></rule>
      <rule pattern="(?:boolean|byte|char|double|float|int|long|short|void)\b"><token type="KeywordType"/></rule>
      <rule pattern="\w+(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="\w+"><token type="Name"/></rule>
      <rule><include state="line"/></rule>
    </state>
    <state name="settings">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="settings"/></rule>
      <rule pattern="^([ \t]*)('.*)"><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="^([ \t]*)([\w.:-]+)"><bygroups><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="line"/></rule>
    </state>
    <state name="label">
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="text"/></rule>
    </state>
    <!-- An activity may span lines; a mark at the end of a line closes it. -->
    <state name="activity">
      <rule pattern=";(?=[ \t]*(?:$|&lt;&lt;))|[|&lt;>/\]}]$"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=@end)"><pop depth="1"/></rule>
      <rule pattern="\n"><token type="LiteralString"/></rule>
      <rule><include state="text"/></rule>
    </state>
    <state name="note">
      <rule pattern="^([ \t]*)((?i:end ?(?:[rh]?note|legend|title|header|footer)))\b"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(?=@end)"><pop depth="1"/></rule>
      <rule pattern="\n"><token type="LiteralString"/></rule>
      <rule><include state="text"/></rule>
    </state>
    <state name="text">
      <rule pattern="\\[nlrt]"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\*\*[^*\n]+\*\*"><token type="GenericStrong"/></rule>
      <rule pattern="&lt;/?[a-z]+(?:[: ][^&lt;>\n]*)?>"><token type="NameTag"/></rule>
      <rule pattern="[^\\*&lt;>;|/\]}\n]+|."><token type="LiteralString"/></rule>
    </state>
    <state name="mindmap">
      <rule pattern="@end[a-z]+"><token type="KeywordNamespace"/><pop depth="1"/></rule>
      <rule pattern="^([ \t]*)([-*+#]+[_&lt;>]?)((?:\[[^\[\]\n]*\])?)(:)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="NameConstant"/><token type="Punctuation"/></bygroups><push state="activity"/></rule>
      <rule pattern="^([ \t]*)([-*+#]+[_&lt;>]?)((?:\[[^\[\]\n]*\])?)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="NameConstant"/></bygroups><push state="label"/></rule>
      <rule><include state="root"/></rule>
    </state>
  </rules>
</lexer>
