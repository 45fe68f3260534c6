"""Plates that stand on a stressed member, along the stress or across it."""

from .kit import MID, WELD, Sketch, View, rect, sketch


def _plate(s: Sketch, view: View, length: float, width: float, thickness: float = 10) -> None:
    """A plate that is pulled along x, with the middle of its top face at the origin."""
    s.stress(view(-length / 2 - 6, -thickness / 2, 0), view(-length / 2 - 48, -thickness / 2, 0))
    view.box((-length / 2, length / 2), (-thickness, 0), (-width / 2, width / 2))
    s.stress(view(length / 2 + 6, -thickness / 2, 0), view(length / 2 + 48, -thickness / 2, 0))


@sketch(
    "longitudinal-attachment", "A plate welded on edge along the stress; it cracks at the toe of its end weld"
)
def longitudinal(s: Sketch) -> None:
    v = View(s, (240, 96))
    _plate(s, v, 290, 120)
    v.fillet_round((-80, 80), (-8, 8), 0, 9)
    v.box((-80, 80), (9, 52), (-8, 8))
    s.crack(v(92, 0, -26), v(92, 0, 26))
    s.crack(v(-92, 0, -28), v(-92, 0, 14))
    s.dim(v(80, 52, -8), v(80, 52, 8), "attachment_thickness", (22, 0), at=(362, 22), anchor="middle")

    s.part(rect(70, 240, 410, 258), MID)
    s.part(rect(160, 185, 320, 240), MID)
    s.part([(140, 240), (160, 220), (320, 220), (340, 240)], WELD)
    s.crack((340, 240), (340, 254))
    s.stress((64, 249), (24, 249))
    s.stress((416, 249), (456, 249))
    s.hdim((160, 185), (320, 185), 170, "length")
    s.hdim((140, 240), (340, 240), 298, "toe_distance", side="below")
    s.hdim((140, 240), (160, 220), 276, "weld_leg", side="right")
    s.vdim((320, 185), (362, 240), 362, "attachment_height", at=(357, 174), anchor="start")
    s.hidden((160, 220), (160, 240))
    s.hidden((320, 220), (320, 240))
    s.angle((140, 240), 0, 45, 44, "toe_angle", at=(120, 205))


@sketch("transverse-attachment", "A plate welded on edge across the stress; it cracks at the weld toe")
def transverse(s: Sketch) -> None:
    v = View(s, (240, 92))
    _plate(s, v, 290, 110)
    v.fillet((-7, 0), -10, 10, "z", (-55, 55))
    v.box((-7, 7), (0, 52), (-55, 55))
    v.fillet((7, 0), 10, 10, "z", (-55, 55))
    s.crack(v(20, 0, -36), v(20, 0, 36))

    s.section(rect(110, 240, 350, 268))
    s.section(rect(214, 176, 246, 240), -1)
    s.fillet((214, 240), -28, -28)
    s.fillet((246, 240), 28, -28)
    s.crack((274, 240), (274, 260))
    s.stress((104, 254), (64, 254))
    s.stress((310, 254), (345, 254))
    s.hdim((214, 176), (246, 176), 162, "attachment_thickness = length")
    s.hdim((186, 240), (274, 240), 298, "toe_distance", side="below")
    s.hdim((246, 212), (274, 240), 198, "weld_leg", side="right")
    s.vdim((350, 240), (350, 268), 366, "thickness")
    s.angle((186, 240), 0, 45, 22, "toe_angle", at=(160, 220))
