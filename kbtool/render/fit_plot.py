"""Fatigue tests on S-N axes, with their mean line, scatter band and characteristic line."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from kbtool.assess.fit.evaluation import counted
from kbtool.assess.fit.result import Fit
from kbtool.render.plots import COLOURS, finish, plain, sn_axes

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MARKERS = "osD^vP"
_INK = "#333333"
# More bands than this hide each other.
_MOST_BANDS = 4


def fit_figure(fits: Mapping[str, Fit], title: str) -> "Figure":
    """One or more evaluations, each under its name."""
    figure, axes = sn_axes(title)
    alone, first = len(fits) == 1, next(iter(fits.values()))
    banded = len(fits) <= _MOST_BANDS
    figure.set_figheight(figure.get_figheight() + 0.1 * (len(fits) - 1))  # room for the legend
    for index, (name, fit) in enumerate(fits.items()):
        colour, marker = COLOURS[index % len(COLOURS)], _MARKERS[index % len(_MARKERS)]
        label = f"{fit.n} failures" if alone else f"{name}: {fit.n} failures, ΔσC = {fit.delta_sigma_c:.1f}"
        _draw_tests(axes, fit, colour, marker, plain(label))
        _draw_lines(axes, fit, colour, banded)
    colour = COLOURS[0] if alone else _INK
    survival = f"Characteristic line, {first._rules.method.survival * 100:g} % survival"
    axes.plot([], [], color=colour, linewidth=1.8, label=survival)
    if banded:
        mean = f"Mean line, m = {first.slope:.3g}" if alone else "Mean line"
        axes.plot([], [], color=colour, linewidth=1, dashes=(5, 2), label=mean)
        band = "Scatter band, 10 % to 90 % survival" + (f", TN = 1:{first.scatter:.2f}" if alone else "")
        axes.fill([], [], color=colour, alpha=0.15, linewidth=0, label=band)
    reasons = {test.reason == "run-out" for fit in fits.values() for test in fit.left_out}
    for run_out, marker, label in ((True, ">", "Run-out, left out"), (False, "x", "Failure, left out")):
        if run_out in reasons:
            axes.plot([], [], marker, color=colour, markerfacecolor="none", label=label)
    if alone:
        point = (first._rules.method.reference_cycles, first.delta_sigma_c)
        text = f"ΔσC = {first.delta_sigma_c:.1f}" + (f", category {first.category}" if first.category else "")
        axes.annotate(text, point, (-8, -12), textcoords="offset points", ha="right", fontsize=9, color=_INK)
    if first.stress_basis == "notch":
        axes.set_ylabel("Notch stress range Δσ (MPa)")
    lives = np.concatenate([fit._tests.cycles for fit in fits.values()])
    window = first._rules.finite_life
    axes.set_xlim(min(window.min_cycles, lives.min() / 1.3), max(2 * window.max_cycles, lives.max() * 1.3))
    finish(axes)
    return figure


def _draw_tests(axes: "Axes", fit: Fit, colour: str, marker: str, label: str) -> None:
    tests, used = fit._tests, counted(fit._tests, fit._rules)
    axes.plot(
        tests.cycles[used], tests.ranges[used], marker, color=colour, markersize=4.5, label=label, zorder=4
    )
    for shown, sign in ((tests.run_outs, ">"), (~used & ~tests.run_outs, "x")):
        axes.plot(
            tests.cycles[shown], tests.ranges[shown], sign, color=colour, markerfacecolor="none", zorder=4
        )


def _draw_lines(axes: "Axes", fit: Fit, colour: str, banded: bool) -> None:
    line, rules = fit._line, fit._rules
    shortest = max(
        rules.finite_life.min_cycles, min(fit._tests.cycles.min() / 2, rules.method.reference_cycles / 10)
    )
    cycles = np.geomspace(shortest, rules.finite_life.max_cycles, 60)
    axes.plot(cycles, [line.strength(life) for life in cycles], color=colour, linewidth=1.8 if banded else 1)
    axes.plot(rules.method.reference_cycles, fit.delta_sigma_c, "|", color=colour, markersize=11, mew=1.5)
    if banded:
        mean = np.array([line.mean_strength(life) for life in cycles])
        half = fit.scatter ** (0.5 / fit.slope)
        axes.plot(cycles, mean, color=colour, linewidth=1, dashes=(5, 2))
        axes.fill_between(cycles, mean / half, mean * half, color=colour, alpha=0.15, linewidth=0)
