// The limits and codes that the kernel and its host agree on. docs/limits.md states the limits for users.

/** How far a scan may read from a token's start, in bytes. */
export const LONGEST_TOKEN = 16 << 20;
export const LONGEST_LOOKBEHIND = 64 << 10;
export const DEEPEST_NESTING = 24;
export const DEEPEST_STACK = 4 << 20;

export const TEXT_TYPE = 0;
export const WHITESPACE_TYPE = 1;
export const ERROR_TYPE = 4;
export const OTHER_TYPE = 5;

// The kernel returns requests. It has no imports, since Node 20 would spend 2 ms of each start on compiling one.
/** The text that has been fed is used up. */
export const DONE = 0;
export const BATCH_FULL = 1;
/** Operands: the embedded lexer's number; unused; start, end and depth. */
export const EMBED = 2;
/** Operands: the start and end of the lexer's name; start, end and depth. */
export const EMBED_NAMED = 3;
/** Operands: rule, state, start and end. */
export const OBSERVE = 4;

// The mailbox, in words. With every request comes a batch of tokens, which may be empty.
export const BATCH_TEXT = 0;
export const BATCH_TEXT_END = 1;
export const BATCH_TOKENS = 2;
export const BATCH_TOKENS_END = 3;
export const OPERANDS = 4;
/** Since the run began. */
export const WARNING_COUNT = 9;
/** A code and a state each. No code comes twice. */
export const WARNINGS = 10;
export const MAILBOX_WORDS = 32;

export const WARN_BUDGET = 0;
export const WARN_NESTING = 1;
export const WARN_OVERSIZED = 2;
export const WARN_STACK = 3;
export const WARN_UNDEFINED_STATE = 4;
export const WARN_EMPTY_CYCLE = 5;

// The header of the render kernel's tables, in words. A string is two words: its offset in the tables and its length.
export const NEWLINE_MODE = 0;
export const FIRST_LINE = 1;
export const NUMBER_WIDTH = 2;
/** The most bytes that one step of rendering adds, apart from text. */
export const LONGEST_STEP = 3;
/** Line start, line end and last line end; then the same three for marked lines. */
export const LINE_STRINGS = 4;
/** For each token type, the offset of its opening and closing strings. */
export const WRAPPING_OF_TYPE = 16;
export const EMPTY_WRAPPING = 17;
/** A string for each ASCII code; only those of special bytes are read. */
export const ASCII_ESCAPES = 18;
/** A code point and a string each, in rising order. */
export const WIDE_ESCAPES = 19;
export const WIDE_ESCAPE_COUNT = 20;
/** First and last line of each range, in rising order. */
export const MARKED_RANGES = 21;
export const MARKED_RANGE_COUNT = 22;
/** 32 bytes. Bit `byte >> 4 & 7` of entry `byte >> 7 << 4 | byte & 15` is set if a byte may start an escape. */
export const SPECIAL_BYTES = 24;
export const RENDER_HEADER_WORDS = 32;

export const NEWLINE_PLAIN = 0;
export const NEWLINE_OUTSIDE = 1;
export const NEWLINE_INSIDE = 2;
