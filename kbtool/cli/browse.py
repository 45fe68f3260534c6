"""search, show, editions, families and facts."""

from typing import Annotated

import typer

from kbtool.api import load
from kbtool.cli.options import Catalogue, Json
from kbtool.cli.output import emit
from kbtool.render import browse as view


def search(
    words: Annotated[
        list[str], typer.Argument(metavar="TEXT", help="Such as Längssteife, 8.4/1 or FKM 521.")
    ],
    limit: Annotated[int, typer.Option(help="The most matches to list.")] = 20,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """Find records and families by an English or German name, or by their number."""
    text = " ".join(words)
    hits = load(*(catalogue or ())).search(text, limit=limit)
    emit(as_json, lambda: hits, lambda: view.hits(hits, text))


def show(
    record: Annotated[str, typer.Argument(metavar="RECORD", help="Such as ec3-2005:8.4.1.")],
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """Print a record: its rows, requirements, rulings and evidence."""
    shown = load(*(catalogue or ())).show(record)
    emit(as_json, lambda: shown, lambda: view.record(shown))


def editions(as_json: Json = False, catalogue: Catalogue = None) -> None:
    """List the codes and proposals."""
    items = load(*(catalogue or ())).editions()
    emit(as_json, lambda: items, lambda: view.editions(items))


def families(as_json: Json = False, catalogue: Catalogue = None) -> None:
    """List the kinds of detail that the editions share."""
    items = load(*(catalogue or ())).families()
    emit(as_json, lambda: items, lambda: view.families(items))


def facts(
    family: Annotated[
        str | None, typer.Argument(metavar="[FAMILY]", help="Only this family's facts.")
    ] = None,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """List the dimensions and kinds that describe a detail."""
    items = load(*(catalogue or ())).facts(family)
    emit(as_json, lambda: items, lambda: view.facts(items))
