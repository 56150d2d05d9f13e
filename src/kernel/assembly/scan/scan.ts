// Runs the DFA over the text.
//
// A scan that reads far past the token it settles on could be repeated from every later position. So, once an
// allowance for such reading is used up, its outcome is remembered for the DFA state at each checkpoint on the way,
// and a later scan that meets one stops there.

import * as layout from "../../../machine/layout";
import { setWord, word } from "../heap";
import { widthAt } from "../utf8";
import { cellOf, hashOf, hasOneThread, NOTE_BYTES, noteOf, onlyRule, ROW_MASK, STOP, startRow, sureMatch } from "./dfa";
import { COLUMNS, classAt, kindOfClass, ruleIn } from "./machine";
import { ensureEntry, FIRST_VALUE, findEntry, SECOND_VALUE } from "./memo";
import { skipProse } from "./prose";
import { classBefore, NEED_MORE, NO_MATCH, Run } from "./run";
import { needsBacktracker } from "./threads";
import { Batch, emit, isBatchFull, TOKENS_END } from "./tokens";

export const CHECKPOINT_SPACING = 64;

export namespace Scan {
  export let matchEnd: i32 = 0;
  /** How far the DFA read. */
  export let reach: i32 = 0;
  /** How many more bytes may be read in vain before scans are remembered. */
  export let allowance: i64 = 0;
  /** No checkpoint past this has an entry. */
  export let rememberedUntil: i32 = 0;
  /** The type of the undecided token, if part of it has gone out early. */
  export let earlyType: i32 = 0;
}

/** The first rule that was tried for the token at `Run.position`. */
let firstSlot = 0;

function checkpointAfter(at: i32): i32 {
  return (at | (CHECKPOINT_SPACING - 1)) + 1;
}

/**
 * Emits tokens and moves `Run.position` for as long as the rules that match do nothing else. Returns the slot of
 * the first one that does, NO_MATCH, or NEED_MORE if text or room has run out. For the first token, rules before
 * `slot` are left out.
 */
export function scan(slot: i32, home: i32): i32 {
  const from = Run.position;
  let at = from;
  let row = startRow(slot, home, kindOfClass(classBefore(at)));
  let checkpoint = checkpointAfter(at);
  let best = NO_MATCH;
  firstSlot = slot;
  while (true) {
    if (isBatchFull()) {
      best = NEED_MORE;
      break;
    }
    const text = Batch.text;
    let out = Batch.next;
    let stop = min(Run.end, at + ((TOKENS_END - out) >> 3));
    if (at <= Scan.rememberedUntil) {
      if (at >= checkpoint) {
        const known = findEntry(hashOf(row), at);
        if (known !== 0) {
          if (word(known, FIRST_VALUE) === NO_MATCH) break;
          best = word(known, FIRST_VALUE);
          Scan.matchEnd = word(known, SECOND_VALUE);
          break;
        }
        checkpoint = checkpointAfter(at);
      }
      stop = min(stop, checkpoint);
    }

    // The hot loop. It always writes a token and keeps it only if the cell has a type: a branch would be mispredicted.
    let cell = 0;
    while (at < stop) {
      cell = load<i32>(row + load<i32>((load<u8>(at) as i32) << 2, COLUMNS));
      if (cell <= 0) break;
      store<i32>(out, (cell >> 24) - 1);
      store<i32>(out, at - text, 4);
      out += ((cell > ROW_MASK) as i32) << 3;
      row = cell & ROW_MASK;
      at++;
    }
    if (out !== Batch.next) {
      Batch.next = out;
      Run.position = text + load<i32>(out - 4);
      best = NO_MATCH;
      firstSlot = home;
    }

    if (at === Run.end) {
      if (!Run.isComplete) {
        best = settleEarly(row, best, at);
        break;
      }
      cell = cellOf(row, layout.EDGE_CLASS);
    } else if (at >= stop) {
      continue;
    } else if (cell === 0) {
      cell = cellOf(row, classAt(at));
    }
    if (cell > ROW_MASK) {
      emit((cell >> 24) - 1, at);
      Run.position = at;
      best = NO_MATCH;
      firstSlot = home;
    } else if (cell < 0 && (cell & 1) !== 0 && word(noteOf(cell), 0) === NO_MATCH) {
      // The last character is taken the usual way, since the state records its kind.
      const end = skipProse(noteOf(cell) + NOTE_BYTES, at, stop);
      at = max(at, end - 1);
      cell = cellOf(row, classAt(at));
    } else if (cell < 0 && cell !== STOP) {
      best = cell & 1 ? word(noteOf(cell), 0) : noteOf(cell) - 1;
      Scan.matchEnd = at;
    }
    if (cell < 0 && (cell & 1) === 0) break;
    row = rowAfter(cell);
    at += widthAt(at);
  }
  if (best === NO_MATCH) {
    best = sureMatch(startRow(firstSlot, home, kindOfClass(classBefore(Run.position))));
    Scan.matchEnd = Run.position;
  }
  Scan.reach = at;
  Run.steps += at - from + 1;
  return best;
}

function rowAfter(cell: i32): i32 {
  return cell > 0 ? cell & ROW_MASK : word(noteOf(cell), 1);
}

/**
 * The input has run out mid-token. If only one rule can still win and it has matched, what it has matched
 * goes out now: the reader of a growing file should not wait for the next line to see this one's end.
 */
function settleEarly(row: i32, best: i32, at: i32): i32 {
  const slot = onlyRule(row);
  Scan.earlyType = -1;
  if (slot === NO_MATCH) return NEED_MORE;
  if (sureMatch(row) === slot) {
    Scan.matchEnd = at;
    if (hasOneThread(row) || needsBacktracker(slot)) return slot;
  } else if (best !== slot) {
    return NEED_MORE;
  }
  const emitter = word(ruleIn(slot), layout.RULE_EMITTER);
  if ((emitter & 3) === layout.EMIT_TOKEN && !Run.keepsTokensWhole) {
    Scan.earlyType = emitter >> 2;
    emit(Scan.earlyType, Scan.matchEnd);
  }
  return NEED_MORE;
}

/** Walks the last scan's last token again, and stores its outcome at each checkpoint. */
export function rememberScan(home: i32, outcome: i32): void {
  let at = Run.position;
  let row = startRow(firstSlot, home, kindOfClass(classBefore(at)));
  for (let checkpoint = checkpointAfter(at); at < Scan.reach; at += widthAt(at)) {
    if (at >= checkpoint) {
      const entry = ensureEntry(hashOf(row), at);
      setWord(entry, FIRST_VALUE, Scan.matchEnd >= at ? outcome : NO_MATCH);
      setWord(entry, SECOND_VALUE, Scan.matchEnd);
      checkpoint = checkpointAfter(at);
    }
    row = rowAfter(cellOf(row, classAt(at)));
  }
  Scan.rememberedUntil = max(Scan.rememberedUntil, at);
  Run.steps += at - Run.position;
}
