"""A family's records by their sketch, for browsing by picture."""

from typing import Any

from kbtool.engine.core import Engine
from kbtool.engine.rules import rules_of
from kbtool.model.base import Base
from kbtool.model.records import Record
from kbtool.model.vocabulary import Family


def geometries(engine: Engine, name: str) -> list[dict[str, Any]]:
    """Each distinct sketch with its records, the family's own first."""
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
            **_kinds(base, family, [] if sketch == family.sketch else records),
            "records": [{"id": each.id, "edition": each.edition, "title": each.title} for each in records],
        }
        for sketch, records in sorted(groups.items(), key=lambda group: group[0] != family.sketch)
    ]


def _kinds(base: Base, family: Family, records: list[Record]) -> dict[str, dict[str, str]]:
    """The kinds that picking a sketch fills in, and those that it only offers.

    `sets` replaces each default that rules out most of the records. `presumes` is what all of them insist on
    besides. The user confirms those, since a picture does not show how a weld was made or tested.
    """
    rules = [
        [rule for rule in rules_of(base.editions[record.edition], record) if not rule.after]
        for record in records
    ]
    sets, presumes = {}, {}
    for name, fact in base.facts.items():
        tests = [[box.get(name) for rule in each for box in rule.when.boxes] for each in rules]
        admitting = {
            value: sum(
                any(not isinstance(test, frozenset) or value in test for test in each) for each in tests
            )
            for value in fact.values
        }
        possible = [value for value, count in admitting.items() if count]
        if default := family.defaults.get(name, fact.default):
            commonest = max(admitting, key=admitting.__getitem__)
            if possible and 2 * admitting[default] < len(records):
                sets[name] = commonest
        elif len(possible) == 1:
            presumes[name] = possible[0]
    return {"sets": sets, "presumes": presumes}
