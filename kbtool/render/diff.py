"""The terminal view of a diff."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any

from kbtool.render.text import section, strength, table, wrap


def _value(value: float | None) -> str:
    return "-" if value is None else strength(value)


def _region(change: Mapping[str, Any], defaults: Mapping[str, str | None]) -> str:
    """In the plain form, a test that the default passes goes without saying."""
    tests = zip(change["conditions"], change["region"].split(" and "), strict=False)
    shown = [text for name, text in tests if not defaults.get(name)]
    records = " → ".join(
        ", ".join(each.partition(":")[2] for each in change[side]) or "-"
        for side in ("before_records", "after_records")
    )
    return f"{', '.join(shown) or 'always'} [{records}]"


def differences(
    document: Mapping[str, Any], defaults: Mapping[str, Mapping[str, str | None]], every: bool
) -> str:
    """By family. Unless `every`, only the plain form of each kind: `defaults` has them by family."""
    before, after = (
        f"{document[key]['edition']} {document[key]['catalogue_version']}" for key in ("before", "after")
    )
    lines = wrap(f"From {before} to {after}")
    if document["facts"]:
        fixed = (f"{n}={v if isinstance(v, str) else format(v, 'g')}" for n, v in document["facts"].items())
        lines += wrap(", ".join(fixed), "Fixed: ", "  ")
    hidden = 0
    for family, group in groupby(document["changes"], key=lambda change: change["family"]):
        changes = list(group)
        plain = [change for change in changes if change["plain"]]
        brief = not every and bool(plain)
        rows = [
            [
                _value(each["before"]),
                "→",
                _value(each["after"]),
                _region(each, defaults[family] if brief else {}),
            ]
            for each in (plain if brief else changes)
        ]
        more = len(changes) - len(rows)
        hidden += more + brief
        lines += [
            "",
            family + (f", plain form ({more} more for other kinds)" if more else ", plain form" * brief),
        ]
        lines += table(rows, "  ")
    if not document["changes"]:
        lines += ["", "No tabulated value differs."]
    notes = list(document["notes"])
    if hidden:
        notes.insert(
            0,
            "The plain form has each kind at its default (steel, as-welded); --all lists the rest.",
        )
    if any(None in (change["before"], change["after"]) for change in document["changes"]):
        notes.insert(0, "A dash means that the edition does not cover the region.")
    return "\n".join([*lines, "", *section("Note", notes)])
