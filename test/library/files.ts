// A lexer and a style, as a user's files.

export const MINE = `<lexer>
  <config><name>Mine</name><alias>mine</alias><filename>*.mine</filename></config>
  <rules><state name="root">
    <rule pattern="\\d+"><token type="LiteralNumber"/></rule>
    <rule pattern="\\D+"><token type="Text"/></rule>
  </state></rules>
</lexer>`;

export const THEME = '<style name="theme"><entry type="Keyword" style="bold #123456"/></style>';
