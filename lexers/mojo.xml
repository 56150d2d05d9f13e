<!-- Mojo, after the Mojo Manual. -->
<lexer>
  <config>
    <name>Mojo</name>
    <alias>mojo</alias>
    <alias>🔥</alias>
    <filename>*.mojo</filename>
    <filename>*.🔥</filename>
    <mime_type>text/x-mojo</mime_type>
    <mime_type>application/x-mojo</mime_type>
    <linguist>Mojo</linguist>
    <extends>python</extends>
  </config>
  <rules>
    <state name="root"/>

    <state name="declarations">
      <rule pattern="(fn)([ \t]+)(__\w+__)\b"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunctionMagic"/></bygroups></rule>
      <rule pattern="(fn)([ \t]+)([\p{L}_]\w*|`[^`\n]+`)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(struct|trait)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="Text"/><token type="NameClass"/></bygroups></rule>
    </state>

    <state name="keywords">
      <rule pattern="(?&lt;!\.)(?:fn|struct|trait|raises|capturing|escaping)\b"><token type="Keyword"/></rule>
      <rule pattern="(?&lt;!\.)(?:alias|comptime|var)\b|let(?=[ \t]+[\w`])"><token type="KeywordDeclaration"/></rule>
      <!-- The conventions of arguments are ordinary names anywhere else. -->
      <rule pattern="(?:borrowed|deinit|inout|mut|out|owned|read|ref)(?=[ \t]+(?!(?:and|as|else|for|if|in|is|not|or)\b)(?:\*{0,2}[\p{L}_`]|\[))|ref(?=\[[\w.]+\] \w)"><token type="KeywordDeclaration"/></rule>
    </state>

    <state name="builtins">
      <rule pattern="Self\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="__mlir_(?:attr|op|region|type)\b|__(?:origin_of|type_of)\b"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?x)(?&lt;!\.)(?:
        AnyType|BFloat16|Bool|Byte|DType|Dict|Error|Float(?:16|32|64)|FloatLiteral|InlineArray|U?Int(?:8
        |16|32|64|128|256)?|IntLiteral|List|NoneType|Optional|Pointer|SIMD|Scalar|Span|StaticString
        |String|StringLiteral|StringSlice|Tuple|UnsafePointer
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="(?&lt;!\.)(?:constrained|debug_assert|origin_of|rebind|swap|type_of)(?=[(\[])"><token type="NameBuiltin"/></rule>
    </state>

    <state name="strings">
      <!-- Backticks make a name of any text. -->
      <rule pattern="`[^`\n]*`"><token type="Name"/></rule>
    </state>
  </rules>
</lexer>
