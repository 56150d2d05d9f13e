<lexer>
  <config>
    <name>Razor</name>
    <alias>razor</alias>
    <alias>cshtml</alias>
    <filename>*.cshtml</filename>
    <filename>*.razor</filename>
    <linguist>HTML+Razor</linguist>
    <root_lexer>html</root_lexer>
    <extends>csharp</extends>
  </config>
  <rules>
    <!-- Razor syntax of ASP.NET Core. Markup is lexed as HTML; the states for code come from C#. -->
    <!-- "root" stays the state for C#, because the inherited states include it. A document leaves it at once. -->
    <state name="root">
      <rule pattern="\A"><push state="document"/></rule>
    </state>
    <state name="document">
      <rule pattern="^([ \t]*)(@using)([ \t]+)(?!\()(.*)"><bygroups><token type="Other"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="^([ \t]*)(@namespace)([ \t]+)(.*)"><bygroups><token type="Other"/><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="^([ \t]*)(@(?:addTagHelper|removeTagHelper|tagHelperPrefix))([ \t]+)(.*)"><bygroups><token type="Other"/><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="^([ \t]*)(@(?:attribute|implements|inherits|inject|layout|model|page|preservewhitespace|rendermode|typeparam))([ \t].*|$)"><bygroups><token type="Other"/><token type="Keyword"/><using lexer="csharp"/></bygroups></rule>
      <rule pattern="(@section)(\s+)([\p{L}_]\w*)(\s*)(\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="section"/></rule>
      <rule pattern="(@(?:code|functions))(\s*)(\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="block"/></rule>
      <rule pattern="(@helper)([ \t]+)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/></bygroups><push state="statement"/></rule>
      <rule><include state="markup"/></rule>
    </state>
    <state name="section">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Other"/><push state="braced-text"/></rule>
      <rule><include state="markup"/></rule>
    </state>
    <state name="braced-text">
      <rule pattern="\}"><token type="Other"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Other"/><push state="braced-text"/></rule>
      <rule><include state="markup"/></rule>
    </state>
    <state name="markup">
      <rule><include state="transition"/></rule>
      <rule pattern="[^@{}\n]+|[@{}\n]"><token type="Other"/></rule>
    </state>
    <state name="transition">
      <rule pattern="@\*"><token type="CommentMultiline"/><push state="razor-comment"/></rule>
      <!-- A doubled mark is text, and so is the mark in an e-mail address. -->
      <rule pattern="@@|(?&lt;=[\p{L}\p{N}])@(?=\w)"><token type="Other"/></rule>
      <!-- The directive attributes of components. -->
      <rule pattern="@(?:on[a-z]+|bind|key|ref|attributes|formname|rendermode)(?:[-:][\w:-]+)?(?==[&quot;'@])|@on[a-z]+:[a-zA-Z]+"><token type="NameAttribute"/></rule>
      <rule pattern="@\{"><token type="CommentPreproc"/><push state="code-block"/></rule>
      <rule pattern="@\("><token type="CommentPreproc"/><push state="explicit"/></rule>
      <rule pattern="@(?:do|for|foreach|if|lock|switch|try|using|while)\b"><token type="Keyword"/><push state="statement"/></rule>
      <rule pattern="(@await)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Name"/></bygroups><push state="implicit"/></rule>
      <rule pattern="(@)([\p{L}_]\w*)(?=\()"><bygroups><token type="CommentPreproc"/><token type="NameFunction"/></bygroups><push state="implicit"/></rule>
      <rule pattern="(@)([\p{L}_]\w*)"><bygroups><token type="CommentPreproc"/><token type="Name"/></bygroups><push state="implicit"/></rule>
    </state>
    <state name="razor-comment">
      <rule pattern="\*@"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <!-- An implicit expression takes members, calls and indexes, and no blanks. -->
    <state name="implicit">
      <rule pattern="([?!]?\.)([\p{L}_]\w*)(?=\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="([?!]?\.)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="Name"/></bygroups></rule>
      <rule pattern="\(|\??\["><token type="Punctuation"/><push state="group"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="explicit">
      <rule pattern="\)"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="group">
      <rule pattern="[)\]]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="expression">
      <rule pattern="[(\[]"><token type="Punctuation"/><push state="group"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="block"/></rule>
      <rule pattern="@(?=&lt;[A-Za-z])"><token type="CommentPreproc"/><push state="template"/></rule>
      <!-- Taken singly, as C# would run them together with a closing bracket. -->
      <rule pattern="[,;)\]}]"><token type="Punctuation"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="template">
      <rule pattern="(?=&lt;[A-Za-z])"><mutators><pop depth="1"/><push state="element"/><push state="start-tag"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- The head of a control statement, up to its block. -->
    <state name="statement">
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="continuation"/><push state="block"/></mutators></rule>
      <rule pattern=";"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=&lt;/)"><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="continuation">
      <rule pattern="(\s*)((?:catch|finally)|else)(?=\s*(?:[({]|if\b))"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups><mutators><pop depth="1"/><push state="statement"/></mutators></rule>
      <rule pattern="(\s*)(while)(?=\s*\([^\n]*\);)"><bygroups><token type="TextWhitespace"/><token type="Keyword"/></bygroups><mutators><pop depth="1"/><push state="statement"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="code-block">
      <rule pattern="\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="statements"/></rule>
    </state>
    <state name="block">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="statements"/></rule>
    </state>
    <!-- Where a statement may start, a tag switches back to markup until its element is closed. -->
    <state name="statements">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="@\*"><token type="CommentMultiline"/><push state="razor-comment"/></rule>
      <rule pattern="@:"><token type="CommentPreproc"/><push state="text-line"/></rule>
      <rule pattern="&lt;!--[\s\S]*?-->"><token type="Other"/></rule>
      <rule pattern="(?&lt;![\w)\]])(?=&lt;(?i:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)[\s/>])"><push state="void-tag"/></rule>
      <rule pattern="(?&lt;![\w)\]])(?=&lt;script[\s>])"><mutators><push state="script"/><push state="start-tag"/></mutators></rule>
      <rule pattern="(?&lt;![\w)\]])(?=&lt;[A-Za-z])"><mutators><push state="element"/><push state="start-tag"/></mutators></rule>
      <rule pattern="&lt;/[A-Za-z][^&lt;>\n]*>"><token type="Other"/></rule>
      <rule pattern="(?=@[\w({])"><push state="inline"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="inline">
      <rule pattern="@\{"><token type="CommentPreproc"/><mutators><pop depth="1"/><push state="code-block"/></mutators></rule>
      <rule pattern="@\("><token type="CommentPreproc"/><mutators><pop depth="1"/><push state="explicit"/></mutators></rule>
      <rule pattern="@(?:do|for|foreach|if|lock|switch|try|using|while)\b"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="@"><token type="CommentPreproc"/><pop depth="1"/></rule>
    </state>
    <state name="text-line">
      <rule pattern="\n"><token type="Other"/><pop depth="1"/></rule>
      <rule><include state="markup"/></rule>
    </state>
    <state name="element">
      <rule pattern="&lt;/[A-Za-z][^&lt;>]*>"><token type="Other"/><pop depth="1"/></rule>
      <rule pattern="&lt;!--[\s\S]*?-->"><token type="Other"/></rule>
      <rule pattern="(?=&lt;(?i:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)[\s/>])"><push state="void-tag"/></rule>
      <rule pattern="(?=&lt;script[\s>])"><mutators><push state="script"/><push state="start-tag"/></mutators></rule>
      <rule pattern="(?=&lt;[A-Za-z])"><mutators><push state="element"/><push state="start-tag"/></mutators></rule>
      <rule><include state="transition"/></rule>
      <rule pattern="[^@&lt;]+|[@&lt;]"><token type="Other"/></rule>
    </state>
    <!-- In a script, "<" compares and opens no element. -->
    <state name="script">
      <rule pattern="&lt;/script\s*>"><token type="Other"/><pop depth="1"/></rule>
      <rule><include state="transition"/></rule>
      <rule pattern="[^@&lt;]+|[@&lt;]"><token type="Other"/></rule>
    </state>
    <state name="start-tag">
      <rule pattern="/>"><token type="Other"/><pop depth="2"/></rule>
      <rule><include state="void-tag"/></rule>
    </state>
    <state name="void-tag">
      <rule pattern=">"><token type="Other"/><pop depth="1"/></rule>
      <rule pattern='"'><token type="Other"/><push state="double-value"/></rule>
      <rule pattern="'"><token type="Other"/><push state="single-value"/></rule>
      <rule><include state="transition"/></rule>
      <rule pattern="[^@>/&quot;']+|[@/]"><token type="Other"/></rule>
    </state>
    <state name="double-value">
      <rule pattern='"'><token type="Other"/><pop depth="1"/></rule>
      <rule><include state="transition"/></rule>
      <rule pattern='[^@"]+|@'><token type="Other"/></rule>
    </state>
    <state name="single-value">
      <rule pattern="'"><token type="Other"/><pop depth="1"/></rule>
      <rule><include state="transition"/></rule>
      <rule pattern="[^@']+|@"><token type="Other"/></rule>
    </state>
  </rules>
</lexer>
