// Runs a lexer over a stream of text.
//
// Tokens tile the input: each begins where the last one ended. Formatters print nothing but tokens, so a gap
// would lose part of the user's file. Nor do they depend on how the input is cut into chunks.

import { HlError } from "../errors.js";
import { DEEPEST_NESTING, WARN_NESTING } from "../kernel/protocol.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import { fromUtf8 } from "../utf8.js";
import { createDelegation } from "./delegation.js";
import type { Lexer, RunOptions, StateStack } from "./lexer.js";
import { acquireKernel, releaseKernel, type ScanExports, type ScanHost, type ScanKernel } from "./scan-kernel.js";
import { describeWarning } from "./warnings.js";

/** Text, tokens and output of this size stay in the processor's cache. */
const LARGEST_CHUNK = 64 << 10;
const LONGEST_LEXER_NAME = 200;
/** Delegation reads the text twice, so it counts for more than embedding does. */
const DELEGATION_DEPTH = 4;

/** What the lexers of one run share. */
interface Run {
  options: RunOptions;
  warnings: Set<string>;
}

/** Takes valid UTF-8 in whole characters, with LF as the only line end. */
export function createScanner(lexer: Lexer, next: Writer<TokenBatch>, options: RunOptions = {}): Writer<Uint8Array> {
  return start(lexer, next, { options, warnings: new Set() }, 0, true);
}

function warn({ options, warnings }: Run, lexer: Lexer, problem: string, kind: string = problem): void {
  if (warnings.has(kind)) return;
  warnings.add(kind);
  options.warn?.(`${lexer.machine.name}: ${problem}`);
}

function start(lexer: Lexer, next: Writer<TokenBatch>, run: Run, depth: number, isWhole: boolean): Writer<Uint8Array> {
  const { rootLexer } = lexer.machine;
  if (rootLexer === undefined) return new Scanner(lexer, next, run, depth, isWhole);
  const root = lexer.find(rootLexer);
  const inner = depth + DELEGATION_DEPTH;
  if (!root) warn(run, lexer, `there is no lexer "${rootLexer}" for the text around its tags`);
  else if (inner > DEEPEST_NESTING) warn(run, lexer, describeWarning(WARN_NESTING, ""), `${WARN_NESTING}`);
  else next = createDelegation((merger) => start(root, merger, run, inner, isWhole), next);
  return new Scanner(lexer, next, run, Math.min(depth + DELEGATION_DEPTH - 1, DEEPEST_NESTING), isWhole, depth === 0);
}

class Scanner implements Writer<Uint8Array>, ScanHost {
  private readonly kernel: ScanKernel;
  private readonly exports: ScanExports;

  constructor(
    private readonly lexer: Lexer,
    private readonly next: Writer<TokenBatch>,
    private readonly run: Run,
    depth: number,
    /** A whole text gets the newline of `ensure_nl`; a part of one does not. */
    private readonly isWhole: boolean,
    private readonly isObserved: boolean = depth === 0,
  ) {
    const state = this.slotOf(lexer.startState ?? "root");
    this.kernel = acquireKernel(lexer.machine.tables, isObserved && (run.options.observeAll ?? false));
    this.kernel.host = this;
    this.exports = this.kernel.instance.exports;
    this.exports.begin(state, depth, run.options.wholeTokens ?? false);
  }

  write(text: Uint8Array): void {
    for (let from = 0; from < text.length; ) {
      let to = Math.min(text.length, from + Math.min(LARGEST_CHUNK, this.exports.room()));
      while (to < text.length && (text[to] & 0xc0) === 0x80) to++;
      this.kernel.instance.put(text.subarray(from, to), this.exports.reserve(to - from));
      this.exports.feed(to - from);
      from = to;
    }
  }

  end(): void {
    this.exports.finish(this.isWhole && this.lexer.machine.ensureNewline);
    this.run.options.countSteps?.(this.exports.stepCount());
    releaseKernel(this.kernel);
    this.next.end();
  }

  deliver(text: number, textEnd: number, tokens: number, tokensEnd: number): void {
    this.next.write({
      text: this.slice(text, textEnd),
      tokens: new Uint32Array(this.kernel.instance.bytes.buffer, tokens, (tokensEnd - tokens) >> 2),
    });
  }

  embed(number: number, from: number, to: number, depth: number): boolean {
    const name = this.lexer.machine.embedded[number];
    const lexer = this.lexer.find(name);
    if (!lexer) warn(this.run, this.lexer, `there is no lexer "${name}" to embed; that text is left plain`);
    return this.lexSpan(lexer, from, to, depth, false);
  }

  embedNamed(nameStart: number, nameEnd: number, from: number, to: number, depth: number): boolean {
    if (nameEnd - nameStart > LONGEST_LEXER_NAME) return false;
    const name = fromUtf8(this.slice(nameStart, nameEnd));
    return this.lexSpan(this.lexer.find(name), from, to, depth, true);
  }

  observe(rule: number, state: number, from: number, to: number): void {
    if (!this.isObserved) return;
    const { exports } = this;
    const stack: StateStack = {
      push: (name) => exports.pushState(this.slotOf(name)),
      pop: (count) => exports.popStates(count),
      top: () => (exports.stackHeight() > 0 ? this.nameOf(exports.stateAt(exports.stackHeight() - 1)) : undefined),
      height: () => exports.stackHeight(),
      list: () => Array.from({ length: exports.stackHeight() }, (_, height) => this.nameOf(exports.stateAt(height))),
    };
    this.run.options.observe?.({ rule, state: this.nameOf(state), text: this.slice(from, to), stack });
  }

  warn(code: number, state: number): void {
    warn(this.run, this.lexer, describeWarning(code, this.nameOf(state)), `${code}`);
  }

  private lexSpan(lexer: Lexer | undefined, from: number, to: number, depth: number, isWhole: boolean): boolean {
    if (!lexer) return false;
    const through: Writer<TokenBatch> = { write: (batch) => this.next.write(batch), end: () => {} };
    const scanner = start(lexer, through, this.run, depth, isWhole);
    scanner.write(this.slice(from, to));
    scanner.end();
    return true;
  }

  private slice(from: number, to: number): Uint8Array {
    return this.kernel.instance.bytes.subarray(from, to);
  }

  private slotOf(state: string): number {
    const { name, states } = this.lexer.machine;
    const found = states.find(([each]) => each === state);
    if (!found) throw new HlError(`${name}: there is no state "${state}"`);
    return found[1];
  }

  private nameOf(slot: number): string {
    return this.lexer.machine.states.find(([, each]) => each === slot)?.[0] ?? "";
  }
}
