<!-- Differences, after the output formats in the manuals of GNU Diffutils and Git. -->
<lexer>
  <config>
    <name>Diff</name>
    <alias>diff</alias>
    <alias>udiff</alias>
    <filename>*.diff</filename>
    <filename>*.patch</filename>
    <mime_type>text/x-diff</mime_type>
    <mime_type>text/x-patch</mime_type>
    <linguist>Diff</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <!-- A patch sent by mail begins with a message, whose dashes delete nothing. -->
      <rule pattern="From [0-9a-f]{40,64} .*"><token type="GenericHeading"/><push state="mail"/></rule>
      <rule pattern="\A(?=(?:From|Date|Subject|Description|Author|Origin): )"><push state="mail"/></rule>
      <rule pattern="commit [0-9a-f]{7,64}\b.*"><token type="GenericHeading"/></rule>
      <rule pattern="(?:diff |[Ii]ndex[: ]|={4}|Only in |Binary files |Files .* differ$|Common subdirectories: |Property changes on: ).*"><token type="GenericHeading"/></rule>
      <rule pattern="(?:(?:old|new|deleted file|new file) mode|(?:copy|rename) (?:from|to)|(?:dis)?similarity index) .*"><token type="GenericHeading"/></rule>
      <rule pattern="GIT binary patch$"><token type="GenericHeading"/><push state="binary"/></rule>
      <!-- A merge's hunks have a column for each parent. -->
      <rule pattern="@@@ .*"><token type="GenericSubheading"/><push state="combined"/></rule>
      <rule pattern="@@@@ .*"><token type="GenericSubheading"/><push state="three-parents"/></rule>
      <rule pattern="@.*"><token type="GenericSubheading"/></rule>
      <!-- The ranges of context diffs, and the commands of normal ones. -->
      <rule pattern="(?:\*{15}.*|\*\*\* [0-9,]+ \*{4}|--- [0-9,]+ -{4}|[0-9]+(?:,[0-9]+)?[acd][0-9]+(?:,[0-9]+)?)$"><token type="GenericSubheading"/></rule>
      <rule pattern="(\*\*\* .*)(\n)(--- .*)"><bygroups><token type="GenericDeleted"/><token type="TextWhitespace"/><token type="GenericInserted"/></bygroups></rule>
      <rule pattern="(---)(\n)(>.*)"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="GenericInserted"/></bygroups></rule>
      <rule pattern="-- (?=\n[0-9]+\.[0-9]+)"><token type="Punctuation"/></rule>
      <rule pattern="[-&lt;].*"><token type="GenericDeleted"/></rule>
      <rule pattern="[+>].*"><token type="GenericInserted"/></rule>
      <rule pattern="!.*"><token type="GenericStrong"/></rule>
      <rule pattern="\\ .*"><token type="CommentSpecial"/></rule>
      <rule pattern=".+"><token type="Text"/></rule>
    </state>
    <state name="mail">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="(?=diff |--- \S.*\n\+\+\+ |\*\*\* \S.*\n--- |@@ |Index: |From [0-9a-f]{40})"><pop depth="1"/></rule>
      <rule pattern="((?:From|Date|Subject|To|Cc|Description|Author|Origin|[A-Z][a-z]+(?:-[a-z]+)*-by):)(.*)"><bygroups><token type="NameAttribute"/><token type="Text"/></bygroups></rule>
      <rule pattern="---$"><token type="Punctuation"/></rule>
      <!-- A line of the summary of changes. -->
      <rule pattern="( [^|\n]+\| +[0-9]+ )(\+*)(-*)$"><bygroups><token type="Text"/><token type="GenericInserted"/><token type="GenericDeleted"/></bygroups></rule>
      <rule pattern=".+"><token type="Text"/></rule>
    </state>
    <state name="combined">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:-| -).*"><token type="GenericDeleted"/></rule>
      <rule pattern="(?:\+| \+).*"><token type="GenericInserted"/></rule>
      <rule pattern="[ ].*"><token type="Text"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="binary">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="(?:literal|delta) [0-9]+$"><token type="GenericSubheading"/></rule>
      <rule pattern="[A-Za-z]\S+$"><token type="LiteralOther"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="three-parents">
      <rule pattern="[ ]{2}-.*"><token type="GenericDeleted"/></rule>
      <rule pattern="[ ]{2}\+.*"><token type="GenericInserted"/></rule>
      <rule><include state="combined"/></rule>
    </state>
  </rules>
</lexer>
