"""Finding the header, the units and the first data among a table's top rows."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from kbtool.errors import KbError, quoted
from kbtool.tables.cells import Cell, Kind, Row, key_of, kind_of, text_of
from kbtool.tables.options import ReadOptions
from kbtool.tables.units import clash, is_unit, split_unit, stated_units

SAMPLE_ROWS = 500
"""How many rows from the top decide the layout."""
_COMMENT = re.compile(r"#+|//|%(?=\s*\w)|```")
_RULE = re.compile(r"[-=_+|: ]*[-=_]{3}[-=_+|: ]*")


@dataclass(frozen=True)
class Column:
    """One column of a table."""

    index: int
    header: str
    """As written; empty if there is none."""
    name: str
    """The header without its unit."""
    unit: str | None

    @property
    def label(self) -> str:
        """How a message names it."""
        return quoted(self.header) if self.header else str(self.index + 1)


@dataclass(frozen=True)
class Layout:
    """Where things are in a table."""

    columns: tuple[Column, ...]
    header_row: int
    """0 if there is none."""
    last_heading: int
    """The last row that is not data: the header, its units or a title. 0 if there is none."""
    kinds: dict[int, Kind]
    """The columns that hold numbers or times."""
    title_units: tuple[tuple[int, str], ...] = ()
    """The units that rows above the table state for all of it, each with its row."""

    def is_comment(self, cells: Sequence[Cell]) -> bool:
        """Whether a row is a remark or a ruled line. A row whose label is #12, or a cell #N/A, is not."""
        first = text_of(cells[0]) if cells else ""
        if first[:1] not in ("#", "/", "%", "`", "-", "=", "_", "+") or (
            first[1:2].isdigit() and first[0] != "#"
        ):
            return False
        filled = [text for cell in cells if (text := text_of(cell))]
        if all(_RULE.fullmatch(text) for text in filled):
            return len(self.columns) > 1
        if not _COMMENT.match(first) or kind_of(first) == "missing":
            return False
        return len(filled) == 1 or (first != "#" and (0 in self.kinds or len(cells) != len(self.columns)))


def is_empty(cells: Sequence[Cell]) -> bool:
    """Whether a row holds nothing."""
    return not any(map(text_of, cells))


def find_layout(
    sample: Sequence[Row], name: str, options: ReadOptions, names: Collection[str] = ()
) -> Layout:
    """The layout of a table that starts with these rows. A row with one of `names` is its header."""
    filled = [row for row in sample if not is_empty(row[1])]
    if not filled:
        raise KbError(f"{name} is empty.")
    kinds = _column_kinds(filled)
    width = max(len(cells) for _, cells in filled[len(filled) // 2 :])
    bare = Layout(tuple(Column(index, "", "", None) for index in range(width)), 0, 0, kinds)
    if options.header_row == 0:
        return bare
    rows = [row for row in filled if not bare.is_comment(row[1])]
    if options.header_row:
        header = next((row for row in filled if row[0] == options.header_row), None)
        if header is None:
            raise KbError(
                f"{name} has no column names in row {options.header_row}; "
                f"name a filled row among the first {SAMPLE_ROWS}."
            )
    else:
        header = _named_header(rows, names) or _header(rows, filled, bare, name, options)
    if header is None:
        first = next((n for n, cells in rows if _has_value(cells, kinds) or _is_gap(cells, kinds)), 1)
        return replace(bare, last_heading=first - 1, title_units=_title_units(filled, first))
    below = next((row for row in rows if row[0] > header[0]), None)
    units = below if below and _is_unit_row(below[1], kinds) else None
    columns = _columns(header[1], units[1] if units else (), name)
    return Layout(columns, header[0], (units or header)[0], kinds, _title_units(filled, header[0]))


def _is_gap(cells: Sequence[Cell], kinds: dict[int, Kind]) -> bool:
    """Whether a row has the like of NaN where its numbers belong. A ruled line has not."""
    return set(_typed(cells, kinds)) == {"missing"} and any(map(str.isalpha, "".join(map(text_of, cells))))


def _title_units(rows: Sequence[Row], end: int) -> tuple[tuple[int, str], ...]:
    titles = ((number, " ".join(map(text_of, cells))) for number, cells in rows if number < end)
    return tuple((number, unit) for number, title in titles for unit in stated_units(title))


def _column_kinds(rows: Sequence[Row]) -> dict[int, Kind]:
    """Judged from the lower half of the rows, which titles and headers rarely reach."""
    valued = [cells for _, cells in rows if any(kind_of(cell) in ("number", "time") for cell in cells)]
    seen: dict[int, Counter[Kind]] = {}
    for cells in valued[len(valued) // 2 :]:
        for index, cell in enumerate(cells):
            seen.setdefault(index, Counter())[kind_of(cell)] += 1
    kinds: dict[int, Kind] = {}
    for index, count in sorted(seen.items()):
        if count["number"] + count["time"] >= max(count["text"], 1):
            kinds[index] = "time" if count["time"] > count["number"] else "number"
    return kinds


def _filled(cells: Sequence[Cell]) -> int:
    return sum(bool(text_of(cell)) for cell in cells)


def _typed(cells: Sequence[Cell], kinds: dict[int, Kind]) -> list[Kind]:
    return [kind_of(cells[index]) if index < len(cells) else "empty" for index in kinds]


def _has_value(cells: Sequence[Cell], kinds: dict[int, Kind]) -> bool:
    return any(kind in ("number", "time") for kind in _typed(cells, kinds))


def _names_columns(cells: Sequence[Cell], kinds: dict[int, Kind]) -> bool:
    """Whether a row has words over the numbers. An index in the first column may go without."""
    typed = _typed(cells, kinds)
    words = typed.count("text")
    return not _has_value(cells, kinds) and (words * 2 > len(typed) or typed == ["empty", "text"])


def _is_unit_row(cells: Sequence[Cell], kinds: dict[int, Kind]) -> bool:
    filled = [text for cell in cells if (text := text_of(cell))]
    if len(cells) > 1 and set(filled) == {"-"}:
        return True
    units = [text for text in filled if is_unit(text) and kind_of(text) != "missing"]
    others = [text for text in filled if not is_unit(text)]
    if not units or _has_value(cells, kinds):
        return False
    over_numbers = [text_of(cells[index]) for index in kinds if index < len(cells)]
    return len(units) >= len(others) or (bool(over_numbers) and all(map(is_unit, over_numbers)))


def _named_header(rows: Sequence[Row], names: Collection[str]) -> Row | None:
    keys = set(map(key_of, names))
    if not keys:
        return None
    hits = [row for row in rows if any(key_of(text_of(cell)) in keys for cell in row[1])]
    best = max(hits, key=lambda row: sum(kind_of(cell) == "text" for cell in row[1]), default=None)
    # Where a second table follows with more columns, the rows of the first must not pass for a title.
    words = {text_of(cell) for cell in best[1]} - {""} if best else set()
    return next((row for row in hits if len(words & set(map(text_of, row[1]))) > 1), best)


def _header(
    rows: Sequence[Row], filled: Sequence[Row], bare: Layout, name: str, options: ReadOptions
) -> Row | None:
    kinds = bare.kinds
    if not kinds:
        return max(rows, key=lambda row: _filled(row[1]), default=None)
    # An entry such as "Rate, 100" above the header fills fewer cells than the data do.
    valued = [row for row in rows if _has_value(row[1], kinds) and "text" not in _typed(row[1], kinds)]
    least = min((_filled(cells) for _, cells in valued[len(valued) // 2 :]), default=0)
    start = next((number for number, cells in valued if _filled(cells) >= least), filled[-1][0])
    above = [row for row in rows if row[0] < start]
    worded = [row for row in above if _names_columns(row[1], kinds)]
    # A logger may go on below the units, with each channel's settings.
    united = [
        row
        for row, (_, below) in pairwise(above)
        if row in worded and all(index < len(below) and is_unit(text_of(below[index])) for index in kinds)
    ]
    if len(kinds) > 1 and united and _filled(united[-1][1]) >= least:
        return united[-1]
    if len(worded) > 1 and _is_unit_row(worded[-1][1], kinds):
        worded.pop()
    unsure = None
    if len(worded) > 1 and len(kinds) == 1 and worded[-2][0] + 1 == worded[-1][0]:
        # Under a header, "ca. 12" is a damaged first value; under a title, "Gauge 12" is the header.
        words = text_of(worded[-1][1][next(iter(kinds))]).lstrip("<>~≈").split()
        unsure = worded[-1] if any(kind_of(word) == "number" for word in words) else None
    elif not worded and above and _has_value(above[-1][1], kinds):
        unsure = above[-1]
    if unsure:
        raise KbError(
            f"{name}, row {unsure[0]}: this could be the header or damaged data; correct the row, "
            f"or give {options.advice('header_row', unsure[0])} if it names the columns."
        )
    if worded:  # where the same names stand further up, the rows in between are no title
        names = set(map(text_of, worded[-1][1]))
        return next(row for row in above if set(map(text_of, row[1])) == names)
    remarks = [row for row in filled if row[0] < start and len(row[1]) == len(bare.columns)]
    named = [row for row in remarks if _names_columns(row[1], kinds) and _uncommented(row[1][0])]
    return named[-1] if named and not text_of(named[-1][1][0]).startswith("```") else None


def _uncommented(cell: Cell) -> str:
    text = text_of(cell)
    match = _COMMENT.match(text)
    return text[match.end() :].strip() or text if match else text


def _columns(headers: Sequence[Cell], units: Sequence[Cell], file: str) -> tuple[Column, ...]:
    if {text_of(cell) for cell in units} <= {"-", ""}:  # a row of dashes states no unit
        units = ()
    columns = []
    for index, cell in enumerate(headers):
        header = " ".join((text_of(cell) if index else _uncommented(cell)).split())
        name, unit = split_unit(header)
        below = text_of(units[index]).strip("[]() ") if index < len(units) else ""
        if unit and below.strip("-–") and not is_unit(unit):  # "stress (top)" above "ksi"
            name, unit = header, None
        if unit and clash(unit, below):
            raise KbError(
                f"{file}: the column {quoted(header)} has the unit {quoted(below)} below it; "
                "keep one of the two."
            )
        columns.append(Column(index, header, name, unit or below or None))
    return tuple(columns)


def find_column(columns: Sequence[Column], aliases: Sequence[str], name: str) -> Column | None:
    """The one column that has one of these names, with or without its unit."""
    keys = set(map(key_of, aliases)) - {""}
    hits = [column for column in columns if column.header in aliases and column.header]
    if len(aliases) > 1 or not hits:
        hits = [column for column in columns if keys & {key_of(column.name), key_of(column.header)}]
    if len(hits) > 1:
        raise KbError(
            f"{name}: columns {hits[0].index + 1} ({hits[0].label}) and {hits[1].index + 1} "
            f"({hits[1].label}) mean the same; rename or delete one."
        )
    return hits[0] if hits else None


def chosen_column(columns: Sequence[Column], choice: str, name: str) -> Column:
    """The column that a user picked by its name or position."""
    column = find_column(columns, [choice], name)
    if column is None and re.fullmatch("[0-9]{1,6}", choice) and 1 <= int(choice) <= len(columns):
        column = columns[int(choice) - 1]
    if column is None:
        raise KbError(f"{name} has no column {quoted(choice)}; its columns are {listed(columns)}.")
    return column


def listed(columns: Sequence[Column]) -> str:
    """Columns for a message."""
    shown = [column for column in columns if column.header] or columns
    return ", ".join(column.label for column in shown[:12]) + (", ..." if len(shown) > 12 else "")
