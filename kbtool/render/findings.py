"""The terminal view of `validate`. Each finding starts with file:line, which editors can follow."""

from collections.abc import Mapping
from typing import Any

from kbtool.render.text import listed, wrap


def _count(number: int, word: str) -> str:
    return f"{number} {word}{'s' * (number != 1)}"


def findings(document: Mapping[str, Any]) -> str:
    """Each finding, then the totals."""
    lines = []
    for level in ("error", "warning"):
        for each in document[f"{level}s"]:
            lines += [f"{each['file']}:{each['line']}: {level}", *wrap(each["message"], "  ")]
            lines += [f"  Example: kbtool classify {each['example']}"] if each["example"] else []
    totals = f"{_count(len(document['errors']), 'error')}, {_count(len(document['warnings']), 'warning')}"
    if document["editions"]:
        totals += f" in {_count(document['records'], 'record')} of {listed(document['editions'])}"
    return "\n".join(lines + wrap(totals + "."))
