"""Counted cycles, and ways to group them."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kbtool.errors import KbError

Floats = NDArray[np.float64]

RULES = {
    "half": "rainflow, with the residue as half cycles (ASTM E1049)",
    "repeat": "reservoir method: the history repeats, so every cycle closes",
}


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
