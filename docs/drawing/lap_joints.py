"""Plates that overlap and pass their force through fillet, plug or slot welds."""

from ._joint_shapes import across, pull
from .kit import LIGHT, MID, WELD, Sketch, View, arc, rect, rounded, sketch


@sketch("lap-joint", "Two plates joined by a pair of straps with end fillets; the toe or the root cracks")
def double_lap(s: Sketch) -> None:
    v, z = View(s, (240, 72)), (-48, 48)
    s.stress(v(-156, 0, 0), v(-200, 0, 0))
    v.fillet((-62, -5), -9, -9, "z", z)
    v.box((-62, 62), (-14, -5), z)
    v.fillet((62, -5), 9, -9, "z", z)
    v.box((-150, -4), (-5, 5), z)
    v.box((4, 150), (-5, 5), z)
    v.fillet((-62, 5), -9, 9, "z", z)
    v.box((-62, 62), (5, 14), z)
    v.fillet((62, 5), 9, 9, "z", z)
    s.stress(v(156, 0, 0), v(200, 0, 0))
    s.crack(v(74, 5, -32), v(74, 5, 32))

    s.section(rect(66, 204, 234, 236))
    s.section(rect(246, 204, 414, 236))
    for y, rise in ((204, -24), (236, 24)):
        s.section(rect(165, y, 315, y + rise), -1)
        s.fillet((165, y), -24, rise)
        s.fillet((315, y), 24, rise)
    pull(s, (66, 220), (414, 220))
    s.crack((339, 204), (339, 225))
    s.crack((165, 204), (153, 192))
    s.leader((342, 201), (362, 176), "toe", note=True)
    s.leader((150, 189), (130, 170), "root", note=True)
    across(s, 392, (204, 236), "thickness", 258)
    s.hdim((141, 236), (339, 236), 284, "toe_distance", side="below")


@sketch("lap-joint-single", "Two plates lapped on one side with end fillets, so that the joint also bends")
def single_lap(s: Sketch) -> None:
    v, z = View(s, (240, 76)), (-48, 48)
    s.stress(v(-156, 5, 0), v(-200, 5, 0))
    v.fillet((-50, 0), -10, -10, "z", z)
    v.box((-50, 150), (-10, 0), z)
    v.box((-150, 50), (0, 10), z)
    v.fillet((50, 0), 10, 10, "z", z)
    s.stress(v(156, -5, 0), v(200, -5, 0))
    s.crack(v(63, 0, -32), v(63, 0, 32))

    s.section(rect(66, 196, 300, 226), -1)
    s.section(rect(180, 226, 414, 256))
    s.fillet((300, 226), 30, -30)
    s.fillet((180, 226), -30, 30)
    s.centre((66, 211), (300, 211))
    s.centre((180, 241), (414, 241))
    pull(s, (66, 211), (414, 241))
    s.crack((330, 226), (330, 247))
    s.crack((180, 226), (165, 241))
    s.leader((333, 223), (354, 198), "toe", note=True)
    s.leader((162, 244), (140, 264), "root", note=True)
    s.note((240, 296), "The forces are not in line, so the joint bends")


def _side_fillets(s: Sketch) -> View:
    """A strap on a wider main plate, in oblique view and in plan."""
    v = View(s, (236, 62), depth=(0.55, 0.66))
    s.stress(v(-156, -6, 0), v(-200, -6, 0))
    v.box((-150, 40), (-12, 0), (-62, 62))
    v.fillet((26, 0), 10, 10, "x", (-66, 18))
    v.box((-66, 160), (0, 12), (-26, 26))
    v.fillet((-26, 0), -10, 10, "x", (-66, 18))
    s.stress(v(166, 6, 0), v(206, 6, 0))

    s.part(rect(66, 166, 296, 274), LIGHT)
    s.part(rect(160, 197, 414, 243), MID)
    s.hidden((296, 197), (296, 243))
    for y in (185, 243):
        s.weld(rect(160, y, 268, y + 12))
    pull(s, (66, 220), (414, 220))
    s.hdim((268, 255), (296, 274), 292, "edge_distance", side="right")
    return v


@sketch("lap-joint-side", "A strap joined by side fillets; the main plate cracks at the ends of the welds")
def main_plate(s: Sketch) -> None:
    v = _side_fillets(s)
    s.crack(v(-69, 0, -54), v(-69, 0, -22))
    s.crack((157, 173), (157, 205))
    s.crack((157, 235), (157, 267))
    s.hdim((160, 255), (268, 255), 292, "toe_distance", side="below")
    s.vdim(v(-120, 0, -62), v(-120, -12, -62), v(-120, 0, -62)[0], "thickness", side="below")
    s.crack((232, 191), (266, 191))
    s.note((106, 180), "main plate")
    s.leader((258, 186), (312, 160), "or the weld, from its root", note=True)


@sketch("lap-joint-strap", "A strap joined by side fillets; the strap cracks at the ends of the welds")
def strap(s: Sketch) -> None:
    v = _side_fillets(s)
    s.crack(v(21, 12, -26), v(21, 12, 4))
    s.crack((270, 197), (270, 214))
    s.crack((270, 243), (270, 226))
    s.vdim(v(120, 12, -26), v(120, 0, -26), v(120, 0, -26)[0], "thickness", side="below")
    s.note((356, 220), "lapping plate")


@sketch("lap-joint-shear", "A strap joined by side fillets; the welds crack along their throats in shear")
def weld_shear(s: Sketch) -> None:
    v = _side_fillets(s)
    s.crack(v(-36, 5, -31), v(16, 5, -31))
    for y, side in ((191, 1), (249, -1)):
        s.crack((206, y), (266, y))
        s.shear((190, y + 15 * side), (240, y + 15 * side), -side)
        s.shear((240, y - 13 * side), (190, y - 13 * side), -side)


@sketch("plug-weld", "Welds that fill a hole and a slot in a lapped plate; the plate or the weld cracks")
def plug(s: Sketch) -> None:
    v = View(s, (240, 78))
    s.stress(v(-156, 5, 0), v(-200, 5, 0))
    v.box((-100, 150), (-10, 0), (-56, 56))
    v.box((-150, 86), (0, 10), (-56, 56))
    s.weld(v.at(arc((-56, 0), 22), "y", 10))
    s.part(v.at(rounded(-8, -18, 64, 18, 17.9), "y", 10), WELD)
    s.stress(v(156, -5, 0), v(200, -5, 0))
    s.crack(v(-81, 10, -30), v(-81, 10, 30))

    s.section(rect(66, 198, 340, 226), -1)
    s.section(rect(130, 226, 414, 254))
    for x0, x1, name in ((160, 202, "plug"), (236, 314, "slot")):
        s.weld([(x0, 198), (x1, 198), (x1, 226), (x1 - 7, 231), (x0 + 7, 231), (x0, 226)])
        s.note(((x0 + x1) / 2, 186), name)
    pull(s, (66, 212), (414, 240))
    s.crack((159, 226), (157, 202))
    s.crack((314, 226), (270, 226))
    s.leader((154, 204), (128, 178), "in the base metal", note=True)
    s.leader((288, 231), (304, 280), "in the weld, by shear", note=True)
