"""An edition and its records, compiled from the files. A `key` is a record's id within its edition."""

from typing import Any, NamedTuple

from kbtool.model.conditions import Condition
from kbtool.model.formula import Formula

# From the weakest to the strongest.
EVIDENCE = ("single-source", "corroborated", "source-text", "checked")


class Requirement(NamedTuple):
    """What a record presumes, and the record to go to if a given fact breaks it."""

    text: str
    that: Condition
    otherwise: str | None


class OtherCheck(NamedTuple):
    """Another crack site or stress of the same joint."""

    key: str
    facts: dict[str, str]
    when: Condition


class Interpolation(NamedTuple):
    """A value that runs linearly along a fact."""

    formula: Formula
    along: str
    points: tuple[tuple[float, float], tuple[float, float]]


class Row(NamedTuple):
    """One value of a printed row, with what it takes over from its record. With no value at all, a dash."""

    number: int
    line: int
    when: Condition
    column: str | None
    column_when: Condition
    category: str | None
    value: float | None
    interpolation: Interpolation | None
    refers: tuple[str, ...]
    # Whether the records referred to bring their own `when`, requirements and other checks.
    refers_whole: bool
    stress: str
    curve: str | None
    evidence: str
    modifiers: tuple[str, ...]
    requires: tuple[Requirement, ...]
    also_check: tuple[OtherCheck, ...]
    rulings: tuple[str, ...]

    @property
    def lowest(self) -> float | None:
        """The value; of an interpolated row, the lower end."""
        return min(value for _, value in self.interpolation.points) if self.interpolation else self.value


class Record(NamedTuple):
    """One numbered detail."""

    edition: str
    key: str
    table: str
    citation: str
    title: str
    title_de: str | None
    description: str | None
    keywords: tuple[str, ...]
    families: tuple[str, ...]
    when: Condition
    over: tuple[str, ...]
    rows: tuple[Row, ...]
    requires: tuple[Requirement, ...]
    notes: tuple[str, ...]
    stress_basis: str
    welded: bool
    evidence: str
    basis: str | None
    checked_by: str | None
    support: tuple[dict[str, Any], ...]
    sketch: str | None
    file: str
    line: int

    @property
    def id(self) -> str:
        """The permanent id, such as ec3-2005:8.4.1."""
        return f"{self.edition}:{self.key}"


class Modifier(NamedTuple):
    """A factor on the tabulated value."""

    id: str
    title: str
    kind: str
    when: Condition
    factor: Formula
    citation: str
    evidence: str


class Ruling(NamedTuple):
    """How a fault in the sources was settled."""

    id: str
    problem: str
    decision: str
    when: Condition

    @property
    def text(self) -> str:
        """The problem and the decision, as a result shows them."""
        return f"{self.problem} {self.decision}"


class Gap(NamedTuple):
    """A region for which the source gives no value."""

    families: tuple[str, ...]
    when: Condition
    reason: str


class Edition(NamedTuple):
    """One code, edition or proposal, with all that it takes over from the one it extends."""

    id: str
    title: str
    title_de: str | None
    version: str
    catalogue_version: str
    cite_as: str
    normative: bool
    shipped: bool
    description: str | None
    aliases: tuple[str, ...]
    extends: str | None
    scope: Condition
    columns: dict[str, Condition]
    not_catalogued: str | None
    safety_format: str | None
    notes: tuple[str, ...]
    records: dict[str, Record]
    gaps: tuple[Gap, ...]
    modifiers: dict[str, Modifier]
    rulings: dict[str, Ruling]
    general_rulings: tuple[str, ...]
    # Curves and proofs as plain data, and the text of its tables of tests. A look-up reads neither.
    documents: dict[str, dict[str, Any]]
    files: dict[str, str]
