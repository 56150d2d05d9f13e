// Where the package's files and the user's are.

import { join } from "node:path";

/** Bundles lie two folders below the package, as this file does. */
const PACKAGE = join(import.meta.dirname, "..", "..");

export const BUILT_IN_LEXERS = join(PACKAGE, "lexers");
export const BUILT_IN_STYLES = join(PACKAGE, "styles");
export const COMPILED = join(PACKAGE, "dist", "compiled");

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
