"""Pipes, nipples and block flanges that are welded into a stressed plate, or onto it."""

from ._joint_shapes import pull
from ._tube_shapes import moved
from .kit import LIGHT, MID, WELD, Point, Sketch, View, arc, place, polar, rect, sketch

AXIS = (240, 234)


def _solid(s: Sketch, radius: float, height: float, bore: float) -> View:
    """A plate with a round part welded on its face."""
    v = View(s, (240, 88), depth=(0.3, 0.4))
    s.stress(v(-146, -4, 0), v(-192, -4, 0))
    v.box((-140, 140), (-9, 0), (-radius - 36, radius + 36))
    s.stress(v(146, -4, 0), v(192, -4, 0))
    v.loft(place(arc((0, 0), radius + 9), "y", 0), place(arc((0, 0), radius), "y", 8), WELD)
    v.cylinder((0, 0), radius, "y", (8, height), MID, wall=radius - bore)
    s.crack(*v.at(arc((0, 0), radius + 13, -15, 45), "y", 0))
    return v


def _halves(s: Sketch, wall: list[Point], plate_from: float, captions: tuple[str, str]) -> None:
    """A section on the axis of the round part, whose `wall` is a rectangle. Each half has its own weld."""
    (inside, top), (_, bottom) = wall[0], wall[2]
    s.part(moved(AXIS, rect(-inside, top, inside, max(bottom, 13))), LIGHT)
    for side, caption in zip((-1, 1), captions, strict=True):
        s.section(moved(AXIS, rect(plate_from, -13, 176, 13), flip_x=side))
        s.section(moved(AXIS, wall, flip_x=side), -1)
        s.caption((240 + 124 * side, 298), caption)
    s.centre((240, AXIS[1] + top - 8), (240, AXIS[1] + max(bottom, 13) + 8))
    pull(s, (64, AXIS[1]), (416, AXIS[1]))


def _let_in(s: Sketch, radius: float) -> None:
    """A K butt weld on the left and fillet welds on the right, round a part that passes through the plate."""
    k_weld = [(0, -25), (18, -13), (3, 0), (18, 13), (0, 25)]
    s.weld(moved((240 - radius, 234), k_weld, flip_x=-1))
    s.crack((222 - radius, 221), (222 - radius, 239))
    x = 240 + radius
    s.fillet((x, 221), 20, -20)
    s.fillet((x, 247), 20, 20)
    s.line((x, 221), (x, 247), width=2.6)
    s.crack((x + 20, 221), (x + 20, 239))
    s.crack((x, 247), (x + 10, 257))
    s.leader((x + 23, 218), (x + 44, 198), "toe", note=True)
    s.leader((x + 13, 260), (x + 40, 272), "root", note=True)


@sketch("block-flange", "A stiff ring welded into a stressed plate; the toe or the root cracks")
def block_flange(s: Sketch) -> None:
    v = _solid(s, 66, 22, 32)
    for angle in range(0, 360, 45):
        v.bore(arc(polar((0, 0), 49, angle), 5), "y", 22)
    _halves(s, rect(32, -44, 84, 38), 84, ("Full penetration", "Fillet welds"))
    for side in (-1, 1):
        s.part(moved(AXIS, [(51, -44), (65, -44), (65, -12), (58, -7), (51, -12)], flip_x=side), LIGHT)
    _let_in(s, 84)


@sketch("nozzle", "A pipe that passes through a stressed plate; the toe or the root cracks")
def through(s: Sketch) -> None:
    _solid(s, 36, 54, 29)
    _halves(s, rect(34, -68, 48, 50), 48, ("K butt weld", "Fillet welds"))
    _let_in(s, 48)


@sketch("nozzle-set-on", "A nipple welded onto a stressed plate over a hole; the plate cracks")
def set_on(s: Sketch) -> None:
    _solid(s, 28, 48, 17)
    _halves(s, rect(24, -72, 48, -13), 24, ("Root drilled out", "Root as welded"))
    s.weld(moved(AXIS, [(-24, -13), (-24, -21), (-48, -40), (-68, -13)]))
    s.weld(moved(AXIS, [(33, -13), (48, -40), (68, -13)]))
    s.line((264, 221), (273, 221), width=2.6)
    s.crack((172, 221), (172, 239))
    s.crack((308, 221), (308, 239))
    s.crack((273, 221), (273, 239))
