// Whether to colour, and with how many colours.

import type { ColourDepth } from "../format/native/terminal.js";

function depthOfTerminal(env: NodeJS.ProcessEnv): ColourDepth {
  // Node's table knows more terminals, but it lets TERM hide these two and takes time to load.
  if (/^(truecolor|24bit)$/.test(env.COLORTERM ?? "") || /-direct$|kitty|ghostty/.test(env.TERM ?? "")) return 24;
  if (env.TERM?.includes("256") && !env.TERM_PROGRAM) return 8;
  const { NO_COLOR: _off, NODE_DISABLE_COLORS: _alsoOff, FORCE_COLOR: _on, ...rest } = env;
  const { WriteStream } = require("node:tty") as typeof import("node:tty");
  return Math.max(4, WriteStream.prototype.getColorDepth(rest)) as ColourDepth;
}

/** `when` is the value of --color, which outranks the environment. */
export function colourDepth(when: string | undefined, isTerminal: boolean, env: NodeJS.ProcessEnv): ColourDepth {
  const forced = env.FORCE_COLOR || undefined;
  const isForcedOff = forced === "0" || forced === "false";
  const isWanted = forced ? !isForcedOff : isTerminal && !env.NO_COLOR && env.TERM !== "dumb";
  if (when === "never" || (when !== "always" && !isWanted)) return 1;
  return Math.max(forced === "3" ? 24 : forced === "2" ? 8 : 4, depthOfTerminal(env)) as ColourDepth;
}
