"""Butt welds across the stress, in plates, girders and rolled sections."""

from typing import Literal

from ._beams import FLANGE, SHALLOW, beam, mirrored, pull, pulled
from ._splices import Section, Splice
from .kit import MID, WELD, Point, Sketch, View, polar, rect, sketch


def _cracked_at_toe(s: Sketch, splice: Splice) -> Section:
    v = splice.solid(s)
    s.crack(*(v(-splice.width - 6, splice.thickness, z) for z in (-90, 90)))
    section = splice.section(s)
    section.crack_toe()
    section.thickness()
    section.misalignment()
    return section


@sketch("butt-weld", "A butt weld across the stress, made from both sides; it cracks at the toe")
def as_welded(s: Sketch) -> None:
    section = _cracked_at_toe(s, Splice(cap=13, width=34, offset=7))
    section.caps()
    section.toe_angle()


@sketch("butt-weld-flush", "A butt weld ground level with the plates; it cracks from a flaw in the weld")
def flush(s: Sketch) -> None:
    splice = Splice(cap=0, offset=6)
    v = splice.solid(s)
    s.crack(v(0, 25, -80), v(0, 25, 80))
    section = splice.section(s, 235)
    section.crack_weld()
    section.thickness()
    section.misalignment()
    section.flush()


@sketch("butt-weld-one-side", "A butt weld made from one side, with no backing left; it cracks from the root")
def one_side(s: Sketch) -> None:
    splice = Splice("V", width=36, offset=6)
    v = splice.solid(s)
    s.crack(v(-8, -22, -150), v(-6, 16, -150))
    section = splice.section(s, 228)
    s.crack(section(-8, -22), section(-7, 8))
    section.thickness()
    section.misalignment()
    s.leader(section(2, -23), section(30, -54), "root", note=True)


@sketch("butt-weld-partial", "A butt weld that leaves part of the thickness unfused; it cracks from the root")
def partial(s: Sketch) -> None:
    def joint(thickness: float, reach: float) -> tuple[list[Point], list[list[Point]]]:
        plate: list[Point] = [(26, thickness), (2, 10), (2, -10), (26, -thickness)]
        plate += [(reach, -thickness), (reach, thickness)]
        weld = [*Splice(thickness=thickness, width=26, cap=7).face(1), (2, 10), (-2, 10)]
        return plate, [[(x, -y) for x, y in weld], weld]

    plate, welds = joint(30, 360)
    v = View(s, (240, 76), 0.4)
    with pulled(v, 360):
        v.prism(mirrored(plate), "z", (-150, 150))
        for weld in welds:
            v.prism(weld, "z", (-150, 150), WELD)
        v.prism(plate, "z", (-150, 150))
    s.crack(v(0, 37, -80), v(0, 37, 80))

    plate, welds = joint(30, 150)
    flat = View(s, (240, 232))
    s.section(flat.at(mirrored(plate), "z", 0))
    s.section(flat.at(plate, "z", 0), -1)
    for weld in welds:
        s.weld(flat.at(weld, "z", 0))
    s.crack((240, 222), (240, 202))
    s.leader((243, 234), (300, 286), "unfused root", note=True)
    pull(s, 90, 390, 232)


def _backed(s: Sketch, taper: float) -> Section:
    s.part(rect(80, 18, 380, 138))
    s.part(rect(208, 18, 252, 138), MID)
    for x in (222, 238):
        s.hidden((x, 18), (x, 138))
    for x in (199, 252):
        s.weld(rect(x, 44, x + 9, 112))
    s.vdim((261, 44), (274, 18), 274, "edge_distance", side="right")
    pull(s, 80, 380, 78)
    s.caption((230, 153), "From the side of the backing")

    splice = Splice("V", width=36, offset=6, taper=taper)
    section = splice.section(s, 228)
    s.section([section(*point) for point in rect(-42, -22, 42, -40)])
    s.weld([section(*point) for point in [*splice.face(1), (8, -16), (8, -25), (-8, -25), (-8, -22)]])
    s.fillet(section(-42, -22), -14, 14)
    s.fillet(section(42, -16), 16, 18)
    s.crack(section(-8, -22), section(-7, 8))
    section.thickness()
    section.misalignment()
    s.leader(section(16, -40), section(40, -64), "backing strip", note=True)
    return section


@sketch("butt-weld-backing", "A butt weld on a backing strip that stays; it cracks from the root")
def backing(s: Sketch) -> None:
    _backed(s, 0)


@sketch("butt-weld-backing-tapered", "A butt weld on backing, to a tapered plate; it cracks from the root")
def backing_tapered(s: Sketch) -> None:
    section = _backed(s, 13)
    s.leader(section(90, 35), section(116, 60), "slope")


@sketch("butt-weld-stepped", "A butt weld between a thin and a thick plate; the thin one cracks at the toe")
def stepped(s: Sketch) -> None:
    splice = Splice(thickness=18, width=36, cap=3, offset=6, step=17)
    section = _cracked_at_toe(s, splice)
    s.vdim(section(105, 41), section(105, -29), section(105, 0)[0], "other_thickness", side="above")
    s.leader(section(0, 33), section(-24, 62), "slope")


@sketch("butt-weld-tapered", "A butt weld to a plate that is tapered down to it; it cracks at the toe")
def tapered(s: Sketch) -> None:
    section = _cracked_at_toe(s, Splice(thickness=19, cap=10, offset=-6, taper=15))
    section.caps(left=True)
    s.leader(section(78, 21), section(98, 54), "slope")
    s.note((240, 308), "The taper may be in thickness or in width.")


@sketch("butt-weld-tapered-flush", "A flush butt weld to a tapered plate; it cracks from a flaw in the weld")
def tapered_flush(s: Sketch) -> None:
    splice = Splice(thickness=19, cap=0, offset=6, taper=15)
    v = splice.solid(s)
    s.crack(v(0, 22, -80), v(0, 22, 80))
    section = splice.section(s)
    section.crack_weld()
    section.flush()
    section.thickness()
    section.misalignment()
    s.leader(section(78, 33), section(98, 64), "slope")
    s.note((240, 308), "The taper may be in thickness or in width.")


@sketch(
    "butt-weld-radiused", "A flush butt weld where a flange widens on a radius; it cracks at the weld's end"
)
def radiused(s: Sketch) -> None:
    centre = (206, -32)
    edge = [*(polar(centre, 130, turn) for turn in range(270, 319, 3)), (400, 55)]
    s.part(rect(80, 98, 194, 182))
    s.part([*edge, *((x, 280 - y) for x, y in reversed(edge))])
    s.weld(rect(194, 98, 206, 182))
    s.radius(centre, 130, 298, tail=46)
    s.crack((200, 182), (200, 150))
    pull(s, 80, 400, 140)
    s.caption((130, 204), "From above")

    side = View(s, (200, 272), 0.5)
    left, weld, right = (side.at(outline, "z", 0) for outline in Splice(cap=0).outlines(400))
    s.section([(max(x, 80), y) for x, y in left])
    s.section(right, -1)
    s.weld(weld)
    s.leader((200, 261), (176, 240), "ground flush", note=True)


def _spliced_beam(s: Sketch, joint: Literal["rolled", "welded"], cope: float = 0, *, cap: float = 9) -> None:
    v = View(s, (240, 140), depth=SHALLOW)
    with pulled(v, 140, 52):
        beam(v, 140, 104, 84, joint, splice=6, cope=cope)
    s.crack(*(v(-9 if cap else 0, y, z) for y, z in ((104, -42), (104 + FLANGE, -42), (104 + FLANGE, 12))))
    section = Splice(thickness=18, width=28, cap=cap).section(s, 262)
    section.thickness()
    if cap:
        section.crack_toe()
        section.caps()
    else:
        section.crack_weld()
        section.flush()
    s.caption((230, 306), "Through a flange")


@sketch(
    "girder-splice", "Butt welds across the flanges and web of a welded girder; a flange cracks at the toe"
)
def girder(s: Sketch) -> None:
    _spliced_beam(s, "welded")


@sketch("section-splice", "A butt weld across a whole rolled section; a flange cracks at the toe")
def rolled(s: Sketch) -> None:
    _spliced_beam(s, "rolled")


@sketch(
    "section-splice-cope", "A butt weld across a rolled section with cope holes; a flange cracks at the toe"
)
def coped(s: Sketch) -> None:
    _spliced_beam(s, "rolled", 28)


@sketch("girder-splice-flush", "Flush butt welds in the plates of a welded girder; a flange weld cracks")
def girder_flush(s: Sketch) -> None:
    _spliced_beam(s, "welded", cap=0)


@sketch("section-splice-flush", "A flush butt weld across a whole rolled section; a flange weld cracks")
def rolled_flush(s: Sketch) -> None:
    _spliced_beam(s, "rolled", cap=0)


@sketch("section-splice-cope-flush", "A flush butt weld across a rolled section with cope holes")
def coped_flush(s: Sketch) -> None:
    _spliced_beam(s, "rolled", 28, cap=0)


@sketch("three-plate-joint", "Two plates butt welded over the edge of a third; the weld cracks from its root")
def three_plates(s: Sketch) -> None:
    splice = Splice("V", width=40, offset=6)
    View(s, (240, 52), 0.4).box((-22, 22), (-130, -22), (-150, 150))
    v = splice.solid(s, 52)
    s.crack(v(-10, -22, -150), v(-9, 16, -150))

    section = splice.section(s, 206)
    s.section([section(*point) for point in rect(-22, -22, 22, -100)])
    s.weld([section(*point) for point in [*splice.face(1), (12, -16), (12, -26), (-12, -26), (-12, -22)]])
    s.crack(section(-12, -22), section(-11, 8))
    section.thickness()
    section.misalignment()
