"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Json = Annotated[bool, typer.Option("--json", help="Print one JSON document and nothing else.")]
Catalogue = Annotated[
    list[Path] | None,
    typer.Option("--catalogue", metavar="DIR", help="A folder that adds your own editions. Repeatable."),
]
Editions = Annotated[list[str] | None, typer.Option("--edition", "-e", help="Only this edition. Repeatable.")]
Facts = Annotated[
    list[str] | None, typer.Argument(metavar="[NAME=VALUE]...", help="What you know, such as length=120.")
]
