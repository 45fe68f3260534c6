"""`facts`."""

from pydantic import RootModel

from kbtool.schema.base import Model


class Fact(Model):
    """A number, which has a unit, or a kind, which has values."""

    id: str
    title: str
    title_de: str | None
    description: str
    unit: str | None
    min: float | None
    """Where null, a number must be greater than 0."""
    max: float | None
    values: dict[str, str]
    default: str | None
    equals: str | None


class Result(RootModel[list[Fact]]):
    """The facts."""
