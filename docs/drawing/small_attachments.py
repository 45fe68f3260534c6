"""Studs, bushes and pads, welded or brazed."""

from .kit import LIGHT, MID, WELD, WHITE, Sketch, View, arc, place, rect, sketch
from .stressed_members import plate, side


def _round(v: View, x: float, radius: float, height: float, leg: float, wall: float = 0) -> None:
    """A round part that stands on the plate, with a seam all round."""
    v.loft(place(arc((x, 0), radius + leg), "y", 0), place(arc((x, 0), radius), "y", leg), WELD)
    v.cylinder((x, 0), radius, "y", (leg, height), wall=wall)


def _toe_crack(v: View, x: float, radius: float) -> None:
    v.canvas.crack(*v.at(arc((x, 0), radius + 3, -25, 55), "y", 0))


def _stud(v: View, x: float) -> None:
    _round(v, x, 10, 56, 5)
    v.cylinder((x, 0), 17, "y", (56, 65))


def _stud_side(s: Sketch) -> None:
    s.part(rect(226, 182, 254, 256), MID)
    s.part(rect(215, 168, 265, 182), MID)
    s.weld([(217, 256), (220, 248), (226, 245), (254, 245), (260, 248), (263, 256)])
    s.centre((240, 160), (240, 262))


def _brazed(s: Sketch, left: float, right: float) -> None:
    """The two hollow fillets of a brazed seam, on a plate whose face is at y = 250."""
    s.weld([(left, 250), *arc((left - 30, 220), 30, 270, 360)])
    s.weld([(right, 250), *arc((right + 30, 220), 30, 180, 270)])
    s.crack((right + 26, 250), (right + 26, 268))
    s.leader((left - 7, 243), (left - 44, 212), "brazed seam", note=True)


@sketch("small-attachment", "A pad, bush or stud on a stressed plate, which cracks at the weld toe")
def small(s: Sketch) -> None:
    v = View(s, (240, 92))
    plate(v)
    v.fillet_round((-108, -68), (-20, 20), 0, 6)
    v.box((-108, -68), (6, 18), (-20, 20))
    s.crack(v(-59, 0, -20), v(-59, 0, 20))
    _round(v, 5, 17, 36, 6, 8)
    _toe_crack(v, 5, 23)
    _stud(v, 90)
    _toe_crack(v, 90, 15)
    for at, name in (((152, 52), "pad"), ((245, 38), "bush"), ((372, 28), "stud")):
        s.note(at, name)

    side(s, 240, 264, cut=True)
    s.section(rect(200, 188, 280, 240), -1)
    s.fillet((200, 240), -24, -24)
    s.fillet((280, 240), 24, -24)
    s.crack((304, 240), (304, 258))
    s.hdim((200, 188), (280, 188), 172, "length")
    s.hdim((280, 216), (304, 240), 204, "weld_leg", side="right")
    s.hdim((176, 240), (304, 240), 292, "toe_distance", side="below")


@sketch("stud", "A headed stud on a stressed plate, which cracks at the toe of the stud's weld")
def stud(s: Sketch) -> None:
    v = View(s, (240, 96))
    plate(v)
    _stud(v, 0)
    _toe_crack(v, 0, 15)

    side(s, 256, 280, cut=True)
    _stud_side(s)
    s.crack((263, 256), (263, 274))
    s.hdim((226, 212), (254, 212), 212, "length", side="right")


@sketch("stud-shear", "A headed stud that passes shear between concrete and steel; it cracks at its foot")
def stud_shear(s: Sketch) -> None:
    v = View(s, (240, 96))
    v.box((-145, 145), (-10, 0), (-60, 60))
    for x in (-70, 70):
        _stud(v, x)
        s.stress(v(x - 60, 22, 0), v(x - 14, 22, 0))
        s.crack(*v.at(arc((x, 0), 11, 20, 200), "y", 6))

    s.patch(rect(62, 152, 418, 256), LIGHT)
    s.hidden((62, 256), (62, 152), (418, 152), (418, 256))
    s.note((72, 166), "concrete", "start")
    s.section(rect(62, 256, 418, 280))
    _stud_side(s)
    s.crack((226, 245), (254, 245))
    s.shear((140, 238), (206, 238))
    s.shear((274, 292), (206, 292))


@sketch("brazed-bush", "A bush brazed onto a stressed plate, which cracks at the toe of the seam")
def bush(s: Sketch) -> None:
    v = View(s, (240, 92))
    plate(v)
    _round(v, 0, 22, 48, 8, 11)
    _toe_crack(v, 0, 30)

    side(s, 250, 276, cut=True)
    s.section(rect(204, 182, 276, 250), -1)
    s.part(rect(225, 182, 255, 232), WHITE)
    s.centre((240, 174), (240, 256))
    _brazed(s, 204, 276)
    s.hdim((204, 182), (276, 182), 166, "length")


@sketch("brazed-plate", "A plate brazed flat onto a stressed one, which cracks at the toe of the seam")
def disc(s: Sketch) -> None:
    v = View(s, (240, 84), depth=(0.45, 0.5))
    plate(v, 280, 160)
    _round(v, 0, 54, 14, 7)
    _toe_crack(v, 0, 61)

    side(s, 250, 276, cut=True)
    s.section(rect(170, 212, 310, 250), -1)
    _brazed(s, 170, 310)
