"""Writing tables: new ones, and a user's own with columns added."""

import csv
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from itertools import chain, zip_longest
from pathlib import Path
from typing import Any

from kbtool.errors import KbError, require
from kbtool.files import replacing
from kbtool.tables.cells import Cell, CellError, shown_mark, split_quantity, text_of, to_number
from kbtool.tables.table import Table
from kbtool.tables.workbook import open_workbook

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
_SHEET_ROWS = 1_048_576
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,10})(?:[.,]\d{0,3}[1-9])?", re.ASCII)


def check_output(output: Path, *inputs: Path) -> None:
    """Refuse, before the work is done, an output that is an input or cannot be written."""
    if output.suffix.lower() not in (".xlsx", *_TEXT_SUFFIXES):
        raise KbError(f"Cannot write {output}: name a .csv, .tsv, .txt or .xlsx file.")
    if os.path.exists(output) and any(os.path.exists(each) and output.samefile(each) for each in inputs):
        raise KbError(f"{output} is the input, which is never overwritten; name another file.")
    if not os.path.isdir(output.parent):
        raise KbError(f"Cannot write {output}: there is no folder {output.parent}.")
    if _is_xlsx(output):
        require("openpyxl", "excel")


def write_rows(path: Path, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    """Write a new table, as the suffix says."""
    if _is_xlsx(path):
        _write_sheet(path, chain([header], rows))
    else:
        delimiter = "\t" if path.suffix.lower() == ".tsv" else ","
        _write_text(path, chain([header], rows), delimiter, bom=not "".join(header).isascii())


def write_extended(table: Table, added: Mapping[str, Sequence[Cell]], path: Path, mark: str | None) -> None:
    """Write the table as it was saved, with more columns. Each has one cell for every data row.

    A column that the table already has under that header is replaced. `mark` is the decimal mark of the
    table's numbers, if it is known.
    """
    origin = table.origin
    places = {column.header: column.index for column in table.columns}
    end = max(len(cells) for number, cells in origin.rows if number >= table.layout.header_row)
    new = [header for header in added if header not in places]
    places |= {header: end + offset for offset, header in enumerate(new)}
    changes: dict[int, dict[int, Cell]] = {table.layout.header_row: {places[each]: each for each in new}}
    for position, number in enumerate(table.row_numbers):
        changes[number] = {places[header]: cells[position] for header, cells in added.items()}
    if origin.sheet is not None and _is_xlsx(path):
        _extend_workbook(table, changes, path)
        return
    own = _typed(table) if _is_xlsx(path) else {}
    rows = []
    for number, cells in origin.rows:
        row = own.get(number) or list(cells)
        if number in changes:
            row += [None] * (end + len(new) - len(row))
            for index, cell in changes[number].items():
                row[index] = cell
        rows.append(row)
    if _is_xlsx(path):
        _write_sheet(path, rows)
        return
    kept = table.delimiter if table.delimiter not in (None, " ") else None
    delimiter = "\t" if path.suffix.lower() == ".tsv" else kept or ","
    mark = "." if delimiter == "," or origin.sheet else mark or ("," if delimiter == ";" else ".")
    # Excel takes a CSV without a byte-order mark for the local code page.
    bom = origin.bom or origin.sheet is not None
    encoding = origin.encoding
    if not _fits(rows, encoding):
        encoding, bom = "utf-8", True
    _write_text(path, rows, delimiter, mark, encoding, bom, origin.newline)


def _is_xlsx(path: Path) -> bool:
    return path.suffix.lower() == ".xlsx"


def _fits(rows: Iterable[Sequence[Cell]], encoding: str) -> bool:
    try:
        for row in rows:
            "".join(cell for cell in row if isinstance(cell, str)).encode(encoding)
    except UnicodeError:
        return False
    return True


def _inert(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe. A signed number does not."""
    start = text.lstrip()
    if len(start) < 2 or start[0] not in "=+-@" or not start.strip("-"):
        return text
    quantity = split_quantity(start)
    return text if quantity and re.fullmatch(r'[\w°%"]*', quantity[1]) else "'" + text


def _write_text(
    path: Path,
    rows: Iterable[Sequence[Cell]],
    delimiter: str,
    mark: str = ".",
    encoding: str = "utf-8",
    bom: bool = False,
    newline: str = "\n",
) -> None:
    def written(cell: Cell) -> str:
        if isinstance(cell, float):
            return repr(cell).removesuffix(".0").replace(".", mark)
        return _inert(cell) if isinstance(cell, str) else text_of(cell)

    with replacing(path) as scratch, scratch.open("w", encoding=encoding, newline="") as file:
        file.write("\ufeff" if bom else "")
        csv.writer(file, delimiter=delimiter, lineterminator=newline).writerows(
            map(written, row) for row in rows
        )


def _typed(table: Table) -> dict[int, list[Cell]]:
    """The data rows of a text file, with numbers in the columns that hold nothing else.

    Only what a spreadsheet shows unchanged becomes a number, so 007 and 8.10 stay text.
    """
    rows = {number: list(cells) for number, cells in table.rows}
    for column in table.columns:
        texts = table.texts(column)
        if not all(_PLAIN_NUMBER.fullmatch(text) for text in texts if text):
            continue
        mark, commas = shown_mark(texts) or table.mark, table.delimiter == ","
        try:
            values = [to_number(t, mark, table.options, commas_delimit=commas) if t else None for t in texts]
        except CellError:
            continue
        for row, value in zip(rows.values(), values, strict=True):
            if value is not None:
                row[column.index] = value
    return rows


def _put(cell: Any, value: Cell) -> Any:
    """Set an openpyxl cell, which would take text that starts with = for a formula."""
    if isinstance(value, str):
        cell.value = _NOT_IN_XML.sub(" ", value) or None
        cell.data_type = "s" if value else "n"
    else:
        cell.value = value
    return cell


def _widen(sheet: Any, index: int, cells: Iterable[Cell]) -> None:
    letter = require("openpyxl.utils", "excel").get_column_letter(index + 1)
    sheet.column_dimensions[letter].width = min(max(len(text_of(cell)) for cell in cells), 50) + 2


def _write_sheet(path: Path, rows: Iterable[Sequence[Cell]]) -> None:
    openpyxl = require("openpyxl", "excel")
    all_rows = list(rows)
    if len(all_rows) > _SHEET_ROWS:
        raise KbError(f"Cannot write {path}: a sheet holds only {_SHEET_ROWS:,} rows; name a .csv file.")
    with replacing(path) as scratch, scratch.open("wb") as file:
        workbook = openpyxl.Workbook(write_only=True)
        sheet = workbook.create_sheet("kbtool")
        for index, cells in enumerate(zip_longest(*all_rows[:100])):
            _widen(sheet, index, cells)
        for row in all_rows:
            sheet.append([_put(openpyxl.cell.WriteOnlyCell(sheet), value) for value in row])
        workbook.save(file)


def _extend_workbook(table: Table, changes: Mapping[int, Mapping[int, Cell]], path: Path) -> None:
    """Change a copy of the workbook, which keeps its other sheets, its formulas and its formats."""
    header_row = table.layout.header_row
    with open_workbook(table.name, rich_text=True) as workbook, replacing(path) as scratch:
        sheet = workbook[table.origin.sheet]
        first = min((index for cells in changes.values() for index in cells), default=0)
        for area in list(sheet.merged_cells.ranges):
            if area.max_col > first and any(
                number in changes for number in range(area.min_row, area.max_row + 1)
            ):
                sheet.unmerge_cells(area.coord)
        for number, cells in changes.items():
            for index, value in cells.items():
                _put(sheet.cell(number, index + 1), value)
        model = sheet.cell(header_row, len(table.columns))
        for index in changes[header_row]:
            cell = sheet.cell(header_row, index + 1)
            cell.font, cell.fill, cell.border = copy(model.font), copy(model.fill), copy(model.border)
            _widen(sheet, index, (cells.get(index) for cells in changes.values()))
        workbook.save(scratch)
