<!-- JSX, after the JSX specification. -->
<lexer>
  <config>
    <name>JSX</name>
    <alias>jsx</alias>
    <alias>react</alias>
    <filename>*.jsx</filename>
    <filename>*.react</filename>
    <mime_type>text/jsx</mime_type>
    <mime_type>text/typescript-jsx</mime_type>
    <extends>javascript</extends>
  </config>
  <rules>
    <!-- The JavaScript lexer reads elements itself, since many .js files hold them. -->
    <state name="root"/>
  </rules>
</lexer>
