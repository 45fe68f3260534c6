"""How to decide every input that gives the same kinds and names the same numbers."""

from bisect import bisect_right
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from kbtool.engine.decision import Decision
from kbtool.engine.relations import Schedule
from kbtool.engine.rulebook import Rulebook
from kbtool.engine.space import Cells
from kbtool.model.algebra import Span
from kbtool.model.formula import NUMBERS, Arithmetic

MAX_DECISIONS = 4096


class Plan:
    """Maps numbers to their cells, and decides each distinct cell once."""

    def __init__(self, book: Rulebook, kinds: Mapping[str, str], numbers: tuple[str, ...]) -> None:
        self.book, self.kinds, self.numbers = book, dict(kinds), numbers
        space = book.space
        self.assumed: dict[str, str] = {}
        self.cells = dict(space.domain)
        for name in kinds.keys() & space.axes.keys():
            self.cells[name] = space.axes[name].passing(frozenset([kinds[name]]))
        self._assume_defaults()
        alive = space.possible(self.cells)
        watched = [name for name, axis in space.axes.items() if axis.fact.unit and axis.tested & alive]
        self.schedule = Schedule(book.relations, numbers, watched)
        self.exact = [
            (name, axis.cuts[name not in numbers])
            for name, axis in space.axes.items()
            if name in self.schedule.known
        ]
        self.bounded = [
            (name, space.axes[name].cuts[True]) for name in watched if name in self.schedule.bounded
        ]
        self._decisions: dict[tuple[int, ...], Decision] = {}
        self._sources: dict[frozenset[str], Mapping[str, frozenset[str]]] = {}

    def sources(self, names: Iterable[str]) -> Mapping[str, frozenset[str]]:
        """The given numbers that a value or a bound rests on, for these facts and those on the way."""
        wanted = frozenset(names)
        if wanted not in self._sources:
            self._sources[wanted] = Schedule(self.book.relations, self.numbers, wanted).sources
        return self._sources[wanted]

    def idle(self, names: Collection[str]) -> list[str]:
        """The given numbers that none of these facts rests on."""
        sources = self.sources(names)
        needed = {source for name in names for source in sources.get(name, ())}
        return [name for name in self.numbers if name not in needed]

    def possible_if_not(self, assumed: Iterable[str]) -> int:
        """The boxes that may hold if these kinds are unknown, and not at their defaults."""
        space = self.book.space
        return space.possible(self.cells | {name: space.domain[name] for name in assumed})

    def _assume_defaults(self) -> None:
        book, space = self.book, self.book.space
        own = space.mask(*(rule.when for rule in book.rules if not rule.after))
        for name in (name for name in book.facts if name in space.axes and name not in self.kinds):
            default, axis = book.default(name), space.axes[name]
            if default is None:
                continue
            plain = axis.passing(frozenset([default]))
            fitting = own & space.possible(self.cells) or own
            if book.named and fitting and not fitting & axis.admits[plain[0]]:
                # Naming a record asserts that the detail is of its kind, which here is not the plain one.
                self.cells[name] = [cell for cell in axis.domain if fitting & axis.admits[cell]]
            else:
                self.cells[name], self.assumed[name] = plain, default

    def decide(self, values: dict[str, float]) -> tuple[Decision, Mapping[str, Span]]:
        """The decision for these numbers, and the bounds on the others. Derived values join `values`."""
        decision, spans = self.decide_by_cells(values)
        if decision.boxes:
            decision = decision.refined(tuple(self.possible_boxes(decision, values, spans, NUMBERS)))
        return decision, spans

    def decide_by_cells(self, values: dict[str, float]) -> tuple[Decision, Mapping[str, Span]]:
        """The same, as if the unknown facts were independent of each other."""
        spans = self.schedule.run(values)
        cells = [bisect_right(cuts, values[name]) for name, cuts in self.exact]
        for name, cuts in self.bounded:
            cells += [bisect_right(cuts, end) for end in spans[name]]
        key = tuple(cells)
        decision = self._decisions.get(key)
        if decision is None:
            if len(self._decisions) >= MAX_DECISIONS:
                self._decisions.clear()
            decision = self._decisions[key] = Decision(self.book, self._cells(key), self.schedule.known)
        return decision, spans

    def possible_boxes(
        self, decision: Decision, values: Mapping[str, Any], spans: Mapping[str, Span], arithmetic: Arithmetic
    ) -> list[Any]:
        """For each of a decision's boxes, whether the equations allow it."""
        start = {**spans, **{name: (value, value) for name, value in values.items()}}
        return [
            self.book.relations.confine(box, decision.links, start, arithmetic)[0] for box in decision.boxes
        ]

    def _cells(self, key: tuple[int, ...]) -> Cells:
        book, cells, rest = self.book, dict(self.cells), iter(key)
        for name, _ in self.exact:
            cells[name] = [next(rest)]
        for name, _ in self.bounded:
            first, last = sorted([next(rest), next(rest)])
            cells[name] = range(first, last + 1)
        if book.named and (
            asserted := book.space.mask(book.selectors[book.named.key]) & book.space.possible(cells)
        ):
            for name, axis in book.space.axes.items():
                cells[name] = [cell for cell in cells[name] if asserted & axis.admits[cell]]
        return cells
