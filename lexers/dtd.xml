<!-- Document type definitions, after the W3C recommendation Extensible Markup Language 1.0. -->
<lexer>
  <config>
    <name>DTD</name>
    <alias>dtd</alias>
    <filename>*.dtd</filename>
    <mime_type>application/xml-dtd</mime_type>
    <extends replace="root">xml</extends>
  </config>
  <rules>
    <!-- An external subset: the declarations of an XML document type, on their own. -->
    <state name="root">
      <rule><include state="subset"/></rule>
      <rule pattern="\]\]?>"><token type="Keyword"/></rule>
    </state>
    <state name="subset"/>
  </rules>
</lexer>
