"""`validate`."""

from kbtool.schema.base import Model


class Finding(Model):
    """Something wrong in a file."""

    file: str
    line: int
    message: str
    example: str | None
    """For a gap or an overlap, the words that follow `kbtool classify` to show it."""


class Result(Model):
    """The findings."""

    errors: list[Finding]
    warnings: list[Finding]
    editions: list[str]
    """Those whose meaning was checked: none, if a file could not be loaded."""
    records: int
