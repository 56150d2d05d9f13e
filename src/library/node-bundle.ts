// Everything behind Node's entry points is one bundle, so they share one instance however they are loaded.

export * as library from "../index.js";
export { markdownItHl } from "./markdown-it.js";
export { rehypeHl } from "./rehype.js";
