<!-- Python's tracebacks, as the traceback module of Python 3.13 prints them. -->
<lexer>
  <config>
    <name>Python Traceback</name>
    <alias>pytb</alias>
    <alias>py3tb</alias>
    <filename>*.pytb</filename>
    <filename>*.py3tb</filename>
    <mime_type>text/x-python-traceback</mime_type>
    <mime_type>text/x-python3-traceback</mime_type>
  </config>
  <rules>
    <!-- Text around a traceback is plain. -->
    <state name="root">
      <rule><include state="start"/></rule>
      <rule pattern=".+\n?|\n"><token type="Text"/></rule>
    </state>

    <state name="start">
      <rule pattern="^(?:\^C)?[ \t]*(?:[|+][ \t]+)?(?:Exception Group )?Traceback \((?:most recent call|innermost) last\):.*\n?"><token type="GenericTraceback"/><push state="frames"/></rule>
      <rule pattern="^[ \t]*(?:[|+][ \t]+)?(?:During handling of the above exception, another exception occurred|The above exception was the direct cause of the following exception):\n?"><token type="GenericTraceback"/></rule>
      <!-- A syntax error has a frame and no heading. -->
      <rule pattern='^(?=[ \t]+File "[^\n]*", line \d)'><push state="frames"/></rule>
      <rule pattern="^[ \t]*\+[-+]+(?: (?:\d+|\.\.\.) )?-+$\n?"><token type="Punctuation"/></rule>
      <rule pattern="^([ \t]+\| )((?:[\w&lt;>]+\.)*\p{Lu}\w*)(:|$)(.*\n?)"><bygroups><token type="Punctuation"/><token type="GenericError"/><token type="Punctuation"/><token type="Name"/></bygroups></rule>
    </state>

    <state name="frames">
      <rule pattern='^([ \t]*\|?[ \t]+)(File )("[^\n]*")(, line )(\d+)(, in |)(.*)(\n?)'><bygroups><token type="Text"/><token type="Text"/><token type="NameBuiltin"/><token type="Text"/><token type="LiteralNumber"/><token type="Text"/><token type="NameFunction"/><token type="Text"/></bygroups></rule>
      <rule pattern="^([ \t]*\|?[ \t]+)([~^]+)([ \t]*$\n?)"><bygroups><token type="Text"/><token type="Punctuation"/><token type="Text"/></bygroups></rule>
      <rule pattern="^([ \t]*\|?[ \t]*)(\.\.\.(?:&lt;\d+ lines?>\.\.\.)?|\[Previous line repeated \d+ more times?\])($\n?)"><bygroups><token type="Text"/><token type="Comment"/><token type="Text"/></bygroups></rule>
      <rule pattern="^([ \t]+\| )([\w.&lt;>]+)(:|$)(.*\n?)"><bygroups><token type="Punctuation"/><token type="GenericError"/><token type="Punctuation"/><token type="Name"/></bygroups><pop depth="1"/></rule>
      <!-- A traceback may be indented as a whole, as in a doctest. -->
      <rule pattern="^([ \t]+)((?:\w+\.)*(?:\p{Lu}\w*)?(?:Error|Exception|Exit|Interrupt|Iteration|Warning))(:|$)(.*\n?)"><bygroups><token type="Text"/><token type="GenericError"/><token type="Punctuation"/><token type="Name"/></bygroups><pop depth="1"/></rule>
      <!-- The line that a syntax error quotes may hold marks that Python lacks. -->
      <rule pattern="^[ \t]+[^\n$\x{80}-\x{10FFFF}]*[$\x{80}-\x{10FFFF}].*\n(?=[ \t]+\^+\n[ \t]*SyntaxError)"><token type="Text"/></rule>
      <!-- Each line of source is lexed alone, since it may be cut out of a longer statement. -->
      <rule pattern="^([ \t]+\|?[ \t]*)(.+)(\n?)"><bygroups><token type="Text"/><using lexer="python"/><token type="Text"/></bygroups></rule>
      <rule pattern="^([\w.&lt;>]+)(:|$)(.*\n?)"><bygroups><token type="GenericError"/><token type="Punctuation"/><token type="Name"/></bygroups><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
