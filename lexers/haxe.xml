<!-- Haxe, after the Haxe Manual 4.3. -->
<lexer>
  <config>
    <name>Haxe</name>
    <alias>haxe</alias>
    <alias>hx</alias>
    <alias>hxsl</alias>
    <filename>*.hx</filename>
    <filename>*.hxsl</filename>
    <mime_type>text/haxe</mime_type>
    <mime_type>text/x-haxe</mime_type>
    <mime_type>text/x-hx</mime_type>
    <linguist>Haxe</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="#(?:if|elseif)\b"><token type="CommentPreproc"/><push state="condition"/></rule>
      <rule pattern="#(?:else|end|error|line)\b"><token type="CommentPreproc"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="~/(?:[^/\\\n]|\\.)*(?:/[gimsu]*)?"><token type="LiteralStringRegex"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+(?:_?[iu](?:32|64))?"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+(?:_?[iu](?:32|64))?"><token type="LiteralNumberBin"/></rule>
      <!-- The dots of 0...n are not a decimal point. -->
      <rule pattern="(?:(?:[0-9][0-9_]*)?\.[0-9][0-9_]*(?:[eE][-+]?[0-9]+)?|[0-9][0-9_]*\.?[eE][-+]?[0-9]+)(?:f64)?|[0-9][0-9_]*f64|[0-9][0-9_]*\.(?![.\w])"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*(?:_?[iu](?:32|64))?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="@:?[\w.]+"><token type="NameDecorator"/></rule>
      <rule pattern="(package|import|using)([ \t]+)([\p{L}_]\w*(?:\.[\p{L}_]\w*)*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(function)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(var)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(?x)(?:
        abstract|class|dynamic|enum|extends|extern|final|function|implements|inline|interface|macro|operator
        |overload|override|private|public|static|typedef|var
      )\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:import|package|using)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?:break|case|cast|catch|continue|default|do|else|for|if|in|new|return|super|switch|this|throw|try|untyped|while)\b|(?:from|to|as|is)(?=[ \t]+[A-Z])"><token type="Keyword"/></rule>
      <!-- The accessors of a property: var x(get, never). -->
      <rule pattern="(\()(get|default|null|never|dynamic)(,)([ \t]*)(set|default|null|never|dynamic)(\))"><bygroups><token type="Punctuation"/><token type="Keyword"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="Keyword"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(?:false|null|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:Any|Array|Bool|Class|Dynamic|Float|Int|Map|Null|Single|String|UInt|Void)\b"><token type="KeywordType"/></rule>
      <rule pattern="trace(?=\()"><token type="NameBuiltin"/></rule>
      <!-- Reification in macros: $name, $v{...}. -->
      <rule pattern="\$\w*"><token type="NameVariable"/></rule>
      <rule pattern="[A-Z][A-Z0-9_]+\b"><token type="NameConstant"/></rule>
      <rule pattern="_*[A-Z]\w*"><token type="NameClass"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="\.\.\.|[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <!-- The condition of #if is one flag, or stands in parentheses. -->
    <state name="condition">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="!"><token type="CommentPreproc"/></rule>
      <rule pattern="\("><token type="CommentPreproc"/><mutators><pop depth="1"/><push state="condition-group"/></mutators></rule>
      <rule pattern="[\w.]+"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="condition-group">
      <rule pattern="\("><token type="CommentPreproc"/><push state="condition-group"/></rule>
      <rule pattern="\)"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="[^()\n]+"><token type="CommentPreproc"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="double">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern="\\(?:[0-7]{3}|x[0-9A-Fa-f]{2}|u(?:[0-9A-Fa-f]{4}|\{[0-9A-Fa-f]+\})|[tnr\\'&quot;])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
    </state>
    <!-- Only single quotes interpolate. -->
    <state name="single">
      <rule pattern="\\(?:[0-7]{3}|x[0-9A-Fa-f]{2}|u(?:[0-9A-Fa-f]{4}|\{[0-9A-Fa-f]+\})|[tnr\\'&quot;])|\$\$"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\$[\p{L}_]\w*"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="[^'\\$]+|[\\$]"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
