"""The S-N curve and the mean stress diagram of one stress in the FKM proof."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from kbtool.errors import require
from kbtool.render.plots import COLOURS, svg_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Points = Sequence[tuple[float, float]]


def allowed_svg(
    curve: Points, corners: Points, cycles: float, mean: float, amplitude: float, letter: str
) -> str:
    """The allowed amplitude over the cycles (`curve`) and over the mean stress (`corners`), with the load."""
    figure = require("matplotlib.figure", "report").Figure(figsize=(7.5, 2.9), layout="constrained")
    by_cycles, by_mean = figure.subplots(1, 2)
    _draw_curve(by_cycles, curve, (cycles, amplitude))
    by_cycles.set(xlabel="Cycles N", ylabel=f"Amplitude {letter}a (MPa)")
    _draw_mean_stress(by_mean, corners, (mean, amplitude), f"Allowed: {letter}BK/jF")
    by_mean.set(xlabel=f"Mean stress {letter}m (MPa)")
    for axes in (by_cycles, by_mean):
        axes.grid(color="#e4e4e4", linewidth=0.6)
        axes.set_axisbelow(True)
    figure.legend(loc="outside lower left", ncols=3, frameon=False, fontsize=8.5)
    return svg_text(figure)


def _draw_curve(axes: "Axes", curve: Points, load: tuple[float, float]) -> None:
    ticker = require("matplotlib.ticker", "report")
    cycles, amplitudes = zip(*curve, strict=True)
    bottom = max(min(amplitudes[-1], load[1] or amplitudes[-1]), amplitudes[-1] / 100) / 1.6
    axes.fill_between(cycles, bottom, amplitudes, color=COLOURS[0], alpha=0.08, linewidth=0)
    axes.loglog(cycles, amplitudes, color=COLOURS[0], linewidth=2)
    if load[1] > bottom:
        axes.plot(*load, "o", color=COLOURS[1], clip_on=False, zorder=4)
    axes.set(xlim=(cycles[0], cycles[-1]), ylim=(bottom, 1.3 * max(amplitudes[0], load[1])))
    axes.yaxis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
    axes.yaxis.set_major_formatter(ticker.StrMethodFormatter("{x:g}"))
    axes.yaxis.set_minor_formatter(ticker.NullFormatter())


def _draw_mean_stress(axes: "Axes", corners: Points, load: tuple[float, float], label: str) -> None:
    """The line is flat beyond its corners."""
    means, amplitudes = zip(*corners, strict=True)
    left, right = 1.25 * min(means[0], load[0], 0), 1.25 * max(means[-1], load[0], amplitudes[-1])
    line = [left, *means, right], [amplitudes[0], *amplitudes, amplitudes[-1]]
    axes.fill_between(*line, color=COLOURS[0], alpha=0.08, linewidth=0)
    axes.plot(*line, color=COLOURS[0], linewidth=2, label=label)
    for index, (mean, amplitude) in enumerate(corner for corner in corners if corner[0]):
        border = None if index else "Borders of the regions"
        axes.plot([0, mean], [0, amplitude], color="#888888", linewidth=0.8, linestyle=":", label=border)
    axes.plot(*load, "o", color=COLOURS[1], label="Load", clip_on=False, zorder=4)
    axes.set(xlim=(left, right), ylim=(0, 1.15 * max(*amplitudes, load[1])))
