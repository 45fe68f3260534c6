"""Flats, tubes and I beams that run along x, for sketches of what happens along or across them."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Literal

from .kit import DARK, MID, WELD, WHITE, Point, Sketch, View, arc, rect

_ROOT = "#e5e9ee"
FLANGE, WEB, LEG = 9, 4, 9
"""A beam's flange thickness, half its web thickness, and the leg of its welds or root radii."""
SHALLOW = (0.55, 0.3)
"""A view from so little above that the top flange hides little of the web."""


@contextmanager
def pulled(view: View, half: float, y: float = 0, z: float = 0) -> Iterator[None]:
    """Arrows that pull on the ends of what is drawn within, which reaches from `-half` to `half`."""
    left, right = view(-half, y, z), view(half, y, z)
    view.canvas.stress((left[0] - 6, left[1]), (left[0] - 54, left[1]))
    yield
    view.canvas.stress((right[0] + 6, right[1]), (right[0] + 54, right[1]))


def pull(s: Sketch, left: float, right: float, y: float) -> None:
    """Arrows that pull on the ends of a flat view."""
    s.stress((left - 6, y), (left - 48, y))
    s.stress((right + 6, y), (right + 48, y))


def mirrored(outline: Sequence[Point], about: float = 0) -> list[Point]:
    """An outline with left and right exchanged, running the other way."""
    return [(2 * about - x, y) for x, y in reversed(outline)]


def tube(view: View, half: float, radius: float, wall: float) -> None:
    """A round tube. Its end is drawn as a slim ellipse, which the oblique view would skew."""
    (left, y), (right, _) = view(-half, 0, 0), view(half, 0, 0)

    def end(x: float, size: float, start: float = 0, stop: float = 360) -> list[Point]:
        return [(x + 0.45 * u, v) for u, v in arc((0, y), size, start, stop)]

    view.canvas.part([*end(left, radius, 90, 270), (right, y + radius), (right, y - radius)], MID)
    view.canvas.part(end(right, radius), DARK)
    view.canvas.part(end(right, radius - wall), WHITE)


def _root_end(view: View, root: Sequence[Point], x: float, cope: float) -> list[Point]:
    """Where a rolled section's root radius stops, following the cope hole if one cuts it there."""
    if not cope or abs(x) != cope:
        return view.at(root, "x", x)
    return [view(math.copysign(math.sqrt(cope**2 - y**2), x), y, z) for z, y in root]


def beam(
    view: View,
    half: float,
    height: float,
    width: float,
    joint: Literal["rolled", "welded"],
    *,
    top: bool = True,
    webs: Sequence[Sequence[Point]] = (),
    runs: Sequence[Point] = (),
    splice: float = 0,
    cope: float = 0,
) -> None:
    """An I beam, or without `top` its lower part, with the origin at the foot of the web.

    `webs` are the web's outlines if it is not whole, and `runs` the stretches where it is joined to the
    flange. `splice` is half the width of a butt weld at x = 0, and `cope` the radius of its cope holes.
    """
    across = (-width / 2, width / 2)
    pieces: list[tuple[Point, str | None]] = [((-half, half), None)]
    if splice:
        pieces = [((-half, -splice), None), ((-splice, splice), WELD), ((splice, half), None)]
    if cope:
        side = [*arc((0, 0), cope, 0, 90, up=True), *arc((0, height), cope, 270, 360, up=True)]
        side += [(half, height), (half, 0)]
        webs, runs = [mirrored(side), side], [(-half, -cope), (cope, half)]
    runs = runs or [(-half, half)]

    for span, fill in pieces:
        view.box(span, (-FLANGE, 0), across, fill)
    if joint != "rolled" and runs[-1][1] == half:
        view.fillet((WEB, 0), LEG, LEG, "x", (half - 30, half))
    for outline in webs or [rect(-half, 0, half, height)]:
        view.prism(outline, "z", (-WEB, WEB))
    if splice:
        view.canvas.weld(view.at(rect(-splice, cope, splice, height - cope), "z", -WEB))
    root = arc((-WEB - LEG, LEG), LEG, 270, 360, up=True)
    for start, stop in runs:
        if joint != "rolled":
            view.fillet((-WEB, 0), -LEG, LEG, "x", (start, stop))
            continue
        for (low, high), fill in pieces:
            if max(low, start) < min(high, stop):
                ends = [_root_end(view, root, x, cope) for x in (max(low, start), min(high, stop))]
                view.canvas.patch([*ends[0], *reversed(ends[1])], fill or _ROOT)
                for end in ends:
                    view.canvas.line(*end)
    if top:
        for span, fill in pieces:
            view.box(span, (height, height + FLANGE), across, fill)
    if joint == "rolled":
        near = [(across[0], -FLANGE), (across[0], 0), *root]
        near += [(z, height - y) for z, y in reversed(near)]
        view.canvas.part(view.at(near + mirrored(near), "x", half), DARK)
    elif top:
        for z in (-1, 1):
            corner = [(z * WEB, height), (z * (WEB + LEG), height), (z * WEB, height - LEG)]
            view.canvas.weld(view.at(corner, "x", half))
