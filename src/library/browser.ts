// `hl/browser`: the public library without the file system.

export * from "./common.js";
export { defineLexer } from "./define/define-lexer.js";
