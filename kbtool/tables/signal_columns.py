"""Which column of a history holds the signal, and which the time."""

from collections.abc import Sequence
from itertools import pairwise

from kbtool.errors import KbError
from kbtool.tables.cells import (
    CellError,
    Row,
    cell_at,
    key_of,
    kind_of,
    shown_mark,
    text_of,
    to_number,
)
from kbtool.tables.layout import Column, Layout, chosen_column, listed
from kbtool.tables.options import ReadOptions
from kbtool.tables.time_axis import TimeAxis

_AXIS_NAMES = {
    *("t", "time", "times", "timestamp", "datetime", "date", "elapsed", "elapsedtime", "seconds"),
    *("index", "idx", "i", "sample", "step", "timestep", "row", "record", "no", "id", "unnamed0"),
    *("zeit", "zeitstempel", "uhrzeit", "datum", "messzeit", "sekunden", "nr", "lfdnr", "schritt"),
}
_TIME_UNITS = {"s", "sec", "ms", "min", "h"}


def signal_column(layout: Layout, data: Sequence[Row], name: str, options: ReadOptions) -> Column:
    if options.column is not None:
        return chosen_column(layout.columns, str(options.column), name)
    used = [c for c in layout.columns if any(text_of(cell_at(r, c.index)) for _, r in data)]
    if len(layout.columns) == 1 and key_of(layout.columns[0].name) not in ("time", "zeit"):
        return layout.columns[0]
    others = [column for column in used if not _is_axis(column, layout, data)]
    numeric = [column for column in others if _holds_numbers(column, layout, data)]
    if len(numeric or others) == 1:
        return (numeric or others)[0]
    if not numeric:
        raise KbError(
            f"{name} has no column of samples among {listed(layout.columns)}; "
            f"if there is one, give {options.advice('column', 'NAME')}."
        )
    if len(data) == 1 and not layout.header_row:
        raise KbError(f"{name} has all its numbers in one row; put one sample in each row.")
    example = numeric[-1].name or numeric[-1].index + 1
    raise KbError(
        f"{name} has numbers in the columns {listed(numeric)}; "
        f"choose the signal, such as {options.advice('column', example)}."
    )


def time_axis_of(layout: Layout, data: Sequence[Row], signal: Column) -> TimeAxis | None:
    """The column that tells the rows apart best, so a clock before a date. Milliseconds alone start over."""
    axes = {
        column.index: [cell_at(cells, column.index) for _, cells in data]
        for column in layout.columns
        if column != signal and column.index in layout.kinds and _is_axis(column, layout, data)
    }
    found = [TimeAxis(index, layout.kinds[index] == "time", cells) for index, cells in axes.items()]
    return max(found, key=lambda axis: (axis.in_order, len(set(axes[axis.index]))), default=None)


def _holds_numbers(column: Column, layout: Layout, data: Sequence[Row]) -> bool:
    """A channel that has failed still counts, so that its neighbour is not taken in its place."""
    kinds = {kind_of(cells[column.index]) for _, cells in data if column.index < len(cells)}
    return layout.kinds.get(column.index) == "number" or kinds - {"empty"} <= {"number", "missing"}


def _is_axis(column: Column, layout: Layout, data: Sequence[Row]) -> bool:
    """Whether a column is the time or a running number."""
    if layout.kinds.get(column.index) == "time" or column.unit in _TIME_UNITS or column.header == "#":
        return True
    named = key_of(column.name) in _AXIS_NAMES or key_of(column.name).startswith(("time", "zeit"))
    if not named and (column.index or key_of(column.name) not in ("", "x", "xvalue")):
        return False
    cells = [cells[column.index] for _, cells in data if column.index < len(cells)]
    try:
        values = [to_number(cell, shown_mark(cells[:20]) or ".", ReadOptions()) for cell in cells]
    except CellError:
        return named
    steps = [after - before for before, after in pairwise(values)]
    if named:  # T may as well be a torque, and "time history" the signal
        return key_of(column.name) in ("time", "zeit") or min(steps, default=0) >= 0
    return len(steps) > 1 and min(steps) > 0 and max(steps) < 1.5 * min(steps)
