"""The cycles of a history, for a terminal."""

import textwrap
from collections.abc import Mapping
from typing import Any

from kbtool.assess.counting.result import Floats
from kbtool.render.plain import grid, printable

_SHOWN = 20


def _count(value: float) -> str:
    return f"{value:,.1f}".removesuffix(".0")


def count_view(result: Mapping[str, Any], cycles: Mapping[str, Floats], written: str | None) -> str:
    """The totals, the rule and the largest ranges of a `count` result."""
    entries, scaled = len(cycles["range"]), result["scale"] != 1
    unit = f" {result['unit']}" if result["unit"] else ""
    source = f"{result['samples']:,} samples of {result['column']}" + (f" in{unit}" if unit else "")
    source += f", from {result['file']}" + (f", times {result['scale']:g}" if scaled else "")
    total = f"{_count(result['total'])} cycle{'' if result['total'] == 1 else 's'}"
    largest = f"{result['largest']:.5g}{'' if scaled else unit}"
    head = [f"{total}, the largest range {largest}" if entries else "No cycles: the signal never changes"]
    head += [f"Rule: {result['rule']}", f"Read: {source}"]
    if result["bin_width"]:
        head.append(f"Bins: each range is raised to a multiple of {result['bin_width']:g}")
    head += [f"Note: {note}" for note in result["notes"]]
    lines = [textwrap.fill(printable(line), 80, subsequent_indent="      ") for line in head]
    if entries:
        rows = [
            [_count(values[at]) if key == "count" else f"{values[at]:.5g}" for key, values in cycles.items()]
            for at in range(min(entries, _SHOWN))
        ]
        lines += ["", *grid([list(cycles), *rows], right=range(len(cycles)))]
    if entries > _SHOWN:
        more = f"... and {entries - _SHOWN:,} more"
        lines.append(more if written else f"{more}: --bin WIDTH groups them, --output FILE writes all.")
    if written:
        lines += ["", f"Wrote {written}"]
    return "\n".join(lines)
