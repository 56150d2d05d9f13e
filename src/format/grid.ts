// The whole input as rows of placed text, for the formats that draw it and so need its size first.

import type { TokenBatch, Writer } from "../token/stream.js";
import type { TokenType } from "../token/types.js";
import { cellCount, expandTabs } from "./columns.js";
import { showControls } from "./escaper.js";
import { toLines } from "./print.js";

export interface Run {
  type: TokenType;
  /** Without tabs or controls. */
  text: string;
  column: number;
  cells: number;
}

export interface Grid {
  rows: Run[][];
  columns: number;
}

/** `watch` sees the grid whenever it has grown, and may throw to give up early. */
export function toGrid(done: (grid: Grid) => void, watch?: (grid: Grid) => void): Writer<TokenBatch> {
  const grid: Grid = { rows: [], columns: 0 };
  let row: Run[] = [];
  let column = 0;
  return toLines({
    startLine(): void {
      row = [];
      column = 0;
      grid.rows.push(row);
    },
    piece(type, source): void {
      const text = expandTabs(showControls(source), column, cellCount);
      const cells = cellCount(text);
      if (text) row.push({ type, text, column, cells });
      column += cells;
      grid.columns = Math.max(grid.columns, column);
      watch?.(grid);
    },
    end: () => done(grid),
  });
}
