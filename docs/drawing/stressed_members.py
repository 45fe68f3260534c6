"""The pulled plate and beam that the attachments stand on, with the middle of the top face at the origin."""

from .kit import MID, Point, Sketch, View, rect


def pulled(v: View, profile: list[Point], length: float, level: float) -> None:
    """A member of a cross-section (z, y), with its stress arrows at a level."""
    v.canvas.stress(v(-length / 2 - 6, level, 0), v(-length / 2 - 48, level, 0))
    v.prism(profile, "x", (-length / 2, length / 2))
    v.canvas.stress(v(length / 2 + 6, level, 0), v(length / 2 + 48, level, 0))


def plate(v: View, length: float = 290, width: float = 120, thickness: float = 10) -> None:
    pulled(v, rect(-width / 2, -thickness, width / 2, 0), length, -thickness / 2)


def beam(v: View, width: float = 90, depth: float = 56, flange: float = 8) -> None:
    half = [(width / 2, 0), (width / 2, -flange), (4, -flange)]
    half += [(z, -depth - y) for z, y in reversed(half)]
    pulled(v, half + [(-z, y) for z, y in reversed(half)], 290, -flange / 2)


def side(s: Sketch, top: float, bottom: float, *, cut: bool = False, fill: str = MID) -> None:
    """The plate across the whole canvas, seen square on or cut through."""
    if cut:
        s.section(rect(62, top, 418, bottom))
    else:
        s.part(rect(62, top, 418, bottom), fill)
    s.stress((56, (top + bottom) / 2), (16, (top + bottom) / 2))
    s.stress((424, (top + bottom) / 2), (464, (top + bottom) / 2))


def thickness(s: Sketch, x: float, top: float, bottom: float) -> None:
    """The thickness of the plate that `side` draws, labelled under it."""
    s.dim((x, top), (x, bottom), "thickness", side="below")


def mirrored(half: list[Point], about: float = 0) -> list[Point]:
    """A symmetric outline from one half of it."""
    return half + [(2 * about - x, y) for x, y in reversed(half)]
