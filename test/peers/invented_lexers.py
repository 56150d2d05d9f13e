"""Lexers of no language, which use the corners of Pygments' machinery and of Python's patterns."""

import re

from pygments.lexer import DelegatingLexer, RegexLexer, bygroups, combined, default, include, this, using, words
from pygments.token import Comment, Keyword, Name, Number, Operator, Other, String, Text


class Patterns(RegexLexer):
    name, aliases = "Test patterns", ["test-patterns"]
    tokens = {
        "root": [
            (r"a\Z", Comment),
            (r"b{,2}c", Keyword),
            (words(["if", "i"], prefix=r"\b", suffix=r"\b"), Keyword.Reserved),
            (r"(?P<quote>['-])(x)((?P=quote))", bygroups(String, Name.Variable.Odd, String.Other)),
            (r"(<)?1(?(1)>|!)", Number),
            (r"(?i:k)k|\Bx", Name.Tag),
            (r"(?sx) < . >  # any character", String.Char),
            (r"(?a)!\w", Name.Label),
            (r"((-)(1))", bygroups(None, Operator, Number.Hex)),
            (r"[^\W\d]\w", Name),
            (r"[\W\d]\b", Operator),
            (r"[^\S\n]|[]^-]$", Text),
        ]
    }


class Stacks(RegexLexer):
    name, aliases = "Test stacks", ["test-stacks"]
    flags = re.IGNORECASE
    tokens = {
        "root": [include("moves"), (r"x$", Comment), (r"<(?=.)", Name, combined("one", "two"))],
        "moves": [
            (r"a", Name.Tag, "one"),
            (r"b", Name.Label, ("one", "two")),
            (r"c", Name.Class, "#push"),
            (r"1", Number, "#pop"),
            (r"-", Number.Hex, "#pop:3"),
            (r"!", Number.Oct, ("#pop", "#pop", "two")),
            (r"(')([^'\n]*)(')", bygroups(String, using(this, state="two"), String)),
            (r">.{1,3}", using(Patterns)),
        ],
        "one": [include("moves"), (r"[ ik]", Keyword)],
        "two": [include("moves"), (r"[ x]", Operator), default("#pop")],
    }


class Tags(RegexLexer):
    tokens = {"root": [(r"<.?>", Comment.Preproc), (r"[\s\S]", Other)]}


class Template(DelegatingLexer):
    name, aliases = "Test template", ["test-template"]

    def __init__(self, **options):
        super().__init__(Stacks, Tags, **options)


class Coded(RegexLexer):
    name, aliases = "Test code", ["test-code"]
    tokens = {"root": [(r".", lambda lexer, match: [(0, Text, match.group())])]}
