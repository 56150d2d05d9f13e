// Pairs of type and end, gathered one by one in memory that is used again.

export class TokenList {
  words = new Uint32Array(16);
  /** In words. */
  length = 0;

  push(type: number, end: number): void {
    if (this.length === this.words.length) {
      const larger = new Uint32Array(8 * this.length);
      larger.set(this.words);
      this.words = larger;
    }
    this.words[this.length++] = type;
    this.words[this.length++] = end;
  }

  /** Empties the list. The view is valid until the next `push`. */
  take(): Uint32Array {
    const tokens = this.words.subarray(0, this.length);
    this.length = 0;
    return tokens;
  }
}
