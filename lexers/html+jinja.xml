<!-- HTML with the tags of Jinja's Template Designer Documentation. -->
<lexer>
  <config>
    <name>HTML+Jinja</name>
    <alias>html+jinja</alias>
    <alias>html+django</alias>
    <alias>htmldjango</alias>
    <filename>*.html.j2</filename>
    <filename>*.htm.j2</filename>
    <filename>*.xhtml.j2</filename>
    <filename>*.html.jinja2</filename>
    <filename>*.htm.jinja2</filename>
    <filename>*.xhtml.jinja2</filename>
    <filename>*.html.jinja</filename>
    <mime_type>text/html+django</mime_type>
    <mime_type>text/html+jinja</mime_type>
    <extends>jinja</extends>
    <root_lexer>html</root_lexer>
  </config>
  <rules>
    <!-- Jinja's tags, with the text between them lexed as HTML. -->
    <state name="root"/>
  </rules>
</lexer>
