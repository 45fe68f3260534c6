"""The regions of geometry in which two editions differ, derived from their rules."""

from collections.abc import Hashable, Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

from kbtool.engine.core import Engine
from kbtool.engine.diagram import leaves, support
from kbtool.engine.diff_notes import edition_notes, family_notes
from kbtool.engine.regions import Atlas
from kbtool.engine.relations import Relations, Schedule
from kbtool.engine.rulebook import Rulebook
from kbtool.engine.space import Cells, Space
from kbtool.model.algebra import divisors
from kbtool.model.conditions import Band, Box, Condition, box_text, overlap
from kbtool.model.formula import NUMBERS, evaluate, names_in
from kbtool.model.units import number_text

# An edition's id, with the engine that holds it.
Side = tuple[Engine, str]


def diff(before: Side, after: Side, family: str | None, facts: Mapping[str, object]) -> dict[str, Any]:
    """Where the tabulated values differ, and where only one edition has a value."""
    old, new = (engine.base.edition(name) for engine, name in (before, after))
    base = after[0].base._replace(
        facts=before[0].base.facts | after[0].base.facts,
        families=before[0].base.families | after[0].base.families,
    )
    pattern, values = Engine(base).read(facts)
    kinds: dict[str, str] = dict(each for each in pattern if isinstance(each, tuple))
    changes: list[dict[str, Any]] = []
    notes = list(edition_notes(old, new))
    only: dict[str, list[str]] = {"before": [], "after": []}
    for chosen in base.families.values() if family is None else [base.family(family)]:
        books = [
            Rulebook(base, edition, engine.base.families.get(chosen.id, chosen))
            for edition, engine in ((old, before[0]), (new, after[0]))
        ]
        unheld = [book.edition for book in books if not book.records and book.edition.not_catalogued]
        if unheld or not any(book.records for book in books):
            notes += [f"{each.id} is left out wherever its tables are not catalogued." for each in unheld]
            continue
        pair = _Pair(books, kinds, dict(values))
        changes += pair.changes()
        if all(book.records for book in books):
            notes += family_notes(books, pair.measures(), list(values))
        else:
            only["before" if books[0].records else "after"].append(chosen.id)
    return {
        "before": {"edition": old.id, "catalogue_version": old.catalogue_version, "normative": old.normative},
        "after": {"edition": new.id, "catalogue_version": new.catalogue_version, "normative": new.normative},
        "facts": values | kinds,
        "changes": changes,
        "only_before": only["before"],
        "only_after": only["after"],
        "notes": list(dict.fromkeys(notes)),
    }


class _Value(NamedTuple):
    """What one edition gives. Values for different stresses are kept in different regions."""

    value: float | None
    record: str | None
    stress: tuple[str, str] | None


class _Pair:
    """One family in both editions, over the facts that are not fixed."""

    def __init__(self, books: list[Rulebook], kinds: Mapping[str, str], values: dict[str, float]) -> None:
        self.books, self.values, self.relations = books, values, books[1].relations
        given = tuple(values)
        spans = Schedule(self.relations, given, books[1].facts).run(values)
        spans |= {name: (value, value) for name, value in values.items()}
        self.space = space = Space(books[1].facts, books[0].conditions + books[1].conditions, self._rewrite)
        self.cells: Cells = dict(space.domain)
        for name, axis in space.axes.items():
            if name in kinds:
                self.cells[name] = axis.passing(frozenset([kinds[name]]))
            elif name in spans:
                self.cells[name] = axis.between(*spans[name], derived=name not in given)
        # A requirement counts as met, unless facts that are fixed or that the rows test anyway can break it.
        self.tested = [self._names(rule.when for rule in book.rules if not rule.after) for book in books]
        self.decided = {*self.tested[0], *self.tested[1], *kinds, *values}
        sides = [self._side(book) for book in books]
        root = space.diagram(
            self.cells, sides[0][0] | sides[1][0], lambda m: (sides[0][1](m), sides[1][1](m))
        )
        self.atlas = Atlas(root, space, self.cells, self.relations, spans)

    def _rewrite(self, box: Box) -> Box | None:
        return _pulled_back(box, self.relations, self.values)

    def _names(self, conditions: Any) -> set[str]:
        return {name for each in conditions for box in each.boxes for name in self._rewrite(box) or ()}

    def _side(self, book: Rulebook) -> tuple[int, Any]:
        space, possible = self.space, self.space.possible(self.cells)
        thats = {
            id(r.that): r.that for rule in book.rules for r in rule.requires + rule.unlisted + rule.after
        }
        judged = {key: space.mask(that) for key, that in thats.items() if self._names([that]) <= self.decided}
        tested = space.mask(*(thats[key] for key in judged))

        @cache
        def matcher(holds: int) -> Any:
            def broken(that: Condition) -> bool:
                return not (holds if id(that) in judged else possible) & space.mask(that)

            return book.matcher(space, book.in_force(broken))[1]

        def leaf(holds: int) -> Hashable:
            rules = [book.rules[match.number] for match in matcher(holds & tested)(holds)]
            found = [_Value(r.row.lowest, r.cited.id, (r.row.stress, r.cited.stress_basis)) for r in rules]
            return min(found, default=_Value(None, None, None))

        reachable = [
            rule.when
            for rule in book.rules
            if all(id(r.that) in judged or not possible & space.mask(r.that) for r in rule.after)
        ]
        return tested | space.mask(*reachable), leaf

    def changes(self) -> Iterator[dict[str, Any]]:
        """The changed values first, then what only one covers."""
        groups: dict[tuple[Any, ...], set[tuple[_Value, _Value]]] = {}
        for old, new in leaves(self.atlas.root):
            if old.value != new.value:
                groups.setdefault((old.value, new.value, old.stress or new.stress), set()).add((old, new))
        defaults = {name: self.books[1].default(name) for name, cells in self.cells.items() if len(cells) > 1}
        plain: Box = {name: frozenset([value]) for name, value in defaults.items() if value}
        for key in sorted(groups, key=lambda k: (None in k, k[0] is None, -(k[0] or 0), -(k[1] or 0), k[2])):
            for region in self.atlas.regions(groups[key].__contains__, plain):
                yield {
                    "family": self.books[1].family.id,
                    "region": box_text(region.box),
                    "conditions": {name: _test_data(test) for name, test in region.box.items()},
                    "plain": region.first,
                    "example": region.example,
                    "before": key[0],
                    "after": key[1],
                    "before_records": self._records(0, region.box, groups[key]),
                    "after_records": self._records(1, region.box, groups[key]),
                }

    def _records(self, side: int, box: Box, wanted: set[tuple[_Value, _Value]]) -> list[str]:
        found = {leaf[side].record for leaf in wanted.intersection(leaves(self.atlas.root, box))}
        return [record.id for record in self.books[side].edition.records.values() if record.id in found]

    def measures(self) -> list[tuple[str, str, list[str]]]:
        """Where one tests a dimension derived from the other's: both, and the facts that join them."""
        live = set(support(self.atlas.root))
        only = [(self.tested[0] - self.tested[1]) & live, (self.tested[1] - self.tested[0]) & live]
        found = []
        for relation in self.relations.all:
            for side in (0, 1):
                parts = [name for name in relation.formula.names if name in self.tested[1 - side] & live]
                if (
                    relation.name in only[side]
                    and parts
                    and self.books[1].facts[relation.name].unit != "ratio"
                ):
                    names = (relation.name, parts[0]) if side == 0 else (parts[0], relation.name)
                    found.append((*names, [name for name in relation.formula.names if name != parts[0]]))
        return found


def _test_data(test: Band | frozenset[str]) -> dict[str, Any]:
    if isinstance(test, frozenset):
        return {"values": sorted(test)}
    low = {"at_least" if test.low_closed else "above": test.low} if test.low > -1e99 else {}
    return low | ({"at_most" if test.high_closed else "below": test.high} if test.high < 1e99 else {})


def _pulled_back(box: Box, relations: Relations, values: Mapping[str, float]) -> Box | None:
    """With weld_leg fixed at 6, `toe_distance <= 200` becomes `length <= 188`."""
    for relation in relations.all:
        band = box.get(relation.name)
        free = [name for name in relation.formula.names if name not in values]
        if not isinstance(band, Band) or relation.name in values or len(free) != 1:
            continue
        tree, name = relation.formula.tree, free[0]
        if name not in relation.forms or any(name in names_in(part) for part in divisors(tree)):
            continue
        start, slope = (evaluate(tree, {**values, name: at}, NUMBERS) for at in (0.0, 1.0))
        if not slope - start > 0 or (tree != name and len(relation.formula.names) == 1):
            continue
        low, high = (float(number_text((edge - start) / (slope - start))) for edge in band[:2])
        rest = {other: test for other, test in box.items() if other != relation.name}
        moved = overlap(rest, {name: band._replace(low=low, high=high)})
        return None if moved is None else _pulled_back(moved, relations, values)
    return box
