// The files of a project that uses the package.

const USE = `
const lexer = hl.defineLexer({
  context: () => ({ count: 0 }),
  highlightAs: { number: "LiteralNumber" },
  rules: [
    { pattern: /\\d+/, type: "number", action: ({ context }) => context.count++ },
    { pattern: /(\\w)(=)/, groups: ["key", null] },
    { pattern: / /, skip: true },
  ],
});
const context = { count: 0 };
const [first] = hl.tokenize("a=1 2", { lexer, context, locations: true });
const type: "number" | "key" | "Text" | "Error" = first.type;
const standard: hl.TokenType[] = Array.from(hl.tokenize("pass", { lexer: python }), (token) => token.type);
const stream: TransformStream<string | Uint8Array, string> = hl.highlightStream({ lexer });
const html: string = hl.highlight("pass", { lexer: "python", style: monokai, fragment: true, inlineStyles: true });
const rendered = markdownIt().use(plugin, { lineNumbers: false }).render("~~~c\\nif\\n~~~");
console.log(type, first.loc.end.column, context.count, standard[0], typeof stream, html.includes("#66d9ef"), rendered.includes('"k"'), typeof rehype);

function mistakes() {
  // @ts-expect-error: no locations were asked for
  [...hl.tokenize("")][0].loc;
  // @ts-expect-error: not one of the lexer's types
  first.type === "word";
  // @ts-expect-error: not the lexer's context
  hl.tokenize("", { lexer, context: { count: "" } });
  // @ts-expect-error: a style is no lexer
  hl.highlight("", { lexer: monokai });
}
`;

const MODULES = {
  python: "hl/lexers/python",
  monokai: "hl/styles/monokai",
  plugin: "hl/markdown-it",
  rehype: "hl/rehype",
  markdownIt: "markdown-it",
};

function tsconfig(files, compilerOptions) {
  return JSON.stringify({ files, compilerOptions: { strict: true, target: "es2022", types: [], ...compilerOptions } });
}

export const PRINTED = "key 2 2 Keyword object true true function\n";

export const CONSUMER = {
  "package.json": '{ "name": "consumer", "private": true }',
  "file.c": "int main(void) { return 0; }\n",
  "esm.mts": [
    'import * as hl from "hl";',
    'import { unified } from "unified";',
    ...Object.entries(MODULES).map(([name, path]) => `import ${name} from "${path}";`),
    USE,
    'unified().use(rehype).use(rehype, { style: "monokai" });',
  ].join("\n"),
  "cjs.cts": [
    'import hl = require("hl");',
    ...Object.entries(MODULES).map(([name, path]) => `import ${name} = require("${path}");`),
    USE,
  ].join("\n"),
  "both.mjs": `
    import { createRequire } from "node:module";
    import * as imported from "hl";
    const require = createRequire(import.meta.url);
    imported.highlight("pass", { lexer: "python" });
    console.log(Object.keys(require("hl")).every((name) => imported[name] === require("hl")[name]));
    console.log(Object.keys(require.cache).some((file) => /fast-xml-parser|regexpp/.test(file)));`,
  "tsconfig.json": tsconfig(["esm.mts", "cjs.cts"], { module: "nodenext" }),
  "tsconfig.bundler.json": tsconfig(["esm.mts"], { module: "esnext", moduleResolution: "bundler", noEmit: true }),
};
