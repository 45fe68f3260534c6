"""The JSON of `kbtool curve`. Every stress is a range in MPa and, but for `delta_sigma_c`, divided by γMf."""

from pydantic import RootModel

from kbtool.schema.base import Evidence, Model, Stress
from kbtool.schema.results.classify import Result as Classification


class Segment(Model):
    """N = cycles * (stress / S) ** slope, for ranges S from `lower` up to the segment before it."""

    slope: float
    stress: float
    cycles: float
    lower: float


class Readings(Model):
    """The same two readings for a loading of one range, which does no damage up to the fatigue limit."""

    endurance: float | None
    strength: float | None


class Curve(Model):
    """One S-N curve."""

    edition: str
    record: str | None
    category: str
    curve: str
    """The name of the curve that was taken."""
    title: str
    stress: Stress
    delta_sigma_c: float
    """At 2e6 cycles after modifiers."""
    gamma_mf: float
    single_slope: bool
    slope: float
    """m at 2e6 cycles."""
    fatigue_limit: float | None
    fatigue_limit_cycles: float | None
    cut_off: float | None
    cut_off_cycles: float | None
    range: float | None
    cycles: float | None
    endurance: float | None
    """The cycles at `range` on the curve for a spectrum. Null where infinite or not asked for."""
    strength: float | None
    """The range at `cycles` on the curve for a spectrum."""
    constant_amplitude: Readings
    segments: list[Segment]
    points: list[tuple[float, float]]
    """Pairs of cycles and range: the ends and corners from 1e4 to 1e9 cycles."""
    citation: str
    evidence: Evidence
    rulings: list[str]
    notes: list[str]
    detail: Classification | None
    """The look-up that gave the category, as `classify` prints it."""
    normative: bool
    catalogue_version: str


class Overlay(Model):
    """The result for several editions, categories or curves."""

    results: list[Curve]


class Result(RootModel[Curve | Overlay]):
    """One curve, or several."""
