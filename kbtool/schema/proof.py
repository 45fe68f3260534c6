"""rules/<edition>/proof.yaml: an edition's safety format."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from kbtool.model import formula
from kbtool.schema.base import Cited, FactName, File, Formula, Model, Positive, Slug, Text
from kbtool.schema.proof_fkm import FkmRules
from kbtool.schema.rules import Ruling

Factor = Annotated[float, Field(ge=1, le=10, strict=True)]
Share = Annotated[float, Field(gt=0, le=1, strict=True)]


class LoadFactor(Cited):
    """A partial factor on the stresses."""

    value: Factor


class Fraction(Cited):
    """A share or a limit, at most 1."""

    value: Share


class PartialFactors(Cited):
    """γMf by assessment method, then by consequence of failure."""

    values: dict[Slug, dict[Slug, Factor]]


class RangeLimits(Cited):
    """The largest stress ranges, as formulas in `fy`."""

    normal: Formula
    shear: Formula

    @field_validator("normal", "shear")
    @classmethod
    def _reads_only_fy(cls, text: str) -> str:
        if formula.Formula(text).names != ("fy",):
            raise ValueError("a limit on the stress range is a formula in fy alone, such as 1.5 * fy")
        return text


class Interaction(Cited):
    """The exponents on the two utilisations, and the limit of their sum."""

    normal: Positive
    shear: Positive
    limit: Share


class CombinedRange(Cited):
    """A record that is checked on one range made of both stresses, in place of the interaction."""

    formula: Text
    """As it is shown to a user, who gives its result as the normal stress."""


class JointFactors(Cited):
    """k1 for the lattice joints of one kind of hollow section."""

    values: dict[Slug, dict[Slug, Factor | None]]
    """By node, then by member; null where the table has none."""
    limits: dict[Literal["beta", "gamma", "tau", "theta"], tuple[Positive, Positive]]
    """The lowest and highest value for which the table holds, both included."""
    records: dict[Slug, Text] = Field(default_factory=dict)
    """The record that classifies each node. A case that pairs the node with another of these is refused."""
    facts: dict[Literal["beta", "gamma", "tau", "theta"], FactName] = Field(default_factory=dict)
    """The facts of a detail that are the same quantities, and so must keep to the limits too."""
    no_value: Slug | None = None
    """The ruling that explains a null."""


class Ec3Rules(Model):
    """The keys that `method: ec3` reads. An edition that extends another states only its differences."""

    gamma_mf: PartialFactors | None = None
    gamma_ff: LoadFactor | None = None
    """Taken where a case gives none."""
    miner_sum: Cited | None = None
    no_damage: Cited | None = None
    """The rule that a spectrum wholly below the fatigue limit does no damage."""
    damage_limit: Fraction | None = None
    utilisation_limit: Fraction | None = None
    interaction: Interaction | None = None
    range_limits: RangeLimits | None = None
    compression: Fraction | None = None
    """The share of a compressive range that counts in an unwelded or stress-relieved detail."""
    size_factor: Cited | None = None
    combined_ranges: dict[Text, CombinedRange] = Field(default_factory=dict)
    """By record number."""
    k1: dict[Slug, JointFactors] = Field(default_factory=dict)
    """By kind of section."""
    not_checked: tuple[Text, ...] = ()
    """What the proof leaves to the engineer. Every result lists it."""


class ProofFile(File, Ec3Rules, FkmRules):
    """How `kbtool verify` checks a detail of this edition."""

    method: Literal["ec3", "fkm"] | None = None
    """The proof: EN 1993-1-9's damage sum, or the FKM guideline's single-stage proof."""
    rulings: dict[Slug, Ruling] = Field(default_factory=dict)
