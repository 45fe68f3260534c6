"""The section through a transverse butt weld, and its dimensions."""

import math
from dataclasses import dataclass
from typing import Literal

from ._beams import pulled
from .kit import WELD, Point, Sketch, View, between

REACH = 135
"""How far each plate runs from the weld in a section."""


@dataclass(frozen=True)
class Splice:
    """Two plates and their weld, with y running up from the left plate's centreline.

    Thicknesses and widths are halves. `offset` lifts the right plate, which is thicker by `step` at the weld
    and by a further `taper` away from it.
    """

    groove: Literal["X", "V"] = "X"
    thickness: float = 22
    width: float = 30
    cap: float = 10
    offset: float = 0
    step: float = 0
    taper: float = 0

    def face(self, side: int) -> list[Point]:
        """The upper (1) or lower (-1) face of the weld, from the left toe to the right."""
        root = self.groove == "V" and side < 0
        width, cap = (8, self.cap / 3) if root else (self.width, self.cap)
        left, right = side * self.thickness, self.offset + side * (self.thickness + self.step)
        shares = [step / 12 for step in range(13)] if cap else [0, 1]
        return [
            (width * (2 * u - 1), left + (right - left) * u + side * 4 * cap * u * (1 - u)) for u in shares
        ]

    def outlines(self, reach: float) -> tuple[list[Point], list[Point], list[Point]]:
        """Of the left plate, the weld and the right plate."""
        top, bottom = self.face(1), self.face(-1)
        near, far = ([(x, self.offset / 2)] if self.groove == "X" else [] for x in (-5.0, 5.0))
        left = [(-reach, top[0][1]), top[0], *near, bottom[0], (-reach, bottom[0][1])]
        high, low = top[-1][1] + self.taper, bottom[-1][1] - self.taper
        # A V weld's plates stay level for a little way, so that backing can lie on them.
        level = [[(62, toe[1])] if self.groove == "V" else [] for toe in (top[-1], bottom[-1])]
        groove = [*level[0], top[-1], *far, bottom[-1], *level[1]]
        right = [(115, high), *groove, (115, low), (reach, low), (reach, high)]
        return left, [*top, *far, *reversed(bottom), *near], right

    def solid(self, s: Sketch, y: float = 72) -> View:
        """The joint in oblique view, pulled at its ends."""
        view = View(s, (240, y), 0.4)
        with pulled(view, 360):
            for outline, fill in zip(self.outlines(360), (None, WELD, None), strict=True):
                view.prism(outline, "z", (-150, 150), fill)
        return view

    def section(self, s: Sketch, y: float = 245) -> "Section":
        drawn = Section(s, self, (230, y))
        left, weld, right = ([drawn(*point) for point in outline] for outline in self.outlines(REACH))
        s.section(left)
        s.section(right, -1)
        s.weld(weld)
        return drawn


@dataclass(frozen=True)
class Section:
    """A splice as drawn in section. Call it for the canvas point of (x, y)."""

    canvas: Sketch
    splice: Splice
    origin: Point

    def __call__(self, x: float, y: float) -> Point:
        return self.origin[0] + x, self.origin[1] - y

    def toe(self, end: int) -> Point:
        """The left (0) or right (-1) toe on the upper face."""
        return self(*self.splice.face(1)[end])

    def crack_toe(self) -> None:
        x, y = self.toe(0)
        self.canvas.crack((x, y), (x - 1, y + 24))

    def crack_weld(self) -> None:
        self.canvas.crack(self(0, self.splice.thickness - 2), self(0, -10))

    def flush(self) -> None:
        """Says that the weld is ground flush."""
        x, y = between(self.toe(0), self.toe(-1), 0.3)
        self.canvas.leader((x, y), (x - 26, y - 26), "ground flush", note=True)

    def thickness(self) -> None:
        top, bottom = (self(-REACH, side * self.splice.thickness) for side in (1, -1))
        self.canvas.vdim(top, bottom, top[0] - 16, "thickness")

    def misalignment(self) -> None:
        left, right = self(REACH + 18, 0), self(REACH + 18, self.splice.offset)
        self.canvas.centre(self(-REACH - 6, 0), left)
        self.canvas.centre(self(20, self.splice.offset), right)
        self.canvas.vdim(
            left,
            right,
            left[0] - 4,
            "misalignment",
            at=(left[0] + 4, (left[1] + right[1]) / 2),
            anchor="start",
        )

    def caps(self, *, left: bool = False) -> None:
        """The cap's width, and its height over the right plate or else the left."""
        crown = self(*max(self.splice.face(1), key=lambda point: point[1]))
        self.canvas.hdim(self.toe(0), self.toe(-1), crown[1] - 26, "cap_width")
        x, y = self.toe(0 if left else -1)
        x += -26 if left else 26
        at = (x - 6 if left else x + 6, crown[1] - 6)
        self.canvas.vdim(crown, (x, y), x, "cap_height", at=at, anchor="end" if left else "start")

    def toe_angle(self) -> None:
        (x0, y0), (x1, y1) = self.splice.face(-1)[-1], self.splice.face(-1)[-2]
        rise = math.degrees(math.atan2(y0 - y1, x0 - x1))
        x, y = self(x0, y0)
        self.canvas.angle((x, y), 180, 180 + rise, 46, "toe_angle", at=(x - 50, y + 26), anchor="end")
