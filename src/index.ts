// The public library, which docs/library.md describes. What is exported here is kept for good.

export * from "./library/common.js";
export { defineLexer } from "./library/define/on-demand.js";
export { addLexerFolder, loadLexer, loadStyle } from "./library/files.js";
