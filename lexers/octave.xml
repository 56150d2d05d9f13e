<!-- GNU Octave: what its manual adds to MATLAB. -->
<lexer>
  <config>
    <name>Octave</name>
    <alias>octave</alias>
    <filename>*.m</filename>
    <mime_type>text/octave</mime_type>
    <extends>matlab</extends>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="^[ \t]*#\{[ \t]*$"><token type="CommentMultiline"/><push state="comment"/></rule>
      <!-- Lines of a test block are comments to the interpreter. -->
      <rule pattern="^[%#]!.*"><token type="CommentSpecial"/></rule>
      <!-- The mark negates here; it is no shell escape. -->
      <rule pattern="(^[ \t]*)(!=?)"><bygroups><token type="TextWhitespace"/><token type="Operator"/></bygroups></rule>
    </state>
    <state name="comments">
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\\(?=[ \t]*$)"><token type="Punctuation"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?x:do|until|unwind_protect|unwind_protect_cleanup|end_unwind_protect|end_try_catch
        |end(?:arguments|classdef|enumeration|events|for|function|if|methods|parfor|properties|spmd|switch|while))\b"><token type="Keyword"/></rule>
      <rule pattern="(?:__FILE__|__LINE__)\b"><token type="NameBuiltinPseudo"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="(?:NA|OCTAVE_VERSION|OCTAVE_HOME|SEEK_SET|SEEK_CUR|SEEK_END|stdin|stdout|stderr)\b"><token type="NameConstant"/></rule>
      <rule pattern="(?x:argv|columns|cstrcat|do_string_escapes|fdisp|fflush|fputs|fskipl|glob|index|inputname|is_function_handle
        |isalpha|isargout|isbool|iscomplex|isdigit|issquare|lookup|lsode|merge|nthargout|numfields|ostrsplit|pkg
        |postpad|prepad|print_usage|printf|program_name|puts|quadcc|rindex|rows|size_equal|source|substr|sumsq|tolower
        |toupper|unlink|validatestring|vec)\b"><token type="NameBuiltin"/></rule>
    </state>
    <!-- Double quotes take backslash escapes. -->
    <state name="double">
      <rule pattern="\\(?:x[\da-fA-F]+|[0-7]{1,3}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralStringDouble"/></rule>
    </state>
    <state name="comment">
      <rule pattern="^[ \t]*#\{[ \t]*$"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern="^[ \t]*#\}[ \t]*$"><token type="CommentMultiline"/><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
