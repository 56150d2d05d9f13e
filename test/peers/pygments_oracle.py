"""Reads jobs as JSON and prints what Pygments makes of each."""

import json
import sys

from pygments import format as run_formatter
from pygments.filters import get_filter_by_name
from pygments.formatters import get_formatter_by_name
from pygments.styles import get_all_styles
from pygments.token import string_to_tokentype


def run(job):
    if job["kind"] == "styles":
        return sorted(get_all_styles())
    name, options = job["name"], job["options"]
    if job["kind"] == "symbols":
        return get_filter_by_name(name, **options).symbols
    if job["kind"] == "definitions":
        return get_formatter_by_name(name, **options).get_style_defs(job.get("selector")) + "\n"
    tokens = [(string_to_tokentype(kind), text) for kind, text in job["tokens"]]
    if job["kind"] == "filter":
        return [[".".join(kind), text] for kind, text in get_filter_by_name(name, **options).filter(None, tokens)]
    return run_formatter(tokens, get_formatter_by_name(name, outencoding="utf-8", **options)).decode()


json.dump([run(job) for job in json.load(sys.stdin)], sys.stdout)
