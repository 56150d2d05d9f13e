// Runs a lexer over a stream of text.
//
// Tokens tile the input: each begins where the last one ended. Formatters print nothing but tokens, so a gap
// would lose part of the user's file. Nor do they depend on how the input is cut into chunks.

import { HlError } from "../errors.js";
import * as protocol from "../kernel/protocol.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import { fromUtf8 } from "../utf8.js";
import { createDelegation } from "./delegation.js";
import type { Lexer, RunOptions, StateStack } from "./lexer.js";
import { acquireKernel, releaseKernel, type ScanExports, type ScanKernel } from "./scan-kernel.js";
import { describeWarning } from "./warnings.js";

/** Text, tokens and output of this size stay in the processor's cache. */
const LARGEST_CHUNK = 64 << 10;
const LONGEST_LEXER_NAME = 200;
/** Delegation reads the text twice, so it counts for more than embedding does. */
const DELEGATION_DEPTH = 4;

/** What the lexers of one run share. */
interface Run {
  options: RunOptions;
  warnings?: Set<string>;
}

/** Where in a run a lexer works. */
interface Place {
  depth: number;
  /** A whole text gets the newline of `ensure_nl`; a part of one does not. */
  isWhole: boolean;
  isAtHand: boolean;
}

/** Takes valid UTF-8 in whole characters, with LF as the only line end. */
export function createScanner(lexer: Lexer, next: Writer<TokenBatch>, options: RunOptions = {}): Writer<Uint8Array> {
  return start(lexer, next, { options }, { depth: 0, isWhole: true, isAtHand: options.isAtHand ?? false });
}

function warn(run: Run, lexer: Lexer, problem: string, kind: string = problem): void {
  run.warnings ??= new Set();
  if (run.warnings.has(kind)) return;
  run.warnings.add(kind);
  run.options.warn?.(`${lexer.machine.name}: ${problem}`);
}

function warnOf(run: Run, lexer: Lexer, code: number, state: string): void {
  warn(run, lexer, describeWarning(code, state), `${code}`);
}

function start(lexer: Lexer, next: Writer<TokenBatch>, run: Run, place: Place): Writer<Uint8Array> {
  const { rootLexer } = lexer.machine;
  const isObserved = place.depth === 0;
  if (rootLexer === undefined) return new Scanner(lexer, next, run, place, isObserved);
  const root = lexer.find(rootLexer);
  const inner = place.depth + DELEGATION_DEPTH;
  if (!root) warn(run, lexer, `there is no lexer "${rootLexer}" for the text around its tags`);
  else if (inner > protocol.DEEPEST_NESTING) warnOf(run, lexer, protocol.WARN_NESTING, "");
  else next = createDelegation((merger) => start(root, merger, run, { ...place, depth: inner }), next);
  return new Scanner(lexer, next, run, { ...place, depth: Math.min(inner - 1, protocol.DEEPEST_NESTING) }, isObserved);
}

class Scanner implements Writer<Uint8Array> {
  private readonly kernel: ScanKernel;
  private readonly exports: ScanExports;
  private warningsTold = 0;
  /** Whether the next text, if it is short, is left for `end` to lex. */
  private waitsForEnd: boolean;

  constructor(
    private readonly lexer: Lexer,
    private readonly next: Writer<TokenBatch>,
    private readonly run: Run,
    private readonly place: Place,
    private readonly isObserved: boolean,
  ) {
    this.waitsForEnd = place.isAtHand;
    const state = this.slotOf(lexer.startState ?? "root");
    this.kernel = acquireKernel(lexer.machine.tables, isObserved && (run.options.observeAll ?? false));
    this.exports = this.kernel.instance.exports;
    this.exports.begin(state, place.depth, run.options.wholeTokens ?? false);
  }

  write(text: Uint8Array): void {
    for (let from = 0; from < text.length; ) {
      let to = Math.min(text.length, from + Math.min(LARGEST_CHUNK, this.exports.room()));
      while (to < text.length && (text[to] & 0xc0) === 0x80) to++;
      this.kernel.instance.put(text.subarray(from, to), this.exports.reserve(to - from));
      if (this.waitsForEnd && to === text.length) this.exports.append(to - from);
      else this.serve(this.exports.feed(to - from));
      this.waitsForEnd = false;
      from = to;
    }
  }

  end(): void {
    this.serve(this.exports.finish(this.place.isWhole && this.lexer.machine.ensureNewline));
    this.run.options.countSteps?.(this.exports.stepCount());
    releaseKernel(this.kernel);
    this.next.end();
  }

  /** Sees to the kernel's requests until it has used up its text. */
  private serve(first: number): void {
    const { instance, mailbox } = this.kernel;
    for (let request = first; ; request = this.exports.resume()) {
      const { words } = instance;
      while (this.warningsTold < words[mailbox + protocol.WARNING_COUNT]) {
        const place = mailbox + protocol.WARNINGS + 2 * this.warningsTold++;
        warnOf(this.run, this.lexer, words[place], this.nameOf(words[place + 1]));
      }
      const text = words[mailbox + protocol.BATCH_TEXT];
      const textEnd = words[mailbox + protocol.BATCH_TEXT_END];
      if (textEnd > text) {
        const tokens = words.subarray(
          words[mailbox + protocol.BATCH_TOKENS] >> 2,
          words[mailbox + protocol.BATCH_TOKENS_END] >> 2,
        );
        this.next.write({ text: instance.slice(text, textEnd), tokens });
      }
      if (request === protocol.DONE) return;
      if (request !== protocol.BATCH_FULL) this.answer(request, words, mailbox + protocol.OPERANDS);
    }
  }

  private answer(request: number, words: Uint32Array, operands: number): void {
    const first = words[operands];
    const second = words[operands + 1];
    const from = words[operands + 2];
    const to = words[operands + 3];
    if (request === protocol.OBSERVE) {
      this.observe(first, second, from, to);
      return;
    }
    const isNamed = request === protocol.EMBED_NAMED;
    const lexer = isNamed ? this.lexerNamedAt(first, second) : this.embeddedLexer(first);
    if (!lexer) return;
    const through: Writer<TokenBatch> = { write: (batch) => this.next.write(batch), end: () => {} };
    const scanner = start(lexer, through, this.run, { depth: words[operands + 4], isWhole: isNamed, isAtHand: true });
    scanner.write(this.kernel.instance.slice(from, to));
    scanner.end();
    this.exports.skipTo(to);
  }

  private embeddedLexer(number: number): Lexer | undefined {
    const name = this.lexer.machine.embedded[number];
    const lexer = this.lexer.find(name);
    if (!lexer) warn(this.run, this.lexer, `there is no lexer "${name}" to embed; that text is left plain`);
    return lexer;
  }

  private lexerNamedAt(from: number, to: number): Lexer | undefined {
    return to - from > LONGEST_LEXER_NAME ? undefined : this.lexer.find(fromUtf8(this.kernel.instance.slice(from, to)));
  }

  private observe(rule: number, state: number, from: number, to: number): void {
    if (!this.isObserved) return;
    const { exports } = this;
    const stack: StateStack = {
      push: (name) => exports.pushState(this.slotOf(name)),
      pop: (count) => exports.popStates(count),
      top: () => (exports.stackHeight() > 0 ? this.nameOf(exports.stateAt(exports.stackHeight() - 1)) : undefined),
      height: () => exports.stackHeight(),
      list: () => Array.from({ length: exports.stackHeight() }, (_, height) => this.nameOf(exports.stateAt(height))),
    };
    this.run.options.observe?.({ rule, state: this.nameOf(state), text: this.kernel.instance.slice(from, to), stack });
  }

  private slotOf(state: string): number {
    if (state === "root") return 0;
    const { name, states } = this.lexer.machine;
    const found = states.find(([each]) => each === state);
    if (!found) throw new HlError(`${name}: there is no state "${state}"`);
    return found[1];
  }

  private nameOf(slot: number): string {
    return this.lexer.machine.states.find(([, each]) => each === slot)?.[0] ?? "";
  }
}
