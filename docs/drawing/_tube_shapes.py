"""Round parts along the x axis, and parts in section on both sides of an axis."""

from collections.abc import Sequence

from .kit import MID, WELD, Point, Sketch, View, arc, place


def side_view(s: Sketch, origin: Point) -> View:
    """A view in which a circle round the x axis is an upright ellipse."""
    return View(s, origin, depth=(0.36, 0))


def tube(v: View, radius: float, span: Point, wall: float = 0) -> None:
    v.cylinder((0, 0), radius, "x", span, MID, wall=wall)


def girth_weld(v: View, span: Point, radii: Point) -> None:
    """A weld round the x axis, with a radius at each end of its span."""
    v.loft(place(arc((0, 0), radii[0]), "x", span[0]), place(arc((0, 0), radii[1]), "x", span[1]), WELD)


def girth_crack(v: View, radius: float, x: float) -> None:
    v.canvas.crack(*v.at(arc((0, 0), radius, 135, 225), "x", x))


def moved(origin: Point, points: Sequence[Point], *, flip_x: int = 1, flip_y: int = 1) -> list[Point]:
    """Points that are measured from an origin; a flip of -1 mirrors them."""
    return [(origin[0] + flip_x * x, origin[1] + flip_y * y) for x, y in points]
