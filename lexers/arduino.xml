<!-- Arduino sketches: C++ with the types, constants and functions of the Arduino Language Reference. -->
<lexer>
  <config>
    <name>Arduino</name>
    <alias>arduino</alias>
    <filename>*.ino</filename>
    <mime_type>text/x-arduino</mime_type>
    <extends>cpp</extends>
  </config>
  <rules>
    <state name="root"/>
    <state name="numbers">
      <!-- The core defines a macro for every binary number of up to eight digits. -->
      <rule pattern="B[01]{1,8}(?![\w$])"><token type="LiteralNumberBin"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="PROGMEM(?![\w$])"><token type="KeywordReserved"/></rule>
      <rule pattern="(?:HIGH|LOW)(?![\w$])"><token type="KeywordConstant"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?:boolean|byte|word|String)(?![\w$])"><token type="KeywordType"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="(?x)(?:
        INPUT(?:_PULLUP|_PULLDOWN)?|OUTPUT(?:_OPENDRAIN)?|LED_BUILTIN|A(?:[0-9]|1[0-5])|CHANGE|FALLING|RISING|[LM]SBFIRST
        |DEFAULT|EXTERNAL|INTERNAL(?:1V1|2V56)?|BIN|DEC|HEX|OCT|(?:HALF_|TWO_)?PI|DEG_TO_RAD|RAD_TO_DEG|EULER
        |SPI_MODE[0-3])(?![\w$])"><token type="NameConstant"/></rule>
      <rule pattern="(?:Serial(?:[1-3]|USB)?|EEPROM|Keyboard|Mouse|Print|SPI|SPISettings|Stream|Wire)(?![\w$])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x)(?&lt;!\.)(?:
        pinMode|digital(?:Read|Write|PinToInterrupt)|analog(?:(?:Read|Write)(?:Resolution)?|Reference)|tone|noTone
        |pulseIn(?:Long)?|shift(?:In|Out)|delay(?:Microseconds)?|micros|millis|yield|(?:attach|detach)Interrupt|interrupts
        |noInterrupts|abs|constrain|map|max|min|pow|sq|sqrt|cos|sin|tan|random(?:Seed)?|bit(?:Clear|Read|Set|Write)?
        |(?:high|low)Byte|F|PSTR|pgm_read_(?:byte|dword|float|ptr|word)(?:_near|_far)?
        |is(?:Alpha(?:Numeric)?|Ascii|Control|(?:Hexadecimal)?Digit|Graph|(?:Lower|Upper)Case|Printable|Punct|Space|Whitespace)
        )(?=[ \t]*\()"><token type="NameBuiltin"/></rule>
      <!-- The functions that the core calls. -->
      <rule pattern="(?&lt;!\.)(?:setup|loop|serialEvent[1-3]?)(?=[ \t]*\()"><token type="NameFunctionMagic"/></rule>
    </state>
  </rules>
</lexer>
