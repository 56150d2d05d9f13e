// The parts of a page: the code of one source, the stylesheet, and what a template is told of them.

import { basename } from "node:path";
import type { Rendered, Variables } from "../../documents/template.js";
import type { NativeSettings } from "../../format/native/settings.js";
import { stylesheet } from "../../format/native/stylesheet.js";
import { highlight, settingsFor } from "../highlight-files.js";
import type { Job } from "../job.js";
import type { Source } from "../source.js";

export function codeOf(source: Source, job: Job, changes: Partial<NativeSettings>): Rendered {
  return (write) => {
    const settings = Object.assign(settingsFor(source, job), changes);
    highlight(source, settings, job, { write, flush: () => {}, endsLine: undefined });
  };
}

export function fileVariables(path: string, language: string | undefined): Variables {
  return { path, name: basename(path), language };
}

export function styleVariables({ settings }: Job): Variables {
  const css: Rendered = (sink) => sink(settings.inlineStyles ? "" : stylesheet(settings));
  return { css, style_defs: css, style: settings.style.name, dark: settings.style.dark };
}
