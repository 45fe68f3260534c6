"""A table that is small enough to read whole."""

import os
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest
from typing import TYPE_CHECKING

from kbtool.errors import KbError, quoted
from kbtool.tables import workbook
from kbtool.tables.cells import (
    Cell,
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
from kbtool.tables.layout import SAMPLE_ROWS, Column, Layout, find_column, find_layout, is_empty, listed
from kbtool.tables.options import ReadOptions
from kbtool.tables.units import stress_factor

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

__all__ = ["Column", "Table", "parse_table", "read_table"]

MAX_BYTES = 200_000_000
_DETECT = ReadOptions()
_TOTAL = re.compile(
    r"(?:(?:sub|grand )?totals?|sum|"
    r"(?:zwischen|gesamt)?summe|(?:ins)?gesamt|(?-i:[Σ∑])|average|mittelwert):?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Origin:
    """How a table was saved, so that it can be written back alike."""

    rows: Sequence[Row]
    """All of them, with titles and comments."""
    dialect: Dialect | None = None
    """None for a workbook."""
    sheet: str | None = None
    encoding: str = "utf-8"
    bom: bool = False
    newline: str = "\n"


@dataclass(frozen=True)
class Table:
    """The data rows of a file, without its titles, comments, units and empty rows."""

    name: str
    layout: Layout
    rows: Sequence[Row]
    options: ReadOptions
    origin: Origin

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def columns(self) -> tuple[Column, ...]:
        """From left to right."""
        return self.layout.columns

    @property
    def row_numbers(self) -> list[int]:
        """As a spreadsheet or an editor shows them."""
        return [number for number, _ in self.rows]

    @property
    def delimiter(self) -> str | None:
        """None for a workbook or a single column."""
        return self.origin.dialect.delimiter if self.origin.dialect else None

    @cached_property
    def mark(self) -> str | None:
        """The decimal mark that was given or that the table shows."""
        data = (row for row in self.origin.rows[: 4 * SAMPLE_ROWS] if row[0] > self.layout.last_heading)
        return self.options.mark or usual_mark(data, self.delimiter)

    def find(self, *aliases: str) -> Column | None:
        """The column with one of these names, whatever its case, spacing and unit."""
        return find_column(self.columns, aliases, self.name)

    def require(self, what: str, *aliases: str) -> Column:
        """As `find`, but a missing column is an error that says `what` it should hold."""
        column = self.find(*aliases)
        if column is None:
            has = f"it has {listed(self.columns)}" if self.layout.header_row else "it has no header"
            raise KbError(f"{self.name} has no column for {what} ({has}); name one '{aliases[0]}'.")
        return column

    def cells(self, column: Column) -> list[Cell]:
        """The column as it was read."""
        return [cell_at(cells, column.index) for _, cells in self.rows]

    def texts(self, column: Column) -> list[str]:
        """The column as trimmed text."""
        return [text_of(cell) for cell in self.cells(column)]

    def numbers(
        self, column: Column, *, allow_empty: bool = False, counts: bool = False
    ) -> "NDArray[np.float64]":
        """The column as finite numbers; with `allow_empty`, an empty cell is NaN.

        `counts` marks numbers that are often grouped in thousands: 100.000 is then never taken for 100 on
        the strength of other columns or of the delimiter.
        """
        import numpy as np

        cells = [without_unit(cell, column.unit) for cell in self.cells(column)]
        mark = self.options.mark or shown_mark(cells) or self.mark
        if counts and mark == "." and not (self.options.mark or shown_mark(cells)):
            mark = None if any(isinstance(cell, str) and "." in cell for cell in cells) else mark
        values = np.full(len(cells), np.nan)
        for position, cell in enumerate(cells):
            if allow_empty and not text_of(cell):
                continue
            try:
                commas = self.delimiter == "," and not counts
                values[position] = to_number(cell, mark, self.options, commas_delimit=commas)
            except CellError as error:
                place = f"{self.name}, row {self.rows[position][0]}, column {column.label}"
                raise KbError(f"{place}: {error}.") from None
        return values

    def check_title(self, column: Column, changes: Callable[[str], bool]) -> None:
        """Refuse a column with no unit if a title states one that `changes` the meaning of its numbers."""
        for row, unit in () if column.unit else self.layout.title_units:
            if changes(unit):
                raise KbError(
                    f"{self.name}: row {row} speaks of {quoted(unit)}, but the column {column.label} names "
                    "no unit; write its unit in brackets in the header."
                )

    def stress_factor(self, column: Column) -> float | None:
        """The factor from the column's unit to MPa; None if that is not a unit of stress."""
        self.check_title(column, lambda unit: stress_factor(unit) not in (None, 1))
        return stress_factor(column.unit)

    def take(self, positions: Iterable[int]) -> "Table":
        """The table with only these rows."""
        return replace(self, rows=[self.rows[position] for position in positions])

    def error(self, position: int, message: str) -> KbError:
        """An error in the data row at this position, counted from 0."""
        return KbError(f"{self.name}, row {self.rows[position][0]}: {message}")


def misfit(cells: Sequence[Cell], layout: Layout, dialect: Dialect | None) -> str | None:
    """Why a row's cells cannot be matched to the columns, if that is so."""
    width = len(layout.columns)
    if dialect is None or len(cells) == width:
        return None
    if dialect.delimiter == " ":
        return (
            f"it has {len(cells)} cells for {width} columns, and spaces do not show which is which; "
            "complete the row, or save the table as CSV"
        )
    if is_empty(cells[width:]):
        return None
    advice = (
        "put quotes around a cell with a comma in it" if dialect.delimiter == "," else "name every column"
    )
    return f"it has {len(cells)} cells for {width} columns; {advice}"


def read_table(
    path: str | os.PathLike[str],
    options: ReadOptions = _DETECT,
    *,
    names: Collection[str] = (),
    lenient: bool = False,
) -> Table:
    """Read a CSV, text or xlsx file.

    `names` are column names that mark the header row and the sheet. With `lenient`, a row with the
    wrong number of cells is left for the caller to report, and a full row is never taken for a comment.
    """
    name = os.fspath(path)
    if is_workbook(path):
        title, _ = workbook.choose_sheet(path, options, names)
        rows = list(workbook.sheet_rows(path, title))
        layout = find_layout(rows[:SAMPLE_ROWS], name, options, names)
        workbook.spread_merged(path, title, rows, layout.last_heading)
        return _table(name, layout, options, Origin(rows, sheet=title), lenient)
    with open_bytes(path) as file:
        if os.fstat(file.fileno()).st_size > MAX_BYTES:
            raise KbError(f"{name} is larger than {MAX_BYTES // 10**6} MB; split it.")
        text, encoding = decode(file.read(), name, options)
    layout, origin = _split(text, name, options, names)
    return _table(name, layout, options, replace(origin, encoding=encoding), lenient)


def parse_table(text: str, name: str, options: ReadOptions = _DETECT) -> Table:
    """Read a table from text; `name` stands for it in messages."""
    layout, origin = _split(text, name, options, ())
    return _table(name, layout, options, origin, lenient=False)


def _split(text: str, name: str, options: ReadOptions, names: Collection[str]) -> tuple[Layout, Origin]:
    dialect, layout = sniff(text, name, options, names)
    rows = list(dialect.rows(lines_of(text), name))
    newline = "\r\n" if next(lines_of(text[:65536]), "").endswith("\r\n") else "\n"
    return layout, Origin(rows, dialect, bom=text.startswith("\ufeff"), newline=newline)


def _table(name: str, layout: Layout, options: ReadOptions, origin: Origin, lenient: bool) -> Table:
    def is_data(cells: Sequence[Cell]) -> bool:
        if not layout.is_comment(cells):
            return not is_empty(cells)
        labelled = not text_of(cells[0]).startswith(("# ", "// ", "--")) or len(cells) == len(layout.columns)
        return lenient and labelled and any(map(str.isalnum, "".join(map(text_of, cells[1:]))))

    below = [row for row in origin.rows if row[0] > layout.last_heading]
    rows = [row for row in _without_headers(below, name, layout) if is_data(row[1])]
    if not rows:
        raise KbError(f"{name} has no rows of data.")
    for number, cells in () if lenient else below:
        if fault := _doubt(cells, layout) or (is_data(cells) and misfit(cells, layout, origin.dialect)):
            raise KbError(f"{name}, row {number}: {fault}.")
    return Table(name, layout, rows, options, origin)


def _without_headers(rows: Iterable[Row], name: str, layout: Layout) -> Iterator[Row]:
    """A header that is repeated, as for each printed page, is left out. One that differs is an error."""
    headers = [column.header for column in layout.columns]
    words = {header for header in headers if kind_of(header) == "text"}
    for number, cells in rows:
        if len(words.intersection(cells)) < 2 or "number" in map(kind_of, cells):
            yield number, cells
        elif any(text_of(cell) != header for cell, header in zip_longest(cells, headers, fillvalue="")):
            raise KbError(f"{name}, row {number}: a second table starts here; keep one table in each file.")


def _doubt(cells: Sequence[Cell], layout: Layout) -> str | None:
    """Why a row may be something other than it would be taken for."""
    label = next(filter(None, map(text_of, cells)), "")
    if _TOTAL.fullmatch(label):
        return f"{quoted(label)} does not start a row of data; delete totals and other such rows"
    if re.fullmatch(r"#\d+", label) and len(cells) == len(layout.columns) > 1 and layout.is_comment(cells):
        return f"{quoted(label)} could start data or a remark; delete the #, or put a space after it"
    return None
