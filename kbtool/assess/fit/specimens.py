"""Fatigue test results, from a user's table or from arrays."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kbtool.assess.arguments import finite_array, positive
from kbtool.errors import KbError, quoted
from kbtool.tables.cells import key_of
from kbtool.tables.layout import chosen_column, listed
from kbtool.tables.spectrum import AMPLITUDE_NAMES, COUNT_NAMES, RANGE_NAMES, holds_amplitudes
from kbtool.tables.table import Column, Table

Array = NDArray[np.float64]

_LIFE_NAMES = (
    *("cycles to failure", "life", "fatigue life", "endurance", "Nf", "Ni"),
    *("Schwingspiele bis Bruch", "Bruchschwingspiele", "Bruchschwingspielzahl", "Bruchlastspielzahl"),
    *("Lastspiele bis Bruch", "Lastwechsel bis Bruch", "Lebensdauer"),
)
_RANGE_NAMES = ("nominal stress range", "Nennspannung Δσ", "Nennspannungsschwingbreite")
_OUTCOME_NAMES = ("outcome", "result", "status", "Ergebnis", "Ausgang", "Versuchsergebnis")
_RUN_OUT_NAMES = ("run-out", "run-outs", "is run-out", "censored", "survived", "Durchläufer", "DL")
_FAILURE_NAMES = ("failure", "failed", "fracture", "broken", "Bruch", "gebrochen", "Versagen")

# The words below are matched as `key_of` spells them.
_RUN_OUT = {"runout", "nofailure", "nofracture", "nocrack", "unbroken", "survived", "censored"}
_RUN_OUT |= {"durchlaeufer", "ohneversagen", "keinversagen", "keinbruch", "ohnebruch", "keinriss"}
_FAILURE = {"failure", "failed", "fail", "fracture", "fractured", "broken", "crack", "cracked"}
_FAILURE |= {"bruch", "gebrochen", "versagen", "riss", "anriss", "ausfall"}
_YES, _NO = {"yes", "y", "true", "1", "x", "ja", "j", "wahr"}, {"no", "n", "false", "0", "nein", "falsch"}
_PLAIN_COUNT = {"", "1", "n", "cycles", "lw", "ssp", "zyklen", "schwingspiele", "lastwechsel", "lastspiele"}
# They mark the header row and the sheet.
COLUMN_NAMES = (*RANGE_NAMES, *_RANGE_NAMES, *AMPLITUDE_NAMES, *COUNT_NAMES, *_LIFE_NAMES)
# Beyond these a stress range is in another unit, or no stress at all.
_LEAST_RANGE, _GREATEST_RANGE = 1.0, 1e4


@dataclass(frozen=True, eq=False)
class Specimens:
    """Constant-amplitude tests, one value per specimen."""

    source: str
    """The file's name and the rows chosen, as a result cites it."""
    rows: NDArray[np.int64]
    """Each test's row in the file, or its place in the arrays from 1."""
    ranges: Array
    """MPa."""
    cycles: Array
    run_outs: NDArray[np.bool_]
    notes: tuple[str, ...] = ()
    notch: bool = False
    """Whether the ranges are notch stresses."""
    shear: bool = False
    """Whether their column is named as a shear stress."""
    file: str | None = None


def from_arrays(ranges: ArrayLike, cycles: ArrayLike, run_outs: ArrayLike | None) -> Specimens:
    """Stress ranges in MPa, the cycles that each specimen lasted, and which did not fail."""
    stresses, lives = finite_array("ranges", ranges), finite_array("cycles", cycles)
    stopped = np.zeros(lives.shape, dtype=bool) if run_outs is None else np.asarray(run_outs)
    if stresses.ndim != 1 or not stresses.shape == lives.shape == stopped.shape:
        raise KbError("Give ranges, cycles and any run_outs as flat lists of equal length, one value a test.")
    if stopped.dtype.kind not in "biuf" or not np.isin(stopped, (0, 1)).all():
        raise KbError("run_outs holds True for a specimen that did not fail, and False for one that did.")
    for position, problem in _implausible(stresses, lives):
        raise KbError(f"Test {position + 1}: {problem}.")
    rows = np.arange(1, len(lives) + 1)
    return Specimens("tests given as arrays", rows, stresses, lives, stopped.astype(bool))


def from_table(table: Table, source: str, cycles_column: str | None = None) -> Specimens:
    """The tests in `table`. Its option `column` and `cycles_column` name columns that are not found."""
    column = _range_column(table)
    ranges, notes = _ranges(table, column)
    cycles = _cycles(table, cycles_column)
    for position, problem in _implausible(ranges, cycles):
        raise table.error(position, f"{problem}.")
    run_outs, remarks = _run_outs(table)
    shear = any(word in key_of(column.name) for word in ("τ", "tau", "shear", "schub"))
    rows, file = np.array(table.row_numbers), os.path.abspath(table.name)
    return Specimens(source, rows, ranges, cycles, run_outs, (*notes, *remarks), shear=shear, file=file)


def scaled(tests: Specimens, notch_factor: float | str | None, table: Table | None = None) -> Specimens:
    """The tests in notch stress. The factor is a number, or the name of a column of `table`."""
    if notch_factor is None:
        return tests
    if isinstance(notch_factor, str) and table is not None:
        column = named_column(table, notch_factor)
        factors, note = table.numbers(column), f"each test's notch factor in the column {quoted(column.name)}"
    else:
        factors = np.array([positive("notch factor", notch_factor)])
        note = f"the notch factor {factors[0]:g}"
    for factor in factors[(factors < 1) | (factors > 100)]:
        raise KbError(
            f"A notch factor lies between 1 and 100, not at {factor:g}; give notch over nominal stress."
        )
    notes = (*tests.notes, f"The stress ranges are notch stresses: they were multiplied by {note}.")
    return replace(tests, ranges=tests.ranges * factors, notes=notes, notch=True)


def named_column(table: Table, name: str) -> Column:
    """The column that a user picks by its name or position."""
    return chosen_column(table.columns, str(name), table.name)


def select(table: Table, where: Mapping[str, object]) -> Table:
    """The rows that have one of the given values in each given column. Text may list values with commas."""
    keep = np.ones(len(table), dtype=bool)
    for name, given in where.items():
        texts = table.texts(named_column(table, name))
        cells = [text.casefold() for text in texts]
        values = _values(given)
        if len(values) == 1 and values[0].casefold() not in cells:
            values = _values(values[0].split(","))
        for value in values:
            if value.casefold() not in cells:
                there = list(dict.fromkeys(filter(None, texts)))
                some = ", ".join(there[:20]) + (", ..." if len(there) > 20 else "")
                raise KbError(f"No test in {table.name} has {name} = {quoted(value)}; there are {some}.")
        keep &= np.isin(cells, [value.casefold() for value in values])
    if where and not keep.any():
        raise KbError(f"No test in {table.name} has {selection_text(where)}; drop one of the conditions.")
    return table.take(np.flatnonzero(keep).tolist())


def selection_text(where: Mapping[str, object]) -> str:
    """Such as `series = 11,12 and outcome = failure`."""
    return " and ".join(f"{name} = {','.join(_values(given))}" for name, given in where.items())


def _values(given: object) -> list[str]:
    many = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    return [
        str(value).removesuffix(".0") if isinstance(value, float) else str(value).strip() for value in many
    ]


def _implausible(ranges: Array, cycles: Array) -> Iterable[tuple[int, str]]:
    for position in np.flatnonzero((ranges < _LEAST_RANGE) | (ranges > _GREATEST_RANGE)).tolist():
        yield position, f"a stress range of {ranges[position]:g} MPa is impossible; check its sign and unit"
    for position in np.flatnonzero(cycles <= 0).tolist():
        yield position, f"a life of {cycles[position]:g} cycles is impossible; give a number above 0"


def _range_column(table: Table) -> Column:
    if table.options.column is not None:
        return named_column(table, table.options.column)
    column = table.find(*RANGE_NAMES, *_RANGE_NAMES) or table.find(*AMPLITUDE_NAMES)
    if column is None:
        raise _no_column(table, "stress ranges", "column")
    return column


def _ranges(table: Table, column: Column) -> tuple[Array, list[str]]:
    factor = table.stress_factor(column)
    if factor is None:
        raise KbError(f"{table.name}: {quoted(column.header)} is not in a unit of stress; convert it to MPa.")
    notes = [f"The stresses were converted from {column.unit} to MPa."] if factor != 1 else []
    if holds_amplitudes(column):
        factor *= 2
        notes.append(f"The amplitudes in {quoted(column.name)} were doubled to stress ranges.")
    return factor * table.numbers(column), notes


def _cycles(table: Table, name: str | None) -> Array:
    column = named_column(table, name) if name else table.find(*_LIFE_NAMES) or table.find(*COUNT_NAMES)
    if column is None:
        raise _no_column(table, "cycles", "cycles_column")
    if key_of(column.unit or "") not in _PLAIN_COUNT:
        raise KbError(f"{table.name}: the lives are in {quoted(column.unit)}; give them as plain cycles.")
    return table.numbers(column, counts=True)


def _no_column(table: Table, what: str, option: str) -> KbError:
    there, advice = listed(table.columns), table.options.advice(option, "NAME")
    return KbError(f"{table.name} does not say which of {there} holds the {what}; choose one with {advice}.")


def _run_outs(table: Table) -> tuple[NDArray[np.bool_], list[str]]:
    """A test is a run-out if a column made for it says so, or if any cell reads like "run-out"."""
    words = {column.index: [key_of(text) for text in table.texts(column)] for column in table.columns}
    run_outs = np.array([not _RUN_OUT.isdisjoint(cells) for cells in zip(*words.values(), strict=True)])
    stopped, failed = _RUN_OUT | {"ro", "dl", "d"}, _FAILURE | {"f", "b"}
    marked = False
    for names, means_run_out, means_failure, choices in (
        (_OUTCOME_NAMES, stopped, failed, "failure or run-out"),
        (_RUN_OUT_NAMES, stopped | _YES, failed | _NO | {""}, "yes or no"),
        (_FAILURE_NAMES, stopped | _NO, failed | _YES, "yes or no"),
    ):
        if (column := table.find(*names)) is None:
            continue
        marked = True
        for position, (word, text) in enumerate(zip(words[column.index], table.texts(column), strict=True)):
            # A star is a mark, though it has no letters.
            word = "x" if text == "*" else word
            if word not in means_run_out | means_failure:
                raise table.error(
                    position,
                    f"{quoted(text)} in the column {quoted(column.name)} does not say whether the specimen "
                    f"failed; write {choices}.",
                )
            run_outs[position] |= word in means_run_out
    notes = (
        [] if marked or run_outs.any() else ["No column marks run-outs, so each test counts as a failure."]
    )
    hinted = [
        str(row)
        for row, run_out, *cells in zip(table.row_numbers, run_outs, *words.values(), strict=True)
        if not run_out and any(word in cell for cell in cells for word in ("runout", "durchlaeufer"))
    ]
    if hinted:
        notes.append(f"A run-out is mentioned in row {', '.join(hinted)}, but the test counts as a failure.")
    return run_outs, notes
