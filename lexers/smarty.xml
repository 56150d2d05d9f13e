<lexer>
  <config>
    <name>Smarty</name>
    <alias>smarty</alias>
    <filename>*.tpl</filename>
    <mime_type>application/x-smarty</mime_type>
    <linguist>Smarty</linguist>
    <root_lexer>html</root_lexer>
  </config>
  <rules>
    <!-- Smarty 2 to 5. The text outside the tags is lexed as HTML. -->
    <state name="root">
      <!-- A brace before white space is text, so that scripts and styles need no escaping. -->
      <rule pattern="[^{]+|\{(?=\s)"><token type="Other"/></rule>
      <rule pattern="\{\*"><token type="Comment"/><push state="comment"/></rule>
      <rule pattern="(\{)(literal)(\})"><bygroups><token type="CommentPreproc"/><token type="Keyword"/><token type="CommentPreproc"/></bygroups><push state="literal"/></rule>
      <rule pattern="(\{)(php)(\})([\s\S]*?)(?=\{/php\}|\z)"><bygroups><token type="CommentPreproc"/><token type="Keyword"/><token type="CommentPreproc"/><using lexer="php"/></bygroups></rule>
      <rule pattern="\{"><token type="CommentPreproc"/><mutators><push state="tag"/><push state="tag-name"/></mutators></rule>
    </state>
    <state name="comment">
      <rule pattern="\*\}"><token type="Comment"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="Comment"/></rule>
    </state>
    <state name="literal">
      <rule pattern="(\{/)(literal)(\})"><bygroups><token type="CommentPreproc"/><token type="Keyword"/><token type="CommentPreproc"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^{]+|\{"><token type="Other"/></rule>
    </state>
    <state name="tag-name">
      <rule pattern="/"><token type="CommentPreproc"/></rule>
      <rule pattern="(?x)(?:
        append|assign|block|break|call|capture|config_load|continue|debug|else|elseif|extends|for|foreach|foreachelse
        |forelse|function|if|include|include_php|insert|ldelim|nocache|php|rdelim|section|sectionelse|setfilter|strip
        |while)\b"><token type="Keyword"/><pop depth="1"/></rule>
      <rule pattern="[\p{L}_]\w*(?!\w|::)"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="tag">
      <rule pattern="\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <!-- A closing tag ends one that was left open. -->
      <rule pattern="(?=\{/)"><pop depth="1"/></rule>
      <rule pattern="\{"><token type="CommentPreproc"/><mutators><push state="tag"/><push state="tag-name"/></mutators></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\]|\\[\s\S])*'"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\$smarty\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="#[\p{L}_]\w*#"><token type="NameConstant"/></rule>
      <rule pattern="(\|@?)([\p{L}_]\w*)"><bygroups><token type="Operator"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(->|::)([\p{L}_]\w*)(?=\()"><bygroups><token type="Operator"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(\.|->|@)([\p{L}_]\w*)"><bygroups><token type="Operator"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="[\p{L}_]\w*(?=\s*=(?![=>]))"><token type="NameAttribute"/></rule>
      <rule pattern="(?i:true|false|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:and|by|div|eq|even|ge|gt|gte|in|is|le|lt|lte|matches|mod|ne|neq|not|odd|or|xor)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:as|nocache|nofilter|step|to)\b"><token type="Keyword"/></rule>
      <rule pattern="0[xX][0-9a-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]+\.[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[\p{L}_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="[()\[\],:;]"><token type="Punctuation"/></rule>
      <rule pattern="\|\||\S"><token type="Operator"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$[\p{L}_]\w*"><token type="LiteralStringInterpol"/></rule>
      <rule pattern='(`)([^`"\n]*)(`)'><bygroups><token type="LiteralStringInterpol"/><usingself state="expression"/><token type="LiteralStringInterpol"/></bygroups></rule>
      <rule pattern="\{(?=[$\w])"><token type="CommentPreproc"/><mutators><push state="tag"/><push state="tag-name"/></mutators></rule>
      <rule pattern='[^"\\$`{]+|[$`{]'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
