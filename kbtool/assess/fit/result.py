"""What an evaluation of fatigue tests returns."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from kbtool.assess.fit.line import Line
from kbtool.assess.fit.specimens import Specimens
from kbtool.schema.statistics import StatisticsFile


class LeftOut(NamedTuple):
    """A test that the evaluation does not use."""

    row: int
    stress_range: float
    cycles: float
    reason: str


@dataclass(frozen=True, eq=False)
class Fit:
    """The evaluation of one set of tests. Strengths are stress ranges in MPa at 2e6 cycles."""

    source: str
    n: int
    """The tests used."""
    slope: float
    free_slope: bool
    log_a: float
    """Of the mean line, log N = log a - slope·log Δσ."""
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
    """The next category down in the series, or None where the series has none for it."""
    stress_basis: str
    left_out: tuple[LeftOut, ...]
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    citation: str
    series_citation: str
    _tests: Specimens = field(repr=False)
    _line: Line = field(repr=False)
    _rules: StatisticsFile = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """The JSON document of `kbtool fit`."""
        document = {name: value for name, value in vars(self).items() if not name.startswith("_")}
        lists = {"warnings": list(self.warnings), "notes": list(self.notes)}
        return document | lists | {"left_out": [test._asdict() for test in self.left_out]}


@dataclass(frozen=True, eq=False)
class FitGroups:
    """One evaluation for each value of a column, in the order of the file."""

    by: str
    groups: dict[str, Fit]
    refused: dict[str, str]
    """The groups that cannot be evaluated, each with the reason."""

    def to_dict(self) -> dict[str, Any]:
        """The JSON document of `kbtool fit --by`."""
        groups = {name: each.to_dict() for name, each in self.groups.items()}
        return {"by": self.by, "groups": groups, "refused": dict(self.refused)}


class SavedRecord(NamedTuple):
    """A fit that was written into a user's edition."""

    record: str
    """Its full id."""
    file: str
    when: str
    """The condition under which it applies."""
