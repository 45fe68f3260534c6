"""Reading the sheet of an xlsx workbook that holds the table."""

import os
import re
import warnings
import zipfile
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import islice
from typing import Any

from kbtool.errors import KbError, quoted, require, unknown
from kbtool.tables.cells import Cell, Row
from kbtool.tables.decoding import open_bytes
from kbtool.tables.layout import SAMPLE_ROWS, find_column, find_layout
from kbtool.tables.options import ReadOptions
from kbtool.tables.units import stress_factor

MAX_UNPACKED = 500_000_000

Path = str | os.PathLike[str]


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    """A damaged workbook fails in openpyxl, zipfile, zlib or the XML parser, each in its own way."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions that it does not know
            yield
    except KbError:
        raise
    except Exception as error:
        raise KbError(
            f"Cannot read {path}: it is damaged, or not an xlsx workbook; save it again as xlsx or CSV."
        ) from error


@contextmanager
def open_workbook(path: Path, **how: bool) -> Iterator[Any]:
    """The openpyxl workbook; `how` goes to its `load_workbook`."""
    openpyxl = require("openpyxl", "excel")
    with open_bytes(path) as file:
        with _reading(path):
            if sum(entry.file_size for entry in zipfile.ZipFile(file).infolist()) > MAX_UNPACKED:
                raise KbError(f"{path} unpacks to over {MAX_UNPACKED // 10**6} MB; save the table as CSV.")
            workbook = openpyxl.load_workbook(file, **how)
        yield workbook


def _cells(path: Path, sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some writers state them wrongly, which would cut the table short
    rows = sheet.iter_rows()
    while True:
        with _reading(path):
            block = list(islice(rows, 100))
        if not block:
            return
        yield from block


def _value(cell: Any) -> Cell:
    """A number as it is shown, where its format makes it a percentage or gives it a unit such as cm."""
    value: Cell = cell.value
    if not isinstance(value, int | float) or cell.number_format == "General":
        return value
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format):
        return f"{value * 100:.12g}%"
    unit = re.sub(r'.*[0#l](?=[ "\\])|[ "\\]', "", cell.number_format.partition(";")[0])
    if unit in ("cm", "m", "in", "inch", "ft") or stress_factor(unit) not in (None, 1):
        return re.sub(r"\.\d{3}$", r"\g<0>0", str(value)) + f" {unit}"  # 1.204 would be ambiguous as text
    return value


def sheet_rows(path: Path, title: str) -> Iterator[Row]:
    """The sheet's rows. A formula gives its saved value, or its own text if the file has none."""
    with ExitStack() as stack:
        sheet = stack.enter_context(open_workbook(path, read_only=True))[title]
        saved: Iterator[tuple[int, Any]] | None = None  # a second reading, begun at the first formula
        for number, row in enumerate(_cells(path, sheet), 1):
            cells: list[Cell] = [_value(cell) for cell in row]
            formulas = [index for index, cell in enumerate(row) if cell.data_type == "f"]
            if formulas:
                if saved is None:
                    values = stack.enter_context(open_workbook(path, read_only=True, data_only=True))
                    saved = enumerate(_cells(path, values[title]), 1)
                results = next(cells for at, cells in saved if at == number)
                for index in formulas:
                    result = results[index]
                    if result.value is not None or result.data_type != "n":
                        cells[index] = _value(result)
                    elif not isinstance(cells[index], str):
                        cells[index] = getattr(cells[index], "text", "=")
            while cells and cells[-1] is None:
                cells.pop()
            yield number, cells


def choose_sheet(path: Path, options: ReadOptions, names: Collection[str] = ()) -> tuple[str, int | None]:
    """The title of the sheet that was asked for or that alone holds a table, and its stated length."""
    with open_workbook(path, read_only=True, data_only=True) as workbook:
        sheets = {sheet.title: sheet for sheet in workbook.worksheets}
        lengths = {title: sheet.max_row for title, sheet in sheets.items()}
        if options.sheet is not None:
            titles = [title for title in sheets if title.casefold() == options.sheet.casefold()]
            if not titles:
                raise unknown("sheet", options.sheet, sheets)
        else:
            titles = [title for title, sheet in sheets.items() if sheet.sheet_state == "visible"]
        if len(titles) > 1:
            ranks = {title: _rank(path, sheets[title], names) for title in titles}
            best = max(ranks.values())
            titles = [title for title in titles if ranks[title] == best] if best else titles[:1]
    if len(titles) > 1:
        raise KbError(
            f"{path} has tables on the sheets {', '.join(map(quoted, titles))}; "
            f"choose one, such as {options.advice('sheet', titles[0])}."
        )
    if not titles:
        raise KbError(f"{path} has no visible worksheet.")
    return titles[0], lengths[titles[0]]


def _rank(path: Path, sheet: Any, names: Collection[str]) -> int:
    """3 for a sheet with one of the column names, 2 for one with numbers, 1 for text, 0 for nothing."""
    rows = enumerate(islice(_cells(path, sheet), SAMPLE_ROWS), 1)
    sample = [(number, [cell.value for cell in row]) for number, row in rows]
    if not any(cell is not None for _, cells in sample for cell in cells):
        return 0
    with suppress(KbError):
        layout = find_layout(sample, "", ReadOptions(), names)
        if any(find_column(layout.columns, [name], "") for name in names):
            return 3
        if "number" not in layout.kinds.values():
            return 1
    return 2


def spread_merged(path: Path, title: str, rows: list[Row], below: int) -> None:
    """Give every row of a merged cell its value, which the file holds in the top row alone."""
    with open_bytes(path) as file, _reading(path), zipfile.ZipFile(file) as archive:
        parts = (name for name in archive.namelist() if "worksheets/" in name)
        if not any(b"mergeCell " in archive.read(name) for name in parts):
            return
    with open_workbook(path) as workbook:
        merged = [area.bounds for area in workbook[title].merged_cells.ranges]
    for left, top, _, bottom in merged:
        if below < top <= len(rows) and left <= len(rows[top - 1][1]):
            for number, cells in rows[top:bottom]:
                padded = [*cells, *[None] * (left - len(cells))]
                padded[left - 1] = rows[top - 1][1][left - 1]
                rows[number - 1] = number, padded
