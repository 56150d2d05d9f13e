<!-- TypeScript with JSX, after the TypeScript Handbook and the JSX specification. -->
<lexer>
  <config>
    <name>TSX</name>
    <alias>tsx</alias>
    <filename>*.tsx</filename>
    <mime_type>text/typescript-tsx</mime_type>
    <linguist>TSX</linguist>
    <extends>typescript</extends>
  </config>
  <rules>
    <state name="root"/>
    <!-- TSX gives up the <Type>value assertion and gets JSX in its place. -->
    <state name="elements">
      <rule><include state="element-or-generic"/></rule>
    </state>
    <state name="element-or-generic"/>
  </rules>
</lexer>
