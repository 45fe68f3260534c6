"""Solids in oblique view: x runs right, y up and z away, so the front face keeps its true shape.

A solid hides its own far side, but not other solids. Draw from the bottom, the back and the left.
"""

import math
from collections.abc import Sequence
from graphlib import TopologicalSorter
from itertools import combinations, product

from .canvas import DARK, LIGHT, MID, WELD, Sketch
from .plane import Point, arc, area, edges, overlap, rect, rounded

Point3 = tuple[float, float, float]
Face = Sequence[Point3]
_SMOOTH = math.cos(math.radians(24))


def _dot(a: Point3, b: Point3) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _normal(face: Face) -> Point3:
    x, y, z = (area([(p[i], p[j]) for p in face]) for i, j in ((1, 2), (2, 0), (0, 1)))
    size = math.hypot(x, y, z)
    return (x / size, y / size, z / size) if size > 1e-9 else (0, 0, 0)


def _volume(faces: Sequence[Face]) -> float:
    """Three times the volume within the faces, signed by the way they face."""
    axes = ((0, 1, 2), (1, 2, 0), (2, 0, 1))
    return sum(face[0][k] * area([(p[i], p[j]) for p in face]) for face in faces for k, i, j in axes)


def place(profile: Sequence[Point], axis: str, level: float) -> list[Point3]:
    """A profile across an axis. Its points are (z, y) for "x", (x, z) for "y", (x, y) for "z"."""
    return [{"x": (level, v, u), "y": (u, level, v), "z": (u, v, level)}[axis] for u, v in profile]


class View:
    """A projection with its origin at a canvas point. Call it for the canvas point of (x, y, z)."""

    def __init__(self, canvas: Sketch, origin: Point, scale: float = 1, depth: Point = (0.55, 0.42)) -> None:
        """`depth` is how far right and up one unit of z goes."""
        self.canvas, self._origin, self._scale, self._depth = canvas, origin, scale, depth
        self._eye = (depth[0], depth[1], -1.0)

    def __call__(self, x: float, y: float, z: float) -> Point:
        right, up = x + z * self._depth[0], y + z * self._depth[1]
        return self._origin[0] + right * self._scale, self._origin[1] - up * self._scale

    def at(self, profile: Sequence[Point], axis: str, level: float) -> list[Point]:
        """The canvas points of a profile that is placed as for `place`."""
        return self._flat(place(profile, axis, level))

    def face(self, points: Face, fill: str | None = None) -> None:
        """One face, shaded by the way it looks unless a fill is given."""
        x, y, z = map(abs, _normal(points))
        shade = LIGHT if y > max(x, z) - 0.01 else MID if z > x - 0.01 else DARK
        self.canvas.part(self._flat(points), fill or shade)

    def box(self, x: Point, y: Point, z: Point, fill: str | None = None) -> None:
        """A block, from its three ranges."""
        self.prism(rect(x[0], y[0], x[1], y[1]), "z", z, fill)

    def prism(self, profile: Sequence[Point], axis: str, span: Point, fill: str | None = None) -> None:
        """A profile, as for `place`, that is drawn out along an axis."""
        self.loft(place(profile, axis, span[0]), place(profile, axis, span[1]), fill)

    def cylinder(
        self,
        centre: Point,
        radius: float,
        axis: str,
        span: Point,
        fill: str | None = None,
        *,
        wall: float = 0,
    ) -> None:
        """A bar, or with `wall` a tube, whose open end is on the top, at the front or on the right."""
        self.prism(arc(centre, radius), axis, span, fill)
        if wall:
            self.bore(arc(centre, radius - wall), axis, min(span) if axis == "z" else max(span))

    def bore(self, profile: Sequence[Point], axis: str, level: float) -> None:
        """The mouth of a hole in a face."""
        self.canvas.part(self.at(profile, axis, level), "#8f9ba8")

    def fillet(self, root: Point, du: float, dv: float, axis: str, span: Point) -> None:
        """A straight fillet weld along an axis, with legs `du` and `dv` from its root."""
        self.prism([root, (root[0] + du, root[1]), (root[0], root[1] + dv)], axis, span, WELD)

    def fillet_round(self, x: Point, z: Point, y: float, leg: float, radius: float = 0.01) -> None:
        """A fillet weld all round a footprint on the level `y`. Then draw the part from `y + leg` up."""
        toe, top = (rounded(x[0], z[0], x[1], z[1], radius, grow) for grow in (leg, 0))
        self.loft(place(toe, "y", y), place(top, "y", y + leg), WELD)

    def loft(self, a: Face, b: Face, fill: str | None = None, *, caps: bool = True) -> None:
        """The solid between two outlines with equally many points. Gently bent sides merge into one."""
        sides: list[Face] = [[p, q, s, r] for (p, q), (r, s) in zip(edges(a), edges(b), strict=True)]
        ends: list[Face] = [a[::-1], b]
        outward = math.copysign(1, _volume(sides + ends))

        def seen(face: Face) -> bool:
            return outward * _dot(_normal(face), self._eye) > 1e-6

        def joined(one: Face, other: Face) -> bool:
            return seen(one) and seen(other) and _dot(_normal(one), _normal(other)) > _SMOOTH

        sides = [side for side in sides if any(_normal(side))]
        first = next((i for i, side in enumerate(sides) if not joined(sides[i - 1], side)), 0)
        strips: list[list[Face]] = []
        for i in range(first - len(sides), first):
            if strips and joined(sides[i - 1], sides[i]):
                strips[-1].append(sides[i])
            elif seen(sides[i]):
                strips.append([sides[i]])
        for strip in self._far_first(strips):
            near, far = (
                [strip[0][0], *(side[1] for side in strip)],
                [strip[0][3], *(side[2] for side in strip)],
            )
            self.face(near + far[::-1], fill)
        for end in ends:
            if caps and seen(end):
                self.face(end, fill)

    def _flat(self, points: Face) -> list[Point]:
        return [self(*point) for point in points]

    def _far_first(self, strips: list[list[Face]]) -> list[list[Face]]:
        order: TopologicalSorter[int] = TopologicalSorter(dict.fromkeys(range(len(strips)), ()))
        for i, j in combinations(range(len(strips)), 2):
            for one, other in product(strips[i], strips[j]):
                shared = overlap(self._flat(one), self._flat(other))
                if shared and abs(area(shared)) > 0.5:
                    at = sum(p[0] for p in shared) / len(shared), sum(p[1] for p in shared) / len(shared)
                    order.add(*((i, j) if self._distance(one, at) < self._distance(other, at) else (j, i)))
                    break
        return [strips[index] for index in order.static_order()]

    def _distance(self, face: Face, at: Point) -> float:
        """The z at which the line of sight through a canvas point meets a face."""
        front = ((at[0] - self._origin[0]) / self._scale, (self._origin[1] - at[1]) / self._scale, 0.0)
        normal = _normal(face)
        return (_dot(normal, front) - _dot(normal, face[0])) / _dot(normal, self._eye)
