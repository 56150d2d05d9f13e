<!-- The HCL native syntax specification, with Terraform's blocks and functions. -->
<lexer>
  <config>
    <name>Terraform</name>
    <alias>terraform</alias>
    <alias>tf</alias>
    <alias>hcl</alias>
    <filename>*.tf</filename>
    <filename>*.hcl</filename>
    <mime_type>application/x-tf</mime_type>
    <mime_type>application/x-terraform</mime_type>
    <linguist>HCL</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="body"/></rule>
      <rule pattern="\}"><token type="Punctuation"/></rule>
    </state>
    <!-- No word is reserved: a block's type and an attribute's name are known by what follows them. -->
    <state name="body">
      <rule pattern='(resource|data|ephemeral)([ \t]+)((?:"[^"\\\n$%]*"|[\p{L}_][\w-]*))([ \t]+)((?:"[^"\\\n$%]*"|[\p{L}_][\w-]*))(?=[ \t]*\{)'><bygroups><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="NameClass"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern='(variable|output|module|provider|provisioner|backend|dynamic|check|run)([ \t]+)((?:"[^"\\\n$%]*"|[\p{L}_][\w-]*))(?=[ \t]*\{)'><bygroups><token type="KeywordReserved"/><token type="TextWhitespace"/><token type="NameVariable"/></bygroups></rule>
      <rule pattern="(?:for|if|in)(?![\w-])(?![ \t]*=)"><token type="Keyword"/></rule>
      <rule pattern="(?:terraform|locals|moved|import|removed|lifecycle|connection|required_providers|validation|precondition|postcondition|content)(?=[ \t]*\{)"><token type="KeywordReserved"/></rule>
      <rule pattern="[\p{L}_][\w-]*(?=(?:[ \t]+&quot;(?:[^&quot;\\\n]|\\.)*&quot;)+[ \t]*\{)"><token type="KeywordDeclaration"/></rule>
      <rule pattern='[\p{L}_][\w-]*(?=(?:[ \t]+(?:"(?:[^"\\\n]|\\.)*"|[\p{L}_][\w-]*))*[ \t]*\{[ \t]*(?:$|[}#/]|[\p{L}_][\w-]*[ \t]*=))'><token type="KeywordDeclaration"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="expression">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:#|//).*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="[\p{L}_][\w-]*(?=[ \t]*=(?![=>]))"><token type="NameAttribute"/></rule>
      <rule pattern="(\.)([\p{L}_][\w-]*)"><bygroups><token type="Punctuation"/><token type="NameProperty"/></bygroups></rule>
      <rule pattern="(\.)([0-9]+)"><bygroups><token type="Punctuation"/><token type="LiteralNumberInteger"/></bygroups></rule>
      <rule pattern="(?:for|in|if)(?![\w-])"><token type="Keyword"/></rule>
      <rule pattern="(?:true|false|null)(?![\w-])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:string|number|bool|any)(?![\w-])(?!\.)|(?:list|map|set|object|tuple|optional)(?=\()"><token type="KeywordType"/></rule>
      <rule pattern="(?:var|local|module|data|each|count|self|path|terraform|ephemeral)(?=\.)"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x:
        abs|abspath|alltrue|anytrue|base64decode|base64encode|base64gzip|base64sha256|base64sha512|basename|bcrypt|can|ceil
        |chomp|chunklist|cidrhost|cidrnetmask|cidrsubnet|cidrsubnets|coalesce|coalescelist|compact|concat|contains|csvdecode
        |dirname|distinct|element|endswith|ephemeralasnull|file|filebase64|filebase64sha256|filebase64sha512|fileexists|filemd5
        |fileset|filesha1|filesha256|filesha512|flatten|floor|format|formatdate|formatlist|indent|index|issensitive|join
        |jsondecode|jsonencode|keys|length|log|lookup|lower|matchkeys|max|md5|merge|min|nonsensitive|one|parseint
        |pathexpand|plantimestamp|pow|range|regex|regexall|replace|reverse|rsadecrypt|sensitive|setintersection|setproduct
        |setsubtract|setunion|sha1|sha256|sha512|signum|slice|sort|split|startswith|strcontains|strrev|substr|sum
        |templatefile|templatestring|textdecodebase64|textencodebase64|timeadd|timecmp|timestamp|title|tobool|tolist|tomap
        |tonumber|toset|tostring|transpose|trim|trimprefix|trimspace|trimsuffix|try|upper|urlencode|uuid|uuidv5|values
        |yamldecode|yamlencode|zipmap)(?=\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[\p{L}_][\w-]*(?:::[\p{L}_][\w-]*)*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_][\w-]*"><token type="Name"/></rule>
      <rule pattern="0[xX][0-9A-Fa-f]+"><token type="LiteralNumberHex"/></rule>
      <rule pattern="[0-9]+(?:\.[0-9]+(?:[eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="(&lt;&lt;-?)([\p{L}_][\w-]*)([ \t]*\n)([\s\S]*?)(^[ \t]*\2[ \t]*$|\z)"><bygroups><token type="Operator"/><token type="LiteralStringDelimiter"/><token type="TextWhitespace"/><usingself state="heredoc"/><token type="LiteralStringDelimiter"/></bygroups></rule>
      <rule pattern="\{(?=\s*for\s)"><token type="Punctuation"/><push state="object"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="block"/></rule>
      <rule pattern="\[(?=\s*for\s)"><token type="Punctuation"/><push state="for-tuple"/></rule>
      <rule pattern="=>|\.\.\.|&amp;&amp;|\|\||[=!&lt;>]=?|[-+*/%?:]"><token type="Operator"/></rule>
      <rule pattern="[()\[\],.]"><token type="Punctuation"/></rule>
    </state>
    <state name="block">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="body"/></rule>
    </state>
    <state name="object">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="for-tuple">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\["><token type="Punctuation"/><push state="for-tuple"/></rule>
      <rule pattern="(?=\})"><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\(?:u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.)?"><token type="LiteralStringEscape"/></rule>
      <rule><include state="template"/></rule>
      <rule pattern='[^"\\$%\n]+|[$%]'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <state name="heredoc">
      <rule><include state="template"/></rule>
      <rule pattern="[^$%]+|[$%]"><token type="LiteralStringHeredoc"/></rule>
    </state>
    <state name="template">
      <rule pattern="\$\$\{|%%\{"><token type="LiteralStringEscape"/></rule>
      <!-- A bare reference is one token; anything more is lexed as an expression. -->
      <rule pattern="\$\{(?!(?:true|false|null)\})[\p{L}_][\w.*-]*\}"><token type="LiteralStringInterpol"/></rule>
      <rule pattern="\$\{~?"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(%\{~?)(\s*)(if|else|endif|for|endfor)(?![\w-])"><bygroups><token type="LiteralStringInterpol"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups><push state="interpolation"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="~?\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
      <!-- Shell text that should have been escaped, and the escaped quotes of HCL 1. -->
      <rule pattern="\\.|\S"><token type="Text"/></rule>
    </state>
  </rules>
</lexer>
