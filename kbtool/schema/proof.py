"""rules/<edition>/proof.yaml: an edition's safety format."""

from typing import Literal

from kbtool.schema.base import Cited, File, Formula, Model, Positive, Slug, Text
from kbtool.schema.proof_fkm import FkmRules
from kbtool.schema.rules import Ruling


class Value(Cited):
    """A factor or a limit."""

    value: Positive


class PartialFactors(Cited):
    """γMf by assessment method, then by consequence of failure."""

    values: dict[Slug, dict[Slug, Positive]]


class RangeLimits(Cited):
    """The largest stress ranges, as formulas in `fy`."""

    normal: Formula
    shear: Formula


class Interaction(Cited):
    """The exponents on the two utilisations, and the limit of their sum."""

    normal: Positive
    shear: Positive
    limit: Positive


class CombinedRange(Cited):
    """A record that is checked on one range made of both stresses, in place of the interaction."""

    formula: Formula
    """In `normal` and `shear`, the two ranges."""


class JointFactors(Cited):
    """k1 for the lattice joints of one kind of hollow section."""

    values: dict[Slug, dict[Slug, Positive | None]]
    """By joint, then by member; null where the table has none."""
    limits: dict[Literal["beta", "gamma", "tau", "theta"], tuple[Positive, Positive]]
    """The lowest and highest value for which the table holds, both included."""
    no_value: Slug | None = None
    """The ruling that explains a null."""


class Ec3Rules(Model):
    """The keys that `method: ec3` reads. An edition that extends another states only its differences."""

    gamma_mf: PartialFactors | None = None
    gamma_ff: Value | None = None
    """Taken where a case gives none."""
    miner_sum: Cited | None = None
    no_damage: Cited | None = None
    """The rule that a spectrum wholly below the fatigue limit does no damage."""
    damage_limit: Value | None = None
    utilisation_limit: Value | None = None
    interaction: Interaction | None = None
    range_limits: RangeLimits | None = None
    compression: Value | None = None
    """The share of a compressive range that counts in an unwelded or stress-relieved detail."""
    combined_ranges: dict[Text, CombinedRange] = {}  # noqa: RUF012
    """By record number."""
    k1: dict[Slug, JointFactors] = {}  # noqa: RUF012
    """By kind of section."""


class ProofFile(File, Ec3Rules, FkmRules):
    """How `kbtool verify` checks a detail of this edition."""

    method: Literal["ec3", "fkm"] | None = None
    """The proof: EN 1993-1-9's damage sum, or the FKM guideline's single-stage proof."""
    rulings: dict[Slug, Ruling] = {}  # noqa: RUF012
