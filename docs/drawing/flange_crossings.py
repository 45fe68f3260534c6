"""Loaded flanges that are butt welded to the edges of a through flange."""

from ._beams import mirrored, pull
from ._splices import Splice
from .kit import MID, Point, Sketch, arc, rect, sketch
from .kit.plane import overlap

_MIDDLE, _AXIS, _EDGE = 230, 112, 268
"""The centre of the crossing in plan, and the right edge of the through flange."""


def _flipped(outline: list[Point]) -> list[Point]:
    return [(x, 2 * _AXIS - y) for x, y in reversed(outline)]


def _plan(s: Sketch, corner: list[Point]) -> None:
    """The crossing from above. `corner` leads from the through flange to the loaded one's upper edge."""
    s.part(rect(2 * _MIDDLE - _EDGE, 30, _EDGE, 194), MID)
    edge = [*corner, (375, _AXIS - 30)]
    flange = edge + _flipped(edge)
    weld = overlap(flange, rect(_EDGE, 0, _EDGE + 9, 320))
    for outline, seam in ((flange, weld), (mirrored(flange, _MIDDLE), mirrored(weld, _MIDDLE))):
        s.part(outline)
        s.weld(seam)
    s.note((_MIDDLE, _AXIS - 7), "through")
    s.note((_MIDDLE, _AXIS + 7), "flange")
    pull(s, 85, 375, _AXIS)


def _section(s: Sketch, *, cap_height: bool = False, step: float = 0) -> None:
    """Along the loaded flanges, whose centrelines are 8 apart. `step` thickens the through flange."""
    s.section(rect(85, 252, 188, 284))
    s.section(rect(188, 248 - step, 272, 280 + step), -1)
    s.section(rect(272, 244, 375, 276))
    weld = Splice(thickness=16, width=17, cap=6, offset=4, step=step).outlines(0)[1]
    s.weld([(188 + u, 268 - v) for u, v in weld])
    right = [(272 - u, 260 + v) for u, v in weld]
    s.weld(right)
    if step:
        s.vdim((230, 248 - step), (230, 280 + step), 230, "other_thickness", at=(226, 226))
    s.crack((171, 252), (170, 270))
    s.vdim((85, 252), (85, 284), 74, "thickness")
    s.centre((80, 268), (387, 268))
    s.centre((285, 260), (387, 260))
    s.vdim((383, 260), (383, 268), 383, "misalignment", at=(390, 264), anchor="start")
    if cap_height:
        s.vdim(
            min(right, key=lambda point: point[1]),
            (306, 244),
            306,
            "cap_height",
            at=(312, 230),
            anchor="start",
        )


@sketch(
    "flange-crossing", "Flanges butt welded to a through flange with square corners; they crack at the weld"
)
def square(s: Sketch) -> None:
    _plan(s, [(_EDGE, _AXIS - 30)])
    s.crack((180, _AXIS + 30), (180, _AXIS - 4))
    centre = (_EDGE + 42, _AXIS - 72)
    s.hidden(*arc(centre, 42, 180, 270))
    s.radius(centre, 42, 230)
    s.note((315, 52), "if the corners are rounded", "start")
    _section(s)


@sketch("flange-crossing-radiused", "A flange crossing with rounded corners; it cracks at the butt weld")
def radiused(s: Sketch) -> None:
    centre = (_EDGE + 42, _AXIS - 72)
    _plan(s, arc(centre, 42, 180, 270))
    s.crack((180, _AXIS + 42), (180, _AXIS + 4))
    s.radius(centre, 42, 230)
    s.hdim((192, 30), (_EDGE, 30), 22, "width")
    s.vdim((192, _AXIS - 72), (192, _AXIS + 72), 112, "length", at=(106, 60), anchor="end")
    _section(s, cap_height=True, step=4)
    s.note((_MIDDLE, 306), "The caps may be ground flush, and the flanges equally thick.")


@sketch(
    "flange-crossing-tapered", "A flange crossing with triangular corner plates; it cracks at the butt weld"
)
def tapered(s: Sketch) -> None:
    _plan(s, [(_EDGE, _AXIS - 76), (_EDGE + 62, _AXIS - 30)])
    seam: list[Point] = [(_EDGE + 9, 76), (_EDGE + 54, 76), (_EDGE + 62, 82), (_EDGE + 9, 82)]
    for outline in (seam, _flipped(seam)):
        s.weld(outline)
        s.weld(mirrored(outline, _MIDDLE))
    s.crack((180, _AXIS + 66), (180, _AXIS + 20))
    s.leader((292, 64), (326, 42), "corner plate", note=True)
    _section(s)
    s.note((_MIDDLE, 306), "The caps may be ground flush.")
