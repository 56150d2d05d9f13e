// The options of documentation builds.

import type { OptionTable } from "../option-table.js";

export const DOCUMENT_OPTIONS = {
  "out-dir": { value: "DIR", help: "write a page for each file, an index and a stylesheet" },
  "code-blocks": { help: "highlight the code blocks of Markdown or HTML files" },
  template: { value: "FILE", help: "the page, in Liquid" },
} as const satisfies OptionTable;
