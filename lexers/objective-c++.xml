<!-- Objective-C++, as Clang accepts it: the rules of Objective-C, then those of C++, then what both take from C. -->
<lexer>
  <config>
    <name>Objective-C++</name>
    <alias>objective-c++</alias>
    <alias>objectivec++</alias>
    <alias>obj-c++</alias>
    <alias>objc++</alias>
    <filename>*.mm</filename>
    <filename>*.hh</filename>
    <mime_type>text/x-objective-c++</mime_type>
    <linguist>Objective-C++</linguist>
    <extends>objective-c</extends>
    <extends>cpp</extends>
  </config>
  <rules>
    <state name="root"/>
  </rules>
</lexer>
