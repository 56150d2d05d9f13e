<!-- C, after ISO/IEC 9899:2024 (C23), with the GNU and Microsoft extensions that system headers use. -->
<lexer>
  <config>
    <name>C</name>
    <alias>c</alias>
    <filename>*.c</filename>
    <filename>*.h</filename>
    <filename>*.idc</filename>
    <filename>*.x[bp]m</filename>
    <mime_type>text/x-chdr</mime_type>
    <mime_type>text/x-csrc</mime_type>
    <mime_type>image/x-xbitmap</mime_type>
    <mime_type>image/x-xpixmap</mime_type>
    <linguist>C</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="[\s\uFEFF]+"><token type="TextWhitespace"/></rule>
      <rule><include state="directives"/></rule>
      <rule><include state="code"/></rule>
    </state>
    <!-- Everything that may stand both in the file and in the body of a macro, so no rule here takes a line end. -->
    <state name="code">
      <rule><include state="comments"/></rule>
      <rule><include state="dialect"/></rule>
      <rule><include state="strings"/></rule>
      <rule><include state="numbers"/></rule>
      <rule><include state="declarations"/></rule>
      <rule><include state="keywords"/></rule>
      <rule><include state="types"/></rule>
      <rule><include state="builtins"/></rule>
      <rule><include state="labels"/></rule>
      <rule><include state="names"/></rule>
      <rule><include state="operators"/></rule>
    </state>
    <!-- For dialects: rules that come before everything but comments. -->
    <state name="dialect"/>
    <state name="comments">
      <!-- A backslash at the end of the line carries the comment on, and may split its marks. -->
      <rule pattern="/(?:\\\n)*/(?:[^\\\n]+|\\\n?)*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*[^*\n]*\*/"><token type="CommentMultiline"/></rule>
      <rule pattern="/(?:\\\n)*\*"><token type="CommentMultiline"/><push state="comment"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*+(?:\\\n)*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="(?:[^*]|\*+[^*/\\])+"><token type="CommentMultiline"/></rule>
      <rule pattern="\*+"><token type="CommentMultiline"/></rule>
    </state>
    <!-- Outside a directive # has no other use, so it need not be anchored to the start of the line. -->
    <state name="directives">
      <rule pattern='(#[ \t]*(?:include_next|include|import|embed))([ \t]*)(&lt;[^&lt;>\n]*>|"[^"\n]*")'><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups><push state="directive"/></rule>
      <rule pattern="(#[ \t]*define)([ \t]+)([\p{L}_$][\w$]*)(?=\()"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups><push state="macro"/></rule>
      <rule pattern="(#[ \t]*define)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups><push state="macro"/></rule>
      <rule pattern="#[ \t]*(?:el)?if[ \t]+(?:0|\(0\))(?=[ \t]*(?:\n|/[/*]))"><token type="CommentPreproc"/><push state="skipped"/></rule>
      <rule pattern="#[ \t]*(?:error|warning|pragma[ \t]+(?:mark|region|endregion))\b"><token type="CommentPreproc"/><push state="message"/></rule>
      <rule pattern="\A#!.*"><token type="CommentHashbang"/></rule>
      <rule pattern="#|%:(?=[ \t]*[a-z])"><token type="CommentPreproc"/><push state="directive"/></rule>
    </state>
    <state name="directive">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern='(__has_(?:include_next|include|embed)[ \t]*\([ \t]*)(&lt;[^&lt;>\n]*>|"[^"\n]*")'><bygroups><token type="CommentPreproc"/><token type="CommentPreprocFile"/></bygroups></rule>
      <rule><include state="raw-strings"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\[\s\S])*"?'><token type="LiteralString"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\.){1,12}'"><token type="LiteralStringChar"/></rule>
      <rule><include state="numbers"/></rule>
      <rule pattern="\w+|[^\w\n\\/&quot;']+|\\\n?|[/']"><token type="CommentPreproc"/></rule>
    </state>
    <!-- Prose, in which an apostrophe opens nothing. -->
    <state name="message">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\[\s\S])*"?|[^\n\\/"]+|\\\n?|/'><token type="CommentPreproc"/></rule>
    </state>
    <state name="macro">
      <rule pattern="\n"><token type="TextWhitespace"/><pop depth="1"/></rule>
      <rule pattern="[^\S\n]+"><token type="TextWhitespace"/></rule>
      <rule pattern="\\[ \t]*\n|##?|%:"><token type="CommentPreproc"/></rule>
      <rule><include state="code"/></rule>
      <!-- Any character may stand in a macro, as in those written for the assembler. -->
      <rule pattern="."><token type="CommentPreproc"/></rule>
    </state>
    <!-- The group under #if 0, up to its own #else, #elif or #endif. -->
    <state name="skipped">
      <rule pattern="^[ \t]*#[ \t]*elif[ \t]+0[ \t]*$"><token type="CommentPreproc"/></rule>
      <rule pattern="^[ \t]*#[ \t]*(?:else|elif(?:n?def)?|endif)\b"><token type="CommentPreproc"/><push state="#pop" state="directive"/></rule>
      <rule><include state="skipped-text"/></rule>
    </state>
    <state name="skipped-nested">
      <rule pattern="^[ \t]*#[ \t]*endif\b"><token type="Comment"/><pop depth="1"/></rule>
      <rule><include state="skipped-text"/></rule>
    </state>
    <state name="skipped-text">
      <rule pattern="^[ \t]*#[ \t]*if(?:n?def)?\b"><token type="Comment"/><push state="skipped-nested"/></rule>
      <rule><include state="comments"/></rule>
      <rule pattern='"(?:[^"\\\n]|\\.)*"?|&apos;\\?.&apos;|[^\n/"&apos;]+|[\n/&apos;]'><token type="Comment"/></rule>
    </state>
    <state name="strings">
      <rule pattern='"[^"\\\n]*"'><token type="LiteralString"/></rule>
      <rule pattern='"'><token type="LiteralString"/><push state="string"/></rule>
      <rule><include state="raw-strings"/></rule>
      <rule pattern='(u8|[uUL])(")'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/></bygroups><push state="string"/></rule>
      <rule pattern="(?:u8|[uUL])(?=')"><token type="LiteralStringAffix"/></rule>
      <rule pattern="'(?:[^'\\\n]|\\[\s\S])*'?"><token type="LiteralStringChar"/></rule>
    </state>
    <!-- Raw strings belong to C++, and to C as a GNU extension. -->
    <state name="raw-strings">
      <rule pattern='((?:u8|[uUL])?R)(")(\()'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/><token type="LiteralStringDelimiter"/></bygroups><push state="raw-string"/></rule>
      <rule pattern='((?:u8|[uUL])?R)(")([^\s()\\]{1,16})(\()([\s\S]*?)(?:(\))(\3)(")|\z)'><bygroups><token type="LiteralStringAffix"/><token type="LiteralString"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralString"/><token type="LiteralStringDelimiter"/><token type="LiteralStringDelimiter"/><token type="LiteralString"/></bygroups></rule>
    </state>
    <state name="string">
      <rule pattern='"'><token type="LiteralString"/><pop depth="1"/></rule>
      <rule pattern='[^"\\\n]+'><token type="LiteralString"/></rule>
      <rule pattern="\\(?:[0-7]{1,3}|x[0-9a-fA-F]+|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|[xuoN]\{[-\w ]+\}|[\s\S])?"><token type="LiteralStringEscape"/></rule>
      <rule pattern="(?=\n)"><pop depth="1"/></rule>
    </state>
    <!-- Without a delimiter the end is known, so it needs no search ahead. -->
    <state name="raw-string">
      <rule pattern='(\))(")'><bygroups><token type="LiteralStringDelimiter"/><token type="LiteralString"/></bygroups><pop depth="1"/></rule>
      <rule pattern="[^)]+|\)"><token type="LiteralString"/></rule>
    </state>
    <!-- Any letters after a number are its suffix: ULL, wb, f16, or one that a C++ program defines. -->
    <state name="numbers">
      <rule pattern="0[xX][0-9a-fA-F]*(?:'[0-9a-fA-F]+)*(?:\.[0-9a-fA-F]*(?:'[0-9a-fA-F]+)*)?[pP][-+]?[0-9]\w*"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[xX]\w*(?:'\w+)*"><token type="LiteralNumberHex"/></rule>
      <rule pattern="0[bB][01]\w*(?:'\w+)*"><token type="LiteralNumberBin"/></rule>
      <rule pattern="(?:[0-9]+(?:'[0-9]+)*\.(?!\.)(?:[0-9]+(?:'[0-9]+)*)?|\.[0-9]+(?:'[0-9]+)*)(?:[eE][-+]?[0-9]+(?:'[0-9]+)*)?\w*"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="[0-9]+(?:'[0-9]+)*[eE][-+]?[0-9]\w*"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="0[oO']?[0-7]\w*(?:'\w+)*"><token type="LiteralNumberOct"/></rule>
      <rule pattern="[0-9]\w*(?:'\w+)*"><token type="LiteralNumberInteger"/></rule>
    </state>
    <state name="declarations">
      <rule pattern="(?:struct|union|enum)(?=[ \t]+(?:__attribute__|__declspec|alignas|_Alignas)\b)"><token type="Keyword"/></rule>
      <rule pattern="(struct|union|enum)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameClass"/></bygroups></rule>
      <rule pattern="(goto)([ \t]+)([\p{L}_$][\w$]*)"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameLabel"/></bygroups></rule>
      <rule pattern="(case)([ \t]+)((?!true\b|false\b)[\p{L}_$][\w$]*)(?=[ \t]*:[^:])"><bygroups><token type="Keyword"/><token type="TextWhitespace"/><token type="NameConstant"/></bygroups></rule>
      <rule pattern="(\[\[)([ \t]*)(\w+(?:::\w+)?)(?=[ \t]*(?:\]\]|[(,]))"><bygroups><token type="Punctuation"/><token type="TextWhitespace"/><token type="NameAttribute"/></bygroups></rule>
    </state>
    <state name="keywords">
      <rule pattern="(?x)(?:
        alignas|alignof|asm|auto|break|case|const|constexpr|continue|default|do|else|enum|extern|for|goto|if|inline
        |noreturn|register|restrict|return|sizeof|static|static_assert|struct|switch|thread_local|typedef|typeof|typeof_unqual
        |union|volatile|while|_Alignas|_Alignof|_Atomic|_Countof|_Generic|_Noreturn|_Pragma|_Static_assert
        |_Thread_local)(?![\w$])"><token type="Keyword"/></rule>
      <!-- Compilers' own keywords. -->
      <rule pattern="(?x)(?:
        __(?:alignof|asm|attribute|const|inline|restrict|signed|typeof|volatile)(?:__)?|__extension__|__label__
        |__real__|__imag__|__thread|__auto_type|__based|__cdecl|__declspec|__except|__fastcall|__finally|__forceinline
        |__leave|__pragma|__stdcall|__thiscall|__try|__unaligned|__vectorcall|_Nonnull|_Nullable|_Null_unspecified)(?![\w$])"><token type="KeywordReserved"/></rule>
      <rule pattern="(?:true|false|nullptr)(?![\w$])"><token type="KeywordConstant"/></rule>
    </state>
    <state name="types">
      <rule pattern="(?x)(?:
        bool|char|double|float|int|long|short|signed|unsigned|void|_BitInt|_Bool|_Complex|_Imaginary
        |_Decimal(?:32|64|128)|_Float(?:16|32|64|128)x?|__int(?:8|16|32|64|128)|__float128|__m(?:64|128|256|512)[di]?)(?![\w$])"><token type="KeywordType"/></rule>
      <!-- Types of the standard library and of POSIX. -->
      <rule pattern="(?x)(?:
        u?int(?:_least|_fast)?(?:8|16|32|64)_t|u?int(?:max|ptr)_t|char(?:8|16|32)_t|s?size_t|ptrdiff_t|nullptr_t
        |max_align_t|wchar_t|wint_t|wctype_t|wctrans_t|mbstate_t|FILE|fpos_t|va_list|jmp_buf|sig_atomic_t|l{0,2}div_t
        |clock_t|time_t|errno_t|rsize_t|fenv_t|fexcept_t|float_t|double_t|thrd_t|mtx_t|cnd_t|tss_t|once_flag
        |atomic_(?:flag|bool|[su]?char|u?short|u?int|u?l?long|(?:u?int(?:(?:_least|_fast)(?:8|16|32|64)|max|ptr)
        |char(?:8|16|32)|wchar|size|ptrdiff)_t)|DIR|blkcnt_t|blksize_t|clockid_t|dev_t
        |[gpu]?id_t|ino_t|key_t|locale_t|mode_t|nlink_t|off_t|off64_t|sigset_t|socklen_t|s?useconds_t|timer_t
        |pthread(?:_attr|_cond|_condattr|_key|_mutex|_mutexattr|_once|_rwlock)?_t)(?![\w$])"><token type="KeywordType"/></rule>
    </state>
    <state name="builtins">
      <rule pattern="NULL(?![\w$])"><token type="NameBuiltin"/></rule>
      <rule pattern="(?:__func__|__FUNCTION__|__PRETTY_FUNCTION__|__FILE__|__LINE__|__DATE__|__TIME__|__COUNTER__|__VA_ARGS__|__VA_OPT__)(?![\w$])"><token type="NameBuiltinPseudo"/></rule>
    </state>
    <state name="labels">
      <!-- After a question mark on the line before, it is a branch of a conditional. -->
      <rule pattern="(?&lt;=^[ \t]*)(?&lt;!\?\n[ \t]*)([\p{L}_$][\w$]*)(:)(?![:0-9])"><bygroups><token type="NameLabel"/><token type="Punctuation"/></bygroups></rule>
    </state>
    <state name="names">
      <rule pattern="[\p{L}_$][\w$]*(?=\()"><token type="NameFunction"/></rule>
      <!-- Before (*name)( there stands the result type of a pointer to a function. -->
      <rule pattern="[\p{L}_$][\w$]*(?= \((?![*^][\w ]*\) ?\())"><token type="NameFunction"/></rule>
      <rule pattern="[\p{L}_$][\w$]*"><token type="Name"/></rule>
      <rule pattern="(?:\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8})[\w$]*"><token type="Name"/></rule>
      <!-- C23 and C++ take more than letters into names. -->
      <rule pattern="[^\x00-\x7f\s][\w$]*"><token type="Name"/></rule>
    </state>
    <state name="operators">
      <rule pattern="[(){}\],;]+|\[|\.\.\.|\."><token type="Punctuation"/></rule>
      <rule pattern="[-+*%&amp;|^~!=&lt;>?]+|/=?|::?"><token type="Operator"/></rule>
      <rule pattern="\\[ \t]*\n"><token type="CommentPreproc"/></rule>
      <!-- A value that a build system fills in, as in config.h.in. -->
      <rule pattern="@\w+@"><token type="CommentPreproc"/></rule>
    </state>
  </rules>
</lexer>
