"""`new`."""

from kbtool.schema.base import Model


class Result(Model):
    """The starter that was written."""

    edition: str
    files: list[str]
