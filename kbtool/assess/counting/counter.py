"""Exact rainflow and reservoir counting, in chunks.

Turning points are held as heights: a peak as its value, a valley as minus its value. The range between two
neighbours is then their sum, and two neighbours b, c of a, b, c, d close a cycle when c <= a and b <= d.
That compares samples and not rounded differences, so the result cannot depend on where a chunk ends.
"""

from array import array
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from kbtool.assess.counting.result import RULES, Cycles, Floats
from kbtool.errors import KbError, quoted, unknown

__all__ = ["CycleCounter", "Cycles", "count_cycles", "stream_cycles"]

_BLOCK = 65_536  # samples that stay in the processor's cache through all passes
_FEW = 2_048  # turning points that wait for the next block, as a pass over them is all overhead
_LARGEST = 1e300  # the difference of two samples must be finite


class CycleCounter:
    """Counts a history that arrives in chunks. It keeps only the turning points that are still open."""

    def __init__(self, residue: str = "half") -> None:
        if residue not in RULES:
            raise unknown("residue rule", residue, RULES)
        self._residue = residue
        self._reset()

    def _reset(self) -> None:
        self._samples = 0
        self._last: float | None = None  # whether it is a turning point shows with the next sample
        self._rising: bool | None = None
        self._open = array("d")  # heights
        self._first_sign = 0.0  # of the first open point: 1 for a peak, -1 for a valley

    def feed(self, chunk: ArrayLike) -> Cycles:
        """Take the next samples, and return the cycles that they close."""
        closed = _Closed()
        self._count(chunk, closed)
        return closed.cycles(self._residue)

    def finish(self) -> Cycles:
        """End the history and return its remaining cycles. The counter is then ready for another."""
        return self._finish(_Closed())

    def _count(self, chunk: ArrayLike, closed: "_Closed") -> None:
        samples = _as_samples(chunk)
        closed.reserve(len(samples) // 2)
        waiting: list[Floats] = []
        size, sign = 0, 1.0
        for start in range(0, len(samples), _BLOCK):
            heights, first_sign = self._turning_points(samples, start)
            sign = sign if size else first_sign
            waiting.append(heights)
            size += len(heights)
            last = start + _BLOCK >= len(samples)
            if last or size > _BLOCK // 4:
                left = _close_in_passes(np.concatenate(waiting), sign, closed, 64 if last else _FEW)
                if last or len(left) > _FEW:
                    self._push(left, sign, closed)
                    left = left[:0]
                waiting, size = [left], len(left)
        self._samples += len(samples)

    def _finish(self, closed: "_Closed") -> Cycles:
        points = self._drain(closed)
        if self._residue == "repeat" and len(points):
            # From the highest peak round to itself, everything closes but the largest cycle.
            top = int(points.argmax())
            self._count(np.concatenate((points[top:], points[: top + 1])), closed)
            points = self._drain(closed)[:2]
        closed.add(np.abs(np.diff(points)), (points[1:] + points[:-1]) / 2)
        cycles = closed.cycles(self._residue)
        if self._residue == "half" and len(points):
            cycles.counts[1 - len(points) :] = 0.5
        return cycles

    def _drain(self, closed: "_Closed") -> Floats:
        """Take the last sample as a turning point, and return the values of the open points."""
        if self._last is not None and self._rising is not None:
            sign = 1.0 if self._rising else -1.0
            self._push(np.array([sign * self._last]), sign, closed)
        points = np.array(self._open, dtype=np.float64)
        points[int(self._first_sign > 0) :: 2] *= -1
        self._reset()
        return points

    def _turning_points(self, samples: Floats, start: int) -> tuple[Floats, float]:
        """The heights of a block's certain turning points, and the sign of the first."""
        values = samples[max(start - 1, 0) : start + _BLOCK]
        if not start and self._last is not None:
            values = np.concatenate(([self._last], values))
        self._last = float(values[-1])
        rising = values[1:] > values[:-1]
        moves = rising | (values[1:] < values[:-1])
        if not (moves.all() and abs(self._last) < _LARGEST):  # a level stretch, or NaN
            self._check(samples, start)
            values = values.take(np.flatnonzero(np.concatenate(([True], moves))))
            rising = values[1:] > values[:-1]
        if len(values) < 2:
            return values[:0], 1.0
        turns = np.empty(len(rising), dtype=bool)
        turns[0] = bool(rising[0]) is not self._rising
        np.not_equal(rising[1:], rising[:-1], out=turns[1:])
        self._rising = bool(rising[-1])
        where = np.flatnonzero(turns)
        heights = values.take(where)
        valley_first = bool(len(where) and rising[where[0]])
        heights[int(not valley_first) :: 2] *= -1
        if heights.max(initial=0.0) >= _LARGEST:
            self._check(samples, start)
        return heights, -1.0 if valley_first else 1.0

    def _check(self, samples: Floats, start: int) -> None:
        countable = np.abs(samples[start : start + _BLOCK]) < _LARGEST
        if not countable.all():
            at = start + int(np.argmin(countable))
            raise KbError(
                f"Sample {self._samples + at + 1} of the history (index {self._samples + at}) is "
                f"{samples[at]:g}, which cannot be counted; fill the gap, or count the parts around it apart."
            )

    def _push(self, heights: Floats, sign: float, closed: "_Closed") -> None:
        """Add points to the open ones singly. Each is added and removed once, so the time is linear."""
        stack = self._open
        if not stack:
            self._first_sign = sign
        ranges, means = array("d"), array("d")
        size = len(stack)
        half = sign / 2
        for height in heights.tolist():
            while size > 2 and stack[-2] <= height and stack[-1] <= stack[-3]:
                second, first = stack.pop(), stack.pop()
                size -= 2
                ranges.append(first + second)
                means.append((first - second) * half)
            stack.append(height)
            size += 1
            half = -half
        closed.add(np.array(ranges, dtype=np.float64), np.array(means, dtype=np.float64))


class _Closed:
    """Collects whole cycles in arrays with room to spare, which cost no memory until they are written."""

    def __init__(self) -> None:
        self._ranges, self._means = np.empty(0), np.empty(0)
        self._size = 0

    def reserve(self, more: int) -> None:
        size = self._size
        if size + more > len(self._ranges):
            ranges, means = np.empty(2 * size + more), np.empty(2 * size + more)
            ranges[:size], means[:size] = self._ranges[:size], self._means[:size]
            self._ranges, self._means = ranges, means

    def add(self, ranges: Floats, means: Floats) -> None:
        self.reserve(len(ranges))
        place = slice(self._size, self._size + len(ranges))
        self._ranges[place] = ranges
        np.add(means, 0.0, out=self._means[place])  # turns -0.0 into 0.0
        self._size = place.stop

    def cycles(self, residue: str) -> Cycles:
        for values in (self._ranges, self._means):
            values.resize(self._size, refcheck=False)  # no view of them is kept
        return Cycles(self._ranges, self._means, np.ones(self._size), residue)


def _close_in_passes(heights: Floats, sign: float, closed: _Closed, few: int) -> Floats:
    """Remove all innermost cycles at once, again and again while that pays, and return what is left."""
    halves = np.array([sign / 2, -sign / 2])
    while len(heights) > few:
        closes = (heights[2:-1] <= heights[:-3]) & (heights[1:-2] <= heights[3:])
        shared = closes[1:] & closes[:-1]
        if shared.any():  # equal ranges in a row share their points, so take every other one
            closes[1::2] &= ~shared[::2]
            closes[1:-1:2] &= ~shared[1::2]
        before = np.flatnonzero(closes)
        if len(before) * 64 < len(heights):
            break
        first, second = heights[1:].take(before), heights[2:].take(before)
        closed.add(first + second, (second - first) * halves.take(before & 1))
        stays = ~closes
        keep = np.ones(len(heights), dtype=bool)
        keep[1:-2] = stays
        keep[2:-1] &= stays
        heights = heights.take(np.flatnonzero(keep))
    return heights


def _as_samples(chunk: Any) -> Floats:
    try:
        if np.iscomplexobj(chunk) or np.asarray(chunk).dtype.kind in "mM":
            raise TypeError("these are not real numbers")
        if isinstance(chunk, np.ma.MaskedArray):  # a masked sample is a gap
            chunk = np.where(np.ma.getmaskarray(chunk), np.nan, chunk.data)
        samples = np.asarray(chunk, dtype=np.float64)
    except (TypeError, ValueError, OverflowError) as error:
        raise KbError(f"A history must be a sequence of numbers, not {quoted(chunk)}.") from error
    if samples.ndim > 1 and samples.size != max(samples.shape):
        raise KbError(f"A history must be one column of numbers, but this has the shape {samples.shape}.")
    return samples.reshape(-1)


def stream_cycles(chunks: Iterable[ArrayLike], residue: str = "half") -> Iterator[Cycles]:
    """Yield the cycles that each chunk closes, and last those of the residue."""
    counter = CycleCounter(residue)
    for chunk in chunks:
        yield counter.feed(chunk)
    yield counter.finish()


def count_cycles(signal: ArrayLike | Iterator[ArrayLike], residue: str = "half") -> Cycles:
    """Count the cycles of a history exactly, with their means.

    `signal` is a sequence of numbers, or an iterator of such chunks. With `residue="half"`, what does not
    close counts as half cycles (rainflow, ASTM E1049). With `"repeat"`, the history is one event of many,
    and every cycle closes (the reservoir method).

    >>> count_cycles([0, 100, 20, 60, 0], residue="repeat").merged().ranges.tolist()
    [100.0, 40.0]
    """
    counter, closed = CycleCounter(residue), _Closed()
    for chunk in signal if isinstance(signal, Iterator) else [signal]:
        counter._count(chunk, closed)
    return counter._finish(closed)
