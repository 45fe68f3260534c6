"""Reading a spectrum: stress ranges, and how often each occurs."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

import numpy as np
from numpy.typing import NDArray

from kbtool.errors import KbError
from kbtool.tables.cells import key_of
from kbtool.tables.layout import chosen_column, listed
from kbtool.tables.options import ReadOptions
from kbtool.tables.table import Column, Table, read_table

Floats = NDArray[np.float64]

RANGE_NAMES = (
    *("range", "ranges", "stress range", "stress ranges", "shear range", "shear stress range"),
    *("delta sigma", "delta tau", "delta sigma i", "dsigma", "Δσ", "Δσi", "Δτ", "Δτi", "ΔS"),
    *("Schwingbreite", "Spannungsschwingbreite", "Schwingweite", "Spannungsschwingweite"),
    *("Spannungsdifferenz", "Doppelamplitude", "double amplitude", "peak to peak"),
)
AMPLITUDE_NAMES = (
    *("amplitude", "amplitudes", "stress amplitude", "amp", "sigma a", "tau a", "σa", "τa", "Sa"),
    *("Amplituden", "Spannungsamplitude", "Ausschlagspannung", "Spannungsausschlag"),
)
COUNT_NAMES = (
    *("count", "counts", "cycles", "n", "ni", "n cycles", "number of cycles", "cycle count", "occurrences"),
    *("Anzahl", "Lastwechsel", "Lastwechselzahl", "Lastspiele", "Lastspielzahl", "Schwingspiele"),
    *("Schwingspielzahl", "Spannungsspiele", "Zyklen", "Häufigkeit"),
)
MEAN_NAMES = (
    "mean",
    "means",
    "mean stress",
    "sigma m",
    "tau m",
    "σm",
    "τm",
    "Sm",
    "Mittelspannung",
    "Mittelwert",
)
_MAX_NAMES = ("max", "maximum", "max stress", "sigma max", "σmax", "τmax", "Smax", "Oberspannung", "σo")
_MIN_NAMES = ("min", "minimum", "min stress", "sigma min", "σmin", "τmin", "Smin", "Unterspannung", "σu")
_PLAIN_COUNT = {*map(key_of, (*COUNT_NAMES, "1", "no", "number", "applied", "total", "LW", "SSp", "Stk"))}
_HALVED = re.compile(
    r"amplitu|ausschlag|half.?(?:stress.)?range|\bhalbe|±|(?:[στ]|sigma|tau|range|δs) ?/ ?2\b"
    r"|\b(?:ampl?|alternating|(?:s|sig|sigma|tau|σ|τ) ?(?:a|alt))\b"
)
_EXTREME = re.compile(r"(?:s|sig|sigma|tau|σ|τ|stress)?(?:max|min)(?:imum)?(?:stress)?")


@dataclass(frozen=True, eq=False)
class Spectrum:
    """Blocks of cycles, in the file's order, with stresses in MPa."""

    ranges: Floats
    counts: Floats
    means: Floats | None
    rows: list[int]
    notes: tuple[str, ...]
    """What was converted. A user must be shown these."""


def read_spectrum(path: str | os.PathLike[str], options: ReadOptions | None = None) -> Spectrum:
    """Read counts with their ranges, their amplitudes, or their maximum and minimum stresses."""
    table = read_table(path, options or ReadOptions())
    if not table.layout.header_row:
        raise KbError(
            f"{table.name} does not say whether it holds ranges or amplitudes; "
            "add a header such as range,count or amplitude,count."
        )
    notes: list[str] = []
    ranges, means = _ranges(table, notes)
    if mean := _find(table, MEAN_NAMES):
        means = _stresses(table, mean, notes)
    column = _count_column(table)
    if (column.unit or "").strip("-–/#") and key_of(column.unit or "") not in _PLAIN_COUNT:
        raise KbError(f"{table.name}: the counts are in '{column.unit}'; give them as numbers of cycles.")
    counts = table.numbers(column, counts=True)
    if abs(counts.sum() - 1) < 0.011 and (counts % 0.5).any():
        notes.append(f"The counts in {table.name} add up to one cycle; if they are shares, give `repeats`.")
    for values, what in ((ranges, "stress range"), (counts, "count")):
        if (values < 0).any():
            raise table.error(int(np.argmax(values < 0)), f"the {what} is negative; correct it.")
    return Spectrum(ranges, counts, means, table.row_numbers, tuple(dict.fromkeys(notes)))


def holds_amplitudes(column: Column) -> bool:
    """Whether a column's name says that it holds half of each range."""
    words = column.name.casefold().replace("_", " ")
    said = key_of(column.name) in map(key_of, AMPLITUDE_NAMES) or _HALVED.search(words)
    return bool(said) and not re.search(r"doppel|double|peak.to.peak|^2 ?[*·x]? ?(?:s|tau|σ|τ)", words)


def _find(table: Table, names: Sequence[str]) -> Column | None:
    """A column with one of the names, or with two, as in "Schwingbreite Δσ"."""
    return table.find(*names) or table.find(*map(" ".join, permutations(names, 2)))


def _count_column(table: Table) -> Column:
    """Beside n, the cycles applied, a textbook's table has N, the cycles endured."""
    by_header = {column.name: column for column in table.columns}
    for applied, endured in (("n", "N"), ("ni", "Ni"), ("n_i", "N_i")):
        if applied in by_header and endured in by_header:
            return by_header[applied]
    return _find(table, COUNT_NAMES) or table.require("the numbers of cycles", *COUNT_NAMES)


def _ranges(table: Table, notes: list[str]) -> tuple[Floats, Floats | None]:
    """The ranges, and the means if they follow from the same columns."""
    if table.options.column is not None:
        column = chosen_column(table.columns, str(table.options.column), table.name)
        halved, key = holds_amplitudes(column), key_of(column.name)
        if _EXTREME.fullmatch(key) or key in map(key_of, (*_MAX_NAMES, *_MIN_NAMES, *MEAN_NAMES)):
            raise KbError(
                f"{table.name}: the column {column.label} holds neither ranges nor amplitudes; "
                "choose no column, and the ranges follow from the columns 'max' and 'min'."
            )
        if not (halved or any(key_of(name) in key for name in RANGE_NAMES)):
            notes.append(f"The column {column.label} of {table.name} is taken as ranges, not amplitudes.")
    elif found := _find(table, RANGE_NAMES):
        column, halved = found, False
    elif found := _find(table, AMPLITUDE_NAMES):
        column, halved = found, True
    else:
        upper, lower = _find(table, _MAX_NAMES), _find(table, _MIN_NAMES)
        if not (upper and lower):
            raise KbError(
                f"{table.name} does not say which of {listed(table.columns)} holds ranges or amplitudes; "
                "name that column 'range' or 'amplitude', or give the columns 'max' and 'min'."
            )
        high, low = _stresses(table, upper, notes), _stresses(table, lower, notes)
        if (high < low).any():
            raise table.error(int(np.argmax(high < low)), "the maximum is below the minimum; correct them.")
        return high - low, (high + low) / 2
    values = _stresses(table, column, notes)
    if halved:
        notes.append(
            f"The column {column.label} of {table.name} holds amplitudes, which were doubled to ranges."
        )
    return values * (2 if halved else 1), None


def _stresses(table: Table, column: Column, notes: list[str]) -> Floats:
    factor = table.stress_factor(column)
    if factor is None:
        raise KbError(
            f"{table.name}, column {column.label}: '{column.unit}' is not a unit of stress; "
            "give stresses, in MPa, N/mm², kN/cm² or ksi."
        )
    if factor != 1:
        notes.append(f"Stresses in {table.name} were converted from {column.unit} to MPa.")
    return table.numbers(column) * factor
