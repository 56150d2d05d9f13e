import { describe, expect, test } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { DETECTION_PREFIX, detectLexer } from "../../src/catalog/detect/detect.js";
import { folderWith, hl } from "../support/command.js";

const catalog = new Catalog();
const detect = (path, text = "") => detectLexer(catalog, { path, head: () => text });
const holds = (rows) =>
  test.each(rows)("%s with %j is %s", (path, text, key) => expect(detect(path, text).entry.key).toBe(key));

describe("modelines", () => {
  holds([
    ["a.txt", "# vim: set ft=ruby ts=2:\n", "ruby"],
    ["a.c", `${"x\n".repeat(20)}// vim:sw=2:filetype=cpp\n`, "cpp"],
    ["a.c", `${"x\n".repeat(9)}// vim: ft=go\n${"x\n".repeat(9)}`, "c"],
    ["a", "# vi: syntax=dosini\n", "ini"],
    ["a.h", "// -*- C++ -*-\n", "cpp"],
    ["a", "#!/bin/sh\n# -*- coding: utf-8; Mode: python-ts -*-\n", "python"],
    ["a", "x\n# Local Variables:\n# indent-tabs-mode: nil\n# mode: cperl\n# End:\n", "perl"],
    ["a.py", "# -*- coding: utf-8 -*-\n# vim: ft=unheard-of\n", "python"],
    ["a.patch", "Mend it.\n--- a\n+++ b\n@@ -1 +1 @@\n+# vim: ft=ruby\n", "diff"],
    ["a.py", "# navim: ft=ruby\n", "python"],
    ["", "--- a/x\n+++ b/x\n@@ -1 +1 @@\n+# vim: ft=ruby\n", "diff"],
  ]);

  test("the end of the prefix is not the end of the file", () => {
    const start = `${"x\r\n".repeat(DETECTION_PREFIX / 3 - 10)}# vim: ft=ruby\r\n`;
    const keyOf = (text) => hl(["--detect"], text).out.split("\t")[1];
    expect([keyOf(start), keyOf(start + "y".repeat(500))]).toEqual(["ruby", "text"]);
  });
});

describe("file names", () => {
  const NAMES = `dir.py/Makefile:make .bashrc:bash dot_zshrc:bash CMakeLists.txt:cmake A.PY:python a.C:cpp a.c:c a.S:gas
    Dockerfile.dev:docker Dockerfile.md:markdown Makefile.inc:make Makefile.PL:perl bash_tools.h:c a.rst.txt:rst
    a.py.bak:python a.yml.example:yaml a.js.orig~:javascript #a.rb#:ruby a.go.~2~:go nginx.conf.dpkg-old:nginx
    .env.local:dotenv pom.xml:xml a.svg:xml .gitconfig:ini a.phtml:php a.h:c a.m:objective-c a.pl:perl a.sql:sql
    a.ts:typescript a.v:verilog a.fs:fsharp a.service:systemd a.txt:text syslog.1:text constructor:text .bak:text`;
  holds(NAMES.split(/\s+/).map((pair) => [pair.split(":")[0], "", pair.split(":")[1]]));
  holds([["a.py", "#!/bin/sh\n", "python"]]);
});

describe("shared extensions", () => {
  holds([
    ["a.h", '/* class A: std::x\n * namespace b {\n */\n#ifdef __cplusplus\nextern "C" {\n#endif\nint f(void);\n', "c"],
    ["a.h", "#pragma once\nclass A {\n public:\n};\n", "cpp"],
    ["a.h", "#include <vector>\n", "cpp"],
    ["a.h", "@interface A : NSObject\n@end\n", "objective-c"],
    ["a.m", '#include "a.h"\nstatic void f(void) {\n(*g)(1);\n}\n', "objective-c"],
    ["a.m", "function y = f(x)\n% twice\ny = 2 * x;\nend\n", "matlab"],
    ["a.m", "function y = f(x)\ny = 2;\nendfunction\n", "octave"],
    ["a.m", "(* twice *)\nf[x_] := 2 x\n", "mathematica"],
    ["a.pl", "parent(a, b).\nkin(X, Y) :- parent(X, Y).\n", "prolog"],
    ["a.pm", "unit module A;\nmy $x = 1;\n", "raku"],
    ["a.t", "use Test::More;\nmy $x = 1;\n", "perl"],
    ["a.sql", "CREATE FUNCTION f() RETURNS int AS $$ SELECT 1 $$ LANGUAGE sql;\n", "postgresql"],
    ["a.sql", "DECLARE @n int\nGO\n", "tsql"],
    ["a.sql", "CREATE TABLE t (a int) ENGINE=InnoDB;\n", "mysql"],
    ["a.sql", "BEGIN\n dbms_output.put_line('a');\nEND;\n/\n", "plsql"],
    ["a.ts", '<?xml version="1.0"?>\n<TS/>\n', "xml"],
    ["a.tsx", '<Panel title="a" />\n', "tsx"],
    ["a.v", "Lemma a : True.\nProof. auto. Qed.\n", "coq"],
    ["a.v", "module main\nfn main() {\n}\n", "vlang"],
    ["a.fs", "uniform vec3 tint;\n", "glsl"],
    ["a.fs", ": square dup * ;\n", "forth"],
    ["a.pp", "program A;\nbegin\nend.\n", "pascal"],
    ["a.s", "  AREA a, CODE\n  MOV r0, #1\n", "armasm"],
    ["a.inc", "%macro a 0\n", "nasm"],
    ["a.cl", "__kernel void f() {}\n", "opencl"],
    ["a.tpl", '{{- define "a" }}\n', "go-template"],
    ["a.d", "a.o: a.c a.h\n", "make"],
    ["a.ml", "fun f x = x\n", "sml"],
    ["a.cgi", "#!/usr/bin/ruby\n", "ruby"],
    ["ls.1", ".TH LS 1\n", "groff"],
    ["Dockerfile.build", "FROM alpine\nRUN true\n", "docker"],
    ["a.txt", "--- a\n+++ b\n", "diff"],
    ["a.txt", "import os\ndef f():\n  pass\n", "text"],
  ]);

  test("the same order holds for -l and fences", () => {
    const keys = ["h", "m", "pl", "fs", "text/x-fortran"].map((name) => catalog.findEntry(name).key);
    expect(keys).toEqual(["c", "objective-c", "perl", "fsharp", "fortran"]);
  });
});

describe("#! lines", () => {
  holds(
    [
      ["#!/bin/sh", "bash"],
      ["#! /usr/bin/python3.12 -u", "python"],
      ["#!/usr/bin/env -S A=1 deno run", "typescript"],
      ["#!/usr/bin/env -u HOME -Sruby -w", "ruby"],
      ["#!/usr/bin/env node", "javascript"],
      ["#!/usr/bin/env perl6", "raku"],
      ["#!/usr/bin/make -f", "make"],
      ["#!C:\\Python\\python.exe", "python"],
      ['#!/bin/sh\n# \\\nexec tclsh8.6 "$0" "$@"', "tcl"],
      ["#!/bin/sh\n'''exec' /usr/bin/python3 \"$0\" \"$@\"\n' '''", "python"],
      ['#!/bin/sh\nexec java -jar "$(dirname $0)/a.jar"', "bash"],
      ['#!/bin/sh\nexec node "$0.js"', "bash"],
      ["#!/usr/bin/env nix-shell\n#! nix-shell -i python3 -p python3", "python"],
      ["#!/usr/bin/unheard-of", "text"],
    ].map(([text, key]) => ["run", `${text}\n`, key]),
  );
});

describe("content alone", () => {
  const commit = `commit ${"a1".repeat(20)}`;
  holds(
    [
      ['{"a": [1, -2.5e3, null], "b": {}}', "json"],
      ['{"a":1}\n{"a":2}\n', "json"],
      ["{\n", "json"],
      ['[{"a": "cut he', "json"],
      ["<?xml version='1.0'?><a/>", "xml"],
      ["<!-- a\nb -->\n<project>\n<name>a</name>", "xml"],
      ["<!DOCTYPE html>\n", "html"],
      ['<div class="a">b</div>', "html"],
      ["diff --git a/x b/x\n", "diff"],
      ["\x1b[1mdiff --git a/x b/x\x1b[m\n", "diff"],
      [`\x1b[33m${commit}\x1b[m\x1b[33m (HEAD)\x1b[m\nAuthor: A\n`, "diff"],
      ["a1b2c3d Mend\ndiff --git a/x b/x\nindex 1..2\n", "diff"],
      ["1c1\n< a\n---\n> b\n", "diff"],
      ["<?php echo 1;", "php"],
      ["HTTP/2 200\n", "http"],
      ["import os\n\ndef f(x):\n    return x\n", "python"],
      ['package main\n\nimport "fmt"\n\nfunc main() {\n}\n', "go"],
      ["#include <stdio.h>\nint main(void) {\n  return 0;\n}\n", "c"],
      ["jobs:\n  build:\n    steps:\n      - run: make\n        shell: sh\n", "yaml"],
      ["# Title\n\n```python\nimport os\ndef f():\n  print(1)\n```\n", "markdown"],
      ['[package]\nname = "a"\n', "toml"],
      ["", "text"],
      ["A patch looks like this:\n--- a\n+++ b\n", "text"],
      ["[2024-01-02 10:00:00] INFO started\n", "text"],
      ["[    0.000000] Linux version 6\n", "text"],
      ["[1] 4242\n", "text"],
      ["{name} is here\n", "text"],
      ["<alice> hello\n<bob> hi\n", "text"],
      ["error: failed\nwarning: unused\n", "text"],
      ["Dear all,\n\nselect one from the list and\nimport it.\n\n--- Ann\n", "text"],
    ].map(([text, key]) => ["", text, key]),
  );

  test("only a lack of evidence is a fallback", () => {
    expect([detect("a.txt").isFallback, detect("a").isFallback]).toEqual([false, true]);
  });
});

test("--detect says why", () => {
  const cwd = folderWith({ "a.py": "", "a.h": "template <class T>\n", run: "#!/bin/sh\n", b: "# vim: ft=go\n" });
  expect(hl(["--detect", "a.py", "a.h", "run", "b"], "", { cwd }).out).toBe(
    'a.py\tpython\textension .py\na.h\tcpp\textension .h, content such as "template <"\n' +
      "run\tbash\t#! line: sh\nb\tgo\tVim modeline: go\n",
  );
});
