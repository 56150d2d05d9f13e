<!-- Commit messages as Git presents them for editing, after git-commit(1) and git-interpret-trailers(1). -->
<lexer>
  <config>
    <name>Git Commit</name>
    <alias>git-commit</alias>
    <alias>gitcommit</alias>
    <filename>COMMIT_EDITMSG</filename>
    <filename>MERGE_MSG</filename>
    <filename>SQUASH_MSG</filename>
    <filename>TAG_EDITMSG</filename>
    <linguist>Git Commit</linguist>
  </config>
  <rules>
    <!-- Before the subject. -->
    <state name="root">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule><include state="comment"/></rule>
      <rule pattern="(?:fixup|squash|amend)!"><token type="Keyword"/></rule>
      <rule pattern=".+"><token type="GenericHeading"/><push state="body"/></rule>
    </state>
    <state name="comment">
      <!-- Git drops everything below the scissors, where it shows the diff. -->
      <rule pattern="^# -+ >8 -+$"><token type="CommentSpecial"/><push state="scissors"/></rule>
      <rule pattern="^(#\t)(new file:.*)"><bygroups><token type="CommentSingle"/><token type="GenericInserted"/></bygroups></rule>
      <rule pattern="^(#\t)(deleted:.*)"><bygroups><token type="CommentSingle"/><token type="GenericDeleted"/></bygroups></rule>
      <rule pattern="^(#\t)([a-z][a-z ]*:)(.*)"><bygroups><token type="CommentSingle"/><token type="Keyword"/><token type="LiteralString"/></bygroups></rule>
      <rule pattern="^(# On branch )(.+)"><bygroups><token type="CommentSingle"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="^#.*"><token type="CommentSingle"/></rule>
    </state>
    <state name="body">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule><include state="comment"/></rule>
      <rule pattern="^(?=diff --git )"><push state="scissors"/></rule>
      <rule pattern="^([A-Za-z]+(?:-[A-Za-z]+)+|BREAKING CHANGE|Fixes|Closes|Refs|Resolves|Link|Cc|Bug)(:)(?=[ \t])"><bygroups><token type="NameAttribute"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="https?://[^\s&lt;>()]+|&lt;[^\s&lt;>@]+@[^\s&lt;>]+>"><token type="LiteralStringOther"/></rule>
      <rule pattern="`[^`\n]+`"><token type="LiteralStringBacktick"/></rule>
      <rule pattern="#[0-9]+\b|[0-9a-f]{40}\b"><token type="NameLabel"/></rule>
      <rule pattern="\w+|\S"><token type="Text"/></rule>
    </state>
    <state name="scissors">
      <rule pattern="\n"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="[\s\S]+"><using lexer="diff"/></rule>
    </state>
  </rules>
</lexer>
