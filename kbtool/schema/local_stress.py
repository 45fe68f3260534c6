"""rules/local-stress.yaml, and the blocks of a case that use it."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from kbtool.schema.base import Cited, File, Finite, Formula, Model, Positive, Slug, Text


class Extrapolation(Cited):
    """The structural stress at a weld toe, as a weighted sum of surface stresses in front of it."""

    title: Text
    unit: Literal["thickness", "mm"]
    """What `points` are measured in."""
    points: Annotated[tuple[Positive, ...], Field(min_length=2)]
    """The distances from the toe, nearest first."""
    weights: tuple[Finite, ...]
    mesh: Text
    """The mesh that the rule presumes."""

    @model_validator(mode="after")
    def _keeps_a_uniform_stress(self) -> Self:
        if len(self.weights) != len(self.points) or not math.isclose(sum(self.weights), 1):
            raise ValueError("give one weight for each point, and make them add up to 1")
        return self


class LocalFormula(Cited):
    """A formula over the arguments of the method that has its name."""

    title: Text
    formula: Formula
    notes: tuple[Text, ...] = ()


class NeuberFormula(LocalFormula):
    """The plastic support factor."""

    small_strain: Positive
    """The strain up to which the source calls the ideally plastic law a close one."""


class LocalStressFile(File):
    """Rules for stresses that are read from a finite-element model or from gauges."""

    hot_spot: dict[Slug, Extrapolation]
    cab_radius: LocalFormula
    neuber: NeuberFormula
    nominal_strength: LocalFormula


class HotSpotInput(Model):
    """Surface stresses to extrapolate to the weld toe."""

    rule: Slug
    """a-fine, a-fine-quadratic, a-coarse, b-fine or b-coarse."""
    readings: tuple[Finite, ...]
    """MPa at the rule's reference points, nearest to the toe first."""


class CabInput(Model):
    """A fillet weld that the finite-element model replaces by a radius."""

    weld_throat: Positive
    """mm."""


class NeuberInput(Model):
    """The material and the strain allowed in a notch."""

    yield_strength: Positive
    """MPa."""
    modulus: Positive
    """MPa."""
    strain: Positive
    """The total strain allowed, as a fraction: 0.01 for 1 %."""
    stress: Positive | None = None
    """The linear-elastic von Mises stress in the notch, in MPa, to check against the limit."""


class NotchInput(Model):
    """A nominal category that follows from the notch stress concept."""

    notch_factor: Positive
    """The effective notch stress divided by the nominal stress."""
    notch_category: Positive
    """The category for the effective notch stress, such as 225."""
