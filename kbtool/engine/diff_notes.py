"""The differences between two editions that a region of tabulated values cannot show."""

from collections.abc import Iterator, Sequence
from typing import Any

from kbtool.engine.rulebook import Rulebook
from kbtool.model.records import Edition, Modifier, Record


def _related(old: Edition, new: Edition) -> bool:
    """Whether the same record ids mean the same details in both."""
    return not {old.id, old.extends}.isdisjoint({new.id, new.extends} - {None})


def edition_notes(old: Edition, new: Edition) -> Iterator[str]:
    """What differs for all families."""
    yield "Values are tabulated ones, before modifiers. Requirements that no region names are taken as met."
    for edition in (old, new):
        if not edition.normative:
            yield f"{edition.id} is not normative."
    if old.id == new.id and old.version == new.version and old.catalogue_version != new.catalogue_version:
        yield f"The files differ, yet both have version {old.version}."
    for kind, what in (("curves", "S-N curves"), ("proof", "safety formats")):
        before, after = (edition.documents.get(kind, {}) for edition in (old, new))
        if before != after:
            where = f", at {', '.join(_changed_keys(before, after))}" if _related(old, new) else ""
            yield f"The {what} differ{where}."


def _changed_keys(old: Any, new: Any, path: str = "") -> Iterator[str]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            yield from _changed_keys(old.get(key), new.get(key), f"{path}.{key}".lstrip("."))
    elif old != new:
        numbers = isinstance(old, int | float) and isinstance(new, int | float)
        yield f"{path} ({old:g} to {new:g})" if numbers else path


def family_notes(
    books: Sequence[Rulebook], measures: Sequence[tuple[str, str, list[str]]], fixed: Sequence[str]
) -> Iterator[str]:
    """What differs within one family."""
    old, new = (book.edition for book in books)
    family = books[1].family.id
    for first, second, between in measures:
        advice = " and ".join(name for name in between if name not in fixed)
        yield f"{family}: {old.id} measures {first}, {new.id} measures {second}; give {advice} to align them."
    used = [{m.id: m for each in book.modifiers for m in each} for book in books]
    for book, own, other in zip(books, used, used[::-1], strict=True):
        for modifier in own.values():
            if not any(_same(modifier, each) for each in other.values()):
                where = f" where {modifier.when.text}" if modifier.when.text else ""
                side = "before" if book is books[0] else "after"
                yield f"{family}: only {book.edition.id} ({side}) applies {modifier.factor.text}{where}."
    if _related(old, new):
        for record in (each for each in books[1].records if each.key in old.records):
            before, after = _traits(old.records[record.key]), _traits(record)
            if changed := [name for name in after if before[name] != after[name]]:
                yield f"{record.id} differs in its {', '.join(changed)}."
    elif any(rule.row.interpolation for book in books for rule in book.rules):
        yield f"{family}: an interpolated row stands with its lower value."


def _same(a: Modifier, b: Modifier) -> bool:
    return (a.kind, a.factor, a.when.boxes) == (b.kind, b.factor, b.when.boxes)


def _traits(record: Record) -> dict[str, object]:
    rows = record.rows
    requirements = [*record.requires, *(each for row in rows for each in row.requires)]
    return {
        "requirements": {(each.text, each.that.text, each.otherwise) for each in requirements},
        "modifiers": {(row.when.text, row.modifiers) for row in rows if row.modifiers},
        "curve": {row.curve for row in rows},
        "stars": {row.when.text for row in rows if (row.category or "").endswith("*")},
        "interpolation": {row.interpolation.points for row in rows if row.interpolation},
        "other checks": {(each.key, each.when.text) for row in rows for each in row.also_check},
        "weldedness": record.welded,
    }
