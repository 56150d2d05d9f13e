// Chooses the style, and the page's dark one: by the flags, then the configuration file, then the defaults.

import { requireStyle } from "../catalog/styles.js";
import type { FormatEntry } from "../format/formats.js";
import { withMinContrast } from "../style/contrast.js";
import type { Style } from "../style/style.js";
import type { Config } from "./config/config.js";
import type { Options } from "./options.js";
import { parseNumber } from "./values.js";

export function withAskedContrast(style: Style, { "min-contrast": ratio }: Options): Style {
  return ratio === undefined ? style : withMinContrast(style, parseNumber(ratio, "--min-contrast", 1, 21));
}

/** Undefined if nothing tells. COLORFGBG ends with the number of the terminal's background colour. */
export function wantsDark({ light, dark }: Options, format: FormatEntry): boolean | undefined {
  if (light || dark) return Boolean(dark);
  const background = format.depth && /;(\d|1[0-5])$/.exec(process.env.COLORFGBG ?? "")?.[1];
  return background ? Number(background) < 7 || background === "8" : undefined;
}

/** A single style that is of the wrong kind for --light or --dark gives way to its twin. */
function configured(config: Config, options: Options, format: FormatEntry): Style | undefined {
  const isDark = wantsDark(options, format);
  if (isDark === undefined) return config.style("style") ?? config.style(format.depth ? "darkStyle" : "lightStyle");
  const style = config.style(isDark ? "darkStyle" : "lightStyle") ?? config.style("style");
  const isAsked = options.light || options.dark;
  return isAsked && style?.counterpart && style.dark !== isDark ? requireStyle(style.counterpart) : style;
}

function choose(options: Options, format: FormatEntry, config: Config | undefined): [Style, Style | undefined] {
  const named = (name: string | undefined): Style | undefined => (name === undefined ? undefined : requireStyle(name));
  const isFree = options.style === undefined && !options.light && !options.dark;
  const takesPair = isFree && format.name === "html";
  const usual = format.depth ? "terminal" : options.dark ? "hl-dark" : options.light ? "hl-light" : "default";
  const style =
    named(options.style) ??
    (takesPair ? config?.style("lightStyle") : undefined) ??
    (config && configured(config, options, format)) ??
    requireStyle(usual);
  const twin = options["dark-class"] === undefined ? undefined : (style.counterpart ?? "hl-dark");
  const paired = takesPair && !options["inline-styles"] ? config : undefined;
  return [style, named(options["dark-style"]) ?? paired?.style("darkStyle") ?? named(twin)];
}

export function chooseStyles(
  options: Options,
  format: FormatEntry,
  config: Config | undefined,
): { style: Style; darkStyle?: Style } {
  const [style, dark] = choose(options, format, config);
  return { style: withAskedContrast(style, options), darkStyle: dark && withAskedContrast(dark, options) };
}
