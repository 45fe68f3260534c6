"""The terminal view of a diff."""

from collections.abc import Callable, Mapping
from itertools import groupby
from typing import Any

from kbtool.render.text import section, strength, table, wrap


def _value(value: float | None) -> str:
    return "-" if value is None else strength(value)


def _row(change: Mapping[str, Any], silent: Callable[[str, str], bool]) -> list[str]:
    tests = zip(change["conditions"], change["region"].split(" and "), strict=False)
    region = ", ".join(text for name, text in tests if not silent(name, text)) or "always"
    records = " → ".join(
        ", ".join(each.partition(":")[2] for each in change[side]) or "-"
        for side in ("before_records", "after_records")
    )
    return [_value(change["before"]), "→", _value(change["after"]), f"{region} [{records}]"]


def _family(family: str, changes: list[Any], defaults: Mapping[str, str | None], every: bool) -> list[str]:
    """The plain form first, where a test that the default passes goes without saying."""
    plain = [_row(each, lambda name, _: bool(defaults.get(name))) for each in changes if each["plain"]]
    if plain and not every:
        more = len(changes) - len(plain)
        return [
            "",
            f"{family}, plain form" + f" ({more} more for other kinds)" * bool(more),
            *table(plain, "  "),
        ]
    usual = [f"{name} = {defaults.get(name)}" for name in ("stress", "stress_basis")]
    return ["", family, *table([_row(each, lambda _, text: text in usual) for each in changes], "  ")]


def differences(
    document: Mapping[str, Any], defaults: Mapping[str, Mapping[str, str | None]], every: bool
) -> str:
    """By family; unless `every`, in brief. `defaults` has the plain form of each kind by family."""
    before, after = document["before"], document["after"]
    lines = wrap(
        "From " + " to ".join(f"{each['edition']} {each['catalogue_version']}" for each in (before, after))
    )
    if document["facts"]:
        fixed = (f"{n}={v if isinstance(v, str) else format(v, 'g')}" for n, v in document["facts"].items())
        lines += wrap(", ".join(fixed), "Fixed: ", "  ")
    brief = not every and len(defaults) > 1
    skipped = document["only_before"] + document["only_after"] if brief else []
    for family, group in groupby(document["changes"], key=lambda change: change["family"]):
        if family not in skipped:
            lines += _family(family, list(group), defaults[family], every)
    for side, key in ((before, "only_before"), (after, "only_after")):
        if brief and document[key]:
            lines += ["", *wrap(", ".join(document[key]), f"Only in {side['edition']}: ", "  ")]
    notes = list(document["notes"])
    if not document["changes"]:
        lines += ["", "No tabulated value differs."]
    else:
        notes.insert(0, "A dash means not covered. The stress is normal and nominal unless stated.")
    if not every and any(change["plain"] for change in document["changes"]):
        notes.insert(
            0, "The plain form has each kind at its default (steel, as-welded); --all lists the rest."
        )
    return "\n".join([*lines, "", *section("Note", notes)])
