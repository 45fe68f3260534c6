"""Exact rainflow and reservoir counting, in chunks.

Turning points are held as heights: a peak as its value, a valley as minus its value. The range between two
neighbours is then their sum, and two neighbours b, c of a, b, c, d close a cycle when c <= a and b <= d.
That compares samples and not rounded differences, so the result cannot depend on where a chunk ends.
"""

import math
from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kbtool.errors import KbError, quoted, unknown

Floats = NDArray[np.float64]

RULES = {
    "half": "rainflow, with the residue as half cycles (ASTM E1049)",
    "repeat": "reservoir method: the history repeats, so every cycle closes",
}
_BLOCK = 65_536  # samples that stay in the processor's cache through all passes
_LARGEST = 1e300  # the difference of two samples must be finite


@dataclass(frozen=True, eq=False)
class Cycles:
    """Counted cycles: three arrays of one length, in no particular order."""

    ranges: Floats
    """From valley to peak, so twice the amplitude."""
    means: Floats
    counts: Floats
    """1 for a closed cycle and 0.5 for a half cycle, until they are merged."""
    residue: str
    """How what did not close was counted: "half" or "repeat"."""

    def __len__(self) -> int:
        return len(self.ranges)

    @property
    def rule(self) -> str:
        """The counting method, in words."""
        return RULES[self.residue]

    @property
    def total(self) -> float:
        """The number of cycles."""
        return float(self.counts.sum())

    @property
    def largest(self) -> float:
        """The largest range, or 0 if there is none."""
        return float(self.ranges.max(initial=0.0))

    def merged(self) -> "Cycles":
        """One entry for each pair of range and mean, the largest range first."""
        order = np.lexsort((self.means, -self.ranges))
        ranges, means = self.ranges[order], self.means[order]
        first = np.ones(len(ranges), dtype=bool)
        first[1:] = (ranges[1:] != ranges[:-1]) | (means[1:] != means[:-1])
        counts = np.add.reduceat(self.counts[order], np.flatnonzero(first))
        return Cycles(ranges[first], means[first], counts, self.residue)

    def spectrum(self) -> tuple[Floats, Floats]:
        """Each distinct range, the largest first, and its count, whatever the mean."""
        ranges, which = np.unique(self.ranges, return_inverse=True)
        counts = np.bincount(which, self.counts, len(ranges)).astype(np.float64)
        return ranges[::-1], counts[::-1]

    def binned(self, width: float) -> "Cycles":
        """Merged, after raising each range to a multiple of `width` and rounding each mean to one."""
        if not (math.isfinite(width) and width > 0):
            raise KbError(f"The bin width must be a number greater than 0, not {width:g}.")
        if max(self.largest, float(np.abs(self.means).max(initial=0.0))) > width * 1e15:
            raise KbError(f"The bin width {width:g} is too small for these cycles; give a larger one.")
        # The margin keeps a range on an edge, such as 0.1 + 0.2 with a width of 0.1, in its own bin.
        steps = np.maximum(np.ceil(self.ranges / width * (1 - 1e-12)), 1)
        bins = Cycles(steps, np.round(self.means / width) + 0.0, self.counts, self.residue).merged()
        return Cycles(
            _multiples(bins.ranges, width), _multiples(bins.means, width), bins.counts, self.residue
        )


def _multiples(steps: Floats, width: float) -> Floats:
    """Without the noise of binary fractions: 3 times 0.1 is 0.3."""
    return np.array([float(f"{step * width:.15g}") for step in steps.tolist()], dtype=np.float64)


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
        for start in range(0, len(samples), _BLOCK):
            heights, sign = self._turning_points(samples[start : start + _BLOCK])
            self._push(_close_in_passes(heights, sign, closed), sign, closed)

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

    def _turning_points(self, block: Floats) -> tuple[Floats, float]:
        """The heights of the block's certain turning points, and the sign of the first."""
        if not (block.min() > -_LARGEST and block.max() < _LARGEST):
            at = int(np.argmin(np.abs(block) < _LARGEST))
            raise KbError(
                f"Sample {self._samples + at + 1} of the history (index {self._samples + at}) is "
                f"{block[at]:g}, which cannot be counted; fill the gap, or count the parts around it apart."
            )
        self._samples += len(block)
        values = np.concatenate(([block[0] if self._last is None else self._last], block))
        self._last = float(block[-1])
        moves = values[1:] != values[:-1]
        if not moves.all():
            values = values.take(np.flatnonzero(np.concatenate(([True], moves))))
        if len(values) < 2:
            return values[:0], 1.0
        rising = values[1:] > values[:-1]
        turns = np.empty(len(rising), dtype=bool)
        turns[0] = bool(rising[0]) is not self._rising
        np.not_equal(rising[1:], rising[:-1], out=turns[1:])
        self._rising = bool(rising[-1])
        where = np.flatnonzero(turns)
        heights = values.take(where)
        valley_first = bool(len(where) and rising[where[0]])
        heights[int(not valley_first) :: 2] *= -1
        return heights, -1.0 if valley_first else 1.0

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
    """Collects whole cycles."""

    def __init__(self) -> None:
        self._ranges: list[Floats] = [np.empty(0)]
        self._means: list[Floats] = [np.empty(0)]

    def add(self, ranges: Floats, means: Floats) -> None:
        self._ranges.append(ranges)
        self._means.append(means)

    def cycles(self, residue: str) -> Cycles:
        ranges, means = np.concatenate(self._ranges), np.concatenate(self._means)
        means += 0.0  # turns -0.0 into 0.0
        return Cycles(ranges, means, np.ones(len(ranges)), residue)


def _close_in_passes(heights: Floats, sign: float, closed: _Closed) -> Floats:
    """Remove all innermost cycles at once, again and again while that pays, and return what is left."""
    halves = np.array([sign / 2, -sign / 2])
    while len(heights) > 64:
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
