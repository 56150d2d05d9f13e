// Tests run the built command and kernels, so the build is brought up to date first.

import { execFileSync } from "node:child_process";

export function setup() {
  if (!process.env.HL_SKIP_BUILD) execFileSync("npm", ["run", "--silent", "build"], { stdio: "inherit" });
}
