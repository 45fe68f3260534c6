"""The inputs that lead to a diagram's leaf, as a few large boxes with an example in each."""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from kbtool.engine.diagram import Node, leaves, prune, relabel, support
from kbtool.engine.relations import Relations
from kbtool.engine.space import Cells, Space
from kbtool.model.algebra import Span
from kbtool.model.conditions import Band, Box, Test, common, edge_text, overlap


class Region(NamedTuple):
    """A box, and facts that lie in it."""

    box: Box
    example: dict[str, str]
    # Whether it is one of those that cover the part that was asked for first.
    first: bool


def _within(inner: Box, outer: Box) -> bool:
    return all(name in inner and common(inner[name], test) == inner[name] for name, test in outer.items())


class Atlas:
    """A diagram without the combinations that the family's equations rule out."""

    def __init__(
        self, root: Any, space: Space, cells: Cells, relations: Relations, given: Mapping[str, Span]
    ) -> None:
        self.space, self.cells, self.relations, self.given = space, cells, relations, given
        numbers = [name for name in support(root) if space.axes[name].fact.unit]
        known = [name for name, (low, high) in given.items() if low == high]
        linked, self.links = relations.linking(numbers, known)
        verdicts: dict[tuple[Any, ...], bool] = {}

        def possible(box: Box) -> bool:
            key = tuple(box.items())
            if key not in verdicts:
                verdicts[key] = relations.confine(box, self.links, given)[0]
            return verdicts[key]

        self.root = prune(root, linked, possible) if linked else root

    def regions(self, label: Callable[[Any], bool], first: Box | None = None) -> list[Region]:
        """Boxes that together hold every input whose leaf passes, and no other. Those within `first` lead."""
        root = relabel(self.root, label)
        found: list[Region] = []

        def visit(node: Any, box: Box, leading: bool) -> None:
            if node is False or any(_within(box, region.box) for region in found):
                return
            if isinstance(node, Node):
                for test, child in node.branches:
                    if (inner := overlap(box, {node.name: test})) is not None:
                        visit(child, inner, leading)
            elif (example := self._example(box)) is not None:
                wide = self._widened(root, box, last=first or {})
                leading = leading or any(each.first and _within(each.box, wide) for each in found)
                found[:] = [region for region in found if not _within(region.box, wide)]
                found.append(Region(wide, {name: example[name] for name in wide}, leading))

        if first is not None:
            visit(root, first, True)
        visit(root, {}, False)
        return found

    def _widened(self, root: Any, box: Box, last: Box) -> Box:
        def pure(trial: Box) -> bool:
            return all(leaves(root, trial))

        for name in sorted(box, key=lambda name: name in last):
            rest = {other: test for other, test in box.items() if other != name}
            if pure(rest):
                box = rest
                continue
            axis = self.space.axes[name]
            cells = [axis.cells[cell] for cell in self.cells[name]]
            for cell in cells + cells[::-1]:
                joined = _joined(box[name], cell)
                if joined is not None and pure(box | {name: joined}):
                    box = box | {name: joined}
        return box

    def _example(self, box: Box) -> dict[str, str] | None:
        """Fix the numbers one at a time, each within what the others leave."""
        example: dict[str, str] = {}
        numbers: Box = {name: test for name, test in box.items() if isinstance(test, Band)}
        for name, test in box.items():
            fact = self.space.axes[name].fact
            if isinstance(test, frozenset):
                example[name] = next(
                    value for value in (fact.default, *fact.values) if value and value in test
                )
                continue
            possible, spans = self.relations.confine(numbers, self.links, self.given)
            if not possible:
                return None
            value = _round_number(*spans[name])
            numbers[name], example[name] = Band(value, value, True, True), edge_text(value)
        return example


def _joined(test: Test, cell: Test) -> Test | None:
    """A test with a neighbouring cell added."""
    if isinstance(test, frozenset) and isinstance(cell, frozenset):
        return None if cell <= test else test | cell
    if isinstance(test, Band) and isinstance(cell, Band):
        for low, high in ((test, cell), (cell, test)):
            if low.high == high.low and low.high_closed != high.low_closed:
                return Band(low.low, high.high, low.low_closed, high.high_closed)
    return None


def _round_number(low: float, high: float) -> float:
    """A number of few digits, well inside a span."""
    if high - low <= 1e-10 * abs(high):
        return low
    if high > 1e5:
        high = 3 * low if low > 1e-3 else 100.0
        low = max(low, -high)
    elif low < -1e5:
        low = high - 2 * abs(high) - 1
    middle = (low + high) / 2
    digits = -math.floor(math.log10(high - low)) - 1
    while not low + (high - low) / 100 < round(middle, digits) < high and digits < 40:
        digits += 1
    return round(middle, digits)
