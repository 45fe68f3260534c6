"""rules/statistics.yaml: how fatigue tests are evaluated."""

import math
from typing import Annotated

from pydantic import Field

from kbtool.schema.base import Cited, File, Positive


class Method(Cited):
    """The regression of log N on log Δσ, and the prediction bound below it."""

    slope: Positive
    """m, where the user neither gives nor frees it."""
    survival: Annotated[float, Field(gt=0.5, lt=1)]
    """The probability that a further specimen outlasts the characteristic line."""
    reference_cycles: Positive
    """Where the strengths are read."""


class FiniteLife(Cited):
    """The lives that count, both ends included."""

    min_cycles: Positive
    max_cycles: Positive


class Sample(Cited):
    """How many tests an evaluation needs."""

    least: Annotated[int, Field(ge=3)]
    advised: Annotated[int, Field(ge=3)]


class Scatter(Cited):
    """The width of the scatter band."""

    spread: Positive
    """TN = 10 ** (spread * s)."""
    usual_deviation: Positive
    """The standard deviation of log N that welded joints usually show."""

    def ratio(self, deviation: float) -> float:
        """TN for a standard deviation of log N."""
        return math.pow(10, self.spread * deviation)


class StatisticsFile(File):
    """The rules of `kbtool fit`."""

    method: Method
    finite_life: FiniteLife
    sample: Sample
    scatter: Scatter
