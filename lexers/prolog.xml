<!-- ISO Prolog, with the extensions of SWI-Prolog. -->
<lexer>
  <config>
    <name>Prolog</name>
    <alias>prolog</alias>
    <filename>*.ecl</filename>
    <filename>*.prolog</filename>
    <filename>*.pro</filename>
    <filename>*.pl</filename>
    <mime_type>text/x-prolog</mime_type>
    <linguist>Prolog</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="%.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <!-- 0'c is a character code, so its quote opens nothing. -->
      <rule pattern="0'(?:\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[\s\S])|''|[\s\S])"><token type="LiteralStringChar"/></rule>
      <rule pattern="0x[\da-fA-F]+(?:_[\da-fA-F]+)*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0o[0-7]+"><token type="LiteralNumberOct"/></rule>
      <rule pattern="0b[01]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="\d\d?'[\da-zA-Z]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\d+(?:\.\d+(?:[eE][-+]?\d+|Inf|NaN)?|[eE][-+]?\d+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+r\d+"><token type="LiteralNumber"/></rule>
      <rule pattern="\d+(?:_\d+)*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="quoted"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><push state="codes"/></rule>
      <rule pattern="(?x)([:?]-)(\s*)((?:discontiguous|dynamic|elif|else|encoding|endif|ensure_loaded|if|include|
        initialization|meta_predicate|module|multifile|op|public|reexport|set_prolog_flag|table|thread_local|
        use_module))\b"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="^\p{Ll}\w*"><token type="NameFunction"/></rule>
      <rule pattern="(?:divmod|div|is|mod|rdiv|rem|xor)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:fail|false|true)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:halt|nl|repeat)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?:abolish|append|arg|asserta|assertz|assert|atom_chars|atom_codes|atom_concat|atom_length|
        atom_number|atom_string|atomic_list_concat|atomic|atom|bagof|between|callable|call|catch|char_code|clause|
        close|compare|compound|copy_term|current_op|current_predicate|findall|float|flush_output|foldl|forall|format|
        functor|get_char|ground|halt|ignore|integer|is_list|keysort|length|maplist|memberchk|member|msort|nb_getval|
        nb_setval|nl|nonvar|not|nth0|nth1|number_chars|number_codes|number|once|open|op|peek_char|phrase|print|
        put_char|read_term|read|retractall|retract|reverse|setof|setup_call_cleanup|sort|sub_atom|succ|term_variables|
        throw|unify_with_occurs_check|var|write_canonical|write_term|writeln|writeq|write)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="(\p{Ll}\w*)(:)(?=[a-z]\w*\()"><bygroups><token type="NameNamespace"/><token type="Operator"/></bygroups></rule>
      <rule pattern="\p{Ll}\w*(?=\(|//?\d)"><token type="NameFunction"/></rule>
      <rule pattern="\p{Ll}\w*"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="[\p{Lu}_]\w*"><token type="NameVariable"/></rule>
      <rule pattern="\w+"><token type="LiteralStringSymbol"/></rule>
      <rule pattern="!"><token type="Keyword"/></rule>
      <rule pattern="[()\[\]{},|]|\.(?![-+*/\\^&lt;>=~:.?@#&amp;$])"><token type="Punctuation"/></rule>
      <rule pattern=";|[-+*/\\^&lt;>=~:.?@#&amp;$](?:[-+*\\^&lt;>=~:.?@#&amp;$]|/(?!\*))*|[\p{Sm}\p{So}]"><token type="Operator"/></rule>
    </state>
    <state name="comment">
      <rule pattern="[^*]+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="\*"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
      <rule pattern='""|\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[\s\S])'><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\"><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="quoted">
      <rule pattern="[^'\\\n]+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="''|\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule pattern="\\"><token type="LiteralStringSingle"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="codes">
      <rule pattern="[^`\\\n]+"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="`"><token type="LiteralStringBacktick"/><pop depth="1"/></rule>
      <rule pattern="\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\\"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
