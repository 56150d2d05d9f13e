<!-- TypeScript, after the TypeScript Handbook (version 5). -->
<lexer>
  <config>
    <name>TypeScript</name>
    <alias>typescript</alias>
    <alias>ts</alias>
    <filename>*.ts</filename>
    <filename>*.mts</filename>
    <filename>*.cts</filename>
    <mime_type>application/x-typescript</mime_type>
    <mime_type>text/x-typescript</mime_type>
    <linguist>TypeScript</linguist>
    <extends replace="elements">javascript</extends>
  </config>
  <rules>
    <state name="root"/>
    <!-- Where an operand is due, "<" starts a type assertion or type parameters, never JSX. -->
    <state name="elements"/>
    <state name="ambiguous">
      <!-- The non-null assertion ends an operand. -->
      <rule pattern="(?&lt;=[\w$)\]])!+(?:\+\+|--)?(?=\s*/|&lt;)"><token type="Operator"/><push state="after-operand"/></rule>
    </state>
    <state name="trivia">
      <rule pattern="///[ \t]*&lt;(?:reference|amd-module|amd-dependency)[ \t].*"><token type="CommentSpecial"/><push state="comment-end"/></rule>
    </state>
    <state name="words">
      <rule pattern="void(?=[ \t]*/[/*])"><token type="KeywordType"/></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?:abstract|asserts|declare|global|infer|is|keyof|module|namespace|out|override|readonly|satisfies|type)(?=[ \t]+(?:as|in|instanceof|of|satisfies)[ \t])"><token type="NameOther"/></rule>
      <rule pattern="(interface|enum)([ \t]+)([\w$\p{Mc}]+)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(type)([ \t]+)([\w$\p{Mc}]+)(?=\s*[&lt;=])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(namespace|module)([ \t]+)([\w$]+(?:\.[\w$]+)*)"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameNamespace"/></bygroups></rule>
      <rule pattern="type(?=[ \t]+[\w${]|[ \t]*\*[ \t]*(?:as|from)\b)"><token type="Keyword"/></rule>
      <rule pattern='module(?=[ \t]+[&apos;"])|global(?=[ \t]*\{)'><token type="KeywordDeclaration"/></rule>
      <rule pattern='(?:abstract|declare|override|private|protected|public|readonly)(?=[ \t]+[\w$#\[({*&apos;"])'><token type="Keyword"/></rule>
      <rule pattern='(?:asserts|implements|infer|is|keyof|out|satisfies)(?=[ \t]+[\w$\[({&apos;"`])'><token type="Keyword"/></rule>
      <rule pattern="(?:implements|readonly)(?=\[|$)"><token type="Keyword"/></rule>
      <rule pattern="unique(?=[ \t]+symbol\b)"><token type="Keyword"/></rule>
      <!-- The names of the primitive types are not reserved: variables and members may bear them. -->
      <rule pattern="(const|let|var)(\s+)((?:any|bigint|boolean|never|number|object|string|symbol|unknown))(?![\w$])"><bygroups><token type="KeywordDeclaration"/><token type="TextWhitespace"/><token type="NameOther"/></bygroups></rule>
      <rule pattern="(?&lt;=[(!])(?:any|bigint|boolean|never|number|object|string|symbol|unknown)(?=[,)])"><token type="NameOther"/></rule>
      <rule pattern="(?&lt;!\bas )(?:any|bigint|boolean|never|number|object|string|symbol|unknown)(?=\[[^\]]|[ \t]*(?:[-+*%]|[=!]=|&amp;&amp;|\|\|))"><token type="NameOther"/></rule>
      <rule pattern="(?:any|bigint|boolean|never|number|object|string|symbol|unknown)(?=\?[,\]])"><token type="KeywordType"/></rule>
      <rule pattern="(?:any|bigint|boolean|never|number|object|string|symbol|unknown)(?![\w$:?.(])"><token type="KeywordType"/></rule>
      <rule pattern="void(?=[ \t]*(?:[;,)>|=\]{}]|$))"><token type="KeywordType"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="(?x)(?:ArrayLike|AsyncGenerator|AsyncIterable|AsyncIterableIterator|AsyncIterator|Awaited|Capitalize|ConstructorParameters
        |Exclude|Extract|Generator|InstanceType|Iterable|IterableIterator|Lowercase|NoInfer|NonNullable|Omit
        |OmitThisParameter|Parameters|Partial|Pick|PromiseLike|PropertyKey|Readonly|ReadonlyArray|ReadonlyMap|ReadonlySet
        |Record|Required|ReturnType|ThisParameterType|ThisType|Uncapitalize|Uppercase)(?![\w$])"><token type="NameBuiltin"/></rule>
    </state>
    <state name="names">
      <!-- A lone capital is a type parameter. -->
      <rule pattern="[A-Z][0-9]?(?![\w$(])"><token type="NameClass"/></rule>
      <rule pattern="[a-z_$][\w$]*(?=&lt;[\w$.,\[\]| ]+>\()"><token type="NameFunction"/></rule>
    </state>
    <state name="members">
      <rule pattern="(?&lt;=\.)[a-z_$][\w$]*(?=&lt;[\w$.,\[\]| ]+>\()"><token type="NameFunction"/></rule>
    </state>
  </rules>
</lexer>
