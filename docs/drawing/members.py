"""Members without welds: plain, with cut edges or corners, or with holes."""

from ._beams import FLANGE, SHALLOW, WEB, beam, pull, pulled, tube
from .kit import DARK, MID, WHITE, Sketch, View, arc, polar, rect, rounded, sketch


@sketch("plain-member", "A rolled plate in tension; it cracks from its surface or a corner")
def plain(s: Sketch) -> None:
    v = View(s, (240, 150))
    with pulled(v, 145, -11):
        v.box((-145, 145), (-22, 0), (-90, 90))
    s.crack(v(0, -18, -90), v(0, 0, -90), v(0, 0, -20))
    s.leader(v(30, 0, 40), (310, 76), "as rolled", note=True)


@sketch("plain-member-shear", "The web of a rolled section, or the wall of a seamless tube, in shear")
def plain_shear(s: Sketch) -> None:
    v = View(s, (240, 152), depth=SHALLOW)
    beam(v, 140, 112, 70, "rolled")
    s.shear(v(-178, 20, 0), v(-178, 95, 0))
    s.shear(v(178, 95, 0), v(178, 20, 0))
    s.crack(v(-32, 52, -WEB), v(32, 52, -WEB))
    s.shear(v(-32, 72, -WEB), v(32, 72, -WEB))
    s.shear(v(32, 32, -WEB), v(-32, 32, -WEB))

    tube(View(s, (240, 250)), 135, 42, 8)
    s.shear((62, 286), (62, 214))
    s.shear((418, 214), (418, 286))
    s.crack((206, 250), (270, 250))


@sketch("rolled-section", "A rolled I section; it cracks from the edge of a flange in tension")
def rolled(s: Sketch) -> None:
    v = View(s, (240, 216), 1.2, SHALLOW)
    with pulled(v, 125, 48):
        beam(v, 125, 96, 100, "rolled")
    s.crack(v(0, -FLANGE, -50), v(0, 0, -50), v(0, 0, -14))


@sketch("seamless-tube", "Seamless hollow sections, round and rectangular; they crack from the surface")
def seamless(s: Sketch) -> None:
    v = View(s, (240, 85))
    with pulled(v, 160):
        tube(v, 140, 48, 9)
    s.crack((232, 60), (229, 85), (232, 110))

    v = View(s, (240, 230))
    with pulled(v, 160):
        v.prism(rounded(-38, -38, 38, 38, 10), "x", (-140, 140), MID)
        s.part(v.at(rounded(-38, -38, 38, 38, 10), "x", 140), DARK)
        s.part(v.at(rounded(-30, -30, 30, 30, 4), "x", 140), WHITE)
        for y, z in ((38, -28), (28, -38)):
            s.thin(v(-140, y, z), v(140, y, z))
    s.crack(v(5, -5, -38), v(5, 34, -37), v(5, 38, -5))


@sketch("cut-edge", "A plate with a thermally cut edge along the stress; it cracks from a drag line")
def cut_edge(s: Sketch) -> None:
    v = View(s, (240, 125))
    s.stress(v(-150, -24, 0), v(-226, -24, 0))
    v.box((-145, 145), (-48, 0), (-80, 80))
    s.stress(v(151, -24, 0), v(220, -24, 0))
    for x in range(-135, 145, 10):
        s.thin(*(v(x - lag, y, -80) for lag, y in ((0, 0), (0.5, -18), (2.5, -34), (6, -48))))
    s.crack(v(8, -42, -80), v(10, 0, -80), v(10, 0, -20))
    s.leader(v(70, -40, -80), (290, 246), "cut edge, with drag lines", note=True)


@sketch("access-hole", "A weld access hole in the web of a rolled section; it cracks from the hole's radius")
def access_hole(s: Sketch) -> None:
    centre, radius = (255, 186), 38
    s.part(rect(80, 244, 400, 264), MID)
    hole = [(400, 148), *arc(centre, radius, 90, 255), (322, 244)]
    s.part([(80, 50), (400, 50), *hole, (80, 244)])
    s.thin((80, 232), (278, 232))
    s.caption((240, 292), "End of a beam, from the side")
    s.note((125, 72), "web")
    s.note((125, 254), "flange")
    s.radius(centre, radius, 205)
    s.crack(polar(centre, radius, 120), polar(centre, radius + 40, 112))
    pull(s, 80, 400, 254)


@sketch("reentrant-corner", "A coped beam end; it cracks from the radius of the re-entrant corner")
def reentrant(s: Sketch) -> None:
    centre, radius = (280, 106), 44
    s.part([(95, 76), (236, 76), *arc(centre, radius, 180, 270), (385, 150), (385, 244), (95, 244)])
    s.part(rect(95, 60, 236, 76), MID)
    s.part(rect(95, 244, 385, 260), MID)
    s.radius(centre, radius, 205)
    s.crack(polar(centre, radius, 245), polar(centre, radius + 46, 245))
    s.moment((125, 160), 70, 130, 230)
    s.moment((380, 197), 44, 55, -55)
    s.caption((240, 292), "Coped end of a beam, from the side")


@sketch("hole", "A plate with holes that pass no load; it cracks from a hole across the net section")
def holed(s: Sketch) -> None:
    holes = [arc((x, y), 17) for x in (170, 310) for y in (115, 205)]
    s.part(rect(80, 65, 400, 255), holes=holes)
    for y in (115, 205):
        s.centre((135, y), (345, y))
    s.centre((170, 85), (170, 235))
    s.hidden((310, 50), (310, 275))
    s.note((310, 286), "net section")
    s.crack((310, 98), (310, 72))
    s.crack((310, 132), (310, 158))
    pull(s, 80, 400, 160)
