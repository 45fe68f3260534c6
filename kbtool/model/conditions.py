"""Conditions as unions of boxes: an interval for each number and a set of values for each kind."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from kbtool.errors import KbError
from kbtool.model.units import number_text

MAX_BOXES = 256

# A derived number this close to an edge lies on it: 0.1 + 0.2 must not miss a band that ends at 0.3.
ROUNDING = 1e-12


def edge_span(edge: float, derived: bool) -> tuple[float, float]:
    """The first value that counts as on an edge, and the first one past it."""
    slack = abs(edge) * ROUNDING if derived else 0.0
    return edge - slack, math.nextafter(edge + slack, math.inf)


def edge_text(edge: float) -> str:
    """An edge as it was written: a third stays 1/3."""
    text = number_text(edge)
    if len(text) > 8:
        for denominator in range(3, 25):
            if round(edge * denominator) / denominator == edge:
                return f"{round(edge * denominator)}/{denominator}"
    return text


class Band(NamedTuple):
    """An interval. Open and closed ends matter."""

    low: float = -math.inf
    high: float = math.inf
    low_closed: bool = False
    high_closed: bool = False

    def limits(self, derived: bool = False) -> tuple[float, float]:
        """The first and the last value inside."""
        first, last = self.low, self.high
        if math.isfinite(first):
            first = edge_span(first, derived)[not self.low_closed]
        if math.isfinite(last):
            last = math.nextafter(edge_span(last, derived)[self.high_closed], -math.inf)
        return first, last

    def text(self, name: str) -> str:
        """As a record writes it."""
        low, high = (edge_text(edge) for edge in (self.low, self.high))
        below = f"{name} {'<=' if self.high_closed else '<'} {high}"
        if self.low == self.high:
            return f"{name} = {low}"
        if self.low == -math.inf:
            return below
        if self.high == math.inf:
            return f"{name} {'>=' if self.low_closed else '>'} {low}"
        return f"{low} {'<=' if self.low_closed else '<'} {below}"


Test = Band | frozenset[str]
Box = dict[str, Test]


class Condition(NamedTuple):
    """Holds where any of its boxes does."""

    text: str
    boxes: tuple[Box, ...]

    @property
    def names(self) -> list[str]:
        """The facts that it tests."""
        return list(dict.fromkeys(name for box in self.boxes for name in box))


ALWAYS = Condition("", ({},))


def test_text(name: str, test: Test) -> str:
    """One test as a record writes it."""
    return test.text(name) if isinstance(test, Band) else f"{name} = {' | '.join(sorted(test))}"


def box_text(box: Box) -> str:
    """A box as a record writes it."""
    return " and ".join(test_text(name, test) for name, test in box.items())


def kind_is(name: str, *values: str) -> Condition:
    """The condition that a kind has one of these values. It has no text of its own."""
    return Condition("", ({name: frozenset(values)},))


def common(a: Test, b: Test) -> Test | None:
    """What passes both tests of one fact, or None if nothing does."""
    if isinstance(a, Band) and isinstance(b, Band):
        low, low_open = max((a.low, not a.low_closed), (b.low, not b.low_closed))
        high, high_closed = min((a.high, a.high_closed), (b.high, b.high_closed))
        empty = low > high or (low == high and (low_open or not high_closed))
        return None if empty else Band(low, high, not low_open, high_closed)
    return (a & b or None) if isinstance(a, frozenset) and isinstance(b, frozenset) else None


def overlap(a: Box, b: Box) -> Box | None:
    """The part that two boxes share, or None."""
    box = dict(a)
    for name, test in b.items():
        both = common(box[name], test) if name in box else test
        if both is None:
            return None
        box[name] = both
    return box


def all_of(conditions: Iterable[Condition]) -> Condition:
    """The condition that all of them hold."""
    boxes: list[Box] = [{}]
    texts = []
    for condition in conditions:
        boxes = [box for a in boxes for b in condition.boxes if (box := overlap(a, b)) is not None]
        if len(boxes) > MAX_BOXES:
            raise KbError(f"A condition has more than the limit of {MAX_BOXES} alternatives; split the row.")
        if condition.text and condition.text not in texts:
            texts.append(condition.text)
    return Condition("; ".join(texts), tuple(boxes))
