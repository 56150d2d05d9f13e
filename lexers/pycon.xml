<!-- Python's interactive prompt, as the interpreter writes it and the doctest module reads it. -->
<lexer>
  <config>
    <name>Python console session</name>
    <alias>pycon</alias>
    <alias>python-console</alias>
    <mime_type>text/x-python-doctest</mime_type>
    <root_lexer>python</root_lexer>
  </config>
  <rules>
    <!-- The code after the prompts is joined and lexed as Python, so a string can span them. -->
    <state name="root">
      <rule pattern="^([ \t]*)(>>>(?: |$))(.*\n?)"><bygroups><token type="Text"/><token type="GenericPrompt"/><token type="Other"/></bygroups><push state="continuation"/></rule>
      <!-- A traceback is its heading, the indented lines, and the exception. -->
      <rule pattern='^(?:(?:\^C)?[ \t]*(?:\+ Exception Group )?Traceback \(most recent call last\):|  File "[^\n]*", line \d).*\n?(?:(?:[ \t]+(?:[^\s>].*)?|\.\.\.)\n)*(?:[ \t]*[^\s>].*\n?)?'><using lexer="pytb"/></rule>
      <rule pattern=".+\n?|\n"><token type="GenericOutput"/></rule>
    </state>

    <!-- Dots are a prompt only straight after input. -->
    <state name="continuation">
      <rule pattern="^([ \t]*)(\.\.\.(?: |$))(.*\n?)"><bygroups><token type="Text"/><token type="GenericPrompt"/><token type="Other"/></bygroups></rule>
      <rule><pop depth="1"/></rule>
    </state>
  </rules>
</lexer>
