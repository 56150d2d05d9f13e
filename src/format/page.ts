// The HTML document around a fragment.

import { escapeHtml } from "./escaper.js";
import type { Wrapping } from "./print.js";

/** `styles` is a `<style>` or `<link>` element. */
export function htmlPage(title: string, styles: string, charset = "utf-8"): Wrapping {
  const name = escapeHtml(title);
  const head = `<head>\n<meta charset="${charset}">\n<title>${name}</title>\n${styles}\n</head>\n`;
  return [`<!DOCTYPE html>\n<html>\n${head}<body>\n${name && `<h2>${name}</h2>\n`}`, "</body>\n</html>\n"];
}
