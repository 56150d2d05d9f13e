<!-- SPARQL, after the W3C recommendations SPARQL 1.1 Query Language and Update. -->
<lexer>
  <config>
    <name>SPARQL</name>
    <alias>sparql</alias>
    <filename>*.rq</filename>
    <filename>*.sparql</filename>
    <mime_type>application/sparql-query</mime_type>
    <linguist>SPARQL</linguist>
    <extends replace="root">turtle</extends>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[?$]\w+"><token type="NameVariable"/></rule>
      <rule><include state="term"/></rule>
      <rule pattern="(?i)(?x:
        add|all|as|asc|ask|base|bind|by|clear|construct|copy|create|data|default|delete|desc|describe|distinct|drop
        |exists|filter|from|graph|group|having|insert|into|limit|load|minus|move|named|offset|optional|order|prefix
        |reduced|select|separator|service|silent|to|undef|union|using|values|version|where|with
      )\b"><token type="Keyword"/></rule>
      <rule pattern="(?i:in|not)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?i:true|false)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?i)(?x:
        abs|avg|bnode|bound|ceil|coalesce|concat|contains|count|datatype|day|encode_for_uri|floor|group_concat|hours|if
        |iri|isblank|isiri|isliteral|isnumeric|istriple|isuri|lang|langmatches|lcase|max|md5|min|minutes|month|now|object
        |predicate|rand|regex|replace|round|sameterm|sample|seconds|sha1|sha256|sha384|sha512|str|strafter|strbefore
        |strdt|strends|strlang|strlen|strstarts|struuid|subject|substr|sum|timezone|triple|tz|ucase|uri|uuid|year
      )\b"><token type="NameBuiltin"/></rule>
      <rule pattern="\w+"><token type="Name"/></rule>
      <rule pattern="&lt;&lt;|>>|\{\||\|\}|[.,;()\[\]{}~]"><token type="Punctuation"/></rule>
      <rule pattern="&amp;&amp;|\|\||[&lt;>!]=?|[-+*/=|^?]"><token type="Operator"/></rule>
    </state>
  </rules>
</lexer>
