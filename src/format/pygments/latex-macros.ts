// The LaTeX that gives meaning to a fragment: the token command, the character commands and a whole document.

import { toRgb } from "../../style/colour.js";
import type { Look, Style } from "../../style/style.js";
import type { TokenType } from "../../token/types.js";
import { VISIBLE_CONTROLS } from "../controls.js";
import { type Escaper, escaper, escapeTable } from "../escaper.js";
import { nest, type Wrapping, wrap } from "../print.js";
import { CODE_TYPES, lineage, shortName } from "./token-names.js";

/** The characters that TeX or its ligatures would act on, and the ends of their commands' names. */
const CHARACTER_NAMES: Record<string, string> = {
  "\\": "bs",
  "{": "ob",
  "}": "cb",
  "^": "ca",
  _: "us",
  "&": "am",
  "<": "lt",
  ">": "gt",
  "#": "sh",
  "%": "pc",
  $: "dl",
  "-": "hy",
  "'": "sq",
  '"': "dq",
  "~": "ti",
};

export function latexEscaper(prefix: string): Escaper {
  const commands = Object.entries(CHARACTER_NAMES).map(([character, name]) => [character, `\\${prefix}Z${name}{}`]);
  return escaper(escapeTable(Object.fromEntries(commands)));
}

/** TeX stops at a control character, and its fonts lack their pictures: so ESC is shown as `^[`. */
export const showControlsInAscii: Escaper = escaper(
  new Map(
    [...VISIBLE_CONTROLS].map(([code, shown]) => [code, code < 0x80 ? `^${String.fromCharCode(code ^ 0x40)}` : shown]),
  ),
);

/** The first argument of the token command, such as `l+s+sd`. Plain text has none. */
export function tokenKey(type: TokenType): string {
  return lineage(type)
    .map((at) => shortName(at, ""))
    .join("+");
}

function rgb(colour: string): string {
  return toRgb(colour)
    .map((channel) => (channel / 255).toFixed(3))
    .join(",");
}

function styling({ color, background, border, bold, italic, underline }: Look, page: string): Wrapping {
  // Boxes take no room of their own, so columns stay aligned.
  const box = border
    ? `\\fboxsep=-\\fboxrule\\fcolorbox[rgb]{${rgb(border)}}{${rgb(background ?? page)}}`
    : background && `\\fboxsep=0pt\\colorbox[rgb]{${rgb(background)}}`;
  return nest(
    box && [`{${box}{\\strut`, "}}"],
    color && [`\\textcolor[rgb]{${rgb(color)}}{`, "}"],
    underline && ["\\underline{", "}"],
    bold && ["\\textbf{", "}"],
    italic && ["\\textit{", "}"],
  );
}

/** One macro for each key, with its inheritance already resolved. A key without one prints its text plainly. */
export function macros({ looks }: Style, prefix: string): string {
  const tokens = CODE_TYPES.flatMap((type) => {
    const body = wrap(styling(looks[type], looks.Background.background ?? "#ffffff"), "#1");
    return tokenKey(type) && body !== "#1" ? [`\\@namedef{${prefix}@look@${tokenKey(type)}}#1{${body}}`] : [];
  });
  const characters = Object.entries(CHARACTER_NAMES).map(
    ([character, name]) => `\\def\\${prefix}Z${name}{\\symbol{${character.charCodeAt(0)}}}`,
  );
  return [
    "\\makeatletter",
    `\\def\\${prefix}#1{\\@ifundefined{${prefix}@look@#1}{\\@firstofone}{\\@nameuse{${prefix}@look@#1}}}`,
    ...tokens,
    ...characters,
    "\\makeatother\n",
  ].join("\n");
}

export interface LatexDocument {
  documentClass: string;
  preamble: string;
  title: string;
  encoding: string;
  background: boolean;
}

export function latexDocument(style: Style, prefix: string, document: LatexDocument): Wrapping {
  const { background, color = style.looks.Text.color } = style.looks.Background;
  const title = latexEscaper(prefix)(showControlsInAscii(document.title).replaceAll("\n", " "));
  const inputEncoding = document.encoding
    .toLowerCase()
    .replace(/^iso[-_]?8859[-_]?1$/, "latin1")
    .replace(/[-_]/g, "");
  const head = [
    `\\documentclass{${document.documentClass}}`,
    `\\usepackage[${inputEncoding}]{inputenc}`,
    "\\usepackage{fancyvrb}",
    "\\usepackage{color}",
    // Computer Modern has no bold typewriter face.
    "\\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}",
    "% A character that the fonts lack becomes a box and a warning, not an error.",
    "\\makeatletter",
    "\\def\\UTFviii@undefined@err#1{\\@latex@warning{No glyph for \\string#1}\\frame{\\phantom{x}}}",
    "\\makeatother",
    document.preamble,
    macros(style, prefix),
    "\\begin{document}",
    document.background && background && `\\pagecolor[rgb]{${rgb(background)}}`,
    document.background && color && `\\color[rgb]{${rgb(color)}}`,
    title && `\\section*{\\ttfamily ${title}}`,
  ];
  return [`${head.filter(Boolean).join("\n")}\n`, "\\end{document}\n"];
}
