// --compat: each tool's command line is translated by a module of its own.

import type { Request } from "../request.js";
import { readChroma } from "./chroma.js";
import type { Peer } from "./options.js";
import { withUsageStatus } from "./peer.js";
import { readPygmentize } from "./pygmentize.js";
import { readTartrazine } from "./tartrazine.js";

const READERS = { pygmentize: readPygmentize, chroma: readChroma, tartrazine: readTartrazine };

export function readAs(peer: Peer, args: string[]): Request {
  // All three exit with 1 for a wrong name or value, where hl exits with 2.
  const request = withUsageStatus(1, () => READERS[peer](args));
  return { ...request, options: { ...request.options, compat: peer, binary: true }, usageStatus: 1 };
}
