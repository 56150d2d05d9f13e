<lexer>
  <config>
    <name>Org Mode</name>
    <alias>org</alias>
    <alias>orgmode</alias>
    <alias>org-mode</alias>
    <filename>*.org</filename>
    <mime_type>text/org</mime_type>
    <linguist>Org</linguist>
  </config>
  <rules>
    <!-- The Org syntax document. -->
    <state name="root">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="^\*[ \t]+"><token type="GenericHeading"/><mutators><push state="heading"/><push state="headline-start"/></mutators></rule>
      <rule pattern="^\*{2,}[ \t]+"><token type="GenericSubheading"/><mutators><push state="subheading"/><push state="headline-start"/></mutators></rule>
      <rule pattern="^([ \t]*(?i:#\+begin_(?:src|export))[ \t]+)([\w+#-]+)(.*\n)((?:.*\n)*?(?:.+\z)??)([ \t]*(?i:#\+end_(?:src|export))|\z)"><usingbygroup><sublexer_name_group>2</sublexer_name_group><code_group>4</code_group><emitters><token type="CommentPreproc"/><token type="NameLabel"/><token type="CommentPreproc"/><token type="LiteralStringBacktick"/><token type="CommentPreproc"/></emitters></usingbygroup></rule>
      <rule pattern="^([ \t]*(?i:#\+begin_(?:example|src|export)).*\n)((?:.*\n)*?(?:.+\z)??)([ \t]*(?i:#\+end_(?:example|src|export))|\z)"><bygroups><token type="CommentPreproc"/><token type="LiteralStringBacktick"/><token type="CommentPreproc"/></bygroups></rule>
      <rule pattern="^[ \t]*(?i:#\+begin_comment)\b"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="^([ \t]*(?i:#\+title:))(.*)"><bygroups><token type="CommentPreproc"/><token type="GenericHeading"/></bygroups></rule>
      <rule pattern="^([ \t]*#\+[\w-]+(?:\[[^\]\n]*\])?:)(.*)"><bygroups><token type="CommentPreproc"/><token type="Text"/></bygroups></rule>
      <rule pattern="^[ \t]*#\+\w.*"><token type="CommentPreproc"/></rule>
      <rule pattern="^[ \t]*#(?:[ \t].*)?$"><token type="CommentSingle"/></rule>
      <rule pattern="^[ \t]*:(?: .*)?$"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="^[ \t]*:[\w-]+:[ \t]*$"><token type="CommentSpecial"/></rule>
      <rule pattern="^([ \t]*)(:[\w+-]+:)([ \t].*)"><bygroups><token type="TextWhitespace"/><token type="NameAttribute"/><token type="Text"/></bygroups></rule>
      <rule pattern="^[ \t]*(?:-{5,}[ \t]*$|\|-[-+|]*)"><token type="Punctuation"/></rule>
      <rule pattern="^([ \t]*)(\|)"><bygroups><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="row"/></rule>
      <rule pattern="^[ \t]*\\begin\{[\w*]+\}.*\n(?:.+\n)*?[ \t]*\\end\{[\w*]+\}"><using lexer="tex"/></rule>
      <rule pattern="^([ \t]*)([-+*]|[0-9]+[.)])(?!\S)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="item"/></rule>
      <rule pattern="(?:CLOCK|CLOSED|DEADLINE|SCHEDULED):"><token type="Keyword"/></rule>
      <rule><include state="inline"/></rule>
    </state>
    <state name="comment">
      <rule pattern="^[ \t]*(?i:#\+end_comment)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern=".+|\n"><token type="CommentMultiline"/></rule>
    </state>
    <state name="headline-start">
      <rule pattern="(?:COMMENT|DONE|TODO)(?!\S)"><token type="Keyword"/></rule>
      <rule pattern="\[#[A-Z0-9]+\]"><token type="NameConstant"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="heading">
      <rule><include state="headline"/></rule>
      <rule pattern="[^\s\[&lt;]+|."><token type="GenericHeading"/></rule>
    </state>
    <state name="subheading">
      <rule><include state="headline"/></rule>
      <rule pattern="[^\s\[&lt;]+|."><token type="GenericSubheading"/></rule>
    </state>
    <state name="headline">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="(?&lt;=\s):(?:[\w@#%]+:)+[ \t]*$"><token type="NameTag"/></rule>
      <rule><include state="brackets"/></rule>
    </state>
    <state name="item">
      <rule pattern="([ \t]+)(\[[ X-]\]|\[@[0-9]+\])"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="([ \t][^:\[\n]+ )(::)(?!\S)"><bygroups><token type="GenericStrong"/><token type="Punctuation"/></bygroups><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="row">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="\|"><token type="Punctuation"/></rule>
      <rule><include state="inline"/></rule>
    </state>
    <state name="brackets">
      <rule pattern="(\[\[)((?:[^\[\]\\\n]|\\.)+)(\]\[)([^\[\]]+)(\]\])"><bygroups><token type="Punctuation"/><token type="NameAttribute"/><token type="Punctuation"/><token type="NameTag"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(\[\[)((?:[^\[\]\\\n]|\\.)+)(\]\])"><bygroups><token type="Punctuation"/><token type="NameAttribute"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="[&lt;\[][0-9]{4}-[0-9]{2}-[0-9]{2}[^&lt;>\[\]\n]*[>\]]"><token type="LiteralDate"/></rule>
      <rule pattern="\[(?:[0-9]*%|[0-9]*/[0-9]*)\]"><token type="LiteralNumber"/></rule>
      <rule pattern="\[(?:fn|cite(?:/\w+)*):[^\[\]\n]*\]|&lt;&lt;&lt;?[^&lt;>\n]+>>>?"><token type="NameLabel"/></rule>
    </state>
    <state name="inline">
      <rule><include state="brackets"/></rule>
      <!-- Emphasis starts and ends at the edge of a word, and may cross one line end. -->
      <rule pattern="(?&lt;![^\s({'&quot;|\[-])\*[^\s*](?:[^*\n]*(?:\n[^*\n]+)?[^\s*])?\*(?![^\s.,;:!?')}\[\]&quot;\\|-])"><token type="GenericStrong"/></rule>
      <rule pattern="(?&lt;![^\s({'&quot;|\[-])/[^\s/](?:[^/\n]*(?:\n[^/\n]+)?[^\s/])?/(?![^\s.,;:!?')}\[\]&quot;\\|-])"><token type="GenericEmph"/></rule>
      <rule pattern="(?&lt;![^\s({'&quot;|\[-])_[^\s_](?:[^_\n]*[^\s_])?_(?![^\s.,;:!?')}\[\]&quot;\\|-])"><token type="GenericUnderline"/></rule>
      <rule pattern="(?&lt;![^\s({'&quot;|\[-])\+[^\s+](?:[^+\n]*[^\s+])?\+(?![^\s.,;:!?')}\[\]&quot;\\|-])"><token type="GenericDeleted"/></rule>
      <rule pattern="(?&lt;![^\s({'&quot;|\[-])(?:=\S(?:.*?\S)??=|~\S(?:.*?\S)??~|=[^\s=][^=\n]*\n[^=\n]*[^\s=]=|~[^\s~][^~\n]*\n[^~\n]*[^\s~]~)(?![^\s.,;:!?')}\[\]&quot;\\|-])"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="\{\{\{[^{}\n]+\}\}\}|@@[\w-]+:.*?@@"><token type="CommentPreproc"/></rule>
      <rule pattern="(src_)([\w+-]+)((?:\[[^\]\n]*\])?\{)([^{}\n]*)(\})"><usingbygroup><sublexer_name_group>2</sublexer_name_group><code_group>4</code_group><emitters><token type="CommentPreproc"/><token type="NameLabel"/><token type="CommentPreproc"/><token type="LiteralStringBacktick"/><token type="CommentPreproc"/></emitters></usingbygroup></rule>
      <rule pattern="\\\(.*?\\\)|\\\[[^\n]*?\\\]|\$\$[^$]+\$\$|\B\$[^\s$](?:[^$\n]*[^\s$])?\$\B"><token type="LiteralStringOther"/></rule>
      <rule pattern="\\[A-Za-z]+(?:\{\})?|\\\\$"><token type="NameEntity"/></rule>
      <rule pattern="(?:(?:https?|ftp)://|mailto:|file:)[^\s&lt;>\[\]()]*[^\s&lt;>\[\]().,;:!?]"><token type="NameAttribute"/></rule>
      <rule pattern="[\p{L}\p{N}]+ *|[ \t]+|."><token type="Text"/></rule>
    </state>
  </rules>
</lexer>
