// Lines and columns, for indexes that never go back.

import type { Position } from "./types.js";

export class Positions {
  private readonly lineEnds = /\r\n?|\n/g;
  private line = 1;
  private lineStart = 0;
  private nextLineStart: number;

  constructor(private readonly code: string) {
    this.nextLineStart = this.findLineStart();
  }

  at(index: number): Position {
    while (this.nextLineStart <= index) {
      this.line++;
      this.lineStart = this.nextLineStart;
      this.nextLineStart = this.findLineStart();
    }
    return { index, line: this.line, column: index - this.lineStart + 1 };
  }

  private findLineStart(): number {
    return this.lineEnds.test(this.code) ? this.lineEnds.lastIndex : this.code.length + 1;
  }
}
