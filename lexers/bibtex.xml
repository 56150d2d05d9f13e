<lexer>
  <config>
    <name>BibTeX</name>
    <alias>bibtex</alias>
    <alias>bib</alias>
    <filename>*.bib</filename>
    <mime_type>text/x-bibtex</mime_type>
    <linguist>BibTeX</linguist>
  </config>
  <rules>
    <!-- BibTeX databases, as described in "BibTeXing". Whatever stands outside an entry is a comment. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="%.*"><token type="CommentSingle"/></rule>
      <rule pattern="(@(?i:comment))(\s*)(\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Comment"/></bygroups><push state="comment"/></rule>
      <rule pattern="(@(?i:string|preamble))(\s*)([{(])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="fields"/></rule>
      <rule pattern="(@\w+)(\s*)([{(])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><mutators><push state="fields"/><push state="key"/></mutators></rule>
      <rule pattern="[^@\n]+|@"><token type="Comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\}"><token type="Comment"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Comment"/><push state="comment"/></rule>
      <rule pattern="[^{}]+"><token type="Comment"/></rule>
    </state>
    <state name="key">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[^\s,{}=]+(?=\s*[,}])"><token type="NameLabel"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="fields">
      <rule pattern="[})]"><token type="Punctuation"/><pop depth="1"/></rule>
      <!-- The next entry ends one that was left open. -->
      <rule pattern="(?=@)"><pop depth="1"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="%.*"><token type="CommentSingle"/></rule>
      <rule pattern="[^\s&quot;#%'(),={}@]+(?=\s*=)"><token type="NameAttribute"/></rule>
      <rule pattern="[=#]"><token type="Operator"/></rule>
      <rule pattern="[,(]"><token type="Punctuation"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="quoted"/></rule>
      <rule pattern="\{"><token type="LiteralString"/><push state="braced"/></rule>
      <rule pattern="[0-9]+\b"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?![^\s#,})])"><token type="NameBuiltin"/></rule>
      <rule pattern="[^\s&quot;#%'(),={}@]+|'"><token type="NameVariable"/></rule>
    </state>
    <state name="quoted">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"{\\]+'><token type="LiteralString"/></rule>
      <rule><include state="text"/></rule>
    </state>
    <!-- BibTeX counts every brace, even after a backslash. -->
    <state name="braced">
      <rule pattern="\}"><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="[^{}\\]+"><token type="LiteralString"/></rule>
      <rule><include state="text"/></rule>
    </state>
    <state name="text">
      <rule pattern="\{"><token type="LiteralString"/><push state="braced"/></rule>
      <rule pattern='\\(?:[A-Za-z]+|[^{}"])?'><token type="LiteralStringEscape"/></rule>
    </state>
  </rules>
</lexer>
