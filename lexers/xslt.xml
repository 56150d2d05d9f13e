<!-- XSLT, after the W3C recommendation XSL Transformations 3.0. -->
<lexer>
  <config>
    <name>XSLT</name>
    <alias>xslt</alias>
    <filename>*.xsl</filename>
    <filename>*.xslt</filename>
    <filename>*.xpl</filename>
    <mime_type>application/xsl+xml</mime_type>
    <mime_type>application/xslt+xml</mime_type>
    <linguist>XSLT</linguist>
    <extends>xml</extends>
  </config>
  <rules>
    <state name="root">
      <rule pattern="&lt;/?xslt?:[\w.-]+"><token type="Keyword"/><push state="instruction-tag"/></rule>
    </state>
    <state name="instruction-tag">
      <rule pattern="/?>"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="(?:count|from|group-adjacent|group-by|group-ending-with|group-starting-with|match|select|test|use|use-when|value|xpath)(?=\s*=)"><token type="NameAttribute"/><push state="xpath"/></rule>
      <rule><include state="tag"/></rule>
    </state>
    <!-- An expression stays a string, with its variables, literals and comments marked. -->
    <state name="xpath">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern='"'><token type="LiteralString"/><mutators><pop depth="1"/><push state="double-xpath"/></mutators></rule>
      <rule pattern="'"><token type="LiteralString"/><mutators><pop depth="1"/><push state="single-xpath"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="double-xpath">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="'[^'&quot;]*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern='\(:[^"]*?:\)'><token type="CommentMultiline"/></rule>
      <rule pattern="\$[\w.:-]+"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="[^&quot;'&amp;$(\n]+|['$(]"><token type="LiteralString"/></rule>
      <rule><include state="value-rest"/></rule>
    </state>
    <state name="single-xpath">
      <rule pattern="'"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='"[^&apos;"]*"'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\(:[^']*?:\)"><token type="CommentMultiline"/></rule>
      <rule pattern="\$[\w.:-]+"><token type="LiteralStringInterpol"/></rule>
      <rule pattern='[^"&apos;&amp;$(\n]+|["$(]'><token type="LiteralString"/></rule>
      <rule><include state="value-rest"/></rule>
    </state>
    <!-- Other attributes are value templates: {expression}, with braces doubled to escape them. -->
    <state name="tag">
      <rule pattern='"(?=[^"&lt;{]*\{)'><token type="LiteralString"/><push state="double-template"/></rule>
      <rule pattern="'(?=[^'&lt;{]*\{)"><token type="LiteralString"/><push state="single-template"/></rule>
    </state>
    <state name="double-template">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern='\{(?:[^"&apos;{}]|&apos;[^"&apos;]*&apos;)*\}'><token type="LiteralStringInterpol"/></rule>
      <rule pattern='[^"&amp;{}\n]+|[{}]'><token type="LiteralString"/></rule>
      <rule><include state="value-rest"/></rule>
    </state>
    <state name="single-template">
      <rule pattern="'"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\{\{|\}\}"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\{(?:[^&quot;'{}]|&quot;[^&quot;']*&quot;)*\}"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="[^'&amp;{}\n]+|[{}]"><token type="LiteralString"/></rule>
      <rule><include state="value-rest"/></rule>
    </state>
    <state name="value-rest"/>
  </rules>
</lexer>
