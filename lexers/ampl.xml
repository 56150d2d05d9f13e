<!-- AMPL models, data and commands, as in the AMPL reference manual. -->
<lexer>
  <config>
    <name>AMPL</name>
    <alias>ampl</alias>
    <filename>*.run</filename>
    <filename>*.mod</filename>
    <mime_type>text/x-ampl</mime_type>
    <linguist>AMPL</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"(?:[^"\n\\]|""|\\\n?)*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="'(?:[^'\n\\]|''|\\\n?)*'?"><token type="LiteralStringSingle"/></rule>
      <rule pattern="(minimize|maximize|subj(?:ect)?\s+to|s\.t\.|node|arc|problem)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(set|param|var)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <!-- A file name needs no quotes. -->
      <rule pattern="(model|data|include|commands)([ \t]+)([^\s;'&quot;(#]+)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="(option)([ \t]+)([\p{L}_]\w*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="s\.t\.|(?:set|param|var|minimize|maximize|subj(?:ect)?\s+to|node|arc|problem|function|suffix|table|environ)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?:model|data|include|commands)\b"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?x:break|call|cd|check|close|continue|csvdisplay|delete|display|drop|else|end|exit|expand|fix|for|if|let|load
        |objective|option|print|printf|purge|quit|read|redeclare|reload|remove|repeat|reset|restore|shell|show
        |solexpand|solution|solve|then|unfix|unload|until|update|while|write|xref)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:binary|integer|symbolic|logical|ordered|circular|reversed)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:by|coeff|complements|cover|default|dimen|from|net_in|net_out|obj|to|tr|IN|OUT|INOUT|LOCAL)\b"><token type="KeywordPseudo"/></rule>
      <rule pattern="(?:and|or|not|in|within|union|inter|diff|symdiff|cross|div|mod|less|exists|forall|setof|sum|prod)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:Infinity|Integers|Reals|ASCII|EBCDIC)\b"><token type="NameConstant"/></rule>
      <rule pattern="(?x:abs|a?(?:cos|sin|tan)h?|alias|alldiff|arity|atan2|atleast|atmost|Beta|card|Cauchy|ceil|char|count|ctime
        |exactly|exp|Exponential|first|floor|Gamma|gsub|ichar|indexarity|interval|Irand224|last|length|log|log10|match
        |max|member|min|nextw?|Normal|Normal01|num0?|numberof|ord0?|Poisson|precision|prevw?|round|sprintf|sqrt|sub
        |substr|time|trunc|Uniform|Uniform01)(?=\s*[({])"><token type="NameBuiltin"/></rule>
      <rule pattern="_(?:nvars|ncons|nobjs|var|con|obj|varname|conname|objname|solve_time|total_solve_time|ampl_time)\b|solve_(?:result|result_num|message|exitcode)\b"><token type="NameVariableMagic"/></rule>
      <rule pattern="(?&lt;=[\w\]])(\.)([\p{L}_]\w*)"><bygroups><token type="Punctuation"/><token type="NameAttribute"/></bygroups></rule>
      <rule pattern="[\p{L}_]\w*"><token type="Name"/></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="(?:\d+\.(?!\.)\d*|\.\d+)(?:[eEdD][+-]?\d+)?|\d+[eEdD][+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern=":=|\.\.|[-+*/^&lt;>=!&amp;|~]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;:.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
