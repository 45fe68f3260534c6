"""The regression of log N on log Δσ, and the prediction bound below it (EN 1990, Annex D)."""

import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from kbtool.errors import KbError, require
from kbtool.schema.statistics import Method

Array = NDArray[np.float64]


class Unfit(KbError):
    """The tests are well formed, but too few or too alike to evaluate."""


def t_quantile(probability: float, freedom: int) -> float:
    """The quantile of Student's t."""
    return float(require("scipy.special", "fit").stdtrit(freedom, probability))


@dataclass(frozen=True)
class Line:
    """The mean line log N = log a - m·log Δσ, with its scatter. Logarithms are to base 10."""

    n: int
    slope: float
    log_a: float
    sample_s: float
    """The standard deviation of log N in the tests."""
    s: float
    """The deviation that the bound uses: `sample_s`, unless one is known."""
    quantile: float
    """Of Student's t, or of the normal distribution where the deviation is known."""
    centre: float
    """The mean of log Δσ."""
    leverage: float
    """1 / Σ(log Δσ - centre)² for an estimated slope, and 0 for a fixed one."""

    def k_n(self, stress_range: float) -> float:
        """How many deviations the bound lies below the mean line. With a fixed slope it is constant."""
        distance = math.log10(stress_range) - self.centre
        return self.quantile * math.sqrt(1 + 1 / self.n + self.leverage * distance**2)

    def life(self, stress_range: float, deviations: float = 0) -> float:
        """log N at a stress range, that many deviations above the mean line."""
        return self.log_a - self.slope * math.log10(stress_range) + deviations * self.s

    def mean_strength(self, cycles: float) -> float:
        """The stress range at which half the specimens last `cycles`."""
        return math.pow(10, (self.log_a - math.log10(cycles)) / self.slope)

    def strength(self, cycles: float) -> float:
        """The stress range at which the lower prediction bound reaches `cycles`."""
        # With u = log Δσ - centre: margin - m·u = width·√(1 + 1/n + leverage·u²). This is its lower root.
        margin = self.log_a - self.slope * self.centre - math.log10(cycles)
        width = self.quantile * self.s
        square = self.slope**2 - width**2 * self.leverage
        root = width * math.sqrt(self.leverage * margin**2 + square * (1 + 1 / self.n))
        return math.pow(10, self.centre + (margin * self.slope - root) / square)


def regress(
    ranges: Array, cycles: Array, method: Method, slope: float | None, deviation: float | None
) -> Line:
    """Least squares on three or more failures. Without `slope` it is estimated, and so is `deviation`."""
    x, y, n = np.log10(ranges), np.log10(cycles), len(ranges)
    centre, leverage, freedom = float(x.mean()), 0.0, n - 1
    if slope is None:
        if np.ptp(x) < 1e-9:
            raise Unfit("All the tests have the same stress range, which gives no slope; fix the slope.")
        leverage, freedom = 1 / float(((x - centre) ** 2).sum()), n - 2
        slope = -float((x - centre) @ (y - y.mean())) * leverage
    intercepts = y + slope * x
    log_a = float(intercepts.mean())
    sample_s = math.sqrt(float(((intercepts - log_a) ** 2).sum()) / freedom)
    if deviation is None:
        s, quantile = sample_s, t_quantile(method.survival, freedom)
    else:
        s, quantile = deviation, NormalDist().inv_cdf(method.survival)
    return Line(n, slope, log_a, sample_s, s, quantile, centre, leverage)


def bounds_strength(line: Line) -> bool:
    """Whether the lower bound falls steadily as the stress rises, and so gives a usable strength."""
    square = line.slope**2 - (line.quantile * line.s) ** 2 * line.leverage
    # Closer to 0, the strength underflows.
    return line.slope > 0 and square > 0.01


def contradicting_slope(ranges: Array, cycles: Array, method: Method, slope: float) -> float | None:
    """The tests' own slope, if `slope` lies outside its two-sided confidence interval."""
    if np.ptp(np.log10(ranges)) < 1e-9:
        return None
    free = regress(ranges, cycles, method, None, None)
    half_width = t_quantile((1 + method.survival) / 2, free.n - 2) * free.s * math.sqrt(free.leverage)
    return free.slope if abs(free.slope - slope) > half_width + 1e-9 else None
