"""The drawing kit: a canvas in one drafting style, solids in oblique view, and the register of sketches."""

from .canvas import DARK, INK, LIGHT, MID, WELD, WHITE, Sketch
from .plane import Point, arc, between, polar, rect, rounded
from .register import draw, sketch
from .solids import Point3, View, place

__all__ = [
    "DARK",
    "INK",
    "LIGHT",
    "MID",
    "WELD",
    "WHITE",
    "Point",
    "Point3",
    "Sketch",
    "View",
    "arc",
    "between",
    "draw",
    "place",
    "polar",
    "rect",
    "rounded",
    "sketch",
]
