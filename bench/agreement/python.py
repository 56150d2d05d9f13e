#!/usr/bin/env python3
"""How far hl agrees with Python's own tokenizer over the standard library.

usage: python.py [-v] [DIRECTORY]

Both give every character one of four kinds: comment, string, number or other. The figure is the share of
characters that get the same kind; the exit status is 1 below 99.9%. It runs $HL, or else bin/hl. DIRECTORY
replaces the library of the running interpreter, and -v lists the first disagreement in each file.

The text of an f-string or t-string is string. Its replacement fields depend on the interpreter:

- From Python 3.12, tokenize reads the code in a field, so that code is compared like any other. The marks
  { } ! : = and a conversion letter are left out: they are operators to tokenize and part of the string to
  a highlighter, and neither is wrong.
- Before 3.12, tokenize does not look into the string and has no opinion of a field, so fields are left out.

Files that are not UTF-8 or that tokenize refuses are skipped. What is left out or skipped is counted.
"""

import argparse
import io
import json
import os
import platform
import re
import subprocess
import sys
import sysconfig
import tokenize
from collections import Counter
from itertools import accumulate
from pathlib import Path

LEAST = 0.999
FILES_PER_RUN = 200
HL = os.environ.get("HL") or Path(__file__).resolve().parents[2] / "bin" / "hl"

COMMENT, STRING, NUMBER, OTHER, LEFT_OUT = "c", "s", "n", "o", "-"
THEIR_KINDS = {"COMMENT": COMMENT, "STRING": STRING, "NUMBER": NUMBER}
OUR_KINDS = {"Comment": COMMENT, "LiteralString": STRING, "LiteralNumber": NUMBER}


def field_spans(literal):
    """The start and end of each replacement field in a string literal, prefix and quotes included."""
    prefix = re.match("[A-Za-z]*", literal).group().lower()
    if "f" not in prefix:
        return
    text_mark = re.compile(r"\{\{|\{" if "r" in prefix else r"\\\\|\\N\{[^}]*\}|\{\{|\{")
    field_mark = re.compile(r"""[{}]|'[^'\n]*'|"[^"\n]*\"""")
    at = 0
    while opening := text_mark.search(literal, at):
        at = opening.end()
        depth = int(opening.group() == "{")
        while depth and (mark := field_mark.search(literal, at)):
            depth += {"{": 1, "}": -1}.get(mark.group(), 0)
            at = mark.end()
            if not depth:
                yield opening.start(), at


def their_kinds(source):
    """A kind for each character, by tokenize."""
    line_starts = [0, *accumulate(map(len, io.StringIO(source).readlines())), len(source)]
    kinds = [OTHER] * len(source)

    def paint(start, end, kind):
        kinds[start:end] = kind * (end - start)

    open_strings, text_start, previous = 0, None, ""
    for token in tokenize.generate_tokens(io.StringIO(source).readline):
        name = tokenize.tok_name[token.type]
        start = line_starts[token.start[0] - 1] + token.start[1]
        end = start + len(token.string)
        # A token holds only one of a doubled brace, so a string's text runs up to the next token.
        if text_start is not None:
            paint(text_start, start, STRING)
        text_start = start if name.endswith("STRING_MIDDLE") else None
        if name in THEIR_KINDS:
            paint(start, end, THEIR_KINDS[name])
            if name == "STRING":
                for first, last in field_spans(token.string):
                    paint(start + first, start + last, LEFT_OUT)
        elif name.endswith(("STRING_START", "STRING_END")):
            paint(start, end, STRING)
            open_strings += 1 if name.endswith("START") else -1
        elif open_strings and name in ("OP", "NAME") and (token.string in "{ } ! : =".split() or previous == "!"):
            paint(start, end, LEFT_OUT)
        previous = token.string if name == "OP" else ""
    return "".join(kinds)


def our_kind(token_type):
    return next((kind for prefix, kind in OUR_KINDS.items() if token_type.startswith(prefix)), OTHER)


def highlight(paths):
    """hl's tokens for each file."""
    decoder = json.JSONDecoder()
    for first in range(0, len(paths), FILES_PER_RUN):
        batch = paths[first : first + FILES_PER_RUN]
        output = subprocess.run([HL, "-l", "python", "-f", "json", *batch], stdout=subprocess.PIPE, check=True).stdout
        text, at = output.decode(), 0
        for _ in batch:
            tokens, at = decoder.raw_decode(text, text.index("[", at))
            yield tokens


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("-v", action="store_true")
    parser.add_argument("directory", nargs="?", type=Path, default=Path(sysconfig.get_path("stdlib")))
    args = parser.parse_args()

    files, skipped = {}, 0
    for path in sorted(args.directory.rglob("*.py")):
        if "site-packages" in path.relative_to(args.directory).parts:
            continue
        try:
            source = path.read_text(encoding="utf-8-sig")
            files[path] = source, their_kinds(source)
        except (UnicodeError, SyntaxError, tokenize.TokenError):
            skipped += 1

    pairs, errors = Counter(), 0
    for (path, (source, theirs)), tokens in zip(files.items(), highlight(list(files))):
        if "".join(token["value"] for token in tokens) not in (source, source + "\n"):
            sys.exit(f"{path}: hl's tokens do not add up to the file")
        kinds = {token_type: our_kind(token_type) for token_type in {token["type"] for token in tokens}}
        ours = "".join(kinds[token["type"]] * len(token["value"]) for token in tokens)
        errors += sum(token["type"] == "Error" for token in tokens)
        found = Counter(zip(theirs, ours))
        pairs += found
        if args.v and any(their not in (our, LEFT_OUT) for their, our in found):
            at = next(at for at, their in enumerate(theirs) if their not in (ours[at], LEFT_OUT))
            line = source.count("\n", 0, at) + 1
            print(f"{path}:{line}: tokenize {theirs[at]}, hl {ours[at]}: {source[max(at - 20, 0):at]!r} {source[at:at + 20]!r}")

    left_out = sum(count for (their, _), count in pairs.items() if their == LEFT_OUT)
    compared = sum(pairs.values()) - left_out
    if not compared:
        sys.exit(f"{args.directory}: no Python code to compare")
    differing = compared - sum(count for (their, our), count in pairs.items() if their == our)
    share = 1 - differing / compared
    print(f"Python {platform.python_version()}: {len(files):,} files, {skipped} skipped, {errors} Error tokens")
    print(f"{compared:,} characters compared, {differing:,} differ, {left_out:,} in f-strings left out")
    print(f"agreement with tokenize: {share:.5%}")
    sys.exit(0 if share >= LEAST else 1)


if __name__ == "__main__":
    main()
