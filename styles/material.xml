<!-- Material Theme, by Mattia Astorino. The colour values are those of Pygments 2.20. -->
<style name="material">
  <entry type="Background" style="#EEFFFF bg:#263238"/>
  <entry type="LineHighlight" style="bg:#2C3B41"/>
  <entry type="LineNumbers" style="#37474F bg:#263238"/>
  <entry type="LineNumbersTable" style="#37474F bg:#263238"/>
  <entry type="LineNumbersSpecial" style="#607A86 bg:#263238"/>
  <entry type="Error" style="#FF5370"/>
  <entry type="Other" style="noinherit"/>
  <entry type="Keyword" style="#BB80B3"/>
  <entry type="KeywordConstant" style="#89DDFF"/>
  <entry type="KeywordNamespace" style="italic #89DDFF"/>
  <entry type="KeywordPseudo" style="#89DDFF"/>
  <entry type="NameAttribute" style="#BB80B3"/>
  <entry type="NameClass" style="#FFCB6B"/>
  <entry type="NameDecorator" style="#82AAFF"/>
  <entry type="NameEntity" style="#89DDFF"/>
  <entry type="NameException" style="#FFCB6B"/>
  <entry type="NameLabel" style="#82AAFF"/>
  <entry type="NameNamespace" style="#FFCB6B"/>
  <entry type="NameProperty" style="#FFCB6B"/>
  <entry type="NameTag" style="#FF5370"/>
  <entry type="NameBuiltin" style="#82AAFF"/>
  <entry type="NameBuiltinPseudo" style="#89DDFF"/>
  <entry type="NameVariable" style="#89DDFF"/>
  <entry type="NameVariableMagic" style="#82AAFF"/>
  <entry type="NameFunction" style="#82AAFF"/>
  <entry type="Literal" style="#C3E88D"/>
  <entry type="LiteralStringAffix" style="#BB80B3"/>
  <entry type="LiteralStringDelimiter" style="#EEFFFF"/>
  <entry type="LiteralStringDoc" style="italic #546E7A"/>
  <entry type="LiteralStringEscape" style="#EEFFFF"/>
  <entry type="LiteralStringInterpol" style="#89DDFF"/>
  <entry type="LiteralStringRegex" style="#89DDFF"/>
  <entry type="LiteralStringSymbol" style="#89DDFF"/>
  <entry type="LiteralNumber" style="#F78C6C"/>
  <entry type="Operator" style="#89DDFF"/>
  <entry type="OperatorWord" style="italic"/>
  <entry type="Punctuation" style="#89DDFF"/>
  <entry type="Comment" style="italic #546E7A"/>
  <entry type="GenericDeleted" style="#FF5370"/>
  <entry type="GenericEmph" style="#89DDFF"/>
  <entry type="GenericEmphStrong" style="#FFCB6B"/>
  <entry type="GenericError" style="#FF5370"/>
  <entry type="GenericHeading" style="#C3E88D"/>
  <entry type="GenericInserted" style="#C3E88D"/>
  <entry type="GenericOutput" style="#546E7A"/>
  <entry type="GenericPrompt" style="#FFCB6B"/>
  <entry type="GenericStrong" style="#FF5370"/>
  <entry type="GenericSubheading" style="#89DDFF"/>
  <entry type="GenericTraceback" style="#FF5370"/>
  <entry type="Escape" style="#89DDFF"/>
</style>
