"""The mean stress diagram of the FKM proof."""

from collections.abc import Sequence

from kbtool.errors import require
from kbtool.render.plots import COLOURS, svg_text


def haigh_svg(corners: Sequence[tuple[float, float]], point: tuple[float, float], letter: str) -> str:
    """The allowed amplitude through its corners (mean, amplitude) and flat beyond them, with the load."""
    figure = require("matplotlib.figure", "report").Figure(figsize=(7.5, 2.9), layout="constrained")
    axes = figure.add_subplot()
    means, amplitudes = zip(*corners, strict=True)
    left, right = 1.25 * min(means[0], point[0], 0), 1.25 * max(means[-1], point[0], amplitudes[-1])
    line = [left, *means, right], [amplitudes[0], *amplitudes, amplitudes[-1]]
    axes.fill_between(*line, color=COLOURS[0], alpha=0.08, linewidth=0)
    axes.plot(*line, color=COLOURS[0], linewidth=2, label=f"Allowed: {letter}BK/jF")
    for index, (mean, amplitude) in enumerate(corner for corner in corners if corner[0]):
        label = None if index else "Borders of the regions"
        axes.plot([0, mean], [0, amplitude], color="#888888", linewidth=0.8, linestyle=":", label=label)
    axes.plot(*point, "o", color=COLOURS[1], label="Load", clip_on=False, zorder=4)
    axes.set(xlim=(left, right), ylim=(0, 1.15 * max(*amplitudes, point[1])))
    axes.set(xlabel=f"Mean stress {letter}m (MPa)", ylabel=f"Amplitude {letter}a (MPa)")
    axes.grid(color="#e4e4e4", linewidth=0.6)
    axes.set_axisbelow(True)
    figure.legend(loc="outside lower left", ncols=3, frameon=False, fontsize=8.5)
    return svg_text(figure)
