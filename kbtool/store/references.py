"""Checking that the links between an edition's records lead somewhere, and not in a circle."""

from collections.abc import Callable, Collection, Iterator
from graphlib import CycleError, TopologicalSorter

from kbtool.errors import KbError, unknown
from kbtool.model.base import Finding
from kbtool.model.records import Edition, Record

# Each reference multiplies rows, so that a short chain could otherwise expand without bound.
MAX_ROWS = 2000
MAX_CHAIN = 20


def _referrals(record: Record) -> Iterator[tuple[int, str]]:
    yield from ((record.line, each.otherwise) for each in record.requires if each.otherwise)
    for row in record.rows:
        yield from ((row.line, key) for key in row.refers)
        yield from ((row.line, each.otherwise) for each in row.requires if each.otherwise)


def _precedences(record: Record) -> Iterator[tuple[int, str]]:
    return ((record.line, key) for key in record.over)


def _links(record: Record) -> list[tuple[int, str]]:
    checks = [(row.line, check.key) for row in record.rows for check in row.also_check]
    return [*_referrals(record), *_precedences(record), *checks]


def refuse_links_to(edition: Edition, withdrawn: Collection[str]) -> None:
    """A record that was taken over cannot be edited, so the fault is the withdrawal's."""
    for record in edition.records.values():
        for key in (key for _, key in _links(record) if key in withdrawn and key not in edition.records):
            raise KbError(f"{record.key} refers to {key}; withdraw or replace {record.key} too.")


def check_references(edition: Edition) -> list[Finding]:
    """Dangling and circular references."""
    findings = []
    for record in edition.records.values():
        for line, key in _links(record):
            if key not in edition.records:
                error = unknown("record", key, edition.records, f"{edition.id} has none of that id")
                findings.append(Finding(record.file, line, f"Dangling reference in {record.id}. {error}"))
    return findings or _circle(edition, _precedences) or _circle(edition, _referrals) or _growth(edition)


def _sorter(edition: Edition, links: Callable[[Record], Iterator[tuple[int, str]]]) -> TopologicalSorter[str]:
    return TopologicalSorter({key: [to for _, to in links(each)] for key, each in edition.records.items()})


def _circle(edition: Edition, links: Callable[[Record], Iterator[tuple[int, str]]]) -> list[Finding]:
    try:
        _sorter(edition, links).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        record = edition.records[circle[0]]
        return [Finding(record.file, record.line, f"Circular reference: {' -> '.join(circle)}.")]
    return []


def _growth(edition: Edition) -> list[Finding]:
    rows: dict[str, int] = {}
    chain: dict[str, int] = {}
    for key in _sorter(edition, _referrals).static_order():
        record = edition.records[key]
        targets = [target for _, target in _referrals(record)]
        rows[key] = len(record.rows) + sum(rows[target] for target in targets)
        chain[key] = 1 + max((chain[target] for target in targets), default=0)
        if rows[key] > MAX_ROWS or chain[key] > MAX_CHAIN:
            message = f"{record.id} passes the limit of {MAX_ROWS} rows or {MAX_CHAIN} references in a chain."
            return [Finding(record.file, record.line, message)]
    return []
