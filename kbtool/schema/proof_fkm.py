"""The keys of proof.yaml that `method: fkm` reads."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from kbtool.schema.base import Cited, Finite, Formula, Model, Positive, Slug, Stress, Text


class WeldCurve(Cited):
    """The constant amplitude S-N curve of a weld, for one stress."""

    f_fat: Positive
    """Turns the FAT class, a range at 2e6 cycles, into the amplitude at the knee."""
    knee: Positive
    """N_D in cycles."""
    slope: Annotated[float, Field(ge=1, le=100, strict=True)]
    """k."""
    rulings: tuple[Slug, ...] = ()


class ResidualFactors(Model):
    """What a level of residual stress allows."""

    k_e: Positive
    sensitivity: Annotated[float, Field(ge=0, lt=1, strict=True)]
    """M, the mean stress sensitivity."""


class ResidualLevel(Cited):
    """One level of residual stress."""

    applies_to: Text
    normal: ResidualFactors
    shear: ResidualFactors


class Region(Model):
    """A range of q, the mean stress over the amplitude."""

    title: Text
    below: Finite | None = None
    up_to: Finite | None = None
    """Where it ends, with the end itself included. `below` leaves it out; the last region has neither."""
    factor: Formula
    """K_AK, in `M` and `q`."""

    @property
    def end(self) -> float | None:
        """The q at which the next region starts."""
        return self.up_to if self.below is None else self.below


class MeanStress(Cited):
    """K_AK by region. Shear takes the size of its mean stress, without the sign."""

    regions: Annotated[tuple[Region, ...], Field(min_length=1)]

    @model_validator(mode="after")
    def _regions_cover_every_ratio(self) -> Self:
        ends = [region.end for region in self.regions[:-1] if region.end is not None]
        if len(ends) != len(self.regions) - 1 or self.regions[-1].end is not None:
            raise ValueError("every region but the last needs `below` or `up_to`, and the last has neither")
        if any(first >= second for first, second in pairwise(ends)):
            raise ValueError("list the regions from the lowest q to the highest")
        return self


class ThicknessFactor(Cited):
    """f_t: 1 up to `reference`, and (reference / thickness) ** n above it."""

    reference: Positive
    exponents: Annotated[tuple[Positive, ...], Field(min_length=1)]
    """The values of n that a case may give."""
    rulings: tuple[Slug, ...] = ()
    """Shown above `reference`."""


class SafetyFactor(Cited):
    """j_F for one consequence of failure."""

    not_inspected: Positive
    inspected: Positive


class AmplitudeCap(Cited):
    """The limit that yielding sets. The proof does not apply it, and warns where it may govern."""

    share: Positive
    """Of the yield strength."""
    warn_below: Positive
    """Cycles."""


class FkmRules(Model):
    """Every key is optional, so that an edition that extends another states only its differences."""

    weld_curves: dict[Stress, WeldCurve] = Field(default_factory=dict)
    residual_stress: dict[Slug, ResidualLevel] = Field(default_factory=dict)
    mean_stress: MeanStress | None = None
    thickness_factor: ThicknessFactor | None = None
    j_f: dict[Slug, SafetyFactor] = Field(default_factory=dict)
    """By consequence of failure."""
    combination: Cited | None = None
    """The source of the utilisation of each component, and of the three together."""
    amplitude_cap: AmplitudeCap | None = None
    left_out: tuple[Text, ...] = ()
    """What of the guideline the proof does not cover."""
