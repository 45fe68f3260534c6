"""Loaded plates that end on a cross plate."""

import math

from ._joint_shapes import across, pull
from .kit import MID, WELD, Point, Sketch, View, place, rect, sketch

# In the section: the cross plate's faces, and the loaded plates' centrelines and half thickness.
FACE = {-1: 222, 1: 258}
AXIS = {-1: 216, 1: 228}
HALF, LEG = 20, 24


def _solid(s: Sketch, origin: Point, *, cross: bool, root: bool = False, under: bool = True) -> None:
    """A cruciform or T joint in oblique view; `under` gives it welds on the underside too."""
    v, z = View(s, origin), (-32, 32)
    if cross:
        s.stress(v(-84, 0, 0), v(-122, 0, 0))
        if under:
            v.fillet((-6, -5), -9, -9, "z", z)
        v.box((-80, -6), (-5, 5), z)
        v.fillet((-6, 5), -9, 9, "z", z)
    v.box((-6, 6), (-36, 36), z)
    if under:
        v.fillet((6, -5), 9, -9, "z", z)
    v.box((6, 80), (-5, 5), z)
    v.fillet((6, 5), 9, 9, "z", z)
    s.stress(v(84, 0, 0), v(118, 0, 0))
    x, y = (10.5, 9.5) if root else (18, 5)
    s.crack(v(x, y, -22), v(x, y, 22))


def _solids(s: Sketch, *, root: bool = False, under: bool = True) -> None:
    _solid(s, (152, 60), cross=True, root=root, under=under)
    _solid(s, (336, 60), cross=False, root=root, under=under)


def _at(side: int, *points: Point) -> list[Point]:
    """Points that are measured out from a face of the cross plate, and down from that side's centreline."""
    return [(FACE[side] + side * x, AXIS[side] + y) for x, y in points]


def _plates(s: Sketch) -> None:
    s.section(rect(FACE[-1], 156, FACE[1], 282), -1)
    for side in FACE:
        s.section(_at(side, *rect(0, -HALF, 150, HALF)))
    pull(s, (72, AXIS[-1]), (408, AXIS[1]))


def _offset(s: Sketch) -> None:
    s.centre((72, AXIS[-1]), (378, AXIS[-1]))
    s.centre((FACE[1], AXIS[1]), (408, AXIS[1]))
    across(s, 366, (AXIS[-1], AXIS[1]), "misalignment", 268)
    across(s, 104, (AXIS[-1] - HALF, AXIS[-1] + HALF), "thickness", 256)


def _welds(s: Sketch, unfused: float) -> None:
    """Four fillets, which leave `unfused` on each side of the centreline."""
    for side in FACE:
        for way in (-1, 1):
            bevel = (HALF - unfused, way * HALF)
            s.weld(_at(side, (0, way * unfused), bevel, (LEG, way * HALF), (0, way * (HALF + LEG))))
        s.line(*_at(side, (0, -unfused), (0, unfused)), width=2.6)


def _cross_plate(s: Sketch, text: str = "attachment_thickness") -> None:
    s.hdim((FACE[-1], 156), (FACE[1], 156), 144, text, at=(240, 129))


def _leg(s: Sketch) -> None:
    top, toe = _at(1, (0, -HALF - LEG), (LEG, -HALF))
    s.hdim(top, toe, 170, "weld_leg", side="right")


def _toes(s: Sketch) -> None:
    s.hdim(_at(-1, (LEG, HALF))[0], _at(1, (LEG, HALF))[0], 295, "toe_distance", side="below")
    s.crack(*_at(1, (LEG, -HALF), (LEG, 4)))


@sketch("cruciform-joint", "Loaded plates fillet welded to a cross plate; the crack starts at the weld toe")
def toe_crack(s: Sketch) -> None:
    _solids(s)
    _plates(s)
    _welds(s, HALF)
    _offset(s)
    _cross_plate(s, "attachment_thickness = length")
    _leg(s)
    _toes(s)
    s.angle(_at(-1, (LEG, -HALF))[0], 0, 45, 22, "toe_angle", at=(168, 178))


@sketch("cruciform-joint-full", "Loaded plates joined to a cross plate by K butt welds; the toe cracks")
def full_penetration(s: Sketch) -> None:
    _solids(s)
    _plates(s)
    rise = 17
    for side in FACE:
        s.weld(_at(side, (0, -HALF - rise), (LEG, -HALF), (4, 0), (LEG, HALF), (0, HALF + rise)))
    _offset(s)
    _cross_plate(s)
    _toes(s)
    slope = math.degrees(math.atan2(rise, LEG))
    s.angle(_at(-1, (LEG, -HALF))[0], 0, slope, 21, "toe_angle", at=(168, 180))


@sketch("cruciform-joint-root", "A partly penetrated cruciform joint; the crack runs from the unfused root")
def root_crack(s: Sketch) -> None:
    _solids(s, root=True)
    _plates(s)
    _welds(s, 11)
    _offset(s)
    _cross_plate(s)
    _leg(s)
    top, bottom = _at(-1, (0, -11), (0, 11))
    s.vdim(top, bottom, 172, "root_face", at=(166, 176))
    s.thin((172, top[1]), (172, 185))
    s.crack(*_at(1, (0, -11), (12, -HALF - 12)))
    s.crack(*_at(1, (0, 11), (12, HALF + 12)))
    s.note((240, 302), "With fillet welds alone, the whole thickness is unfused")


@sketch("tee-joint-one-side", "A cruciform or T joint welded from one side; it cracks at the root or the toe")
def one_side(s: Sketch) -> None:
    _solids(s, under=False)
    _plates(s)
    for side in FACE:
        s.weld(_at(side, (0, -HALF - 15), (32, -HALF), (5, HALF), (0, HALF + 2)))
    _offset(s)
    s.crack(*_at(1, (32, -HALF), (32, 0)))
    s.crack(*_at(1, (4, HALF), (8, -4)))
    s.leader((265, 251), (284, 290), "root, not welded from behind", note=True)
    s.leader((293, 205), (314, 182), "toe", note=True)


@sketch("flexible-panel", "A loaded plate on a panel that gives way; it cracks from the ends of the weld")
def flexible_panel(s: Sketch) -> None:
    v = View(s, (132, 62))
    s.stress(v(-74, 0, 0), v(-112, 0, 0))
    v.box((-70, -3), (-4, 4), (-26, 26))
    v.box((-3, 3), (-28, 28), (-62, 62))
    v.loft(place(rect(-34, -12, 34, 12), "x", 3), place(rect(-26, -4, 26, 4), "x", 11), WELD)
    v.box((11, 84), (-4, 4), (-26, 26))
    s.stress(v(88, 0, 0), v(124, 0, 0))
    s.crack(v(14, 4, -26), v(14, 4, -8))
    s.crack(v(14, 4, 26), v(14, 4, 8))

    bow = [(0.0, 16.0), (5, 26), (9, 42), (9, 78), (5, 94), (0, 104)]
    for y in (10, 104):
        s.section(rect(298, y, 338, y + 6))
    s.section([(315 + x, y) for x, y in bow] + [(321 + x, y) for x, y in bow[::-1]], -1)
    s.part(rect(330, 42, 404, 78), MID)
    s.weld([(328.5, 35), (338, 42), (338, 78), (328.5, 85), (330, 78), (330, 42)])
    s.crack((340, 42), (340, 54))
    s.crack((340, 78), (340, 66))
    s.stress((410, 60), (450, 60))
    s.note((346, 95), "the panel bends", "start")

    _plates(s)
    _welds(s, HALF)
    _offset(s)
    _cross_plate(s)
    _toes(s)
