// The lines that the authors' tools print. Names in them come from users' files, so they must not steer a terminal.

import { withVisibleControls } from "../../format/controls.js";
import type { Output } from "../output.js";

/** Several cells are parted by tabs. */
export function printLine(output: Output, ...cells: string[]): void {
  output.write(`${cells.map(withVisibleControls).join("\t")}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
