<!-- The Cassandra Query Language, after its reference in the Apache Cassandra documentation. -->
<lexer>
  <config>
    <name>Cassandra CQL</name>
    <alias>cql</alias>
    <alias>cassandra</alias>
    <filename>*.cql</filename>
    <mime_type>text/x-cql</mime_type>
    <linguist>CQL</linguist>
    <case_insensitive>true</case_insensitive>
    <extends replace="comments comment string strings variables constants functions types keywords">sql</extends>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\b"><token type="LiteralNumberHex"/></rule>
      <!-- A duration. -->
      <rule pattern="(?:[0-9]+(?:mo|[mnuµ]s|[ywdhms]))+\b"><token type="LiteralDate"/></rule>
    </state>
    <state name="comments">
      <rule pattern="(?:--|//).*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="strings">
      <!-- The body of a function is in the language that it names. -->
      <rule pattern="(language)(\s+)(\w+)(\s+)(as)(\s*)(\$\$)([\s\S]*?)(\$\$|\z)"><usingbygroup><sublexer_name_group>3</sublexer_name_group><code_group>8</code_group><emitters><token type="Keyword"/><token type="TextWhitespace"/><token type="Name"/><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="LiteralStringDelimiter"/><token type="LiteralStringHeredoc"/><token type="LiteralStringDelimiter"/></emitters></usingbygroup></rule>
      <rule pattern="\$\$"><token type="LiteralStringDelimiter"/><push state="dollar-string"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><push state="string"/></rule>
    </state>
    <state name="dollar-string">
      <rule pattern="\$\$"><token type="LiteralStringDelimiter"/><pop depth="1"/></rule>
      <rule pattern="[^$]+|\$"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="variables">
      <rule pattern="\?|(?&lt;![\w'&quot;]):[a-z]\w*"><token type="NameVariable"/></rule>
    </state>
    <state name="constants">
      <rule pattern="(?:false|infinity|nan|null|true)\b"><token type="KeywordConstant"/></rule>
    </state>
    <state name="functions">
      <rule pattern="(?x)(?:(?:
        avg|cast|count|current_?date|current_?time|current_?timestamp|current_?timeuuid|dateof|from_?json|max|max_?timeuuid
        |maxwritetime|min|min_?timeuuid|now|similarity_cosine|similarity_dot_product|similarity_euclidean|sum|to_?date
        |to_?json|to_?timestamp|to_?unix_?timestamp|token|ttl|unixtimestampof|uuid|writetime
      )|blob_?as\w+|\w+as_?blob)(?=\()"><token type="NameBuiltin"/></rule>
    </state>
    <state name="types">
      <rule pattern="set(?=\s*&lt;)"><token type="KeywordType"/></rule>
      <rule pattern="(?x)(?:
        ascii|bigint|blob|boolean|counter|date|decimal|double|duration|float|frozen|inet|int|list|map|smallint|text
        |time|timestamp|timeuuid|tinyint|tuple|uuid|varchar|varint|vector
      )\b"><token type="KeywordType"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?x)(?:
        access|add|aggregate|aggregates|all|allow|alter|and|ann|apply|as|asc|authorize|batch|begin|by|called|capture
        |cluster|clustering|columnfamily|compact|consistency|contains|copy|custom|datacenters|default|delete|desc
        |describe|distinct|drop|entries|execute|exists|expand|filtering|finalfunc|from|full|function|functions|grant
        |group|hashed|if|in|index|initcond|input|insert|into|is|json|key|keys|keyspace|keyspaces|language|like|limit
        |login|masked|materialized|mbean|mbeans|modify|nologin|norecursive|nosuperuser|not|of|on|options|or|order
        |paging|partition|password|per|permission|permissions|primary|rename|replace|returns|revoke|role|roles|schema
        |select|set|sfunc|show|source|static|storage|stype|superuser|table|tables|to|token|tracing|trigger|truncate
        |ttl|type|types|unlogged|unmask|unset|update|use|user|users|using|values|view|where|with
      )\b"><token type="Keyword"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern="[^']+"><token type="LiteralStringSingle"/></rule>
      <rule pattern="''"><token type="LiteralStringEscape"/></rule>
      <rule pattern="'"><token type="LiteralStringSingle"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
