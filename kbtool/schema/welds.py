"""rules/welds.yaml: the static resistance of fillet welds."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from kbtool.schema.base import Cited, File, Positive, Slug, Text
from kbtool.schema.rules import Ruling

MaterialName = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*$", max_length=40)]


class Rule(Cited):
    """A rule, with the rulings to show where it is used."""

    rulings: tuple[Slug, ...] = ()


class Material(Rule):
    """The weaker of the parts joined, or the filler of a brazed joint."""

    title: Text
    fu: Positive | None = None
    """The tensile strength in MPa. Without it, a case must give it."""
    beta_w: Positive
    """The correlation factor."""
    brazed: bool = False
    """The joint breaks in the filler, and its rule comes from research, not from the standard."""


class Value(Cited):
    """One number."""

    value: Positive


class Directional(Rule):
    """The directional method."""

    normal_share: Positive
    """σ⊥ may reach this share of fu/γM2."""


class LongJoint(Cited):
    """βLw = intercept - decline * Lj / (throats * a), at most 1."""

    intercept: Positive
    decline: Positive
    throats: Positive


class LeastLength(Value):
    """A weld carries load if it is `value` mm and `throats` times its throat long."""

    throats: Positive


class WeldsFile(File):
    """The rules for a case of kind `weld-group`."""

    standard: Text
    materials: dict[MaterialName, Material]
    gamma_m2: Value
    simplified: Rule
    directional: Directional
    long_joint: LongJoint
    least_throat: Value
    """mm."""
    least_length: LeastLength
    rulings: dict[Slug, Ruling] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _rulings_exist(self) -> Self:
        for rule in (*self.materials.values(), self.simplified, self.directional):
            for name in rule.rulings:
                if name not in self.rulings:
                    raise ValueError(f"the ruling '{name}' is named but not defined under `rulings`")
        return self
