"""Records flattened to rules: one for each value that a row can lead to, through any references."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from kbtool.model.conditions import ALWAYS, Condition, all_of, kind_is
from kbtool.model.records import EVIDENCE, Edition, OtherCheck, Record, Requirement, Row


class Rule(NamedTuple):
    """Where `when` holds, no requirement is broken and each of `after` is, the last row's value applies."""

    path: tuple[Record, ...]
    rows: tuple[Row, ...]
    # The record that a result names: the first of the path, or the last that `otherwise` led to.
    cited: Record
    when: Condition
    requires: tuple[Requirement, ...] = ()
    # Those of a record that was left by `otherwise`. They can still take the rule out, but are not listed.
    unlisted: tuple[Requirement, ...] = ()
    after: tuple[Requirement, ...] = ()
    also_check: tuple[OtherCheck, ...] = ()

    @property
    def row(self) -> Row:
        """The row that holds the value."""
        return self.rows[-1]

    @property
    def is_dash(self) -> bool:
        """Whether the table prints no value here."""
        return self.row.value is None and self.row.interpolation is None

    @property
    def modifiers(self) -> tuple[str, ...]:
        """The modifiers of every row on the way, each once."""
        return tuple(dict.fromkeys(name for row in self.rows for name in row.modifiers))

    @property
    def rulings(self) -> tuple[str, ...]:
        """The rulings of every row on the way, and of any record that was left as a whole; each once."""
        names = [name for row in self.rows for name in row.rulings]
        for record in self.path if self.after else ():
            names += [name for name in record.rows[0].rulings if all(name in r.rulings for r in record.rows)]
        return tuple(dict.fromkeys(names))

    @property
    def curve(self) -> str | None:
        """The first curve that a row on the way names."""
        return next((row.curve for row in self.rows if row.curve), None)

    @property
    def evidence(self) -> str:
        """That of the weakest row on the way."""
        return min((row.evidence for row in self.rows), key=EVIDENCE.index)

    @property
    def condition(self) -> str:
        """The conditions below the first record's own, as they are written."""
        parts = [self.path[-1].when.text] if any(row.refers_whole for row in self.rows) else []
        return "; ".join(dict.fromkeys(filter(None, parts + [row.when.text for row in self.rows])))

    @property
    def label(self) -> str:
        """The same, with the column."""
        return "; ".join(filter(None, [self.condition, self.row.column]))


def selecting(edition: Edition, record: Record) -> Condition:
    """What must hold for any row of a record to be read."""
    stress = kind_is("stress", *(row.stress for row in record.rows))
    return all_of([edition.scope, kind_is("stress_basis", record.stress_basis), stress, record.when])


def rules_of(edition: Edition, record: Record) -> list[Rule]:
    """A record's rules, dashes among them."""
    head = selecting(edition, record)
    return [rule._replace(when=all_of([head, rule.when])) for rule in _flatten(edition, record, whole=True)]


def _flatten(edition: Edition, record: Record, whole: bool) -> Iterator[Rule]:
    """The rules without the record's own `when`; unless `whole`, also without requirements and checks."""
    basis = kind_is("stress_basis", record.stress_basis)
    for row in record.rows:
        when = all_of([basis, kind_is("stress", row.stress), row.column_when, row.when])
        requires = record.requires + row.requires if whole else ()
        checks = row.also_check if whole else ()
        if not row.refers:
            yield Rule((record,), (row,), record, when, requires, also_check=checks)
        for target in (edition.records[key] for key in row.refers):
            for rule in _flatten(edition, target, row.refers_whole):
                yield rule._replace(
                    path=(record, *rule.path),
                    rows=(row, *rule.rows),
                    cited=rule.cited if rule.after else record,
                    when=all_of([when, target.when if row.refers_whole else ALWAYS, rule.when]),
                    requires=requires + rule.requires,
                    also_check=checks + rule.also_check,
                )
        if whole:
            yield from _referrals(edition, record, row.requires, when, requires)
    if whole:
        yield from _referrals(edition, record, record.requires, basis, record.requires)


def _referrals(
    edition: Edition,
    record: Record,
    own: Iterable[Requirement],
    when: Condition,
    every: Sequence[Requirement],
) -> Iterator[Rule]:
    for requirement in own:
        if requirement.otherwise:
            for rule in _flatten(edition, edition.records[requirement.otherwise], whole=True):
                yield rule._replace(
                    path=(record, *rule.path),
                    when=all_of([when, rule.when]),
                    unlisted=(*(each for each in every if not each.otherwise), *rule.unlisted),
                    after=(requirement, *rule.after),
                )


def yielding(edition: Edition, rules: Sequence[Rule]) -> list[frozenset[int]]:
    """For each rule, the rules that take precedence over it: by `over`, where their paths first part."""

    @cache
    def under(key: str) -> frozenset[str]:
        found: set[str] = set()
        waiting = list(edition.records[key].over)
        while waiting:
            if (other := waiting.pop()) not in found:
                found.add(other)
                waiting += edition.records[other].over
        return frozenset(found)

    by_path: dict[tuple[str, ...], list[int]] = {}
    for index, rule in enumerate(rules):
        by_path.setdefault(tuple(record.key for record in rule.path), []).append(index)

    def beats(ours: tuple[str, ...], theirs: tuple[str, ...]) -> bool:
        return next((b in under(a) for a, b in zip(ours, theirs, strict=False) if a != b), False)

    special = [path for path in by_path if any(map(under, path))]
    above = {
        path: frozenset(i for top in special if beats(top, path) for i in by_path[top]) for path in by_path
    }
    return [above[tuple(record.key for record in rule.path)] for rule in rules]
