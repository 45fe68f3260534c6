"""Streaming one column of numbers, such as a measured history, from a file of any length."""

import io
import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, islice

import numpy as np
from numpy.typing import NDArray

from kbtool.errors import KbError, quoted
from kbtool.tables import workbook
from kbtool.tables.cells import (
    CellError,
    Row,
    cell_at,
    kind_of,
    shown_mark,
    text_of,
    to_number,
    usual_mark,
    without_unit,
)
from kbtool.tables.decoding import decode, is_workbook, open_bytes
from kbtool.tables.delimited import Dialect, lines_of, sniff
from kbtool.tables.layout import SAMPLE_ROWS, find_layout, is_empty
from kbtool.tables.options import Progress, ReadOptions
from kbtool.tables.signal_columns import signal_column, time_axis_of
from kbtool.tables.table import misfit
from kbtool.tables.time_axis import STAMP, TimeAxis, clock_seconds
from kbtool.tables.units import is_load

Floats = NDArray[np.float64]

_BLOCK = 1 << 20  # characters
_TAIL = 20  # last lines, which are always read cell by cell: totals stand there


class Signal:
    """A column of a file, which `chunks` reads piece by piece."""

    def __init__(self, path: str | os.PathLike[str], options: ReadOptions) -> None:
        self._path, self._name, self._options = path, os.fspath(path), options
        self._dialect: Dialect | None = None
        if is_workbook(path):
            self._sheet, self._length = workbook.choose_sheet(
                path, options, [*filter(None, [options.column])]
            )
            sample = list(islice(workbook.sheet_rows(path, self._sheet), SAMPLE_ROWS))
            self._layout = find_layout(sample, self._name, options)
        else:
            with open_bytes(path) as file:
                start = file.read(_BLOCK)
            text, self._encoding = decode(start, self._name, options, whole=len(start) < _BLOCK)
            if len(start) == _BLOCK:  # the last line is cut short
                text = text[: max(text.rfind("\n"), text.rfind("\r")) + 1] or text
            self._dialect, self._layout = sniff(text, self._name, options)
            sample = list(self._dialect.rows(islice(lines_of(text), SAMPLE_ROWS), self._name, whole=False))
        layout = self._layout
        self._delimiter = self._dialect.delimiter if self._dialect else None
        data = [
            (n, c) for n, c in sample if n > layout.last_heading and not (is_empty(c) or layout.is_comment(c))
        ]
        if not data:
            raise KbError(f"{self._name} has no rows of data.")
        self._notes: list[str] = []
        data = self._below_settings(data)
        self._column = signal_column(layout, data, self._name, options)
        self._axis = time_axis_of(layout, data, self._column)
        own = shown_mark(cells[self._column.index] for _, cells in data if self._column.index < len(cells))
        self._mark = options.mark or own or usual_mark(data, self._delimiter)
        self._empty_rows = self._first_empty = 0
        self._pending_empty: list[int] = []
        self.column = self._column.name or f"column {self._column.index + 1}"
        """Its name, without the unit."""
        self.unit = self._column.unit or self._title_unit()
        """As the file gives it. The values are not converted."""
        self.samples = 0
        """How many have been read."""

    def _below_settings(self, data: list[Row]) -> list[Row]:
        """A logger may list each channel's settings between the header and the samples."""
        layout = self._layout

        def is_setting(row: Row) -> bool:
            kinds = {index: kind_of(cell_at(row[1], index)) for index in layout.kinds}
            return not any(kind in (layout.kinds[index], "missing") for index, kind in kinds.items())

        samples = list(dropwhile(is_setting, data))
        if len(layout.kinds) < 2 or not layout.header_row or len(samples) in (0, len(data)):
            return data
        first, last = data[0][0], data[-len(samples) - 1][0]
        self._layout = replace(layout, last_heading=last)
        rows = f"row {first}" if first == last else f"rows {first} to {last}"
        self._notes.append(f"Passed over {rows} of {self._name}, between the header and the first sample.")
        return samples

    def _title_unit(self) -> str | None:
        rows = {unit: row for row, unit in self._layout.title_units if is_load(unit)}
        if not rows:
            return None
        (unit, row), *others = rows.items()
        if others:
            raise KbError(
                f"{self._name} names several units above the table, and none for the column "
                f"{self._column.label}; write its unit in brackets in the header."
            )
        self._notes.append(f"The unit {unit} is taken from row {row} of {self._name}.")
        return unit

    @property
    def notes(self) -> tuple[str, ...]:
        """What a user must be told once the file is read."""
        notes = list(self._notes)
        if self._empty_rows:
            notes.append(
                f"Passed over the empty row {self._first_empty}{_more(self._empty_rows)} of {self._name}; "
                "check that no sample is missing there."
            )
        if self._axis and self._axis.jumps:
            notes.append(
                f"The column {self._layout.columns[self._axis.index].label} jumps or runs backwards at row "
                f"{self._axis.first_jump}{_more(self._axis.jumps)} of {self._name}; the samples are counted "
                "in the file's order, so check that none is missing or out of place."
            )
        return tuple(notes)

    def chunks(self, progress: Progress | None = None) -> Iterator[Floats]:
        """The values in order. A cell that is empty or not a finite number is an error that names its row."""
        self.samples = self._empty_rows = self._first_empty = 0
        self._pending_empty = []
        if self._axis:
            self._axis.restart()
        for values, done in self._from_text(self._dialect) if self._dialect else self._from_sheet():
            if progress:
                progress(done)
            if len(values):
                yield values

    def _from_sheet(self) -> Iterator[tuple[Floats, float]]:
        rows = workbook.sheet_rows(self._path, self._sheet)
        while block := list(islice(rows, 10_000)):
            yield self._cell_by_cell(block), min(block[-1][0] / (self._length or np.inf), 1.0)

    def _from_text(self, dialect: Dialect) -> Iterator[tuple[Floats, float]]:
        # Past the start, a stray byte matters only in the signal's own cells, where it is not a number.
        with open_bytes(self._path) as file, io.TextIOWrapper(file, self._encoding, "replace") as stream:
            size = os.fstat(file.fileno()).st_size
            for _ in range(self._layout.last_heading):
                stream.readline()
            number = self._layout.last_heading + 1
            for text, last in _blocks(stream, self._name):
                lines = text.split("\n")[:-1]
                cut = 0 if last and '"' in text else max(len(lines) - _TAIL, 0) if last else len(lines)
                values = self._at_once(lines[:cut], "\n".join(lines[:cut]) if last else text, number)
                done = min(file.tell() / size, 1.0)
                if values is None:
                    cut = 0
                else:
                    self._counted(len(values))
                    yield values, done
                yield self._cell_by_cell(dialect.rows(lines[cut:], self._name, number + cut)), done
                number += len(lines)

    def _at_once(self, lines: list[str], text: str, first: int) -> Floats | None:
        """The values of plain lines, parsed by numpy; None if any line needs a closer look."""
        delimiter, index, width = self._delimiter, self._column.index, len(self._layout.columns)
        axis, shift = self._axis if self._axis and self._axis.complete else None, 0
        if not lines or not lines[0].strip() or any(sign in text for sign in ("#", "//", "%")):
            return None
        if delimiter in (None, " "):
            words = len(lines[0].split()) if delimiter and index == width - 1 else width
            if words < width or (delimiter and len(text.split()) != words * len(lines)):
                return None
            if words > width and (
                not self._dialect or len(next(self._dialect.rows(lines[:1], ""))[1]) != width
            ):
                return None
            shift = words - width  # a date and its time are two words and one cell
        elif text.count(delimiter or "") != (width - 1) * len(lines):
            return None
        if self._mark == ",":
            if delimiter == ",":
                return None
            lines = text.replace(".", "_").replace(",", ".").split("\n")[: len(lines)]
        undecided = self._mark is None and delimiter != "," and "." in text
        places, fields = [index + shift], [("value", "f8")]
        if axis:
            places.append(axis.index + (shift if axis.stamped else 0))
            fields.append(("time", STAMP if axis.stamped else "f8"))
        try:
            read = np.loadtxt(
                lines,
                dtype=fields,
                delimiter=None if delimiter == " " else delimiter or "\x1f",
                usecols=places if delimiter else None,
                comments=None,
                quotechar='"',
                converters={places[0]: int} if undecided else None,
                ndmin=1,
            )
        except (ValueError, OverflowError):
            return None
        values: Floats = np.ascontiguousarray(read["value"])
        if values.shape != (len(lines),) or not np.isfinite(values).all():
            return None
        if axis:
            times = clock_seconds(read["time"]) if axis.stamped else read["time"]
            if not np.isfinite(times).all():
                return None
            axis.watch(times, lambda at: first + at)
        return values

    def _cell_by_cell(self, rows: Iterable[Row]) -> Floats:
        layout, index = self._layout, self._column.index
        block = [row for row in rows if row[0] > layout.last_heading and not layout.is_comment(row[1])]
        self._mark = self._mark or shown_mark(cells[index] for _, cells in block if index < len(cells))
        axis = next((each for each in layout.kinds if each < index), None)
        values, sampled = [], []
        for number, cells in block:
            cell = without_unit(cell_at(cells, index), self._column.unit)
            if not text_of(cell) and is_empty(cells):
                if self.samples or len(layout.columns) == 1:
                    self._pending_empty = [(self._pending_empty or [number])[0], number]
                continue
            if fault := misfit(cells, layout, self._dialect):
                raise KbError(f"{self._name}, row {number}: {fault}.")
            try:
                values.append(
                    to_number(cell, self._mark, self._options, commas_delimit=self._delimiter == ",")
                )
            except CellError as error:
                raise KbError(f"{self._name}, row {number}, column {self._column.label}: {error}.") from None
            if axis is not None and text_of(cells[axis])[:1].isalpha() and kind_of(cells[axis]) == "text":
                raise self._no_sample(number, f"{quoted(cells[axis])} does not start a row of samples")
            sampled.append((number, cells))
            self._counted(1)
        if self._axis and self._axis.complete:
            self._watch(self._axis, sampled)
        return np.array(values, dtype=np.float64)

    def _watch(self, axis: TimeAxis, rows: Sequence[Row]) -> None:
        times = axis.read([cell_at(cells, axis.index) for _, cells in rows])
        for at in np.flatnonzero(np.isnan(times)).tolist():
            number, cells = rows[at]
            if kind_of(cell_at(cells, axis.index)) not in ("number", "time"):
                label = self._layout.columns[axis.index].label
                raise self._no_sample(number, f"it has no time or number in the column {label}")
        axis.watch(times, lambda at: rows[at][0])

    def _no_sample(self, number: int, why: str) -> KbError:
        return KbError(
            f"{self._name}, row {number}: {why}; correct it, or delete the row if it is no sample."
        )

    def _counted(self, samples: int) -> None:
        """Empty rows count only once a sample follows them."""
        self.samples += samples
        if self._pending_empty:
            first, last = self._pending_empty
            self._first_empty = self._first_empty or first
            self._empty_rows += last - first + 1
            self._pending_empty = []


def _more(count: int) -> str:
    return f" and {count - 1:,} more" if count > 1 else ""


def _blocks(stream: io.TextIOBase, name: str) -> Iterator[tuple[str, bool]]:
    """Whole lines, about a megabyte at a time, and whether they are the last."""

    def read() -> str:
        text = stream.read(_BLOCK) + (rest := stream.readline(_BLOCK))
        if len(rest) == _BLOCK:
            raise KbError(f"{name} has a line of over a million characters; put one sample in each row.")
        for _ in range(100 if text.count('"') % 2 else 0):  # a quoted cell may hold line breaks
            text += (line := stream.readline(_BLOCK))
            if line.count('"') % 2:
                break
        return text if not text or text.endswith("\n") else text + "\n"

    text = read().removeprefix("\ufeff")
    while text:
        following = read()
        yield text, not following
        text = following


def open_signal(path: str | os.PathLike[str], options: ReadOptions | None = None) -> Signal:
    """Find the signal in a CSV, text or xlsx file: the one column of numbers that is not the time."""
    return Signal(path, options or ReadOptions())
