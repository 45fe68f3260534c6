"""classify and compare."""

from typing import Annotated

import typer

from kbtool.api import load
from kbtool.cli.facts import parse_facts
from kbtool.cli.options import Catalogue, Editions, Facts, Json
from kbtool.cli.output import emit
from kbtool.render import lookup as view


def classify(
    target: Annotated[
        str, typer.Argument(metavar="RECORD|FAMILY", help="Such as ec3-2005:8.4.1 or cover-plate.")
    ],
    facts: Facts = None,
    edition: Annotated[str | None, typer.Option("--edition", "-e", help="The edition, for a family.")] = None,
    explain: Annotated[
        bool, typer.Option("--explain", help="Say why this row applies and no other.")
    ] = False,
    ask: Annotated[bool, typer.Option("--ask", help="Ask for the missing facts, one at a time.")] = False,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> int:
    """Give a detail's category in one edition, or say what it depends on (exit code 3)."""
    given = parse_facts(facts)
    kb = load(*(catalogue or ()))
    known = {fact["id"]: fact for fact in kb.facts()}
    result = kb.classify(target, edition, **given)
    if ask:
        from kbtool.cli.ask import ask_for_facts

        result = ask_for_facts(lambda more: kb.classify(target, edition, **given, **more), known)
    emit(as_json, result.to_dict, lambda: view.classification(result, known, explain))
    return 0 if result.status == "classified" else 3


def compare(
    family: Annotated[str, typer.Argument(metavar="FAMILY", help="Such as longitudinal-attachment.")],
    facts: Facts = None,
    editions: Editions = None,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """Give a detail's category in every edition, side by side."""
    compared = load(*(catalogue or ())).compare(family, editions, **parse_facts(facts))
    emit(as_json, compared.to_dict, lambda: view.comparison(compared))
