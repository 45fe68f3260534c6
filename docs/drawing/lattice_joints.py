"""Braces of hollow section that are welded to a chord."""

import math

from ._joint_shapes import across
from .kit import INK, LIGHT, MID, Point, Sketch, arc, between, polar, rect, rounded, sketch
from .kit.canvas import NOTE
from .kit.plane import heading

# The chord's top, axis and underside in the elevation, and half the depth of a brace.
TOP, AXIS, UNDER = 176, 208, 240
HALF = 22


def _foot(x: float, angle: float) -> tuple[Point, Point]:
    """The left and right points at which a brace, whose axis meets the chord's face at `x`, stands on it."""
    reach = HALF / math.sin(math.radians(angle))
    return (x - reach, TOP), (x + reach, TOP)


def _bead(s: Sketch, foot: list[Point]) -> None:
    """A weld along the foot of a brace, which is level and may then climb another brace."""
    start, end = foot[0], foot[-1]
    climb = heading(foot[-2], end)
    knee = [polar(foot[1], 7 / math.cos(math.radians(climb / 2)), 90 + climb / 2)] * (len(foot) - 2)
    s.weld(
        [
            polar(start, -4, 0),
            *foot[1:-1],
            polar(end, 4, climb),
            polar(end, 7, climb + 90),
            *knee,
            polar(start, 7, 90),
        ]
    )


def _brace(s: Sketch, x: float, angle: float, *, pulled: bool, foot: list[Point] | None = None) -> None:
    """A brace with its axis and its force. `foot` runs from left to right where it meets other parts."""
    end = polar((x, TOP), 118, angle)
    foot = foot or list(_foot(x, angle))
    s.part([polar(end, HALF, angle + 90), *foot, polar(end, HALF, angle - 90)], LIGHT)
    _bead(s, foot)
    ends = polar(end, 6, angle), polar(end, 42, angle)
    s.stress(*(ends if pulled else ends[::-1]))


def _span(s: Sketch, a: Point, b: Point, letter: str, at: Point) -> None:
    """A length that is no fact itself, but part of a ratio."""
    s.thin(a, b)
    for tip, other in ((a, b), (b, a)):
        back = heading(tip, other)
        s.patch([tip, polar(tip, 7, back + 18), polar(tip, 7, back - 18)], INK)
    s.note(at, letter)


def _chord(s: Sketch) -> None:
    s.part(rect(44, TOP, 282, UNDER), MID)
    s.centre((44, AXIS), (282, AXIS))
    s.stress((40, AXIS), (8, AXIS))
    s.stress((286, AXIS), (318, AXIS))


def _axes(s: Sketch, left: tuple[float, float], right: tuple[float, float]) -> None:
    """The braces' axes down to where they meet, and that point's distance from the chord's axis."""
    runs = [1 / math.tan(math.radians(angle)) for _, angle in (left, right)]
    drop = (right[0] - left[0]) / (runs[1] - runs[0])
    x, y = left[0] - drop * runs[0], TOP + drop
    for foot, angle in (left, right):
        s.centre(polar((foot, TOP), 118, angle), (x, y))
    s.line((x, y), (76, y), width=0.6, colour=NOTE)
    _span(s, (80, AXIS), (80, y), "e", between((70, AXIS), (70, y)))
    s.note((14, 302), "eccentricity_ratio = e / chord depth, negative towards the braces", "start")


def _sections(s: Sketch, *, circular: bool) -> None:
    """The cross-sections of a brace and of the chord."""
    x = 404
    for y, half, wall, name in ((66, 24, 6, "brace"), (AXIS, 32, 8, "chord")):
        outer, inner = (
            arc((x, y), half + grow)
            if circular
            else rounded(x - half, y - half, x + half, y + half, 11, grow)
            for grow in (0, -wall)
        )
        s.section(outer, holes=[inner])
        s.hdim((x - half, y), (x + half, y), y - half - 12, f"{name}_width", at=(x, y - half - 26))
        across(s, x, (y + half - wall, y + half), f"{name}_thickness", y + half + 24)


def _gap_joint(s: Sketch, *, circular: bool) -> None:
    left, right = (119, 131), (201, 49)
    _chord(s)
    _brace(s, *left, pulled=False)
    _brace(s, *right, pulled=True)
    _axes(s, left, right)
    a, b = _foot(*left)[1], _foot(*right)[0]
    s.hdim(a, b, 140, "gap", at=(160, 124))
    s.crack((b[0] - 5, TOP), (b[0] - 5, TOP + 18))
    _brace_angle(s, right)
    _sections(s, circular=circular)


def _brace_angle(s: Sketch, brace: tuple[float, float]) -> None:
    toe = _foot(*brace)[1]
    s.angle(toe, 0, brace[1], 38, "brace_angle", at=(toe[0] + 40, 156), anchor="start")


@sketch("lattice-joint", "A K joint of circular hollow sections with a gap, in which a weld toe cracks")
def circular_gap(s: Sketch) -> None:
    _gap_joint(s, circular=True)


@sketch("lattice-joint-rectangular", "A K joint of rectangular hollow sections with a gap; a weld toe cracks")
def rectangular_gap(s: Sketch) -> None:
    _gap_joint(s, circular=False)


def _overlap_joint(s: Sketch, left: tuple[float, float], right: tuple[float, float]) -> None:
    """The left brace laps onto the right one, which stands on the chord with its whole end."""
    _chord(s)
    _brace(s, *right, pulled=True)
    (start, end), heel = _foot(*left), _foot(*right)[0]
    runs = [1 / math.tan(math.radians(angle)) for _, angle in (left, right)]
    rise = (end[0] - heel[0]) / (runs[1] - runs[0])
    crotch = heel[0] + rise * runs[1], TOP - rise
    _brace(s, *left, pulled=False, foot=[start, heel, crotch])
    s.hidden(crotch, end)
    _axes(s, left, right)
    s.crack(polar(crotch, 7, right[1]), polar(polar(crotch, 7, right[1]), 18, right[1] - 90))
    _brace_angle(s, right)
    for point, y in ((start, 270), (heel, 256), (end, 270)):
        s.line((point[0], TOP + 2), (point[0], y + 4), width=0.6, colour=NOTE)
    _span(s, (heel[0], 254), (end[0], 254), "q", (end[0] + 9, 252))
    _span(s, (start[0], 269), (end[0], 269), "p", (end[0] + 9, 267))
    s.note((14, 284), "overlap = q / p", "start")
    _sections(s, circular=False)
    s.note((404, 282), "or circular")


@sketch("lattice-joint-overlap", "A K joint of hollow sections whose braces overlap; a weld toe cracks")
def overlap_k(s: Sketch) -> None:
    _overlap_joint(s, (146, 135), (176, 45))


@sketch("lattice-joint-overlap-n", "An N joint of hollow sections whose braces overlap; a weld toe cracks")
def overlap_n(s: Sketch) -> None:
    _overlap_joint(s, (136, 90), (173, 50))
