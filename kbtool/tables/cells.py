"""What one cell holds, and numbers as people write them."""

import datetime
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Literal

from kbtool.errors import quoted
from kbtool.tables.options import ReadOptions
from kbtool.tables.units import is_unit, same_unit

Cell = object
"""Text from a text file; text, a number, a date, a truth value or None from a workbook."""
Row = tuple[int, Sequence[Cell]]
"""A row's number and its cells."""
Kind = Literal["empty", "number", "time", "missing", "text"]


def _number_pattern(mark: str, group: str) -> re.Pattern[str]:
    whole = rf"[1-9]\d{{0,2}}(?:[{group} '’]\d{{3}})+|\d+"
    return re.compile(rf"[+-]?(?:(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eEdD][+-]?\d+)?", re.ASCII)


_NUMBER = {".": _number_pattern(".", ","), ",": _number_pattern(",", ".")}
_TO_FLOAT = {
    ".": str.maketrans("dD", "ee", ", '’"),
    ",": str.maketrans("dD,", "ee.", ". '’"),
}
_LABEL = re.compile(r"[1-9]\d*\.\d+")  # 8.4 may be a detail or a specimen, in any language
_QUANTITY = re.compile(r"([+-]?[\d.,][\d.,'’ ]*(?:[eE][+-]?\d+)?)(.*)", re.DOTALL)
DATE = (
    r"(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?[-/.]\d\d[-/.]\d\d|\d\d?[ -]\w{3}[ -]\d{4})"
)
CLOCK = r"\d+:\d\d(?::\d\d)?(?:[.,:]\d+)?(?: ?(?:[AP]M|Z|UTC|[+-]\d\d:?\d\d))?"
_TIME = re.compile(rf"{DATE}(?:,?[ T_]+{CLOCK})?|{CLOCK}")
_MISSING = re.compile(
    r"[+-]?(?:nan|inf|infinity|∞|1\.#\w+)|n/?a|n\.a\.|k\.a\.|null|none|missing|err(?:or)?|fehler|ovl"
    r"|over(?:load|flow|range)?"
    r'|""'
    r"|[-–—?*]+|#{3,}|#(?:n/a|nv|[\w/]+[!?])",
    re.IGNORECASE,
)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "∆": "δ"})


class CellError(ValueError):
    """Why a cell is not a number. The caller adds the place."""


def cell_at(cells: Sequence[Cell], index: int) -> Cell:
    """A row's cell. Past the end of a short row it is empty."""
    return cells[index] if index < len(cells) else None


def text_of(cell: Cell) -> str:
    """The cell as trimmed text."""
    if isinstance(cell, str):
        if not cell.isascii():
            cell = unicodedata.normalize("NFC", cell).replace("\xa0", " ").strip("\ufeff\u200b")
        return cell.strip().strip("\0\x1a")
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return "" if cell is None else str(cell)


def key_of(name: str) -> str:
    """A name without what people vary: case, spaces, punctuation and the spelling of umlauts."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", name).casefold().translate(_UMLAUTS))


def _digits(cell: Cell) -> str:
    text = text_of(cell)
    if text.isascii():
        return text
    # NFKC would turn 10⁶ into 106, so only spaces and full-width forms are folded.
    folded = (unicodedata.normalize("NFKC", c) if c.isspace() or "！" <= c <= "～" else c for c in text)
    return "".join(folded).replace("−", "-")


def split_quantity(cell: Cell) -> tuple[str, str] | None:
    """The number and what follows it, as in "12,5 cm"; None if the cell does not start with a number."""
    match = _QUANTITY.fullmatch(_digits(cell))
    if match and any(pattern.fullmatch(match[1].strip()) for pattern in _NUMBER.values()):
        return match[1].strip(), match[2].strip()
    return None


def kind_of(cell: Cell) -> Kind:
    """What the cell looks like."""
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        return "time"
    text = _digits(cell)
    if not text:
        return "empty"
    if _NUMBER["."].fullmatch(text) or _NUMBER[","].fullmatch(text):
        return "number"
    if _TIME.fullmatch(text):
        return "time"
    if _MISSING.fullmatch(text):
        return "missing"
    quantity = split_quantity(text)
    return "number" if quantity and is_unit(quantity[1]) else "text"


def _marks(cell: Cell) -> list[str]:
    """The decimal marks with which the cell's text is a number."""
    text = _digits(cell) if isinstance(cell, str) else ""
    return [mark for mark, pattern in _NUMBER.items() if pattern.fullmatch(text)]


def shown_mark(cells: Iterable[Cell]) -> str | None:
    """The decimal mark of the first cell that can be read in one way only."""
    return next((marks[0] for cell in cells if len(marks := _marks(cell)) == 1), None)


def usual_mark(rows: Iterable[Row], delimiter: str | None) -> str | None:
    """The decimal mark that a whole table shows, for a column that does not show its own."""
    shown = set()
    for _, cells in rows:
        for cell in cells:
            marks = _marks(cell)
            if len(marks) == 1 and (delimiter == "," or not _LABEL.fullmatch(_digits(cell))):
                shown.add(marks[0])
    return shown.pop() if len(shown) == 1 else None


def without_unit(cell: Cell, unit: str | None) -> Cell:
    """The bare number of a cell that repeats its column's unit; any other cell as it is."""
    quantity = split_quantity(cell) if unit and isinstance(cell, str) and not cell[-2:].isdecimal() else None
    return quantity[0] if unit and quantity and same_unit(quantity[1], unit) else cell


def to_number(cell: Cell, mark: str | None, options: ReadOptions, *, commas_delimit: bool = False) -> float:
    """A finite number, or a CellError. Where commas delimit the cells, 1.204 has a decimal point."""
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        text, mark = repr(cell), "."
    else:
        text = _digits(cell)
    if mark is None:
        marks = _marks(text)
        if len(marks) == 2 and ("," in text or ("." in text and not commas_delimit)):
            as_point, as_comma = (float(text.translate(_TO_FLOAT[each])) for each in ".,")
            raise CellError(
                f"{quoted(text)} could be {as_point:.15g} or {as_comma:.15g}; give "
                f"{options.advice('decimal', 'point')} for the first or "
                f"{options.advice('decimal', 'comma')} for the second"
            )
        mark = marks[0] if marks else "."
    if not _NUMBER[mark].fullmatch(text):
        raise CellError(_fault(text, mark, options))
    value = float(text.translate(_TO_FLOAT[mark]))
    if not math.isfinite(value):
        raise CellError(f"{quoted(text)} is too large a number; correct it")
    return value


def _fault(text: str, mark: str, options: ReadOptions) -> str:
    if not text:
        return "the value is missing; fill it in or delete the row"
    if _marks(text):
        name = "point" if mark == "." else "comma"
        source = "was asked for" if options.decimal else "other numbers have"
        return (
            f"{quoted(text)} does not fit the decimal {name} that {source}; use one decimal mark throughout"
        )
    if text.startswith("="):
        return f"the formula {quoted(text)} has no saved value; open the file in a spreadsheet and save it"
    if kind_of(text) == "number" and not text.endswith("-"):
        return f"{quoted(text)} has a unit that its column has not; write one unit in brackets in the header"
    return f"{quoted(text)} is not a finite number; correct it or delete the row"
