"""Plates that lie flat on a stressed member."""

from .kit import MID, WELD, WHITE, Sketch, View, arc, place, rect, sketch
from .stressed_members import beam, plate, pulled, side, thickness


def _laid_on(v: View, half: float, width: float) -> None:
    """A plate that is fillet welded all round, with the crack at its right-hand end."""
    v.fillet_round((-half, half), (-width / 2, width / 2), 0, 6)
    v.box((-half, half), (6, 12), (-width / 2, width / 2))
    v.canvas.crack(v(half + 9, 0, -width / 2), v(half + 9, 0, width / 2))


@sketch("cover-plate", "A cover plate on a flange, which cracks at the toe of the end weld")
def cover_plate(s: Sketch) -> None:
    v = View(s, (240, 42))
    beam(v, 100)
    _laid_on(v, 95, 62)

    side(s, 236, 264, cut=True)
    s.section(rect(140, 196, 340, 236), -1)
    s.fillet((140, 236), -34, -34)
    s.fillet((340, 236), 34, -34)
    s.crack((374, 236), (374, 256))
    s.hdim((140, 196), (340, 196), 166, "length")
    s.dim((240, 196), (240, 236), "attachment_thickness", at=(240, 185))
    thickness(s, 240, 236, 264)
    s.dim((340, 236), (357, 219), "weld_throat", at=(374, 200), anchor="start")
    s.thin((357, 219), (371, 205))
    s.angle((106, 236), 0, 45, 25, "toe_angle", at=(82, 214))
    s.note((90, 277), "flange")


@sketch("cover-plate-reinforced", "A cover plate whose end weld is built up and ground to a flat slope")
def reinforced(s: Sketch) -> None:
    v = View(s, (240, 42))
    beam(v, 100)
    v.loft(place(rect(-145, -37, 100, 37), "y", 0), place(rect(-145, -31, 70, 31), "y", 7), WELD)
    v.prism([(-145, 7), (70, 7), (36, 15), (-145, 15)], "z", (-31, 31))
    s.crack(v(103, 0, -32), v(103, 0, 32))

    side(s, 236, 264, cut=True)
    s.section([(62, 196), (200, 196), (290, 216), (290, 236), (62, 236)], -1)
    s.weld([(290, 216), (340, 232), (350, 234.7), (362, 236), (290, 236)])
    s.crack((358, 236), (358, 256))
    s.dim((130, 196), (130, 236), "attachment_thickness", side="above")
    thickness(s, 130, 236, 264)
    s.leader((250, 207), (262, 172), "a thick plate's end is sloped", note=True)
    s.leader((322, 226), (346, 204), "built up and ground", note=True)


@sketch("cover-plate-wide", "A cover plate that is wider than its flange, with or without an end weld")
def wide(s: Sketch) -> None:
    v = View(s, (240, 48))
    beam(v, 76, 62)
    v.box((-145, 50), (0, 10), (-58, 58))
    v.fillet((50, 0), 9, 9, "z", (-38, 38))
    s.crack(v(62, 0, -34), v(62, 0, 34))

    half = [(44, 196), (44, 210), (5, 210), (5, 274), (44, 274), (44, 286)]
    s.section([(120 + x, y) for x, y in half] + [(120 - x, y) for x, y in reversed(half)])
    s.section(rect(52, 182, 188, 196), -1)
    s.fillet((76, 196), -11, 11)
    s.fillet((164, 196), 11, 11)
    s.dim((144, 196), (144, 210), "thickness", at=(134, 234), anchor="start")
    s.caption((120, 301), "Section")

    for y, name in ((176, "With an end weld"), (264, "Without an end weld")):
        s.part(rect(250, y - 16, 424, y + 16))
        s.part(rect(250, y - 25, 340, y + 25), MID)
        s.hidden((250, y - 16), (340, y - 16))
        s.hidden((250, y + 16), (340, y + 16))
        s.stress((428, y), (464, y))
        s.caption((337, y + 37), name)
    s.weld(rect(340, 160, 348, 192))
    s.crack((350, 164), (350, 188))
    s.crack((343, 248), (343, 259))
    s.crack((343, 280), (343, 269))


@sketch("cover-plate-hollow", "A reinforcing plate on a rectangular hollow section, which cracks at its end")
def hollow(s: Sketch) -> None:
    v = View(s, (240, 48))
    pulled(v, rect(-50, -60, 50, 0), 280, -30)
    v.bore(rect(-43, -54, 43, -6), "x", 140)
    s.stress(v(140, -30, 0), v(188, -30, 0))
    _laid_on(v, 85, 60)

    s.part(rect(62, 216, 418, 280), WHITE)
    s.section(rect(62, 200, 418, 216))
    s.section(rect(62, 280, 418, 296))
    s.stress((56, 248), (16, 248))
    s.stress((424, 248), (464, 248))
    s.section(rect(140, 180, 340, 200), -1)
    s.fillet((140, 200), -16, -16)
    s.fillet((340, 200), 16, -16)
    s.crack((356, 200), (356, 214))
    thickness(s, 100, 200, 216)


@sketch("reinforcing-plate", "A reinforcement fillet welded round an opening; the plate cracks at its toe")
def reinforcing(s: Sketch) -> None:
    v = View(s, (240, 84), depth=(0.45, 0.5))
    plate(v, 280, 180)
    v.loft(place(arc((0, 0), 72), "y", 0), place(arc((0, 0), 64), "y", 6), WELD)
    v.cylinder((0, 0), 64, "y", (6, 11), wall=36)
    s.crack(*v.at(arc((0, 0), 75, -24, 30), "y", 0))

    side(s, 236, 260, cut=True)
    s.section(rect(140, 212, 340, 236), -1)
    s.part(rect(198, 212, 282, 260), WHITE)
    s.centre((240, 198), (240, 274))
    s.fillet((140, 236), -19, -19)
    s.fillet((340, 236), 19, -19)
    s.crack((359, 236), (359, 254))
    s.leader((366, 261), (356, 286), "the stress is the local one, at the toe", note=True)
