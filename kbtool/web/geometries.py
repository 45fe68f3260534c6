"""A family's records by their sketch, for browsing by picture."""

from typing import Any

from kbtool.engine.core import Engine
from kbtool.engine.rules import rules_of
from kbtool.model.base import Base
from kbtool.model.records import Record
from kbtool.model.vocabulary import Family


def geometries(engine: Engine, name: str) -> list[dict[str, Any]]:
    """Each distinct sketch with its records, and the kinds that picking it fills in."""
    base = engine.base
    family = base.family(name)
    groups: dict[str | None, list[Record]] = {}
    for edition in base.editions.values():
        for record in edition.records.values():
            # A record of several families is drawn for its first.
            if record.families[0] == family.id:
                groups.setdefault(record.sketch or family.sketch, []).append(record)
    return [
        {
            "sketch": sketch,
            "title": family.title if sketch == family.sketch else records[0].title,
            "facts": {} if sketch == family.sketch else _shared_kinds(base, family, records),
            "records": [{"id": each.id, "edition": each.edition, "title": each.title} for each in records],
        }
        for sketch, records in sorted(groups.items(), key=lambda group: group[0] != family.sketch)
    ]


def _shared_kinds(base: Base, family: Family, records: list[Record]) -> dict[str, str]:
    """The kinds, other than the plain ones, on which every row of these records insists."""
    boxes = [
        box
        for record in records
        for rule in rules_of(base.editions[record.edition], record)
        if not rule.after
        for box in rule.when.boxes
    ]
    shared = {}
    for name, fact in base.facts.items():
        allowed = [box.get(name, frozenset(fact.values)) for box in boxes]
        values = [v for v in fact.values if any(isinstance(a, frozenset) and v in a for a in allowed)]
        if len(values) == 1 and values[0] != family.defaults.get(name, fact.default):
            shared[name] = values[0]
    return shared
