// Finds the state and rule behind each token.
//
// The kernel reports a match after its tokens, and says nothing of text that no rule took. So tokens wait here until
// a match claims them. A match of a nested run is reported before the one around it, which then claims the rest.

import { createDelegation } from "../lexer/delegation.js";
import type { Lexer, Match, RunOptions } from "../lexer/lexer.js";
import { createScanner } from "../lexer/scanner.js";
import { forEachToken, toBatches } from "../token/objects.js";
import type { Token, TokenBatch, Writer } from "../token/stream.js";
import { TOKEN_TYPES } from "../token/types.js";

/** Text that the kernel gave up on is never claimed, and must not hold up the rest for ever. */
const MOST_WAITING = 10_000;

/** A token, or a match that took no text. */
export interface Step extends Token {
  state: string;
  /** The rule's place in `numberedRules`. Undefined if no rule took the text. */
  rule?: number;
  /** The last step of its match, after which the rule's moves apply. */
  endsMatch?: boolean;
}

/** Takes what `createScanner` takes. The tokens of an embedded or root lexer count as those of the rule that led there. */
export function createTracer(lexer: Lexer, next: Writer<Step>, warn: RunOptions["warn"]): Writer<Uint8Array> {
  const { rootLexer, ...machine } = lexer.machine;
  const root = rootLexer === undefined ? undefined : lexer.find(rootLexer);
  const claims = new Claims(root ? throughRootLexer(root, next, warn) : next);
  const alone = root ? { ...lexer, machine } : lexer;
  return createScanner(alone, claims, { warn, observeAll: true, observe: (match) => claims.claim(match) });
}

class Claims implements Writer<TokenBatch> {
  private waiting: Step[] = [];
  private state = "root";
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(private readonly next: Writer<Step>) {}

  write(batch: TokenBatch): void {
    if (this.waiting.length > MOST_WAITING) this.release(this.waiting.length);
    forEachToken(batch, (type, value) => this.waiting.push({ type: TOKEN_TYPES[type], value, state: this.state }));
  }

  end(): void {
    this.release(this.waiting.length);
    this.next.end();
  }

  claim({ rule, state, text, stack }: Match): void {
    const { waiting } = this;
    let left = this.decoder.decode(text).length;
    if (left === 0) waiting.push({ type: "Text", value: "", state, rule });
    for (let i = waiting.length - 1; i >= 0 && left > 0; i--) {
      const step = waiting[i];
      if (step.value.length > left) {
        waiting.splice(i, 0, { ...step, value: step.value.slice(0, -left) });
        step.value = step.value.slice(-left);
      }
      left -= step.value.length;
      if (step.rule === undefined) Object.assign(step, { state, rule });
    }
    const last = waiting.at(-1);
    if (last?.rule === rule) last.endsMatch = true;
    else waiting.push({ type: "Text", value: "", state, rule, endsMatch: true });
    this.state = stack.top() ?? "";
    const open = waiting.findIndex((step) => step.rule === undefined && step.type !== "Error");
    this.release(open < 0 ? waiting.length : open);
  }

  private release(count: number): void {
    for (const step of this.waiting.splice(0, count)) {
      // A line feed that no rule takes sends the lexer back to root.
      const reset = step.rule === undefined && step.state !== "" ? step.value.indexOf("\n") : -1;
      if (reset > 0) this.next.write({ ...step, value: step.value.slice(0, reset) });
      this.next.write(reset < 0 ? step : { ...step, value: step.value.slice(reset), state: "root" });
    }
  }
}

/** Gives the steps of Other text the root lexer's types. */
function throughRootLexer(root: Lexer, next: Writer<Step>, warn: RunOptions["warn"]): Writer<Step> {
  const held: Step[] = [];
  let first = 0;
  const passEmpty = (): void => {
    while (held[first]?.value === "") next.write(held[first++]);
  };
  const retype = (type: number, value: string): void => {
    for (let left = value.length; left > 0; ) {
      passEmpty();
      const step = held[first];
      const part = step.value.slice(0, left);
      step.value = step.value.slice(left);
      left -= part.length;
      next.write({ ...step, type: TOKEN_TYPES[type], value: part, endsMatch: step.endsMatch && step.value === "" });
      if (step.value === "") first++;
    }
  };
  const merged: Writer<TokenBatch> = {
    write(batch: TokenBatch): void {
      forEachToken(batch, retype);
      held.splice(0, first);
      first = 0;
    },
    end(): void {
      passEmpty();
      next.end();
    },
  };
  const batches = toBatches(createDelegation((tokens) => createScanner(root, tokens, { warn }), merged));
  return {
    write(step: Step): void {
      held.push({ ...step });
      batches.write(step);
    },
    end: () => batches.end(),
  };
}
