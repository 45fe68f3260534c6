"""An S-N curve and its arithmetic: endurance, strength and the Palmgren-Miner sum."""

import math
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, NamedTuple, Self, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kbtool.errors import KbError, quoted

if TYPE_CHECKING:
    from kbtool.engine.result import Classification

Array = NDArray[np.float64]

# The file format states every category at this number of cycles.
REFERENCE_CYCLES = 2e6
# The cycles between which a curve is drawn.
DRAWN = (1e4, 1e9)
# Small enough to stay in the processor's cache, and for numpy's dot product to start no threads.
_BLOCK = 8192


class Segment(NamedTuple):
    """N = cycles * (stress / S) ** slope, for ranges S from `lower` up to the segment before it."""

    slope: float
    stress: float
    cycles: float
    lower: float

    def cycles_at(self, stress: float) -> float:
        """The cycles at a stress range, on this line."""
        return float(self.cycles * (self.stress / stress) ** self.slope)

    def stress_at(self, cycles: float) -> float:
        """The stress range at a number of cycles, on this line."""
        return float(self.stress * (self.cycles / cycles) ** (1 / self.slope))

    def times(self, factor: float) -> Self:
        """The same line with every stress multiplied."""
        return self._replace(stress=self.stress * factor, lower=self.lower * factor)


class Ruling(NamedTuple):
    """How a gap in the sources was settled."""

    id: str
    text: str


@dataclass(frozen=True, kw_only=True)
class Curve:
    """A design S-N curve. Every stress is a range in MPa and, but for `delta_sigma_c`, divided by γMf."""

    edition: str
    category: str
    name: str
    title: str = field(repr=False)
    stress: str
    delta_sigma_c: float
    """The strength at 2e6 cycles after modifiers."""
    gamma_mf: float
    single_slope: bool = field(repr=False)
    segments: tuple[Segment, ...] = field(repr=False)
    """From high stress to low."""
    fatigue_limit: float | None
    """The constant amplitude limit."""
    cut_off_cycles: float | None = field(repr=False)
    fatigue_limit_cycles: float | None = field(repr=False)
    citation: str = field(repr=False)
    evidence: str = field(repr=False)
    rulings: tuple[Ruling, ...] = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)
    normative: bool = field(repr=False)
    catalogue_version: str = field(repr=False)
    record: str | None = None
    detail: "Classification | None" = field(default=None, repr=False, compare=False)
    """The look-up that gave the category, with its citation, requirements and other checks."""

    @property
    def cut_off(self) -> float | None:
        """Ranges below it do no damage."""
        return self.segments[-1].lower or None

    @property
    def slope(self) -> float:
        """m at 2e6 cycles."""
        return segment_for(self.segments, REFERENCE_CYCLES).slope

    @property
    def label(self) -> str:
        """A short name, for a legend."""
        return f"{self.record or self.edition}, category {self.category}"

    def segment_at(self, stress_range: float) -> Segment | None:
        """The segment on which a range lies, or None where it does no damage."""
        return next((part for part in self.segments if stress_range >= part.lower and stress_range > 0), None)

    @overload
    def endurance(self, ranges: float, *, constant_amplitude: bool = False) -> float: ...
    @overload
    def endurance(self, ranges: ArrayLike, *, constant_amplitude: bool = False) -> Array: ...
    def endurance(self, ranges: ArrayLike, *, constant_amplitude: bool = False) -> float | Array:
        """The cycles that each range can be borne: infinite below the cut-off.

        With `constant_amplitude` it is also infinite up to the fatigue limit.
        """
        values = _checked("stress range", ranges)
        cycles = np.full(values.shape, np.inf)
        left = values > ((self.fatigue_limit or 0) if constant_amplitude else 0)
        with np.errstate(over="ignore"):
            for part in self.segments:
                here = left & (values >= part.lower)
                cycles[here] = part.cycles * (part.stress / values[here]) ** part.slope
                left = left & ~here
        return _like_input(cycles)

    @overload
    def strength(self, cycles: float, *, constant_amplitude: bool = False) -> float: ...
    @overload
    def strength(self, cycles: ArrayLike, *, constant_amplitude: bool = False) -> Array: ...
    def strength(self, cycles: ArrayLike, *, constant_amplitude: bool = False) -> float | Array:
        """The range that can be borne for each number of cycles: never below the cut-off.

        With `constant_amplitude` it is never below the fatigue limit.
        """
        values = _checked("number of cycles", cycles, least=1)
        result = np.full(values.shape, self.segments[-1].lower)
        left = np.ones(values.shape, dtype=bool)
        for part in self.segments:
            on_line = part.stress * (part.cycles / values) ** (1 / part.slope)
            here = left & (on_line >= part.lower)
            result = np.where(here, on_line, result)
            left = left & ~here
        return _like_input(np.maximum(result, (self.fatigue_limit or 0) if constant_amplitude else 0))

    @overload
    def damage(self, ranges: float, counts: float = 1) -> float: ...
    @overload
    def damage(self, ranges: ArrayLike, counts: ArrayLike = 1) -> Array: ...
    def damage(self, ranges: ArrayLike, counts: ArrayLike = 1) -> float | Array:
        """n/N for each range and its number of cycles."""
        values, numbers = _paired(_checked("stress range", ranges), _checked("count", counts))
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            return _like_input(np.where(numbers > 0, numbers / self.endurance(values), 0.0))

    def miner_sum(self, ranges: ArrayLike, counts: ArrayLike = 1) -> float:
        """The Palmgren-Miner sum Σ n/N. Ranges below the fatigue limit count, down to the cut-off."""
        values, numbers = _paired(_numbers("stress range", ranges), _numbers("count", counts))
        values, numbers = values.reshape(-1), numbers.reshape(-1)
        total = 0.0
        with np.errstate(over="ignore", invalid="ignore"):
            for start in range(0, values.size, _BLOCK):
                block = np.ascontiguousarray(values[start : start + _BLOCK])
                weights = np.ascontiguousarray(numbers[start : start + _BLOCK])
                total += self._block_sum(block, weights)
        # Bad input and overflow both end here. The plain way names the first and survives the second.
        return total if math.isfinite(total) else float(np.sum(self.damage(ranges, counts)))

    def _block_sum(self, ranges: Array, counts: Array) -> float:
        least, most = ranges.min(), ranges.max()
        if not (least >= 0 and most < math.inf and counts.min() >= 0 and counts.max() < math.inf):
            return math.nan
        total, upper = 0.0, math.inf
        for part in self.segments:
            if most >= part.lower and least < upper:
                shares = _power(ranges * (1 / part.stress), part.slope)
                if least < part.lower or most >= upper:
                    shares *= (ranges >= part.lower) & (ranges < upper)
                total += float(shares.dot(counts)) / part.cycles
            upper = part.lower
        return total

    def scaled(self, factor: float, note: str | None = None) -> Self:
        """The curve with every stress multiplied by a factor, such as a size factor ks."""
        if not 0 < factor < math.inf:
            raise KbError(f"A curve's factor must be a positive number, not {quoted(factor)}.")
        return replace(
            self,
            delta_sigma_c=self.delta_sigma_c * factor,
            segments=tuple(part.times(factor) for part in self.segments),
            fatigue_limit=self.fatigue_limit and self.fatigue_limit * factor,
            notes=(*self.notes, note) if note else self.notes,
        )

    def points(self, first: float = DRAWN[0], last: float = DRAWN[1]) -> list[tuple[float, float]]:
        """The ends and corners between two numbers of cycles, as pairs of cycles and range."""
        corners = [_tidy(part.cycles_at(part.lower)) for part in self.segments if part.lower]
        inside = [cycles for cycles in corners if first < cycles < last]
        return [(cycles, self.strength(cycles)) for cycles in (float(first), *inside, float(last))]

    def to_dict(self, stress_range: float | None = None, cycles: float | None = None) -> dict[str, Any]:
        """The JSON document, with the endurance at a range and the strength at a number of cycles."""

        def readings(constant: bool) -> dict[str, float | None]:
            life = None if stress_range is None else self.endurance(stress_range, constant_amplitude=constant)
            return {
                "endurance": None if life == math.inf else life,
                "strength": None if cycles is None else self.strength(cycles, constant_amplitude=constant),
            }

        spectrum, notes = readings(False), list(self.notes)
        if any(value is not None and value < DRAWN[0] for value in (cycles, spectrum["endurance"])):
            notes.append(
                f"Below {DRAWN[0]:,.0f} cycles the line is only extended: yielding may govern, "
                "and is not checked here."
            )
        figures = ("title", "stress", "delta_sigma_c", "gamma_mf", "single_slope", "slope")
        limits = ("fatigue_limit", "fatigue_limit_cycles", "cut_off", "cut_off_cycles")
        return {
            "edition": self.edition,
            "record": self.record,
            "category": self.category,
            "curve": self.name,
            **{name: getattr(self, name) for name in figures + limits},
            "range": stress_range,
            "cycles": cycles,
            **spectrum,
            "constant_amplitude": readings(True),
            "segments": [part._asdict() for part in self.segments],
            "points": [list(point) for point in self.points()],
            "citation": self.citation,
            "evidence": self.evidence,
            "rulings": [ruling.text for ruling in self.rulings],
            "notes": notes,
            "detail": self.detail.to_dict() if self.detail else None,
            "normative": self.normative,
            "catalogue_version": self.catalogue_version,
        }


def segment_for(segments: tuple[Segment, ...], cycles: float) -> Segment:
    """The segment on which a number of cycles lies: at a knee the earlier one, past the end the last."""
    return next((part for part in segments if part.stress_at(cycles) >= part.lower), segments[-1])


def _tidy(cycles: float) -> float:
    return float(f"{cycles:.12g}")


def _power(base: Array, exponent: float) -> Array:
    """`base ** exponent`. For a whole exponent, repeated squaring is several times as fast."""
    if exponent != int(exponent):
        return np.power(base, exponent)
    result = base
    for bit in bin(int(exponent))[3:]:
        result = result * result
        if bit == "1":
            result *= base
    return result


def _numbers(what: str, given: ArrayLike) -> Array:
    if hasattr(given, "mask") and np.ma.is_masked(given):
        raise KbError(f"A {what} is masked; fill it in or leave it out.")
    try:
        values = np.asarray(given)
        if values.dtype.kind in "fiuO":
            return values.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        pass
    raise KbError(f"A {what} must be a number or an array of numbers, not {quoted(given)}.")


def _checked(what: str, given: ArrayLike, least: float = 0) -> Array:
    values = _numbers(what, given)
    bad = np.flatnonzero(~((values >= least) & (values < math.inf)))
    if bad.size:
        place = f" at index {bad[0]}" if values.ndim else ""
        raise KbError(
            f"The {what}{place} is {values.flat[bad[0]]:g}; give a finite number that is {least:g} or more."
        )
    return values


def _paired(ranges: Array, counts: Array) -> tuple[Array, Array]:
    if ranges.ndim > 1 and ranges.shape[-1] == 2 and not counts.ndim:
        raise KbError("The ranges look like pairs of a range and a count; give the two as separate arrays.")
    if ranges.ndim and counts.ndim and ranges.shape != counts.shape:
        raise KbError(
            f"The ranges have the shape {ranges.shape} and the counts {counts.shape}; "
            "give one count for each range, or one number for all."
        )
    shape = ranges.shape or counts.shape
    return np.broadcast_to(ranges, shape), np.broadcast_to(counts, shape)


def _like_input(values: Array) -> float | Array:
    return values if values.ndim else float(values)
