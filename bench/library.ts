// Warm calls in one process, string to string: hl's library beside the JavaScript highlighters.

import hljs from "highlight.js";
import Prism from "prismjs";
import loadPrismLanguages from "prismjs/components/index.js";
import { createHighlighter } from "shiki";
import { holdsInput } from "./completeness.js";
import type { Sample } from "./inputs.js";
import { figure, type Section, size } from "./results.js";
import { speed, toHtml } from "./warm.js";

/** The languages whose geometric mean is the headline. */
const HEADLINE = ["python", "javascript", "c"];

export async function benchLibrary(samples: Sample[]): Promise<Section> {
  const languages = samples.map(({ language }) => language);
  loadPrismLanguages(languages.filter((language) => language !== "html"));
  const shiki = await createHighlighter({ langs: languages, themes: ["monokai"] });
  const libraries: Record<string, (sample: Sample) => string> = {
    hl: ({ text, language }) => toHtml(text, language),
    Prism: ({ text, language }) => Prism.highlight(text, Prism.languages[language], language),
    "highlight.js": ({ text, language }) => hljs.highlight(text, { language }).value,
    Shiki: ({ text, language }) => shiki.codeToHtml(text, { lang: language, theme: "monokai" }),
  };
  const rows = [["Input", ...Object.keys(libraries)]];
  let product = 1;
  for (const sample of samples) {
    const calls = Object.values(libraries).map((library) => () => library(sample));
    const whole = calls.map((call) => holdsInput(call(), sample.text, "html"));
    if (!whole[0]) throw new Error(`hl's output lacks part of ${sample.file}`);
    const speeds = calls.map((call) => speed(sample.text, call));
    if (HEADLINE.includes(sample.language)) product *= speeds[0] / Math.max(speeds[1], speeds[2]);
    rows.push([
      `${sample.label}, ${size(sample.text)}`,
      ...speeds.map((each, i) => `${figure(each)} MB/s${whole[i] ? "" : " †"}`),
    ]);
  }
  const work = "Library on Python, JavaScript and C: times as fast as the faster of Prism and highlight.js";
  return {
    title: "Library",
    rows,
    targets: [{ work, measured: product ** (1 / HEADLINE.length), bound: ["at least", 12] }],
  };
}
