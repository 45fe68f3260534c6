"""The JSON of `kbtool count`."""

from typing import Literal

from kbtool.schema.base import Model


class Cycle(Model):
    """All cycles of one range."""

    range: float
    count: float
    mean: float | None = None
    """Only with --means, which keeps cycles of different means apart."""


class Result(Model):
    """The cycles of a history."""

    residue: Literal["half", "repeat"]
    rule: str
    """The counting method, in words."""
    file: str
    column: str
    unit: str | None
    """Of the file's column, before `scale`."""
    scale: float
    bin_width: float | None
    samples: int
    total: float
    """The sum of the counts."""
    largest: float
    """The largest range before binning; 0 if there is no cycle."""
    notes: tuple[str, ...]
    cycles: tuple[Cycle, ...]
    """The largest range first."""
