"""How a case file names a table and settles how it is read."""

from typing import Annotated, Literal

from pydantic import Field

from kbtool.schema.base import Model, Text
from kbtool.tables.options import ReadOptions


class TableSource(Model):
    """A CSV, text or xlsx file. The other keys are needed only where it is ambiguous."""

    file: Text
    column: Text | Annotated[int, Field(ge=1, strict=True)] | None = None
    """The signal, or a spectrum's ranges: a name, or a position from 1."""
    decimal: Literal["point", "comma"] | None = None
    delimiter: Text | None = None
    """comma, semicolon, tab, space, or the character itself."""
    encoding: Text | None = None
    sheet: Text | None = None
    header_row: Annotated[int, Field(ge=0, strict=True)] | None = None
    """The row of the column names, or 0 if there is none."""

    def read_options(self) -> ReadOptions:
        """The options for the reader."""
        column = None if self.column is None else str(self.column)
        return ReadOptions(
            column, self.decimal, self.delimiter, self.encoding, self.sheet, self.header_row, spelling="key"
        )
