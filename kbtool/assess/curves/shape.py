"""From a shape in curves.yaml to the straight lines of one category."""

import math
from itertools import pairwise
from typing import NamedTuple

from kbtool.assess.curves.sn import REFERENCE_CYCLES, Segment, segment_for
from kbtool.errors import KbError
from kbtool.model.formula import Formula
from kbtool.schema.curves import Lines, Shape, UpperBound

# Intercepts are printed to three decimals, so their lines meet near the stated knee, not on it.
_KNEE_TOLERANCE = 0.05
_SLOPES = (1, 100)


class Drawn(NamedTuple):
    """A curve's lines and limits before any factor."""

    segments: tuple[Segment, ...]
    fatigue_limit: float | None = None
    fatigue_limit_cycles: float | None = None
    cut_off_cycles: float | None = None

    @property
    def strength(self) -> float:
        """At 2e6 cycles."""
        return self.stress_at(REFERENCE_CYCLES)

    def stress_at(self, cycles: float) -> float:
        """The stress range at a number of cycles."""
        return max(segment_for(self.segments, cycles).stress_at(cycles), self.segments[-1].lower)

    def with_single_slope(self) -> "Drawn":
        """The line through 2e6 cycles alone, with no limit and no cut-off."""
        slope = segment_for(self.segments, REFERENCE_CYCLES).slope
        return Drawn((Segment(slope, self.strength, REFERENCE_CYCLES, 0.0),))


def constant(value: float | str) -> float:
    """A positive number, or the value of a formula that names no fact."""
    if not isinstance(value, str):
        return float(value)
    formula = Formula(value)
    result = math.nan if formula.names else float(formula.evaluate({}))
    if not 0 < result < math.inf:
        raise KbError(f"the formula '{value}' must give a positive number, and name no fact")
    return result


def draw(shape: Shape, strength: float, lines: Lines | None, threshold: float | None) -> Drawn:
    """The lines of `shape` through a strength at 2e6 cycles, or as a class's intercepts give them."""
    slopes = [constant(part.slope) for part in shape.segments]
    if lines and not len(slopes) == len(lines.log_a) == len(lines.slopes or slopes):
        raise KbError(f"`log_a` and `slopes` need one entry for each of its {len(slopes)} segments")
    slopes = list(lines.slopes) if lines and lines.slopes else slopes
    if not all(_SLOPES[0] <= slope <= _SLOPES[1] for slope in slopes):
        raise KbError(f"each slope m must lie between {_SLOPES[0]} and {_SLOPES[1]}")
    ends = [part.to for part in shape.segments]
    try:
        segments = _from_intercepts(slopes, ends, lines.log_a) if lines else _through(slopes, ends, strength)
        if shape.upper_bound:
            segments = _bounded(segments, shape.upper_bound)
    except KbError:
        raise
    except (ArithmeticError, ValueError) as error:
        raise KbError("its numbers are too large or too small to be those of an S-N curve") from error
    drawn = Drawn(tuple(segments), cut_off_cycles=ends[-1])
    if shape.fatigue_limit is None:
        return drawn
    if shape.fatigue_limit != "threshold":
        limit = drawn.stress_at(shape.fatigue_limit)
        return drawn._replace(fatigue_limit=limit, fatigue_limit_cycles=shape.fatigue_limit)
    if threshold is None:
        raise KbError("the class needs a `threshold`")
    holder = next((part for part in segments if threshold >= part.lower), segments[-1])
    return drawn._replace(fatigue_limit=threshold, fatigue_limit_cycles=holder.cycles_at(threshold))


def _through(slopes: list[float], ends: list[float | None], strength: float) -> list[Segment]:
    """Start with the segment that holds 2e6 cycles, and join the others on at their knees."""
    if ends[-1] is not None and ends[-1] < REFERENCE_CYCLES:
        raise KbError("its cut-off lies before 2e6 cycles, where the category is defined")
    anchor = next(index for index, end in enumerate(ends) if end is None or end >= REFERENCE_CYCLES)
    found = {anchor: Segment(slopes[anchor], strength, REFERENCE_CYCLES, 0.0)}
    knees = [end or math.inf for end in ends]
    for index in range(anchor + 1, len(slopes)):
        knee = knees[index - 1]
        found[index] = Segment(slopes[index], found[index - 1].stress_at(knee), knee, 0.0)
    for index in reversed(range(anchor)):
        knee = knees[index]
        found[index] = Segment(slopes[index], found[index + 1].stress_at(knee), knee, 0.0)
    return [found[index]._replace(lower=found[index].stress_at(knee)) for index, knee in enumerate(knees)]


def _from_intercepts(
    slopes: list[float], ends: list[float | None], log_a: tuple[float, ...]
) -> list[Segment]:
    """Each knee is put where the printed lines cross, so that the curve has no step."""
    lines = [
        Segment(slope, 10 ** ((intercept - math.log10(REFERENCE_CYCLES)) / slope), REFERENCE_CYCLES, 0.0)
        for slope, intercept in zip(slopes, log_a, strict=True)
    ]
    knees = [_crossing(first, second) for first, second in pairwise(lines)]
    for line, knee, end in zip(lines, knees, ends, strict=False):
        if end and abs(line.cycles_at(knee) / end - 1) > _KNEE_TOLERANCE:
            raise KbError(f"its lines cross at {line.cycles_at(knee):.3g} cycles, not at the knee {end:.3g}")
    lowers = [*knees, lines[-1].stress_at(ends[-1] or math.inf)]
    return [line._replace(lower=lower) for line, lower in zip(lines, lowers, strict=True)]


def _bounded(segments: list[Segment], bound: UpperBound) -> list[Segment]:
    first, line = segments[0], Segment(bound.slope, bound.strength, REFERENCE_CYCLES, 0.0)
    if line.slope <= first.slope:
        raise KbError("its `upper_bound` must be flatter than its first segment")
    knee = _crossing(line, first)
    if line.cycles_at(knee) > REFERENCE_CYCLES * (1 + 1e-9) or knee < first.lower:
        raise KbError(f"it lies above its `upper_bound` of {bound.strength:g} MPa")
    return [line._replace(lower=knee), *segments] if line.cycles_at(knee) > 1 else segments


def _crossing(first: Segment, second: Segment) -> float:
    """The stress at which two lines cross."""
    if first.slope == second.slope:
        raise KbError("two segments that follow each other have the same slope")
    log_a = [math.log10(line.cycles) + line.slope * math.log10(line.stress) for line in (first, second)]
    return float(10 ** ((log_a[0] - log_a[1]) / (first.slope - second.slope)))
