<lexer>
  <config>
    <name>Velocity</name>
    <alias>velocity</alias>
    <alias>vtl</alias>
    <filename>*.vm</filename>
    <filename>*.fhtml</filename>
    <linguist>Velocity Template Language</linguist>
  </config>
  <rules>
    <!-- The Velocity Template Language. The text outside it can be in any language and is left to a root lexer. -->
    <state name="root">
      <rule pattern="[^#$\\]+|\\[#$\\]"><token type="Other"/></rule>
      <rule><include state="markup"/></rule>
      <rule pattern="[#$\\]"><token type="Other"/></rule>
    </state>
    <state name="markup">
      <rule><include state="comments"/></rule>
      <rule pattern="#\[\["><token type="CommentPreproc"/><push state="unparsed"/></rule>
      <rule pattern="(#macro|#\{macro\})([ \t]*)(\()(\s*)([\w-]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(#(?:break|define|elseif|evaluate|foreach|if|include|parse|set|stop)|#\{(?:break|define|elseif|evaluate|foreach|if|include|parse|set|stop)\})([ \t]*)(\()"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="arguments"/></rule>
      <rule pattern="#(?:break|else|end|stop)\b|#\{(?:break|else|end|stop)\}"><token type="Keyword"/></rule>
      <rule pattern="(#@?[A-Za-z_]\w*|#\{[A-Za-z_]\w*\})([ \t]*)(\()"><bygroups><token type="NameFunction"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="arguments"/></rule>
      <rule><include state="reference"/></rule>
    </state>
    <state name="comments">
      <rule pattern="##.*"><token type="CommentSingle"/></rule>
      <rule pattern="#\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*#"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <state name="unparsed">
      <rule pattern="\]\]#"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule pattern="[^\]]+|\]"><token type="Other"/></rule>
    </state>
    <state name="reference">
      <rule pattern="(\$!?\{)([A-Za-z_]\w*)"><bygroups><token type="LiteralStringInterpol"/><token type="NameVariable"/></bygroups><mutators><push state="formal"/><push state="members"/></mutators></rule>
      <rule pattern="\$!?foreach\b"><token type="NameBuiltinPseudo"/><push state="members"/></rule>
      <rule pattern="\$!?[A-Za-z_]\w*"><token type="NameVariable"/><push state="members"/></rule>
    </state>
    <!-- A dot that no name follows is text again. -->
    <state name="members">
      <rule pattern="(\.)([A-Za-z_]\w*)(\()"><bygroups><token type="Punctuation"/><token type="NameFunction"/><token type="Punctuation"/></bygroups><push state="arguments"/></rule>
      <rule pattern="(\.)([A-Za-z_]\w*)"><bygroups><token type="Punctuation"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="\[(?=[-$0-9&quot;'])"><token type="Punctuation"/><push state="index"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="formal">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="index">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\)"><token type="Punctuation"/><pop depth="1"/></rule>
      <!-- The next directive ends one that was left open. -->
      <rule pattern="(?=#[a-z{])"><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="expression">
      <rule pattern="[^\S\n]+|\n"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:[^']|'')*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\("><token type="Punctuation"/><push state="arguments"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="list"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="map"/></rule>
      <rule pattern="(?:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="in\b"><token type="Keyword"/></rule>
      <rule pattern="(?:and|eq|ge|gt|le|lt|ne|not|or)\b"><token type="OperatorWord"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="\.\.|[-+*/%=!&lt;>&amp;|]"><token type="Operator"/></rule>
      <rule pattern="[,:.;]"><token type="Punctuation"/></rule>
    </state>
    <state name="list">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\))"><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="map">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\))"><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <!-- Text between double quotes is itself a template. -->
    <state name="string">
      <rule pattern='""|\\u[0-9a-fA-F]{4}'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="reference"/></rule>
      <rule pattern='[^"$\\]+|\\\$|[$\\]'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
