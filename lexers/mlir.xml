<!-- MLIR, after the MLIR Language Reference and the documentation of the builtin dialect. -->
<lexer>
  <config>
    <name>MLIR</name>
    <alias>mlir</alias>
    <filename>*.mlir</filename>
    <mime_type>text/x-mlir</mime_type>
    <linguist>MLIR</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="%[-\w$.]+(?:#[0-9]+)?"><token type="NameVariable"/></rule>
      <rule pattern="\^[-\w$.]+"><token type="NameLabel"/></rule>
      <rule pattern='@(?:[\w$.]+|"[^"\n]*")'><token type="NameFunction"/></rule>
      <rule pattern="\{-#|#-\}"><token type="Punctuation"/></rule>
      <rule pattern="#[\w$.]+"><token type="NameConstant"/></rule>
      <rule pattern="![\w$.]+"><token type="KeywordType"/></rule>
      <!-- An operation in the generic form. -->
      <rule pattern='"[\w$]+\.[\w$.]+"(?=\()'><token type="NameBuiltin"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="(tensor|memref|vector)(&lt;)"><bygroups><token type="KeywordType"/><token type="Punctuation"/></bygroups><push state="shape"/></rule>
      <rule pattern="(?:(?:[su]?i[0-9]+|b?f[0-9]+(?:E[0-9]M[0-9]\w*)?|tf32|index|none)|complex|tuple|tensor|memref|vector)(?![\w$.])"><token type="KeywordType"/></rule>
      <rule pattern="(?:false|true|unit)(?![\w$.])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:ceildiv|floordiv|mod)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:
        affine_map|affine_set|array|at|attributes|call|callsite|dense|dense_resource|distinct|do|else|func|fused|ins
        |iter_args|loc|module|nested|opaque|outs|private|public|return|sparse|step|strided|to|unknown
      )(?![\w$.])"><token type="Keyword"/></rule>
      <rule pattern="[A-Za-z_][\w$.]*(?=[ \t]*=[^=])"><token type="NameAttribute"/></rule>
      <rule pattern="[A-Za-z_][\w$]*\.[\w$.]+"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_][\w$.]*"><token type="Name"/></rule>
      <rule pattern="0x[0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]+\.[0-9]*(?:[eE][-+]?[0-9]+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="->|[()\[\]{}&lt;>,:]|\.\.\."><token type="Punctuation"/></rule>
      <rule pattern="[-+*/=?|]"><token type="Operator"/></rule>
    </state>
    <!-- The dimensions of 4x?x[8]xf32 run together with the element type. -->
    <state name="shape">
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[?*]"><token type="Operator"/></rule>
      <rule pattern="[x\[\]]"><token type="Punctuation"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='\\(?:[0-9A-Fa-f]{2}|["\\nt])'><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\.?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
