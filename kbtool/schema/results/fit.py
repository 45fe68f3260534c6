"""The JSON of `kbtool fit`, and the evidence that `kbtool show` gives for a record."""

from typing import Literal

from pydantic import RootModel

from kbtool.schema.base import Model


class LeftOut(Model):
    """A test that the evaluation does not use."""

    row: int
    """In the file, as an editor numbers it."""
    stress_range: float
    cycles: float
    reason: str


class Fit(Model):
    """The evaluation of one set of tests. Strengths are stress ranges in MPa at 2e6 cycles."""

    source: str
    n: int
    """The tests used."""
    slope: float
    free_slope: bool
    log_a: float
    """Of the mean line, log N = log a - slope·log Δσ, to base 10."""
    s: float
    """The standard deviation of log N."""
    known_deviation: bool
    k_n: float
    """With a free slope, its value at `delta_sigma_c`."""
    scatter: float
    """TN, the ratio of the lives at 10 % and 90 % survival."""
    mean_strength: float
    delta_sigma_c: float
    """The characteristic strength."""
    category: str | None
    """The next category down in the series. Null where the series has none for it."""
    stress_basis: Literal["nominal", "notch"]
    left_out: list[LeftOut]
    warnings: list[str]
    notes: list[str]
    citation: str
    """Of the method."""
    series_citation: str


class Saved(Model):
    """The record that `--save` wrote."""

    record: str
    file: str
    when: str
    """The condition under which the record applies."""


class SavedFit(Fit):
    """With `--save`."""

    saved: Saved


class Groups(Model):
    """With `--by`."""

    by: str
    groups: dict[str, Fit]
    refused: dict[str, str]
    """The groups that cannot be evaluated, each with the reason."""


class Result(RootModel[Fit | SavedFit | Groups]):
    """The output of `kbtool fit`."""


class Figures(Model):
    """The statistics of the tests behind a record. Each is null where it is not known."""

    tests: int | None
    scatter: float | None
    """TN."""
    strength: float | None
    """The characteristic strength in MPa at 2e6 cycles."""


class SupportEntry(Figures):
    """One body of evidence for a record."""

    citation: str
    recomputed: bool
    """False where the figures are quoted from the source."""
    printed: Figures
    reservations: list[str]
    note: str | None
