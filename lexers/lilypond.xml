<lexer>
  <config>
    <name>LilyPond</name>
    <alias>lilypond</alias>
    <filename>*.ly</filename>
    <filename>*.ily</filename>
    <mime_type>text/x-lilypond</mime_type>
    <linguist>LilyPond</linguist>
    <extends replace="root">scheme</extends>
  </config>
  <rules>
    <!-- The LilyPond notation reference. The states for embedded Scheme are inherited. -->
    <state name="root">
      <rule><include state="common"/></rule>
      <rule pattern="(?:[a-h](?:(?:is|es|ih|eh){1,2}|s(?:es|as)?|ss|ff?|x|-(?:sharp|flat))?|(?:do|re|mi|fa|sol|la|si)(?:dd?|bb?)?)(?![\p{L}]|-\p{L}|[ \t]*=[^',])[',]*[!?]*"><token type="NameConstant"/></rule>
      <rule pattern="[rRsq](?![-_]?\p{L})"><token type="NameBuiltinPseudo"/></rule>
      <rule pattern="\p{L}+(?:[-_]\p{L}+)*(?=(?:\.\p{L}+(?:[-_]\p{L}+)*)*[ \t]*=)"><token type="NameVariable"/></rule>
      <rule pattern="\p{Lu}\p{L}*(?:_\p{L}+)*"><token type="NameClass"/></rule>
      <rule pattern="\p{L}+(?:[-_]\p{L}+)*"><token type="Name"/></rule>
      <rule pattern="[0-9]+/[0-9]+"><token type="LiteralNumber"/></rule>
      <rule pattern="[0-9]+\.[0-9]+"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+\.*"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="music"/></rule>
      <rule pattern="[-^_][-.>^_+!]"><token type="NameDecorator"/></rule>
      <rule pattern="&lt;&lt;|>>|[}&lt;>()\[\]|,.]"><token type="Punctuation"/></rule>
      <rule pattern="\S"><token type="Operator"/></rule>
    </state>
    <state name="music">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
    <state name="common">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="%\{"><token type="CommentMultiline"/><push state="block-comment"/></rule>
      <rule pattern="%.*"><token type="CommentSingle"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="text-string"/></rule>
      <rule pattern="[#$]@?"><token type="CommentPreproc"/><push state="datum"/></rule>
      <rule pattern="\\(?:addlyrics|lyricmode|lyrics|lyricsto)(?![-_]?\p{L})"><token type="Keyword"/><push state="before-lyrics"/></rule>
      <rule pattern="\\markup(?:list)?(?![-_]?\p{L})"><token type="Keyword"/><push state="markup"/></rule>
      <rule pattern="(?x)\\(?:
        accepts|alias|alternative|book|bookpart|change|chordmode|chords|consists|context|default|defaultchild|denies
        |description|drummode|drums|etc|figuremode|figures|header|include|language|layout|midi|name|new|notemode|once
        |override|paper|remove|repeat|rest|revert|score|sequential|set|simultaneous|tempo|tweak|type|undo|unset|version
        |with)(?![-_]?\p{L})"><token type="Keyword"/></rule>
      <rule pattern="\\(?:p{1,5}|f{1,5}|(?:mp|mf|fp|sf|sff|sfz|sp|spp|rfz|cresc|decresc|dim|cr|decr))(?![-_]?\p{L})|\\[&lt;>!]"><token type="NameDecorator"/></rule>
      <rule pattern="(?x)\\(?:
        absolute|accent|acciaccatura|afterGrace|appoggiatura|arpeggio|autoBeamOff|autoBeamOn|bar|barNumberCheck|break
        |breathe|breve|cadenzaOff|cadenzaOn|clef|cm|dorian|downbow|fermata|fine|fixed|glissando|grace|hide|in|key|longa
        |lydian|major|marcato|mark|minor|mixolydian|mm|mordent|noBreak|omit|oneVoice|ottava|pageBreak|partCombine
        |partial|phrygian|prall|pt|relative|skip|slurDown|slurUp|staccato|stemDown|stemNeutral|stemUp|sustainOff
        |sustainOn|tag|tenuto|time|times|transpose|transposition|trill|tuplet|turn|unfoldRepeats|upbow|voiceFour
        |voiceOne|voiceThree|voiceTwo|volta)(?![-_]?\p{L})"><token type="NameBuiltin"/></rule>
      <rule pattern="\\\p{L}+(?:[-_]\p{L}+)*"><token type="NameFunction"/></rule>
      <rule pattern="\\[()\[\]\\]"><token type="Punctuation"/></rule>
      <rule pattern="\\[0-9]+"><token type="NameDecorator"/></rule>
    </state>
    <state name="block-comment">
      <rule pattern="%\}"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^%]+|%"><token type="CommentMultiline"/></rule>
    </state>
    <state name="text-string">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\]+'><token type="LiteralString"/></rule>
      <rule pattern="\\[\s\S]?"><token type="LiteralStringEscape"/></rule>
    </state>
    <!-- In lyrics and markup, words are text and not notes. -->
    <state name="before-lyrics">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="words"/></mutators></rule>
      <rule pattern='"[^"\n]*"'><token type="LiteralString"/></rule>
      <rule pattern="\p{L}+(?:[-_]\p{L}+)*"><token type="Name"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="markup">
      <rule pattern="\{"><token type="Punctuation"/><mutators><pop depth="1"/><push state="words"/></mutators></rule>
      <rule pattern='"'><token type="LiteralString"/><mutators><pop depth="1"/><push state="text-string"/></mutators></rule>
      <rule pattern='(?=\\\p{L}+(?:[-_]\p{L}+)*[ \t]*\n\s*[^\s{\\"#])'><pop depth="1"/></rule>
      <rule pattern="\\(?!score)\p{L}+(?:[-_]\p{L}+)*"><token type="NameFunction"/></rule>
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="[#$]"><token type="CommentPreproc"/><push state="datum"/></rule>
      <rule pattern="[^\s{}\\%]+"><token type="Text"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="words">
      <rule pattern="\}"><token type="Punctuation"/><pop depth="1"/></rule>
      <rule pattern="\{"><token type="Punctuation"/><push state="words"/></rule>
      <rule pattern="(\\score)(\s*)(\{)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="Punctuation"/></bygroups><push state="music"/></rule>
      <rule><include state="common"/></rule>
      <rule pattern="(?:--|__|_)(?!\S)"><token type="Operator"/></rule>
      <rule pattern='[^\s{}\\"%]+|\\'><token type="Text"/></rule>
    </state>
    <!-- After the mark comes exactly one Scheme expression. -->
    <state name="datum">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern=";.*"><token type="CommentSingle"/></rule>
      <rule pattern="#;"><token type="CommentMultiline"/><push state="skip"/></rule>
      <rule pattern="#\{"><token type="CommentPreproc"/><mutators><pop depth="1"/><push state="embedded-music"/></mutators></rule>
      <rule pattern="['`,]"><token type="Operator"/><push state="quoted"/></rule>
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="1"/><push state="list"/><push state="head"/></mutators></rule>
      <rule pattern='"'><token type="LiteralString"/><mutators><pop depth="1"/><push state="string"/></mutators></rule>
      <rule pattern='[^\s()\[\]{}";]+'><usingself state="form"/><pop depth="1"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="quoted">
      <rule pattern="\("><token type="Punctuation"/><mutators><pop depth="2"/><push state="data"/></mutators></rule>
      <rule pattern='[^\s()\[\]{}";]+'><token type="LiteralStringSymbol"/><pop depth="2"/></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="head">
      <rule pattern="define-(?:event|music|scheme|void)-function(?![^\s(])"><token type="Keyword"/><mutators><pop depth="1"/><push state="parameters"/></mutators></rule>
      <rule pattern="define-markup(?:-list)?-command(?![^\s(])"><token type="Keyword"/><pop depth="1"/></rule>
    </state>
    <state name="atom">
      <rule pattern="#\{"><token type="CommentPreproc"/><push state="embedded-music"/></rule>
    </state>
    <state name="embedded-music">
      <rule pattern="#\}"><token type="CommentPreproc"/><pop depth="1"/></rule>
      <rule><include state="root"/></rule>
    </state>
  </rules>
</lexer>
