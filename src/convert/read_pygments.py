"""Prints the lexers of the installed Pygments as JSON, a line each. pygments.ts describes the records."""

import json
import warnings

warnings.simplefilter("ignore")

try:
    from re import _parser as regex_parser
except ImportError:
    import sre_parse as regex_parser

import pygments
from pygments import lexer as machinery
from pygments.lexers import _iter_lexerclasses
from pygments.token import Other, _TokenType


class NotDeclarative(Exception):
    pass


def plain(part):
    """Python's own syntax tree of a pattern, as lists. Constants become their names."""
    if isinstance(part, (regex_parser.SubPattern, list, tuple)):
        return [plain(each) for each in part]
    return getattr(part, "name", part)


def runs_as(lexer, *kinds):
    return any(type(lexer).get_tokens_unprocessed is kind.get_tokens_unprocessed for kind in kinds)


numbers = {}
queue = []


def number_of(lexer):
    """Options matter only to a lexer that has rules apart from its class's."""
    key = (type(lexer), repr(sorted(lexer.options.items())) if "_tokens" in vars(lexer) else "")
    if key not in numbers:
        numbers[key] = len(queue)
        queue.append(lexer)
    return numbers[key]


def describe_action(action, lexer):
    if action is None:
        return None
    if isinstance(action, _TokenType):
        return {"token": list(action)}
    maker = getattr(action, "__qualname__", "").split(".")[0]
    if getattr(action, "__module__", "") != machinery.__name__ or maker not in ("bygroups", "using"):
        raise NotDeclarative("a rule calls Python code")
    held = dict(zip(action.__code__.co_freevars, (cell.cell_contents for cell in action.__closure__)))
    if maker == "bygroups":
        return {"groups": [describe_action(each, lexer) for each in held["args"]]}
    if "_other" in held or held["kwargs"]:
        lexer = held.get("_other", type(lexer))(**dict(lexer.options, **held["kwargs"]))
    return {"lexer": number_of(lexer), "stack": list(held["gt_kwargs"].get("stack", ["root"]))}


def describe_rules(lexer):
    places, rules, states = {}, [], []
    for state, items in lexer._tokens.items():
        for item in items:
            if id(item) in places:
                continue
            match, action, target = item
            regex = match.__self__
            places[id(item)] = len(rules)
            rules.append(
                {
                    "tree": plain(regex_parser.parse(regex.pattern, regex.flags)),
                    "flags": regex.flags,
                    "action": describe_action(action, lexer),
                    "target": [target] if isinstance(target, str) else target,
                }
            )
        states.append([state, [places[id(item)] for item in items]])
    return {"rules": rules, "states": states}


def describe_body(lexer):
    if lexer.filters or type(lexer).get_tokens is not machinery.Lexer.get_tokens:
        raise NotDeclarative("it filters its tokens with Python code")
    if runs_as(lexer, machinery.RegexLexer, machinery.ExtendedRegexLexer):
        return describe_rules(lexer)
    if runs_as(lexer, machinery.DelegatingLexer) and lexer.needle is Other:
        return {"root": number_of(lexer.root_lexer), "language": number_of(lexer.language_lexer)}
    raise NotDeclarative("it is written in Python code")


def describe(lexer, is_listed):
    try:
        body = describe_body(lexer)
    except NotDeclarative as reason:
        body = {"problem": str(reason)}
    except Exception as error:  # A plug-in's lexer can fail in any way.
        body = {"problem": "reading it failed: %r" % error}
    return {
        "name": lexer.name or type(lexer).__name__,
        "aliases": list(lexer.aliases),
        "filenames": list(lexer.filenames),
        "mimeTypes": list(lexer.mimetypes),
        "priority": lexer.priority,
        "ensuresNewline": bool(getattr(lexer, "ensurenl", True)),
        "isListed": is_listed,
        "body": body,
    }


def main():
    for kind in _iter_lexerclasses():
        try:
            number_of(kind())
        except Exception:
            # Without its rules it is still named, as one that cannot be read.
            number_of(object.__new__(kind))
    listed = len(queue)
    print(json.dumps(pygments.__version__))
    # Lexers that others embed join the queue on the way.
    for number, lexer in enumerate(queue):
        print(json.dumps(describe(lexer, number < listed), separators=(",", ":")))


main()
