"""`classify`: what one edition says about one detail."""

from typing import Literal

from kbtool.schema.base import Evidence, Model, Stress

StressBasis = Literal["nominal", "hot-spot", "notch"]


class Factor(Model):
    """A modifier that was applied."""

    id: str
    title: str
    factor: float
    formula: str
    """With the numbers put in."""
    citation: str


class TraceEntry(Model):
    """Why one row, or a whole record, does or does not apply."""

    record: str
    row: str | None
    category: str | None
    verdict: Literal["applies", "possible", "excluded"]
    why: str


class Result(Model):
    """One classification."""

    status: Literal["classified", "needs_input", "not_covered", "not_catalogued"]
    edition: str
    family: str
    record: str | None
    """Null while several records are possible, or none."""
    title: str | None
    category: str | None
    """As printed. Null unless classified."""
    delta_sigma_c: float | None
    """MPa at 2e6 cycles, after modifiers; ΔτC where `stress` is shear. Null unless classified."""
    tabulated: float | None
    """The same before modifiers."""
    modifiers: list[Factor]
    stress: Stress
    stress_basis: StressBasis
    curve: str | None
    """Null for the edition's ordinary curve."""
    welded: bool | None
    citation: str | None
    evidence: Evidence | None
    """The weakest of the rows and modifiers used."""
    normative: bool
    candidates: list[float]
    """The tabulated values still possible, ascending. They are before modifiers, so not a lower bound."""
    missing: list[str]
    """The unknown facts that matter."""
    may_be_uncovered: bool
    reason: str | None
    """Why it is not covered or not catalogued."""
    alternatives: list[str]
    """Other records that may be the one."""
    requirements: list[str]
    """The answer holds provided that these do."""
    assumed: dict[str, str]
    """The defaults that were taken for kinds."""
    unused: list[str]
    warnings: list[str]
    rulings: list[str]
    notes: list[str]
    also_check: list[str]
    """The joint's other checks, each as the words that follow `kbtool classify`."""
    facts: dict[str, float | str]
    """The given facts, in mm, degrees and MPa."""
    derived: dict[str, float]
    sketch: str | None
    catalogue_version: str
    """The edition's version, a plus sign, and a hash of its content."""
    trace: list[TraceEntry]
