<lexer>
  <config>
    <name>Gherkin</name>
    <alias>gherkin</alias>
    <alias>cucumber</alias>
    <filename>*.feature</filename>
    <filename>*.FEATURE</filename>
    <mime_type>text/x-gherkin</mime_type>
    <linguist>Gherkin</linguist>
  </config>
  <rules>
    <!-- Cucumber's Gherkin reference, with the keywords of its most used languages. A keyword counts only at the start of a line. -->
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#[ \t]*language[ \t]*:.*"><token type="CommentPreproc"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="@[^\s@]+"><token type="NameDecorator"/></rule>
      <rule pattern='("""|```)([\w+-]*)(\n[\s\S]*?)(\1|\z)'><usingbygroup><sublexer_name_group>2</sublexer_name_group><code_group>3</code_group><emitters><token type="LiteralString"/><token type="LiteralStringAffix"/><token type="LiteralString"/><token type="LiteralString"/></emitters></usingbygroup></rule>
      <rule pattern="\|"><token type="Punctuation"/><push state="row"/></rule>
      <rule pattern="(?x)((?:
        Feature|Ability|Business\x20Need|Rule|Fonctionnalité|Règle|Funktionalität|Funktion|Regel|Característica|Regla
        |Funcionalidade|Regra|Funzionalità|Regola|Functionaliteit|Egenskap|Egenskab|Ominaisuus|Właściwość|Požadavek
        |Özellik|Функция|Функционал|Функциональность|Свойство|Правило|Функціонал|功能|规则|機能|フィーチャ|기능))(:)(.*)"><bygroups><token type="Keyword"/><token type="Keyword"/><token type="GenericHeading"/></bygroups></rule>
      <rule pattern="(?x)((?:
        Examples|Scenarios|Exemples|Beispiele|Ejemplos|Exemplos|Esempi|Voorbeelden|Exempel|Eksempler|Tapaukset
        |Przykłady|Příklady|Örnekler|Примеры|Приклади|例子|例|예))(:)(.*)"><bygroups><token type="Keyword"/><token type="Keyword"/><token type="GenericSubheading"/></bygroups><push state="examples"/></rule>
      <rule pattern="(?x)((?:
        Background|Example|Scenario|Scenario\x20(?:Outline|Template)|Contexte|Exemple|Scénario
        |Plan\x20du\x20[Ss]cénario|Grundlage|Hintergrund|Beispiel|Szenario|Szenariogrundriss|Antecedentes|Ejemplo
        |Escenario|Esquema\x20del\x20escenario|Contexto|Exemplo|Cenário|Esquema\x20do\x20Cenário|Contesto|Esempio
        |Schema\x20dello\x20scenario|Achtergrond|Voorbeeld|Abstract\x20Scenario|Bakgrund|Bakgrunn|Baggrund|Scenarie
        |Tausta|Tapaus|Założenia|Scenariusz|Szablon\x20scenariusza|Pozadí|Scénář|Geçmiş|Senaryo|Предыстория|Контекст
        |Сценарий|Структура\x20сценария|Пример|Передумова|Сценарій|背景|场景|场景大纲|剧本|場景|シナリオ|シナリオアウトライン|배경|시나리오|시나리오\x20개요))(:)(.*)"><bygroups><token type="Keyword"/><token type="Keyword"/><token type="GenericSubheading"/></bygroups></rule>
      <rule pattern="(?x)(?:
        \*|Given|When|Then|And|But|Soit|[ÉE]tant\x20donnée?s?(?:\x20que)?|Quand|Lorsque|Alors|Et|Mais|Angenommen
        |Gegeben\x20sei(?:en)?|Wenn|Dann|Und|Aber|Dad[oa]s?|Cuando|Entonces|Y|Pero|Quando|Então|E|Mas|Dat[oi]|Allora|Ma
        |Gegeven|Stel|Als|Wanneer|Dan|En|Maar|Givet|Gitt|När|Når|Så|Och|Og|Men|Oletetaan|Kun|Niin|Ja|Mutta|Zakładając
        |Mając|Jeżeli|Gdy|Kiedy|Wtedy|Oraz|Ale|Pokud|Když|Pak|Diyelim\x20ki|Eğer\x20ki|O\x20zaman|Ve|Fakat|Допустим
        |Дано|Пусть|Когда|Если|Тогда|То|И|Но|Припустимо|Коли|Якщо|Тоді|І|Але)(?=[ \t])"><token type="Keyword"/><push state="step"/></rule>
      <rule pattern="(?:假如|假设|假定|当|當|那么|那麼|而且|并且|同时|但是|前提|もし|ならば|かつ|しかし|ただし|조건|먼저|만일|만약|그러면|그리고|하지만)"><token type="Keyword"/><push state="step"/></rule>
      <!-- Any other line is a description. -->
      <rule pattern=".+"><token type="Text"/></rule>
    </state>
    <state name="step">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern='"'><token type="LiteralStringDouble"/><push state="string"/></rule>
      <rule pattern="\B'[^'\n]*'\B"><token type="LiteralStringSingle"/></rule>
      <rule><include state="placeholder"/></rule>
      <rule pattern="-?[0-9]+(?:\.[0-9]+)?\b"><token type="LiteralNumber"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\w+|."><token type="NameFunction"/></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralStringDouble"/><pop depth="1"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
      <rule><include state="placeholder"/></rule>
      <rule pattern='[^"&lt;\n]+|&lt;'><token type="LiteralStringDouble"/></rule>
    </state>
    <!-- The first row of examples names the placeholders. -->
    <state name="examples">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="#.*"><token type="CommentSingle"/></rule>
      <rule pattern="\|"><token type="Punctuation"/><mutators><pop depth="1"/><push state="header-row"/></mutators></rule>
      <rule><pop depth="1"/></rule>
    </state>
    <state name="header-row">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\|"><token type="Punctuation"/></rule>
      <rule pattern="(?:[^\s|\\]|\\.?)+"><token type="NameVariable"/></rule>
    </state>
    <state name="row">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[ \t]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\|"><token type="Punctuation"/></rule>
      <rule pattern="\\[|n\\]"><token type="LiteralStringEscape"/></rule>
      <rule><include state="placeholder"/></rule>
      <rule pattern="[^\s|\\&lt;]+|."><token type="LiteralString"/></rule>
    </state>
    <state name="placeholder">
      <rule pattern="&lt;[^\s&lt;>][^&lt;>\n]*>"><token type="NameVariable"/></rule>
    </state>
  </rules>
</lexer>
