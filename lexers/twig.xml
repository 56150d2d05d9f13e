<!-- Twig, after "Twig for Template Designers" (3.x). -->
<lexer>
  <config>
    <name>Twig</name>
    <alias>twig</alias>
    <filename>*.twig</filename>
    <mime_type>application/x-twig</mime_type>
    <extends replace="keywords tag-words double">jinja</extends>
  </config>
  <rules>
    <state name="root"/>

    <state name="tag-words">
      <rule pattern="(?:as|from|import|only|with|ignore\s+missing)\b"><token type="Keyword"/></rule>
    </state>

    <state name="expression">
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="(is)(\s+)(not\s+|)(divisible\s+by|same\s+as)\b"><bygroups><token type="OperatorWord"/><token type="Text"/><token type="OperatorWord"/><token type="NameBuiltin"/></bygroups></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?:if|else)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|b-and|b-or|b-xor|in|is|matches|not|or|xor)\b|(?:starts|ends)\s+with\b|has\s+(?:every|some)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?i)(?:false|none|null|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:_charset|_context|_self|loop)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x)(?:
        attribute|block|constant|cycle|date|dump|enum|enum_cases|include|max|min|parent|random|range
        |source|template_from_string
      )(?=\()"><token type="NameBuiltin"/></rule>
    </state>

    <state name="operators">
      <rule pattern="&lt;=>|===|!==|=>|\?[?:]|\.\.\.?"><token type="Operator"/></rule>
    </state>

    <!-- Only double quotes interpolate. -->
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="#\{"><token type="LiteralStringInterpol"/><push state="embedded"/></rule>
      <rule><include state="escapes"/></rule>
      <rule pattern='[^"\\#]+|#'><token type="LiteralStringDouble"/></rule>
    </state>

    <state name="embedded">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>

    <state name="escapes"/>
  </rules>
</lexer>
