"""Laying out plain text for an 80-column terminal."""

import textwrap
from collections.abc import Iterable, Sequence

WIDTH = 79


def wrap(text: str, first: str = "", rest: str | None = None) -> list[str]:
    """A paragraph whose first line starts with `first`, and the others with `rest` or as many spaces."""
    indent = " " * len(first) if rest is None else rest
    lines = textwrap.wrap(
        text,
        WIDTH,
        initial_indent=first,
        subsequent_indent=indent,
        break_on_hyphens=False,
        break_long_words=False,
    )
    return lines or [first.rstrip()]


def section(heading: str, items: Iterable[str]) -> list[str]:
    """A heading over a list, or nothing if the list is empty."""
    lines = [line for item in items for line in wrap(item, "  - ")]
    return [f"{heading}:", *lines] if lines else []


def table(rows: Sequence[Sequence[str]], indent: str = "") -> list[str]:
    """Aligned columns, of which the last wraps."""
    widths = [max(len(row[index]) for row in rows) for index in range(len(rows[0]) - 1)] if rows else []
    lines = []
    for row in rows:
        start = indent + "".join(cell.ljust(width + 2) for cell, width in zip(row, widths, strict=False))
        lines += wrap(row[-1], start)
    return lines


def listed(words: Sequence[str], last: str = "and") -> str:
    """a, b and c."""
    return f" {last} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def strength(value: float) -> str:
    """A stress in MPa, to two decimals where it has any."""
    return f"{value:.2f}".rstrip("0").rstrip(".")
