"""The S-N plot of a report: a design curve with the spectrum on it."""

from collections.abc import Sequence

from kbtool.assess.curves.build import Curve
from kbtool.render.plots import sn_figure, svg_text


def draw(
    curve: Curve, ranges: Sequence[float], counts: Sequence[float], marks: Sequence[tuple[float, float, str]]
) -> str:
    """The plot as SVG text."""
    figure = sn_figure([curve], spectrum=(ranges, counts) if ranges else None, marks=marks)
    figure.set_size_inches(7.5, 4.2)
    return svg_text(figure)
