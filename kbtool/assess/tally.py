"""A running Palmgren-Miner sum that keeps enough to show where the damage comes from, in constant memory."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kbtool.assess.curves.build import Curve

Floats = NDArray[np.float64]

MAX_BLOCKS = 64
_MAX_DISTINCT = 16 * MAX_BLOCKS
_BINS = 1024
_CLASSES = 16


class Block(NamedTuple):
    """Cycles of one range, or of a class of ranges above `lower` and up to `range`."""

    range: float
    cycles: float
    damage: float
    lower: float | None = None


class Tally:
    """Adds up the damage of each cycle at its exact range. Classes serve only to show the result."""

    def __init__(self, curve: Curve, load_factor: float) -> None:
        self._curve, self._load_factor = curve, load_factor
        self._exact: dict[float, Block] | None = {}
        self._width = 0.0  # a power of two, so that the bins pair up exactly when it doubles
        self._bins = np.zeros((2, _BINS))  # cycles and damage
        self.largest = 0.0
        self.cycles = 0.0
        self.miner_sum = 0.0

    def add(self, ranges: Floats, counts: Floats) -> None:
        """Take more cycles. A range that never occurs, or that is 0, is no cycle."""
        real = (counts > 0) & (ranges > 0)
        ranges, counts = ranges[real], counts[real]
        if not len(ranges):
            return
        damage = self._curve.damage(ranges * self._load_factor, counts)
        self.largest = max(self.largest, float(ranges.max()))
        self.cycles += float(counts.sum())
        self.miner_sum += float(damage.sum())
        self._widen()
        index = np.maximum(np.ceil(ranges / self._width).astype(np.intp), 1) - 1
        self._bins += [np.bincount(index, weights, _BINS) for weights in (counts, damage)]
        if self._exact is not None:
            self._keep(self._exact, ranges, counts, damage)

    def _widen(self) -> None:
        self._width = self._width or 2.0 ** math.ceil(math.log2(max(self.largest / _BINS, 1e-300)))
        while self.largest > self._width * _BINS:
            self._width *= 2
            self._bins = np.pad(self._bins.reshape(2, -1, 2).sum(axis=2), ((0, 0), (0, _BINS // 2)))

    def _keep(self, exact: dict[float, Block], ranges: Floats, counts: Floats, damage: Floats) -> None:
        distinct, first, which = np.unique(ranges, return_index=True, return_inverse=True)
        # Differences of samples that are equal on paper differ in their last bits.
        keys = [float(f"{size:.10g}") for size in distinct[:_MAX_DISTINCT].tolist()]
        if len(distinct) > _MAX_DISTINCT or len(exact.keys() | set(keys)) > MAX_BLOCKS:
            self._exact = None
            return
        cycles, shares = np.bincount(which, counts), np.bincount(which, damage)
        for index in np.argsort(first):
            size, count, share, _ = exact.get(keys[index], Block(float(distinct[index]), 0.0, 0.0))
            exact[keys[index]] = Block(size, count + float(cycles[index]), share + float(shares[index]))

    def blocks(self) -> list[Block]:
        """Each distinct range in the order of first occurrence, or classes where there are too many."""
        return self._classes(_BINS // _CLASSES) if self._exact is None else list(self._exact.values())

    def outline(self) -> list[Block]:
        """Like `blocks`, with classes fine enough to plot."""
        return self._classes(1) if self._exact is None else self.blocks()

    def _classes(self, size: int) -> list[Block]:
        cycles, damage = self._bins.reshape(2, -1, size).sum(axis=2).tolist()
        width = self._width * size
        return [
            Block(min((index + 1) * width, self.largest), cycles[index], damage[index], index * width)
            for index in reversed(range(len(cycles)))
            if cycles[index]
        ]
