"""diff."""

from typing import Annotated

import typer

from kbtool.api import load
from kbtool.cli.facts import parse_facts
from kbtool.cli.options import Catalogue, Facts, Json
from kbtool.cli.output import emit
from kbtool.errors import KbError
from kbtool.render.diff import differences

Side = Annotated[
    str,
    typer.Argument(
        metavar="EDITION[@PATH]", help="An edition; after @, the folder or export of another version."
    ),
]


def _side(text: str) -> str | tuple[str, str]:
    edition, at, path = text.partition("@")
    return (edition, path) if at else edition


def diff(
    before: Side,
    after: Side,
    facts: Facts = None,
    family: Annotated[str | None, typer.Option(help="Only this family.")] = None,
    every: Annotated[
        bool, typer.Option("--all", help="List every region, not just the plain forms.")
    ] = False,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """List the regions in which two editions, or two versions of one, give different categories."""
    given = parse_facts(facts)
    if "family" in given:
        raise KbError(f"'family' is not a fact; write --family {given['family']}.")
    kb = load(*(catalogue or ()))
    document = kb.diff(_side(before), _side(after), family, **given)

    def text() -> str:
        known = {each["id"] for each in kb.families()}
        defaults = {
            name: {fact["id"]: fact["default"] for fact in kb.facts(name if name in known else None)}
            for name in {change["family"] for change in document["changes"]}
        }
        return differences(document, defaults, every)

    emit(as_json, lambda: document, text)
