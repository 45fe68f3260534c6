"""A case of kind `weld-group`. The welds lie in the y-z plane, and x points towards the attached part."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from kbtool.schema.base import Model, Positive, Text

# The bounds are far beyond any joint. They catch wrong units, such as Pa for MPa.
Coordinate = Annotated[float, Field(ge=-1e6, le=1e6, strict=True)]
Action = Annotated[float, Field(ge=-1e9, le=1e9, strict=True)]
Side = Literal["left", "right"]


class Segment(Model):
    """A straight fillet weld, along its root and over its effective length."""

    start: tuple[Coordinate, Coordinate] = Field(alias="from")
    """[y, z] in mm."""
    end: tuple[Coordinate, Coordinate] = Field(alias="to")
    """[y, z] in mm."""
    side: Side | None = None
    """Where the fillet lies, going from `from` to `to`, with y to the right and z up."""


class Load(Model):
    """The design load that the attached part puts on the welds."""

    force: tuple[Action, Action, Action] | None = None
    """[Nx, Ny, Nz] in kN."""
    at: tuple[Coordinate, Coordinate, Coordinate] | None = None
    """Where the force acts: [x, y, z] in mm, in the coordinates of the segments."""
    eccentricity: tuple[Coordinate, Coordinate, Coordinate] | None = None
    """Where the force acts: [x, y, z] in mm, from the centroid of the welds."""
    moment: tuple[Action, Action, Action] | None = None
    """[Mx, My, Mz] in kNm, right-handed, in addition to that of the force."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        places = (self.at is not None) + (self.eccentricity is not None)
        if self.force is None and (self.moment is None or places):
            raise ValueError("Give a `force` in kN and where it acts, or a `moment` in kNm alone")
        if self.force is not None and places != 1:
            raise ValueError(
                "Say where the force acts with either `at` or `eccentricity` ([0, 0, 0] is the centroid)"
            )
        return self


class WeldGroupCase(Model):
    """A static check of fillet welds in one plane, all with the same throat."""

    method: Literal["simplified", "directional"] = "simplified"
    material: Text | Positive | None = None
    """The weaker part's grade, such as S235, or CuAl7. Without it, give `fu` and `beta_w`."""
    fu: Annotated[float, Field(ge=50, le=3000, strict=True)] | None = None
    """The weaker part's tensile strength in MPa."""
    beta_w: Annotated[float, Field(ge=0.5, le=5, strict=True)] | None = None
    """The correlation factor."""
    gamma_m2: Annotated[float, Field(ge=1, le=5, strict=True)] | None = None
    """Without it, the standard's recommended value."""
    throat: Annotated[float, Field(ge=0.1, le=1000, strict=True)]
    """a in mm."""
    joint_length: Annotated[float, Field(ge=0, le=1e7, strict=True)] | None = None
    """Lj in mm, the lap along the force; 0 for none. Without it, the greatest extent of the group."""
    segments: Annotated[tuple[Segment, ...], Field(min_length=1, max_length=360)]
    load: Load
