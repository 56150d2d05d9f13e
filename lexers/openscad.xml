<!-- OpenSCAD, as in its language reference. -->
<lexer>
  <config>
    <name>OpenSCAD</name>
    <alias>openscad</alias>
    <filename>*.scad</filename>
    <mime_type>application/x-openscad</mime_type>
    <mime_type>text/x-scad</mime_type>
    <linguist>OpenSCAD</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="(include|use)(\s*)(&lt;[^&lt;>\n]*>)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups></rule>
      <rule pattern="(module|function)(\s+)(\d*[A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:module|function)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:if|else|for|intersection_for|let|each|assert|echo|assign)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|undef)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="PI\b"><token type="NameConstant"/></rule>
      <rule pattern="\$\w+"><token type="NameVariableMagic"/></rule>
      <rule pattern="(?x:children|circle|color|cube|cylinder|difference|fill|hull|import|intersection|linear_extrude|minkowski|mirror
        |multmatrix|offset|polygon|polyhedron|projection|render|resize|roof|rotate|rotate_extrude|scale|sphere|square
        |surface|text|translate|union|abs|acos|asin|atan2?|ceil|chr|concat|cos|cross|dxf_cross|dxf_dim|exp|floor
        |fontmetrics|is_(?:bool|function|list|num|string|undef)|len|ln|log|lookup|max|min|norm|ord|parent_module|pow
        |rands|round|search|sign|sin|sqrt|str|tan|textmetrics|version|version_num)(?=\s*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="0x[\da-fA-F]+\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+\b"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d*[A-Za-z_]\w*(?=[ \t]*\()"><token type="NameFunction"/></rule>
      <rule pattern="\d*[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <!-- Before a statement, the characters # % ! and * are modifiers. -->
      <rule pattern="[-+*/%^&lt;>=!&amp;|?#~]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{6}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
