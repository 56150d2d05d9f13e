<!-- Plain text, and what is left when no language fits. -->
<lexer>
  <config>
    <name>Plain text</name>
    <alias>text</alias>
    <alias>plain</alias>
    <alias>plaintext</alias>
    <alias>txt</alias>
    <alias>no-highlight</alias>
    <alias>nohighlight</alias>
    <alias>none</alias>
    <filename>*.txt</filename>
    <mime_type>text/plain</mime_type>
  </config>
  <rules>
    <state name="root">
      <!-- A line per match, so that no token grows with the file. -->
      <rule pattern=".+\n?|\n"><token type="Text"/></rule>
    </state>
  </rules>
</lexer>
