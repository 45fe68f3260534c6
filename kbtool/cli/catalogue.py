"""validate, new and export."""

import json
import shlex
import sys
from pathlib import Path
from typing import Annotated

import typer

from kbtool.api import load
from kbtool.cli.options import Catalogue, Json
from kbtool.cli.output import emit
from kbtool.errors import KbError
from kbtool.files import write_atomically
from kbtool.render.findings import findings


def validate(
    folders: Annotated[
        list[Path] | None, typer.Argument(metavar="[DIR]...", help="The same as --catalogue.")
    ] = None,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> int:
    """Check your catalogue folders, or the shipped one: schema, references, gaps and overlaps."""
    from kbtool import validation

    result = validation.validate(*(catalogue or ()), *(folders or ()))
    emit(as_json, result.to_dict, lambda: findings(result.to_dict()))
    return 1 if result.errors else 0


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to create, or to add to.")],
    edition: Annotated[
        str | None, typer.Option("--id", help="The edition's id. Default: the folder's name.")
    ] = None,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """Start a catalogue folder with a working edition of your own."""
    from kbtool.store.scaffold import write_starter

    taken = [each["id"] for each in load(*(catalogue or ())).editions()]
    name, files = write_starter(folder, edition, taken)
    option = f"--catalogue {shlex.quote(str(folder))}"
    lines = [f"Started the edition {name}. Edit:", *(f"  {path}" for path in files), "Then:"]
    lines += [f"  kbtool validate {option}", f"  kbtool compare edge-gusset length=400 {option}"]
    emit(as_json, lambda: {"edition": name, "files": [str(path) for path in files]}, lambda: "\n".join(lines))


def export(
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="A .json file for everything, or .csv or .xlsx for the rows."),
    ] = None,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print the rows as CSV.")] = False,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """Write the whole base as JSON, or its rows as a table."""
    from kbtool.engine.export import rows
    from kbtool.tables.writer import check_output, write_rows

    if as_csv and (as_json or (output and output.suffix.lower() != ".csv")):
        raise KbError("--csv goes with neither --json nor a file of another type; drop one.")
    if output and output.suffix.lower() not in (".json", ".csv", ".xlsx"):
        raise KbError(f"Cannot write {output}: name a .json, .csv or .xlsx file.")
    document = load(*(catalogue or ())).export()
    table = list(rows(document))
    if output and output.suffix.lower() == ".json":
        write_atomically(output, json.dumps(document, indent=1, ensure_ascii=False) + "\n")
    elif output:
        check_output(output)
        write_rows(output, list(table[0]), (list(row.values()) for row in table))
    if as_csv and not output:
        import tempfile

        with tempfile.TemporaryDirectory() as scratch:
            write_rows(Path(scratch, "rows.csv"), list(table[0]), (list(row.values()) for row in table))
            sys.stdout.write(Path(scratch, "rows.csv").read_text("utf-8-sig"))
    else:
        summary = f"Wrote {len(document['records'])} records with {len(table)} rows to {output}."
        emit(as_json or not output, lambda: document, lambda: summary)
