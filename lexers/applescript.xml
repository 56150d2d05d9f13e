<!-- AppleScript, as in the AppleScript Language Guide, with the Standard Additions. -->
<lexer>
  <config>
    <name>AppleScript</name>
    <alias>applescript</alias>
    <filename>*.applescript</filename>
    <linguist>AppleScript</linguist>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="(^[ \t]*)(on)([ \t]+)(error)\b"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="Keyword"/></bygroups></rule>
      <rule pattern="(^[ \t]*)(on|to)([ \t]+)((?:[\p{L}_]\w*|\|(?:[^|\\\n]|\\.)*\|))"><bygroups><token type="TextWhitespace"/><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(^[ \t]*)(script)([ \t]+)((?:[\p{L}_]\w*|\|(?:[^|\\\n]|\\.)*\|))"><bygroups><token type="TextWhitespace"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="\s*\n|[^\S\n]+"><token type="TextWhitespace"/></rule>
      <!-- A continued line cannot start a handler. -->
      <rule pattern="(¬)([ \t]*\n[ \t]*)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/></bygroups></rule>
      <rule pattern="(?:--|#).*"><token type="CommentSingle"/></rule>
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="“[^“”]*”"><token type="LiteralStringDouble"/></rule>
      <rule pattern="«[^«»\n]*»"><token type="LiteralStringOther"/></rule>
      <rule pattern="['’]s\b"><token type="Operator"/></rule>
      <rule pattern="end[ \t]+(?:if|tell|repeat|try|considering|ignoring|timeout|transaction|script|using[ \t]+terms[ \t]+from)\b"><token type="Keyword"/></rule>
      <rule pattern="(end)([ \t]+)(?!(?:of|to)\b)((?:[\p{L}_]\w*|\|(?:[^|\\\n]|\\.)*\|))(?=[ \t]*(?:$|--))"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?:using[ \t]+terms[ \t]+from|with[ \t]+timeout|with[ \t]+transaction|exit[ \t]+repeat)\b"><token type="Keyword"/></rule>
      <rule pattern="scripting[ \t]+additions\b|framework\b"><token type="Keyword"/></rule>
      <rule pattern="(?:property|prop|global|local|script|use)\b"><token type="KeywordDeclaration"/></rule>
      <rule pattern="(?x:(?:is[ \t]+|isn't[ \t]+)?(?:not[ \t]+)?(?:(?:greater|less)[ \t]+than(?:[ \t]+or[ \t]+equal(?:[ \t]+
        to)?)?|equal(?:[ \t]+to)?|contained[ \t]+by)|(?:does[ \t]+not|doesn't)[ \t]+(?:contain|equal|come[ \t]+
        (?:before|after)|(?:start|begin|end)[ \t]+with)|(?:starts?|begins?|ends?)[ \t]+with|comes[ \t]+
        (?:before|after)|(?:a[ \t]+)?ref(?:erence)?[ \t]+to|isn't|is|equals|contains?|and|or|not|div|mod|as)\b"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|missing[ \t]+value|null)\b"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x:activate|ascii[ \t]+(?:character|number)|beep|choose[ \t]+(?:application|color|file(?:[ \t]+
        name)?|folder|from[ \t]+list|url)|click|clipboard[ \t]+info|close(?:[ \t]+access)?|count|current[ \t]+date
        |delay|delete|display[ \t]+(?:alert|dialog|notification)|do[ \t]+(?:shell[ \t]+)?script|duplicate|exists|get[ \t]+
        (?:eof|volume[ \t]+settings)|info[ \t]+for|key[ \t]+code|keystroke|launch|list[ \t]+(?:disks|folder)|load[ \t]+
        script|localized[ \t]+string|log|make|mount[ \t]+volume|move|offset|open(?:[ \t]+for[ \t]+access|[ \t]+
        location)?|path[ \t]+to(?:[ \t]+resource)?|print|quit|random[ \t]+number|read|reopen|reveal|round|run(?:[ \t]+
        script)?|save|say|select|set[ \t]+(?:eof|volume|the[ \t]+clipboard[ \t]+to)|store[ \t]+script|summarize|system[ \t]+
        (?:attribute|info)|the[ \t]+clipboard|time[ \t]+to[ \t]+gmt|write)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:me|my|it|its|result|applescript|current[ \t]+application)\b"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?x:pi|space|tab|linefeed|quote|minutes|hours|days|weeks|(?:mon|tues|wednes|thurs|fri|satur|sun)day|january
        |february|march|april|may|june|july|august|september|october|november|december|yes|no|ask)\b"><token type="NameConstant"/></rule>
      <rule pattern="(?x:text[ \t]+item[ \t]+delimiters|quoted[ \t]+form|posix[ \t]+path|default[ \t]+(?:answer|button|items|location)
        |(?:button|text)[ \t]+returned|(?:date|time)[ \t]+string|giving[ \t]+up[ \t]+after|administrator[ \t]+
        privileges|bounds|buttons|class|contents|day|frontmost|icon|id|index|length|month|name|position|prompt
        |properties|rest|reverse|selection|size|time|title|version|visible|weekday|year)\b"><token type="NameAttribute"/></rule>
      <rule pattern="(?x:alias|app|application|boolean|button|characters?|constant|data|date|disks?|documents?|files?|folders?|integer
        |items?|list|menu(?:[ \t]+bar)?|number|paragraphs?|posix[ \t]+file|process(?:es)?|real|record|reference|string
        |unicode[ \t]+text|text|windows?|words?)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?x:about|above|after|against|apart[ \t]+from|around|aside[ \t]+from|at|back|before|beginning|behind|below|beneath|beside
        |between|but|by|considering|continue|copy|each|eighth|else|end|error|every|exit|fifth|first|for|fourth|from
        |front|get|given|if|ignoring|in|instead[ \t]+of|into|last|middle|new|ninth|of|on|onto|out[ \t]+of|over|put|repeat
        |return|returning|second|set|seventh|since|sixth|some|tell|tenth|that|the|then|third|through|thru|times|to|try
        |under|until|where|while|whose|with|without)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:[\p{L}_]\w*|\|(?:[^|\\\n]|\\.)*\|)(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="(?:[\p{L}_]\w*|\|(?:[^|\\\n]|\\.)*\|)"><token type="Name"/></rule>
      <rule pattern="(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d+(?:st|nd|rd|th)?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[-+*/÷^&amp;=≠&lt;>≤≥]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},:¬]"><token type="Punctuation"/></rule>
    </state>
    <!-- Comments nest. -->
    <state name="comment">
      <rule pattern="\(\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="\*\)"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^(*]+|[(*]"><token type="CommentMultiline"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralStringDouble"/></rule>
    </state>
  </rules>
</lexer>
