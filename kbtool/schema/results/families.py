"""`families`."""

from pydantic import RootModel

from kbtool.schema.base import Model


class Family(Model):
    """A type of detail, whatever the edition."""

    id: str
    title: str
    title_de: str | None
    description: str
    facts: list[str]
    """The facts to offer first."""
    editions: list[str]
    records: list[str]
    sketch: str | None


class Result(RootModel[list[Family]]):
    """The families."""
