<lexer>
  <config>
    <name>EBNF</name>
    <alias>ebnf</alias>
    <filename>*.ebnf</filename>
    <mime_type>text/x-ebnf</mime_type>
    <linguist>EBNF</linguist>
  </config>
  <rules>
    <!-- Extended BNF of ISO/IEC 14977, and the notation of the W3C's specifications, whose rules are written with "::=". -->
    <state name="root">
      <rule pattern="(&lt;[\p{L}_](?:[-.]?\w)*>|[\p{L}_](?:[-.]?\w)*)(\s*)(::=)"><bygroups><token type="NameFunction"/><token type="TextWhitespace"/><token type="Operator"/></bygroups><push state="w3c-rule"/></rule>
      <rule pattern="\[[0-9]+[a-z]?\](?=[ \t]+[\p{L}_](?:[-.]?\w)*\s*::=)"><token type="NameLabel"/></rule>
      <!-- In ISO's notation a name may hold blanks. -->
      <rule pattern="([\p{L}_](?:[-.]?\w)*(?: [\p{L}_](?:[-.]?\w)*){0,7})(\s*)(=)"><bygroups><token type="NameFunction"/><token type="TextWhitespace"/><token type="Operator"/></bygroups></rule>
      <!-- A special sequence has blanks inside its marks or stands apart; a mark right after a term means "optional". -->
      <rule pattern="(?&lt;![\w)\]}&quot;'>])\?[^?\n]*\?"><token type="LiteralStringOther"/></rule>
      <rule><include state="common"/></rule>
    </state>
    <state name="w3c-rule">
      <rule pattern="(?=(?:&lt;[\p{L}_](?:[-.]?\w)*>|[\p{L}_](?:[-.]?\w)*)\s*::=)"><pop depth="1"/></rule>
      <rule pattern="^\[[0-9]+[a-z]?\]"><token type="NameLabel"/></rule>
      <rule pattern="#x[0-9a-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\[[ \t]*(?i:wfc|vc):[^\]\n]*\]"><token type="CommentSpecial"/></rule>
      <rule pattern="\[(?:[^\]\s\\]|\\.)+\]"><token type="LiteralStringRegex"/></rule>
      <rule><include state="common"/></rule>
    </state>
    <state name="common">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="nested-comment"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\[^"\n]|\\"(?=[^\s,;|)\]}]*"))*\\?"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\[^'\n]|\\'(?=[^\s,;|)\]}]*'))*\\?'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="`[^`\n]*`"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="&lt;[\p{L}_](?:[-.]?\w)*>|[\p{L}_](?:[-.]?\w)*"><token type="NameClass"/></rule>
      <rule pattern="\(/|/\)|\(:|:\)|\.\.\.?|[(){}\[\],;.]"><token type="Punctuation"/></rule>
      <!-- Dialects add marks of their own. -->
      <rule pattern="[^\w\s]"><token type="Operator"/></rule>
    </state>
    <state name="comments">
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="nested-comment">
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="nested-comment"/></rule>
      <rule pattern="[^*(]+|[*(]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
