"""Proving an edition's rows complete and unambiguous: gaps, overlaps and rows that never apply."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from kbtool.engine.core import Engine
from kbtool.engine.diagram import leaves
from kbtool.engine.regions import Atlas, Region
from kbtool.engine.rulebook import Match, Rulebook
from kbtool.engine.rules import Rule
from kbtool.engine.space import Space
from kbtool.errors import KbError
from kbtool.model.base import Finding
from kbtool.model.conditions import Condition, box_text
from kbtool.model.records import Edition, Record, Row


class _Case(NamedTuple):
    winners: tuple[Match, ...]
    # The record that leads one to expect a value here, if there is none and nothing explains that.
    expecting: str | None


def is_own(edition: Edition, record: Record) -> bool:
    """Whether a record is written in this edition's files, and not taken over."""
    return record.file.split("/")[-2] == edition.id


def lint_rows(engine: Engine, edition: Edition) -> Iterator[Finding]:
    """The findings of every family. Requirements are taken as met, as they are while no fact breaks them."""
    reached: set[tuple[str, int, str | None]] = set()
    for family in dict.fromkeys(name for record in edition.records.values() for name in record.families):
        try:
            book = engine.rulebook(family, edition.id)
            atlas = _atlas(book)
        except KbError as error:
            record = next(record for record in edition.records.values() if family in record.families)
            yield Finding(record.file, record.line, f"The family {family} cannot be checked. {error}")
            return
        cases: list[_Case] = list(leaves(atlas.root))
        for rule in (book.rules[match.number] for case in cases for match in case.winners):
            reached.add(_row_key(rule.path[0], rule.rows[0]))
        yield from _gaps(book, atlas, cases)
        yield from _overlaps(book, atlas, cases)
    for record in edition.records.values():
        for row in record.rows if is_own(edition, record) else ():
            if (row.value or row.interpolation or row.refers) and _row_key(record, row) not in reached:
                column = f" ({row.column})" if row.column else ""
                yield Finding(
                    record.file,
                    row.line,
                    f"Unreachable: row {row.number}{column} of {record.id} never applies; "
                    "its conditions cannot all hold, or another record always takes precedence.",
                )


def _row_key(record: Record, row: Row) -> tuple[str, int, str | None]:
    return record.key, row.number, row.column


def _atlas(book: Rulebook) -> Atlas:
    standing = book.in_force(lambda that: False)
    # A value is expected where a record is selected, and where a row fits in all but its numbers.
    hopes = list(book.selectors.items())
    for rule in (book.rules[index] for index in standing):
        boxes = ({n: test for n, test in box.items() if not book.facts[n].unit} for box in rule.when.boxes)
        hopes.append((rule.path[0].key, Condition("", tuple(boxes))))
    excuses = [gap.when for gap in book.gaps] + [rule.when for rule in book.dashes]
    space = Space(book.facts, book.conditions + [condition for _, condition in hopes])
    mask, winners = book.matcher(space, standing)
    excused = space.mask(*excuses)
    expected = [(key, space.mask(condition)) for key, condition in hopes]

    def leaf(holds: int) -> Hashable:
        found = winners(holds)
        if found or holds & excused:
            return _Case(found, None)
        return _Case(found, next((key for key, bits in expected if holds & bits), None))

    everything = mask | excused | space.mask(*(condition for _, condition in hopes))
    return Atlas(space.diagram(space.domain, everything, leaf), space, space.domain, book.relations, {})


def _finding(book: Rulebook, record: Record, line: int, text: str, region: Region) -> Finding:
    facts = [f"{name}={value}" for name, value in region.example.items() if value != book.default(name)]
    shown = {name: test for name, test in region.box.items() if not _goes_without_saying(book, name, test)}
    example = " ".join([book.family.id, *facts, "--edition", book.edition.id])
    return Finding(
        record.file, line, text.replace("{}", box_text(shown) or "nothing else is said", 1), example
    )


def _goes_without_saying(book: Rulebook, name: str, test: object) -> bool:
    return name in ("stress", "stress_basis") and test == frozenset([book.default(name)])


def _gaps(book: Rulebook, atlas: Atlas, cases: list[_Case]) -> Iterator[Finding]:
    for key in dict.fromkeys(case.expecting for case in cases if case.expecting):
        record = book.edition.records[key]
        text = f"Gap: no row of {record.id} applies where {{}}; add a row, or list it under 'gaps'."
        for region in atlas.regions({case for case in cases if case.expecting == key}.__contains__):
            yield _finding(book, record, record.line, text, region)


def _overlaps(book: Rulebook, atlas: Atlas, cases: list[_Case]) -> Iterator[Finding]:
    def clashes(case: _Case) -> list[tuple[int, int]]:
        """Two records may give the same value. Two rows of one record may never both apply."""
        return [
            (a.number, b.number)
            for index, a in enumerate(case.winners)
            for b in case.winners[index + 1 :]
            if book.outcome(a) != book.outcome(b) or book.rules[a.number].path == book.rules[b.number].path
        ]

    for pair in dict.fromkeys(pair for case in cases for pair in clashes(case)):
        first, second = sorted(
            (book.rules[index] for index in pair), key=lambda r: is_own(book.edition, r.path[0])
        )
        advice = "make their conditions exclusive" + (", or set 'over'" if first.path != second.path else "")
        text = f"Overlap: {_name(first)} and {_name(second)} both apply where {{}}; {advice}."
        for region in atlas.regions({case for case in cases if pair in clashes(case)}.__contains__):
            yield _finding(book, second.path[0], second.rows[0].line, text, region)


def _name(rule: Rule) -> str:
    return f"{rule.path[0].id} row {rule.rows[0].number} ({rule.row.category or 'interpolated'})"
