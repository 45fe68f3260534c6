"""A case for the FKM guideline's single-stage proof of a weld."""

from typing import Annotated

from pydantic import Field

from kbtool.schema.base import Model, Positive, Text
from kbtool.schema.case import Period, Rated

# Far above any metal's strength: a larger number is a stress in Pa.
_MAX_STRESS = 100_000


class Component(Rated):
    """One stress of the weld, in MPa, with its FAT class."""

    amplitude: Annotated[float, Field(ge=0, le=_MAX_STRESS, strict=True)]
    """Half the stress range."""
    mean: Annotated[float, Field(ge=-_MAX_STRESS, le=_MAX_STRESS, strict=True)] | None = None
    """Tension is positive. It may be left out only where the residual stress makes it irrelevant."""
    thickness_exponent: Positive | None = None
    """Where it differs from the case's."""


class FkmCase(Model):
    """A weld under one amplitude of each stress."""

    cycles: Annotated[float, Field(ge=1, allow_inf_nan=False, strict=True)]
    thickness: Positive
    """Of the stressed plate, in mm."""
    thickness_exponent: Positive | None = None
    """n of the thickness factor f_t, needed for a thick plate."""
    residual_stress: Text
    """high, moderate or low."""
    consequence: Text
    """Of a failure: high, medium or low."""
    inspected: Annotated[bool, Field(strict=True)] = False
    """Whether the weld is inspected regularly."""
    transverse: Component | None = None
    longitudinal: Component | None = None
    shear: Component | None = None
    fy: Positive | None = None
    """The yield strength in MPa. It serves only to warn where yielding may govern."""
    period: Period | None = None
    """The time that `cycles` covers."""
