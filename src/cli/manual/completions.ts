// Completion scripts, made from the option tables.

import { type Flag, flags, NAME_LISTS } from "./flags.js";

function quoted(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

function spellings({ name, short }: Flag): string[] {
  return short ? [`-${short}`, `--${name}`] : [`--${name}`];
}

function bashCase(flag: Flag): string {
  const { names, paths, choices } = flag;
  const steps = [
    choices && `words=${quoted(choices.join(" "))}`,
    names && `words=$(${NAME_LISTS[names]})`,
    `paths=${paths ? (paths === "files" ? "-f" : "-d") : ""}`,
  ];
  return `    ${spellings(flag).join("|")}) ${steps.filter(Boolean).join("; ")} ;;`;
}

function bash(all: Flag[]): string {
  const valued = all.filter(({ value }) => value);
  return `# bash completion for hl

_hl() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} words= paths=-f match
  # Bash splits --option=value at the sign.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=\${COMP_WORDS[COMP_CWORD-2]}
  fi
  case $previous in
${valued.map(bashCase).join("\n")}
    *) [[ $current == -* ]] && words=${quoted(all.flatMap(spellings).join(" "))} paths= ;;
  esac
  COMPREPLY=()
  while IFS= read -r match; do
    [[ -n $match && $match == "$current"* ]] && COMPREPLY+=("$match")
  done < <(printf '%s\\n' "$words" | tr ' ' '\\n' | sort -u)
  # Paths are offered when no name fits. Bash knows best how to quote them.
  if [[ -n $paths && \${#COMPREPLY[@]} -eq 0 ]]; then
    if [[ $paths == -d ]]; then compopt -o dirnames; else compopt -o default; fi 2>/dev/null
  fi
  return 0
}

complete -F _hl hl
`;
}

function zshAction({ names, paths, choices }: Flag): string {
  if (choices) return `(${choices.join(" ")})`;
  if (names) return `_hl_${names}${paths ? "_or_files" : ""}`;
  return paths ? (paths === "files" ? "_files" : "_files -/") : " ";
}

function zshSpecs(flag: Flag): string[] {
  const { value, repeats, help } = flag;
  const rivals = repeats ? "*" : `(${spellings(flag).join(" ")})`;
  const argument = value ? `:${value.replaceAll(":", "\\:")}:${zshAction(flag)}` : "";
  return spellings(flag).map((spelling) => {
    const joint = !value ? "" : spelling.startsWith("--") ? "=" : "+";
    return quoted(`${rivals}${spelling}${joint}[${help.replace(/[[\]\\]/g, "\\$&")}]${argument}`);
  });
}

function zsh(all: Flag[]): string {
  const lists = Object.entries(NAME_LISTS).map(
    ([kind, command]) => `_hl_${kind}() {
  local expl
  _wanted ${kind} expl ${kind} compadd -- $(${command})
}
`,
  );
  const withFiles = new Set(all.filter(({ names, paths }) => names && paths).map(({ names }) => names));
  return `#compdef hl

${lists.join("\n")}
${Array.from(withFiles, (kind) => `_hl_${kind}_or_files() { _hl_${kind} || _files }\n`).join("")}
_hl() {
  _arguments -s -S \\
    ${all.flatMap(zshSpecs).join(" \\\n    ")} \\
    '*:file:_files'
}

# Loaded from $fpath, this file is itself the function.
if [[ $funcstack[1] == _hl ]]; then _hl "$@"; else compdef _hl hl; fi
`;
}

function fishLine({ name, short, value, help, names, paths, choices }: Flag): string {
  const quote = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
  const folders = paths === "folders" ? "(__fish_complete_directories)" : undefined;
  const offered = choices?.join(" ") ?? (names ? `(__hl_${names})` : folders);
  const parts = [
    short && `-s ${short}`,
    `-l ${name}`,
    value && (paths === "files" ? "-r" : "-x"),
    offered && `-a ${quote(offered)}`,
    `-d ${quote(help)}`,
  ];
  return `complete -c hl ${parts.filter(Boolean).join(" ")}\n`;
}

function fish(all: Flag[]): string {
  const lists = Object.entries(NAME_LISTS).map(([kind, command]) => `function __hl_${kind}\n    ${command}\nend\n\n`);
  return `# fish completion for hl\n\n${lists.join("")}${all.map(fishLine).join("")}`;
}

export function completions(shell: string): string {
  return (shell === "bash" ? bash : shell === "zsh" ? zsh : fish)(flags());
}
