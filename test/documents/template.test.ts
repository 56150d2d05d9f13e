import { join } from "node:path";
import { expect, test } from "vitest";
import { PageTemplate } from "../../src/documents/template.js";
import { folderWith, hl } from "../support/command.js";

function render(page, others = {}) {
  let html = "";
  const template = new PageTemplate(join(folderWith({ "page.liquid": page, ...others }), "page.liquid"));
  const variables = {
    title: "<a> & '\ufdef0\ufdef",
    body: (sink) => sink("<pre>{{ title }}</pre>"),
    files: [{ name: "<" }, { name: "b" }],
  };
  template.render(variables, (output) => {
    html += output;
  });
  return html;
}

const TITLE = "&lt;a&gt; &amp; &#39;\ufffd0\ufffd";
const BODY = "<pre>{{ title }}</pre>";

test.each([
  ["{{ title }}", TITLE],
  ["{{ title | escape }}", TITLE],
  ["{% echo title %}", TITLE],
  ["{% cycle title, 1 %}", TITLE],
  ["{% capture t %}{{ title }}{% endcapture %}{{ t }}", TITLE],
  ["{{ body | strip }}{{ body }}", BODY + BODY],
  ["{% for file in files %}{% if forloop.first %}{{ file.name }}{% endif %}{{ nothing }}{% endfor %}", "&lt;"],
])("%s escapes all but the code, and only once", (page, html) => expect(render(page)).toBe(html));

test("layouts and includes are found beside the template", () => {
  const others = { "base.liquid": "[{% block main %}{% endblock %}]", "parts/top.liquid": "\ufeff{{ title }}" };
  const page =
    '{% layout "base" %}{% block main %}{% render "parts/top" %}{% include "parts/top.liquid" %}{{ body }}{% endblock %}';
  expect(render(page, others)).toBe(`[${TITLE}${TITLE}${BODY}]`);
});

test.each([
  ["a\n{% if title %}", /page\.liquid:2:1: .*not closed/],
  ["{{ title | nope }}", /page\.liquid:1:1: .*nope/],
  ['{% include "missing" %}', /page\.liquid:1:1: .*missing/],
  ['{% include "page" %}', /page\.liquid/],
])("the fault of %j is named", (page, message) => expect(() => render(page)).toThrow(message));

test("a template of Tartrazine's gets the stylesheet and the code", () => {
  const cwd = folderWith({ "t.html": "<style>{{style_defs}}</style>{{body}}", "a.py": "if a < b: pass\n" });
  const run = (...args) => hl(args, "", { cwd }).out;
  expect(run("a.py", "--template", "t.html")).toBe(
    `<style>${run("--css")}</style>${run("a.py", "-f", "html", "--fragment")}`,
  );
});

test("it works under Tartrazine's own flags too", () => {
  const cwd = folderWith({ "t.html": "<style>{{style_defs}}</style>{{body}}", "a.py": "if\n" });
  const { out } = hl(["--compat", "tartrazine", "a.py", "-f", "html", "--template", "t.html"], "", { cwd });
  expect(out).toMatch(/^<style>.*color.*<\/style><pre.*>if</s);
});

test("several files are the items of `files`", () => {
  const template = "{% for file in files %}{{ file.name }} {{ file.language }} {{ file.body }}{% endfor %}";
  const cwd = folderWith({ "t.html": template, "a.py": "if\n", "b.c": "int\n" });
  expect(hl(["a.py", "b.c", "--template", "t.html"], "", { cwd }).out).toMatch(/^a\.py Python .*>if<.*b\.c C .*>int</s);
});
