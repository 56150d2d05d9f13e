<lexer>
  <config>
    <name>Wikitext</name>
    <alias>wikitext</alias>
    <alias>mediawiki</alias>
    <filename>*.wiki</filename>
    <filename>*.mediawiki</filename>
    <filename>*.wikitext</filename>
    <mime_type>text/x-wiki</mime_type>
    <linguist>Wikitext</linguist>
  </config>
  <rules>
    <!-- The markup of MediaWiki, from its help pages. -->
    <state name="root">
      <rule pattern="\uFEFF+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?&lt;![^\n\uFEFF])=[^=\n].*=[ \t]*$"><token type="GenericHeading"/></rule>
      <rule pattern="^==.+==[ \t]*$"><token type="GenericSubheading"/></rule>
      <rule pattern="^(?i:#redirect)\b"><token type="Keyword"/></rule>
      <rule pattern="^-{4,}"><token type="Punctuation"/></rule>
      <rule pattern="^(:*[ \t]*\{\|)(.*)"><bygroups><token type="Punctuation"/><usingself state="attributes"/></bygroups><push state="table"/></rule>
      <rule pattern="^[*#:;]+"><token type="Keyword"/></rule>
      <rule><include state="inline"/></rule>
    </state>
    <state name="table">
      <rule pattern="^[ \t]*\|\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="^([ \t]*\|-+)(.*)"><bygroups><token type="Punctuation"/><usingself state="attributes"/></bygroups></rule>
      <!-- A cell's attributes stand before a single bar. -->
      <rule pattern="(^[ \t]*(?:\|\+?|!)|\|\||!!)([ \t]*[\w-]+[ \t]*=[^|\[{\n]*)(\|)(?!\|)"><bygroups><token type="Punctuation"/><usingself state="attributes"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="^[ \t]*(?:\|\+?|!)|\|\||!!"><token type="Punctuation"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="attributes">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\{\{"><token type="Punctuation"/><mutators><push state="template"/><push state="template-name"/></mutators></rule>
      <rule pattern="(=)([ \t]*)(&quot;[^&quot;]*&quot;|'[^']*'|[^\s&quot;'{]*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="[\w:-]+"><token type="NameAttribute"/></rule>
      <rule pattern="\S"><token type="Text"/></rule>
    </state>
    <state name="inline">
      <rule><include state="objects"/></rule>
      <rule pattern="'''''"><token type="GenericStrong"/><push state="bold-italic"/></rule>
      <rule pattern="'''"><token type="GenericStrong"/><push state="bold"/></rule>
      <rule pattern="''"><token type="GenericEmph"/><push state="italic"/></rule>
      <rule><include state="text"/></rule>
    </state>
    <state name="text">
      <rule pattern="[\p{L}\p{N}]+(?:[ ,.]+)?|[ \t]+|[\s\S]"><token type="Text"/></rule>
    </state>
    <state name="objects">
      <rule pattern="&lt;!--"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="(&lt;(?i:syntaxhighlight|source)\b[^&lt;>\n]*?\blang=[&quot;']?)([\w+#-]+)([^&lt;>\n]*>)([\s\S]*?)(&lt;/(?i:syntaxhighlight|source)>|\z)"><usingbygroup><sublexer_name_group>2</sublexer_name_group><code_group>4</code_group><emitters><token type="NameTag"/><token type="LiteralString"/><token type="NameTag"/><token type="LiteralStringBacktick"/><token type="NameTag"/></emitters></usingbygroup></rule>
      <rule pattern="(&lt;(?i:math|chem)(?:\s[^&lt;>/]*)?>)([\s\S]*?)(&lt;/(?i:math|chem)>|\z)"><bygroups><using lexer="html"/><token type="LiteralStringOther"/><using lexer="html"/></bygroups></rule>
      <rule pattern="(&lt;(?i:nowiki)>)([\s\S]*?)(&lt;/(?i:nowiki)>|\z)"><bygroups><using lexer="html"/><token type="Text"/><using lexer="html"/></bygroups></rule>
      <rule pattern="(&lt;(?i:pre|source|syntaxhighlight)(?:\s[^&lt;>]*)?>)([\s\S]*?)(&lt;/(?i:pre|source|syntaxhighlight)>|\z)"><bygroups><using lexer="html"/><token type="LiteralStringBacktick"/><using lexer="html"/></bygroups></rule>
      <rule pattern="(?x)(&lt;/?)((?:
        abbr|b|bdi|big|blockquote|br|caption|categorytree|center|cite|code|data|dd|del|dfn|div|dl|dt|em|font|gallery
        |h[1-6]|hr|i|imagemap|includeonly|indicator|inputbox|ins|kbd|li|mark|noinclude|nowiki|ol|onlyinclude|p|poem|q
        |rp|rt|ruby|references|ref|s|samp|section|small|span|strike|strong|sub|sup|table|td|templatedata|templatestyles
        |th|time|tr|translate|tt|u|ul|var|wbr))((?:\s[^&lt;>]*?)?)(/?>)"><bygroups><token type="Punctuation"/><token type="NameTag"/><usingself state="attributes"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="(\{\{\{)(?!\{)([^{}|\n]*)"><bygroups><token type="Punctuation"/><token type="NameVariable"/></bygroups><push state="parameter"/></rule>
      <rule pattern="\{\{(?!\{\{(?!\{))"><token type="Punctuation"/><mutators><push state="template"/><push state="template-name"/></mutators></rule>
      <rule pattern="(\[\[)((?::?[\w ]+:)?)([^\[\]{}|\n]*)"><bygroups><token type="Punctuation"/><token type="NameNamespace"/><token type="NameTag"/></bygroups><push state="link"/></rule>
      <rule pattern="(\[)((?:(?:(?:https?|ftps?|ircs?|git|ssh)://|mailto:|news:)|//)[^\s\[\]&lt;>{]+)"><bygroups><token type="Punctuation"/><token type="NameLabel"/></bygroups><push state="external-link"/></rule>
      <rule pattern="(?:(?:https?|ftps?|ircs?|git|ssh)://|mailto:|news:)[^\s\[\]&lt;>{}|&quot;]*[^\s\[\]&lt;>{}|&quot;'.,;:!?)]"><token type="NameLabel"/></rule>
      <rule pattern="&amp;(?:[A-Za-z]\w*|#[0-9]+|#[xX][0-9a-fA-F]+);"><token type="NameEntity"/></rule>
      <rule pattern="__[A-Z]+__|~{3,5}"><token type="KeywordPseudo"/></rule>
    </state>
    <state name="comment">
      <rule pattern="-->"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^-]+|-"><token type="CommentMultiline"/></rule>
    </state>
    <!-- The end of the line closes bold and italic text. -->
    <state name="bold">
      <rule pattern="'''"><token type="GenericStrong"/><pop depth="1"/></rule>
      <rule pattern="(?=\n|\]\]|\}\})"><pop depth="1"/></rule>
      <rule><include state="objects"/></rule>
      <rule pattern="\w+|."><token type="GenericStrong"/></rule>
    </state>
    <state name="italic">
      <rule pattern="'''"><token type="GenericStrong"/><push state="bold"/></rule>
      <rule pattern="''"><token type="GenericEmph"/><pop depth="1"/></rule>
      <rule pattern="(?=\n|\]\]|\}\})"><pop depth="1"/></rule>
      <rule><include state="objects"/></rule>
      <rule pattern="\w+|."><token type="GenericEmph"/></rule>
    </state>
    <state name="bold-italic">
      <rule pattern="'''''"><token type="GenericStrong"/><pop depth="1"/></rule>
      <rule pattern="'''"><token type="GenericStrong"/><mutators><pop depth="1"/><push state="italic"/></mutators></rule>
      <rule pattern="''"><token type="GenericStrong"/><mutators><pop depth="1"/><push state="bold"/></mutators></rule>
      <rule><include state="bold"/></rule>
    </state>
    <state name="template-name">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(?i:(?:safe)?subst):"><token type="Keyword"/></rule>
      <rule pattern="(?x)(\#\w+|(?:
        DEFAULTSORT|DISPLAYTITLE|anchorencode|formatnum|fullurl|grammar|int|lc|lcfirst|localurl|ns|padleft|padright
        |plural|uc|ucfirst|urlencode))(:)"><bygroups><token type="NameBuiltin"/><token type="Punctuation"/></bygroups><pop depth="1"/></rule>
      <rule pattern="(?:(?:BASE|FULL|SUB|TALK)?PAGENAMEE?|NAMESPACE|SITENAME|SERVER|(?:CURRENT|LOCAL|NUMBEROF|REVISION)[A-Z0-9]+|!)(?=\})"><token type="NameBuiltin"/><pop depth="1"/></rule>
      <rule pattern="[^{}|&lt;\n]+"><token type="NameFunction"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="template">
      <rule pattern="\}\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(\|)(\s*)([^=|{}\[\]&lt;\n]+)(=)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameAttribute"/><token type="Operator"/></bygroups></rule>
      <rule pattern="\|"><token type="Punctuation"/></rule>
      <!-- A heading ends a template that was left open. -->
      <rule pattern="^(?===)"><pop depth="1"/></rule>
      <rule pattern="^[*#:;]+"><token type="Keyword"/></rule>
      <rule><include state="inline"/></rule>
    </state>
    <state name="parameter">
      <rule pattern="\}\}\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\|"><token type="Punctuation"/></rule>
      <rule><include state="inline"/></rule>
    </state>
    <state name="link">
      <rule pattern="\]\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\|"><token type="Punctuation"/></rule>
      <rule pattern="(?=\n\n)"><pop depth="1"/></rule>
      <rule><include state="inline"/></rule>
    </state>
    <state name="external-link">
      <rule pattern="\]"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="inline"/></rule>
    </state>
  </rules>
</lexer>
