// The language that a file declares to Vim or Emacs.

export interface Declared {
  editor: "Vim" | "Emacs";
  name: string;
}

/** Vim's own default. */
const LINES_AT_EACH_END = 5;
const LONGEST_LINE = 500;
/** How near the end Emacs looks for a list of local variables. */
const LOCAL_VARIABLES_REACH = 3000;

/** Editors' names that are no lexer's. */
const EDITOR_NAMES =
  "javascriptreact:jsx rjsx:jsx typescriptreact:tsx js2:javascript js3:javascript js-json:json cperl:perl " +
  "enh-ruby:ruby shell-script:bash dosini:ini conf-unix:ini conf-windows:ini conf-toml:toml conf-javaprop:properties " +
  "gitconfig:ini gitcommit:git-commit sshconfig:ssh-config plaintex:tex plain-tex:tex doctex:tex nxml:xml sgml:xml " +
  "mhtml:html makefile-gmake:make makefile-bsdmake:make makefile-automake:make automake:make tuareg:ocaml caml:ocaml " +
  "lisp-interaction:emacs-lisp lisp-data:emacs-lisp eruby:erb gfm:markdown ess-r:r objcpp:objective-c++ " +
  "bindzone:zone rustic:rust";

function lexerName(written: string): string {
  const name = written.toLowerCase().replace(/(?:-ts)?(?:-mode)?$/, "");
  const pair = EDITOR_NAMES.split(" ").find((each) => each.startsWith(`${name}:`));
  return pair?.slice(name.length + 1) ?? name;
}

function vimName(line: string): string | undefined {
  const options = /(?:^|\s)(?:vi|[vV]im(?:[<=>]?\d+)?|ex):(.*)/.exec(line)?.[1] ?? "";
  // In the form with `set`, a colon ends the options.
  const settings = /^ ?set? ([^:]*)/.exec(options)?.[1] ?? options;
  const value = (option: RegExp): string | undefined => option.exec(settings)?.[1];
  return value(/(?:^|[\s:])(?:ft|filetype)=([\w+-]+)/) ?? value(/(?:^|[\s:])(?:syn|syntax)=([\w+-]+)/);
}

function emacsName(line: string): string | undefined {
  const [, variables, after] = line.split("-*-");
  if (after === undefined) return undefined;
  return (/^\s*([\w+-]+)\s*$/.exec(variables) ?? /(?:^|;)\s*mode:\s*([\w+-]+)/i.exec(variables))?.[1];
}

function localVariablesName(tail: string): string | undefined {
  const start = tail.search(/Local Variables:/i);
  const end = start < 0 ? -1 : tail.indexOf("End:", start);
  return end < 0 ? undefined : /(?<![\w-])mode:[ \t]*([\w+-]+)/i.exec(tail.slice(start, end))?.[1];
}

/** `isCut` says that the end of `head` is not the end of the file. */
export function modelineNames(head: string, isCut: boolean): Declared[] {
  const first = head.split("\n", LINES_AT_EACH_END);
  const tail = isCut ? "" : head.slice(-LOCAL_VARIABLES_REACH).trimEnd();
  const declared: Declared[] = [];
  const add = (editor: Declared["editor"], name: string | undefined): void => {
    if (name) declared.push({ editor, name: lexerName(name) });
  };
  for (const line of [...first, ...tail.split("\n").slice(-LINES_AT_EACH_END)]) {
    if (line.includes("=") && line.includes(":")) add("Vim", vimName(line.slice(0, LONGEST_LINE)));
  }
  for (const line of first) if (line.includes("-*-")) add("Emacs", emacsName(line.slice(0, LONGEST_LINE)));
  if (tail.includes("End:")) add("Emacs", localVariablesName(tail));
  return declared;
}
