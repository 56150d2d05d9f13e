<!-- nginx configuration, after the nginx documentation on file structure, units and variables. -->
<lexer>
  <config>
    <name>Nginx configuration file</name>
    <alias>nginx</alias>
    <filename>nginx.conf</filename>
    <mime_type>text/x-nginx-conf</mime_type>
    <linguist>Nginx</linguist>
  </config>
  <rules>
    <!-- Where a directive starts. Modules add their own, so any word is one. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[{};]"><token type="Punctuation"/></rule>
      <rule pattern="(\w+_by_lua_block)((?:[ \t]+\$\w+)?\s*)(\{)"><bygroups><token type="Keyword"/><usingself state="arguments"/><token type="Punctuation"/></bygroups><push state="lua"/></rule>
      <rule pattern="(?:map|types|geo|split_clients|charset_map)(?![^\s;{])"><token type="Keyword"/><push state="table-head"/></rule>
      <rule pattern="location(?![^\s;{])"><token type="KeywordNamespace"/><push state="arguments"/></rule>
      <rule pattern="(?:events|http|mail|server|stream|upstream)(?=\s*\{)|(?:include|upstream)(?![^\s;{])"><token type="KeywordNamespace"/><push state="arguments"/></rule>
      <rule pattern="if(?![^\s(])"><token type="Keyword"/><push state="condition"/></rule>
      <rule pattern="rewrite(?![^\s;{])"><token type="Keyword"/><mutators><push state="arguments"/><push state="regex"/></mutators></rule>
      <rule pattern="[\w.-]+(?![^\s;{])"><token type="Keyword"/><push state="arguments"/></rule>
      <rule><push state="arguments"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="[;{}]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="argument"/></rule>
    </state>
    <state name="argument">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="!?~\*?(?=\s)"><token type="Operator"/><push state="regex"/></rule>
      <rule pattern="~\*?"><token type="Operator"/><push state="regex"/></rule>
      <rule pattern="(?:\^~|!?=)(?=\s)"><token type="Operator"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="double"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="single"/></rule>
      <rule pattern="(?:on|off)(?![^\s;{])"><token type="NameConstant"/></rule>
      <rule pattern="[0-9]{1,3}(?:\.[0-9]{1,3}){3}(?:[:/][0-9]+)?(?![^\s;{])"><token type="LiteralNumber"/></rule>
      <rule pattern="[0-9]+(?:ms|[kKmMgGshdwy])?(?![^\s;{])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?=[^;{}])"><push state="word"/></rule>
    </state>
    <state name="variable">
      <rule pattern="\$(?:\w+|\{\w+\})"><token type="NameVariable"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
    </state>
    <!-- A # or a quote inside a word is part of it. -->
    <state name="word">
      <rule><include state="variable"/></rule>
      <rule pattern="[^\s;{$\\]+|\$"><token type="LiteralString"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="regex">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="&quot;(?:[^&quot;\\\n]|\\.)*&quot;?|'(?:[^'\\\n]|\\.)*'?|(?:[^\s;{\\]|\\.)+"><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="condition">
      <rule pattern="\("><token type="Punctuation"/></rule>
      <rule pattern="\)(?=\s*\{)"><token type="Punctuation"/></rule>
      <rule pattern="(!?~\*?)([ \t]+)([^\s&quot;']\S*)(\))(?=\s*\{)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralStringRegex"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="!?-[defx]\b"><token type="Operator"/></rule>
      <rule pattern="\$\w+"><token type="NameVariable"/></rule>
      <rule pattern="[^\s;{}()&quot;'$#~!=]+"><token type="LiteralString"/></rule>
      <rule><include state="arguments"/></rule>
    </state>
    <state name="double">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern='[^"$\\]+|\$'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="single">
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern="[^'$\\]+|\$"><token type="LiteralStringSingle"/></rule>
    </state>
    <state name="table-head">
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="table"/></mutators></rule>
      <rule><include state="arguments"/></rule>
    </state>
    <!-- These blocks hold values, not directives. -->
    <state name="table">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="[;{]"><token type="Punctuation"/></rule>
      <rule pattern="(?:default|hostnames|include|volatile)(?![^\s;{])"><token type="Keyword"/></rule>
      <rule><include state="argument"/></rule>
    </state>
    <state name="lua">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="lua"/></rule>
      <rule pattern="(?:[^{}&quot;'-]|--.*|-|&quot;(?:[^&quot;\\\n]|\\.)*&quot;?|'(?:[^'\\\n]|\\.)*'?)+"><using lexer="lua"/></rule>
    </state>
  </rules>
</lexer>
