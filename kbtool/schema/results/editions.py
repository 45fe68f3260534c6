"""`editions`."""

from pydantic import RootModel

from kbtool.schema.base import Model


class Edition(Model):
    """A code, an edition of one, or a proposal."""

    id: str
    title: str
    title_de: str | None
    description: str | None
    cite_as: str
    normative: bool
    shipped: bool
    """False for a user's own."""
    extends: str | None
    records: int
    curves: list[str]
    not_catalogued: str | None
    """Why its detail tables are not all held."""
    safety_format: str | None
    version: str
    catalogue_version: str


class Result(RootModel[list[Edition]]):
    """The loaded editions."""
