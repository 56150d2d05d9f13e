<!-- The language chapter of the Nix Reference Manual. -->
<lexer>
  <config>
    <name>Nix</name>
    <alias>nix</alias>
    <alias>nixos</alias>
    <filename>*.nix</filename>
    <mime_type>text/x-nix</mime_type>
    <linguist>Nix</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule><include state="expression"/></rule>
      <rule pattern="\}"><token type="Punctuation"/></rule>
    </state>
    <state name="blank">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*\*(?![*/])"><token type="LiteralStringDoc"/><push state="doc-comment"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
    <state name="doc-comment">
      <rule pattern="\*/"><token type="LiteralStringDoc"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="LiteralStringDoc"/></rule>
    </state>
    <state name="expression">
      <rule><include state="blank"/></rule>
      <!-- The longest token wins, so a/b is a path and x:x a URI. -->
      <rule pattern="(?:~|[A-Za-z0-9._+-]*)/(?:[A-Za-z0-9._+-]+|(?=\$\{))"><token type="Literal"/><push state="path"/></rule>
      <rule pattern="&lt;[A-Za-z0-9._+-]+(?:/[A-Za-z0-9._+-]+)*>"><token type="Literal"/></rule>
      <rule pattern="[A-Za-z][A-Za-z0-9+.-]*:[A-Za-z0-9%/?:@&amp;=+$,_.!~*'-]+"><token type="Literal"/></rule>
      <rule pattern="(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[Ee][-+]?[0-9]+)?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_'-]*(?=(?:\.(?:[A-Za-z_][A-Za-z0-9_'-]*|&quot;[^&quot;\n]*&quot;|\$\{[\w.'-]+\}))*\s*=(?!=))"><token type="NameAttribute"/></rule>
      <rule pattern="(builtins)(\.)([A-Za-z_][A-Za-z0-9_'-]*)"><bygroups><token type="NameBuiltin"/><token type="Punctuation"/><token type="NameBuiltin"/></bygroups></rule>
      <rule pattern="(?&lt;=\.)[A-Za-z_][A-Za-z0-9_'-]*"><token type="NameProperty"/></rule>
      <rule pattern="(?:assert|else|if|in|inherit|let|rec|then|with)(?![A-Za-z0-9_'-])"><token type="Keyword"/></rule>
      <rule pattern="or(?![A-Za-z0-9_'-])"><token type="OperatorWord"/></rule>
      <rule pattern="(?:true|false|null)(?![A-Za-z0-9_'-])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?x:
        abort|baseNameOf|break|builtins|derivation|derivationStrict|dirOf|fetchGit|fetchMercurial|fetchTarball|fetchTree
        |fromTOML|import|isNull|map|placeholder|removeAttrs|scopedImport|throw|toString|__curPos)(?![A-Za-z0-9_'-])"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_'-]*(?=:\s|[ \t]*@)"><token type="NameVariable"/></rule>
      <rule pattern="[A-Za-z_][A-Za-z0-9_'-]*"><token type="Name"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="''"><token type="LiteralStringHeredoc"/><push state="indented-string"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="braces"/></rule>
      <rule pattern="\.\.\.|[()\[\];,:.]"><token type="Punctuation"/></rule>
      <rule pattern="\+\+|//|->|\|>|&lt;\||&amp;&amp;|\|\||[=!&lt;>]=?|[-+*/?@]"><token type="Operator"/></rule>
    </state>
    <state name="braces">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="interpolation">
      <rule pattern="\}"><token type="LiteralStringInterpol"/><pop depth="1"/></rule>
      <rule><include state="expression"/></rule>
    </state>
    <state name="path">
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="(?:[A-Za-z0-9._+-]|/(?![/*]))+"><token type="Literal"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <!-- $${ is text in both kinds of string. -->
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern='[^"\\$]+|\$\$?'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="indented-string">
      <rule pattern="''(?:['$]|\\[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern="''"><token type="LiteralStringHeredoc"/><pop depth="1"/></rule>
      <rule pattern="\$\{"><token type="LiteralStringInterpol"/><push state="interpolation"/></rule>
      <rule pattern="[^'$]+|\$\$?|'"><token type="LiteralStringHeredoc"/></rule>
    </state>
  </rules>
</lexer>
