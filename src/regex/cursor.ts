import { HlError } from "../errors.js";

export class PatternError extends HlError {
  override name = "PatternError";
}

/** A reading position in a pattern's source. */
export class Cursor {
  at = 0;

  constructor(readonly source: string) {}

  get done(): boolean {
    return this.at >= this.source.length;
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.at);
  }

  takes(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.at += text.length;
    return seen;
  }

  /** `expression` must be sticky. */
  match(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.at;
    const found = expression.exec(this.source);
    if (found) this.at += found[0].length;
    return found;
  }

  nextCode(): number {
    const code = this.source.codePointAt(this.at) ?? this.fail("the pattern ends too soon");
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  fail(problem: string): never {
    const context = this.source.slice(Math.max(0, this.at - 20), this.at);
    throw new PatternError(`${problem}, at character ${this.at} of the pattern (after ${JSON.stringify(context)})`);
  }
}
