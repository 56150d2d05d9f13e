<!-- Apache HTTP Server 2.4 configuration, after the manual's pages on configuration files, sections and mod_rewrite. -->
<lexer>
  <config>
    <name>ApacheConf</name>
    <alias>apacheconf</alias>
    <alias>aconf</alias>
    <alias>apache</alias>
    <filename>.htaccess</filename>
    <filename>apache.conf</filename>
    <filename>apache2.conf</filename>
    <mime_type>text/x-apacheconf</mime_type>
    <linguist>ApacheConf</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <!-- A comment takes a whole line, and can be continued like any other. -->
      <rule pattern="#(?:[^\\\n]|\\\n?)*"><token type="CommentSingle"/></rule>
      <rule pattern="&lt;/?\w+Match\b"><token type="NameTag"/><mutators><push state="section"/><push state="section-regex"/></mutators></rule>
      <rule pattern="&lt;/?\w+"><token type="NameTag"/><push state="section"/></rule>
      <rule pattern="(?:RewriteRule|AliasMatch|ScriptAliasMatch|ProxyPassMatch|BrowserMatch|BrowserMatchNoCase)\b"><token type="NameBuiltin"/><mutators><push state="arguments"/><push state="regex"/></mutators></rule>
      <rule pattern='(RewriteCond|SetEnvIf|SetEnvIfNoCase)([ \t]+)("[^"\n]*"|\S+)'><bygroups><token type="NameBuiltin"/><token type="TextWhitespace"/><usingself state="arguments"/></bygroups><mutators><push state="arguments"/><push state="regex"/></mutators></rule>
      <rule pattern="\w+"><token type="NameBuiltin"/><push state="arguments"/></rule>
      <rule><push state="arguments"/></rule>
    </state>
    <state name="arguments">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="\[(?=[a-z][^\s\[\]]*\][ \t]*$)"><token type="Punctuation"/><push state="flags"/></rule>
      <rule><include state="argument"/></rule>
      <rule pattern=">"><token type="Text"/></rule>
    </state>
    <state name="section">
      <!-- A comparison, as in IfVersion, does not close the tag. -->
      <rule pattern="[&lt;>]=|[&lt;>](?= +[0-9])|="><token type="Operator"/></rule>
      <rule pattern=">"><token type="NameTag"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="(~)(?=[ \t])"><token type="Operator"/><push state="section-regex"/></rule>
      <rule pattern="!|&amp;&amp;|\|\|"><token type="Operator"/></rule>
      <rule pattern="[0-9]+(?:[.:][0-9]+)*(?![^\s>])"><token type="LiteralNumber"/></rule>
      <rule pattern="[^\s>&quot;'$%\\]+"><token type="LiteralString"/></rule>
      <rule><include state="argument"/></rule>
    </state>
    <state name="argument">
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\\n"><token type="LiteralStringEscape"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'[^'\n]*'"><token type="LiteralStringSingle"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern="(?x:
        on|off|none|all|any|granted|denied|allow|deny|from|always|valid-user|emerg|alert|crit|error|warn|notice|info
        |debug|trace[1-8]|permanent|temp|seeother|gone|set|unset|append|merge
      )(?![^\s>])"><token type="Keyword"/></rule>
      <rule pattern="[-+]?(?x:
        ExecCGI|FollowSymLinks|Includes|IncludesNOEXEC|Indexes|MultiViews|SymLinksIfOwnerMatch|AuthConfig|FileInfo|Limit
        |Options
      )(?![^\s>])"><token type="NameConstant"/></rule>
      <rule pattern="[0-9]{1,3}(?:\.[0-9]{1,3}){1,3}(?:[:/][0-9.]+)?(?![^\s>])"><token type="LiteralNumber"/></rule>
      <rule pattern="[0-9]+(?![^\s>])"><token type="LiteralNumberInteger"/></rule>
      <rule pattern='(?:[a-z]+://|/)[^\s>"$%]*'><token type="LiteralStringOther"/></rule>
      <rule pattern='[^\s>"$%\\]+|[$%]|\\.?'><token type="Text"/></rule>
    </state>
    <state name="variable">
      <rule pattern="[$%]\{[^{}\n]*\}|[$%][0-9]"><token type="NameVariable"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule><include state="variable"/></rule>
      <rule pattern='[^"\\$%\n]+|[$%]'><token type="LiteralStringDouble"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="regex">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="!"><token type="Operator"/></rule>
      <rule pattern="-[dfFlLsUx](?!\S)"><token type="Operator"/><pop depth="1"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"?|(?:[^\s\\]|\\.)+'><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="section-regex">
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"?|[^\s>]+'><token type="LiteralStringRegex"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="flags">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern=","><token type="Punctuation"/></rule>
      <rule pattern="(=)([^\s,\]]*)"><bygroups><token type="Operator"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="[^\s,=\]]+"><token type="NameAttribute"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
