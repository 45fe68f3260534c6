"""Plates that stand on a stressed member, along the stress or across it."""

import math

from .kit import MID, WELD, WHITE, Point, Sketch, View, arc, polar, rect, sketch
from .stressed_members import mirrored, plate, pulled, side, thickness


def _standing(s: Sketch, profile: list[Point], half: float) -> View:
    """The oblique view of a plate that is welded all round. Its profile starts at the top of the weld."""
    v = View(s, (240, 96))
    plate(v)
    v.fillet_round((-half, half), (-8, 8), 0, 9)
    v.prism([(x, y + 9) for x, y in profile], "z", (-8, 8))
    s.crack(v(half + 11, 0, -24), v(half + 11, 0, 24))
    return v


def _run_out(half: float, radius: float, low: float, high: float) -> list[Point]:
    """Between two heights, the right-hand end of a plate whose radius is tangent to y = 0 at x = half."""
    start, end = (270 - math.degrees(math.acos(1 - y / radius)) for y in (low, high))
    return arc((half, radius), radius, start, end, up=True)


@sketch("longitudinal-attachment", "A plate welded on edge along the stress; it cracks at its end weld's toe")
def longitudinal(s: Sketch) -> None:
    v = _standing(s, rect(-80, 0, 80, 43), 80)
    s.dim(v(80, 52, -8), v(80, 52, 8), "attachment_thickness", (0, -16), at=(306, 24), anchor="end")

    side(s, 240, 258)
    s.part(rect(156, 186, 306, 240), MID)
    s.weld([(132, 240), (156, 216), (306, 216), (330, 240)])
    s.hidden((156, 216), (156, 240))
    s.hidden((306, 216), (306, 240))
    s.crack((330, 240), (330, 254))
    s.hdim((156, 186), (306, 186), 170, "length")
    s.hdim((132, 240), (330, 240), 296, "toe_distance", side="below")
    s.hdim((132, 240), (156, 240), 275, "weld_leg", side="right")
    s.vdim((306, 186), (346, 240), 346, "attachment_height", side="right")
    s.angle((132, 240), 0, 45, 22, "toe_angle", at=(106, 218))


@sketch("longitudinal-attachment-tapered", "A plate along the stress with sloped ends; it cracks at an end")
def tapered(s: Sketch) -> None:
    v = _standing(s, mirrored([(100, 0), (100, 3), (36, 43)]), 100)
    s.dim(v(36, 52, -8), v(36, 52, 8), "attachment_thickness", (0, -16), at=(300, 14), anchor="start")

    side(s, 256, 274)
    s.part(mirrored([(110, 256), (110, 238), (190, 186)], 220), MID)
    s.weld(mirrored([(98, 256), (110, 244)], 220))
    s.crack((342, 256), (342, 270))
    s.hdim((110, 244), (330, 244), 296, "length", side="below")
    s.vdim((250, 186), (350, 256), 350, "attachment_height", side="right")
    s.angle((110, 238), 0, 33, 52, "end_angle")


@sketch("longitudinal-attachment-radiused", "A plate along the stress whose ends are ground to a radius")
def radiused(s: Sketch) -> None:
    v = View(s, (240, 96))
    plate(v)
    v.prism(mirrored(_run_out(115, 62, 0, 9)), "z", (-8, 8), WELD)
    v.prism(mirrored(_run_out(115, 62, 9, 52)), "z", (-8, 8))
    v.face([(-115, 0, -8), (-80, 0, -17), (80, 0, -17), (115, 0, -8), (83, 9, -8), (-83, 9, -8)], WELD)
    s.crack(v(112, 0, -22), v(112, 0, 22))

    side(s, 256, 274)
    flat = View(s, (240, 256))
    s.part(flat.at(mirrored(_run_out(140, 80, 14, 72)), "z", 0), MID)
    s.weld(flat.at(mirrored(_run_out(140, 80, 0, 14)), "z", 0))
    s.crack((368, 255), (368, 270))
    s.radius((380, 176), 80, 222)
    s.leader((128, 251), (104, 206), "ground smooth", note=True)
    s.leader((334, 251), (322, 292), "end weld", note=True)


@sketch("longitudinal-attachment-smooth", "A plate along the stress with a sloped or radiused end, as welded")
def smooth(s: Sketch) -> None:
    curve = [(x, y + 3) for x, y in _run_out(115, 40, 0, 34)]
    _standing(s, [(115, 0), *curve, (-15, 37), (-115, 3), (-115, 0)], 115)

    side(s, 256, 274)
    s.part([(84, 256), (84, 238), (234, 186), *arc((380, 178), 60, 187.7, 270), (380, 256)], MID)
    s.weld([(72, 256), (84, 244), (380, 244), (392, 256)])
    s.crack((392, 256), (392, 270))
    s.crack((72, 256), (72, 270))
    s.hdim((84, 244), (380, 244), 296, "length", side="below")
    s.dim((276, 186), (276, 256), "attachment_height", at=(270, 174))
    s.angle((84, 238), 0, 19, 84, "end_angle")
    s.radius((380, 178), 60, 228)
    s.note((122, 202), "sloped end")
    s.note((414, 208), "or radiused end")
    s.leader((381, 241), (404, 232), "nose", note=True)


@sketch("transverse-attachment", "A plate welded on edge across the stress; it cracks at the weld toe")
def transverse(s: Sketch) -> None:
    v = View(s, (240, 92))
    plate(v, width=110)
    v.fillet((-7, 0), -10, 10, "z", (-55, 55))
    v.box((-7, 7), (0, 52), (-55, 55))
    v.fillet((7, 0), 10, 10, "z", (-55, 55))
    s.crack(v(20, 0, -36), v(20, 0, 36))

    _across(s, "attachment_thickness = length")
    s.hdim((256, 212), (284, 240), 200, "weld_leg", side="right")
    s.angle((196, 240), 0, 45, 22, "toe_angle", at=(170, 220))


def _across(s: Sketch, name: str) -> None:
    """The section through a plate that stands across the stress."""
    side(s, 240, 268, cut=True)
    s.section(rect(224, 180, 256, 240), -1)
    s.fillet((224, 240), -28, -28)
    s.fillet((256, 240), 28, -28)
    s.crack((284, 240), (284, 260))
    s.hdim((224, 180), (256, 180), 168, name, at=(240, 153))
    s.hdim((196, 240), (284, 240), 296, "toe_distance", side="below")
    thickness(s, 384, 240, 268)


def _between_flanges(v: View, height: float, z: Point) -> None:
    """A cross plate at x = 0, welded to the bottom flange and to a web behind it."""
    v.fillet((-4, 0), -7, 7, "z", z)
    v.fillet((-4, z[1]), -7, -7, "y", (0, height))
    v.box((-4, 4), (0, height), z)
    v.fillet((4, 0), 7, 7, "z", z)
    v.face([(11, 7, z[1]), (11, 0, z[1]), (4, 7, z[1] - 7), (4, height, z[1] - 7), (11, height, z[1])], WELD)


@sketch("transverse-stiffener", "A stiffener in an I girder; the flange or web cracks at the weld toe")
def stiffener(s: Sketch) -> None:
    v = View(s, (240, 108), depth=(0.6, 0.3))
    plate(v, width=110, thickness=7)
    v.box((-145, 145), (0, 70), (-3, 3))
    _between_flanges(v, 70, (-50, -3))
    v.box((-145, 145), (70, 77), (-55, 55))
    s.crack(v(14, 0, -48), v(14, 0, -10))

    _across(s, "attachment_thickness")
    s.note((110, 228), "flange or web")


@sketch("diaphragm", "A diaphragm in a box girder; the flange or web cracks at the weld toe")
def diaphragm(s: Sketch) -> None:
    v = View(s, (240, 122))
    plate(v, width=110, thickness=7)
    v.box((-145, 145), (0, 70), (48, 55))
    v.box((-145, -75), (0, 70), (-55, -48))
    v.box((-145, -75), (70, 77), (-55, 55))
    _between_flanges(v, 70, (-48, 48))
    s.part(v.at(arc((-3, 38), 17), "x", 4), MID)
    s.hidden(v(-75, 77, -55), v(145, 77, -55), v(145, 77, 55), v(-75, 77, 55))
    s.hidden(v(145, 77, -55), v(145, 0, -55))
    s.crack(v(14, 0, -36), v(14, 0, 30))
    s.note((240, 167), "box girder, with the near web and the top cut away")

    side(s, 250, 270, cut=True)
    s.section(rect(228, 196, 252, 250), -1)
    s.fillet((228, 250), -22, -22)
    s.fillet((252, 250), 22, -22)
    s.crack((274, 250), (274, 265))
    s.hdim((206, 250), (274, 250), 296, "toe_distance", side="below")
    s.note((260, 208), "diaphragm or ring", "start")
    s.note((110, 238), "flange or web")


@sketch("tube-attachment", "A hollow section welded onto a stressed one, which cracks at the weld toe")
def tube(s: Sketch) -> None:
    v = View(s, (240, 72))
    pulled(v, rect(-50, -44, 50, 0), 280, -22)
    v.bore(rect(-44, -39, 44, -5), "x", 140)
    s.stress(v(140, -22, 0), v(188, -22, 0))
    v.fillet_round((-28, 28), (-26, 26), 0, 7, 0.01)
    v.box((-28, 28), (7, 46), (-26, 26))
    v.bore(rect(-23, -20, 23, 20), "y", 46)
    s.crack(v(38, 0, -28), v(38, 0, 28))

    s.part(rect(62, 240, 418, 296), WHITE)
    s.section(rect(62, 228, 418, 240))
    s.section(rect(62, 296, 418, 308))
    s.stress((56, 268), (16, 268))
    s.stress((424, 268), (464, 268))
    s.part(rect(196, 176, 284, 228), WHITE)
    s.section(rect(184, 176, 196, 228), -1)
    s.section(rect(284, 176, 296, 228), -1)
    s.fillet((184, 228), -15, -15)
    s.fillet((296, 228), 15, -15)
    s.crack((311, 228), (311, 239))
    s.hdim((184, 176), (296, 176), 164, "length")
    s.dim((284, 192), (296, 192), "attachment_thickness", side="right")
    thickness(s, 370, 228, 240)


@sketch("notch-stress", "A weld modelled with its toes and root rounded to the reference radius")
def notch(s: Sketch) -> None:
    # Each toe's arc touches both the plate and the weld face, so it starts `back` from the sharp corner.
    size, back = 11, 11 * math.tan(math.radians(22.5))
    low, high = (348 + back, 200 - size), (272 + size, 124 - back)
    face = [*arc(high, size, 180, 225), *arc(low, size, 225, 270)]
    side(s, 200, 262, cut=True)
    s.section(rect(208, 48, 272, 200), -1)
    for turn in (1, -1):
        s.weld([(240 + turn * (x - 240), y) for x, y in [(272, 200), *face]])
    keyhole = [*arc((261, 200), size, 172, -172), *arc((219, 200), size, 352, 8)]
    s.part(keyhole, WHITE)
    for centre in (low, high):
        s.hidden(*arc(centre, size, 0, 359))
    s.crack((350, 200), (350, 228))
    s.crack((272, 196), (291, 177))
    s.leader(polar(low, size, 70), (376, 126), "toes: radius 1 mm", note=True)
    s.leader((216, 211), (200, 284), "root: radius 1 mm", note=True)
    s.caption((240, 22), "Any weld, as modelled (radii enlarged)")
