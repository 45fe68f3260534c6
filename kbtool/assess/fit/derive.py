"""A detail category from constant-amplitude fatigue tests, in a file or in arrays."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal

from numpy.typing import ArrayLike

from kbtool.assess.arguments import positive
from kbtool.assess.curves.build import category_series
from kbtool.assess.fit.evaluation import Evaluation
from kbtool.assess.fit.line import Unfit
from kbtool.assess.fit.result import Fit, FitGroups
from kbtool.assess.fit.specimens import (
    COLUMN_NAMES,
    from_arrays,
    from_table,
    named_column,
    scaled,
    select,
    selection_text,
)
from kbtool.engine.core import Engine
from kbtool.errors import KbError, quoted
from kbtool.schema.statistics import StatisticsFile
from kbtool.tables.options import ReadOptions
from kbtool.tables.table import Table, read_table

Slope = float | Literal["free"] | None
File = str | os.PathLike[str]
DEFAULT_EDITION = "ec3-2005"


def fit(
    engine: Engine,
    tests: File | None = None,
    *,
    ranges: ArrayLike | None = None,
    cycles: ArrayLike | None = None,
    run_outs: ArrayLike | None = None,
    where: Mapping[str, object] | None = None,
    slope: Slope = None,
    deviation: float | None = None,
    notch_factor: float | str | None = None,
    edition: str = DEFAULT_EDITION,
    cycles_column: str | None = None,
    **reading: Any,
) -> Fit:
    """Evaluate the tests in a file, or `ranges` in MPa and `cycles`, after EN 1990, Annex D.

    `deviation` is a known standard deviation of log N, `edition` gives the series of categories, and
    `reading` holds the table reader's options, such as `decimal` and `column`.
    """
    method = _evaluation(engine, slope, deviation, edition)
    if tests is None and ranges is not None and cycles is not None:
        if where or cycles_column or reading:
            raise KbError("`where` and the reading options apply to a file; select from the arrays yourself.")
        return method.evaluate(scaled(from_arrays(ranges, cycles, run_outs), notch_factor))
    if not isinstance(tests, str | os.PathLike) or any(a is not None for a in (ranges, cycles, run_outs)):
        raise KbError("Give either the path of a file of tests, or the arrays as ranges=... and cycles=....")
    table = _read(tests, where, reading)
    specimens = from_table(table, _source(tests, where or {}), cycles_column)
    return method.evaluate(scaled(specimens, notch_factor, table))


def fit_groups(
    engine: Engine,
    tests: File,
    by: str,
    *,
    where: Mapping[str, object] | None = None,
    slope: Slope = None,
    deviation: float | None = None,
    notch_factor: float | str | None = None,
    edition: str = DEFAULT_EDITION,
    cycles_column: str | None = None,
    **reading: Any,
) -> FitGroups:
    """`fit` for each value of the column `by`."""
    method = _evaluation(engine, slope, deviation, edition)
    table = _read(tests, where, reading)
    column = named_column(table, by)
    members: dict[str, tuple[str, list[int]]] = {}
    for position, text in enumerate(table.texts(column)):
        members.setdefault(text.casefold(), (text, []))[1].append(position)
    groups, refused = {}, {}
    for name, positions in members.values():
        part = table.take(positions)
        source = _source(tests, {**(where or {}), by: name})
        specimens = from_table(part, source, cycles_column)
        specimens = scaled(specimens, notch_factor, part)
        try:
            groups[name] = method.evaluate(specimens)
        except Unfit as error:
            refused[name] = str(error)
    if not groups:
        reason = next(iter(refused.values()), "There are no tests.")
        raise KbError(f"No group by {quoted(column.name)} can be evaluated: {reason[0].lower()}{reason[1:]}")
    return FitGroups(column.name, groups, refused)


def _evaluation(engine: Engine, slope: Slope, deviation: float | None, edition: str) -> Evaluation:
    rules = StatisticsFile.model_validate(engine.base.documents["statistics"])
    if isinstance(slope, str) and slope != "free":
        raise KbError(
            f"The slope is a number such as {rules.method.slope:g}, or 'free', not {quoted(slope)}."
        )
    fixed = None if slope == "free" else positive("slope", rules.method.slope if slope is None else slope)
    if fixed is not None and not 1 <= fixed <= 100:
        raise KbError(f"The slope is m in N = a / Δσ^m, between 1 and 100; {fixed:g} is not.")
    if deviation is not None and positive("deviation", deviation) >= 1:
        usual = rules.scatter.usual_deviation
        raise KbError(f"The deviation is that of log N, such as {usual:g}; {deviation:g} is too large.")
    known = None if deviation is None else float(deviation)
    return Evaluation(rules, category_series(engine, edition), fixed, known)


def _read(tests: File, where: Mapping[str, object] | None, reading: dict[str, Any]) -> Table:
    if where is not None and not isinstance(where, Mapping):
        raise KbError('`where` maps columns to values, as in where={"series": [11, 12]}.')
    table = read_table(tests, ReadOptions(**reading), names=COLUMN_NAMES)
    return select(table, where or {})


def _source(tests: File, where: Mapping[str, object]) -> str:
    return ", ".join(filter(None, [Path(tests).name, selection_text(where)]))
