"""The options of every command that reads a user's table."""

from typing import Annotated

import typer

Column = Annotated[
    str | None, typer.Option("--column", metavar="NAME", help="The column to read: its name or position.")
]
Decimal = Annotated[
    str | None, typer.Option("--decimal", metavar="point|comma", help="The decimal mark, if it is in doubt.")
]
Delimiter = Annotated[
    str | None,
    typer.Option("--delimiter", metavar="NAME", help="comma, semicolon, tab or space, if it is in doubt."),
]
Encoding = Annotated[
    str | None, typer.Option("--encoding", metavar="NAME", help="The file's encoding, such as cp1251.")
]
Sheet = Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="The sheet of a workbook.")]
HeaderRow = Annotated[
    int | None, typer.Option("--header-row", metavar="N", help="The row of the column names; 0 for none.")
]
