"""What the force at each end of a weld asks of its throat."""

import math
from dataclasses import dataclass
from functools import cached_property

from kbtool.assess.weld_group.lines import Array, Lines
from kbtool.assess.weld_group.material import Strength
from kbtool.schema.weld_group import Side, WeldGroupCase
from kbtool.schema.welds import WeldsFile

_BOTH_SIDES: tuple[Side, ...] = ("left", "right")


@dataclass(frozen=True)
class Point:
    """One end of a segment, with the fillet on one side. Forces are in N/mm."""

    segment: int
    """Counted from 1."""
    place: tuple[float, float]
    """y and z from the centroid."""
    side: Side
    force: tuple[float, float, float]
    along: float
    """The force along the weld."""
    across: float
    """The force in the plane and across the weld, positive from the root towards the fillet."""

    @property
    def resultant(self) -> float:
        """Fw,Ed."""
        return math.hypot(*self.force)

    @property
    def normal(self) -> float:
        """σ⊥·a on a throat at 45°, positive in tension."""
        return (self.force[0] - self.across) / math.sqrt(2)

    @property
    def shear(self) -> float:
        """τ⊥·a."""
        return (self.force[0] + self.across) / math.sqrt(2)

    @property
    def equivalent(self) -> float:
        """a·√(σ⊥² + 3(τ⊥² + τ∥²))."""
        return math.sqrt(self.normal**2 + 3 * (self.shear**2 + self.along**2))


@dataclass(frozen=True)
class Resistance:
    """The design strengths in MPa, before the long-joint factor."""

    directional: bool
    equivalent: float
    """fu / (βw·γM2)."""
    normal: float
    """The limit of σ⊥."""

    @classmethod
    def of(cls, group: WeldGroupCase, strength: Strength, rules: WeldsFile) -> "Resistance":
        """The strengths for the case's method."""
        design = strength.fu / strength.gamma_m2
        normal = rules.directional.normal_share * design
        return cls(group.method == "directional", design / strength.beta_w, normal)

    @property
    def shear(self) -> float:
        """fvw,d."""
        return self.equivalent / math.sqrt(3)

    def throat_for(self, point: Point) -> float:
        """The throat in mm that `point` needs in a short joint."""
        if self.directional:
            return max(point.equivalent / self.equivalent, abs(point.normal) / self.normal)
        return point.resultant / self.shear


def points_of(group: WeldGroupCase, lines: Lines, forces: Array) -> list[Point]:
    """Both ends of each segment, for each side that it may lie on.

    The forces are linear along a segment and each criterion is convex in them, so an end always governs.
    """
    points = []
    for index, segment in enumerate(group.segments):
        ends = lines.ends[index].tolist()
        length = math.dist(*ends)
        along_y, along_z = ((end - start) / length for start, end in zip(*ends, strict=True))
        for (y, z), (f_x, f_y, f_z) in zip(ends, forces[index].tolist(), strict=True):
            along, leftward = f_y * along_y + f_z * along_z, f_z * along_y - f_y * along_z
            for side in (segment.side,) if segment.side else _BOTH_SIDES:
                across = leftward if side == "left" else -leftward
                points.append(Point(index + 1, (y, z), side, (f_x, f_y, f_z), along, across))
    return points


@dataclass(frozen=True, eq=False)
class Joint:
    """A weld group under its load. Forces are in N and lengths in mm."""

    group: WeldGroupCase
    rules: WeldsFile
    strength: Strength
    resistance: Resistance
    lines: Lines
    force: Array
    eccentricity: Array
    moment: Array
    """About the centroid."""
    points: list[Point]

    @cached_property
    def governing(self) -> Point:
        """The point that needs the largest throat."""
        return max(self.points, key=self.resistance.throat_for)

    @cached_property
    def joint_length(self) -> float:
        """Lj. No lap is longer than the group, whichever way the force runs."""
        return self.lines.extent if self.group.joint_length is None else self.group.joint_length

    @property
    def beta_lw(self) -> float:
        """βLw for the given throat. It is 0 where the formula leaves no resistance."""
        rule = self.rules.long_joint
        factor = rule.intercept - rule.decline * self.joint_length / (rule.throats * self.group.throat)
        return min(1.0, max(0.0, factor))

    @property
    def short_throat(self) -> float:
        """The throat that is needed with βLw = 1."""
        return self.resistance.throat_for(self.governing)

    @property
    def required_throat(self) -> float:
        """The least a for which a·βLw(a) reaches `short_throat`."""
        rule = self.rules.long_joint
        long_throat = (self.short_throat + rule.decline * self.joint_length / rule.throats) / rule.intercept
        return max(self.short_throat, long_throat)

    @property
    def utilisation(self) -> float:
        """Action over resistance at the governing point."""
        return self.short_throat / (self.group.throat * self.beta_lw) if self.beta_lw else math.inf
