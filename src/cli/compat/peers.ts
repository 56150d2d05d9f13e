// --compat: each tool's command line is translated by a module of its own.

import { HlError } from "../../errors.js";
import type { Request } from "../request.js";
import { readChroma } from "./chroma.js";
import type { Peer } from "./options.js";
import { withUsageStatus } from "./peer.js";
import { readPygmentize } from "./pygmentize.js";
import { readTartrazine } from "./tartrazine.js";

const READERS = { pygmentize: readPygmentize, chroma: readChroma, tartrazine: readTartrazine };

/** What each tool has in place of hl's --list-… flags. */
const LIST_FLAGS: Record<Peer, (kind: string) => string> = {
  pygmentize: (kind) => `-L ${kind}`,
  chroma: () => "--list",
  tartrazine: (kind) => `--list-${kind === "styles" ? "themes" : kind}`,
};

function withListFlag(message: string, peer: Peer): string {
  return message.replace(/--list-(\w+)(?= shows them all$)/, (_flag, kind) => LIST_FLAGS[peer](kind));
}

export function readAs(peer: Peer, args: string[]): Request {
  try {
    // All three exit with 1 for a wrong name or value, where hl exits with 2.
    const request = withUsageStatus(1, () => READERS[peer](args));
    return {
      ...request,
      options: { ...request.options, compat: peer, binary: true },
      usageStatus: 1,
      reword: (message) => withListFlag(request.reword?.(message) ?? message, peer),
    };
  } catch (error) {
    if (error instanceof HlError) error.message = withListFlag(error.message, peer);
    throw error;
  }
}
