"""Splitting text into cells: CSV in its dialects, and columns aligned with spaces."""

import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice, pairwise

from kbtool.errors import KbError
from kbtool.tables.cells import CLOCK, DATE, Row, kind_of
from kbtool.tables.layout import SAMPLE_ROWS, Layout, find_layout
from kbtool.tables.options import ReadOptions

_WORD = r'"[^"]*"|[^ \t]+(?: (?:\[[^\]]*\]|\([^)]*\)))?'
_WORDS = re.compile(_WORD)
_STAMPED_WORDS = re.compile(rf"{DATE} {CLOCK}(?![^ \t])|{_WORD}")
_GAP = re.compile(r"[ \t]{2,}|\t")
_SEP_LINE = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)


@dataclass(frozen=True)
class Dialect:
    """How the lines of a text file split into cells."""

    delimiter: str | None
    """A space for aligned text; None for a single column."""
    width: int = 0
    """The number of columns of aligned text."""

    def rows(self, lines: Iterable[str], name: str, first: int = 1, *, whole: bool = True) -> Iterator[Row]:
        """Each row with the number of its first line. Unless `whole`, the lines may end inside a row."""
        if self.delimiter in (None, " "):
            for number, line in enumerate(lines, first):
                line = line.rstrip("\r\n")
                yield number, _aligned(line, self.width) if self.delimiter else [_unquoted(line.strip())]
            return
        ended = False

        def watched() -> Iterator[str]:
            nonlocal ended
            yield from lines
            ended = True

        reader = csv.reader(watched(), delimiter=self.delimiter or ",", skipinitialspace=True)
        number = first
        try:
            for cells in reader:
                if ended and whole:  # only an open quote makes the reader look past the last line
                    raise csv.Error
                if whole and first + reader.line_num > number + 1 and self._swallows_rows(cells):
                    raise csv.Error
                yield number, cells
                number = first + reader.line_num
        except csv.Error as error:
            if whole:
                raise KbError(
                    f"{name}, row {number}: a quotation mark is never closed, or a cell is far too long; "
                    "correct the row."
                ) from error

    def _swallows_rows(self, cells: Sequence[str]) -> bool:
        """Whether a cell holds whole rows, as when a stray quotation mark is closed by a later one."""
        split = re.compile(re.escape(self.delimiter or ",") + "(?! )")
        inner = (line for cell in cells for line in cell.splitlines()[1:])
        return any(len(split.findall(line)) >= max(len(cells) - 1, 2) for line in inner)


def _unquoted(text: str) -> str:
    """Two bare quotation marks stay: they are a missing value, where an empty line is an empty row."""
    return text[1:-1] if len(text) > 2 and text[0] == text[-1] == '"' else text


def _splits(line: str) -> Iterator[list[str]]:
    """The ways to read a line of aligned text, the most natural first."""
    line = re.sub(r"^[#%] +", "#", line.strip(" \t"))
    words = _STAMPED_WORDS.findall(line)
    if all(kind_of(word) != "text" for word in words):
        yield words
    yield _GAP.split(line)
    yield words
    yield _WORDS.findall(line)


def _aligned(line: str, width: int) -> list[str]:
    cells = next((cells for cells in _splits(line) if len(cells) == width), None) or next(_splits(line))
    return [_unquoted(cell) for cell in cells]


def lines_of(text: str) -> Iterator[str]:
    """The lines with their ends, whichever of the three kinds they have."""
    return io.StringIO(text.removeprefix("\ufeff"), newline="")


def sniff(text: str, name: str, options: ReadOptions, names: Collection[str] = ()) -> tuple[Dialect, Layout]:
    """The dialect and layout of a table that starts with `text`."""
    lines = list(islice(lines_of(text[: 1 << 20]), SAMPLE_ROWS))
    delimiter = options.separator
    if lines and (declared := _SEP_LINE.fullmatch(lines[0])):
        delimiter, lines[0] = delimiter or declared[1], "\n"
    dialects = _dialects(lines, delimiter, name, options)

    def read(dialect: Dialect) -> tuple[Dialect, Layout]:
        return dialect, find_layout(list(dialect.rows(lines, name, whole=False)), name, options, names)

    for dialect in dialects if len(dialects) > 1 else ():
        with suppress(KbError):
            found = read(dialect)
            if found[1].header_row and len(found[1].columns) == dialect.width:
                return found
    return read(dialects[0])


def _dialects(lines: Sequence[str], delimiter: str | None, name: str, options: ReadOptions) -> list[Dialect]:
    """The dialect; for aligned text, those among which the header decides."""
    filled = [line.strip() for line in lines if line.strip()]
    filled = [line for line in filled if not line.startswith(("# ", "//", "```"))] or filled
    body = filled[len(filled) // 2 :]
    if not body:
        return [Dialect(None)]
    if delimiter is None:
        delimiter = next((each for each in "\t;" if _delimits(each, lines)), None)
    if delimiter is None:
        if _mostly(kind_of(line) != "text" and not re.search(r"\d +[\d+-]", line) for line in body):
            return [Dialect("," if _commas_delimit(filled, name, options) else None)]
        if not _mostly(map(_is_spaced_numbers, body)):
            delimiter = next((each for each in ",|" if _delimits(each, lines)), None)
    if delimiter not in (None, " "):
        return [Dialect(delimiter)]
    natural = Counter(len(next(_splits(line))) for line in body)
    words = Counter(len(_WORDS.findall(line)) for line in body)
    widths = dict.fromkeys(max(count, key=lambda n: (count[n], n)) for count in (natural, words))
    return [Dialect(" " if width > 1 else None, width) for width in widths]


def _mostly(tests: Iterable[bool]) -> bool:
    results = list(tests)
    return sum(results) * 2 > len(results)


def _delimits(delimiter: str, lines: Sequence[str]) -> bool:
    """Whether most rows split at it. One that is only in a column of remarks misses the header."""

    def widths(each: str) -> list[int]:
        rows = (cells for _, cells in Dialect(each).rows(lines, "", whole=False))
        return [len(cells) for cells in rows if cells and not str(cells[0]).startswith(("# ", "//", "```"))]

    own = widths(delimiter)
    lower = own[len(own) // 2 :]
    if not lower or sum(width > 1 for width in lower) * 2 < len(lower):
        return False
    if delimiter == "," or own[0] > 1:
        return True
    by_comma = set(widths(","))
    in_prose = any(re.search(r"[^\W\d],|,[^\W\d]", line) for line in lines[len(lines) // 2 :])
    return not (in_prose and len(by_comma) == 1 and by_comma != {1})


def _is_spaced_numbers(line: str) -> bool:
    words = _STAMPED_WORDS.findall(line)
    kinds = [kind_of(word) for word in words]
    return "number" in kinds and "text" not in kinds and not any(w.strip(",") != w for w in words)


def _commas_delimit(lines: Sequence[str], name: str, options: ReadOptions) -> bool:
    """Whether lines such as 12,5 are two columns and not one number each."""
    values = [
        line for line in lines if kind_of(line) in ("number", "time") or re.fullmatch(r"[\d,.+-]+", line)
    ]
    if not any("," in line for line in values):
        return False
    above = lines[: lines.index(values[0])]
    parts = [line.split(",") for line in values]
    if above and len(next(csv.reader(above[-1:]))) == max(map(len, parts)):
        return options.mark != ","
    if any(kind_of(line) == "time" for line in values):
        return True
    if options.mark or len(set(map(len, parts))) > 1:
        return options.mark == "." and len(set(map(len, parts))) == 1
    if options.column == "2" or any(kind_of(line) != "number" for line in values):
        return True
    counts_up = all(part[0].isdecimal() for part in parts) and all(
        int(after[0][:20]) > int(before[0][:20]) for before, after in pairwise(parts)
    )
    if above and not (counts_up and len(parts) > 3):
        return False
    raise KbError(
        f"{name}: '{values[0][:40]}' could be one number or two columns; give "
        f"{options.advice('decimal', 'comma')} for the first or {options.advice('delimiter', 'comma')} "
        "for the second."
    )
