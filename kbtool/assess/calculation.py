"""What every check returns. The JSON, the terminal view and the report are all made from it."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

# A check that lands exactly on its limit must not fail on the last bit of a float.
_ROUNDING = 1e-12
_CHECK_DIGITS = 3
# The label of the life in a headline.
LIFE = "Life"
# What stands in place of a clause for the user's own numbers.
GIVEN = "given in the case"


def num(value: float, digits: int = 4) -> str:
    """A number as a calculation prints it: 74.58, 0.8101, 1,693,577, 2.5e-05 or ∞."""
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if 10 ** (digits - 1) <= abs(value) < 1e12:
        return f"{value:,.0f}"
    return f"{value + 0.0:.{digits}g}"


def holds(value: float, limit: float = 1.0) -> bool:
    """Whether `value` stays within `limit`. NaN never does."""
    return bool(value <= limit + abs(limit) * _ROUNDING)


def ratio(value: float, limit: float = 1.0) -> str:
    """A utilisation with three decimals, or with as many as it takes to show that it exceeds its limit."""
    if not math.isfinite(value) or value >= 1e6:
        return num(value)
    digits = _CHECK_DIGITS
    while not holds(value, limit) and round(value, digits) <= limit:
        digits += 1
    return f"{value:.{digits}f}"


@dataclass(frozen=True)
class Step:
    """One line of a calculation: `symbol = formula = numbers = result unit`, and its clause."""

    title: str
    symbol: str
    result: float
    unit: str = ""
    formula: str = ""
    numbers: str = ""
    """The formula with the numbers put in."""
    clause: str = ""
    limit: float | None = None
    """Makes the step a check: the case fails if `result` exceeds it."""
    note: str = ""

    @property
    def passed(self) -> bool | None:
        """None for a step that is no check."""
        return None if self.limit is None else holds(self.result, self.limit)


@dataclass(frozen=True)
class Table:
    """Rows of numbers or text. In a row, None prints as a dash."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[float | str | None, ...], ...]
    note: str = ""


@dataclass(frozen=True)
class Figure:
    """A picture that is drawn only for a report."""

    caption: str
    plot: str
    """`module.function` under kbtool.render. It takes `arguments` and returns SVG text."""
    arguments: Mapping[str, Any] = field(repr=False)


@dataclass(frozen=True)
class Detail:
    """The category that a section uses, and where it comes from."""

    category: str
    strength: float
    """ΔσC or ΔτC after modifiers, in MPa."""
    stress: str = "normal"
    stress_basis: str | None = None
    citation: str = GIVEN
    record: str | None = None
    title: str | None = None
    evidence: str | None = None
    curve: str | None = None
    welded: bool | None = None
    facts: Mapping[str, float | str] = field(default_factory=dict)
    derived: Mapping[str, float] = field(default_factory=dict)
    assumed: Mapping[str, str] = field(default_factory=dict)
    requirements: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    also_check: tuple[str, ...] = ()
    sketch: str | None = field(default=None, repr=False)
    """SVG text. It is left out of the JSON."""

    @property
    def symbol(self) -> str:
        """ΔσC or ΔτC."""
        return "ΔτC" if self.stress == "shear" else "ΔσC"


@dataclass(frozen=True)
class Section:
    """One stress, or one stage of a check. Its parts are shown in the order given."""

    title: str
    parts: tuple[Step | Table | Figure, ...]
    detail: Detail | None = None

    @property
    def steps(self) -> tuple[Step, ...]:
        """The parts that are steps."""
        return tuple(part for part in self.parts if isinstance(part, Step))


@dataclass(frozen=True)
class Calculation:
    """A finished check. Each key of `values` is also an attribute, such as `damage`."""

    title: str
    standard: str
    """The document that the check follows, as it is cited."""
    utilisation: float
    sections: tuple[Section, ...]
    inputs: tuple[tuple[str, str], ...] = ()
    """Pairs of a label and a value with its unit."""
    values: Mapping[str, Any] = field(default_factory=dict)
    """The method's own top-level JSON keys."""
    headline: tuple[tuple[str, str], ...] = ()
    """The few results that are shown beside the verdict, as pairs of a label and a value."""
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()
    rulings: Mapping[str, str] = field(default_factory=dict)
    """The text of each ruling that touches the result, by id."""
    kind: str = "fatigue"
    method: str | None = None
    edition: str | None = None
    normative: bool = True
    catalogue_version: str = ""
    unchecked: tuple[str, ...] = ()
    waived: Mapping[str, str] = field(default_factory=dict)
    files: tuple[Path, ...] = ()
    """The case file and every file that it names."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self.__dict__["values"][name]
        except KeyError:
            raise AttributeError(f"This calculation has no result named {name!r}.") from None

    @property
    def failed(self) -> tuple[str, ...]:
        """The checks that do not hold, each as `section: step`."""
        return tuple(
            f"{section.title}: {step.title}"
            for section in self.sections
            for step in section.steps
            if step.passed is False
        )

    @property
    def verdict(self) -> str:
        """`passed`, `failed`, or `incomplete` where every check holds but a crack site is unchecked."""
        if self.failed or not holds(self.utilisation):
            return "failed"
        return "incomplete" if self.unchecked else "passed"

    @property
    def passed(self) -> bool:
        """Whether every check holds and no crack site is unchecked."""
        return self.verdict == "passed"

    def to_dict(self) -> dict[str, Any]:
        """The JSON document. An infinite number becomes null."""
        names = ("title", "kind", "method", "edition", "standard", "normative", "catalogue_version")
        lists = ("unchecked", "waived", "failed", "assumptions", "warnings", "left_out")
        document: dict[str, Any] = _plain(
            {
                "passed": self.passed,
                "verdict": self.verdict,
                "utilisation": self.utilisation,
                **self.values,
                **{name: getattr(self, name) for name in names + lists},
                "rulings": [{"id": name, "text": text} for name, text in self.rulings.items()],
                "inputs": [{"name": name, "value": value} for name, value in self.inputs],
                "sections": [_section(section) for section in self.sections],
            }
        )
        return document


def _section(section: Section) -> dict[str, Any]:
    detail = section.detail and {k: v for k, v in vars(section.detail).items() if k != "sketch"}
    return {
        "title": section.title,
        "detail": detail,
        "steps": [asdict(step) | {"passed": step.passed} for step in section.steps],
        "tables": [asdict(part) for part in section.parts if isinstance(part, Table)],
    }


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    return value
