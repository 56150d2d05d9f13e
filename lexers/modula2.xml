<!-- Modula-2, as in Programming in Modula-2 and ISO 10514. -->
<lexer>
  <config>
    <name>Modula-2</name>
    <alias>modula2</alias>
    <alias>m2</alias>
    <filename>*.def</filename>
    <filename>*.mod</filename>
    <mime_type>text/x-modula2</mime_type>
    <linguist>Modula-2</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="&lt;\*(?:[^*]|\*+[^*>])*(?:\*+>)?|\(\*[$%][^*]*(?:\*\))?"><token type="CommentPreproc"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"[^"\n]*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'[^'\n]*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="(PROCEDURE)([ \t]+)([A-Za-z_][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(MODULE|FROM)(\s+)([A-Za-z_][\w$]*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(?:DEFINITION|IMPLEMENTATION|MODULE|FROM|IMPORT|EXPORT|QUALIFIED|UNQUALIFIED|GENERIC|UNSAFEGUARDED)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:CONST|TYPE|VAR|PROCEDURE|ARRAY|RECORD|SET|PACKEDSET|POINTER|FORWARD|CLASS|ABSTRACT|INHERIT|OVERRIDE|READONLY|REVEAL|TRACED)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x:AS|ASM|BEGIN|BY|CASE|DO|ELSE|ELSIF|END|EXCEPT|EXIT|FINALLY|FOR|GUARD|IF|LOOP|OF|REPEAT|RETRY|RETURN|THEN|TO
        |UNTIL|VOLATILE|WHILE|WITH)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:AND|DIV|IN|MOD|NOT|OR|REM)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:TRUE|FALSE|NIL|EMPTY|INTERRUPTIBLE|UNINTERRUPTIBLE)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x:ADDRESS|BITSET|BOOLEAN|BYTE|CARDINAL|CHAR|COMPLEX|INTEGER|LOC|(?:LONG|SHORT)(?:CARD|INT|REAL|COMPLEX)|PROC
        |PROTECTION|REAL|WORD|COROUTINE)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?x:ABS|ADDADR|ADR|CAP|CAST|CHR|CMPLX|CREATE|DEC|DESTROY|DIFADR|DISPOSE|EXCL|FLOAT|HALT|HIGH|IM|INC|INCL|INT
        |IOTRANSFER|ISMEMBER|LENGTH|LFLOAT|MAKEADR|MAX|MIN|NEW|NEWPROCESS|ODD|ORD|RE|ROTATE|SELF|SHIFT|SIZE|SUBADR
        |SYSTEM|TRANSFER|TRUNC|TSIZE|VAL)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_][\w$]*"><token type="Name"/></rule>
      <!-- The base is a suffix; C makes an octal number a character. -->
      <rule pattern="\d[\dA-F]*H"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-7]+C\b"><token type="LiteralStringChar"/></rule>
      <rule pattern="[0-7]+B\b"><token type="LiteralNumberOct"/></rule>
      <rule pattern="\d+\.(?!\.)\d*(?:[ED][+-]?\d+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern=":=|\.\.|&lt;>|[&lt;>]=|[-+*/=#&lt;>&amp;~^@]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.|!]"><token type="Punctuation"/></rule>
    </state>
    <!-- Comments nest. -->
    <state name="comment">
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^(*]+|[(*]"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
