"""Orthotropic decks: stringers at the cross girder, their splices, and their welds to the deck plate."""

import math

from ._joint_shapes import across, pull
from ._tube_shapes import moved
from .kit import LIGHT, MID, WELD, WHITE, Point, Sketch, View, arc, between, polar, rect, rounded, sketch
from .kit.plane import heading

DEPTH = 70


def _trough(grow: float = 0) -> list[Point]:
    """A closed stringer's outline from left to right, with y down from the underside of the deck."""
    half = [(42 + grow, 0), *arc((13, DEPTH - 12), 12 + grow, -16, -90)]
    return [(-x, y) for x, y in half] + half[::-1]


def _band(outer: float, inner: float) -> list[Point]:
    return _trough(outer) + _trough(inner)[::-1]


def _cut_out() -> list[Point]:
    """The extra cut-out round the bottom of a closed stringer."""
    half = [(31.5, 37), *arc((34, 50), 13, 90, -16), *arc((17, 60), 26, -24, -90)]
    return [(-x, y) for x, y in half] + half[::-1]


def _closed(s: Sketch, at: Point, *, cut_out: bool = False, through: bool = True) -> None:
    """A closed stringer in section, with the web behind it."""
    s.weld(moved(at, _band(6, 0)))
    if cut_out:
        s.part(moved(at, _cut_out()), WHITE)
    s.part(moved(at, _trough()), WHITE if through else MID)
    s.part(moved(at, _band(0, -5)), LIGHT)


def _open(s: Sketch, at: Point) -> None:
    """A flat stringer in section, with a cut-out under it."""
    for side in (-1, 1):
        s.weld(moved(at, rect(5, 0, 11, 60), flip_x=side))
    s.part(moved(at, arc((0, 72), 18)), WHITE)
    s.part(moved(at, rect(-5, 0, 5, 74)), LIGHT)


def _girder(s: Sketch, x: Point, top: float, depth: float) -> None:
    """A length of cross girder in elevation, under the deck plate."""
    s.part(rect(x[0], top, x[1], top + depth), MID)
    s.part(rect(x[0], top + depth, x[1], top + depth + 9), LIGHT)
    s.section(rect(x[0], top - 10, x[1], top))


def _crossing(s: Sketch, caption: str, web_top: float) -> None:
    """The cross girder twice: along the stringer on the left, and cut through on the right."""
    _girder(s, (14, 170), 76, 160)
    s.caption((92, 276), "Along the stringer")
    s.section(rect(200, 66, 466, 76))
    s.section(rect(331, web_top, 345, 236), -1)
    s.section(rect(302, 236, 374, 245))
    s.hdim((331, 200), (345, 200), 200, "attachment_thickness", side="left")
    s.caption((338, 276), caption)


def _cut_along(s: Sketch, x: Point) -> None:
    """A length of closed stringer that is cut on its axis."""
    s.part(rect(x[0], 76, x[1], 137), MID)
    s.section(rect(x[0], 137, x[1], 146))


def _from_the_side(s: Sketch, depth: float, weld: float) -> None:
    """A stringer that runs through the web, with a weld that ends at a cut-out."""
    s.part(rect(200, 76, 466, 76 + depth), MID)
    s.weld([*rounded(322, 76, 354, 82 + weld, 6)[14:], (354, 76), (322, 76)])
    s.section(rect(331, 76, 345, 76 + weld), -1)
    s.crack((357, 86 + weld), (357, 54 + weld))


def _stringer_stress(s: Sketch, note: str) -> None:
    s.stress((286, 112), (236, 112))
    s.stress((390, 112), (440, 112))
    s.note((333, 46), note)


@sketch("stringer-crossing", "A closed stringer runs through a cross girder and cracks at the weld toe")
def continuous(s: Sketch) -> None:
    _crossing(s, "Section on its axis", 146)
    _closed(s, (92, 76))
    _cut_along(s, (200, 466))
    s.fillet((331, 146), -13, 13)
    s.fillet((345, 146), 13, 13)
    s.crack((358, 146), (358, 118))
    _stringer_stress(s, "The stringer runs through the web")


@sketch("stringer-crossing-cut-out", "A closed stringer at a cut-out in the cross girder cracks at the weld")
def with_cut_out(s: Sketch) -> None:
    _crossing(s, "From the side", 162)
    _closed(s, (92, 76), cut_out=True)
    s.leader((92, 155), (92, 186), "cut-out", note=True)
    _from_the_side(s, DEPTH, 37)
    _stringer_stress(s, "The stringer runs through the web")


@sketch("stringer-crossing-separate", "Lengths of closed stringer welded to each face of a cross girder")
def separate(s: Sketch) -> None:
    _crossing(s, "Section on its axis", 76)
    _closed(s, (92, 76), through=False)
    _cut_along(s, (200, 331))
    _cut_along(s, (345, 466))
    s.fillet((331, 146), -17, 17)
    s.fillet((345, 146), 17, 17)
    s.crack((345, 146), (355, 156))
    _stringer_stress(s, "The stringer stops at each face of the web")


@sketch("stringer-crossing-open", "An open stringer runs through a cross girder and cracks at the weld's end")
def open_stringer(s: Sketch) -> None:
    _crossing(s, "From the side", 166)
    _open(s, (92, 76))
    s.hdim((87, 76), (97, 76), 48, "thickness", at=(92, 32))
    _from_the_side(s, 74, 55)
    _stringer_stress(s, "The stringer runs through the web")


def _web_forces(s: Sketch, xs: Point, y: float) -> None:
    """The critical section of the web between two cut-outs, with the shear and moment on it."""
    s.centre((xs[0], y), (xs[1], y))
    s.shear((214, y - 10), (266, y - 10))
    s.shear((266, y + 10), (214, y + 10))
    s.moment((240, y - 6), 34, 150, 30)
    s.note((240, 276), "Shear and bending in the narrowest section between the cut-outs")
    s.caption((240, 298), "Cross girder, seen along the stringers")


@sketch("cross-girder-web", "A cross girder's web cracks at the cut-outs between two closed stringers")
def web_closed(s: Sketch) -> None:
    _girder(s, (24, 456), 66, 166)
    for x in (130, 350):
        _closed(s, (x, 66), cut_out=True)
    _web_forces(s, (177, 303), 116)
    s.crack((177, 116), (202, 116))
    s.crack((303, 116), (278, 116))


@sketch("cross-girder-web-open", "A cross girder's web cracks at the cut-outs between two open stringers")
def web_open(s: Sketch) -> None:
    _girder(s, (24, 456), 66, 166)
    for x in (150, 330):
        _open(s, (x, 66))
    _web_forces(s, (168, 312), 138)
    s.crack((168, 138), (194, 138))
    s.crack((312, 138), (286, 138))


@sketch("stringer-splice", "A butt weld across a closed stringer, on backing or from both sides")
def splice(s: Sketch) -> None:
    v = View(s, (240, 40), 0.9, depth=(0.55, -0.24))
    outline = [[(u, -y) for u, y in _trough(grow)] for grow in (0, 1, -5)]
    v.box((-150, 150), (0, 8), (-70, 70))
    s.stress(v(-160, -40, 0), v(-216, -40, 0))
    v.prism(outline[0], "x", (-150, -6), MID)
    v.prism(outline[1], "x", (-6, 6), WELD)
    v.prism(outline[0], "x", (6, 150), MID)
    v.bore(outline[2], "x", 150)
    s.stress(v(176, -40, 0), v(220, -40, 0))
    s.crack(v(10, -26, -35), v(10, -62, -24), v(10, -70, -6))

    cap = [(4 * u, -9 * (1 - (u / 6) ** 2)) for u in range(-6, 7)]
    for x, backed in ((122, True), (358, False)):
        s.section(rect(x - 76, 212, x, 246))
        s.section(rect(x, 212, x + 76, 246), -1)
        pull(s, (x - 76, 229), (x + 76, 229), 28)
        if backed:
            s.section(rect(x - 36, 200, x + 36, 212), -1)
            s.weld([*moved((x, 246), cap, flip_y=-1), (x + 7, 212), (x, 208), (x - 7, 212)])
            s.crack((x + 7, 212), (x + 7, 232))
            across(s, x - 60, (212, 246), "thickness", 186)
        else:
            s.weld(
                [
                    *moved((x, 212), cap),
                    (x + 4, 229),
                    *moved((x, 246), cap, flip_x=-1, flip_y=-1),
                    (x - 4, 229),
                ]
            )
            s.crack((x + 24, 246), (x + 24, 226))
            s.hdim((x - 24, 212), (x + 24, 212), 178, "cap_width")
            s.vdim((x, 203), (x - 44, 212), x - 44, "cap_height", at=(x - 50, 196), anchor="end")
        s.caption((x, 284), "On a backing plate" if backed else "From both sides")


@sketch("rib-to-deck", "The weld between a closed stringer and the deck plate cracks as the wall bends")
def rib_to_deck(s: Sketch) -> None:
    s.section(rect(130, 14, 350, 24))
    s.part(moved((240, 24), _band(0, -5)), LIGHT)
    for side in (-1, 1):
        s.weld(moved((240, 24), [(42, 0), (52, 0), (39, 10)], flip_x=side))
    s.centre(*arc((283, 27), 19), polar((283, 27), 19, 0))

    for x, deep in ((130, True), (362, False)):
        _rib_weld(s, x, deep=deep)


def _rib_weld(s: Sketch, x: float, *, deep: bool) -> None:
    """The top of the stringer's right wall, enlarged. Its outer corner is at `x`."""
    down, wall = 255, 32
    corner, inner = (x, 152.0), (x - wall / -math.sin(math.radians(down)), 152.0)
    far = polar(corner, 98, down)
    s.section(rect(x - 90, 120, x + 96, 146))
    s.section([corner, far, polar(far, wall, down - 90), inner], -1)
    root = (inner[0] + 11, 152.0) if deep else corner
    top, low = (x + (34 if deep else 54), 146.0), polar(corner, 44 if deep else 52, down)
    s.weld([(root[0], 146), top, low, root])
    s.moment(polar(far, wall / 2, down - 90), 27, 190, 325)

    throat = heading(low, top) - 90
    face = polar(root, math.dist(root, top) * math.cos(math.radians(heading(root, top) - throat)), throat)
    tail = polar(face, 22, throat)
    s.thin(face, tail)
    s.dim(root, face, "weld_throat", at=(tail[0] + 4, tail[1] + 4), anchor="start")
    if deep:
        s.crack(low, polar(low, 19, down - 90))
        s.dim(inner, root, "root_face", (-5, 19), side="left")
        at = polar(corner, 82, down)
        s.dim(polar(at, wall, down - 90), at, "thickness", side="left")
    else:
        s.crack(root, between(top, low, 0.2))
        s.vdim((inner[0], 146), inner, x - 54, "root_gap", at=(x - 58, 168), anchor="end")
    s.caption((x - 8, 298), "Partial penetration" if deep else "Fillet weld")
