<!-- GDScript, after the GDScript reference of Godot 4, with the keywords of Godot 3. -->
<lexer>
  <config>
    <name>GDScript</name>
    <alias>gdscript</alias>
    <alias>gd</alias>
    <filename>*.gd</filename>
    <mime_type>text/x-gdscript</mime_type>
    <mime_type>application/x-gdscript</mime_type>
    <linguist>GDScript</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+|\\\n"><token type="TextWhitespace"/></rule>
      <rule pattern="##.*"><token type="LiteralStringDoc"/></rule>
      <rule pattern="#(?:end)?region\b.*"><token type="CommentPreproc"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="(r)(&quot;&quot;&quot;[\s\S]*?(?:&quot;&quot;&quot;|\z)|'''[\s\S]*?(?:'''|\z)|&quot;(?:[^&quot;\\\n]|\\.)*&quot;?|'(?:[^'\\\n]|\\.)*'?)"><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups></rule>
      <!-- A StringName, a NodePath or a quoted node. -->
      <rule pattern="[&amp;^$@](?=[&quot;'])"><token type="LiteralStringAffix"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><push state="triple-double"/></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><push state="triple-single"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="@[\p{L}_]\w*"><token type="NameDecorator"/></rule>
      <!-- A node path; "%" after an operand is the remainder. -->
      <rule pattern="\$/?%?[\p{L}_]\w*(?:/%?[\p{L}_]\w*)*|(?&lt;![\w)\]&quot;'])%[\p{L}_]\w*(?:/%?[\p{L}_]\w*)*"><token type="NameVariable"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f_]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01_]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)(?:[eE][-+]?[0-9]+)?|[0-9][0-9_]*[eE][-+]?[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9][0-9_]*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(func|signal)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(class|class_name|enum|extends)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(?:class|class_name|const|enum|extends|func|signal|static|var)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:and|as|in|is|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:assert|await|break|breakpoint|continue|elif|else|for|if|match|pass|return|when|while|yield)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:export|master|mastersync|onready|puppet|puppetsync|remote|remotesync|setget|tool)\b(?![ \t]*[.=:,)])"><token type="Keyword"/></rule>
      <rule pattern="(?:INF|NAN|PI|TAU|false|null|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:self|super)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x)(?:Packed|Pool)\w+Array\b|(?:
        AABB|Array|Basis|Callable|Color|Dictionary|NodePath|Object|Plane|Projection|Quat|Quaternion|RID|Rect2|Rect2i
        |Signal|String|StringName|Transform|Transform2D|Transform3D|Variant|Vector2|Vector2i|Vector3|Vector3i|Vector4
        |Vector4i|bool|float|int|void
      )\b"><token type="KeywordType"/></rule>
      <rule pattern="(\.)([\p{L}_]\w*)(?=\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?x)(?:
        abs|absf|absi|acos|asin|atan|atan2|ceil|ceili|char|clamp|clampf|clampi|cos|cosh|deg2rad|deg_to_rad|ease|exp
        |floor|floori|fmod|fposmod|hash|inverse_lerp|is_equal_approx|is_inf|is_instance_of|is_instance_valid|is_nan
        |is_zero_approx|len|lerp|lerp_angle|lerpf|load|log|max|maxf|maxi|min|minf|mini|move_toward|posmod|pow|preload
        |print|print_debug|print_rich|printerr|prints|printt|push_error|push_warning|rad2deg|rad_to_deg|rand_range
        |randf|randf_range|randi|randi_range|randomize|range|remap|round|roundi|seed|sign|sin|sinh|smoothstep|snapped
        |sqrt|str|str_to_var|tan|tanh|typeof|var_to_str|weakref|wrap|wrapf|wrapi
      )(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Z][A-Z0-9_]+\b"><token type="NameConstant"/></rule>
      <rule pattern="[A-Z]\w*"><token type="NameClass"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern=":=|[-+*/%&amp;|^~!&lt;>=]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.$]"><token type="Punctuation"/></rule>
    </state>
    <state name="embedded">
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{6}|[abfnrtv\\'&quot;\n])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="%[-+0]*(?:[0-9]+|\*)?(?:\.(?:[0-9]+|\*))?[scdoxXfv%]"><token type="LiteralStringInterpol"/></rule>
    </state>
    <state name="double">
      <rule><include state="embedded"/></rule>
      <rule pattern='[^"\\%\n]+|[\\%]'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="single">
      <rule><include state="embedded"/></rule>
      <rule pattern="[^'\\%\n]+|[\\%]"><token type="LiteralStringSingle"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="triple-double">
      <rule><include state="embedded"/></rule>
      <rule pattern='"""'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern='[^"\\%]+|["\\%]'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="triple-single">
      <rule><include state="embedded"/></rule>
      <rule pattern="'''"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="[^'\\%]+|['\\%]"><token type="LiteralStringSingle"/></rule>
    </state>
  </rules>
</lexer>
