"""Webs and stiffeners that take a force across their weld to a flange: from a bend, a kink or a wheel."""

from ._joint_shapes import no_second_plate, tee
from .kit import DARK, MID, WELD, Point, Sketch, View, arc, polar, rect, sketch


def _upright(s: Sketch, name: str) -> None:
    """A section through the plate that the flange pulls on."""
    s.section(rect(350, 214, 460, 236))
    tee(s, (405, 214), -1, "fillet", reach=100)
    s.crack((392, 196), (407, 195))
    s.stress((405, 170), (405, 126))
    s.stress((405, 242), (405, 274))
    s.hdim((392, 114), (418, 114), 100, "thickness", at=(405, 84))
    s.caption((405, 56), name)
    no_second_plate(s, (190, 298))


@sketch("curved-flange", "A curved flange pulls on its web; the weld between them cracks at the toe or root")
def curved(s: Sketch) -> None:
    v, centre = View(s, (166, 172), depth=(0.35, 0.42)), (0, -210)

    def bend(radius: float) -> list[Point]:
        return [polar(centre, radius, -angle) for angle in range(120, 59, -4)]

    s.stress(v(-108, -36, 0), v(-146, -58, 0))
    v.prism(bend(210) + bend(200)[::-1], "z", (-46, 46))
    v.prism([*bend(210), (105, 104), (-105, 104)], "z", (-4, 4))
    s.weld(v.at(bend(219), "z", -4) + v.at(bend(210), "z", -13)[::-1])
    s.stress(v(108, -36, 0), v(146, -58, 0))
    s.crack(*v.at(bend(222)[5:-5], "z", -4))
    for angle in (-76, -90, -104):
        s.stress(v(*polar(centre, 234, angle), -4), v(*polar(centre, 278, angle), -4))
    _upright(s, "Web")


@sketch("flange-kink", "A stiffener takes the force at the kink of a flange; its weld cracks")
def kink(s: Sketch) -> None:
    v = View(s, (170, 182), depth=(0.45, 0.42))
    top = [(-105.0, -36.0), (0, 0), (105, -36)]
    s.stress(v(-112, -43, 0), v(-152, -57, 0))
    v.prism(top + [(x, y - 10) for x, y in top[::-1]], "z", (-56, 56))
    v.box((-5, 5), (0, 104), (4, 52))
    v.prism([*top, (105, 104), (-105, 104)], "z", (-4, 4))
    v.prism([(-5, -2), (-15, -5), (-5, 9)], "z", (-52, -4), WELD)
    v.prism([(-5, -2), (0, 0), (5, -2), (5, 104), (-5, 104)], "z", (-52, -4))
    v.prism([(5, -2), (15, -5), (5, 9)], "z", (-52, -4), WELD)
    s.stress(v(112, -43, 0), v(150, -56, 0))
    s.crack(v(5, 12, -50), v(5, 12, -8))
    s.stress(v(5, 36, -28), v(5, 84, -28))
    _upright(s, "Stiffener")


def _runway(s: Sketch, joint: float | None) -> None:
    """A beam under a wheel, seen from below. Its weld, if it has one, lies `joint` under the flange."""
    v, x, depth = View(s, (240, 74), depth=(0.55, -0.24)), (-130, 130), 60
    v.cylinder((0, 44), 22, "z", (-7, 7), MID)
    s.stress(v(0, 64, -7), v(0, 26, -7))
    v.box(x, (7, 22), (-7, 7))
    v.box(x, (0, 7), (-34, 34))
    if joint:
        v.box(x, (-joint, 0), (-6, 6))
    level = -(joint or 0)
    v.box(x, (-depth, level), (-3, 3))
    v.prism(
        [(-3, level), (-7 if joint else -10, level), (-3, level - 7)], "x", x, DARK if joint is None else WELD
    )
    v.box(x, (-depth - 7, -depth), (-34, 34))
    s.crack(v(-36, level - 9, -3), v(36, level - 9, -3))


def _penetrations(s: Sketch, stem: float) -> None:
    """The three kinds of web weld, under a flange or under the stem of a T section."""
    for x, kind in ((90, "full"), (240, "partial"), (390, "fillet")):
        s.stress((x, 168), (x, 194))
        if stem:
            half = [(56, 198), (56, 210), (32, 210), (26, 213), (23, 219), (23, 210 + stem)]
            s.section([(x + u, y) for u, y in half] + [(x - u, y) for u, y in half[::-1]])
            tee(s, (x, 210 + stem), 1, kind, half=9, leg=14, reach=76 - stem)
        else:
            s.section(rect(x - 56, 198, x + 56, 216))
            tee(s, (x, 216), 1, kind, reach=50)
        s.caption(
            (x, 302 if stem else 280), "Fillet welds" if kind == "fillet" else f"{kind.title()} penetration"
        )


@sketch("runway-beam", "A wheel presses on the weld between top flange and web; the toe or the root cracks")
def welded_runway(s: Sketch) -> None:
    _runway(s, 0)
    _penetrations(s, 0)
    s.hdim((77, 254), (103, 254), 254, "thickness", side="right")
    no_second_plate(s, (190, 304))


@sketch(
    "runway-beam-tee", "A wheel on a T-section top flange whose stem is welded to the web; the weld cracks"
)
def tee_runway(s: Sketch) -> None:
    _runway(s, 24)
    _penetrations(s, 30)


@sketch("runway-beam-rolled", "A wheel on a rolled beam; the web cracks under the root radius")
def rolled_runway(s: Sketch) -> None:
    _runway(s, None)
    half = [(80, 206), (80, 226), *arc((34, 248), 22, 90, 180), (12, 298)]
    s.part(rect(226, 190, 254, 206), MID)
    s.section([(240 + x, y) for x, y in half] + [(240 - x, y) for x, y in half[::-1]])
    s.stress((240, 162), (240, 188))
    s.crack((252, 250), (235, 250))
    s.leader((260, 235), (292, 262), "rolled, with no weld", note=True)
