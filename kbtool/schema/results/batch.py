"""The JSON of `kbtool batch`."""

from typing import Literal

from pydantic import RootModel

from kbtool.schema.base import Model
from kbtool.schema.results import classify


class Answer(classify.Result):
    """What one edition says about one row."""

    row: int
    """As a spreadsheet or an editor numbers it."""


class BadRow(Model):
    """A row that could not be classified. It has one entry for each edition."""

    row: int
    status: Literal["error"]
    edition: str
    delta_sigma_c: None
    error: str


class Result(RootModel[list[Answer | BadRow]]):
    """One entry for each row and edition, in the order of the rows."""
