"""The evaluation of fatigue tests, for a terminal."""

import textwrap
from collections.abc import Iterable

from kbtool.assess.fit.result import Fit, FitGroups, LeftOut, SavedRecord
from kbtool.render.plain import printable

_WIDTH = 80


def fit_text(fit: Fit, saved: SavedRecord | None = None) -> str:
    """The strength and its category, then the statistics and all that qualifies them."""
    category = f"category {fit.category}" if fit.category else "no category"
    basis = " (notch stress)" if fit.stress_basis == "notch" else ""
    method = fit._rules.method
    rows = {
        "Slope m": f"{fit.slope:.2f} (estimated)" if fit.free_slope else f"{fit.slope:g} (fixed)",
        "log a": f"{fit.log_a:.3f}",
        "Deviation s": f"{fit.s:.3f}{' (known)' if fit.known_deviation else ''}",
        "Scatter TN": f"1:{fit.scatter:.2f}",
        "kn": f"{fit.k_n:.2f}",
        "Mean strength": f"{fit.mean_strength:.1f} MPa",
    }
    lines = [
        f"ΔσC = {fit.delta_sigma_c:.1f} MPa{basis}, {category}",
        *_wrap(f"From {fit.n} tests ({fit.source}), at {method.survival * 100:g} % survival"),
        "",
        *(f"  {label:<15}{value}" for label, value in rows.items()),
        "",
    ]
    if fit.left_out:
        lines += ["Left out:", *(line for test in fit.left_out for line in _wrap(_left_out(test), "  "))]
    lines += _remarks("Warning", fit.warnings) + _remarks("Note", fit.notes) + _sources(fit)
    if saved:
        lines += ["", *_wrap(f"Saved as {saved.record} (not normative) in {saved.file}")]
        lines += _wrap(f"It applies where {saved.when}.")
    return "\n".join(lines)


def groups_text(result: FitGroups) -> str:
    """One line for each group."""
    fits = {name or "(empty)": fit for name, fit in result.groups.items()}
    width = min(26, max(map(len, [result.by, *fits])))
    columns = f"{'ΔσC':>7}{'Category':>10}{'Mean':>7}{'Tests':>7}{'m':>6}{'s':>7}{'TN':>7}"
    lines = [f"{_cut(result.by, width)}{columns}"]
    for name, fit in fits.items():
        lines.append(
            f"{_cut(name, width)}{fit.delta_sigma_c:>7.1f}{fit.category or '-':>10}{fit.mean_strength:>7.1f}"
            f"{fit.n:>7}{fit.slope:>6.2f}{fit.s:>7.3f}{fit.scatter:>7.2f}"
        )
    lines.append("")
    left_out = [f"{name}: {_left_out(test)}" for name, fit in fits.items() for test in fit.left_out]
    if left_out:
        lines += ["Left out:", *(line for text in left_out for line in _wrap(f"{result.by} {text}", "  "))]
    for name, reason in result.refused.items():
        lines += _wrap(f"Not evaluated, {result.by} {name or '(empty)'}: {reason}")
    for label, attribute in (("Warning", "warnings"), ("Note", "notes")):
        shared: dict[str, list[str]] = {}
        for name, fit in fits.items():
            for text in getattr(fit, attribute):
                shared.setdefault(text, []).append(name)
        for text, names in shared.items():
            which = "" if len(names) == len(fits) else f", {result.by} {', '.join(names)}"
            lines += _remarks(label + which, [text])
    return "\n".join(lines + _sources(next(iter(fits.values()))))


def _cut(name: str, width: int) -> str:
    name = printable(name)
    return name.ljust(width) if len(name) <= width else f"{name[: width - 11]}...{name[-8:]}"


def _left_out(test: LeftOut) -> str:
    return f"row {test.row}, {test.stress_range:.4g} MPa, {test.cycles:,.0f} cycles: {test.reason}"


def _sources(fit: Fit) -> list[str]:
    return _remarks("Method", [fit.citation]) + _remarks("Categories", [fit.series_citation])


def _remarks(label: str, texts: Iterable[str]) -> list[str]:
    return [line for text in texts for line in _wrap(f"{label}: {text}")]


def _wrap(text: str, indent: str = "") -> list[str]:
    wrapper = textwrap.TextWrapper(
        _WIDTH, indent, indent + "  ", break_long_words=False, break_on_hyphens=False
    )
    return wrapper.wrap(printable(text))
