<!-- Job Control Language, as in the z/OS MVS JCL Reference. -->
<lexer>
  <config>
    <name>JCL</name>
    <alias>jcl</alias>
    <filename>*.jcl</filename>
    <mime_type>text/x-jcl</mime_type>
    <linguist>JCL</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="^//\*.*"><token type="CommentSingle"/></rule>
      <!-- With DLM, only the chosen pair of characters ends the data. -->
      <rule pattern="(^//)((?:[\w@#$.]*))( +)(DD)( +)((?:\*|DATA),\S*?DLM=)('?)([^\s']{2})('?)(.*\n)((?:.*\n)*?)(\8|.*\z)"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><usingself state="operands"/><token type="LiteralStringSingle"/><token type="LiteralStringSingle"/><token type="LiteralStringSingle"/><token type="CommentSingle"/><token type="LiteralString"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(^//)((?:[\w@#$.]*))( +)(DD)( +)(?=DATA(?:[\s,]|\z))"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/></bygroups><mutators><push state="raw-data"/><push state="operands"/></mutators></rule>
      <rule pattern="(^//)((?:[\w@#$.]*))( +)(IF)\b"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="condition"/></rule>
      <rule pattern="(^//)((?:[\w@#$.]*))( +)((?:ELSE|ENDIF|PEND|ENDCNTL))\b(.*)"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="TextWhitespace"/><token type="Keyword"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="(^//)((?:[\w@#$.]*))( +)((?x:JOB|EXEC|DD|PROC|SET|JCLLIB|INCLUDE|OUTPUT|CNTL|COMMAND|EXPORT|XMIT|SCHEDULE|NOTIFY|JOBGROUP|GJOB|JOBSET|SJOB
        |ENDSET|ENDGROUP|AFTER|BEFORE|CONCURRENT))( +|$)"><bygroups><token type="Punctuation"/><token type="NameLabel"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/></bygroups><push state="operands"/></rule>
      <rule pattern="(^//)( *)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/></bygroups><push state="operands"/></rule>
      <rule pattern="^/\*[A-Z$].*"><token type="CommentPreproc"/></rule>
      <rule pattern="(^/\*)(.*)"><bygroups><token type="Punctuation"/><token type="CommentSingle"/></bygroups></rule>
      <rule pattern="\n+"><token type="TextWhitespace"/></rule>
      <!-- Any other line is in-stream data. -->
      <rule pattern=".+"><token type="LiteralString"/></rule>
    </state>
    <!-- The first blank ends the operands; the rest of the line is a comment. -->
    <state name="operands">
      <rule pattern="$"><pop depth="1"/></rule>
      <rule pattern="( +)(.*)"><bygroups><token type="TextWhitespace"/><token type="CommentSingle"/></bygroups><pop depth="1"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="string"/></rule>
      <rule pattern="&amp;&amp;?[A-Za-z@#$][\w@#$]*\.?|%%[\w$#@]+\.?"><token type="NameVariable"/></rule>
      <rule pattern="(PGM|PROC)(=)([A-Za-z@#$][\w@#$]*)"><bygroups><token type="NameAttribute"/><token type="Operator"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="[A-Za-z@#$][\w@#$]*(?:\.[A-Za-z@#$][\w@#$]*)?(?==)"><token type="NameAttribute"/></rule>
      <rule pattern="(?x:NEW|OLD|SHR|MOD|DELETE|KEEP|PASS|CATLG|UNCATLG|DUMMY|DATA|TRK|CYL|RLSE|CONTIG|ROUND|EVEN|ONLY|EQ|NE|GT|GE|LT
        |LE|YES|NO|NOLIMIT|HOLD|SCAN)(?![\w@#$.])"><token type="KeywordConstant"/></rule>
      <rule pattern="\d+(?![\w@#$.])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\w@#$][\w@#$.]*"><token type="Name"/></rule>
      <rule pattern="[=*+-]"><token type="Operator"/></rule>
      <rule pattern="[(),.]"><token type="Punctuation"/></rule>
      <rule pattern="[^\w\s]"><token type="Text"/></rule>
    </state>
    <!-- A string that reaches the end of the card resumes on the next. -->
    <state name="string">
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="(\n//)( +)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="[^'\n]+"><token type="LiteralStringSingle"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="condition">
      <rule pattern="(THEN)\b(.*)"><bygroups><token type="Keyword"/><token type="CommentSingle"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(\n//)( +)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:AND|OR|NOT|EQ|NE|GT|GE|LT|LE|NG|NL)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:RC|ABEND|ABENDCC|RUN)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:TRUE|FALSE)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="&amp;[A-Za-z@#$][\w@#$]*\.?"><token type="NameVariable"/></rule>
      <rule pattern="[A-Za-z@#$][\w@#$]*"><token type="Name"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[=&lt;>¬^&amp;|!]+"><token type="Operator"/></rule>
      <rule pattern="[().]"><token type="Punctuation"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- After DD DATA, lines that start with two slashes are data too. -->
    <state name="raw-data">
      <rule pattern="^/\*"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\n+"><token type="TextWhitespace"/></rule>
      <rule pattern=".+"><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
