"""What the stages of an EN 1993-1-9 check write into, one stress at a time."""

from dataclasses import dataclass, field
from typing import TypeVar

from kbtool.assess.calculation import Figure, Step, Table
from kbtool.assess.case import Case
from kbtool.errors import KbError
from kbtool.schema.case_ec3 import Ec3Case, NormalBlock

T = TypeVar("T")


def rule(case: Case, value: T | None, key: str) -> T:
    """A part of proof.yaml that the check cannot do without."""
    if value is None:
        raise KbError(
            f"rules/{case.edition.id}/proof.yaml has no `{key}`; add it, or extend an edition that has."
        )
    return value


def typeset(formula: str) -> str:
    """A formula of the catalogue in the notation of a calculation."""
    return formula.replace("sqrt", "√").replace(" ** ", "^").replace(" * ", "·").replace(" / ", "/")


@dataclass
class Draft:
    """One stress of a case, and what has been written about it so far."""

    case: Case
    given: Ec3Case
    stress: str
    block: NormalBlock
    gamma_ff: float
    gamma_mf: float
    parts: list[Step | Table | Figure] = field(default_factory=list)
    inputs: list[tuple[str, str]] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)

    @property
    def title(self) -> str:
        """Normal stress, or Shear stress."""
        return f"{self.stress.capitalize()} stress"

    @property
    def delta(self) -> str:
        """The symbol of its range."""
        return "Δτ" if self.stress == "shear" else "Δσ"

    def error(self, key: str | None, message: str) -> KbError:
        """An error, placed at a key of this stress."""
        return self.case.error((self.stress, key) if key else (self.stress,), message)

    def warn(self, *messages: str) -> None:
        """Add warnings to the result."""
        self.case.warnings += messages
