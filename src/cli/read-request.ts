// Chooses whose command line this is. The translations are loaded only for one that needs them.

import { basename } from "node:path";
import { UsageError } from "../errors.js";
import { PEER_OPTIONS, PEERS, type Peer } from "./compat/options.js";
import { OPTIONS } from "./options.js";
import { parseArguments } from "./parse-arguments.js";
import type { Request } from "./request.js";

function readAs(peer: Peer, args: string[]): Request {
  return (require("./compat/peers.js") as typeof import("./compat/peers.js")).readAs(peer, args);
}

/** `program` is the path that hl was started by. */
export function readRequest(args: string[], program: string): Request {
  const name = basename(program);
  const linked = PEERS.find((peer) => peer === name);
  if (linked) return readAs(linked, args);
  if (args[0] === "--compat" || args[0]?.startsWith("--compat=")) {
    const length = args[0].includes("=") ? 1 : 2;
    return readAs(parseArguments(args.slice(0, length), OPTIONS).options.compat as Peer, args.slice(length));
  }
  // less reads its filter through a pipe, and shows the file itself if the filter fails.
  const implied = name === ".lessfilter" ? ["--fail", "--color=always"] : [];
  const request = parseArguments([...implied, ...args], OPTIONS);
  if (request.options.compat !== undefined) throw new UsageError("--compat must be the first argument");
  if (!Object.keys(request.options).some((option) => option in PEER_OPTIONS)) return request;
  return (require("./compat/translate.js") as typeof import("./compat/translate.js")).translate(request);
}
