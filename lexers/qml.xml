<!-- QML, after the QML Reference of Qt 6. -->
<lexer>
  <config>
    <name>QML</name>
    <alias>qml</alias>
    <alias>qbs</alias>
    <filename>*.qml</filename>
    <filename>*.qbs</filename>
    <mime_type>application/x-qml</mime_type>
    <mime_type>application/x-qt.qbs+qml</mime_type>
    <linguist>QML</linguist>
    <extends replace="elements">javascript</extends>
  </config>
  <rules>
    <state name="root">
      <rule pattern="^(\.?import)([ \t]+)([\w.]+)([ \t]*)([0-9]+(?:\.[0-9]+)?|)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/><token type="TextWhitespace"/><token type="LiteralNumberFloat"/></bygroups></rule>
      <rule pattern="^\.import\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="^(\.?pragma)([ \t]+)(\w+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameDecorator"/></bygroups></rule>
    </state>
    <state name="elements"/>
    <state name="keywords">
      <rule pattern="(id)([ \t]*)(:)([ \t]*)([a-z_]\w*)(?=[ \t]*(?:[;}/]|$))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Operator"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="property(?=[ \t]+\w)"><token type="KeywordDeclaration"/><push state="property-type"/></rule>
      <rule pattern="(?:final|override|readonly|required|virtual)(?=[ \t]+\w)"><token type="Keyword"/></rule>
      <rule pattern="(signal)([ \t]+)(\w+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(component|enum)([ \t]+)([A-Z]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <!-- A value source or interceptor: "Behavior on width". -->
      <rule pattern="(on)([ \t]+)([a-z_][\w.]*)(?=\s*\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <!-- Bindings. With a blank before the colon, only the start of a line tells one from a conditional. -->
      <rule pattern="(?!default:|(?:true|false|null|undefined):)(?&lt;![^\s{;])(?:[A-Z]\w*\.)*[a-z_][\w.]*(?=:)"><token type="NameAttribute"/></rule>
      <rule pattern="(?&lt;=^[ \t]*)[a-z_][\w.]*(?=[ \t]+:)"><token type="NameAttribute"/></rule>
      <rule pattern="(?:bool|color|date|double|int|point|real|rect|size|string|url|variant)(?=[ \t]+\w+[,)])"><token type="KeywordType"/></rule>
      <rule pattern="(?:bool|double|int|real|string)(?=[,)>]|[ \t]*\{)"><token type="KeywordType"/></rule>
    </state>
    <state name="property-type">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="(list)(&lt;)([\w.]+)(>)"><bygroups><token type="KeywordType"/><token type="Operator"/><token type="NameClass"/><token type="Operator"/></bygroups><mutators><pop depth="1"/><push state="property-name"/></mutators></rule>
      <rule pattern="(?:alias|bool|color|date|double|enumeration|font|int|list|matrix4x4|point|quaternion|real|rect|size|string|url|var|variant|vector2d|vector3d|vector4d)(?![\w$])"><token type="KeywordType"/><mutators><pop depth="1"/><push state="property-name"/></mutators></rule>
      <rule pattern="[\w.]+"><token type="NameClass"/><mutators><pop depth="1"/><push state="property-name"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="property-name">
      <rule pattern="([ \t]+)(\w+)"><bygroups><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="(?:Qt|qsTr|qsTrId|qsTranslate|QT_TR_NOOP|QT_TRANSLATE_NOOP|QT_TRID_NOOP)(?![\w$])"><token type="NameBuiltin"/></rule>
      <rule pattern="parent(?![\w$])"><token type="NameBuiltinPseudo"/></rule>
    </state>
  </rules>
</lexer>
