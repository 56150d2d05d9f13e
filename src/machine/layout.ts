// The layout of a machine's tables, shared with the kernel. Everything is a 32-bit word; places count in words.

// The header: sizes first, then the place of each section.
export const CLASS_COUNT = 0;
export const KIND_COUNT = 1;
/** Words in one set's bitmap. */
export const SET_WORDS = 2;
export const RANGE_COUNT = 3;
export const CODE_LENGTH = 4;
export const SLOT_COUNT = 5;
/** States from this slot on are named by a rule but defined nowhere. */
export const FIRST_UNDEFINED_SLOT = 6;
export const MOST_GROUPS = 7;
export const LONGEST_MATCH_WINS = 8;
export const CASED_COUNT = 9;
export const ASCII_CLASSES = 10;
/** The first code point of each non-ASCII range, as its distance from the one before, which compresses far better. */
export const RANGE_STARTS = 11;
export const RANGE_CLASSES = 12;
/** Classes that no pattern tells apart when it looks behind are of one kind. */
export const KIND_OF_CLASS = 13;
export const CLASS_OF_KIND = 14;
/** For each set, a bit per class. */
export const SETS = 15;
/** Each state's rule numbers, closed by END_OF_STATE. The kernel knows a state by its first slot. */
export const SLOTS = 16;
export const RULES = 17;
/** The emitters of groups, and moves. */
export const LISTS = 18;
/** Rising code points, and what each folds to. Empty unless a backreference ignores case. */
export const CASED_POINTS = 19;
export const FOLDED_POINTS = 20;
export const CODE = 21;
export const HEADER_WORDS = 22;

export const END_OF_STATE = -1;

/** No character has this class: it is the DFA's column for bytes that need decoding. */
export const UNDECODED_CLASS = 0;
export const EDGE_CLASS = 1;

// A rule.
export const RULE_FILTER = 0;
export const RULE_EXACT = 1;
export const RULE_FLAGS = 2;
export const RULE_GROUPS = 3;
export const RULE_EMITTER = 4;
/** A place in LISTS, or 0 for no moves. */
export const RULE_MOVES = 5;
export const RULE_NAME_GROUP = 6;
export const RULE_CODE_GROUP = 7;
export const RULE_WORDS = 8;

export const NEEDS_BACKTRACKER = 1;
export const BUDGETED = 2;
export const OBSERVED = 4;

// An emitter or a move is `operand << 2 | kind`.
export const EMIT_TOKEN = 0;
export const EMIT_USING = 1;
export const EMIT_SELF = 2;
export const EMIT_GROUPS = 3;

export const END_OF_MOVES = 0;
export const MOVE_PUSH = 1;
export const MOVE_PUSH_CURRENT = 2;
export const MOVE_POP = 3;
