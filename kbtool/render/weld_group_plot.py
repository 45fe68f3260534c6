"""A weld group to scale, with its centroid, its load and its governing point."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kbtool.errors import require
from kbtool.render.plots import COLOURS, svg_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Place = tuple[float, float]
Weld = tuple[Place, Place, str | None]
_INK = "#333333"
# A load further off than this many times the group's size would shrink the welds to a dot.
_REACH = 3
_MOST_NUMBERS = 16


def weld_group_figure(
    *,
    segments: Sequence[Weld],
    centroid: Place,
    governing: Place,
    forces: ArrayLike,
    force: tuple[float, float, float],
    at: Place,
) -> "Figure":
    """`forces` holds [segment, end, x y or z] in N/mm, and `force` is in kN. Places are [y, z] in mm."""
    figure: Figure = require("matplotlib.figure", "report").Figure(figsize=(7.5, 5), layout="constrained")
    axes = figure.add_subplot()
    ends = np.array([segment[:2] for segment in segments], dtype=np.float64)
    size = float(np.ptp(ends.reshape(-1, 2), axis=0).max())
    _draw_welds(axes, ends, [segment[2] for segment in segments], size)
    _draw_forces(axes, ends, np.asarray(forces, dtype=np.float64), size)
    label = "Centroid, y = {:.1f}, z = {:.1f}".format(*(round(value, 1) + 0.0 for value in centroid))
    axes.plot(*centroid, "+", color=_INK, markersize=10, label=label)
    label = "Governing point, y = {:g}, z = {:g}".format(*(round(value, 1) + 0.0 for value in governing))
    axes.plot(*governing, "o", color=COLOURS[1], zorder=6, ms=20, mfc="none", mew=2.2)
    axes.plot([], [], "o", color=COLOURS[1], label=label, ms=9, mfc="none", mew=1.6)
    if any(force):
        _draw_load(axes, force, np.array(at), np.array(centroid), size)
    axes.set(xlabel="y (mm)", ylabel="z (mm)", axisbelow=True)
    axes.set_aspect("equal", adjustable="datalim")
    axes.margins(0.08)
    axes.grid(color="#e4e4e4", linewidth=0.6)
    figure.legend(loc="outside lower left", ncols=2, frameon=False, fontsize=8.5)
    return figure


def weld_group_svg(**arguments: Any) -> str:
    """`weld_group_figure` as SVG text, for a report."""
    return svg_text(weld_group_figure(**arguments))


def _draw_welds(axes: "Axes", ends: NDArray[np.float64], sides: list[str | None], size: float) -> None:
    fillet = "Side of the fillet"
    for index, ((start, end), side) in enumerate(zip(ends, sides, strict=True)):
        axes.plot(
            *np.array([start, end]).T, color=_INK, linewidth=3, label=None if index else "Weld", zorder=3
        )
        along = (end - start) / np.linalg.norm(end - start)
        outward = np.array([-along[1], along[0]]) * (-1 if side == "right" else 1) * size
        if side:
            strip = np.array([start, end, end + 0.03 * outward, start + 0.03 * outward])
            axes.fill(*strip.T, color="#b8b8b8", linewidth=0, label=fillet)
            fillet = ""
        if len(ends) <= _MOST_NUMBERS:
            y, z = (start + end) / 2 + (0.05 * outward if side else 0)
            box = {"boxstyle": "circle,pad=0.25", "facecolor": "white", "edgecolor": _INK}
            axes.text(y, z, str(index + 1), ha="center", va="center", fontsize=8, bbox=box, zorder=7)


def _draw_forces(axes: "Axes", ends: NDArray[np.float64], forces: NDArray[np.float64], size: float) -> None:
    """Arrows for the forces in the plane, and discs for those out of it, to one scale."""
    places, values = [], []
    for (start, end), (first, last) in zip(ends, forces, strict=True):
        count = 2 + int(6 * np.linalg.norm(end - start) / size)
        places.append(np.linspace(start, end, count))
        values.append(np.linspace(first, last, count))
    place, value = np.concatenate(places), np.concatenate(values)
    largest = float(np.linalg.norm(value, axis=1).max())
    in_plane, out_of_plane = float(np.hypot(*value[:, 1:].T).max()), value[:, 0]
    if in_plane > 1e-6 * largest:
        arrows = value[:, 1:] * 0.22 * size / largest
        _arrows(axes, place, arrows, COLOURS[0], 0.003)
        label = f"Force in the plane, up to {in_plane:,.0f} N/mm"
        axes.plot([], [], color=COLOURS[0], linewidth=1.2, label=label)
    for sign, name, colour in ((1, "Pull", COLOURS[3]), (-1, "Push", COLOURS[4])):
        shown = sign * out_of_plane > 1e-6 * largest
        if shown.any():
            amounts = sign * out_of_plane[shown]
            y, z = place[shown].T
            axes.scatter(y, z, s=260 * amounts / largest, color=colour, alpha=0.8, zorder=4, lw=0)
            label = f"{name} out of the plane, up to {amounts.max():,.0f} N/mm"
            axes.plot([], [], "o", color=colour, label=label)


def _draw_load(
    axes: "Axes",
    force: tuple[float, float, float],
    at: NDArray[np.float64],
    centroid: NDArray[np.float64],
    size: float,
) -> None:
    label = "Load ({:g}, {:g}, {:g}) kN".format(*force)
    if np.linalg.norm(at - centroid) > _REACH * size:
        axes.plot([], [], "s", color=COLOURS[2], label=f"{label}, off the picture")
        return
    axes.plot(at[0], at[1], "s", color=COLOURS[2], label=label, zorder=5)
    if any(force[1:]):
        arrow = np.array(force[1:]) * 0.45 * size / np.linalg.norm(force)
        _arrows(axes, at[None], arrow[None], COLOURS[2], 0.006)


def _arrows(
    axes: "Axes", tails: NDArray[np.float64], arrows: NDArray[np.float64], colour: str, width: float
) -> None:
    axes.quiver(
        *tails.T, *arrows.T, color=colour, width=width, angles="xy", scale_units="xy", scale=1, zorder=5
    )
    axes.update_datalim(tails + arrows)
