<!-- ERB in HTML, after the documentation of Ruby's ERB class. -->
<lexer>
  <config>
    <name>ERB</name>
    <alias>erb</alias>
    <alias>html+erb</alias>
    <alias>html+ruby</alias>
    <alias>rhtml</alias>
    <filename>*.erb</filename>
    <filename>*.rhtml</filename>
    <mime_type>application/x-ruby-templating</mime_type>
    <mime_type>text/html+ruby</mime_type>
    <linguist>HTML+ERB</linguist>
    <root_lexer>html</root_lexer>
  </config>
  <rules>
    <!-- ERB finds the end of a tag before Ruby reads it, so "%>" closes one even inside a string or a comment. -->
    <state name="root">
      <!-- A doubled percent sign is the way to write the marks as text. -->
      <rule pattern="&lt;%%|[^&lt;]+"><token type="Other"/></rule>
      <rule pattern="&lt;%-?#"><token type="Comment"/><push state="comment"/></rule>
      <rule pattern="(&lt;%(?:==?|[-_])?)((?:%%>|[\s\S])*?)([-=]?%>|\z)"><bygroups><token type="CommentPreproc"/><using lexer="ruby"/><token type="CommentPreproc"/></bygroups></rule>
      <rule pattern="&lt;"><token type="Other"/></rule>
    </state>

    <state name="comment">
      <rule pattern="%>"><token type="Comment"/><pop depth="1"/></rule>
      <rule pattern="[^%]+|%"><token type="Comment"/></rule>
    </state>
  </rules>
</lexer>
