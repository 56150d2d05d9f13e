// The C lexer on the system's headers: valid code gives no Error token.

import { spawnSync } from "node:child_process";
import { filesIn } from "../inputs.js";
import { HL } from "../programs.js";

const FILES_PER_RUN = 1000;

const files = filesIn(process.argv[2] ?? "/usr/include", ".h");
let findings = 0;
for (let first = 0; first < files.length; first += FILES_PER_RUN) {
  const args = ["-l", "c", "--check", ...files.slice(first, first + FILES_PER_RUN)];
  const { stdout, stderr } = spawnSync(process.env.HL ?? HL, args, { encoding: "utf8", maxBuffer: 1 << 28 });
  process.stdout.write(stdout + stderr);
  findings += (stdout + stderr).split("\n").length - 1;
}
console.log(`C: ${findings} Error tokens or failures in ${files.length} headers`);
process.exitCode = findings > 0 || files.length === 0 ? 1 : 0;
