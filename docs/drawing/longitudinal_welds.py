"""Welds that run along the stress: between web and flange, and the seams of plates and tubes."""

from ._beams import LEG, WEB, beam, mirrored, pull, pulled, tube
from .kit import MID, WELD, Point, Sketch, View, arc, polar, rect, sketch


def _tee(s: Sketch, *, butt: bool) -> None:
    """The cross-section of a web on a flange, with K or fillet welds."""
    s.section(rect(140, 268, 340, 292))
    s.section(rect(226, 186, 254, 268), -1)
    for side in (-1, 1):
        if butt:
            s.weld([(240, 268), (240, 262), (240 + 14 * side, 242), (240 + 30 * side, 268)])
        else:
            s.fillet((240 + 14 * side, 268), 28 * side, -28)
    if butt:
        s.line((240, 263), (240, 267), width=2, colour=WELD)
    s.leader((264, 258) if butt else (269, 254), (304, 226), "K weld" if butt else "fillet weld", note=True)
    s.caption((240, 306), "Cross-section")


def _foot(s: Sketch) -> View:
    """The lower part of a welded girder, above the cross-section."""
    v = View(s, (240, 112))
    beam(v, 145, 76, 120, "welded", top=False)
    return v


def _bevel(v: View) -> None:
    """Shows on the end of the girder that the weld goes through the web."""
    v.canvas.weld(v.at([(-WEB - LEG, 0), (-WEB, LEG), (0, 3), (WEB, LEG), (WEB + LEG, 0)], "x", 145))


def _stretched(s: Sketch) -> View:
    with pulled(View(s, (240, 112)), 145, -4):
        v = _foot(s)
    s.crack(v(0, 0, -44), v(0, 0, -WEB - LEG), v(0, LEG, -WEB), v(0, 30, -WEB))
    return v


def _sheared(s: Sketch) -> View:
    v = _foot(s)
    s.shear(v(-55, 32, -WEB), v(55, 32, -WEB))
    s.shear(v(68, 0, -36), v(-42, 0, -36))
    return v


@sketch("longitudinal-weld", "Continuous fillet welds between web and flange; the crack runs across them")
def fillet(s: Sketch) -> None:
    _stretched(s)
    _tee(s, butt=False)


@sketch("longitudinal-weld-butt", "A K butt weld between web and flange; the crack runs across it")
def butt(s: Sketch) -> None:
    _bevel(_stretched(s))
    _tee(s, butt=True)


@sketch("fillet-weld-shear", "Fillet welds that carry shear between web and flange; they crack in the throat")
def fillet_shear(s: Sketch) -> None:
    v = _sheared(s)
    s.crack(v(-45, LEG / 2, -WEB - LEG / 2), v(45, LEG / 2, -WEB - LEG / 2))
    _tee(s, butt=False)
    s.crack((226, 268), (212, 254))


@sketch("butt-weld-shear", "A full-penetration weld that carries shear; it cracks along its toe")
def butt_shear(s: Sketch) -> None:
    v = _sheared(s)
    _bevel(v)
    s.crack(v(-45, LEG + 2, -WEB), v(45, LEG + 2, -WEB))
    _tee(s, butt=True)
    s.crack((226, 241), (244, 239))


@sketch(
    "longitudinal-weld-one-side",
    "The corner of a box girder, butt welded from one side with or without backing; the crack runs across it",
)
def one_side(s: Sketch) -> None:
    v = View(s, (240, 126))
    with pulled(v, 140, 36):
        v.box((-140, 140), (-9, 0), (-52, 52))
        for z in ((34, 44), (-44, -34)):
            v.box((-140, 140), (0, 72), z)
        v.prism([(-34, 0), (-44, 12), (-50, 0)], "x", (-140, 140), WELD)
        s.weld(v.at([(34, 0), (44, 12), (50, 0)], "x", 140))
        v.prism([(-34, 72), (-44, 58), (-50, 72)], "x", (-140, 140), WELD)
        s.weld(v.at([(34, 72), (44, 58), (50, 72)], "x", 140))
        v.box((-140, 140), (72, 81), (-52, 52))
    s.crack(v(0, -7, -52), v(0, 0, -50), v(0, 12, -44), v(0, 32, -44))

    for x, backed in ((100, False), (300, True)):
        s.section(rect(x - 26, 266, x + 110, 288))
        s.section(rect(x, 192, x + 26, 266), -1)
        s.weld([(x - 14, 266), (x, 234), (x + 26, 258 if backed else 263), (x + 26, 266)])
        if backed:
            s.section(rect(x + 26, 232, x + 40, 266))
            s.leader((x + 40, 244), (x + 66, 222), "backing", note=True)
        s.caption((x + 42, 304), "On a backing strip" if backed else "Without backing")


@sketch("seam-weld", "A butt weld along the stress between two plates; the crack runs across it")
def seam(s: Sketch) -> None:
    v = View(s, (240, 90))
    with pulled(v, 140, -8):
        v.box((-140, 140), (-16, 0), (-90, 90))
        v.prism([(-13, 0), (-7, 2), (7, 2), (13, 0)], "x", (-140, 140), WELD)
        s.weld(v.at([(-13, 0), (-7, 2), (7, 2), (13, 0), (3, -8), (13, -16), (-13, -16), (-3, -8)], "x", 140))
    s.crack(v(0, 0, -42), v(0, 2, 0), v(0, 0, 42))

    s.section(rect(100, 216, 240, 260))
    s.section(rect(240, 216, 380, 260), -1)
    top, bottom = arc((240, 256), 47.7, 57, 123), arc((240, 220), 47.7, 237, 303)
    s.weld([*top, (235, 238), *bottom, (245, 238)])
    s.caption((240, 292), "Cross-section; the caps may be ground flush")


@sketch("tube-seam", "The seam weld along a hollow section; the crack runs across it")
def tube_seam(s: Sketch) -> None:
    v = View(s, (240, 76))
    with pulled(v, 160):
        tube(v, 140, 48, 8)
    s.weld([(81, 55), (361, 55), (359.2, 65), (79.2, 65)])
    s.crack((234, 38), (229, 60), (228, 86))

    centre = (240, 226)
    s.section(arc(centre, 64), holes=[arc(centre, 46)])
    s.weld([*arc((240, 178), 21, 42, 138), polar(centre, 45, 96), polar(centre, 45, 84)])
    s.hdim((286, 226), (304, 226), 226, "thickness", side="right")
    s.caption((240, 306), "Cross-section")


@sketch("intermittent-weld", "Short fillet welds with gaps between them; the flange cracks at a weld's end")
def intermittent(s: Sketch) -> None:
    runs = [(-130, -80), (-25, 25), (80, 130)]
    v = View(s, (240, 108))
    with pulled(v, 145, -4):
        beam(v, 145, 72, 120, "welded", top=False, runs=runs)
    s.crack(v(28, 0, -WEB), v(28, 0, -46))

    s.part(rect(80, 190, 400, 246))
    s.part(rect(80, 246, 400, 264), MID)
    for x in (100, 210, 320):
        s.weld([(x, 246), (x + 5, 230), (x + 55, 230), (x + 60, 246)])
    s.crack((270, 246), (270, 262))
    pull(s, 80, 400, 255)
    s.leader((240, 232), (226, 214), "welded", note=True)
    s.leader((295, 246), (309, 214), "unwelded", note=True)
    s.label((210, 292), "gap_to_weld", "end")
    s.note((215, 292), "= unwelded length / welded length", "start")


@sketch("cope-hole", "A web-to-flange weld that ends at cope holes; the flange cracks at the weld's end")
def cope_hole(s: Sketch) -> None:
    right: list[Point] = [*arc((85, 0), 28, 180, 0, up=True), (145, 0), (145, 72)]
    v = View(s, (240, 102))
    with pulled(v, 145, -4):
        runs = [(-145, -113), (-57, 57), (113, 145)]
        beam(v, 145, 72, 120, "welded", top=False, webs=[right + mirrored(right)], runs=runs)
    s.crack(v(61, 0, 10), v(61, 0, -44))

    side: list[Point] = [*arc((325, 250), 44, 180, 0), (400, 250), (400, 172)]
    s.part(side + mirrored(side, 240))
    s.part(rect(80, 250, 400, 268), MID)
    middle: list[Point] = [(281, 250), (282, 241), (283, 237)]
    outer: list[Point] = [(369, 250), (368, 241), (367, 237), (400, 237), (400, 250)]
    for outline in (middle + mirrored(middle, 240), outer, mirrored(outer, 240)):
        s.weld(outline)
    s.crack((283, 250), (283, 266))
    pull(s, 80, 400, 259)
    s.radius((325, 250), 44, 75, tail=-16)
    s.thin((325, 250), polar((325, 250), 44, 75))
    s.vdim((155, 206), (155, 250), 155, "hole_height", side="above")
    s.hdim((199, 250), (281, 250), 288, "length", side="below")
    s.note((266, 298), "of the weld beside the hole", "start")
