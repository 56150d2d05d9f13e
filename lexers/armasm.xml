<!-- Arm assembly for A32, T32 and A64, after the Arm Compiler armasm User Guide. The GNU spelling of labels,
     directives and comments is accepted too. -->
<lexer>
  <config>
    <name>ArmAsm</name>
    <alias>armasm</alias>
    <filename>*.s</filename>
    <filename>*.S</filename>
    <mime_type>text/x-armasm</mime_type>
    <mime_type>text/x-asm</mime_type>
    <case_insensitive>true</case_insensitive>
  </config>
  <rules>
    <!-- The start of a statement. -->
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule pattern="#[ \t]*(?:define|elif|else|endif|error|if|ifdef|ifndef|include|pragma|undef)\b(?:[^/\n]|/(?![*/]))*"><token type="CommentPreproc"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="((?:[\w.$]|\\[\w@]+)+)(:)"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
      <rule pattern="\.[\w.]+"><token type="Keyword"/><push state="operands"/></rule>
      <rule pattern="(?x)(?:
        alias|align|area|arm|assert|attr|cn|code16|code32|common|cp|data|dcb|dcd|dcdo|dcdu|dcfd|dcfdu|dcfs|dcfsu|dci
        |dcq|dcqu|dcw|dcwu|dn|elif|else|end|endfunc|endif|endp|entry|equ|export|exportas|extern|field|fill|frame
        |function|gbla|gbll|gbls|get|global|if|import|incbin|include|info|keep|lcla|lcll|lcls|ltorg|macro|map|mend
        |mexit|nofp|opt|preserve8|proc|qn|reloc|require|require8|rlist|rn|rout|seta|setl|sets|sn|space|subt|thumb
        |thumbx|ttl|weak|wend|while
      )(?![\w.])"><token type="Keyword"/><push state="operands"/></rule>
      <!-- In armasm a label has no colon and starts in the first column. Unindented GNU code shows by its operands. -->
      <rule pattern="^[a-z][\w.]*(?=[ \t]+(?:[#{\[]|[\w.]+!?,|lr\b))"><token type="NameFunction"/><push state="operands"/></rule>
      <rule pattern="^(?:[\w$][\w.$]*|\|[^|\n]*\|)"><token type="NameLabel"/></rule>
      <rule pattern="[\p{L}_][\w.$]*"><token type="NameFunction"/><push state="operands"/></rule>
      <rule><push state="operands"/></rule>
    </state>
    <state name="comments">
      <rule pattern="(?:[;@]|//).*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="operands">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+|\\\n"><token type="TextWhitespace"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern="#[ \t].*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="'(?:\\.|[^\\\n])'?"><token type="LiteralStringChar"/></rule>
      <rule pattern="(?:[rxwvqdshbzpc][0-9]{1,2}(?:\.[0-9]*[bhsdq]|/[zm])?|a[1-4]|[xw]zr|w?sp|lr|pc|fp|ip|sb|sl|[acs]psr(?:_[a-z]+)?|fpscr|fpcr|fpsr|nzcv|daif|primask|basepri|faultmask|[mp]sp|\w+_el[0-3])\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:lsl|lsr|asr|ror|rrx|msl|[su]xt[bhwx])\b|:[a-z]\w*:"><token type="OperatorWord"/></rule>
      <rule pattern="(?:al|cc|cs|eq|ge|gt|hi|hs|le|lo|ls|lt|mi|ne|pl|vc|vs)\b"><token type="Keyword"/></rule>
      <rule pattern="(?:align|code|data|noinit|readonly|readwrite|weak)\b|%(?:function|object|progbits|nobits)\b"><token type="NameAttribute"/></rule>
      <rule pattern="\{(?:architecture|codesize|config|cpu|endian|false|fpu|pc|true|var)\}"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="%[fb]?[at]?[0-9]+\w*|[0-9]+[bf]\b"><token type="NameLabel"/></rule>
      <rule pattern="#?-?(?:0x|&amp;)[0-9a-f]+\b"><token type="LiteralNumberHex"/></rule>
      <rule pattern="#?(?:0b|2_)[01]+"><token type="LiteralNumberBin"/></rule>
      <rule pattern="#?[0-9]+(?:\.[0-9]+(?:e[-+]?[0-9]+)?|e[-+]?[0-9]+)"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="#?[0-9]\w*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="[$\\][\w@]+|\\\(\)"><token type="NameVariable"/></rule>
      <rule pattern="(?x)(?:
        alias|align|area|arm|assert|attr|cn|code16|code32|common|cp|data|dcb|dcd|dcdo|dcdu|dcfd|dcfdu|dcfs|dcfsu|dci
        |dcq|dcqu|dcw|dcwu|dn|elif|else|end|endfunc|endif|endp|entry|equ|export|exportas|extern|field|fill|frame
        |function|gbla|gbll|gbls|get|global|if|import|incbin|include|info|keep|lcla|lcll|lcls|ltorg|macro|map|mend
        |mexit|nofp|opt|preserve8|proc|qn|reloc|require|require8|rlist|rn|rout|seta|setl|sets|sn|space|subt|thumb
        |thumbx|ttl|weak|wend|while
      )(?![\w.])"><token type="Keyword"/></rule>
      <rule pattern="[\p{L}_.][\w.$]*|\|[\w.$]+\||\|\|[\w.$]+\|\|"><token type="Name"/></rule>
      <rule pattern="[-+*/%&amp;|^~!&lt;>=?]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},:#$\\]"><token type="Punctuation"/></rule>
    </state>
    <state name="string">
      <rule pattern='""|\\(?:[0-7]{1,3}|x[0-9a-f]+|.)'><token type="LiteralStringEscape"/></rule>
      <rule pattern='[^"\\\n]+|\\'><token type="LiteralStringDouble"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*+"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
