"""Gussets at the edge of a stressed member, in its plane or lapped onto it."""

from .kit import LIGHT, MID, WELD, Point, Sketch, View, arc, place, rect, sketch
from .stressed_members import mirrored, side


def _edge(s: Sketch) -> View:
    """The oblique view of a pulled plate, with the top of its near edge on the x axis."""
    v = View(s, (222, 66))
    s.stress(v(-151, -8, 64), v(-196, -8, 64))
    v.box((-145, 145), (-16, 0), (0, 90))
    s.stress(v(151, -8, 64), v(196, -8, 64))
    return v


def _fillet_welded(s: Sketch, outline: list[Point], half: float) -> View:
    """A gusset (x, z) that is fillet welded all round. Its outline starts at z = -7, clear of the weld."""
    v = _edge(s)
    v.loft(
        place(rect(-half - 9, -15, half + 9, -1), "z", 0), place(rect(-half, -13, half, -4), "z", -7), WELD
    )
    v.prism(outline, "y", (-13, -4))
    s.crack(v(half + 10, -14, 0), v(half + 10, 0, 0), v(half + 10, 0, 34))
    s.vdim(v(-145, 0, 0), v(-145, -16, 0), 68, "thickness", side="below")
    return v


@sketch(
    "edge-gusset", "A gusset welded to a plate's edge, in its plane; the plate cracks at the gusset's end"
)
def square(s: Sketch) -> None:
    v = _fillet_welded(s, rect(-70, -85, 70, -7), 70)
    s.vdim(v(70, -4, -85), v(70, -13, -85), 292, "attachment_thickness", side="right")

    side(s, 158, 220, fill=LIGHT)
    s.part(rect(165, 220, 315, 276))
    s.weld([(152, 220), (165, 233), (315, 233), (328, 220)])
    s.crack((328, 220), (328, 192))
    s.hdim((165, 276), (315, 276), 294, "length", side="below")


@sketch("edge-gusset-smooth", "An edge gusset with a sloped or radiused end, as welded")
def smooth(s: Sketch) -> None:
    curve = arc((115, -60), 48, 90, 180, up=True)
    v = _fillet_welded(s, [(115, -7), *curve, (15, -60), (-115, -12), (-115, -7)], 115)
    s.vdim(v(67, -4, -60), v(67, -13, -60), 284, "attachment_thickness", at=(292, 118), anchor="start")

    side(s, 146, 196, fill=LIGHT)
    s.part([(84, 196), (84, 214), (234, 266), *arc((380, 274), 60, 172.3, 90), (380, 196)])
    s.weld([(72, 196), (84, 208), (380, 208), (392, 196)])
    s.crack((392, 196), (392, 172))
    s.crack((72, 196), (72, 172))
    s.hdim((84, 214), (380, 214), 298, "length", side="below")
    s.dim((276, 196), (276, 266), "attachment_height", at=(270, 278))
    s.angle((84, 214), -19, 0, 84, "end_angle")
    s.radius((380, 274), 60, 132)
    s.note((126, 252), "sloped end")
    s.note((386, 246), "or radiused end", "start")
    s.leader((381, 211), (404, 220), "nose", note=True)


@sketch("edge-gusset-radiused", "An edge gusset that is ground to run into the plate on a radius")
def radiused(s: Sketch) -> None:
    v = _edge(s)
    v.prism(mirrored(arc((120, -60), 60, 90, 122, up=True)), "y", (-16, 0), WELD)
    v.prism(mirrored([*arc((120, -60), 60, 122, 180, up=True), (60, -90)]), "y", (-16, 0))
    s.crack(v(112, -14, 0), v(112, 0, 0), v(112, 0, 34))

    side(s, 146, 208, fill=LIGHT)
    s.part(mirrored([*arc((366, 264), 56, 124, 180), (310, 278)], 240))
    s.weld(mirrored(arc((366, 264), 56, 90, 124), 240))
    s.crack((356, 208), (356, 182))
    s.radius((366, 264), 56, 142, "radius")
    s.hdim((114, 208), (366, 208), 298, "length", side="below")
    s.dim((150, 146), (150, 208), "width")
    s.leader((348, 211), (382, 228), "ground smooth", note=True)


@sketch("lapped-gusset", "An unloaded gusset lapped onto a stressed flat, which cracks at the gusset's end")
def lapped(s: Sketch) -> None:
    side(s, 130, 200)
    s.weld([(88, 166), (88, 136), (96, 130), (364, 130), (372, 136), (372, 166), (364, 174), (96, 174)])
    s.part([(96, 166), (96, 122), (266, 62), *arc((364, 62), 60, 180, 270), (364, 166)])
    s.hidden((96, 130), (364, 130))
    s.crack((374, 130), (374, 170))
    s.crack((86, 130), (86, 170))
    s.angle((96, 122), 0, 19.4, 90, "end_angle")
    s.note((150, 78), "sloped end")
    s.note((326, 72), "or radiused end", "start")
    s.leader((365, 125), (392, 108), "nose", note=True)

    members: dict[str, list[Point]] = {
        "flat": [(0, 250), (8, 250), (8, 294), (0, 294)],
        "bulb": [(0, 250), (8, 250), (8, 276), *arc((14, 288), 6, 55, -90), (0, 294)],
        "angle": [(0, 250), (8, 250), (8, 286), (36, 286), (36, 294), (0, 294)],
    }
    for x, (name, outline) in zip((130, 236, 342), members.items(), strict=True):
        s.part([(x + dx, y) for dx, y in outline], MID)
        s.part(rect(x - 7, 222, x, 270))
        s.fillet((x, 270), -7, 7)
        s.fillet((x, 250), 7, -7)
        s.caption((x + 4, 307), name)
