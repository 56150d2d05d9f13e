"""Reads [[lexer name, text], ...] as JSON and prints Pygments' tokens for each, or null where it fails or takes too long."""

import functools
import json
import signal
import sys

from pygments.lexers import get_all_lexers, find_lexer_class


def give_up(*_):
    raise TimeoutError


def tokens(lexer, text):
    signal.alarm(5)
    try:
        return [[list(kind), value] for _, kind, value in lexer.get_tokens_unprocessed(text)]
    except Exception:
        return None
    finally:
        signal.alarm(0)


signal.signal(signal.SIGALRM, give_up)
names = {(aliases[0] if aliases else name).lower(): name for name, aliases, _, _ in get_all_lexers()}
lexer_named = functools.lru_cache(None)(lambda name: find_lexer_class(names[name])())
json.dump([tokens(lexer_named(name), text) for name, text in json.load(sys.stdin)], sys.stdout)
