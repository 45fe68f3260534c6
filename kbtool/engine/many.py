"""Classifying whole arrays: each row is mapped to its cell, and one row stands for all in that cell."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kbtool.engine.answer import citation_of, interpolated_category
from kbtool.engine.columns import Columns, distinct, members
from kbtool.engine.core import Engine
from kbtool.engine.decision import Choice, Decision, sensible
from kbtool.engine.plan import Plan
from kbtool.errors import KbError
from kbtool.model.formula import arrays, evaluate

Floats = NDArray[np.float64]


class Classifications:
    """One answer for each row, as arrays of the input's shape. `classify` explains any one of them."""

    edition: str
    catalogue_version: str
    delta_sigma_c: Floats
    """MPa at 2e6 cycles after modifiers; NaN unless classified."""

    def __init__(self, edition: str, catalogue_version: str, shape: tuple[int, ...]) -> None:
        self.edition = edition
        self.catalogue_version = catalogue_version
        self.delta_sigma_c = np.full(shape, np.nan)
        self._label = np.zeros(shape, dtype=np.int32)
        self._table: list[dict[str, str | None]] = []
        self._interpolated: list[tuple[Any, Floats]] = []

    def __len__(self) -> int:
        return self.delta_sigma_c.size

    def _column(self, key: str) -> NDArray[np.object_]:
        return np.array([entry[key] for entry in self._table], dtype=object)[self._label]

    @property
    def status(self) -> NDArray[np.object_]:
        """`classified`, `needs_input`, `not_covered` or `not_catalogued`."""
        return self._column("status")

    @property
    def record(self) -> NDArray[np.object_]:
        """The record's id; None unless classified."""
        return self._column("record")

    @property
    def citation(self) -> NDArray[np.object_]:
        """Where the value is printed; None unless classified."""
        return self._column("citation")

    @property
    def category(self) -> NDArray[np.object_]:
        """As printed; None unless classified."""
        categories = self._column("category")
        for rows, values in self._interpolated:
            categories.reshape(-1)[rows] = [interpolated_category(value) for value in values]
        return categories

    def _add(self, status: str, choice: Choice | None = None) -> int:
        rule = choice.rules[0] if choice else None
        words = (rule.cited.id, rule.row.category, citation_of(rule)) if rule else (None, None, None)
        self._table.append(
            {"status": status, **dict(zip(("record", "category", "citation"), words, strict=True))}
        )
        return len(self._table) - 1


def classify_many(
    engine: Engine, target: str, edition: str | None, facts: Mapping[str, object]
) -> Classifications:
    """Classify every row. The first row that `classify` would refuse is an error that names it."""
    book = engine.rulebook(target, edition)
    columns = Columns(engine, facts)
    out = Classifications(book.edition.id, book.edition.catalogue_version, columns.shape)
    bad = []
    with np.errstate(all="ignore"):
        for pattern, rows, values in columns.groups():
            bad += _Group(engine.plan(target, edition, pattern), rows, values, out).run()
    if bad:
        row = min(bad)
        try:
            engine.classify(target, edition, columns.row(row))
        except KbError as error:
            raise KbError(f"At position {row}: {error}") from None
        raise KbError(f"At position {row}: the facts lie on the limit of what is possible; round them.")
    return out


class _Group:
    """Rows that give the same kinds and the same numbers' names, and so share a plan."""

    def __init__(
        self, plan: Plan, rows: NDArray[np.intp], values: dict[str, Floats], out: Classifications
    ) -> None:
        self.plan, self.rows, self.values, self.out = plan, rows, values, out
        self.bad: list[int] = []
        self.spans = plan.schedule.run(values, arrays(), lambda fine: self._note(fine, slice(None)))

    def _note(self, fine: Any, part: Any) -> None:
        if not np.all(fine):
            self.bad.append(int(self.rows[part][np.argmin(fine)]))

    def run(self) -> list[int]:
        """Write the answers, and return the rows that have none because they are bad."""
        if self.bad:
            return self.bad
        plan = self.plan
        ends = [(self.values[name], cuts) for name, cuts in plan.exact]
        ends += [(end, cuts) for name, cuts in plan.bounded for end in self.spans[name]]
        cell, firsts = distinct(((_cells(end, cuts), len(cuts) + 1) for end, cuts in ends), len(self.rows))
        decisions = [plan.decide_by_cells(self._given(first))[0] for first in firsts]
        # Most cells have one plain answer, which a table look-up hands to all their rows at once.
        plain = [each.choices[0] if each.constant else None for each in decisions]
        labels = [self.out._add(each.status, choice) for each, choice in zip(decisions, plain, strict=True)]
        rows = slice(None) if len(self.rows) == len(self.out) else self.rows
        self.out._label.reshape(-1)[rows] = np.array(labels, dtype=np.int32)[cell]
        self.out.delta_sigma_c.reshape(-1)[rows] = np.array([d.constant or np.nan for d in decisions])[cell]
        rest = [
            index
            for index, each in enumerate(decisions)
            if each.boxes or (each.choices and not each.constant)
        ]
        for index, part in members(cell, len(decisions), rest):
            for decision, inner in self._refined(decisions[index], part):
                self._apply(decision, inner)
        return self.bad

    def _given(self, row: int) -> dict[str, float]:
        return {name: float(self.values[name][row]) for name in self.plan.numbers}

    def _refined(
        self, decision: Decision, part: NDArray[np.intp]
    ) -> Iterator[tuple[Decision, NDArray[np.intp]]]:
        if not decision.boxes:
            yield decision, part
            return
        values = {name: column[part] for name, column in self.values.items()}
        spans = {name: (_part(low, part), _part(high, part)) for name, (low, high) in self.spans.items()}
        flags = [
            np.broadcast_to(f, len(part)) for f in self.plan.possible_boxes(decision, values, spans, arrays())
        ]
        pattern, firsts = distinct(((flag, 2) for flag in flags), len(part))
        for index, inner in members(pattern, len(firsts)):
            yield decision.refined(tuple(bool(flag[firsts[index]]) for flag in flags)), part[inner]

    def _apply(self, decision: Decision, part: NDArray[np.intp]) -> None:
        out, rows = self.out, self.rows[part]
        if not decision.choices:
            out._label.reshape(-1)[rows] = out._add(decision.status)
            return
        values = {name: column[part] for name, column in self.values.items()}
        tabulated = [
            np.broadcast_to(choice.tabulated(values, arrays()), len(part)) for choice in decision.choices
        ]
        strengths = [
            self._modified(*each, values, part) for each in zip(decision.choices, tabulated, strict=True)
        ]
        lowest = np.argmin(strengths, axis=0) if len(strengths) > 1 else None
        for index, choice in enumerate(decision.choices):
            won = slice(None) if lowest is None else lowest == index
            out._label.reshape(-1)[rows[won]] = out._add(decision.status, choice)
            out.delta_sigma_c.reshape(-1)[rows[won]] = strengths[index][won]
            if choice.rules[0].row.interpolation:
                out._interpolated.append((rows[won], tabulated[index][won]))

    def _modified(self, choice: Choice, strength: Floats, values: dict[str, Floats], part: Any) -> Floats:
        for modifier in choice.modifiers:
            factor = evaluate(modifier.factor.tree, values, arrays())
            self._note(sensible(modifier, factor), part)
            strength = strength * factor
        return strength


def _part(values: Any, part: NDArray[np.intp]) -> Any:
    return values[part] if np.ndim(values) else values


def _cells(values: Any, cuts: Iterable[float]) -> Any:
    """As `bisect_right`. With a table's few edges, comparing is several times quicker than searching."""
    cuts = list(cuts)
    if len(cuts) > 60:
        return np.searchsorted(cuts, values, side="right")
    cells = np.zeros(np.shape(values), dtype=np.uint8)
    for cut in cuts:
        cells += values >= cut
    return cells
