"""S-N plots. They use no pyplot and change no global setting, so threads may draw at once."""

import io
import math
import os
import re
import threading
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from kbtool.assess.curves.sn import REFERENCE_CYCLES, Array, Curve
from kbtool.errors import KbError, require
from kbtool.files import write_atomically

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# Okabe and Ito's palette, which people with any common colour blindness can tell apart.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
# Curves of two editions often share a stretch; dashes let the lower one show, also in print.
_DASHES = ((), (5, 2), (2, 1.5), (7, 2, 1.5, 2), (9, 3))
_MARKERS = "oDs^v"
_INK = "#333333"
_METADATA: dict[str, dict[str, None]] = {
    ".png": {"Software": None},
    ".svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    ".pdf": {"CreationDate": None},
}
_MAX_STEPS = 400
_SAVING = threading.Lock()


def plain(text: str) -> str:
    """Users' text for a label, so that dollar signs do not start a formula."""
    return text.replace("$", r"\$")


def sn_axes(title: str | None = None, stress: str = "normal") -> tuple["Figure", "Axes"]:
    """Empty logarithmic axes for cycles and stress range."""
    figure: Figure = require("matplotlib.figure", "report").Figure(figsize=(7.5, 5), layout="constrained")
    axes = figure.add_subplot(xscale="log", yscale="log")
    symbol = {"normal": "Δσ", "shear": "Δτ"}.get(stress, "Δσ, Δτ")
    axes.set_xlabel("Cycles N")
    axes.set_ylabel(f"Stress range {symbol} (MPa)")
    axes.grid(which="major", color="#d0d0d0", linewidth=0.6)
    axes.grid(which="minor", color="#eeeeee", linewidth=0.4)
    axes.set_axisbelow(True)
    if title:
        axes.set_title(plain(title), loc="left", fontsize=11, wrap=True)
    return figure, axes


def finish(axes: "Axes") -> None:
    """Label the stress axis with plain numbers, and put the legend below the axes."""
    ticker = require("matplotlib.ticker", "report")
    low, high = axes.get_ylim()
    decades = math.log10(high / low)
    steps = (1, 1.5, 2, 3, 4, 5, 6, 8) if decades < 1.2 else (1, 2, 5) if decades < 4 else (1,)
    axes.yaxis.set_major_locator(ticker.LogLocator(subs=steps, numticks=30))
    axes.yaxis.set_major_formatter(ticker.StrMethodFormatter("{x:g}"))
    axes.yaxis.set_minor_formatter(ticker.NullFormatter())
    axes.xaxis.set_minor_formatter(ticker.NullFormatter())
    handles, labels = axes.get_legend_handles_labels()
    if handles:
        columns = 2 if max(map(len, labels)) <= 52 else 1
        axes.figure.legend(
            handles,
            labels,
            loc="outside lower left",
            ncols=columns,
            frameon=False,
            fontsize=8.5,
            handlelength=3,
        )


def sn_figure(
    curves: Sequence[Curve],
    *,
    spectrum: tuple[ArrayLike, ArrayLike] | None = None,
    marks: Iterable[tuple[float, float, str]] = (),
    title: str | None = None,
) -> "Figure":
    """Curves, with a spectrum (ranges, counts) as cumulative steps and marks (cycles, range, label)."""
    stresses = {curve.stress for curve in curves}
    figure, axes = sn_axes(title, stresses.pop() if len(stresses) == 1 else "both")
    points = [mark for mark in marks if 0 < mark[0] < math.inf and 0 < mark[1] < math.inf]
    totals, levels = _cumulative(*spectrum) if spectrum is not None else (np.empty(0), np.empty(0))
    shown = [*(point[0] for point in points), *totals[:1], *totals[-1:]]
    first = 10.0 ** max(0, math.floor(math.log10(min([1e4, *(cycles / 2 for cycles in shown)]))))
    last = 10.0 ** min(15, math.ceil(math.log10(max([1e9, *shown]))))
    heights = [*(point[1] for point in points), *levels[:1]]
    for index, curve in enumerate(curves):
        heights += [curve.strength(1e4), curve.strength(last)]
        _draw_curve(axes, curve, index, first, last, annotate=len(curves) == 1)
    if any(_limit_shows(curve) for curve in curves):
        axes.plot([], [], color=_INK, linewidth=1, linestyle=":", label="Constant amplitude limit")
    bottom, top = min(heights, default=10) / 1.6, max(heights, default=1000) * 1.3
    if levels.size:
        bottom = max(bottom / 4, min(bottom, levels[-1] / 1.3))
        cycles, ranges = np.r_[first, np.maximum(totals, first)], np.r_[levels[0], levels]
        axes.fill_between(cycles, bottom, ranges, step="pre", color=COLOURS[4], alpha=0.2, linewidth=0)
        outline = np.r_[cycles, cycles[-1]], np.r_[ranges, bottom / 2]
        axes.step(*outline, where="pre", color=COLOURS[1], linewidth=1.3, label="Spectrum, cumulative")
    labels = list(dict.fromkeys(point[2] for point in points))
    for index, label in enumerate(labels):
        where = [point[:2] for point in points if point[2] == label]
        marker = _MARKERS[index % len(_MARKERS)]
        axes.plot(*zip(*where, strict=True), marker, color=_INK, markersize=6, label=plain(label), zorder=5)
    axes.set(xlim=(first, last), ylim=(bottom, top))
    finish(axes)
    return figure


def svg_text(figure: "Figure") -> str:
    """The figure as an <svg> element. The same figure always gives the same text."""
    return re.sub(r"^.*?(?=<svg)", "", _rendered(figure, ".svg").decode(), count=1, flags=re.DOTALL)


def save_figure(figure: "Figure", path: str | os.PathLike[str]) -> None:
    """Write the figure as PNG, SVG or PDF, as the file's name says."""
    suffix = Path(path).suffix.lower()
    if suffix not in _METADATA:
        raise KbError(f"Cannot write a plot to {path}; end its name in .png, .svg or .pdf.")
    write_atomically(path, _rendered(figure, suffix))


def _rendered(figure: "Figure", suffix: str) -> bytes:
    buffer = io.BytesIO()
    # Without a fixed salt, matplotlib gives the elements of an SVG random ids.
    with (
        _SAVING,
        require("matplotlib", "report").rc_context({"svg.hashsalt": "kbtool"}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(buffer, format=suffix[1:], dpi=160, metadata=_METADATA[suffix])
    return buffer.getvalue()


def _draw_curve(axes: "Axes", curve: Curve, index: int, first: float, last: float, annotate: bool) -> None:
    colour, dashes = COLOURS[index % len(COLOURS)], _DASHES[index % len(_DASHES)]
    label = f"{curve.label} ({curve.name}{', single slope' if curve.single_slope else ''})"
    label += f", γMf = {curve.gamma_mf:g}" if curve.gamma_mf != 1 else ""
    label += "" if curve.normative else ", not normative"
    corners = zip(*curve.points(first, last), strict=True)
    axes.plot(*corners, color=colour, linewidth=2, dashes=dashes, label=plain(label), zorder=3)
    if _limit_shows(curve):
        limit = [curve.fatigue_limit or 0] * 2
        axes.plot([curve.fatigue_limit_cycles or 0, last], limit, color=colour, linewidth=1, linestyle=":")
    if not annotate:
        return
    symbol, divided = "Δτ" if curve.stress == "shear" else "Δσ", "/γMf" if curve.gamma_mf != 1 else ""
    reference = curve.strength(REFERENCE_CYCLES)
    axes.plot(REFERENCE_CYCLES, reference, "o", color=colour, markersize=5, zorder=4)
    crowded = curve.fatigue_limit is not None and curve.fatigue_limit >= reference
    _note(
        axes,
        f"{symbol}C{divided} = {reference:.1f}",
        (REFERENCE_CYCLES, reference),
        (-6, -12) if crowded else (6, 5),
    )
    if curve.fatigue_limit and _limit_shows(curve):
        _note(axes, f"{symbol}D{divided} = {curve.fatigue_limit:.1f}", (last, curve.fatigue_limit), (-4, 4))
    if curve.cut_off:
        _note(axes, f"{symbol}L{divided} = {curve.cut_off:.1f}", (last, curve.cut_off), (-4, -12))


def _note(axes: "Axes", text: str, where: tuple[float, float], offset: tuple[float, float]) -> None:
    side = "left" if offset[0] > 0 else "right"
    axes.annotate(text, where, offset, textcoords="offset points", ha=side, fontsize=9, color=_INK, zorder=6)


def _limit_shows(curve: Curve) -> bool:
    return curve.fatigue_limit is not None and curve.fatigue_limit > (curve.cut_off or 0)


def _cumulative(ranges: ArrayLike, counts: ArrayLike) -> tuple[Array, Array]:
    """The cycles that reach each level, highest level first.

    A long spectrum is thinned to a few hundred steps, each drawn at the largest range within it.
    """
    levels, numbers = np.broadcast_arrays(np.asarray(ranges, dtype=float), np.asarray(counts, dtype=float))
    keep = (levels > 0) & (numbers > 0)
    levels, numbers = levels[keep], numbers[keep]
    order = np.argsort(-levels)
    levels, totals = levels[order], np.cumsum(numbers[order])
    if levels.size <= _MAX_STEPS:
        return totals, levels
    targets = np.geomspace(totals[0], totals[-1], _MAX_STEPS)
    ends = np.unique(np.r_[np.searchsorted(totals, targets[:-1]), levels.size - 1])
    return totals[ends], levels[np.r_[0, ends[:-1] + 1]]
