<!-- Power Query M, after Microsoft's M language specification. -->
<lexer>
  <config>
    <name>PowerQuery</name>
    <alias>powerquery</alias>
    <alias>pq</alias>
    <filename>*.pq</filename>
    <mime_type>text/x-powerquery</mime_type>
    <linguist>Power Query</linguist>
  </config>
  <rules>
    <state name="root">
      <rule><include state="blank"/></rule>
      <rule pattern='#!?"(?:[^"\n]|"")*"?'><token type="NameVariable"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="#(?:binary|date|datetime|datetimezone|duration|sections|shared|table|time)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="#(?:infinity|nan)\b|(?:true|false|null)(?![\w.])"><token type="KeywordConstant"/></rule>
      <!-- A field name may hold blanks and keywords. -->
      <rule pattern="(\[)([\p{L}_0-9][\w.]*(?: +[\w.]+)*)(\])"><bygroups><token type="Punctuation"/><token type="NameProperty"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\["><token type="Punctuation"/><mutators><push state="record"/><push state="field"/></mutators></rule>
      <rule pattern="(as|is|type|nullable)(\s+)(?:(nullable)(\s+))?((?x:
        action|any|anynonnull|binary|date|datetime|datetimezone|duration|function|list|logical|none|null|number|record
        |table|text|time|type
      ))(?![\w.])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="KeywordType"/></bygroups></rule>
      <rule pattern="(?:and|or|not|meta)(?![\w.])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:let|section|shared)(?![\w.])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:as|catch|each|else|error|if|in|is|nullable|optional|otherwise|then|try|type)(?![\w.])"><token type="Keyword"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\.\.\.?"><token type="Operator"/></rule>
      <rule pattern="[0-9]*\.[0-9]+(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Z]\w*\.Type\b"><token type="KeywordType"/></rule>
      <!-- The library names everything Module.Member. -->
      <rule pattern="[A-Z]\w*(?:\.[A-Z]\w*)+"><token type="NameBuiltin"/></rule>
      <rule pattern="_(?![\w.])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="[\p{L}_]\w*(?:\.\w+)*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*(?:\.\w+)*"><token type="Name"/></rule>
      <rule pattern="=>|&lt;>|[&lt;>]=|\?\?|[-+*/&amp;=&lt;>?@!]"><token type="Operator"/></rule>
      <rule pattern="[({]"><token type="Punctuation"/><push state="group"/></rule>
      <rule pattern="[)}\],;]"><token type="Punctuation"/></rule>
    </state>
    <state name="blank">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="group">
      <rule pattern="[)}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\])"><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="record">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=","><token type="Punctuation"/><push state="field"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="field">
      <rule><include state="blank"/></rule>
      <rule pattern="[\p{L}_0-9][\w.]*(?: +[\w.]+)*(?=[ \t]*=[^>])"><token type="NameProperty"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='""|#\((?:cr|lf|tab|#|[0-9A-Fa-f]{4,8})(?:,(?:cr|lf|tab|#|[0-9A-Fa-f]{4,8}))*\)'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"#]+|#'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
