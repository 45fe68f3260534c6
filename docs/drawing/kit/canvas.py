"""The canvas, 480 by 320 with y running down, and the drafting style. What is drawn later lies on top."""

import math
from collections.abc import Sequence
from html import escape
from itertools import pairwise

from .plane import Point, arc, between, hatching, heading, polar

WIDTH, HEIGHT = 480, 320
INK, NOTE, WHITE = "#1f2933", "#52606d", "#fff"
LIGHT, MID, DARK = "#f1f4f7", "#d9dfe6", "#b9c3ce"
WELD, STRESS, CRACK = "#e9b44c", "#1565c0", "#d61f1f"
THIN = 0.8


def _number(value: float) -> str:
    # The nudge keeps exact halves from rounding differently with another platform's sine.
    return f"{round(value + 1e-6, 1) + 0.0:g}"


def _path(points: Sequence[Point], close: bool = False) -> str:
    return "M" + " ".join(f"{_number(x)},{_number(y)}" for x, y in points) + "Z" * close


class Sketch:
    """One drawing. A label is a fact's name, spelt exactly; any other words are a note or a caption."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._shapes: list[str] = []
        self._cracks: list[str] = []
        self._words: list[str] = []

    def svg(self) -> str:
        lines = [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" role="img">',
            f"<title>{escape(self._title)}</title>",
            f'<rect width="{WIDTH}" height="{HEIGHT}" fill="{WHITE}"/>',
            f'<g fill="none" stroke="{INK}" stroke-width="1.3" stroke-linejoin="round">',
            *self._shapes,
            *self._cracks,
            "</g>",
            f'<g font-family="Helvetica, Arial, sans-serif" font-size="14" fill="{INK}">',
            *self._words,
            "</g>",
            "</svg>\n",
        ]
        return "\n".join(lines)

    def _add(self, path: str, **attributes: str | float | None) -> None:
        given = "".join(f' {key.replace("_", "-")}="{value}"' for key, value in attributes.items() if value)
        self._shapes.append(f'<path d="{path}"{given}/>')

    # Parts and welds

    def part(
        self, outline: Sequence[Point], fill: str = LIGHT, *, holes: Sequence[Sequence[Point]] = ()
    ) -> None:
        """A face of a part, seen from outside."""
        path = "".join(_path(ring, True) for ring in (outline, *holes))
        self._add(path, fill=fill, fill_rule="evenodd" if holes else None)

    def section(
        self, outline: Sequence[Point], lean: int = 1, *, holes: Sequence[Sequence[Point]] = ()
    ) -> None:
        """A part that is cut through. Give its neighbour `lean=-1`."""
        path = "".join(_path(ring, True) for ring in (outline, *holes))
        self._add(path, fill=LIGHT, stroke="none", fill_rule="evenodd" if holes else None)
        self._add("".join(map(_path, hatching((outline, *holes), lean, 9))), stroke=DARK, stroke_width=THIN)
        self._add(path)

    def weld(self, outline: Sequence[Point]) -> None:
        self.part(outline, WELD)

    def fillet(self, root: Point, dx: float, dy: float) -> None:
        """A fillet weld in section, with legs `dx` and `dy` from its root."""
        self.weld([root, (root[0] + dx, root[1]), (root[0], root[1] + dy)])

    def patch(self, outline: Sequence[Point], fill: str = WHITE) -> None:
        """A fill without an outline."""
        self._add(_path(outline, True), fill=fill, stroke="none")

    # Lines

    def line(self, *points: Point, width: float | None = None, colour: str | None = None) -> None:
        self._add(_path(points), stroke=colour, stroke_width=width)

    def thin(self, *points: Point) -> None:
        self.line(*points, width=THIN)

    def hidden(self, *points: Point) -> None:
        self._add(_path(points), stroke_width=THIN, stroke_dasharray="4 3")

    def centre(self, *points: Point) -> None:
        self._add(_path(points), stroke=NOTE, stroke_width=THIN, stroke_dasharray="10 3 2 3")

    # Stress and crack

    def stress(self, tail: Point, tip: Point, *, both: bool = False) -> None:
        """A stress or force arrow; `both` gives it two heads."""
        self._arrow([tail, tip], both)

    def shear(self, tail: Point, tip: Point, side: int = 1) -> None:
        """A shear arrow, with half a head: on its left, or with `side=-1` on its right."""
        back = heading(tip, tail)
        self.line(tail, polar(tip, 9, back), width=3, colour=STRESS)
        edge = polar(tip, 1.5, back + 90 * side)
        self.patch([edge, polar(edge, 18, back - 33 * side), polar(edge, 15, back)], STRESS)

    def moment(self, centre: Point, radius: float, start: float, end: float) -> None:
        """A bending or twisting arrow, with its head at the angle `end`."""
        self._arrow(arc(centre, radius, start, end), False)

    def _arrow(self, points: list[Point], both: bool) -> None:
        for _ in range(1 + both):
            tip = points.pop()
            while len(points) > 1 and math.dist(points[-1], tip) < 10:
                points.pop()
            self._head(tip, heading(points[-1], tip), 13, 5.5, STRESS)
            points = [polar(tip, 10, heading(tip, points[-1])), *reversed(points)]
        self.line(*points, width=3, colour=STRESS)

    def crack(self, *points: Point) -> None:
        """A red zigzag along the points: where the crack starts and how it runs. Nothing hides it."""
        lengths = [math.dist(a, b) for a, b in pairwise(points)]
        steps = max(3, round(sum(lengths) / 4.5))
        zigzag = [points[0]]
        for step in range(1, steps):
            left, index = sum(lengths) * step / steps, 0
            while left > lengths[index]:
                left, index = left - lengths[index], index + 1
            a, b = points[index : index + 2]
            zigzag.append(polar(between(a, b, left / lengths[index]), 1.7 * (-1) ** step, heading(a, b) + 90))
        path = _path([*zigzag, points[-1]])
        self._cracks.append(f'<path d="{path}" stroke="{CRACK}" stroke-width="2.4" stroke-linecap="round"/>')

    # Words

    def label(self, at: Point, text: str, anchor: str = "middle") -> None:
        """A fact's name. `at` is at its mid-height, and at its "start", "middle" or "end"."""
        self._text(at, text, anchor, "")

    def note(self, at: Point, text: str, anchor: str = "middle") -> None:
        self._text(at, text, anchor, f' font-size="12" font-style="italic" fill="{NOTE}"')

    def caption(self, at: Point, text: str) -> None:
        """The name of a view, centred under it."""
        self._text(at, text, "middle", f' font-size="12" font-weight="bold" fill="{NOTE}"')

    def _text(self, at: Point, text: str, anchor: str, style: str) -> None:
        style += f' text-anchor="{anchor}"' * (anchor != "start")
        self._words.append(
            f'<text x="{_number(at[0])}" y="{_number(at[1] + 4.5)}"{style}>{escape(text)}</text>'
        )

    def _beside(self, at: Point, direction: float, text: str, note: bool = False) -> None:
        """Words that clear a point in a direction."""
        dx, dy = polar((0, 0), 1, direction)
        write = self.note if note else self.label
        if abs(dx) < 0.45:
            write((at[0], at[1] + math.copysign(10, dy)), text)
        else:
            write((at[0] + math.copysign(5, dx), at[1] + 6 * dy), text, "start" if dx > 0 else "end")

    # Dimensions

    def _head(
        self, tip: Point, direction: float, length: float = 7, half: float = 2.2, fill: str = INK
    ) -> None:
        base = polar(tip, -length, direction)
        self.patch([tip, polar(base, half, direction + 90), polar(base, half, direction - 90)], fill)

    def dim(
        self,
        a: Point,
        b: Point,
        text: str,
        offset: Point = (0, 0),
        *,
        side: str = "",
        at: Point | None = None,
        anchor: str = "middle",
    ) -> None:
        """The distance from `a` to `b`, on a line that is moved by `offset`.

        The label goes on the `side` ("above", "below", "left" or "right") or else `at` a point. A side that
        lies along the line puts it beyond that end. The arrows of a short distance stand outside.
        """
        ends = [(p[0] + offset[0], p[1] + offset[1]) for p in (a, b)]
        self._measure(a, b, ends[0], ends[1], text, side, at, anchor)

    def hdim(
        self,
        a: Point,
        b: Point,
        y: float,
        text: str,
        *,
        side: str = "",
        at: Point | None = None,
        anchor: str = "middle",
    ) -> None:
        """The horizontal distance between two points, on a line at `y`. The label goes as for `dim`."""
        self._measure(a, b, (a[0], y), (b[0], y), text, side, at, anchor)

    def vdim(
        self,
        a: Point,
        b: Point,
        x: float,
        text: str,
        *,
        side: str = "",
        at: Point | None = None,
        anchor: str = "middle",
    ) -> None:
        """The vertical distance between two points, on a line at `x`. The label goes as for `dim`."""
        self._measure(a, b, (x, a[1]), (x, b[1]), text, side, at, anchor)

    def _measure(
        self, a: Point, b: Point, p: Point, q: Point, text: str, side: str, at: Point | None, anchor: str
    ) -> None:
        for point, end in ((a, p), (b, q)):
            if math.dist(point, end) > 3:
                out = heading(point, end)
                self.line(polar(point, 2, out), polar(end, 4, out), width=0.6, colour=NOTE)
        along, short = heading(p, q), math.dist(p, q) < 22
        first, last = polar(p, -13 * short, along), polar(q, 13 * short, along)
        self.thin(first, last)
        self._head(p, along + 180 * (not short))
        self._head(q, along + 180 * short)
        if at:
            self.label(at, text, anchor)
            return
        level = abs(q[0] - p[0]) >= abs(q[1] - p[1])
        side = side or ("above" if level else "left" if p[0] < a[0] else "right")
        direction = {"right": 0, "above": 90, "left": 180, "below": 270}[side]
        lean = math.cos(math.radians(direction - along))
        self._beside(between(p, q) if abs(lean) < 0.72 else last if lean > 0 else first, direction, text)

    def leader(self, target: Point, at: Point, text: str, *, note: bool = False) -> None:
        """An arrow onto `target`, with a label (or a note) beyond its tail `at`."""
        self.thin(at, target)
        self._head(target, heading(at, target))
        self._beside(at, heading(target, at), text, note)

    def radius(
        self, centre: Point, radius: float, angle: float, text: str = "radius", tail: float = 0
    ) -> None:
        """A radius at an angle, labelled at its centre; or with a tail that long (outside if negative)."""
        self.leader(polar(centre, radius, angle), polar(centre, radius - (tail or radius), angle), text)

    def angle(
        self,
        vertex: Point,
        start: float,
        end: float,
        radius: float,
        text: str,
        *,
        at: Point | None = None,
        anchor: str = "middle",
    ) -> None:
        """The angle between two directions from a vertex, with `start` less than `end`."""
        for direction in (start, end):
            self.line(vertex, polar(vertex, radius + 5, direction), width=0.6, colour=NOTE)
        self.thin(*arc(vertex, radius, start, end))
        if math.radians(end - start) * radius > 17:
            bend = math.degrees(3.5 / radius)
            self._head(polar(vertex, radius, start), start - 90 + bend)
            self._head(polar(vertex, radius, end), end + 90 - bend)
        if at:
            self.label(at, text, anchor)
        else:
            self._beside(polar(vertex, radius, (start + end) / 2), (start + end) / 2, text)
