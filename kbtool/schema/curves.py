"""rules/<edition>/curves.yaml: S-N curves, named classes and the series of categories."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from kbtool.schema.base import Cited, File, Finite, Formula, Model, Positive, Slug, Stress, Text
from kbtool.schema.rules import Ruling

ClassName = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9'._-]*$", max_length=20)]
Constant = Positive | Formula
Cycles = Annotated[float, Field(ge=1, le=1e15, strict=True)]
Exponent = Annotated[float, Field(ge=0, le=1, strict=True)]


class Segment(Model):
    """A straight part of a curve on logarithmic axes."""

    slope: Constant
    """m, as a number or a formula such as "1 / 0.333"."""
    to: Cycles | None = None
    """The cycles at which it ends: a knee, or for the last segment the cut-off."""


class UpperBound(Model):
    """A flatter line that the curve may not rise above."""

    strength: Positive
    """MPa at 2e6 cycles."""
    slope: Positive


class Categories(Model):
    """An interval of tabulated categories."""

    at_least: Positive | None = None
    above: Positive | None = None
    below: Positive | None = None
    at_most: Positive | None = None


class ThicknessCorrection(Cited):
    """Above `reference`, the strength is multiplied by (reference / thickness) ** exponent."""

    reference: Positive
    """mm."""
    exponent: Exponent | None = None
    """For the classes that do not give their own."""


class Shape(Cited):
    """The curve for a spectrum. It passes through the category at 2e6 cycles, unless a class has `lines`."""

    title: Text
    stress: Stress = "normal"
    ordinary: bool | Categories = False
    """Taken where no curve is named: for all its `categories`, or for these alone."""
    categories: Categories = Categories()
    """The categories that it holds for, before any modifier."""
    segments: Annotated[tuple[Segment, ...], Field(min_length=1, max_length=50)]
    """From few cycles to many."""
    fatigue_limit: Cycles | Literal["threshold"] | None = None
    """The cycles at which the constant amplitude limit lies, or `threshold` for that of the class."""
    upper_bound: UpperBound | None = None
    starred_step: Annotated[int, Field(ge=1, strict=True)] | None = None
    """Makes it the alternative for starred categories, which rise by this many places in the series."""
    thickness: ThicknessCorrection | None = None
    rulings: tuple[Slug, ...] = ()
    notes: tuple[Text, ...] = ()

    @model_validator(mode="after")
    def _segments_follow_each_other(self) -> Self:
        ends = [segment.to for segment in self.segments if segment.to is not None]
        if any(segment.to is None for segment in self.segments[:-1]):
            raise ValueError("every segment but the last needs `to`, the cycles at its knee")
        if any(first >= second for first, second in pairwise(ends)):
            raise ValueError("each segment must end at more cycles than the one before it")
        return self


class Lines(Model):
    """A class's own lines log N = log a - m log S, one for each segment of a curve."""

    log_a: Annotated[tuple[Finite, ...], Field(min_length=1)]
    slopes: tuple[Positive, ...] | None = None
    """Where they differ from the curve's."""
    thickness_exponent: Exponent | None = None


class NamedClass(Model):
    """A category that is printed as a name, such as E' or F3."""

    strength: Constant
    """MPa at 2e6 cycles, as a number or a formula such as "6900 * (1.1 / 2e6) ** 0.333"."""
    stress: Stress = "normal"
    curve: Slug | None = None
    """Without it, the ordinary curve for its stress."""
    threshold: Positive | None = None
    """MPa. The constant amplitude limit on curves with `fatigue_limit: threshold`."""
    lines: dict[Slug, Lines] = Field(default_factory=dict)
    """By curve, where the source prints intercepts."""
    rulings: tuple[Slug, ...] = ()
    notes: tuple[Text, ...] = ()


class Series(Cited):
    """The steps in which an edition's categories rise."""

    categories: Annotated[tuple[Positive, ...], Field(min_length=1)]
    """Ascending."""
    starred: tuple[Positive, ...] = ()
    """Those that the edition also prints with a star."""

    @model_validator(mode="after")
    def _ascends(self) -> Self:
        if any(first >= second for first, second in pairwise(self.categories)):
            raise ValueError("list the categories in ascending order, each once")
        return self


class CurvesFile(File):
    """An edition's curves. One that extends another states only its differences."""

    curves: dict[Slug, Shape] = Field(default_factory=dict)
    classes: dict[ClassName, NamedClass] = Field(default_factory=dict)
    series: dict[Stress, Series] = Field(default_factory=dict)
    rulings: dict[Slug, Ruling] = Field(default_factory=dict)
