<!-- YAML with the tags of Jinja's Template Designer Documentation, as Salt and Ansible use it. -->
<lexer>
  <config>
    <name>YAML+Jinja</name>
    <alias>yaml+jinja</alias>
    <alias>salt</alias>
    <alias>sls</alias>
    <alias>ansible</alias>
    <filename>*.sls</filename>
    <filename>*.yaml.j2</filename>
    <filename>*.yml.j2</filename>
    <filename>*.yaml.jinja2</filename>
    <filename>*.yml.jinja2</filename>
    <mime_type>text/x-yaml+jinja</mime_type>
    <mime_type>text/x-sls</mime_type>
    <linguist>Salt</linguist>
    <extends>jinja</extends>
    <root_lexer>yaml</root_lexer>
  </config>
  <rules>
    <!-- Jinja's tags, with the text between them lexed as YAML. -->
    <state name="root"/>
  </rules>
</lexer>
