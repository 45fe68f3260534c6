"""kbtool batch"""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

import kbtool
from kbtool.cli.options import Catalogue, Editions, Json
from kbtool.cli.output import emit
from kbtool.cli.progress import progress_bar, waiting
from kbtool.cli.reading import Decimal, Delimiter, Encoding, HeaderRow, Sheet
from kbtool.tables.options import ReadOptions

_LONG_BYTES = 100_000
_LONG_ROWS = 1_000


def batch(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="CSV or xlsx: a column family or record, and facts.")
    ],
    edition: Editions = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write the list with its results, as CSV or xlsx."
        ),
    ] = None,
    keep: Annotated[
        list[str] | None,
        typer.Option(
            "--keep", metavar="COLUMN", help="A column of your own that looks like a fact. Repeatable."
        ),
    ] = None,
    decimal: Decimal = None,
    delimiter: Delimiter = None,
    encoding: Encoding = None,
    sheet: Sheet = None,
    header_row: HeaderRow = None,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """Classify every row of a weld list."""
    from kbtool.assess.batch.weld_list import WeldList
    from kbtool.render.batch import batch_view, errors_view
    from kbtool.tables.writer import check_output

    if output:
        check_output(output, file)
    options = ReadOptions(None, decimal, delimiter, encoding, sheet, header_row, "flag")
    engine = kbtool.load(*(catalogue or ()))._engine
    with waiting("Reading", long=os.path.isfile(file) and file.stat().st_size > _LONG_BYTES):
        weld_list = WeldList(engine, file, edition or (), keep or (), options)
    with progress_bar("Classifying") as progress:
        rows = weld_list.classify(progress)
    if output:
        with waiting("Writing", long=len(rows) > _LONG_ROWS):
            weld_list.write(rows, output)
    emit(
        as_json,
        lambda: list(weld_list.documents(rows)),
        lambda: batch_view(weld_list, rows, str(output) if output else None),
    )
    if errors := errors_view(str(file), rows):
        sys.stdout.flush()
        print(errors, file=sys.stderr)
        raise typer.Exit(2)
