import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { LayoutWriter } from "../../src/format/native/layout.js";
import { GUTTER_END } from "../../src/format/native/settings.js";
import { folderWith, hl } from "../support/command.js";
import { lookOf, plain } from "./screen.js";

const wrapped = (width, text, ...flags) => hl(["--wrap", "--terminal-width", `${width}`, ...flags], text).out;

test("wide characters, marks and emoji are counted as the terminal counts them", () => {
  const family = "👨‍👩‍👧";
  const text = `a漢字漢\n${"e\u0301".repeat(7)}\n${family}🇯🇵❤️x\nabcdef\n`;
  expect(wrapped(6, text)).toBe(`a漢字\n漢\n${"e\u0301".repeat(6)}\ne\u0301\n${family}🇯🇵❤️\nx\nabcdef\n`);
});

test("a wrapped row has the gutter, its own colours and its mark", () => {
  const rows = wrapped(18, `s = "${"x".repeat(12)}"`, "-n", "--mark=1", "-lpython", "-fterminal16m", "-smonokai").split(
    "\n",
  );
  expect(rows.map(plain)).toEqual(['    1 ▶ s = "xxxxx', '      │ xxxxxxx"']);
  expect(lookOf(rows[1], "x")).toEqual({ color: "2;230;219;116", background: lookOf(rows[0], "s").background });
  expect(lookOf(rows[0], "s").background).toBeDefined();
  expect(rows.map((row) => lookOf(row))).toEqual([{}, {}]);
});

test("tab stops count from the start of the code", () => {
  expect(hl(["--tab-width=4", "-n"], "\ta\n漢\tb\nabcd\tc\n").out).toBe(
    "    1 │     a\n    2 │ 漢  b\n    3 │ abcd    c\n",
  );
  expect(hl(["--mark=1"], "a\tb\n").out).toBe("▶ a       b\n");
  expect(hl(["--tab-width=0"], "").status).toBe(2);
});

test.for([1, 99_999, 100_000, 1_000_000])("the gutter of %i lines ends at a tab stop", (count) => {
  const cwd = folderWith({ "a.txt": `${"\n".repeat(count - 1)}\tx\n` });
  const { out } = hl(["-n", `--lines=${count}`, "a.txt"], "", { cwd });
  expect(out).toMatch(new RegExp(`^ *${count} ?│ \tx\n$`));
  expect(out.indexOf("\t") % 8).toBe(0);
});

test("HTML wraps and sets tabs by CSS", () => {
  expect(hl(["-fhtml", "--wrap", "--tab-width=3"], "\ta").out).toMatch(/white-space:pre-wrap[^}]*tab-size:3/);
});

test("headers can be forced and dropped", () => {
  const cwd = folderWith({ "a.txt": "a\n", "b.txt": "b\n" });
  expect(hl(["--headers=always", "a.txt"], "", { cwd }).out).toBe("==> a.txt <==\na\n");
  expect(hl(["--headers=never", "--color=always", "a.txt", "b.txt"], "", { cwd }).out).toBe("a\nb\n");
});

function layOut(text, columns, chunk) {
  let out = "";
  const layout = { tabWidth: 4, columns, measure: stringWidth, continuation: () => "" };
  const writer = new LayoutWriter(layout, (piece) => (out += piece));
  const bytes = Buffer.from(GUTTER_END + text);
  for (let at = 0; at < bytes.length; at += chunk) writer.write(bytes.subarray(at, at + chunk));
  writer.end();
  return out;
}

test("rows fit and lose nothing, however the output is cut", () => {
  const parts = fc.constantFrom("a", " ", "漢", "e\u0301", "👍🏽", "1️⃣", "\x1b[31m", "\x1b[0m");
  const line = fc.array(parts, { maxLength: 400, size: "max" }).map((each) => each.join(""));
  const fits = (text, columns, chunk) => {
    const rows = plain(layOut(text, columns, chunk)).split("\n");
    expect(rows.join("")).toBe(plain(text));
    expect(Math.max(...rows.map((row) => stringWidth(row)))).toBeLessThanOrEqual(columns);
    for (const row of rows.slice(0, -1)) expect(stringWidth(row)).toBeGreaterThanOrEqual(columns - 1);
  };
  fc.assert(fc.property(line, fc.integer({ min: 2, max: 30 }), fc.integer({ min: 1, max: 50 }), fits), { numRuns: 30 });
  expect(layOut("👍🏽".repeat(20_000), 20, 7001)).toBe(Array(2000).fill("👍🏽".repeat(10)).join("\n"));
});
