<!-- Promela, as in the manual pages of Spin 6. -->
<lexer>
  <config>
    <name>Promela</name>
    <alias>promela</alias>
    <filename>*.pml</filename>
    <filename>*.prom</filename>
    <filename>*.prm</filename>
    <filename>*.promela</filename>
    <filename>*.pr</filename>
    <filename>*.pm</filename>
    <mime_type>text/x-promela</mime_type>
    <linguist>Promela</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='(#[ \t]*include)([ \t]*)("[^"\n]*"|&lt;[^>\n]*>)'><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups></rule>
      <rule pattern="#[ \t]*[a-z]+"><token type="CommentPreproc"/><push state="directive"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.)'"><token type="LiteralStringChar"/></rule>
      <rule pattern="((?:D_proctype|inline|proctype))(\s+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(typedef)(\s+)([A-Za-z_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="ltl\b"><token type="KeywordDeclaration"/><push state="formula"/></rule>
      <rule pattern="(?:c_code|c_decl|c_expr)\b"><token type="Keyword"/><push state="embedded"/></rule>
      <rule pattern="(goto)(\s+)([A-Za-z_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(?:active|c_state|c_track|hidden|init|inline|local|never|notrace|priority|proctype|provided|show|trace|typedef|xr|xs)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:assert|atomic|break|d_step|do|else|fi|for|goto|if|in|od|of|run|select|skip|unless)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:bit|bool|byte|chan|int|mtype|pid|short|unsigned)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:false|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:STDIN|_last|_nr_pr|_pid|_priority|_|np_|timeout)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:empty|enabled|eval|full|get_priority|len|nempty|nfull|pc_value|printf|printm|set_priority)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_]\w*(?=:(?:\s|\z))"><token type="NameLabel"/></rule>
      <rule pattern="[A-Za-z_]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="Name"/></rule>
      <rule pattern="0[xX][\da-fA-F]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="::|[()\[\]{},;:]|\.\.?"><token type="Punctuation"/></rule>
      <rule pattern="[-+*%&amp;|^~!?&lt;>=@]+|[/\\]"><token type="Operator"/></rule>
    </state>
    <state name="directive">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="//.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"|[^\n\\/"]+|\\\n?|[/"]'><token type="CommentPreproc"/></rule>
    </state>
    <state name="formula">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[A-Za-z_]\w*"><token type="NameFunction"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="temporal"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="temporal">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?:U|V|W|X|always|equivalent|eventually|implies|release|stronguntil|until|weakuntil)\b"><token type="OperatorWord"/></rule>
      <rule pattern="\[\]"><token type="Operator"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <!-- C code between braces. -->
    <state name="embedded">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(\[)([^\]\n]*)(\])"><bygroups><token type="Punctuation"/><using lexer="c"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(\{)((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)(\})"><bygroups><token type="Punctuation"/><using lexer="c"/><token type="Punctuation"/></bygroups><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\\n]+'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\."><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralString"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="[^*]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\*"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
