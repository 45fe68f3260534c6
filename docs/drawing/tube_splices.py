"""Sections that are spliced end to end, directly or through a plate between them."""

from ._joint_shapes import across, pull
from ._tube_shapes import girth_crack, girth_weld, moved, side_view, tube
from .kit import MID, WELD, Point, Sketch, View, place, rect, rounded, sketch


def _box(grow: float = 0) -> list[Point]:
    """The outline of a rectangular hollow section."""
    return rounded(-34, -26, 34, 26, 8, grow)


def _box_tube(v: View, span: Point) -> None:
    v.prism(_box(), "x", span, MID)
    v.face([(span[0], 26, -26), (span[1], 26, -26), (span[1], 26, 26), (span[0], 26, 26)])


def _round_splice(s: Sketch) -> None:
    v = side_view(s, (240, 66))
    tube(v, 40, (-130, -6))
    girth_weld(v, (-6, 6), (41, 41))
    tube(v, 40, (6, 130), 5)
    girth_crack(v, 40, 10)
    pull(s, (96, 66), (384, 66))


def _wall_splice(s: Sketch, *, offset: float = 0, backing: bool = False) -> None:
    """A section through the wall, whose right side lies lower by `offset`."""
    s.section(rect(70, 208, 240, 248))
    s.section(rect(240, 208 + offset, 410, 248 + offset), -1)
    if backing:
        s.section(rect(196, 248, 284, 262), -1)
        s.leader((286, 257), (312, 274), "backing ring", note=True)
    cap = [
        (240 + 34 * u / 6, 208 + offset * (u + 6) / 12 - (12 + offset / 2) * (1 - (u / 6) ** 2))
        for u in range(-6, 7)
    ]
    crown = min(cap, key=lambda point: point[1])
    root = [(248, 248), (244, 252), (236, 252 + offset / 2), (232, 248)]
    s.weld([*cap, *((x, y + offset * (x > 240)) for x, y in root)])
    pull(s, (70, 228), (410, 228 + offset))
    s.crack((248, 248 + offset), (248, 228))
    s.crack(cap[-1], (274, 224 + offset))
    s.hdim(cap[0], cap[-1], 168, "cap_width")
    s.vdim(crown, (176, 208), 176, "cap_height", at=(168, 192), anchor="end")
    across(s, 104, (208, 248), "thickness", 270)
    if offset:
        s.centre((70, 228), (376, 228))
        s.centre((268, 228 + offset), (410, 228 + offset))
        across(s, 364, (228, 228 + offset), "misalignment", 192)
    s.caption((240, 300), "Section of the wall, outside on top")


@sketch("tube-splice", "Two circular tubes butt welded end to end; the weld cracks at its root or toe")
def round_splice(s: Sketch) -> None:
    _round_splice(s)
    _wall_splice(s, offset=8)


@sketch("tube-splice-backing", "Two circular tubes butt welded on a backing ring that stays in place")
def backed_splice(s: Sketch) -> None:
    _round_splice(s)
    _wall_splice(s, backing=True)


@sketch("tube-splice-rectangular", "Two rectangular tubes butt welded end to end; the root or the toe cracks")
def rectangular_splice(s: Sketch) -> None:
    v = View(s, (240, 68))
    s.stress(v(-140, 0, 0), v(-194, 0, 0))
    _box_tube(v, (-130, -6))
    v.prism(_box(1), "x", (-6, 6), WELD)
    _box_tube(v, (6, 130))
    v.bore(_box(-5), "x", 130)
    s.stress(v(154, 0, 0), v(194, 0, 0))
    s.crack(v(10, -4, -34), v(10, 22, -33), v(10, 26, -4))
    _wall_splice(s)


def _end_plate_walls(s: Sketch) -> None:
    """The wall on both faces of the plate: butt welded, and fillet welded."""
    for x, butt in ((124, True), (356, False)):
        s.section(rect(x - 14, 176, x + 14, 280), -1)
        for side in (-1, 1):
            s.section(moved((x, 226), rect(14, 0, 76, 26), flip_x=side))
            weld = [(14, -12), (38, 0), (18, 26), (14, 27)] if butt else [(14, -24), (38, 0), (14, 0)]
            s.weld(moved((x, 226), weld, flip_x=side))
        pull(s, (x - 76, 239), (x + 76, 239), 28)
        s.crack(*moved((x, 226), [(38, 0), (38, 19)] if butt else [(14, 0), (26, -12)]))
        s.caption((x, 298), "Butt welds" if butt else "Fillet welds")
    across(s, 62, (226, 252), "thickness", 206)
    across(s, 294, (226, 252), "thickness", 206)


@sketch("end-plate-splice", "Circular tubes welded to both faces of a plate; the toe or the root cracks")
def round_end_plate(s: Sketch) -> None:
    v = side_view(s, (240, 82))
    tube(v, 36, (-130, -6))
    tube(v, 60, (-6, 6))
    girth_weld(v, (6, 15), (45, 36))
    tube(v, 36, (15, 130), 5)
    girth_crack(v, 36, 19)
    pull(s, (97, 82), (383, 82))
    _end_plate_walls(s)


@sketch("end-plate-splice-rectangular", "Rectangular tubes welded to both faces of a plate between them")
def rectangular_end_plate(s: Sketch) -> None:
    v = View(s, (240, 84))
    s.stress(v(-140, 0, 0), v(-194, 0, 0))
    _box_tube(v, (-130, -6))
    v.box((-6, 6), (-46, 46), (-54, 54))
    v.loft(place(_box(8), "x", 6), place(_box(), "x", 14), WELD)
    _box_tube(v, (14, 130))
    v.bore(_box(-5), "x", 130)
    s.stress(v(154, 0, 0), v(194, 0, 0))
    s.crack(v(18, -4, -34), v(18, 22, -33), v(18, 26, -4))
    _end_plate_walls(s)


@sketch("end-plate-splice-rolled", "Rolled sections fillet welded to a plate between them; the root cracks")
def rolled_end_plate(s: Sketch) -> None:
    v, z = View(s, (240, 88)), (-30, 30)
    s.stress(v(-136, 0, 0), v(-176, 0, 0))
    for x in ((-130, -6), (6, 130)):
        welded = x[0] > 0
        if welded:
            v.box((-6, 6), (-54, 54), (-44, 44))
            v.fillet((6, -38), 8, -8, "z", z)
        v.box(x, (-38, -31), z)
        if welded:
            v.fillet((6, -31), 7, 7, "z", (-30, -3))
        v.box((14, 130) if welded else x, (-31, 31), (-3, 3))
        if welded:
            v.fillet((6, -3), 8, -8, "y", (-25, 31))
        v.box(x, (31, 38), z)
    v.fillet((6, 38), 9, 9, "z", z)
    s.stress(v(154, 0, 0), v(194, 0, 0))
    s.crack(v(10.5, 42.5, -22), v(10.5, 42.5, 22))

    s.section(rect(226, 180, 254, 284), -1)
    for side in (-1, 1):
        s.section(moved((240, 218), rect(14, 0, 140, 28), flip_x=side))
        s.fillet((240 + 14 * side, 218), 24 * side, -24)
        s.fillet((240 + 14 * side, 246), 24 * side, 24)
        s.line((240 + 14 * side, 218), (240 + 14 * side, 246), width=2.6)
    pull(s, (100, 232), (380, 232))
    s.crack((254, 218), (266, 206))
    s.crack((254, 246), (266, 258))
    s.caption((240, 301), "Section of a flange")
