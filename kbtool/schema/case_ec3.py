"""A case for the proof of EN 1993-1-9. Stresses are in MPa."""

from typing import Annotated, Any, Literal

from pydantic import Field, GetCoreSchemaHandler, ValidationInfo, field_validator
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import CoreSchema, core_schema

from kbtool.errors import quoted
from kbtool.schema.base import Finite, Model, Positive, Slug, Text
from kbtool.schema.case import Period, Rated
from kbtool.schema.local_stress import CabInput, HotSpotInput, NeuberInput, NotchInput
from kbtool.schema.reading import TableSource

Factor = Annotated[float, Field(ge=1, le=10, allow_inf_nan=False, strict=True)]
Size = Annotated[float, Field(ge=0, allow_inf_nan=False, strict=True)]


class Samples:
    """A history that Python code gives as an array, which is counted without being copied into a list."""

    def __init__(self, values: Any) -> None:
        self.values = values

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.is_instance_schema(cls)


class JointInput(Model):
    """A member of a lattice joint whose stresses come from a pin-jointed model."""

    section: Slug
    """circular or rectangular."""
    node: Slug
    """gap-k, gap-n, gap-kt, overlap-k, overlap-n or overlap-kt."""
    member: Slug
    """chord, vertical or diagonal."""
    beta: Positive | None = None
    gamma: Positive | None = None
    tau: Positive | None = None
    theta: Positive | None = None
    """In degrees. Each of the four that is given is checked against the table's limits."""


class StressBlock(Rated):
    """One stress: its strength, and exactly one kind of loading."""

    curve: Slug | None = None
    """Another curve than the ordinary one: starred, lattice or stud."""
    ks: Annotated[float, Field(ge=0.01, le=1, strict=True)] | None = None
    """The size factor on a category that is given outright."""
    stress_basis: Literal["nominal", "hot-spot", "notch"] | None = None
    """How the stresses were worked out. The category must be for the same basis."""

    spectrum: (
        tuple[Annotated[tuple[Finite, ...], Field(min_length=2, max_length=3)], ...]
        | Text
        | TableSource
        | None
    ) = None
    """Rows of [range, count] or [range, count, mean], or a file."""
    history: tuple[Finite, ...] | Text | TableSource | SkipJsonSchema[Samples] | None = None
    """Stresses in the order of time, or a file."""
    repeats: Positive | None = None
    """How often the spectrum or history occurs."""
    range: Size | None = None
    """A constant range, with `cycles` or `lambda`."""
    max: Finite | None = None
    min: Finite | None = None
    """With `max`, in place of `range`."""
    cycles: Positive | None = None
    lambdas: Positive | Annotated[tuple[Positive, ...], Field(min_length=1, max_length=20)] | None = Field(
        default=None, alias="lambda"
    )
    """The damage equivalence factors, whose product turns the range into ΔσE,2."""
    equivalent_range: Size | None = None
    """ΔσE,2 without γFf."""
    frequent_range: Size | None = None
    """The range under frequent loads, for the limit from fy. Without it, the largest range is taken."""

    scale: Finite | None = None
    """Turns the loading's numbers into MPa, such as 0.21 for microstrain."""
    kf: Annotated[float, Field(ge=1, le=100, strict=True)] | None = None
    """A stress concentration factor that the category does not cover."""

    @field_validator("spectrum", "history", mode="before")
    @classmethod
    def _has_its_shape(cls, value: object, info: ValidationInfo) -> object:
        rows = info.field_name == "spectrum"
        if isinstance(value, int | float) or (
            isinstance(value, list) and value and isinstance(value[0], list) != rows
        ):
            form = "rows of [range, count], such as [[80, 1.0e6]]" if rows else "one flat list of stresses"
            raise ValueError(f"Give the {info.field_name} as {form}, or name a file")
        return value


class NormalBlock(StressBlock):
    """The normal stress, which takes a few more keys than the shear stress."""

    reduce_compression: Literal["stress-relieved", "unwelded"] | None = None
    """The ground on which the compressive part of each range counts less."""
    k1: JointInput | None = None
    hot_spot: HotSpotInput | None = None
    """Stresses under a reference load. The loading is then in multiples of that load."""
    cab: CabInput | None = None
    notch: NotchInput | None = None
    """In place of `category` or `detail`."""
    neuber: NeuberInput | None = None

    @field_validator("reduce_compression", mode="before")
    @classmethod
    def _has_a_ground(cls, value: object) -> object:
        if value is False:
            return None
        if value not in (None, "stress-relieved", "unwelded"):
            raise ValueError(
                f"reduce_compression cannot be {quoted(value)}: an as-welded detail bears its whole range, "
                "so give 'stress-relieved' or 'unwelded' where that is so, or leave it out"
            )
        return value


class Ec3Case(Model):
    """One crack site under normal stress, shear stress or both."""

    gamma_mf: Factor | None = None
    """Or `method` and `consequence`."""
    method: Text | None = None
    """damage-tolerant or safe-life."""
    consequence: Text | None = None
    """Of a failure: low or high."""
    gamma_ff: Factor | None = None
    fy: Annotated[float, Field(gt=0, le=5000, strict=True)] | None = None
    """The yield strength in MPa, for the limits on the stress ranges."""
    period: Period | None = None
    """The time that the loading covers, with all its repeats."""
    design_life: Period | None = None
    """The time to verify. The loading of `period` is repeated to fill it."""
    single_slope: Annotated[bool, Field(strict=True)] = False
    """Keep the curve's slope at 2e6 cycles throughout, with no fatigue limit and no cut-off."""
    normal: NormalBlock | None = None
    shear: StressBlock | None = None
