"""Points and outlines. On the canvas y runs down, and angles are degrees anticlockwise from the right."""

import math
from collections.abc import Iterator, Sequence
from typing import TypeVar

Point = tuple[float, float]
T = TypeVar("T")


def polar(origin: Point, distance: float, angle: float) -> Point:
    """The canvas point at a distance from another, in a direction."""
    turn = math.radians(angle)
    return origin[0] + distance * math.cos(turn), origin[1] - distance * math.sin(turn)


def heading(a: Point, b: Point) -> float:
    """The direction from one canvas point to another."""
    return math.degrees(math.atan2(a[1] - b[1], b[0] - a[0]))


def between(a: Point, b: Point, share: float = 0.5) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def rect(x0: float, y0: float, x1: float, y1: float) -> list[Point]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def arc(centre: Point, radius: float, start: float = 0, end: float = 360, *, up: bool = False) -> list[Point]:
    """Points on an arc; a whole circle by default. With `up`, for a solid's profile, where y runs up."""
    steps = max(2, math.ceil(abs(end - start) / (10 if radius > 15 else 15)))
    angles = (start + (end - start) * step / steps for step in range(steps + (abs(end - start) != 360)))
    return [polar(centre, radius, -angle if up else angle) for angle in angles]


def rounded(x0: float, y0: float, x1: float, y1: float, radius: float, grow: float = 0) -> list[Point]:
    """A rectangle with round corners, grown all round by `grow`. It always has the same number of points."""
    x0, y0, x1, y1 = x0 + radius, y0 + radius, x1 - radius, y1 - radius
    corners = {0: (x1, y0), 90: (x0, y0), 180: (x0, y1), 270: (x1, y1)}
    return [polar(at, radius + grow, a + step) for a, at in corners.items() for step in range(0, 91, 15)]


def edges(ring: Sequence[T]) -> Iterator[tuple[T, T]]:
    """Each point of a closed outline with the next."""
    return zip(ring, [*ring[1:], ring[0]], strict=True)


def area(ring: Sequence[Point]) -> float:
    """Signed by the direction in which the outline runs."""
    return sum(a[0] * b[1] - b[0] * a[1] for a, b in edges(ring)) / 2


def overlap(ring: Sequence[Point], convex: Sequence[Point]) -> list[Point]:
    """The part of an outline that lies within a convex one."""
    inside, sign = list(ring), math.copysign(1, area(convex))
    for a, b in edges(convex):
        if not inside:
            break
        sided, inside = [(p, sign * area([a, b, p])) for p in inside], []
        for (p, here), (q, there) in edges(sided):
            if here >= 0:
                inside.append(p)
            if here * there < 0:
                inside.append(between(p, q, here / (here - there)))
    return inside


def hatching(rings: Sequence[Sequence[Point]], lean: int, pitch: float) -> Iterator[tuple[Point, Point]]:
    """Lines at 45° that fill an outline, less its holes."""
    levels = [[(p, (p[0] + lean * p[1] + 0.123) / pitch) for p in ring] for ring in rings]
    reach = [level for _, level in levels[0]]
    for line in range(math.ceil(min(reach)), math.ceil(max(reach))):
        cuts = sorted(
            between(p, q, (line - here) / (there - here))
            for ring in levels
            for (p, here), (q, there) in edges(ring)
            if (here < line) != (there < line)
        )
        yield from zip(cuts[::2], cuts[1::2], strict=True)
