"""Conditions as bits, and facts as cells between the band edges.

Every box of every condition has one bit. Within a cell a test is either true or false, so each cell has a
mask of the boxes that admit it, and a mask ANDed over the facts says which conditions hold.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import reduce
from itertools import pairwise
from operator import and_, or_
from typing import Any

from kbtool.engine.diagram import Nodes
from kbtool.errors import KbError
from kbtool.model.conditions import Band, Box, Condition, Test, edge_span
from kbtool.model.vocabulary import Fact

MAX_STATES = 300_000

# The cells in which each fact may lie.
Cells = dict[str, Sequence[int]]


class Axis:
    """One fact's cells: each value of a kind; each edge of a number, and each stretch between two."""

    def __init__(self, fact: Fact, tests: Mapping[int, Test], everything: int) -> None:
        self.fact = fact
        self.tested = reduce(or_, tests)
        self.cells: list[Test] = [frozenset([value]) for value in fact.values]
        self.cuts: tuple[list[float], list[float]] = ([], [])  # for given values, and for derived ones
        if fact.unit:
            ends = {end for test in tests.values() if isinstance(test, Band) for end in (test.low, test.high)}
            edges = sorted(ends - {-math.inf, math.inf})
            for low, high in pairwise([-math.inf, *edges, math.inf]):
                self.cells += [Band(low, high), Band(high, high, True, True)]
            self.cells.pop()
            for derived, cuts in enumerate(self.cuts):
                cuts += sorted(cut for edge in edges for cut in edge_span(edge, bool(derived)))
        self.domain = self.between(fact.least, fact.greatest) if fact.unit else range(len(self.cells))
        self.admits = [everything & ~self.tested] * len(self.cells)
        for bit, test in tests.items():
            for cell in self.passing(test):
                self.admits[cell] |= bit

    def between(self, low: float, high: float, derived: bool = False) -> range:
        """The cells that a span of values touches."""
        return range(bisect_right(self.cuts[derived], low), bisect_right(self.cuts[derived], high) + 1)

    def passing(self, test: Test) -> Sequence[int]:
        """The cells in which a test is true."""
        if isinstance(test, Band):
            return self.between(*test.limits())
        return [cell for cell, value in enumerate(self.fact.values) if value in test]


class Space:
    """A set of conditions over the facts that they test."""

    def __init__(
        self,
        facts: Mapping[str, Fact],
        conditions: Sequence[Condition],
        rewrite: Callable[[Box], Box | None] = lambda box: box,
    ) -> None:
        self._conditions = conditions  # masks are found by identity, so these must stay alive
        self._masks: dict[int, int] = {}
        bits: dict[frozenset[tuple[str, Test]], int] = {}
        tests: dict[str, dict[int, Test]] = {}
        for condition in conditions:
            mask = 0
            for box in (box for box in map(rewrite, condition.boxes) if box is not None):
                bit = bits.setdefault(frozenset(box.items()), 1 << len(bits))
                mask |= bit
                for name, test in box.items():
                    tests.setdefault(name, {})[bit] = test
            self._masks[id(condition)] = mask
        self.everything = (1 << len(bits)) - 1
        # Kinds that many boxes test come first, which keeps the diagrams small.
        order = sorted(tests, key=lambda name: (facts[name].unit is not None, -len(tests[name])))
        self.axes = {name: Axis(facts[name], tests[name], self.everything) for name in order}
        self.domain: Cells = {name: axis.domain for name, axis in self.axes.items()}

    def mask(self, *conditions: Condition) -> int:
        """The bits of these conditions' boxes."""
        return reduce(or_, (self._masks[id(condition)] for condition in conditions), 0)

    def possible(self, cells: Cells) -> int:
        """The boxes that may hold."""
        masks = (reduce(or_, (self.axes[name].admits[c] for c in each), 0) for name, each in cells.items())
        return reduce(and_, masks, self.everything)

    def certain(self, cells: Cells) -> int:
        """The boxes that hold whatever the unknown facts are."""
        masks = (self.axes[name].admits[cell] for name, each in cells.items() for cell in each)
        return reduce(and_, masks, self.everything)

    def judge(self, box: Box, cells: Cells) -> tuple[list[str], list[str]]:
        """The facts of a box whose tests fail, and those whose tests are still open."""
        failed, undecided = [], []
        for name, test in box.items():
            passing = set(self.axes[name].passing(test)).intersection(cells[name])
            if not passing:
                failed.append(name)
            elif len(passing) < len(cells[name]):
                undecided.append(name)
        return failed, undecided

    def diagram(self, cells: Cells, mask: int, leaf: Callable[[int], Hashable]) -> Any:
        """The diagram of `leaf`, a function of which boxes in `mask` hold, over the cells still open."""
        mask &= self.possible(cells)
        axes = [(name, self.axes[name], cells[name]) for name in self.axes if len(cells[name]) > 1]
        nodes = Nodes()
        done: dict[tuple[int, int], Any] = {}

        def visit(level: int, mask: int) -> Any:
            while level < len(axes) and not mask & axes[level][1].tested:
                level += 1
            if (level, mask) not in done:
                if len(done) > MAX_STATES:
                    raise KbError(f"The rules pass the limit of {MAX_STATES:,} cases; split the family.")
                if level == len(axes):
                    done[level, mask] = leaf(mask)
                else:
                    name, axis, open_cells = axes[level]
                    branches = [(axis.cells[c], visit(level + 1, mask & axis.admits[c])) for c in open_cells]
                    done[level, mask] = nodes.make(name, branches)
            return done[level, mask]

        return visit(0, mask)
