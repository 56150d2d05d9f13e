<!-- XML, after the W3C recommendation Extensible Markup Language 1.0 (fifth edition). -->
<lexer>
  <config>
    <name>XML</name>
    <alias>xml</alias>
    <filename>*.xml</filename>
    <filename>*.rss</filename>
    <filename>*.xsd</filename>
    <filename>*.wsdl</filename>
    <filename>*.wsf</filename>
    <filename>*.xbrl</filename>
    <filename>*.pom</filename>
    <filename>*.svg</filename>
    <filename>*.qrc</filename>
    <filename>*.csproj</filename>
    <filename>*.vcxproj</filename>
    <filename>*.fsproj</filename>
    <mime_type>text/xml</mime_type>
    <mime_type>application/xml</mime_type>
    <mime_type>image/svg+xml</mime_type>
    <mime_type>application/rss+xml</mime_type>
    <mime_type>application/atom+xml</mime_type>
    <linguist>XML</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[^&lt;&amp;]+"><token type="Text"/></rule>
      <rule pattern="&amp;#?[\w.:-]+;"><token type="NameEntity"/></rule>
      <rule pattern="&lt;!\[CDATA\["><token type="CommentPreproc"/><push state="cdata"/></rule>
      <rule><include state="miscellany"/></rule>
      <rule><include state="declarations"/></rule>
      <rule pattern='&lt;/?[^\s&lt;>/=!?&amp;;"&apos;0-9.-][^\s&lt;>/=&amp;"&apos;]*/?>'><token type="NameTag"/></rule>
      <rule pattern='&lt;/?[^\s&lt;>/=!?&amp;;"&apos;0-9.-][^\s&lt;>/=&amp;"&apos;]*'><token type="NameTag"/><push state="tag"/></rule>
    </state>
    <!-- What may stand both in content and among declarations. -->
    <state name="miscellany">
      <rule pattern="&lt;!--"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="&lt;\?"><token type="CommentPreproc"/><push state="instruction"/></rule>
    </state>
    <state name="comment">
      <rule pattern="-->"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^-]+|-"><token type="CommentMultiline"/></rule>
    </state>
    <state name="instruction">
      <rule pattern="\?>"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="[^?]+|\?"><token type="CommentPreproc"/></rule>
    </state>
    <state name="cdata">
      <rule pattern="\]\]>"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="[^\]]+|\]"><token type="LiteralStringOther"/></rule>
    </state>
    <state name="tag">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="/?>"><token type="NameTag"/><pop depth="1"/></rule>
      <rule pattern='[^\s&lt;>/="&apos;]+'><token type="NameAttribute"/></rule>
      <rule pattern="="><token type="Operator"/></rule>
      <rule pattern='"[^"&amp;&lt;]*"|&apos;[^&apos;&amp;&lt;]*&apos;'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="double-value"/></rule>
      <rule pattern="'"><token type="LiteralString"/><push state="single-value"/></rule>
      <!-- The tag was cut off, and another begins. -->
      <rule pattern="(?=&lt;)"><pop depth="1"/></rule>
    </state>
    <!-- No value may hold "<": one that begins a line ends an unclosed value. -->
    <state name="double-value">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"&amp;\n]+'><token type="LiteralString"/></rule>
      <rule><include state="value-rest"/></rule>
    </state>
    <state name="single-value">
      <rule pattern="'"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="[^'&amp;\n]+"><token type="LiteralString"/></rule>
      <rule><include state="value-rest"/></rule>
    </state>
    <state name="value-rest">
      <rule pattern="&amp;#?[\w.:-]+;"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\n[ \t]*(?=&lt;)"><token type="TextWhitespace"/><pop depth="2"/></rule>
      <rule pattern="[&amp;\n]"><token type="LiteralString"/></rule>
    </state>
    <state name="declarations">
      <rule pattern='(&lt;!DOCTYPE|&lt;!doctype)(\s*)([^\s&lt;>\[%"&apos;]*)'><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameTag"/></bygroups><push state="doctype"/></rule>
      <rule pattern="&lt;!ELEMENT\b"><token type="Keyword"/><push state="element-declaration"/></rule>
      <rule pattern="(&lt;!ATTLIST)(\s*)([^\s&lt;>%]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameTag"/></bygroups><push state="attribute-list"/></rule>
      <rule pattern="&lt;!(?:ENTITY|NOTATION)\b"><token type="Keyword"/><push state="entity-declaration"/></rule>
    </state>
    <state name="doctype">
      <rule pattern=">"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="internal-subset"/></rule>
      <rule><include state="external-id"/></rule>
      <rule><include state="declaration-parts"/></rule>
      <rule pattern='[^\s&lt;>\[%"&apos;]+'><token type="Name"/></rule>
    </state>
    <state name="internal-subset">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="subset"/></rule>
    </state>
    <state name="subset">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="%[\w.:-]+;?"><token type="NameEntity"/></rule>
      <rule><include state="miscellany"/></rule>
      <rule><include state="declarations"/></rule>
      <rule pattern="(&lt;!\[)(\s*)(IGNORE)(\s*)(\[)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="KeywordConstant"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="ignored-section"/></rule>
      <rule pattern="(&lt;!\[)(\s*)(INCLUDE|)(%[\w.:-]+;?|)(\s*)(\[)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="KeywordConstant"/><token type="NameEntity"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="included-section"/></rule>
    </state>
    <state name="included-section">
      <rule pattern="\]\]>"><token type="Keyword"/><pop depth="1"/></rule>
      <rule><include state="subset"/></rule>
    </state>
    <state name="ignored-section">
      <rule pattern="\]\]>"><token type="Keyword"/><pop depth="1"/></rule>
      <rule><include state="ignored-text"/></rule>
    </state>
    <state name="ignored-inner-section">
      <rule pattern="\]\]>"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule><include state="ignored-text"/></rule>
    </state>
    <state name="ignored-text">
      <rule pattern="&lt;!\["><token type="CommentMultiline"/><push state="ignored-inner-section"/></rule>
      <rule pattern="[^&lt;\]]+|[&lt;\]]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="element-declaration">
      <rule pattern="(?:EMPTY|ANY|#PCDATA)(?![\w.:-])"><token type="KeywordConstant"/></rule>
      <rule><include state="declaration-rest"/></rule>
      <rule pattern="[\w\p{Mc}.:\u00B7-]+"><token type="NameTag"/></rule>
    </state>
    <state name="attribute-list">
      <rule pattern="(?:CDATA|ENTITIES|ENTITY|ID|IDREF|IDREFS|NAME|NAMES|NMTOKEN|NMTOKENS|NOTATION|NUMBER|NUMBERS)(?![\w.:-])"><token type="KeywordType"/></rule>
      <rule pattern="#(?:CONREF|CURRENT|FIXED|IMPLIED|REQUIRED)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:[\w\p{Mc}.:\u00B7-]+)(?=\s*[|)])"><token type="NameConstant"/></rule>
      <rule><include state="declaration-rest"/></rule>
      <rule pattern="[\w\p{Mc}.:\u00B7-]+"><token type="NameAttribute"/></rule>
    </state>
    <state name="entity-declaration">
      <rule pattern="(?:CDATA|NDATA|SDATA)(?=\s)"><token type="KeywordConstant"/></rule>
      <rule><include state="external-id"/></rule>
      <rule><include state="declaration-rest"/></rule>
      <rule pattern="%"><token type="Operator"/></rule>
      <rule pattern="[\w\p{Mc}.:\u00B7-]+"><token type="NameEntity"/></rule>
    </state>
    <state name="external-id">
      <rule pattern="(?:PUBLIC|SYSTEM)(?![\w.:-])"><token type="KeywordConstant"/></rule>
    </state>
    <state name="declaration-rest">
      <rule pattern=">"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="[()]"><token type="Punctuation"/></rule>
      <rule pattern="[|,?*+&amp;]|-(?=\()"><token type="Operator"/></rule>
      <!-- The DTDs of HTML 4 and other SGML vocabularies have comments inside declarations. -->
      <rule pattern="--(?:[^-]|-[^-])*(?:--)?"><token type="CommentMultiline"/></rule>
      <rule><include state="declaration-parts"/></rule>
    </state>
    <state name="declaration-parts">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="%[\w.:-]+;?"><token type="NameEntity"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double-literal"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single-literal"/></rule>
      <rule pattern="(?=&lt;)"><pop depth="1"/></rule>
    </state>
    <state name="double-literal">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="[&amp;%]#?[\w.:-]+;"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"&amp;%]+|[&amp;%]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single-literal">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[&amp;%]#?[\w.:-]+;"><token type="LiteralStringEscape"/></rule>
      <rule pattern="[^'&amp;%]+|[&amp;%]"><token type="LiteralStringSingle"/></rule>
    </state>
  </rules>
</lexer>
