<!-- Jinja, after its Template Designer Documentation (3.1) and the reference of Django's template language. -->
<lexer>
  <config>
    <name>Jinja</name>
    <alias>jinja</alias>
    <alias>django</alias>
    <alias>django/jinja</alias>
    <mime_type>application/x-django-templating</mime_type>
    <mime_type>application/x-jinja</mime_type>
    <linguist>Jinja</linguist>
  </config>
  <rules>
    <!-- Jinja, and Django's template language, which it grew from. Text outside the tags is left to a root lexer. -->
    <state name="root">
      <rule pattern="[^{]+"><token type="Other"/></rule>
      <rule pattern="\{#"><token type="Comment"/><push state="comment"/></rule>
      <rule pattern="\{\{[-+~]?"><token type="CommentPreproc"/><push state="output"/></rule>
      <rule pattern="(\{%[-+~]?)(\s*)(raw|verbatim)(\s*)([-+~]?%\})"><bygroups><token type="CommentPreproc"/><token type="Text"/><token type="Keyword"/><token type="Text"/><token type="CommentPreproc"/></bygroups><push state="raw"/></rule>
      <!-- Django can name a verbatim block, so that it may hold an end tag of another name. -->
      <rule pattern="(\{%)(\s*)(verbatim)([ \t]+)(\w+)(\s*)(%\})([\s\S]*?)(?=\{%\s*endverbatim[ \t]+\5\s*%\})"><bygroups><token type="CommentPreproc"/><token type="Text"/><token type="Keyword"/><token type="Text"/><token type="NameVariable"/><token type="Text"/><token type="CommentPreproc"/><token type="Other"/></bygroups></rule>
      <rule pattern='(\{%-?)(\s*)(comment)(\s+"[^"\n]*"|\s+&apos;[^&apos;\n]*&apos;|)(\s*)(-?%\})'><bygroups><token type="CommentPreproc"/><token type="Text"/><token type="Keyword"/><token type="LiteralStringDouble"/><token type="Text"/><token type="CommentPreproc"/></bygroups><push state="comment-block"/></rule>
      <rule pattern="\{%[-+~]?"><token type="CommentPreproc"/><push state="tag-name"/></rule>
      <rule pattern="\{"><token type="Other"/></rule>
    </state>

    <state name="comment">
      <rule pattern="#\}"><token type="Comment"/><pop depth="1"/></rule>
      <rule pattern="[^#]+|#"><token type="Comment"/></rule>
    </state>

    <state name="comment-block">
      <rule pattern="(\{%-?)(\s*)(endcomment)(\s*)(-?%\})"><bygroups><token type="CommentPreproc"/><token type="Text"/><token type="Keyword"/><token type="Text"/><token type="CommentPreproc"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^{]+|\{"><token type="Comment"/></rule>
    </state>

    <state name="raw">
      <rule pattern="(\{%[-+~]?)(\s*)(endraw|endverbatim)(\s*)([-+~]?%\})"><bygroups><token type="CommentPreproc"/><token type="Text"/><token type="Keyword"/><token type="Text"/><token type="CommentPreproc"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^{]+|\{"><token type="Other"/></rule>
    </state>

    <!-- Extensions add tags, so any first word is one. -->
    <state name="tag-name">
      <rule pattern="\s+"><token type="Text"/></rule>
      <rule pattern="(block|endblock|macro)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/></bygroups><mutators><pop depth="1"/><push state="statement"/></mutators></rule>
      <rule pattern="(filter|apply)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/></bygroups><mutators><pop depth="1"/><push state="statement"/></mutators></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Keyword"/><mutators><pop depth="1"/><push state="statement"/></mutators></rule>
      <rule><mutators><pop depth="1"/><push state="statement"/></mutators></rule>
    </state>

    <state name="statement">
      <rule pattern="[-+~]?%\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="tag-words"/></rule>
      <rule><include state="unclosed"/></rule>
      <rule><include state="expression"/></rule>
    </state>

    <state name="output">
      <rule pattern="[-+~]?\}\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="unclosed"/></rule>
      <rule><include state="expression"/></rule>
    </state>

    <!-- The next tag ends one that was left open. -->
    <state name="unclosed">
      <rule pattern="(?=\{[%{#])"><pop depth="1"/></rule>
    </state>

    <state name="tag-words">
      <rule pattern="(?:as|import|recursive|reversed|scoped|with|without|only)\b(?!=)"><token type="Keyword"/></rule>
      <rule pattern='(?:ignore\s+missing|(?&lt;=with |without )context|required(?=\s*-?%\})|from(?=\s+[\w"&apos;]))\b'><token type="Keyword"/></rule>
    </state>

    <state name="expression">
      <rule pattern="\s+"><token type="Text"/></rule>
      <rule><include state="strings"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="mapping"/></rule>
      <rule pattern="(\|)(\s*)([\p{L}_]\w*(?:\.[\p{L}_]\w*)*)"><bygroups><token type="Operator"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(is)(\s+)(not)(\s+)([\p{L}_]\w*)"><bygroups><token type="OperatorWord"/><token type="Text"/><token type="OperatorWord"/><token type="Text"/><token type="NameBuiltin"/></bygroups></rule>
      <rule pattern="(is)(\s+)([\p{L}_]\w*)"><bygroups><token type="OperatorWord"/><token type="Text"/><token type="NameBuiltin"/></bygroups></rule>
      <rule pattern="(\.)([\p{L}_]\w*)(?=\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.)(\w+)"><bygroups><token type="Punctuation"/><token type="NameVariable"/></bygroups></rule>
      <rule><include state="keywords"/></rule>
      <rule pattern="0[xX][\da-fA-F_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[oO][0-7_]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d+(?:_\d+)*(?:\.\d+(?:_\d+)*(?:[eE][-+]?\d+(?:_\d+)*)?|[eE][-+]?\d+(?:_\d+)*)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+(?:_\d+)*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="NameVariable"/></rule>
      <rule><include state="operators"/></rule>
      <rule pattern="[()\[\]},.:;]"><token type="Punctuation"/></rule>
      <!-- Custom tags parse their own arguments, which can hold any mark. -->
      <rule pattern="[^\w\s]"><token type="Operator"/></rule>
    </state>

    <state name="operators">
      <rule pattern="\*\*|//|[=!&lt;>]=|[-+*/%~&lt;>=|]"><token type="Operator"/></rule>
    </state>

    <!-- Its closing brace is not half of "}}". -->
    <state name="mapping">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=-?%\}|\{[%#])"><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?:if|else)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|in|is|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:[Tt]rue|[Ff]alse|[Nn]one)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:caller|forloop|kwargs|loop|self|super|varargs)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:_|cycler|dict|gettext|joiner|lipsum|namespace|ngettext|range)(?=\()"><token type="NameBuiltin"/></rule>
    </state>

    <state name="strings">
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
    </state>

    <state name="escapes">
      <rule pattern="\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[\s\S]?)"><token type="LiteralStringEscape"/></rule>
    </state>

    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule><include state="escapes"/></rule>
    </state>

    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\]+"><token type="LiteralStringSingle"/></rule>
      <rule><include state="escapes"/></rule>
    </state>
  </rules>
</lexer>
