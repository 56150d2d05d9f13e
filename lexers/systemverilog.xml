<!-- SystemVerilog, after IEEE 1800-2023: what it adds to Verilog. -->
<lexer>
  <config>
    <name>SystemVerilog</name>
    <alias>systemverilog</alias>
    <alias>sv</alias>
    <filename>*.sv</filename>
    <filename>*.svh</filename>
    <mime_type>text/x-systemverilog</mime_type>
    <linguist>SystemVerilog</linguist>
    <extends>verilog</extends>
  </config>
  <rules>
    <state name="dialect">
      <rule pattern="(module|interface|program|package|class)([ \t]+)(automatic|static|class)([ \t]+)([A-Za-z_][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(class|interface|program|checker|covergroup|extends|implements)([ \t]+)([A-Za-z_][\w$]*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(package)([ \t]+)([A-Za-z_][\w$]*)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="(import|export)([ \t]+)([A-Za-z_][\w$]*)(::)"><bygroups><token type="KeywordNamespace"/><token type="TextWhitespace"/><token type="NameNamespace"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern='"""'><token type="LiteralString"/><push state="triple-string"/></rule>
      <!-- Quoting and pasting in the text of a macro. -->
      <rule pattern='`\\`"|`["`]'><token type="CommentPreproc"/></rule>
      <rule pattern="[0-9][0-9_]*(?:\.[0-9][0-9_]*)?(?:[munpf]?s|step)\b"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="'[01xXzZ](?!\w)"><token type="LiteralNumberBin"/></rule>
      <!-- A cast or an assignment pattern. -->
      <rule pattern="'(?=[ \t]*[({`])"><token type="Punctuation"/></rule>
    </state>
    <state name="words">
      <rule pattern="(?:bit|byte|chandle|int|interconnect|logic|longint|shortint|shortreal|string|void)(?![\w$])"><token type="KeywordType"/></rule>
      <rule pattern="(?:import|export|package)(?![\w$])"><token type="KeywordNamespace"/></rule>
      <rule pattern="(?x)(?:
        class|const|enum|extern|let|local|modport|nettype|packed|protected|pure|rand|randc|ref|static|struct|tagged
        |type|typedef|union|var|virtual
      )(?![\w$])"><token type="KeywordDeclaration"/></rule>
      <rule pattern="null(?![\w$])"><token type="KeywordConstant"/></rule>
      <rule pattern="(?:this|super)(?![\w$])"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="(?:dist|iff|implies|inside|intersect|matches|throughout|within)(?![\w$])"><token type="OperatorWord"/></rule>
      <rule pattern="(?x)(?:
        accept_on|alias|always_comb|always_ff|always_latch|assert|assume|before|bind|bins|binsof|break|checker
        |clocking|constraint|context|continue|cover|covergroup|coverpoint|cross|do|endchecker|endclass|endclocking
        |endgroup|endinterface|endpackage|endprogram|endproperty|endsequence|eventually|expect|extends|final
        |first_match|foreach|forkjoin|global|ignore_bins|illegal_bins|implements|interface|join_any|join_none|new
        |nexttime|priority|program|property|randcase|randsequence|reject_on|restrict|return|s_always|s_eventually
        |s_nexttime|s_until|s_until_with|sequence|soft|solve|strong|sync_accept_on|sync_reject_on|timeprecision
        |timeunit|unique|unique0|until|until_with|untyped|wait_order|weak|wildcard|with
      )(?![\w$])"><token type="Keyword"/></rule>
    </state>
    <state name="triple-string">
      <rule pattern='"""'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|x[0-9A-Fa-f]{1,2}|[\s\S])"><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\]+|["\\]'><token type="LiteralString"/></rule>
    </state>
  </rules>
</lexer>
