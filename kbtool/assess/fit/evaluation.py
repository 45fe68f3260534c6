"""Evaluating one set of tests: which of them count, what they give, and how far to trust it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kbtool.assess.fit.line import Line, Unfit, bounds_strength, contradicting_slope, regress
from kbtool.assess.fit.result import Fit, LeftOut
from kbtool.assess.fit.specimens import Specimens
from kbtool.assess.series import category_below
from kbtool.schema.curves import Series
from kbtool.schema.statistics import StatisticsFile


def counted(tests: Specimens, rules: StatisticsFile) -> NDArray[np.bool_]:
    """Which tests are failures within the finite-life range."""
    window = rules.finite_life
    return ~tests.run_outs & (tests.cycles >= window.min_cycles) & (tests.cycles <= window.max_cycles)


def line_of(tests: Specimens, rules: StatisticsFile, slope: float | None, deviation: float | None) -> Line:
    """The line through the tests that count. Without `slope` it is estimated, and so is `deviation`."""
    used, window = counted(tests, rules), rules.finite_life
    if used.sum() < rules.sample.least:
        raise Unfit(
            f"At least {rules.sample.least} failures between {window.min_cycles:,.0f} and "
            f"{window.max_cycles:,.0f} cycles are needed, but there are only {used.sum()} among the "
            f"{len(used)} tests ({tests.source}); add tests, or check how the cycles are written."
        )
    line = regress(tests.ranges[used], tests.cycles[used], rules.method, slope, deviation)
    if not bounds_strength(line):
        raise Unfit(
            f"The tests do not establish a slope (the estimate is {line.slope:.2f}); "
            "fix the slope, or add tests at other stress ranges."
        )
    if line.sample_s > 3:
        raise Unfit(
            f"The lives scatter by over three decades about a slope of {line.slope:g}; check the slope."
        )
    return line


@dataclass(frozen=True)
class Evaluation:
    """A way to evaluate tests. A slope or a deviation of None is estimated from them."""

    rules: StatisticsFile
    series: Series
    slope: float | None
    deviation: float | None

    def evaluate(self, tests: Specimens) -> Fit:
        """The characteristic strength of `tests`, and the category below it."""
        rules, reference = self.rules, self.rules.method.reference_cycles
        line = line_of(tests, rules, self.slope, self.deviation)
        strength = line.strength(reference)
        left_out = self._left_out(tests)
        warnings = (
            *self._doubts_on_sample(tests, line, left_out),
            *self._doubts_on_line(tests, line, strength),
            *self._doubts_on_category(strength),
        )
        beyond = tests.notch and strength > self.series.categories[-1]
        return Fit(
            source=tests.source,
            n=line.n,
            slope=line.slope,
            free_slope=self.slope is None,
            log_a=line.log_a,
            s=line.s,
            known_deviation=self.deviation is not None,
            k_n=line.k_n(strength),
            scatter=rules.scatter.ratio(line.s),
            mean_strength=line.mean_strength(reference),
            delta_sigma_c=strength,
            category=None if beyond else category_below(self.series.categories, strength),
            stress_basis="notch" if tests.notch else "nominal",
            left_out=left_out,
            warnings=warnings,
            notes=tests.notes,
            citation=rules.method.citation,
            series_citation=self.series.citation,
            _tests=tests,
            _line=line,
            _rules=rules,
        )

    def _left_out(self, tests: Specimens) -> tuple[LeftOut, ...]:
        window, found = self.rules.finite_life, []
        for at in np.flatnonzero(~counted(tests, self.rules)):
            cycles = float(tests.cycles[at])
            if tests.run_outs[at]:
                reason = "run-out"
            elif cycles < window.min_cycles:
                reason = f"below {window.min_cycles:,.0f} cycles"
            else:
                reason = f"above {window.max_cycles:,.0f} cycles"
            found.append(LeftOut(int(tests.rows[at]), float(tests.ranges[at]), cycles, reason))
        return tuple(found)

    def _doubts_on_sample(self, tests: Specimens, line: Line, left_out: tuple[LeftOut, ...]) -> Iterator[str]:
        advised, reference = self.rules.sample.advised, self.rules.method.reference_cycles
        if line.n < advised:
            yield f"Only {line.n} tests count; at least {advised} are advised."
        if tests.shear:
            yield "The ranges are shear stresses, but the series and the default slope are for normal stress."
        early = [
            str(test.row)
            for test in left_out
            if test.reason != "run-out"
            and math.log10(test.cycles) < line.life(test.stress_range, -line.k_n(test.stress_range))
        ]
        if early:
            yield (
                f"A failure that is left out lies below the characteristic line (row {', '.join(early)}): "
                "find out why before relying on the result."
            )
        longest = tests.cycles[counted(tests, self.rules)].max()
        if longest < reference / 10:
            yield (
                f"The longest life is {longest:,.0f} cycles, so the strength at {reference:,.0f} is "
                "extrapolated by more than a decade."
            )

    def _doubts_on_line(self, tests: Specimens, line: Line, strength: float) -> Iterator[str]:
        method, usual = self.rules.method, self.rules.scatter.usual_deviation
        if self.deviation is not None:
            if line.sample_s > self.deviation:
                yield f"The tests scatter more (s = {line.sample_s:.3f}) than the deviation given as known."
            return
        used = counted(tests, self.rules)
        ranges, cycles = tests.ranges[used], tests.cycles[used]
        if self.slope is not None:
            own = contradicting_slope(ranges, cycles, method, self.slope)
            if own is not None:
                yield f"The tests' own slope, {own:.2f}, differs significantly from {self.slope:g}."
        wider = regress(ranges, cycles, method, line.slope, usual).strength(method.reference_cycles)
        if wider < strength and self._category(wider) != self._category(strength):
            yield (
                f"The scatter is small for welds, as it often is within one batch. With the usual "
                f"s = {usual:g}, ΔσC would be {wider:.1f} MPa."
            )

    def _doubts_on_category(self, strength: float) -> Iterator[str]:
        lowest, highest = self.series.categories[0], self.series.categories[-1]
        if self._category(strength) is None:
            yield f"The strength is below the lowest category of the series, {lowest:g}."
        elif strength > highest:
            yield f"The series of categories is for nominal stress and ends at {highest:g}."
        if self.slope != self.rules.method.slope:
            yield "The category holds for this slope only, not on a code's curve with another one."

    def _category(self, strength: float) -> str | None:
        return category_below(self.series.categories, strength)
