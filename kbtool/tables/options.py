"""The options that settle how an ambiguous table is read."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from kbtool.errors import KbError, quoted, unknown

Progress = Callable[[float], None]
"""Called with the share of the work that is done, from 0 to 1."""

MARKS = {"point": ".", "comma": ","}
DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "space": " "}


@dataclass(frozen=True)
class ReadOptions:
    """What is not given is detected, or the file is refused with the option to give."""

    column: str | None = None
    """The signal, or a spectrum's ranges: a name, or a position from 1."""
    decimal: str | None = None
    """ "point" or "comma"."""
    delimiter: str | None = None
    """ "comma", "semicolon", "tab", "space" or the character itself."""
    encoding: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    """The row of the column names, or 0 if there is none."""
    spelling: Literal["flag", "key", "argument"] = "argument"
    """How messages write an option: for the command line, a case file or Python."""

    def __post_init__(self) -> None:
        if self.decimal not in (None, *MARKS, *MARKS.values()):
            raise unknown("decimal mark", self.decimal, MARKS)
        separator = self.separator
        if separator is not None and (len(separator) != 1 or separator.isalnum() or separator in '"\r\n.-\0'):
            raise unknown("delimiter", self.delimiter, DELIMITERS)
        if self.header_row is not None and self.header_row < 0:
            raise KbError(f"The header row is a row number, or 0 for none, not {self.header_row}.")
        if self.encoding is not None:
            try:
                "a".encode(self.encoding)
            except (LookupError, ValueError) as error:
                raise KbError(
                    f"Unknown encoding {quoted(self.encoding)}; use a name such as utf-8, cp1252 or utf-16."
                ) from error

    @property
    def mark(self) -> str | None:
        """The decimal mark as a character."""
        return MARKS.get(self.decimal or "", self.decimal)

    @property
    def separator(self) -> str | None:
        """The delimiter as a character."""
        return "\t" if self.delimiter == "\\t" else DELIMITERS.get(self.delimiter or "", self.delimiter)

    def advice(self, name: str, value: object) -> str:
        """An option as this user would write it."""
        if self.spelling == "flag":
            return f"--{name.replace('_', '-')} " + (f'"{value}"' if " " in str(value) else str(value))
        return f"'{name}: {value}'" if self.spelling == "key" else f"{name}={value!r}"
