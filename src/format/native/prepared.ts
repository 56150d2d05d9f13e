// What hl's own formats make of a style and no other setting. It would show in start-up, so compiled styles store it.

import type { Style } from "../../style/style.js";

/** HTML, and the terminal's depths of colour. */
export type TableName = "html" | 4 | 8 | 24;

export interface Prepared {
  pageCss: string;
  /** What `tokenTables` gives. */
  tables(name: TableName): Uint8Array;
}

export const PREPARED = new WeakMap<Style, Prepared>();
