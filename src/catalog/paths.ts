// Where the package's files and the user's are.

import { join, sep } from "node:path";

/** Bundles lie two folders below the package, as this file does. */
const PACKAGE = join(import.meta.dirname, "..", "..");

/** `join` for a tidy folder and a plain name. That one reads both letter by letter, which shows in start-up. */
export function within(folder: string, name: string): string {
  return folder + sep + name;
}

export const BUILT_IN_LEXERS = within(PACKAGE, "lexers");
export const BUILT_IN_STYLES = within(PACKAGE, "styles");
export const COMPILED = within(PACKAGE, `dist${sep}compiled`);

const FOLDERS = {
  cache: ["XDG_CACHE_HOME", ".cache", "LOCALAPPDATA"],
  config: ["XDG_CONFIG_HOME", ".config", "APPDATA"],
  data: ["XDG_DATA_HOME", ".local/share", "APPDATA"],
};

/** hl's folder of that kind, by the XDG Base Directory rules. Undefined for a user without a home. */
export function userFolder(kind: keyof typeof FOLDERS): string | undefined {
  const [variable, belowHome, onWindows] = FOLDERS[kind];
  const { env } = process;
  const chosen = env[variable] || (process.platform === "win32" ? env[onWindows] : undefined);
  if (chosen) return join(chosen, "hl");
  return env.HOME ? join(env.HOME, belowHome, "hl") : undefined;
}
