"""`search`: matches, the best first."""

from typing import Literal

from pydantic import RootModel

from kbtool.schema.base import Model


class Hit(Model):
    """A record or a family."""

    id: str
    kind: Literal["record", "family"]
    title: str
    title_de: str | None
    family: str
    citation: str | None
    sketch: str | None
    categories: list[str]
    """Those of the record's own rows, in the edition's first column."""
    normative: bool | None


class Result(RootModel[list[Hit]]):
    """The matches."""
