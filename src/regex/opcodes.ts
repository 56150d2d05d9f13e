// The instruction set, shared with the kernel. An instruction is one 32-bit word: `operand << 8 | opcode`.
// Jumps count in words from the instruction itself.

// Known to both the DFA and the backtracker.

/** Takes a character of the set. */
export const TAKE = 0;
/** Goes on, and jumps if that fails. */
export const FORK = 1;
/** Jumps, and goes on if that fails. */
export const FORK_JUMP = 2;
export const JUMP = 3;
export const PEEK_AHEAD = 4;
export const PEEK_BEHIND = 5;
/** The operand is the set of word characters. */
export const BOUNDARY = 6;
export const NO_BOUNDARY = 7;
/** The end of a program or of a part; in the DFA's programs the operand is the rule. */
export const MATCH = 8;

// Known to the backtracker alone.

export const TAKE_BACK = 9;
/** A greedy loop over a set, with one stack frame however long it runs. */
export const TAKE_RUN = 10;
/** Stores the position in a slot. */
export const SAVE = 11;
/** Begins an iteration that might take nothing. */
export const ITERATE = 12;
/** Jumps if the iteration took nothing. */
export const LEAVE_IF_EMPTY = 13;
// These four run the part that follows, to its MATCH, and never come back into it. The operand leads past it.
export const LOOK = 14;
export const LOOK_NOT = 15;
export const ATOMIC = 16;
/** Skips one more instruction if the part matches. */
export const IF_AHEAD = 17;
/** Skips an instruction if the group is set. */
export const IF_GROUP = 18;
export const AT_MATCH_START = 19;
/** The operand is `group << 2 | flags`. */
export const REFERENCE = 20;
export const REFERENCE_IGNORES_CASE = 1;
export const REFERENCE_BACKWARDS = 2;
/** Sets a group from its opening slot and the position, keeping its earlier capture. */
export const CLOSE_GROUP = 21;
/** Takes back a group's last capture. The operand is `captured group << 10 | popped group`. */
export const POP_GROUP = 22;

// Each group has four slots.
export const GROUP_SLOTS = 4;
export const START_SLOT = 0;
export const END_SLOT = 1;
export const OPENING_SLOT = 2;
export const EARLIER_SLOT = 3;
