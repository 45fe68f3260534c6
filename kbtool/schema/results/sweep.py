"""The JSON of `/api/sweep`: the answer in each edition as one number varies."""

from typing import Literal

from kbtool.schema.base import Model, Stress


class Step(Model):
    """A stretch with one answer. An edge that an equation gives is rounded to 8 digits."""

    region: str
    """Such as `50 < length <= 80`."""
    start: float
    stop: float
    includes_start: bool
    includes_stop: bool
    status: Literal["classified", "needs_input", "not_covered", "not_catalogued", "impossible"]
    """As `classify` gives it; `impossible` where `classify` refuses the facts."""
    record: str | None
    citation: str | None
    stress: Stress | None
    category: str | None
    """Null unless classified, and where the table is interpolated."""
    delta_sigma_c: float | None
    """Null unless classified, and where a formula makes it vary: see `points`."""
    points: list[tuple[float, float]]
    """Pairs of the varied number and ΔσC after modifiers: the two ends, and more where it varies."""
    missing: list[str]


class Steps(Model):
    """One edition's steps, in order and with no gap."""

    edition: str
    normative: bool
    steps: list[Step]
    catalogue_version: str


class Result(Model):
    """The steps of each edition."""

    family: str
    along: str
    """The fact that varies."""
    unit: str
    value: float | None
    """The value that the request gives to that fact, if any."""
    start: float
    stop: float
    results: list[Steps]
