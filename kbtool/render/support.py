"""The test evidence behind a record, for a terminal."""

import textwrap
from collections.abc import Iterable, Mapping
from typing import Any

_WIDTH = 76


def support_lines(entries: Iterable[Mapping[str, Any]]) -> list[str]:
    """The entries of `kbtool.assess.support.evidence` as lines of at most 76 columns."""
    lines = []
    for entry in entries:
        figures, printed = (
            _figures(entry, ".1f" if entry["recomputed"] else "g"),
            _figures(entry["printed"], "g"),
        )
        status = "recomputed" if entry["recomputed"] else "quoted"
        details = [entry["citation"]]
        if entry["recomputed"] and printed and printed != figures:
            details.append(f"As printed: {printed}.")
        details += [entry["note"]] if entry["note"] else []
        details += [f"Reservation: {text}" for text in entry["reservations"]]
        lines += textwrap.wrap(f"{figures or 'No statistics'} ({status})", _WIDTH)
        for text in details:
            lines += textwrap.wrap(text, _WIDTH, initial_indent="  ", subsequent_indent="    ")
    return lines


def _figures(values: Mapping[str, Any], style: str) -> str:
    forms = {"tests": "{:,} tests", "strength": f"ΔσC {{:{style}}} MPa", "scatter": "scatter TN 1:{:.2f}"}
    return ", ".join(form.format(values[name]) for name, form in forms.items() if values[name] is not None)
