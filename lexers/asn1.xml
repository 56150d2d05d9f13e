<lexer>
  <config>
    <name>ASN.1</name>
    <alias>asn1</alias>
    <alias>asn.1</alias>
    <filename>*.asn1</filename>
    <filename>*.asn</filename>
    <linguist>ASN.1</linguist>
  </config>
  <rules>
    <!-- Abstract Syntax Notation One: ITU-T X.680 to X.683. A name holds single hyphens; two of them open a comment. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <!-- A comment ends at the next pair of hyphens. Modules rule lines with any number of them, so a run counts as one mark. -->
      <rule pattern="--+(?:-?[^-\n])*-*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'[01\s]*'[Bb]"><token type="LiteralNumberBin"/></rule>
      <rule pattern="'[0-9A-Fa-f\s]*'[Hh]"><token type="LiteralNumberHex"/></rule>
      <rule pattern="(?:FALSE|MAX|MIN|MINUS-INFINITY|NOT-A-NUMBER|NULL|PLUS-INFINITY|TRUE)(?!-?\w)"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x)(?:
        ANY|BIT|BMPString|BOOLEAN|CHARACTER|DATE|DATE-TIME|DURATION|EMBEDDED|EXTERNAL|GeneralString|GeneralizedTime
        |GraphicString|IA5String|IDENTIFIER|INTEGER|ISO646String|NumericString|OBJECT|OCTET|OID-IRI|ObjectDescriptor
        |PDV|PrintableString|REAL|RELATIVE-OID|RELATIVE-OID-IRI|STRING|T61String|TIME|TIME-OF-DAY|TeletexString|UTCTime
        |UTF8String|UniversalString|VideotexString|VisibleString)(?!-?\w)"><token type="KeywordType"/></rule>
      <rule pattern="(?:CHOICE|CLASS|ENUMERATED|INSTANCE|MACRO|OF|SEQUENCE|SET)(?!-?\w)"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:EXPORTS|IMPORTS)(?!-?\w)"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?x)(?:
        ABSENT|ABSTRACT-SYNTAX|ALL|APPLICATION|AUTOMATIC|BEGIN|BY|COMPONENT|COMPONENTS|CONSTRAINED|CONTAINING|DEFAULT
        |DEFINED|DEFINITIONS|ENCODED|ENCODING-CONTROL|END|EXPLICIT|EXTENSIBILITY|FROM|IMPLICIT|IMPLIED|INCLUDES
        |INSTRUCTIONS|OPTIONAL|PATTERN|PRESENT|PRIVATE|SETTINGS|SIZE|SYNTAX|TAGS|TYPE-IDENTIFIER|UNIQUE|UNIVERSAL|WITH)(?!-?\w)"><token type="Keyword"/></rule>
      <rule pattern="(?:EXCEPT|INTERSECTION|UNION)(?!-?\w)"><token type="OperatorWord"/></rule>
      <rule pattern="&amp;[A-Za-z](?:-?[A-Za-z0-9_])*"><token type="NameAttribute"/></rule>
      <rule pattern="[A-Z](?:-?[A-Za-z0-9_])*"><token type="NameClass"/></rule>
      <rule pattern="[a-z](?:-?[A-Za-z0-9_])*"><token type="NameVariable"/></rule>
      <rule pattern="-?[0-9]+(?:\.[0-9]+(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="-?[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="::=|\.\.\.?|[-|^!@&lt;>/=*]"><token type="Operator"/></rule>
      <rule pattern="[(){}\[\],;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[^*/]+|[*/]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='""'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"]+'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
