import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { threadCount } from "../../src/cli/documents/threads.js";
import { parseManifest } from "../../src/documents/manifest.js";
import { OutFolder } from "../../src/documents/out-folder.js";
import { pageNames, urlOf } from "../../src/documents/page-names.js";
import { walk } from "../../src/documents/walk.js";
import { folderWith } from "../support/command.js";

const names = (...roots) => walk(roots).files.map(({ name }) => name);
const empty = (list) => Object.fromEntries(list.split(" ").map((name) => [name, ""]));

describe("walking", () => {
  const repository = folderWith({
    ".gitignore": "*.log\n/top\nbuild/\nsrc/deep\r\n",
    "src/.gitignore": "!keep.log\n/local\n!build/\n",
    ...empty(
      ".git/HEAD top A.LOG a.log build/a.log build/b src/top src/a.log src/keep.log src/local src/x/local src/deep src/build/c src/build/c.log",
    ),
  });
  const inSource = [".gitignore", "build/c", "keep.log", "top", "x/local"];

  test("follows .gitignore at every level", () => {
    expect(names(repository)).toEqual([".gitignore", "A.LOG", ...inSource.map((name) => `src/${name}`)]);
  });

  test("a folder inherits its repository's rules, unless they hide the folder itself", () => {
    expect(names(join(repository, "src"))).toEqual(inSource);
    expect(names(join(repository, "build"))).toEqual(["a.log", "b"]);
  });

  test("several roots keep the folders that tell them apart, and a file counts once", () => {
    const folder = folderWith(empty("a/src/x b/src/x"));
    expect(names(...["a/src", "b/src/", "a/src/x"].map((root) => join(folder, root)))).toEqual(["a/src/x", "b/src/x"]);
  });

  test("takes links to files of the tree, and no others", () => {
    const root = join(folderWith(empty("secret src/a")), "src");
    for (const [name, target] of Object.entries({ loop: ".", self: "self", out: "../secret", b: "a" }))
      symlinkSync(target, join(root, name));
    expect(names(root)).toEqual(["a", "b"]);
    expect(walk([root]).warnings).toHaveLength(2);
  });
});

test("pages get distinct names, and URLs that lead to them", () => {
  const paths = ["A", "a", "a.html/b", "hl.css/c", "index", "index.html"];
  expect(pageNames(paths, ".html", ["index.html", "hl.css"])).toEqual([
    "A.html",
    "a~2.html",
    "a.html~2/b.html",
    "hl.css~2/c.html",
    "index~2.html",
    "index.html.html",
  ]);
  expect(Buffer.byteLength(pageNames(["é".repeat(127)], ".html", [])[0])).toBeLessThan(255);
  expect(urlOf("a:b #?/%'\".html")).toBe("a%3Ab%20%23%3F/%25%27%22.html");
});

describe("the folder", () => {
  const text = (content) => (sink) => sink(content);

  test("nothing is written or removed outside it", () => {
    const top = folderWith({ "outside/a": "same" });
    mkdirSync(join(top, "site"));
    symlinkSync("../outside", join(top, "site/folder"));
    symlinkSync("../outside/a", join(top, "site/link"));
    const folder = new OutFolder(join(top, "site"));
    const { digest } = folder.write("own", false, text("same"));
    for (const name of ["../outside/a", "folder/a", "link", join(top, "outside/a")]) {
      expect(() => folder.write(name, true, text("other"))).toThrow(/not (written|replaced)/);
      expect(folder.remove(name, digest)).toBe(false);
    }
    expect(readFileSync(join(top, "outside/a"), "utf8")).toBe("same");
    expect(folder.remove("own", digest)).toBe(true);
  });

  test("a long file is written whole, and a failure leaves the old one and nothing else", () => {
    const path = folderWith();
    const folder = new OutFolder(path);
    const pieces = ["a", "b", "c", "d"].map((letter) => letter.repeat(700_000));
    folder.write("a", false, (sink) => pieces.map(sink));
    const failing = (sink) => {
      pieces.toReversed().map(sink);
      throw new Error("cut short");
    };
    expect(() => folder.write("a", true, failing)).toThrow("cut short");
    expect(readFileSync(join(path, "a"), "utf8") === pieces.join("")).toBe(true);
    expect(readdirSync(path)).toEqual(["a"]);
  });
});

test.each([
  "",
  "null",
  '{"version":2,"entries":[]}',
  '{"version":1,"entries":[[1,{}]]}',
  '{"version":1,"entries":[["a",null]]}',
])("the manifest %j is not used", (text) => expect(parseManifest(text)).toBeUndefined());

test("threads are used only for much work, and no more than there are cores", () => {
  const count = (files, size, cores) => threadCount(Array(files).fill({ file: { size } }), () => cores);
  expect([count(200, 5000, 8), count(1, 1e9, 8), count(20_000, 5000, 4), count(20_000, 5000, 1)]).toEqual([1, 1, 4, 1]);
});
